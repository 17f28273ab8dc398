//! The control points of the pot, the cup and the spoon, with y up. See `licenses/tea-set.txt`.

use std::array;

use glam::{Vec3, vec3};

/// The rows of a bicubic Bézier patch.
pub type Patch = [[Vec3; 4]; 4];

const POT_HALF_HEIGHT: f32 = 1.575;

/// Radius and height along the outline of the pot's parts that turn about the y axis.
const RIM: [[f32; 2]; 4] = [[1.4, 2.4], [1.3375, 2.53125], [1.4375, 2.53125], [1.5, 2.4]];
const SHOULDER: [[f32; 2]; 4] = [[1.5, 2.4], [1.75, 1.875], [2.0, 1.35], [2.0, 0.9]];
const BELLY: [[f32; 2]; 4] = [[2.0, 0.9], [2.0, 0.45], [1.5, 0.225], [1.5, 0.15]];
const KNOB: [[f32; 2]; 4] = [[0.0, 3.15], [0.8, 3.15], [0.0, 2.85], [0.2, 2.7]];
const LID: [[f32; 2]; 4] = [[0.2, 2.7], [0.4, 2.55], [1.3, 2.55], [1.3, 2.4]];
const BOTTOM: [[f32; 2]; 4] = [[0.0, 0.0], [1.425, 0.0], [1.5, 0.075], [1.5, 0.15]];

/// Cross-sections of the handle and the spout: x and y of one edge, x and y of the other, and the bulge in z.
/// Each tube is two patches long, and they share the middle section.
const HANDLE: [[f32; 5]; 7] = [
    [-1.6, 2.025, -1.5, 2.25, 0.3],
    [-2.3, 2.025, -2.5, 2.25, 0.3],
    [-2.7, 2.025, -3.0, 2.25, 0.3],
    [-2.7, 1.8, -3.0, 1.8, 0.3],
    [-2.7, 1.575, -3.0, 1.35, 0.3],
    [-2.5, 1.125, -2.65, 0.9375, 0.3],
    [-2.0, 0.9, -1.9, 0.6, 0.3],
];
const SPOUT: [[f32; 5]; 7] = [
    [1.7, 1.425, 1.7, 0.6, 0.66],
    [2.6, 1.425, 3.1, 0.825, 0.66],
    [2.3, 2.1, 2.4, 2.025, 0.25],
    [2.7, 2.4, 3.3, 2.4, 0.25],
    [2.8, 2.475, 3.525, 2.49375, 0.25],
    [2.9, 2.475, 3.45, 2.5125, 0.15],
    [2.8, 2.4, 3.2, 2.4, 0.15],
];

/// The cup's rim, outside and inside, then the saucer's top, edge and underside.
const CUP: [[[f32; 2]; 4]; 6] = [
    [[1.44205, 1.21176], [1.44205, 1.61233], [1.60227, 1.61233], [1.60227, 1.21176]],
    [[1.60227, 1.21176], [1.60227, 0.41063], [1.60227, -0.55074], [1.12159, -1.35187]],
    [[0.96136, -1.35187], [1.44205, -0.55074], [1.44205, 0.41063], [1.44205, 1.21176]],
    [[1.12159, -1.35187], [1.92273, -1.35187], [2.56364, -1.03142], [3.20455, -1.03142]],
    [[3.20455, -1.03142], [3.525, -1.03142], [3.525, -1.19165], [3.20455, -1.19165]],
    [[3.20455, -1.19165], [2.56364, -1.19165], [1.92273, -1.5121], [1.12159, -1.5121]],
];
const CUP_HANDLE: [[f32; 5]; 4] = [
    [-1.60227, 0.97142, -1.60227, 1.21176, 0.16023],
    [-2.72386, 1.53222, -2.88409, 1.85267, 0.16023],
    [-2.72386, 0.33051, -3.20455, 0.17029, 0.16023],
    [-1.44205, -0.23028, -1.44205, -0.47062, 0.16023],
];

/// The spout is towards +x, and the body's radius is 2.
pub fn teapot() -> Vec<Patch> {
    let mut knob = KNOB.map(quarter_circle);
    // The knob is a little squarer than the other circles, and freeglut opens its tip by a hair.
    (knob[1][1].z, knob[1][2].x) = (0.45, 0.45);
    (knob[0][1].z, knob[0][2].x) = (0.002, 0.002);
    // The bottom's outline runs outwards, so its circles run the other way to face down.
    let bottom = BOTTOM.map(|point| reversed(quarter_circle(point)));
    let [rim, shoulder, belly, lid] = [RIM, SHOULDER, BELLY, LID].map(|outline| outline.map(quarter_circle));

    let body = [rim, shoulder, belly, knob, lid, bottom].into_iter().flat_map(four_quarters);
    let tubes = [&HANDLE[..4], &HANDLE[3..], &SPOUT[..4], &SPOUT[3..]].into_iter().flat_map(tube);
    body.chain(tubes).map(|patch| moved(patch, |point| point - Vec3::Y * POT_HALF_HEIGHT)).collect()
}

/// With its saucer. The handle is towards -x.
pub fn teacup() -> Vec<Patch> {
    CUP.into_iter().flat_map(|outline| four_quarters(outline.map(quarter_circle))).chain(tube(&CUP_HANDLE)).collect()
}

/// The handle is towards +z. A line of the file is a row of four points.
pub fn teaspoon() -> Vec<Patch> {
    let numbers = include_str!("teaspoon.txt").split_whitespace();
    let numbers: Vec<f32> = numbers.map(|number| number.parse().expect("the built-in spoon is well formed")).collect();
    bytemuck::cast_slice(&numbers).to_vec()
}

fn moved(patch: Patch, place: impl Fn(Vec3) -> Vec3) -> Patch {
    patch.map(|row| row.map(&place))
}

fn four_quarters(first: Patch) -> impl Iterator<Item = Patch> {
    let turned = |&quarter: &Patch| Some(moved(quarter, |point| vec3(point.z, point.y, -point.x)));
    std::iter::successors(Some(first), turned).take(4)
}

/// The halves on either side of z = 0, through four cross-sections.
fn tube(sections: &[[f32; 5]]) -> [Patch; 2] {
    let half: Patch = array::from_fn(|row| half_tube(sections[row]));
    [half, reversed(moved(half, |point| point.with_z(-point.z)))]
}

fn reversed<T>(mut items: [T; 4]) -> [T; 4] {
    items.reverse();
    items
}

fn quarter_circle([radius, y]: [f32; 2]) -> [Vec3; 4] {
    let handle = 0.56 * radius;
    [vec3(radius, y, 0.0), vec3(radius, y, handle), vec3(handle, y, radius), vec3(0.0, y, radius)]
}

fn half_tube([x0, y0, x1, y1, bulge]: [f32; 5]) -> [Vec3; 4] {
    [vec3(x0, y0, 0.0), vec3(x0, y0, bulge), vec3(x1, y1, bulge), vec3(x1, y1, 0.0)]
}

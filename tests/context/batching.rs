use fixedgl::glam::{Vec3, vec3};
use fixedgl::{BlendFactor, Capability, Comparison, Context, Face, LightModelParameter, MaterialParameter, Primitive};

use crate::support::*;

fn subdivide(gl: &mut Context, primitive: Primitive, [a, b, c]: [Vec3; 3], levels: u32) -> usize {
    if levels == 0 {
        gl.draw(primitive, |gl| {
            for corner in [a, b, c] {
                gl.normal(corner);
                gl.vertex(corner);
            }
        });
        return 1;
    }
    let [ab, bc, ca] = [a + b, b + c, c + a].map(Vec3::normalize);
    let quarters = [[a, ab, ca], [b, bc, ab], [c, ca, bc], [ab, bc, ca]];
    quarters.into_iter().map(|quarter| subdivide(gl, primitive, quarter, levels - 1)).sum()
}

#[test]
fn three_spheres_take_at_most_three_draws() {
    let gl = &mut *context();
    enable(gl, &[Capability::Lighting, Capability::Light(0), Capability::DepthTest]);
    let [a, b, c, d] =
        [vec3(1., 1., 1.), vec3(1., -1., -1.), vec3(-1., 1., -1.), vec3(-1., -1., 1.)].map(Vec3::normalize);
    let mut blocks = 0;
    for (primitive, x) in [(Primitive::LineLoop, -0.6), (Primitive::Polygon, 0.0), (Primitive::Polygon, 0.6)] {
        gl.load_identity();
        gl.translate([x, 0.0, 0.0]);
        gl.scale([0.3; 3]);
        for face in [[a, b, c], [a, c, d], [a, d, b], [d, c, b]] {
            blocks += subdivide(gl, primitive, face, 5);
        }
    }
    let statistics = gl.take_statistics();
    assert_eq!((blocks, statistics.vertices), (12_288, 3 * 12_288));
    assert!(statistics.draws <= 3, "{statistics}");
}

#[test]
fn state_that_ends_as_it_was_does_not_split_a_batch() {
    let gl = &mut *context();
    enable(gl, &[Capability::Lighting, Capability::Light(0), Capability::DepthTest]);
    for _ in 0..50 {
        gl.disable(Capability::Lighting);
        gl.enable(Capability::Lighting);
        gl.depth_func(Comparison::Never);
        gl.depth_func(Comparison::Less);
        gl.with_attributes(fixedgl::AttributeGroups::ALL, |gl| gl.enable(Capability::Fog));
        gl.get(fixedgl::StateVariable::ModelviewMatrix);
        cover(gl);
    }
    assert_eq!(gl.take_statistics().draws, 1);
}

/// Lighting in which a surface has exactly its emission.
fn emissive_context() -> fixedgl::window::Headless {
    let mut gl = context();
    gl.enable(Capability::Lighting);
    gl.light_model(LightModelParameter::Ambient([0.0; 4]));
    gl
}

fn emit(gl: &mut Context, color: [u8; 4]) {
    gl.material(Face::Front, MaterialParameter::Emission(floats(color)));
}

#[test]
fn many_matrices_and_materials_share_a_draw_in_order() {
    let gl = &mut *emissive_context();
    // Each rectangle covers all but the first column of the one before.
    for column in 0..SIDE as u8 {
        emit(gl, [column * 8, 0, 0, 255]);
        cover(gl);
        gl.translate([2.0 / SIDE as f32, 0.0, 0.0]);
    }
    assert_eq!(gl.take_statistics().draws, 1);
    let picture = gl.capture();
    (0..SIDE).for_each(|column| assert_eq!(picture.pixel(column, 5), [column as u8 * 8, 0, 0, 255]));
}

#[test]
fn order_holds_across_kinds_of_draw() {
    let gl = &mut *context();
    let list = gl.compile_list(cover);
    gl.enable(Capability::Blend);
    gl.blend_func(BlendFactor::SrcAlpha, BlendFactor::OneMinusSrcAlpha);
    gl.point_size(8.0);
    gl.color([1.0, 0.0, 0.0, 0.5]);
    cover(gl);
    gl.color([0.0, 1.0, 0.0, 0.5]);
    gl.draw(Primitive::Points, |gl| gl.vertex([0.0, 0.0]));
    gl.color([0.0, 0.0, 1.0, 0.5]);
    gl.call_list(list);
    assert_centre(gl, [0.125, 0.25, 0.5]);
}

#[test]
fn repeated_calls_of_a_list_keep_their_own_matrix_and_colour() {
    let gl = &mut *context();
    let list = gl.compile_list(cover);
    for column in 0..SIDE as u8 {
        gl.color(floats([0, column * 8, 0, 255]));
        gl.call_list(list);
        gl.translate([2.0 / SIDE as f32, 0.0, 0.0]);
    }
    assert!(gl.take_statistics().draws <= 2);
    let picture = gl.capture();
    (0..SIDE).for_each(|column| assert_eq!(picture.pixel(column, 5), [0, column as u8 * 8, 0, 255]));
}

#[test]
fn a_strip_may_have_more_materials_than_the_table_holds() {
    const STEPS: u16 = 1000;
    let gl = &mut *emissive_context();
    gl.draw(Primitive::TriangleStrip, |gl| {
        for along in (0..=STEPS).map(|step| f32::from(step) / f32::from(STEPS)) {
            for up in [0.0, 1.0] {
                gl.material(Face::Front, MaterialParameter::Emission([along, up, 0.0, 1.0]));
                gl.vertex([2.0 * along - 1.0, 2.0 * up - 1.0]);
            }
        }
    });
    assert!(gl.take_statistics().draws > 1, "the strip is too short to overfill the table");
    let picture = gl.capture();
    let level = |place: u32| (place as f32 + 0.5) / SIDE as f32 * 255.0;
    for (x, y) in (0..SIDE).flat_map(|x| (0..SIDE).map(move |y| (x, y))) {
        let [red, green, ..] = picture.pixel(x, SIDE - 1 - y).map(f32::from);
        assert!((red - level(x)).abs() <= 1.0 && (green - level(y)).abs() <= 1.0, "{red}, {green} at {x}, {y}");
    }
}

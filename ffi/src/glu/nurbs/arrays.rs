//! Copies knots and strided control points out of the program's memory.

use std::slice;

use fixedgl::MapTarget;
use fixedgl::glam::{Vec2, Vec3};
use fixedgl::glu::abi::{MAX_POINTS, code, nurbs_code, point_count, room_for};
use fixedgl::glu::{Curve, Surface};

use crate::glu::OUT_OF_MEMORY;

const MAP1_TRIM_2: u32 = 100_210;
const MAP1_TRIM_3: u32 = 100_211;

const WRONG_TYPE_FOR_TRIM: u32 = nurbs_code(14);
const MISUSED_TRIM_TYPE: u32 = nurbs_code(22);
const NEGATIVE_COUNT: u32 = nurbs_code(33);
const NEGATIVE_STRIDE: u32 = nurbs_code(34);
const UNKNOWN_TYPE: u32 = nurbs_code(35);
const NULL_POINTER: u32 = nurbs_code(36);

/// One parameter of a curve or surface, with its knots checked.
pub struct Axis<'a> {
    pub order: usize,
    pub knots: &'a [f32],
    points: Run,
}

/// How many points there are along one parameter, and how many floats apart.
#[derive(Clone, Copy)]
struct Run {
    count: usize,
    stride: i32,
}

/// The second parameter of a curve.
const SINGLE: Run = Run { count: 1, stride: 0 };

impl Axis<'_> {
    /// # Safety
    /// `knots` is null or holds `knot_count` values, which outlive the axis.
    pub unsafe fn new(knot_count: i32, knots: *const f32, stride: i32, order: i32) -> Result<Self, u32> {
        let [knot_count, order] = [knot_count, order].map(|number| usize::try_from(number).unwrap_or(0));
        if knots.is_null() {
            return Err(NULL_POINTER);
        }
        if knot_count > MAX_POINTS {
            return Err(OUT_OF_MEMORY);
        }
        // SAFETY: the caller vouches for them.
        let knots = unsafe { slice::from_raw_parts(knots, knot_count) };
        Ok(Self { order, knots, points: Run { count: point_count(order, knots).map_err(code)?, stride } })
    }
}

/// # Safety
/// `points` is null, or holds `components` floats at each place of the two runs.
unsafe fn gather(points: *const f32, [u, v]: [Run; 2], components: usize) -> Result<Vec<f32>, u32> {
    let (Ok(u_stride), Ok(v_stride)) = (usize::try_from(u.stride), usize::try_from(v.stride)) else {
        return Err(NEGATIVE_STRIDE);
    };
    if points.is_null() {
        return Err(NULL_POINTER);
    }
    if u.count.saturating_mul(v.count) > MAX_POINTS {
        return Err(OUT_OF_MEMORY);
    }
    // They are gathered here, and converted twice more.
    room_for(u.count * v.count, 4 * components * size_of::<f32>()).map_err(code)?;
    let starts = (0..u.count).flat_map(|i| (0..v.count).map(move |j| i * u_stride + j * v_stride));
    // SAFETY: the caller vouches for each of these places.
    Ok(starts
        .flat_map(|start| start..start + components)
        .map(|at| unsafe { points.add(at).read_unaligned() })
        .collect())
}

/// The error for a type that is no map of the call's kind.
fn bad_type(kind: u32) -> u32 {
    if matches!(kind, MAP1_TRIM_2 | MAP1_TRIM_3) { MISUSED_TRIM_TYPE } else { UNKNOWN_TYPE }
}

/// # Safety
/// `points` is null, or holds the control points that go with `axis`.
pub unsafe fn curve(axis: &Axis, points: *const f32, kind: u32) -> Result<Curve, u32> {
    let target = MapTarget::from_gl(kind).ok_or(bad_type(kind))?;
    // SAFETY: the caller vouches for them.
    let points = unsafe { gather(points, [axis.points, SINGLE], target.components()) }?;
    Curve::new(target, axis.order, axis.knots, &points).map_err(code)
}

/// # Safety
/// `points` is null, or holds the control points that go with `u` and `v`.
pub unsafe fn surface([u, v]: [Axis; 2], points: *const f32, kind: u32) -> Result<Surface, u32> {
    let target = MapTarget::from_gl_map2(kind).ok_or(bad_type(kind))?;
    // SAFETY: the caller vouches for them.
    let points = unsafe { gather(points, [u.points, v.points], target.components()) }?;
    Surface::new(target, [u.order, v.order], [u.knots, v.knots], &points).map_err(code)
}

/// Homogeneous points of a trimming curve.
///
/// # Safety
/// `points` is null, or holds the points of `run`.
unsafe fn trim_points(run: Run, points: *const f32, kind: u32) -> Result<Vec<Vec3>, u32> {
    let components = match kind {
        MAP1_TRIM_2 => 2,
        MAP1_TRIM_3 => 3,
        _ => return Err(MapTarget::from_gl(kind).map_or(UNKNOWN_TYPE, |_| WRONG_TYPE_FOR_TRIM)),
    };
    // SAFETY: the caller vouches for them.
    let values = unsafe { gather(points, [run, SINGLE], components) }?;
    Ok(values.chunks(components).map(|point| Vec2::from_slice(point).extend(*point.get(2).unwrap_or(&1.0))).collect())
}

/// # Safety
/// As for [`curve`].
pub unsafe fn trim_curve(axis: &Axis, points: *const f32, kind: u32) -> Result<Vec<Vec3>, u32> {
    // SAFETY: the caller vouches for them.
    unsafe { trim_points(axis.points, points, kind) }
}

/// # Safety
/// `points` is null, or holds `count` points that are `stride` floats apart.
pub unsafe fn trim_lines(count: i32, points: *const f32, stride: i32, kind: u32) -> Result<Vec<Vec2>, u32> {
    let count = count.try_into().map_err(|_| NEGATIVE_COUNT)?;
    // SAFETY: the caller vouches for them.
    let points = unsafe { trim_points(Run { count, stride }, points, kind) }?;
    Ok(points.into_iter().map(|point| point.truncate() / point.z).collect())
}

//! Evaluators.

use fixedgl::abi::codes::{GL_COEFF, GL_DOMAIN, GL_ORDER};
use fixedgl::{Context, MapAxis, MapTarget};

use crate::gl::convert::{Scalar, UNKNOWN_TARGET, convert, each};
use crate::gl::{Input, Outcome, Output, Refusal};

fn axis<T: Scalar>(start: T, end: T, stride: i32, order: i32) -> MapAxis {
    MapAxis { domain: each([start, end], T::number), stride, order }
}

/// The control points as floats with no gaps, and the axes with the strides that then apply.
/// Axes that the context will refuse are left for it to do so, and nothing is read.
fn gather<const N: usize>(target: MapTarget, axes: &mut [MapAxis; N], points: Input<impl Scalar>) -> Outcome<Vec<f32>> {
    if target.floats_read(axes) == 0 {
        return Ok(Vec::new());
    }
    let mut places = Vec::from_iter(0..target.components());
    for axis in axes.iter_mut().rev() {
        let starts = (0..axis.order as usize).map(|step| step * axis.stride as usize);
        let longer = starts.flat_map(|start| places.iter().map(move |place| start + place)).collect();
        axis.stride = places.len() as i32;
        places = longer;
    }
    places.into_iter().map(|place| points.at(place).map(Scalar::number)).collect()
}

pub fn map1<T: Scalar>(
    gl: &mut Context,
    target: u32,
    u1: T,
    u2: T,
    stride: i32,
    order: i32,
    points: Input<T>,
) -> Outcome {
    let target = convert!(target);
    let mut axes = [axis(u1, u2, stride, order)];
    let points = gather(target, &mut axes, points)?;
    Ok(gl.map1(target, axes[0], &points))
}

pub fn map2<T: Scalar>(
    gl: &mut Context,
    target: u32,
    u1: T,
    u2: T,
    u_stride: i32,
    u_order: i32,
    v1: T,
    v2: T,
    v_stride: i32,
    v_order: i32,
    points: Input<T>,
) -> Outcome {
    let target = MapTarget::from_gl_map2(target).ok_or(UNKNOWN_TARGET)?;
    let mut axes = [axis(u1, u2, u_stride, u_order), axis(v1, v2, v_stride, v_order)];
    let points = gather(target, &mut axes, points)?;
    Ok(gl.map2(target, axes[0], axes[1], &points))
}

pub fn get_map(gl: &mut Context, target: u32, query: u32, out: Output<impl Scalar>) -> Outcome {
    let (target, axes, map) = match (MapTarget::from_gl(target), MapTarget::from_gl_map2(target)) {
        (Some(target), _) => (target, 1, gl.get_map1(target)),
        (_, Some(target)) => (target, 2, gl.get_map2(target)),
        _ => return Err(UNKNOWN_TARGET),
    };
    let Some(map) = map else { return Ok(()) };
    match query {
        GL_COEFF => {
            out.numbers(map.points.iter().flat_map(|point| point.to_array().into_iter().take(target.components())))
        }
        GL_ORDER => out.numbers(map.orders.into_iter().take(axes).map(|order| order as u32)),
        GL_DOMAIN => out.numbers(map.domains.into_iter().take(axes).flatten()),
        _ => Err(Refusal::enumerant("query is GL_COEFF, GL_ORDER or GL_DOMAIN")),
    }
}

pub fn map_grid1<T: Scalar>(gl: &mut Context, segments: i32, u1: T, u2: T) -> Outcome {
    Ok(gl.map_grid1(segments, each([u1, u2], T::number)))
}

pub fn map_grid2<T: Scalar>(gl: &mut Context, u_segments: i32, u1: T, u2: T, v_segments: i32, v1: T, v2: T) -> Outcome {
    Ok(gl.map_grid2(u_segments, each([u1, u2], T::number), v_segments, each([v1, v2], T::number)))
}

pub fn eval_coord<T: Scalar, const N: usize>(gl: &mut Context, coordinates: [T; N]) -> Outcome {
    let [u, v] = each([coordinates[0], coordinates[N - 1]], T::number);
    Ok(if N == 1 { gl.eval_coord1(u) } else { gl.eval_coord2(u, v) })
}

pub fn eval_mesh1(gl: &mut Context, mode: u32, i1: i32, i2: i32) -> Outcome {
    Ok(gl.eval_mesh1(convert!(mode), [i1, i2]))
}

pub fn eval_mesh2(gl: &mut Context, mode: u32, i1: i32, i2: i32, j1: i32, j2: i32) -> Outcome {
    Ok(gl.eval_mesh2(convert!(mode), [i1, i2], [j1, j2]))
}

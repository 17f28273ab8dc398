//! Matrices and clip planes.

use fixedgl::Context;
use fixedgl::abi::codes::GL_CLIP_PLANE0;
use fixedgl::glam::Mat4;

use crate::gl::convert::{Scalar, Values, each};
use crate::gl::{Input, Outcome, Output};

#[inline(always)]
fn columns(elements: Input<impl Scalar>) -> Outcome<Mat4> {
    Ok(Mat4::from_cols_array(&elements.numbers()?))
}

#[inline(always)]
pub fn load_matrix(gl: &mut Context, elements: Input<impl Scalar>) -> Outcome {
    Ok(gl.load_matrix(columns(elements)?))
}

#[inline(always)]
pub fn mult_matrix(gl: &mut Context, elements: Input<impl Scalar>) -> Outcome {
    Ok(gl.mult_matrix(columns(elements)?))
}

pub fn load_transpose_matrix(gl: &mut Context, elements: Input<impl Scalar>) -> Outcome {
    Ok(gl.load_matrix(columns(elements)?.transpose()))
}

pub fn mult_transpose_matrix(gl: &mut Context, elements: Input<impl Scalar>) -> Outcome {
    Ok(gl.mult_matrix(columns(elements)?.transpose()))
}

#[inline(always)]
pub fn translate<T: Scalar>(gl: &mut Context, x: T, y: T, z: T) -> Outcome {
    Ok(gl.translate(each([x, y, z], T::number)))
}

#[inline(always)]
pub fn scale<T: Scalar>(gl: &mut Context, x: T, y: T, z: T) -> Outcome {
    Ok(gl.scale(each([x, y, z], T::number)))
}

#[inline(always)]
pub fn rotate<T: Scalar>(gl: &mut Context, angle: T, x: T, y: T, z: T) -> Outcome {
    Ok(gl.rotate(angle.number(), each([x, y, z], T::number)))
}

pub fn clip_plane(gl: &mut Context, plane: u32, equation: Input<f64>) -> Outcome {
    Ok(gl.clip_plane(plane.wrapping_sub(GL_CLIP_PLANE0), equation.array()?))
}

pub fn get_clip_plane(gl: &mut Context, plane: u32, equation: Output<f64>) -> Outcome {
    equation.write(gl.get_clip_plane(plane.wrapping_sub(GL_CLIP_PLANE0)).into_iter().flatten())
}

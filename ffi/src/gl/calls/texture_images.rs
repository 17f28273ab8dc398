//! The images of textures. `N` is the number of dimensions that ends the name of the C call.

use std::ffi::c_void;

use fixedgl::abi::codes::*;
use fixedgl::{Context, ImageTarget, InternalFormat};

use super::pixels::{format_and_type, image};
use crate::gl::convert::{Scalar, UNKNOWN_TARGET, convert};
use crate::gl::{Input, Outcome, Output, Refusal};

type Pixels = Input<c_void>;

/// The generic compressed formats are stored plain, and cannot be passed as data.
const NO_COMPRESSED_DATA: Refusal =
    Refusal::enumerant("there are no compressed formats: GL_NUM_COMPRESSED_TEXTURE_FORMATS is 0");

fn target_of(dimensions: usize, target: u32) -> Outcome<ImageTarget> {
    ImageTarget::from_gl(target).filter(|target| target.dimensions() == dimensions).ok_or(UNKNOWN_TARGET)
}

fn padded<const N: usize>(values: [i32; N], unused: i32) -> [i32; 3] {
    std::array::from_fn(|axis| values.get(axis).copied().unwrap_or(unused))
}

/// Packed depth and stencil came after 1.5, but Mesa takes it at any version and programs rely on that.
/// A texture here keeps the depths, below whose precision the stencil bits lie.
fn without_stencil(format_and_type: [u32; 2]) -> [u32; 2] {
    match format_and_type {
        [GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8] => [GL_DEPTH_COMPONENT, GL_UNSIGNED_INT],
        other => other,
    }
}

/// A display list does not hold a proxy's call, nor so its error.
fn refuse_image(gl: &mut Context, target: ImageTarget, refusal: Refusal) -> Outcome {
    if target.is_proxy() { Ok(refusal.refuse_now(gl)) } else { Err(refusal) }
}

pub fn tex_image<const N: usize>(
    gl: &mut Context,
    target: u32,
    level: i32,
    internal: u32,
    size: [i32; N],
    border: i32,
    format: u32,
    kind: u32,
    pixels: Pixels,
) -> Outcome {
    let (target, [format, kind]) = (target_of(N, target)?, without_stencil([format, kind]));
    let outcome = image(gl, N, padded(size, 1), format, kind, &pixels).and_then(|image| {
        let unknown = Refusal::value("internalformat is neither 1 to 4 nor a format of OpenGL 1.5");
        Ok(gl.tex_image(target, level, InternalFormat::from_gl(internal).ok_or(unknown)?, border, &image))
    });
    outcome.or_else(|refusal| refuse_image(gl, target, refusal))
}

pub fn tex_sub_image<const N: usize>(
    gl: &mut Context,
    target: u32,
    level: i32,
    offset: [i32; N],
    size: [i32; N],
    format: u32,
    kind: u32,
    pixels: Pixels,
) -> Outcome {
    let [format, kind] = without_stencil([format, kind]);
    let image = image(gl, N, padded(size, 1), format, kind, &pixels)?;
    Ok(gl.tex_sub_image(target_of(N, target)?, level, padded(offset, 0), &image))
}

fn area<const N: usize>(x: i32, y: i32, size: [i32; N]) -> [i32; 4] {
    let [width, height, _] = padded(size, 1);
    [x, y, width, height]
}

pub fn copy_tex_image<const N: usize>(
    gl: &mut Context,
    target: u32,
    level: i32,
    internalformat: u32,
    x: i32,
    y: i32,
    size: [i32; N],
    border: i32,
) -> Outcome {
    Ok(gl.copy_tex_image(target_of(N, target)?, level, convert!(internalformat), border, area(x, y, size)))
}

pub fn copy_tex_sub_image<const N: usize, const SIDES: usize>(
    gl: &mut Context,
    target: u32,
    level: i32,
    offset: [i32; N],
    x: i32,
    y: i32,
    size: [i32; SIDES],
) -> Outcome {
    Ok(gl.copy_tex_sub_image(target_of(N, target)?, level, padded(offset, 0), area(x, y, size)))
}

pub fn compressed_tex_image<const N: usize>(
    gl: &mut Context,
    target: u32,
    _: i32,
    _: u32,
    _: [i32; N],
    _: i32,
    _: i32,
    _: Pixels,
) -> Outcome {
    refuse_image(gl, target_of(N, target)?, NO_COMPRESSED_DATA)
}

pub fn compressed_tex_sub_image<Axes>(
    _: &mut Context,
    _: u32,
    _: i32,
    _: Axes,
    _: Axes,
    _: u32,
    _: i32,
    _: Pixels,
) -> Outcome {
    Err(NO_COMPRESSED_DATA)
}

pub fn get_tex_image(
    gl: &mut Context,
    target: u32,
    level: i32,
    format: u32,
    kind: u32,
    mut pixels: Output<c_void>,
) -> Outcome {
    let (target, (format, kind)): (ImageTarget, _) = (convert!(target), format_and_type(format, kind)?);
    let length = gl.pack_len(target.dimensions(), gl.tex_image_size(target, level), format, kind);
    Ok(gl.get_tex_image(target, level, format, kind, pixels.bytes(length)?))
}

pub fn get_compressed_tex_image(gl: &mut Context, target: u32, level: i32, _: Output<c_void>) -> Outcome {
    Ok(gl.get_compressed_tex_image(convert!(target), level))
}

pub fn get_tex_level_parameter(
    gl: &mut Context,
    target: u32,
    level: i32,
    pname: u32,
    out: Output<impl Scalar>,
) -> Outcome {
    out.numbers(gl.get_tex_level_parameter(convert!(target), level, convert!(pname)))
}

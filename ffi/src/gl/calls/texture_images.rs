//! The images of textures. The three forms of each call differ only in their number of dimensions.

use std::ffi::c_void;

use fixedgl::abi::codes::*;
use fixedgl::{Context, ImageTarget, InternalFormat};

use super::pixels::image;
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

fn define<const N: usize>(
    gl: &mut Context,
    target: u32,
    level: i32,
    internal: u32,
    size: [i32; N],
    border: i32,
    given: [u32; 2],
    pixels: Pixels,
) -> Outcome {
    let [format, kind] = without_stencil(given);
    let target = target_of(N, target)?;
    let image = image(gl, N, padded(size, 1), format, kind, &pixels)?;
    let internal = InternalFormat::from_components(internal.cast_signed()).or(InternalFormat::from_gl(internal));
    let internal = internal.ok_or(Refusal::value("internalformat is neither 1 to 4 nor a format of OpenGL 1.5"))?;
    Ok(gl.tex_image(target, level, internal, border, &image))
}

pub fn tex_image_1d(
    gl: &mut Context,
    target: u32,
    level: i32,
    internal: u32,
    w: i32,
    border: i32,
    format: u32,
    kind: u32,
    pixels: Pixels,
) -> Outcome {
    define(gl, target, level, internal, [w], border, [format, kind], pixels)
}

pub fn tex_image_2d(
    gl: &mut Context,
    target: u32,
    level: i32,
    internal: u32,
    w: i32,
    h: i32,
    border: i32,
    format: u32,
    kind: u32,
    pixels: Pixels,
) -> Outcome {
    define(gl, target, level, internal, [w, h], border, [format, kind], pixels)
}

pub fn tex_image_3d(
    gl: &mut Context,
    target: u32,
    level: i32,
    internal: u32,
    w: i32,
    h: i32,
    d: i32,
    border: i32,
    format: u32,
    kind: u32,
    pixels: Pixels,
) -> Outcome {
    define(gl, target, level, internal, [w, h, d], border, [format, kind], pixels)
}

fn replace<const N: usize>(
    gl: &mut Context,
    target: u32,
    level: i32,
    offset: [i32; N],
    size: [i32; N],
    given: [u32; 2],
    pixels: Pixels,
) -> Outcome {
    let [format, kind] = without_stencil(given);
    let image = image(gl, N, padded(size, 1), format, kind, &pixels)?;
    Ok(gl.tex_sub_image(target_of(N, target)?, level, padded(offset, 0), &image))
}

pub fn tex_sub_image_1d(
    gl: &mut Context,
    target: u32,
    level: i32,
    x: i32,
    w: i32,
    format: u32,
    kind: u32,
    pixels: Pixels,
) -> Outcome {
    replace(gl, target, level, [x], [w], [format, kind], pixels)
}

pub fn tex_sub_image_2d(
    gl: &mut Context,
    target: u32,
    level: i32,
    x: i32,
    y: i32,
    w: i32,
    h: i32,
    format: u32,
    kind: u32,
    pixels: Pixels,
) -> Outcome {
    replace(gl, target, level, [x, y], [w, h], [format, kind], pixels)
}

pub fn tex_sub_image_3d(
    gl: &mut Context,
    target: u32,
    level: i32,
    x: i32,
    y: i32,
    z: i32,
    w: i32,
    h: i32,
    d: i32,
    format: u32,
    kind: u32,
    pixels: Pixels,
) -> Outcome {
    replace(gl, target, level, [x, y, z], [w, h, d], [format, kind], pixels)
}

pub fn copy_tex_image_1d(
    gl: &mut Context,
    target: u32,
    level: i32,
    internalformat: u32,
    x: i32,
    y: i32,
    w: i32,
    border: i32,
) -> Outcome {
    Ok(gl.copy_tex_image(target_of(1, target)?, level, convert!(internalformat), border, [x, y, w, 1]))
}

pub fn copy_tex_image_2d(
    gl: &mut Context,
    target: u32,
    level: i32,
    internalformat: u32,
    x: i32,
    y: i32,
    w: i32,
    h: i32,
    border: i32,
) -> Outcome {
    Ok(gl.copy_tex_image(target_of(2, target)?, level, convert!(internalformat), border, [x, y, w, h]))
}

pub fn copy_tex_sub_image_1d(gl: &mut Context, target: u32, level: i32, s: i32, x: i32, y: i32, w: i32) -> Outcome {
    Ok(gl.copy_tex_sub_image(target_of(1, target)?, level, [s, 0, 0], [x, y, w, 1]))
}

pub fn copy_tex_sub_image_2d(
    gl: &mut Context,
    target: u32,
    level: i32,
    s: i32,
    t: i32,
    x: i32,
    y: i32,
    w: i32,
    h: i32,
) -> Outcome {
    Ok(gl.copy_tex_sub_image(target_of(2, target)?, level, [s, t, 0], [x, y, w, h]))
}

pub fn copy_tex_sub_image_3d(
    gl: &mut Context,
    target: u32,
    level: i32,
    s: i32,
    t: i32,
    r: i32,
    x: i32,
    y: i32,
    w: i32,
    h: i32,
) -> Outcome {
    Ok(gl.copy_tex_sub_image(target_of(3, target)?, level, [s, t, r], [x, y, w, h]))
}

/// Declares calls that fail whatever their arguments are.
macro_rules! without_formats {
    ($(pub fn $name:ident($($type:ty),*);)*) => {$(
        pub fn $name(_: &mut Context, $(_: $type,)* _: Pixels) -> Outcome {
            Err(NO_COMPRESSED_DATA)
        }
    )*};
}

without_formats! {
    pub fn compressed_tex_image_1d(u32, i32, u32, i32, i32, i32);
    pub fn compressed_tex_image_2d(u32, i32, u32, i32, i32, i32, i32);
    pub fn compressed_tex_image_3d(u32, i32, u32, i32, i32, i32, i32, i32);
    pub fn compressed_tex_sub_image_1d(u32, i32, i32, i32, u32, i32);
    pub fn compressed_tex_sub_image_2d(u32, i32, i32, i32, i32, i32, u32, i32);
    pub fn compressed_tex_sub_image_3d(u32, i32, i32, i32, i32, i32, i32, i32, u32, i32);
}

pub fn get_tex_image(
    gl: &mut Context,
    target: u32,
    level: i32,
    format: u32,
    r#type: u32,
    mut pixels: Output<c_void>,
) -> Outcome {
    let (target, format, kind): (ImageTarget, _, _) = (convert!(target), convert!(format), convert!(r#type));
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

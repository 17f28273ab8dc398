//! Points, polygons and the framebuffer.

use fixedgl::abi::codes::*;
use fixedgl::{Buffers, Capability, Context, PixelFormat, PixelType, PointParameter};

use crate::gl::convert::{UNKNOWN_PARAMETER, Values, convert};
use crate::gl::{Input, Outcome, Output, Refusal};
use crate::native::contexts;

const STIPPLE_SIZE: [i32; 3] = [32, 32, 1];

pub fn point_parameter(gl: &mut Context, pname: u32, values: impl Values) -> Outcome {
    Ok(gl.point_parameter(match pname {
        GL_POINT_SIZE_MIN => PointParameter::SizeMin(values.number()?),
        GL_POINT_SIZE_MAX => PointParameter::SizeMax(values.number()?),
        GL_POINT_FADE_THRESHOLD_SIZE => PointParameter::FadeThreshold(values.number()?),
        GL_POINT_DISTANCE_ATTENUATION => PointParameter::DistanceAttenuation(values.numbers()?),
        _ => return Err(UNKNOWN_PARAMETER),
    }))
}

pub fn polygon_stipple(gl: &mut Context, mask: Input<u8>) -> Outcome {
    let length = gl.unpack_len(2, STIPPLE_SIZE, PixelFormat::ColorIndex, PixelType::Bitmap);
    Ok(gl.polygon_stipple(mask.bytes(length)?))
}

pub fn get_polygon_stipple(gl: &mut Context, mut mask: Output<u8>) -> Outcome {
    let length = gl.pack_len(2, STIPPLE_SIZE, PixelFormat::ColorIndex, PixelType::Bitmap);
    Ok(gl.get_polygon_stipple(mask.bytes(length)?))
}

pub fn blend_color(gl: &mut Context, red: f32, green: f32, blue: f32, alpha: f32) -> Outcome {
    Ok(gl.blend_color([red, green, blue, alpha]))
}

pub fn color_mask(gl: &mut Context, red: u8, green: u8, blue: u8, alpha: u8) -> Outcome {
    Ok(gl.color_mask([red, green, blue, alpha].map(|flag| flag != 0)))
}

pub fn clear_color(gl: &mut Context, red: f32, green: f32, blue: f32, alpha: f32) -> Outcome {
    Ok(gl.clear_color([red, green, blue, alpha]))
}

pub fn clear_accum(gl: &mut Context, red: f32, green: f32, blue: f32, alpha: f32) -> Outcome {
    Ok(gl.clear_accum([red, green, blue, alpha]))
}

pub fn clear(gl: &mut Context, mask: u32) -> Outcome {
    Ok(gl.clear(Buffers::from_bits(mask).ok_or(Refusal::value("mask has a bit that is none of the four buffers'"))?))
}

pub fn flush(gl: &mut Context) -> Outcome {
    contexts::before_flush(gl);
    Ok(gl.flush())
}

pub fn finish(gl: &mut Context) -> Outcome {
    contexts::before_flush(gl);
    Ok(gl.finish())
}

#[inline(always)]
pub fn enable(gl: &mut Context, cap: u32) -> Outcome {
    switch(gl, cap, true)
}

#[inline(always)]
pub fn disable(gl: &mut Context, cap: u32) -> Outcome {
    switch(gl, cap, false)
}

/// `GL_EXT_vertex_array` switches its arrays with `glEnable` too.
#[inline(always)]
fn switch(gl: &mut Context, cap: u32, on: bool) -> Outcome {
    match Capability::from_gl(cap) {
        Some(capability) => gl.set_enabled(capability, on),
        None => gl.switch_array(convert!(cap), on),
    }
    Ok(())
}

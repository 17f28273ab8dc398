//! Bitmaps, pixel rectangles, and the state that says how they are read.

use std::ffi::c_void;

use fixedgl::abi::codes::*;
use fixedgl::{Bitmap, Context, Image, PixelFormat, PixelMap, PixelStoreParameter, PixelTransferParameter, PixelType};

use crate::gl::convert::{Scalar, UNKNOWN_PARAMETER, Values, convert, count};
use crate::gl::{Input, Outcome, Output, Refusal};

/// No pixel map is this long. The context refuses it, so a wild size reads no further.
const TOO_MANY_ENTRIES: usize = 257;

pub(super) fn format_and_type(format: u32, r#type: u32) -> Outcome<(PixelFormat, PixelType)> {
    let kind: PixelType = convert!(r#type);
    // A packed type lists the formats that it suits, so any other is a mismatch, known or not.
    if kind.is_packed() && PixelFormat::from_gl(format).is_none() {
        return Err(Refusal::operation("this packed type does not suit the format"));
    }
    Ok((convert!(format), kind))
}

/// An image of so many dimensions, whose unused sides are 1.
pub(super) fn image<'a>(
    gl: &Context,
    dimensions: usize,
    size: [i32; 3],
    format: u32,
    r#type: u32,
    pixels: &'a Input<c_void>,
) -> Outcome<Image<'a>> {
    let (format, kind) = format_and_type(format, r#type)?;
    if pixels.is_null() {
        return Ok(Image::uninitialized(size, format, kind));
    }
    Ok(Image::new(size, format, kind, pixels.bytes(gl.unpack_len(dimensions, size, format, kind))?))
}

#[inline]
pub fn bitmap(gl: &mut Context, width: i32, height: i32, x: f32, y: f32, dx: f32, dy: f32, bits: Input<u8>) -> Outcome {
    let length = gl.unpack_len(2, [width, height, 1], PixelFormat::ColorIndex, PixelType::Bitmap);
    // Programs pass null to move the raster position.
    let bits = bits.bytes(length).unwrap_or_default();
    Ok(gl.bitmap(&Bitmap { width, height, origin: [x, y], advance: [dx, dy], bits }))
}

pub fn draw_pixels(
    gl: &mut Context,
    width: i32,
    height: i32,
    format: u32,
    kind: u32,
    pixels: Input<c_void>,
) -> Outcome {
    Ok(gl.draw_pixels(&image(gl, 2, [width, height, 1], format, kind, &pixels)?))
}

pub fn read_pixels(
    gl: &mut Context,
    x: i32,
    y: i32,
    width: i32,
    height: i32,
    format: u32,
    r#type: u32,
    mut pixels: Output<c_void>,
) -> Outcome {
    let (format, kind) = format_and_type(format, r#type)?;
    let length = gl.pack_len(2, [width, height, 1], format, kind);
    Ok(gl.read_pixels([x, y, width, height], format, kind, pixels.bytes(length)?))
}

pub fn copy_pixels(gl: &mut Context, x: i32, y: i32, width: i32, height: i32, r#type: u32) -> Outcome {
    Ok(gl.copy_pixels([x, y, width, height], convert!(r#type)))
}

pub fn pixel_store(gl: &mut Context, pname: u32, value: impl Values) -> Outcome {
    let parameter = match pname {
        GL_PACK_SWAP_BYTES | GL_UNPACK_SWAP_BYTES => PixelStoreParameter::SwapBytes(value.flag()?),
        GL_PACK_LSB_FIRST | GL_UNPACK_LSB_FIRST => PixelStoreParameter::LsbFirst(value.flag()?),
        GL_PACK_ROW_LENGTH | GL_UNPACK_ROW_LENGTH => PixelStoreParameter::RowLength(value.integer()?),
        GL_PACK_IMAGE_HEIGHT | GL_UNPACK_IMAGE_HEIGHT => PixelStoreParameter::ImageHeight(value.integer()?),
        GL_PACK_SKIP_PIXELS | GL_UNPACK_SKIP_PIXELS => PixelStoreParameter::SkipPixels(value.integer()?),
        GL_PACK_SKIP_ROWS | GL_UNPACK_SKIP_ROWS => PixelStoreParameter::SkipRows(value.integer()?),
        GL_PACK_SKIP_IMAGES | GL_UNPACK_SKIP_IMAGES => PixelStoreParameter::SkipImages(value.integer()?),
        GL_PACK_ALIGNMENT | GL_UNPACK_ALIGNMENT => PixelStoreParameter::Alignment(value.integer()?),
        _ => return Err(UNKNOWN_PARAMETER),
    };
    let packs = matches!(pname, GL_PACK_SWAP_BYTES..=GL_PACK_ALIGNMENT | GL_PACK_SKIP_IMAGES | GL_PACK_IMAGE_HEIGHT);
    Ok(if packs { gl.pack_store(parameter) } else { gl.unpack_store(parameter) })
}

pub fn pixel_transfer(gl: &mut Context, pname: u32, value: impl Values) -> Outcome {
    Ok(gl.pixel_transfer(match pname {
        GL_MAP_COLOR => PixelTransferParameter::MapColor(value.flag()?),
        GL_MAP_STENCIL => PixelTransferParameter::MapStencil(value.flag()?),
        GL_INDEX_SHIFT => PixelTransferParameter::IndexShift(value.integer()?),
        GL_INDEX_OFFSET => PixelTransferParameter::IndexOffset(value.integer()?),
        GL_RED_SCALE => PixelTransferParameter::RedScale(value.number()?),
        GL_GREEN_SCALE => PixelTransferParameter::GreenScale(value.number()?),
        GL_BLUE_SCALE => PixelTransferParameter::BlueScale(value.number()?),
        GL_ALPHA_SCALE => PixelTransferParameter::AlphaScale(value.number()?),
        GL_DEPTH_SCALE => PixelTransferParameter::DepthScale(value.number()?),
        GL_RED_BIAS => PixelTransferParameter::RedBias(value.number()?),
        GL_GREEN_BIAS => PixelTransferParameter::GreenBias(value.number()?),
        GL_BLUE_BIAS => PixelTransferParameter::BlueBias(value.number()?),
        GL_ALPHA_BIAS => PixelTransferParameter::AlphaBias(value.number()?),
        GL_DEPTH_BIAS => PixelTransferParameter::DepthBias(value.number()?),
        _ => return Err(UNKNOWN_PARAMETER),
    }))
}

pub fn pixel_map<T: Scalar>(gl: &mut Context, map: u32, size: i32, values: Input<T>) -> Outcome {
    let map: PixelMap = convert!(map);
    let size = count(size)?;
    if size >= TOO_MANY_ENTRIES {
        return Ok(gl.pixel_map(map, &[0.0; TOO_MANY_ENTRIES]));
    }
    let entries = values.values(size)?.map(if map.holds_indices() { T::number } else { T::fraction });
    Ok(gl.pixel_map(map, &Vec::from_iter(entries)))
}

pub fn get_pixel_map(gl: &mut Context, map: u32, out: Output<impl Scalar>) -> Outcome {
    let map: PixelMap = convert!(map);
    let entries = gl.get_pixel_map(map);
    if map.holds_indices() { out.numbers(entries) } else { out.fractions(entries) }
}

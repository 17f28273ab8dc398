//! Scaled images and mipmaps.

use std::slice;

use fixedgl::glu::abi::{code, image_layout, scale_image};
use fixedgl::glu::{self, Error};
use fixedgl::{Image, ImageTarget, InternalFormat, PixelFormat, PixelType};

use super::query;
use crate::current::{guard, with_context};

/// What a call returns, given its outcome. It has none if there is no context.
fn status(outcome: Option<Result<(), Error>>) -> i32 {
    outcome.unwrap_or(Err(Error::InvalidOperation)).map_or_else(code, |()| 0) as i32
}

fn known<T>(value: Option<T>) -> Result<T, Error> {
    value.ok_or(Error::InvalidEnum)
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gluScaleImage(
    format: u32,
    width_in: i32,
    height_in: i32,
    type_in: u32,
    pixels_in: *const u8,
    width_out: i32,
    height_out: i32,
    type_out: u32,
    pixels_out: *mut u8,
) -> i32 {
    let scale = || {
        if [width_in, height_in, width_out, height_out].contains(&0) {
            return Ok(());
        }
        let format = known(PixelFormat::from_gl(format))?;
        let (type_in, type_out) = (known(PixelType::from_gl(type_in))?, known(PixelType::from_gl(type_out))?);
        let [unpack, pack] = query(|gl| gl.pixel_stores()).unwrap_or_default();
        let from = image_layout([width_in, height_in, 1], format, type_in, unpack.flat())?;
        let to = image_layout([width_out, height_out, 1], format, type_out, pack.flat())?;
        if pixels_in.is_null() || pixels_out.is_null() {
            return Err(Error::InvalidValue);
        }
        // SAFETY: the program's image lies where the unpack state says.
        let source = unsafe { slice::from_raw_parts(pixels_in, from.byte_len()) };
        let scaled = scale_image(&from.unpack(source)?, to.size(), type_out)?;
        // SAFETY: the room for the result lies where the pack state says. It may overlap the source, which is done with.
        Ok(to.pack(&scaled, unsafe { slice::from_raw_parts_mut(pixels_out, to.byte_len()) })?)
    };
    status(guard(|| Some(scale())))
}

/// All six mipmap builders. `levels` are the image's own, the first to load and the last.
///
/// # Safety
/// `pixels` is null, or holds the image where the unpack state says.
unsafe fn build(
    (target, internal_format): (u32, i32),
    sides: &[i32],
    (format, kind): (u32, u32),
    levels: Option<[i32; 3]>,
    pixels: *const u8,
) -> i32 {
    let build = |gl: &mut fixedgl::Context| {
        let target = known(ImageTarget::from_gl(target).filter(|target| target.dimensions() == sides.len()))?;
        let internal_format = known(InternalFormat::from_gl(internal_format as u32))?;
        let (format, kind) = (known(PixelFormat::from_gl(format))?, known(PixelType::from_gl(kind))?);
        let size = [0, 1, 2].map(|axis| sides.get(axis).copied().unwrap_or(1));
        let [store, _] = gl.pixel_stores();
        let layout = image_layout(size, format, kind, if sides.len() == 3 { store } else { store.flat() })?;
        if pixels.is_null() {
            return Err(Error::InvalidValue);
        }
        // SAFETY: the caller vouches for this many bytes.
        let image = Image::new(size, format, kind, unsafe { slice::from_raw_parts(pixels, layout.byte_len()) });
        match levels {
            None => glu::build_mipmaps(gl, target, internal_format, &image),
            Some([own, first, last]) => {
                glu::build_mipmap_levels(gl, target, internal_format, &image, own, first..=last)
            }
        }
    };
    status(with_context(|gl| Some(build(gl))))
}

macro_rules! mipmap_builders {
    ($all:ident, $some:ident: $($side:ident),*) => {
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $all(
            target: u32, internal_format: i32, $($side: i32,)* format: u32, kind: u32, pixels: *const u8,
        ) -> i32 {
            // SAFETY: the specification asks the same of the program.
            unsafe { build((target, internal_format), &[$($side),*], (format, kind), None, pixels) }
        }

        #[unsafe(no_mangle)]
        unsafe extern "C" fn $some(
            target: u32, internal_format: i32, $($side: i32,)* format: u32, kind: u32,
            level: i32, first: i32, last: i32, pixels: *const u8,
        ) -> i32 {
            let levels = Some([level, first, last]);
            // SAFETY: the specification asks the same of the program.
            unsafe { build((target, internal_format), &[$($side),*], (format, kind), levels, pixels) }
        }
    };
}

mipmap_builders!(gluBuild1DMipmaps, gluBuild1DMipmapLevels: width);
mipmap_builders!(gluBuild2DMipmaps, gluBuild2DMipmapLevels: width, height);
mipmap_builders!(gluBuild3DMipmaps, gluBuild3DMipmapLevels: width, height, depth);

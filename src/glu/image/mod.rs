//! Scaled images and mipmaps.

mod filter;

use std::ops::RangeInclusive;

use filter::{Footprint, Rounding, halve, resize};

use super::Error;
use crate::pixels::{Layout, PixelStore, Pixels};
use crate::{Context, Image, ImageTarget, InternalFormat, PixelFormat, PixelType, StateVariable, TextureTarget};

/// The longest side of an image.
const MAX_SIDE: i32 = 1 << 16;
/// The most pixels in an image.
const MAX_PIXELS: usize = 1 << 30;

/// Where an image lies in memory, if it is within GLU's limits.
pub fn image_layout(size: [i32; 3], format: PixelFormat, kind: PixelType, store: PixelStore) -> Result<Layout, Error> {
    let layout = Layout::new(size, format, kind, store)?;
    let fits = size.iter().all(|&side| side <= MAX_SIDE) && layout.size().iter().product::<usize>() <= MAX_PIXELS;
    if fits { Ok(layout) } else { Err(Error::OutOfMemory) }
}

/// What `gluScaleImage` makes of an image. No side of either is zero.
pub fn scale_image(source: &Pixels, size: [usize; 3], kind: PixelType) -> Result<Pixels<'static>, Error> {
    // Each new row is blended at the source's width, so a long row that becomes a tall column is this much work.
    if source.size[0] * size[1] * size[2] > MAX_PIXELS {
        return Err(Error::OutOfMemory);
    }
    resize(source, size, kind, Footprint::Wide, Rounding::HighByte)
}

/// Loads `image` and every smaller level into the texture bound to `target`, obeying the unpack state.
///
/// The image is first scaled so that each side is the nearest power of two, and halved until the texture fits.
///
/// ```
/// # let gl = &mut *fixedgl::window::Headless::new(64, 64)?;
/// use fixedgl::{Capability, Image, ImageTarget, InternalFormat, PixelFormat, PixelType, glu};
///
/// let rgba = vec![255u8; 100 * 60 * 4];
/// let image = Image::new([100, 60, 1], PixelFormat::Rgba, PixelType::UnsignedByte, &rgba);
/// glu::build_mipmaps(gl, ImageTarget::Texture2D, InternalFormat::Rgba, &image)?;
/// gl.enable(Capability::Texture2D);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// [`Error::InvalidValue`] for a side below 1, [`Error::InvalidEnum`] for stencil indices, [`Error::InvalidOperation`]
/// if the type does not suit the format or the data are too short, and [`Error::OutOfMemory`].
#[doc(alias = "gluBuild1DMipmaps", alias = "gluBuild2DMipmaps", alias = "gluBuild3DMipmaps")]
pub fn build_mipmaps(
    gl: &mut Context,
    target: ImageTarget,
    internal_format: InternalFormat,
    image: &Image,
) -> Result<(), Error> {
    let mut pixels = unpack(gl, target, image)?;
    let mut size = pixels.size.map(nearest_power_of_two);
    let longest = longest_side(gl, target);
    while size.iter().any(|&side| side > longest) {
        size = size.map(|side| side.div_ceil(2));
    }
    if size != pixels.size {
        pixels = match target.dimensions() {
            2 => resize(&pixels, size, pixels.kind, Footprint::Exact, Rounding::Down)?,
            _ => scale_image(&pixels, size, pixels.kind)?,
        };
    }
    load(gl, target, internal_format, pixels, 0, 0..=i32::MAX)
}

/// Like [`build_mipmaps`], but takes `image` as the texture's level `level`, and loads only `levels`.
///
/// # Errors
/// Also [`Error::InvalidValue`] if a side is no power of two, or `levels` are not among those of the image.
#[doc(alias = "gluBuild1DMipmapLevels", alias = "gluBuild2DMipmapLevels", alias = "gluBuild3DMipmapLevels")]
pub fn build_mipmap_levels(
    gl: &mut Context,
    target: ImageTarget,
    internal_format: InternalFormat,
    image: &Image,
    level: i32,
    levels: RangeInclusive<i32>,
) -> Result<(), Error> {
    let pixels = unpack(gl, target, image)?;
    let halvings = pixels.size.into_iter().fold(0, |most, side| side.ilog2().max(most));
    let ascending = [level.max(0), *levels.start(), *levels.end(), level.saturating_add_unsigned(halvings)];
    if !ascending.is_sorted() || !pixels.size.iter().all(|side| side.is_power_of_two()) {
        return Err(Error::InvalidValue);
    }
    load(gl, target, internal_format, pixels, level, levels)
}

/// The image made tight, in the type in which its levels are computed.
fn unpack<'a>(gl: &mut Context, target: ImageTarget, image: &Image<'a>) -> Result<Pixels<'a>, Error> {
    let dimensions = target.dimensions();
    if image.format == PixelFormat::StencilIndex || (image.kind == PixelType::Bitmap && dimensions == 3) {
        return Err(Error::InvalidEnum);
    }
    let [store, _] = gl.pixel_stores();
    let store = if dimensions == 3 { store } else { store.flat() };
    let layout = image_layout(image.size, image.format, image.kind, store)?;
    if image.size.contains(&0) || image.size[dimensions..].iter().any(|&side| side != 1) {
        return Err(Error::InvalidValue);
    }
    let pixels = layout.unpack(image.data.ok_or(Error::InvalidValue)?)?;
    match pixels.kind {
        PixelType::Bitmap => Ok(Pixels { kind: PixelType::UnsignedByte, ..pixels }),
        _ if dimensions == 1 => scale_image(&pixels, pixels.size, PixelType::UnsignedShort),
        _ => Ok(pixels),
    }
}

/// Halfway between two powers goes to the greater.
fn nearest_power_of_two(side: usize) -> usize {
    let below = 1 << side.ilog2();
    if 2 * side >= 3 * below { 2 * below } else { below }
}

fn longest_side(gl: &mut Context, target: ImageTarget) -> usize {
    let limit = match target.texture() {
        TextureTarget::Texture3D => StateVariable::Max3DTextureSize,
        TextureTarget::CubeMap => StateVariable::MaxCubeMapTextureSize,
        _ => StateVariable::MaxTextureSize,
    };
    gl.get(limit).integers().first().map_or(1, |&side| side.max(1) as usize)
}

/// Loads those of `wanted` that follow from `pixels`, which are level `first`.
fn load(
    gl: &mut Context,
    target: ImageTarget,
    internal_format: InternalFormat,
    mut pixels: Pixels,
    first: i32,
    wanted: RangeInclusive<i32>,
) -> Result<(), Error> {
    for level in first..=*wanted.end() {
        if wanted.contains(&level) {
            gl.tight_tex_image(target, level, internal_format, &pixels);
        }
        if pixels.count() == 1 {
            break;
        }
        pixels = halve(&pixels)?;
    }
    Ok(())
}

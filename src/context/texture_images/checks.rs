//! Whether an image, or a part of one, is allowed.

use crate::context::Context;
use crate::context::sharing::lock;
use crate::error::{Error, Outcome, check_enum, check_operation, check_value};
use crate::pixels::PixelFormat;
use crate::state::{BaseFormat, ImageTarget, InternalFormat, TextureLevel, TextureTarget};

pub(super) const TOO_LARGE: Error = Error::value("the image is larger than the largest texture");
const NOT_SQUARE: Error = Error::value("the faces of a cube map are square");
const TOO_SHORT: Error = Error::value("a side cannot be shorter than its two borders");
/// The largest image, with all the faces of a cube map. Mesa has the same limit.
const MAX_BYTES: usize = 1 << 30;

/// The part of a new sub-image that is not border.
#[derive(Clone, Copy)]
pub(super) struct Part {
    pub format: InternalFormat,
    /// Where it starts in the new pixels, and in the texture.
    pub skip: [usize; 3],
    pub offset: [usize; 3],
    pub size: [usize; 3],
}

/// Whether a proxy answers with zeros, and not with this error.
pub(super) fn does_not_fit(error: Error) -> bool {
    [TOO_LARGE, NOT_SQUARE, TOO_SHORT, Error::OUT_OF_MEMORY].contains(&error)
}

pub(super) fn check_not_proxy(target: ImageTarget) -> Outcome {
    check_enum(!target.is_proxy(), "a proxy has no texels")
}

pub(super) fn check_pixel_format(format: PixelFormat, internal: InternalFormat) -> Outcome {
    let agree = (format == PixelFormat::DepthComponent) == (internal.base() == BaseFormat::Depth);
    check_operation(agree, "depth pixels and depth textures go only with each other")?;
    check_enum(format != PixelFormat::StencilIndex, "a texture cannot hold stencil indices")
}

impl Context {
    fn level_index(&self, target: ImageTarget, level: i32) -> Outcome<usize> {
        let last = self.backend.limits.texture_size[target.texture() as usize].ilog2();
        let last = if target.texture() == TextureTarget::Rectangle { 0 } else { last };
        check_value((0..=last as i32).contains(&level), "there is no such mipmap level").map(|()| level as usize)
    }

    /// Checks a new image whose `size` includes its border.
    pub(super) fn new_level(
        &self,
        target: ImageTarget,
        level: i32,
        format: InternalFormat,
        size: [i32; 3],
        border: i32,
    ) -> Outcome<TextureLevel> {
        let (level, texture) = (self.level_index(target, level)?, target.texture());
        check_value(border == 0 || border == 1, "the border is 0 or 1")?;
        check_value(
            size[texture.dimensions()..].iter().all(|side| *side == 1),
            "the image has more dimensions than the texture",
        )?;
        check_value(size.iter().all(|side| *side >= 0), "a width, height or depth cannot be negative")?;
        let is_flat = texture != TextureTarget::Texture3D;
        check_operation(is_flat || format.base() != BaseFormat::Depth, "a depth texture has one or two dimensions")?;
        if texture == TextureTarget::CubeMap && size[0] != size[1] {
            return Err(NOT_SQUARE);
        }
        let mut image = TextureLevel { size: [1; 3], border: border as usize, format: format.uncompressed() };
        for (inner, outer) in image.size.iter_mut().zip(size).take(texture.dimensions()) {
            *inner = usize::try_from(outer - 2 * border).map_err(|_| TOO_SHORT)?;
        }
        if image.size.iter().any(|side| *side > self.backend.limits.texture_size[texture as usize] >> level) {
            return Err(TOO_LARGE);
        }
        if image.bytes() * texture.faces() > MAX_BYTES { Err(Error::OUT_OF_MEMORY) } else { Ok(image) }
    }

    pub(super) fn level_of(&self, target: ImageTarget, level: i32) -> Outcome<Option<TextureLevel>> {
        let level = self.level_index(target, level)?;
        Ok(match target.is_proxy() {
            true => self.textures.proxies[target.texture() as usize].level(0, level),
            false => lock(&self.bound_texture(target.texture()).data).state.level(target.face(), level),
        })
    }

    /// Checks that a part lies within an image and its border.
    pub(super) fn part_of(&self, target: ImageTarget, level: i32, offset: [i32; 3], size: [usize; 3]) -> Outcome<Part> {
        check_not_proxy(target)?;
        let image = self.level_of(target, level)?.ok_or(Error::operation("that level has no image yet"))?;
        let mut part = Part { format: image.format, skip: [0; 3], offset: [0; 3], size: [0; 3] };
        for (axis, border) in image.borders(target.texture()).into_iter().enumerate() {
            let (start, side) = (i64::from(offset[axis]), image.size[axis] as i64);
            let end = start + size[axis] as i64;
            check_value(
                start >= -(border as i64) && end <= side + border as i64,
                "the part reaches outside the image",
            )?;
            part.skip[axis] = usize::from(start < 0);
            part.offset[axis] = start.clamp(0, side) as usize;
            part.size[axis] = end.clamp(0, side) as usize - part.offset[axis];
        }
        Ok(part)
    }
}

//! From the program's pixels to the driver's texels, and back.

use crate::backend::TextureImage;
use crate::context::Context;
use crate::context::sharing::lock;
use crate::error::Outcome;
use crate::pixels::{PixelFormat, PixelType, Pixels};
use crate::state::{BaseFormat, ImageTarget, InternalFormat, TextureLevel};

impl Context {
    /// The part of `pixels` from `skip` on that has `size`, as the driver is to store it.
    pub(super) fn texels<'a>(
        &self,
        format: InternalFormat,
        mut pixels: Pixels<'a>,
        skip: [usize; 3],
        size: [usize; 3],
    ) -> Outcome<Pixels<'a>> {
        if pixels.size != size {
            pixels = pixels.cropped(skip, size)?;
        }
        let (transfer, base) = (self.transfer(), format.base());
        match (base, transfer.changes(pixels.format)) {
            (BaseFormat::Depth, false) => Ok(pixels),
            (BaseFormat::Depth, true) => Pixels::from_depths(size, PixelType::UnsignedInt, transfer.depths(&pixels)),
            (BaseFormat::Rgb | BaseFormat::Rgba, false) if pixels.format.is_core_color() => Ok(pixels),
            (_, false) if pixels.kind == PixelType::UnsignedByte => pixels.rearranged(|color| base.texel(color)),
            _ => {
                let kind = if format.bits() > 8 { PixelType::UnsignedShort } else { PixelType::UnsignedByte };
                Pixels::from_colors(
                    size,
                    PixelFormat::Rgba,
                    kind,
                    transfer.colors(&pixels).map(|color| base.texel(color)),
                )
            }
        }
    }

    pub(super) fn read_texels(
        &mut self,
        target: ImageTarget,
        level: usize,
        stored: TextureLevel,
        format: PixelFormat,
        kind: PixelType,
    ) -> Outcome<Pixels<'static>> {
        let base = stored.format.base();
        let as_asked =
            base == BaseFormat::Depth || (matches!(base, BaseFormat::Rgb | BaseFormat::Rgba) && format.is_core_color());
        let (read_format, read_kind) = if as_asked { (format, kind) } else { (PixelFormat::Rgba, PixelType::Float) };
        let mut pixels = Pixels::zeroed(stored.size, read_format, read_kind)?;
        let handle = lock(&self.bound_texture(target.texture()).data).handle();
        if let Some(texture) = handle {
            self.backend.read_image(TextureImage { texture, face: target.face(), level }, &mut pixels);
        }
        if as_asked {
            return Ok(pixels);
        }
        Pixels::from_colors(stored.size, format, kind, pixels.colors().map(|texel| base.read_back(texel)))
    }
}

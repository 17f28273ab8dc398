//! Images that are copied from the framebuffer.

use super::checks::{Part, check_not_proxy};
use crate::context::Context;
use crate::context::image::Source;
use crate::error::{Outcome, check_enum, non_negative};
use crate::pixels::PixelFormat;
use crate::state::{BaseFormat, ImageTarget, InternalFormat, Rectangle};

fn copied_format(format: InternalFormat) -> PixelFormat {
    if format.base() == BaseFormat::Depth { PixelFormat::DepthComponent } else { PixelFormat::Rgba }
}

impl Context {
    /// Defines one image of the bound texture from `area` of the framebuffer: x, y, width and height.
    #[doc(alias("glCopyTexImage1D", "glCopyTexImage2D"))]
    pub fn copy_tex_image(
        &mut self,
        target: ImageTarget,
        level: i32,
        format: InternalFormat,
        border: i32,
        area: [i32; 4],
    ) {
        self.command(move |gl| {
            check_not_proxy(target)?;
            check_enum(target != ImageTarget::Texture3D, "a three-dimensional texture is copied a slice at a time")?;
            check_enum(format == format.named(), "a copy takes a format by its name, not as 1 to 4")?;
            let new = gl.new_level(target, level, format, [area[2], area[3], 1], border)?;
            gl.check_readable(copied_format(format))?;
            gl.edit_image(target, level as usize, |gl, data, image| gl.define_image(data, image, new, None))?;
            gl.copy_part(target, level, new.borders(target.texture()).map(|border| -(border as i32)), area)
        });
    }

    /// Replaces part of an image of the bound texture with `area` of the framebuffer: x, y, width and height.
    #[doc(alias("glCopyTexSubImage1D", "glCopyTexSubImage2D", "glCopyTexSubImage3D"))]
    pub fn copy_tex_sub_image(&mut self, target: ImageTarget, level: i32, offset: [i32; 3], area: [i32; 4]) {
        self.command(move |gl| gl.copy_part(target, level, offset, area));
    }

    fn copy_part(
        &mut self,
        target: ImageTarget,
        level: i32,
        offset: [i32; 3],
        [x, y, width, height]: Rectangle,
    ) -> Outcome {
        let side = |side: i32| non_negative(side, "the width and height cannot be negative");
        let part = self.part_of(target, level, offset, [side(width)?, side(height)?, 1])?;
        let format = copied_format(part.format);
        self.check_readable(format)?;
        let inner = [
            x.saturating_add(part.skip[0] as i32),
            y.saturating_add(part.skip[1] as i32),
            part.size[0] as i32,
            part.size[1] as i32,
        ];
        let Some(visible) = self.readable_part(inner).filter(|_| part.size[2] > 0) else { return Ok(()) };
        let offset = [part.offset[0] + visible.skip[0], part.offset[1] + visible.skip[1], part.offset[2]];

        let keeps_channels = matches!(part.format.base(), BaseFormat::Rgb | BaseFormat::Rgba | BaseFormat::Depth);
        if keeps_channels && !self.transfer().changes(format) && self.backend.bits().samples == 0 {
            return self.edit_image(target, level as usize, |gl, _, image| {
                gl.backend.copy_to_image(image, offset, visible.area);
                Ok(())
            });
        }
        let pixels = self.read_raw(visible.area, format)?;
        let part = Part { skip: [0; 3], offset, size: pixels.size, ..part };
        self.replace_part(target, level as usize, part, &Source::Ready(pixels))
    }
}

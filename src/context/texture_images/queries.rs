//! Reading an image, and facts about it.

use bytemuck::Pod;

use super::checks::{check_not_proxy, check_pixel_format};
use crate::context::Context;
use crate::context::image::layout;
use crate::error::{Error, check_enum};
use crate::pixels::{PixelFormat, PixelType};
use crate::state::{ImageTarget, InternalFormat, gl_enum};

gl_enum! {
    /// One fact about one image of a texture.
    LevelParameter {
        RedSize = GL_TEXTURE_RED_SIZE,
        GreenSize = GL_TEXTURE_GREEN_SIZE,
        BlueSize = GL_TEXTURE_BLUE_SIZE,
        AlphaSize = GL_TEXTURE_ALPHA_SIZE,
        LuminanceSize = GL_TEXTURE_LUMINANCE_SIZE,
        IntensitySize = GL_TEXTURE_INTENSITY_SIZE,
        DepthSize = GL_TEXTURE_DEPTH_SIZE,
        StencilSize = GL_TEXTURE_STENCIL_SIZE,
        Width = GL_TEXTURE_WIDTH,
        Height = GL_TEXTURE_HEIGHT,
        Depth = GL_TEXTURE_DEPTH,
        Border = GL_TEXTURE_BORDER,
        InternalFormat = GL_TEXTURE_INTERNAL_FORMAT,
        Compressed = GL_TEXTURE_COMPRESSED,
        CompressedImageSize = GL_TEXTURE_COMPRESSED_IMAGE_SIZE,
    }
}

impl Context {
    /// The size of an image with its border, or zeros. It raises no error.
    #[doc(hidden)]
    pub fn tex_image_size(&self, target: ImageTarget, level: i32) -> [i32; 3] {
        let image = self.level_of(target, level).ok().flatten();
        image.map_or([0; 3], |image| image.size_with_border(target.texture()).map(|side| side as i32))
    }

    /// One fact about an image of the bound texture, or of a proxy. The sizes include the border.
    #[doc(alias("glGetTexLevelParameter", "glGetTexLevelParameteriv"))]
    pub fn get_tex_level_parameter(
        &mut self,
        target: ImageTarget,
        level: i32,
        parameter: LevelParameter,
    ) -> Option<i32> {
        self.immediately(|gl| {
            let image = gl.level_of(target, level)?;
            Ok(Some(match (parameter, image) {
                (LevelParameter::CompressedImageSize, _) => {
                    return Err(Error::operation("the image is not compressed"));
                }
                (LevelParameter::InternalFormat, None) => 1,
                (LevelParameter::Compressed, _) | (_, None) => 0,
                (LevelParameter::StencilSize, Some(image)) => {
                    8 * i32::from(image.format == InternalFormat::Depth24Stencil8)
                }
                (LevelParameter::InternalFormat, Some(image)) => image.format.to_gl() as i32,
                (LevelParameter::Border, Some(image)) => image.border as i32,
                (LevelParameter::Width | LevelParameter::Height | LevelParameter::Depth, _) => {
                    gl.tex_image_size(target, level)[parameter as usize - LevelParameter::Width as usize]
                }
                (_, Some(image)) => image.format.component_bits()[parameter as usize].into(),
            }))
        })
    }

    /// Writes an image of the bound texture to `data`. A border repeats the texels beside it.
    #[doc(alias = "glGetTexImage")]
    pub fn get_tex_image(
        &mut self,
        target: ImageTarget,
        level: i32,
        format: PixelFormat,
        kind: PixelType,
        data: &mut [impl Pod],
    ) {
        self.immediately(|gl| {
            check_not_proxy(target)?;
            check_enum(!format.is_index(), "a texture holds no indices")?;
            let layout = layout(gl.client.pack, target.dimensions(), gl.tex_image_size(target, level), format, kind)?;
            let Some(stored) = gl.level_of(target, level)?.filter(|stored| !stored.size.contains(&0)) else {
                return Ok(());
            };
            check_pixel_format(format, stored.format)?;
            let mut pixels = gl.read_texels(target, level as usize, stored, format, kind)?;
            if stored.border > 0 {
                let borders = stored.borders(target.texture());
                let inner = |axis: usize, place: usize| place.saturating_sub(borders[axis]).min(stored.size[axis] - 1);
                pixels = pixels.resampled(layout.size(), inner)?;
            }
            layout.pack(&pixels, bytemuck::cast_slice_mut(data))
        })
    }

    /// `glGetCompressedTexImage`, which always fails since no image is stored compressed.
    #[doc(hidden)]
    pub fn get_compressed_tex_image(&mut self, target: ImageTarget, level: i32) {
        self.immediately::<()>(|gl| {
            check_not_proxy(target)?;
            gl.level_of(target, level)?;
            Err(Error::operation("the image is not compressed"))
        })
    }
}

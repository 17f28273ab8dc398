//! The images of textures: defining and changing them.

mod checks;
mod conversion;
mod copying;
mod queries;

pub use queries::LevelParameter;

use std::sync::Arc;

use super::Context;
use super::image::{Image, Source};
use super::memory::keep_room;
use super::texture_objects::TextureData;
use crate::backend::TextureImage;
use crate::error::Outcome;
use crate::pixels::Pixels;
use crate::state::{ImageTarget, InternalFormat, TextureLevel};
use checks::{Part, TOO_LARGE, check_pixel_format, does_not_fit};

impl Context {
    /// Defines one image of the bound texture. Its size includes the border, whose texels are not kept.
    ///
    /// The default filter needs every mipmap level; a texture that lacks one is not applied.
    ///
    /// ```
    /// # #[cfg(feature = "window")] {
    /// use fixedgl::{Capability, Image, ImageTarget, InternalFormat, PixelFormat, PixelType};
    ///
    /// # let mut gl = fixedgl::window::Headless::new(8, 8).unwrap();
    /// let orange = Image::new([1, 1, 1], PixelFormat::Rgb, PixelType::UnsignedByte, &[255_u8, 128, 0]);
    /// gl.tex_image(ImageTarget::Texture2D, 0, InternalFormat::Rgb, 0, &orange);
    /// gl.enable(Capability::Texture2D);
    /// gl.rect([-1.0, -1.0], [1.0, 1.0]);
    /// assert_eq!(gl.capture().pixel(4, 4), [255, 128, 0, 255]);
    /// # }
    /// ```
    #[doc(alias("glTexImage1D", "glTexImage2D", "glTexImage3D"))]
    pub fn tex_image(&mut self, target: ImageTarget, level: i32, format: InternalFormat, border: i32, image: &Image) {
        let new = check_pixel_format(image.format, format)
            .and_then(|()| self.new_level(target, level, format, image.size, border));
        if target.is_proxy() {
            return self.immediately(|gl| {
                image.format.accepts(image.kind)?;
                let fitting = new.map(Some).or_else(|error| if does_not_fit(error) { Ok(None) } else { Err(error) })?;
                gl.textures.proxies[target.texture() as usize].set_level(0, level as usize, fitting);
                Ok(())
            });
        }
        self.image_command(new.map(drop), target.dimensions(), image, move |gl, source| {
            let new = new?;
            let pixels = source.pixels()?;
            let texels = pixels
                .map(|pixels| gl.texels(new.format, pixels, new.borders(target.texture()), new.size))
                .transpose()?;
            gl.edit_image(target, level as usize, |gl, data, image| gl.define_image(data, image, new, texels.as_ref()))
        });
    }

    /// [`tex_image`](Self::tex_image) for a tight image, whatever the unpack state.
    pub(crate) fn tight_tex_image(&mut self, target: ImageTarget, level: i32, format: InternalFormat, pixels: &Pixels) {
        let unpack = std::mem::replace(&mut self.client.unpack, crate::pixels::PixelStore::TIGHT);
        let image = Image::new(pixels.size.map(|side| side as i32), pixels.format, pixels.kind, &pixels.data);
        self.tex_image(target, level, format, 0, &image);
        self.client.unpack = unpack;
    }

    fn define_image(
        &mut self,
        data: &mut TextureData,
        image: TextureImage,
        new: TextureLevel,
        texels: Option<&Pixels>,
    ) -> Outcome {
        // Many programs define the same image again in every frame, and need no new storage.
        if image.level == 0 && data.state.level(image.face, 0) == Some(new) {
            texels.inspect(|texels| self.backend.update_image(image, [0; 3], texels));
            return Ok(());
        }
        keep_room(new.bytes())?;
        let outcome = self.backend.define_image(image, new.format.storage(), new.size, texels);
        data.state.set_level(image.face, image.level, outcome.ok().map(|()| new));
        outcome
    }

    /// Changes one image of the bound texture, and then its mipmaps if they are generated.
    fn edit_image(
        &mut self,
        target: ImageTarget,
        level: usize,
        edit: impl FnOnce(&mut Context, &mut TextureData, TextureImage) -> Outcome,
    ) -> Outcome {
        let object = Arc::clone(self.bound_texture(target.texture()));
        self.edit_texture(&object, |gl, data| {
            let texture = data.handle_or_new(&mut gl.backend, object.name)?;
            edit(gl, data, TextureImage { texture, face: target.face(), level })?;
            let parameters = data.state.parameters;
            let base = data.state.base().filter(|base| data.state.all_faces_are(level, *base));
            if let Some(base) = base.filter(|_| parameters.generate_mipmap && level == parameters.base_level as usize) {
                data.synchronize(&mut gl.backend);
                gl.backend.generate_mipmaps(texture);
                for (level, mipmap) in data.state.mipmaps(base) {
                    (0..object.target.faces()).for_each(|face| data.state.set_level(face, level, Some(mipmap)));
                }
            }
            Ok(())
        })
    }

    /// Replaces part of an image of the bound texture.
    #[doc(alias("glTexSubImage1D", "glTexSubImage2D", "glTexSubImage3D"))]
    pub fn tex_sub_image(&mut self, target: ImageTarget, level: i32, offset: [i32; 3], image: &Image) {
        let (format, largest) = (image.format, self.backend.limits.texture_size[target.texture() as usize] + 2);
        let fits = image.size.iter().all(|side| *side as usize <= largest);
        self.image_command(
            if fits { Ok(()) } else { Err(TOO_LARGE) },
            target.dimensions(),
            image,
            move |gl, source| {
                let part = gl.part_of(target, level, offset, source.size())?;
                check_pixel_format(format, part.format)?;
                gl.replace_part(target, level as usize, part, source)
            },
        );
    }

    fn replace_part(&mut self, target: ImageTarget, level: usize, part: Part, source: &Source) -> Outcome {
        if part.size.contains(&0) {
            return Ok(());
        }
        let texels = self.texels(part.format, source.required_pixels()?, part.skip, part.size)?;
        self.edit_image(target, level, |gl, _, image| {
            gl.backend.update_image(image, part.offset, &texels);
            Ok(())
        })
    }
}

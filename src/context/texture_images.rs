//! The images of textures: defining, changing, copying and reading them.

use std::sync::Arc;

use bytemuck::Pod;

use super::Context;
use super::image::{Image, Source, layout};
use super::sharing::lock;
use super::texture_objects::TextureData;
use crate::backend::TextureImage;
use crate::error::{Error, Outcome, check_enum, check_operation, check_value, non_negative};
use crate::pixels::{PixelFormat, PixelType, Pixels};
use crate::state::*;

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

const TOO_LARGE: Error = Error::value("the image is larger than the largest texture");
/// The largest image, with all the faces of a cube map. Mesa has the same limit.
const MAX_BYTES: usize = 1 << 30;

fn check_not_proxy(target: ImageTarget) -> Outcome {
    check_enum(!target.is_proxy(), "a proxy has no texels")
}

fn check_pixel_format(format: PixelFormat, internal: InternalFormat) -> Outcome {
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
    fn new_level(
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
        check_value(texture != TextureTarget::CubeMap || size[0] == size[1], "the faces of a cube map are square")?;
        let is_flat = texture != TextureTarget::Texture3D;
        check_operation(is_flat || format.base() != BaseFormat::Depth, "a depth texture has one or two dimensions")?;
        let mut image = TextureLevel { size: [1; 3], border: border as usize, format: format.uncompressed() };
        for (inner, outer) in image.size.iter_mut().zip(size).take(texture.dimensions()) {
            *inner = non_negative(outer.saturating_sub(2 * border), "a side cannot be shorter than its two borders")?;
        }
        if image.size.iter().any(|side| *side > self.backend.limits.texture_size[texture as usize] >> level) {
            return Err(TOO_LARGE);
        }
        let texel_bytes = if format.bits() > 10 && format.base() != BaseFormat::Depth { 8 } else { 4 };
        if image.size.iter().product::<usize>() * texture.faces() * texel_bytes > MAX_BYTES {
            Err(Error::OUT_OF_MEMORY)
        } else {
            Ok(image)
        }
    }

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
                let fitting = new.map(Some).or_else(|error| {
                    if [TOO_LARGE, Error::OUT_OF_MEMORY].contains(&error) { Ok(None) } else { Err(error) }
                })?;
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
        let outcome = self.backend.define_image(image, new.format.storage(), new.size, texels);
        data.state.set_level(image.face, image.level, outcome.ok().map(|()| new));
        outcome
    }

    /// The part of `pixels` from `skip` on that has `size`, as the driver is to store it.
    fn texels<'a>(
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

    fn level_of(&self, target: ImageTarget, level: i32) -> Outcome<Option<TextureLevel>> {
        let level = self.level_index(target, level)?;
        Ok(match target.is_proxy() {
            true => self.textures.proxies[target.texture() as usize].level(0, level),
            false => lock(&self.bound_texture(target.texture()).data).state.level(target.face(), level),
        })
    }

    /// Checks that a part lies within an image and its border.
    fn part_of(&self, target: ImageTarget, level: i32, offset: [i32; 3], size: [usize; 3]) -> Outcome<Part> {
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

    fn read_texels(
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

/// The part of a new sub-image that is not border.
#[derive(Clone, Copy)]
struct Part {
    format: InternalFormat,
    /// Where it starts in the new pixels, and in the texture.
    skip: [usize; 3],
    offset: [usize; 3],
    size: [usize; 3],
}

fn copied_format(format: InternalFormat) -> PixelFormat {
    if format.base() == BaseFormat::Depth { PixelFormat::DepthComponent } else { PixelFormat::Rgba }
}

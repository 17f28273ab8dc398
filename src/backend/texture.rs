//! Texture images and parameters in the driver.

use glow::{HasContext, PixelPackData, PixelUnpackData};

use super::{Backend, TextureBindings, TextureHandle, driver};
use crate::error::Outcome;
use crate::pixels::Pixels;
use crate::shader::IMAGE_UNIT;
use crate::state::{Rectangle, TextureParameters, TextureTarget};

/// Textures are changed on a unit that no shader samples.
const EDIT_UNIT: usize = IMAGE_UNIT + 1;
pub(super) const TABLE_UNIT: usize = EDIT_UNIT + 1;

/// The texture bindings that the driver has now.
#[derive(Default)]
pub(super) struct Bindings {
    active_unit: Option<usize>,
    units: [Option<TextureHandle>; EDIT_UNIT + 1],
}

/// One face of one level of a texture.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TextureImage {
    pub texture: TextureHandle,
    pub face: usize,
    pub level: usize,
}

impl TextureImage {
    fn target(self) -> u32 {
        match self.texture.target {
            TextureTarget::CubeMap => glow::TEXTURE_CUBE_MAP_POSITIVE_X + self.face as u32,
            target => target.to_gl(),
        }
    }
}

/// The bytes of an image, which the driver reads or writes with no length to stop it.
fn checked<'a>(pixels: &'a Pixels) -> &'a [u8] {
    assert_eq!(pixels.data.len(), pixels.count() * pixels.kind.pixel_bytes(pixels.format));
    &pixels.data
}

pub(super) fn checked_mut<'a>(pixels: &'a mut Pixels) -> PixelPackData<'a> {
    checked(pixels);
    PixelPackData::Slice(Some(pixels.data.to_mut()))
}

impl Backend {
    fn bind_texture(&mut self, unit: usize, texture: TextureHandle) {
        if self.known().textures.units[unit].replace(texture) != Some(texture) {
            self.activate(unit);
            // SAFETY: the context is current, and the call takes no pointers.
            unsafe { self.gl.bind_texture(texture.target.to_gl(), Some(texture.name)) };
        }
    }

    pub(super) fn activate(&mut self, unit: usize) {
        if self.known().textures.active_unit.replace(unit) != Some(unit) {
            // SAFETY: the context is current, and the call takes no pointers.
            unsafe { self.gl.active_texture(glow::TEXTURE0 + unit as u32) };
        }
    }

    pub(super) fn bind_textures(&mut self, textures: &TextureBindings) {
        for (unit, texture) in textures.iter().enumerate() {
            if let Some(texture) = *texture {
                self.bind_texture(unit, texture);
            }
        }
    }

    /// Another context's changes to a texture show only once it is bound again.
    pub fn forget_texture_bindings(&mut self) {
        if let Some(known) = &mut self.known {
            known.textures = Bindings::default();
        }
    }

    pub(super) fn edit_texture(&mut self, texture: TextureHandle) {
        self.enter();
        self.bind_texture(EDIT_UNIT, texture);
        self.activate(EDIT_UNIT);
    }

    /// Gives an image new storage in the core format `storage`, with `pixels` of that size if there are any.
    pub fn define_image(
        &mut self,
        image: TextureImage,
        storage: u32,
        size: [usize; 3],
        pixels: Option<&Pixels>,
    ) -> Outcome {
        self.edit_texture(image.texture);
        assert!(pixels.is_none_or(|pixels| pixels.size == size));
        let is_depth = matches!(storage, glow::DEPTH_COMPONENT16..=glow::DEPTH_COMPONENT32 | glow::DEPTH24_STENCIL8);
        let unspecified = (if is_depth { glow::DEPTH_COMPONENT } else { glow::RGBA }, glow::UNSIGNED_BYTE);
        let (format, kind) = pixels.map_or(unspecified, |pixels| (pixels.format.to_gl(), pixels.kind.to_gl()));
        let data = PixelUnpackData::Slice(pixels.map(checked));
        let (target, level, storage) = (image.target(), image.level as i32, storage as i32);
        let [width, height, depth] = size.map(|side| side as i32);
        // SAFETY: the data is a tight image of this size, format and type, and the unpack state is tight.
        unsafe {
            match image.texture.target.dimensions() {
                1 => self.gl.tex_image_1d(target, level, storage, width, 0, format, kind, data),
                2 => self.gl.tex_image_2d(target, level, storage, width, height, 0, format, kind, data),
                _ => self.gl.tex_image_3d(target, level, storage, width, height, depth, 0, format, kind, data),
            }
        }
        driver::check_memory(&self.gl)
    }

    pub fn update_image(&mut self, image: TextureImage, offset: [usize; 3], pixels: &Pixels) {
        self.edit_texture(image.texture);
        let (target, level, format, kind) =
            (image.target(), image.level as i32, pixels.format.to_gl(), pixels.kind.to_gl());
        let ([x, y, z], [width, height, depth]) = (offset.map(|at| at as i32), pixels.size.map(|side| side as i32));
        let bytes = checked(pixels);
        let data = PixelUnpackData::Slice(Some(bytes));
        if bytes.is_empty() {
            return;
        }
        // SAFETY: the data is a tight image of this size, format and type, and the unpack state is tight.
        unsafe {
            match image.texture.target.dimensions() {
                1 => (self.extra.tex_sub_image_1d)(target, level, x, width, format, kind, bytes.as_ptr().cast()),
                2 => self.gl.tex_sub_image_2d(target, level, x, y, width, height, format, kind, data),
                _ => self.gl.tex_sub_image_3d(target, level, x, y, z, width, height, depth, format, kind, data),
            }
        }
    }

    /// Copies from the buffer that is read, with no trip through memory.
    pub fn copy_to_image(&mut self, image: TextureImage, offset: [usize; 3], [left, bottom, width, height]: Rectangle) {
        self.edit_texture(image.texture);
        let (target, level, [x, y, z]) = (image.target(), image.level as i32, offset.map(|at| at as i32));
        let copy_1d = self.extra.copy_tex_sub_image_1d;
        // SAFETY: the context is current, and these calls take no pointers.
        self.reading(|gl| unsafe {
            match image.texture.target.dimensions() {
                1 => copy_1d(target, level, x, left, bottom, width),
                2 => gl.copy_tex_sub_image_2d(target, level, x, y, left, bottom, width, height),
                _ => gl.copy_tex_sub_image_3d(target, level, x, y, z, left, bottom, width, height),
            }
        });
    }

    /// Reads a whole image, which must have the size of `pixels`.
    pub fn read_image(&mut self, image: TextureImage, pixels: &mut Pixels) {
        self.edit_texture(image.texture);
        let (target, level, format, kind) =
            (image.target(), image.level as i32, pixels.format.to_gl(), pixels.kind.to_gl());
        // SAFETY: the driver writes only after it has confirmed that its image has the size of the slice.
        unsafe {
            let sides = [glow::TEXTURE_WIDTH, glow::TEXTURE_HEIGHT, glow::TEXTURE_DEPTH];
            if sides.map(|side| self.gl.get_tex_level_parameter_i32(target, level, side) as usize) == pixels.size {
                self.gl.get_tex_image(target, level, format, kind, checked_mut(pixels));
            }
        }
    }

    pub fn generate_mipmaps(&mut self, texture: TextureHandle) {
        self.edit_texture(texture);
        self.known().may_lack_memory = true;
        // SAFETY: the context is current, and the call takes no pointers.
        unsafe { self.gl.generate_mipmap(texture.target.to_gl()) };
    }

    /// Both are in a core profile's terms.
    pub fn set_texture_parameters(&mut self, texture: TextureHandle, old: &TextureParameters, new: &TextureParameters) {
        self.edit_texture(texture);
        let integers = |parameters: &TextureParameters| {
            [
                (glow::TEXTURE_MIN_FILTER, parameters.min_filter.to_gl()),
                (glow::TEXTURE_MAG_FILTER, parameters.mag_filter.to_gl()),
                (glow::TEXTURE_WRAP_S, parameters.wrap[0].to_gl()),
                (glow::TEXTURE_WRAP_T, parameters.wrap[1].to_gl()),
                (glow::TEXTURE_WRAP_R, parameters.wrap[2].to_gl()),
                (glow::TEXTURE_BASE_LEVEL, parameters.base_level as u32),
                (glow::TEXTURE_MAX_LEVEL, parameters.max_level as u32),
                (
                    glow::TEXTURE_COMPARE_MODE,
                    if parameters.compare { glow::COMPARE_REF_TO_TEXTURE } else { glow::NONE },
                ),
                (glow::TEXTURE_COMPARE_FUNC, parameters.compare_func.to_gl()),
            ]
        };
        let floats = |parameters: &TextureParameters| {
            [
                (glow::TEXTURE_MIN_LOD, parameters.min_lod),
                (glow::TEXTURE_MAX_LOD, parameters.max_lod),
                (glow::TEXTURE_LOD_BIAS, parameters.lod_bias),
                (glow::TEXTURE_MAX_ANISOTROPY, parameters.max_anisotropy.min(self.limits.anisotropy)),
            ]
        };
        let target = texture.target.to_gl();
        // SAFETY: the context is current, and the border colour has its four floats.
        unsafe {
            changed(integers(old), integers(new))
                .for_each(|(name, value)| self.gl.tex_parameter_i32(target, name, value as i32));
            changed(floats(old), floats(new)).for_each(|(name, value)| self.gl.tex_parameter_f32(target, name, value));
            if old.border_color != new.border_color {
                self.gl.tex_parameter_f32_slice(target, glow::TEXTURE_BORDER_COLOR, new.border_color.as_ref());
            }
        }
    }
}

fn changed<T: PartialEq, const N: usize>(old: [T; N], new: [T; N]) -> impl Iterator<Item = T> {
    old.into_iter().zip(new).filter_map(|(old, new)| (old != new).then_some(new))
}

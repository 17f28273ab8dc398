//! Texture objects: their names, bindings and parameters.

use std::sync::atomic::Ordering;
use std::sync::{Arc, Mutex};

use super::Context;
use super::pipeline::Dirty;
use super::sharing::lock;
use super::statistics::BatchEnd;
use super::watch::Event;
use crate::backend::{self, Backend, TextureHandle};
use crate::error::{Outcome, check_enum, check_operation, check_value};
use crate::state::*;

pub(super) struct TextureObject {
    pub name: u32,
    pub target: TextureTarget,
    pub data: Mutex<TextureData>,
}

pub(super) struct TextureData {
    pub state: TextureState,
    /// Made with the first image.
    driver: Option<backend::Texture>,
    /// The driver's parameters, and what follows from `state`. Both are brought up to date after each edit.
    applied: TextureParameters,
    sampling: Option<Sampling>,
}

impl TextureObject {
    fn new(name: u32, target: TextureTarget) -> Arc<TextureObject> {
        let data = TextureData {
            state: TextureState::new(target),
            driver: None,
            applied: TextureState::new(target).parameters,
            sampling: None,
        };
        Arc::new(TextureObject { name, target, data: Mutex::new(data) })
    }
}

impl TextureData {
    pub fn handle(&self) -> Option<TextureHandle> {
        self.driver.as_ref().map(|texture| texture.handle)
    }

    /// Gives the driver's texture the parameters of `state`.
    pub fn synchronize(&mut self, backend: &mut Backend) {
        let parameters = self.state.core_parameters();
        if let Some(handle) = self.handle().filter(|_| parameters != self.applied) {
            backend.set_texture_parameters(handle, &self.applied, &parameters);
            self.applied = parameters;
        }
    }

    pub fn handle_or_new(&mut self, backend: &mut Backend, name: u32) -> Outcome<TextureHandle> {
        match self.handle() {
            Some(handle) => Ok(handle),
            None => {
                Ok(self.driver.insert(backend.create_texture(self.state.target, || format!("texture {name}"))?).handle)
            }
        }
    }
}

/// A texture for each target.
pub(super) type UnitBindings = [Arc<TextureObject>; TextureTarget::ALL.len()];

pub(super) struct Textures {
    /// The objects named 0, which no other context shares.
    pub defaults: UnitBindings,
    pub bound: [UnitBindings; MAX_TEXTURE_UNITS],
    pub proxies: [TextureState; TextureTarget::ALL.len()],
    /// The share group's count of edits, as far as this context has seen them.
    seen_edits: u64,
}

impl Default for Textures {
    fn default() -> Textures {
        let defaults = TextureTarget::ALL.map(|target| TextureObject::new(0, target));
        let bound = std::array::from_fn(|_| defaults.clone());
        Textures { defaults, bound, proxies: TextureTarget::ALL.map(TextureState::new), seen_edits: 0 }
    }
}

impl Context {
    /// Reserves names for textures.
    #[doc(alias = "glGenTextures")]
    pub fn gen_textures(&mut self, count: usize) -> Vec<u32> {
        self.immediately(|gl| lock(&gl.shared.textures).generate(count))
    }

    /// Deletes textures. Where one is bound, texture 0 takes its place.
    #[doc(alias = "glDeleteTextures")]
    pub fn delete_textures(&mut self, names: &[u32]) {
        self.immediately(|gl| {
            for name in names {
                let Some(texture) = lock(&gl.shared.textures).remove(*name) else { continue };
                let target = texture.target as usize;
                for unit in gl.textures.bound.iter_mut().filter(|unit| Arc::ptr_eq(&unit[target], &texture)) {
                    unit[target] = Arc::clone(&gl.textures.defaults[target]);
                }
            }
            gl.note_texture_edit();
            gl.flush_and_collect(BatchEnd::Deletion);
            Ok(())
        })
    }

    /// Whether a texture has this name. It has once it has been bound.
    #[doc(alias("glIsTexture", "glAreTexturesResident"))]
    pub fn is_texture(&mut self, name: u32) -> bool {
        self.immediately(|gl| Ok(lock(&gl.shared.textures).get(name).is_some()))
    }

    /// `glAreTexturesResident`: every texture is.
    #[doc(hidden)]
    pub fn are_textures_resident(&mut self, mut names: impl Iterator<Item = u32>) -> bool {
        self.immediately(|gl| {
            let textures = lock(&gl.shared.textures);
            let all_exist = names.all(|name| textures.is_reserved(name));
            check_value(all_exist, "one of the names is not that of a texture").map(|()| true)
        })
    }

    /// Makes a texture the active unit's for `target`, and creates it if the name is new.
    #[doc(alias = "glBindTexture")]
    #[inline]
    pub fn bind_texture(&mut self, target: TextureTarget, name: u32) {
        self.command(move |gl| {
            let unchanged = gl.bound_texture(target).name == name
                && gl.textures.seen_edits == gl.shared.texture_edits.load(Ordering::Relaxed);
            if unchanged { Ok(()) } else { gl.bind_other_texture(target, name) }
        });
    }

    #[inline(never)]
    fn bind_other_texture(&mut self, target: TextureTarget, name: u32) -> Outcome {
        let texture = if name == 0 {
            Arc::clone(&self.textures.defaults[target as usize])
        } else {
            lock(&self.shared.textures).get_or_insert(name, || TextureObject::new(name, target))?
        };
        check_operation(texture.target == target, "the texture was first bound to another target")?;
        self.textures.bound[self.settings.texturing.active_unit][target as usize] = texture;
        self.resolved.dirty |= Dirty::PIPELINE;
        if assign(&mut self.textures.seen_edits, self.shared.texture_edits.load(Ordering::Relaxed)) {
            self.backend.forget_texture_bindings();
        }
        Ok(())
    }

    #[inline]
    pub(super) fn bound_texture(&self, target: TextureTarget) -> &Arc<TextureObject> {
        &self.textures.bound[self.settings.texturing.active_unit][target as usize]
    }

    /// The texture that a unit applies. As in Mesa, an incomplete one gives way to a lesser enabled target.
    #[inline]
    pub(super) fn texture_in_use(&self, unit: usize) -> Option<(Sampling, TextureHandle)> {
        let enabled = self.settings.enables.texture_targets(unit);
        (0..TextureTarget::ALL.len()).rev().filter(|target| enabled >> target & 1 != 0).find_map(|target| {
            let data = lock(&self.textures.bound[unit][target].data);
            data.sampling.zip(data.handle())
        })
    }

    /// Changes a texture, after drawing whatever waits to be drawn with it.
    pub(super) fn edit_texture(
        &mut self,
        texture: &TextureObject,
        edit: impl FnOnce(&mut Context, &mut TextureData) -> Outcome,
    ) -> Outcome {
        let mut data = lock(&texture.data);
        if data.driver.is_some() && self.resolved.pipeline.textures.contains(&data.handle()) {
            self.flush_batch(BatchEnd::TextureEdit);
        }
        let base = data.state.base();
        let outcome = edit(self, &mut data);
        if data.state.base() != base {
            self.watch(Event::TextureImage(texture.name, texture.target));
        }
        data.synchronize(&mut self.backend);
        data.sampling = data.state.sampling();
        self.note_texture_edit();
        outcome
    }

    fn note_texture_edit(&mut self) {
        self.shared.texture_edits.fetch_add(1, Ordering::Relaxed);
        self.textures.seen_edits += 1;
        self.resolved.dirty |= Dirty::PIPELINE;
    }

    pub(super) fn set_texture_parameters(&mut self, texture: &TextureObject, parameters: TextureParameters) -> Outcome {
        if lock(&texture.data).state.parameters == parameters {
            return Ok(());
        }
        self.edit_texture(texture, |_, data| {
            data.state.parameters = parameters;
            Ok(())
        })
    }

    /// Sets one property of the bound texture.
    #[doc(alias("glTexParameter", "glTexParameteri", "glTexParameterf", "glTexParameterfv"))]
    pub fn tex_parameter(&mut self, target: TextureTarget, parameter: TexParameter) {
        self.command(move |gl| {
            let old = lock(&gl.bound_texture(target).data).state.parameters;
            let new = with_parameter(old, parameter, gl.backend.limits.anisotropy)?;
            check_enum(
                target != TextureTarget::Rectangle || new.suit_a_rectangle(),
                "a rectangle has no mipmaps and does not repeat",
            )?;
            if new == old { Ok(()) } else { gl.set_texture_parameters(&Arc::clone(gl.bound_texture(target)), new) }
        });
    }

    /// The parameters of the bound texture.
    #[doc(alias("glGetTexParameter", "glGetTexParameterfv"))]
    pub fn get_tex_parameters(&mut self, target: TextureTarget) -> Option<TextureParameters> {
        self.immediately(|gl| Ok(Some(lock(&gl.bound_texture(target).data).state.parameters)))
    }

    /// Sets the priorities of textures by name. Only queries see them.
    #[doc(hidden)]
    pub fn prioritize_textures(&mut self, priorities: Vec<(u32, f32)>) {
        self.command(move |gl| {
            let textures = lock(&gl.shared.textures);
            for (texture, priority) in
                priorities.iter().filter_map(|(name, priority)| Some((textures.get(*name)?, priority)))
            {
                lock(&texture.data).state.parameters.priority = unit_range(*priority);
            }
            Ok(())
        });
    }
}

fn with_parameter(
    mut parameters: TextureParameters,
    parameter: TexParameter,
    most_anisotropy: f32,
) -> Outcome<TextureParameters> {
    let level = |level: i32| check_value(level >= 0, "a level cannot be negative").map(|()| level);
    match parameter {
        TexParameter::MinFilter(filter) => parameters.min_filter = filter,
        TexParameter::MagFilter(filter) => {
            check_enum(!filter.uses_mipmaps(), "magnification uses no mipmaps: it is GL_NEAREST or GL_LINEAR")?;
            parameters.mag_filter = filter;
        }
        TexParameter::WrapS(wrap) => parameters.wrap[0] = wrap,
        TexParameter::WrapT(wrap) => parameters.wrap[1] = wrap,
        TexParameter::WrapR(wrap) => parameters.wrap[2] = wrap,
        TexParameter::BorderColor(color) => parameters.border_color = saturate(color.into()),
        TexParameter::Priority(priority) => parameters.priority = unit_range(priority),
        TexParameter::MinLod(lod) => parameters.min_lod = lod,
        TexParameter::MaxLod(lod) => parameters.max_lod = lod,
        TexParameter::BaseLevel(base) => parameters.base_level = level(base)?,
        TexParameter::MaxLevel(last) => parameters.max_level = level(last)?,
        TexParameter::LodBias(bias) => parameters.lod_bias = bias,
        TexParameter::DepthMode(mode) => parameters.depth_mode = mode,
        TexParameter::Compare(on) => parameters.compare = on,
        TexParameter::CompareFunc(test) => parameters.compare_func = test,
        TexParameter::GenerateMipmap(on) => parameters.generate_mipmap = on,
        TexParameter::MaxAnisotropy(degree) => {
            check_value(degree >= 1.0, "the anisotropy is at least 1")?;
            parameters.max_anisotropy = degree.min(most_anisotropy);
        }
    }
    Ok(parameters)
}

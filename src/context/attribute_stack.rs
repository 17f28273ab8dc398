//! The server and client attribute stacks.

use std::ops::Range;
use std::sync::Arc;

use super::Context;
use super::client_arrays::ClientState;
use super::pipeline::Dirty;
use super::sharing::lock;
use super::texture_objects::TextureObject;
use crate::codes;
use crate::error::{Error, ErrorCode, Outcome};
use crate::state::{AttributeGroups, FullVertex, Settings, TextureParameters, TextureTarget};

pub(super) const MAX_ATTRIB_STACK_DEPTH: usize = 16;

const FULL: Error = Error::new(ErrorCode::StackOverflow, "the attribute stack is full");
const EMPTY: Error = Error::new(ErrorCode::StackUnderflow, "no attributes were pushed");

pub(super) struct Saved {
    groups: AttributeGroups,
    settings: Settings,
    current: FullVertex,
    /// Empty unless the texture group is saved.
    textures: Vec<SavedTexture>,
}

/// Most units have the same default textures, so one entry serves a run of them.
struct SavedTexture {
    units: Range<usize>,
    texture: Arc<TextureObject>,
    parameters: TextureParameters,
}

#[derive(Default)]
pub(super) struct Stacks {
    pub server: Vec<Saved>,
    pub client: Vec<(u32, ClientState)>,
}

impl Context {
    /// Runs `body`, and then restores the state in `groups`.
    pub fn with_attributes<T>(&mut self, groups: AttributeGroups, body: impl FnOnce(&mut Context) -> T) -> T {
        self.push_attrib(groups);
        let result = body(self);
        self.pop_attrib();
        result
    }

    /// Saves groups of state. [`with_attributes`](Self::with_attributes) cannot forget to restore them.
    #[doc(alias = "glPushAttrib")]
    pub fn push_attrib(&mut self, groups: AttributeGroups) {
        self.command(move |gl| {
            if gl.stacks.server.len() >= MAX_ATTRIB_STACK_DEPTH {
                return Err(FULL);
            }
            gl.keep_tracked_colors();
            let saved = gl.save(groups);
            gl.stacks.server.push(saved);
            Ok(())
        });
    }

    fn save(&self, groups: AttributeGroups) -> Saved {
        let textures = if groups.contains(AttributeGroups::TEXTURE) { self.save_textures() } else { Vec::new() };
        Saved { groups, settings: self.settings.clone(), current: self.batch.vertices.current, textures }
    }

    fn save_textures(&self) -> Vec<SavedTexture> {
        let mut saved: Vec<SavedTexture> = Vec::with_capacity(2 * TextureTarget::ALL.len());
        for target in 0..TextureTarget::ALL.len() {
            for (unit, texture) in self.textures.bound.iter().map(|bindings| &bindings[target]).enumerate() {
                match saved.last_mut().filter(|last| Arc::ptr_eq(&last.texture, texture)) {
                    Some(last) => last.units.end = unit + 1,
                    None => {
                        let parameters = lock(&texture.data).state.parameters;
                        saved.push(SavedTexture { units: unit..unit + 1, texture: Arc::clone(texture), parameters });
                    }
                }
            }
        }
        saved
    }

    /// Restores the groups that were saved last.
    #[doc(alias = "glPopAttrib")]
    pub fn pop_attrib(&mut self) {
        self.command(|gl| {
            let saved = gl.stacks.server.pop().ok_or(EMPTY)?;
            gl.restore_settings(&saved);
            for SavedTexture { texture, parameters, .. } in &saved.textures {
                gl.set_texture_parameters(texture, *parameters)?;
            }
            gl.apply_buffer_choice()
        });
    }

    /// `glXCopyContext`. It does not call the driver, so the buffers that are drawn and read stay as they are.
    #[doc(hidden)]
    pub fn copy_attributes(&mut self, source: &Context, groups: AttributeGroups) {
        let buffers = (self.settings.color.draw_buffer, self.settings.pixel_mode.read_buffer);
        self.restore_settings(&source.save(groups));
        (self.settings.color.draw_buffer, self.settings.pixel_mode.read_buffer) = buffers;
    }

    fn restore_settings(&mut self, saved: &Saved) {
        self.keep_tracked_colors();
        let materials = self.settings.lighting.materials;
        self.settings.restore(&saved.settings, saved.groups);
        self.resolved.dirty |=
            if self.settings.lighting.materials == materials { Dirty::PIPELINE } else { Dirty::all() };
        if saved.groups.contains(AttributeGroups::CURRENT) {
            self.batch.vertices.restore(&saved.current);
        }
        for SavedTexture { units, texture, .. } in &saved.textures {
            let bindings = self.textures.bound[units.clone()].iter_mut().map(|unit| &mut unit[texture.target as usize]);
            for binding in bindings.filter(|binding| !Arc::ptr_eq(binding, texture)) {
                // A texture that was deleted meanwhile leaves texture 0 bound.
                let exists =
                    lock(&self.shared.textures).get(texture.name).is_some_and(|named| Arc::ptr_eq(named, texture));
                *binding = Arc::clone(if exists { texture } else { &self.textures.defaults[texture.target as usize] });
            }
        }
    }

    /// `glPushClientAttrib`, with its mask as it came.
    #[doc(hidden)]
    pub fn push_client_attrib(&mut self, mask: u32) {
        self.immediately(|gl| {
            if gl.stacks.client.len() >= MAX_ATTRIB_STACK_DEPTH {
                return Err(FULL);
            }
            gl.stacks.client.push((mask, gl.client.clone()));
            Ok(())
        })
    }

    #[doc(hidden)]
    pub fn pop_client_attrib(&mut self) {
        self.immediately(|gl| -> Outcome {
            let (mask, saved) = gl.stacks.client.pop().ok_or(EMPTY)?;
            if mask & codes::GL_CLIENT_PIXEL_STORE_BIT != 0 {
                (gl.client.pack, gl.client.unpack) = (saved.pack, saved.unpack);
            }
            if mask & codes::GL_CLIENT_VERTEX_ARRAY_BIT != 0 {
                gl.client = ClientState { pack: gl.client.pack, unpack: gl.client.unpack, ..saved };
            }
            Ok(())
        })
    }
}

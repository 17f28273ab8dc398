//! The table of objects in the driver: a buffer texture, which llvmpipe reads much faster than a uniform block.

use glam::Vec4;
use glow::HasContext;

use super::Backend;
use super::resource::{Garbage, Name};
use super::texture::TABLE_UNIT;
use crate::error::{Error, Outcome};
use crate::geometry::ObjectTable;

#[derive(Default)]
pub(super) struct TableTexture(Option<glow::Texture>);

impl TableTexture {
    pub fn discard(&mut self, garbage: &Garbage) {
        self.0.take().into_iter().for_each(|texture| garbage.add(Name::Texture(texture)));
    }
}

impl Backend {
    /// Returns the row at which the objects start.
    pub(super) fn upload_table(&mut self, objects: &ObjectTable) -> Outcome<i32> {
        let rows = bytemuck::cast_slice(objects.rows());
        let (buffer, offset) = self.streams.objects.write(&self.gl, rows, size_of::<Vec4>())?;
        if self.known().table != Some(buffer) {
            self.activate(TABLE_UNIT);
            // SAFETY: the context is current, and these calls take no pointers.
            unsafe {
                let texture = self.table.0.map_or_else(|| self.gl.create_texture(), Ok);
                self.table.0 = Some(texture.map_err(|_| Error::OUT_OF_MEMORY)?);
                self.gl.bind_texture(glow::TEXTURE_BUFFER, self.table.0);
                (self.extra.tex_buffer)(glow::TEXTURE_BUFFER, glow::RGBA32F, buffer.name.0.get());
            }
            self.known().table = Some(buffer);
        }
        Ok((offset / size_of::<Vec4>()) as i32)
    }
}

//! Buffers and textures that several contexts may share.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use glow::HasContext;

use super::{Backend, driver};
use crate::error::{Error, Outcome};
use crate::state::TextureTarget;

#[derive(Debug)]
pub(super) enum Name {
    Program(glow::Program),
    Buffer(glow::Buffer),
    Texture(glow::Texture),
}

/// Objects that were dropped, perhaps with no context current. Any context of the share group deletes them.
#[derive(Debug, Default)]
pub(crate) struct Garbage {
    names: Mutex<Vec<Name>>,
    waiting: AtomicBool,
}

impl Garbage {
    pub(super) fn add(&self, name: Name) {
        self.names.lock().unwrap_or_else(PoisonError::into_inner).push(name);
        self.waiting.store(true, Ordering::Release);
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        !self.waiting.load(Ordering::Acquire)
    }

    pub(super) fn collect(&self, gl: &glow::Context) {
        self.waiting.store(false, Ordering::Release);
        for name in self.names.lock().unwrap_or_else(PoisonError::into_inner).drain(..) {
            // SAFETY: a context of the share group is current, and nothing else owns the name.
            unsafe {
                match name {
                    Name::Program(program) => gl.delete_program(program),
                    Name::Buffer(buffer) => gl.delete_buffer(buffer),
                    Name::Texture(texture) => gl.delete_texture(texture),
                }
            }
        }
    }
}

/// Drivers reuse names, so caches of bindings also compare a number that is never reused.
fn next_serial() -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(0);
    NEXT.fetch_add(1, Ordering::Relaxed)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct BufferHandle {
    pub(super) name: glow::Buffer,
    serial: u64,
}

#[derive(Debug)]
pub(crate) struct Buffer {
    pub handle: BufferHandle,
    /// `None` once it is deleted.
    garbage: Option<Arc<Garbage>>,
}

impl Buffer {
    /// The new buffer is bound to `GL_COPY_WRITE_BUFFER`.
    pub(super) fn new(gl: &glow::Context, garbage: &Arc<Garbage>, purpose: &str) -> Outcome<Buffer> {
        // SAFETY: the context is current, and these calls take no pointers.
        let name = unsafe {
            let name = gl.create_buffer().map_err(|_| Error::OUT_OF_MEMORY)?;
            gl.bind_buffer(glow::COPY_WRITE_BUFFER, Some(name));
            name
        };
        driver::label(gl, glow::BUFFER, name.0, || purpose.to_owned());
        Ok(Buffer { handle: BufferHandle { name, serial: next_serial() }, garbage: Some(Arc::clone(garbage)) })
    }

    pub(super) fn delete(mut self, gl: &glow::Context) {
        self.garbage = None;
        // SAFETY: the context is current, and nothing else owns the name.
        unsafe { gl.delete_buffer(self.handle.name) };
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        if let Some(garbage) = &self.garbage {
            garbage.add(Name::Buffer(self.handle.name));
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct TextureHandle {
    pub(super) name: glow::Texture,
    pub(super) target: TextureTarget,
    serial: u64,
}

#[derive(Debug)]
pub(crate) struct Texture {
    pub handle: TextureHandle,
    garbage: Arc<Garbage>,
}

impl Drop for Texture {
    fn drop(&mut self) {
        self.garbage.add(Name::Texture(self.handle.name));
    }
}

impl Backend {
    /// A buffer that holds `parts`, one after another.
    pub fn create_buffer(&mut self, purpose: &str, parts: &[&[u8]]) -> Outcome<Buffer> {
        self.enter();
        let size =
            i32::try_from(parts.iter().map(|part| part.len()).sum::<usize>()).map_err(|_| Error::OUT_OF_MEMORY)?;
        let buffer = Buffer::new(&self.gl, &self.garbage, purpose)?;
        // SAFETY: the context is current, and the call takes no pointers.
        unsafe { self.gl.buffer_data_size(glow::COPY_WRITE_BUFFER, size, glow::STATIC_DRAW) };
        driver::check_memory(&self.gl)?;
        parts.iter().fold(0, |offset, part| {
            self.write_buffer(buffer.handle, offset, part);
            offset + part.len()
        });
        Ok(buffer)
    }

    pub fn write_buffer(&mut self, buffer: BufferHandle, offset: usize, bytes: &[u8]) {
        self.enter();
        // SAFETY: the context is current, and glow passes the slice with its length.
        unsafe {
            self.gl.bind_buffer(glow::COPY_WRITE_BUFFER, Some(buffer.name));
            self.gl.buffer_sub_data_u8_slice(glow::COPY_WRITE_BUFFER, offset as i32, bytes);
        }
    }

    pub fn create_texture(&mut self, target: TextureTarget, purpose: impl FnOnce() -> String) -> Outcome<Texture> {
        self.enter();
        // SAFETY: the context is current, and the call takes no pointers.
        let name = unsafe { self.gl.create_texture() }.map_err(|_| Error::OUT_OF_MEMORY)?;
        let handle = TextureHandle { name, target, serial: next_serial() };
        self.edit_texture(handle);
        driver::label(&self.gl, glow::TEXTURE, name.0, purpose);
        Ok(Texture { handle, garbage: Arc::clone(&self.garbage) })
    }
}

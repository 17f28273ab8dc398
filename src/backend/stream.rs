//! Buffers that take new data for every draw.

use std::sync::Arc;

use glow::HasContext;

use super::resource::{Buffer, Garbage};
use super::{BufferHandle, driver};
use crate::error::{Error, Outcome};
use crate::state::SLOTS;

/// Written from front to back, and given new storage when full, so that a write never waits for a draw.
pub(super) struct Ring {
    buffer: Buffer,
    usual_capacity: usize,
    capacity: usize,
    used: usize,
}

impl Ring {
    fn new(gl: &glow::Context, garbage: &Arc<Garbage>, purpose: &str, usual_capacity: usize) -> Outcome<Ring> {
        Ok(Ring { buffer: Buffer::new(gl, garbage, purpose)?, usual_capacity, capacity: 0, used: 0 })
    }

    pub fn handle(&self) -> BufferHandle {
        self.buffer.handle
    }

    /// Makes sure that the next `bytes` go in the same storage. The ring must be bound to `target`.
    pub fn reserve(&mut self, gl: &glow::Context, target: u32, bytes: usize) -> Outcome {
        if self.used + bytes <= self.capacity {
            return Ok(());
        }
        let capacity = bytes.max(self.usual_capacity);
        let size = i32::try_from(capacity).map_err(|_| Error::OUT_OF_MEMORY)?;
        (self.used, self.capacity) = (0, 0);
        // SAFETY: the context is current, and the call takes no pointers.
        unsafe { gl.buffer_data_size(target, size, glow::STREAM_DRAW) };
        if capacity > self.usual_capacity {
            driver::check_memory(gl)?;
        }
        self.capacity = capacity;
        Ok(())
    }

    /// Returns the offset, which is a multiple of `alignment`. The ring must be bound to `target`.
    pub fn write(&mut self, gl: &glow::Context, target: u32, bytes: &[u8], alignment: usize) -> Outcome<usize> {
        self.reserve(gl, target, bytes.len() + alignment)?;
        let offset = self.used.next_multiple_of(alignment);
        // SAFETY: the context is current, and glow passes the slice with its length.
        unsafe { gl.buffer_sub_data_u8_slice(target, offset as i32, bytes) };
        self.used = offset + bytes.len();
        Ok(offset)
    }
}

pub(super) struct Streams {
    pub vertices: Ring,
    pub indices: Ring,
    pub objects: Ring,
    /// For batches, by their stride. The first is for everything else, and is pointed anew as needed.
    pub vertex_arrays: [Option<glow::VertexArray>; SLOTS + 1],
}

impl Streams {
    pub fn new(gl: &glow::Context, garbage: &Arc<Garbage>) -> Outcome<Streams> {
        Ok(Streams {
            vertices: Ring::new(gl, garbage, "vertex stream", 2 << 20)?,
            indices: Ring::new(gl, garbage, "index stream", 1 << 20)?,
            objects: Ring::new(gl, garbage, "object table", 1 << 19)?,
            vertex_arrays: Default::default(),
        })
    }

    pub fn delete(&mut self, gl: &glow::Context) {
        for array in self.vertex_arrays.iter_mut().filter_map(Option::take) {
            // SAFETY: the context is current, and nothing else owns the name.
            unsafe { gl.delete_vertex_array(array) };
        }
    }
}

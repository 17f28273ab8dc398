//! Buffers that take new data for every draw.

use std::sync::Arc;

use glow::HasContext;

use super::resource::{Buffer, Garbage};
use super::{BufferHandle, driver};
use crate::error::{Error, Outcome};
use crate::state::SLOTS;

/// Two halves that are written in turn, so that a write never waits for a draw.
///
/// A half is used again if the driver has finished with it, and only otherwise is the storage replaced:
/// new storage costs a page fault for every page, which is more than the copy.
pub(super) struct Ring {
    buffer: Buffer,
    usual_half: usize,
    /// The size of each half now. It is 0 while there is no storage.
    half: usize,
    used: usize,
    /// The end of the half that is being written.
    end: usize,
    /// Follows the last draw from the other half.
    fence: Option<glow::Fence>,
}

impl Ring {
    fn new(gl: &glow::Context, garbage: &Arc<Garbage>, purpose: &str, usual_half: usize) -> Outcome<Ring> {
        Ok(Ring { buffer: Buffer::new(gl, garbage, purpose)?, usual_half, half: 0, used: 0, end: 0, fence: None })
    }

    pub fn handle(&self) -> BufferHandle {
        self.buffer.handle
    }

    /// Makes sure that the next `bytes` go in the same half. The ring must be bound to `target`, and all that
    /// was written before must have been drawn.
    pub fn reserve(&mut self, gl: &glow::Context, target: u32, bytes: usize) -> Outcome {
        if self.used + bytes <= self.end {
            return Ok(());
        }
        if self.other_half_is_free(gl) && bytes <= self.half {
            self.used = self.end % (2 * self.half);
            self.end = self.used + self.half;
            // SAFETY: the context is current, and the call takes no pointers.
            let fence = unsafe { gl.fence_sync(glow::SYNC_GPU_COMMANDS_COMPLETE, 0) };
            self.fence = Some(fence.map_err(|_| Error::OUT_OF_MEMORY)?);
            return Ok(());
        }
        let half = bytes.max(self.usual_half);
        let size = i32::try_from(2 * half).map_err(|_| Error::OUT_OF_MEMORY)?;
        (self.used, self.end, self.half) = (0, 0, 0);
        // SAFETY: the context is current, and the call takes no pointers.
        unsafe { gl.buffer_data_size(target, size, glow::STREAM_DRAW) };
        if half > self.usual_half {
            driver::check_memory(gl)?;
        }
        (self.end, self.half) = (half, half);
        Ok(())
    }

    /// It never waits, and it uses the fence up.
    fn other_half_is_free(&mut self, gl: &glow::Context) -> bool {
        // SAFETY: the context is current, and nothing else owns the fence.
        self.fence.take().is_none_or(|fence| unsafe {
            let status = gl.client_wait_sync(fence, 0, 0);
            gl.delete_sync(fence);
            matches!(status, glow::ALREADY_SIGNALED | glow::CONDITION_SATISFIED)
        })
    }

    /// Returns the offset, which is a multiple of `alignment`. The ring must be bound to `target`.
    pub fn write(&mut self, gl: &glow::Context, target: u32, bytes: &[u8], alignment: usize) -> Outcome<usize> {
        self.reserve(gl, target, bytes.len() + alignment)?;
        let offset = self.used.next_multiple_of(alignment);
        self.used = offset + bytes.len();
        if bytes.is_empty() {
            return Ok(offset);
        }
        let access = glow::MAP_WRITE_BIT | glow::MAP_UNSYNCHRONIZED_BIT;
        // SAFETY: the mapping has the slice's length, and no draw reads this part of the buffer.
        unsafe {
            let mapped = gl.map_buffer_range(target, offset as i32, bytes.len() as i32, access);
            if mapped.is_null() {
                return Err(Error::OUT_OF_MEMORY);
            }
            mapped.copy_from_nonoverlapping(bytes.as_ptr(), bytes.len());
            gl.unmap_buffer(target);
        }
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
        // Asking deletes the fence.
        for ring in [&mut self.vertices, &mut self.indices, &mut self.objects] {
            ring.other_half_is_free(gl);
        }
        for array in self.vertex_arrays.iter_mut().filter_map(Option::take) {
            // SAFETY: the context is current, and nothing else owns the name.
            unsafe { gl.delete_vertex_array(array) };
        }
    }
}

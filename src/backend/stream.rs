//! Buffers that take new data for every draw.

use std::ptr::NonNull;
use std::sync::Arc;

use glow::HasContext;

use super::resource::{Buffer, Garbage};
use super::{BufferHandle, driver};
use crate::error::{Error, Outcome};

/// Nothing is drawn through this binding, so the rings can use it freely.
const TARGET: u32 = glow::COPY_WRITE_BUFFER;
const LASTING_ACCESS: u32 = glow::MAP_WRITE_BIT | glow::MAP_PERSISTENT_BIT | glow::MAP_COHERENT_BIT;
/// Storage costs a page fault for every page, so a ring starts small and a short program starts sooner.
const FIRST_HALF: usize = 1 << 16;
/// A ring that has changed halves this often within a frame is worth doubling at once.
const TURNS_BEFORE_GROWTH: u32 = 2;

/// Two halves that are written in turn, so that a write never waits for a draw.
///
/// A half is used again if the driver has finished with it, and only otherwise is the storage replaced. Halves
/// change between frames where they can, since the fence that comes with a change makes the driver flush.
pub(super) struct Ring {
    purpose: &'static str,
    garbage: Arc<Garbage>,
    /// Whether the driver lets a buffer stay mapped while it is drawn from.
    maps_for_good: bool,
    /// The size of a half that growth stops at. Only a single larger write goes beyond it.
    usual_half: usize,
    /// The size of a half in the next storage.
    next_half: usize,
    bytes_in_frame: usize,
    storage: Option<Storage>,
}

struct Storage {
    buffer: Buffer,
    mapping: Option<NonNull<u8>>,
    half: usize,
    used: usize,
    /// The end of the half that is being written.
    end: usize,
    turns: u32,
    /// Follows the last draw from the other half.
    fence: Option<glow::Fence>,
}

impl Ring {
    fn new(gl: &glow::Context, garbage: &Arc<Garbage>, purpose: &'static str, usual_half: usize) -> Ring {
        // A debugger cannot see writes to a lasting mapping.
        let maps_for_good = gl.supported_extensions().contains("GL_ARB_buffer_storage") && !driver::has_debugger(gl);
        Ring {
            purpose,
            garbage: Arc::clone(garbage),
            maps_for_good,
            usual_half,
            next_half: FIRST_HALF,
            bytes_in_frame: 0,
            storage: None,
        }
    }

    /// Makes sure that the next `bytes` go in one half of one buffer. All that was written before must have been drawn.
    #[inline]
    pub fn reserve(&mut self, gl: &glow::Context, bytes: usize) -> Outcome {
        match &self.storage {
            Some(storage) if storage.used + bytes <= storage.end => Ok(()),
            _ => self.make_room(gl, bytes),
        }
    }

    #[cold]
    fn make_room(&mut self, gl: &glow::Context, bytes: usize) -> Outcome {
        if let Some(storage) = &mut self.storage {
            let should_grow = storage.half < self.usual_half && storage.turns >= TURNS_BEFORE_GROWTH;
            if bytes <= storage.half && !should_grow && storage.other_half_is_free(gl) {
                return storage.turn(gl);
            }
            self.next_half = self.usual_half.min(2 * storage.half);
        }
        self.release(gl);
        self.storage = Some(self.allocate(gl, self.next_half.max(bytes))?);
        Ok(())
    }

    /// Makes room for another frame like the last, as far as that is cheap.
    fn end_frame(&mut self, gl: &glow::Context) {
        let needed = std::mem::take(&mut self.bytes_in_frame);
        let Some(storage) = &mut self.storage else { return };
        let wanted_half = self.usual_half.min(needed.saturating_mul(2));
        if storage.half < wanted_half / 2 || storage.half > self.usual_half.max(needed.saturating_mul(4)) {
            self.next_half = wanted_half.max(FIRST_HALF);
            return self.release(gl);
        }
        if storage.used + needed > storage.end && storage.other_half_is_free(gl) {
            // A failure leaves the half as it was.
            let _ = storage.turn(gl);
        }
        storage.turns = 0;
    }

    fn allocate(&self, gl: &glow::Context, half: usize) -> Outcome<Storage> {
        let size = half.checked_mul(2).and_then(|size| i32::try_from(size).ok()).ok_or(Error::OUT_OF_MEMORY)?;
        let buffer = Buffer::new(gl, &self.garbage, self.purpose)?;
        // SAFETY: the context is current, the new buffer is bound, and these calls take no pointers.
        let mapping = unsafe {
            if self.maps_for_good {
                gl.buffer_storage(TARGET, size, None, LASTING_ACCESS);
                driver::check_memory(gl)?;
                Some(NonNull::new(gl.map_buffer_range(TARGET, 0, size, LASTING_ACCESS)).ok_or(Error::OUT_OF_MEMORY)?)
            } else {
                gl.buffer_data_size(TARGET, size, glow::STREAM_DRAW);
                driver::check_memory(gl)?;
                None
            }
        };
        Ok(Storage { buffer, mapping, half, used: 0, end: half, turns: 0, fence: None })
    }

    /// Deletes the storage now, so that a long frame cannot pile up old ones.
    fn release(&mut self, gl: &glow::Context) {
        if let Some(Storage { buffer, fence, .. }) = self.storage.take() {
            // SAFETY: the context is current, and nothing else owns the fence.
            fence.into_iter().for_each(|fence| unsafe { gl.delete_sync(fence) });
            buffer.delete(gl);
        }
    }

    /// Returns where the bytes are now, at a multiple of `alignment`.
    #[inline]
    pub fn write(&mut self, gl: &glow::Context, bytes: &[u8], alignment: usize) -> Outcome<(BufferHandle, usize)> {
        self.reserve(gl, bytes.len() + alignment)?;
        let storage = self.storage.as_mut().ok_or(Error::OUT_OF_MEMORY)?;
        let offset = storage.used.next_multiple_of(alignment);
        self.bytes_in_frame += offset + bytes.len() - storage.used;
        storage.used = offset + bytes.len();
        // SAFETY: `reserve` has put this range inside the buffer, in a part that no draw reads.
        unsafe { storage.copy(gl, offset, bytes)? };
        Ok((storage.buffer.handle, offset))
    }
}

impl Storage {
    /// It never waits.
    fn other_half_is_free(&self, gl: &glow::Context) -> bool {
        // SAFETY: the context is current, and the fence is ours.
        let status = self.fence.map(|fence| unsafe { gl.client_wait_sync(fence, 0, 0) });
        matches!(status, None | Some(glow::ALREADY_SIGNALED | glow::CONDITION_SATISFIED))
    }

    fn turn(&mut self, gl: &glow::Context) -> Outcome {
        // SAFETY: the context is current, and nothing else owns the old fence.
        unsafe {
            let fence = gl.fence_sync(glow::SYNC_GPU_COMMANDS_COMPLETE, 0).map_err(|_| Error::OUT_OF_MEMORY)?;
            self.fence.replace(fence).into_iter().for_each(|old| gl.delete_sync(old));
        }
        self.used = self.end % (2 * self.half);
        self.end = self.used + self.half;
        self.turns = self.turns.saturating_add(1);
        Ok(())
    }

    /// # Safety
    /// The bytes must fit in the buffer at `offset`, and no pending draw may read that part.
    #[inline]
    unsafe fn copy(&self, gl: &glow::Context, offset: usize, bytes: &[u8]) -> Outcome {
        // SAFETY: each mapping covers the range, which the caller vouches for.
        unsafe {
            if let Some(mapping) = self.mapping {
                mapping.as_ptr().add(offset).copy_from_nonoverlapping(bytes.as_ptr(), bytes.len());
            } else if !bytes.is_empty() {
                gl.bind_buffer(TARGET, Some(self.buffer.handle.name));
                let access = glow::MAP_WRITE_BIT | glow::MAP_UNSYNCHRONIZED_BIT;
                let mapped = gl.map_buffer_range(TARGET, offset as i32, bytes.len() as i32, access);
                let mapped = NonNull::new(mapped).ok_or(Error::OUT_OF_MEMORY)?;
                mapped.as_ptr().copy_from_nonoverlapping(bytes.as_ptr(), bytes.len());
                gl.unmap_buffer(TARGET);
            }
        }
        Ok(())
    }
}

pub(super) struct Streams {
    pub vertices: Ring,
    pub indices: Ring,
    pub objects: Ring,
}

impl Streams {
    pub fn new(gl: &glow::Context, garbage: &Arc<Garbage>) -> Streams {
        Streams {
            vertices: Ring::new(gl, garbage, "vertex stream", 2 << 20),
            indices: Ring::new(gl, garbage, "index stream", 1 << 20),
            // Both halves are one buffer texture, of which every driver holds 65,536 rows.
            objects: Ring::new(gl, garbage, "object table", 1 << 19),
        }
    }

    fn rings(&mut self) -> [&mut Ring; 3] {
        [&mut self.vertices, &mut self.indices, &mut self.objects]
    }

    pub fn end_frame(&mut self, gl: &glow::Context) {
        self.rings().into_iter().for_each(|ring| ring.end_frame(gl));
    }

    pub fn release(&mut self, gl: &glow::Context) {
        self.rings().into_iter().for_each(|ring| ring.release(gl));
    }
}

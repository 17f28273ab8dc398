//! Buffer objects.
//!
//! The bytes live in the program's memory, where they are mapped, checked against indices and read by small
//! draws. The driver gets a copy only when a large draw needs it.

use std::ops::{Range, RangeInclusive};
use std::sync::atomic::Ordering;
use std::sync::{Arc, Mutex};

use bytemuck::{NoUninit, Pod};
use rustc_hash::FxHashMap;

use super::Context;
use super::memory::keep_room;
use super::sharing::lock;
use super::statistics::BatchEnd;
use crate::backend::{self, Backend, BufferHandle};
use crate::error::{Error, Outcome, check_operation, check_value, collected, filled};
use crate::geometry::{Elements, ScalarType};
use crate::state::gl_enum;

/// The size must fit the `GLint` that reports it.
const MAX_BUFFER_SIZE: usize = i32::MAX as usize;
const MAX_REMEMBERED_BOUNDS: usize = 4096;

gl_enum! {
    /// The two places where a buffer can be bound.
    BufferTarget {
        Array = GL_ARRAY_BUFFER,
        ElementArray = GL_ELEMENT_ARRAY_BUFFER,
    }
}

gl_enum! {
    /// How a program expects to use a buffer. It is only a hint.
    BufferUsage {
        StreamDraw = GL_STREAM_DRAW,
        StreamRead = GL_STREAM_READ,
        StreamCopy = GL_STREAM_COPY,
        StaticDraw = GL_STATIC_DRAW,
        StaticRead = GL_STATIC_READ,
        StaticCopy = GL_STATIC_COPY,
        DynamicDraw = GL_DYNAMIC_DRAW,
        DynamicRead = GL_DYNAMIC_READ,
        DynamicCopy = GL_DYNAMIC_COPY,
    }
}

gl_enum! {
    /// What a program does with a mapped buffer.
    BufferAccess {
        ReadOnly = GL_READ_ONLY,
        WriteOnly = GL_WRITE_ONLY,
        ReadWrite = GL_READ_WRITE,
    }
}

/// The state of a buffer object.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BufferInfo {
    /// `GL_BUFFER_SIZE`, in bytes
    pub size: usize,
    /// `GL_BUFFER_USAGE`
    pub usage: BufferUsage,
    /// `GL_BUFFER_ACCESS`
    #[doc(hidden)]
    pub access: BufferAccess,
    /// `GL_BUFFER_MAP_POINTER` as an exposed address, while `GL_BUFFER_MAPPED` is true
    #[doc(hidden)]
    pub mapped: Option<usize>,
}

/// A draw holds these for its length, so that it needs no lock.
pub(super) type Contents = Arc<Vec<u8>>;

pub(super) struct BufferObject {
    pub name: u32,
    data: Mutex<BufferData>,
}

struct BufferData {
    info: BufferInfo,
    bytes: Contents,
    driver: Option<backend::Buffer>,
    /// What the driver's copy lacks.
    stale: Range<usize>,
    /// The lowest and highest of the indices at an offset, by their count and type.
    bounds: FxHashMap<(usize, u32, ScalarType), RangeInclusive<u32>>,
}

impl BufferData {
    fn new(bytes: Vec<u8>, usage: BufferUsage) -> BufferData {
        let info = BufferInfo { size: bytes.len(), usage, access: BufferAccess::ReadWrite, mapped: None };
        BufferData { info, bytes: Arc::new(bytes), driver: None, stale: 0..0, bounds: FxHashMap::default() }
    }

    fn check_unmapped(&self) -> Outcome {
        check_operation(self.info.mapped.is_none(), "the buffer is mapped")
    }

    fn range(&self, offset: usize, length: usize) -> Outcome<Range<usize>> {
        self.check_unmapped()?;
        check_value(
            offset <= self.info.size && length <= self.info.size - offset,
            "the range reaches outside the buffer",
        )?;
        Ok(offset..offset + length)
    }

    fn edit(&mut self, range: Range<usize>) -> &mut [u8] {
        let Range { start, end } = if self.stale.is_empty() { range.clone() } else { self.stale.clone() };
        self.stale = start.min(range.start)..end.max(range.end);
        self.bounds.clear();
        &mut Arc::make_mut(&mut self.bytes)[range]
    }
}

impl BufferObject {
    pub fn contents(&self) -> Outcome<Contents> {
        let data = lock(&self.data);
        data.check_unmapped().map(|()| Arc::clone(&data.bytes))
    }

    /// The bounds of `elements`, which lie at `offset` in this buffer.
    pub fn index_bounds(&self, offset: usize, elements: &Elements) -> RangeInclusive<u32> {
        let Elements::Indexed { kind, .. } = *elements else { return elements.bounds() };
        let known = &mut lock(&self.data).bounds;
        if known.len() >= MAX_REMEMBERED_BOUNDS {
            known.clear();
        }
        known.entry((offset, elements.count(), kind)).or_insert_with(|| elements.bounds()).clone()
    }

    /// The driver's copy, brought up to date.
    pub fn uploaded(&self, backend: &mut Backend) -> Outcome<BufferHandle> {
        let data = &mut *lock(&self.data);
        let stale = std::mem::take(&mut data.stale);
        let Some(driver) = &data.driver else {
            return Ok(data
                .driver
                .insert(backend.create_buffer(&format!("buffer {}", self.name), &[&data.bytes])?)
                .handle);
        };
        if !stale.is_empty() {
            backend.write_buffer(driver.handle, stale.start, &data.bytes[stale]);
        }
        Ok(driver.handle)
    }
}

impl Context {
    /// Reserves names for buffers.
    #[doc(alias = "glGenBuffers")]
    pub fn gen_buffers(&mut self, count: usize) -> Vec<u32> {
        self.immediately(|gl| lock(&gl.shared.buffers).generate(count))
    }

    /// Deletes buffers, and unbinds them.
    #[doc(alias = "glDeleteBuffers")]
    pub fn delete_buffers(&mut self, names: &[u32]) {
        self.immediately(|gl| {
            for name in names {
                let Some(deleted) = lock(&gl.shared.buffers).remove(*name) else { continue };
                lock(&deleted.data).info.mapped = None;
                let is_deleted = |buffer: &mut Arc<BufferObject>| Arc::ptr_eq(buffer, &deleted);
                gl.client.buffers.iter_mut().for_each(|binding| drop(binding.take_if(is_deleted)));
                for pointer in &mut gl.client.pointers {
                    // Its offset must not be taken for an address.
                    pointer.buffer.take_if(is_deleted).inspect(|_| pointer.address = 0);
                }
            }
            gl.flush_and_collect(BatchEnd::Deletion);
            Ok(())
        })
    }

    /// Whether a buffer has this name. It has once it has been bound.
    #[doc(alias = "glIsBuffer")]
    pub fn is_buffer(&mut self, name: u32) -> bool {
        self.immediately(|gl| Ok(lock(&gl.shared.buffers).get(name).is_some()))
    }

    /// Chooses the buffer that the other buffer calls refer to, and creates it if the name is new. 0 unbinds.
    #[doc(alias = "glBindBuffer")]
    pub fn bind_buffer(&mut self, target: BufferTarget, name: u32) {
        self.immediately(|gl| {
            let new = || {
                Arc::new(BufferObject { name, data: Mutex::new(BufferData::new(Vec::new(), BufferUsage::StaticDraw)) })
            };
            let buffer = (name != 0).then(|| lock(&gl.shared.buffers).get_or_insert(name, new));
            gl.client.buffers[target as usize] = buffer.transpose()?;
            Ok(())
        })
    }

    fn with_buffer<T: Default>(&mut self, target: BufferTarget, run: impl FnOnce(&mut BufferData) -> Outcome<T>) -> T {
        self.immediately(|gl| {
            let buffer = gl.client.buffers[target as usize]
                .as_ref()
                .ok_or(Error::operation("no buffer is bound to that target"))?;
            gl.shared.buffer_edits.fetch_add(1, Ordering::Relaxed);
            run(&mut lock(&buffer.data))
        })
    }

    /// Gives the bound buffer a copy of `data` as its contents.
    #[doc(alias = "glBufferData")]
    pub fn buffer_data(&mut self, target: BufferTarget, data: &[impl NoUninit], usage: BufferUsage) {
        let bytes: &[u8] = bytemuck::cast_slice(data);
        self.replace_contents(target, bytes.len(), Some(bytes), usage);
    }

    /// Gives the bound buffer `size` bytes that are yet to be written.
    #[doc(alias = "glBufferData")]
    pub fn buffer_data_uninitialized(&mut self, target: BufferTarget, size: usize, usage: BufferUsage) {
        self.replace_contents(target, size, None, usage);
    }

    fn replace_contents(&mut self, target: BufferTarget, size: usize, bytes: Option<&[u8]>, usage: BufferUsage) {
        self.with_buffer(target, |data| {
            if size > MAX_BUFFER_SIZE {
                return Err(Error::OUT_OF_MEMORY);
            }
            // Programs that stream vertices do this in every frame, with the same size.
            if size == data.info.size {
                data.info = BufferInfo { size, usage, access: BufferAccess::ReadWrite, mapped: None };
                bytes.inspect(|bytes| data.edit(0..size).copy_from_slice(bytes));
            } else {
                keep_room(size)?;
                *data = BufferData::new(
                    bytes.map_or_else(|| filled(0, size), |bytes| collected(bytes.iter().copied()))?,
                    usage,
                );
            }
            Ok(())
        })
    }

    /// Replaces part of the bound buffer, from `offset` bytes on.
    #[doc(alias = "glBufferSubData")]
    pub fn buffer_sub_data(&mut self, target: BufferTarget, offset: usize, data: &[impl NoUninit]) {
        let bytes: &[u8] = bytemuck::cast_slice(data);
        self.with_buffer(target, |data| {
            data.range(offset, bytes.len()).map(|range| data.edit(range).copy_from_slice(bytes))
        })
    }

    /// Reads part of the bound buffer, from `offset` bytes on.
    #[doc(alias = "glGetBufferSubData")]
    pub fn get_buffer_sub_data(&mut self, target: BufferTarget, offset: usize, data: &mut [impl Pod]) {
        let bytes: &mut [u8] = bytemuck::cast_slice_mut(data);
        self.with_buffer(target, |data| {
            data.range(offset, bytes.len()).map(|range| bytes.copy_from_slice(&data.bytes[range]))
        })
    }

    /// Lends the bound buffer's bytes to `edit`.
    #[doc(alias("glMapBuffer", "glUnmapBuffer"))]
    pub fn with_mapped_buffer<T>(&mut self, target: BufferTarget, edit: impl FnOnce(&mut [u8]) -> T) -> Option<T> {
        self.with_buffer(target, |data| data.range(0, data.info.size).map(|all| Some(edit(data.edit(all)))))
    }

    /// `glMapBuffer`: an exposed address that is valid until the buffer is unmapped, redefined or deleted.
    #[doc(hidden)]
    pub fn map_buffer(&mut self, target: BufferTarget, access: BufferAccess) -> Option<usize> {
        self.with_buffer(target, |data| {
            let all = data.range(0, data.info.size)?;
            check_operation(!all.is_empty(), "the buffer has no bytes: glBufferData must come first")?;
            data.info.mapped = Some(data.edit(all).as_mut_ptr().expose_provenance());
            data.info.access = access;
            Ok(data.info.mapped)
        })
    }

    #[doc(hidden)]
    pub fn unmap_buffer(&mut self, target: BufferTarget) -> bool {
        self.with_buffer(target, |data| {
            data.info.mapped.take().map(|_| true).ok_or(Error::operation("the buffer is not mapped"))
        })
    }

    /// The state of the bound buffer.
    #[doc(alias("glGetBufferParameteriv", "glGetBufferPointerv"))]
    pub fn get_buffer_info(&mut self, target: BufferTarget) -> Option<BufferInfo> {
        self.with_buffer(target, |data| Ok(Some(data.info)))
    }
}

//! The named objects that contexts can share: display lists, textures and buffers.

use std::sync::atomic::AtomicU64;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::buffer_objects::BufferObject;
use super::lists::List;
use super::names::Names;
use super::texture_objects::TextureObject;
use crate::backend::Garbage;

/// The objects of one or more contexts, on any threads.
#[derive(Clone, Default)]
pub struct ShareGroup(Arc<Shared>);

#[derive(Default)]
pub struct Shared {
    pub(super) lists: Mutex<Names<List>>,
    pub(super) textures: Mutex<Names<Arc<TextureObject>>>,
    pub(super) buffers: Mutex<Names<Arc<BufferObject>>>,
    pub(super) garbage: Arc<Garbage>,
    /// Counts changes to textures, so that binding the same one again is free unless another context made one.
    pub(super) texture_edits: AtomicU64,
    /// Counts all that might change a buffer object.
    pub(super) buffer_edits: AtomicU64,
}

impl std::ops::Deref for ShareGroup {
    type Target = Shared;

    #[inline]
    fn deref(&self) -> &Shared {
        &self.0
    }
}

/// A panic on another thread leaves these tables whole, so it is no reason to stop.
#[inline]
pub(super) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

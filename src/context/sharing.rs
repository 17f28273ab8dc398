//! The named objects that contexts can share: display lists, textures and buffers.

use std::sync::atomic::AtomicU64;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rustc_hash::FxHashMap;

use super::buffer_objects::BufferObject;
use super::lists::List;
use super::memory::keep_room;
use super::texture_objects::TextureObject;
use crate::backend::Garbage;
use crate::error::{Error, Outcome, collected, reserved};

/// The most names that one call can reserve.
const MAX_BLOCK: usize = 1 << 22;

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

/// Objects by name. A name can be reserved before it has an object.
pub(super) struct Names<T> {
    entries: FxHashMap<u32, Option<T>>,
    highest: u32,
}

impl<T> Default for Names<T> {
    fn default() -> Names<T> {
        Names { entries: FxHashMap::default(), highest: 0 }
    }
}

impl<T> Names<T> {
    #[inline]
    pub fn get(&self, name: u32) -> Option<&T> {
        self.entries.get(&name)?.as_ref()
    }

    pub fn is_reserved(&self, name: u32) -> bool {
        self.entries.contains_key(&name)
    }

    pub fn insert(&mut self, name: u32, object: T) -> Outcome {
        keep_room(0)?;
        self.entries.try_reserve(1)?;
        self.entries.insert(name, Some(object));
        self.highest = self.highest.max(name);
        Ok(())
    }

    #[inline]
    pub fn get_or_insert(&mut self, name: u32, new: impl FnOnce() -> T) -> Outcome<T>
    where
        T: Clone,
    {
        if let Some(object) = self.get(name) {
            return Ok(object.clone());
        }
        let object = new();
        self.insert(name, object.clone()).map(|()| object)
    }

    pub fn remove(&mut self, name: u32) -> Option<T> {
        self.entries.remove(&name)?
    }

    /// Reserves consecutive names and returns the first, or 0 when `count` is.
    pub fn reserve_block(&mut self, count: usize) -> Outcome<u32> {
        if count == 0 {
            return Ok(0);
        }
        let count = u32::try_from(count).ok().filter(|_| count <= MAX_BLOCK).ok_or(Error::OUT_OF_MEMORY)?;
        let before = if self.highest.checked_add(count).is_some() { self.highest } else { self.start_of_gap(count)? };
        keep_room(count as usize * size_of::<(u32, Option<T>)>())?;
        self.entries.try_reserve(count as usize)?;
        self.entries.extend((before + 1..=before + count).map(|name| (name, None)));
        self.highest = self.highest.max(before + count);
        Ok(before + 1)
    }

    pub fn generate(&mut self, count: usize) -> Outcome<Vec<u32>> {
        let first = self.reserve_block(count)?;
        collected((0..count as u32).map(|offset| first + offset))
    }

    /// A name that at least `count` free ones follow.
    fn start_of_gap(&self, count: u32) -> Outcome<u32> {
        let mut used = reserved(self.entries.len() + 2)?;
        used.extend(self.entries.keys().copied().chain([0, u32::MAX]));
        used.sort_unstable();
        used.windows(2).find(|pair| pair[1] - pair[0] > count).map(|pair| pair[0]).ok_or(Error::OUT_OF_MEMORY)
    }

    pub fn remove_block(&mut self, first: u32, count: usize) {
        if count > self.entries.len() {
            self.entries.retain(|name, _| name.checked_sub(first).is_none_or(|offset| offset as usize >= count));
        } else {
            (first..=u32::MAX).take(count).for_each(|name| drop(self.entries.remove(&name)));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_found_below_the_highest_once_those_above_run_out() {
        let mut names = Names::default();
        names.insert(2, ()).unwrap();
        names.insert(u32::MAX - 1, ()).unwrap();
        assert_eq!(names.reserve_block(3), Ok(3));
        names.remove_block(4, i32::MAX as usize);
        assert_eq!([3, 4, u32::MAX - 1].map(|name| names.is_reserved(name)), [true, false, true]);
    }
}

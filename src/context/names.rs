//! Objects by name.
//!
//! Programs mostly use their objects in the order of their names. So neighbouring names share a page, and a frame that
//! goes through thousands of them does not wait for memory at each.

use rustc_hash::FxHashMap;

use super::memory::keep_room;
use crate::error::{Error, Outcome, collected, reserved};
use crate::state::set_bits;

/// The most names that one call can reserve.
const MAX_BLOCK: usize = 1 << 22;
const PAGE: u32 = u32::BITS;

struct Page<T> {
    /// A bit for each name. A page with none is dropped.
    reserved: u32,
    objects: [Option<T>; PAGE as usize],
}

/// A name can be reserved before it has an object.
pub(super) struct Names<T> {
    pages: FxHashMap<u32, Box<Page<T>>>,
    highest: u32,
}

impl<T> Default for Names<T> {
    fn default() -> Names<T> {
        Names { pages: FxHashMap::default(), highest: 0 }
    }
}

impl<T> Names<T> {
    #[inline]
    pub fn get(&self, name: u32) -> Option<&T> {
        self.pages.get(&(name / PAGE))?.objects[(name % PAGE) as usize].as_ref()
    }

    pub fn is_reserved(&self, name: u32) -> bool {
        self.pages.get(&(name / PAGE)).is_some_and(|page| page.reserved & 1 << (name % PAGE) != 0)
    }

    pub fn insert(&mut self, name: u32, object: T) -> Outcome {
        self.make_room(1)?;
        *self.reserve(name) = Some(object);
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
        let page = self.pages.get_mut(&(name / PAGE))?;
        let object = page.objects[(name % PAGE) as usize].take();
        page.reserved &= !(1 << (name % PAGE));
        if page.reserved == 0 {
            self.pages.remove(&(name / PAGE));
        }
        object
    }

    /// Reserves consecutive names and returns the first, or 0 when `count` is.
    pub fn reserve_block(&mut self, count: usize) -> Outcome<u32> {
        if count == 0 {
            return Ok(0);
        }
        let count = u32::try_from(count).ok().filter(|_| count <= MAX_BLOCK).ok_or(Error::OUT_OF_MEMORY)?;
        let before = if self.highest.checked_add(count).is_some() { self.highest } else { self.start_of_gap(count)? };
        self.make_room(count.div_ceil(PAGE) as usize + 1)?;
        for name in before + 1..=before + count {
            self.reserve(name);
        }
        Ok(before + 1)
    }

    pub fn generate(&mut self, count: usize) -> Outcome<Vec<u32>> {
        let first = self.reserve_block(count)?;
        collected((0..count as u32).map(|offset| first + offset))
    }

    pub fn remove_block(&mut self, first: u32, count: usize) {
        if count <= self.pages.len() * PAGE as usize {
            return (first..=u32::MAX).take(count).for_each(|name| drop(self.remove(name)));
        }
        self.pages.retain(|number, page| {
            for (slot, object) in (0..PAGE).zip(&mut page.objects) {
                if (number * PAGE + slot).checked_sub(first).is_some_and(|offset| (offset as usize) < count) {
                    *object = None;
                    page.reserved &= !(1 << slot);
                }
            }
            page.reserved != 0
        });
    }

    fn make_room(&mut self, pages: usize) -> Outcome {
        keep_room(pages * size_of::<Page<T>>())?;
        Ok(self.pages.try_reserve(pages)?)
    }

    /// Follows [`make_room`](Self::make_room), and returns the place of the name's object.
    fn reserve(&mut self, name: u32) -> &mut Option<T> {
        self.highest = self.highest.max(name);
        let empty = || Box::new(Page { reserved: 0, objects: Default::default() });
        let page = self.pages.entry(name / PAGE).or_insert_with(empty);
        page.reserved |= 1 << (name % PAGE);
        &mut page.objects[(name % PAGE) as usize]
    }

    /// A name that at least `count` free ones follow.
    fn start_of_gap(&self, count: u32) -> Outcome<u32> {
        let mut used = reserved(self.pages.len() * PAGE as usize + 2)?;
        for (number, page) in &self.pages {
            used.extend(set_bits(page.reserved).map(|slot| number * PAGE + slot as u32));
        }
        used.extend([0, u32::MAX]);
        used.sort_unstable();
        used.windows(2).find(|pair| pair[1] - pair[0] > count).map(|pair| pair[0]).ok_or(Error::OUT_OF_MEMORY)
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

    #[test]
    fn a_block_may_cross_pages_and_leaves_none_behind() {
        let mut names = Names::default();
        assert_eq!(names.reserve_block(100), Ok(1));
        names.insert(64, "kept").unwrap();
        names.insert(63, "removed").unwrap();
        names.remove_block(2, 62);
        assert_eq!(
            [1, 2, 63, 64, 100, 101].map(|name| names.is_reserved(name)),
            [true, false, false, true, true, false]
        );
        assert_eq!([63, 64, 65].map(|name| names.get(name)), [None, Some(&"kept"), None]);
        (1..=100).for_each(|name| _ = names.remove(name));
        assert!(names.pages.is_empty());
    }
}

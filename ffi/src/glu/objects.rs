//! The quadrics, tessellators and NURBS renderers that the program holds pointers to.
//!
//! A pointer is only a key here, so a null, stale or wild one is harmless, and so is a callback that deletes its object.

use std::collections::BTreeMap;
use std::ffi::c_void;
use std::sync::Mutex;

use crate::current::{guard, lock, report_once};

/// What the program holds.
pub type Handle = *mut c_void;

/// Every live object of one kind.
pub struct Objects<T> {
    /// The function that makes them.
    maker: &'static str,
    live: Mutex<BTreeMap<usize, Box<T>>>,
}

impl<T: Default> Objects<T> {
    pub const fn new(maker: &'static str) -> Self {
        Self { maker, live: Mutex::new(BTreeMap::new()) }
    }

    pub fn create(&self) -> Handle {
        let mut object = Box::<T>::default();
        let handle: Handle = (&raw mut *object).cast();
        lock(&self.live).insert(handle.addr(), object);
        handle
    }

    /// Like `free`, it takes null.
    pub fn delete(&self, function: &str, handle: Handle) -> Option<Box<T>> {
        let object = lock(&self.live).remove(&handle.addr());
        if object.is_none() && !handle.is_null() {
            self.report_unknown(function);
        }
        object
    }

    /// Runs `work` on an object, if there is one. All objects of the kind are locked meanwhile, so `work` must be short
    /// and must not run a callback.
    pub fn with<R>(&self, function: &str, handle: Handle, work: impl FnOnce(&mut T) -> R) -> Option<R> {
        guard(|| {
            let result = lock(&self.live).get_mut(&handle.addr()).map(|object| work(object));
            if result.is_none() {
                self.report_unknown(function);
            }
            result
        })
    }

    fn report_unknown(&self, function: &str) {
        report_once(format_args!(
            "{function} did nothing, because its object is null or deleted: make one with {}",
            self.maker
        ));
    }
}

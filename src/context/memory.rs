//! Noticing that memory is running out while there is still some left.
//!
//! A small allocation that fails ends the process, here and in the driver's shader compiler. So whatever a program
//! can make without end first checks that a margin would remain, and gets `GL_OUT_OF_MEMORY` if not.

use std::sync::atomic::{AtomicUsize, Ordering};

use crate::error::{Outcome, reserved};

/// It is allocated and freed but never touched, so it costs only two system calls.
const MARGIN: usize = 64 << 20;
/// More than the small allocations that go with any one object or recorded call.
const OVERHEAD: usize = 1 << 10;
const BYTES_BETWEEN_CHECKS: usize = 2 << 20;

/// Comes before a command, name or object that keeps `bytes` of data.
#[inline]
pub(super) fn keep_room(bytes: usize) -> Outcome {
    // Threads may lose each other's additions, which only delays a check a little.
    static UNCHECKED: AtomicUsize = AtomicUsize::new(0);
    let mut unchecked = UNCHECKED.load(Ordering::Relaxed).saturating_add(bytes).saturating_add(OVERHEAD);
    if unchecked >= BYTES_BETWEEN_CHECKS {
        check_margin(bytes)?;
        unchecked = 0;
    }
    UNCHECKED.store(unchecked, Ordering::Relaxed);
    Ok(())
}

#[cold]
fn check_margin(bytes: usize) -> Outcome {
    // The optimiser would remove an allocation that nothing uses.
    reserved::<u8>(bytes.saturating_add(MARGIN)).map(|room| drop(std::hint::black_box(room)))
}

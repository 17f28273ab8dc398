//! Refuses work for which there is no memory, before code that would abort starts on it.

use std::hint::black_box;

use super::Error;
use crate::error::reserved;

/// Asking for less would cost more than the work.
const TRIFLE: usize = 1 << 18;

/// Whether `count` items of `bytes` each could be allocated now. The pages are never touched.
pub fn room_for(count: usize, bytes: usize) -> Result<(), Error> {
    let total = count.saturating_mul(bytes);
    if total > TRIFLE {
        // The compiler removes an allocation that nothing uses.
        black_box(reserved::<u8>(total)?);
    }
    Ok(())
}

//! Images in the program's memory: their layout, their formats and the transfer operations on them.
//!
//! An image is first made tight ([`Layout::unpack`]): no padding, native byte order. Everything else
//! reads and writes [`Pixels`] in that form, and so do display lists.

mod convert;
mod format;
mod layout;
mod transfer;

pub use convert::Pixels;
pub use format::{PixelFormat, PixelType};
pub use layout::{Layout, PixelStore, PixelStoreParameter};
pub(crate) use transfer::{MAX_PIXEL_MAP_SIZE, PixelMaps, Transfer};
pub use transfer::{PixelMap, PixelTransferParameter};

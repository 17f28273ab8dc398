//! Random sequences of all OpenGL 1.5 calls, valid or not, whose pointers have exactly the defined length.
//!
//! The comparison with Mesa and the fuzzer `calls` both play them.

pub mod generate;
pub mod library;
pub mod memory;
pub mod registry;
mod session;

pub use session::{Audience, Place, Session};

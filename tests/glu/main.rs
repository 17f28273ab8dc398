//! GLU's Rust interface. `ffi/tests/glu` compares the same code with the system's GLU.

mod cover;
#[cfg(feature = "window")]
mod drawing;
mod nurbs;
mod tessellator;

//! OpenGL's enumerants, generated from the Khronos registry.
#![allow(missing_docs)]

/// OpenGL 1.0 gave a texture's format as its number of components.
pub const COMPONENTS_1: u32 = 1;
pub const COMPONENTS_2: u32 = 2;
pub const COMPONENTS_3: u32 = 3;
pub const COMPONENTS_4: u32 = 4;

include!(concat!(env!("OUT_DIR"), "/codes.rs"));

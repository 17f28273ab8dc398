//! OpenGL's enumerants, generated from the Khronos registry.
#![allow(missing_docs)]

include!(concat!(env!("OUT_DIR"), "/codes.rs"));

//! `Context` through its public methods, against values from the OpenGL 1.5 specification.
#![cfg(feature = "window")]

mod attribute_groups;
mod batching;
mod buffers;
mod lighting;
mod merging;
mod outlines;
mod queries;
mod reporting;
mod routes;
mod shaders;
mod support;

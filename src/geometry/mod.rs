//! Vertex streams, primitives as indices, and the CPU's own geometry pipeline.
//!
//! Most vertices are only copied into a [`Batch`] and transformed by a shader. What a core profile
//! cannot draw (wide and stippled lines, polygons as outlines) and what draws nothing (selection,
//! feedback, the raster position) goes through [`process`], [`assemble`] and [`lines`] instead.

mod array;
pub(crate) mod assemble;
mod batch;
mod clip;
mod indices;
pub(crate) mod lines;
mod mesh;
mod objects;
pub(crate) mod process;
mod stream;

pub use array::ScalarType;
pub(crate) use array::{ArrayFormat, ArrayView, Elements};
pub(crate) use batch::Batch;
pub(crate) use indices::{IndexList, outline};
pub(crate) use mesh::{Mesh, MeshBuilder, Paint};
pub(crate) use objects::{ObjectLayout, ObjectTable};
pub(crate) use stream::VertexStream;

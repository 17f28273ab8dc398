//! Vertex streams, primitives as indices, and the CPU's own geometry pipeline.
//!
//! Most vertices are only copied into a [`Batch`] and transformed by a shader. What a core profile
//! cannot draw (stippled lines, polygons as points or as flat outlines) and what draws nothing (selection,
//! feedback, the raster position) goes through [`process`], [`assemble`] and [`lines`] instead.

mod array;
pub(crate) mod assemble;
mod batch;
mod clip;
mod facing;
mod indices;
pub(crate) mod lines;
mod mesh;
mod objects;
mod outlines;
pub(crate) mod process;
mod stream;

pub use array::ScalarType;
pub(crate) use array::{ArrayFormat, ArrayView, Elements};
pub(crate) use batch::Batch;
pub(crate) use facing::Facing;
pub(crate) use indices::IndexList;
pub(crate) use mesh::{Mesh, MeshBuilder, Paint};
pub(crate) use objects::{ObjectLayout, ObjectTable};
pub(crate) use outlines::Outliner;
pub(crate) use stream::VertexStream;

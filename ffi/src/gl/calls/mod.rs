//! The work of each GL function whose arguments are not simply those of a method of `Context`.
//!
//! The build script finds these functions by name, so a helper here must not be public.

// The parameters are C's, and a function that ends in a command wraps its `()` in `Ok`.
#![allow(clippy::too_many_arguments, clippy::unit_arg)]

mod arrays;
mod buffers;
mod evaluators;
mod lighting;
mod lists;
mod matrices;
mod pixels;
mod queries;
mod rasterization;
mod texture_images;
mod textures;
mod vertices;

pub use arrays::*;
pub use buffers::*;
pub use evaluators::*;
pub use lighting::*;
pub use lists::*;
pub use matrices::*;
pub use pixels::*;
pub use queries::*;
pub use rasterization::*;
pub use texture_images::*;
pub use textures::*;
pub use vertices::*;

use fixedgl::Context;

use super::convert::count;
use super::memory::collect;
use super::{Input, Outcome, Output};

/// `glGenTextures` and its like.
fn generate(gl: &mut Context, n: i32, names: Output<u32>, new: fn(&mut Context, usize) -> Vec<u32>) -> Outcome {
    names.check_room(count(n)?)?;
    names.write(new(gl, count(n)?))
}

/// `glDeleteTextures` and its like.
fn delete(gl: &mut Context, n: i32, names: Input<u32>, delete: fn(&mut Context, &[u32])) -> Outcome {
    delete(gl, &collect(names.values(count(n)?)?)?);
    Ok(())
}

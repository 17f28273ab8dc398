//! The reflection models: the CPU's against known values, and the shaders against the CPU's.

mod known_values;
#[cfg(feature = "window")]
mod shaders;

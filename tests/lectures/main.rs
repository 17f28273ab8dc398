//! The lecture demos: each is held to the fact that it teaches.

#![cfg(feature = "window")]

#[path = "../../examples/lectures/demos/mod.rs"]
mod demos;
#[path = "../../examples/lectures/gallery.rs"]
mod gallery;
#[path = "../../examples/lectures/painter.rs"]
mod painter;
#[path = "../../examples/lectures/props.rs"]
mod props;
#[path = "../../examples/lectures/stage.rs"]
mod stage;

mod controls;
mod geometry;
mod lighting;
mod shading;
mod shot;
mod warnings;

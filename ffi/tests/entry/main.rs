//! The entry points of GL, GLX and EGL, through C programs on the real library.

#[path = "../support/mod.rs"]
mod support;

mod calls;
mod exports;
mod headers;
mod limits;
mod own_api;
mod program;
mod window_systems;

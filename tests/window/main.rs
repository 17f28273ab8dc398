//! Windows and headless targets of the Rust API.
#![cfg(feature = "window")]

mod headless;
mod on_screen;

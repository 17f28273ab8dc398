//! GLUT through the real command: in windows on X11 and Wayland, and with no display.

#[path = "../support/mod.rs"]
mod support;

mod input;
mod interface;
mod menus;
mod mistakes;
mod screenshots;
mod session;
mod wayland;
mod windows;

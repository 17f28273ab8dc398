//! The C entry points of fixedgl: GL, GLU, GLUT, GLX and EGL.
//!
//! This crate turns pointers into slices and numbers into enums. GL's rules are in `fixedgl`.

mod attach;
mod current;
mod driver;
mod egl;
mod ending;
mod frame;
mod gl;
mod glu;
mod glut;
mod glut_shapes;
mod glx;
mod native;
mod options;
mod proc_address;
mod report;
mod shading;
mod strings;

//! The C entry points of fixedgl: GL, GLU, GLUT, GLX and EGL.
//!
//! This crate turns pointers into slices and numbers into enums. GL's rules are in `fixedgl`.

mod attach;
mod egl;
mod current;
mod frame;
mod gl;
mod glu;
mod glut;
mod glut_shapes;
mod glx;
mod options;
mod proc_address;

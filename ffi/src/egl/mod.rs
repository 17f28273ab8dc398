//! Entry points: egl.

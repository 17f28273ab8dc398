//! Entry points: gl.

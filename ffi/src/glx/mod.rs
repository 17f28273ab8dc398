//! Entry points: glx.

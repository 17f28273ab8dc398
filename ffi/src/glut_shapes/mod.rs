//! GLUT's shapes and fonts.

mod fonts;
mod solids;

pub use fonts::{STROKE_JOIN_DOTS, bitmap_font};

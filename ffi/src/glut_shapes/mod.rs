//! GLUT's shapes and fonts.

mod fonts;
mod solids;

pub use fonts::{STROKE_JOIN_DOTS, bitmap_font};

/// Reports a refused call, but only the first from this place: the program will repeat it in every frame.
macro_rules! report_once {
    ($($message:tt)*) => {{
        static REPORTED: std::sync::Once = std::sync::Once::new();
        REPORTED.call_once(|| crate::current::report(format_args!($($message)*)));
    }};
}
use report_once;

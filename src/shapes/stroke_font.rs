//! GLUT's two stroke fonts. See `licenses/hershey-fonts.txt`.
//!
//! A line of the font's file is one glyph: its code, advance and left margin in GLUT's units, then after each `|` the
//! x and y of one stroke's points on Hershey's grid.

use std::sync::OnceLock;

use glam::{Vec2, vec2};

use super::{cache::Cached, latin1, lines};
use crate::{Context, Primitive};

/// A capital is 21 steps of Hershey's grid high, and 100 of GLUT's units.
const GRID_STEP: f32 = 100.0 / 21.0;
const MONO_ADVANCE: f32 = 104.762;
const LINE_HEIGHT: f32 = 152.381;

/// Text made of lines in the plane z = 0, which is transformed like any geometry. A capital is 100 units high.
///
/// The fonts cover ASCII. The rest of Latin-1 is left out, and any other character is drawn as `?`.
///
/// ```
/// # let gl = &mut *fixedgl::window::Headless::new(64, 64)?;
/// use fixedgl::shapes::StrokeFont;
///
/// // Across the default view, which is 2 wide.
/// let (font, text) = (StrokeFont::Roman, "Hello");
/// gl.with_matrix(|gl| {
///     gl.translate([-1.0, 0.0, 0.0]);
///     gl.scale([2.0 / font.width(text); 3]);
///     font.draw(gl, text);
/// });
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum StrokeFont {
    /// Each character has its own width.
    #[doc(alias = "GLUT_STROKE_ROMAN")]
    Roman,
    /// Every character is 104.762 units wide.
    #[doc(alias = "GLUT_STROKE_MONO_ROMAN")]
    MonoRoman,
}

struct Glyph {
    advance: f32,
    margin: f32,
    width: f32,
    strokes: Vec<Vec<Vec2>>,
}

impl StrokeFont {
    /// Draws `text` and translates the current matrix past it. A newline goes back to the left and down a line.
    #[doc(alias = "glutStrokeString", alias = "glutStrokeCharacter")]
    pub fn draw(self, gl: &mut Context, text: &str) {
        self.draw_latin1(gl, &latin1(text));
    }

    /// The width of the longest line.
    #[doc(alias = "glutStrokeLength", alias = "glutStrokeWidth")]
    pub fn width(self, text: &str) -> f32 {
        self.width_latin1(&latin1(text))
    }

    /// The distance from one line to the next.
    #[doc(alias = "glutStrokeHeight")]
    pub fn height(self) -> f32 {
        LINE_HEIGHT
    }

    #[doc(hidden)]
    pub fn draw_latin1(self, gl: &mut Context, text: &[u8]) {
        let mut lines = lines(text).peekable();
        while let Some(line) = lines.next() {
            line.iter().for_each(|&code| self.draw_glyph(gl, code, false));
            if lines.peek().is_some() {
                gl.translate([-self.width_latin1(line), -LINE_HEIGHT, 0.0]);
            }
        }
    }

    #[doc(hidden)]
    pub fn width_latin1(self, text: &[u8]) -> f32 {
        let width =
            |line: &[u8]| line.iter().filter_map(|&code| glyph(code)).fold(0.0, |sum, glyph| sum + self.advance(glyph));
        lines(text).map(width).fold(0.0, f32::max)
    }

    /// Draws one glyph. `join_dots` adds a point at each corner, which fills the notches between wide lines.
    #[doc(hidden)]
    pub fn draw_glyph(self, gl: &mut Context, code: u8, join_dots: bool) {
        let Some(glyph) = glyph(code) else { return };
        let margin = if self == Self::Roman { glyph.margin } else { (MONO_ADVANCE - glyph.width) / 2.0 };
        gl.draw_cached(Cached::StrokeGlyph.key(self as u8, &[code.into(), join_dots.into()]), |gl| {
            for stroke in &glyph.strokes {
                for primitive in [Primitive::LineStrip].into_iter().chain(join_dots.then_some(Primitive::Points)) {
                    gl.draw(primitive, |gl| stroke.iter().for_each(|&point| gl.vertex(point + Vec2::X * margin)));
                }
            }
        });
        gl.translate([self.advance(glyph), 0.0, 0.0]);
    }

    fn advance(self, glyph: &Glyph) -> f32 {
        if self == Self::Roman { glyph.advance } else { MONO_ADVANCE }
    }
}

fn glyph(code: u8) -> Option<&'static Glyph> {
    static GLYPHS: OnceLock<Vec<Glyph>> = OnceLock::new();
    let glyphs = GLYPHS.get_or_init(|| include_str!("fonts/roman_strokes.txt").lines().map(parse_glyph).collect());
    // The file has every code from the space on.
    glyphs.get(usize::from(code.checked_sub(b' ')?))
}

fn parse_glyph(line: &str) -> Glyph {
    let mut parts = line.split('|').map(|part| {
        part.split(' ').map(|number| number.parse().expect("the built-in font is well formed")).collect::<Vec<f32>>()
    });
    let metrics = parts.next().unwrap_or_default();
    let strokes: Vec<Vec<Vec2>> =
        parts.map(|numbers| numbers.chunks(2).map(|pair| vec2(pair[0], pair[1]) * GRID_STEP).collect()).collect();
    let width = strokes.iter().flatten().fold(0.0, |widest, point| point.x.max(widest));
    Glyph { advance: metrics[1], margin: metrics[2], width, strokes }
}

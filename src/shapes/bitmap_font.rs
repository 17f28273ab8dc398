//! GLUT's seven bitmap fonts. See `licenses/x11-fonts.txt`.
//!
//! A line of a font's file is one glyph: its code, its advance, the x and y of its bottom left pixel, its width, and
//! in hexadecimal its rows of whole bytes from the bottom up. A code with no line is drawn as a space.

use std::sync::OnceLock;

use super::{latin1, lines};
use crate::{Bitmap, Context};

/// Text of a fixed size in pixels, drawn at the raster position in the raster colour.
///
/// The fonts cover Latin-1; any other character is drawn as `?`.
///
/// ```
/// use fixedgl::shapes::BitmapFont;
///
/// assert_eq!(BitmapFont::Fixed9x15.width("two\nlines"), 45);
/// assert_eq!(BitmapFont::Fixed9x15.height(), 16);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BitmapFont {
    /// Fixed width, 8 by 13 pixels.
    #[doc(alias = "GLUT_BITMAP_8_BY_13")]
    Fixed8x13,
    /// Fixed width, 9 by 15 pixels.
    #[doc(alias = "GLUT_BITMAP_9_BY_15")]
    Fixed9x15,
    /// Times Roman, 10 points.
    #[doc(alias = "GLUT_BITMAP_TIMES_ROMAN_10")]
    TimesRoman10,
    /// Times Roman, 24 points.
    #[doc(alias = "GLUT_BITMAP_TIMES_ROMAN_24")]
    TimesRoman24,
    /// Helvetica, 10 points.
    #[doc(alias = "GLUT_BITMAP_HELVETICA_10")]
    Helvetica10,
    /// Helvetica, 12 points.
    #[doc(alias = "GLUT_BITMAP_HELVETICA_12")]
    Helvetica12,
    /// Helvetica, 18 points.
    #[doc(alias = "GLUT_BITMAP_HELVETICA_18")]
    Helvetica18,
}

struct Face {
    height: u32,
    descent: u32,
    source: &'static str,
    glyphs: OnceLock<Vec<Glyph>>,
}

const fn face(height: u32, descent: u32, source: &'static str) -> Face {
    Face { height, descent, source, glyphs: OnceLock::new() }
}

/// In the order of [`BitmapFont`].
static FACES: [Face; 7] = [
    face(14, 3, include_str!("fonts/fixed_8x13.txt")),
    face(16, 4, include_str!("fonts/fixed_9x15.txt")),
    face(14, 4, include_str!("fonts/times_roman_10.txt")),
    face(29, 7, include_str!("fonts/times_roman_24.txt")),
    face(14, 3, include_str!("fonts/helvetica_10.txt")),
    face(16, 4, include_str!("fonts/helvetica_12.txt")),
    face(23, 5, include_str!("fonts/helvetica_18.txt")),
];

#[derive(Clone, Default)]
struct Glyph {
    advance: u32,
    corner: [i32; 2],
    size: [i32; 2],
    rows: Vec<u8>,
}

impl BitmapFont {
    /// Draws `text` and moves the raster position past it. A newline goes back to the left and down a line.
    #[doc(alias = "glutBitmapString", alias = "glutBitmapCharacter")]
    pub fn draw(self, gl: &mut Context, text: &str) {
        self.draw_latin1(gl, &latin1(text));
    }

    /// The width of the longest line, in pixels.
    #[doc(alias = "glutBitmapLength", alias = "glutBitmapWidth")]
    pub fn width(self, text: &str) -> u32 {
        self.width_latin1(&latin1(text))
    }

    /// The distance from one line to the next, in pixels.
    #[doc(alias = "glutBitmapHeight")]
    pub fn height(self) -> u32 {
        FACES[self as usize].height
    }

    /// How much of the [`height`](Self::height) is below the baseline.
    pub fn descent(self) -> u32 {
        FACES[self as usize].descent
    }

    #[doc(hidden)]
    pub fn draw_latin1(self, gl: &mut Context, text: &[u8]) {
        let mut lines = lines(text).peekable();
        while let Some(line) = lines.next() {
            line.iter().for_each(|&code| self.draw_glyph(gl, code));
            if lines.peek().is_some() {
                let advance = [-(self.width_latin1(line) as f32), -(self.height() as f32)];
                gl.packed_bitmap(&Bitmap { width: 0, height: 0, origin: [0.0; 2], advance, bits: &[] });
            }
        }
    }

    #[doc(hidden)]
    pub fn width_latin1(self, text: &[u8]) -> u32 {
        let width = |line: &[u8]| line.iter().map(|&code| self.advance(code)).fold(0, u32::saturating_add);
        lines(text).map(width).max().unwrap_or(0)
    }

    /// Draws one glyph, even a newline's.
    #[doc(hidden)]
    pub fn draw_glyph(self, gl: &mut Context, code: u8) {
        let Glyph { advance, corner, size: [width, height], ref rows } = *self.glyph(code);
        let origin = corner.map(|offset| -offset as f32);
        gl.packed_bitmap(&Bitmap { width, height, origin, advance: [advance as f32, 0.0], bits: rows });
    }

    #[doc(hidden)]
    pub fn advance(self, code: u8) -> u32 {
        self.glyph(code).advance
    }

    fn glyph(self, code: u8) -> &'static Glyph {
        let face = &FACES[self as usize];
        &face.glyphs.get_or_init(|| parse_font(face.source))[usize::from(code)]
    }
}

fn parse_font(source: &str) -> Vec<Glyph> {
    let mut glyphs = vec![None; 256];
    for line in source.lines() {
        let (code, glyph) = parse_glyph(line).expect("the built-in fonts are well formed");
        glyphs[code] = Some(glyph);
    }
    let space = glyphs[usize::from(b' ')].clone().unwrap_or_default();
    glyphs.into_iter().map(|glyph| glyph.unwrap_or_else(|| space.clone())).collect()
}

fn parse_glyph(line: &str) -> Option<(usize, Glyph)> {
    let mut fields = line.split(' ');
    let mut number = || fields.next()?.parse::<i32>().ok();
    let (code, advance, corner, width) = (number()?, number()?, [number()?, number()?], number()?);
    let hex = fields.next().unwrap_or("");
    let byte = |index: usize| u8::from_str_radix(&hex[2 * index..][..2], 16).ok();
    let rows: Vec<u8> = (0..hex.len() / 2).map(byte).collect::<Option<_>>()?;
    let height = (rows.len() as i32).checked_div((width + 7) / 8).unwrap_or(0);
    Some((code as usize, Glyph { advance: advance as u32, corner, size: [width, height], rows }))
}

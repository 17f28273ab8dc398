//! `glutBitmap*` and `glutStroke*`.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr;
use std::sync::atomic::{AtomicBool, Ordering};

use fixedgl::shapes::{BitmapFont, StrokeFont};

use crate::current::{report_once, with_context};

/// `glutSetOption(GLUT_STROKE_FONT_DRAW_JOIN_DOTS, ...)`
pub static STROKE_JOIN_DOTS: AtomicBool = AtomicBool::new(false);

type Handle = *const c_void;

/// Exports one word of data for each font: its address is the font's handle. A program may hold the word by copy
/// relocation, and then the dynamic linker gives this library the address of the copy too.
macro_rules! handles {
    ($lookup:ident -> $type:ident { $($symbol:ident => $font:ident,)* }) => {
        $(
            #[unsafe(no_mangle)]
            static mut $symbol: Handle = ptr::null();
        )*

        /// The font that `handle` names.
        pub fn $lookup(handle: Handle) -> Option<$type> {
            [$(((&raw const $symbol).cast(), $type::$font)),*]
                .into_iter()
                .find_map(|(address, font): (Handle, _)| (address == handle).then_some(font))
        }
    };
}

handles!(bitmap_font -> BitmapFont {
    glutBitmap8By13 => Fixed8x13,
    glutBitmap9By15 => Fixed9x15,
    glutBitmapTimesRoman10 => TimesRoman10,
    glutBitmapTimesRoman24 => TimesRoman24,
    glutBitmapHelvetica10 => Helvetica10,
    glutBitmapHelvetica12 => Helvetica12,
    glutBitmapHelvetica18 => Helvetica18,
});

handles!(stroke_font -> StrokeFont {
    glutStrokeRoman => Roman,
    glutStrokeMonoRoman => MonoRoman,
});

fn with_bitmap_font<R: Default>(call: &str, handle: Handle, work: impl FnOnce(BitmapFont) -> R) -> R {
    bitmap_font(handle).map(work).unwrap_or_else(|| {
        report_once(format_args!(
            "{call} did nothing, because its font is not a bitmap font: pass one of GLUT_BITMAP_*"
        ));
        R::default()
    })
}

fn with_stroke_font<R: Default>(call: &str, handle: Handle, work: impl FnOnce(StrokeFont) -> R) -> R {
    stroke_font(handle).map(work).unwrap_or_else(|| {
        report_once(format_args!(
            "{call} did nothing, because its font is not a stroke font: pass one of GLUT_STROKE_*"
        ));
        R::default()
    })
}

/// As in freeglut, a character outside 1 to 255 has no glyph and no width.
fn code(character: c_int) -> Option<u8> {
    u8::try_from(character).ok().filter(|&code| code != 0)
}

/// # Safety
/// `string` is null, which is taken as empty, or a C string that outlives the result.
unsafe fn bytes<'a>(string: *const c_char) -> &'a [u8] {
    // SAFETY: the caller vouches for a pointer that is not null.
    if string.is_null() { &[] } else { unsafe { CStr::from_ptr(string) }.to_bytes() }
}

fn rounded(width: f32) -> c_int {
    (width + 0.5) as c_int
}

#[unsafe(no_mangle)]
extern "C" fn glutBitmapCharacter(font: Handle, character: c_int) {
    with_bitmap_font("glutBitmapCharacter", font, |font| {
        code(character).map(|code| with_context(|gl| font.draw_glyph(gl, code)))
    });
}

#[unsafe(no_mangle)]
unsafe extern "C" fn glutBitmapString(font: Handle, string: *const c_char) {
    // SAFETY: GLUT's contract for the string.
    let text = unsafe { bytes(string) };
    with_bitmap_font("glutBitmapString", font, |font| with_context(|gl| font.draw_latin1(gl, text)));
}

#[unsafe(no_mangle)]
extern "C" fn glutBitmapWidth(font: Handle, character: c_int) -> c_int {
    with_bitmap_font("glutBitmapWidth", font, |font| code(character).map_or(0, |code| font.advance(code) as c_int))
}

#[unsafe(no_mangle)]
unsafe extern "C" fn glutBitmapLength(font: Handle, string: *const c_char) -> c_int {
    // SAFETY: GLUT's contract for the string.
    let text = unsafe { bytes(string) };
    with_bitmap_font("glutBitmapLength", font, |font| font.width_latin1(text).try_into().unwrap_or(c_int::MAX))
}

#[unsafe(no_mangle)]
extern "C" fn glutBitmapHeight(font: Handle) -> c_int {
    with_bitmap_font("glutBitmapHeight", font, |font| font.height() as c_int)
}

#[unsafe(no_mangle)]
extern "C" fn glutStrokeCharacter(font: Handle, character: c_int) {
    let join_dots = STROKE_JOIN_DOTS.load(Ordering::Relaxed);
    with_stroke_font("glutStrokeCharacter", font, |font| {
        code(character).map(|code| with_context(|gl| font.draw_glyph(gl, code, join_dots)))
    });
}

#[unsafe(no_mangle)]
unsafe extern "C" fn glutStrokeString(font: Handle, string: *const c_char) {
    // SAFETY: GLUT's contract for the string.
    let text = unsafe { bytes(string) };
    with_stroke_font("glutStrokeString", font, |font| with_context(|gl| font.draw_latin1(gl, text)));
}

#[unsafe(no_mangle)]
extern "C" fn glutStrokeWidthf(font: Handle, character: c_int) -> f32 {
    with_stroke_font("glutStrokeWidth", font, |font| font.width_latin1(code(character).as_slice()))
}

#[unsafe(no_mangle)]
extern "C" fn glutStrokeWidth(font: Handle, character: c_int) -> c_int {
    rounded(glutStrokeWidthf(font, character))
}

#[unsafe(no_mangle)]
unsafe extern "C" fn glutStrokeLengthf(font: Handle, string: *const c_char) -> f32 {
    // SAFETY: GLUT's contract for the string.
    let text = unsafe { bytes(string) };
    with_stroke_font("glutStrokeLength", font, |font| font.width_latin1(text))
}

#[unsafe(no_mangle)]
unsafe extern "C" fn glutStrokeLength(font: Handle, string: *const c_char) -> c_int {
    // SAFETY: the same contract.
    rounded(unsafe { glutStrokeLengthf(font, string) })
}

#[unsafe(no_mangle)]
extern "C" fn glutStrokeHeight(font: Handle) -> f32 {
    with_stroke_font("glutStrokeHeight", font, StrokeFont::height)
}

//! `glXUseXFont`: the server draws each glyph, and a display list keeps it as a bitmap.

use std::ptr;

use fixedgl::{Bitmap, ListMode, StateVariable};
use x11_dl::xlib::{self, Display, Font, XChar2b, XCharStruct, XFontStruct, Xlib};

use super::system;
use super::x11::{self, Error, Request};
use crate::current::{self, guard, report_once, with_context};

/// X addresses a glyph by two bytes.
const GLYPH_CODES: i32 = 0x1_0000;

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXUseXFont(font: Font, first: i32, count: i32, list_base: i32) {
    // SAFETY: the display is the driver's own or is opened here, and is closed only in the second case.
    guard(|| unsafe {
        if current::current().is_null() {
            return system::glXUseXFont(font, first, count, list_base);
        }
        let Some(xlib) = x11::xlib() else { return };
        // A GLUT window may be on EGL. A font's ID is good on any connection to its server.
        let shared: *mut Display = system::glXGetCurrentDisplay().cast();
        let display = if shared.is_null() { (xlib.XOpenDisplay)(ptr::null()) } else { shared };
        if display.is_null() {
            return report_once("glXUseXFont needs an X server: set DISPLAY, or use GLUT's fonts");
        }
        if let Err(error) = make_lists(xlib, display, font, first, count, list_base) {
            x11::raise(display.cast(), error, Request::UseXFont);
        }
        if shared.is_null() {
            (xlib.XCloseDisplay)(display);
        }
    });
}

unsafe fn make_lists(
    xlib: &Xlib,
    display: *mut Display,
    font: Font,
    first: i32,
    count: i32,
    base: i32,
) -> Result<(), Error> {
    if with_context(|gl| gl.get(StateVariable::ListIndex).integers() != [0]) {
        return Err(Error::ContextState);
    }
    if !(0..=GLYPH_CODES).contains(&count) {
        return Err(Error::Value);
    }
    // SAFETY: the caller passes an open display, and the font's description lives until it is freed here.
    unsafe {
        let description = (xlib.XQueryFont)(display, font);
        let font = description.as_ref().ok_or(Error::Font)?;
        for offset in 0..count {
            let code = u16::try_from(first.wrapping_add(offset)).ok();
            let glyph =
                code.and_then(|code| metrics(font, code).map(|box_| (box_, draw(xlib, display, font, code, box_))));
            compile(base.wrapping_add(offset).cast_unsigned(), glyph);
        }
        (xlib.XFreeFontInfo)(ptr::null_mut(), description, 1);
    }
    Ok(())
}

/// A glyph that the font lacks gets an empty list.
fn compile(list: u32, glyph: Option<(XCharStruct, Vec<u8>)>) {
    with_context(|gl| {
        gl.new_list(list, ListMode::Compile);
        if let Some((metrics, bits)) = &glyph {
            let [width, height] = if bits.is_empty() { [0, 0] } else { size(*metrics) };
            let origin = [-f32::from(metrics.lbearing), f32::from(metrics.descent) - 1.0];
            gl.packed_bitmap(&Bitmap { width, height, origin, advance: [metrics.width.into(), 0.0], bits });
        }
        gl.end_list();
    });
}

fn size(metrics: XCharStruct) -> [i32; 2] {
    [i32::from(metrics.rbearing) - i32::from(metrics.lbearing), i32::from(metrics.ascent) + i32::from(metrics.descent)]
}

unsafe fn metrics(font: &XFontStruct, code: u16) -> Option<XCharStruct> {
    let columns = font.min_char_or_byte2..=font.max_char_or_byte2;
    let [row, column] = if font.max_byte1 == 0 { [0, code.into()] } else { code.to_be_bytes().map(u32::from) };
    if !(font.min_byte1..=font.max_byte1).contains(&row) || !columns.contains(&column) {
        return None;
    }
    if font.per_char.is_null() {
        return Some(font.max_bounds);
    }
    let index = (row - font.min_byte1) * (columns.end() - columns.start() + 1) + column - columns.start();
    // SAFETY: the caller passes Xlib's description, whose table has an entry for every row and column.
    Some(unsafe { *font.per_char.add(index as usize) })
}

/// The glyph's rows, bottom first, in whole bytes with the high bit first.
unsafe fn draw(xlib: &Xlib, display: *mut Display, font: &XFontStruct, code: u16, metrics: XCharStruct) -> Vec<u8> {
    let [width, height] = size(metrics).map(|length| length.max(0).cast_unsigned());
    if width == 0 || height == 0 {
        return Vec::new();
    }
    let [byte1, byte2] = code.to_be_bytes();
    // SAFETY: the caller passes an open display and its font; each resource is freed once, after its last use.
    unsafe {
        let pixmap = (xlib.XCreatePixmap)(display, (xlib.XDefaultRootWindow)(display), width, height, 1);
        let pen = (xlib.XCreateGC)(display, pixmap, 0, ptr::null_mut());
        (xlib.XFillRectangle)(display, pixmap, pen, 0, 0, width, height);
        (xlib.XSetForeground)(display, pen, 1);
        (xlib.XSetFont)(display, pen, font.fid);
        let (x, y) = (-i32::from(metrics.lbearing), metrics.ascent.into());
        (xlib.XDrawString16)(display, pixmap, pen, x, y, &XChar2b { byte1, byte2 }, 1);
        let image = (xlib.XGetImage)(display, pixmap, 0, 0, width, height, 1, xlib::XYPixmap);
        (xlib.XFreeGC)(display, pen);
        (xlib.XFreePixmap)(display, pixmap);
        if image.is_null() {
            return Vec::new();
        }
        let bits = pack(width, height, |x, y| (xlib.XGetPixel)(image, x.cast_signed(), y.cast_signed()) != 0);
        (xlib.XDestroyImage)(image);
        bits
    }
}

fn pack(width: u32, height: u32, is_set: impl Fn(u32, u32) -> bool) -> Vec<u8> {
    let byte = |left: u32, y| (left..left + 8).fold(0, |byte, x| byte << 1 | u8::from(x < width && is_set(x, y)));
    (0..height).rev().flat_map(|y| (0..width).step_by(8).map(move |left| (left, y))).map(|(x, y)| byte(x, y)).collect()
}

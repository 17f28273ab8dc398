//! From the bytes that an editor saved to text with ASCII in its usual place and LF line ends.
//!
//! A legacy code page is not converted: GLUT's fonts draw a string's bytes, so they must stay.

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();
const CTRL_Z: u8 = 0x1a;

pub fn normalize(bytes: &[u8]) -> Result<Vec<u8>, &'static str> {
    let decoded = match wide_form(bytes) {
        Some((width, big_endian)) => decode_wide(bytes, width, big_endian).into_bytes(),
        None => bytes.to_vec(),
    };
    let mut text = &decoded[..];
    while let Some(rest) = text.strip_prefix(BYTE_ORDER_MARK) {
        text = rest;
    }
    // DOS ended a file with Ctrl-Z, and padded it with more or with zeroes.
    let tail = text.iter().rposition(|byte| !matches!(*byte, CTRL_Z | 0 | b'\r' | b'\n' | b' ')).map_or(0, |at| at + 1);
    let end = text[tail..].iter().position(|byte| matches!(*byte, CTRL_Z | 0)).map_or(text.len(), |at| tail + at);
    let text = &text[..end];
    if text.starts_with(b"{\\rtf") {
        Err("it was saved as rich text; save it as plain text")
    } else if text.iter().filter(|&&byte| byte == 0).count() > text.len() / 1000 + 1 {
        Err("it is not a text file")
    } else {
        Ok(unix_line_ends(text))
    }
}

/// The width of a code unit and whether it is big-endian, for UTF-16 and UTF-32.
fn wide_form(bytes: &[u8]) -> Option<(usize, bool)> {
    // Without a mark, the zeroes in the first character tell: a source file starts in ASCII.
    match bytes {
        [0xff, 0xfe, 0, 0, ..] | [1..0x80, 0, 0, 0, _, _, _, 0, ..] => Some((4, false)),
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..0x80, ..] => Some((4, true)),
        [0xff, 0xfe, ..] | [1..0x80, 0, ..] => Some((2, false)),
        [0xfe, 0xff, ..] | [0, 1..0x80, ..] => Some((2, true)),
        _ => None,
    }
}

fn decode_wide(bytes: &[u8], width: usize, big_endian: bool) -> String {
    let shift_in = |value: u32, byte: &u8| value << 8 | u32::from(*byte);
    let units = bytes.chunks_exact(width).map(|unit| match big_endian {
        true => unit.iter().fold(0, shift_in),
        false => unit.iter().rev().fold(0, shift_in),
    });
    match width {
        2 => String::from_utf16_lossy(&units.map(|unit| unit as u16).collect::<Vec<_>>()),
        _ => units.map(|unit| char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER)).collect(),
    }
}

/// CR CR LF, which a second conversion to DOS leaves, is one line end too.
fn unix_line_ends(text: &[u8]) -> Vec<u8> {
    let converted = text.iter().enumerate().filter_map(|(at, &byte)| match text[at..] {
        [b'\r', b'\n', ..] | [b'\r', b'\r', b'\n', ..] => None,
        [b'\r', ..] => Some(b'\n'),
        _ => Some(byte),
    });
    converted.collect()
}

//! Tells code from comments and literals, and mends the characters that would derail a compiler.

use super::Edit;
use std::ops::Range;

/// Blanks that come with code pasted from slides and web pages.
const STRAY_BLANKS: [&str; 6] = ["\u{a0}", "\u{2002}", "\u{2003}", "\u{200b}", "\u{3000}", "\u{feff}"];

pub struct Scan {
    /// The text with spaces for comments and stray blanks, and underscores inside literals.
    pub code: Vec<u8>,
    pub edits: Vec<Edit>,
}

pub fn scan(text: &[u8]) -> Scan {
    let mut scanner =
        Scanner { text, legacy: std::str::from_utf8(text).is_err(), code: text.to_vec(), edits: Vec::new() };
    let mut at = 0;
    while at < text.len() {
        at = match text[at..] {
            [b'/', b'/', ..] => scanner.line_comment(at),
            [b'/', b'*', ..] => scanner.blank(at, end_of(text, at + 2, b"*/")),
            [b'R', b'"', ..] => scanner.raw_string(at + 1),
            [b'"' | b'\'', ..] => scanner.literal(at),
            [0x80..=0xff, ..] => scanner.stray_blank(at),
            _ => at + 1,
        };
    }
    Scan { code: scanner.code, edits: scanner.edits }
}

/// The words of [`Scan::code`], and every other character but white space by itself.
pub fn tokens(code: &[u8]) -> impl Iterator<Item = Range<usize>> {
    let in_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    let mut end = 0;
    let ranges = code.chunk_by(move |a, b| in_word(a) && in_word(b)).map(move |chunk| {
        end += chunk.len();
        end - chunk.len()..end
    });
    ranges.filter(|range| !code[range.start].is_ascii_whitespace())
}

/// Each method takes the start of its token and gives the end.
struct Scanner<'a> {
    text: &'a [u8],
    /// The file is in a code page. In GBK, Big5 and Shift JIS a character can end in the byte of `\`.
    legacy: bool,
    code: Vec<u8>,
    edits: Vec<Edit>,
}

impl Scanner<'_> {
    fn blank(&mut self, start: usize, end: usize) -> usize {
        self.code[start..end].iter_mut().filter(|byte| **byte != b'\n').for_each(|byte| *byte = b' ');
        end
    }

    fn is_trail_backslash(&self, at: usize) -> bool {
        self.legacy && self.text[at] == b'\\' && self.text[at - 1] >= 0x81
    }

    fn line_comment(&mut self, start: usize) -> usize {
        let mut end = start;
        loop {
            end = end_of(self.text, end, b"\n");
            let last = self.text[..end].trim_ascii_end().len() - 1;
            let continues = self.text[last] == b'\\' && self.text[last..end - 1].iter().all(|&byte| byte != b'\n');
            if continues && self.is_trail_backslash(last) {
                // The compiler would join the next line to the comment.
                self.edits.push((last..last + 1, b"?".to_vec()));
            } else if continues && end < self.text.len() {
                continue;
            }
            return self.blank(start, end);
        }
    }

    fn raw_string(&mut self, quote: usize) -> usize {
        let mut opening = self.text[quote + 1..].iter().take(17).take_while(|byte| !b"\" \\\n".contains(byte));
        let prefix =
            self.text[..quote - 1].iter().rev().take_while(|byte| byte.is_ascii_alphanumeric() || **byte == b'_');
        match opening.position(|&byte| byte == b'(').filter(|_| prefix.count() == 0) {
            Some(length) => {
                let closing = [b")", &self.text[quote + 1..quote + 1 + length], b"\""].concat();
                self.blank(quote, end_of(self.text, quote, &closing))
            }
            None => quote,
        }
    }

    fn literal(&mut self, start: usize) -> usize {
        // Latin-1 has real escapes after high bytes, so a double-byte reading is only the second try.
        let found = self.closing_quote(start, false).or_else(|| self.closing_quote(start, true));
        // A lone apostrophe, as in `#error don't`, opens nothing.
        let Some((end, trail_backslashes)) = found else { return start + 1 };
        self.edits.extend(trail_backslashes.into_iter().map(|at| (at..at, b"\\".to_vec())));
        self.code[start + 1..end].iter_mut().filter(|byte| **byte != b'\n').for_each(|byte| *byte = b'_');
        end + 1
    }

    /// Where the literal closes, and which of its backslashes are halves of characters.
    fn closing_quote(&self, start: usize, double_byte: bool) -> Option<(usize, Vec<usize>)> {
        let mut trail_backslashes = Vec::new();
        let mut at = start + 1;
        loop {
            match *self.text.get(at)? {
                b'\n' => return None,
                b'\\' if double_byte && self.is_trail_backslash(at) => trail_backslashes.push(at),
                b'\\' => at += 1,
                byte if byte == self.text[start] => return Some((at, trail_backslashes)),
                _ => {}
            }
            at += 1;
        }
    }

    fn stray_blank(&mut self, start: usize) -> usize {
        let rest = &self.text[start..];
        let length = match rest {
            // Latin-1's no-break space, and GBK's full-width one.
            [0xa0, ..] if self.legacy => Some(1),
            [0xa1, 0xa1, ..] if self.legacy => Some(2),
            _ => STRAY_BLANKS.iter().find(|blank| rest.starts_with(blank.as_bytes())).map(|blank| blank.len()),
        };
        let Some(length) = length else { return start + 1 };
        self.edits.push((start..start + length, b" ".to_vec()));
        self.blank(start, start + length)
    }
}

/// Just past the next `closing`, or the end of the text.
fn end_of(text: &[u8], start: usize, closing: &[u8]) -> usize {
    text[start..]
        .windows(closing.len())
        .position(|part| part == closing)
        .map_or(text.len(), |at| start + at + closing.len())
}

//! Finds what an `#include` means, where case and backslashes did not matter to its author.

use crate::runtime::header_names;
use std::ffi::OsStr;
use std::fs;
use std::ops::Range;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

/// Headers that are often typed with capitals.
const STANDARD: &str = "assert.h ctype.h errno.h float.h limits.h malloc.h math.h memory.h stdarg.h stdbool.h stddef.h \
    stdint.h stdio.h stdlib.h string.h time.h sys/time.h sys/timeb.h sys/types.h cmath cstdio cstdlib cstring ctime \
    fstream iostream string vector";

/// Headers of DOS, Windows and early C++, and the one of ours that serves for each.
const RELATIVES: [(&str, &str); 2] = [
    ("windows.h", "direct.h dos.h io.h mmsystem.h process.h winbase.h windef.h windowsx.h wingdi.h winuser.h wtypes.h"),
    ("iostream.h", "fstream.h iomanip.h"),
];

pub enum Target {
    /// Ours or the C library's, properly spelled.
    System(&'static str),
    /// The program's own. `exact` when the compiler would have found it too.
    Own { path: PathBuf, exact: bool },
    /// Left to the compiler.
    Unknown,
}

/// Each included name with its quotes or brackets. `code` has no comments.
pub fn find(code: &[u8]) -> Vec<Range<usize>> {
    let mut includes = Vec::new();
    let mut end = 0;
    for line in code.split_inclusive(|&byte| byte == b'\n') {
        end += line.len();
        let directive = line.trim_ascii_start().strip_prefix(b"#").map(<[u8]>::trim_ascii_start);
        let operand = directive.and_then(|rest| rest.strip_prefix(b"include").or(rest.strip_prefix(b"import")));
        let Some(rest) = operand.map(<[u8]>::trim_ascii_start) else {
            continue;
        };
        let closing = match rest.first() {
            Some(b'"') => b'"',
            Some(b'<') => b'>',
            _ => continue,
        };
        let start = end - rest.len();
        includes.extend(rest[1..].iter().position(|&byte| byte == closing).map(|at| start..start + at + 2));
    }
    includes
}

/// `folders` start with the including file's.
pub fn resolve(name: &[u8], quoted: bool, folders: &[&Path]) -> Target {
    let parts: Vec<&[u8]> =
        name.trim_ascii().split(|byte| b"/\\".contains(byte)).filter(|part| !part.is_empty()).collect();
    let ours = our_header(&parts);
    let whole = parts.join(&b'/');
    let known = ours.or_else(|| listed(STANDARD, &whole));
    let own = if quoted && !name.starts_with(b"/") { own_header(&parts, folders) } else { None };
    let relative = || {
        let (header, _) = RELATIVES.iter().find(|(_, others)| listed(others, &whole).is_some())?;
        own_header(&parts, folders).is_none().then_some(*header)
    };
    match own.filter(|(_, path)| !(ours.is_some_and(|ours| ours.contains('/')) && declares_gl(path))) {
        Some((folder, path)) => Target::Own { exact: path == folder.join(OsStr::from_bytes(name)), path },
        None => known.or_else(relative).map_or(Target::Unknown, Target::System),
    }
}

fn listed(headers: &'static str, name: &[u8]) -> Option<&'static str> {
    headers.split_whitespace().find(|known| known.as_bytes().eq_ignore_ascii_case(name))
}

/// Of a path from a drive letter on, which was its author's, the longest end that leads to a file counts.
fn own_header<'a>(parts: &[&[u8]], folders: &[&'a Path]) -> Option<(&'a Path, PathBuf)> {
    let starts = if parts.first()?.ends_with(b":") { 1..parts.len() } else { 0..1 };
    let find = |start| folders.iter().find_map(|folder| Some((*folder, find_ignoring_case(folder, &parts[start..])?)));
    starts.into_iter().find_map(find)
}

/// Tells a copy of another system's GL header, which ours replaces, from the program's own of that name.
fn declares_gl(path: &Path) -> bool {
    fs::read(path).is_ok_and(|text| text.windows(8).any(|part| part == b"APIENTRY"))
}

/// `GLUT/glut.h` is ours by its whole name, `..\libs\glut.h` by its last part.
fn our_header(parts: &[&[u8]]) -> Option<&'static str> {
    let by_name = |name: &[u8]| header_names().find(|ours| ours.as_bytes().eq_ignore_ascii_case(name));
    let in_gl_folder = || by_name(&[b"GL/", *parts.last()?].concat());
    // GLES/gl.h and glad/gl.h are other libraries'.
    let foreign = parts.iter().any(|part| part.starts_with(b"GLES") || *part == b"glad" || *part == b"epoxy");
    by_name(&parts.join(&b'/')).or_else(in_gl_folder).filter(|_| !foreign)
}

fn find_ignoring_case(folder: &Path, parts: &[&[u8]]) -> Option<PathBuf> {
    let mut path = folder.to_owned();
    for part in parts.iter().map(|part| OsStr::from_bytes(part)) {
        if path.join(part).exists() {
            path.push(part);
        } else {
            let names = fs::read_dir(Path::new(".").join(&path)).ok()?.flatten().map(|entry| entry.file_name());
            path.push(names.filter(|name| name.eq_ignore_ascii_case(part)).min()?);
        }
    }
    path.is_file().then_some(path)
}

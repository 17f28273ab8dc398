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

/// Visual Studio makes these for each project, so the program's own come first.
const PER_PROJECT: [&str; 3] = ["stdafx.h", "pch.h", "targetver.h"];

pub struct Include {
    /// The name with its quotes or brackets.
    pub name: Range<usize>,
}

pub enum Target {
    /// Ours or the C library's, properly spelled.
    System(&'static str),
    /// The program's own. `exact` when the compiler would have found it too.
    Own { path: PathBuf, exact: bool },
    /// Left to the compiler.
    Unknown,
}

/// `code` has no comments, and its literals keep their quotes.
pub fn find(code: &[u8]) -> Vec<Include> {
    let mut includes = Vec::new();
    let mut end = 0;
    for line in code.split_inclusive(|&byte| byte == b'\n') {
        end += line.len();
        let directive = line.trim_ascii_start().strip_prefix(b"#").map(<[u8]>::trim_ascii_start);
        let Some(rest) = directive.and_then(|rest| rest.strip_prefix(b"include")).map(<[u8]>::trim_ascii_start) else {
            continue;
        };
        let closing = match rest.first() {
            Some(b'"') => b'"',
            Some(b'<') => b'>',
            _ => continue,
        };
        let start = end - rest.len();
        includes.extend(
            rest[1..].iter().position(|&byte| byte == closing).map(|at| Include { name: start..start + at + 2 }),
        );
    }
    includes
}

/// `folders` are the including file's and the project's.
pub fn resolve(name: &[u8], quoted: bool, folders: [&Path; 2]) -> Target {
    let parts: Vec<&[u8]> =
        name.trim_ascii().split(|byte| b"/\\".contains(byte)).filter(|part| !part.is_empty()).collect();
    let Some(file_name) = parts.last() else { return Target::Unknown };
    let own = folders.iter().find_map(|folder| find_ignoring_case(folder, &parts)).filter(|_| name[0] != b'/');
    let ours = our_header(&parts).filter(|_| !(own.is_some() && is_often_own(file_name)));
    let standard = STANDARD.split_whitespace().find(|known| known.as_bytes().eq_ignore_ascii_case(&parts.join(&b'/')));
    match (ours, own, standard) {
        (Some(header), _, _) => Target::System(header),
        (None, Some(path), _) if quoted => {
            Target::Own { exact: path == folders[0].join(OsStr::from_bytes(name)), path }
        }
        (None, _, Some(header)) => Target::System(header),
        _ => Target::Unknown,
    }
}

/// Any other of our headers replaces a copy that came with the program, which is for its author's system.
fn is_often_own(file_name: &[u8]) -> bool {
    PER_PROJECT.iter().any(|name| name.as_bytes().eq_ignore_ascii_case(file_name))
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

//! Gives another name to what a program calls `index` or `y1`, where this system's headers have taken that.

use super::Edit;
use super::scan::tokens;
use std::collections::BTreeSet;
use std::ops::Range;

/// `code` has no comments or literals. The names of its `includes` stay.
pub fn edits(code: &[u8], includes: &[Range<usize>], names: &BTreeSet<&str>) -> Vec<Edit> {
    if names.is_empty() {
        return Vec::new();
    }
    let is_taken = |token: &Range<usize>| {
        str::from_utf8(&code[token.clone()]).is_ok_and(|word| names.contains(word))
            && !code[..token.start].ends_with(b"std::")
            && !includes.iter().any(|include| include.contains(&token.start))
    };
    tokens(code).filter(is_taken).map(|token| (token.end..token.end, b"_renamed".to_vec())).collect()
}

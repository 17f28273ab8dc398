//! Turns `void main` into `int main`: C++ refuses the first, and in C it exits with any status.

use super::Edit;
use super::scan::tokens;

/// `code` has no comments or literals.
pub fn edits(code: &[u8]) -> Vec<Edit> {
    // A file that holds a model as an array has millions of tokens, and no `main`.
    if !code.windows(4).any(|part| part == b"main") {
        return Vec::new();
    }
    let ranges: Vec<_> = tokens(code).collect();
    let words: Vec<&[u8]> = ranges.iter().map(|range| &code[range.clone()]).collect();
    let mut edits = Vec::new();
    for (start, range) in ranges.iter().enumerate() {
        if let [b"void", b"main" | b"_tmain", b"(", ..] | [b"void", b"__cdecl", b"main", b"(", ..] = words[start..] {
            edits.push((range.clone(), b"int ".to_vec()));
            let returns = bare_returns(&words[start..]).into_iter();
            edits.extend(returns.map(|at| (ranges[start + at].clone(), b"return 0".to_vec())));
        }
    }
    edits
}

/// Each `return;` in the function with which `words` start. A lambda's are its own.
fn bare_returns(words: &[&[u8]]) -> Vec<usize> {
    let mut found = Vec::new();
    // For each open brace, whether it began a lambda.
    let mut braces = Vec::new();
    let mut after_capture = false;
    for (at, pair) in words.windows(2).enumerate() {
        match pair {
            [b")", b";"] if braces.is_empty() => break,
            [b"(" | b"," | b"=", b"["] => after_capture = true,
            [b"{", _] => braces.push(std::mem::take(&mut after_capture)),
            [b"}", _] if braces.len() <= 1 => break,
            [b"}", _] => braces.truncate(braces.len() - 1),
            [b"return", b";"] if !braces.contains(&true) => found.push(at),
            _ => {}
        }
    }
    found
}

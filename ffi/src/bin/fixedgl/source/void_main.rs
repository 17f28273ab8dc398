//! Turns `void main` into `int main`: C++ refuses the first, and in C it exits with any status.

use super::Edit;
use std::ops::Range;

/// `code` has no comments or literals.
pub fn edits(code: &[u8]) -> Vec<Edit> {
    let tokens = tokens(code);
    let text = |index: usize| tokens.get(index).map_or(&[][..], |range| &code[range.clone()]);
    let mut edits = Vec::new();
    for index in 0..tokens.len() {
        let name = index + 1 + usize::from(matches!(text(index + 1), b"__cdecl" | b"_cdecl"));
        if text(index) != b"void" || !matches!(text(name), b"main" | b"_tmain") || text(name + 1) != b"(" {
            continue;
        }
        edits.push((tokens[index].clone(), b"int ".to_vec()));
        let Some(close) = (name..tokens.len()).find(|&at| text(at) == b")") else { continue };
        if text(close + 1) == b";" {
            continue;
        }
        let mut depth = 0;
        // A lambda's `return;` must stay as it is. Its body opens after `]` or `](...)`.
        let mut lambda_depth = None;
        let mut after_capture = false;
        for at in close..tokens.len() {
            match text(at) {
                b"[" if matches!(text(at - 1), b"(" | b"," | b"=") => after_capture = true,
                b"{" => {
                    lambda_depth = lambda_depth.or(std::mem::take(&mut after_capture).then_some(depth));
                    depth += 1;
                }
                b"}" if depth <= 1 => break,
                b"}" => {
                    depth -= 1;
                    lambda_depth = lambda_depth.filter(|&opened| opened < depth);
                }
                b"return" if text(at + 1) == b";" && lambda_depth.is_none() => {
                    edits.push((tokens[at].clone(), b"return 0".to_vec()));
                }
                _ => {}
            }
        }
    }
    edits
}

/// Words, and every other character but white space by itself.
fn tokens(code: &[u8]) -> Vec<Range<usize>> {
    // A file that holds a model as an array has millions of tokens, and no `main`.
    if !code.windows(4).any(|part| part == b"main") {
        return Vec::new();
    }
    let in_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    let mut end = 0;
    let ranges = code.chunk_by(|a, b| in_word(a) && in_word(b)).map(|chunk| {
        end += chunk.len();
        end - chunk.len()..end
    });
    ranges.filter(|range| !code[range.start].is_ascii_whitespace()).collect()
}

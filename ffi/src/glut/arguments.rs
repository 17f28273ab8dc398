//! The command-line arguments that `glutInit` takes for itself.

use std::ffi::CStr;

/// X11's `WIDTHxHEIGHT+X+Y`, of which either half may be missing.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Geometry {
    pub size: Option<[i32; 2]>,
    pub offsets: Option<[Offset; 2]>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Offset {
    /// From the screen's left or top edge.
    Near(i32),
    /// From its right or bottom edge.
    Far(i32),
}

#[derive(Debug, Default, PartialEq)]
pub struct Arguments {
    pub display: Option<String>,
    pub geometry: Geometry,
    pub is_iconic: bool,
    pub reports_errors: bool,
    /// The indices of the arguments that are left for the program.
    pub kept: Vec<usize>,
}

pub fn parse(words: &[&CStr]) -> Result<Arguments, String> {
    let mut arguments = Arguments::default();
    let mut words = words.iter().map(|word| word.to_string_lossy()).enumerate();
    while let Some((index, word)) = words.next() {
        let mut value =
            |example| words.next().map(|(_, value)| value).ok_or(format!("{word} needs a value, such as {example}"));
        match &*word {
            _ if index == 0 => arguments.kept.push(index),
            "-display" => arguments.display = Some(value(":0")?.into_owned()),
            "-geometry" => {
                let text = value("640x480+10+10")?;
                arguments.geometry = geometry(&text).ok_or_else(|| {
                    format!("cannot read -geometry {text}: write it as 640x480, +10+10 or 640x480+10+10")
                })?;
            }
            "-iconic" => arguments.is_iconic = true,
            "-gldebug" => arguments.reports_errors = true,
            // A core profile is always direct, and winit's requests cannot be made synchronous.
            "-direct" | "-indirect" | "-sync" => {}
            _ => arguments.kept.push(index),
        }
    }
    Ok(arguments)
}

fn geometry(text: &str) -> Option<Geometry> {
    let text = text.strip_prefix('=').unwrap_or(text);
    let (size, offsets) = text.split_at(text.find(['+', '-']).unwrap_or(text.len()));
    let mut geometry = Geometry::default();
    if !size.is_empty() {
        let (width, height) = size.split_once(['x', 'X'])?;
        geometry.size = Some([width.parse().ok()?, height.parse().ok()?]);
    }
    if !offsets.is_empty() {
        // An offset has a sign for its edge, and may have another of its own.
        let second = offsets.match_indices(['+', '-']).map(|(at, _)| at).find(|&at| at > 1)?;
        geometry.offsets = Some([offset(&offsets[..second])?, offset(&offsets[second..])?]);
    }
    Some(geometry)
}

fn offset(text: &str) -> Option<Offset> {
    let distance = i32::from(text[1..].parse::<i16>().ok()?);
    Some(if text.starts_with('-') { Offset::Far(distance) } else { Offset::Near(distance) })
}

#[cfg(test)]
mod tests {
    use super::Offset::{Far, Near};
    use super::*;

    #[test]
    fn a_geometry_has_a_size_or_offsets_or_both() {
        let of = |size, offsets| Some(Geometry { size, offsets });
        assert_eq!(geometry("=640X480"), of(Some([640, 480]), None));
        assert_eq!(geometry("+5-0"), of(None, Some([Near(5), Far(0)])));
        assert_eq!(geometry("1x2+-3+4"), of(Some([1, 2]), Some([Near(-3), Near(4)])));
        for bad in ["640", "x", "1x2+3", "1x2+3+", "++", "é-é-é", "99999999999x1"] {
            assert_eq!(geometry(bad), None, "{bad}");
        }
    }

    #[test]
    fn other_arguments_are_kept() {
        let arguments = parse(&[c"-iconic", c"a", c"-display", c":7", c"-sync", c"b"]).unwrap();
        assert_eq!(arguments, Arguments { display: Some(":7".into()), kept: vec![0, 1, 5], ..Arguments::default() });
        assert!(parse(&[c"program", c"-geometry"]).unwrap_err().contains("-geometry needs a value"));
    }
}

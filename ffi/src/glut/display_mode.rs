//! Display modes and display strings, as framebuffer configurations.

use std::ffi::c_uint;

use fixedgl::FramebufferConfig;

use super::codes::*;

/// What a display string asks for.
#[derive(Debug, Default, PartialEq)]
pub struct Request {
    pub mode: c_uint,
    pub samples: Option<u8>,
    pub unknown: Vec<String>,
}

const CAPABILITIES: [(&str, c_uint); 11] = [
    ("alpha", GLUT_ALPHA),
    ("acc", GLUT_ACCUM),
    ("acca", GLUT_ACCUM | GLUT_ALPHA),
    ("depth", GLUT_DEPTH),
    ("double", GLUT_DOUBLE),
    ("index", GLUT_INDEX),
    ("luminance", GLUT_LUMINANCE),
    ("stencil", GLUT_STENCIL),
    ("stereo", GLUT_STEREO),
    ("samples", GLUT_MULTISAMPLE),
    ("borderless", GLUT_BORDERLESS),
];

/// These choose among formats of which we offer one. So do X11's visual classes, which start with an x.
const WITHOUT_EFFECT: [&str; 14] = [
    "red",
    "green",
    "blue",
    "buffer",
    "conformant",
    "num",
    "rgb",
    "rgba",
    "single",
    "slow",
    "win32pfd",
    "win32pdf",
    "aux",
    "auxbufs",
];

pub fn parse(description: &str) -> Request {
    let mut request = Request::default();
    for word in description.split_whitespace() {
        let (name, criterion) = word.split_at(word.find(['=', '!', '<', '>', '~']).unwrap_or(word.len()));
        match CAPABILITIES.iter().find(|(known, _)| *known == name) {
            Some(_) if ["=0", "<=0", "<1", "~0"].contains(&criterion) => {}
            Some(&(_, bits)) => {
                request.mode |= bits;
                if bits == GLUT_MULTISAMPLE {
                    request.samples = criterion.trim_start_matches(['=', '<', '>', '~']).parse().ok();
                }
            }
            None if WITHOUT_EFFECT.contains(&name) || name.starts_with('x') => {}
            None => request.unknown.push(word.to_owned()),
        }
    }
    request
}

pub fn config(mode: c_uint, samples: u8) -> Result<FramebufferConfig, &'static str> {
    if mode & GLUT_INDEX != 0 {
        return Err(
            "colour-index windows (GLUT_INDEX) are not supported: ask for GLUT_RGB and replace glIndex with glColor",
        );
    }
    if mode & GLUT_STEREO != 0 {
        return Err(
            "stereo windows (GLUT_STEREO) are not supported: draw the two views side by side or with glColorMask",
        );
    }
    let mut config = FramebufferConfig::default();
    config.double_buffered = mode & GLUT_DOUBLE != 0;
    config.alpha = mode & GLUT_ALPHA != 0;
    // Drivers have a stencil buffer only together with a depth buffer, and programs come to rely on that.
    config.depth = mode & (GLUT_DEPTH | GLUT_STENCIL) != 0;
    config.stencil = mode & GLUT_STENCIL != 0;
    config.accumulation = mode & GLUT_ACCUM != 0;
    config.samples = if mode & GLUT_MULTISAMPLE == 0 { 0 } else { samples };
    Ok(config)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_string_names_buffers_with_criteria() {
        let expected = Request {
            mode: GLUT_DOUBLE | GLUT_DEPTH | GLUT_MULTISAMPLE,
            samples: Some(8),
            unknown: vec!["shiny=1".to_owned()],
        };
        assert_eq!(parse(" rgb\tdouble depth>=16 stencil=0 samples~8 xtruecolor shiny=1"), expected);
    }
}

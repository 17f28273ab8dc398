//! The one table of options, from which the command makes its flags and the library reads its variables.

use super::input::{self, Input};
use fixedgl::Reflection;
use fixedgl::window::abi::MAX_SIDE;
use std::ffi::{OsStr, OsString};
use std::path::PathBuf;
use std::time::Duration;

const MAX_SECONDS: f64 = 1e6;

/// The exit status after `--timeout`, as timeout(1) has it.
pub const TIMED_OUT: u8 = 124;

/// A folder for the driver's compiled programs, or `off`. It has no flag: the command chooses one unless it is set.
pub const SHADER_CACHE_VARIABLE: &str = "FIXEDGL_SHADER_CACHE";

/// Set by the command while it waits for the program: a file to create once the picture is saved.
pub const RECEIPT_VARIABLE: &str = "FIXEDGL_INTERNAL_RECEIPT";
/// What that file holds when the library has said why there is no picture.
pub const FAILURE_RECEIPT: &str = "failed";

#[derive(Debug, Default)]
pub struct Options {
    /// Where to save a frame before exiting. GLUT then opens no window and fixes its clock.
    pub screenshot: Option<PathBuf>,
    /// The frame to save, counted from 1 after the last of `input`.
    pub frame: u32,
    /// Replaces the size that the program asks for.
    pub size: Option<[u32; 2]>,
    pub input: Vec<Input>,
    pub timeout: Option<Duration>,
    pub per_pixel: bool,
    pub reflection: Option<Reflection>,
    pub stats: bool,
    pub explain: bool,
    /// A pixel, counted from the top left corner as in a screenshot.
    pub probe: Option<[u32; 2]>,
    pub dump_shaders: Option<PathBuf>,
    pub shader_cache: Option<PathBuf>,
}

#[allow(dead_code, reason = "only the command reads the flag and its help")]
pub struct Setting {
    pub flag: &'static str,
    pub variable: &'static str,
    /// Empty for a switch.
    pub value_name: &'static str,
    pub help: &'static str,
    /// On failure, says what was expected.
    pub apply: fn(&mut Options, &OsStr) -> Result<(), String>,
}

pub const SETTINGS: &[Setting] = &[
    Setting {
        flag: "screenshot",
        variable: "FIXEDGL_SCREENSHOT",
        value_name: "OUT.png",
        help: "Save the first complete frame and exit; a GLUT program then needs no display",
        apply: |options, value| path(value).map(|path| options.screenshot = Some(path)),
    },
    Setting {
        flag: "frame",
        variable: "FIXEDGL_FRAME",
        value_name: "N",
        help: "Save the Nth frame, counted from 1 after the last event of --input",
        apply: |options, value| frame(text(value)?).map(|frame| options.frame = frame),
    },
    Setting {
        flag: "size",
        variable: "FIXEDGL_SIZE",
        value_name: "WxH",
        help: "Give a GLUT window this size in pixels",
        apply: |options, value| size(text(value)?).map(|size| options.size = Some(size)),
    },
    Setting {
        flag: "input",
        variable: "FIXEDGL_INPUT",
        value_name: "EVENTS",
        help: "Play keys, clicks and menu choices to a GLUT program: 'key w; click 40,60; menu Smooth'",
        apply: |options, value| input::parse(text(value)?).map(|input| options.input = input),
    },
    Setting {
        flag: "timeout",
        variable: "FIXEDGL_TIMEOUT",
        value_name: "SECONDS",
        help: "End the program after this long, with a message and status 124",
        apply: |options, value| seconds(text(value)?).map(|limit| options.timeout = Some(limit)),
    },
    Setting {
        flag: "shading",
        variable: "FIXEDGL_SHADING",
        value_name: "WHERE",
        help: "Light smooth surfaces per-vertex, as OpenGL does, or per-pixel",
        apply: |options, value| is_per_pixel(text(value)?).map(|per_pixel| options.per_pixel = per_pixel),
    },
    Setting {
        flag: "reflection",
        variable: "FIXEDGL_REFLECTION",
        value_name: "MODEL",
        help: "Reflect light by blinn-phong, as OpenGL does, or by phong, cook-torrance, ward or lunar",
        apply: |options, value| reflection(text(value)?).map(|model| options.reflection = Some(model)),
    },
    Setting {
        flag: "stats",
        variable: "FIXEDGL_STATS",
        value_name: "",
        help: "Print each frame's calls, vertices, draws and shader compiles, and why its batches ended",
        apply: |options, value| switch(text(value)?).map(|on| options.stats = on),
    },
    Setting {
        flag: "explain",
        variable: "FIXEDGL_EXPLAIN",
        value_name: "",
        help: "Warn of mistakes that make a scene black or wrong, with the file and line",
        apply: |options, value| switch(text(value)?).map(|on| options.explain = on),
    },
    Setting {
        flag: "probe",
        variable: "FIXEDGL_PROBE",
        value_name: "X,Y",
        help: "Print the lighting equation at this pixel, counted from the top left corner",
        apply: |options, value| pixel(text(value)?).map(|pixel| options.probe = Some(pixel)),
    },
    Setting {
        flag: "dump-shaders",
        variable: "FIXEDGL_DUMP_SHADERS",
        value_name: "DIR",
        help: "Write each generated GLSL program into this folder",
        apply: |options, value| path(value).map(|path| options.dump_shaders = Some(path)),
    },
];

impl Options {
    /// An empty variable counts as unset.
    pub fn from_variables(variable: impl Fn(&str) -> Option<OsString>) -> Result<Self, String> {
        let shader_cache =
            variable(SHADER_CACHE_VARIABLE).filter(|value| value != "off").and_then(|value| path(&value).ok());
        let mut options = Self { frame: 1, shader_cache, ..Self::default() };
        for setting in SETTINGS {
            if let Some(value) = variable(setting.variable).filter(|value| !value.is_empty()) {
                (setting.apply)(&mut options, &value)
                    .map_err(|reason| format!("{}={}: {reason}", setting.variable, value.display()))?;
            }
        }
        Ok(options)
    }

    /// Why a program that ran for `timeout` was ended.
    pub fn timeout_message(&self) -> String {
        let seconds = self.timeout.unwrap_or_default().as_secs_f64();
        match self.screenshot {
            Some(_) => format!("timed out after {seconds} s before {}", self.missing_frame()),
            None => format!("timed out after {seconds} s: the program was still running"),
        }
    }

    /// Why a program that ended by itself left no picture.
    pub fn no_frame_message(&self) -> String {
        format!("the program ended before {}", self.missing_frame())
    }

    fn missing_frame(&self) -> String {
        format!(
            "it completed frame {}, so no screenshot was saved; a frame ends with glutSwapBuffers or glFlush, \
             and GLUT draws only inside glutMainLoop",
            self.frame
        )
    }
}

fn text(value: &OsStr) -> Result<&str, String> {
    value.to_str().map(str::trim).ok_or_else(|| "expected UTF-8 text".to_owned())
}

/// Absolute, because the program may change its folder.
fn path(value: &OsStr) -> Result<PathBuf, String> {
    std::path::absolute(value).map_err(|error| error.to_string())
}

fn frame(text: &str) -> Result<u32, String> {
    text.parse().ok().filter(|&frame| frame > 0).ok_or_else(|| "expected a frame number from 1 up".to_owned())
}

fn size(text: &str) -> Result<[u32; 2], String> {
    input::pair(text, &['x', 'X', '×'])
        .filter(|sides| sides.iter().all(|side| (1..=MAX_SIDE).contains(side)))
        .ok_or_else(|| format!("expected a width and a height from 1 to {MAX_SIDE}, such as 640x480"))
}

fn pixel(text: &str) -> Result<[u32; 2], String> {
    input::pair(text, &[',']).ok_or_else(|| "expected a pixel such as 250,180".to_owned())
}

fn seconds(text: &str) -> Result<Duration, String> {
    let number = text.strip_suffix('s').unwrap_or(text).parse::<f64>().ok();
    number
        .filter(|&seconds| seconds > 0.0 && seconds <= MAX_SECONDS)
        .map(Duration::from_secs_f64)
        .ok_or_else(|| format!("expected seconds above 0 and up to {MAX_SECONDS}, such as 10 or 0.5"))
}

fn is_per_pixel(text: &str) -> Result<bool, String> {
    match text.to_ascii_lowercase().as_str() {
        "per-vertex" => Ok(false),
        "per-pixel" => Ok(true),
        _ => Err("expected per-vertex or per-pixel".to_owned()),
    }
}

fn reflection(text: &str) -> Result<Reflection, String> {
    text.to_ascii_lowercase().parse::<Reflection>().map_err(|error| error.to_string())
}

fn switch(text: &str) -> Result<bool, String> {
    match text.to_ascii_lowercase().as_str() {
        "1" | "true" | "yes" | "on" => Ok(true),
        "0" | "false" | "no" | "off" => Ok(false),
        _ => Err("expected 1 or 0".to_owned()),
    }
}

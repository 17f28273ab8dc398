//! `glutInit`, the settings for the next window, and freeglut's options.

use std::ffi::{c_char, c_int, c_uint};
use std::sync::atomic::Ordering;
use std::{env, slice};

use super::arguments::{self, Arguments, Offset};
use super::codes::*;
use super::state::{Glut, with};
use super::{c_string, decode, display_mode, excerpt};
use crate::current::fatal;
use crate::glut_shapes::STROKE_JOIN_DOTS;

pub const DEFAULT_SIZE: [c_int; 2] = [300, 300];

pub struct Settings {
    pub is_initialized: bool,
    pub position: [c_int; 2],
    pub size: [c_int; 2],
    pub mode: c_uint,
    pub samples: u8,
    pub version: [c_int; 2],
    pub flags: c_int,
    pub profile: c_int,
    pub action_on_close: c_int,
    pub direct_rendering: c_int,
    pub shares_context: bool,
    pub allows_negative_position: bool,
    pub skips_stale_motion: bool,
    pub repeats_keys: bool,
    pub is_iconic: bool,
    pub reports_errors: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            is_initialized: false,
            position: [-1, -1],
            size: DEFAULT_SIZE,
            mode: GLUT_DEPTH,
            samples: 4,
            version: [1, 0],
            flags: 0,
            profile: 0,
            action_on_close: GLUT_ACTION_EXIT,
            direct_rendering: GLUT_TRY_DIRECT_CONTEXT,
            shares_context: false,
            allows_negative_position: false,
            skips_stale_motion: false,
            repeats_keys: true,
            is_iconic: false,
            reports_errors: false,
        }
    }
}

impl Settings {
    /// None leaves it to the window manager.
    pub fn chosen_position(&self) -> Option<[c_int; 2]> {
        Some(self.position).filter(|position| self.allows_negative_position || position.iter().all(|&at| at >= 0))
    }

    pub fn chosen_size(&self) -> Option<[c_int; 2]> {
        Some(self.size).filter(|size| size.iter().all(|&side| side > 0))
    }
}

impl Glut {
    fn init(&mut self, arguments: &Arguments) {
        self.settings.is_initialized = true;
        self.settings.is_iconic = arguments.is_iconic;
        self.settings.reports_errors = arguments.reports_errors;
        self.settings.size = arguments.geometry.size.unwrap_or(self.settings.size);
        if let Some(offsets) = arguments.geometry.offsets {
            let [screen, _] = self.screen_size();
            self.settings.position = [0, 1].map(|axis| match offsets[axis] {
                Offset::Near(distance) => distance,
                Offset::Far(distance) => (screen[axis] - distance).saturating_sub(self.settings.size[axis]),
            });
            self.settings.allows_negative_position |= self.settings.chosen_position().is_none();
        }
    }

    fn set_option(&mut self, option: c_uint, value: c_int) {
        let settings = &mut self.settings;
        match option {
            GLUT_INIT_WINDOW_X => settings.position[0] = value,
            GLUT_INIT_WINDOW_Y => settings.position[1] = value,
            GLUT_INIT_WINDOW_WIDTH => settings.size[0] = value,
            GLUT_INIT_WINDOW_HEIGHT => settings.size[1] = value,
            GLUT_INIT_DISPLAY_MODE => settings.mode = value as c_uint,
            GLUT_MULTISAMPLE => settings.samples = value.clamp(0, u8::MAX.into()) as u8,
            GLUT_ACTION_ON_WINDOW_CLOSE => settings.action_on_close = value,
            GLUT_RENDERING_CONTEXT => settings.shares_context = value == GLUT_USE_CURRENT_CONTEXT,
            GLUT_DIRECT_RENDERING => settings.direct_rendering = value,
            GLUT_SKIP_STALE_MOTION_EVENTS => settings.skips_stale_motion = value != 0,
            GLUT_ALLOW_NEGATIVE_WINDOW_POSITION => settings.allows_negative_position = value != 0,
            GLUT_STROKE_FONT_DRAW_JOIN_DOTS => STROKE_JOIN_DOTS.store(value != 0, Ordering::Relaxed),
            GLUT_WINDOW_CURSOR => self.set_cursor(value),
            GLUT_AUX | GLUT_GEOMETRY_VISUALIZE_NORMALS if value == 0 => {}
            GLUT_AUX => {
                self.warn("glutSetOption: there are no auxiliary buffers (GLUT_AUX): copy to a texture instead")
            }
            GLUT_GEOMETRY_VISUALIZE_NORMALS => {
                self.warn("glutSetOption: GLUT_GEOMETRY_VISUALIZE_NORMALS is not supported: draw the normals as lines");
            }
            _ => self.warn_of_code("glutSetOption", option),
        }
    }

    pub fn warn_of_code(&mut self, function: &str, code: c_uint) {
        self.warn(format!("{function} does not know {code:#x}: pass one of the GLUT_* names that it takes"));
    }
}

/// # Safety
/// Each is null or valid, and the list has `count` strings or ends sooner with a null.
unsafe fn argument_list<'a>(count: *const c_int, values: *mut *mut c_char) -> &'a mut [*mut c_char] {
    if count.is_null() || values.is_null() {
        return &mut [];
    }
    // SAFETY: the caller's promise.
    unsafe {
        let length = (0..(*count).max(0) as usize).take_while(|&index| !(*values.add(index)).is_null()).count();
        slice::from_raw_parts_mut(values, length)
    }
}

/// The display is opened when it is first needed, so programs that leave this call out work too.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutInit(count: *mut c_int, values: *mut *mut c_char) {
    // SAFETY: the program passes what `main` was given, or null.
    let values = unsafe { argument_list(count, values) };
    // SAFETY: as above.
    let words: Vec<_> = values.iter().map(|&value| unsafe { c_string(value) }).collect();
    let arguments = arguments::parse(&words).unwrap_or_else(|error| fatal(error));
    // The array may be constant when none of it is GLUT's.
    if arguments.kept.len() < values.len() {
        arguments.kept.iter().enumerate().for_each(|(to, &from)| values[to] = values[from]);
        values[arguments.kept.len()] = std::ptr::null_mut();
        // SAFETY: there are values only if there is a count.
        unsafe { count.write(arguments.kept.len() as c_int) };
    }
    if let Some(display) = &arguments.display {
        // SAFETY: winit takes the display from nowhere else, and programs call glutInit before they start threads.
        unsafe { env::set_var("DISPLAY", display) };
    }
    with(|glut| glut.init(&arguments));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitWindowPosition(x: c_int, y: c_int) {
    with(|glut| glut.settings.position = [x, y]);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitWindowSize(width: c_int, height: c_int) {
    with(|glut| glut.settings.size = [width, height]);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitDisplayMode(mode: c_uint) {
    with(|glut| glut.settings.mode = mode);
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutInitDisplayString(description: *const c_char) {
    // Null goes back to the mode of glutInitDisplayMode, which here is whichever was set last.
    if description.is_null() {
        return;
    }
    // SAFETY: the program passes a string.
    let request = display_mode::parse(&decode(unsafe { c_string(description) }));
    with(|glut| {
        glut.settings.mode = request.mode;
        glut.settings.samples = request.samples.filter(|&samples| samples > 1).unwrap_or(glut.settings.samples);
        for word in request.unknown.iter().map(|word| excerpt(word)) {
            glut.warn(format!(
                "glutInitDisplayString ignores '{word}': use names such as rgb, double, depth and samples"
            ));
        }
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitContextVersion(major: c_int, minor: c_int) {
    with(|glut| glut.settings.version = [major, minor]);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitContextFlags(flags: c_int) {
    with(|glut| glut.settings.flags = flags);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitContextProfile(profile: c_int) {
    with(|glut| glut.settings.profile = profile);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetOption(option: c_uint, value: c_int) {
    with(|glut| glut.set_option(option, value));
}

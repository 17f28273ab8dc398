//! `glutGet` and the other questions.

use std::ffi::{c_char, c_int, c_uint, c_void};
use std::ptr;
use std::sync::atomic::Ordering;

use fixedgl::StringName;
use fixedgl::abi::codes as gl;
use fixedgl::window::abi::Desktop;

use super::codes::*;
use super::state::{Glut, with};
use super::window::Window;
use super::{c_string, decode, display_mode};
use crate::glut_shapes::STROKE_JOIN_DOTS;
use crate::proc_address;

/// The release of freeglut whose interface this is.
const FREEGLUT_VERSION: c_int = 30400;

/// The questions about a window that its context answers, as the sum of these state variables.
const BUFFER_SIZES: [(c_uint, &[u32]); 12] = [
    (GLUT_WINDOW_BUFFER_SIZE, &[gl::GL_RED_BITS, gl::GL_GREEN_BITS, gl::GL_BLUE_BITS, gl::GL_ALPHA_BITS]),
    (GLUT_WINDOW_RED_SIZE, &[gl::GL_RED_BITS]),
    (GLUT_WINDOW_GREEN_SIZE, &[gl::GL_GREEN_BITS]),
    (GLUT_WINDOW_BLUE_SIZE, &[gl::GL_BLUE_BITS]),
    (GLUT_WINDOW_ALPHA_SIZE, &[gl::GL_ALPHA_BITS]),
    (GLUT_WINDOW_DEPTH_SIZE, &[gl::GL_DEPTH_BITS]),
    (GLUT_WINDOW_STENCIL_SIZE, &[gl::GL_STENCIL_BITS]),
    (GLUT_WINDOW_ACCUM_RED_SIZE, &[gl::GL_ACCUM_RED_BITS]),
    (GLUT_WINDOW_ACCUM_GREEN_SIZE, &[gl::GL_ACCUM_GREEN_BITS]),
    (GLUT_WINDOW_ACCUM_BLUE_SIZE, &[gl::GL_ACCUM_BLUE_BITS]),
    (GLUT_WINDOW_ACCUM_ALPHA_SIZE, &[gl::GL_ACCUM_ALPHA_BITS]),
    (GLUT_WINDOW_NUM_SAMPLES, &[gl::GL_SAMPLES]),
];

impl Window {
    fn value(&mut self, query: c_uint, desktop: Option<&Desktop>) -> Option<c_int> {
        if let Some((_, codes)) = BUFFER_SIZES.iter().find(|(known, _)| *known == query) {
            return Some(codes.iter().flat_map(|&code| self.canvas.gl.get_by_code(code).integers()).sum());
        }
        let top_level = self.native.winit().filter(|_| self.parent == 0);
        let position = || top_level.and_then(|_| self.native.screen_position()).unwrap_or(self.position);
        let frame_corner =
            || top_level.and_then(|native| native.outer_position().ok()).map_or_else(position, Into::into);
        Some(match query {
            GLUT_WINDOW_X => position()[0],
            GLUT_WINDOW_Y => position()[1],
            GLUT_WINDOW_WIDTH => self.size()[0],
            GLUT_WINDOW_HEIGHT => self.size()[1],
            GLUT_WINDOW_BORDER_WIDTH => position()[0] - frame_corner()[0],
            GLUT_WINDOW_HEADER_HEIGHT => position()[1] - frame_corner()[1],
            GLUT_WINDOW_DOUBLEBUFFER => self.is_double_buffered.into(),
            GLUT_WINDOW_RGBA => 1,
            GLUT_WINDOW_COLORMAP_SIZE | GLUT_WINDOW_STEREO | GLUT_WINDOW_SRGB | GLUT_GEOMETRY_VISUALIZE_NORMALS => 0,
            GLUT_WINDOW_PARENT => self.parent,
            GLUT_WINDOW_CURSOR => self.cursor,
            GLUT_FULL_SCREEN => self.windowed.is_some().into(),
            GLUT_WINDOW_FORMAT_ID => {
                let on_x11 = desktop.and_then(Desktop::x11).zip(self.native.winit());
                on_x11.and_then(|(x11, native)| x11.visual_id(native)).unwrap_or(0) as c_int
            }
            _ => return None,
        })
    }
}

fn is_about_window(query: c_uint) -> bool {
    let others = [GLUT_WINDOW_SRGB, GLUT_WINDOW_BORDER_WIDTH, GLUT_WINDOW_HEADER_HEIGHT, GLUT_FULL_SCREEN];
    (GLUT_WINDOW_X..=GLUT_WINDOW_FORMAT_ID).contains(&query) || others.contains(&query)
}

impl Glut {
    fn value(&mut self, query: c_uint) -> c_int {
        let settings = &self.settings;
        match query {
            GLUT_ELAPSED_TIME => self.clock.read_milliseconds(),
            GLUT_SCREEN_WIDTH => self.screen_size()[0][0],
            GLUT_SCREEN_HEIGHT => self.screen_size()[0][1],
            GLUT_SCREEN_WIDTH_MM => self.screen_size()[1][0],
            GLUT_SCREEN_HEIGHT_MM => self.screen_size()[1][1],
            GLUT_MENU_NUM_ITEMS => self.menus.get(&self.current_menu).map_or(0, |menu| menu.entries.len() as c_int),
            GLUT_WINDOW_NUM_CHILDREN => {
                let children = self.windows.get(&self.current_window).into_iter().flat_map(|window| &window.children);
                children.filter(|child| !self.windows[child].is_doomed).count() as c_int
            }
            GLUT_DISPLAY_MODE_POSSIBLE => display_mode::config(settings.mode, settings.samples).is_ok().into(),
            GLUT_INIT_STATE => settings.is_initialized.into(),
            GLUT_INIT_WINDOW_X => settings.chosen_position().map_or(-1, |[x, _]| x),
            GLUT_INIT_WINDOW_Y => settings.chosen_position().map_or(-1, |[_, y]| y),
            GLUT_INIT_WINDOW_WIDTH => settings.chosen_size().map_or(-1, |[width, _]| width),
            GLUT_INIT_WINDOW_HEIGHT => settings.chosen_size().map_or(-1, |[_, height]| height),
            GLUT_INIT_DISPLAY_MODE => settings.mode as c_int,
            GLUT_INIT_MAJOR_VERSION => settings.version[0],
            GLUT_INIT_MINOR_VERSION => settings.version[1],
            GLUT_INIT_FLAGS => settings.flags,
            GLUT_INIT_PROFILE => settings.profile,
            GLUT_MULTISAMPLE => settings.samples.into(),
            GLUT_AUX => 0,
            GLUT_VERSION => FREEGLUT_VERSION,
            GLUT_ACTION_ON_WINDOW_CLOSE => settings.action_on_close,
            GLUT_RENDERING_CONTEXT => settings.shares_context.into(),
            GLUT_DIRECT_RENDERING => settings.direct_rendering,
            GLUT_SKIP_STALE_MOTION_EVENTS => settings.skips_stale_motion.into(),
            GLUT_ALLOW_NEGATIVE_WINDOW_POSITION => settings.allows_negative_position.into(),
            GLUT_STROKE_FONT_DRAW_JOIN_DOTS => STROKE_JOIN_DOTS.load(Ordering::Relaxed).into(),
            _ => match self.windows.get_mut(&self.current_window) {
                None if is_about_window(query) => 0,
                window => {
                    let value = window.and_then(|window| window.value(query, self.desktop));
                    value.unwrap_or_else(|| self.unknown_query("glutGet", query))
                }
            },
        }
    }

    fn device_value(&mut self, query: c_uint) -> c_int {
        let window = self.windows.get(&self.current_window);
        match query {
            GLUT_HAS_KEYBOARD | GLUT_HAS_MOUSE => 1,
            GLUT_NUM_MOUSE_BUTTONS => self.desktop.and_then(Desktop::x11).map_or(3, |x11| x11.button_count()),
            GLUT_DEVICE_IGNORE_KEY_REPEAT => window.is_some_and(|window| window.ignores_key_repeat).into(),
            GLUT_DEVICE_KEY_REPEAT => self.settings.repeats_keys.into(),
            GLUT_JOYSTICK_POLL_RATE => window.map_or(0, |window| window.joystick_interval),
            // The rest ask for a spaceball, dials, a tablet or a joystick.
            GLUT_HAS_KEYBOARD..=GLUT_JOYSTICK_POLL_RATE => 0,
            _ => self.unknown_query("glutDeviceGet", query),
        }
    }

    fn layer_value(&mut self, query: c_uint) -> c_int {
        match query {
            GLUT_OVERLAY_POSSIBLE | GLUT_LAYER_IN_USE | GLUT_HAS_OVERLAY => 0,
            GLUT_TRANSPARENT_INDEX | GLUT_OVERLAY_DAMAGED => -1,
            GLUT_NORMAL_DAMAGED => {
                self.windows.get(&self.current_window).is_some_and(|window| window.is_damaged).into()
            }
            _ => self.unknown_query("glutLayerGet", query),
        }
    }

    pub fn unknown_query(&mut self, function: &str, query: c_uint) -> c_int {
        self.warn_of_code(function, query);
        -1
    }

    pub fn report_gl_errors(&mut self) {
        if let Some(error) = self.window_for("glutReportErrors").and_then(|window| window.canvas.gl.get_error()) {
            self.warn_again(format!("GL error: {error}; `fixedgl run --explain` shows the call"));
        }
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGet(query: c_uint) -> c_int {
    with(|glut| glut.value(query))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutDeviceGet(query: c_uint) -> c_int {
    with(|glut| glut.device_value(query))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutLayerGet(query: c_uint) -> c_int {
    with(|glut| glut.layer_value(query))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutReportErrors() {
    with(Glut::report_gl_errors);
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutExtensionSupported(name: *const c_char) -> c_int {
    // SAFETY: the program passes a string.
    let name = decode(unsafe { c_string(name) });
    with(|glut| {
        let offered = glut
            .window_for("glutExtensionSupported")
            .and_then(|window| window.canvas.gl.get_string(StringName::Extensions));
        offered.is_some_and(|offered| offered.split_whitespace().any(|known| known == name)).into()
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutGetProcAddress(name: *const c_char) -> *const c_void {
    // SAFETY: the program passes a string.
    if name.is_null() { ptr::null() } else { proc_address::lookup(unsafe { c_string(name) }) }
}

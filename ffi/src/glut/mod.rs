//! GLUT's windows, callbacks and menus, with freeglut's behaviour. Its shapes and fonts are in `glut_shapes`.
//!
//! All state is in one [`state::Glut`] behind a lock. Code that holds it only queues the program's
//! callbacks; they run once it is released, so that they may call GLUT again, exit or unwind.
//! Nothing here calls an exported function, which a preloaded library may have replaced.

mod absent;
mod arguments;
mod callbacks;
mod clock;
mod codes;
mod cursor;
mod display_mode;
mod events;
mod frames;
mod game_mode;
mod init;
mod input;
mod keys;
mod main_loop;
mod menu;
mod menu_tracking;
mod menu_view;
mod native;
mod query;
mod requests;
mod script;
mod state;
mod subsurface;
mod text_input;
mod window;
mod window_calls;

use std::ffi::{CStr, c_char};

/// A string of the program's. Null counts as empty.
///
/// # Safety
/// `text` must be null or a C string that outlives the result.
unsafe fn c_string<'a>(text: *const c_char) -> &'a CStr {
    // SAFETY: the caller vouches for the pointer.
    if text.is_null() { c"" } else { unsafe { CStr::from_ptr(text) } }
}

/// Old programs hold Latin-1, newer ones UTF-8.
fn decode(text: &CStr) -> String {
    text.to_str().map_or_else(|_| text.to_bytes().iter().copied().map(char::from).collect(), str::to_owned)
}

/// The start of a text of the program's, fit for a message of one line.
fn excerpt(text: &str) -> String {
    const MAX_CHARACTERS: usize = 80;
    text.chars().take(MAX_CHARACTERS).map(|character| if character.is_control() { ' ' } else { character }).collect()
}

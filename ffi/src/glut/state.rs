//! GLUT's state, the lock around it, and its warnings and errors.

use std::cell::Cell;
use std::collections::{BTreeMap, HashSet, VecDeque};
use std::ffi::{CString, c_char, c_int, c_void};
use std::sync::{LazyLock, Mutex};
use std::{mem, ptr};

use fixedgl::window::abi::Desktop;

use super::callbacks::{Call, Callback, GlobalCallbacks};
use super::clock::{Clock, Timers};
use super::frames::Frames;
use super::game_mode::GameMode;
use super::init::Settings;
use super::input::Pointer;
use super::menu::Menu;
use super::menu_tracking::OpenMenu;
use super::script::Script;
use super::window::Window;
use crate::current::{fatal, guard, lock, report};

/// The number of a window or a menu, from 1. Zero is none.
pub type Id = c_int;

/// Each warning is printed once, and no more than this many different ones.
const MAX_WARNINGS: usize = 100;

#[derive(Default)]
pub struct Glut {
    pub settings: Settings,
    pub callbacks: GlobalCallbacks,
    pub calls: VecDeque<Call>,
    pub clock: Clock,
    pub timers: Timers,
    /// Absent until it is needed, and for good under `--screenshot`.
    pub desktop: Option<&'static Desktop>,
    pub windows: BTreeMap<Id, Window>,
    pub current_window: Id,
    pub last_window: Id,
    pub menus: BTreeMap<Id, Menu>,
    pub current_menu: Id,
    pub last_menu: Id,
    pub open_menu: Option<OpenMenu>,
    pub game_mode: GameMode,
    pub pointer: Pointer,
    /// The modifier keys that are down now.
    pub modifiers: c_int,
    /// What `glutGetModifiers` gives, during an input callback.
    pub callback_modifiers: Option<c_int>,
    pub script: Script,
    pub frames: Frames,
    pub is_leaving: bool,
    /// The user has closed a window.
    pub was_closed: bool,
    pub is_asleep: bool,
    pub messages: Messages,
}

// SAFETY: GLUT is for one thread, as it is everywhere else. The lock makes the calls that programs
// make from others all the same, glutPostRedisplay and glutTimerFunc, safe: they touch plain data.
unsafe impl Send for Glut {}

/// A format and a `va_list`, which every supported ABI passes as a pointer.
pub type MessageCallback = Option<Callback<(*const c_char, *mut c_void)>>;

#[derive(Default)]
pub struct Messages {
    pub on_warning: MessageCallback,
    pub on_error: MessageCallback,
    seen: HashSet<String>,
    waiting: Vec<Message>,
}

struct Message {
    text: String,
    is_fatal: bool,
    callback: MessageCallback,
}

impl Message {
    fn deliver(self) {
        match self.callback {
            Some(callback) => {
                let format = CString::new(self.text.replace('%', "%%")).unwrap_or_default();
                // The format reads no arguments, so the list only has to be there.
                let mut arguments = [0_u64; 4];
                callback((format.as_ptr(), ptr::from_mut(&mut arguments).cast()));
            }
            None if self.is_fatal => fatal(self.text),
            None => report(self.text),
        }
    }
}

impl Glut {
    pub fn warn(&mut self, text: impl Into<String>) {
        let text = text.into();
        if self.messages.seen.len() < MAX_WARNINGS && self.messages.seen.insert(text.clone()) {
            self.warn_again(text);
        }
    }

    pub fn warn_again(&mut self, text: String) {
        self.messages.waiting.push(Message { text, is_fatal: false, callback: self.messages.on_warning.clone() });
    }

    /// Ends the process once the lock is released, unless the program handles errors itself.
    pub fn fail(&mut self, error: impl ToString) {
        let callback = self.messages.on_error.clone();
        self.messages.waiting.push(Message { text: error.to_string(), is_fatal: true, callback });
    }

    /// For a change that the main loop has to act on, made by another thread while it sleeps.
    pub fn wake(&self) {
        if let Some(desktop) = self.desktop.filter(|_| self.is_asleep) {
            desktop.wake();
        }
    }
}

/// Runs `work` on the state. After a panic the result is the default, and so it is for a call that
/// interrupts another, as one from a signal handler may.
pub fn with<R: Default>(work: impl FnOnce(&mut Glut) -> R) -> R {
    static STATE: LazyLock<Mutex<Glut>> = LazyLock::new(Mutex::default);
    thread_local! {
        static IS_HELD: Cell<bool> = const { Cell::new(false) };
    }
    if IS_HELD.replace(true) {
        return R::default();
    }
    let mut glut = lock(&STATE);
    let result = guard(|| work(&mut glut));
    let messages = mem::take(&mut glut.messages.waiting);
    drop(glut);
    IS_HELD.set(false);
    messages.into_iter().for_each(Message::deliver);
    result
}

/// Runs `work` on the current window. With none, warns that `function` needs one.
pub fn with_window<R: Default>(function: &str, work: impl FnOnce(&mut Window) -> R) -> R {
    with(|glut| glut.window_for(function).map(work).unwrap_or_default())
}

//! The program's callbacks: how they are registered, queued and run.

use std::ffi::{c_char, c_int, c_uchar, c_uint, c_void};
use std::ptr;
use std::sync::Arc;

use super::clock::MAX_TIMERS;
use super::codes::{GLUT_FULLY_COVERED, GLUT_HIDDEN};
use super::menu::Menu;
use super::state::{Glut, Id, with};

/// A function of the program's, with its user data if it has any.
pub type Callback<Arguments> = Arc<dyn Fn(Arguments) + Send + Sync>;

type Point = (c_int, c_int);

#[derive(Default)]
pub struct WindowCallbacks {
    pub display: Option<Callback<()>>,
    pub reshape: Option<Callback<Point>>,
    pub position: Option<Callback<Point>>,
    pub status: Option<Callback<(c_int,)>>,
    pub init_context: Option<Callback<()>>,
    pub close: Option<Callback<()>>,
    pub keyboard: Option<Callback<(c_uchar, c_int, c_int)>>,
    pub keyboard_up: Option<Callback<(c_uchar, c_int, c_int)>>,
    pub special: Option<Callback<(c_int, c_int, c_int)>>,
    pub special_up: Option<Callback<(c_int, c_int, c_int)>>,
    pub mouse: Option<Callback<(c_int, c_int, c_int, c_int)>>,
    pub wheel: Option<Callback<(c_int, c_int, c_int, c_int)>>,
    pub motion: Option<Callback<Point>>,
    pub passive_motion: Option<Callback<Point>>,
    pub entry: Option<Callback<(c_int,)>>,
}

#[derive(Default)]
pub struct GlobalCallbacks {
    pub idle: Option<Callback<()>>,
    pub menu_state: Option<Callback<(c_int,)>>,
    pub menu_status: Option<Callback<(c_int, c_int, c_int)>>,
}

/// A callback with its arguments, and what is current while it runs.
pub struct Call {
    /// Zero leaves the current window as it is.
    pub window: Id,
    /// Zero leaves the current menu as it is.
    pub menu: Id,
    pub modifiers: Option<c_int>,
    /// Whether the window may be one that the program has destroyed.
    pub is_farewell: bool,
    run: Box<dyn FnOnce()>,
}

impl Glut {
    /// Queues a call with no window of its own. The result can be given one.
    pub fn queue<A: 'static>(&mut self, callback: Option<Callback<A>>, arguments: A) -> Option<&mut Call> {
        let callback = callback?;
        let run = Box::new(move || callback(arguments));
        self.calls.push_back(Call { window: 0, menu: 0, modifiers: None, is_farewell: false, run });
        self.calls.back_mut()
    }

    /// Queues the callback of window `id` that `pick` chooses, if it has one.
    pub fn notify<A: 'static>(
        &mut self,
        id: Id,
        pick: impl FnOnce(&WindowCallbacks) -> &Option<Callback<A>>,
        arguments: A,
    ) -> Option<&mut Call> {
        let callback = pick(&self.windows.get(&id)?.callbacks).clone();
        let call = self.queue(callback, arguments)?;
        call.window = id;
        Some(call)
    }

    fn begin_next_call(&mut self) -> Option<Box<dyn FnOnce()>> {
        self.callback_modifiers = None;
        loop {
            let call = self.calls.pop_front()?;
            if call.window != 0 {
                if !self.windows.get(&call.window).is_some_and(|window| call.is_farewell || !window.is_doomed) {
                    continue;
                }
                self.set_window(call.window);
            }
            if self.menus.contains_key(&call.menu) {
                self.current_menu = call.menu;
            }
            self.callback_modifiers = call.modifiers;
            return Some(call.run);
        }
    }
}

/// As [`with`], and then runs the callbacks that `work` queued.
pub fn with_calls<R: Default>(work: impl FnOnce(&mut Glut) -> R) -> R {
    let (result, has_calls) = with(|glut| (work(glut), !glut.calls.is_empty()));
    if has_calls {
        while let Some(call) = with(Glut::begin_next_call) {
            call();
        }
    }
    result
}

/// Exports a function that takes a callback, and freeglut's twin of it that also takes user data.
macro_rules! registrations {
    ($(
        $plain:ident $(/ $ucall:ident)? [$($before:ident: $before_type:ty)?] $parameters:tt [$($after:ident: $after_type:ty)?]
        $(-> $result:ty)? = $register:expr;
    )*) => {$(
        registration!($plain [$($ucall)?] [$($before: $before_type)?] $parameters [$($after: $after_type)?] [$($result)?] $register);
    )*};
}

macro_rules! registration {
    ($plain:ident [] [$($before:ident: $before_type:ty)?] ($($name:ident: $type:ty),*)
     [$($after:ident: $after_type:ty)?] [$($result:ty)?] $register:expr) => {
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $plain(
            $($before: $before_type,)?
            function: Option<unsafe extern "C-unwind" fn($($type),*)>,
            $($after: $after_type)?
        ) $(-> $result)? {
            let callback = function.map(|function| -> Callback<($($type,)*)> {
                // SAFETY: the program gave this function for these arguments.
                Arc::new(move |($($name,)*)| unsafe { function($($name),*) })
            });
            with(|glut| register(glut, stringify!($plain), callback, $register))
        }
    };
    ($plain:ident [$ucall:ident] [$($before:ident: $before_type:ty)?] ($($name:ident: $type:ty),*)
     [$($after:ident: $after_type:ty)?] [$($result:ty)?] $register:expr) => {
        registration!($plain [] [$($before: $before_type)?] ($($name: $type),*) [$($after: $after_type)?] [$($result)?] $register);

        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $ucall(
            $($before: $before_type,)?
            function: Option<unsafe extern "C-unwind" fn($($type,)* *mut c_void)>,
            $($after: $after_type,)?
            data: *mut c_void,
        ) $(-> $result)? {
            let data = data.expose_provenance();
            let callback = function.map(|function| -> Callback<($($type,)*)> {
                // SAFETY: the program gave this function for these arguments and this data.
                Arc::new(move |($($name,)*)| unsafe { function($($name,)* ptr::with_exposed_provenance_mut(data)) })
            });
            with(|glut| register(glut, stringify!($ucall), callback, $register))
        }
    };
}

/// Gives the closures of the table below their types.
fn register<C, R>(glut: &mut Glut, function: &str, callback: C, store: impl FnOnce(&mut Glut, &str, C) -> R) -> R {
    store(glut, function, callback)
}

/// Stores a callback in the current window.
fn of_window<C>(slot: fn(&mut WindowCallbacks) -> &mut C) -> impl FnOnce(&mut Glut, &str, C) {
    move |glut, function, callback| {
        if let Some(window) = glut.window_for(function) {
            *slot(&mut window.callbacks) = callback;
        }
    }
}

fn set_display(glut: &mut Glut, function: &str, callback: Option<Callback<()>>) {
    match callback {
        Some(_) => of_window(|window| &mut window.display)(glut, function, callback),
        None => {
            glut.warn(format!("{function} was given NULL and changed nothing: every window needs a display callback"))
        }
    }
}

/// Visibility is the window's status in two values, and shares its slot.
fn set_visibility(glut: &mut Glut, function: &str, callback: Option<Callback<(c_int,)>>) {
    let is_visible = |status| c_int::from(![GLUT_HIDDEN, GLUT_FULLY_COVERED].contains(&status));
    let on_status =
        callback.map(|callback| -> Callback<_> { Arc::new(move |(status,)| callback((is_visible(status),))) });
    of_window(|window| &mut window.status)(glut, function, on_status);
}

fn set_menu_destroy(glut: &mut Glut, function: &str, callback: Option<Callback<()>>) {
    if let Some(menu) = glut.menu_for(function) {
        menu.on_destroy = callback;
    }
}

fn add_timer(glut: &mut Glut, delay: c_uint, callback: Option<Callback<(c_int,)>>, value: c_int) {
    match callback {
        Some(_) if glut.timers.is_full() => {
            glut.warn(format!(
                "glutTimerFunc set no timer, because {MAX_TIMERS} are waiting: set one for each that ends"
            ));
        }
        Some(callback) => glut.timers.add(glut.clock.now(), delay, callback, value),
        None => glut.warn("glutTimerFunc was given NULL and set no timer: pass a function"),
    }
    glut.wake();
}

registrations! {
    glutDisplayFunc / glutDisplayFuncUcall [] () [] = set_display;
    glutReshapeFunc / glutReshapeFuncUcall [] (width: c_int, height: c_int) [] = of_window(|window| &mut window.reshape);
    glutPositionFunc / glutPositionFuncUcall [] (x: c_int, y: c_int) [] = of_window(|window| &mut window.position);
    glutWindowStatusFunc / glutWindowStatusFuncUcall [] (status: c_int) [] = of_window(|window| &mut window.status);
    glutVisibilityFunc / glutVisibilityFuncUcall [] (state: c_int) [] = set_visibility;
    glutInitContextFunc / glutInitContextFuncUcall [] () [] = of_window(|window| &mut window.init_context);
    glutCloseFunc / glutCloseFuncUcall [] () [] = of_window(|window| &mut window.close);
    glutWMCloseFunc / glutWMCloseFuncUcall [] () [] = of_window(|window| &mut window.close);
    glutKeyboardFunc / glutKeyboardFuncUcall [] (key: c_uchar, x: c_int, y: c_int) [] =
        of_window(|window| &mut window.keyboard);
    glutKeyboardUpFunc / glutKeyboardUpFuncUcall [] (key: c_uchar, x: c_int, y: c_int) [] =
        of_window(|window| &mut window.keyboard_up);
    glutSpecialFunc / glutSpecialFuncUcall [] (key: c_int, x: c_int, y: c_int) [] =
        of_window(|window| &mut window.special);
    glutSpecialUpFunc / glutSpecialUpFuncUcall [] (key: c_int, x: c_int, y: c_int) [] =
        of_window(|window| &mut window.special_up);
    glutMouseFunc / glutMouseFuncUcall [] (button: c_int, state: c_int, x: c_int, y: c_int) [] =
        of_window(|window| &mut window.mouse);
    glutMouseWheelFunc / glutMouseWheelFuncUcall [] (wheel: c_int, direction: c_int, x: c_int, y: c_int) [] =
        of_window(|window| &mut window.wheel);
    glutMotionFunc / glutMotionFuncUcall [] (x: c_int, y: c_int) [] = of_window(|window| &mut window.motion);
    glutPassiveMotionFunc / glutPassiveMotionFuncUcall [] (x: c_int, y: c_int) [] =
        of_window(|window| &mut window.passive_motion);
    glutEntryFunc / glutEntryFuncUcall [] (state: c_int) [] = of_window(|window| &mut window.entry);

    glutIdleFunc / glutIdleFuncUcall [] () [] = |glut, _, callback| glut.callbacks.idle = callback;
    glutTimerFunc / glutTimerFuncUcall [delay: c_uint] (given: c_int) [value: c_int] =
        |glut, _, callback| add_timer(glut, delay, callback, value);

    glutCreateMenu / glutCreateMenuUcall [] (value: c_int) [] -> Id = |glut, _, callback| glut.add_menu(Menu::new(callback));
    glutMenuDestroyFunc / glutMenuDestroyFuncUcall [] () [] = set_menu_destroy;
    glutMenuStateFunc [] (state: c_int) [] = |glut, _, callback| glut.callbacks.menu_state = callback;
    glutMenuStatusFunc / glutMenuStatusFuncUcall [] (state: c_int, x: c_int, y: c_int) [] =
        |glut, _, callback| glut.callbacks.menu_status = callback;

    glutInitErrorFunc / glutInitErrorFuncUcall [] (format: *const c_char, arguments: *mut c_void) [] =
        |glut, _, callback| glut.messages.on_error = callback;
    glutInitWarningFunc / glutInitWarningFuncUcall [] (format: *const c_char, arguments: *mut c_void) [] =
        |glut, _, callback| glut.messages.on_warning = callback;
}

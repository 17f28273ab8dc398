//! The entry points that make, choose and change windows.

use std::ffi::{CString, c_char, c_int, c_void};

use fixedgl::window::abi::Desktop;

use super::native::within_x11_range;
use super::state::{Glut, Id, with, with_window};
use super::window::checked_size;
use super::{c_string, decode};

/// Wayland closes the connection on a message of more than 4,096 bytes, and X11 has a limit too.
const MAX_TITLE_BYTES: usize = 4000;

fn shortened(mut title: String) -> String {
    title.truncate(title.floor_char_boundary(MAX_TITLE_BYTES));
    title
}

/// A C++ program may throw from the callback of `glutInitErrorFunc`.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glutCreateWindow(title: *const c_char) -> Id {
    // SAFETY: the program passes a string.
    let title = shortened(decode(unsafe { c_string(title) }));
    with(|glut| glut.create_top_level(&title))
}

/// In freeglut, a negative position or length counts back from the parent's far edge.
fn subwindow_span(parent: c_int, start: c_int, length: c_int, allows_negative: bool) -> (c_int, c_int) {
    let from_far_edge = |distance: c_int| parent.saturating_add(distance);
    if allows_negative {
        return (start, if length < 0 { from_far_edge(length) } else { length });
    }
    let start = if start < 0 { from_far_edge(start).saturating_sub(length.max(0)) } else { start };
    let end = if length < 0 { from_far_edge(length) } else { start.saturating_add(length) };
    (start.min(end), end.saturating_sub(start).saturating_abs())
}

#[unsafe(no_mangle)]
pub extern "C" fn glutCreateSubWindow(parent: Id, x: c_int, y: c_int, width: c_int, height: c_int) -> Id {
    with(|glut| {
        if !glut.check_window("glutCreateSubWindow", parent) {
            return 0;
        }
        let (outer, allows_negative) = (glut.windows[&parent].size(), glut.settings.allows_negative_position);
        let (x, width) = subwindow_span(outer[0], x, width, allows_negative);
        let (y, height) = subwindow_span(outer[1], y, height, allows_negative);
        glut.create_window(parent, "", Some([x, y]), [width, height])
    })
}

/// Runs `work` if `id` is a window.
fn with_named(function: &str, id: Id, work: impl FnOnce(&mut Glut)) {
    with(|glut| glut.check_window(function, id).then(|| work(glut)));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutDestroyWindow(id: Id) {
    with_named("glutDestroyWindow", id, |glut| glut.doom(id));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetWindow(id: Id) {
    with_named("glutSetWindow", id, |glut| glut.set_window(id));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetWindow() -> Id {
    with(|glut| glut.current_window)
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPostRedisplay() {
    with(|glut| {
        glut.wake();
        glut.window_for("glutPostRedisplay").map(|window| window.needs_display = true)
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPostWindowRedisplay(id: Id) {
    with_named("glutPostWindowRedisplay", id, |glut| {
        glut.wake();
        glut.windows.entry(id).and_modify(|window| window.needs_display = true);
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutSetWindowTitle(title: *const c_char) {
    // SAFETY: the program passes a string.
    let title = shortened(decode(unsafe { c_string(title) }));
    with_window("glutSetWindowTitle", |window| window.native.winit().map(|native| native.set_title(&title)));
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutSetIconTitle(title: *const c_char) {
    // SAFETY: the program passes a string.
    let title = unsafe { c_string(title) }.to_bytes();
    let title = CString::new(&title[..title.len().min(MAX_TITLE_BYTES)]).unwrap_or_default();
    with(|glut| {
        let x11 = glut.desktop.and_then(Desktop::x11);
        let native = glut.window_for("glutSetIconTitle")?.native.winit()?;
        x11.map(|x11| x11.set_icon_title(native, &title))
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutReshapeWindow(width: c_int, height: c_int) {
    match checked_size("glutReshapeWindow", [width, height]) {
        Ok(size) => with_window("glutReshapeWindow", |window| {
            window.requests.size = Some(size);
            window.requests.full_screen = Some(false);
        }),
        Err(error) => with(|glut| glut.warn(error)),
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPositionWindow(x: c_int, y: c_int) {
    with_window("glutPositionWindow", |window| {
        window.requests.position = Some(within_x11_range([x, y]));
        window.requests.full_screen = Some(false);
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutShowWindow() {
    with_window("glutShowWindow", |window| {
        window.requests.visible = Some(true);
        window.requests.iconify = false;
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutHideWindow() {
    with_window("glutHideWindow", |window| window.requests.visible = Some(false));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutIconifyWindow() {
    with_window("glutIconifyWindow", |window| window.requests.iconify = true);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPushWindow() {
    with_window("glutPushWindow", |window| window.requests.on_top = Some(false));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPopWindow() {
    with_window("glutPopWindow", |window| window.requests.on_top = Some(true));
}

/// `choose` is given whether the window is set to fill the screen.
fn request_full_screen(function: &str, choose: fn(bool) -> bool) {
    with(|glut| match glut.window_for(function) {
        Some(window) if window.parent == 0 => {
            let is_full = choose(window.will_be_full_screen());
            window.requests.full_screen = Some(is_full);
            if is_full {
                window.requests.position = None;
                window.requests.size = None;
            }
        }
        Some(_) => {
            glut.warn(format!("{function} did nothing in a subwindow: call glutSetWindow with a top-level one first"))
        }
        None => {}
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutFullScreen() {
    request_full_screen("glutFullScreen", |_| true);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutLeaveFullScreen() {
    request_full_screen("glutLeaveFullScreen", |_| false);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutFullScreenToggle() {
    request_full_screen("glutFullScreenToggle", |is_full| !is_full);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetWindowData(data: *mut c_void) {
    with_window("glutSetWindowData", |window| window.data = data);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetWindowData() -> *mut c_void {
    with_window("glutGetWindowData", |window| window.data)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn negative_subwindow_values_count_from_the_far_edge() {
        assert_eq!(subwindow_span(100, 10, 30, false), (10, 30));
        assert_eq!(subwindow_span(100, -10, 30, false), (60, 30));
        assert_eq!(subwindow_span(100, 10, -30, false), (10, 60));
        assert_eq!(subwindow_span(100, -10, -30, false), (70, 20));
        assert_eq!(subwindow_span(100, -10, -30, true), (-10, 70));
        assert_eq!(subwindow_span(100, c_int::MAX, c_int::MIN, false), (c_int::MIN + 100, c_int::MAX));
    }
}

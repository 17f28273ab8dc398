//! Names the calls that a program makes and fixedgl lacks, each with the reason.

use crate::binary::is_exported;
use crate::diagnostics::{missing_name, words};
use crate::remedies::stand_in;
use crate::runtime::header_texts;
use std::collections::{BTreeSet, HashSet};
use std::sync::LazyLock;

/// Win32 and console functions that turn up in graphics courses.
const WINDOWS_CALLS: &str = "Beep BeginPaint ChoosePixelFormat CreateFont CreateThread CreateWindow CreateWindowEx \
    DefWindowProc DispatchMessage GetAsyncKeyState GetCursorPos GetDC GetKeyState GetMessage GetModuleHandle \
    GetObject GetStdHandle GetSystemMetrics GetTickCount LoadBitmap LoadImage MessageBox MessageBoxA MessageBoxW \
    OutputDebugString PeekMessage PlaySound PostQuitMessage QueryPerformanceCounter QueryPerformanceFrequency \
    RegisterClass RegisterClassEx SetCursorPos SetPixelFormat ShowCursor ShowWindow Sleep SwapBuffers WinMain \
    _getch _kbhit clrscr getch kbhit sndPlaySound timeGetTime";

/// Whether the name looks like one from libGL, libGLU, libglut or libEGL.
pub fn is_of_replaced_library(name: &str) -> bool {
    ["gl", "glu", "glut", "egl"].iter().any(|prefix| has_prefix(name, prefix))
}

pub fn report(name: &str) {
    if let Some(reason) = reason(name) {
        eprintln!("fixedgl: {name} {reason}");
    }
}

/// Follows a failed compiler's own messages.
pub fn report_from_diagnostics(diagnostics: &str, includes_windows: bool) {
    let mut names = BTreeSet::new();
    for line in diagnostics.lines() {
        names.extend(missing_name(line).filter(|name| !is_declared(name) && !is_exported(name)));
        // The call itself is often only in the quoted source, when its constants are the error.
        names.extend(words(line).filter(|name| is_windows_call(name) || is_later_gl(name)));
    }
    for name in names {
        if reason(name).is_none() && includes_windows && name.starts_with(|letter: char| letter.is_ascii_uppercase()) {
            eprintln!("fixedgl: {name} is not defined; if it is from the Win32 API, only Windows has it");
        }
        report(name);
    }
}

/// Follows a link that succeeded. It is only a warning, since the program may check the version first.
pub fn report_later_gl(imports: &[String]) {
    imports.iter().filter(|name| is_later_gl(name)).for_each(|name| report(name));
}

/// The library exports the later functions so that programs load, but no header declares them.
fn is_later_gl(name: &str) -> bool {
    has_prefix(name, "gl") && !has_prefix(name, "glX") && !is_declared(name) && is_exported(name)
}

fn is_declared(name: &str) -> bool {
    static WORDS: LazyLock<HashSet<&str>> = LazyLock::new(|| header_texts().flat_map(words).collect());
    WORDS.contains(name)
}

fn reason(name: &str) -> Option<&'static str> {
    Some(if is_windows_call(name) || has_prefix(name, "wgl") {
        "is a Windows (Win32) function, which fixedgl does not provide; use GLUT or standard C in its place"
    } else if name.contains('_') && stand_in(name).is_some() {
        "is Visual C's own; fixedgl supplies it to C only when one command both compiles and links"
    } else if has_prefix(name, "aux") {
        "is from the obsolete GLaux library, which fixedgl does not provide; use GLUT in its place"
    } else if has_prefix(name, "glew") {
        "is a part of GLEW that fixedgl does not provide; every OpenGL 1.5 call works without GLEW"
    } else if has_prefix(name, "glfw") {
        "is from GLFW; install that library, and link it with LDLIBS=-lglfw"
    } else if has_prefix(name, "glut") {
        "is not in GLUT 3.7, nor among the freeglut calls that fixedgl provides; check its spelling"
    } else if has_prefix(name, "glu") {
        "is not in GLU 1.3, which fixedgl provides; check its spelling"
    } else if has_prefix(name, "glX") || has_prefix(name, "egl") {
        "is a window-system call that fixedgl does not provide"
    } else if has_prefix(name, "gl") {
        "is not in OpenGL 1.5, which fixedgl provides; shaders and other later features need the system's GL"
    } else {
        return None;
    })
}

fn is_windows_call(name: &str) -> bool {
    WINDOWS_CALLS.split_whitespace().any(|known| known == name)
}

fn has_prefix(name: &str, prefix: &str) -> bool {
    name.strip_prefix(prefix).is_some_and(|rest| rest.starts_with(|letter: char| letter.is_ascii_uppercase()))
}

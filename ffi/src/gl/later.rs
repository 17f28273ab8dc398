//! The functions of later versions and of other extensions. The system's libGL exports them all, so
//! programs import some that they call only where the driver has them, and would not load without these.

use fixedgl::ErrorCode;

use crate::current::{self, observe, report_once};

macro_rules! later {
    ($name:ident $origin:literal) => {
        // C lets a function ignore its arguments, and zero is the result that means failure.
        #[unsafe(no_mangle)]
        extern "C" fn $name() -> usize {
            refuse(concat!(stringify!($name), " is from ", $origin))
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/later.rs"));

#[cold]
#[inline(never)]
fn refuse(fact: &str) -> usize {
    let remedy = "check GL_VERSION and GL_EXTENSIONS before the call, or run the program without fixedgl";
    report_once(format_args!("{fact}, and fixedgl offers OpenGL 1.5: {remedy}"));
    if !current::current().is_null() {
        let name = fact.split(' ').next().unwrap_or_default();
        let reason = "the function is not in OpenGL 1.5 or in an extension that fixedgl has";
        let raise = || current::with_context(|gl| gl.refuse_now(ErrorCode::InvalidOperation, reason));
        observe(&format_args!("{name}(...)"), raise);
    }
    0
}

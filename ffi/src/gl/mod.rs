//! OpenGL 1.5. `build/entry_points.rs` writes the exported functions, and says how each finds its work.

#![allow(non_snake_case)]

mod call_text;
mod calls;
mod convert;
mod later;
mod memory;

pub use memory::{Input, Output};

use fixedgl::{Context, ErrorCode};

/// Why an argument cannot be passed on to the context.
#[derive(Clone, Copy)]
pub struct Refusal(ErrorCode, &'static str);

pub type Outcome<T = ()> = Result<T, Refusal>;

impl Refusal {
    pub const fn enumerant(reason: &'static str) -> Self {
        Self(ErrorCode::InvalidEnum, reason)
    }

    const fn value(reason: &'static str) -> Self {
        Self(ErrorCode::InvalidValue, reason)
    }

    const fn operation(reason: &'static str) -> Self {
        Self(ErrorCode::InvalidOperation, reason)
    }

    /// Raises the error of a command, which a display list keeps.
    #[cold]
    #[inline(never)]
    pub fn refuse(self, gl: &mut Context) {
        gl.refuse(self.0, self.1);
    }

    /// The same, for a command that may come between vertices.
    #[cold]
    #[inline(never)]
    fn refuse_anywhere(self, gl: &mut Context) {
        gl.refuse_anywhere(self.0, self.1);
    }

    #[cold]
    #[inline(never)]
    pub fn refuse_now(self, gl: &mut Context) {
        gl.refuse_now(self.0, self.1);
    }
}

// One macro writes every wrapper, so some of them have steps that they do not need.
#[allow(
    clippy::too_many_arguments,
    clippy::unit_arg,
    clippy::unnecessary_cast,
    clippy::useless_conversion,
    unused_unsafe
)]
mod offered {
    use fixedgl::Context;

    use super::call_text::{Argument, Call, argument};
    use super::convert::convert;
    use super::{Input, Outcome, Output, calls};
    use crate::current::{guard, observe, unobserved_context};

    /// The usual way is a load, a test and the work. The other way describes the call, and then
    /// comes back here, so the work is compiled once.
    macro_rules! entry_point {
        (
            $name:ident($($parameter:ident: $type:ty),*) $(-> $result:ty)?,
            [$($kind:ident $shown:ident),*], $refuse:ident, |$gl:ident| $work:expr
        ) => {
            #[unsafe(no_mangle)]
            #[inline(never)]
            unsafe extern "C" fn $name($($parameter: $type),*) $(-> $result)? {
                #[cold]
                #[inline(never)]
                unsafe extern "C" fn observed($($parameter: $type),*) $(-> $result)? {
                    let names = concat!(stringify!($name) $(, " ", stringify!($shown))*);
                    // SAFETY: the program's arguments.
                    unsafe {
                        let arguments = &[$(argument!($kind $shown)),*];
                        observe(&Call { names, arguments }, || $name($($parameter),*))
                    }
                }

                #[inline(always)]
                #[allow(unused_variables)]
                unsafe fn work($gl: &mut Context $(, $parameter: $type)*) -> Outcome<$($result)?> {
                    // SAFETY: GL demands pointers to as many values as the call defines.
                    unsafe { $work }
                }

                // SAFETY: the context is this thread's and is not borrowed, and the arguments are the program's.
                unsafe {
                    let Some(gl) = unobserved_context().as_mut() else {
                        return observed($($parameter),*);
                    };
                    guard(move || work(gl $(, $parameter)*).map_err(|refusal| refusal.$refuse(gl)).unwrap_or_default())
                }
            }
        };
    }

    include!(concat!(env!("OUT_DIR"), "/offered.rs"));
}

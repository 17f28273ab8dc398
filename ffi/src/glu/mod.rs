//! GLU 1.3's entry points.
//!
//! Each `unsafe` one asks of its caller what the GLU specification does: a pointer that is not null is good for as many
//! values as the call defines, and a callback has the type that goes with its name.
//!
//! Those that can raise an error are `C-unwind`, because a C++ program may throw from its error callback.

mod camera;
mod images;
mod nurbs;
mod objects;
mod quadric;
mod strings;
mod tess;

use std::ffi::c_void;

use fixedgl::Context;
use fixedgl::glu::Error;
use fixedgl::glu::abi::{code, error_string};

use crate::current::{current, report_once, with_context};

const INVALID_ENUM: u32 = code(Error::InvalidEnum);
const INVALID_VALUE: u32 = code(Error::InvalidValue);
const OUT_OF_MEMORY: u32 = code(Error::OutOfMemory);
/// `GLU_ERROR`, the name of every kind of object's error callback.
const ERROR_CALLBACK: u32 = 100_103;

/// A callback as the program passes it: its true type goes with its name.
type Callback = Option<unsafe extern "C-unwind" fn()>;

/// A pointer of the program's that is only ever handed back to it.
#[derive(Clone, Copy, Default)]
#[repr(transparent)]
struct Data(*mut c_void);

// SAFETY: the pointer is never followed here.
unsafe impl Send for Data {}

/// Calls a [`Callback`] with arguments of the given types. The value is whether there was one.
macro_rules! call {
    ($callback:expr $(, $argument:expr => $kind:ty)*) => {
        match $callback {
            None => false,
            Some(callback) => {
                // SAFETY: the program registered the function under a name whose type is this one.
                let callback = unsafe {
                    std::mem::transmute::<unsafe extern "C-unwind" fn(), extern "C-unwind" fn($($kind),*)>(callback)
                };
                callback($($argument),*);
                true
            }
        }
    };
}
use call;

/// Calls the `_DATA` form of a callback, or else the plain one. The value is whether there was either.
macro_rules! call_either {
    ($pair:expr, $data:expr $(, $argument:expr => $kind:ty)*) => {{
        let [plain, with_data] = $pair;
        match $crate::glu::call!(with_data $(, $argument => $kind)*, $data => $crate::glu::Data) {
            true => true,
            false => $crate::glu::call!(plain $(, $argument => $kind)*),
        }
    }};
}
use call_either;

/// Passes an error to the program's callback. With none, it is printed, or nothing would say why a shape is missing.
fn raise(function: &str, error: u32, callback: Callback) {
    if !call!(callback, error => u32) {
        let text = error_string(error).unwrap_or_default().to_string_lossy();
        report_once(format_args!("{function}: {text}"));
    }
}

fn report_null(function: &str) {
    report_once(format_args!("{function} did nothing, because it was given a null pointer"));
}

/// Asks the context, for a call that also works with none.
fn query<R>(ask: impl FnOnce(&mut Context) -> R) -> Option<R> {
    if current().is_null() { None } else { with_context(|gl| Some(ask(gl))) }
}

/// The enumerant that a property's value stands for, or 0.
fn enumerant(value: f64) -> u32 {
    if value.fract() == 0.0 { value as u32 } else { 0 }
}

/// The value that goes with an enumerant in a table.
fn find<T: Copy>(table: &[(u32, T)], name: u32) -> Option<T> {
    table.iter().find(|entry| entry.0 == name).map(|entry| entry.1)
}

/// The enumerant that goes with a value in a table.
fn name_of<T: PartialEq>(table: &[(u32, T)], value: T) -> u32 {
    table.iter().find(|entry| entry.1 == value).map_or(0, |entry| entry.0)
}

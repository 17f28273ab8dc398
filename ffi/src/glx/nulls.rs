//! Refuses the null pointers that the system's GLX would follow.

use crate::current::report_once;

/// The registry's names for the parameters that must point to something.
const REQUIRED: [&str; 14] = [
    "dpy",
    "display",
    "vis",
    "visual",
    "value",
    "nelements",
    "event_mask",
    "mask",
    "count",
    "ust",
    "msc",
    "sbc",
    "numerator",
    "denominator",
];

/// Programs count on these to take a null display.
const LENIENT: [&str; 3] = ["glXGetClientString", "glXMakeCurrent", "glXMakeContextCurrent"];

/// Any type of GLX's parameters.
pub trait Argument: Copy {
    fn is_null_pointer(self) -> bool {
        false
    }
}

impl<T> Argument for *const T {
    fn is_null_pointer(self) -> bool {
        self.is_null()
    }
}

impl<T> Argument for *mut T {
    fn is_null_pointer(self) -> bool {
        self.is_null()
    }
}

impl Argument for u8 {}
impl Argument for i32 {}
impl Argument for u32 {}
impl Argument for i64 {}
impl Argument for u64 {}
impl Argument for isize {}
impl Argument for f32 {}

/// Whether `function` must not be called, given each parameter's name and whether it is null. Says why, if so.
pub fn refuses(function: &str, parameters: &[(&str, bool)]) -> bool {
    let is_needed = |name| REQUIRED.contains(name) && !LENIENT.contains(&function);
    let missing = parameters.iter().find(|(name, is_null)| *is_null && is_needed(name));
    if let Some((name, _)) = missing {
        report_once(format_args!("{function} did nothing, because its argument '{name}' is a null pointer"));
    }
    missing.is_some()
}

//! The calling thread's context, and what every entry point does around its work.

use std::cell::Cell;
use std::collections::BTreeSet;
use std::fmt::Display;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};
use std::{process, ptr};

use fixedgl::Context;

pub use crate::report::report;

thread_local! {
    static CURRENT: Cell<*mut Context> = const { Cell::new(ptr::null_mut()) };
}

/// The calling thread's context, or null.
pub fn current() -> *mut Context {
    CURRENT.get()
}

/// Sends the calling thread's GL calls to `context`, which may be null.
///
/// # Safety
/// The context must stay where it is, and be used by no other thread, until it is replaced here.
pub unsafe fn set_current(context: *mut Context) {
    CURRENT.set(context);
    // SAFETY: the caller vouches for the pointer.
    let is_observed = unsafe { context.as_ref() }.is_some_and(Context::is_observed);
    unobserved::set(if is_observed { ptr::null_mut() } else { context });
}

/// Runs `work` on the current context. With no context, or after a panic, the result is the default.
///
/// `work` must not run a callback of the program, which could make another GL call.
#[inline(always)]
pub fn with_context<R: Default>(work: impl FnOnce(&mut Context) -> R) -> R {
    let run = |context: *mut Context| {
        // SAFETY: `set_current` was promised a live context that only this thread uses, and no
        // other borrow of it is live, since the program's own code never runs during one.
        guard(|| work(unsafe { &mut *context }))
    };
    match unobserved::get() {
        context if context.is_null() => observe(&"a GLU, GLUT or window-system call", || run(current())),
        context => run(context),
    }
}

/// The context, unless there is none or its calls are observed. Then an entry point goes through [`observe`].
#[inline(always)]
pub fn unobserved_context() -> *mut Context {
    unobserved::get()
}

/// The slow way through a call: tells the context of it, so that an error can be reported as `call`.
/// While `work` runs, [`unobserved_context`] is the current context.
#[cold]
pub fn observe<R: Default>(call: &dyn Display, work: impl FnOnce() -> R) -> R {
    if !begin_observed(call) {
        return R::default();
    }
    let result = work();
    end_observed(call);
    result
}

fn begin_observed(call: &dyn Display) -> bool {
    static WARNING: Once = Once::new();
    // SAFETY: as in `with_context`.
    let Some(context) = (unsafe { current().as_mut() }) else {
        let remedy = "create a window, or make a context current on this thread, first";
        WARNING.call_once(|| report(format_args!("{call:#} did nothing, because no context is current: {remedy}")));
        return false;
    };
    guard(|| context.enter_call());
    unobserved::set(context);
    true
}

fn end_observed(call: &dyn Display) {
    // SAFETY: as in `with_context`.
    if let Some(context) = unsafe { current().as_mut() }
        && context.has_unreported_error()
    {
        guard(|| context.report_error(call.to_string()));
    }
    // SAFETY: the context is current already.
    unsafe { set_current(current()) };
}

/// Keeps a panic from crossing into C. The panic has printed its message; the result is then the default.
#[inline(always)]
pub fn guard<R: Default>(work: impl FnOnce() -> R) -> R {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|payload| {
        discard(payload);
        R::default()
    })
}

/// Out of line, to keep the entry points small.
#[cold]
#[inline(never)]
fn discard(payload: Box<dyn Send>) {
    drop(payload);
}

/// As [`report`], but a program that repeats a mistake in a loop hears of it once.
pub fn report_once(message: impl Display) {
    /// Messages with changing values must not fill the memory or the terminal.
    const MAX_MESSAGES: usize = 256;
    static REPORTED: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    let mut reported = lock(&REPORTED);
    if reported.len() < MAX_MESSAGES && reported.insert(message.to_string()) {
        report(message);
    }
}

/// Locks, also after a panic that [`guard`] caught.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Prints one line on standard error and ends the process with status 1.
pub fn fatal(message: impl Display) -> ! {
    report(message);
    crate::ending::give_up();
    process::exit(1)
}

/// The pointer that every GL call starts by reading. In a shared library `thread_local!` calls into
/// the dynamic linker, which doubles the cost of `glVertex`; the initial-exec model is two loads.
#[cfg(all(target_arch = "x86_64", target_os = "linux", target_env = "gnu", target_pointer_width = "64"))]
mod unobserved {
    use std::arch::{asm, global_asm};

    use fixedgl::Context;

    global_asm!(
        ".pushsection .tbss,\"awT\",@nobits",
        ".balign 8",
        ".globl fixedgl_unobserved_context",
        ".hidden fixedgl_unobserved_context",
        ".type fixedgl_unobserved_context,@object",
        ".size fixedgl_unobserved_context,8",
        "fixedgl_unobserved_context:",
        ".zero 8",
        ".popsection",
    );

    #[inline(always)]
    pub fn get() -> *mut Context {
        let context: *mut u8;
        // SAFETY: this reads the calling thread's copy of the variable above.
        unsafe {
            asm!(
                "mov {0}, qword ptr [rip + fixedgl_unobserved_context@GOTTPOFF]",
                "mov {0}, qword ptr fs:[{0}]",
                out(reg) context,
                options(nostack, preserves_flags, readonly, pure),
            );
        }
        context.cast()
    }

    pub fn set(context: *mut Context) {
        // SAFETY: this writes the calling thread's copy of the variable above.
        unsafe {
            asm!(
                "mov {offset}, qword ptr [rip + fixedgl_unobserved_context@GOTTPOFF]",
                "mov qword ptr fs:[{offset}], {context}",
                offset = out(reg) _,
                context = in(reg) context.cast::<u8>(),
                options(nostack, preserves_flags),
            );
        }
    }
}

#[cfg(not(all(target_arch = "x86_64", target_os = "linux", target_env = "gnu", target_pointer_width = "64")))]
mod unobserved {
    use std::cell::Cell;

    use fixedgl::Context;

    thread_local! {
        static CONTEXT: Cell<*mut Context> = const { Cell::new(std::ptr::null_mut()) };
    }

    #[inline(always)]
    pub fn get() -> *mut Context {
        CONTEXT.get()
    }

    pub fn set(context: *mut Context) {
        CONTEXT.set(context);
    }
}

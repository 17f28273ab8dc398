//! How a process ends under `--screenshot` and `--timeout`.
//!
//! Under `fixedgl run` the waiting command gives the verdict, and this side only leaves it a receipt.
//! A program that is linked to the library has to speak for itself.

use std::path::PathBuf;
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{LazyLock, Once};
use std::time::Duration;
use std::{env, fs, process, ptr, thread};

use crate::options::{FAILURE_RECEIPT, RECEIPT_VARIABLE, TIMED_OUT, options};
use crate::report::report;

/// The command kills only its own child. Any process below that one ends this much later.
const ORPHAN_DELAY: Duration = Duration::from_secs(1);

static RECEIPT: LazyLock<Option<PathBuf>> = LazyLock::new(|| env::var_os(RECEIPT_VARIABLE).map(PathBuf::from));

/// The process that still owes a screenshot, or 0. One that it forks owes none.
static OWING: AtomicU32 = AtomicU32::new(0);

/// A program can hang or exit before its first GL call, so watching starts when the library is loaded.
#[cfg(target_os = "linux")]
#[used]
#[unsafe(link_section = ".init_array")]
static ON_LOAD: extern "C" fn() = watch;

pub extern "C" fn watch() {
    static STARTED: Once = Once::new();
    STARTED.call_once(|| {
        if let Some(timeout) = options().timeout {
            // With no thread to spare, the command's own limit still holds.
            let _ = thread::Builder::new().name("fixedgl timeout".into()).spawn(move || time_out(timeout));
        }
        if options().screenshot.is_some() && RECEIPT.is_none() {
            OWING.store(process::id(), Ordering::Relaxed);
            // SAFETY: the library is never unloaded, so the handler stays valid.
            unsafe { libc::atexit(check_at_exit) };
        }
    });
}

/// Ends the process once the screenshot is saved.
pub fn succeed() -> ! {
    leave_receipt("");
    // SAFETY: a null stream means every stream.
    unsafe { libc::fflush(ptr::null_mut()) };
    end(0)
}

/// Notes that the reason for a missing screenshot has been given.
pub fn give_up() {
    OWING.store(0, Ordering::Relaxed);
    leave_receipt(FAILURE_RECEIPT);
}

fn leave_receipt(text: &str) {
    if let Some(path) = &*RECEIPT {
        // This fails only when the command has gone.
        let _ = fs::write(path, text);
    }
}

/// The streams are not flushed: a program that waits for input holds their lock.
fn time_out(timeout: Duration) -> ! {
    thread::sleep(timeout);
    match *RECEIPT {
        Some(_) => thread::sleep(ORPHAN_DELAY),
        None => report(options().timeout_message()),
    }
    end(TIMED_OUT)
}

extern "C" fn check_at_exit() {
    if OWING.load(Ordering::Relaxed) == process::id() {
        // SAFETY: a null stream means every stream.
        unsafe { libc::fflush(ptr::null_mut()) };
        report(options().no_frame_message());
        end(1);
    }
}

/// Skips the program's exit handlers, which might call GL in the middle of the call that brought us here.
fn end(status: u8) -> ! {
    // SAFETY: `_exit` has no preconditions.
    unsafe { libc::_exit(status.into()) }
}

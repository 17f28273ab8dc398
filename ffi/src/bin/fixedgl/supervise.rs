//! Waits for a program under `--screenshot` or `--timeout`.
//!
//! The library cannot speak for a program that crashes, calls `_exit` or never loads it.

use crate::failure::{FAILED, Failure, Result, cannot_start, shell_status};
use crate::options::settings::{FAILURE_RECEIPT, Options, RECEIPT_VARIABLE, TIMED_OUT};
use crate::runtime::Runtime;
use std::ffi::CStr;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Child, Command, ExitStatus};
use std::sync::atomic::{AtomicI32, Ordering};
use std::time::{Duration, Instant};
use std::{fs, io};

static CHILD: AtomicI32 = AtomicI32::new(0);

pub fn run(mut command: Command, options: &Options, runtime: &Runtime) -> Result<u8> {
    let scratch = runtime.scratch()?;
    let receipt = scratch.path().join("saved");
    command.env(RECEIPT_VARIABLE, &receipt);
    die_with_parent(&mut command);
    let mut child = command.spawn().map_err(|error| cannot_start(&command, &error))?;
    forward_signals(&child);
    let ending =
        wait(&mut child, options.timeout).map_err(Failure::cannot("wait for", Path::new(command.get_program())))?;
    CHILD.store(0, Ordering::Relaxed);
    match ending {
        Some(status) => verdict(status, options, fs::read_to_string(receipt).ok()),
        None => Err(Failure::new(TIMED_OUT, options.timeout_message())),
    }
}

fn verdict(status: ExitStatus, options: &Options, receipt: Option<String>) -> Result<u8> {
    let code = shell_status(status);
    if let Some(signal) = status.signal() {
        // SAFETY: strsignal gives a string for any number, and this process has one thread.
        let name = unsafe { CStr::from_ptr(libc::strsignal(signal)) }.to_string_lossy();
        return Err(Failure::new(code, format!("the program was ended by signal {signal} ({name})")));
    }
    match receipt.as_deref() {
        _ if options.screenshot.is_none() => Ok(code),
        Some(FAILURE_RECEIPT) => Ok(code.max(FAILED)),
        Some(_) => Ok(code),
        None if code == 0 => Err(Failure::new(FAILED, options.no_frame_message())),
        None => Err(Failure::new(code, format!("the program exited with status {code}, and no screenshot was saved"))),
    }
}

/// `None` when the program had to be killed.
fn wait(child: &mut Child, timeout: Option<Duration>) -> io::Result<Option<ExitStatus>> {
    let Some(timeout) = timeout else { return child.wait().map(Some) };
    let start = Instant::now();
    while start.elapsed() < timeout {
        if let Some(status) = child.try_wait()? {
            return Ok(Some(status));
        }
        std::thread::sleep(Duration::from_millis(5));
    }
    child.kill()?;
    child.wait().map(|_| None)
}

fn forward_signals(child: &Child) {
    extern "C" fn forward(signal: i32) {
        let child = CHILD.load(Ordering::Relaxed);
        if child > 0 {
            // SAFETY: kill may be called in a signal handler.
            unsafe { libc::kill(child, signal) };
        }
    }
    CHILD.store(child.id() as i32, Ordering::Relaxed);
    for signal in [libc::SIGHUP, libc::SIGINT, libc::SIGQUIT, libc::SIGTERM] {
        // SAFETY: the handler touches only an atomic and calls only kill.
        unsafe { libc::signal(signal, forward as *const () as libc::sighandler_t) };
    }
}

/// Covers SIGKILL, which cannot be forwarded.
fn die_with_parent(command: &mut Command) {
    #[cfg(target_os = "linux")]
    // SAFETY: prctl is a plain system call, safe between fork and exec.
    unsafe {
        command.pre_exec(|| {
            libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL);
            Ok(())
        });
    }
}

//! Applies the options of `fixedgl run` to each context and each frame.

mod inspect;

use std::sync::atomic::{AtomicU64, Ordering};

use fixedgl::{Context, Picture};

use crate::current::{fatal, report, report_once};
use crate::ending;
use crate::options::options;

/// Call for each new context.
pub fn context_created(gl: &mut Context) {
    ending::watch();
    let options = options();
    if let Some(folder) = &options.shader_cache {
        gl.keep_programs_in(folder.clone());
    }
    if options.per_pixel {
        gl.force_per_pixel(true);
    }
    if let Some(model) = options.reflection {
        gl.reflection_model(model);
    }
    if options.stats {
        gl.count_calls();
    }
    inspect::context_created(gl);
}

/// The same for a GLX or EGL context, whose window and events are the program's own.
pub fn native_context_created(gl: &mut Context) {
    if options().size.is_some() || !options().input.is_empty() {
        report_once("--size and --input act only on GLUT windows, and this program makes its own");
    }
    context_created(gl);
}

/// Call once for each complete frame, before the swap. At the frame of `--screenshot` it does not return.
pub fn completed(gl: &mut Context) {
    uncounted(gl);
    if is_wanted_frame() {
        gl.judge_last_frame();
        save(&gl.capture());
    }
}

/// A complete frame that cannot be the screenshot, such as one before the last scripted event.
pub fn uncounted(gl: &mut Context) {
    static SHOWN: AtomicU64 = AtomicU64::new(0);
    if options().stats {
        gl.submit();
        report(format_args!("frame {}: {}", SHOWN.fetch_add(1, Ordering::Relaxed) + 1, gl.take_statistics()));
    }
    inspect::frame_completed(gl);
}

/// Counts a frame whose picture was put together from several contexts.
pub fn count(picture: &Picture) {
    if is_wanted_frame() {
        save(picture);
    }
}

/// Saves the screenshot and ends the process.
pub fn save(picture: &Picture) -> ! {
    inspect::saving();
    if let Some(path) = &options().screenshot
        && let Err(error) = picture.save_png(path)
    {
        fatal(format_args!("cannot save {}: {error}", path.display()));
    }
    ending::succeed()
}

fn is_wanted_frame() -> bool {
    static COUNTED: AtomicU64 = AtomicU64::new(0);
    options().screenshot.is_some() && COUNTED.fetch_add(1, Ordering::Relaxed) + 1 == u64::from(options().frame)
}

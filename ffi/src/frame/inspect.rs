//! `--explain`, `--probe` and `--dump-shaders`.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::{CStr, c_void};
use std::path::Path;
use std::sync::Mutex;
use std::time::{Duration, Instant};
use std::{fs, mem, ptr};

use fixedgl::abi::Listener;
use fixedgl::{Context, ShaderSource, Warning};

use crate::current::{lock, report_once};
use crate::options::options;
use crate::report::print;

/// The pixel of an animation is described no more often than this.
const PROBE_INTERVAL: Duration = Duration::from_secs(1);
/// A frame that comes this long after the last is no part of an animation.
const PAUSE: Duration = Duration::from_millis(250);

/// By the address of the context.
static PROBES: Mutex<BTreeMap<usize, Probed>> = Mutex::new(BTreeMap::new());

/// The latest description of the pixel in one window.
struct Probed {
    text: String,
    printed: Instant,
    last_frame: Instant,
}

pub fn context_created(gl: &mut Context) {
    let options = options();
    if options.explain || options.probe.is_some() {
        gl.set_listener(Listener { warn: Some(print_warning), namer: is_shared_library().then_some(name_code) });
        gl.explain(options.explain);
    }
    if let Some(pixel) = options.probe {
        gl.probe(pixel);
    }
    if options.dump_shaders.is_some() {
        gl.list_programs(dump_program);
    }
}

pub fn frame_completed(gl: &mut Context) {
    gl.judge_frame();
    let Some(text) = gl.probe_report() else { return };
    let (mut probes, now, window) = (lock(&PROBES), Instant::now(), ptr::from_mut(gl).addr());
    if let Some(last) = probes.get_mut(&window).filter(|_| options().screenshot.is_none()) {
        let has_paused = now - mem::replace(&mut last.last_frame, now) >= PAUSE;
        if last.text == text || !(has_paused || now - last.printed >= PROBE_INTERVAL) {
            return;
        }
    }
    if options().screenshot.is_none() {
        print(&text);
    }
    probes.insert(window, Probed { text, printed: now, last_frame: now });
}

/// Describes the pixel in the frame of the screenshot.
pub fn saving() {
    lock(&PROBES).values().for_each(|probed| print(&probed.text));
}

/// Windows that share their drawing code have the same warnings.
fn print_warning(warning: &Warning) {
    static PRINTED: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    let text = format!("{warning}\n\n");
    if lock(&PRINTED).insert(text.clone()) {
        print(&text);
    }
}

fn dump_program(source: &ShaderSource) {
    static DUMPED: Mutex<BTreeSet<[Option<String>; 3]>> = Mutex::new(BTreeSet::new());
    let stages = [("vert", Some(&source.vertex)), ("geom", source.geometry.as_ref()), ("frag", Some(&source.fragment))];
    let mut dumped = lock(&DUMPED);
    let is_new = dumped.insert(stages.map(|(_, text)| text.cloned()));
    let Some(folder) = options().dump_shaders.as_ref().filter(|_| is_new) else { return };
    let path = folder.join(format!("program-{:03}", dumped.len()));
    let write = |(extension, text): (&str, Option<&String>)| match (path.with_extension(extension), text) {
        (file, Some(text)) => fs::write(file, text),
        // An earlier run's program of this number may have had the stage.
        (file, None) if file.exists() => fs::remove_file(file),
        _ => Ok(()),
    };
    let written = fs::create_dir_all(folder).and_then(|()| stages.into_iter().try_for_each(write));
    if let Err(error) = written {
        let remedy = "give --dump-shaders a folder that can be written to";
        report_once(format_args!("cannot write shaders into {}: {error}; {remedy}", folder.display()));
    }
}

/// The executable or library that holds an address.
fn module_of(address: usize) -> Option<libc::Dl_info> {
    // SAFETY: the record is all pointers, so zeros are valid, and `dladdr` does not follow the address.
    unsafe {
        let mut module: libc::Dl_info = mem::zeroed();
        (libc::dladdr(ptr::without_provenance::<c_void>(address), &mut module) != 0).then_some(module)
    }
}

fn own_module() -> Option<libc::Dl_info> {
    module_of((own_module as *const ()).addr())
}

/// False when the static library is part of the program.
fn is_shared_library() -> bool {
    // SAFETY: the call has no preconditions.
    #[cfg(target_os = "linux")]
    let program = module_of(unsafe { libc::getauxval(libc::AT_ENTRY) } as usize);
    #[cfg(not(target_os = "linux"))]
    let program: Option<libc::Dl_info> = None;
    own_module().zip(program).is_some_and(|(own, program)| own.dli_fbase != program.dli_fbase)
}

/// Such as `gears+0x12f4`, which `addr2line` takes.
fn name_code(address: usize) -> Option<String> {
    let Some(module) = module_of(address).filter(|module| !module.dli_fname.is_null()) else {
        return Some(format!("{address:#x}"));
    };
    if own_module().is_some_and(|own| own.dli_fbase == module.dli_fbase) {
        return None;
    }
    // SAFETY: the loader keeps the name for as long as the module, whose code is on this thread's stack.
    let path = unsafe { CStr::from_ptr(module.dli_fname) }.to_string_lossy();
    let name = Path::new(&*path).file_name().unwrap_or_default().display();
    Some(format!("{name}+{:#x}", address - module.dli_fbase.addr()))
}

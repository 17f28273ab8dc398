//! The contexts that a program has made, by the driver's handle, which is also the program's.
//!
//! A handle that is not here belongs to someone else, such as our own GLUT, and is left alone.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::ffi::{CStr, c_void};
use std::ptr;
use std::sync::{Arc, Mutex};

use fixedgl::abi::{Host, Hosting, Presentation, ShareGroup};
use fixedgl::{Context, FramebufferConfig, SetupError};

use crate::current::{current, guard, lock, report, report_once, set_current, with_context};
use crate::driver::SystemLibrary;
use crate::frame;

pub type Handle = *mut c_void;

/// GLX or EGL. The functions ask about what is current in the driver.
pub struct WindowSystem {
    pub library: &'static SystemLibrary,
    pub drawable_size: fn() -> [u32; 2],
    pub framebuffer: fn() -> FramebufferConfig,
}

/// Why a context cannot be used.
#[derive(Clone, Copy)]
pub enum Failure {
    /// It is current on a thread where it must not be.
    Busy,
    /// It is not one of ours.
    Unknown,
    /// fixedgl cannot work in it, and has said why.
    Unusable,
}

/// Contexts that share objects. The first of them to be made current starts the group.
type Family = Arc<Mutex<Option<ShareGroup>>>;

struct Record {
    system: &'static WindowSystem,
    display: Handle,
    family: Family,
    /// Owned. Null until the driver's context is first current, since setting up needs the driver.
    context: *mut Context,
    is_bound: bool,
    /// Destroyed by the program while bound, so it lives until it is released.
    is_doomed: bool,
    /// The viewport and the scissor box take the size of the first drawable.
    has_had_drawable: bool,
}

// SAFETY: the context is used only by the thread that has it bound, or under the lock while none has.
unsafe impl Send for Record {}

impl Drop for Record {
    fn drop(&mut self) {
        if !self.context.is_null() {
            // SAFETY: the pointer is from `Box::into_raw`, and a bound record is never dropped.
            drop(unsafe { Box::from_raw(self.context) });
        }
    }
}

static RECORDS: Mutex<BTreeMap<usize, Record>> = Mutex::new(BTreeMap::new());

thread_local! {
    /// The key of the record that this thread has bound, or zero.
    static BOUND: Cell<usize> = const { Cell::new(0) };
}

pub fn is_ours(handle: Handle) -> bool {
    lock(&RECORDS).contains_key(&handle.addr())
}

/// Records a context that the driver has just made, or says that it has made none.
pub fn add(system: &'static WindowSystem, display: Handle, handle: Handle, share: Handle) {
    if handle.is_null() {
        let remedy = "check the request, or install a driver that has one, such as Mesa's llvmpipe";
        return report_once(format_args!("the driver gave no OpenGL 3.3 core context: {remedy}"));
    }
    let mut records = lock(&RECORDS);
    let family = records.get(&share.addr()).map(|other| other.family.clone()).unwrap_or_default();
    let context = ptr::null_mut();
    let record =
        Record { system, display, family, context, is_bound: false, is_doomed: false, has_had_drawable: false };
    // Closing a display frees its contexts behind our back, so the driver can use a handle again.
    if let Some(stale) = records.insert(handle.addr(), record).filter(|stale| stale.is_bound) {
        // A thread may still point at it.
        std::mem::forget(stale);
    }
}

/// Destroys a context, at once or when its thread releases it. If a display is given, it must be the context's.
pub fn destroy(display: Option<Handle>, handle: Handle) {
    destroy_where(|key, record| key == handle.addr() && display.is_none_or(|display| record.display == display));
}

pub fn destroy_all_of(display: Handle) {
    destroy_where(|_, record| record.display == display);
}

fn destroy_where(is_meant: impl Fn(usize, &Record) -> bool) {
    lock(&RECORDS).retain(|&key, record| {
        record.is_doomed |= is_meant(key, record);
        record.is_bound || !record.is_doomed
    });
}

/// Binds `handle` to this thread, or nothing if it is null. `switch` does the same in the driver and
/// says whether that worked, which is then the result.
pub fn make_current(
    system: &'static WindowSystem,
    handle: Handle,
    switch: impl FnOnce() -> bool,
) -> Result<bool, Failure> {
    let (old, new) = (BOUND.get(), handle.addr());
    let is_claimed = claim(new)?;
    let old_is_affected = lock(&RECORDS).get(&old).is_some_and(|record| ptr::eq(record.system, system));
    if !is_claimed && !old_is_affected {
        return Ok(switch());
    }
    submit();
    if !switch() {
        if is_claimed && new != old {
            release(new);
        }
        return Ok(false);
    }
    // SAFETY: null is always allowed.
    unsafe { set_current(ptr::null_mut()) };
    BOUND.set(if is_claimed { new } else { 0 });
    if new != old {
        release(old);
    }
    if is_claimed {
        enter(new, system).map_err(|error| {
            report(error);
            Failure::Unusable
        })?;
    }
    Ok(true)
}

/// Reserves a context for this thread. False if it is not ours.
fn claim(key: usize) -> Result<bool, Failure> {
    match lock(&RECORDS).get_mut(&key) {
        None => Ok(false),
        Some(record) if record.is_bound && key != BOUND.get() => Err(Failure::Busy),
        Some(record) => {
            record.is_bound = true;
            Ok(true)
        }
    }
}

fn release(key: usize) {
    let mut records = lock(&RECORDS);
    if let Some(record) = records.get_mut(&key) {
        record.is_bound = false;
        if record.is_doomed {
            records.remove(&key);
        }
    }
}

/// Makes fixedgl's side current, once the driver's side is.
fn enter(key: usize, system: &'static WindowSystem) -> Result<(), SetupError> {
    let mut records = lock(&RECORDS);
    let record = records.get_mut(&key).expect("a bound record stays");
    let is_new = record.context.is_null();
    if is_new {
        record.context = Box::into_raw(Box::new(create(system, &record.family)?));
    }
    // SAFETY: the record owns the context, and this thread has it bound.
    let gl = unsafe { &mut *record.context };
    gl.surface_bound();
    if !record.has_had_drawable {
        let [width, height] = (system.drawable_size)().map(u32::cast_signed);
        record.has_had_drawable = width > 0;
        if record.has_had_drawable && !is_new {
            gl.viewport(0, 0, width, height);
            gl.scissor(0, 0, width, height);
        }
    }
    drop(records);
    if is_new {
        frame::native_context_created(gl);
    }
    // SAFETY: as above, until `make_current` replaces it.
    unsafe { set_current(gl) };
    Ok(())
}

fn create(system: &'static WindowSystem, family: &Family) -> Result<Context, SetupError> {
    let mut group = lock(family);
    let config = (system.framebuffer)();
    let hosting = Hosting { host: Box::new(system), config, presentation: Presentation::Native, share: group.clone() };
    // SAFETY: the driver's core context is current, and is whenever the result is.
    let context = unsafe { Context::hosted(|name: &CStr| system.library.function(name).cast_const(), hosting) }?;
    group.get_or_insert_with(|| context.share_group());
    Ok(context)
}

/// The program makes the context current and swaps, with calls whose results it needs itself.
impl Host for &'static WindowSystem {
    fn make_current(&self) {}

    fn size(&self) -> [u32; 2] {
        (self.drawable_size)()
    }

    fn swap_buffers(&self) {}
}

/// Gives `work` two different contexts, of which the second is current on no thread.
pub fn with_pair(source: Handle, target: Handle, work: impl FnOnce(&Context, &mut Context)) -> Result<(), Failure> {
    let records = lock(&RECORDS);
    let find = |handle: Handle| records.get(&handle.addr()).ok_or(Failure::Unknown);
    let (from, to) = (find(source)?, find(target)?);
    if to.is_bound || (from.is_bound && source.addr() != BOUND.get()) {
        return Err(Failure::Busy);
    }
    if source != target {
        // SAFETY: they differ, and the lock keeps other threads from binding either.
        let pair = unsafe { from.context.as_ref().zip(to.context.as_mut()) };
        let (from, to) = pair.ok_or(Failure::Unusable)?;
        work(from, to);
    }
    Ok(())
}

/// Whether the context has been current, and so has its state.
pub fn has_state(handle: Handle) -> bool {
    lock(&RECORDS).get(&handle.addr()).is_some_and(|record| !record.context.is_null())
}

/// Hands the driver what the current context has pending, if there is one.
fn submit() {
    // SAFETY: the thread's own context, which no entry point is using while the program calls this one.
    if let Some(gl) = unsafe { current().as_mut() } {
        guard(|| gl.submit());
    }
}

/// Whether this thread's context is one that the program made through GLX or EGL.
pub fn is_bound() -> bool {
    BOUND.get() != 0 && !current().is_null()
}

/// Hands the driver what is pending, before a call of the window system that flushes.
pub fn submit_bound() {
    if is_bound() {
        submit();
    }
}

/// As `glFinish`, before a call of the window system that waits for GL.
pub fn finish_bound() {
    if is_bound() {
        with_context(|gl| {
            before_flush(gl);
            gl.finish();
        });
    }
}

/// Ends the frame if `is_current_drawable` agrees, and lets `swap` show it.
pub fn swap<R>(is_current_drawable: impl FnOnce() -> bool, swap: impl FnOnce() -> R) -> R {
    if !is_bound() || !is_current_drawable() {
        return swap();
    }
    with_context(|gl| {
        frame::completed(gl);
        gl.swap_buffers();
    });
    let result = swap();
    // The driver follows a resized window at a swap, and tells nobody.
    with_context(|gl| gl.surface_resized());
    result
}

/// A program that draws to the front buffer ends its frames with a flush.
pub fn before_flush(gl: &mut Context) {
    if is_bound() && gl.front_is_drawn() {
        frame::completed(gl);
    }
}

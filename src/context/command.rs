//! How a call runs: at once, into a display list, or not at all.
//!
//! A command is written once, as a closure over its arguments. A direct call inlines it, and a display
//! list keeps it.

use super::Context;
use super::lists::Op;
use super::pipeline::Dirty;
use super::watch::Event;
use crate::error::{Error, ErrorCode, Outcome, check_operation};
use crate::state::{Settings, assign};

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub(super) struct Mode: u8 {
        /// Between `glBegin` and `glEnd`.
        const INSIDE = 1;
        /// Between `glNewList` and `glEndList`, but not while a recorded command runs.
        const RECORDING = 2;
        /// See `watch`.
        const WATCHED = 4;
    }
}

pub(super) trait Command: Fn(&mut Context) -> Outcome + Send + Sync + 'static {}

impl<F: Fn(&mut Context) -> Outcome + Send + Sync + 'static> Command for F {}

impl Context {
    /// Takes the first error since the last call of this method.
    #[doc(alias = "glGetError")]
    pub fn get_error(&mut self) -> Option<Error> {
        self.immediately(|gl| Ok(gl.error.take().or_else(|| gl.backend.check_memory().err())))
    }

    /// Raises an error as a command would: a display list raises it when it is called.
    #[doc(hidden)]
    #[cold]
    pub fn refuse(&mut self, code: ErrorCode, reason: &'static str) {
        self.command(move |_| Err(Error::new(code, reason)));
    }

    /// Raises an error for a call that display lists do not hold.
    #[doc(hidden)]
    #[cold]
    pub fn refuse_now(&mut self, code: ErrorCode, reason: &'static str) {
        self.immediately::<()>(|_| Err(Error::new(code, reason)));
    }

    /// A command that display lists hold, and that is refused between `glBegin` and `glEnd`.
    #[inline(always)]
    pub(super) fn command(&mut self, run: impl Command) {
        if self.mode.is_empty() {
            let outcome = run(self);
            self.report(outcome);
        } else {
            self.unusual_command(run);
        }
    }

    #[cold]
    #[inline(never)]
    fn unusual_command(&mut self, run: impl Command) {
        self.vertex_command(move |gl| gl.check_outside().and_then(|()| run(gl)).map(|()| gl.watch(Event::Command)));
    }

    /// A command that display lists hold, and that may come between vertices.
    #[inline(always)]
    pub(super) fn vertex_command(&mut self, run: impl Command) {
        if self.is_recording() {
            self.record(Op::Command(Box::new(run)));
        } else {
            let outcome = run(self);
            self.report(outcome);
        }
    }

    /// A call that display lists do not hold. It gives the default if it is refused.
    #[inline]
    pub(super) fn immediately<T: Default>(&mut self, run: impl FnOnce(&mut Context) -> Outcome<T>) -> T {
        self.check_outside().and_then(|()| run(self)).unwrap_or_else(|error| {
            self.raise(error);
            T::default()
        })
    }

    /// A command that only stores `value`.
    #[inline(always)]
    pub(super) fn set<T: PartialEq + Copy + Send + Sync + 'static>(
        &mut self,
        place: impl Fn(&mut Settings) -> &mut T + Send + Sync + 'static,
        value: T,
    ) {
        self.command(move |gl| gl.store(&place, value));
    }

    #[inline(always)]
    pub(super) fn store<T: PartialEq>(&mut self, place: impl Fn(&mut Settings) -> &mut T, value: T) -> Outcome {
        if assign(place(&mut self.settings), value) {
            self.resolved.dirty |= Dirty::PIPELINE;
        }
        Ok(())
    }

    /// As [`set`](Self::set), for what only the driver's fixed state depends on.
    #[inline(always)]
    pub(super) fn set_raster<T: PartialEq + Copy + Send + Sync + 'static>(
        &mut self,
        place: impl Fn(&mut Settings) -> &mut T + Send + Sync + 'static,
        value: T,
    ) {
        self.command(move |gl| gl.store_raster(&place, value));
    }

    #[inline(always)]
    pub(super) fn store_raster<T: PartialEq>(&mut self, place: impl Fn(&mut Settings) -> &mut T, value: T) -> Outcome {
        if assign(place(&mut self.settings), value) {
            self.resolved.dirty |= Dirty::RASTER;
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn is_recording(&self) -> bool {
        self.mode.contains(Mode::RECORDING)
    }

    #[inline(always)]
    pub(super) fn is_inside(&self) -> bool {
        self.mode.contains(Mode::INSIDE)
    }

    #[inline]
    pub(super) fn check_outside(&self) -> Outcome {
        check_operation(!self.is_inside(), "this call is not allowed between glBegin and glEnd")
    }

    #[inline(always)]
    pub(super) fn report(&mut self, outcome: Outcome) {
        if let Err(error) = outcome {
            self.raise(error);
        }
    }

    #[cold]
    #[inline(never)]
    pub(super) fn raise(&mut self, error: Error) {
        self.error.get_or_insert(error);
        self.watch(Event::Error(error));
    }
}

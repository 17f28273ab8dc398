//! Watching a program's calls, to count them or to explain its mistakes.
//!
//! A watched context has a bit set in its mode, which sends every call down the slow path that display lists
//! need anyway. So a context that is not watched pays nothing.

use glam::Vec4;

use super::Context;
use super::command::Mode;
use crate::error::Error;
use crate::state::{Attribute, Buffers, Face, MaterialParameter, Primitive};

/// Something that has just taken effect. Lists and arrays come as the vertices that they stand for.
#[derive(Clone, Copy, Debug)]
#[allow(dead_code)]
pub(super) enum Event {
    /// Any command that is not allowed between vertices. The others here come besides it.
    Command,
    Error(Error),
    Begin(Primitive),
    Attribute(Attribute),
    Vertex(Vec4),
    End,
    Material(Face, MaterialParameter),
    Clear(Buffers),
    RasterPosition,
    Bitmap,
    /// `glDrawPixels` or `glCopyPixels`.
    Pixels,
    Flush,
    /// It comes before the swap, with the frame still in the back buffer.
    Swap,
}

#[derive(Default)]
pub(super) struct Watcher {
    unreported: Option<Error>,
}

impl Context {
    #[inline(always)]
    pub(super) fn is_watched(&self) -> bool {
        self.mode.contains(Mode::WATCHED)
    }

    #[inline(always)]
    pub(super) fn watch(&mut self, event: Event) {
        if self.is_watched() {
            self.notice(event);
        }
    }

    #[cold]
    #[inline(never)]
    fn notice(&mut self, event: Event) {
        if let Event::Error(error) = event {
            self.watcher.unreported = Some(error);
        }
    }

    /// Whether the C library is to tell of each call.
    #[doc(hidden)]
    pub fn is_observed(&self) -> bool {
        self.is_watched() || self.tally.calls.is_some()
    }

    #[doc(hidden)]
    pub fn enter_call(&mut self) {
        self.tally.calls = self.tally.calls.map(|calls| calls + 1);
        self.watcher.unreported = None;
    }

    /// Whether the call since [`enter_call`](Self::enter_call) raised an error.
    #[doc(hidden)]
    pub fn has_unreported_error(&self) -> bool {
        self.watcher.unreported.is_some()
    }

    /// Describes the error of the latest call, given that call as it was written.
    #[doc(hidden)]
    pub fn report_error(&mut self, call: impl Into<String>) {
        if let Some(error) = self.watcher.unreported.take() {
            eprintln!("fixedgl: {}: {error}", call.into());
        }
    }
}

//! A context of the driver with the surface that it draws on, and which of them is current.

use std::any::Any;
use std::cell::Cell;
use std::mem::{self, Discriminant};
use std::num::NonZeroU32;
use std::ptr;
use std::rc::Rc;
use std::sync::OnceLock;

use glutin::context::PossiblyCurrentContext;
use glutin::prelude::*;
use glutin::surface::{Surface, WindowSurface};

use super::platform;
use crate::abi::Host;

static GATE: OnceLock<fn(&mut dyn FnMut())> = OnceLock::new();

thread_local! {
    /// What this thread last made current, and whether through GLX or EGL.
    static CURRENT: Cell<Option<(*const Drawable, Discriminant<PossiblyCurrentContext>)>> = const { Cell::new(None) };
}

/// Has `gate` run every call of GLX and EGL, for a library that itself stands in for them. Such a
/// library sees every change of context, so the driver is then never asked which one is current.
pub fn set_driver_gate(gate: fn(&mut dyn FnMut())) {
    GATE.get_or_init(|| gate);
}

pub fn through_gate<R>(work: impl FnOnce() -> R) -> R {
    let Some(gate) = GATE.get() else { return work() };
    let (mut work, mut result) = (Some(work), None);
    gate(&mut || result = work.take().map(|work| work()));
    result.expect("a gate runs its work once")
}

/// A surface, and the native window that has to outlive it.
pub struct Target {
    pub surface: Surface<WindowSurface>,
    pub _window: Box<dyn Any>,
}

pub struct Drawable {
    /// Empty only while it is dropped, which has to go through the gate.
    parts: Option<(PossiblyCurrentContext, Option<Target>)>,
    pub size: Cell<[u32; 2]>,
    pub has_swapped: Cell<bool>,
}

impl Drawable {
    pub fn new(context: PossiblyCurrentContext, target: Option<Target>, size: [u32; 2]) -> Rc<Self> {
        Rc::new(Self { parts: Some((context, target)), size: Cell::new(size), has_swapped: Cell::new(false) })
    }

    pub fn context(&self) -> &PossiblyCurrentContext {
        &self.parts.as_ref().expect("the parts last until the drop").0
    }

    pub fn surface(&self) -> Option<&Surface<WindowSurface>> {
        Some(&self.parts.as_ref()?.1.as_ref()?.surface)
    }

    fn was_made_current_last(&self) -> bool {
        CURRENT.get().is_some_and(|(current, _)| ptr::eq(current, self))
    }

    pub fn bind(&self) -> glutin::error::Result<()> {
        if self.was_made_current_last() && (GATE.get().is_some() || self.context().is_current()) {
            return Ok(());
        }
        through_gate(|| {
            let interface = mem::discriminant(self.context());
            // A thread cannot go straight from a GLX context to an EGL one, or back.
            if let Some((previous, _)) = CURRENT.take().filter(|&(_, previous)| previous != interface) {
                // SAFETY: a drawable stays on its thread, in its `Rc`, and clears `CURRENT` when it is dropped.
                unsafe { &*previous }.context().make_not_current_in_place()?;
            }
            match self.surface() {
                Some(surface) => self.context().make_current(surface)?,
                None => platform::make_current_without_surface(self.context())?,
            }
            CURRENT.set(Some((self, interface)));
            Ok(())
        })
    }

    pub fn resize(&self, size: [u32; 2]) {
        self.size.set(size);
        if let (Some(surface), [Some(width), Some(height)]) = (self.surface(), size.map(NonZeroU32::new)) {
            through_gate(|| surface.resize(self.context(), width, height));
        }
    }
}

// Binding and swapping fail only when the window is gone, and its event loop is told of that.
impl Host for Rc<Drawable> {
    fn make_current(&self) {
        let _ = self.bind();
    }

    fn size(&self) -> [u32; 2] {
        self.size.get()
    }

    fn swap_buffers(&self) {
        self.has_swapped.set(true);
        if let Some(surface) = self.surface()
            && self.bind().is_ok()
        {
            let _ = through_gate(|| surface.swap_buffers(self.context()));
        }
    }
}

impl Drop for Drawable {
    fn drop(&mut self) {
        if self.was_made_current_last() {
            CURRENT.set(None);
        }
        through_gate(|| {
            // The driver would keep a current context alive, and its surface too.
            if self.context().is_current() {
                let _ = self.context().make_not_current_in_place();
            }
            self.parts = None;
        });
    }
}

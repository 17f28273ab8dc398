//! Watching a program's calls, to count them or to explain its mistakes.
//!
//! A watched context has a bit set in its mode, which sends every call down the slow path that display lists
//! need anyway. So a context that is not watched pays nothing.

mod gathering;
mod sampling;

use glam::Vec4;

use super::Context;
use super::command::Mode;
use super::feedback::RenderMode;
use crate::error::Error;
use crate::explain::{Checks, Listener, Probe, Reporter, Warning};
use crate::shader::ShaderSource;
use crate::state::{Attribute, Buffers, Face, MaterialParameter, Primitive, TextureTarget};

/// Something that has just taken effect. Lists and arrays come as the vertices that they stand for.
#[derive(Clone, Copy, Debug)]
pub(super) enum Event {
    /// Any command that is not allowed between vertices. The others here come besides it.
    Command,
    Error(Error),
    Begin(Primitive),
    Attribute(Attribute),
    Vertex(Vec4),
    End,
    Material(Face, MaterialParameter),
    /// The texture of this name has a new base level.
    TextureImage(u32, TextureTarget),
    Clear(Buffers),
    RasterPosition,
    Bitmap,
    /// `glDrawPixels` or `glCopyPixels`.
    Pixels,
    Flush,
    /// The program has read the framebuffer.
    Read,
    /// It comes before the swap, with the frame still in the back buffer.
    Swap,
}

#[derive(Default)]
pub(super) struct Watcher {
    unreported: Option<Error>,
    inspection: Option<Box<Inspection>>,
}

struct Inspection {
    reporter: Reporter,
    checks: Option<Checks>,
    probe: Option<Probe>,
    gathered: gathering::Gathered,
}

impl Inspection {
    fn new(listener: Listener) -> Box<Inspection> {
        Box::new(Inspection {
            reporter: Reporter::new(listener),
            checks: None,
            probe: None,
            gathered: Default::default(),
        })
    }
}

impl Context {
    /// Starts or stops looking for the mistakes that make a scene black or wrong: see [`take_warnings`].
    ///
    /// It never changes the picture, but drawing is several times slower while it is on. Switch it on before
    /// setting the scene up, so that a warning can name the responsible call.
    ///
    /// ```
    /// # #[cfg(feature = "window")] {
    /// use fixedgl::{Capability, WarningKind};
    ///
    /// let mut gl = fixedgl::window::Headless::new(8, 8).unwrap();
    /// gl.explain(true);
    /// gl.enable(Capability::Lighting);
    /// gl.rect([-1.0, -1.0], [1.0, 1.0]);
    /// let warnings = gl.take_warnings();
    /// assert_eq!(warnings[0].kind(), WarningKind::NoLight);
    /// assert_eq!(warnings[0].help(), "call glEnable(GL_LIGHT0)");
    /// # }
    /// ```
    ///
    /// [`take_warnings`]: Self::take_warnings
    pub fn explain(&mut self, on: bool) {
        self.change_inspection(|inspection| {
            inspection.checks = on.then(|| inspection.checks.take().unwrap_or_default())
        });
        self.watch(Event::Command);
    }

    /// The new warnings since this was last called. Each is given once for each place in the program.
    ///
    /// Call it between frames: it takes what has been drawn as a whole frame.
    pub fn take_warnings(&mut self) -> Vec<Warning> {
        self.judge_last_frame();
        self.watcher.inspection.as_mut().map(|on| std::mem::take(&mut on.reporter.queue)).unwrap_or_default()
    }

    fn change_inspection(&mut self, change: impl FnOnce(&mut Inspection)) {
        let inspection = self.watcher.inspection.get_or_insert_with(|| Inspection::new(Listener::default()));
        change(inspection);
        inspection.gathered = Default::default();
        self.mode.set(Mode::WATCHED, inspection.checks.is_some() || inspection.probe.is_some());
        self.batch.vertices.close();
    }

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

    /// The inspection is lent out meanwhile, so what it does to the context is not noticed in turn.
    #[cold]
    #[inline(never)]
    fn notice(&mut self, event: Event) {
        let Some(mut inspection) = self.watcher.inspection.take() else { return };
        // Selection and feedback draw nothing, and their views are odd on purpose.
        let is_rendering = self.feedback.mode == RenderMode::Render;
        if is_rendering {
            self.follow_probe(event, &mut inspection);
        }
        self.gather(event, is_rendering, &mut inspection);
        if let Inspection { checks: Some(checks), reporter, .. } = &mut *inspection {
            self.check(event, checks, reporter);
        }
        self.watcher.inspection = Some(inspection);
    }

    fn check(&mut self, event: Event, checks: &mut Checks, reporter: &mut Reporter) {
        let (settings, sides) = (&self.settings, self.backend.chosen_buffers().0);
        match event {
            Event::Command => checks.command(settings, &self.matrices, reporter),
            Event::Error(error) if reporter.sites.hears_of_calls => _ = self.watcher.unreported.get_or_insert(error),
            Event::Error(error) => reporter.error(error, "a call"),
            Event::Attribute(Attribute::NORMAL) => checks.normal(),
            Event::Material(face, parameter) => checks.material(face, parameter, settings, reporter.sites.here()),
            Event::TextureImage(name, target) => checks.texture_image(name, target, reporter.sites.here()),
            Event::Clear(buffers) => {
                if !self.backend.is_hosted() {
                    checks.picture_is_used();
                }
                checks.clear(buffers, settings, sides, reporter);
            }
            Event::RasterPosition => checks.raster_position(self.current(Attribute::COLOR)),
            Event::Bitmap => checks.bitmap(self.current(Attribute::COLOR), settings, sides, reporter),
            Event::Pixels => checks.image(settings, sides, reporter.sites.here()),
            Event::Flush => checks.flush(),
            Event::Read => checks.picture_is_used(),
            Event::Swap => checks.swap(reporter),
            Event::Begin(_) | Event::Attribute(_) | Event::Vertex(_) | Event::End => {}
        }
    }

    fn with_checks(&mut self, work: impl FnOnce(&mut Checks, &mut Reporter)) {
        if let Some(Inspection { checks: Some(checks), reporter, .. }) = self.watcher.inspection.as_deref_mut() {
            work(checks, reporter);
        }
    }
}

/// For the C library.
#[doc(hidden)]
impl Context {
    /// It must come before [`explain`](Self::explain) and [`probe`](Self::probe).
    pub fn set_listener(&mut self, listener: Listener) {
        self.watcher.inspection = Some(Inspection::new(listener));
    }

    /// Follows what is drawn at a pixel, counted from the top left, for [`probe_report`](Self::probe_report).
    pub fn probe(&mut self, pixel: [u32; 2]) {
        self.change_inspection(|inspection| inspection.probe = Some(Probe::new(pixel)));
    }

    /// Shows `listener` each program that is compiled, with its state in a comment.
    pub fn list_programs(&mut self, listener: fn(&ShaderSource)) {
        self.backend.debug.program_listener = Some(listener);
    }

    /// Gives the warnings that waited for the frame to be complete.
    pub fn judge_frame(&mut self) {
        self.with_checks(Checks::end_frame);
    }

    /// As [`judge_frame`](Self::judge_frame), with those that waited for later frames.
    pub fn judge_last_frame(&mut self) {
        self.with_checks(Checks::conclude);
    }

    /// Says that GLUT's display callback has ended, and whether another callback will run without an event.
    pub fn display_returned(&mut self, is_animated: bool) {
        self.with_checks(|checks, reporter| checks.display_returned(is_animated, reporter));
    }

    /// Whether the C library is to tell of each call.
    pub fn is_observed(&self) -> bool {
        self.is_watched() || self.tally.calls.is_some()
    }

    pub fn enter_call(&mut self) {
        self.tally.calls = self.tally.calls.map(|calls| calls + 1);
        self.watcher.unreported = None;
        if let Some(inspection) = &mut self.watcher.inspection {
            inspection.reporter.sites.start_call();
        }
    }

    /// Whether the call since [`enter_call`](Self::enter_call) raised an error.
    pub fn has_unreported_error(&self) -> bool {
        self.watcher.unreported.is_some()
    }

    /// Describes the error of the latest call, given that call as it was written.
    pub fn report_error(&mut self, call: impl Into<String>) {
        if let Some(error) = self.watcher.unreported.take() {
            self.with_checks(|_, reporter| reporter.error(error, &call.into()));
        }
    }
}

//! Whole buffers: clearing, choosing, flushing and showing them.

use super::Context;
use super::feedback::RenderMode;
use super::pipeline::Dirty;
use super::statistics::BatchEnd;
use super::watch::Event;
use crate::backend::Clear;
use crate::error::{Outcome, check_enum, check_operation, check_value};
use crate::state::{Buffers, ColorBuffer, Coordinates, saturate};

/// False once this thread has begun to exit, provided that it was called on it before.
pub(super) fn thread_is_running() -> bool {
    // `exit` drops the thread's locals before it runs any handler. A box has something to drop.
    thread_local!(static SENTINEL: Box<u8> = Box::default());
    SENTINEL.try_with(|_| ()).is_ok()
}

impl Context {
    /// Sets the colour that [`clear`](Self::clear) paints.
    #[doc(alias = "glClearColor")]
    pub fn clear_color(&mut self, color: impl Coordinates) {
        self.set(|settings| &mut settings.color.clear, saturate(color.padded()));
    }

    /// Sets the depth that [`clear`](Self::clear) writes.
    #[doc(alias = "glClearDepth")]
    pub fn clear_depth(&mut self, depth: f64) {
        self.set(|settings| &mut settings.depth.clear, if depth > 0.0 { depth.min(1.0) } else { 0.0 });
    }

    /// Sets the stencil value that [`clear`](Self::clear) writes.
    #[doc(alias = "glClearStencil")]
    pub fn clear_stencil(&mut self, value: i32) {
        self.set(|settings| &mut settings.stencil.clear, value);
    }

    /// Sets the colour index to clear to, which only queries see.
    #[doc(hidden)]
    pub fn clear_index(&mut self, index: f32) {
        self.set(|settings| &mut settings.color.clear_index, index);
    }

    /// Clears buffers, within the scissor box and under the write masks.
    #[doc(alias = "glClear")]
    pub fn clear(&mut self, buffers: Buffers) {
        self.command(move |gl| {
            check_value(Buffers::all().contains(buffers), "the mask has a bit that is no buffer's")?;
            if gl.feedback.mode != RenderMode::Render {
                return Ok(());
            }
            gl.watch(Event::Clear(buffers));
            gl.flush_batch(BatchEnd::Clear);
            let clear = Clear {
                color: buffers.contains(Buffers::COLOR).then_some(gl.settings.color.clear),
                depth: buffers.contains(Buffers::DEPTH).then_some(gl.settings.depth.clear),
                stencil: buffers.contains(Buffers::STENCIL).then_some(gl.settings.stencil.clear),
            };
            if buffers.intersects(!Buffers::ACCUM) {
                gl.backend.clear(&gl.write_state(), clear);
            }
            if buffers.contains(Buffers::ACCUM) { gl.clear_accumulation() } else { Ok(()) }
        });
    }

    /// Chooses the colour buffers that are drawn to.
    #[doc(alias = "glDrawBuffer")]
    pub fn draw_buffer(&mut self, buffer: ColorBuffer) {
        self.command(move |gl| {
            if buffer != ColorBuffer::None {
                gl.check_exists(buffer)?;
            }
            gl.settings.color.draw_buffer = buffer;
            gl.apply_buffer_choice()
        });
    }

    /// Chooses the colour buffer that is read and copied.
    #[doc(alias = "glReadBuffer")]
    pub fn read_buffer(&mut self, buffer: ColorBuffer) {
        self.command(move |gl| {
            check_enum(buffer != ColorBuffer::None, "some buffer must be read")?;
            gl.check_exists(buffer)?;
            gl.settings.pixel_mode.read_buffer = buffer;
            gl.apply_buffer_choice()
        });
    }

    fn check_exists(&self, buffer: ColorBuffer) -> Outcome {
        check_operation(
            buffer.sides(self.backend.config().double_buffered) != [false; 2],
            "the window has no such buffer",
        )
    }

    pub(super) fn apply_buffer_choice(&mut self) -> Outcome {
        let double = self.backend.config().double_buffered;
        let drawn = self.settings.color.draw_buffer.sides(double);
        let reads_back = self.settings.pixel_mode.read_buffer.sides(double) == [false, true];
        if self.backend.chosen_buffers() == (drawn, reads_back) {
            return Ok(());
        }
        self.flush_batch(BatchEnd::Raster);
        self.resolved.dirty |= Dirty::PIPELINE;
        self.backend.choose_buffers(drawn, reads_back)
    }

    /// Sends all drawing to the driver, and shows it if it went to the front buffer.
    #[doc(alias = "glFlush")]
    pub fn flush(&mut self) {
        self.flush_driver(false);
    }

    /// As [`flush`](Self::flush), and waits until the drawing is done.
    #[doc(alias = "glFinish")]
    pub fn finish(&mut self) {
        self.flush_driver(true);
    }

    fn flush_driver(&mut self, wait: bool) {
        self.immediately(|gl| {
            gl.flush_and_collect(BatchEnd::Flush);
            gl.watch(Event::Flush);
            gl.backend.flush(wait);
            Ok(())
        })
    }

    /// Draws what is pending, presents the back buffer, and calls `Host::swap_buffers`.
    #[doc(hidden)]
    pub fn swap_buffers(&mut self) {
        self.flush_and_collect(BatchEnd::Flush);
        self.watch(Event::Swap);
        self.backend.swap_buffers();
    }

    /// Only draws what is pending. It must come before another context is made current in the driver.
    #[doc(hidden)]
    pub fn submit(&mut self) {
        // Programs release their context from `atexit`, when the driver's compiler may be destroyed already.
        if !thread_is_running() {
            return;
        }
        self.flush_and_collect(BatchEnd::Flush);
        self.resolved.dirty |= Dirty::PIPELINE;
    }

    /// Says that `Host::size` may have changed.
    #[doc(hidden)]
    pub fn surface_resized(&mut self) {
        thread_is_running();
        let outcome = self.backend.surface_resized();
        self.report(outcome);
    }

    /// Shows a kept front buffer again. Returns false if none is kept.
    #[doc(hidden)]
    pub fn repaint(&mut self) -> bool {
        self.flush_batch(BatchEnd::Flush);
        self.backend.show_front()
    }

    /// Whether the front buffer has been drawn to since it was last shown.
    #[doc(hidden)]
    pub fn front_is_drawn(&self) -> bool {
        let pending = !self.batch.indices.is_empty() || self.batching.instances.is_some();
        self.backend.front_is_drawn() || (pending && self.backend.chosen_buffers().0[0])
    }
}

//! Reading the probed pixel between one drawing and the next.

use super::{Event, Inspection};
use crate::context::Context;
use crate::context::command::Mode;
use crate::context::statistics::BatchEnd;
use crate::error::Outcome;
use crate::explain::{Probe, Sample};
use crate::pixels::{PixelFormat, PixelType, Pixels};
use crate::state::Buffers;

impl Context {
    /// What is seen at the probed pixel now and why, in several lines.
    #[doc(hidden)]
    pub fn probe_report(&mut self) -> Option<String> {
        let mut inspection = self.watcher.inspection.take()?;
        let report = inspection.probe.as_mut().map(|probe| match self.settle(probe) {
            Some(sample) => probe.report(sample.color, &inspection.reporter.sites),
            None => {
                let ([x, y], [width, height]) = (probe.pixel, self.backend.size());
                format!("probe: pixel {x},{y} is outside the window of {width}x{height}; 0,0 is its top left\n")
            }
        });
        self.watcher.inspection = Some(inspection);
        report
    }

    pub(super) fn follow_probe(&mut self, event: Event, Inspection { probe, reporter, .. }: &mut Inspection) {
        // Other commands draw unannounced, as `glAccum` does, so the pixel is read after each.
        let is_between_drawings = matches!(
            event,
            Event::Command | Event::Begin(_) | Event::Clear(_) | Event::Bitmap | Event::Pixels | Event::Swap
        );
        let Some(probe) = probe.as_mut().filter(|_| is_between_drawings) else { return };
        let Some(pixel) = probe.in_window(self.backend.size()) else { return };
        match event {
            _ if !probe.needs_sample() => {}
            // An open primitive holds the batch back. This one has no vertex yet, so it can start again.
            Event::Begin(primitive) => {
                self.mode -= Mode::INSIDE;
                self.settle(probe);
                self.begin(primitive);
            }
            _ => _ = self.settle(probe),
        }
        let (settings, sites) = (&self.settings, &mut reporter.sites);
        match event {
            Event::Clear(buffers) => probe.note_clear(buffers.contains(Buffers::COLOR), settings, pixel, sites.here()),
            Event::Bitmap => probe.note_image("a bitmap in the raster colour, drawn", settings, sites.here()),
            Event::Pixels => probe.note_image("an image, drawn", settings, sites.here()),
            _ => {}
        }
    }

    fn settle(&mut self, probe: &mut Probe) -> Option<Sample> {
        let pixel = probe.in_window(self.backend.size())?;
        self.flush_batch(BatchEnd::Read);
        self.sample(pixel).ok().inspect(|sample| probe.settle(*sample))
    }

    /// Reads the buffer that is drawn to, whichever one the program reads.
    fn sample(&mut self, pixel: [i32; 2]) -> Outcome<Sample> {
        let mut color = Pixels::zeroed([1; 3], PixelFormat::Rgba, PixelType::UnsignedByte)?;
        let mut depth = Pixels::zeroed([1; 3], PixelFormat::DepthComponent, PixelType::Float)?;
        let (drawn, reads_back) = self.backend.chosen_buffers();
        self.backend.choose_buffers(drawn, self.backend.config().double_buffered && drawn != [true, false])?;
        self.backend.read_pixels(pixel, &mut color);
        if self.backend.bits().depth > 0 {
            self.backend.read_pixels(pixel, &mut depth);
        }
        self.backend.choose_buffers(drawn, reads_back)?;
        Ok(Sample {
            color: [0, 1, 2].map(|channel| color.data[channel]),
            depth: bytemuck::pod_read_unaligned(&depth.data),
        })
    }
}

//! Line stipple, as shorter lines (OpenGL 1.5, section 3.4.2).

use glam::Vec2;

use super::process::ProcessedVertex;
use crate::state::{Lines, Viewport};

/// Dashes end this far before a whole pixel, since rasterisers round an end at a pixel's very centre either way.
const DASH_SETBACK: f32 = 1.0 / 64.0;

/// A line in clip space and in the window.
pub(crate) struct Segment<'a> {
    ends: [&'a ProcessedVertex; 2],
    run: Vec2,
}

impl<'a> Segment<'a> {
    pub fn new(ends: [&'a ProcessedVertex; 2], viewport: Viewport) -> Segment<'a> {
        let [start, end] = ends.map(|end| viewport.to_window(end.clip).truncate());
        Segment { ends, run: end - start }
    }

    /// The vertex at a fraction of the length in the window.
    fn at(&self, fraction: f32) -> ProcessedVertex {
        let [from, to] = self.ends;
        let weight = fraction * from.clip.w;
        match fraction {
            0.0 => *from,
            1.0 => *to,
            _ => from.lerp(to, weight / (weight + (1.0 - fraction) * to.clip.w)),
        }
    }

    /// The parts that the pattern draws. `counter` runs on from line to line of a strip.
    pub fn dashes(&self, lines: &Lines, smooth: bool, counter: &mut u32, mut dash: impl FnMut([&ProcessedVertex; 2])) {
        let length = if smooth { self.run.length() } else { self.run.abs().max_element() };
        // Rounding must not add a step to a line that is a whole number of pixels long.
        let steps = if length.is_finite() { (length - 1.0 / 256.0).ceil() as u32 } else { 0 };
        let mut started = None;
        for step in 0..=steps {
            let bit = counter.wrapping_add(step) / lines.stipple_factor % 16;
            match (started, step < steps && lines.stipple_pattern >> bit & 1 != 0) {
                (None, true) => started = Some(step),
                (Some(first), false) => {
                    dash(
                        [first, step]
                            .map(|step| self.at(((step as f32).min(length) - DASH_SETBACK) / length))
                            .each_ref(),
                    );
                    started = None;
                }
                _ => {}
            }
        }
        *counter = counter.wrapping_add(steps);
    }
}

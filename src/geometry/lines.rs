//! Line stipple, as shorter lines (OpenGL 1.5, section 3.4.2).

use std::ops::Range;

use glam::Vec4;

use crate::state::{Lines, Viewport};

/// Dashes end this far before a whole pixel, since rasterisers round an end at a pixel's very centre either way.
const DASH_SETBACK: f32 = 1.0 / 64.0;
const PATTERN_BITS: u32 = u16::BITS;

/// A line in the window.
pub(crate) struct Segment {
    /// The clip w of each end.
    w: [f32; 2],
    /// In pixels: along the major axis, unless it is smooth.
    length: f32,
}

impl Segment {
    /// `ends` are in clip space.
    #[inline]
    pub fn new(ends: [Vec4; 2], viewport: Viewport, smooth: bool) -> Segment {
        let run = (viewport.to_window(ends[1]) - viewport.to_window(ends[0])).truncate();
        Segment { w: ends.map(|end| end.w), length: if smooth { run.length() } else { run.abs().max_element() } }
    }

    /// How far it advances the stipple's counter.
    #[inline]
    fn steps(&self) -> u32 {
        // Rounding must not add a step to a line that is a whole number of pixels long.
        if self.length.is_finite() { (self.length - 1.0 / 256.0).ceil() as u32 } else { 0 }
    }

    /// The fraction of the line in clip space at which a step starts.
    #[inline]
    fn fraction_at(&self, step: u32) -> f32 {
        let in_window = ((step as f32).min(self.length) - DASH_SETBACK) / self.length;
        let weight = in_window * self.w[0];
        weight / (weight + (1.0 - in_window) * self.w[1])
    }

    /// The parts that the pattern draws, as fractions of the line. `counter` runs on from line to line of a strip.
    #[inline]
    pub fn dashes(self, lines: &Lines, counter: &mut u32) -> impl Iterator<Item = [f32; 2]> + use<> {
        let runs = drawn_steps(lines.stipple_pattern, lines.stipple_factor, *counter, self.steps());
        *counter = counter.wrapping_add(self.steps());
        runs.map(move |run| [self.fraction_at(run.start), self.fraction_at(run.end)])
    }
}

/// The runs of the `steps` after `counter` whose bit of the pattern is set.
#[inline]
fn drawn_steps(pattern: u16, factor: u32, counter: u32, steps: u32) -> impl Iterator<Item = Range<u32>> {
    let into_bit = counter % factor;
    let pattern = pattern.rotate_right(counter / factor % PATTERN_BITS);
    let step_of = move |bit: u32| bit.saturating_mul(factor).saturating_sub(into_bit).min(steps);
    let mut bit = 0;
    std::iter::from_fn(move || {
        let first = bit + pattern.rotate_right(bit).trailing_zeros();
        bit = first + pattern.rotate_right(first).trailing_ones();
        Some(step_of(first)..step_of(bit)).filter(|run| !run.is_empty())
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_steps_that_are_drawn_are_those_of_the_specification() {
        for pattern in [0, 1, 0x8000, 0x8001, 0x3333, 0x1c47, 0xfffe, 0xffff] {
            for (factor, counter, steps) in [(1, 0, 40), (3, 50, 200), (256, 255, 9000), (2, 7, 1), (5, 3, 0)] {
                let drawn: Vec<u32> = drawn_steps(pattern, factor, counter, steps).flatten().collect();
                let is_set = |step: &u32| pattern >> ((counter + step) / factor % 16) & 1 != 0;
                assert_eq!(drawn, (0..steps).filter(is_set).collect::<Vec<u32>>(), "{pattern:x} {factor} {counter}");
            }
        }
    }
}

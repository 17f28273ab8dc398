//! Line stipple as shorter lines, and wide lines as quads (OpenGL 1.5, section 3.4).

use glam::{Vec2, Vec4};

use super::process::ProcessedVertex;
use crate::state::{Lines, Viewport};

/// Dashes end this far before a whole pixel, since rasterisers round an end at a pixel's very centre either way.
const DASH_SETBACK: f32 = 1.0 / 64.0;

/// How a line's width is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum LineShape {
    /// At most a pixel wide, which a core profile draws itself.
    Thin,
    /// Columns or rows of pixels.
    Aliased,
    /// A rectangle, for multisampling.
    Rectangle,
    /// A rectangle whose edges fade over a pixel.
    Smooth,
}

/// A line in clip space and in the window.
pub(crate) struct Segment<'a> {
    ends: [&'a ProcessedVertex; 2],
    viewport: Viewport,
    start: Vec2,
    run: Vec2,
}

impl<'a> Segment<'a> {
    pub fn new(ends: [&'a ProcessedVertex; 2], viewport: Viewport) -> Segment<'a> {
        let [start, end] = ends.map(|end| viewport.to_window(end.clip).truncate());
        Segment { ends, viewport, start, run: end - start }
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

    fn moved(&self, mut vertex: ProcessedVertex, pixels: Vec2) -> ProcessedVertex {
        vertex.clip += (pixels / self.viewport.scale().truncate() * vertex.clip.w).extend(0.0).extend(0.0);
        vertex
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

    /// The corners of a quad, each with its place across and along the line and the half sizes that
    /// smoothing needs. `None` if the line has no length.
    pub fn widened(&self, width: f32, shape: LineShape) -> Option<[(ProcessedVertex, Vec4); 4]> {
        let along = self.run.try_normalize()?;
        let fringe = if shape == LineShape::Smooth { 0.5 } else { 0.0 };
        let width = if shape == LineShape::Aliased { width.round() } else { width };
        let half = Vec2::new(width, self.run.length()) / 2.0 + fringe;
        let (ends, across) = if shape == LineShape::Aliased {
            let major = usize::from(self.run.x.abs() < self.run.y.abs());
            let fractions = [0.0, 1.0].map(|end| self.diamond_exit(end, major));
            (fractions.map(|fraction| self.at(fraction)), Vec2::AXES[1 - major])
        } else {
            ([self.moved(*self.ends[0], -fringe * along), self.moved(*self.ends[1], fringe * along)], along.perp())
        };
        Some([(0, -1.0), (1, -1.0), (1, 1.0), (0, 1.0)].map(|(end, side)| {
            let place = Vec2::new(side, end as f32 * 2.0 - 1.0) * half;
            (self.moved(ends[end], across * place.x), Vec4::new(place.x, place.y, half.x, half.y))
        }))
    }

    /// A pixel is drawn when the line leaves its diamond. So an end inside a diamond moves back to the
    /// pixel's edge, and sampling at pixel centres then finds the right columns.
    fn diamond_exit(&self, fraction: f32, major: usize) -> f32 {
        let point = self.start + self.run * fraction;
        let from_centre = point - point.floor() - 0.5;
        if from_centre.abs().element_sum() >= 0.5 {
            return fraction;
        }
        fraction - (from_centre[major] + 0.5 * self.run[major].signum()) / self.run[major]
    }
}

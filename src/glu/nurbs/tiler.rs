//! Splits a curve or surface into patches, and decides what to draw on each.

use glam::{Vec2, Vec4};

use super::mesh::{self, Part};
use super::patch::Patch;
use super::region::Region;
use super::sampling::{MAX_STEPS, Sampler, Sampling, Steps, divide, parts};
use super::spline::{Curve, Spline, Surface, breakpoints};
use super::trim::{self, Trim};
use super::{MAX_VERTICES, Nurbs, NurbsDisplay};
use crate::Primitive;
use crate::glu::Error;
use crate::glu::camera::PIXEL_VIEW;
use crate::glu::memory::room_for;

/// How often a patch may be halved, in v and u by turns.
const MAX_HALVINGS: usize = 6;
/// The memory that a patch takes before it has any vertices.
const BYTES_PER_PATCH: usize = 512;

/// The spans of a curve, for [`Patch::evaluate`].
pub fn curve_patches(nurbs: &Nurbs, maps: &[Curve]) -> Result<Vec<Patch>, Error> {
    let mut tiler = Tiler::new(nurbs, maps.iter().map(|curve| &curve.0).collect());
    for span in tiler.spans()? {
        if tiler.is_shown(&span) {
            let length = span.size().x;
            let step = span.positions().map_or(length, |net| tiler.sampler.curve_step(net, length));
            let stops = divide(span.corners[0].x, span.corners[1].x, parts(length, step));
            tiler
                .keep(span, vec![Part::Primitive(Primitive::LineStrip, stops.map(|u| Vec2::new(u, 0.0)).collect())])?;
        }
    }
    Ok(tiler.kept)
}

/// The patches of a surface, for [`Patch::evaluate`].
pub fn surface_patches(nurbs: &Nurbs, maps: &[Surface], trims: &[Trim]) -> Result<Vec<Patch>, Error> {
    let mut tiler = Tiler::new(nurbs, maps.iter().map(|surface| &surface.0).collect());
    let spans = tiler.spans()?;
    let (Some(first), Some(last)) = (spans.first(), spans.last()) else { return Ok(spans) };
    let domain = [first.corners[0], last.corners[1]];
    let region = match (trims, nurbs.sampling) {
        ([], Sampling::DomainDistance(rates)) if nurbs.display != NurbsDisplay::OutlinePatch => {
            spans.into_iter().try_for_each(|span| tiler.cover_evenly(span, rates.into()))?;
            return Ok(tiler.kept);
        }
        ([], _) => Region::rectangle(domain),
        _ => trim::region(trims, tiler.trim_step(&spans, domain[1] - domain[0]))?,
    };
    for (span, region) in spans.into_iter().zip(tiler.share_out(region)) {
        tiler.cover(span.size(), span, region, 0)?;
    }
    Ok(tiler.kept)
}

struct Tiler<'a> {
    nurbs: &'a Nurbs,
    sampler: Sampler,
    splines: Vec<&'a Spline>,
    /// The bounds of the spans in u and in v.
    knots: [Vec<f32>; 2],
    /// The patches that have something to draw.
    kept: Vec<Patch>,
    vertices: usize,
}

impl<'a> Tiler<'a> {
    fn new(nurbs: &'a Nurbs, splines: Vec<&'a Spline>) -> Self {
        let sampler = Sampler::new(nurbs.sampling, &nurbs.view.unwrap_or(PIXEL_VIEW));
        let knots = [0, 1].map(|axis| breakpoints(&splines, axis));
        Self { nurbs, sampler, splines, knots, kept: Vec::new(), vertices: 0 }
    }

    /// A patch for each span, with nothing to draw on it yet. The index in v changes fastest.
    fn spans(&self) -> Result<Vec<Patch>, Error> {
        let [us, vs] = &self.knots;
        let spans = us.windows(2).flat_map(|u| vs.windows(2).map(move |v| [0, 1].map(|end| Vec2::new(u[end], v[end]))));
        let mut patches = spans.map(|corners| Patch::new(&self.splines, corners)).peekable();
        let count = us.len().saturating_sub(1).saturating_mul(vs.len().saturating_sub(1));
        let weight = patches.peek().map_or(0, Patch::weight);
        if weight.saturating_mul(count) > MAX_VERTICES {
            return Err(Error::OutOfMemory);
        }
        room_for(count, BYTES_PER_PATCH + weight * size_of::<Vec4>())?;
        Ok(patches.collect())
    }

    fn keep(&mut self, patch: Patch, parts: Vec<Part>) -> Result<(), Error> {
        let patch = Patch { parts, ..patch };
        self.count(patch.weight())?;
        self.store(patch)
    }

    fn store(&mut self, patch: Patch) -> Result<(), Error> {
        self.kept.try_reserve(1).map_err(crate::Error::from)?;
        self.kept.push(patch);
        Ok(())
    }

    /// Whenever the vertices have doubled, sees that they can do so again.
    fn count(&mut self, vertices: usize) -> Result<(), Error> {
        let before = self.vertices;
        self.vertices += vertices;
        if self.vertices > MAX_VERTICES {
            return Err(Error::OutOfMemory);
        }
        let has_doubled = self.vertices.leading_zeros() < before.leading_zeros();
        if has_doubled { room_for(self.vertices, size_of::<Vec4>()) } else { Ok(()) }
    }

    fn is_shown(&self, patch: &Patch) -> bool {
        !(self.nurbs.culling && patch.positions().is_some_and(|net| net.is_outside(self.sampler.to_clip)))
    }

    fn steps(&self, patch: &Patch, span: Vec2) -> Steps {
        patch.positions().map_or(Steps::even(patch.size()), |net| self.sampler.surface_steps(net, patch.size(), span))
    }

    /// Trimming curves are followed as finely as the finest span is sampled.
    fn trim_step(&self, spans: &[Patch], domain: Vec2) -> f32 {
        let scaled = spans.iter().map(|span| self.steps(span, span.size()).inside / span.size().min(Vec2::ONE));
        scaled.fold(0.4 * domain, Vec2::min).min_element()
    }

    /// The part of `region` on each span.
    fn share_out(&self, region: Region) -> Vec<Region> {
        let between_knots = |region: Region, axis: usize| {
            region.slices(axis, &self.knots[axis]).into_iter().skip(1).take(self.knots[axis].len() - 1)
        };
        between_knots(region, 0).flat_map(|column| between_knots(column, 1)).collect()
    }

    /// Covers a whole span with one grid, of `rates` cells for each unit of the parameters.
    fn cover_evenly(&mut self, span: Patch, rates: Vec2) -> Result<(), Error> {
        let cells = (rates * span.size()).to_array().map(|cells| (cells.min(MAX_STEPS) as usize).max(1));
        let grid = Part::Grid { corners: span.corners, cells };
        if self.is_shown(&span) { self.keep(span, vec![grid]) } else { Ok(()) }
    }

    /// Covers `region` of a patch that is left of a span of size `span` after some `halvings`.
    fn cover(&mut self, span: Vec2, patch: Patch, region: Region, halvings: usize) -> Result<(), Error> {
        if region.is_empty() || !self.is_shown(&patch) {
            return Ok(());
        }
        let [low, high] = patch.corners;
        let steps = self.steps(&patch, span);
        let region = region.with_steps(|axis, at| steps.borders[axis][usize::from(at[1 - axis] > low[1 - axis])]);
        if self.nurbs.display == NurbsDisplay::OutlinePatch {
            let outline = |corners: Vec<_>| Part::Primitive(Primitive::LineLoop, corners.into_iter().rev().collect());
            return self.keep(patch, region.loops().into_iter().map(outline).collect());
        }
        if halvings < MAX_HALVINGS && self.sampler.wants_halves(&steps, patch.size()) {
            let axis = 1 - halvings % 2;
            let middle = low[axis].midpoint(high[axis]);
            for (side, region) in region.cut(axis, middle).into_iter().enumerate() {
                let mut corners = patch.corners;
                corners[1 - side][axis] = middle;
                self.cover(span, Patch::new(&self.splines, corners), region, halvings + 1)?;
            }
            return Ok(());
        }
        let mut parts = Vec::new();
        for corners in region.monotone_loops(steps.inside.y) {
            let filled = parts.len();
            mesh::fill(&corners, steps.inside, patch.nets[0].orders, &mut parts)?;
            self.count(parts[filled..].iter().map(Part::vertex_count).sum())?;
        }
        self.count(patch.weight())?;
        self.store(Patch { parts, ..patch })
    }
}

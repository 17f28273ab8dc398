//! How long a step in the parameters may be.
//!
//! The steps come from bounds on the derivatives. They are those of SGI's GLU, as highlights show where vertices are.

use glam::{Mat4, Vec2, Vec4};

use super::net::Net;
use crate::glu::View;

/// The most steps across one span.
pub(super) const MAX_STEPS: f32 = 1000.0;
/// The steps across a span that passes the plane of the eye, and so has no size on the screen. A patch that needs
/// more is halved, since often only a part of it does.
const MANY_STEPS: f32 = 100.0;

/// How finely curves and surfaces are cut into lines and polygons. No span takes more than 1000 steps.
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(alias = "GLU_SAMPLING_METHOD")]
#[non_exhaustive]
pub enum Sampling {
    /// No edge is longer than this many pixels. The default is 50.
    #[doc(alias = "GLU_PATH_LENGTH")]
    PathLength(f32),
    /// No polygon is further than this many pixels from the true shape.
    #[doc(alias = "GLU_PARAMETRIC_ERROR")]
    ParametricError(f32),
    /// No edge is longer than this, in object coordinates.
    #[doc(alias = "GLU_OBJECT_PATH_LENGTH")]
    ObjectPathLength(f32),
    /// No polygon is further than this from the true shape, in object coordinates.
    #[doc(alias = "GLU_OBJECT_PARAMETRIC_ERROR")]
    ObjectParametricError(f32),
    /// This many steps for each unit of u and of v.
    #[doc(alias = "GLU_DOMAIN_DISTANCE")]
    DomainDistance([f32; 2]),
}

impl Default for Sampling {
    fn default() -> Self {
        Self::PathLength(50.0)
    }
}

/// The longest steps on one patch.
#[derive(Clone, Copy, Debug)]
pub(super) struct Steps {
    pub inside: Vec2,
    /// By the axis that a border runs along, then the low border before the high. A border's step depends on its own
    /// points alone, so neighbouring patches agree on it.
    pub borders: [[f32; 2]; 2],
}

impl Steps {
    pub fn even(step: Vec2) -> Self {
        Self { inside: step, borders: [[step.x; 2], [step.y; 2]] }
    }
}

/// What a tolerance limits.
enum Limit {
    Length(f32),
    Error(f32),
    Step(Vec2),
}

/// A way of sampling, applied to one view.
pub(super) struct Sampler {
    pub sampling: Sampling,
    pub to_clip: Mat4,
    to_pixels: Mat4,
}

impl Sampler {
    pub fn new(sampling: Sampling, view: &View) -> Self {
        let [projection, modelview] = [view.projection, view.modelview].map(|matrix| matrix.as_mat4());
        let to_clip = projection * modelview;
        let half_size = Vec4::new(view.viewport[2] as f32 / 2.0, view.viewport[3] as f32 / 2.0, 0.0, 1.0);
        Self { sampling, to_clip, to_pixels: Mat4::from_diagonal(half_size) * to_clip }
    }

    /// The limit on a net whose parameters run over `size`, and the net in the space where it applies.
    fn measure(&self, net: &Net, size: Vec2) -> (Limit, Net) {
        let (limit, matrix) = match self.sampling {
            Sampling::PathLength(pixels) => (Limit::Length(pixels), self.to_pixels),
            Sampling::ParametricError(pixels) => (Limit::Error(pixels), self.to_pixels),
            Sampling::ObjectPathLength(length) => (Limit::Length(length), Mat4::IDENTITY),
            Sampling::ObjectParametricError(error) => (Limit::Error(error), Mat4::IDENTITY),
            Sampling::DomainDistance(rates) => {
                return (Limit::Step(size / (Vec2::from(rates) * size).max(Vec2::ONE)), net.clone());
            }
        };
        net.projected(matrix).map_or_else(|| (Limit::Step(size / MANY_STEPS), net.clone()), |net| (limit, net))
    }

    pub fn curve_step(&self, net: &Net, length: f32) -> f32 {
        let (limit, net) = self.measure(net, Vec2::new(length, 1.0));
        let velocity = net.derivative(0, length);
        let step = match limit {
            Limit::Length(most) => most / velocity.bound(),
            Limit::Error(most) => (8.0 * most / velocity.derivative(0, length).bound()).sqrt(),
            Limit::Step(step) => step.x,
        };
        step.min(length).max(length / MAX_STEPS)
    }

    /// Whether a patch of `size` is better sampled in halves. Like SGI's GLU, this looks at u alone.
    pub fn wants_halves(&self, steps: &Steps, size: Vec2) -> bool {
        !matches!(self.sampling, Sampling::DomainDistance(_)) && steps.inside.x < size.x / MANY_STEPS
    }

    /// `span` is the size of the whole patch, if `net` is a part of one.
    pub fn surface_steps(&self, net: &Net, size: Vec2, span: Vec2) -> Steps {
        let (limit, net) = self.measure(net, size);
        let velocities = [0, 1].map(|axis| net.derivative(axis, size[axis]));
        let steps = match limit {
            Limit::Length(most) => by_length(&velocities, most),
            Limit::Error(most) => by_error(&velocities, size, most),
            Limit::Step(step) => Steps::even(step),
        };
        // Unlike `clamp`, these also put a NaN in range.
        let bounded = |step: f32, axis: usize| step.min(size[axis]).max(span[axis] / MAX_STEPS);
        Steps {
            inside: Vec2::from([0, 1].map(|axis| bounded(steps.inside[axis], axis))),
            borders: [0, 1].map(|axis| steps.borders[axis].map(|step| bounded(step, axis))),
        }
    }
}

fn by_length(velocities: &[Net; 2], most: f32) -> Steps {
    let speeds = Vec2::from(velocities.each_ref().map(Net::bound));
    // The diagonal of a cell is as long as a step each way.
    let ways = if speeds.min_element() > 0.0 { 2.0 } else { 1.0 };
    Steps {
        inside: most / (ways * speeds),
        borders: [0, 1].map(|axis| velocities[axis].border_bounds(axis).map(|speed| most / speed)),
    }
}

/// A triangle of steps `u` and `v` is within (bend.x u² + 2 twist u v + bend.y v²) / 8 of the surface. This finds the
/// largest cell that keeps that below `most`.
fn by_error(velocities: &[Net; 2], size: Vec2, most: f32) -> Steps {
    let accelerations = [0, 1].map(|axis| velocities[axis].derivative(axis, size[axis]));
    let bend = accelerations.each_ref().map(Net::bound);
    let twist = velocities[0].derivative(1, size.y).bound();
    let step = |axis: usize| {
        let (own, other) = (bend[axis], bend[1 - axis]);
        match (own > 0.0, other > 0.0) {
            (true, true) => (4.0 * most / (own + twist * (other / own).sqrt())).sqrt(),
            (true, false) => {
                let shear = twist * size[1 - axis];
                ((shear * shear + 8.0 * most * own).sqrt() - shear) / own
            }
            (false, true) => size[axis],
            (false, false) => (4.0 * most / twist * size[axis] / size[1 - axis]).sqrt(),
        }
    };
    Steps {
        inside: Vec2::new(step(0), step(1)),
        borders: [0, 1].map(|axis| accelerations[axis].border_bounds(axis).map(|bend| (2.0 * most / bend).sqrt())),
    }
}

/// The fewest equal parts of `length` that are each shorter than `step`.
pub(super) fn parts(length: f32, step: f32) -> usize {
    1 + (length / step).min(MAX_STEPS) as usize
}

/// The ends of `count` equal parts.
pub(super) fn divide(from: f32, to: f32, count: usize) -> impl Iterator<Item = f32> {
    // Summed, not multiplied: the rounding decides between diagonals where two rows of points line up.
    let step = (to - from) / count as f32;
    std::iter::successors(Some(from), move |value| Some((value + step).min(to))).take(count).chain([to])
}

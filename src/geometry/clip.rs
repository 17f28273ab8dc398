//! Clipping to the view volume and the user's planes (OpenGL 1.5, section 2.12).

use glam::Vec4;

use super::process::ProcessedVertex;
use crate::state::{MAX_CLIP_PLANES, Settings, set_bits};

/// Planes 0 to 5 bound the view volume; the user's follow.
const VIEW_PLANES: usize = 6;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Clipper {
    user_planes: [Vec4; MAX_CLIP_PLANES],
    enabled: u32,
}

impl Clipper {
    pub fn new(settings: &Settings) -> Clipper {
        Clipper { user_planes: settings.transform.clip_planes, enabled: settings.enables.clip_planes() }
    }

    fn distance(&self, plane: usize, vertex: &ProcessedVertex) -> f32 {
        match plane {
            0..3 => vertex.clip.w - vertex.clip[plane],
            3..VIEW_PLANES => vertex.clip.w + vertex.clip[plane - 3],
            _ => self.user_planes[plane - VIEW_PLANES].dot(vertex.eye),
        }
    }

    /// A bit for each plane that the vertex is outside. One that is not finite is outside them all.
    #[inline]
    pub fn outside(&self, vertex: &ProcessedVertex) -> u32 {
        let (clip, w) = (vertex.clip, Vec4::splat(vertex.clip.w));
        if !clip.is_finite() {
            return u32::MAX;
        }
        let view = clip.cmpgt(w).bitmask() & 0b111 | (clip.cmplt(-w).bitmask() & 0b111) << 3;
        let user = set_bits(self.enabled << VIEW_PLANES).filter(|plane| self.distance(*plane, vertex) < 0.0);
        user.fold(view, |mask, plane| mask | 1 << plane)
    }

    /// The planes that cut a primitive, or `None` if it is wholly outside one.
    #[inline]
    pub fn cutting(&self, vertices: &[&ProcessedVertex]) -> Option<u32> {
        let masks = vertices.iter().map(|vertex| self.outside(vertex));
        let (all, any) = masks.fold((u32::MAX, 0), |(all, any), mask| (all & mask, any | mask));
        (all == 0 && any != u32::MAX).then_some(any)
    }

    /// What is left of a line that `planes` cut.
    pub fn clip_line(&self, planes: u32, ends: [&ProcessedVertex; 2]) -> Option<[ProcessedVertex; 2]> {
        let (mut enter, mut leave) = (0.0_f32, 1.0_f32);
        for plane in set_bits(planes) {
            let [from, to] = [0, 1].map(|end| self.distance(plane, ends[end]));
            let crossing = from / (from - to);
            if from < 0.0 { enter = enter.max(crossing) } else { leave = leave.min(crossing) }
        }
        (enter < leave).then(|| [enter, leave].map(|t| ends[0].lerp(ends[1], t)))
    }

    /// Clips a convex polygon. As in Mesa, a new side is outlined along a user's plane and not along the view's.
    pub fn clip_polygon(&self, planes: u32, mut polygon: Vec<ProcessedVertex>) -> Vec<ProcessedVertex> {
        for plane in set_bits(planes) {
            let mut kept = Vec::with_capacity(polygon.len() + 1);
            for (from, to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
                let (here, there) = (self.distance(plane, from), self.distance(plane, to));
                if here >= 0.0 {
                    kept.push(*from);
                }
                // Always from the outside in, so that two polygons cut a shared side at the same point.
                if here >= 0.0 && there < 0.0 {
                    kept.push(ProcessedVertex {
                        boundary: plane >= VIEW_PLANES,
                        ..to.lerp(from, there / (there - here))
                    });
                } else if here < 0.0 && there >= 0.0 {
                    kept.push(from.lerp(to, here / (here - there)));
                }
            }
            polygon = kept;
        }
        polygon
    }
}

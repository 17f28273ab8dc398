//! Describes each new vertex as a blend of earlier ones.
//!
//! A crossing is blended from the nearest known vertices on its two segments, which may be crossings themselves. The
//! order therefore shows in the colours. As in SGI's GLU, a crossing becomes known when its segments first become
//! neighbours on the sweep line with no known crossing before it.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::arrangement::{Arrangement, Segment};
use super::sweep::Event;

/// A vertex that the tessellator made, where two edges cross or two vertices coincide.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct CombinedVertex {
    /// The indices of earlier vertices: the ends of one edge, then those of the other.
    pub sources: [usize; 4],
    /// The share of each source. They sum to 1.
    pub weights: [f64; 4],
    /// False if the first two sources coincide, so that either can stand for the new vertex.
    pub is_crossing: bool,
}

pub(super) struct Blender<'a> {
    arrangement: &'a Arrangement,
    segments: &'a [Segment],
    given: usize,
    blends: Vec<CombinedVertex>,
    /// The public index of each vertex of the arrangement that is known.
    index_of: Vec<Option<usize>>,
    segments_at: FxHashMap<usize, [usize; 2]>,
    crossing_of: FxHashMap<[usize; 2], usize>,
    /// The known crossings, by segment and the bits of the share of the way along it.
    known: BTreeMap<(usize, u64), usize>,
    /// The vertex that the sweep is at.
    reached: Option<usize>,
}

/// Where a crossing is on one of its segments.
struct Place {
    key: (usize, u64),
    /// The known vertices on either side.
    between: [usize; 2],
    /// How far it is from the first to the second.
    share: f64,
}

impl<'a> Blender<'a> {
    /// Starts by merging those of the `given` points that coincide.
    pub fn new(arrangement: &'a Arrangement, segments: &'a [Segment], given: usize) -> Self {
        let crossings = arrangement.crossings.iter().copied();
        let mut blender = Self {
            arrangement,
            segments,
            given,
            blends: Vec::new(),
            index_of: vec![None; arrangement.points.len()],
            segments_at: crossings.clone().collect(),
            crossing_of: crossings.flat_map(|(vertex, [a, b])| [([a, b], vertex), ([b, a], vertex)]).collect(),
            known: BTreeMap::new(),
            reached: None,
        };
        for (point, vertex) in arrangement.vertex_of.iter().enumerate() {
            let Some(vertex) = *vertex else { continue };
            let merged = blender.index_of[vertex].map(|twin| {
                let sources = [twin, point, twin, point];
                blender.push(CombinedVertex { sources, weights: [0.5, 0.5, 0.0, 0.0], is_crossing: false })
            });
            blender.index_of[vertex] = merged.or(Some(point));
        }
        blender
    }

    pub fn visit(&mut self, event: Event) {
        let vertex = match event {
            Event::Vertex(vertex) => Some(*self.reached.insert(vertex)),
            Event::Neighbours(segments) => self.crossing_of.get(&segments).copied(),
        };
        let Some((vertex, &segments)) = vertex.and_then(|vertex| Some((vertex, self.segments_at.get(&vertex)?))) else {
            return;
        };
        let places = segments.map(|segment| self.place(vertex, segment));
        let is_ahead = |place: &Place| place.between.iter().all(|&known| Some(known) > self.reached);
        if Some(vertex) > self.reached && places.iter().any(is_ahead) {
            return;
        }
        self.segments_at.remove(&vertex);
        self.known.extend(places.each_ref().map(|place| (place.key, vertex)));
        let [([a, b], s), ([c, d], t)] = places.map(|place| (place.between, place.share));
        let sources = [a, b, c, d].map(|source| self.index_of[source].unwrap_or_default());
        let weights = [1.0 - s, s, 1.0 - t, t].map(|weight| weight / 2.0);
        self.index_of[vertex] = Some(self.push(CombinedVertex { sources, weights, is_crossing: true }));
    }

    /// The blends, and the public index of each vertex of the arrangement.
    pub fn finish(self) -> (Vec<CombinedVertex>, Vec<usize>) {
        (self.blends, self.index_of.into_iter().map(Option::unwrap_or_default).collect())
    }

    fn push(&mut self, blend: CombinedVertex) -> usize {
        self.blends.push(blend);
        self.given + self.blends.len() - 1
    }

    fn place(&self, vertex: usize, segment: usize) -> Place {
        let ends = self.segments[segment].ends.map(|point| self.arrangement.vertex_of[point].unwrap_or_default());
        let [from, to, here] = [ends[0], ends[1], vertex].map(|vertex| self.arrangement.points[vertex]);
        let along = share((here - from).dot(to - from), from.distance_squared(to));
        let key = (segment, along.to_bits());
        let stop = |(&(_, bits), &vertex): (&(usize, u64), &usize)| (f64::from_bits(bits), vertex);
        let before = self.known.range((segment, 0)..key).next_back().map_or((0.0, ends[0]), stop);
        let after = self.known.range(key..(segment + 1, 0)).next().map_or((1.0, ends[1]), stop);
        Place { key, between: [before.1, after.1], share: share(along - before.0, after.0 - before.0) }
    }
}

/// A quotient from 0 to 1, whatever rounding did to its terms.
fn share(part: f64, whole: f64) -> f64 {
    if part > 0.0 { (part / whole).min(1.0) } else { 0.0 }
}

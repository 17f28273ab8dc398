//! The plane graph that a polygon's edges make.

use std::cmp::Ordering;
use std::ops::Range;

use glam::DVec2;
use rustc_hash::FxHashMap;

use super::contact::has_contact;
use super::splitter::split;
use super::{MAX_VERTICES, turn};
use crate::glu::Error;
use crate::glu::memory::room_for;

/// The most memory that a vertex takes on its way to the triangles, with room for every vector to double.
pub(super) const BYTES_PER_VERTEX: usize = 1024;

/// A directed line between two points.
#[derive(Clone, Copy, Debug)]
pub(in crate::glu) struct Segment {
    pub ends: [usize; 2],
    /// How much greater the winding number is on its left than on its right.
    pub winding: i32,
}

impl Segment {
    /// The edges of a closed contour.
    pub fn around(points: Range<usize>) -> impl Iterator<Item = Self> {
        let next = points.clone().cycle().skip(1);
        points.zip(next).map(|(from, to)| Self { ends: [from, to], winding: 1 })
    }

    /// The same segment, directed from its lower index to its higher.
    fn ascending(self) -> Self {
        let [from, to] = self.ends;
        if from < to { self } else { Self { ends: [to, from], winding: -self.winding } }
    }
}

/// A part of one of the given segments, or of several that overlap.
#[derive(Clone, Copy, Debug)]
pub(in crate::glu) struct Piece {
    pub segment: Segment,
    /// The index of the given segment.
    pub source: usize,
}

/// A plane graph. Its vertices, some of which have no edge, are distinct and sorted by x, then by y.
pub(in crate::glu) struct Arrangement {
    /// Multiplied by `scale`.
    pub points: Vec<DVec2>,
    pub scale: f64,
    /// Ascending, sorted by their first vertex, and around it from the bottom up.
    pieces: Vec<Piece>,
    /// The vertex of each given point that a segment uses.
    pub vertex_of: Vec<Option<usize>>,
    /// Each new vertex, and the two given segments that cross there.
    pub crossings: Vec<(usize, [usize; 2])>,
}

impl Arrangement {
    /// Fails if the segments or their crossings are too many, or a point is not finite.
    pub fn new(points: &[DVec2], segments: &[Segment]) -> Result<Self, Error> {
        if segments.len() > MAX_VERTICES {
            return Err(Error::OutOfMemory);
        }
        room_for(points.len(), BYTES_PER_VERTEX)?;
        if !points.iter().all(|point| point.is_finite()) {
            return Err(Error::CoordinateTooLarge);
        }
        let scale = unit_scale(points);
        let points: Vec<_> = points.iter().map(|&point| canonical(point * scale)).collect();
        // Few polygons need splitting, which takes time in the square of the vertices along a long edge.
        let unsplit = Graph::of(&points, segments).sorted(scale);
        Ok(if has_contact(&unsplit) { split(&points, segments)?.sorted(scale) } else { unsplit })
    }

    /// Each vertex from left to right, with the pieces that leave it.
    pub fn vertices(&self) -> impl Iterator<Item = (usize, &[Piece])> {
        let mut runs = self.pieces.chunk_by(|a, b| a.segment.ends[0] == b.segment.ends[0]).peekable();
        let vertices = 0..self.points.len();
        vertices.map(move |vertex| (vertex, runs.next_if(|run| run[0].segment.ends[0] == vertex).unwrap_or_default()))
    }

    /// Positive if `vertex` is above the line through an ascending pair, and zero if it is on it.
    pub fn side(&self, [from, to]: [usize; 2], vertex: usize) -> f64 {
        // An end is the slowest case of the exact test.
        if vertex == from || vertex == to { 0.0 } else { turn(self.points[from], self.points[to], self.points[vertex]) }
    }
}

/// An [`Arrangement`] in the making, in no order.
#[derive(Default)]
pub(super) struct Graph {
    pub points: Vec<DVec2>,
    /// By their ascending ends.
    pub pieces: FxHashMap<[usize; 2], Piece>,
    pub vertex_of: Vec<Option<usize>>,
    pub crossings: Vec<(usize, [usize; 2])>,
}

impl Graph {
    /// The segments as they are, joined where their ends coincide.
    fn of(points: &[DVec2], segments: &[Segment]) -> Self {
        let mut graph = Self { vertex_of: vec![None; points.len()], ..Self::default() };
        let mut vertex_at = FxHashMap::default();
        for (source, &segment) in segments.iter().enumerate() {
            let ends = segment.ends.map(|end| {
                let vertex = vertex_at.entry(points[end].to_array().map(f64::to_bits)).or_insert_with(|| {
                    graph.points.push(points[end]);
                    graph.points.len() - 1
                });
                *graph.vertex_of[end].insert(*vertex)
            });
            if ends[0] != ends[1] {
                graph.add(ends, Piece { segment, source });
            }
        }
        graph
    }

    /// Adds the part of `whole` that is between `ends`.
    pub fn add(&mut self, ends: [usize; 2], whole: Piece) {
        let segment = Segment { ends, ..whole.segment }.ascending();
        let known = self.pieces.entry(segment.ends);
        known.and_modify(|known| known.segment.winding += segment.winding).or_insert(Piece { segment, ..whole });
    }

    fn sorted(self, scale: f64) -> Arrangement {
        let mut order: Vec<_> = self.points.into_iter().zip(0..).collect();
        order.sort_unstable_by(|(a, _), (b, _)| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
        let mut rank = vec![0; order.len()];
        for (place, &(_, vertex)) in order.iter().enumerate() {
            rank[vertex] = place;
        }
        let points: Vec<_> = order.into_iter().map(|(point, _)| point).collect();
        let renumbered = |piece: Piece| {
            let ends = piece.segment.ends.map(|vertex| rank[vertex]);
            Piece { segment: Segment { ends, ..piece.segment }.ascending(), ..piece }
        };
        let mut pieces: Vec<_> = self.pieces.into_values().map(renumbered).collect();
        pieces.sort_unstable_by(|a, b| {
            let ([from, to], [other_from, other_to]) = (a.segment.ends, b.segment.ends);
            let upwards = || turn(points[from], points[other_to], points[to]).partial_cmp(&0.0);
            from.cmp(&other_from).then_with(|| upwards().unwrap_or(Ordering::Equal))
        });
        Arrangement {
            points,
            scale,
            pieces,
            vertex_of: self.vertex_of.into_iter().map(|vertex| vertex.map(|vertex| rank[vertex])).collect(),
            crossings: self.crossings.into_iter().map(|(vertex, sources)| (rank[vertex], sources)).collect(),
        }
    }
}

/// The point with no -0, for the sort, and nothing so small that the exact predicates would underflow.
pub(super) fn canonical(point: DVec2) -> DVec2 {
    point.map(|at| if at.abs() < spade::MIN_ALLOWED_VALUE { 0.0 } else { at })
}

/// A power of two that brings the points near 1, into the range of the exact predicates.
fn unit_scale(points: &[DVec2]) -> f64 {
    let largest = points.iter().fold(f64::MIN_POSITIVE, |largest, point| largest.max(point.abs().max_element()));
    (-largest.log2().ceil()).exp2()
}

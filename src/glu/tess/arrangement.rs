//! Splits segments where they cross or touch, so that the pieces meet only at their ends.
//!
//! A crossing has to be rounded, which bends both segments and can make them cross others. So the pieces are kept as
//! the constraints of a triangulation with exact predicates, and each bent piece is checked against it afresh.

use std::ops::Range;

use glam::DVec2;
use rustc_hash::FxHashMap;
use spade::handles::{FixedDirectedEdgeHandle, FixedVertexHandle};
use spade::{ConstrainedDelaunayTriangulation, HierarchyHintGenerator, Point2, PositionInTriangulation, Triangulation};

use super::turn;
use crate::glu::Error;

/// The most crossings in one polygon.
const MAX_CROSSINGS: usize = 1 << 18;
/// A vertex this close to a segment, relative to its coordinates, is taken to be on it.
const ROUNDING: f64 = 64.0 * f64::EPSILON;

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
    /// Ascending, and sorted by their first vertex.
    pub pieces: Vec<Piece>,
    /// The vertex of each given point that a segment uses.
    pub vertex_of: Vec<Option<usize>>,
    /// Each new vertex, and the two given segments that cross there.
    pub crossings: Vec<(usize, [usize; 2])>,
}

impl Arrangement {
    /// Fails if the crossings are too many or a point is not finite.
    pub fn new(points: &[DVec2], segments: &[Segment]) -> Result<Self, Error> {
        let scale = unit_scale(points);
        let mut builder = Builder::default();
        // A frame spares the mesh its slow way with points that are all in a line.
        for corner in [DVec2::new(-4.0, -4.0), DVec2::new(4.0, -4.0), DVec2::new(0.0, 8.0)] {
            builder.insert(corner)?;
        }
        // In the order of a contour, each new point could rebuild most of the mesh.
        let mut scattered: Vec<_> = segments.iter().flat_map(|segment| segment.ends).collect();
        scattered.sort_unstable_by_key(|point| point.reverse_bits());
        scattered.dedup();
        let mut vertex_of = vec![None; points.len()];
        for point in scattered {
            vertex_of[point] = Some(builder.insert(points[point] * scale)?);
        }
        for (source, segment) in segments.iter().enumerate() {
            let ends = segment.ends.map(|point| vertex_of[point].unwrap_or_default());
            builder.add(Piece { segment: Segment { ends, ..*segment }, source })?;
        }
        Ok(builder.sorted(vertex_of, scale))
    }
}

/// A power of two that brings the points near 1, into the range of the exact predicates.
fn unit_scale(points: &[DVec2]) -> f64 {
    let largest = points.iter().fold(f64::MIN_POSITIVE, |largest, point| largest.max(point.abs().max_element()));
    (-largest.log2().ceil()).exp2()
}

#[derive(Default)]
struct Builder {
    mesh: ConstrainedDelaunayTriangulation<Point2<f64>, (), (), (), HierarchyHintGenerator<f64>>,
    /// The mesh's constraints, by their ascending ends.
    placed: FxHashMap<[usize; 2], Piece>,
    waiting: Vec<Piece>,
    crossings: Vec<(usize, [usize; 2])>,
    conflicts: usize,
}

impl Builder {
    fn point(&self, vertex: usize) -> DVec2 {
        let Point2 { x, y } = self.mesh.vertex(FixedVertexHandle::from_index(vertex)).position();
        DVec2::new(x, y)
    }

    fn ends(&self, edge: FixedDirectedEdgeHandle) -> [usize; 2] {
        self.mesh.directed_edge(edge).vertices().map(|vertex| vertex.fix().index())
    }

    /// Finds or makes the vertex at `point`.
    fn insert(&mut self, point: DVec2) -> Result<usize, Error> {
        if !point.is_finite() {
            return Err(Error::CoordinateTooLarge);
        }
        // Adding zero turns -0 into 0, for the sort.
        let point = spade::mitigate_underflow(Point2::new(point.x + 0.0, point.y + 0.0));
        if !self.placed.is_empty()
            && let PositionInTriangulation::OnEdge(edge) = self.mesh.locate(point)
            && let Some(piece) = self.lift(edge)
        {
            self.waiting.push(piece);
        }
        self.mesh.insert(point).map(|vertex| vertex.index()).map_err(|_| Error::CoordinateTooLarge)
    }

    /// Takes a piece out of the mesh, if `edge` is one.
    fn lift(&mut self, edge: FixedDirectedEdgeHandle) -> Option<Piece> {
        let [a, b] = self.ends(edge);
        let piece = self.placed.remove(&[a.min(b), a.max(b)])?;
        self.mesh.remove_constraint_edge(edge.as_undirected());
        Some(piece)
    }

    fn add(&mut self, piece: Piece) -> Result<(), Error> {
        self.waiting.push(piece);
        while let Some(piece) = self.waiting.pop() {
            let [from, to] = piece.segment.ends.map(FixedVertexHandle::from_index);
            if from == to {
                continue;
            }
            let edges = self.mesh.try_add_constraint(from, to);
            if edges.is_empty() {
                let obstacle = self.mesh.get_conflicting_edges_between_vertices(from, to).next().map(|edge| edge.fix());
                let obstacle = obstacle.and_then(|edge| self.lift(edge)).ok_or(Error::InvalidValue)?;
                self.resolve(piece, obstacle)?;
            }
            for edge in edges {
                let segment = Segment { ends: self.ends(edge), ..piece.segment }.ascending();
                let known = self.placed.entry(segment.ends);
                known
                    .and_modify(|known| known.segment.winding += segment.winding)
                    .or_insert(Piece { segment, ..piece });
            }
        }
        Ok(())
    }

    /// Leads two pieces that cross through one vertex.
    fn resolve(&mut self, first: Piece, second: Piece) -> Result<(), Error> {
        self.conflicts += 1;
        if self.conflicts > MAX_CROSSINGS {
            return Err(Error::OutOfMemory);
        }
        let [one, other] = [first, second].map(|piece| piece.segment.ends);
        let vertex = match self.touching(one, other).or_else(|| self.touching(other, one)) {
            Some(vertex) => vertex,
            None => {
                let fresh = self.mesh.num_vertices();
                let vertex = self.insert(crossing(one.map(|end| self.point(end)), other.map(|end| self.point(end))))?;
                if vertex == fresh {
                    self.crossings.push((vertex, [first.source, second.source]));
                }
                vertex
            }
        };
        for piece in [first, second] {
            let [from, to] = piece.segment.ends;
            let halves = [[vertex, to], [from, vertex]];
            self.waiting.extend(halves.map(|ends| Piece { segment: Segment { ends, ..piece.segment }, ..piece }));
        }
        Ok(())
    }

    /// One of `candidates` that only rounding keeps off the inside of `line`.
    fn touching(&self, line: [usize; 2], candidates: [usize; 2]) -> Option<usize> {
        let [a, b] = line.map(|end| self.point(end));
        let reach = ROUNDING * a.abs().max(b.abs()).max_element() * a.distance(b);
        candidates.into_iter().find(|&candidate| {
            let point = self.point(candidate);
            turn(a, b, point).abs() <= reach && (point - a).dot(point - b) < 0.0
        })
    }

    fn sorted(self, vertex_of: Vec<Option<usize>>, scale: f64) -> Arrangement {
        let mut order: Vec<_> = (0..self.mesh.num_vertices()).map(|vertex| (self.point(vertex), vertex)).collect();
        order.sort_unstable_by(|(a, _), (b, _)| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
        let mut rank = vec![0; order.len()];
        for (place, &(_, vertex)) in order.iter().enumerate() {
            rank[vertex] = place;
        }
        let renumbered = |piece: Piece| {
            let ends = piece.segment.ends.map(|vertex| rank[vertex]);
            Piece { segment: Segment { ends, ..piece.segment }.ascending(), ..piece }
        };
        let mut pieces: Vec<_> = self.placed.into_values().map(renumbered).collect();
        pieces.sort_unstable_by_key(|piece| piece.segment.ends);
        Arrangement {
            points: order.into_iter().map(|(point, _)| point).collect(),
            scale,
            pieces,
            vertex_of: vertex_of.into_iter().map(|vertex| vertex.map(|vertex| rank[vertex])).collect(),
            crossings: self.crossings.into_iter().map(|(vertex, sources)| (rank[vertex], sources)).collect(),
        }
    }
}

/// Where two segments cross, kept within the bounds of both so that a level or upright one stays so.
fn crossing([a, b]: [DVec2; 2], [c, d]: [DVec2; 2]) -> DVec2 {
    let [before, after] = [a, b].map(|end| turn(c, d, end).abs());
    let point = a + (b - a) * (before / (before + after));
    point.max(a.min(b)).min(a.max(b)).max(c.min(d)).min(c.max(d))
}

//! Splits segments where they cross or touch, so that the pieces meet only at their ends.
//!
//! A crossing has to be rounded, which bends both segments and can make them cross others. So the pieces are kept as
//! the constraints of a triangulation with exact predicates, and each bent piece is checked against it afresh.

use glam::DVec2;
use spade::handles::{FixedDirectedEdgeHandle, FixedVertexHandle};
use spade::{ConstrainedDelaunayTriangulation, HierarchyHintGenerator, Point2, PositionInTriangulation, Triangulation};

use super::arrangement::{BYTES_PER_VERTEX, Graph, Piece, Segment, canonical};
use super::turn;
use crate::glu::Error;
use crate::glu::memory::room_for;

/// The most crossings in one polygon.
const MAX_CROSSINGS: usize = 1 << 18;
/// A vertex this close to a segment, relative to its coordinates, is taken to be on it.
const ROUNDING: f64 = 64.0 * f64::EPSILON;

/// No coordinate of `points` is beyond 1.
pub(super) fn split(points: &[DVec2], segments: &[Segment]) -> Result<Graph, Error> {
    let mut splitter = Splitter::default();
    // A frame spares the mesh its slow way with points that are all in a line.
    for corner in [DVec2::new(-4.0, -4.0), DVec2::new(4.0, -4.0), DVec2::new(0.0, 8.0)] {
        splitter.insert(corner)?;
    }
    // In the order of a contour, each new point could rebuild most of the mesh.
    let mut scattered: Vec<_> = segments.iter().flat_map(|segment| segment.ends).collect();
    scattered.sort_unstable_by_key(|point| point.reverse_bits());
    scattered.dedup();
    let mut vertex_of = vec![None; points.len()];
    for point in scattered {
        vertex_of[point] = Some(splitter.insert(points[point])?);
    }
    for (source, segment) in segments.iter().enumerate() {
        let ends = segment.ends.map(|point| vertex_of[point].unwrap_or_default());
        splitter.add(Piece { segment: Segment { ends, ..*segment }, source })?;
    }
    let points = (0..splitter.mesh.num_vertices()).map(|vertex| splitter.point(vertex)).collect();
    Ok(Graph { points, vertex_of, ..splitter.graph })
}

#[derive(Default)]
struct Splitter {
    mesh: ConstrainedDelaunayTriangulation<Point2<f64>, (), (), (), HierarchyHintGenerator<f64>>,
    /// Its pieces are the mesh's constraints.
    graph: Graph,
    waiting: Vec<Piece>,
    conflicts: usize,
}

impl Splitter {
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
        let point = Point2::from(canonical(point).to_array());
        if !self.graph.pieces.is_empty()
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
        let piece = self.graph.pieces.remove(&[a.min(b), a.max(b)])?;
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
                self.graph.add(self.ends(edge), piece);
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
        if self.conflicts.is_power_of_two() {
            room_for(self.mesh.num_vertices() + self.conflicts, BYTES_PER_VERTEX)?;
        }
        let [one, other] = [first, second].map(|piece| piece.segment.ends);
        let vertex = match self.touching(one, other).or_else(|| self.touching(other, one)) {
            Some(vertex) => vertex,
            None => {
                let fresh = self.mesh.num_vertices();
                let vertex = self.insert(crossing(one.map(|end| self.point(end)), other.map(|end| self.point(end))))?;
                if vertex == fresh {
                    self.graph.crossings.push((vertex, [first.source, second.source]));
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
}

/// Where two segments cross, kept within the bounds of both so that a level or upright one stays so.
fn crossing(one: [DVec2; 2], other: [DVec2; 2]) -> DVec2 {
    // The point is sought along the shorter: a far end's distance from a short line is lost in rounding.
    let length = |[from, to]: [DVec2; 2]| from.distance_squared(to);
    let ([a, b], [c, d]) = if length(one) <= length(other) { (one, other) } else { (other, one) };
    let [before, after] = [a, b].map(|end| turn(c, d, end).abs());
    let point = a + (b - a) * (before / (before + after));
    point.max(a.min(b)).min(a.max(b)).max(c.min(d)).min(c.max(d))
}

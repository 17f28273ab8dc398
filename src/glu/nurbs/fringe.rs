//! Fills a trimmed loop: the cells of a grid that lie wholly inside it, and triangles in the fringe around them.

use std::ops::Range;

use glam::Vec2;
use rustc_hash::FxHashSet;

use super::mesh::Part;
use super::region::{edges_of, key};
use crate::Primitive;
use crate::glu::Error;
use crate::glu::tess::{Arrangement, Segment, Slivers, sweep};

/// Covers a counterclockwise loop. `lines` are the grid's values of u and of v, from one bound of the loop to the other.
pub(super) fn fill(corners: &[Vec2], lines: &[Vec<f32>; 2], parts: &mut Vec<Part>) -> Result<(), Error> {
    let grid = Grid::new(corners, lines);
    let mut edges: Vec<_> = edges_of(corners).map(|ends| (ends, 1)).collect();
    edges.extend(grid.inner_edges());
    // Triangles are best cut along a strip, not across it. The strips above and below the grid run along u.
    let levels = || lines[1].iter().zip(&grid.inside).filter(|(_, points)| !points.is_empty()).map(|(&v, _)| v);
    let triangles = match levels().next().zip(levels().next_back()) {
        None if lines[0].len() > lines[1].len() => triangulate(&edges, Vec2::X)?,
        None => triangulate(&edges, Vec2::Y)?,
        Some((lowest, highest)) => {
            let mut triangles = triangulate(&edges, Vec2::Y)?;
            let top = border(triangles.extract_if(.., |corners| corners.iter().all(|corner| corner.y >= highest)));
            let bottom = border(triangles.extract_if(.., |corners| corners.iter().all(|corner| corner.y <= lowest)));
            triangles.extend(triangulate(&top, Vec2::X)?);
            triangles.extend(triangulate(&bottom, if leans_left(&bottom) { Vec2::NEG_X } else { Vec2::X })?);
            triangles
        }
    };
    parts.push(Part::Primitive(Primitive::Triangles, triangles.into_flattened()));
    for (row, cells) in grid.whole.iter().enumerate().filter(|(_, cells)| !cells.is_empty()) {
        let corners = [grid.point(cells.start, row), grid.point(cells.end, row + 1)];
        parts.push(Part::Grid { corners, cells: [cells.len(), 1] });
    }
    Ok(())
}

/// A line, and how much greater the winding number is on its left than on its right.
type Edge = ([Vec2; 2], i32);

/// Fills what `edges` enclose, working from the side that the unit vector `start` points to.
fn triangulate(edges: &[Edge], start: Vec2) -> Result<Vec<[Vec2; 3]>, Error> {
    let back = Vec2::new(start.x, -start.y);
    let turned: Vec<_> = edges.iter().flat_map(|edge| edge.0).map(|point| back.rotate(point).as_dvec2()).collect();
    let segments = edges.iter().enumerate().map(|(i, &(_, winding))| Segment { ends: [2 * i, 2 * i + 1], winding });
    let arrangement = Arrangement::new(&turned, &segments.collect::<Vec<_>>())?;
    let triangles = sweep(&arrangement, |winding| winding > 0, |_| {}).triangles(&arrangement.points, Slivers::Avoided);
    let turned_back = |vertex: usize| start.rotate((arrangement.points[vertex] / arrangement.scale).as_vec2());
    Ok(triangles.into_iter().map(|triangle| triangle.map(turned_back)).collect())
}

/// The edges that no two of `triangles` share.
fn border(triangles: impl Iterator<Item = [Vec2; 3]>) -> Vec<Edge> {
    let edges: Vec<_> = triangles.flat_map(|[a, b, c]| [[a, b], [b, c], [c, a]]).collect();
    let all: FxHashSet<_> = edges.iter().map(|ends| ends.map(key)).collect();
    edges.into_iter().filter(|&[from, to]| !all.contains(&[to, from].map(key))).map(|ends| (ends, 1)).collect()
}

/// Whether one point is both the lowest and the leftmost. SGI's GLU then fans out from there.
fn leans_left(edges: &[Edge]) -> bool {
    let points = || edges.iter().map(|edge| edge.0[0]);
    let corner = points().fold(Vec2::MAX, Vec2::min);
    points().filter(|point| point.x == corner.x).eq([corner])
}

/// The part of a grid inside a loop that each line of constant v crosses twice.
struct Grid<'a> {
    lines: &'a [Vec<f32>; 2],
    /// For each line of constant v, the points strictly inside.
    inside: Vec<Range<usize>>,
    /// For each row, the cells that the loop does not touch.
    whole: Vec<Range<usize>>,
}

impl<'a> Grid<'a> {
    fn new(corners: &[Vec2], lines: &'a [Vec<f32>; 2]) -> Self {
        let [us, vs] = lines;
        // A point that only rounding puts inside would make slivers.
        let margin = (us[1] - us[0]) / 1000.0;
        let points_between = |from: f32, to: f32| {
            let [left, right] = clearance(corners, from, to);
            us.partition_point(|&u| u <= left + margin)..us.partition_point(|&u| u < right - margin)
        };
        let is_inner = |line: usize| line > 0 && line + 1 < vs.len();
        let inside = (0..vs.len()).map(|j| if is_inner(j) { points_between(vs[j], vs[j]) } else { 0..0 });
        let whole = (0..vs.len() - 1).map(|j| {
            let points = if is_inner(j) && is_inner(j + 1) { points_between(vs[j], vs[j + 1]) } else { 0..0 };
            points.start..points.end.saturating_sub(1)
        });
        Self { lines, inside: inside.collect(), whole: whole.collect() }
    }

    fn point(&self, column: usize, row: usize) -> Vec2 {
        Vec2::new(self.lines[0][column], self.lines[1][row])
    }

    /// The grid's edges that lie in the fringe or bound it, with the windings that leave the whole cells out.
    fn inner_edges(&self) -> Vec<Edge> {
        let mut edges = Vec::new();
        for (line, points) in self.inside.iter().enumerate() {
            for column in points.start..points.end.saturating_sub(1) {
                let [below, above] = [line - 1, line].map(|row| self.whole[row].contains(&column));
                if !(below && above) {
                    let ends = [self.point(column, line), self.point(column + 1, line)];
                    edges.push((ends, i32::from(below) - i32::from(above)));
                }
            }
        }
        for (row, cells) in self.whole.iter().enumerate().filter(|(_, cells)| !cells.is_empty()) {
            for (column, winding) in [(cells.start, 1), (cells.end, -1)] {
                edges.push(([self.point(column, row), self.point(column, row + 1)], winding));
            }
        }
        edges
    }
}

/// The range of u that is inside the loop for every v between `from` and `to`.
fn clearance(corners: &[Vec2], from: f32, to: f32) -> [f32; 2] {
    let [mut left, mut right] = [f32::MIN, f32::MAX];
    for [a, b] in edges_of(corners) {
        let (low, high) = (a.y.min(b.y).max(from), a.y.max(b.y).min(to));
        if low > high || a.y == b.y {
            continue;
        }
        for u in [low, high].map(|v| a.x + (b.x - a.x) * ((v - a.y) / (b.y - a.y))) {
            // The loop goes down its left side.
            if b.y < a.y { left = left.max(u) } else { right = right.min(u) }
        }
    }
    [left, right]
}

//! Every primitive as points, lines or triangles.
//!
//! The provoking vertex always comes last, as a core profile wants, and quads are cut along the same
//! diagonal as in Mesa, on which Gouraud shading depends.

use crate::error::Outcome;
use crate::state::{Primitive, Topology};

/// One triangle of a primitive.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Triangle {
    pub corners: [u32; 3],
    /// For the side from each corner to the next, whether it is a side of the polygon and no diagonal.
    pub sides: [bool; 3],
}

impl Primitive {
    /// How many points, lines or triangles `vertices` make. Leftover vertices make none.
    #[inline]
    pub(crate) const fn pieces(self, vertices: u32) -> u32 {
        match self {
            Primitive::Points => vertices,
            Primitive::Lines => vertices / 2,
            Primitive::LineLoop if vertices >= 2 => vertices,
            Primitive::LineLoop | Primitive::LineStrip => vertices.saturating_sub(1),
            Primitive::Triangles => vertices / 3,
            Primitive::TriangleStrip | Primitive::TriangleFan | Primitive::Polygon => vertices.saturating_sub(2),
            Primitive::Quads => vertices / 4 * 2,
            Primitive::QuadStrip => vertices.saturating_sub(2) & !1,
        }
    }

    #[inline]
    pub(crate) const fn line(self, n: u32, vertices: u32) -> [u32; 2] {
        match self {
            Primitive::Lines => [2 * n, 2 * n + 1],
            _ => [n, if n + 1 == vertices { 0 } else { n + 1 }],
        }
    }

    #[inline]
    pub(crate) const fn triangle(self, n: u32, vertices: u32) -> Triangle {
        let (corners, sides) = match (self, n % 2) {
            (Primitive::TriangleStrip, 0) => ([n, n + 1, n + 2], [true; 3]),
            (Primitive::TriangleStrip, _) => ([n + 1, n, n + 2], [true; 3]),
            (Primitive::TriangleFan, _) => ([0, n + 1, n + 2], [true; 3]),
            (Primitive::Quads, 0) => ([2 * n, 2 * n + 1, 2 * n + 3], [true, false, true]),
            (Primitive::Quads, _) => ([2 * n - 1, 2 * n, 2 * n + 1], [true, true, false]),
            (Primitive::QuadStrip, 0) => ([n + 2, n, n + 3], [true, false, true]),
            (Primitive::QuadStrip, _) => ([n - 1, n, n + 2], [true, true, false]),
            (Primitive::Polygon, _) => ([n + 1, n + 2, 0], [true, n + 3 == vertices, n == 0]),
            _ => ([3 * n, 3 * n + 1, 3 * n + 2], [true; 3]),
        };
        Triangle { corners, sides }
    }

    /// The triangles of a primitive of polygons whose `n`th vertex is `element(n)`.
    #[inline(always)]
    pub(crate) fn triangles(self, vertices: u32, element: impl Fn(u32) -> u32) -> impl Iterator<Item = Triangle> {
        (0..self.pieces(vertices)).map(move |n| {
            let Triangle { corners: [a, b, c], sides } = self.triangle(n, vertices);
            Triangle { corners: [element(a), element(b), element(c)], sides }
        })
    }

    /// For an unfinished primitive of at least four vertices: how many can be drawn now, and those with which
    /// a new one must start to go on from there. A loop cannot be split.
    pub(crate) fn split(self, vertices: u32) -> Option<(u32, impl Iterator<Item = u32>)> {
        let (period, overlap) = match self {
            Primitive::LineLoop => return None,
            Primitive::Points | Primitive::Lines | Primitive::Triangles | Primitive::Quads => (12, 0),
            Primitive::LineStrip | Primitive::TriangleFan | Primitive::Polygon => (1, 1),
            Primitive::TriangleStrip | Primitive::QuadStrip => (2, 2),
        };
        let drawn = vertices - vertices % period;
        let hub = matches!(self, Primitive::TriangleFan | Primitive::Polygon).then_some(0);
        Some((drawn, hub.into_iter().chain(drawn - overlap..vertices)))
    }

    /// Whether a core profile draws it.
    #[inline]
    pub(crate) fn is_core(self) -> bool {
        !matches!(self, Primitive::Quads | Primitive::QuadStrip | Primitive::Polygon)
    }

    /// Strips and fans ignore edge flags.
    pub(crate) fn obeys_edge_flags(self) -> bool {
        matches!(self, Primitive::Triangles | Primitive::Quads | Primitive::Polygon)
    }

    /// The `n`th index, counting through all the pieces.
    #[inline]
    const fn index(self, n: u32, vertices: u32) -> u32 {
        match self {
            Primitive::Points => n,
            Primitive::Lines | Primitive::LineLoop | Primitive::LineStrip => self.line(n / 2, vertices)[n as usize % 2],
            _ => self.triangle(n / 3, vertices).corners[n as usize % 3],
        }
    }
}

/// The order in which a triangle's sides are outlined, which walks round a polygon from its first vertex.
pub(crate) const SIDE_ORDER: [usize; 3] = [2, 0, 1];

impl Triangle {
    /// Gives `line` the sides that are outlined. `flag` is the edge flag of a corner.
    #[inline(always)]
    pub fn outline(
        &self,
        primitive: Primitive,
        flag: impl Fn(u32) -> bool,
        mut line: impl FnMut([u32; 2]) -> Outcome,
    ) -> Outcome {
        for side in SIDE_ORDER {
            if self.sides[side] && (!primitive.obeys_edge_flags() || flag(self.corners[side])) {
                line([self.corners[side], self.corners[(side + 1) % 3]])?;
            }
        }
        Ok(())
    }
}

const CHUNK: usize = 8;
const PATTERN_LENGTH: usize = 1536;

/// The indices of a short primitive are the start of those of a long one, but for the end of a loop.
/// So `glEnd` only adds an offset to a pattern.
static PATTERNS: [[u32; PATTERN_LENGTH]; 10] = {
    let mut patterns = [[0; PATTERN_LENGTH]; 10];
    let mut at = 0;
    while at < 10 * PATTERN_LENGTH {
        let primitive = Primitive::from_gl((at / PATTERN_LENGTH) as u32).unwrap();
        patterns[primitive as usize][at % PATTERN_LENGTH] = primitive.index((at % PATTERN_LENGTH) as u32, u32::MAX);
        at += 1;
    }
    patterns
};

/// Indices of points, lines or triangles.
#[derive(Debug, Default)]
pub(crate) struct IndexList {
    /// Longer than what is used, so that whole chunks can be written.
    storage: Vec<u32>,
    used: usize,
}

impl IndexList {
    pub fn as_slice(&self) -> &[u32] {
        &self.storage[..self.used]
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.used
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.used == 0
    }

    pub fn truncate(&mut self, length: usize) {
        self.used = length.min(self.used);
    }

    /// Adds `count` indices, and returns them with the spare ones that follow.
    #[inline]
    fn append(&mut self, count: usize) -> Outcome<&mut [u32]> {
        let start = self.used;
        if start + count + CHUNK > self.storage.len() {
            self.grow(start + count + CHUNK)?;
        }
        self.used += count;
        Ok(&mut self.storage[start..start + count + CHUNK])
    }

    #[cold]
    fn grow(&mut self, needed: usize) -> Outcome {
        let length = needed.max(self.storage.len() * 2);
        self.storage.try_reserve_exact(length - self.storage.len())?;
        self.storage.resize(length, 0);
        Ok(())
    }

    /// Adds a primitive whose vertices are numbered from `first`.
    #[inline]
    pub fn push_primitive(&mut self, primitive: Primitive, first: u32, vertices: u32) -> Outcome {
        let topology = primitive.topology();
        let count = primitive.pieces(vertices) as usize * topology.corners();
        let indices = self.append(count)?;
        if count <= PATTERN_LENGTH {
            let pattern = PATTERNS[primitive as usize].as_chunks::<CHUNK>().0;
            for (chunk, pattern) in indices.as_chunks_mut::<CHUNK>().0.iter_mut().zip(pattern) {
                *chunk = pattern.map(|index| index + first);
            }
            if primitive == Primitive::LineLoop && count > 0 {
                indices[count - 1] = first;
            }
        } else {
            write_long(&mut indices[..count], primitive, topology, first, vertices);
        }
        Ok(())
    }

    /// Adds quads that are cut from their first corner to their third, which suits only smooth shading.
    #[inline]
    pub fn push_fanned_quads(&mut self, first: u32, vertices: u32) -> Outcome {
        let quads = vertices as usize / 4;
        let indices = self.append(6 * quads)?;
        for quad in 0..quads {
            let corners = [0, 1, 2, 0, 2, 3, 0, 0].map(|corner| first + 4 * quad as u32 + corner);
            indices[6 * quad..][..CHUNK].copy_from_slice(&corners);
        }
        Ok(())
    }

    /// Adds a primitive whose `n`th vertex is `element(n)`.
    #[inline]
    pub fn push_elements(&mut self, primitive: Primitive, vertices: u32, element: impl Fn(u32) -> u32) -> Outcome {
        let start = self.used;
        self.push_primitive(primitive, 0, vertices)?;
        self.storage[start..self.used].iter_mut().for_each(|index| *index = element(*index));
        Ok(())
    }

    #[inline]
    pub fn push_offset(&mut self, indices: &[u32], first: u32) -> Outcome {
        self.append(indices.len())?.iter_mut().zip(indices).for_each(|(to, from)| *to = from + first);
        Ok(())
    }

    #[inline]
    pub fn push_line(&mut self, ends: [u32; 2]) -> Outcome {
        self.append(2)?[..2].copy_from_slice(&ends);
        Ok(())
    }

    pub fn into_vec(mut self) -> Vec<u32> {
        self.storage.truncate(self.used);
        self.storage.shrink_to_fit();
        self.storage
    }
}

#[inline(never)]
fn write_long(indices: &mut [u32], primitive: Primitive, topology: Topology, first: u32, vertices: u32) {
    if matches!(primitive, Primitive::Points | Primitive::Lines | Primitive::Triangles) {
        indices.iter_mut().zip(first..).for_each(|(index, n)| *index = n);
    } else if topology == Topology::Lines {
        for (line, n) in indices.as_chunks_mut().0.iter_mut().zip(0..) {
            *line = primitive.line(n, vertices).map(|index| index + first);
        }
    } else {
        for (triangle, n) in indices.as_chunks_mut().0.iter_mut().zip(0..) {
            *triangle = primitive.triangle(n, vertices).corners.map(|index| index + first);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn indices(primitive: Primitive, vertices: u32) -> Vec<u32> {
        let mut list = IndexList::default();
        list.push_primitive(primitive, 10, vertices).unwrap();
        list.into_vec()
    }

    #[test]
    fn the_provoking_vertex_comes_last_and_leftovers_are_dropped() {
        assert_eq!(indices(Primitive::Quads, 7), [10, 11, 13, 11, 12, 13]);
        assert_eq!(indices(Primitive::QuadStrip, 5), [12, 10, 13, 10, 11, 13]);
        assert_eq!(indices(Primitive::Polygon, 4), [11, 12, 10, 12, 13, 10]);
        assert_eq!(indices(Primitive::TriangleStrip, 4), [10, 11, 12, 12, 11, 13]);
        assert_eq!(indices(Primitive::LineLoop, 3), [10, 11, 11, 12, 12, 10]);
        assert_eq!(indices(Primitive::LineLoop, 1), []);
    }

    #[test]
    fn long_primitives_go_on_as_short_ones_start() {
        for primitive in (0..10).filter_map(Primitive::from_gl) {
            let short = indices(primitive, 300);
            assert_eq!(short[..short.len() - 1], indices(primitive, 3000)[..short.len() - 1], "{primitive:?}");
        }
    }

    #[test]
    fn a_split_primitive_has_the_same_pieces() {
        for primitive in (0..10).filter_map(Primitive::from_gl).filter(|primitive| *primitive != Primitive::LineLoop) {
            let (drawn, carried) = primitive.split(29).unwrap();
            let rest: Vec<u32> = carried.chain(29..48).collect();
            let mut list = IndexList::default();
            list.push_primitive(primitive, 10, drawn).unwrap();
            list.push_elements(primitive, rest.len() as u32, |n| 10 + rest[n as usize]).unwrap();
            assert_eq!(list.into_vec(), indices(primitive, 48), "{primitive:?}");
        }
    }

    #[test]
    fn outlines_have_no_diagonals_and_obey_edge_flags() {
        let mut lines = IndexList::default();
        for triangle in Primitive::Polygon.triangles(5, |n| n) {
            triangle.outline(Primitive::Polygon, |vertex| vertex != 2, |line| lines.push_line(line)).unwrap();
        }
        assert_eq!(lines.into_vec(), [0, 1, 1, 2, 3, 4, 4, 0]);
    }
}

//! Polygons that an upright line crosses only once, and their triangles.

use glam::DVec2;

use super::turn;

/// One of the two ways from a polygon's leftmost vertex to its rightmost.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Chain {
    Lower,
    Upper,
}

/// Whether three vertices in a line may make a triangle.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::glu) enum Slivers {
    /// As SGI's tessellator has it. In a flat polygon they cover nothing.
    Allowed,
    /// On a curved surface they would stand up like fins.
    Avoided,
}

/// The vertices that the sweep has met so far, from left to right. The first is on both chains.
pub(super) struct Monotone(Vec<(usize, Chain)>);

impl Monotone {
    pub fn new(leftmost: usize) -> Self {
        Self(vec![(leftmost, Chain::Lower)])
    }

    pub fn with(mut self, vertex: usize, chain: Chain) -> Self {
        self.0.push((vertex, chain));
        self
    }

    /// The lower and the upper polygon on either side of a diagonal that leaves the latest vertex.
    pub fn fork(self) -> (Self, Self) {
        let (latest, chain) = self.0[self.0.len() - 1];
        match chain {
            Chain::Lower => (Self::new(latest), self),
            Chain::Upper => (self, Self::new(latest)),
        }
    }

    /// Works from right to left, cutting off each triangle as soon as its corners are known.
    pub fn triangulate(&self, points: &[DVec2], slivers: Slivers, triangles: &mut Vec<[usize; 3]>) {
        let [rest @ .., (rightmost, _)] = &self.0[..] else { return };
        // The vertices that still lack triangles. All but the first are on `hollow_chain`.
        let mut hollow = vec![*rightmost];
        let mut hollow_chain = Chain::Lower;
        for (index, &(vertex, chain)) in rest.iter().enumerate().rev() {
            let corners = |far, near| match hollow_chain {
                Chain::Lower => [vertex, near, far],
                Chain::Upper => [vertex, far, near],
            };
            if index == 0 || chain != hollow_chain {
                triangles.extend(hollow.windows(2).map(|pair| corners(pair[0], pair[1])));
                hollow.drain(..hollow.len() - 1);
            }
            while let [.., far, near] = hollow[..] {
                let [a, b, c] = corners(far, near);
                let area = turn(points[a], points[b], points[c]);
                if area < 0.0 || (area == 0.0 && slivers == Slivers::Avoided) {
                    break;
                }
                triangles.push([a, b, c]);
                hollow.pop();
            }
            hollow.push(vertex);
            hollow_chain = chain;
        }
    }
}

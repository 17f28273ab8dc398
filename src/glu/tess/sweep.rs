//! Sweeps a line across an arrangement from left to right, to find its interior and cut that into monotone polygons.

use glam::DVec2;

use super::arrangement::{Arrangement, Piece};
use super::monotone::{Chain, Monotone, Slivers};

/// The part of an arrangement that a winding rule selects.
#[derive(Default)]
pub(in crate::glu) struct Interior {
    polygons: Vec<Monotone>,
    /// The edges that have the interior on their left only.
    pub boundary: Vec<[usize; 2]>,
}

impl Interior {
    pub fn is_empty(&self) -> bool {
        self.polygons.is_empty()
    }

    /// Counterclockwise. `points` are the arrangement's.
    pub fn triangles(&self, points: &[DVec2], slivers: Slivers) -> Vec<[usize; 3]> {
        let mut triangles = Vec::new();
        self.polygons.iter().for_each(|polygon| polygon.triangulate(points, slivers, &mut triangles));
        triangles
    }
}

/// What the sweep comes upon.
pub(in crate::glu) enum Event {
    Vertex(usize),
    /// Pieces of these two given segments have become neighbours on the sweep line.
    Neighbours([usize; 2]),
}

/// The part of the sweep line between two pieces.
#[derive(Default)]
enum Gap {
    #[default]
    Outside,
    Open(Monotone),
    /// A lower and an upper polygon met at their last vertex. A diagonal to the next vertex will part them.
    Merged(Monotone, Monotone),
}

/// A piece that the sweep line crosses, and what is above it.
struct Crossed {
    piece: Piece,
    winding: i32,
    gap: Gap,
}

struct Sweep<'a, Rule> {
    arrangement: &'a Arrangement,
    is_inside: Rule,
    /// From the bottom up.
    line: Vec<Crossed>,
    interior: Interior,
}

/// Finds the regions whose winding number `is_inside` accepts. It must not accept zero.
pub(in crate::glu) fn sweep(
    arrangement: &Arrangement,
    is_inside: impl Fn(i32) -> bool,
    mut visit: impl FnMut(Event),
) -> Interior {
    let mut sweep = Sweep { arrangement, is_inside, line: Vec::new(), interior: Interior::default() };
    for (vertex, leaving) in arrangement.vertices() {
        visit(Event::Vertex(vertex));
        let place = sweep.pass(vertex, leaving);
        for upper in [place, place + leaving.len()] {
            if let Some([below, above]) = upper.checked_sub(1).and_then(|lower| sweep.line.get(lower..=upper)) {
                visit(Event::Neighbours([below.piece.source, above.piece.source]));
            }
        }
    }
    sweep.interior
}

impl<Rule: Fn(i32) -> bool> Sweep<'_, Rule> {
    /// Replaces the pieces that end at `vertex` with those that leave it, and returns their place on the line.
    fn pass(&mut self, vertex: usize, leaving: &[Piece]) -> usize {
        let place =
            self.line.partition_point(|crossed| self.arrangement.side(crossed.piece.segment.ends, vertex) > 0.0);
        let ending = self.line[place..].iter().take_while(|crossed| crossed.piece.segment.ends[1] == vertex).count();
        if ending == 0 && leaving.is_empty() {
            return place;
        }
        let (lower, mut upper) = self.arrive(vertex, place, ending);
        let mut winding = 0;
        if let Some(below) = self.line[..place].last_mut() {
            winding = below.winding;
            below.gap = match (lower, upper.take_if(|_| leaving.is_empty())) {
                (Some(lower), Some(upper)) => Gap::Merged(lower, upper),
                (lower, _) => lower.map_or(Gap::Outside, Gap::Open),
            };
        }
        let started = leaving.iter().enumerate().map(|(index, &piece)| {
            let inside_below = (self.is_inside)(winding);
            winding += piece.segment.winding;
            let inside_above = (self.is_inside)(winding);
            let [from, to] = piece.segment.ends;
            if inside_below != inside_above {
                self.interior.boundary.push(if inside_above { [from, to] } else { [to, from] });
            }
            let topmost = index + 1 == leaving.len();
            let polygon = if topmost { upper.take() } else { inside_above.then(|| Monotone::new(vertex)) };
            Crossed { piece, winding, gap: polygon.map_or(Gap::Outside, Gap::Open) }
        });
        self.line.splice(place..place + ending, started);
        place
    }

    /// Brings the gaps that touch `vertex` up to it. Returns the polygons that go on below it and above it.
    fn arrive(&mut self, vertex: usize, place: usize, ending: usize) -> (Option<Monotone>, Option<Monotone>) {
        let below = place.checked_sub(1).map_or(Gap::Outside, |index| self.take_gap(index));
        let (lower, upper) = if ending == 0 {
            match below {
                Gap::Outside => None,
                Gap::Open(polygon) => Some(polygon.fork()),
                Gap::Merged(lower, upper) => Some((lower, upper)),
            }
            .unzip()
        } else {
            let topmost = place + ending - 1;
            for index in place..topmost {
                let enclosed = self.take_gap(index);
                let last = self.part(enclosed, vertex, Chain::Upper);
                last.into_iter().for_each(|polygon| self.close(polygon, vertex));
            }
            let above = self.take_gap(topmost);
            (self.part(below, vertex, Chain::Upper), self.part(above, vertex, Chain::Lower))
        };
        (lower.map(|lower| lower.with(vertex, Chain::Upper)), upper.map(|upper| upper.with(vertex, Chain::Lower)))
    }

    fn take_gap(&mut self, index: usize) -> Gap {
        std::mem::take(&mut self.line[index].gap)
    }

    /// The polygon of a gap that goes on past `vertex`, which is on the gap's `chain`. Any other ends there.
    fn part(&mut self, gap: Gap, vertex: usize, chain: Chain) -> Option<Monotone> {
        match (gap, chain) {
            (Gap::Outside, _) => None,
            (Gap::Open(polygon), _) => Some(polygon),
            (Gap::Merged(going_on, ending), Chain::Upper) | (Gap::Merged(ending, going_on), Chain::Lower) => {
                self.close(ending, vertex);
                Some(going_on)
            }
        }
    }

    fn close(&mut self, polygon: Monotone, vertex: usize) {
        self.interior.polygons.push(polygon.with(vertex, Chain::Lower));
    }
}

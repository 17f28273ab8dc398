//! Fills a loop with a regular grid, and joins the grid to the loop's own corners with triangles.

use glam::Vec2;

use super::fringe;
use super::region::edges_of;
use super::sampling::divide;
use crate::Primitive;
use crate::glu::Error;

/// Something to draw, in the parameters of a patch.
#[derive(Clone, Debug)]
pub(super) enum Part {
    Grid { corners: [Vec2; 2], cells: [usize; 2] },
    Primitive(Primitive, Vec<Vec2>),
}

impl Part {
    pub fn vertex_count(&self) -> usize {
        match self {
            Self::Grid { cells, .. } => (cells[0] + 1) * (cells[1] + 1),
            Self::Primitive(_, points) => points.len(),
        }
    }
}

/// Covers a counterclockwise loop with cells of at most `step`, on a patch of `orders`.
pub(super) fn fill(corners: &[Vec2], step: Vec2, orders: [usize; 2], parts: &mut Vec<Part>) -> Result<(), Error> {
    let low = corners.iter().copied().fold(Vec2::MAX, Vec2::min);
    let high = corners.iter().copied().fold(Vec2::MIN, Vec2::max);
    let size = high - low;
    if size.min_element() <= 0.0 {
        return Ok(());
    }
    // The one more column than row is SGI's.
    let columns = if step.x > size.x { 1 } else { 2 + (size.x / step.x) as usize };
    let rows = if step.y >= size.y { 1 } else { 1 + (size.y / step.y) as usize };
    let lines: [Vec<_>; 2] = [divide(low.x, high.x, columns).collect(), divide(low.y, high.y, rows).collect()];
    match Sides::of_rectangle(corners, low, high) {
        Some(sides) if columns > 1 && rows > 1 => sides.frame(&lines[0][1..columns], &lines[1][1..rows], parts),
        Some(sides) if sides.ladder(orders, parts).is_some() => {}
        _ => fringe::fill(corners, &lines, parts)?,
    }
    Ok(())
}

/// The points on the sides of a rectangle, corners included, in ascending order.
struct Sides {
    bottom: Vec<Vec2>,
    top: Vec<Vec2>,
    left: Vec<Vec2>,
    right: Vec<Vec2>,
}

impl Sides {
    fn of_rectangle(corners: &[Vec2], low: Vec2, high: Vec2) -> Option<Self> {
        let on_a_side = |a: Vec2, b: Vec2| (a.cmpeq(b) & (a.cmpeq(low) | a.cmpeq(high))).any();
        let side = |axis: usize, through: Vec2| {
            let mut points: Vec<_> = corners.iter().copied().filter(|p| p[1 - axis] == through[1 - axis]).collect();
            points.sort_by(|a, b| a[axis].total_cmp(&b[axis]));
            points
        };
        let is_rectangle = edges_of(corners).all(|[a, b]| on_a_side(a, b));
        is_rectangle.then(|| Self {
            bottom: side(0, low),
            top: side(0, high),
            left: side(1, low),
            right: side(1, high),
        })
    }

    /// A grid on the lines `us` and `vs`, and four strips around it.
    fn frame(&self, us: &[f32], vs: &[f32], parts: &mut Vec<Part>) {
        let cells = [us.len() - 1, vs.len() - 1];
        let [low, high] = [Vec2::new(us[0], vs[0]), Vec2::new(us[cells[0]], vs[cells[1]])];
        let row = |v: f32| us.iter().map(|&u| Vec2::new(u, v)).collect::<Vec<_>>();
        let column = |u: f32| vs.iter().map(|&v| Vec2::new(u, v)).collect::<Vec<_>>();
        let mut triangles = Vec::new();
        stitch(&self.top, &row(high.y), 0, &mut triangles);
        stitch(&row(low.y), &self.bottom, 0, &mut triangles);
        stitch(&self.left, &column(low.x), 1, &mut triangles);
        stitch(&column(high.x), &self.right, 1, &mut triangles);
        parts.push(Part::Primitive(Primitive::Triangles, triangles));
        if !cells.contains(&0) {
            parts.push(Part::Grid { corners: [low, high], cells });
        }
    }

    /// For a rectangle too narrow for a grid: rungs between two opposite sides, and fans at the ends. `None` if one
    /// of those sides has no point between its corners.
    fn ladder(&self, orders: [usize; 2], parts: &mut Vec<Part>) -> Option<()> {
        let reversed = |side: &[Vec2]| side.iter().rev().copied().collect::<Vec<_>>();
        // Rungs run along the surface's straight lines, if it has any.
        let level = orders[1] == 2
            || (orders[0] != 2 && self.top.len() + self.bottom.len() >= self.left.len() + self.right.len());
        // Looking along the rails: the left one, the right one, and the near and far end, each counterclockwise.
        let (left, right, near, far) = if level {
            (&self.top, &self.bottom, reversed(&self.left), self.right.clone())
        } else {
            (&self.left, &self.right, self.bottom.clone(), reversed(&self.top))
        };
        let [left, right] = [left, right].map(|rail| rail.get(1..rail.len() - 1).filter(|inner| !inner.is_empty()));
        let (left, right) = (left?, right?);
        let rungs = left.len().min(right.len());
        let [left_start, right_start] = [left, right].map(|rail| (rail.len() - rungs) / 2);
        let mut fan = |hub: Vec2, rim: &[Vec2]| {
            if rim.len() > 1 {
                parts.push(Part::Primitive(Primitive::TriangleFan, [&[hub], rim].concat()));
            }
        };
        let (left_last, right_last) = (left[left.len() - 1], right[right.len() - 1]);
        for (end, before, after) in [(near, left[0], right[0]), (far, right_last, left_last)] {
            let middle = end.len() / 2;
            fan(before, &end[..=middle]);
            fan(after, &[&[before], &end[middle..]].concat());
        }
        fan(left[0], &right[..=right_start]);
        fan(left_last, &right[right_start + rungs - 1..]);
        fan(right[0], &reversed(&left[..=left_start]));
        fan(right_last, &reversed(&left[left_start + rungs - 1..]));
        if rungs > 1 {
            let pairs = left[left_start..].iter().zip(&right[right_start..]).take(rungs);
            parts.push(Part::Primitive(Primitive::QuadStrip, pairs.flat_map(|(&a, &b)| [a, b]).collect()));
        }
        Some(())
    }
}

/// Triangles between two rows that run along `axis`, named as seen in that direction. The hindmost point goes first.
fn stitch(mut left: &[Vec2], mut right: &[Vec2], axis: usize, triangles: &mut Vec<Vec2>) {
    while left.len() + right.len() > 2 {
        if right.len() == 1 || (left.len() > 1 && left[0][axis] <= right[0][axis]) {
            triangles.extend([right[0], left[1], left[0]]);
            left = &left[1..];
        } else {
            triangles.extend([left[0], right[0], right[1]]);
            right = &right[1..];
        }
    }
}

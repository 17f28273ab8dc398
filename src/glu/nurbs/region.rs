//! A part of the parameter plane, and how it is cut along lines of constant u or v.

use glam::Vec2;
use rustc_hash::FxHashMap;

use super::sampling::{divide, parts};
use crate::glu::tess::link;

/// The edges of a closed loop.
pub(super) fn edges_of(corners: &[Vec2]) -> impl Iterator<Item = [Vec2; 2]> {
    corners.iter().zip(corners.iter().cycle().skip(1)).map(|(&from, &to)| [from, to])
}

/// The same for equal points, which 0 and -0 are.
pub(super) fn key(point: Vec2) -> [u32; 2] {
    (point + 0.0).to_array().map(f32::to_bits)
}

/// The region lies on the left of its edges.
#[derive(Clone, Copy, Debug)]
struct Edge {
    ends: [Vec2; 2],
    /// A border of a patch or a cut across it, not yet divided into steps. Trimming lines are taken as they are.
    is_cut: bool,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Region(Vec<Edge>);

impl Region {
    pub fn within(edges: impl Iterator<Item = [Vec2; 2]>) -> Self {
        Self(edges.map(|ends| Edge { ends, is_cut: false }).collect())
    }

    pub fn rectangle([low, high]: [Vec2; 2]) -> Self {
        let corners = [low, low.with_x(high.x), high, low.with_y(high.y)];
        Self(edges_of(&corners).map(|ends| Edge { ends, is_cut: true }).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The parts before the first of the ascending `values` of `axis`, between them and after the last.
    pub fn slices(self, axis: usize, values: &[f32]) -> Vec<Self> {
        if values.is_empty() {
            return vec![self];
        }
        let middle = values.len() / 2;
        let [low, high] = self.cut(axis, values[middle]);
        let mut slices = low.slices(axis, &values[..middle]);
        slices.extend(high.slices(axis, &values[middle + 1..]));
        slices
    }

    /// The parts below and above a line. An edge on the line stays with the part that it bounds.
    pub fn cut(self, axis: usize, value: f32) -> [Self; 2] {
        let mut sides = [Self::default(), Self::default()];
        // Where edges arrive at the line (1) and leave it (-1), and on which side.
        let mut contacts = Vec::new();
        let mut keep = |edge: Edge| {
            let [from, to] = edge.ends.map(|end| end[axis]);
            let leftward = (edge.ends[1] - edge.ends[0]).perp()[axis];
            let side = usize::from(if from == to && to == value { leftward > 0.0 } else { from.max(to) > value });
            let on_line = edge.ends.into_iter().zip([-1, 1]).filter(|(end, _)| end[axis] == value);
            contacts.extend(on_line.map(|(end, flow)| (end, side, flow)));
            sides[side].0.push(edge);
        };
        for edge in self.0 {
            let [from, to] = edge.ends;
            if from[axis].min(to[axis]) < value && value < from[axis].max(to[axis]) {
                let [a, b] = edge.ends.map(|end| end.as_dvec2());
                let mut crossing = (a + (b - a) * ((f64::from(value) - a[axis]) / (b[axis] - a[axis]))).as_vec2();
                crossing[axis] = value;
                keep(Edge { ends: [from, crossing], ..edge });
                keep(Edge { ends: [crossing, to], ..edge });
            } else {
                keep(edge);
            }
        }
        contacts.sort_by(|a, b| a.0[1 - axis].total_cmp(&b.0[1 - axis]));
        let mut flows = [0i32; 2];
        for (&(here, side, flow), &(next, ..)) in contacts.iter().zip(contacts.iter().skip(1)) {
            flows[side] += flow;
            for (region, flow) in sides.iter_mut().zip(flows).filter(|&(_, flow)| flow != 0 && here != next) {
                region.0.push(Edge { ends: if flow > 0 { [here, next] } else { [next, here] }, is_cut: true });
            }
        }
        sides
    }

    /// Divides the edges of cuts. `step` is given the axis that one runs along and a point on it.
    pub fn with_steps(self, step: impl Fn(usize, Vec2) -> f32) -> Self {
        let mut edges = Vec::with_capacity(self.0.len());
        for Edge { ends: [from, to], is_cut } in self.0 {
            if !is_cut {
                edges.push([from, to]);
                continue;
            }
            let axis = usize::from(from.x == to.x);
            let (low, high) = (from[axis].min(to[axis]), from[axis].max(to[axis]));
            let stops = divide(low, high, parts(high - low, step(axis, from)));
            let mut stops: Vec<_> = stops.map(|stop| [from.with_x(stop), from.with_y(stop)][axis]).collect();
            stops.dedup();
            if from[axis] > to[axis] {
                stops.reverse();
            }
            edges.extend(stops.windows(2).map(|pair| [pair[0], pair[1]]));
        }
        Self::within(edges.into_iter())
    }

    /// The corners of each closed loop.
    pub fn loops(&self) -> Vec<Vec<Vec2>> {
        let mut points = Vec::new();
        let mut indices = FxHashMap::default();
        let mut index_of = |point: Vec2| {
            *indices.entry(key(point)).or_insert_with(|| {
                points.push(point.as_dvec2());
                points.len() - 1
            })
        };
        let edges = self.0.iter().map(|edge| edge.ends.map(&mut index_of)).filter(|[from, to]| from != to);
        let edges: Vec<_> = edges.collect();
        let corners = |indices: Vec<usize>| indices.into_iter().map(|index| points[index].as_vec2()).collect();
        link(&points, &edges).into_iter().map(corners).collect()
    }

    /// Loops that a line of constant v crosses only twice, made by cutting through the top and bottom of each hollow.
    /// They come one slice at a time, since a jagged loop can make more than the memory holds.
    pub fn monotone_loops(self, step: f32) -> impl Iterator<Item = Vec<Vec2>> {
        let cuts = self.hollows();
        let is_cut = !cuts.is_empty();
        let slices = self.slices(0, &cuts).into_iter();
        slices.flat_map(move |slice| if is_cut { slice.with_steps(|_, _| step).loops() } else { slice.loops() })
    }

    /// The u of the top and the bottom of each hollow, in ascending order.
    fn hollows(&self) -> Vec<f32> {
        let mut cuts = Vec::new();
        for corners in self.loops() {
            for (index, &corner) in corners.iter().enumerate() {
                let before = corner - corners[(index + corners.len() - 1) % corners.len()];
                let after = corners[(index + 1) % corners.len()] - corner;
                if before.y * after.y <= 0.0 && before.perp_dot(after) < 0.0 {
                    cuts.push(corner.x);
                }
            }
        }
        cuts.sort_unstable_by(f32::total_cmp);
        cuts.dedup();
        cuts
    }
}

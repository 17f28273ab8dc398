//! Links directed edges into loops.

use std::f64::consts::TAU;

use glam::DVec2;

/// The vertices of each loop. Where loops touch, each keeps to the region on its left.
pub(in crate::glu) fn link(points: &[DVec2], edges: &[[usize; 2]]) -> Vec<Vec<usize>> {
    let mut onward = vec![Vec::new(); points.len()];
    for &[from, to] in edges {
        onward[from].push(to);
    }
    let mut loops = Vec::new();
    for start in 0..points.len() {
        while let Some(&second) = onward[start].first() {
            let mut vertices = Vec::new();
            let mut edge = [start, second];
            // The first edge stays on offer, so that the loop ends by choosing it again.
            while let Some(choice) = sharpest_left(points, edge, &onward[edge[1]]) {
                vertices.push(edge[0]);
                edge = [edge[1], onward[edge[1]].swap_remove(choice)];
                if edge == [start, second] {
                    break;
                }
            }
            if edge != [start, second] {
                onward[start].retain(|&to| to != second);
            }
            loops.push(vertices);
        }
    }
    loops
}

/// Which of `choices` is the sharpest left turn at the end of an edge.
fn sharpest_left(points: &[DVec2], [from, at]: [usize; 2], choices: &[usize]) -> Option<usize> {
    if choices.len() == 1 {
        return Some(0);
    }
    let back = points[from] - points[at];
    let clockwise_from_back = |&to: &usize| {
        let onward = points[to] - points[at];
        onward.perp_dot(back).atan2(onward.dot(back)).rem_euclid(TAU)
    };
    choices.iter().map(clockwise_from_back).enumerate().min_by(|a, b| a.1.total_cmp(&b.1)).map(|(choice, _)| choice)
}

//! The short way for a small contour that can be seen whole from its first vertex.

use std::f64::consts::TAU;

use glam::DVec2;

use super::{Segment, Tessellator, plane, turn};

/// Longer contours get better triangles from the sweep. SGI's GLU changes over at the same length.
const MAX_FAN: usize = 100;

/// The vertices of one contour in the order of a triangle fan, which is also its outline; none of them if the winding
/// rule leaves it empty. `None` if it takes [`Tessellator::tessellate`].
pub fn fan(tessellator: &Tessellator, contour: &[glam::DVec3]) -> Option<Vec<usize>> {
    if !(3..=MAX_FAN).contains(&contour.len()) {
        return None;
    }
    let segments: Vec<_> = Segment::around(0..contour.len()).collect();
    let winding = winding(&plane::flatten(contour, &segments, tessellator.normal))?;
    let mut order: Vec<_> = (0..contour.len()).collect();
    if winding < 0 {
        order[1..].reverse();
    }
    Some(if tessellator.winding_rule.includes(winding) { order } else { Vec::new() })
}

/// The winding number of the interior, if the triangles of the fan all face one way and do not overlap.
fn winding(points: &[DVec2]) -> Option<i32> {
    let hub = points[0];
    if points[2..points.len() - 1].contains(&hub) {
        return None;
    }
    let mut winding = 0;
    let mut swept = 0.0;
    for rim in points[1..].windows(2) {
        let area = turn(hub, rim[0], rim[1]);
        let sign = i32::from(area > 0.0) - i32::from(area < 0.0);
        if sign * winding < 0 {
            return None;
        }
        winding = (winding + sign).signum();
        // Adding zero turns -0 into 0, so that a spoke of no length sweeps no angle.
        swept += area.abs().atan2((rim[0] - hub).dot(rim[1] - hub) + 0.0);
    }
    (winding != 0 && swept < TAU).then_some(winding)
}

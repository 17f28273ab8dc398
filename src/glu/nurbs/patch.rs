//! One Bézier span of a curve or surface, with what to draw on it: through GL's evaluators, or on the CPU.

use glam::{Vec2, Vec3, Vec4, Vec4Swizzles};

use super::mesh::Part;
use super::net::Net;
use super::sampling::divide;
use super::spline::Spline;
use crate::{Capability, Context, EvaluatorMap, MapAxis, MapTarget, PolygonMode, Primitive};

/// A rectangle of parameters that has no knot inside it.
#[derive(Clone, Debug)]
pub struct Patch {
    pub(super) corners: [Vec2; 2],
    pub(super) nets: Vec<Net>,
    pub(super) parts: Vec<Part>,
}

/// One vertex of a curve or surface, with the attributes that it was given.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sample {
    /// After the division by w.
    pub position: Option<Vec3>,
    /// From a map of normals, or else that of the surface.
    pub normal: Option<Vec3>,
    /// Red, green, blue and alpha.
    pub color: Option<Vec4>,
    /// Padded with (0, 0, 0, 1).
    pub tex_coord: Option<Vec4>,
}

impl Patch {
    pub(super) fn new(splines: &[&Spline], corners: [Vec2; 2]) -> Self {
        Self { corners, nets: splines.iter().map(|spline| spline.net(corners)).collect(), parts: Vec::new() }
    }

    pub(super) fn size(&self) -> Vec2 {
        self.corners[1] - self.corners[0]
    }

    pub(super) fn positions(&self) -> Option<&Net> {
        self.nets.iter().rfind(|net| net.is_position())
    }

    /// What the patch counts towards the limit on vertices.
    pub(super) fn weight(&self) -> usize {
        self.nets.iter().map(|net| net.points.len()).chain(self.parts.iter().map(Part::vertex_count)).sum()
    }

    /// Loads and enables the patch's maps, and draws with them.
    pub(super) fn draw(&self, gl: &mut Context, is_curve: bool, mode: PolygonMode) {
        let [low, high] = self.corners;
        for net in &self.nets {
            let stride = [4 * net.orders[1] as i32, 4];
            let [u, v] = [0, 1].map(|axis| MapAxis {
                domain: [low[axis], high[axis]],
                stride: stride[axis],
                order: net.orders[axis] as i32,
            });
            let values = bytemuck::cast_slice(&net.points);
            if is_curve {
                gl.map1(net.target, u, values);
                gl.enable(Capability::Map1(net.target));
            } else {
                gl.map2(net.target, u, v, values);
                gl.enable(Capability::Map2(net.target));
            }
        }
        for part in &self.parts {
            match *part {
                Part::Primitive(primitive, ref points) => gl.draw(primitive, |gl| {
                    for &Vec2 { x: u, y: v } in points {
                        if is_curve { gl.eval_coord1(u) } else { gl.eval_coord2(u, v) }
                    }
                }),
                Part::Grid { corners: [low, high], cells } => {
                    let [columns, rows] = cells.map(|count| count as i32);
                    // From the top down, or the strips would be clockwise.
                    gl.map_grid2(columns, [low.x, high.x], rows, [high.y, low.y]);
                    gl.eval_mesh2(mode, [0, columns], [0, rows]);
                }
            }
        }
    }

    /// Evaluates each primitive in turn.
    pub fn evaluate(&self, mut emit: impl FnMut(Primitive, &[Sample])) {
        let maps: Vec<_> = self.nets.iter().map(|net| (net.target, net.over(self.corners))).collect();
        let sample = |point: Vec2| self.sample(&maps, point);
        for part in &self.parts {
            match *part {
                Part::Primitive(_, ref points) if points.is_empty() => {}
                Part::Primitive(primitive, ref points) => {
                    emit(primitive, &points.iter().copied().map(sample).collect::<Vec<_>>());
                }
                Part::Grid { corners: [low, high], cells } => {
                    // Columns or rows as in SGI's GLU, since that decides which way the quads are split.
                    let across = usize::from(cells[0] < cells[1]);
                    let along = 1 - across;
                    let line = |at: f32| -> Vec<_> {
                        let stops = divide(low[along], high[along], cells[along]);
                        stops.map(|stop| sample([Vec2::new(at, stop), Vec2::new(stop, at)][across])).collect()
                    };
                    let mut last = line(low[across]);
                    for next in divide(low[across], high[across], cells[across]).skip(1).map(line) {
                        let [left, right] = if across == 0 { [&last, &next] } else { [&next, &last] };
                        let strip: Vec<_> = left.iter().zip(right).flat_map(|(&a, &b)| [a, b]).collect();
                        emit(Primitive::QuadStrip, &strip);
                        last = next;
                    }
                }
            }
        }
    }

    fn sample(&self, maps: &[(MapTarget, EvaluatorMap)], point: Vec2) -> Sample {
        let mut sample = Sample::default();
        for (target, map) in maps {
            let values @ [value, ..] = map.evaluate(point.into());
            match target {
                MapTarget::Vertex3 | MapTarget::Vertex4 => {
                    sample.position = Some(value.xyz() / value.w);
                    if sample.normal.is_none() && map.orders[1] > 1 {
                        // Where a border shrinks to a point, the normal is that of the surface beside it.
                        let beside = point.lerp(self.corners[0].midpoint(self.corners[1]), 1e-3);
                        let normal = normal(values).or_else(|| normal(map.evaluate(beside.into())));
                        sample.normal = Some(normal.unwrap_or_default());
                    }
                }
                MapTarget::Normal => sample.normal = Some(value.xyz()),
                MapTarget::Color4 => sample.color = Some(value),
                MapTarget::Index => {}
                _ => sample.tex_coord = Some(value),
            }
        }
        sample
    }
}

/// The unit normal from a homogeneous point and its derivatives, unless it is lost in rounding.
fn normal([point, along_u, along_v]: [Vec4; 3]) -> Option<Vec3> {
    let [along_u, along_v] = [along_u, along_v].map(|tangent| tangent.xyz() * point.w - point.xyz() * tangent.w);
    let normal = along_u.cross(along_v);
    let noise = 1e-5 * along_u.length_squared().max(along_v.length_squared());
    normal.try_normalize().filter(|_| normal.length() > noise)
}

//! Evaluators: vertices from Bézier curves and surfaces.

use glam::{Vec3, Vec4};

use super::Context;
use crate::error::{Outcome, check_enum, check_operation, check_value};
use crate::state::*;

/// The maps of curves, and those of surfaces.
pub(super) struct Evaluators([[EvaluatorMap; MapTarget::COUNT]; 2]);

impl Default for Evaluators {
    fn default() -> Evaluators {
        Evaluators(std::array::from_fn(|_| std::array::from_fn(EvaluatorMap::initial)))
    }
}

const CURVE: usize = 0;
const SURFACE: usize = 1;

impl MapAxis {
    /// The `v` axis of a curve.
    const SINGLE: MapAxis = MapAxis { domain: [0.0, 1.0], stride: 4, order: 1 };

    fn check(&self, target: MapTarget) -> Outcome {
        check_value(self.domain[0] != self.domain[1], "the two ends of the domain must differ")?;
        check_value((1..=MAX_EVAL_ORDER as i32).contains(&self.order), "the order is from 1 to 30")?;
        check_value(self.stride >= target.components() as i32, "the stride is shorter than a control point")
    }
}

impl MapTarget {
    /// The floats that a map with these axes reads, or 0 if it is refused.
    #[doc(hidden)]
    pub fn floats_read(self, axes: &[MapAxis]) -> usize {
        let reach = |axis: &MapAxis| axis.check(self).map(|()| (axis.order as usize - 1) * axis.stride as usize);
        axes.iter().map(reach).sum::<Outcome<usize>>().map_or(0, |last| last + self.components())
    }
}

fn read_map(target: MapTarget, axes: [MapAxis; 2], floats: &[f32]) -> Outcome<EvaluatorMap> {
    axes.iter().try_for_each(|axis| axis.check(target))?;
    check_operation(floats.len() >= target.floats_read(&axes), "the slice is shorter than the control points")?;
    let starts = |axis: MapAxis| (0..axis.order as usize).map(move |index| index * axis.stride as usize);
    let points = starts(axes[0]).flat_map(|row| starts(axes[1]).map(move |column| row + column)).map(|start| {
        let mut point = Vec4::W.to_array();
        point[..target.components()].copy_from_slice(&floats[start..start + target.components()]);
        Vec4::from(point)
    });
    Ok(EvaluatorMap {
        domains: axes.map(|axis| axis.domain),
        orders: axes.map(|axis| axis.order as usize),
        points: points.collect(),
    })
}

impl Context {
    /// Sets the control points of a curve. `Capability::Map1` switches it on.
    #[doc(alias("glMap1", "glMap1f"))]
    pub fn map1(&mut self, target: MapTarget, u: MapAxis, points: &[f32]) {
        self.define_map(CURVE, target, read_map(target, [u, MapAxis::SINGLE], points));
    }

    /// Sets the control points of a surface. `Capability::Map2` switches it on.
    #[doc(alias("glMap2", "glMap2f"))]
    pub fn map2(&mut self, target: MapTarget, u: MapAxis, v: MapAxis, points: &[f32]) {
        self.define_map(SURFACE, target, read_map(target, [u, v], points));
    }

    fn define_map(&mut self, kind: usize, target: MapTarget, map: Outcome<EvaluatorMap>) {
        self.command(move |gl| {
            let map = map.clone()?;
            check_operation(
                gl.settings.texturing.active_unit == 0,
                "evaluators are set only while texture unit 0 is active",
            )?;
            gl.evaluators.0[kind][target as usize] = map;
            Ok(())
        });
    }

    /// The map of a curve.
    #[doc(alias("glGetMap", "glGetMapfv"))]
    pub fn get_map1(&mut self, target: MapTarget) -> Option<EvaluatorMap> {
        self.immediately(|gl| Ok(Some(gl.evaluators.0[CURVE][target as usize].clone())))
    }

    /// The map of a surface.
    #[doc(alias("glGetMap", "glGetMapfv"))]
    pub fn get_map2(&mut self, target: MapTarget) -> Option<EvaluatorMap> {
        self.immediately(|gl| Ok(Some(gl.evaluators.0[SURFACE][target as usize].clone())))
    }

    /// Divides `domain` into equal segments, for curves.
    #[doc(alias("glMapGrid1", "glMapGrid1f"))]
    pub fn map_grid1(&mut self, segments: i32, domain: [f32; 2]) {
        self.command(move |gl| grid(segments, domain).map(|grid| gl.settings.grids.curve = grid));
    }

    /// Divides the domains of `u` and `v` into equal segments, for surfaces.
    #[doc(alias("glMapGrid2", "glMapGrid2f"))]
    pub fn map_grid2(&mut self, u_segments: i32, u_domain: [f32; 2], v_segments: i32, v_domain: [f32; 2]) {
        self.command(move |gl| {
            gl.settings.grids.surface = [grid(u_segments, u_domain)?, grid(v_segments, v_domain)?];
            Ok(())
        });
    }

    /// Adds the vertex of the enabled curve maps at `u`.
    #[doc(alias("glEvalCoord1", "glEvalCoord1f"))]
    pub fn eval_coord1(&mut self, u: f32) {
        self.evaluate_at(CURVE, move |_| [u, 0.0]);
    }

    /// Adds the vertex of the enabled surface maps at `u` and `v`.
    #[doc(alias("glEvalCoord2", "glEvalCoord2f"))]
    pub fn eval_coord2(&mut self, u: f32, v: f32) {
        self.evaluate_at(SURFACE, move |_| [u, v]);
    }

    /// Adds the vertex at one point of the curve's grid.
    #[doc(alias = "glEvalPoint1")]
    pub fn eval_point1(&mut self, i: i32) {
        self.evaluate_at(CURVE, move |grids| [grids.curve.at(i), 0.0]);
    }

    /// Adds the vertex at one point of the surface's grid.
    #[doc(alias = "glEvalPoint2")]
    pub fn eval_point2(&mut self, i: i32, j: i32) {
        self.evaluate_at(SURFACE, move |grids| [grids.surface[0].at(i), grids.surface[1].at(j)]);
    }

    /// Draws the curve from one point of its grid to another, as points or as a line.
    #[doc(alias = "glEvalMesh1")]
    pub fn eval_mesh1(&mut self, mode: PolygonMode, [first, last]: [i32; 2]) {
        self.command(move |gl| {
            check_enum(mode != PolygonMode::Fill, "a curve is drawn as GL_POINT or GL_LINE")?;
            check_mesh_size([[first, last], [0, 0]])?;
            let primitive = if mode == PolygonMode::Point { Primitive::Points } else { Primitive::LineStrip };
            gl.draw(primitive, |gl| (first..=last).for_each(|i| gl.eval_point1(i)));
            Ok(())
        });
    }

    /// Draws the surface between the first and last points of its grid along `u` and `v`.
    #[doc(alias = "glEvalMesh2")]
    pub fn eval_mesh2(&mut self, mode: PolygonMode, [i1, i2]: [i32; 2], [j1, j2]: [i32; 2]) {
        self.command(move |gl| {
            check_mesh_size([[i1, i2], [j1, j2]])?;
            let row = |gl: &mut Context, j: i32| (i1..=i2).for_each(|i| gl.eval_point2(i, j));
            match mode {
                PolygonMode::Point => gl.draw(Primitive::Points, |gl| (j1..=j2).for_each(|j| row(gl, j))),
                PolygonMode::Line => {
                    (j1..=j2).for_each(|j| gl.draw(Primitive::LineStrip, |gl| row(gl, j)));
                    (i1..=i2)
                        .for_each(|i| gl.draw(Primitive::LineStrip, |gl| (j1..=j2).for_each(|j| gl.eval_point2(i, j))));
                }
                // The specification has quad strips. Mesa has triangle strips, which cut along the other diagonal.
                PolygonMode::Fill => (j1..j2).for_each(|j| {
                    gl.draw(Primitive::TriangleStrip, |gl| {
                        (i1..=i2).for_each(|i| (j..=j + 1).for_each(|j| gl.eval_point2(i, j)))
                    });
                }),
            }
            Ok(())
        });
    }

    fn evaluate_at(&mut self, kind: usize, place: impl Fn(&Grids) -> [f32; 2] + Send + Sync + 'static) {
        self.vertex_command(move |gl| {
            gl.evaluate(kind, place(&gl.settings.grids));
            Ok(())
        });
    }

    /// What an evaluator produces does not become current.
    fn evaluate(&mut self, kind: usize, at: [f32; 2]) {
        use MapTarget::*;
        let first_enabled = |targets: &[MapTarget]| self.evaluate_first(kind, targets, at);
        let Some([position, along_u, along_v]) = first_enabled(&[Vertex4, Vertex3]) else { return };
        let normal = if kind == SURFACE && self.settings.is_on(Capability::AutoNormal) {
            // The quotient rule, for rational surfaces.
            let tangent = |slope: Vec4| -> Vec3 { (slope * position.w - position * slope.w).truncate() };
            Some([tangent(along_u).cross(tangent(along_v)).normalize_or_zero().extend(1.0); 3])
        } else {
            first_enabled(&[Normal])
        };
        let attributes = [
            (Attribute::NORMAL, normal),
            (Attribute::COLOR, first_enabled(&[Color4])),
            (Attribute::tex_coord(0), first_enabled(&[TexCoord4, TexCoord3, TexCoord2, TexCoord1])),
        ];
        let saved = attributes.map(|(attribute, _)| (attribute, self.current(attribute)));
        for (attribute, result) in &attributes {
            result.inspect(|[value, ..]| self.attribute(*attribute, *value));
        }
        self.vertex(position);
        saved.into_iter().for_each(|(attribute, value)| self.batch.vertices.set(attribute, value));
    }

    /// The value and the derivatives of the first of `targets` that is enabled.
    #[inline(always)]
    fn evaluate_first(&self, kind: usize, targets: &[MapTarget], at: [f32; 2]) -> Option<[Vec4; 3]> {
        for &target in targets {
            if self.settings.is_on(if kind == CURVE { Capability::Map1(target) } else { Capability::Map2(target) }) {
                let mut result = self.evaluators.0[kind][target as usize].evaluate(at);
                if target.components() < 4 {
                    result = [result[0].with_w(1.0), result[1].with_w(0.0), result[2].with_w(0.0)];
                }
                return Some(result);
            }
        }
        None
    }
}

fn grid(segments: i32, domain: [f32; 2]) -> Outcome<Grid> {
    check_value(segments > 0, "a grid has at least one segment").map(|()| Grid { segments, domain })
}

/// Refuses at once what would only run out of memory or patience: more than 4096 by 4096 points.
fn check_mesh_size(ranges: [[i32; 2]; 2]) -> Outcome {
    let [columns, rows] = ranges.map(|[first, last]| (i64::from(last) - i64::from(first) + 1).max(1) as u64);
    if columns.saturating_mul(rows) > 1 << 24 { Err(crate::Error::OUT_OF_MEMORY) } else { Ok(()) }
}

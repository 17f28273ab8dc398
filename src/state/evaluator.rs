//! Bézier curves and surfaces (OpenGL 1.5, section 5.1).

use glam::Vec4;

use super::gl_enum;
use crate::codes;

pub(crate) const MAX_EVAL_ORDER: usize = 30;

gl_enum! {
    /// What an evaluator's map produces. The same variants name the `GL_MAP2_` targets.
    MapTarget {
        Color4 = GL_MAP1_COLOR_4,
        #[doc(hidden)]
        Index = GL_MAP1_INDEX,
        Normal = GL_MAP1_NORMAL,
        TexCoord1 = GL_MAP1_TEXTURE_COORD_1,
        TexCoord2 = GL_MAP1_TEXTURE_COORD_2,
        TexCoord3 = GL_MAP1_TEXTURE_COORD_3,
        TexCoord4 = GL_MAP1_TEXTURE_COORD_4,
        Vertex3 = GL_MAP1_VERTEX_3,
        Vertex4 = GL_MAP1_VERTEX_4,
    }
}

impl MapTarget {
    pub(crate) const COUNT: usize = 9;

    #[doc(hidden)]
    pub fn from_gl_map2(code: u32) -> Option<MapTarget> {
        MapTarget::from_gl(code.wrapping_sub(codes::GL_MAP2_COLOR_4 - codes::GL_MAP1_COLOR_4))
    }

    /// The numbers in each control point.
    pub fn components(self) -> usize {
        [4, 1, 3, 1, 2, 3, 4, 3, 4][self as usize]
    }
}

/// One parameter of an evaluator's map: `u` or `v`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MapAxis {
    /// The parameter's values at the first and the last control point.
    pub domain: [f32; 2],
    /// How many floats lie from one control point to the next.
    pub stride: i32,
    /// How many control points there are: the degree plus one.
    pub order: i32,
}

/// The control points of a curve or surface. A curve has order 1 in `v`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct EvaluatorMap {
    /// `GL_DOMAIN`, for `u` and `v`
    pub domains: [[f32; 2]; 2],
    /// `GL_ORDER`, for `u` and `v`
    pub orders: [usize; 2],
    /// `GL_COEFF`, with `v` varying fastest, each padded with (0, 0, 0, 1)
    pub points: Vec<Vec4>,
}

impl EvaluatorMap {
    pub(crate) fn initial(target: usize) -> EvaluatorMap {
        let point = match target {
            0 => Vec4::ONE,
            1 => Vec4::X + Vec4::W,
            2 => Vec4::Z + Vec4::W,
            _ => Vec4::W,
        };
        EvaluatorMap { domains: [[0.0, 1.0]; 2], orders: [1, 1], points: vec![point] }
    }

    /// The value, and its derivatives along `u` and `v` for a domain of 0 to 1.
    pub(crate) fn evaluate(&self, at: [f32; 2]) -> [Vec4; 3] {
        let [u, v] = [0, 1].map(|axis| {
            let [from, to] = self.domains[axis];
            (at[axis] - from) * (to - from).recip()
        });
        let [rows, columns] = self.orders;
        let (along_u, along_v) = (Basis::new(rows, u), Basis::new(columns, v));
        let curves = self.points.chunks_exact(columns).map(|row| along_v.curve(row.iter().map(|point| [*point])));
        let [[value, slope_v], [slope_u, _]] = along_u.curve(curves.map(|[[value], [slope]]| [value, slope]));
        [value, slope_u, slope_v]
    }
}

/// The weight at `t` of each side of a Bézier curve's control polygon.
struct Basis {
    t: f32,
    degree: usize,
    weights: [f32; MAX_EVAL_ORDER],
}

impl Basis {
    #[inline(always)]
    fn new(order: usize, t: f32) -> Basis {
        let mut weights = [0.0; MAX_EVAL_ORDER];
        weights[0] = 1.0;
        for length in 2..order {
            let mut carried = 0.0;
            for weight in &mut weights[..length] {
                (*weight, carried) = (*weight * (1.0 - t) + carried, *weight * t);
            }
        }
        Basis { t, degree: order - 1, weights }
    }

    /// The values and the derivatives of `N` curves. Points that coincide give a derivative of exactly zero.
    #[inline(always)]
    fn curve<const N: usize>(&self, mut points: impl Iterator<Item = [Vec4; N]>) -> [[Vec4; N]; 2] {
        let mut from = points.next().unwrap_or([Vec4::ZERO; N]);
        let [mut start, mut end] = [[Vec4::ZERO; N]; 2];
        if self.degree == 0 {
            return [from, end];
        }
        for (to, weight) in points.zip(self.weights) {
            for curve in 0..N {
                start[curve] += from[curve] * weight;
                end[curve] += to[curve] * weight;
            }
            from = to;
        }
        let value = std::array::from_fn(|curve| start[curve] * (1.0 - self.t) + end[curve] * self.t);
        [value, std::array::from_fn(|curve| (end[curve] - start[curve]) * self.degree as f32)]
    }
}

/// Evenly spaced values of one parameter.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Grid {
    pub segments: i32,
    pub domain: [f32; 2],
}

impl Default for Grid {
    fn default() -> Grid {
        Grid { segments: 1, domain: [0.0, 1.0] }
    }
}

impl Grid {
    /// The last point is exact, so that neighbouring patches meet.
    pub fn at(&self, step: i32) -> f32 {
        let [from, to] = self.domain;
        if step == self.segments { to } else { from + step as f32 * ((to - from) / self.segments as f32) }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Grids {
    pub curve: Grid,
    pub surface: [Grid; 2],
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quadratic_patch_has_the_value_and_slopes_of_its_polynomial() {
        // x = u, y = v and z = u², with u scaled from the domain 0 to 2.
        let points = [(0.0, 0.0), (0.5, 0.0), (1.0, 1.0)].map(|(x, z)| [0.0, 1.0].map(|y| Vec4::new(x, y, z, 1.0)));
        let map = EvaluatorMap { domains: [[0.0, 2.0], [0.0, 1.0]], orders: [3, 2], points: points.concat() };
        let expected = [Vec4::new(0.5, 0.25, 0.25, 1.0), Vec4::new(1.0, 0.0, 1.0, 0.0), Vec4::Y];
        assert_eq!(map.evaluate([1.0, 0.25]), expected);
    }
}

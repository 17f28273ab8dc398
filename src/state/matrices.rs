//! The matrix stacks, and the matrices that GL's calls build.
//!
//! The arithmetic is in the order that Mesa uses: a difference in the last bit can move an edge by a pixel.

use glam::{Mat3A, Mat4, Vec3, Vec3A, Vec4};

use super::{MAX_TEXTURE_UNITS, gl_enum};

gl_enum! {
    /// Which stack the matrix calls change.
    MatrixMode {
        Modelview = GL_MODELVIEW,
        Projection = GL_PROJECTION,
        /// : that of the active texture unit.
        Texture = GL_TEXTURE,
    }
}

pub(crate) const MAX_MATRIX_STACK_DEPTH: usize = 32;
pub(crate) const MAX_TEXTURE_STACK_DEPTH: usize = 10;

#[derive(Clone, Debug)]
pub(crate) struct MatrixStack {
    pub top: Mat4,
    below: Vec<Mat4>,
    max_depth: usize,
}

impl MatrixStack {
    fn new(max_depth: usize) -> MatrixStack {
        MatrixStack { top: Mat4::IDENTITY, below: Vec::new(), max_depth }
    }

    pub fn depth(&self) -> usize {
        self.below.len() + 1
    }

    /// `None` when the stack is full.
    #[inline]
    pub fn push(&mut self) -> Option<()> {
        (self.depth() < self.max_depth).then(|| self.below.push(self.top))
    }

    /// The matrix that was pushed last, which the caller makes the top.
    #[inline]
    pub fn pop(&mut self) -> Option<Mat4> {
        self.below.pop()
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Matrices {
    pub modelview: MatrixStack,
    pub projection: MatrixStack,
    pub texture: [MatrixStack; MAX_TEXTURE_UNITS],
}

impl Default for Matrices {
    fn default() -> Matrices {
        Matrices {
            modelview: MatrixStack::new(MAX_MATRIX_STACK_DEPTH),
            projection: MatrixStack::new(MAX_MATRIX_STACK_DEPTH),
            texture: std::array::from_fn(|_| MatrixStack::new(MAX_TEXTURE_STACK_DEPTH)),
        }
    }
}

impl Matrices {
    /// The one product through which every route transforms positions, so that their depths are equal.
    #[inline]
    pub fn modelview_projection(&self) -> Mat4 {
        self.projection.top * self.modelview.top
    }
}

/// The inverse, or the identity where there is none.
pub(crate) fn inverse_or_identity(matrix: &Mat4) -> Mat4 {
    let wide = matrix.as_dmat4();
    if wide.determinant().is_normal() { wide.inverse().as_mat4() } else { Mat4::IDENTITY }
}

/// Takes a plane from object space to eye space.
pub(crate) fn plane_in_eye_space(plane: Vec4, modelview: &Mat4) -> Vec4 {
    inverse_or_identity(modelview).transpose() * plane
}

/// The inverse transpose that takes normals to eye space, with the factor of `GL_RESCALE_NORMAL` if asked.
#[inline]
pub(crate) fn normal_matrix(modelview: &Mat4, rescale: bool) -> Mat3A {
    let [x, y, z] = [modelview.x_axis, modelview.y_axis, modelview.z_axis].map(Vec3A::from_vec4);
    let cofactors = Mat3A::from_cols(y.cross(z), z.cross(x), x.cross(y));
    let determinant = x.dot(cofactors.x_axis);
    let matrix = if modelview.row(3) == Vec4::W && determinant.is_normal() {
        cofactors * determinant.recip()
    } else {
        Mat3A::from_mat4(inverse_or_identity(modelview).transpose())
    };
    if rescale && matrix.z_axis.length_squared() >= 1e-12 { matrix * matrix.z_axis.length_recip() } else { matrix }
}

#[inline]
pub(crate) fn translated(matrix: &Mat4, offset: Vec3) -> Mat4 {
    let moved = matrix.x_axis * offset.x + matrix.y_axis * offset.y + matrix.z_axis * offset.z + matrix.w_axis;
    Mat4 { w_axis: moved, ..*matrix }
}

#[inline]
pub(crate) fn scaled(matrix: &Mat4, factors: Vec3) -> Mat4 {
    Mat4::from_cols(matrix.x_axis * factors.x, matrix.y_axis * factors.y, matrix.z_axis * factors.z, matrix.w_axis)
}

/// An axis too short to have a direction rotates nothing.
#[inline]
pub(crate) fn rotated(matrix: &Mat4, degrees: f32, axis: Vec3) -> Mat4 {
    let radians = (f64::from(degrees) * std::f64::consts::PI / 180.0) as f32;
    let (sine, cosine) = radians.sin_cos();
    let turn = |from: Vec4, towards: Vec4, direction: f32| {
        let sine = sine * direction.signum();
        (from * cosine + towards * sine, towards * cosine - from * sine)
    };
    let mut result = *matrix;
    match axis.to_array() {
        [0.0, 0.0, 0.0] => {}
        [x, 0.0, 0.0] => (result.y_axis, result.z_axis) = turn(matrix.y_axis, matrix.z_axis, x),
        [0.0, y, 0.0] => (result.z_axis, result.x_axis) = turn(matrix.z_axis, matrix.x_axis, y),
        [0.0, 0.0, z] => (result.x_axis, result.y_axis) = turn(matrix.x_axis, matrix.y_axis, z),
        _ if axis.length() <= 1e-4 => {}
        _ => {
            let unit = Vec3A::from(axis) / axis.length();
            let Vec3 { x, y, z } = (unit * sine).into();
            let column = |along: f32, rest: Vec3A| {
                let weights = unit * along * (1.0 - cosine) + rest;
                matrix.x_axis * weights.x + matrix.y_axis * weights.y + matrix.z_axis * weights.z
            };
            result.x_axis = column(unit.x, Vec3A::new(cosine, z, -y));
            result.y_axis = column(unit.y, Vec3A::new(-z, cosine, x));
            result.z_axis = column(unit.z, Vec3A::new(y, -x, cosine));
        }
    }
    result
}

pub(crate) fn orthographic([left, right, bottom, top, near, far]: [f32; 6]) -> Mat4 {
    let (width, height, depth) = (right - left, top - bottom, far - near);
    Mat4::from_cols(
        Vec4::new(2.0 / width, 0.0, 0.0, 0.0),
        Vec4::new(0.0, 2.0 / height, 0.0, 0.0),
        Vec4::new(0.0, 0.0, -2.0 / depth, 0.0),
        Vec4::new(-(right + left) / width, -(top + bottom) / height, -(far + near) / depth, 1.0),
    )
}

pub(crate) fn frustum([left, right, bottom, top, near, far]: [f32; 6]) -> Mat4 {
    let (width, height, depth) = (right - left, top - bottom, far - near);
    Mat4::from_cols(
        Vec4::new(2.0 * near / width, 0.0, 0.0, 0.0),
        Vec4::new(0.0, 2.0 * near / height, 0.0, 0.0),
        Vec4::new((right + left) / width, (top + bottom) / height, -(far + near) / depth, -1.0),
        Vec4::new(0.0, 0.0, -(2.0 * far * near) / depth, 0.0),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rotation_agrees_with_the_axis_angle_formula() {
        let start = Mat4::from_scale(Vec3::new(1.0, 2.0, 3.0));
        for axis in [Vec3::X, Vec3::NEG_Y * 3.0, Vec3::Z, Vec3::new(1.0, -2.0, 0.5)] {
            let expected = start * Mat4::from_axis_angle(axis.normalize(), 40_f32.to_radians());
            assert!(rotated(&start, 40.0, axis).abs_diff_eq(expected, 1e-6), "{axis}");
        }
        assert_eq!(rotated(&start, 40.0, Vec3::ZERO), start);
    }

    #[test]
    fn normals_shrink_as_objects_grow_unless_rescaled() {
        let modelview = Mat4::from_scale(Vec3::splat(4.0));
        assert_eq!(normal_matrix(&modelview, false) * Vec3::Y, Vec3::Y / 4.0);
        assert_eq!(normal_matrix(&modelview, true) * Vec3::Y, Vec3::Y);
        assert_eq!(normal_matrix(&Mat4::from_scale(Vec3::new(2.0, 2.0, 0.0)), false), Mat3A::IDENTITY);
    }
}

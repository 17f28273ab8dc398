//! Projections and viewing transformations, and the mapping between object and window coordinates.

use std::f64::consts::PI;

use glam::{DMat4, DVec2, DVec3, DVec4, Mat3, Mat4, Vec3};

use crate::{Context, StateVariable};

/// Multiplies the current matrix by a parallel projection that shows z from -1 to 1.
#[doc(alias = "gluOrtho2D")]
pub fn ortho_2d(gl: &mut Context, left: f64, right: f64, bottom: f64, top: f64) {
    gl.ortho(left, right, bottom, top, -1.0, 1.0);
}

/// Multiplies the current matrix by a perspective projection. `fovy` is the angle in degrees from the bottom of the
/// view to its top, and `aspect` its width over its height. Does nothing if either is zero, or `near` equals `far`.
#[doc(alias = "gluPerspective")]
pub fn perspective(gl: &mut Context, fovy: f64, aspect: f64, near: f64, far: f64) {
    let (sine, cosine) = (fovy / 2.0 * PI / 180.0).sin_cos();
    let depth = far - near;
    if sine == 0.0 || aspect == 0.0 || depth == 0.0 {
        return;
    }
    let focal_length = cosine / sine;
    let projection = DMat4::from_cols(
        DVec4::new(focal_length / aspect, 0.0, 0.0, 0.0),
        DVec4::new(0.0, focal_length, 0.0, 0.0),
        DVec4::new(0.0, 0.0, -(far + near) / depth, -1.0),
        DVec4::new(0.0, 0.0, -2.0 * near * far / depth, 0.0),
    );
    gl.mult_matrix(projection.as_mat4());
}

/// Multiplies the current matrix by the view from `eye` towards `center`, with `up` pointing up the screen.
///
/// ```
/// # let gl = &mut *fixedgl::window::Headless::new(64, 64)?;
/// use fixedgl::{MatrixMode, glu};
///
/// gl.matrix_mode(MatrixMode::Projection);
/// glu::perspective(gl, 50.0, 4.0 / 3.0, 1.0, 20.0);
/// gl.matrix_mode(MatrixMode::Modelview);
/// glu::look_at(gl, [1.0, 2.0, 3.0], [0.0, 0.0, 0.0], [0.0, 1.0, 0.0]);
/// let center = glu::View::current(gl).project([0.0, 0.0, 0.0]).unwrap();
/// assert_eq!([center.x.round(), center.y.round()], [32.0, 32.0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "gluLookAt")]
pub fn look_at(gl: &mut Context, eye: impl Into<DVec3>, center: impl Into<DVec3>, up: impl Into<DVec3>) {
    // Single precision, and a division where glam multiplies: the matrix equals SGI's to the last bit.
    let unit = |vector: Vec3| if vector.length() == 0.0 { vector } else { vector / vector.length() };
    let eye = eye.into();
    let forward = unit((center.into() - eye).as_vec3());
    let side = unit(forward.cross(up.into().as_vec3()));
    gl.mult_matrix(Mat4::from_mat3(Mat3::from_cols(side, side.cross(forward), -forward).transpose()));
    gl.translate(-eye.as_vec3());
}

/// Multiplies the current matrix so that the rectangle of `size` pixels around `center` fills the view. For picking,
/// call it before the projection. Does nothing unless the size is positive.
///
/// ```
/// # let gl = &mut *fixedgl::window::Headless::new(64, 64)?;
/// use fixedgl::{MatrixMode, glu};
///
/// gl.matrix_mode(MatrixMode::Projection);
/// glu::pick_matrix(gl, [10.0, 10.0], [4.0, 4.0], [0, 0, 64, 64]);
/// glu::ortho_2d(gl, 0.0, 64.0, 0.0, 64.0);
/// let hits = gl.select(|gl| {
///     gl.push_name(7);
///     gl.rect([5.0, 5.0], [20.0, 20.0]);
///     gl.load_name(8);
///     gl.rect([30.0, 30.0], [50.0, 50.0]);
/// });
/// assert_eq!(hits.len(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "gluPickMatrix")]
pub fn pick_matrix(gl: &mut Context, center: impl Into<DVec2>, size: impl Into<DVec2>, viewport: [i32; 4]) {
    let size = size.into();
    if size.x <= 0.0 || size.y <= 0.0 {
        return;
    }
    let [origin, extent] = bounds(viewport);
    gl.translate(((extent - 2.0 * (center.into() - origin)) / size).as_vec2().extend(0.0));
    gl.scale((extent / size).as_vec2().extend(1.0));
}

fn bounds([x, y, width, height]: [i32; 4]) -> [DVec2; 2] {
    [DVec2::new(x.into(), y.into()), DVec2::new(width.into(), height.into())]
}

/// The transformations between object coordinates and window coordinates.
///
/// ```
/// use fixedgl::glam::{DMat4, DVec3};
/// use fixedgl::glu::View;
///
/// let view = View::new(DMat4::IDENTITY, DMat4::IDENTITY, [0, 0, 200, 100]);
/// assert_eq!(view.project([0.5, 0.0, 0.0]), Some(DVec3::new(150.0, 50.0, 0.5)));
/// assert_eq!(view.unproject([150.0, 50.0, 0.5]), Some(DVec3::new(0.5, 0.0, 0.0)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct View {
    /// From object coordinates to eye coordinates.
    pub modelview: DMat4,
    /// From eye coordinates to clip coordinates.
    pub projection: DMat4,
    /// Left, bottom, width and height, in pixels.
    pub viewport: [i32; 4],
}

/// The view in which x and y in object coordinates are pixels.
pub const PIXEL_VIEW: View = View::new(DMat4::IDENTITY, DMat4::IDENTITY, [-1, -1, 2, 2]);

impl View {
    /// A view from its parts.
    pub const fn new(modelview: DMat4, projection: DMat4, viewport: [i32; 4]) -> Self {
        Self { modelview, projection, viewport }
    }

    /// The context's current matrices and viewport.
    pub fn current(gl: &mut Context) -> Self {
        let [modelview, projection] = [StateVariable::ModelviewMatrix, StateVariable::ProjectionMatrix].map(|name| {
            gl.get(name).doubles().try_into().map_or(DMat4::IDENTITY, |values| DMat4::from_cols_array(&values))
        });
        Self::new(modelview, projection, gl.get(StateVariable::Viewport).integers().try_into().unwrap_or_default())
    }

    /// The window coordinates of a point, with depth from 0 to 1. `None` if it is in the plane of the eye.
    #[doc(alias = "gluProject")]
    pub fn project(&self, point: impl Into<DVec3>) -> Option<DVec3> {
        let clip = self.projection * (self.modelview * point.into().extend(1.0));
        let unit = clip.truncate() / clip.w * 0.5 + 0.5;
        let [origin, extent] = bounds(self.viewport);
        (clip.w != 0.0).then(|| (unit.truncate() * extent + origin).extend(unit.z))
    }

    /// The point at these window coordinates. `None` if the matrices have no inverse or the point is at infinity.
    #[doc(alias = "gluUnProject")]
    pub fn unproject(&self, window: impl Into<DVec3>) -> Option<DVec3> {
        self.unproject_homogeneous(window.into().extend(1.0), [0.0, 1.0]).map(|point| point.truncate() / point.w)
    }

    /// Like [`unproject`](Self::unproject), for a clip w other than 1 or a depth range other than 0 to 1.
    #[doc(alias = "gluUnProject4")]
    pub fn unproject_homogeneous(&self, window: impl Into<DVec4>, [near, far]: [f64; 2]) -> Option<DVec4> {
        let window = window.into();
        let [origin, extent] = bounds(self.viewport);
        let unit = (window.truncate() - origin.extend(near)) / extent.extend(far - near);
        let to_clip = self.projection * self.modelview;
        let inverse = (to_clip.determinant() != 0.0).then(|| to_clip.inverse())?;
        Some(inverse * (unit * 2.0 - 1.0).extend(window.w)).filter(|point| point.w != 0.0)
    }
}

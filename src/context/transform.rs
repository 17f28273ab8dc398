//! Matrices, the viewport and clip planes.

use glam::{Mat4, Vec3, Vec4};

use super::Context;
use super::pipeline::Dirty;
use crate::error::{Error, ErrorCode, Outcome, check_enum, check_value};
use crate::state::{self, MAX_CLIP_PLANES, MatrixMode, MatrixStack, unit_range};

fn clip_plane_index(plane: u32) -> Outcome<usize> {
    check_enum((plane as usize) < MAX_CLIP_PLANES, "there are 6 clip planes").map(|()| plane as usize)
}

impl Context {
    /// Chooses the stack that the matrix calls change.
    #[doc(alias = "glMatrixMode")]
    #[inline]
    pub fn matrix_mode(&mut self, mode: MatrixMode) {
        self.command(move |gl| {
            gl.settings.transform.matrix_mode = mode;
            Ok(())
        });
    }

    #[inline(always)]
    fn stack(&mut self) -> &mut MatrixStack {
        match self.settings.transform.matrix_mode {
            MatrixMode::Modelview => &mut self.matrices.modelview,
            MatrixMode::Projection => &mut self.matrices.projection,
            MatrixMode::Texture => &mut self.matrices.texture[self.settings.texturing.active_unit],
        }
    }

    #[inline(always)]
    fn replace_matrix(&mut self, change: impl FnOnce(&Mat4) -> Mat4) -> Outcome {
        let is_texture = self.settings.transform.matrix_mode == MatrixMode::Texture;
        let top = &mut self.stack().top;
        if state::assign(top, change(top)) {
            self.resolved.dirty |= if is_texture { Dirty::PIPELINE } else { Dirty::OBJECT };
        }
        Ok(())
    }

    /// Runs `body`, and then restores the current matrix.
    #[inline]
    pub fn with_matrix<T>(&mut self, body: impl FnOnce(&mut Context) -> T) -> T {
        self.push_matrix();
        let result = body(self);
        self.pop_matrix();
        result
    }

    /// Saves the current matrix. [`with_matrix`](Self::with_matrix) cannot forget to restore it.
    #[doc(alias = "glPushMatrix")]
    #[inline]
    pub fn push_matrix(&mut self) {
        self.command(|gl| gl.stack().push().ok_or(Error::new(ErrorCode::StackOverflow, "the matrix stack is full")));
    }

    /// Restores the matrix that was saved last.
    #[doc(alias = "glPopMatrix")]
    #[inline]
    pub fn pop_matrix(&mut self) {
        self.command(|gl| {
            let saved =
                gl.stack().pop().ok_or(Error::new(ErrorCode::StackUnderflow, "no matrix was pushed on this stack"))?;
            gl.replace_matrix(|_| saved)
        });
    }

    /// Replaces the current matrix with the identity.
    #[doc(alias = "glLoadIdentity")]
    #[inline]
    pub fn load_identity(&mut self) {
        self.load_matrix(Mat4::IDENTITY);
    }

    /// Replaces the current matrix.
    #[doc(alias("glLoadMatrix", "glLoadMatrixf", "glLoadTransposeMatrixf"))]
    #[inline]
    pub fn load_matrix(&mut self, matrix: Mat4) {
        self.command(move |gl| gl.replace_matrix(|_| matrix));
    }

    /// Multiplies the current matrix by `matrix` on the right, so that `matrix` acts on vertices first.
    #[doc(alias("glMultMatrix", "glMultMatrixf", "glMultTransposeMatrixf"))]
    #[inline]
    pub fn mult_matrix(&mut self, matrix: Mat4) {
        self.command(move |gl| gl.replace_matrix(|top| *top * matrix));
    }

    /// Moves what is drawn next.
    #[doc(alias("glTranslate", "glTranslatef"))]
    #[inline]
    pub fn translate(&mut self, offset: impl Into<Vec3>) {
        let offset = offset.into();
        self.command(move |gl| gl.replace_matrix(|top| state::translated(top, offset)));
    }

    /// Scales what is drawn next, and so its normals too.
    #[doc(alias("glScale", "glScalef"))]
    #[inline]
    pub fn scale(&mut self, factors: impl Into<Vec3>) {
        let factors = factors.into();
        self.command(move |gl| gl.replace_matrix(|top| state::scaled(top, factors)));
    }

    /// Turns what is drawn next, counter-clockwise as seen from the tip of `axis`.
    #[doc(alias("glRotate", "glRotatef"))]
    #[inline]
    pub fn rotate(&mut self, degrees: f32, axis: impl Into<Vec3>) {
        let axis = axis.into();
        self.command(move |gl| gl.replace_matrix(|top| state::rotated(top, degrees, axis)));
    }

    /// Multiplies by a parallel projection.
    #[doc(alias = "glOrtho")]
    pub fn ortho(&mut self, left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64) {
        self.project([left, right, bottom, top, near, far], state::orthographic);
    }

    /// Multiplies by a perspective projection. The sides are those of the near plane.
    #[doc(alias = "glFrustum")]
    pub fn frustum(&mut self, left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64) {
        if near <= 0.0 || far <= 0.0 {
            return self.refuse(ErrorCode::InvalidValue, "the near and far distances must be positive");
        }
        self.project([left, right, bottom, top, near, far], state::frustum);
    }

    fn project(&mut self, planes: [f64; 6], projection: fn([f32; 6]) -> Mat4) {
        let planes = planes.map(|plane| plane as f32);
        self.command(move |gl| {
            check_value(
                planes.chunks(2).all(|pair| pair[0] != pair[1]),
                "opposite sides of the view volume must differ",
            )?;
            gl.replace_matrix(|top| *top * projection(planes))
        });
    }

    /// Sets the part of the window that the view fills, in pixels from the lower left.
    #[doc(alias = "glViewport")]
    pub fn viewport(&mut self, x: i32, y: i32, width: i32, height: i32) {
        self.command(move |gl| {
            check_value(width >= 0 && height >= 0, "the width and height cannot be negative")?;
            let [widest, highest] = gl.backend.limits.viewport;
            let area = [x, y, width.min(widest), height.min(highest)];
            gl.backend.note_viewport(area);
            gl.store(|settings| &mut settings.viewport.area, area)
        });
    }

    /// Sets the depths, from 0 to 1, that the near and far planes map to.
    #[doc(alias = "glDepthRange")]
    pub fn depth_range(&mut self, near: f64, far: f64) {
        self.set(|settings| &mut settings.viewport.depth_range, [near, far].map(|depth| unit_range(depth as f32)));
    }

    /// Sets a plane from 0 to 5, whose negative side is cut away. It takes the modelview matrix of the moment.
    #[doc(alias = "glClipPlane")]
    pub fn clip_plane(&mut self, plane: u32, equation: [f64; 4]) {
        let equation = Vec4::from(equation.map(|number| number as f32));
        self.command(move |gl| {
            let index = clip_plane_index(plane)?;
            let in_eye_space = state::plane_in_eye_space(equation, &gl.matrices.modelview.top);
            gl.store(|settings| &mut settings.transform.clip_planes[index], in_eye_space)
        });
    }

    /// A clip plane in eye space.
    #[doc(alias = "glGetClipPlane")]
    pub fn get_clip_plane(&mut self, plane: u32) -> Option<[f64; 4]> {
        self.immediately(|gl| Ok(Some(gl.settings.transform.clip_planes[clip_plane_index(plane)?].as_dvec4().into())))
    }
}

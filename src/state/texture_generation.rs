//! Generated texture coordinates (OpenGL 1.5, section 2.11.4).

use glam::{Vec3, Vec4};

use super::gl_enum;

gl_enum! {
    /// One of the four texture coordinates.
    TexCoordAxis {
        S = GL_S,
        T = GL_T,
        R = GL_R,
        Q = GL_Q,
    }
}

gl_enum! {
    /// How a texture coordinate is generated.
    TexGenMode {
        ObjectLinear = GL_OBJECT_LINEAR,
        EyeLinear = GL_EYE_LINEAR,
        /// : for s and t.
        SphereMap = GL_SPHERE_MAP,
        /// : for s, t and r.
        ReflectionMap = GL_REFLECTION_MAP,
        /// : for s, t and r.
        NormalMap = GL_NORMAL_MAP,
    }
}

impl TexGenMode {
    pub(crate) fn reads_normal(self) -> bool {
        !matches!(self, TexGenMode::ObjectLinear | TexGenMode::EyeLinear)
    }

    pub(crate) fn reads_eye_position(self) -> bool {
        !matches!(self, TexGenMode::ObjectLinear | TexGenMode::NormalMap)
    }
}

/// One property of a generated coordinate, with its value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum TexGenParameter {
    /// `GL_TEXTURE_GEN_MODE`
    Mode(TexGenMode),
    /// `GL_OBJECT_PLANE`
    ObjectPlane([f32; 4]),
    /// `GL_EYE_PLANE`. It takes the modelview matrix of the moment.
    EyePlane([f32; 4]),
}

/// How one unit generates s, t, r and q.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TextureGeneration {
    /// `GL_TEXTURE_GEN_MODE`
    pub modes: [TexGenMode; 4],
    /// `GL_OBJECT_PLANE`
    pub object_planes: [Vec4; 4],
    /// `GL_EYE_PLANE`, in eye space
    pub eye_planes: [Vec4; 4],
}

impl Default for TextureGeneration {
    fn default() -> TextureGeneration {
        let planes = [Vec4::X, Vec4::Y, Vec4::ZERO, Vec4::ZERO];
        TextureGeneration { modes: [TexGenMode::EyeLinear; 4], object_planes: planes, eye_planes: planes }
    }
}

impl TextureGeneration {
    pub(crate) fn generate(&self, axis: usize, object: Vec4, eye: Vec4, normal: Vec3) -> f32 {
        let reflected = || {
            let from_eye = eye.truncate().normalize_or_zero();
            from_eye - 2.0 * normal.dot(from_eye) * normal
        };
        match self.modes[axis] {
            TexGenMode::ObjectLinear => self.object_planes[axis].dot(object),
            TexGenMode::EyeLinear => self.eye_planes[axis].dot(eye),
            TexGenMode::SphereMap => 0.5 * (reflected() + Vec3::Z).normalize_or_zero()[axis] + 0.5,
            TexGenMode::ReflectionMap => reflected()[axis],
            TexGenMode::NormalMap => normal[axis],
        }
    }
}

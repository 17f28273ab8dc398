//! The versions and extensions that the library offers.

pub const GL_VERSIONS: [&str; 6] =
    ["GL_VERSION_1_0", "GL_VERSION_1_1", "GL_VERSION_1_2", "GL_VERSION_1_3", "GL_VERSION_1_4", "GL_VERSION_1_5"];

pub const GLX_VERSIONS: [&str; 5] =
    ["GLX_VERSION_1_0", "GLX_VERSION_1_1", "GLX_VERSION_1_2", "GLX_VERSION_1_3", "GLX_VERSION_1_4"];

pub const EGL_VERSIONS: [&str; 6] =
    ["EGL_VERSION_1_0", "EGL_VERSION_1_1", "EGL_VERSION_1_2", "EGL_VERSION_1_3", "EGL_VERSION_1_4", "EGL_VERSION_1_5"];

/// Every version and extension of GL.
pub fn gl() -> Vec<&'static str> {
    GL_VERSIONS.into_iter().chain(include_str!("gl_extensions.txt").lines()).collect()
}

/// The extensions of GLX that a program sees where the driver has them.
pub fn glx_extensions() -> Vec<&'static str> {
    include_str!("glx_extensions.txt").lines().collect()
}

//! Loading the driver, and asking what it can do.

use std::ffi::{CStr, c_void};

use glow::HasContext;

use crate::error::SetupError;

pub(super) type FramebufferParameter = unsafe extern "system" fn(u32, u32, i32);

/// The functions that glow lacks. All but the last are in 3.3 core.
pub(super) struct ExtraFunctions {
    pub logic_op: unsafe extern "system" fn(u32),
    pub provoking_vertex: unsafe extern "system" fn(u32),
    pub tex_buffer: unsafe extern "system" fn(u32, u32, u32),
    pub tex_sub_image_1d: unsafe extern "system" fn(u32, i32, i32, i32, u32, u32, *const c_void),
    pub copy_tex_sub_image_1d: unsafe extern "system" fn(u32, i32, i32, i32, i32, i32),
    /// Set for llvmpipe if it can store a framebuffer object top row first, as it does a window. Otherwise its steep
    /// lines may lose or gain a pixel at an end that lies on a pixel's centre.
    pub flip_parameter: Option<FramebufferParameter>,
}

/// # Safety
/// `loader` must give the functions of the current context, or null.
pub(super) unsafe fn load(
    loader: &mut impl FnMut(&CStr) -> *const c_void,
) -> Result<(glow::Context, ExtraFunctions), SetupError> {
    // SAFETY: each function has the type that the registry gives it, and the caller vouches for the loader.
    unsafe {
        // glow panics when no context is current.
        let get_string: unsafe extern "system" fn(u32) -> *const u8 = function(loader, c"glGetString")?;
        if get_string(glow::VERSION).is_null() {
            return Err(SetupError::new("no OpenGL context is current: make a 3.3 core context current first"));
        }
        let gl = glow::Context::from_loader_function_cstr(&mut *loader);
        let version = gl.version();
        if version.is_embedded || (version.major, version.minor) < (3, 3) {
            let found = gl.get_parameter_string(glow::VERSION);
            return Err(SetupError::new(format!(
                "the context has OpenGL {found}, and fixedgl needs 3.3 core: ask for one, or update the graphics driver"
            )));
        }
        let flips = is_llvmpipe(&gl) && gl.supported_extensions().contains("GL_MESA_framebuffer_flip_y");
        let extra = ExtraFunctions {
            logic_op: function(loader, c"glLogicOp")?,
            provoking_vertex: function(loader, c"glProvokingVertex")?,
            tex_buffer: function(loader, c"glTexBuffer")?,
            tex_sub_image_1d: function(loader, c"glTexSubImage1D")?,
            copy_tex_sub_image_1d: function(loader, c"glCopyTexSubImage1D")?,
            flip_parameter: flips.then(|| function(loader, c"glFramebufferParameteriMESA").ok()).flatten(),
        };
        Ok((gl, extra))
    }
}

/// # Safety
/// `F` must be the type of a pointer to the function `name`.
unsafe fn function<F>(loader: &mut impl FnMut(&CStr) -> *const c_void, name: &CStr) -> Result<F, SetupError> {
    let address = loader(name);
    if address.is_null() {
        let name = name.to_string_lossy();
        return Err(SetupError::new(format!("the driver has no {name}: fixedgl needs a driver with OpenGL 3.3 core")));
    }
    // SAFETY: the caller vouches for the type.
    Ok(unsafe { std::mem::transmute_copy(&address) })
}

/// The driver's limits and names, asked once.
#[derive(Clone, Debug)]
pub(crate) struct Limits {
    /// By `TextureTarget`.
    pub texture_size: [usize; 5],
    pub viewport: [i32; 2],
    pub lod_bias: f32,
    /// 1 where the driver has no anisotropic filtering.
    pub anisotropy: f32,
    pub subpixel_bits: i32,
    pub renderer: String,
}

impl Limits {
    pub(super) fn of(gl: &glow::Context) -> Limits {
        // SAFETY: the context is current, and each query is given room for all its values.
        unsafe {
            let number = |name: u32| gl.get_parameter_i32(name).max(1) as usize;
            let mut viewport = [0; 2];
            gl.get_parameter_i32_slice(glow::MAX_VIEWPORT_DIMS, &mut viewport);
            let anisotropic = gl.supported_extensions().contains("GL_EXT_texture_filter_anisotropic");
            let flat = glow::MAX_TEXTURE_SIZE;
            Limits {
                texture_size: [
                    flat,
                    flat,
                    glow::MAX_RECTANGLE_TEXTURE_SIZE,
                    glow::MAX_3D_TEXTURE_SIZE,
                    glow::MAX_CUBE_MAP_TEXTURE_SIZE,
                ]
                .map(number),
                viewport,
                lod_bias: gl.get_parameter_f32(glow::MAX_TEXTURE_LOD_BIAS),
                anisotropy: if anisotropic { gl.get_parameter_f32(glow::MAX_TEXTURE_MAX_ANISOTROPY) } else { 1.0 },
                subpixel_bits: gl.get_parameter_i32(glow::SUBPIXEL_BITS),
                renderer: gl.get_parameter_string(glow::RENDERER),
            }
        }
    }
}

pub(super) fn is_llvmpipe(gl: &glow::Context) -> bool {
    // SAFETY: the context is current, and the call takes no pointers.
    unsafe { gl.get_parameter_string(glow::RENDERER) }.starts_with("llvmpipe")
}

/// RenderDoc and apitrace each add one of these to the driver's extensions.
pub(super) fn has_debugger(gl: &glow::Context) -> bool {
    ["GL_EXT_debug_tool", "GL_GREMEDY_frame_terminator"].iter().any(|name| gl.supported_extensions().contains(*name))
}

/// llvmpipe allocates and frees megabytes in every frame. glibc would hand them back to the kernel and fault them
/// in again, which can double a frame's time, unless it has once seen a block of about that size freed.
pub(super) fn keep_freed_memory() {
    let mut block = Vec::<u8>::new();
    let _ = block.try_reserve_exact(16 << 20);
    drop(std::hint::black_box(block));
}

/// Names an object for debuggers such as RenderDoc, where the driver has `KHR_debug`. It must have been bound.
pub(super) fn label(gl: &glow::Context, kind: u32, name: std::num::NonZeroU32, text: impl FnOnce() -> String) {
    if gl.supports_debug() {
        // SAFETY: the context is current, and glow passes the text with its length.
        unsafe { gl.object_label(kind, name.get(), Some(format!("fixedgl {}", text()))) };
    }
}

/// Whether the driver has run out of memory since it was last asked.
pub(super) fn check_memory(gl: &glow::Context) -> crate::error::Outcome {
    // SAFETY: the context is current, and the call takes no pointers.
    match unsafe { gl.get_error() } {
        glow::OUT_OF_MEMORY => Err(crate::Error::OUT_OF_MEMORY),
        _ => Ok(()),
    }
}

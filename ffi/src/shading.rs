//! `fixedgl.h`: shading beyond OpenGL 1.5.

use fixedgl::abi::codes::{GL_FRAGMENT_SHADER, GL_VERTEX_SHADER};
use fixedgl::{Reflection, ReflectionParameter};

use crate::current::with_context;
use crate::gl::{Input, Output, Refusal};

/// The values of `FIXEDGL_BLINN_PHONG` and those that follow it, from 1.
const MODELS: [Reflection; 5] =
    [Reflection::BlinnPhong, Reflection::Phong, Reflection::CookTorrance, Reflection::Ward, Reflection::Lunar];

const ROUGHNESS: u32 = 0x101;
const REFRACTIVE_INDEX: u32 = 0x102;
const ANISOTROPIC_ROUGHNESS: u32 = 0x103;
const BRUSH_DIRECTION: u32 = 0x104;

#[unsafe(no_mangle)]
pub extern "C" fn fixedgl_reflection_model(model: u32) {
    with_context(|gl| match MODELS.get((model as usize).wrapping_sub(1)) {
        Some(&model) => gl.reflection_model(model),
        None => Refusal::enumerant("model is none of those in fixedgl.h").refuse(gl),
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fixedgl_reflection_parameter(name: u32, values: *const f32) {
    // SAFETY: the header demands null, or as many values as the parameter has.
    let values = unsafe { Input::new(values) };
    with_context(|gl| {
        let parameter = match name {
            ROUGHNESS => ReflectionParameter::Roughness(values.at(0).ok()),
            REFRACTIVE_INDEX => ReflectionParameter::RefractiveIndex(values.at(0).ok()),
            ANISOTROPIC_ROUGHNESS => ReflectionParameter::AnisotropicRoughness(values.array().ok()),
            BRUSH_DIRECTION => ReflectionParameter::BrushDirection(values.array().ok()),
            _ => return Refusal::enumerant("name is none of the parameters in fixedgl.h").refuse(gl),
        };
        gl.reflection_parameter(parameter);
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fixedgl_shader_source(stage: u32, buffer: *mut u8, size: usize) -> usize {
    // SAFETY: the header demands room for `size` bytes.
    let buffer = unsafe { Output::new(buffer) };
    with_context(|gl| {
        let text = match stage {
            GL_VERTEX_SHADER => Ok(gl.shader_source().vertex),
            GL_FRAGMENT_SHADER => Ok(gl.shader_source().fragment),
            _ => Err(Refusal::enumerant("stage is FIXEDGL_VERTEX_SHADER or FIXEDGL_FRAGMENT_SHADER")),
        };
        let copy = |text: String| {
            buffer.write(text.bytes().take(size.saturating_sub(1)).chain([0]).take(size)).map(|()| text.len())
        };
        text.and_then(copy).map_err(|refusal| refusal.refuse_now(gl)).unwrap_or(0)
    })
}

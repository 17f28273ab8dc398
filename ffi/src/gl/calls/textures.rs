//! Texture objects, and the environment and coordinate generation of the units.

use fixedgl::abi::codes::*;
use fixedgl::{Context, TexCoordAxis, TexEnvParameter, TexGenParameter, TexParameter};

use crate::gl::convert::{Scalar, UNKNOWN_PARAMETER, UNKNOWN_TARGET, Values, convert, count};
use crate::gl::memory::collect;
use crate::gl::{Input, Outcome, Output, Refusal};

pub fn gen_textures(gl: &mut Context, n: i32, names: Output<u32>) -> Outcome {
    super::generate(gl, n, names, Context::gen_textures)
}

pub fn delete_textures(gl: &mut Context, n: i32, names: Input<u32>) -> Outcome {
    super::delete(gl, n, names, Context::delete_textures)
}

pub fn prioritize_textures(gl: &mut Context, n: i32, names: Input<u32>, priorities: Input<f32>) -> Outcome {
    Ok(gl.prioritize_textures(collect(names.values(count(n)?)?.zip(priorities.values(count(n)?)?))?))
}

/// Every texture is resident, and GL then leaves the array of answers alone.
pub fn are_textures_resident(gl: &mut Context, n: i32, names: Input<u32>, _: Output<u8>) -> Outcome<u8> {
    Ok(gl.are_textures_resident(names.values(count(n)?)?).into())
}

pub fn active_texture(gl: &mut Context, texture: u32) -> Outcome {
    Ok(gl.active_texture(texture.wrapping_sub(GL_TEXTURE0)))
}

pub fn tex_parameter(gl: &mut Context, target: u32, pname: u32, values: impl Values) -> Outcome {
    let parameter = match pname {
        GL_TEXTURE_MIN_FILTER => TexParameter::MinFilter(values.choice()?),
        GL_TEXTURE_MAG_FILTER => TexParameter::MagFilter(values.choice()?),
        GL_TEXTURE_WRAP_S => TexParameter::WrapS(values.choice()?),
        GL_TEXTURE_WRAP_T => TexParameter::WrapT(values.choice()?),
        GL_TEXTURE_WRAP_R => TexParameter::WrapR(values.choice()?),
        GL_TEXTURE_BORDER_COLOR => TexParameter::BorderColor(values.color()?),
        GL_TEXTURE_PRIORITY => TexParameter::Priority(values.number()?),
        GL_TEXTURE_MIN_LOD => TexParameter::MinLod(values.number()?),
        GL_TEXTURE_MAX_LOD => TexParameter::MaxLod(values.number()?),
        GL_TEXTURE_BASE_LEVEL => TexParameter::BaseLevel(values.integer()?),
        GL_TEXTURE_MAX_LEVEL => TexParameter::MaxLevel(values.integer()?),
        GL_TEXTURE_LOD_BIAS => TexParameter::LodBias(values.number()?),
        GL_DEPTH_TEXTURE_MODE => TexParameter::DepthMode(values.choice()?),
        GL_TEXTURE_COMPARE_MODE => TexParameter::Compare(values.either(GL_NONE, GL_COMPARE_R_TO_TEXTURE)?),
        GL_TEXTURE_COMPARE_FUNC => TexParameter::CompareFunc(values.choice()?),
        GL_GENERATE_MIPMAP => TexParameter::GenerateMipmap(values.flag()?),
        GL_TEXTURE_MAX_ANISOTROPY_EXT => TexParameter::MaxAnisotropy(values.number()?),
        _ => return Err(UNKNOWN_PARAMETER),
    };
    Ok(gl.tex_parameter(convert!(target), parameter))
}

pub fn get_tex_parameter(gl: &mut Context, target: u32, pname: u32, out: Output<impl Scalar>) -> Outcome {
    let Some(texture) = gl.get_tex_parameters(convert!(target)) else { return Ok(()) };
    match pname {
        GL_TEXTURE_MIN_FILTER => out.number(texture.min_filter.to_gl()),
        GL_TEXTURE_MAG_FILTER => out.number(texture.mag_filter.to_gl()),
        GL_TEXTURE_WRAP_S => out.number(texture.wrap[0].to_gl()),
        GL_TEXTURE_WRAP_T => out.number(texture.wrap[1].to_gl()),
        GL_TEXTURE_WRAP_R => out.number(texture.wrap[2].to_gl()),
        GL_TEXTURE_BORDER_COLOR => out.fractions(texture.border_color.to_array()),
        GL_TEXTURE_PRIORITY => out.fractions([texture.priority]),
        GL_TEXTURE_RESIDENT => out.number(true),
        GL_TEXTURE_MIN_LOD => out.number(texture.min_lod),
        GL_TEXTURE_MAX_LOD => out.number(texture.max_lod),
        GL_TEXTURE_BASE_LEVEL => out.number(texture.base_level),
        GL_TEXTURE_MAX_LEVEL => out.number(texture.max_level),
        GL_TEXTURE_LOD_BIAS => out.number(texture.lod_bias),
        GL_DEPTH_TEXTURE_MODE => out.number(texture.depth_mode.to_gl()),
        GL_TEXTURE_COMPARE_MODE => out.number(if texture.compare { GL_COMPARE_R_TO_TEXTURE } else { GL_NONE }),
        GL_TEXTURE_COMPARE_FUNC => out.number(texture.compare_func.to_gl()),
        GL_GENERATE_MIPMAP => out.number(texture.generate_mipmap),
        GL_TEXTURE_MAX_ANISOTROPY_EXT => out.number(texture.max_anisotropy),
        _ => Err(UNKNOWN_PARAMETER),
    }
}

/// Each parameter of an environment belongs to one of three targets.
fn check_environment_target(target: u32, pname: u32) -> Outcome {
    let own = match pname {
        GL_TEXTURE_LOD_BIAS => GL_TEXTURE_FILTER_CONTROL,
        GL_COORD_REPLACE => GL_POINT_SPRITE,
        _ => GL_TEXTURE_ENV,
    };
    if target == own { Ok(()) } else { Err(UNKNOWN_TARGET) }
}

/// Which of a combiner's three arguments a parameter is about: each kind's enumerants start at a multiple of 8.
fn argument(pname: u32) -> usize {
    pname as usize % 8
}

pub fn tex_env(gl: &mut Context, target: u32, pname: u32, values: impl Values) -> Outcome {
    check_environment_target(target, pname)?;
    Ok(gl.tex_env(match pname {
        GL_TEXTURE_ENV_MODE => TexEnvParameter::Mode(match values.integer()?.cast_unsigned() {
            // GL_EXT_texture had its own number for this mode, and old programs still use it.
            GL_REPLACE_EXT => fixedgl::TexEnvMode::Replace,
            param => convert!(param),
        }),
        GL_TEXTURE_ENV_COLOR => TexEnvParameter::Color(values.color()?),
        GL_COMBINE_RGB => TexEnvParameter::CombineRgb(values.choice()?),
        GL_COMBINE_ALPHA => TexEnvParameter::CombineAlpha(values.choice()?),
        GL_SRC0_RGB..=GL_SRC2_RGB => TexEnvParameter::SourceRgb(argument(pname), values.choice()?),
        GL_SRC0_ALPHA..=GL_SRC2_ALPHA => TexEnvParameter::SourceAlpha(argument(pname), values.choice()?),
        GL_OPERAND0_RGB..=GL_OPERAND2_RGB => TexEnvParameter::OperandRgb(argument(pname), values.choice()?),
        GL_OPERAND0_ALPHA..=GL_OPERAND2_ALPHA => TexEnvParameter::OperandAlpha(argument(pname), values.choice()?),
        GL_RGB_SCALE => TexEnvParameter::RgbScale(values.number()?),
        GL_ALPHA_SCALE => TexEnvParameter::AlphaScale(values.number()?),
        GL_TEXTURE_LOD_BIAS => TexEnvParameter::LodBias(values.number()?),
        GL_COORD_REPLACE => TexEnvParameter::CoordReplace(match values.integer()? {
            flag @ (0 | 1) => flag == 1,
            _ => return Err(Refusal::value("the value is GL_TRUE or GL_FALSE")),
        }),
        _ => return Err(UNKNOWN_PARAMETER),
    }))
}

pub fn get_tex_env(gl: &mut Context, target: u32, pname: u32, out: Output<impl Scalar>) -> Outcome {
    check_environment_target(target, pname)?;
    let Some(unit) = gl.get_tex_env() else { return Ok(()) };
    match pname {
        GL_TEXTURE_ENV_MODE => out.number(unit.mode.to_gl()),
        GL_TEXTURE_ENV_COLOR => out.fractions(unit.color.to_array()),
        GL_COMBINE_RGB => out.number(unit.rgb.function.to_gl()),
        GL_COMBINE_ALPHA => out.number(unit.alpha.function.to_gl()),
        GL_SRC0_RGB..=GL_SRC2_RGB => out.number(unit.rgb.sources[argument(pname)].to_gl()),
        GL_SRC0_ALPHA..=GL_SRC2_ALPHA => out.number(unit.alpha.sources[argument(pname)].to_gl()),
        GL_OPERAND0_RGB..=GL_OPERAND2_RGB => out.number(unit.rgb.operands[argument(pname)].to_gl()),
        GL_OPERAND0_ALPHA..=GL_OPERAND2_ALPHA => out.number(unit.alpha.operands[argument(pname)].to_gl()),
        GL_RGB_SCALE => out.number(unit.rgb.scale),
        GL_ALPHA_SCALE => out.number(unit.alpha.scale),
        GL_TEXTURE_LOD_BIAS => out.number(unit.lod_bias),
        GL_COORD_REPLACE => out.numbers(gl.get_coord_replace()),
        _ => Err(UNKNOWN_PARAMETER),
    }
}

pub fn tex_gen(gl: &mut Context, coord: u32, pname: u32, values: impl Values) -> Outcome {
    let parameter = match pname {
        GL_TEXTURE_GEN_MODE => TexGenParameter::Mode(values.choice()?),
        GL_OBJECT_PLANE => TexGenParameter::ObjectPlane(values.numbers()?),
        GL_EYE_PLANE => TexGenParameter::EyePlane(values.numbers()?),
        _ => return Err(UNKNOWN_PARAMETER),
    };
    Ok(gl.tex_gen(convert!(coord), parameter))
}

pub fn get_tex_gen(gl: &mut Context, coord: u32, pname: u32, out: Output<impl Scalar>) -> Outcome {
    let axis: TexCoordAxis = convert!(coord);
    let Some(unit) = gl.get_tex_gen() else { return Ok(()) };
    match pname {
        GL_TEXTURE_GEN_MODE => out.number(unit.modes[axis as usize].to_gl()),
        GL_OBJECT_PLANE => out.numbers(unit.object_planes[axis as usize].to_array()),
        GL_EYE_PLANE => out.numbers(unit.eye_planes[axis as usize].to_array()),
        _ => Err(UNKNOWN_PARAMETER),
    }
}

//! Lights, materials and fog.

use fixedgl::abi::codes::*;
use fixedgl::{Context, FogParameter, LightModelParameter, LightParameter, MaterialParameter};

use crate::gl::convert::{Scalar, UNKNOWN_PARAMETER, Values, convert};
use crate::gl::{Outcome, Output};

pub fn light(gl: &mut Context, light: u32, pname: u32, values: impl Values) -> Outcome {
    let parameter = match pname {
        GL_AMBIENT => LightParameter::Ambient(values.color()?),
        GL_DIFFUSE => LightParameter::Diffuse(values.color()?),
        GL_SPECULAR => LightParameter::Specular(values.color()?),
        GL_POSITION => LightParameter::Position(values.numbers()?),
        GL_SPOT_DIRECTION => LightParameter::SpotDirection(values.numbers()?),
        GL_SPOT_EXPONENT => LightParameter::SpotExponent(values.number()?),
        GL_SPOT_CUTOFF => LightParameter::SpotCutoff(values.number()?),
        GL_CONSTANT_ATTENUATION => LightParameter::ConstantAttenuation(values.number()?),
        GL_LINEAR_ATTENUATION => LightParameter::LinearAttenuation(values.number()?),
        GL_QUADRATIC_ATTENUATION => LightParameter::QuadraticAttenuation(values.number()?),
        _ => return Err(UNKNOWN_PARAMETER),
    };
    Ok(gl.light(light.wrapping_sub(GL_LIGHT0), parameter))
}

pub fn get_light(gl: &mut Context, light: u32, pname: u32, out: Output<impl Scalar>) -> Outcome {
    let Some(light) = gl.get_light(light.wrapping_sub(GL_LIGHT0)) else { return Ok(()) };
    match pname {
        GL_AMBIENT => out.fractions(light.ambient.to_array()),
        GL_DIFFUSE => out.fractions(light.diffuse.to_array()),
        GL_SPECULAR => out.fractions(light.specular.to_array()),
        GL_POSITION => out.numbers(light.position.to_array()),
        GL_SPOT_DIRECTION => out.numbers(light.spot_direction.to_array()),
        GL_SPOT_EXPONENT => out.number(light.spot_exponent),
        GL_SPOT_CUTOFF => out.number(light.spot_cutoff),
        GL_CONSTANT_ATTENUATION => out.number(light.attenuation.x),
        GL_LINEAR_ATTENUATION => out.number(light.attenuation.y),
        GL_QUADRATIC_ATTENUATION => out.number(light.attenuation.z),
        _ => Err(UNKNOWN_PARAMETER),
    }
}

#[inline(always)]
pub fn material(gl: &mut Context, face: u32, pname: u32, values: impl Values) -> Outcome {
    let face = convert!(face);
    let parameter = match pname {
        GL_AMBIENT => MaterialParameter::Ambient(values.color()?),
        GL_DIFFUSE => MaterialParameter::Diffuse(values.color()?),
        GL_AMBIENT_AND_DIFFUSE => MaterialParameter::AmbientAndDiffuse(values.color()?),
        GL_SPECULAR => MaterialParameter::Specular(values.color()?),
        GL_EMISSION => MaterialParameter::Emission(values.color()?),
        GL_SHININESS => MaterialParameter::Shininess(values.number()?),
        GL_COLOR_INDEXES => MaterialParameter::ColorIndexes(values.numbers()?),
        _ => return Err(UNKNOWN_PARAMETER),
    };
    Ok(gl.material(face, parameter))
}

pub fn get_material(gl: &mut Context, face: u32, pname: u32, out: Output<impl Scalar>) -> Outcome {
    let Some(material) = gl.get_material(convert!(face)) else { return Ok(()) };
    match pname {
        GL_AMBIENT => out.fractions(material.ambient.to_array()),
        GL_DIFFUSE => out.fractions(material.diffuse.to_array()),
        GL_SPECULAR => out.fractions(material.specular.to_array()),
        GL_EMISSION => out.fractions(material.emission.to_array()),
        GL_SHININESS => out.number(material.shininess),
        GL_COLOR_INDEXES => out.numbers(material.color_indexes),
        _ => Err(UNKNOWN_PARAMETER),
    }
}

pub fn light_model(gl: &mut Context, pname: u32, values: impl Values) -> Outcome {
    Ok(gl.light_model(match pname {
        GL_LIGHT_MODEL_AMBIENT => LightModelParameter::Ambient(values.color()?),
        GL_LIGHT_MODEL_LOCAL_VIEWER => LightModelParameter::LocalViewer(values.flag()?),
        GL_LIGHT_MODEL_TWO_SIDE => LightModelParameter::TwoSide(values.flag()?),
        GL_LIGHT_MODEL_COLOR_CONTROL => {
            LightModelParameter::SeparateSpecular(values.either(GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR)?)
        }
        _ => return Err(UNKNOWN_PARAMETER),
    }))
}

pub fn fog(gl: &mut Context, pname: u32, values: impl Values) -> Outcome {
    Ok(gl.fog(match pname {
        GL_FOG_MODE => FogParameter::Mode(values.choice()?),
        GL_FOG_DENSITY => FogParameter::Density(values.number()?),
        GL_FOG_START => FogParameter::Start(values.number()?),
        GL_FOG_END => FogParameter::End(values.number()?),
        GL_FOG_COLOR => FogParameter::Color(values.color()?),
        GL_FOG_INDEX => FogParameter::Index(values.number()?),
        GL_FOG_COORD_SRC => FogParameter::Source(values.choice()?),
        _ => return Err(UNKNOWN_PARAMETER),
    }))
}

//! The state of each texture unit: its environment and its generated coordinates.

use super::Context;
use crate::error::{Error, Outcome, check_enum, check_value};
use crate::state::*;

pub(super) fn unit_index(unit: u32) -> Outcome<usize> {
    check_enum((unit as usize) < MAX_TEXTURE_UNITS, "there are 8 texture units").map(|()| unit as usize)
}

impl Context {
    /// Chooses the unit, from 0 to 7, that the texture calls and the texture matrix refer to.
    #[doc(alias = "glActiveTexture")]
    #[inline]
    pub fn active_texture(&mut self, unit: u32) {
        self.command(move |gl| {
            gl.settings.texturing.active_unit = unit_index(unit)?;
            Ok(())
        });
    }

    /// Sets one property of how the active unit's texture colours fragments.
    #[doc(alias("glTexEnv", "glTexEnvi", "glTexEnvf", "glTexEnvfv"))]
    pub fn tex_env(&mut self, parameter: TexEnvParameter) {
        self.command(move |gl| {
            let unit = gl.settings.texturing.active_unit;
            if let TexEnvParameter::CoordReplace(on) = parameter {
                return gl.store(|settings| &mut settings.points.coord_replace[unit], on);
            }
            let environment = with_parameter(gl.settings.texturing.environments[unit], parameter)?;
            gl.store(|settings| &mut settings.texturing.environments[unit], environment)
        });
    }

    /// The active unit's environment.
    #[doc(alias("glGetTexEnv", "glGetTexEnvfv"))]
    pub fn get_tex_env(&mut self) -> Option<TextureEnvironment> {
        self.immediately(|gl| Ok(Some(gl.settings.texturing.environments[gl.settings.texturing.active_unit])))
    }

    /// The active unit's `GL_COORD_REPLACE`, which belongs to the state of points.
    pub fn get_coord_replace(&mut self) -> Option<bool> {
        self.immediately(|gl| Ok(Some(gl.settings.points.coord_replace[gl.settings.texturing.active_unit])))
    }

    /// Sets one property of how the active unit generates a coordinate.
    #[doc(alias("glTexGen", "glTexGeni", "glTexGenfv"))]
    pub fn tex_gen(&mut self, axis: TexCoordAxis, parameter: TexGenParameter) {
        self.command(move |gl| {
            let (unit, index) = (gl.settings.texturing.active_unit, axis as usize);
            let mut generation = gl.settings.texturing.generation[unit];
            match parameter {
                TexGenParameter::Mode(mode) => {
                    let axes = if mode == TexGenMode::SphereMap { 2 } else { 4 - usize::from(mode.reads_normal()) };
                    check_enum(index < axes, "this mode does not generate that coordinate")?;
                    generation.modes[index] = mode;
                }
                TexGenParameter::ObjectPlane(plane) => generation.object_planes[index] = plane.into(),
                TexGenParameter::EyePlane(plane) => {
                    generation.eye_planes[index] = plane_in_eye_space(plane.into(), &gl.matrices.modelview.top);
                }
            }
            gl.store(|settings| &mut settings.texturing.generation[unit], generation)
        });
    }

    /// How the active unit generates coordinates.
    #[doc(alias("glGetTexGen", "glGetTexGenfv"))]
    pub fn get_tex_gen(&mut self) -> Option<TextureGeneration> {
        self.immediately(|gl| Ok(Some(gl.settings.texturing.generation[gl.settings.texturing.active_unit])))
    }
}

fn with_parameter(mut environment: TextureEnvironment, parameter: TexEnvParameter) -> Outcome<TextureEnvironment> {
    fn argument<T>(arguments: &mut [T; 3], index: usize) -> Outcome<&mut T> {
        arguments.get_mut(index).ok_or(Error::enumerant("a combiner has 3 arguments"))
    }
    let existing = |source: CombineSource| check_enum(source.exists(), "there are 8 texture units").map(|()| source);
    let scale =
        |scale: f32| check_value(matches!(scale, 1.0 | 2.0 | 4.0), "the scale is 1, 2 or 4").map(|()| scale as u8);
    match parameter {
        TexEnvParameter::Mode(mode) => environment.mode = mode,
        TexEnvParameter::Color(color) => environment.color = saturate(color.into()),
        TexEnvParameter::CombineRgb(function) => environment.rgb.function = function,
        TexEnvParameter::CombineAlpha(function) => {
            check_enum(!function.is_dot3(), "a dot product combines only colours")?;
            environment.alpha.function = function;
        }
        TexEnvParameter::SourceRgb(index, source) => {
            *argument(&mut environment.rgb.sources, index)? = existing(source)?
        }
        TexEnvParameter::SourceAlpha(index, source) => {
            *argument(&mut environment.alpha.sources, index)? = existing(source)?
        }
        TexEnvParameter::OperandRgb(index, operand) => *argument(&mut environment.rgb.operands, index)? = operand,
        TexEnvParameter::OperandAlpha(index, operand) => {
            check_enum(operand.is_alpha(), "the alpha combiner takes only alpha")?;
            *argument(&mut environment.alpha.operands, index)? = operand;
        }
        TexEnvParameter::RgbScale(factor) => environment.rgb.scale = scale(factor)?,
        TexEnvParameter::AlphaScale(factor) => environment.alpha.scale = scale(factor)?,
        TexEnvParameter::LodBias(bias) => environment.lod_bias = bias,
        TexEnvParameter::CoordReplace(_) => {}
    }
    Ok(environment)
}

//! Lights, materials and shading.

use glam::Vec4;

use super::Context;
use super::lists::Op;
use super::pipeline::{Dirty, Route};
use super::watch::Event;
use crate::error::{Error, Outcome, check_enum, check_value};
use crate::state::reflection::{Reflection, ReflectionParameter};
use crate::state::*;

fn light_index(light: u32) -> Outcome<usize> {
    check_enum((light as usize) < MAX_LIGHTS, "there are 8 lights").map(|()| light as usize)
}

impl Context {
    /// Sets one property of a light from 0 to 7. Only light 0 is white at first; the others are black.
    #[doc(alias("glLight", "glLightf", "glLightfv"))]
    pub fn light(&mut self, light: u32, parameter: LightParameter) {
        self.command(move |gl| {
            let index = light_index(light)?;
            let (mut light, modelview) = (gl.settings.lighting.lights[index], &gl.matrices.modelview.top);
            let attenuation =
                |factor: f32| check_value(factor >= 0.0, "attenuation cannot be negative").map(|()| factor);
            match parameter {
                LightParameter::Ambient(color) => light.ambient = color.into(),
                LightParameter::Diffuse(color) => light.diffuse = color.into(),
                LightParameter::Specular(color) => light.specular = color.into(),
                LightParameter::Position(position) => light.position = *modelview * Vec4::from(position),
                LightParameter::SpotDirection(axis) => {
                    light.spot_direction = glam::Mat3::from_mat4(*modelview) * glam::Vec3::from(axis)
                }
                LightParameter::SpotExponent(exponent) => {
                    check_value((0.0..=128.0).contains(&exponent), "the spot exponent is from 0 to 128")?;
                    light.spot_exponent = exponent;
                }
                LightParameter::SpotCutoff(degrees) => {
                    check_value(
                        (0.0..=90.0).contains(&degrees) || degrees == 180.0,
                        "the spot cutoff is from 0 to 90, or 180",
                    )?;
                    light.spot_cutoff = degrees;
                }
                LightParameter::ConstantAttenuation(factor) => light.attenuation.x = attenuation(factor)?,
                LightParameter::LinearAttenuation(factor) => light.attenuation.y = attenuation(factor)?,
                LightParameter::QuadraticAttenuation(factor) => light.attenuation.z = attenuation(factor)?,
            }
            gl.store(|settings| &mut settings.lighting.lights[index], light)
        });
    }

    /// The state of a light.
    #[doc(alias("glGetLight", "glGetLightfv"))]
    pub fn get_light(&mut self, light: u32) -> Option<Light> {
        self.immediately(|gl| Ok(Some(gl.settings.lighting.lights[light_index(light)?])))
    }

    /// Sets one property of the material. It may come between vertices.
    #[doc(alias("glMaterial", "glMaterialf", "glMaterialfv"))]
    #[inline(always)]
    pub fn material(&mut self, face: Face, parameter: MaterialParameter) {
        if self.is_recording() {
            return self.record(Op::Material(face, parameter));
        }
        if matches!(parameter, MaterialParameter::Shininess(exponent) if !(0.0..=128.0).contains(&exponent)) {
            return self.raise(Error::value("the shininess is from 0 to 128"));
        }
        let ([front, back], [is_front, is_back]) = (&mut self.settings.lighting.materials, face.sides());
        if (is_front && front.set(parameter)) | (is_back && back.set(parameter)) {
            self.material_changed();
        }
        self.watch(Event::Material(face, parameter));
    }

    #[inline]
    fn material_changed(&mut self) {
        if self.is_inside() {
            self.material_changed_between_vertices();
        } else {
            self.resolved.dirty |= Dirty::OBJECT;
        }
    }

    #[inline(never)]
    fn material_changed_between_vertices(&mut self) {
        // The other routes read the material as each vertex comes, or not at all.
        if self.resolved.route != Route::Software && self.resolved.pipeline.family.layout.materials > 0 {
            self.tag_new_materials();
        }
    }

    /// The front or the back material.
    #[doc(alias("glGetMaterial", "glGetMaterialfv"))]
    pub fn get_material(&mut self, face: Face) -> Option<Material> {
        self.immediately(|gl| {
            check_enum(face != Face::FrontAndBack, "a query is of the front or of the back")?;
            Ok(Some(gl.settings.materials(gl.current(Attribute::COLOR))[usize::from(face == Face::Back)]))
        })
    }

    /// Chooses what follows the current colour while `GL_COLOR_MATERIAL` is on.
    #[doc(alias = "glColorMaterial")]
    pub fn color_material(&mut self, face: Face, tracked: TrackedColor) {
        self.command(move |gl| {
            gl.keep_tracked_colors();
            gl.store(|settings| &mut settings.lighting.tracked_face, face)?;
            gl.store(|settings| &mut settings.lighting.tracked_color, tracked)
        });
    }

    /// Stores the current colour in what tracks it. This must come before anything that may end the tracking.
    pub(super) fn keep_tracked_colors(&mut self) {
        let materials = self.settings.materials(self.current(Attribute::COLOR));
        if assign(&mut self.settings.lighting.materials, materials) {
            self.resolved.dirty |= Dirty::OBJECT;
        }
    }

    /// Sets one property of the light model.
    #[doc(alias("glLightModel", "glLightModeli", "glLightModelfv"))]
    pub fn light_model(&mut self, parameter: LightModelParameter) {
        match parameter {
            LightModelParameter::Ambient(color) => self.set(|settings| &mut settings.lighting.ambient, color.into()),
            LightModelParameter::LocalViewer(on) => self.set(|settings| &mut settings.lighting.local_viewer, on),
            LightModelParameter::TwoSide(on) => self.set(|settings| &mut settings.lighting.two_side, on),
            LightModelParameter::SeparateSpecular(on) => {
                self.set(|settings| &mut settings.lighting.separate_specular, on)
            }
        }
    }

    /// Chooses flat, Gouraud or Phong shading.
    #[doc(alias = "glShadeModel")]
    #[inline]
    pub fn shade_model(&mut self, model: ShadeModel) {
        self.set(|settings| &mut settings.lighting.shade_model, model);
    }

    /// Chooses how surfaces reflect light, per vertex or per pixel. OpenGL's own is the default.
    pub fn reflection_model(&mut self, model: Reflection) {
        self.set(|settings| &mut settings.lighting.reflection, model);
    }

    /// Sets one parameter of the reflection models, which otherwise follows from the material.
    pub fn reflection_parameter(&mut self, parameter: ReflectionParameter) {
        self.command(move |gl| {
            let mut reflection = gl.settings.lighting.reflection_settings;
            reflection.set(parameter).map_err(Error::value)?;
            gl.store(|settings| &mut settings.lighting.reflection_settings, reflection)
        });
    }
}

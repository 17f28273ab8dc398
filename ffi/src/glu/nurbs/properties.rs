//! The properties of a NURBS renderer.

use fixedgl::glu::abi::PIXEL_VIEW;
use fixedgl::glu::{Nurbs, NurbsDisplay, Sampling, View};

use crate::glu::{INVALID_ENUM, INVALID_VALUE, enumerant, find, name_of};

const MODE: u32 = 100_160;
const TESSELLATOR: u32 = 100_161;
const RENDERER: u32 = 100_162;
const AUTO_LOAD_MATRIX: u32 = 100_200;
const CULLING: u32 = 100_201;
const PARAMETRIC_TOLERANCE: u32 = 100_202;
const SAMPLING_TOLERANCE: u32 = 100_203;
const DISPLAY_MODE: u32 = 100_204;
const SAMPLING_METHOD: u32 = 100_205;
const U_STEP: u32 = 100_206;
const V_STEP: u32 = 100_207;
const OBJECT_PARAMETRIC_ERROR: u32 = 100_208;
const OBJECT_PATH_LENGTH: u32 = 100_209;
const PATH_LENGTH: u32 = 100_215;
const PARAMETRIC_ERROR: u32 = 100_216;
const DOMAIN_DISTANCE: u32 = 100_217;
const DISPLAYS: [(u32, NurbsDisplay); 3] =
    [(100_012, NurbsDisplay::Fill), (100_240, NurbsDisplay::OutlinePolygon), (100_241, NurbsDisplay::OutlinePatch)];

#[derive(Clone, Copy)]
pub struct Properties {
    /// Whether the vertices go to the callbacks instead of GL.
    pub to_callbacks: bool,
    pub auto_load: bool,
    /// What `gluLoadSamplingMatrices` was given.
    pub view: View,
    culling: bool,
    display: NurbsDisplay,
    method: u32,
    sampling_tolerance: f32,
    parametric_tolerance: f32,
    steps: [f32; 2],
}

impl Default for Properties {
    fn default() -> Self {
        Self {
            to_callbacks: false,
            auto_load: true,
            view: PIXEL_VIEW,
            culling: false,
            display: NurbsDisplay::Fill,
            method: PATH_LENGTH,
            sampling_tolerance: 50.0,
            parametric_tolerance: 0.5,
            steps: [100.0; 2],
        }
    }
}

impl Properties {
    pub fn set(&mut self, name: u32, value: f32) -> Result<(), u32> {
        match (name, enumerant(value.into())) {
            (MODE, mode @ (TESSELLATOR | RENDERER)) => self.to_callbacks = mode == TESSELLATOR,
            (AUTO_LOAD_MATRIX, _) => self.auto_load = value != 0.0,
            (CULLING, _) => self.culling = value != 0.0,
            (DISPLAY_MODE, display) => self.display = find(&DISPLAYS, display).ok_or(INVALID_VALUE)?,
            (SAMPLING_METHOD, method) => self.method = self.sampling(method).map(|_| method).ok_or(INVALID_VALUE)?,
            (SAMPLING_TOLERANCE, _) if value > 0.0 => self.sampling_tolerance = value,
            (PARAMETRIC_TOLERANCE, _) if value > 0.0 => self.parametric_tolerance = value,
            (SAMPLING_TOLERANCE | PARAMETRIC_TOLERANCE, _) => return Err(INVALID_VALUE),
            (U_STEP | V_STEP, _) => self.steps[usize::from(name == V_STEP)] = value.max(0.0),
            _ => return Err(INVALID_ENUM),
        }
        Ok(())
    }

    pub fn get(&self, name: u32) -> Result<f32, u32> {
        Ok(match name {
            MODE => (if self.to_callbacks { TESSELLATOR } else { RENDERER }) as f32,
            AUTO_LOAD_MATRIX => self.auto_load.into(),
            CULLING => self.culling.into(),
            DISPLAY_MODE => name_of(&DISPLAYS, self.display) as f32,
            SAMPLING_METHOD => self.method as f32,
            SAMPLING_TOLERANCE => self.sampling_tolerance,
            PARAMETRIC_TOLERANCE => self.parametric_tolerance,
            U_STEP | V_STEP => self.steps[usize::from(name == V_STEP)],
            _ => return Err(INVALID_ENUM),
        })
    }

    fn sampling(&self, method: u32) -> Option<Sampling> {
        Some(match method {
            PATH_LENGTH => Sampling::PathLength(self.sampling_tolerance),
            PARAMETRIC_ERROR => Sampling::ParametricError(self.parametric_tolerance),
            OBJECT_PATH_LENGTH => Sampling::ObjectPathLength(self.sampling_tolerance),
            OBJECT_PARAMETRIC_ERROR => Sampling::ObjectParametricError(self.parametric_tolerance),
            DOMAIN_DISTANCE => Sampling::DomainDistance(self.steps),
            _ => return None,
        })
    }

    /// The same settings in the Rust interface, for a view.
    pub fn nurbs(&self, view: View) -> Nurbs {
        let mut nurbs = Nurbs::default();
        nurbs.sampling = self.sampling(self.method).unwrap_or_default();
        nurbs.display = self.display;
        nurbs.culling = self.culling;
        nurbs.view = Some(view);
        nurbs
    }
}

//! Fog, the per-fragment tests, blending and write masks.

use super::Context;
use crate::error::{check_enum, check_value};
use crate::state::*;

impl Context {
    /// Sets one property of fog.
    #[doc(alias("glFog", "glFogf", "glFogi", "glFogfv"))]
    pub fn fog(&mut self, parameter: FogParameter) {
        self.command(move |gl| match parameter {
            FogParameter::Mode(mode) => gl.store(|settings| &mut settings.fog.mode, mode),
            FogParameter::Source(source) => gl.store(|settings| &mut settings.fog.source, source),
            FogParameter::Start(distance) => gl.store(|settings| &mut settings.fog.start, distance),
            FogParameter::End(distance) => gl.store(|settings| &mut settings.fog.end, distance),
            FogParameter::Color(color) => gl.store(|settings| &mut settings.fog.color, saturate(color.into())),
            FogParameter::Index(index) => gl.store(|settings| &mut settings.fog.index, index),
            FogParameter::Density(density) => {
                check_value(density >= 0.0, "the fog density cannot be negative")?;
                gl.store(|settings| &mut settings.fog.density, density)
            }
        });
    }

    /// Sets the box that `GL_SCISSOR_TEST` keeps drawing in, in pixels from the lower left.
    #[doc(alias = "glScissor")]
    pub fn scissor(&mut self, x: i32, y: i32, width: i32, height: i32) {
        self.command(move |gl| {
            check_value(width >= 0 && height >= 0, "the width and height cannot be negative")?;
            gl.store_raster(|settings| &mut settings.scissor, [x, y, width, height])
        });
    }

    /// Sets the share of samples that `GL_SAMPLE_COVERAGE` keeps.
    #[doc(alias = "glSampleCoverage")]
    pub fn sample_coverage(&mut self, value: f32, invert: bool) {
        self.set_raster(|settings| &mut settings.sample_coverage, SampleCoverage { value: unit_range(value), invert });
    }

    /// Sets the test of `GL_ALPHA_TEST`.
    #[doc(alias = "glAlphaFunc")]
    #[inline]
    pub fn alpha_func(&mut self, test: Comparison, reference: f32) {
        self.command(move |gl| {
            gl.store(|settings| &mut settings.color.alpha_test, test)?;
            gl.store(|settings| &mut settings.color.alpha_reference, unit_range(reference))
        });
    }

    /// Sets the test of `GL_STENCIL_TEST`.
    #[doc(alias = "glStencilFunc")]
    pub fn stencil_func(&mut self, test: Comparison, reference: i32, value_mask: u32) {
        self.command(move |gl| {
            let stencil = StencilTest { test, reference, value_mask, ..gl.settings.stencil.test };
            gl.store_raster(|settings| &mut settings.stencil.test, stencil)
        });
    }

    /// Sets what happens to the stencil value when the stencil test fails, when the depth test does, and when neither.
    #[doc(alias = "glStencilOp")]
    pub fn stencil_op(&mut self, fail: StencilOp, depth_fail: StencilOp, pass: StencilOp) {
        self.set_raster(|settings| &mut settings.stencil.test.operations, [fail, depth_fail, pass]);
    }

    /// Sets the test of `GL_DEPTH_TEST`.
    #[doc(alias = "glDepthFunc")]
    #[inline]
    pub fn depth_func(&mut self, test: Comparison) {
        self.set_raster(|settings| &mut settings.depth.test, test);
    }

    /// Sets the weights of the fragment and of the pixel behind it under `GL_BLEND`.
    #[doc(alias = "glBlendFunc")]
    #[inline]
    pub fn blend_func(&mut self, source: BlendFactor, destination: BlendFactor) {
        self.blend_func_separate(source, destination, source, destination);
    }

    /// As [`blend_func`](Self::blend_func), with other weights for alpha.
    #[doc(alias = "glBlendFuncSeparate")]
    #[inline]
    pub fn blend_func_separate(
        &mut self,
        source: BlendFactor,
        destination: BlendFactor,
        source_alpha: BlendFactor,
        destination_alpha: BlendFactor,
    ) {
        self.command(move |gl| {
            let saturates =
                destination == BlendFactor::SrcAlphaSaturate || destination_alpha == BlendFactor::SrcAlphaSaturate;
            check_enum(!saturates, "GL_SRC_ALPHA_SATURATE is only a source factor")?;
            gl.store_raster(
                |settings| &mut settings.color.blending.factors,
                [source, destination, source_alpha, destination_alpha],
            )
        });
    }

    /// Sets how blending joins the two weighted colours.
    #[doc(alias = "glBlendEquation")]
    pub fn blend_equation(&mut self, equation: BlendEquation) {
        self.set_raster(|settings| &mut settings.color.blending.equation, equation);
    }

    /// Sets the colour of the constant blend factors.
    #[doc(alias = "glBlendColor")]
    pub fn blend_color(&mut self, color: impl Coordinates) {
        self.set_raster(|settings| &mut settings.color.blending.color, saturate(color.padded()).into());
    }

    /// Sets the operation of `GL_COLOR_LOGIC_OP`.
    #[doc(alias = "glLogicOp")]
    pub fn logic_op(&mut self, operation: LogicOp) {
        self.set_raster(|settings| &mut settings.color.logic_op, operation);
    }

    /// Chooses which of red, green, blue and alpha are written.
    #[doc(alias = "glColorMask")]
    pub fn color_mask(&mut self, mask: [bool; 4]) {
        self.set_raster(|settings| &mut settings.color.mask, mask);
    }

    /// Chooses whether depths are written.
    #[doc(alias = "glDepthMask")]
    #[inline]
    pub fn depth_mask(&mut self, writable: bool) {
        self.set_raster(|settings| &mut settings.depth.writable, writable);
    }

    /// Chooses which stencil bits are written.
    #[doc(alias = "glStencilMask")]
    pub fn stencil_mask(&mut self, mask: u32) {
        self.set_raster(|settings| &mut settings.stencil.write_mask, mask);
    }

    /// Sets the mask of colour indices, which only queries see.
    #[doc(hidden)]
    pub fn index_mask(&mut self, mask: u32) {
        self.set(|settings| &mut settings.color.index_mask, mask);
    }
}

//! The state that a core profile still has: tests, blending, masks and the viewport.

use glam::Vec4;
use glow::HasContext;

use super::Backend;
use crate::state::*;

/// A disabled feature is `None` whatever its settings, so that changing those does not end a batch.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct RasterState {
    pub viewport: Viewport,
    pub scissor: Option<Rectangle>,
    pub cull: Option<Face>,
    pub front_face: Winding,
    /// Factor and units.
    pub offset: Option<[f32; 2]>,
    /// At most 1.
    pub smooth_line_width: Option<f32>,
    pub smooth_polygons: bool,
    /// How many are enabled: the shader numbers them without gaps.
    pub clip_planes: u32,
    pub multisample: bool,
    pub alpha_to_coverage: bool,
    pub alpha_to_one: bool,
    pub sample_coverage: Option<SampleCoverage>,
    pub stencil_test: Option<StencilTest>,
    pub stencil_mask: u32,
    pub depth_test: Option<Comparison>,
    pub depth_mask: bool,
    pub blending: Option<Blending>,
    pub logic_op: Option<LogicOp>,
    pub dither: bool,
    pub color_mask: [bool; 4],
}

impl RasterState {
    /// OpenGL's defaults.
    pub fn plain(area: Rectangle) -> RasterState {
        RasterState {
            viewport: Viewport { area, ..Viewport::default() },
            scissor: None,
            cull: None,
            front_face: Winding::CounterClockwise,
            offset: None,
            smooth_line_width: None,
            smooth_polygons: false,
            clip_planes: 0,
            multisample: true,
            alpha_to_coverage: false,
            alpha_to_one: false,
            sample_coverage: None,
            stencil_test: None,
            stencil_mask: u32::MAX,
            depth_test: None,
            depth_mask: true,
            blending: None,
            logic_op: None,
            dither: true,
            color_mask: [true; 4],
        }
    }
}

/// The value for each buffer that is to be cleared.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Clear {
    pub color: Option<Vec4>,
    pub depth: Option<f64>,
    pub stencil: Option<i32>,
}

impl Backend {
    /// Of `raster`, only the scissor, the masks and dithering matter.
    pub fn clear(&mut self, raster: &RasterState, clear: Clear) {
        self.enter();
        let RasterState { scissor, stencil_mask, depth_mask, dither, color_mask, .. } = *raster;
        let others = self.known().raster.unwrap_or(*raster);
        self.apply_raster(&RasterState { scissor, stencil_mask, depth_mask, dither, color_mask, ..others });
        self.target.note_drawing();
        let gl = &self.gl;
        let mut buffers = 0;
        // SAFETY: the context is current, and these calls take no pointers.
        unsafe {
            if let Some(color) = clear.color {
                gl.clear_color(color.x, color.y, color.z, color.w);
                buffers |= glow::COLOR_BUFFER_BIT;
            }
            if let Some(depth) = clear.depth {
                gl.clear_depth_f64(depth);
                buffers |= glow::DEPTH_BUFFER_BIT;
            }
            if let Some(stencil) = clear.stencil {
                gl.clear_stencil(stencil);
                buffers |= glow::STENCIL_BUFFER_BIT;
            }
            gl.clear(buffers);
        }
    }

    /// The scissor also cuts copies between framebuffers.
    pub(super) fn suspend_scissor(&mut self) {
        let known = self.known().raster.unwrap_or(RasterState::plain([0; 4]));
        self.apply_raster(&RasterState { scissor: None, ..known });
    }

    pub(super) fn apply_raster(&mut self, new: &RasterState) {
        if self.known().raster.as_ref() != Some(new) {
            self.change_raster(self.known.as_ref().and_then(|known| known.raster.as_ref()), new);
            self.known().raster = Some(*new);
        }
    }

    fn change_raster(&self, old: Option<&RasterState>, new: &RasterState) {
        let gl = &self.gl;
        // SAFETY: the context is current, and the call takes no pointers.
        let switch = |name: u32, on: bool| unsafe { if on { gl.enable(name) } else { gl.disable(name) } };

        // Sets a field that has changed. One with a switch is enabled if it is `Some`, and then set.
        macro_rules! update {
            ($field:ident: |$value:pat_param| $set:expr) => {
                if old.is_none_or(|old| old.$field != new.$field) {
                    let $value = new.$field;
                    $set;
                }
            };
            ($field:ident: $switch:ident) => {
                update!($field: |on| switch(glow::$switch, on))
            };
            ($field:ident: $switch:ident, |$value:pat_param| $set:expr) => {
                update!($field: |setting| {
                    switch(glow::$switch, setting.is_some());
                    if let Some($value) = setting {
                        $set;
                    }
                })
            };
        }

        // SAFETY: the context is current, and these calls take no pointers.
        unsafe {
            update!(viewport: |Viewport { area: [x, y, width, height], depth_range: [near, far] }| {
                gl.viewport(x, y, width, height);
                gl.depth_range_f64(near.into(), far.into());
            });
            update!(scissor: SCISSOR_TEST, |[x, y, width, height]| gl.scissor(x, y, width, height));
            update!(cull: CULL_FACE, |face| gl.cull_face(face.to_gl()));
            update!(front_face: |winding| gl.front_face(winding.to_gl()));
            update!(offset: POLYGON_OFFSET_FILL, |[factor, units]| gl.polygon_offset(factor, units));
            update!(smooth_line_width: |width| {
                switch(glow::LINE_SMOOTH, width.is_some());
                gl.line_width(width.unwrap_or(1.0));
            });
            update!(smooth_polygons: POLYGON_SMOOTH);
            update!(clip_planes: |count| (0..8).for_each(|plane| switch(glow::CLIP_DISTANCE0 + plane, plane < count)));
            update!(multisample: MULTISAMPLE);
            update!(alpha_to_coverage: SAMPLE_ALPHA_TO_COVERAGE);
            update!(alpha_to_one: SAMPLE_ALPHA_TO_ONE);
            update!(sample_coverage: SAMPLE_COVERAGE, |coverage| gl.sample_coverage(coverage.value, coverage.invert));
            update!(stencil_test: STENCIL_TEST, |stencil| {
                let [fail, depth_fail, pass] = stencil.operations.map(StencilOp::to_gl);
                gl.stencil_func(stencil.test.to_gl(), stencil.reference, stencil.value_mask);
                gl.stencil_op(fail, depth_fail, pass);
            });
            update!(stencil_mask: |mask| gl.stencil_mask(mask));
            update!(depth_test: DEPTH_TEST, |test| gl.depth_func(test.to_gl()));
            update!(depth_mask: |writable| gl.depth_mask(writable));
            update!(blending: BLEND, |Blending { factors, equation, color: [red, green, blue, alpha] }| {
                let [source, destination, source_alpha, destination_alpha] = factors.map(BlendFactor::to_gl);
                gl.blend_func_separate(source, destination, source_alpha, destination_alpha);
                gl.blend_equation(equation.to_gl());
                gl.blend_color(red, green, blue, alpha);
            });
            update!(logic_op: COLOR_LOGIC_OP, |operation| (self.extra.logic_op)(operation.to_gl()));
            update!(dither: DITHER);
            update!(color_mask: |[red, green, blue, alpha]| gl.color_mask(red, green, blue, alpha));
        }
    }
}

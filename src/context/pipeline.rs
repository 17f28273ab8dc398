//! What the state means for the next draw: its route, its program and the driver's state.

use glam::Vec4;

use super::Context;
use super::feedback::RenderMode;
use super::statistics::BatchEnd;
use crate::backend::{Backend, Pipeline, RasterState, TextureBindings};
use crate::geometry::Facing;
use crate::shader::{self, Drawn, IMAGE_UNIT, LineShape, Options, ShaderKey, ShaderSource, Variant};
use crate::state::reflection::Reflection;
use crate::state::*;

/// Images are placed in a viewport this wide, whatever the program's. A power of two keeps their corners exact.
pub(super) const IMAGE_VIEWPORT: i32 = 1 << 14;

bitflags::bitflags! {
    /// The switches of `glEnable` need no flag: they are compared.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(super) struct Dirty: u8 {
        /// A matrix or material has changed, or the batch has no object yet.
        const OBJECT = 1;
        /// Anything else that drawing reads has changed.
        const PIPELINE = 2;
        /// Only the driver's fixed state has, so the shader and its values still hold.
        const RASTER = 4;
    }
}

/// How primitives reach the batch.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Route {
    Direct,
    /// Polygons become lines between the same vertices.
    Outline,
    /// Through the CPU's geometry pipeline.
    Software,
}

/// The state as it was when something was last drawn.
pub(super) struct Resolved {
    pub dirty: Dirty,
    enables: Enables,
    drawn: Option<Drawn>,
    pub route: Route,
    /// What the batch is to be drawn with.
    pub pipeline: Pipeline,
    pub force_per_pixel: bool,
    spare_values: Vec<Vec4>,
}

impl Resolved {
    pub fn new(backend: &mut Backend) -> Resolved {
        let pipeline = Pipeline {
            family: backend.family(&ShaderKey::default()),
            values: Vec::new(),
            raster: RasterState::plain([0; 4]),
            textures: Default::default(),
            topology: Topology::Triangles,
        };
        let (enables, route) = (Enables::default(), Route::Direct);
        Resolved {
            dirty: Dirty::all(),
            enables,
            drawn: None,
            route,
            pipeline,
            force_per_pixel: false,
            spare_values: Vec::new(),
        }
    }

    #[inline(always)]
    fn holds(&self, drawn: Drawn, enables: Enables) -> bool {
        self.drawn == Some(drawn) && self.enables == enables
    }
}

impl Context {
    /// The GLSL that polygons would be drawn with now, with the matrices and material as plain uniforms.
    ///
    /// ```
    /// # #[cfg(feature = "window")] {
    /// # let mut gl = fixedgl::window::Headless::new(1, 1).unwrap();
    /// gl.enable(fixedgl::Capability::Fog);
    /// assert!(gl.shader_source().fragment.contains("fogDensity"));
    /// # }
    /// ```
    pub fn shader_source(&self) -> ShaderSource {
        let key = self.key_and_textures(Drawn::Polygons, false, &mut TextureBindings::default());
        shader::generate(&key, Variant { table: false, specular: true }).0
    }

    /// Lights each pixel wherever the program asks for smooth shading.
    #[doc(hidden)]
    pub fn force_per_pixel(&mut self, forced: bool) {
        self.resolved.force_per_pixel = forced;
        self.resolved.dirty |= Dirty::PIPELINE;
    }

    /// Whether vertices can join the batch with nothing to do first.
    #[inline(always)]
    pub(super) fn is_ready_for(&self, topology: Topology) -> bool {
        self.resolved.dirty.is_empty() && self.resolved.holds(Drawn::of(topology), self.settings.enables)
    }

    /// Brings the route and the pipeline up to date, and ends the batch if they no longer suit it.
    #[inline]
    pub(super) fn resolve(&mut self, drawn: Drawn) {
        let resolved = &self.resolved;
        // Software processing and Ward's brushing direction read the matrices from outside the table.
        let reads_matrices = resolved.route == Route::Software || self.settings.lighting.reflection == Reflection::Ward;
        let stale = if reads_matrices { Dirty::all() } else { Dirty::PIPELINE };
        if resolved.dirty.intersects(stale) || !resolved.holds(drawn, self.settings.enables) {
            self.resolve_anew(drawn);
        } else if resolved.dirty.contains(Dirty::RASTER) {
            self.resolve_raster(drawn);
        }
    }

    #[inline(never)]
    fn resolve_raster(&mut self, drawn: Drawn) {
        self.resolved.dirty -= Dirty::RASTER;
        let drawn = if self.resolved.route == Route::Outline { Drawn::Lines } else { drawn };
        let raster = self.raster_state(drawn, matches!(drawn, Drawn::Image(_)));
        if raster != self.resolved.pipeline.raster {
            self.flush_batch(BatchEnd::Raster);
            self.resolved.pipeline.raster = raster;
        }
    }

    #[inline(never)]
    fn resolve_anew(&mut self, drawn: Drawn) {
        let rescaling = |enables: Enables| enables.has(Capability::RescaleNormal);
        if rescaling(self.resolved.enables) != rescaling(self.settings.enables)
            || self.resolved.route == Route::Software
        {
            self.resolved.dirty |= Dirty::OBJECT;
        }
        self.resolved.dirty -= Dirty::PIPELINE | Dirty::RASTER;
        self.resolved.enables = self.settings.enables;
        self.resolved.drawn = Some(drawn);
        self.resolved.route = self.route(drawn);
        match self.resolved.route {
            Route::Direct => self.select_pipeline(drawn, matches!(drawn, Drawn::Image(_))),
            Route::Outline => self.select_pipeline(Drawn::Lines, false),
            Route::Software => self.prepare_software(),
        }
    }

    pub(super) fn route(&self, drawn: Drawn) -> Route {
        let settings = &self.settings;
        // The shader that widens lines clips them only to the view.
        let plain_lines =
            || !self.stipples_lines() && (self.wide_lines().is_none() || settings.enables.clip_planes() == 0);
        match drawn {
            Drawn::Image(_) => Route::Direct,
            _ if self.feedback.mode != RenderMode::Render => Route::Software,
            Drawn::Lines if !plain_lines() => Route::Software,
            Drawn::Polygons => {
                let culled = Facing::of(settings).culled;
                let shows_only = |mode| (0..2).all(|side| culled[side] || settings.polygons.modes[side] == mode);
                if shows_only(PolygonMode::Fill) {
                    return Route::Direct;
                }
                // Each of these needs more of a polygon than the way it faces.
                let needs_polygons = settings.is_flat()
                    || settings.is_on(Capability::PolygonOffsetLine)
                    || settings.enables.clip_planes() != 0;
                let outlined = shows_only(PolygonMode::Line) && plain_lines() && !needs_polygons;
                if outlined { Route::Outline } else { Route::Software }
            }
            _ => Route::Direct,
        }
    }

    pub(super) fn is_multisampled(&self) -> bool {
        self.backend.bits().samples > 0 && self.settings.is_on(Capability::Multisample)
    }

    pub(super) fn stipples_lines(&self) -> bool {
        self.settings.is_on(Capability::LineStipple) && self.settings.lines.stipple_pattern != u16::MAX
    }

    fn wide_lines(&self) -> Option<LineShape> {
        LineShape::of(&self.settings, self.is_multisampled())
    }

    #[inline(always)]
    fn key_and_textures(&self, drawn: Drawn, processed: bool, bindings: &mut TextureBindings) -> ShaderKey {
        let mut samplings = [None; MAX_TEXTURE_UNITS];
        for unit in set_bits(self.settings.enables.textured_units()) {
            (samplings[unit], bindings[unit]) = self.texture_in_use(unit).unzip();
        }
        if let Drawn::Image(_) = drawn {
            bindings[IMAGE_UNIT] = self.images.bound;
        }
        let options = Options {
            processed,
            outlines: drawn == Drawn::Lines && self.resolved.route == Route::Outline,
            force_per_pixel: self.resolved.force_per_pixel,
            multisampled: self.is_multisampled(),
            two_outputs: self.backend.chosen_buffers().0 == [true; 2],
        };
        ShaderKey::new(&self.settings, &self.matrices, &samplings, drawn, options)
    }

    pub(super) fn select_pipeline(&mut self, drawn: Drawn, processed: bool) {
        let mut textures = TextureBindings::default();
        let key = self.key_and_textures(drawn, processed, &mut textures);
        let old = &self.resolved.pipeline;
        let new_family = (old.family.key != key).then(|| self.backend.family(&key));
        let mut values = std::mem::take(&mut self.resolved.spare_values);
        values.clear();
        for uniform in &new_family.as_ref().unwrap_or(&old.family).uniforms {
            uniform.append_value(&self.settings, &self.matrices, &mut values);
        }
        let (raster, topology) = (self.raster_state(drawn, processed), drawn.topology());

        let change = match () {
            () if old.topology != topology => Some(BatchEnd::Primitive),
            () if new_family.is_some() => Some(BatchEnd::Shader),
            () if old.textures != textures => Some(BatchEnd::Texture),
            () if old.raster != raster => Some(BatchEnd::Raster),
            () => (old.values != values).then_some(BatchEnd::Uniform),
        };
        if let Some(reason) = change {
            self.flush_batch(reason);
            let pipeline = &mut self.resolved.pipeline;
            new_family.into_iter().for_each(|family| pipeline.family = family);
            std::mem::swap(&mut pipeline.values, &mut values);
            pipeline.raster = raster;
            pipeline.textures = textures;
            pipeline.topology = topology;
        }
        self.batch.vertices.set_stride(self.resolved.pipeline.family.stride);
        self.resolved.spare_values = values;
    }

    /// The scissor, the masks and dithering: all that applies to a clear.
    pub(super) fn write_state(&self) -> RasterState {
        let settings = &self.settings;
        let side = IMAGE_VIEWPORT;
        RasterState {
            scissor: settings.is_on(Capability::ScissorTest).then_some(settings.scissor),
            stencil_mask: settings.stencil.write_mask,
            depth_mask: settings.depth.writable,
            dither: settings.is_on(Capability::Dither),
            color_mask: settings.color.mask,
            ..RasterState::plain([0, 0, side, side])
        }
    }

    fn raster_state(&self, drawn: Drawn, processed: bool) -> RasterState {
        let plain = self.write_state();
        if matches!(drawn, Drawn::Image(kind) if kind.skips_fragment_operations()) {
            return plain;
        }
        let (settings, config) = (&self.settings, self.backend.config());
        let on = |capability: Capability| settings.is_on(capability);
        let (polygons, multisampled) = (drawn == Drawn::Polygons, self.is_multisampled());
        let cull = settings.culled_faces().filter(|_| polygons && !processed);
        let reads_facing = cull.is_some() || (polygons && !processed && settings.is_two_sided());
        let thin_lines = drawn == Drawn::Lines && self.wide_lines().is_none();
        let offset = [settings.polygons.offset_factor, settings.polygons.offset_units];
        RasterState {
            viewport: if matches!(drawn, Drawn::Image(_)) { plain.viewport } else { settings.viewport },
            cull,
            front_face: if reads_facing { settings.polygons.front_face } else { plain.front_face },
            offset: (polygons && on(Capability::PolygonOffsetFill)).then_some(offset),
            smooth_line_width: (thin_lines && on(Capability::LineSmooth)).then_some(settings.lines.width),
            smooth_polygons: polygons && on(Capability::PolygonSmooth),
            clip_planes: if processed { 0 } else { settings.enables.clip_planes().count_ones() },
            multisample: on(Capability::Multisample),
            alpha_to_coverage: multisampled && on(Capability::SampleAlphaToCoverage),
            alpha_to_one: multisampled && on(Capability::SampleAlphaToOne),
            sample_coverage: (multisampled && on(Capability::SampleCoverage)).then_some(settings.sample_coverage),
            stencil_test: (config.stencil && on(Capability::StencilTest)).then_some(settings.stencil.test),
            depth_test: (config.depth && on(Capability::DepthTest)).then_some(settings.depth.test),
            blending: on(Capability::Blend).then_some(settings.color.blending),
            logic_op: on(Capability::ColorLogicOp).then_some(settings.color.logic_op),
            ..plain
        }
    }
}

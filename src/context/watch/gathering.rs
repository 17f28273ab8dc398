//! Collecting the vertices of a primitive, and handing it to the checks and the probe.

use glam::Vec4;
use rustc_hash::FxHashMap;

use super::{Event, Inspection};
use crate::backend::TextureImage;
use crate::context::Context;
use crate::context::pipeline::Route;
use crate::context::sharing::lock;
use crate::explain::{Corner, Drawing, Site, Unit};
use crate::geometry::process::VertexStage;
use crate::pixels::{PixelFormat, PixelType, Pixels};
use crate::state::*;

/// The vertices of a primitive beyond these are not examined.
const MAX_CORNERS: usize = 1 << 20;

#[derive(Default)]
pub(super) struct Gathered {
    open: Option<(Primitive, Site)>,
    stage: VertexStage,
    corners: Vec<Corner>,
    is_cut_short: bool,
    materials: Vec<[Material; 2]>,
    /// A look at the stack for each vertex's colour would cost too much.
    has_color_site: bool,
    /// Whether each texture that was used as a decal has no translucent texel.
    opaque: FxHashMap<(u32, TextureTarget), bool>,
}

impl Context {
    pub(super) fn gather(&mut self, event: Event, is_rendering: bool, inspection: &mut Inspection) {
        let Inspection { gathered, reporter, checks, .. } = inspection;
        match event {
            Event::Begin(primitive) if is_rendering => {
                gathered.open = Some((primitive, reporter.sites.here()));
                gathered.stage = VertexStage::new(&self.settings, &self.matrices, 0);
                gathered.corners.clear();
                gathered.materials.clear();
                gathered.is_cut_short = false;
            }
            Event::Attribute(Attribute::COLOR) if !gathered.has_color_site => {
                gathered.has_color_site = self.is_inside();
                checks.iter_mut().for_each(|checks| checks.color(reporter.sites.here()));
            }
            Event::Vertex(position) if gathered.open.is_some() => self.gather_vertex(position, gathered),
            Event::TextureImage(name, target) => _ = gathered.opaque.remove(&(name, target)),
            Event::End => {
                gathered.has_color_site = false;
                self.examine(inspection);
            }
            _ => {}
        }
    }

    fn gather_vertex(&self, position: Vec4, gathered: &mut Gathered) {
        let has_room = gathered.corners.len() < MAX_CORNERS && gathered.corners.try_reserve(1).is_ok();
        if !has_room || gathered.materials.try_reserve(1).is_err() {
            gathered.is_cut_short = true;
            return;
        }
        if gathered.materials.last() != Some(&self.settings.lighting.materials) {
            gathered.materials.push(self.settings.lighting.materials);
        }
        gathered.corners.push(Corner {
            given_position: position,
            given_normal: self.current(Attribute::NORMAL).truncate(),
            color: self.current(Attribute::COLOR),
            secondary_color: self.current(Attribute::SECONDARY_COLOR),
            fog_coord: self.current(Attribute::FOG).x,
            eye: self.matrices.modelview.top * position,
            clip: self.matrices.modelview_projection() * position,
            normal: gathered.stage.eye_normal(&self.settings, &self.batch.vertices.current),
            material: gathered.materials.len() - 1,
        });
    }

    fn examine(&mut self, Inspection { gathered, reporter, checks, probe }: &mut Inspection) {
        let Some((primitive, site)) = gathered.open.take().filter(|_| !gathered.corners.is_empty()) else { return };
        let units: Vec<Unit> =
            set_bits(self.settings.enables.textured_units()).filter_map(|unit| self.unit(unit, gathered)).collect();
        let pixel = probe.as_ref().and_then(|probe| probe.in_window(self.backend.size()));
        let lighting = self.resolved.pipeline.family.key.lighting.filter(|_| self.resolved.route != Route::Software);
        let drawing = Drawing {
            settings: &self.settings,
            matrices: &self.matrices,
            primitive,
            corners: &gathered.corners,
            materials: &gathered.materials,
            units: &units,
            per_pixel: lighting.is_some_and(|lighting| lighting.per_pixel),
            has_depth_buffer: self.backend.bits().depth > 0,
            site,
        };
        if let Some(checks) = checks {
            checks.drawing(&drawing, self.backend.chosen_buffers().0, reporter);
            if gathered.is_cut_short {
                checks.assume_visible();
            }
        }
        if let Some((probe, pixel)) = probe.as_mut().zip(pixel) {
            probe.note_drawing(&drawing, pixel);
        }
    }

    /// The texture that a unit uses, or else the one that it would use if that were complete.
    fn unit(&mut self, index: usize, gathered: &mut Gathered) -> Option<Unit> {
        let in_use = self.texture_in_use(index);
        let sampling = in_use.map(|(sampling, _)| sampling);
        let foremost = set_bits(self.settings.enables.texture_targets(index)).last()?;
        let object = &self.textures.bound[index][sampling.map_or(foremost, |sampling| sampling.target as usize)];
        let (name, texture) = (object.name, lock(&object.data).state.clone());
        let replaces_color = in_use.is_some_and(|(sampling, handle)| {
            match (self.settings.texturing.environments[index].mode, sampling.format) {
                (TexEnvMode::Replace, format) => format != BaseFormat::Alpha,
                (TexEnvMode::Decal, BaseFormat::Rgb) => true,
                (TexEnvMode::Decal, BaseFormat::Rgba) => {
                    *gathered.opaque.entry((name, texture.target)).or_insert_with(|| {
                        let image =
                            TextureImage { texture: handle, face: 0, level: texture.parameters.base_level as usize };
                        texture.base().is_some_and(|base| self.is_opaque(image, base.size))
                    })
                }
                _ => false,
            }
        });
        Some(Unit { index, name, texture, sampling, replaces_color })
    }

    fn is_opaque(&mut self, image: TextureImage, size: [usize; 3]) -> bool {
        Pixels::zeroed(size, PixelFormat::Rgba, PixelType::UnsignedByte).is_ok_and(|mut texels| {
            self.backend.read_image(image, &mut texels);
            texels.data.chunks_exact(4).all(|texel| texel[3] == u8::MAX)
        })
    }
}

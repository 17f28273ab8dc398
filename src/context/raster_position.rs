//! The raster position, where bitmaps and images are drawn.

use super::Context;
use super::watch::Event;
use crate::geometry::assemble::Assembler;
use crate::geometry::process::VertexStage;
use crate::state::*;

impl Context {
    /// Moves the raster position to a vertex, and takes the colour that the vertex would have now.
    ///
    /// If the vertex is out of view, bitmaps and images are not drawn at all.
    #[doc(alias("glRasterPos", "glRasterPos2f", "glRasterPos3f"))]
    pub fn raster_pos(&mut self, position: impl Coordinates) {
        let position = position.padded();
        self.command(move |gl| {
            let mut given = gl.batch.vertices.current;
            given[Attribute::POSITION.slot()] = position;
            let stage = VertexStage::new(&gl.settings, &gl.matrices, (1 << MAX_TEXTURE_UNITS) - 1);
            let vertex = stage.process(&gl.settings, &gl.matrices, &given);
            if !Assembler::new(&gl.settings).is_inside(&vertex) {
                gl.settings.current.raster.valid = false;
                return Ok(());
            }
            gl.place_raster(RasterPosition {
                valid: true,
                window: gl.settings.viewport.to_window(vertex.clip).extend(vertex.clip.w),
                distance: gl.raster_distance(vertex.eye.truncate().length()),
                color: vertex.colors[0],
                secondary_color: vertex.colors[1].with_w(1.0),
                tex_coords: vertex.tex_coords,
            });
            Ok(())
        });
    }

    /// Moves the raster position to a place in the window, with no transformation, lighting or clipping.
    #[doc(alias("glWindowPos", "glWindowPos2f", "glWindowPos3f"))]
    pub fn window_pos(&mut self, position: impl Coordinates) {
        let position = position.padded();
        self.command(move |gl| {
            let [near, far] = gl.settings.viewport.depth_range;
            gl.place_raster(RasterPosition {
                valid: true,
                window: position.with_z(near + unit_range(position.z) * (far - near)).with_w(1.0),
                distance: gl.raster_distance(0.0),
                color: saturate(gl.current(Attribute::COLOR)),
                secondary_color: saturate(gl.current(Attribute::SECONDARY_COLOR)),
                tex_coords: std::array::from_fn(|unit| gl.current(Attribute::tex_coord(unit))),
            });
            Ok(())
        });
    }

    fn raster_distance(&self, from_eye: f32) -> f32 {
        if self.settings.fog.source == FogSource::FogCoord { self.current(Attribute::FOG).x } else { from_eye }
    }

    fn place_raster(&mut self, raster: RasterPosition) {
        self.settings.current.raster = raster;
        self.feedback.note_hit(raster.window.z);
        self.watch(Event::RasterPosition);
    }
}

//! Drawing through the CPU's geometry pipeline: what a core profile cannot rasterise, feedback and selection.

use glam::Vec4;

use super::Context;
use super::feedback::RenderMode;
use super::pipeline::Dirty;
use crate::error::Outcome;
use crate::geometry::assemble::{Assembler, Piece};
use crate::geometry::lines::Segment;
use crate::geometry::process::{ProcessedVertex, VertexStage};
use crate::shader::Drawn;
use crate::state::{Attribute, Capability, Primitive};

/// The most vertices whose memory is kept for the next primitive.
const KEPT_VERTICES: usize = 4096;

#[derive(Default)]
pub(super) struct Software {
    stage: VertexStage,
    /// The vertices of the open primitive.
    held: Vec<ProcessedVertex>,
    /// What the pipeline is set for. One polygon may give triangles and the next lines.
    drawn: Option<Drawn>,
    stipple_counter: u32,
}

impl Context {
    pub(super) fn prepare_software(&mut self) {
        // Feedback reports unit 0's coordinates even with texturing off.
        let units = self.settings.enables.textured_units() | u32::from(self.feedback.mode == RenderMode::Feedback);
        self.software.stage = VertexStage::new(&self.settings, &self.matrices, units);
        self.software.stage.skips_colors = self.feedback.mode == RenderMode::Select;
        self.software.drawn = None;
        self.resolved.dirty -= Dirty::OBJECT;
    }

    pub(super) fn hold_vertex(&mut self, position: Vec4) -> Outcome {
        let vertex = &mut self.batch.vertices.current;
        vertex[Attribute::POSITION.slot()] = position;
        self.software.held.try_reserve(1)?;
        self.software.held.push(self.software.stage.process(&self.settings, &self.matrices, vertex));
        Ok(())
    }

    pub(super) fn draw_held_vertices(&mut self, primitive: Primitive) {
        let mut held = std::mem::take(&mut self.software.held);
        Assembler::new(&self.settings).assemble(primitive, &held, &mut |piece| {
            let outcome =
                if self.feedback.mode == RenderMode::Render { self.rasterize(piece) } else { self.feed_back(piece) };
            self.report(outcome);
        });
        held.clear();
        held.shrink_to(KEPT_VERTICES);
        self.software.held = held;
    }

    fn rasterize(&mut self, piece: Piece) -> Outcome {
        match piece {
            Piece::Point(vertex) => self.push_processed(Drawn::Points, Primitive::Points, &[(vertex, vertex.eye)]),
            Piece::Triangle(corners) => {
                self.push_processed(Drawn::Polygons, Primitive::Triangles, &corners.map(|corner| (corner, Vec4::ZERO)))
            }
            Piece::Line { ends, .. } if !self.stipples_lines() => self.rasterize_line(ends),
            Piece::Line { ends, restart } => {
                let (lines, smooth) = (self.settings.lines, self.settings.is_on(Capability::LineSmooth));
                let mut counter = if restart { 0 } else { self.software.stipple_counter };
                let mut outcome = Ok(());
                let segment = Segment::new(ends, self.settings.viewport);
                segment.dashes(&lines, smooth, &mut counter, |dash| outcome = outcome.and(self.rasterize_line(dash)));
                self.software.stipple_counter = counter;
                outcome
            }
        }
    }

    fn rasterize_line(&mut self, ends: [&ProcessedVertex; 2]) -> Outcome {
        self.push_processed(Drawn::Lines, Primitive::Lines, &ends.map(|end| (end, Vec4::ZERO)))
    }

    #[inline]
    fn push_processed(&mut self, drawn: Drawn, primitive: Primitive, vertices: &[(&ProcessedVertex, Vec4)]) -> Outcome {
        if self.software.drawn.replace(drawn) != Some(drawn) {
            self.select_pipeline(drawn, true);
        }
        let (first, stride) = (self.batch.vertices.count(), self.batch.vertices.stride());
        for (slots, (vertex, extra)) in
            self.batch.vertices.append(vertices.len())?.chunks_exact_mut(stride).zip(vertices)
        {
            vertex.write(*extra, slots);
        }
        self.batch.indices.push_primitive(primitive, first, vertices.len() as u32)?;
        self.flush_if_full();
        Ok(())
    }
}

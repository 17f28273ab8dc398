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
use crate::state::{Attribute, Capability, FullVertex, Primitive};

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
    /// Those of the line that is being cut into dashes, as the batch would hold them.
    line_ends: [FullVertex; 2],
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
            Piece::Line { ends, restart } if self.stipples_lines() => self.push_dashes(ends, restart),
            Piece::Line { ends: [from, to], .. } => {
                self.push_processed(Drawn::Lines, Primitive::Lines, &[(from, Vec4::ZERO), (to, Vec4::ZERO)])
            }
        }
    }

    fn push_dashes(&mut self, ends: [&ProcessedVertex; 2], restart: bool) -> Outcome {
        self.select_processed(Drawn::Lines);
        if restart {
            self.software.stipple_counter = 0;
        }
        let stride = self.batch.vertices.stride();
        let [from, to] = &mut self.software.line_ends;
        ends[0].write(Vec4::ZERO, &mut from[..stride]);
        ends[1].write(Vec4::ZERO, &mut to[..stride]);
        let smooth = self.settings.is_on(Capability::LineSmooth);
        let segment = Segment::new([ends[0].clip, ends[1].clip], self.settings.viewport, smooth);
        for [start, end] in segment.dashes(&self.settings.lines, &mut self.software.stipple_counter) {
            let first = self.batch.vertices.count();
            let (starts, ends) = self.batch.vertices.append(2)?.split_at_mut(stride);
            for ((at_start, at_end), (from, to)) in starts.iter_mut().zip(ends).zip(from.iter().zip(to.iter())) {
                *at_start = *from + (*to - *from) * start;
                *at_end = *from + (*to - *from) * end;
            }
            self.batch.indices.push_line([first, first + 1])?;
        }
        self.flush_if_full();
        Ok(())
    }

    #[inline]
    fn select_processed(&mut self, drawn: Drawn) {
        if self.software.drawn.replace(drawn) != Some(drawn) {
            self.select_pipeline(drawn, true);
        }
    }

    #[inline]
    fn push_processed(&mut self, drawn: Drawn, primitive: Primitive, vertices: &[(&ProcessedVertex, Vec4)]) -> Outcome {
        self.select_processed(drawn);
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

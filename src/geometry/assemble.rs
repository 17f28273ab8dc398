//! From processed vertices to what would be rasterised: flat shading, clipping, culling and polygon modes.

use std::borrow::Borrow;

use super::clip::Clipper;
use super::facing::Facing;
use super::indices::{SIDE_ORDER, Triangle};
use super::process::ProcessedVertex;
use crate::state::{Capability, PolygonMode, Polygons, Primitive, Settings, Topology, Viewport};

/// The depth difference that one unit of polygon offset makes: enough for a 24-bit buffer and for a float.
const OFFSET_UNIT: f32 = 1.0 / (1 << 23) as f32;

/// Something visible, with its final colours.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Piece<'a> {
    Point(&'a ProcessedVertex),
    /// `restart` is set where the stipple pattern starts again.
    Line {
        ends: [&'a ProcessedVertex; 2],
        restart: bool,
    },
    Triangle([&'a ProcessedVertex; 3]),
}

impl Piece<'_> {
    pub fn vertices(&self) -> &[&ProcessedVertex] {
        match self {
            Piece::Point(vertex) => std::slice::from_ref(vertex),
            Piece::Line { ends, .. } => ends,
            Piece::Triangle(corners) => corners,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Assembler {
    clipper: Clipper,
    polygons: Polygons,
    viewport: Viewport,
    flat: bool,
    facing: Facing,
    offset_points: bool,
    offset_lines: bool,
    restart: bool,
}

impl Assembler {
    pub fn new(settings: &Settings) -> Assembler {
        Assembler {
            clipper: Clipper::new(settings),
            polygons: settings.polygons,
            viewport: settings.viewport,
            flat: settings.is_flat(),
            facing: Facing::of(settings),
            offset_points: settings.is_on(Capability::PolygonOffsetPoint),
            offset_lines: settings.is_on(Capability::PolygonOffsetLine),
            restart: true,
        }
    }

    pub fn is_inside(&self, vertex: &ProcessedVertex) -> bool {
        self.clipper.outside(vertex) == 0
    }

    pub fn assemble(&mut self, primitive: Primitive, vertices: &[ProcessedVertex], emit: &mut impl FnMut(Piece)) {
        let count = vertices.len() as u32;
        for n in 0..primitive.pieces(count) {
            self.restart |= match primitive {
                Primitive::LineStrip | Primitive::LineLoop | Primitive::Polygon => n == 0,
                Primitive::Quads | Primitive::QuadStrip => n % 2 == 0,
                _ => true,
            };
            match primitive.topology() {
                Topology::Points if self.is_inside(&vertices[n as usize]) => emit(Piece::Point(&vertices[n as usize])),
                Topology::Points => {}
                Topology::Lines => self.line(primitive.line(n, count).map(|index| &vertices[index as usize]), emit),
                Topology::Triangles => {
                    let Triangle { corners, sides } = primitive.triangle(n, count);
                    let corners = corners.map(|index| &vertices[index as usize]);
                    let is_boundary = |n: usize| sides[n] && (corners[n].boundary || !primitive.obeys_edge_flags());
                    self.triangle(corners, std::array::from_fn(is_boundary), emit);
                }
            }
        }
    }

    fn line(&mut self, [from, to]: [&ProcessedVertex; 2], emit: &mut impl FnMut(Piece)) {
        let Some(planes) = self.clipper.cutting(&[from, to]) else { return };
        let ends = [if self.flat { &ProcessedVertex { colors: to.colors, ..*from } } else { from }, to];
        if planes == 0 {
            emit(Piece::Line { ends, restart: std::mem::take(&mut self.restart) });
        } else if let Some(ends) = &self.clipper.clip_line(planes, ends) {
            emit(Piece::Line { ends: ends.each_ref(), restart: std::mem::take(&mut self.restart) });
        }
    }

    fn triangle(&mut self, corners: [&ProcessedVertex; 3], boundaries: [bool; 3], emit: &mut impl FnMut(Piece)) {
        let Some(planes) = self.clipper.cutting(&corners) else { return };
        let side = self.facing.side(corners.map(|corner| corner.clip));
        if self.facing.culled[side] {
            return;
        }
        let mode = self.polygons.modes[side];
        let is_offset = match mode {
            PolygonMode::Point => self.offset_points,
            PolygonMode::Line => self.offset_lines,
            PolygonMode::Fill => false,
        };
        // Vertices are large, so they are copied only to be changed.
        if planes == 0 && !self.flat && !is_offset && (side == 0 || !self.facing.two_sided) {
            return self.polygon(&corners, |index| boundaries[index], mode, emit);
        }
        let own = std::array::from_fn::<_, 3, _>(|index| {
            let source = corners[if self.flat { 2 } else { index }];
            let colors = if side == 0 { source.colors } else { source.back_colors };
            ProcessedVertex { colors, boundary: boundaries[index], ..*corners[index] }
        });
        let mut own = self.clipper.clip_polygon(planes, own.to_vec());
        if own.len() >= 3 {
            if is_offset {
                self.offset(&mut own);
            }
            self.polygon(&own, |index| own[index].boundary, mode, emit);
        }
    }

    fn polygon(
        &mut self,
        corners: &[impl Borrow<ProcessedVertex>],
        is_boundary: impl Fn(usize) -> bool,
        mode: PolygonMode,
        emit: &mut impl FnMut(Piece),
    ) {
        let count = corners.len();
        let corner = |index: usize| corners[index % count].borrow();
        if mode == PolygonMode::Fill {
            return (2..count).for_each(|last| emit(Piece::Triangle([0, last - 1, last].map(corner))));
        }
        let first = if mode == PolygonMode::Line { count - 3 + SIDE_ORDER[0] } else { 0 };
        for index in (first..first + count).filter(|index| is_boundary(index % count)) {
            if mode == PolygonMode::Point {
                emit(Piece::Point(corner(index)));
            } else {
                emit(Piece::Line { ends: [index, index + 1].map(corner), restart: std::mem::take(&mut self.restart) });
            }
        }
    }

    /// Polygon offset (section 3.5.5). Filled polygons get theirs from the driver.
    fn offset(&self, corners: &mut [ProcessedVertex]) {
        let [a, b, c] = [0, 1, 2].map(|index| self.viewport.to_window(corners[index].clip));
        let normal = (b - a).cross(c - a);
        let slope = if normal.z == 0.0 { 0.0 } else { (normal.truncate() / normal.z).abs().max_element() };
        let offset = slope * self.polygons.offset_factor + OFFSET_UNIT * self.polygons.offset_units;
        let in_device_units = offset / self.viewport.scale().z;
        if in_device_units.is_finite() {
            for ProcessedVertex { clip, .. } in corners {
                clip.z = (clip.z + in_device_units * clip.w).max(-clip.w).min(clip.w);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use glam::Vec4;

    use super::*;
    use crate::geometry::process::VertexStage;
    use crate::state::{INITIAL_VERTEX, Matrices};

    fn pieces(settings: &Settings, corners: [[f32; 2]; 3]) -> Vec<Vec<[f32; 2]>> {
        let matrices = Matrices::default();
        let vertices = corners.map(|[x, y]| {
            let mut vertex = INITIAL_VERTEX;
            vertex[0] = Vec4::new(x, y, 0.0, 1.0);
            VertexStage::new(settings, &matrices, 0).process(settings, &matrices, &vertex)
        });
        let mut pieces = Vec::new();
        Assembler::new(settings).assemble(Primitive::Triangles, &vertices, &mut |piece| {
            pieces.push(piece.vertices().iter().map(|vertex| [vertex.clip.x, vertex.clip.y]).collect());
        });
        pieces
    }

    #[test]
    fn a_clipped_outline_stays_open_at_the_edge_of_the_view() {
        let mut settings = Settings::default();
        settings.polygons.modes = [PolygonMode::Line, PolygonMode::Fill];
        let lines = pieces(&settings, [[0.0, 0.0], [2.0, 0.0], [0.0, 1.0]]);
        assert_eq!(lines, [[[0.0, 1.0], [0.0, 0.0]], [[0.0, 0.0], [1.0, 0.0]], [[1.0, 0.5], [0.0, 1.0]]]);
    }

    #[test]
    fn winding_chooses_what_is_culled() {
        let mut settings = Settings::default();
        settings.enables.set(Capability::CullFace, 0, true);
        assert_eq!(pieces(&settings, [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]]).len(), 1);
        assert_eq!(pieces(&settings, [[0.0, 0.0], [0.0, 1.0], [1.0, 0.0]]).len(), 0);
    }
}

//! From processed vertices to what would be rasterised: flat shading, clipping, culling and polygon modes.

use glam::{Mat3, Vec3};

use super::clip::Clipper;
use super::indices::{SIDE_ORDER, Triangle};
use super::process::ProcessedVertex;
use crate::state::{Capability, PolygonMode, Polygons, Primitive, Settings, Topology, Viewport, Winding};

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
    /// For the front and the back.
    culled: [bool; 2],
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
            culled: settings.culled_faces().map_or([false; 2], |face| face.sides()),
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
                Topology::Lines => self.line(primitive.line(n, count).map(|index| vertices[index as usize]), emit),
                Topology::Triangles => {
                    let Triangle { corners, sides } = primitive.triangle(n, count);
                    let mut corners = corners.map(|index| vertices[index as usize]);
                    for (corner, is_side) in corners.iter_mut().zip(sides) {
                        corner.boundary = is_side && (corner.boundary || !primitive.obeys_edge_flags());
                    }
                    self.triangle(corners, emit);
                }
            }
        }
    }

    fn line(&mut self, mut ends: [ProcessedVertex; 2], emit: &mut impl FnMut(Piece)) {
        if self.flat {
            ends[0].colors = ends[1].colors;
        }
        if self.clipper.clip_line(&mut ends) {
            emit(Piece::Line { ends: ends.each_ref(), restart: std::mem::take(&mut self.restart) });
        }
    }

    fn triangle(&mut self, mut corners: [ProcessedVertex; 3], emit: &mut impl FnMut(Piece)) {
        let Some(planes) = self.clipper.cutting(&corners) else { return };
        // The determinant of x, y and w has the sign of the area in the window, even before clipping.
        let [a, b, c] = corners.each_ref().map(|corner| Vec3::new(corner.clip.x, corner.clip.y, corner.clip.w));
        let counter_clockwise = Mat3::from_cols(a, b, c).as_dmat3().determinant() > 0.0;
        let side = usize::from(counter_clockwise != (self.polygons.front_face == Winding::CounterClockwise));
        if self.culled[side] {
            return;
        }
        for index in 0..3 {
            let source = &corners[if self.flat { 2 } else { index }];
            corners[index].colors = if side == 0 { source.colors } else { source.back_colors };
        }
        let mode = self.polygons.modes[side];
        if planes == 0 {
            self.polygon(&mut corners, mode, emit);
        } else {
            self.polygon(&mut self.clipper.clip_polygon(planes, corners.to_vec()), mode, emit);
        }
    }

    fn polygon(&mut self, corners: &mut [ProcessedVertex], mode: PolygonMode, emit: &mut impl FnMut(Piece)) {
        let count = corners.len();
        if count < 3 {
            return;
        }
        if mode == PolygonMode::Fill {
            (2..count).for_each(|last| emit(Piece::Triangle([&corners[0], &corners[last - 1], &corners[last]])));
            return;
        }
        if if mode == PolygonMode::Line { self.offset_lines } else { self.offset_points } {
            self.offset(corners);
        }
        let first = if mode == PolygonMode::Line { count - 3 + SIDE_ORDER[0] } else { 0 };
        for index in (first..first + count).map(|index| index % count).filter(|index| corners[*index].boundary) {
            if mode == PolygonMode::Point {
                emit(Piece::Point(&corners[index]));
            } else {
                let ends = [&corners[index], &corners[(index + 1) % count]];
                emit(Piece::Line { ends, restart: std::mem::take(&mut self.restart) });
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

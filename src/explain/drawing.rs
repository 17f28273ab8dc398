//! One primitive as the checks see it, with the state that it was drawn in.

use glam::{Mat3, Vec3, Vec4};

use super::sites::Site;
use crate::state::*;

/// A vertex with what lighting and clipping read of it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Corner {
    pub given_position: Vec4,
    pub given_normal: Vec3,
    pub color: Vec4,
    pub secondary_color: Vec4,
    pub fog_coord: f32,
    pub eye: Vec4,
    pub clip: Vec4,
    /// In eye space.
    pub normal: Vec3,
    /// An index into [`Drawing::materials`].
    pub material: usize,
}

/// A texture unit that has a target enabled.
#[derive(Clone, Debug)]
pub(crate) struct Unit {
    pub index: usize,
    pub name: u32,
    pub texture: TextureState,
    /// `None` if the texture is incomplete.
    pub sampling: Option<Sampling>,
    /// Whether the unit's colour owes nothing to the colour that came in.
    pub replaces_color: bool,
}

/// Why a point, line or triangle is not rasterised.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Loss {
    NotFinite,
    Behind,
    Near,
    Far,
    Left,
    Right,
    Below,
    Above,
    ClipPlane(usize),
    Culled,
    /// It has no area, so it says nothing about the view.
    Degenerate,
}

pub(crate) struct Drawing<'a> {
    pub settings: &'a Settings,
    pub matrices: &'a Matrices,
    pub primitive: Primitive,
    pub corners: &'a [Corner],
    /// Front and back, for each time that they changed. Tracked colours are out of date here.
    pub materials: &'a [[Material; 2]],
    pub units: &'a [Unit],
    pub per_pixel: bool,
    pub has_depth_buffer: bool,
    pub site: Site,
}

pub(super) fn is_black(color: Vec4) -> bool {
    color.truncate() == Vec3::ZERO
}

pub(super) fn has_color(light: &Light) -> bool {
    ![light.ambient, light.diffuse, light.specular].into_iter().all(is_black)
}

pub(super) fn weighted<T: std::ops::Mul<f32, Output = T> + std::ops::Add<Output = T>>(values: [T; 3], by: Vec3) -> T {
    let [a, b, c] = values;
    a * by.x + b * by.y + c * by.z
}

/// The columns whose determinant has the sign of a triangle's area in the window, even before clipping.
pub(super) fn homogeneous(triangle: [&Corner; 3]) -> glam::DMat3 {
    let [a, b, c] = triangle.map(|corner| Vec3::new(corner.clip.x, corner.clip.y, corner.clip.w));
    Mat3::from_cols(a, b, c).as_dmat3()
}

impl<'a> Drawing<'a> {
    pub(super) fn is_on(&self, capability: Capability) -> bool {
        self.settings.is_on(capability)
    }

    pub(super) fn writes_color(&self) -> bool {
        self.settings.color.mask[..3].contains(&true) && self.settings.color.draw_buffer != ColorBuffer::None
    }

    /// The unit after which nothing is left of the vertices' colour.
    pub(super) fn replacing_unit(&self) -> Option<&Unit> {
        let combines = |unit: &Unit| self.settings.texturing.environments[unit.index].mode == TexEnvMode::Combine;
        self.units.iter().find(|unit| unit.replaces_color).filter(|_| !self.units.iter().any(combines))
    }

    /// Whether lighting decides the colour that is seen.
    pub(super) fn shows_lighting(&self) -> bool {
        self.is_on(Capability::Lighting) && self.writes_color() && self.replacing_unit().is_none()
    }

    /// Whether the way that the surface faces changes its colour.
    pub(super) fn shows_normals(&self) -> bool {
        let reflects = |corner: &Corner| {
            let material = self.material(corner, 0);
            self.lights().any(|(_, light)| {
                !is_black(light.diffuse * material.diffuse) || !is_black(light.specular * material.specular)
            })
        };
        self.shows_lighting() && self.corners.iter().any(reflects)
    }

    pub(super) fn lights(&self) -> impl Iterator<Item = (usize, &'a Light)> + use<'a> {
        let lights = &self.settings.lighting.lights;
        set_bits(self.settings.enables.lights()).map(move |index| (index, &lights[index]))
    }

    pub(super) fn material(&self, corner: &Corner, side: usize) -> Material {
        self.materials[corner.material][side].tracking(self.settings.tracked_colors()[side], corner.color)
    }

    pub(super) fn has_polygons(&self) -> bool {
        self.primitive.topology() == Topology::Triangles
    }

    fn piece_count(&self) -> u32 {
        self.primitive.pieces(self.corners.len() as u32)
    }

    /// A point or a line repeats its last corner.
    fn piece(&self, n: u32) -> [&'a Corner; 3] {
        let count = self.corners.len() as u32;
        let indices = match self.primitive.topology() {
            Topology::Points => [n; 3],
            Topology::Lines => [0, 1, 1].map(|end| self.primitive.line(n, count)[end]),
            Topology::Triangles => self.primitive.triangle(n, count).corners,
        };
        indices.map(|index| &self.corners[index as usize])
    }

    /// The points, lines or triangles. The provoking vertex of each comes last.
    pub(super) fn pieces(&self) -> impl Iterator<Item = [&'a Corner; 3]> {
        (0..self.piece_count()).map(|n| self.piece(n))
    }

    pub(super) fn visible_pieces(&self) -> impl Iterator<Item = [&'a Corner; 3]> {
        self.pieces().filter(|piece| self.loss(*piece).is_none())
    }

    /// The triangles that are rasterised as areas.
    pub(super) fn filled_triangles(&self) -> impl Iterator<Item = [&'a Corner; 3]> {
        let pieces = self.has_polygons().then(|| self.visible_pieces()).into_iter().flatten();
        pieces.filter(|triangle| self.settings.polygons.modes[self.side(*triangle)] == PolygonMode::Fill)
    }

    /// 0 for the front and 1 for the back.
    pub(super) fn side(&self, triangle: [&Corner; 3]) -> usize {
        let counter_clockwise = homogeneous(triangle).determinant() > 0.0;
        usize::from(counter_clockwise != (self.settings.polygons.front_face == Winding::CounterClockwise))
    }

    /// The side whose material and normal light the triangle.
    pub(super) fn lit_side(&self, triangle: [&Corner; 3]) -> usize {
        if self.settings.is_two_sided() { self.side(triangle) } else { 0 }
    }

    /// A piece that only passes by a corner of the view counts as visible.
    pub(super) fn loss(&self, piece: [&Corner; 3]) -> Option<Loss> {
        if piece.iter().any(|corner| !corner.clip.is_finite()) {
            return Some(Loss::NotFinite);
        }
        let clipping = self.clipping(piece);
        if clipping.is_some() || !self.has_polygons() {
            return clipping;
        }
        let is_culled = self.settings.culled_faces().is_some_and(|face| face.sides()[self.side(piece)]);
        match homogeneous(piece).determinant() {
            0.0 if self.settings.polygons.modes == [PolygonMode::Fill; 2] => Some(Loss::Degenerate),
            _ => is_culled.then_some(Loss::Culled),
        }
    }

    /// The plane that all of the corners are outside.
    pub(super) fn clipping(&self, piece: [&Corner; 3]) -> Option<Loss> {
        let outside = |Corner { clip, .. }: &Corner| {
            let [x, y, z, w] = clip.to_array();
            [w < 0.0, z < -w, z > w, x < -w, x > w, y < -w, y > w]
        };
        let [a, b, c] = piece.map(outside);
        let losses = [Loss::Behind, Loss::Near, Loss::Far, Loss::Left, Loss::Right, Loss::Below, Loss::Above];
        let planes = &self.settings.transform.clip_planes;
        let cuts = |plane: &usize| piece.iter().all(|corner| planes[*plane].dot(corner.eye) < 0.0);
        (0..losses.len())
            .find(|&plane| a[plane] && b[plane] && c[plane])
            .map(|plane| losses[plane])
            .or_else(|| set_bits(self.settings.enables.clip_planes()).find(cuts).map(Loss::ClipPlane))
    }

    /// The point of a triangle that has these weights.
    pub(super) fn between(triangle: [&Corner; 3], weights: Vec3) -> Corner {
        Corner {
            eye: weighted(triangle.map(|corner| corner.eye), weights),
            clip: weighted(triangle.map(|corner| corner.clip), weights),
            normal: weighted(triangle.map(|corner| corner.normal), weights),
            color: weighted(triangle.map(|corner| corner.color), weights),
            secondary_color: weighted(triangle.map(|corner| corner.secondary_color), weights),
            fog_coord: weighted(triangle.map(|corner| corner.fog_coord), weights),
            ..*triangle[2]
        }
    }

    /// Runs `work` on a corner as the lighting equation takes it.
    pub(super) fn with_surface<T>(&self, corner: &Corner, side: usize, work: impl FnOnce(&Surface) -> T) -> T {
        work(&Surface {
            position: corner.eye.truncate(),
            normal: if side == 0 { corner.normal } else { -corner.normal },
            material: &self.material(corner, side),
            reflection: &self.settings.lighting.reflection_settings.packed(&self.matrices.modelview.top),
        })
    }
}

//! The vertex stage on the CPU: what the generated vertex shader does.

use glam::{Mat3A, Mat4, Vec3, Vec4};

use crate::state::{
    Attribute, Capability, FogSource, FullVertex, MAX_TEXTURE_UNITS, Matrices, Settings, Surface, is_boundary,
    normal_matrix, saturate, set_bits, write_finished_vertex,
};

/// A vertex that is transformed and lit.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ProcessedVertex {
    pub clip: Vec4,
    pub eye: Vec4,
    /// Primary and secondary.
    pub colors: [Vec4; 2],
    pub back_colors: [Vec4; 2],
    pub tex_coords: [Vec4; MAX_TEXTURE_UNITS],
    pub fog: f32,
    /// The edge flag.
    pub boundary: bool,
}

impl ProcessedVertex {
    pub fn lerp(&self, other: &ProcessedVertex, t: f32) -> ProcessedVertex {
        let mix = |from: Vec4, to: Vec4| from + (to - from) * t;
        ProcessedVertex {
            clip: mix(self.clip, other.clip),
            eye: mix(self.eye, other.eye),
            colors: [0, 1].map(|index| mix(self.colors[index], other.colors[index])),
            tex_coords: std::array::from_fn(|unit| mix(self.tex_coords[unit], other.tex_coords[unit])),
            fog: self.fog + (other.fog - self.fog) * t,
            ..*self
        }
    }

    /// Writes as much as `slots` holds, for a shader that only passes it on. `extra` takes the normal's slot.
    #[inline]
    pub fn write(&self, extra: Vec4, slots: &mut [Vec4]) {
        let [primary, secondary] = self.colors;
        write_finished_vertex(slots, [self.clip, extra, primary], secondary.with_w(self.fog), &self.tex_coords);
    }
}

/// What the vertex stage derives from the matrices, once for many vertices.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct VertexStage {
    modelview_projection: Mat4,
    normal_matrix: Mat3A,
    reflection: [Vec4; 2],
    /// A bit for each unit whose coordinates are wanted.
    units: u32,
    /// Selection wants only where a vertex is.
    pub skips_colors: bool,
}

impl VertexStage {
    pub fn new(settings: &Settings, matrices: &Matrices, units: u32) -> VertexStage {
        VertexStage {
            modelview_projection: matrices.modelview_projection(),
            normal_matrix: normal_matrix(&matrices.modelview.top, settings.rescales_normals()),
            reflection: settings.lighting.reflection_settings.packed(&matrices.modelview.top),
            units,
            skips_colors: false,
        }
    }

    pub fn eye_normal(&self, settings: &Settings, vertex: &FullVertex) -> Vec3 {
        let normal = self.normal_matrix * vertex[Attribute::NORMAL.slot()].truncate();
        if settings.is_on(Capability::Normalize) { normal.normalize_or_zero() } else { normal }
    }

    #[inline]
    pub fn process(&self, settings: &Settings, matrices: &Matrices, vertex: &FullVertex) -> ProcessedVertex {
        let position = vertex[Attribute::POSITION.slot()];
        let eye = matrices.modelview.top * position;
        let clip = self.modelview_projection * position;
        let (mut tex_coords, boundary) = ([Vec4::W; MAX_TEXTURE_UNITS], is_boundary(vertex));
        if self.skips_colors {
            let colors = [Vec4::ZERO; 2];
            return ProcessedVertex { clip, eye, colors, back_colors: colors, tex_coords, fog: 0.0, boundary };
        }
        let normal = self.eye_normal(settings, vertex);
        let [colors, back_colors] = self.colors(settings, vertex, eye.truncate(), normal);
        for unit in set_bits(self.units) {
            let mut coordinates = Attribute::tex_coord(unit).read(vertex);
            for axis in set_bits(settings.enables.generated_coordinates(unit)) {
                coordinates[axis] = settings.texturing.generation[unit].generate(axis, position, eye, normal);
            }
            tex_coords[unit] = matrices.texture[unit].top * coordinates;
        }
        let fog = if settings.fog.source == FogSource::FogCoord { Attribute::FOG.read(vertex).x } else { eye.z }.abs();
        ProcessedVertex { clip, eye, colors, back_colors, tex_coords, fog, boundary }
    }

    /// The front colours and the back colours.
    fn colors(&self, settings: &Settings, vertex: &FullVertex, position: Vec3, normal: Vec3) -> [[Vec4; 2]; 2] {
        let color = Attribute::COLOR.read(vertex);
        if !settings.is_on(Capability::Lighting) {
            return [[color, Attribute::SECONDARY_COLOR.read(vertex)].map(saturate); 2];
        }
        let materials = settings.materials(color);
        let light = |side: usize, normal: Vec3| {
            let surface = Surface { position, normal, material: &materials[side], reflection: &self.reflection };
            settings.lighting.illuminate(settings.enables.lights(), &surface)
        };
        let front = light(0, normal);
        [front, if settings.lighting.two_side { light(1, -normal) } else { front }]
    }
}

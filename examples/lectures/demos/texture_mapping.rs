//! Three functions from a point in space to a point in a picture.

use std::f32::consts::{PI, TAU};

use fixedgl::glam::{Vec2, Vec3, vec2, vec3};
use fixedgl::shapes::Mesh;
use fixedgl::{Capability, Context, Filter, Image, ImageTarget, InternalFormat, LightModelParameter};
use fixedgl::{PixelFormat, PixelType, Primitive, TexParameter, TextureTarget};

use super::{Demo, choice, slider};
use crate::props::{self, Material, WHITE};
use crate::stage::{Camera, Cell, Stage};

#[derive(Clone, Copy, PartialEq)]
pub enum Mapping {
    Planar,
    Cylindrical,
    Spherical,
}

impl Mapping {
    /// The (u, v) of a point in object space. GL_REPEAT keeps the fractional part, which tiles the picture.
    pub fn map(self, point: Vec3) -> Vec2 {
        let around = (-point.z.atan2(point.x) / TAU).rem_euclid(1.0);
        match self {
            Self::Planar => vec2(point.x, -point.z),
            Self::Cylindrical => vec2(around, point.y + 0.5),
            // Any point is on some sphere about the centre: the one whose radius is its own distance.
            Self::Spherical => vec2(around, point.normalize_or_zero().y.clamp(-1.0, 1.0).asin() / PI + 0.5),
        }
    }

    /// The surface that this mapping was made for.
    fn own_surface(self) -> Mesh {
        props::grid_mesh([48, 24], |s, t| match self {
            Self::Planar => vec3(s - 0.5, 0.0, 0.5 - t) * 1.25,
            Self::Cylindrical => vec3(0.5, t - 0.5, 0.0).rotate_y(s * TAU),
            Self::Spherical => (Vec3::NEG_Y * 0.7).rotate_z(t * PI).rotate_y(s * TAU),
        })
    }
}

pub struct TextureMapping {
    pub tiles: u32,
    pub shows_house: bool,
}

pub const START: TextureMapping = TextureMapping { tiles: 1, shows_house: true };

const SIDE: usize = 256;

/// Eight by eight checks that grow redder with u and greener with v.
pub fn picture(uv: Vec2) -> Vec3 {
    let check = (uv.fract_gl() * 8.0).floor();
    let shade = if (check.x + check.y) % 2.0 == 0.0 { 1.0 } else { 0.55 };
    vec3(0.2 + check.x * 0.11, 0.25 + check.y * 0.1, 0.95 - check.x * 0.09) * shade
}

fn load_texture(gl: &mut Context) {
    let texel = |index: usize| picture(vec2((index % SIDE) as f32, (index / SIDE) as f32) / SIDE as f32);
    let texels: Vec<Vec3> = (0..SIDE * SIDE).map(texel).collect();
    let image = Image::new([SIDE as i32, SIDE as i32, 1], PixelFormat::Rgb, PixelType::Float, &texels);
    gl.tex_image(ImageTarget::Texture2D, 0, InternalFormat::Rgb8, 0, &image);
    gl.tex_parameter(TextureTarget::Texture2D, TexParameter::MinFilter(Filter::Linear));
}

/// Each face of the house, cut finely because OpenGL maps only the vertices.
fn house_faces() -> Vec<Mesh> {
    let house = props::house();
    let cut = |face: &[usize]| {
        let [a, b, c, d] = [0, 1, 2, face.len() - 1].map(|corner| house.positions()[face[corner]]);
        props::grid_mesh([16, 16], |s, t| a.lerp(b, s).lerp(d.lerp(c, s), t))
    };
    house.faces().map(cut).collect()
}

impl TextureMapping {
    fn draw_mapped(&self, gl: &mut Context, mesh: &Mesh, mapping: Mapping) {
        gl.draw(Primitive::Quads, |gl| {
            for face in mesh.faces() {
                let middle = mapping.map(face.iter().map(|&corner| mesh.positions()[corner]).sum::<Vec3>() / 4.0);
                for &corner in face {
                    let mut uv = mapping.map(mesh.positions()[corner]);
                    // Where u wraps from 1 to 0, stay on this face's side, or the whole picture is squeezed into it.
                    uv.x -= (uv.x - middle.x).round();
                    gl.tex_coord(uv * self.tiles as f32);
                    gl.normal(mesh.vertex_normals()[corner]);
                    gl.vertex(mesh.positions()[corner]);
                }
            }
        });
    }

    fn panel(&self, gl: &mut Stage, index: usize, caption: &str, mapping: Mapping, meshes: &[Mesh]) {
        gl.panel(Cell::of_grid(index, [3, 2]), Camera::orbit(1.0, 1.0, 30.0, 28.0), caption, |gl| {
            props::sun(gl, [0.2, 1.0, 1.2]);
            gl.light_model(LightModelParameter::Ambient([0.6, 0.6, 0.6, 1.0]));
            Material { diffuse: [0.5; 3], ..Material::matte(WHITE) }.apply(gl);
            gl.enable(Capability::Texture2D);
            meshes.iter().for_each(|mesh| self.draw_mapped(gl, mesh, mapping));
        });
    }
}

impl Demo for TextureMapping {
    fn look_for(&self) -> &'static str {
        "Each mapping suits its own surface, above. Any can be used on another shape, at a price: the planar one \
         smears down the walls, the cylindrical one stretches on the roof, and the spherical one pinches at \
         the poles. Drag to turn."
    }

    fn controls(&mut self, ui: &mut egui::Ui) {
        slider(ui, "tiles", &mut self.tiles, 1..=4);
        choice(ui, &mut self.shows_house, &[(true, "a house below"), (false, "a sphere below")]);
    }

    fn draw(&mut self, gl: &mut Stage) {
        load_texture(gl);
        let other = if self.shows_house { house_faces() } else { vec![Mapping::Spherical.own_surface()] };
        let mappings = [
            (Mapping::Planar, "Planar", "(u, v) from x and z"),
            (Mapping::Cylindrical, "Cylindrical", "u = θ/2π,  v = y + ½"),
            (Mapping::Spherical, "Spherical", "u = θ/2π,  v = φ/π + ½"),
        ];
        for (index, (mapping, name, formula)) in mappings.into_iter().enumerate() {
            self.panel(gl, index, formula, mapping, &[mapping.own_surface()]);
            self.panel(gl, index + 3, name, mapping, &other);
        }
    }
}

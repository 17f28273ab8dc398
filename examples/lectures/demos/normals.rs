//! Three ways to find the normals of a Bézier patch, and what scaling does to normals.

use fixedgl::glam::{Vec3, vec3};
use fixedgl::shapes::{Mesh, MeshNormals};
use fixedgl::{Capability, Context, MapAxis, MapTarget, PolygonMode};

use super::{Demo, slider};
use crate::props::{self, Material, YELLOW};
use crate::stage::{Camera, Cell, Stage};

pub struct Normals {
    pub divisions: usize,
    pub bulge: f32,
    pub scale: f32,
    pub shows_arrows: bool,
}

pub const START: Normals = Normals { divisions: 5, bulge: 1.0, scale: 2.0, shows_arrows: true };

const HEIGHTS: [[f32; 4]; 4] =
    [[-0.5, 0.2, -0.2, -0.7], [0.0, 1.3, 0.5, -0.6], [-0.3, 0.8, 0.6, 0.1], [-0.6, -0.3, 0.5, 0.3]];

/// The four cubic Bernstein polynomials at `t`, and their derivatives.
fn bernstein(t: f32) -> [[f32; 4]; 2] {
    let s = 1.0 - t;
    [
        [s * s * s, 3.0 * s * s * t, 3.0 * s * t * t, t * t * t],
        [-3.0 * s * s, 3.0 * s * (s - 2.0 * t), 3.0 * t * (2.0 * s - t), 3.0 * t * t],
    ]
}

impl Normals {
    /// Row by row: u runs along a row.
    fn control_points(&self) -> [Vec3; 16] {
        let place = |step: usize| step as f32 / 1.5 - 1.0;
        std::array::from_fn(|index| {
            vec3(place(index % 4), HEIGHTS[index / 4][index % 4] * self.bulge, -place(index / 4))
        })
    }

    /// A point of the patch and its true normal, ∂p/∂u × ∂p/∂v.
    pub fn surface(&self, u: f32, v: f32) -> (Vec3, Vec3) {
        let points = self.control_points();
        let blend = |across: [f32; 4], along: [f32; 4]| -> Vec3 {
            (0..16).map(|index| points[index] * across[index % 4] * along[index / 4]).sum()
        };
        let ([of_u, by_u], [of_v, by_v]) = (bernstein(u), bernstein(v));
        (blend(of_u, of_v), blend(by_u, of_v).cross(blend(of_u, by_v)).normalize())
    }

    pub fn mesh(&self) -> Mesh {
        props::grid_mesh([self.divisions; 2], |u, v| self.surface(u, v).0)
    }

    /// OpenGL's evaluators work out the same points and normals as `surface`.
    fn draw_with_evaluator(&self, gl: &mut Context) {
        let steps = self.divisions as i32;
        let [u, v] = [3, 12].map(|stride| MapAxis { domain: [0.0, 1.0], stride, order: 4 });
        gl.map2(MapTarget::Vertex3, u, v, self.control_points().map(<[f32; 3]>::from).as_flattened());
        gl.enable(Capability::Map2(MapTarget::Vertex3));
        gl.enable(Capability::AutoNormal);
        gl.map_grid2(steps, [0.0, 1.0], steps, [0.0, 1.0]);
        gl.eval_mesh2(PolygonMode::Fill, [0, steps], [0, steps]);
    }

    /// Draws the patch with one kind of normal, and returns where each is and which way it points.
    fn draw_patch(&self, gl: &mut Context, kind: Option<MeshNormals>) -> Vec<(Vec3, Vec3)> {
        let mesh = self.mesh();
        let Some(kind) = kind else {
            self.draw_with_evaluator(gl);
            let steps = || (0..=self.divisions).map(|step| step as f32 / self.divisions as f32);
            return steps().flat_map(|v| steps().map(move |u| self.surface(u, v))).collect();
        };
        mesh.draw(gl, kind);
        if kind == MeshNormals::Face {
            let centre = |face: &[usize]| face.iter().map(|&corner| mesh.positions()[corner]).sum::<Vec3>() / 4.0;
            mesh.faces().map(centre).zip(mesh.face_normals().iter().copied()).collect()
        } else {
            mesh.positions().iter().copied().zip(mesh.vertex_normals().iter().copied()).collect()
        }
    }

    /// The sphere is always the same size on the screen: it is made smaller, then scaled up by the matrix.
    fn draw_scaled(&self, gl: &mut Context, scale: f32, normalizes: bool) {
        gl.set_enabled(Capability::Normalize, normalizes);
        gl.with_matrix(|gl| {
            gl.scale(Vec3::splat(scale));
            props::ball(0.8 / scale).draw_solid(gl);
        });
        let length = if normalizes { 0.4 } else { 0.4 / scale };
        for step in (0..12).filter(|_| self.shows_arrows) {
            let normal = Vec3::X.rotate_z((step as f32 * 30.0).to_radians());
            props::arrow(gl, YELLOW, normal * 0.8, normal * (0.8 + length), 0.1);
        }
    }
}

fn light(gl: &mut Context) {
    props::sun(gl, [-1.0, 1.2, 1.0]);
    Material::matte([0.25, 0.55, 0.8]).apply(gl);
}

impl Demo for Normals {
    fn look_for(&self) -> &'static str {
        "Averaging the faces around a vertex comes close to the true normal, except at the border, where faces \
         are missing. Below, glScale shortens the normals as it enlarges the sphere, which dims it until \
         GL_NORMALIZE restores their length."
    }

    fn controls(&mut self, ui: &mut egui::Ui) {
        slider(ui, "divisions", &mut self.divisions, 1..=16);
        slider(ui, "bulge", &mut self.bulge, 0.0..=1.5);
        slider(ui, "scale", &mut self.scale, 0.5..=4.0);
        ui.checkbox(&mut self.shows_arrows, "Show the normals");
    }

    fn draw(&mut self, gl: &mut Stage) {
        let kinds = [("Face", Some(MeshNormals::Face)), ("Averaged", Some(MeshNormals::Averaged)), ("Analytic", None)];
        for (index, (caption, kind)) in kinds.into_iter().enumerate() {
            gl.panel(Cell::of_grid(index, [3, 2]), Camera::orbit(1.55, 1.55, 15.0, 32.0), caption, |gl| {
                light(gl);
                for (point, normal) in self.draw_patch(gl, kind).into_iter().filter(|_| self.shows_arrows) {
                    props::arrow(gl, YELLOW, point, point + normal * 0.3, 0.09);
                }
            });
        }
        let scaled = format!("glScale by {:.1}", self.scale);
        let spheres =
            [("Not scaled", 1.0, false), (&scaled, self.scale, false), ("with GL_NORMALIZE", self.scale, true)];
        for (index, (caption, scale, normalizes)) in spheres.into_iter().enumerate() {
            gl.panel(Cell::of_grid(3 + index, [3, 2]), Camera::flat(1.35, 1.35), caption, |gl| {
                light(gl);
                self.draw_scaled(gl, scale, normalizes);
            });
        }
    }
}

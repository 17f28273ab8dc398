//! The vectors of the lighting equation, and Snell's law, for a ray that can be dragged.

use fixedgl::Reflection;
use fixedgl::glam::{Vec2, Vec3, vec2, vec3};

use super::Demo;
use crate::props::{self, BLUE, GREEN, GREY, RED, Rgb, WHITE, YELLOW};
use crate::stage::{Camera, Cell, Stage};

pub const MEDIA: [(&str, f32); 4] = [("air", 1.0), ("water", 1.33), ("glass", 1.5), ("diamond", 2.42)];
const VIOLET: Rgb = [0.85, 0.55, 1.0];

pub struct Rays {
    /// Towards the light, of any length.
    pub light: Vec2,
    /// Degrees from the normal.
    pub eye_angle: f32,
    /// Above and below the boundary, as indices into `MEDIA`.
    pub media: [usize; 2],
}

pub const START: Rays = Rays { light: vec2(-1.0, 1.0), eye_angle: 72.0, media: [0, 2] };

impl Rays {
    /// r = 2 (l·n) n - l, where n is the y axis.
    pub fn mirrored(&self) -> Vec2 {
        2.0 * self.light.dot(Vec2::Y) * Vec2::Y - self.light
    }

    fn index_ratio(&self) -> f32 {
        MEDIA[self.media[1]].1 / MEDIA[self.media[0]].1
    }

    /// Snell's law: n1 sin θ1 = n2 sin θ2. Past the critical angle nothing gets through.
    pub fn refracted(&self) -> Option<Vec2> {
        let sine = -self.light.normalize().x / self.index_ratio();
        (sine.abs() < 1.0).then(|| vec2(sine, -(1.0 - sine * sine).sqrt()))
    }

    pub fn eye(&self) -> Vec2 {
        Vec2::from_angle(-self.eye_angle.to_radians()).rotate(Vec2::Y)
    }

    pub fn halfway(&self) -> Vec2 {
        (self.light.normalize() + self.eye()).normalize_or(Vec2::Y)
    }

    fn draw_media(&self, gl: &mut Stage) {
        for (medium, side) in self.media.into_iter().zip([1.0, -1.0]) {
            let (name, index) = MEDIA[medium];
            let tint = vec3(0.09, 0.1, 0.13) + vec3(0.0, 0.1, 0.2) * (index - 1.0).sqrt();
            props::unlit(gl, tint.into(), |gl| {
                props::sheet(gl, vec3(0.0, side * 3.0, -1.0), Vec3::X * 6.0, Vec3::Y * 3.0)
            });
            gl.label(vec3(-1.25, side, 0.0), format!("{name}, {index}"), WHITE);
        }
        props::line(gl, GREY, [Vec3::X * -6.0, Vec3::X * 6.0]);
        props::line(gl, GREY, [Vec3::ZERO, Vec3::NEG_Y]);
    }
}

fn degrees(from: Vec2, to: Vec2) -> f32 {
    from.angle_to(to).abs().to_degrees()
}

fn ray(gl: &mut Stage, direction: Vec2, length: f32, name: &str, colour: Rgb) {
    let direction = direction.normalize().extend(0.0);
    props::arrow(gl, colour, Vec3::ZERO, direction * length, 0.07);
    gl.label(direction * (length + 0.07), name, colour);
}

/// Marks the angle between a ray and the normal on its side of the boundary.
fn angle(gl: &mut Stage, direction: Vec2, colour: Rgb) {
    let normal = Vec2::Y * direction.y.signum();
    let along = |part: f32| Vec2::from_angle(normal.angle_to(direction) * part).rotate(normal).extend(0.0);
    props::line(gl, colour, (0..=24).map(|step| along(step as f32 / 24.0) * 0.3));
    gl.label(along(0.65) * 0.4, format!("{:.0}°", degrees(normal, direction)), colour);
}

impl Demo for Rays {
    fn look_for(&self) -> &'static str {
        "Drag the ray L. R leaves at the same angle. H is halfway between L and V, so it is half as far from N as \
         V is from R. T bends towards the normal in a denser medium; put that on top, and past an angle T is gone."
    }

    fn controls(&mut self, ui: &mut egui::Ui) {
        for (medium, place) in self.media.iter_mut().zip(["above", "below"]) {
            egui::ComboBox::from_label(place).show_index(ui, medium, MEDIA.len(), |index| MEDIA[index].0);
        }
        super::slider(ui, "eye's angle", &mut self.eye_angle, -89.0..=89.0);
        ui.label("Exercises:");
        if ui.button("Mirror l = (-1, 1) about n = (0, 1)").clicked() {
            self.light = vec2(-1.0, 1.0);
        }
        if ui.button("Bounce a = (4, -2) off n = (0, 3)").clicked() {
            self.light = -vec2(4.0, -2.0);
        }
        let (l, r) = (self.light, self.mirrored());
        ui.monospace(format!("n = (0, 1), once normalised\nl = -a = ({:.2}, {:.2})", l.x, l.y));
        ui.monospace(format!("r = 2 (l·n) n - l\n  = 2 × {:.2} × (0, 1) - l\n  = ({:.2}, {:.2})", l.y, r.x, r.y));
        let [p1, p2, p3] = [Vec3::ZERO, Vec3::Z * 3.0, Vec3::X];
        let normal = (p2 - p1).cross(p3 - p1);
        ui.label("The boundary's normal, from three points:");
        ui.monospace(format!(
            "{p1}, {p2}, {p3}\nn = (p2 - p1) × (p3 - p1) = {normal}\nn / |n| = {}",
            normal.normalize()
        ));
    }

    fn draw(&mut self, gl: &mut Stage) {
        let reflected = Reflection::fresnel(self.light.normalize().y, self.index_ratio()) * 100.0;
        let (v_to_r, n_to_h) = (degrees(self.eye(), self.mirrored()), degrees(Vec2::Y, self.halfway()));
        let caption =
            format!("V to R {v_to_r:.1}°,   N to H {n_to_h:.1}°,   {reflected:.0}% of the light is reflected");
        gl.panel(Cell::WHOLE, Camera::flat(1.5, 1.15), &caption, |gl| {
            if let Some(point) = gl.dragged_to() {
                self.light = point.with_y(point.y.max(0.01)).normalize();
            }
            self.draw_media(gl);
            ray(gl, Vec2::Y, 1.0, "N", WHITE);
            ray(gl, self.eye(), 0.8, "V", BLUE);
            ray(gl, self.halfway(), 0.8, "H", VIOLET);
            let rays =
                [(Some(self.light), "L", YELLOW), (Some(self.mirrored()), "R", GREEN), (self.refracted(), "T", RED)];
            for (direction, name, colour) in rays {
                if let Some(direction) = direction {
                    ray(gl, direction, 1.0, name, colour);
                    angle(gl, direction, colour);
                }
            }
        });
    }
}

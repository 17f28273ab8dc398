//! `no-light`, `black-light` and `light-between-vertices`.

use glam::Vec3;

use super::WarningKind;
use super::drawing::{Corner, Drawing, has_color, is_black};
use super::reporter::{Finding, Reporter, Subject, Suspicions};
use super::switches::Switches;
use super::text::{number, vector};
use crate::state::{Capability, Light, Lighting};

/// A pool of light that is dimmer than this is not missed.
const NOTICEABLE: f32 = 0.15;
/// The vertices miss a light if none gets this share of its brightest.
const MISSED_SHARE: f32 = 0.25;
/// In pixels. A smaller triangle is part of a mesh that is fine enough.
const LARGE_TRIANGLE: f32 = 400.0;
/// A light that is aimed at the middle of a quad falls on the diagonal between its triangles.
const EDGE_SLACK: f32 = 1e-4;

#[derive(Default)]
pub(super) struct Lights {
    /// A bit for each light that has been on for something lit, and for each that had a colour then.
    used: u32,
    colored: u32,
    suspicions: Suspicions,
}

impl Lights {
    pub fn check(&mut self, drawing: &Drawing, switches: &Switches, reporter: &mut Reporter) {
        if !drawing.shows_lighting() {
            return;
        }
        self.used |= drawing.settings.enables.lights();
        if self.used == 0 && is_left_dark(drawing) {
            let subject = (WarningKind::NoLight, switches.site(Capability::Lighting), 0);
            self.suspicions.add(reporter, subject, |subject| no_light(subject, drawing));
        }
        for (index, light) in drawing.lights() {
            if has_color(light) {
                self.colored |= 1 << index;
                check_reach(drawing, index, reporter);
            } else if self.colored & 1 << index == 0 {
                let subject = (WarningKind::BlackLight, switches.site(Capability::Light(index as u32)), index as u32);
                self.suspicions.add(reporter, subject, |subject| black_light(subject, light).affecting(drawing.site));
            }
        }
    }

    /// A later pass may have brought the light, as when shadows are drawn.
    pub fn end_frame(&mut self, reporter: &mut Reporter) {
        self.suspicions.settle(reporter, |(kind, _, light)| match kind {
            WarningKind::NoLight => self.used == 0,
            // Light 0 is black only if the program made it so, which is a way to switch it off.
            _ if light == 0 => self.colored == 0,
            _ => self.colored & 1 << light == 0,
        });
    }
}

/// A program that sets up no light and chooses its own ambient light means to use that alone.
fn is_left_dark(drawing: &Drawing) -> bool {
    let (lighting, initial) = (&drawing.settings.lighting, Lighting::default());
    let ambient_is_meant =
        lighting.ambient != initial.ambient && !is_black(lighting.ambient) && lighting.lights == initial.lights;
    !ambient_is_meant && drawing.corners.iter().all(|corner| is_black(drawing.material(corner, 0).emission))
}

fn no_light(subject: Subject, drawing: &Drawing) -> Finding {
    let lighting = &drawing.settings.lighting;
    let (scene, own) = (lighting.ambient.truncate(), drawing.material(&drawing.corners[0], 0).ambient.truncate());
    let prepared = lighting.lights.iter().zip(Lighting::default().lights).position(|(now, initial)| *now != initial);
    Finding::new(subject, "lighting is on, but no light is enabled")
        .note(format!("only ambient light is left: {} * {} = {}", vector(&scene), vector(&own), vector(&(scene * own))))
        .affecting(drawing.site)
        .help(format!("call glEnable(GL_LIGHT{})", prepared.unwrap_or(0)))
}

fn black_light(subject @ (_, _, index): Subject, light: &Light) -> Finding {
    let finding = Finding::new(subject, format!("GL_LIGHT{index} is enabled, but it has no colour"))
        .note(format!("its GL_AMBIENT, GL_DIFFUSE and GL_SPECULAR are all {}", vector(&light.diffuse.truncate())))
        .help(format!("call glLightfv(GL_LIGHT{index}, GL_DIFFUSE, white), with white = {{1, 1, 1, 1}}"));
    if index == 0 { finding } else { finding.note("only GL_LIGHT0 is white by default") }
}

fn check_reach(drawing: &Drawing, index: usize, reporter: &mut Reporter) {
    let light = &drawing.settings.lighting.lights[index];
    let subject = (WarningKind::LightBetweenVertices, drawing.site, 0);
    if drawing.per_pixel || !light.is_positional() || !reporter.is_new(subject) {
        return;
    }
    for triangle in drawing.filled_triangles() {
        let Some(weights) = brightest_point(light, triangle).filter(|_| is_large(drawing, triangle)) else { continue };
        let (inside, side) = (Drawing::between(triangle, weights), drawing.lit_side(triangle));
        let strength = |corner: &Corner| {
            let terms = drawing.with_surface(corner, side, |surface| drawing.settings.lighting.terms(light, surface));
            (terms.attenuation * terms.spot * (terms.ambient + terms.diffuse)).max_element().min(1.0)
        };
        let (brightest, at_vertices) = (strength(&inside), triangle.map(strength).into_iter().fold(0.0, f32::max));
        if brightest >= NOTICEABLE && at_vertices < MISSED_SHARE * brightest && drawing.clipping([&inside; 3]).is_none()
        {
            return reporter.give(missed_light(subject, index, light, &inside, [brightest, at_vertices]));
        }
    }
}

fn missed_light(subject: Subject, index: usize, light: &Light, inside: &Corner, strengths: [f32; 2]) -> Finding {
    let ([brightest, at_vertices], point) = (strengths.map(number), inside.eye.truncate());
    let distance = number(light.place().distance(point));
    let kind = if light.is_spot() { format!("a spot of {} degrees", number(light.spot_cutoff)) } else { "near".into() };
    Finding::new(subject, format!("GL_LIGHT{index} falls inside a polygon and misses its vertices"))
        .note(format!("the light is {kind}, at a distance of {distance} from {} in eye space", vector(&point)))
        .note(format!("it would add {brightest} there, but only vertices are lit, and they get {at_vertices} at most"))
        .help("draw the surface as a grid of small polygons, or light each pixel with glShadeModel(GL_PHONG_WIN)")
}

fn is_large(drawing: &Drawing, triangle: [&Corner; 3]) -> bool {
    let [a, b, c] = triangle.map(|corner| drawing.settings.viewport.to_window(corner.clip).truncate());
    triangle.iter().any(|corner| corner.clip.w <= 0.0) || (b - a).perp_dot(c - a).abs() >= 2.0 * LARGE_TRIANGLE
}

/// The weights of the point on a spot's axis, or else of the one nearest the light, if that is in the triangle.
fn brightest_point(light: &Light, triangle: [&Corner; 3]) -> Option<Vec3> {
    let [a, b, c] = triangle.map(|corner| corner.eye.truncate() - light.place());
    let axis = if light.is_spot() { light.spot_direction } else { (b - a).cross(c - a) };
    let volumes = Vec3::new(b.cross(c).dot(axis), c.cross(a).dot(axis), a.cross(b).dot(axis));
    Some(volumes / volumes.element_sum()).filter(|weights| weights.is_finite() && weights.min_element() >= -EDGE_SLACK)
}

//! `camera-in-projection`.

use glam::{Mat3, Mat4, Vec3};

use super::WarningKind;
use super::drawing::{Drawing, has_color};
use super::reporter::{Finding, Reporter};
use super::sites::{Blame, Sites};
use super::text::vector;
use crate::state::{Capability, FogSource, MatrixStack};

/// A turn of less than 2 degrees is not seen in the lighting.
const SAME_DIRECTION: f32 = 0.9994;
/// Nor is a step of this share of the distance to the surface, such as a stereo pair takes.
const SMALL_STEP: f32 = 0.1;

/// Where a projection matrix looks from, in eye space.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Pose {
    /// A parallel projection has none, and counts as at the origin.
    position: Vec3,
    direction: Vec3,
}

impl Pose {
    const PLAIN: Pose = Pose { position: Vec3::ZERO, direction: Vec3::NEG_Z };

    /// Picking, jitter, tiles, mirrors and oblique views all leave the plain pose.
    fn of(projection: &Mat4) -> Pose {
        let [x, y, z, w] = [0, 1, 2, 3].map(|row| projection.row(row));
        let is_axial = |direction: Vec3| direction.z.abs() >= SAME_DIRECTION;
        if let Some(direction) = w.truncate().try_normalize() {
            let sides = Mat3::from_cols(x.truncate(), y.truncate(), w.truncate()).transpose();
            let position = Some(sides.inverse() * -Vec3::new(x.w, y.w, w.w)).filter(|position| position.is_finite());
            let direction = if direction.z <= -SAME_DIRECTION { Vec3::NEG_Z } else { direction };
            return Pose { position: position.unwrap_or_default(), direction };
        }
        let [depth, rays] = [z.truncate(), x.truncate().cross(y.truncate())].map(|axis| axis.normalize_or(Vec3::Z));
        if is_axial(depth) || is_axial(rays) { Pose::PLAIN } else { Pose { direction: depth, ..Pose::PLAIN } }
    }

    fn is_near(self, other: Pose) -> bool {
        self.position.abs_diff_eq(other.position, 1e-4) && self.direction.abs_diff_eq(other.direction, 1e-4)
    }
}

pub(super) struct Camera {
    projection: Mat4,
    pose: Pose,
    blame: Blame<Pose>,
}

impl Default for Camera {
    fn default() -> Camera {
        Camera { projection: Mat4::IDENTITY, pose: Pose::PLAIN, blame: Blame::new(Pose::PLAIN) }
    }
}

impl Camera {
    pub fn after_command(&mut self, projection: &MatrixStack, sites: &mut Sites) {
        if std::mem::replace(&mut self.projection, projection.top) != projection.top {
            self.pose = Pose::of(&projection.top);
        }
        self.blame.update(projection.depth(), self.pose, Pose::is_near, sites);
    }

    pub fn check(&self, drawing: &Drawing, reporter: &mut Reporter) {
        let (Pose { position, direction }, site) = self.blame.top();
        let subject = (WarningKind::CameraInProjection, site, 0);
        let distance = drawing.corners[0].eye.truncate().distance(position);
        if (direction == Vec3::NEG_Z && position.length() <= SMALL_STEP * distance) || !reporter.is_new(subject) {
            return;
        }
        let is_lit = drawing.shows_lighting() && drawing.lights().any(|(_, light)| has_color(light));
        let is_fogged = drawing.is_on(Capability::Fog) && drawing.settings.fog.source == FogSource::FragmentDepth;
        let affected = match (is_lit, is_fogged) {
            (false, false) => return,
            (true, false) => "lighting",
            (false, true) => "fog",
            (true, true) => "lighting and fog",
        };
        let message = format!("the camera is in the projection matrix, where {affected} cannot see it");
        let finding = Finding::new(subject, message)
            .note(format!("the projection looks from {} along {}", vector(&position), vector(&direction)))
            .note("highlights and fog are computed for an eye at (0, 0, 0) that looks along (0, 0, -1)")
            .affecting(drawing.site)
            .help(
                "call glMatrixMode(GL_MODELVIEW) and glLoadIdentity() before gluLookAt, or whatever places the camera",
            );
        reporter.give(finding);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::{frustum, orthographic};

    #[test]
    fn lopsided_and_oblique_projections_hold_no_camera() {
        let mut shear = Mat4::IDENTITY;
        shear.z_axis.x = 0.5;
        let planes = [0.2, 1.0, -3.0, 1.0, 1.0, 9.0];
        for projection in [frustum(planes), orthographic(planes), orthographic(planes) * shear] {
            assert!(Pose::of(&projection).is_near(Pose::PLAIN), "{projection}");
        }
        let moved = frustum(planes) * Mat4::from_translation(Vec3::new(1.0, 0.0, -5.0));
        assert!(Pose::of(&moved).is_near(Pose { position: Vec3::new(-1.0, 0.0, 5.0), ..Pose::PLAIN }));
    }
}

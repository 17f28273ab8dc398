//! `color-ignored`, `material-overridden` and `raster-color`: colours that were set in vain.

use glam::Vec4;
use rustc_hash::FxHashSet;

use super::WarningKind;
use super::drawing::Drawing;
use super::reporter::{Finding, Reporter, Suspicions};
use super::sites::Site;
use super::switches::Switches;
use super::text::vector;
use crate::state::{Capability, Face, Material, MaterialParameter, Settings, TrackedColor, saturate};

/// Half a step of an eight-bit colour.
const SAME_COLOR: f32 = 0.002;

#[derive(Default)]
pub(super) struct Colors {
    /// The latest `glColor`, or the first of a primitive.
    latest: Option<Site>,
    /// The calls of `glColor` whose colour has shown on something.
    effective: FxHashSet<Site>,
    /// The last colour that lighting ignored, and the material that it used instead.
    ignored: Option<(Vec4, Material)>,
    /// The current colour when the raster position was set.
    at_raster_position: Vec4,
    /// A `glColor` since then that nothing has been drawn with.
    after_raster_position: Option<Site>,
    /// The calls of `glMaterial` that nothing lit has followed yet.
    materials: Vec<MaterialCall>,
    has_lit_untracked: bool,
    suspicions: Suspicions,
}

struct MaterialCall {
    side: usize,
    property: TrackedColor,
    color: Vec4,
    was_tracking: bool,
    site: Site,
}

impl Colors {
    pub fn note_color(&mut self, site: Site) {
        self.latest = Some(site);
        self.after_raster_position = Some(site);
    }

    pub fn note_material(&mut self, face: Face, parameter: MaterialParameter, settings: &Settings, site: Site) {
        let (property, color) = match parameter {
            MaterialParameter::Ambient(color) => (TrackedColor::Ambient, color),
            MaterialParameter::Diffuse(color) => (TrackedColor::Diffuse, color),
            MaterialParameter::AmbientAndDiffuse(color) => (TrackedColor::AmbientAndDiffuse, color),
            MaterialParameter::Specular(color) => (TrackedColor::Specular, color),
            MaterialParameter::Emission(color) => (TrackedColor::Emission, color),
            _ => return,
        };
        let (side, was_tracking) = (usize::from(face == Face::Back), settings.is_on(Capability::ColorMaterial));
        self.materials.retain(|call| (call.side, call.property) != (side, property));
        self.materials.push(MaterialCall { side, property, color: color.into(), was_tracking, site });
    }

    pub fn note_raster_position(&mut self, current: Vec4) {
        self.effective.extend(self.latest);
        self.at_raster_position = current;
        self.after_raster_position = None;
    }

    pub fn check_bitmap(&mut self, current: Vec4, raster: Vec4, reporter: &mut Reporter) {
        let Some(site) = self.after_raster_position.take() else { return };
        let differs = |other: Vec4| !saturate(current).abs_diff_eq(saturate(other), SAME_COLOR);
        if differs(raster) && differs(self.at_raster_position) {
            let message = "glColor came after glRasterPos, so the text does not get this colour";
            let finding = Finding::new((WarningKind::RasterColor, site, 0), message)
                .note(format!(
                    "the current colour is {}, but the bitmap is drawn in {}",
                    vector(&current),
                    vector(&raster)
                ))
                .note("a bitmap takes the colour that was current when the raster position was set")
                .help("call glColor before glRasterPos or glWindowPos");
            reporter.give(finding);
        }
    }

    /// What is out of view counts too, or a colour would seem unused whenever its object left the window.
    pub fn check(&mut self, drawing: &Drawing, switches: &Switches, reporter: &Reporter) {
        self.after_raster_position = None;
        let (is_lit, is_tracking) = (drawing.is_on(Capability::Lighting), drawing.is_on(Capability::ColorMaterial));
        if !is_lit || is_tracking {
            self.effective.extend(self.latest);
        } else if drawing.shows_lighting() {
            self.check_ignored(drawing, reporter);
        }
        if is_lit {
            self.has_lit_untracked |= !is_tracking;
            self.check_materials(drawing, switches, reporter);
        }
    }

    /// A program that sets the material along with each colour is ready for lighting to be on or off.
    fn check_ignored(&mut self, drawing: &Drawing, reporter: &Reporter) {
        let Some(site) = self.latest.filter(|site| !self.effective.contains(site)) else { return };
        for corner in drawing.corners {
            let (color, material) = (corner.color, drawing.material(corner, 0));
            let Some((before, old_material)) = self.ignored.replace((color, material)) else { continue };
            let shows_anyway = color.truncate().abs_diff_eq(material.diffuse.truncate(), SAME_COLOR);
            if material == old_material && !color.abs_diff_eq(before, SAME_COLOR) && !shows_anyway {
                self.suspicions.add(reporter, (WarningKind::ColorIgnored, site, 0), |subject| {
                    Finding::new(subject, "glColor has no effect while lighting is on")
                        .note(format!("the colour went from {} to {}", vector(&before), vector(&color)))
                        .note(format!(
                            "lighting uses the material, whose GL_DIFFUSE stayed {}",
                            vector(&material.diffuse)
                        ))
                        .affecting(drawing.site)
                        .help("call glEnable(GL_COLOR_MATERIAL), or set the colour with glMaterialfv")
                });
            }
        }
    }

    fn check_materials(&mut self, drawing: &Drawing, switches: &Switches, reporter: &Reporter) {
        for call in self.materials.drain(..) {
            let Some(tracked) = drawing.settings.tracked_colors()[call.side] else { continue };
            let is_part = matches!(call.property, TrackedColor::Ambient | TrackedColor::Diffuse);
            let is_tracked = tracked == call.property || (is_part && tracked == TrackedColor::AmbientAndDiffuse);
            let shows_anyway = drawing.corners.iter().any(|corner| corner.color.abs_diff_eq(call.color, SAME_COLOR));
            if !is_tracked || shows_anyway || !drawing.shows_lighting() {
                continue;
            }
            let (property, current) = (call.property.gl_name(), vector(&drawing.corners[0].color));
            let subject = (WarningKind::MaterialOverridden, call.site, call.was_tracking.into());
            self.suspicions.add(reporter, subject, |subject| {
                Finding::new(subject, format!("glMaterial sets {property}, which GL_COLOR_MATERIAL overrides"))
                    .note(format!("{} was set, but the current colour {current} is used", vector(&call.color)))
                    .related("GL_COLOR_MATERIAL was enabled at", switches.site(Capability::ColorMaterial))
                    .affecting(drawing.site)
                    .help("set this colour with glColor, or call glDisable(GL_COLOR_MATERIAL) first")
            });
        }
    }

    pub fn end_frame(&mut self, reporter: &mut Reporter) {
        self.suspicions.settle(reporter, |(kind, site, was_tracking)| match kind {
            WarningKind::ColorIgnored => !self.effective.contains(&site),
            // A program that switches tracking on and off may be putting a material back for later.
            _ => was_tracking != 0 || !self.has_lit_untracked,
        });
    }
}

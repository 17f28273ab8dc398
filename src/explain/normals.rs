//! `normal-length` and `missing-normals`.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use glam::{Mat3, Vec3};

use super::WarningKind;
use super::drawing::{Corner, Drawing};
use super::reporter::{Finding, Reporter};
use super::sites::{Blame, Site, Sites};
use super::text::{number, vector};
use crate::state::{Capability, MatrixStack, Primitive};

const NEAR_UNIT: RangeInclusive<f32> = 0.8..=1.25;
/// One normal in this many must be wrong. A few bad ones at the poles of a mesh do no harm.
const WRONG_ONE_IN: usize = 5;
/// In degrees: how far apart two faces may point under one normal that the program chose, and under the initial one.
const CHOSEN_SPREAD: f32 = 50.0;
const INITIAL_SPREAD: f32 = 15.0;
/// The cosine between a face's direction and a normal that was made for it.
const SUITED: f32 = 0.99;
/// A face whose area is less than this share of its size squared has no reliable direction.
const SLIVER: f32 = 1e-3;

pub(super) struct Normals {
    /// The sum of the squares of the modelview matrix's linear part, which turning and moving leave alone.
    scale: Blame<f32>,
    /// For this frame, by the call that would be to blame.
    lengths: BTreeMap<Site, Lengths>,
    run: Option<Run>,
    pub any_given: bool,
}

/// The latest faces that have had the same normal.
#[derive(Clone, Copy)]
struct Run {
    normal: Vec3,
    /// The way that the first of them points.
    first: Vec3,
    faces: u32,
}

#[derive(Default)]
struct Lengths {
    all: usize,
    wrong: usize,
    first: Option<Finding>,
}

impl Default for Normals {
    fn default() -> Normals {
        Normals { scale: Blame::new(3.0), lengths: BTreeMap::new(), run: None, any_given: false }
    }
}

impl Normals {
    pub fn after_command(&mut self, modelview: &MatrixStack, sites: &mut Sites) {
        let size = Mat3::from_mat4(modelview.top).to_cols_array().iter().map(|entry| entry * entry).sum();
        self.scale.update(modelview.depth(), size, |old, new| (old - new).abs() <= 0.01 * old, sites);
    }

    /// Hidden faces count too: they show that a solid has one normal.
    pub fn check(&mut self, drawing: &Drawing, reporter: &mut Reporter) {
        if !drawing.shows_normals() {
            return;
        }
        let shares_one = drawing.corners.iter().all(|corner| corner.given_normal == drawing.corners[0].given_normal);
        // Axes and stroke text are often drawn with lighting left on and no thought of normals.
        if drawing.has_polygons() || !shares_one {
            self.measure(drawing, reporter);
        }
        if drawing.has_polygons() {
            self.compare_faces(drawing, reporter);
        }
    }

    fn measure(&mut self, drawing: &Drawing, reporter: &Reporter) {
        if drawing.is_on(Capability::Normalize) {
            return;
        }
        let (lit, is_unit) =
            (if drawing.settings.is_flat() { 2 } else { 0 }, |v: Vec3| NEAR_UNIT.contains(&v.length()));
        for corner in drawing.visible_pieces().flat_map(|piece| piece.into_iter().skip(lit)) {
            let scaled = is_unit(corner.given_normal) && self.scale.top().1 != Site::default();
            let site = if scaled && !is_unit(corner.normal) { self.scale.top().1 } else { drawing.site };
            let lengths = self.lengths.entry(site).or_default();
            lengths.all += 1;
            if !is_unit(corner.normal) {
                lengths.wrong += 1;
                if lengths.first.is_none() && reporter.is_new((WarningKind::NormalLength, site, 0)) {
                    lengths.first = Some(wrong_length(site, corner, drawing).affecting(drawing.site));
                }
            }
        }
    }

    fn compare_faces(&mut self, drawing: &Drawing, reporter: &mut Reporter) {
        match drawing.primitive {
            Primitive::Polygon => self.compare(drawing.corners.iter(), drawing, reporter),
            Primitive::Quads => {
                drawing.corners.chunks_exact(4).for_each(|quad| self.compare(quad.iter(), drawing, reporter));
            }
            Primitive::QuadStrip => {
                for quad in drawing.corners.windows(4).step_by(2) {
                    self.compare([0, 1, 3, 2].map(|index| &quad[index]).into_iter(), drawing, reporter);
                }
            }
            _ => drawing.pieces().for_each(|triangle| self.compare(triangle.into_iter(), drawing, reporter)),
        }
    }

    fn compare<'a>(
        &mut self,
        face: impl Iterator<Item = &'a Corner> + Clone,
        drawing: &Drawing,
        reporter: &mut Reporter,
    ) {
        let Some(normal) = face.clone().next().map(|corner| corner.given_normal) else { return };
        if face.clone().any(|corner| corner.given_normal != normal) {
            self.run = None;
            return;
        }
        let Some(direction) = direction(face) else { return };
        let run = self.run.filter(|run| run.normal == normal).unwrap_or(Run { normal, first: direction, faces: 0 });
        let Run { first, faces, .. } = *self.run.insert(Run { faces: run.faces.saturating_add(1), ..run });
        // Two faces of a rough model may well share a normal that suits neither.
        let suits = |face: Vec3| face.dot(normal.normalize_or_zero()).abs() >= SUITED;
        if self.any_given && faces <= 2 && !suits(first) && !suits(direction) {
            return;
        }
        // The winding may be careless, so opposite directions count as one.
        let apart = first.dot(direction).abs().min(1.0).acos().to_degrees();
        let subject = (WarningKind::MissingNormals, drawing.site, 0);
        if apart > if self.any_given { CHOSEN_SPREAD } else { INITIAL_SPREAD } && reporter.is_new(subject) {
            let origin = if self.any_given { "the last one that glNormal set" } else { "the initial one" };
            let finding = Finding::new(subject, "lit faces that point different ways share one normal")
                .note(format!("one face points along {} and another along {}", vector(&first), vector(&direction)))
                .note(format!("both have the normal {}, {origin}, so they are lit alike", vector(&normal)))
                .help(
                    "call glNormal3f before each face or vertex, or enable GL_NORMAL_ARRAY: OpenGL computes no normals",
                );
            reporter.give(finding);
        }
    }

    pub fn end_frame(&mut self, reporter: &mut Reporter) {
        self.run = None;
        let lengths = std::mem::take(&mut self.lengths).into_values();
        reporter.give_all(lengths.filter(|seen| seen.wrong * WRONG_ONE_IN >= seen.all).filter_map(|seen| seen.first));
    }
}

/// The unit normal of a face in object space, by Newell's method.
fn direction<'a>(face: impl Iterator<Item = &'a Corner> + Clone) -> Option<Vec3> {
    let points = face.map(|corner| corner.given_position.truncate() / corner.given_position.w);
    let origin = points.clone().next()?;
    let spokes = points.map(|point| point - origin);
    let area: Vec3 = spokes.clone().zip(spokes.clone().skip(1)).map(|(from, to)| from.cross(to)).sum();
    (area.length() > SLIVER * spokes.map(Vec3::length_squared).fold(0.0, f32::max)).then(|| area.normalize())
}

fn wrong_length(site: Site, corner: &Corner, drawing: &Drawing) -> Finding {
    let (given, length) = (corner.given_normal.length(), corner.normal.length());
    let effect = if length > 1.0 { "too bright" } else { "too dark" };
    let message = format!("normals have length {} in eye space, so the lighting is {effect}", number(length));
    let finding = Finding::new((WarningKind::NormalLength, site, 0), message).note(format!(
        "the normal {} was given, of length {}",
        vector(&corner.given_normal),
        number(given)
    ));
    if !given.is_normal() {
        return finding.help("give glNormal3f a unit vector at right angles to the surface");
    }
    let modelview = drawing.matrices.modelview.top;
    let scale = Vec3::from([0, 1, 2].map(|axis| modelview.col(axis).truncate().length()));
    let finding = finding.help("call glEnable(GL_NORMALIZE)");
    if scale.abs_diff_eq(Vec3::ONE, 0.01) {
        return finding;
    }
    finding.note(format!(
        "the modelview matrix scales by {}, and so normals by {}",
        vector(&scale),
        number(length / given)
    ))
}

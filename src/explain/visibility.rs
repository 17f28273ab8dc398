//! `nothing-visible`.

use std::collections::BTreeMap;

use glam::{Mat4, Vec3};

use super::WarningKind;
use super::drawing::{Drawing, Loss};
use super::reporter::{Finding, Reporter};
use super::sites::Site;
use super::switches::Switches;
use super::text::{number, vector};
use crate::state::{Capability, Polygons, Winding};

/// What was once in view may leave it for a while. After this many empty frames it is not coming back.
const PATIENCE: u32 = 120;

#[derive(Default)]
pub(super) struct Visibility {
    shows_something: bool,
    /// Without a clear, a frame only adds to a picture.
    pub is_cleared: bool,
    lost: BTreeMap<Loss, Lost>,
    /// The projection that something was last seen through.
    seen_through: Option<Mat4>,
    empty_frames: u32,
    /// About a scene that has not been seen yet, and may be on its way in.
    waiting: Option<Finding>,
}

/// The pieces of a frame that were lost for one reason, and the state of the first.
struct Lost {
    count: u64,
    /// In eye space.
    bounds: [Vec3; 2],
    projection: Mat4,
    polygons: Polygons,
    site: Site,
}

impl Visibility {
    /// Returns whether any of the drawing is in view.
    pub fn note(&mut self, drawing: &Drawing) -> bool {
        let projection = drawing.matrices.projection.top;
        if drawing.visible_pieces().next().is_some() {
            self.shows_something = true;
            self.seen_through = Some(projection);
            return true;
        }
        for piece in drawing.pieces().take_while(|_| !self.shows_something) {
            let Some(loss) = drawing.loss(piece).filter(|loss| *loss != Loss::Degenerate) else { continue };
            let (bounds, polygons) = ([Vec3::INFINITY, Vec3::NEG_INFINITY], drawing.settings.polygons);
            let lost =
                self.lost.entry(loss).or_insert(Lost { count: 0, bounds, projection, polygons, site: drawing.site });
            lost.count += 1;
            for point in piece.map(|corner| corner.eye.truncate()) {
                lost.bounds = [lost.bounds[0].min(point), lost.bounds[1].max(point)];
            }
        }
        false
    }

    pub fn note_image(&mut self) {
        self.shows_something = true;
    }

    pub fn end_frame(&mut self, switches: &Switches, reporter: &mut Reporter) {
        let (lost, is_cleared) = (std::mem::take(&mut self.lost), std::mem::take(&mut self.is_cleared));
        if std::mem::take(&mut self.shows_something) {
            self.empty_frames = 0;
            self.waiting = None;
            return;
        }
        let Some((&loss, most)) = lost.iter().max_by_key(|(_, lost)| lost.count) else { return };
        self.empty_frames += u32::from(is_cleared || self.seen_through.is_none());
        let is_mistake = self.seen_through.is_none_or(|before| {
            is_cleared && (before != most.projection || loss == Loss::NotFinite || self.empty_frames >= PATIENCE)
        });
        let subject = (WarningKind::NothingVisible, most.site, 0);
        if !is_mistake || !reporter.is_new(subject) {
            return;
        }
        let fate = match (lost.contains_key(&Loss::Culled), lost.len()) {
            (true, 1) => "culled",
            (true, _) => "clipped or culled",
            (false, _) => "clipped",
        };
        let mut finding = Finding::new(subject, format!("nothing in this frame is visible: all of it was {fate}"));
        for (loss, lost) in &lost {
            finding = finding.note(lost.describe(*loss));
        }
        if loss == Loss::Culled {
            finding = finding.related("GL_CULL_FACE was enabled at", switches.site(Capability::CullFace));
        } else if let Some(view) = view_volume(&most.projection) {
            finding = finding.note(view);
        }
        self.waiting = Some(finding.help(most.remedy(loss)));
        let may_arrive = matches!(loss, Loss::NotFinite | Loss::Left | Loss::Right | Loss::Below | Loss::Above);
        if !may_arrive || self.seen_through.is_some() || self.empty_frames >= PATIENCE {
            self.conclude(reporter);
        }
    }

    pub fn conclude(&mut self, reporter: &mut Reporter) {
        reporter.give_all(self.waiting.take());
    }
}

impl Lost {
    fn describe(&self, loss: Loss) -> String {
        let pieces =
            if self.count == 1 { "1 primitive is".to_owned() } else { format!("{} primitives are", self.count) };
        let state = match loss {
            Loss::NotFinite => return format!("{pieces} at coordinates that are infinite or not a number"),
            Loss::Behind => "behind the camera",
            Loss::Near => "on this side of the near plane",
            Loss::Far => "beyond the far plane",
            Loss::Left => "to the left of the view",
            Loss::Right => "to the right of the view",
            Loss::Below => "below the view",
            Loss::Above => "above the view",
            Loss::ClipPlane(plane) => &format!("cut away by GL_CLIP_PLANE{plane}"),
            Loss::Culled | Loss::Degenerate => {
                let Polygons { cull_face, front_face, .. } = self.polygons;
                &format!("culled by glCullFace({}) with glFrontFace({})", cull_face.gl_name(), front_face.gl_name())
            }
        };
        format!("{pieces} {state}, from {} to {} in eye space", vector(&self.bounds[0]), vector(&self.bounds[1]))
    }

    fn remedy(&self, loss: Loss) -> String {
        let other_winding = if self.polygons.front_face == Winding::Clockwise { "GL_CCW" } else { "GL_CW" };
        match loss {
            Loss::NotFinite => {
                "look for a division by zero, or a gluLookAt whose up vector is along its line of sight".into()
            }
            Loss::Behind | Loss::Near => {
                "move the scene in front of the camera with gluLookAt or glTranslatef(0, 0, -distance)".into()
            }
            Loss::Far => {
                "give gluPerspective, glFrustum or glOrtho a larger far distance, or move the camera nearer".into()
            }
            Loss::ClipPlane(plane) => {
                format!("change the signs in glClipPlane, or call glDisable(GL_CLIP_PLANE{plane})")
            }
            Loss::Culled => format!("give the vertices in the opposite order, or call glFrontFace({other_winding})"),
            _ => "aim the camera with gluLookAt, or widen the view of gluPerspective or glOrtho".into(),
        }
    }
}

fn view_volume(projection: &Mat4) -> Option<String> {
    let inverse = projection.as_dmat4().inverse();
    let corner = |[x, y, z]: [f64; 3]| inverse.project_point3([x, y, z].into()).as_vec3();
    let [from, to, far] = [[-1.0, -1.0, -1.0], [1.0, 1.0, -1.0], [0.0, 0.0, 1.0]].map(corner);
    [from, to, far].iter().all(|point| point.is_finite()).then(|| {
        let (from, to, far) = (vector(&from), vector(&to), number(far.z));
        format!("the near plane of the view spans {from} to {to}, and the far plane is at z = {far}")
    })
}

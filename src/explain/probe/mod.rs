//! What is seen at one pixel, and how it got its colour.
//!
//! The CPU finds the triangles that cover the pixel. Whether one passed the fragment tests is learnt by
//! reading the pixel before the next thing is drawn, so stencils and cut-out textures need no model here.

mod equation;
mod fragment;

use glam::{DVec3, Vec2, Vec3};

use super::drawing::{Corner, Drawing, homogeneous};
use super::sites::{Site, Sites};
use super::text::vector;
use crate::state::{Capability, Comparison, PolygonMode, Settings, saturate};

/// Of more translucent layers than this, only the top ones are described.
const MAX_LAYERS: usize = 6;
/// A pixel on a shared edge belongs to one triangle or the other, as the driver's rounding decides.
const EDGE_SLACK: f64 = 1e-5;
const DEPTH_SLACK: f32 = 1e-6;

/// What the framebuffer holds at the pixel.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Sample {
    pub color: [u8; 3],
    pub depth: f32,
}

/// Something that was drawn over the pixel.
struct Layer {
    what: String,
    site: Site,
    lines: Vec<String>,
    /// It leaves nothing of the layers below.
    is_opaque: bool,
    /// It is there even if it changed neither the colour nor the depth.
    surely_passes: bool,
    result: [u8; 3],
}

pub(crate) struct Probe {
    /// From the top left.
    pub pixel: [u32; 2],
    layers: Vec<Layer>,
    /// What has been drawn since `sample` was read.
    pending: Option<Layer>,
    sample: Sample,
}

impl Probe {
    pub fn new(pixel: [u32; 2]) -> Probe {
        Probe { pixel, layers: Vec::new(), pending: None, sample: Sample::default() }
    }

    /// The pixel in window coordinates, from the bottom left, if the window has it.
    pub fn in_window(&self, [width, height]: [u32; 2]) -> Option<[i32; 2]> {
        let [x, y] = self.pixel;
        (x < width && y < height).then(|| [x as i32, (height - 1 - y) as i32])
    }

    pub fn needs_sample(&self) -> bool {
        self.pending.is_some()
    }

    pub fn settle(&mut self, sample: Sample) {
        let before = std::mem::replace(&mut self.sample, sample);
        let Some(layer) = self.pending.take().filter(|layer| layer.surely_passes || sample != before) else { return };
        if layer.what.is_empty() {
            return;
        }
        let kept = if layer.is_opaque { 0 } else { MAX_LAYERS - 1 };
        self.layers.drain(..self.layers.len().saturating_sub(kept));
        self.layers.push(Layer { result: sample.color, ..layer });
    }

    /// An empty `what` is for something that changes only the depth.
    fn expect(&mut self, what: &str, site: Site, is_opaque: bool) -> &mut Layer {
        let what = what.to_owned();
        self.pending.insert(Layer { what, site, lines: Vec::new(), is_opaque, surely_passes: false, result: [0; 3] })
    }

    pub fn note_clear(&mut self, clears_color: bool, settings: &Settings, pixel: [i32; 2], site: Site) {
        if !is_in_scissor(settings, pixel) {
            return;
        }
        let what =
            if clears_color && settings.color.mask[..3].contains(&true) { "the background, cleared" } else { "" };
        let layer = self.expect(what, site, !settings.color.mask[..3].contains(&false));
        layer.lines.push(format!("no surface covers it; the clear colour is {}", vector(&settings.color.clear)));
        layer.surely_passes = true;
    }

    pub fn note_image(&mut self, what: &str, settings: &Settings, site: Site) {
        self.expect(what, site, is_opaque(settings));
    }

    pub fn note_drawing(&mut self, drawing: &Drawing, pixel: [i32; 2]) {
        let settings = drawing.settings;
        if !is_in_scissor(settings, pixel) {
            return;
        }
        let centre = Vec2::from(pixel.map(|at| at as f32 + 0.5));
        let Some((triangle, weights, depth)) = frontmost(drawing, centre) else {
            if has_outline_near(drawing, centre) {
                let what = if drawing.writes_color() { "a point or a line, drawn" } else { "" };
                self.expect(what, drawing.site, is_opaque(settings));
            }
            return;
        };
        let may_discard = [Capability::StencilTest, Capability::AlphaTest, Capability::PolygonStipple];
        let surely_passes = !may_discard.into_iter().any(|test| drawing.is_on(test))
            && (!tests_depth(drawing) || passes(settings.depth.test, depth, self.sample.depth));
        let side = ["front", "back"][drawing.side(triangle)];
        let what = format!("the {side} of a triangle of {}, drawn", drawing.primitive.gl_name());
        let layer = self.expect(if drawing.writes_color() { &what } else { "" }, drawing.site, is_opaque(settings));
        let colors = equation::explain(drawing, triangle, weights, &mut layer.lines);
        fragment::explain(drawing, &Drawing::between(triangle, weights), colors, &mut layer.lines);
        layer.surely_passes = surely_passes;
    }

    /// `shown` is the pixel in the finished frame.
    pub fn report(&self, shown: [u8; 3], sites: &Sites) -> String {
        let mut text =
            format!("probe: pixel {},{} from the top left is {}\n", self.pixel[0], self.pixel[1], bytes(shown));
        if self.layers.is_empty() {
            text += "  nothing has been drawn or cleared there\n";
        }
        for (index, layer) in self.layers.iter().enumerate() {
            let joint = if index == 0 { "" } else { "over that, " };
            text += &format!("  {joint}{} at {}\n", layer.what, sites.place(layer.site));
            let is_covered = index + 1 < self.layers.len() && layer.lines.len() == 1;
            layer.lines.iter().filter(|_| !is_covered).for_each(|line| text += &format!("    {line}\n"));
            text += &format!("    pixel read back: {}\n", bytes(layer.result));
        }
        if self.layers.last().is_some_and(|layer| layer.result != shown) {
            text += "  it changed afterwards, through the accumulation buffer or at the smoothed edge of something\n";
        }
        text
    }
}

fn bytes([red, green, blue]: [u8; 3]) -> String {
    format!("({red}, {green}, {blue})")
}

/// A colour with the bytes that it is stored as.
fn with_bytes(color: glam::Vec4) -> String {
    let stored = (saturate(color).truncate() * 255.0).round().to_array().map(|channel| channel as u8);
    format!("{} = {} of 255", vector(&color), bytes(stored))
}

fn is_opaque(settings: &Settings) -> bool {
    let mixes = settings.is_on(Capability::Blend) || settings.is_on(Capability::ColorLogicOp);
    !mixes && !settings.color.mask[..3].contains(&false)
}

fn is_in_scissor(settings: &Settings, pixel: [i32; 2]) -> bool {
    let area = settings.scissor;
    let is_inside = |axis: usize| (area[axis]..area[axis].saturating_add(area[axis + 2])).contains(&pixel[axis]);
    !settings.is_on(Capability::ScissorTest) || (0..2).all(is_inside)
}

fn tests_depth(drawing: &Drawing) -> bool {
    drawing.has_depth_buffer && drawing.is_on(Capability::DepthTest)
}

fn passes(test: Comparison, new: f32, old: f32) -> bool {
    let (less, greater) = (new < old - DEPTH_SLACK, new > old + DEPTH_SLACK);
    match test {
        Comparison::Never => false,
        Comparison::Less => less,
        Comparison::Equal => !less && !greater,
        Comparison::LessOrEqual => !greater,
        Comparison::Greater => greater,
        Comparison::NotEqual => less || greater,
        Comparison::GreaterOrEqual => !less,
        Comparison::Always => true,
    }
}

/// Of the triangles that cover `centre`, the one that would be left, with the weights of its corners and its depth.
fn frontmost<'a>(drawing: &Drawing<'a>, centre: Vec2) -> Option<([&'a Corner; 3], Vec3, f32)> {
    let viewport = drawing.settings.viewport;
    let corner = Vec2::new(viewport.area[0] as f32, viewport.area[1] as f32);
    let device = ((centre - corner) / viewport.scale().truncate() - 1.0).as_dvec2();
    let covering = drawing.filled_triangles().filter_map(|triangle| {
        // Solving in clip space gives weights that are right in perspective, also behind the eye.
        let shares = homogeneous(triangle).inverse() * DVec3::new(device.x, device.y, 1.0);
        let weights = shares / shares.element_sum();
        if !(shares.element_sum() > 0.0 && weights.min_element() >= -EDGE_SLACK) {
            return None;
        }
        let point = Drawing::between(triangle, weights.as_vec3());
        drawing.clipping([&point; 3]).is_none().then(|| (triangle, weights.as_vec3(), viewport.to_window(point.clip).z))
    });
    let hides = tests_depth(drawing) && drawing.settings.depth.writable;
    covering.reduce(|old, new| if !hides || passes(drawing.settings.depth.test, new.2, old.2) { new } else { old })
}

/// Whether a point, a line or the outline of a polygon might touch the pixel.
fn has_outline_near(drawing: &Drawing, centre: Vec2) -> bool {
    let settings = drawing.settings;
    if drawing.has_polygons() && settings.polygons.modes == [PolygonMode::Fill; 2] {
        return false;
    }
    let point_size = if settings.points.is_attenuated() { settings.points.size_max } else { settings.points.size };
    let reach = point_size.max(settings.lines.width) + 1.0;
    drawing.visible_pieces().any(|piece| {
        let [a, b, c] = piece.map(|corner| settings.viewport.to_window(corner.clip).truncate());
        let is_near = centre.max(a.min(b).min(c)).min(a.max(b).max(c)).distance(centre) <= reach;
        is_near || piece.iter().any(|corner| corner.clip.w <= 0.0)
    })
}

//! Where a demo draws: a row or grid of captioned panels, each with its own camera and a fresh GL state.

use std::ops::{Deref, DerefMut};

use egui::{Pos2, Rect, pos2};
use fixedgl::glam::{Vec2, Vec3, vec2};
use fixedgl::{AttributeGroups, Buffers, Capability, Context, FramebufferConfig, MatrixMode, ShaderSource, glu};

use crate::props::Rgb;

pub const BACKGROUND: Rgb = [0.055, 0.06, 0.075];
pub const CARD: Rgb = [0.11, 0.12, 0.15];
/// An orbiting camera stands this many times the panel's half height from the origin.
const DISTANCE: f32 = 3.5;

/// The buffers that the demos need.
pub fn framebuffer() -> FramebufferConfig {
    let mut config = FramebufferConfig::default();
    config.stencil = true;
    config.samples = 4;
    config
}

/// OpenGL's x, y, width and height for a rectangle whose y runs down.
pub fn gl_rectangle(rectangle: Rect, window_height: u32) -> [i32; 4] {
    let (min, max) = (rectangle.min.round(), rectangle.max.round());
    [min.x, window_height as f32 - max.y, (max.x - min.x).max(0.0), (max.y - min.y).max(0.0)].map(|value| value as i32)
}

/// A place on the stage, in fractions of it from the top left.
#[derive(Clone, Copy)]
pub struct Cell(pub Rect);

impl Cell {
    pub const WHOLE: Self = Self(Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0)));

    /// Counted in reading order.
    pub fn of_grid(index: usize, [columns, rows]: [usize; 2]) -> Self {
        let size = egui::vec2(1.0 / columns as f32, 1.0 / rows as f32);
        Self(Rect::from_min_size(pos2((index % columns) as f32 * size.x, (index / columns) as f32 * size.y), size))
    }
}

/// What a panel shows: at least `half` to each side of the origin.
#[derive(Clone, Copy)]
pub struct Camera {
    half: Vec2,
    angles: Option<Vec2>,
}

impl Camera {
    /// Looks down the z axis, with no perspective.
    pub const fn flat(half_width: f32, half_height: f32) -> Self {
        Self { half: vec2(half_width, half_height), angles: None }
    }

    /// Looks in perspective from `yaw` degrees round and `pitch` degrees up. Dragging turns it.
    pub const fn orbit(half_width: f32, half_height: f32, yaw: f32, pitch: f32) -> Self {
        Self { half: vec2(half_width, half_height), angles: Some(vec2(yaw, pitch)) }
    }
}

/// What the gallery gives a demo for one frame. Places are in pixels from the window's top left.
#[derive(Clone, Copy)]
pub struct Setting {
    pub area: Rect,
    pub window_height: u32,
    pub line_height: f32,
    /// Where the button went down and where the pointer is now, while it is held.
    pub drag: Option<[Pos2; 2]>,
    /// How far the orbiting cameras have been dragged, in degrees.
    pub turn: Vec2,
    pub keeps_shaders: bool,
}

pub struct Label {
    pub at: Vec3,
    pub text: String,
    pub colour: Rgb,
}

/// A panel once it is drawn. The gallery adds its words.
pub struct Panel {
    pub card: Rect,
    pub picture: Rect,
    pub caption: String,
    pub labels: Vec<Label>,
    pub shader: Option<ShaderSource>,
    view: glu::View,
    window_height: f64,
}

impl Panel {
    /// Where a point of the panel's world is in the window.
    pub fn project(&self, point: Vec3) -> Pos2 {
        let window = self.view.project(point.as_dvec3()).unwrap_or_default();
        pos2(window.x as f32, (self.window_height - window.y) as f32)
    }
}

/// A `Context` that can also lay out panels and label them.
pub struct Stage<'a> {
    gl: &'a mut Context,
    setting: Setting,
    pub panels: Vec<Panel>,
}

impl<'a> Stage<'a> {
    /// Clears the window.
    pub fn new(gl: &'a mut Context, setting: Setting) -> Self {
        gl.clear_color(BACKGROUND);
        gl.clear(Buffers::COLOR);
        Self { gl, setting, panels: Vec::new() }
    }

    /// Runs `draw` with the camera set up, the depth test on, and all other state at OpenGL's defaults.
    pub fn panel(&mut self, cell: Cell, camera: Camera, caption: &str, draw: impl FnOnce(&mut Self)) {
        let Some((card, picture)) = self.lay_out(cell, camera, caption.lines().count()) else { return };
        self.push_attrib(AttributeGroups::ALL);
        self.clear_card(card, picture);
        self.aim(camera, picture.aspect_ratio());
        let (view, window_height) = (glu::View::current(self.gl), self.setting.window_height.into());
        let (caption, labels) = (caption.to_owned(), Vec::new());
        let index = self.panels.len();
        self.panels.push(Panel { card, picture, caption, labels, shader: None, view, window_height });
        draw(self);
        self.panels[index].shader = self.setting.keeps_shaders.then(|| self.gl.shader_source());
        self.pop_attrib();
    }

    /// Writes `text` over a point of the current panel's world.
    pub fn label(&mut self, at: Vec3, text: impl Into<String>, colour: Rgb) {
        if let Some(panel) = self.panels.last_mut() {
            panel.labels.push(Label { at, text: text.into(), colour });
        }
    }

    /// Adds to the last line of the current panel's caption what only drawing it could tell.
    pub fn extend_caption(&mut self, text: &str) {
        if let Some(panel) = self.panels.last_mut() {
            panel.caption += text;
        }
    }

    /// Where the pointer is in the current flat panel, during a drag that began in it.
    pub fn dragged_to(&self) -> Option<Vec2> {
        let ([start, now], panel) = (self.setting.drag?, self.panels.last()?);
        let now = panel.picture.clamp(now);
        let point = panel.view.unproject([now.x.into(), panel.window_height - f64::from(now.y), 0.5])?;
        panel.picture.contains(start).then(|| point.truncate().as_vec2())
    }

    /// The card and the part of it above the caption, unless the window is too small for them.
    fn lay_out(&self, Cell(cell): Cell, camera: Camera, caption_lines: usize) -> Option<(Rect, Rect)> {
        let Setting { area, line_height, .. } = self.setting;
        let gap = line_height / 6.0;
        let area = area.shrink(gap);
        let cell = Rect::from_min_size(area.min + cell.min.to_vec2() * area.size(), cell.size() * area.size());
        let caption =
            egui::vec2(0.0, if caption_lines == 0 { 0.0 } else { line_height * (caption_lines as f32 + 0.4) });
        let room = cell.shrink(gap).size() - caption;
        let half = egui::vec2(camera.half.x, camera.half.y);
        // A card fills its cell unless that would leave it mostly empty.
        let size = room.min(half * (room / half).min_elem() * 1.5);
        let (size, caption) = (size.round(), caption.round());
        let corner = (cell.center() - (size + caption) / 2.0).round();
        (size.min_elem() >= 4.0)
            .then_some((Rect::from_min_size(corner, size + caption), Rect::from_min_size(corner, size)))
    }

    fn clear_card(&mut self, card: Rect, picture: Rect) {
        let [x, y, width, height] = gl_rectangle(card, self.setting.window_height);
        self.scissor(x, y, width, height);
        self.enable(Capability::ScissorTest);
        self.clear_color(CARD);
        self.clear(Buffers::COLOR | Buffers::DEPTH | Buffers::STENCIL);
        let [x, y, width, height] = gl_rectangle(picture, self.setting.window_height);
        self.viewport(x, y, width, height);
        self.scissor(x, y, width, height);
        self.enable(Capability::DepthTest);
        self.gl.line_width((self.setting.line_height / 12.0).round().max(1.0));
    }

    fn aim(&mut self, camera: Camera, aspect: f32) {
        let (gl, turn) = (&mut *self.gl, self.setting.turn);
        let top = f64::from(camera.half.y.max(camera.half.x / aspect));
        let (right, distance) = (top * f64::from(aspect), camera.half.y * DISTANCE);
        gl.matrix_mode(MatrixMode::Projection);
        gl.load_identity();
        match camera.angles {
            None => gl.ortho(-right, right, -top, top, -10.0, 10.0),
            Some(_) => {
                let near = f64::from(distance) / 4.0;
                gl.frustum(-right / 4.0, right / 4.0, -top / 4.0, top / 4.0, near, near * 40.0);
            }
        }
        gl.matrix_mode(MatrixMode::Modelview);
        gl.load_identity();
        if let Some(angles) = camera.angles {
            gl.translate([0.0, 0.0, -distance]);
            gl.rotate(angles.y + turn.y, Vec3::X);
            gl.rotate(turn.x - angles.x, Vec3::Y);
        }
    }
}

impl Deref for Stage<'_> {
    type Target = Context;

    fn deref(&self) -> &Context {
        self.gl
    }
}

impl DerefMut for Stage<'_> {
    fn deref_mut(&mut self) -> &mut Context {
        self.gl
    }
}

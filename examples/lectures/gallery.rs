//! The window around the demos: a chooser, the controls, the captions and the GLSL.

use std::time::Duration;

use egui::{Align2, Button, Color32, ComboBox, FontId, Key, Rect, RichText, ScrollArea, Sense, TextStyle, Ui};
use fixedgl::Context;
use fixedgl::glam::{Vec2, vec2};

use crate::demos::{self, Demo};
use crate::painter::Painter;
use crate::stage::{Panel, Setting, Stage};

const TEXT: Color32 = Color32::from_gray(232);
const CAPTION_SIZE: f32 = 17.0;

pub struct Gallery {
    pub shows_controls: bool,
    egui: egui::Context,
    painter: Painter,
    demos: [(&'static str, Box<dyn Demo>); demos::COUNT],
    current: usize,
    turn: Vec2,
    shows_glsl: bool,
    /// The panel whose shaders are shown.
    glsl_panel: usize,
}

impl Gallery {
    pub fn new(gl: &mut Context, demo: usize) -> Result<Self, String> {
        Ok(Self {
            shows_controls: true,
            egui: styled_egui(),
            painter: gl.with_driver(|driver| Painter::new(driver))?,
            demos: demos::all(),
            current: demo,
            turn: Vec2::ZERO,
            shows_glsl: false,
            glsl_panel: 0,
        })
    }

    /// Pixels in one of egui's points. The words grow with the window, so that they can be read from the back.
    pub fn zoom([width, height]: [u32; 2]) -> f32 {
        (width as f32 / 1280.0).min(height as f32 / 720.0).clamp(0.7, 4.0)
    }

    /// Draws one frame of `size` pixels at `seconds`, and says how long the next may wait.
    pub fn draw(&mut self, gl: &mut Context, size: [u32; 2], seconds: f64, events: Vec<egui::Event>) -> Duration {
        let zoom = Self::zoom(size);
        let screen = Rect::from_min_size(egui::Pos2::ZERO, egui::vec2(size[0] as f32, size[1] as f32) / zoom);
        let mut input = egui::RawInput { screen_rect: Some(screen), time: Some(seconds), events, ..Default::default() };
        input.viewports.entry(egui::ViewportId::ROOT).or_default().native_pixels_per_point = Some(zoom);

        let output = self.egui.clone().run(input, |egui| {
            self.follow_keys(egui);
            if self.shows_controls {
                egui::SidePanel::left("controls")
                    .exact_width(340.0)
                    .resizable(false)
                    .show(egui, |ui| self.controls(ui));
            }
            let centre = egui::CentralPanel::default().frame(egui::Frame::NONE);
            let panels = centre.show(egui, |ui| self.scene(ui, gl, size[1])).inner;
            self.glsl(egui, &panels);
        });

        let primitives = self.egui.tessellate(output.shapes, zoom);
        gl.with_driver(|driver| {
            output.textures_delta.set.iter().for_each(|(_, change)| self.painter.update_atlas(driver, change));
            self.painter.paint(driver, size, zoom, &primitives);
        });
        output.viewport_output[&egui::ViewportId::ROOT].repaint_delay
    }

    fn follow_keys(&mut self, egui: &egui::Context) {
        let pressed = |key| egui.input(|input| input.key_pressed(key));
        if pressed(Key::PageDown) {
            self.open(self.current + 1);
        }
        if pressed(Key::PageUp) {
            self.open(self.current + demos::COUNT - 1);
        }
        self.shows_controls ^= pressed(Key::F1);
    }

    fn open(&mut self, demo: usize) {
        self.current = demo % demos::COUNT;
        self.turn = Vec2::ZERO;
        self.glsl_panel = 0;
    }

    fn controls(&mut self, ui: &mut Ui) {
        ui.add_space(8.0);
        ui.horizontal(|ui| self.chooser(ui));
        ui.separator();
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            let demo = &mut self.demos[self.current].1;
            ui.label(RichText::new("Look for").color(Color32::from_rgb(255, 205, 90)));
            ui.label(demo.look_for());
            ui.separator();
            demo.controls(ui);
            ui.separator();
            ui.horizontal(|ui| {
                ui.checkbox(&mut self.shows_glsl, "Show the GLSL");
                if ui.button("Start again").clicked() {
                    std::mem::swap(&mut self.demos[self.current], &mut demos::all()[self.current]);
                    self.open(self.current);
                }
            });
        });
    }

    fn chooser(&mut self, ui: &mut Ui) {
        let title = |index: usize| format!("{}  {}", index + 1, self.demos[index].0);
        let mut chosen = self.current;
        let step =
            |ui: &mut Ui, text, hint| ui.add_sized([26.0, 24.0], Button::new(text)).on_hover_text(hint).clicked();
        let back = step(ui, "‹", "Page Up");
        ComboBox::from_id_salt("demo").width(250.0).height(600.0).show_index(ui, &mut chosen, demos::COUNT, title);
        let forward = step(ui, "›", "Page Down");
        if back || forward || chosen != self.current {
            self.open(chosen + demos::COUNT + usize::from(forward) - usize::from(back));
        }
    }

    fn scene(&mut self, ui: &mut Ui, gl: &mut Context, window_height: u32) -> Vec<Panel> {
        let zoom = ui.pixels_per_point();
        let response = ui.allocate_rect(ui.max_rect(), Sense::drag());
        self.turn += vec2(response.drag_delta().x, response.drag_delta().y) * 0.4;
        let drag = ui.input(|input| input.pointer.press_origin()).zip(response.interact_pointer_pos());
        let setting = Setting {
            area: response.rect * zoom,
            window_height,
            line_height: CAPTION_SIZE * 1.2 * zoom,
            drag: drag.map(|(start, now)| [start * zoom, now * zoom]),
            turn: self.turn,
            keeps_shaders: self.shows_glsl,
        };
        let demo = &mut self.demos[self.current].1;
        if demo.advance(ui.input(|input| input.unstable_dt.min(0.1))) {
            ui.ctx().request_repaint();
        }
        let mut stage = Stage::new(gl, setting);
        demo.draw(&mut stage);
        stage.panels.iter().for_each(|panel| write_words(ui, panel));
        stage.panels
    }

    fn glsl(&mut self, egui: &egui::Context, panels: &[Panel]) {
        let window = egui::Window::new("GLSL of the current state").default_pos([560.0, 20.0]);
        window.default_size([680.0, 600.0]).open(&mut self.shows_glsl).show(egui, |ui| {
            let Some(last) = panels.len().checked_sub(1) else { return };
            self.glsl_panel = self.glsl_panel.min(last);
            let name = |index: usize| format!("Panel {}  {}", index + 1, panels[index].caption.replace('\n', ", "));
            ComboBox::from_id_salt("panel").width(420.0).show_index(ui, &mut self.glsl_panel, panels.len(), name);
            let Some(shader) = &panels[self.glsl_panel].shader else { return };
            let source = format!("// VERTEX SHADER\n{}\n// FRAGMENT SHADER\n{}", shader.vertex, shader.fragment);
            let source = RichText::new(source).monospace();
            ScrollArea::both().auto_shrink(false).show(ui, |ui| ui.add(egui::Label::new(source).extend()));
        });
    }
}

fn styled_egui() -> egui::Context {
    let egui = egui::Context::default();
    egui.set_theme(egui::Theme::Dark);
    // On a software renderer, a slow frame can lie between a press and its release.
    egui.options_mut(|options| options.input_options.max_click_duration = 5.0);
    egui.style_mut(|style| {
        style.visuals.override_text_color = Some(TEXT);
        style.visuals.slider_trailing_fill = true;
        style.spacing.item_spacing.y = 6.0;
        style.spacing.default_area_size.y = 600.0;
        style.spacing.slider_width = 120.0;
        for (text_style, font) in &mut style.text_styles {
            font.size = if *text_style == TextStyle::Monospace { 13.0 } else { 15.5 };
        }
    });
    egui
}

fn write_words(ui: &Ui, panel: &Panel) {
    let zoom = ui.pixels_per_point();
    let painter = ui.painter_at(panel.card / zoom);
    let font = FontId::proportional(CAPTION_SIZE);
    for (row, line) in panel.caption.lines().enumerate() {
        let top = panel.picture.center_bottom() / zoom + egui::vec2(0.0, row as f32 * CAPTION_SIZE * 1.2);
        painter.text(top, Align2::CENTER_TOP, line, font.clone(), TEXT);
    }
    for label in &panel.labels {
        let [red, green, blue] = label.colour.map(|channel| (channel * 255.0) as u8);
        let colour = Color32::from_rgb(red, green, blue);
        painter.text(panel.project(label.at) / zoom, Align2::CENTER_CENTER, &label.text, font.clone(), colour);
    }
}

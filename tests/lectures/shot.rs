//! Draws a demo with no display, and reads its colours at points of its own scenes.

use egui::{Pos2, Rect, pos2};
use fixedgl::glam::{Vec2, Vec3};
use fixedgl::window::Headless;
use fixedgl::{Picture, Warning};

use crate::demos::Demo;
use crate::stage::{self, CARD, Panel, Setting, Stage};

const SIZE: [u32; 2] = [900, 660];

/// Colours are from 0 to 1.
pub struct Shot {
    picture: Picture,
    pub panels: Vec<Panel>,
}

impl Shot {
    pub fn of(mut demo: impl Demo) -> Self {
        Self::dragging(&mut demo, None)
    }

    pub fn dragging(demo: &mut dyn Demo, drag: Option<[Pos2; 2]>) -> Self {
        Self::take(&mut target(), demo, drag)
    }

    pub fn warnings_of(demo: &mut dyn Demo) -> Vec<Warning> {
        let mut gl = target();
        gl.explain(true);
        Self::take(&mut gl, demo, None);
        gl.take_warnings()
    }

    fn take(gl: &mut Headless, demo: &mut dyn Demo, drag: Option<[Pos2; 2]>) -> Self {
        let area = Rect::from_min_max(Pos2::ZERO, pos2(SIZE[0] as f32, SIZE[1] as f32));
        let (turn, window_height) = (Vec2::ZERO, SIZE[1]);
        let setting = Setting { area, window_height, line_height: 16.0, drag, turn, keeps_shaders: true };
        let mut stage = Stage::new(gl, setting);
        demo.draw(&mut stage);
        let panels = stage.panels;
        assert_eq!(gl.get_error(), None);
        Self { picture: gl.capture(), panels }
    }

    pub fn pixel(&self, at: Pos2) -> Vec3 {
        let [red, green, blue, _] = self.picture.pixel(at.x as u32, at.y as u32).map(f32::from);
        Vec3::new(red, green, blue) / 255.0
    }

    pub fn at(&self, panel: usize, point: impl Into<Vec3>) -> Vec3 {
        self.pixel(self.panels[panel].project(point.into()))
    }

    /// The colours along a line of the scene.
    pub fn along(&self, panel: usize, from: impl Into<Vec3>, to: impl Into<Vec3>) -> Vec<Vec3> {
        let (from, to) = (from.into(), to.into());
        (0..=100).map(|step| self.at(panel, from.lerp(to, step as f32 / 100.0))).collect()
    }

    /// The panel's pixels that are not its background.
    pub fn drawn(&self, panel: usize) -> Vec<Vec3> {
        let Rect { min, max } = self.panels[panel].picture;
        let places = (min.y as u32..max.y as u32).flat_map(|y| (min.x as u32..max.x as u32).map(move |x| (x, y)));
        let colours = places.map(|(x, y)| self.pixel(pos2(x as f32, y as f32)));
        colours.filter(|colour| !colour.abs_diff_eq(CARD.into(), 0.005)).collect()
    }

    pub fn count(&self, panel: usize, test: impl Fn(Vec3) -> bool) -> usize {
        self.drawn(panel).into_iter().filter(|&colour| test(colour)).count()
    }
}

fn target() -> Headless {
    Headless::with_config(SIZE[0], SIZE[1], stage::framebuffer()).unwrap()
}

/// Within three levels of 255.
#[track_caller]
pub fn assert_colour(actual: Vec3, expected: impl Into<Vec3>) {
    let expected = expected.into();
    assert!(actual.abs_diff_eq(expected, 0.012), "{actual} is not {expected}");
}

#[track_caller]
pub fn assert_near(actual: f32, expected: f32, tolerance: f32) {
    assert!((actual - expected).abs() <= tolerance, "{actual} is not {expected} ± {tolerance}");
}

/// The largest difference of any channel between neighbours.
pub fn largest_step(colours: &[Vec3]) -> f32 {
    colours.windows(2).map(|pair| (pair[0] - pair[1]).abs().max_element()).fold(0.0, f32::max)
}

//! The gallery as a whole, with egui drawing in the same context.

use egui::{Event, Key, Modifiers, PointerButton, Pos2, pos2};
use fixedgl::window::Headless;

use crate::gallery::Gallery;
use crate::shot::Shot;
use crate::{demos, stage};

struct Session {
    gl: Headless,
    gallery: Gallery,
}

impl Session {
    fn open(size: [u32; 2], demo: usize) -> Self {
        let mut gl = Headless::with_config(size[0], size[1], stage::framebuffer()).unwrap();
        let gallery = Gallery::new(&mut gl, demo).unwrap();
        Self { gl, gallery }
    }

    /// Draws a frame for each event and one more, and returns the scene's pixels in the last.
    fn scene_after(&mut self, events: impl IntoIterator<Item = Event>) -> Vec<[u8; 4]> {
        let size = self.gl.size();
        for event in [None].into_iter().chain(events.into_iter().map(Some)).chain([None]) {
            self.gallery.draw(&mut self.gl, size, 0.0, event.into_iter().collect());
        }
        assert_eq!(self.gl.get_error(), None);
        let picture = self.gl.capture();
        (0..size[1])
            .flat_map(|y| (size[0] * 3 / 10..size[0]).map(move |x| (x, y)))
            .map(|(x, y)| picture.pixel(x, y))
            .collect()
    }
}

fn key(key: Key) -> Event {
    Event::Key { key, physical_key: None, pressed: true, repeat: false, modifiers: Modifiers::NONE }
}

fn drag(from: Pos2, to: Pos2) -> [Event; 4] {
    let button = |pos, pressed| Event::PointerButton {
        pos,
        button: PointerButton::Primary,
        pressed,
        modifiers: Modifiers::NONE,
    };
    [Event::PointerMoved(from), button(from, true), Event::PointerMoved(to), button(to, false)]
}

#[test]
fn no_demo_leaves_state_behind_for_egui_or_the_next() {
    let mut session = Session::open([896, 504], 0);
    let first = session.scene_after([]);
    assert!(session.scene_after([key(Key::PageDown)]) != first);
    assert!(session.scene_after((1..demos::COUNT).map(|_| key(Key::PageDown))) == first);
}

#[test]
fn dragging_turns_the_camera_and_dragging_back_restores_it() {
    let mut session = Session::open([896, 504], 0);
    let (left, right) = (pos2(700.0, 300.0), pos2(800.0, 300.0));
    let first = session.scene_after([]);
    assert!(session.scene_after(drag(left, right)) != first);
    assert!(session.scene_after(drag(right, left)) == first);
}

#[test]
fn every_demo_survives_a_window_too_small_for_it() {
    for size in [[1, 1], [270, 60]] {
        Session::open(size, 0).scene_after((1..demos::COUNT).map(|_| key(Key::PageDown)));
    }
}

#[test]
fn every_panel_has_its_glsl_and_every_demo_its_page() {
    let manual = include_str!("../../docs/lectures.md");
    for (name, mut demo) in demos::all() {
        let shot = Shot::dragging(&mut *demo, None);
        assert!(!shot.panels.is_empty());
        assert!(
            shot.panels.iter().all(|panel| panel.shader.as_ref().unwrap().vertex.contains("#version 330 core")),
            "{name}"
        );
        assert!(manual.contains(&format!("](images/{name}.png)")), "{name}");
    }
}

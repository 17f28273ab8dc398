//! Turns winit's events into egui's.

use egui::{Event, Key, Modifiers, MouseWheelUnit, PointerButton, Pos2, pos2, vec2};
use fixedgl::window::winit::event::{KeyEvent, MouseButton, MouseScrollDelta, WindowEvent};
use fixedgl::window::winit::keyboard;

#[derive(Default)]
pub struct Input {
    events: Vec<Event>,
    pointer: Pos2,
    modifiers: Modifiers,
}

impl Input {
    /// `zoom` is the pixels in one of egui's points.
    pub fn add(&mut self, event: &WindowEvent, zoom: f32) {
        let modifiers = self.modifiers;
        match *event {
            WindowEvent::CursorMoved { position, .. } => {
                self.pointer = pos2(position.x as f32, position.y as f32) / zoom;
                self.events.push(Event::PointerMoved(self.pointer));
            }
            WindowEvent::CursorLeft { .. } => self.events.push(Event::PointerGone),
            WindowEvent::MouseInput { state, button: MouseButton::Left, .. } => {
                let (pos, pressed) = (self.pointer, state.is_pressed());
                self.events.push(Event::PointerButton { pos, button: PointerButton::Primary, pressed, modifiers });
            }
            WindowEvent::MouseWheel { delta, .. } => {
                let (unit, delta) = match delta {
                    MouseScrollDelta::LineDelta(x, y) => (MouseWheelUnit::Line, vec2(x, y)),
                    MouseScrollDelta::PixelDelta(by) => (MouseWheelUnit::Point, vec2(by.x as f32, by.y as f32) / zoom),
                };
                self.events.push(Event::MouseWheel { unit, delta, modifiers });
            }
            WindowEvent::ModifiersChanged(held) => self.modifiers.shift = held.state().shift_key(),
            WindowEvent::KeyboardInput { ref event, is_synthetic: false, .. } => self.add_key(event),
            _ => {}
        }
    }

    fn add_key(&mut self, event: &KeyEvent) {
        let pressed = event.state.is_pressed();
        // The two libraries spell the named keys alike.
        if let keyboard::Key::Named(name) = event.logical_key
            && let Some(key) = Key::from_name(&format!("{name:?}"))
        {
            let modifiers = self.modifiers;
            self.events.push(Event::Key { key, physical_key: None, pressed, repeat: event.repeat, modifiers });
        }
        if let Some(text) = event.text.as_ref().filter(|text| pressed && !text.contains(char::is_control)) {
            self.events.push(Event::Text(text.to_string()));
        }
    }

    /// The events for one frame. A button or a press of a key gets a frame to itself: when frames are slow,
    /// egui would lose a click or a drag that began and ended within one.
    pub fn take(&mut self) -> Vec<Event> {
        let is_step = |event: &Event| matches!(event, Event::PointerButton { .. } | Event::Key { pressed: true, .. });
        let count = self.events.iter().position(is_step).map_or(self.events.len(), |first| first.max(1));
        self.events.drain(..count).collect()
    }

    pub fn is_waiting(&self) -> bool {
        !self.events.is_empty()
    }
}

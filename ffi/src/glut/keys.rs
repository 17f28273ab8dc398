//! winit's keys as GLUT's.

use std::ffi::c_int;

use winit::event::KeyEvent;
use winit::keyboard::{self, KeyCode, KeyLocation, ModifiersState, NamedKey::*};
use winit::platform::modifier_supplement::KeyEventExtModifierSupplement;

use super::codes::*;
use crate::options::Key;

pub fn translate(event: &KeyEvent) -> Option<Key> {
    match event.text_with_all_modifiers().and_then(|text| text.chars().next()) {
        Some(character) => u8::try_from(character).ok().map(Key::Character),
        None => special(event).map(Key::Special),
    }
}

/// The codes are those of `GLUT_KEY_*`.
fn special(event: &KeyEvent) -> Option<c_int> {
    if event.physical_key == KeyCode::Numpad5 {
        return Some(GLUT_KEY_BEGIN);
    }
    let keyboard::Key::Named(key) = event.logical_key else { return None };
    let run =
        |first: c_int, keys: &[_]| keys.iter().zip(first..).find(|&(&known, _)| known == key).map(|(_, code)| code);
    let side = c_int::from(event.location == KeyLocation::Right);
    match key {
        Delete => Some(GLUT_KEY_DELETE),
        Shift => Some(GLUT_KEY_SHIFT_L + side),
        Control => Some(GLUT_KEY_CTRL_L + side),
        Alt => Some(GLUT_KEY_ALT_L + side),
        Super | Meta => Some(GLUT_KEY_SUPER_L + side),
        _ => run(GLUT_KEY_F1, &[F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12]).or_else(|| {
            run(
                GLUT_KEY_LEFT,
                &[ArrowLeft, ArrowUp, ArrowRight, ArrowDown, PageUp, PageDown, Home, End, Insert, NumLock],
            )
        }),
    }
}

pub fn modifier_bits(state: ModifiersState) -> c_int {
    let bits = [
        (state.shift_key(), GLUT_ACTIVE_SHIFT),
        (state.control_key(), GLUT_ACTIVE_CTRL),
        (state.alt_key(), GLUT_ACTIVE_ALT),
        (state.super_key(), GLUT_ACTIVE_SUPER),
    ];
    bits.iter().filter(|(is_down, _)| *is_down).map(|(_, bit)| bit).sum()
}

/// GLUT counts Caps Lock as Shift. winit does not report it, but a capital letter shows it.
pub fn with_caps_lock(modifiers: c_int, key: Key) -> c_int {
    match key {
        Key::Character(b'A'..=b'Z') => modifiers | GLUT_ACTIVE_SHIFT,
        _ => modifiers,
    }
}

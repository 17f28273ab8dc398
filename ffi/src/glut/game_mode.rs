//! Game mode: a window of its own that fills the screen. The screen keeps its resolution.

use std::ffi::{c_char, c_int, c_uint};

use super::codes::*;
use super::state::{Glut, Id, with};
use super::{c_string, decode, excerpt};
use crate::options::options;

#[derive(Default)]
pub struct GameMode {
    wanted: Mode,
    window: Id,
}

/// `WIDTHxHEIGHT:DEPTH@RATE`, of which each part may be missing.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Mode {
    size: Option<[c_int; 2]>,
    depth: Option<c_int>,
    rate: Option<c_int>,
}

impl GameMode {
    pub fn window(&self) -> Option<Id> {
        Some(self.window).filter(|&id| id != 0)
    }

    pub fn forget(&mut self, window: Id) {
        if self.window == window {
            self.window = 0;
        }
    }
}

fn parse(text: &str) -> Option<Mode> {
    let number = |text: &str| text.trim().parse().ok().filter(|&number: &c_int| number > 0);
    let mut mode = Mode::default();
    let mut rest = text;
    for (mark, field) in [('@', &mut mode.rate), (':', &mut mode.depth)] {
        if let Some((before, value)) = rest.split_once(mark) {
            *field = Some(number(value)?);
            rest = before;
        }
    }
    if !rest.trim().is_empty() {
        let (width, height) = rest.split_once(['x', 'X'])?;
        mode.size = Some([number(width)?, number(height)?]);
    }
    Some(mode)
}

impl Glut {
    /// Offscreen, the window can have the size that the program wants.
    fn game_mode_size(&mut self) -> [c_int; 2] {
        let [screen, _] = self.screen_size();
        self.game_mode.wanted.size.filter(|_| self.desktop.is_none() && options().size.is_none()).unwrap_or(screen)
    }

    /// Whether the monitor has the wanted mode, so that a program takes the same path as it does elsewhere.
    fn is_game_mode_possible(&mut self) -> bool {
        let (size, wanted) = (self.game_mode_size(), self.game_mode.wanted.size);
        let Some(desktop) = self.desktop else { return true };
        let modes = desktop.monitor().into_iter().flat_map(|monitor| monitor.video_modes());
        wanted.is_none_or(|wanted| modes.map(|mode| mode.size().into()).chain([size]).any(|size| size == wanted))
    }

    fn enter_game_mode(&mut self) -> Id {
        self.leave_game_mode();
        let size = self.game_mode_size();
        let id = self.create_window(0, "Game mode", Some([0, 0]), size);
        if let Some(window) = self.windows.get_mut(&id) {
            window.requests.full_screen = Some(true);
            window.requests.is_size_imposed = self.desktop.is_none();
        }
        self.game_mode.window = id;
        id
    }

    fn leave_game_mode(&mut self) {
        self.game_mode.window().into_iter().for_each(|id| self.doom(id));
    }

    fn game_mode_value(&mut self, query: c_uint) -> c_int {
        match query {
            GLUT_GAME_MODE_ACTIVE => self.game_mode.window().is_some().into(),
            GLUT_GAME_MODE_POSSIBLE => self.is_game_mode_possible().into(),
            GLUT_GAME_MODE_WIDTH => self.game_mode_size()[0],
            GLUT_GAME_MODE_HEIGHT => self.game_mode_size()[1],
            GLUT_GAME_MODE_PIXEL_DEPTH => self.game_mode.wanted.depth.unwrap_or(24),
            GLUT_GAME_MODE_REFRESH_RATE => {
                let rate = self.desktop.and_then(|desktop| desktop.monitor()?.refresh_rate_millihertz());
                rate.map(|rate| (rate as c_int + 500) / 1000).or(self.game_mode.wanted.rate).unwrap_or(60)
            }
            GLUT_GAME_MODE_DISPLAY_CHANGED => 0,
            _ => self.unknown_query("glutGameModeGet", query),
        }
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutGameModeString(description: *const c_char) {
    // SAFETY: the program passes a string.
    let description = decode(unsafe { c_string(description) });
    with(|glut| match parse(&description) {
        Some(mode) => glut.game_mode.wanted = mode,
        None => glut.warn(format!(
            "glutGameModeString cannot read '{}': write it as 1024x768:32@60, or a part of that",
            excerpt(&description)
        )),
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutEnterGameMode() -> Id {
    with(Glut::enter_game_mode)
}

#[unsafe(no_mangle)]
pub extern "C" fn glutLeaveGameMode() {
    with(Glut::leave_game_mode);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGameModeGet(query: c_uint) -> c_int {
    with(|glut| glut.game_mode_value(query))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_part_of_a_mode_is_optional() {
        assert_eq!(parse("800x600:16@75"), Some(Mode { size: Some([800, 600]), depth: Some(16), rate: Some(75) }));
        assert_eq!(parse("@60"), Some(Mode { rate: Some(60), ..Mode::default() }));
        assert_eq!(parse(""), Some(Mode::default()));
        for bad in ["800", "800x", "0x0", ":deep", "800x600@60:32"] {
            assert_eq!(parse(bad), None, "{bad}");
        }
    }
}

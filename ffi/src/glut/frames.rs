//! When a frame is complete, and what a screenshot of it shows.
//!
//! The functions of `frame` may end the process, and its exit handlers may call GLUT, so they run without the lock.

use fixedgl::{Context, Picture};

use super::state::{Glut, Id, with};
use super::window::sum;
use crate::current::{fatal, guard};
use crate::frame;
use crate::options::options;

/// After this many turns of the main loop with no frame, five seconds of the fixed clock, the picture is final.
const MAX_QUIET_TURNS: u32 = 300;

#[derive(Default)]
pub struct Frames {
    /// The windows of the screenshot that have shown a picture since the clock last moved.
    shown: Vec<Id>,
    quiet_turns: u32,
}

/// What is left to do about a frame once the lock is released.
#[derive(Default)]
pub enum Outcome {
    #[default]
    Nothing,
    /// The context holds a whole frame.
    Whole(*mut Context),
    /// The context has a picture that is not, or not all of, the screenshot's.
    Part(*mut Context),
    Composed(Picture),
    /// No other frame will come.
    Final(Picture),
    NeverDrawn,
}

impl Outcome {
    pub fn carry_out(self) {
        guard(|| match self {
            Self::Nothing => {}
            // SAFETY: the window is still there, since no code of the program has run.
            Self::Whole(context) => frame::completed(unsafe { &mut *context }),
            // SAFETY: as above.
            Self::Part(context) => frame::uncounted(unsafe { &mut *context }),
            Self::Composed(picture) => frame::count(&picture),
            Self::Final(picture) => frame::save(&picture),
            Self::NeverDrawn => fatal(
                "the program shows no frame, so no screenshot was saved: \
                 its window must be visible and, with GLUT_DOUBLE, its display callback must call glutSwapBuffers",
            ),
        });
    }
}

/// Completes a frame of the window and shows it.
pub fn present(id: Id) {
    // A program that animates inside one callback never ends a turn of the main loop.
    with(|glut| if glut.frames.shown.contains(&id) { glut.end_step() } else { Outcome::Nothing }).carry_out();
    with(|glut| glut.complete_frame(id)).carry_out();
    with(|glut| {
        let window = glut.windows.get_mut(&id)?;
        if window.is_double_buffered {
            window.canvas.gl.swap_buffers();
        } else {
            window.canvas.gl.flush();
        }
        Some(window.canvas.take_shown())
    });
}

impl Glut {
    /// The top-level window that a screenshot shows and scripted input goes to.
    pub fn main_window(&self) -> Id {
        let mut shown =
            self.windows.iter().filter(|(_, window)| window.parent == 0 && !window.is_hidden && !window.is_doomed);
        self.game_mode.window().or_else(|| shown.next().map(|(&id, _)| id)).unwrap_or(0)
    }

    fn complete_frame(&mut self, id: Id) -> Outcome {
        let main = self.main_window();
        let is_in_picture = self.top_level(id) == main;
        let Some(window) = self.windows.get_mut(&id) else { return Outcome::Nothing };
        let context = window.canvas.context();
        if options().screenshot.is_none() {
            return Outcome::Whole(context);
        }
        window.picture = Some(window.canvas.gl.capture());
        if is_in_picture {
            self.frames.shown.push(id);
        }
        let is_whole = id == main && window.children.is_empty();
        if is_whole && self.script.is_over() { Outcome::Whole(context) } else { Outcome::Part(context) }
    }

    /// Moves the fixed clock on. A picture with subwindows is complete now that each has had its turn.
    pub fn end_step(&mut self) -> Outcome {
        self.clock.step();
        let has_frame = !std::mem::take(&mut self.frames.shown).is_empty();
        if options().screenshot.is_none() || !self.script.is_over() {
            return Outcome::Nothing;
        }
        self.frames.quiet_turns = if has_frame { 0 } else { self.frames.quiet_turns + 1 };
        let main = self.main_window();
        if has_frame && self.windows.get(&main).is_some_and(|window| !window.children.is_empty()) {
            self.compose(main).map_or(Outcome::Nothing, Outcome::Composed)
        } else if self.frames.quiet_turns > MAX_QUIET_TURNS {
            self.final_frame()
        } else {
            Outcome::Nothing
        }
    }

    pub fn final_frame(&self) -> Outcome {
        let main = self.main_window();
        let is_drawn = self.family(main).iter().any(|id| self.windows[id].picture.is_some());
        self.compose(main).filter(|_| is_drawn).map_or(Outcome::NeverDrawn, Outcome::Final)
    }

    /// What the window would show on a screen, with its subwindows.
    fn compose(&self, id: Id) -> Option<Picture> {
        let window = self.windows.get(&id).filter(|window| !window.is_hidden)?;
        let [width, height] = window.canvas.size();
        let mut rgba = [0, 0, 0, u8::MAX].repeat(width as usize * height as usize);
        if let Some(own) = &window.picture {
            paste(&mut rgba, window.size(), own, [0, 0]);
        }
        for &child in &window.children {
            if let Some(picture) = self.compose(child) {
                paste(&mut rgba, window.size(), &picture, self.windows[&child].position);
            }
        }
        Some(Picture::new(width, height, rgba))
    }
}

/// Copies as much of `picture` as fits when its top left corner is at `corner`.
fn paste(sheet: &mut [u8], size: [i32; 2], picture: &Picture, corner: [i32; 2]) {
    let end = sum(corner, [picture.width() as i32, picture.height() as i32]);
    let [columns, rows] = [0, 1].map(|axis| corner[axis].max(0)..end[axis].min(size[axis]));
    let offset = |x: i32, y: i32, width: i32| 4 * (y as usize * width as usize + x as usize);
    for row in rows.filter(|_| !columns.is_empty()) {
        let source = &picture.rgba()[offset(columns.start - corner[0], row - corner[1], picture.width() as i32)..];
        sheet[offset(columns.start, row, size[0])..][..4 * columns.len()].copy_from_slice(&source[..4 * columns.len()]);
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSwapBuffers() {
    let double_buffered = with(|glut| {
        let window = glut.window_for("glutSwapBuffers")?;
        if !window.is_double_buffered {
            window.canvas.gl.flush();
            return None;
        }
        Some(glut.current_window)
    });
    double_buffered.into_iter().for_each(present);
}

//! `no-depth-buffer` and `not-presented`.

use super::WarningKind;
use super::drawing::Drawing;
use super::reporter::{Finding, Reporter};
use super::sites::Site;
use super::switches::Switches;
use crate::state::{Buffers, Capability, Comparison, Settings};

/// More passes than any picture is accumulated from.
const MAX_UNSHOWN_CLEARS: u32 = 256;

#[derive(Default)]
pub(super) struct DepthBuffer {
    frame: DepthFrame,
    has_been_filled: bool,
    /// It still holds what the last frame drew.
    is_stale: bool,
    /// Some programs turn the test round in every other frame, to save the clear.
    has_tested_greater: bool,
}

#[derive(Default)]
struct DepthFrame {
    color_clear: Option<Site>,
    masked_clear: Option<Site>,
    is_filled: bool,
    /// The first drawing that was tested.
    tested: Option<Site>,
    is_written: bool,
}

impl DepthBuffer {
    pub fn note_clear(&mut self, buffers: Buffers, settings: &Settings, site: Site) {
        if buffers.contains(Buffers::COLOR) {
            self.frame.color_clear.get_or_insert(site);
        }
        if buffers.contains(Buffers::DEPTH) && settings.depth.writable {
            self.frame.is_filled = true;
        } else if buffers.contains(Buffers::DEPTH) {
            self.frame.masked_clear = Some(site);
        }
    }

    /// An image that is drawn with the test on may be one of depths.
    pub fn note_image(&mut self, settings: &Settings) {
        self.frame.is_filled |= settings.is_on(Capability::DepthTest) && settings.depth.test == Comparison::Always;
    }

    pub fn check(&mut self, drawing: &Drawing, switches: &Switches, reporter: &mut Reporter) {
        let depth = drawing.settings.depth;
        if !drawing.is_on(Capability::DepthTest) {
            return;
        }
        if depth.test == Comparison::Always {
            self.frame.is_filled |= depth.writable;
        } else if drawing.has_depth_buffer {
            self.frame.tested.get_or_insert(drawing.site);
            self.frame.is_written |= depth.writable;
            self.has_tested_greater |= matches!(depth.test, Comparison::Greater | Comparison::GreaterOrEqual);
        } else {
            let subject = (WarningKind::NoDepthBuffer, switches.site(Capability::DepthTest), 0);
            reporter.give_all(reporter.is_new(subject).then(|| {
                Finding::new(subject, "the depth test is on, but the window has no depth buffer")
                    .note("GL_DEPTH_BITS is 0, so what is drawn last covers the rest, however far away it is")
                    .affecting(drawing.site)
                    .help("add GLUT_DEPTH to glutInitDisplayMode, or ask your window library for a depth buffer")
            }));
        }
    }

    pub fn end_frame(&mut self, switches: &Switches, reporter: &mut Reporter) {
        let frame = std::mem::take(&mut self.frame);
        let was_stale = self.is_stale;
        self.has_been_filled |= frame.is_filled;
        self.is_stale = frame.is_written || (was_stale && !frame.is_filled);
        let Some(drawing) = frame.tested.filter(|_| !frame.is_filled) else { return };
        let state = match () {
            () if !self.has_been_filled => "it has never been cleared, so it holds whatever was in its memory",
            () if was_stale && frame.is_written && frame.color_clear.is_some() && !self.has_tested_greater => {
                "the colours were cleared for this frame, but the depths are still those of the last one"
            }
            () => return,
        };
        let site = frame.masked_clear.or(frame.color_clear).unwrap_or(switches.site(Capability::DepthTest));
        let message = "the depth test is on, but the depth buffer is not cleared";
        let finding = Finding::new((WarningKind::NoDepthBuffer, site, 0), message).note(state).affecting(drawing);
        reporter.give(match frame.masked_clear {
            Some(_) => {
                finding.note("glDepthMask(GL_FALSE) holds for glClear too").help("call glDepthMask(GL_TRUE) first")
            }
            None => finding.help("start each frame with glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)"),
        });
    }
}

/// Whether what is drawn reaches the screen.
#[derive(Default)]
pub(super) struct Showing {
    /// The latest drawing in the front buffer and in the back buffer that has not been shown.
    unshown: [Option<Site>; 2],
    has_shown: bool,
    unswapped_displays: u32,
    pub unshown_clears: u32,
}

impl Showing {
    pub fn note_drawing(&mut self, sides: [bool; 2], site: Site) {
        (0..2).filter(|side| sides[*side]).for_each(|side| self.unshown[side] = Some(site));
    }

    /// A program that has shown a frame may clear ahead for the next.
    pub fn note_clear(&mut self, sides: [bool; 2], site: Site, reporter: &mut Reporter) {
        if self.has_shown {
            return;
        }
        self.unshown_clears += 1;
        if self.unshown_clears == MAX_UNSHOWN_CLEARS {
            self.report(&format!("the window was cleared {MAX_UNSHOWN_CLEARS} times"), reporter);
        }
        (0..2).filter(|side| sides[*side]).for_each(|side| _ = self.unshown[side].get_or_insert(site));
    }

    pub fn note_flush(&mut self) {
        self.has_shown |= self.unshown[0].take().is_some();
    }

    pub fn note_swap(&mut self) {
        *self = Showing { has_shown: true, ..Showing::default() };
    }

    /// One pass with no swap may be for picking, or be swapped by another callback.
    pub fn display_returned(&mut self, may_swap_later: bool, reporter: &mut Reporter) {
        self.unswapped_displays += u32::from(self.unshown[1].is_some());
        let allowed = u32::from(may_swap_later) + 2 * u32::from(self.has_shown);
        if self.unshown[0].is_some() || self.unswapped_displays > allowed {
            self.report("the display callback returned", reporter);
        }
    }

    fn report(&self, occasion: &str, reporter: &mut Reporter) {
        let (site, buffer, help) = match self.unshown {
            [_, Some(site)] => (
                site,
                "back buffer, with no swap",
                "end each frame with glutSwapBuffers(), or your window library's swap",
            ),
            [Some(site), None] => (site, "front buffer, with no flush", "end each frame with glFlush()"),
            [None, None] => return,
        };
        let finding = Finding::new((WarningKind::NotPresented, site, 0), "a frame was drawn but not presented")
            .note(format!("{occasion} while this was in the {buffer} after it"));
        reporter.give(finding.help(help));
    }
}

//! Why a scene is black: checks of what a program draws, and the lighting equation at one pixel.
//!
//! Nothing here needs a GL context. `context::watch` passes in each event with the state of the moment.
//! A false alarm is a fault, so most checks wait for the end of the frame, which may show a later pass
//! that explains an odd state.

mod buffers;
mod camera;
mod colors;
mod drawing;
mod lights;
mod normals;
mod probe;
mod reporter;
mod sites;
mod switches;
mod text;
mod textures;
mod visibility;
mod warning;

pub(crate) use drawing::{Corner, Drawing, Unit};
pub(crate) use probe::{Probe, Sample};
pub use reporter::Listener;
pub(crate) use reporter::Reporter;
pub(crate) use sites::Site;
pub use warning::{Location, Warning, WarningKind};

use glam::Vec4;

use crate::error::{Error, ErrorCode};
use crate::state::{Buffers, Face, MaterialParameter, Matrices, Settings, TextureTarget};
use reporter::Finding;

/// All the checks, with what they remember. `sides` are whether the front and the back buffer are drawn to.
#[derive(Default)]
pub(crate) struct Checks {
    switches: switches::Switches,
    lights: lights::Lights,
    normals: normals::Normals,
    colors: colors::Colors,
    textures: textures::Textures,
    camera: camera::Camera,
    visibility: visibility::Visibility,
    depth: buffers::DepthBuffer,
    showing: buffers::Showing,
}

impl Checks {
    pub fn command(&mut self, settings: &Settings, matrices: &Matrices, reporter: &mut Reporter) {
        let sites = &mut reporter.sites;
        self.switches.after_command(settings.enables, sites);
        self.normals.after_command(&matrices.modelview, sites);
        self.camera.after_command(&matrices.projection, sites);
        self.textures.after_command(&settings.texturing, sites);
    }

    pub fn color(&mut self, site: Site) {
        self.colors.note_color(site);
    }

    pub fn normal(&mut self) {
        self.normals.any_given = true;
    }

    pub fn material(&mut self, face: Face, parameter: MaterialParameter, settings: &Settings, site: Site) {
        self.colors.note_material(face, parameter, settings, site);
    }

    pub fn texture_image(&mut self, name: u32, target: TextureTarget, site: Site) {
        self.textures.note_image(name, target, site);
    }

    pub fn drawing(&mut self, drawing: &Drawing, sides: [bool; 2], reporter: &mut Reporter) {
        self.showing.note_drawing(sides, drawing.site);
        self.colors.check(drawing, &self.switches, reporter);
        self.normals.check(drawing, reporter);
        if self.visibility.note(drawing) {
            self.lights.check(drawing, &self.switches, reporter);
            self.textures.check(drawing, reporter);
            self.camera.check(drawing, reporter);
            self.depth.check(drawing, &self.switches, reporter);
        }
    }

    pub fn clear(&mut self, buffers: Buffers, settings: &Settings, sides: [bool; 2], reporter: &mut Reporter) {
        let site = reporter.sites.here();
        self.depth.note_clear(buffers, settings, site);
        if buffers.contains(Buffers::COLOR) {
            self.visibility.is_cleared = true;
            self.showing.note_clear(sides, site, reporter);
        }
    }

    pub fn raster_position(&mut self, color: Vec4) {
        self.colors.note_raster_position(color);
    }

    pub fn bitmap(&mut self, color: Vec4, settings: &Settings, sides: [bool; 2], reporter: &mut Reporter) {
        self.showing.note_drawing(sides, reporter.sites.here());
        self.colors.check_bitmap(color, settings.current.raster.color, reporter);
    }

    pub fn image(&mut self, settings: &Settings, sides: [bool; 2], site: Site) {
        self.showing.note_drawing(sides, site);
        self.visibility.note_image();
        self.depth.note_image(settings);
    }

    /// For a primitive too large to be kept whole.
    pub fn assume_visible(&mut self) {
        self.visibility.note_image();
    }

    pub fn flush(&mut self) {
        self.showing.note_flush();
    }

    /// The picture reaches its user by another way than a swap or a flush of ours.
    pub fn picture_is_used(&mut self) {
        self.showing.unshown_clears = 0;
    }

    pub fn swap(&mut self, reporter: &mut Reporter) {
        self.end_frame(reporter);
        self.showing.note_swap();
    }

    pub fn display_returned(&mut self, is_animated: bool, reporter: &mut Reporter) {
        self.showing.display_returned(is_animated, reporter);
        if !is_animated {
            self.conclude(reporter);
        }
    }

    /// Ends a frame that no other may follow.
    pub fn conclude(&mut self, reporter: &mut Reporter) {
        self.end_frame(reporter);
        self.visibility.conclude(reporter);
    }

    /// A second call for the same frame does nothing.
    pub fn end_frame(&mut self, reporter: &mut Reporter) {
        self.visibility.end_frame(&self.switches, reporter);
        self.lights.end_frame(reporter);
        self.normals.end_frame(reporter);
        self.colors.end_frame(reporter);
        self.depth.end_frame(&self.switches, reporter);
    }
}

impl Reporter {
    /// `call` is the refused call with its arguments.
    pub fn error(&mut self, error: Error, call: &str) {
        // One line may hold several calls, and a display list may break several rules.
        let rule = error.reason().bytes().fold(0_u32, |hash, byte| hash.wrapping_mul(31).wrapping_add(byte.into()));
        let subject = (WarningKind::GlError, self.sites.here(), rule);
        let help = match error.code() {
            ErrorCode::InvalidEnum => "pass one of the constants that this call takes",
            ErrorCode::InvalidValue => "pass a value in the range that this call takes",
            ErrorCode::InvalidOperation => "move the call to where it is allowed, or set the state that it needs first",
            ErrorCode::StackOverflow => "match each glPush call with a glPop call, in the same matrix mode",
            ErrorCode::StackUnderflow => "match each glPop call with a glPush call before it, in the same matrix mode",
            ErrorCode::OutOfMemory => "use less data, or delete textures, buffers and lists that are no longer needed",
        };
        let message = format!("{call} was ignored with {}", error.code().gl_name());
        self.give(Finding::new(subject, message).note(error.reason()).help(help));
    }
}

//! What people who look inside are told: the generated programs, and what each draw is.

use glow::HasContext;

use super::{Backend, Pipeline, driver};
use crate::shader::{self, ShaderKey, ShaderSource, Variant};

/// `KHR_debug` promises to take messages of this length.
const MAX_LABEL: usize = 255;

pub(crate) struct Debugging {
    pub program_listener: Option<fn(&ShaderSource)>,
    /// Only under a debugger, since it takes longer than a small draw.
    labels_draws: bool,
}

impl Debugging {
    pub(super) fn new(gl: &glow::Context) -> Debugging {
        Debugging { program_listener: None, labels_draws: driver::has_debugger(gl) && gl.supports_debug() }
    }

    /// The form with plain uniforms is the one to port from, so it is shown even if it is never compiled.
    pub(super) fn note_program(&self, key: &ShaderKey, variant: Variant) {
        let Some(listener) = self.program_listener else { return };
        if variant.table {
            listener(&shader::annotated(key, Variant { table: false, ..variant }));
        }
        listener(&shader::annotated(key, variant));
    }
}

impl Backend {
    /// Runs `draw`, in a debug group that says what it draws.
    #[inline]
    pub(super) fn labelled(&self, pipeline: &Pipeline, objects: u32, draw: impl FnOnce(&glow::Context)) {
        if self.debug.labels_draws {
            self.open_group(pipeline, objects);
        }
        draw(&self.gl);
        if self.debug.labels_draws {
            // SAFETY: the context is current, and a group is open.
            unsafe { self.gl.pop_debug_group() };
        }
    }

    #[cold]
    fn open_group(&self, pipeline: &Pipeline, objects: u32) {
        let (primitive, facts) = (pipeline.topology.primitive().gl_name(), pipeline.family.key.facts().join("; "));
        let mut label =
            format!("fixedgl {primitive} of {objects} object{}: {facts}", if objects == 1 { "" } else { "s" });
        label.truncate(label.floor_char_boundary(MAX_LABEL));
        // SAFETY: the context is current, and glow passes the text with its length.
        unsafe { self.gl.push_debug_group(glow::DEBUG_SOURCE_THIRD_PARTY, 0, label) };
    }
}

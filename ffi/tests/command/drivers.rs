//! Drivers without the features that fixedgl uses when they are there.

use crate::sample::{assert_draws, edited};
use crate::support::{Scratch, fixedgl_run};

#[test]
fn a_driver_with_no_lasting_mappings_or_binaries_draws_the_same() {
    // Ten rows, with enough vertices out of view between them to make the streams grow and wrap.
    let rows = "for (int row = 10; row < 20; row++) {
        glRectd(0, row / 20.0, quarter, (row + 1) / 20.0);
        glBegin(GL_POINTS);
        for (int i = 0; i < 20000; i++) glVertex2f(9, 9);
        glEnd();
    }";
    let scratch = Scratch::new();
    let source = scratch.write("a.c", edited(&[("glRectd(0, sqrt(quarter), quarter, 1);", rows)]));
    let lacking = "-GL_ARB_buffer_storage -GL_ARB_get_program_binary -GL_KHR_debug";
    assert_draws(fixedgl_run(source).env("MESA_EXTENSION_OVERRIDE", lacking));
}

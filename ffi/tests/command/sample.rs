//! A small clean program, and the picture that every form of it must give.

use crate::support::{Outcome, Picture, Scratch, run};
use std::process::Command;

pub const INCLUDE: &str = "#include <GL/glut.h>";
pub const MAIN: &str = "int main(int argc, char **argv) {";
pub const RED: &str = "    glColor3f(1, 0, 0);";

/// It is both C and C++.
pub const SOURCE: &str = r#"#include <GL/glut.h>
#include <math.h>

static void display(void) {
    volatile double quarter = 0.25;
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    gluOrtho2D(0, 1, 0, 1);
    glColor3f(1, 0, 0);
    glRectd(0, sqrt(quarter), quarter, 1);
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB);
    glutInitWindowSize(40, 20);
    glutCreateWindow("sample");
    glutDisplayFunc(display);
    glutMainLoop();
}
"#;

/// The source with each first text replaced by the second.
#[track_caller]
pub fn edited(changes: &[(&str, &str)]) -> String {
    let mut source = SOURCE.to_owned();
    for (old, new) in changes {
        assert!(source.contains(old), "the sample has no '{old}'");
        source = source.replace(old, new);
    }
    source
}

/// A red square of 10 pixels in the top left corner, on blue.
pub fn picture() -> Picture {
    let colour = |index: u32| if index % 40 < 10 && index / 40 < 10 { [255, 0, 0] } else { [0, 0, 255] };
    Picture { width: 40, height: 20, pixels: (0..800).map(colour).collect() }
}

/// Asserts that the command draws the sample's picture.
#[track_caller]
pub fn assert_draws(command: &mut Command) -> Outcome {
    let scratch = Scratch::new();
    let outcome = run(command.env("FIXEDGL_SCREENSHOT", scratch.path("out.png"))).success();
    assert_eq!(Picture::load(scratch.path("out.png")).differing(&picture(), 0), 0, "{command:?}");
    outcome
}

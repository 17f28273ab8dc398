//! GLUT's shapes and fonts through the C library, against the system's freeglut on the legacy profile.

#[path = "../support/mod.rs"]
mod support;

mod examples;

use std::process::Command;

use support::{Outcome, Picture, Scratch, Xvfb, fixedgl_run, repository, run, system};

/// One of this folder's C programs, built against the system's libraries.
struct Program {
    scratch: Scratch,
    path: std::path::PathBuf,
    display: Xvfb,
}

impl Program {
    fn build(name: &str, flags: &[&str]) -> Self {
        let scratch = Scratch::new();
        let path = scratch.compile_for_system(repository("ffi/tests/shapes").join(name), flags);
        Self { scratch, path, display: Xvfb::start() }
    }

    fn run(&self, mut command: Command, arguments: &[&str]) -> Outcome {
        run(command.env("DISPLAY", self.display.display()).current_dir(self.scratch.root()).args(arguments)).success()
    }

    fn on_freeglut(&self, arguments: &[&str]) -> Outcome {
        self.run(system(&self.path), arguments)
    }

    fn on_fixedgl(&self, arguments: &[&str]) -> Outcome {
        self.run(fixedgl_run(&self.path), arguments)
    }
}

/// Holds one sheet of `sheets.c` to freeglut's, but for one drawn pixel in `one_in`: rounding moves a few edges.
fn compare_sheet(program: &Program, sheet: &str, one_in: usize) {
    const SIDE: u32 = 720;
    let saved = || {
        let bytes = std::fs::read(program.scratch.path("sheet.rgb")).unwrap();
        std::fs::remove_file(program.scratch.path("sheet.rgb")).unwrap();
        Picture { width: SIDE, height: SIDE, pixels: bytes.as_chunks().0.to_vec() }
    };
    let arguments: Vec<_> = sheet.split(' ').collect();
    program.on_freeglut(&arguments);
    let theirs = saved();
    assert_eq!(program.on_fixedgl(&arguments).stderr, "");
    let ours = saved();
    let drawn = theirs.pixels.len() - theirs.count([0; 3]);
    assert!(drawn > 10_000, "{sheet}: freeglut drew {drawn} pixels");
    let wrong = ours.differing(&theirs, 2);
    assert!(wrong <= drawn / one_in, "{sheet}: {wrong} of {drawn} pixels differ");
}

#[test]
fn shapes_look_as_freegluts_do_in_every_mode() {
    let program = Program::build("sheets.c", &[]);
    for sheet in ["smooth", "flat", "culled", "outlined", "wire", "textured", "listed"] {
        compare_sheet(&program, sheet, 1000);
    }
}

#[test]
fn so_do_the_cup_and_the_spoon() {
    let program = Program::build("sheets.c", &[]);
    for sheet in ["smooth tea", "culled tea", "wire tea", "textured tea"] {
        compare_sheet(&program, sheet, 1000);
    }
}

#[test]
fn every_glyph_is_freegluts() {
    let program = Program::build("sheets.c", &[]);
    compare_sheet(&program, "bitmaps", usize::MAX);
    compare_sheet(&program, "strokes", 1000);
}

#[test]
fn measures_and_current_state_are_freegluts_however_the_font_symbols_are_bound() {
    // The first holds the fonts' data by copy relocation, and the second reaches ours through its offset table.
    for flags in [["-fno-pic", "-no-pie"], ["-fPIC", "-pie"]] {
        let program = Program::build("measures.c", &flags);
        let (theirs, ours) = (program.on_freeglut(&[]), program.on_fixedgl(&[]));
        assert!(theirs.stdout.lines().count() > 9 * 256);
        for (ours, theirs) in ours.stdout.lines().zip(theirs.stdout.lines()) {
            assert_eq!(ours, theirs);
        }
        assert_eq!((ours.stdout.len(), ours.stderr.as_str()), (theirs.stdout.len(), ""));
    }
}

#[test]
fn bad_arguments_draw_nothing_and_are_reported_once() {
    let outcome = Program::build("refusals.c", &[]).on_fixedgl(&[]);
    assert_eq!(outcome.stdout, "error 0, 0 pixels drawn, widths 0\n");
    let expected = [
        "glutSolidSphere drew nothing: it needs at least 1 slice and 2 stacks",
        "glutWireCone drew nothing: it needs at least 1 slice and 1 stack",
        "glutSolidTorus drew nothing: its two divisions may multiply to at most 1048576",
        "glutSolidSierpinskiSponge drew nothing: it needs from 0 to 8 levels",
        "glutBitmapCharacter did nothing, because its font is not a bitmap font",
        "glutStrokeCharacter did nothing, because its font is not a stroke font",
        "glutBitmapWidth did nothing",
        "glutStrokeWidth did nothing",
    ];
    assert_eq!(outcome.stderr.lines().count(), expected.len(), "{}", outcome.stderr);
    for (line, words) in outcome.stderr.lines().zip(expected) {
        assert!(line.starts_with("fixedgl: ") && line.contains(words), "{line}");
    }
}

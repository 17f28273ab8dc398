//! Runs C programs on the system's GLU and on ours, and compares what they print.

#[path = "../support/mod.rs"]
mod support;

use std::process::Command;

use support::{Outcome, Scratch, Xvfb, fixedgl_run, repository, run, system};

/// One of `programs/`, linked to the system's libraries.
struct Program {
    path: std::path::PathBuf,
    screen: Xvfb,
    _scratch: Scratch,
}

impl Program {
    fn new(name: &str) -> Self {
        let scratch = Scratch::new();
        let source = repository(&format!("ffi/tests/glu/programs/{name}.c"));
        let path = scratch.compile_for_system(source, &["-Wall", "-Wextra", "-Werror"]);
        Self { path, screen: Xvfb::start(), _scratch: scratch }
    }

    fn run(&self, mut command: Command, part: &str) -> Outcome {
        run(command.arg(part).env("DISPLAY", self.screen.display()))
    }

    /// Asserts the same words, and numbers that differ by at most `tolerance`.
    fn agrees(&self, part: &str, tolerance: f64) {
        self.agrees_but_for(part, tolerance, 0.0);
    }

    /// The same, except for a share of the numbers of each line that are not zero.
    fn agrees_but_for(&self, part: &str, tolerance: f64, share: f64) {
        let [theirs, ours] =
            [system(&self.path), fixedgl_run(&self.path)].map(|way| self.run(way, part).success().stdout);
        assert!(theirs.lines().count() >= 10, "{part} prints too little:\n{theirs}");
        for (index, (theirs, ours)) in theirs.lines().zip(ours.lines()).enumerate() {
            let place = format!("{part}, line {}:\nsystem: {theirs:.400}\n  ours: {ours:.400}", index + 1);
            let [theirs, ours] = [theirs, ours].map(|line| line.split(' ').collect::<Vec<_>>());
            assert_eq!(theirs.len(), ours.len(), "{place}");
            let mut far = Vec::new();
            for (theirs, ours) in theirs.iter().zip(ours).filter(|(theirs, ours)| *theirs != ours) {
                let (Ok(a), Ok(b)) = (theirs.parse::<f64>(), ours.parse::<f64>()) else { panic!("{place}") };
                far.extend(Some((a, b)).filter(|_| (a - b).abs() > tolerance || (a - b).is_nan()));
            }
            let allowed = share * theirs.iter().filter(|&&word| word != "0").count() as f64;
            assert!(far.len() as f64 <= allowed, "{place}\n{} numbers differ, first {:?}", far.len(), far[0]);
        }
        assert_eq!(theirs.lines().count(), ours.lines().count(), "{part}");
    }
}

#[test]
fn cameras_have_the_same_matrices_and_projections() {
    let program = Program::new("camera");
    program.agrees("matrices", 0.0);
    program.agrees("points", 1e-10);
}

#[test]
fn quadrics_have_the_same_primitives_in_feedback() {
    let program = Program::new("quadrics");
    program.agrees("every_setting", 1e-5);
    program.agrees("limits", 1e-5);
}

#[test]
fn polygons_have_the_same_area_outlines_triangles_and_blends() {
    let program = Program::new("tess");
    program.agrees("general", 1e-5);
    program.agrees("lattice", 1e-5);
    program.agrees("protocol", 0.0);
}

#[test]
fn images_and_mipmaps_are_within_one_level() {
    let program = Program::new("images");
    program.agrees("scale", 1.0);
    program.agrees("powers_of_two", 1.0);
    program.agrees("any_size", 1.0);
    program.agrees("errors", 0.0);
}

#[test]
fn nurbs_callbacks_get_the_same_geometry() {
    let program = Program::new("nurbs");
    program.agrees("whole", 1e-4);
    program.agrees("trimmed", 1e-4);
    program.agrees("protocol", 1e-4);
}

#[test]
fn nurbs_give_the_same_pictures() {
    Program::new("nurbs").agrees_but_for("pictures", 3.0, 0.01);
}

#[test]
fn mistakes_are_survived_and_each_is_reported_once() {
    let program = Program::new("misuse");
    for part in ["with_context", "without_context"] {
        let lines = ["gluDeleteQuadric did nothing", "gluNewNurbsRenderer", "gluPickMatrix did nothing"];
        let outcome = program.run(fixedgl_run(&program.path), part).failure(7, &lines);
        assert_eq!(outcome.stdout, "");
        assert_eq!(outcome.stderr.matches("fixedgl: gluSphere did nothing").count(), 1, "{}", outcome.stderr);
        assert_eq!(outcome.stderr.contains("gluCylinder: invalid value"), part == "with_context");
        assert!(!outcome.stderr.contains("panicked"), "{}", outcome.stderr);
    }
}

#[test]
fn random_absurd_calls_are_survived() {
    let program = Program::new("chaos");
    let outcome = program.run(fixedgl_run(&program.path), "1").success();
    assert_eq!(outcome.stdout, "green 255, error 0\n");
    assert!(outcome.stderr.lines().all(|line| line.starts_with("fixedgl: glu")), "{}", outcome.stderr);
}

#[test]
fn work_that_the_memory_cannot_hold_is_refused() {
    let program = Program::new("chaos");
    let kinds = ["long polygon", "longer polygon", "tangled polygon", "curve", "surface", "image"];
    let refusals = kinds.map(|kind| format!("{kind}: out of memory\n")).concat();
    assert_eq!(program.run(fixedgl_run(&program.path), "memory").success().stdout, refusals + "green 255, error 0\n");
}

#[test]
fn a_cpp_program_may_throw_from_an_error_callback() {
    let source = "#include <GL/glu.h>
        static void complain(GLenum error) { throw error; }
        int main() {
            GLUtesselator *tess = gluNewTess();
            gluTessCallback(tess, GLU_TESS_ERROR, (_GLUfuncptr)complain);
            try { gluTessEndPolygon(tess); } catch (GLenum error) { return error == GLU_TESS_MISSING_BEGIN_POLYGON ? 6 : 7; }
        }";
    run(&mut fixedgl_run(Scratch::new().write("throws.cpp", source))).failure(6, &[]);
}

#[test]
fn every_function_of_the_header_is_in_our_library() {
    let header = std::fs::read_to_string(repository("ffi/include/GL/glu.h")).unwrap();
    let declared = header.split([' ', '*']).filter_map(|word| Some(word.split_once('(')?.0));
    let names: Vec<_> = declared.filter(|name| name.starts_with("glu")).collect();
    assert_eq!(names.len(), 59);
    let scratch = Scratch::new();
    let uses: String = names.iter().map(|name| format!("(_GLUfuncptr){name}, ")).collect();
    let source =
        format!("#include <GL/glu.h>\n_GLUfuncptr all[] = {{{uses}}};\nint main(void) {{ return !all[58]; }}\n");
    run(&mut fixedgl_run(scratch.write("all.c", source))).success();
}

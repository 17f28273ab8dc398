//! What the GL entry points do with their arguments.

use std::collections::BTreeSet;

use crate::exports::{OFFERED_EXTENSIONS, Registry};
use crate::program::{Program, own_lines, passed};
use crate::support::run;

fn program(name: &str) -> Program {
    Program::for_system(name, &["-lEGL", "-lGL", "-lm"])
}

#[test]
fn every_type_converts_as_on_the_system() {
    let program = program("transcript");
    let [expected, actual] =
        [program.on_system(), program.on_fixedgl()].map(|mut side| run(&mut side).success().stdout);
    let differing: Vec<_> = expected.lines().zip(actual.lines()).filter(|(a, b)| a != b).collect();
    assert!(differing.is_empty(), "{differing:#?}");
    assert_eq!(expected.lines().count(), actual.lines().count());
}

#[test]
fn pointers_are_checked_and_read_exactly() {
    program("calls").passes(&["null_pointers", "exact_lengths"]);
}

#[test]
fn every_function_survives_zeros_and_having_no_context() {
    let program = program("calls");
    let names = Registry::read().offered();
    assert_eq!(own_lines(&passed(program.on_fixedgl().arg("zeros").args(&names))), [""; 0]);
    let outcome = passed(program.on_fixedgl().arg("no_context").args(&names));
    let [line] = own_lines(&outcome)[..] else { panic!("{}", outcome.stderr) };
    assert!(line.starts_with("fixedgl: glVertex3f did nothing, because no context is current"), "{line}");
}

#[test]
fn a_later_function_says_where_it_is_from() {
    program("calls").is_told("later_function", "glCreateShader is from OpenGL 2.0, and fixedgl offers OpenGL 1.5");
}

#[test]
fn the_extension_string_agrees_with_the_entry_points() {
    let outcome = passed(program("calls").on_fixedgl().arg("extensions"));
    let advertised: BTreeSet<_> = outcome.stderr.split_whitespace().filter(|word| word.starts_with("GL_")).collect();
    assert_eq!(advertised, OFFERED_EXTENSIONS.lines().collect());
}

#[test]
fn an_explained_error_spells_the_call() {
    let outcome = passed(program("calls").on_fixedgl().arg("mistakes").env("FIXEDGL_EXPLAIN", "1"));
    for call in [
        "glLightf(light=GL_LIGHT1, pname=GL_SPOT_CUTOFF, param=120.5)",
        "glMaterialfv(face=GL_FRONT, pname=GL_SHININESS, params[0]=200)",
        "glTexParameteri(target=GL_TEXTURE_2D, pname=GL_TEXTURE_MAG_FILTER, param=GL_LINEAR_MIPMAP_LINEAR)",
        "glClear(mask=GL_COLOR_BUFFER_BIT | GL_LIGHTING_BIT)",
        "glDrawArrays(mode=GL_QUADS, first=0, count=-1)",
        "glPopMatrix()",
    ] {
        assert!(outcome.stderr.contains(call), "no {call} in:\n{}", outcome.stderr);
    }
}

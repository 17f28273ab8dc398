//! `fixedgl.h`

use crate::program::{Program, source};
use crate::support::{Running, wait_until};

fn program() -> Program {
    Program::for_fixedgl(&source("own_api"), &[])
}

#[test]
fn the_example_mixes_its_own_shader_with_legacy_calls() {
    let example = Program::for_fixedgl("examples/c/attach.c", &["-lSDL2"]).with_display();
    let running = Running::start(&mut example.on_fixedgl());
    let shown =
        || Some(example.server().capture([0, 0], [400, 400])).filter(|picture| picture.pixel(399, 399) != [0; 3]);
    let picture = wait_until("the example's first frame", shown);
    assert_eq!([picture.pixel(0, 0), picture.pixel(0, 399)], [[0, 0, 255], [0, 153, 255]]);
    // The normal there is (0, 0, -1): 0.2 of ambient light and 2 / √6 of diffuse light.
    let [red, green, blue] = picture.pixel(200, 200);
    assert!(red >= 250 && green.abs_diff(130) <= 3 && blue == 0, "{red} {green} {blue}");
    assert!(!running.stderr().contains("fixedgl"), "{}", running.stderr());
}

#[test]
fn attaching_works_or_says_why_not() {
    let program = program();
    program.is_told("two_attachments", "no context is current");
    program.is_told("no_core_context", "context");
    program.is_told("loader_of_fixedgl", "fixedgl_use_system_contexts");
    program.is_told("null_loader", "loader");
    program.is_told("stale_handle", "fixedgl_attach");
}

#[test]
fn reflection_models_and_shader_source() {
    program().passes(&["reflection", "shader_source"]);
}

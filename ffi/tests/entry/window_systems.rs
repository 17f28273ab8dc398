//! Programs that make their own contexts.

use std::process::Command;

use crate::program::{Program, built, passed, source};
use crate::support::{Picture, Scratch, repository, run};

fn glx(name: &str) -> Program {
    Program::for_system(name, &["-lGL", "-lX11", "-pthread"]).with_display()
}

#[test]
fn glx_presents_as_the_system_does() {
    let cases = ["double_buffered", "single_buffered", "resizing", "one_context_in_two_windows", "pbuffer", "x_font"];
    glx("glx").passes_on_both(&cases);
}

#[test]
fn glx_contexts_live_as_the_systems_do() {
    glx("glx").passes_on_both(&["sharing", "threads", "deferred_destruction", "destruction_after_the_window"]);
}

#[test]
fn glx_gives_a_legacy_context_and_only_our_functions() {
    let cases = ["legacy_request", "accumulation_with_multisampling", "copying", "current_elsewhere", "addresses"];
    glx("glx_layer").passes(&cases);
}

#[test]
fn glx_refuses_with_one_line() {
    let program = glx("glx_layer");
    program.is_told("later_version", "asked for OpenGL 2.1, and fixedgl offers OpenGL 1.5");
    program.is_told("core_profile", "an OpenGL 3.3 core profile");
    program.is_told("embedded_profile", "OpenGL ES");
    program.is_told("no_such_version", "OpenGL 1.6");
    program.is_told("unknown_attribute", "attribute 0x186a1");
    program.is_told("forward_compatible", "forward-compatible");
    program.is_told("color_index", "colour-index");
    program.is_told("stereo", "stereo");
    program.is_told("overlay", "overlay");
    program.is_told("null_visual", "null visual");
}

#[test]
fn glx_survives_null_stale_and_absurd_arguments() {
    let program = glx("glx_mistakes");
    for case in ["null_display", "null_pointers", "stale_handles", "absurd_numbers", "inside_begin"] {
        let told = passed(program.on_fixedgl().arg(case)).stderr;
        assert!(!told.contains("panicked"), "{told}");
        let line = "fixedgl: glXQueryDrawable did nothing, because its argument 'value' is a null pointer";
        assert_eq!(told.contains(line), case == "null_pointers", "{told}");
    }
}

#[test]
fn a_driver_that_is_too_old_is_named() {
    let program = Program::for_system("egl", &["-lEGL", "-lOpenGL"]);
    let outcome = run(program.on_fixedgl().arg("pbuffer").env("MESA_GL_VERSION_OVERRIDE", "2.1"));
    outcome.failure(3, &["fixedgl: the driver gave no OpenGL 3.3 core context"]);
}

#[test]
fn a_screenshot_counts_swaps_or_flushes_of_the_front_buffer() {
    let program = glx("glx_layer");
    let scratch = Scratch::new();
    let out = scratch.path("out.png");
    for case in ["swaps_for_ever", "flushes_for_ever"] {
        for (frame, color) in [("1", [255, 0, 0]), ("2", [0, 255, 0])] {
            run(program.on_fixedgl().arg(case).env("FIXEDGL_SCREENSHOT", &out).env("FIXEDGL_FRAME", frame)).success();
            assert_eq!(Picture::load(&out).count(color), 64 * 64, "{case}, frame {frame}");
        }
    }
}

#[test]
fn egl_gives_a_legacy_context() {
    let program = Program::for_system("egl", &["-lEGL", "-lOpenGL"]);
    program.passes_on_both(&["pbuffer", "sharing", "starting_again"]);
    program.passes(&["addresses"]);
    assert!(!passed(program.on_fixedgl().arg("mistakes")).stderr.contains("panicked"));
    program.is_told("later_version", "OpenGL 3.0");
    program.is_told("embedded", "OpenGL ES");
}

#[test]
fn toolkits_that_load_gl_at_run_time_get_ours() {
    let program = Program::for_system("loaders", &["-lSDL2", "-lglfw"]).with_display();
    program.passes(&["sdl", "sdl_on_egl", "glfw", "glfw_on_egl"]);
}

#[test]
fn a_program_linked_directly_finds_the_driver() {
    Program::for_fixedgl(&source("glx"), &["-lX11", "-pthread"]).with_display().passes(&["double_buffered", "x_font"]);
}

#[test]
fn a_program_linked_statically_finds_the_driver() {
    let archive = built("libfixedgl_ffi.a");
    let libraries = [archive.to_str().unwrap(), "-lX11", "-lm", "-ldl", "-pthread"];
    let mut compiler = Command::new("cc");
    compiler.arg("-I").arg(repository("ffi/include"));
    let program = Program::build(&mut compiler, &source("glx_layer"), &libraries, true).with_display();
    program.passes(&["legacy_request"]);
    // Here the usual names lead to a second copy of fixedgl.
    let mut command = crate::support::fixedgl_run(&program.path);
    passed(command.arg("legacy_request").env("DISPLAY", program.server().display()));
}

//! Programs that were built against the system's libraries.

use crate::sample::{RED, SOURCE, assert_draws, edited};
use crate::support::{Scratch, fixedgl_run, run};
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::process::Command;

#[test]
fn a_binary_gets_our_library_also_through_a_script() {
    let scratch = Scratch::new();
    let program = scratch.compile_for_system(scratch.write("a.c", SOURCE), &["-Wl,-z,now"]);
    assert_eq!(assert_draws(&mut fixedgl_run(&program)).stderr, "");
    assert_draws(fixedgl_run("sh").args(["-c", "cd / && \"$0\""]).arg(&program));
}

#[test]
fn a_search_path_inside_the_binary_does_not_win() {
    let glut = run(Command::new("cc").arg("-print-file-name=libglut.so")).success().stdout;
    let folder = fs::canonicalize(glut.trim()).unwrap().with_file_name("");
    for tags in ["--disable-new-dtags", "--enable-new-dtags"] {
        let scratch = Scratch::new();
        let flag = format!("-Wl,{tags},-rpath,{}", folder.display());
        assert_draws(&mut fixedgl_run(scratch.compile_for_system(scratch.write("a.c", SOURCE), &[&flag])));
    }
}

#[test]
fn a_call_that_we_lack_is_named_before_the_program_starts() {
    let scratch = Scratch::new();
    let newer = scratch.write("newer.c", "void glutFutureCall(void) {}");
    let library = scratch.path("libnewer.so");
    run(Command::new("cc").args(["-shared", "-Wl,-soname,libglut.so.3", "-o"]).arg(&library).arg(newer)).success();
    let source = scratch.write("a.c", format!("void glutFutureCall(void);\n{}", edited(&[(RED, "glutFutureCall();")])));
    let program = scratch.compile_for_system(source, &[library.to_str().unwrap()]);
    let mut command = fixedgl_run(program);
    run(command.env("FIXEDGL_SCREENSHOT", scratch.path("out.png")))
        .failure(127, &["fixedgl: glutFutureCall is not in GLUT"]);
}

#[test]
fn a_binary_for_another_processor_is_refused() {
    const MACHINE_FIELD: usize = 18;
    const MOTOROLA_68000: u8 = 4;
    let scratch = Scratch::new();
    let mut bytes = fs::read(scratch.compile_for_system(scratch.write("a.c", SOURCE), &[])).unwrap();
    bytes[MACHINE_FIELD] = MOTOROLA_68000;
    let foreign = scratch.write("foreign", bytes);
    fs::set_permissions(&foreign, fs::Permissions::from_mode(0o755)).unwrap();
    run(&mut fixedgl_run(foreign)).failure(126, &["another processor"]);
}

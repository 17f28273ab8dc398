//! `fixedgl cc` in old Makefiles.

use crate::sample::{INCLUDE, RED, SOURCE, assert_draws, edited};
use crate::support::{CORE_ONLY, Scratch, fixedgl, fixedgl_run, run, system};
use std::fs;
use std::process::Command;

/// Runs make in the scratch folder, for a user whose cache and data folders are there too.
fn make(scratch: &Scratch, makefile: &str) {
    scratch.write("Makefile", makefile);
    let command = env!("CARGO_BIN_EXE_fixedgl");
    let mut make = system("make");
    make.arg(format!("CC='{command}' cc")).arg(format!("CXX='{command}' c++")).current_dir(scratch.root());
    run(make.env("XDG_CACHE_HOME", scratch.path("cache")).env("XDG_DATA_HOME", scratch.path("my data, $5"))).success();
}

fn built(scratch: &Scratch) -> Command {
    let mut command = system(scratch.path("main"));
    command.envs(CORE_ONLY).env_remove("LD_LIBRARY_PATH");
    command
}

#[test]
fn the_program_runs_by_itself_after_the_cache_is_gone() {
    let scratch = Scratch::new();
    let source = edited(&[(INCLUDE, "#include \"Paint.h\""), (RED, "paint();")]);
    scratch.write("main.c", source.replace('\n', "\r"));
    scratch.write("include/paint.h", "#include <gl\\glut.h>\nvoid paint(void);\x1a");
    scratch.write("paint.c", "#include <GL/gl.h>\nvoid paint(void) { glColor3f(1, 0, 0); }");
    make(
        &scratch,
        "CFLAGS = -I include -Wall -Werror\nLDLIBS = -lglut -lGLU -l GL -framework GLUT\nmain: main.o paint.o\n",
    );
    fs::remove_dir_all(scratch.path("cache")).unwrap();
    assert_draws(&mut built(&scratch));
    assert_draws(&mut fixedgl_run(scratch.path("main")));
}

#[test]
fn cxx_objects_link_and_rules_name_the_users_files() {
    let scratch = Scratch::new();
    let source = edited(&[(INCLUDE, "#include <GLUT/glut.h>\r\n#include <string>\r\nstd::string name(40, 'x');")]);
    scratch.write("main.cpp", source);
    make(&scratch, "CXXFLAGS = -MMD\nmain: main.o\n\t$(CXX) -o $@ $^ -lglut32 -lopengl32\n");
    assert_eq!(fs::read_to_string(scratch.path("main.d")).unwrap().trim(), "main.o: main.cpp");
    assert_draws(&mut built(&scratch));
}

#[test]
fn the_compilers_answers_pass_through() {
    let version = run(Command::new("cc").arg("--version")).stdout;
    assert_eq!(run(fixedgl().args(["cc", "--version"]).env_remove("CC")).success().stdout, version);
    let scratch = Scratch::new();
    scratch.write("a.c", edited(&[(RED, "Sleep(1);")]));
    run(fixedgl().args(["cc", "a.c", "-lglut"]).current_dir(scratch.root()))
        .failure(1, &["fixedgl: Sleep is a Windows"]);
}

#[test]
fn with_no_home_it_says_how_to_start_the_program() {
    let scratch = Scratch::new();
    scratch.write("a.c", SOURCE);
    let mut command = fixedgl();
    command.args(["cc", "a.c"]).current_dir(scratch.root()).env_remove("XDG_DATA_HOME").env_remove("HOME");
    assert!(run(&mut command).success().stderr.contains("start the program with `fixedgl run`"));
    assert_draws(&mut fixedgl_run(scratch.path("a.out")));
}

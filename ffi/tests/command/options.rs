//! The options of `fixedgl run`, as flags and as variables of a program that is linked directly.

use crate::sample::{MAIN, RED, SOURCE, edited};
use crate::support::{CORE_ONLY, Picture, Scratch, fixedgl, repository, run, screenshot, system};
use std::process::Command;

/// A lit square, facing a light that is close to its middle.
const LIT: &str = "GLfloat at[] = {0.5, 0.5, 0.2, 1}, white[] = {1, 1, 1, 1};
    glLoadIdentity();
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluOrtho2D(0, 1, 0, 1);
    glMatrixMode(GL_MODELVIEW);
    glLightfv(GL_LIGHT0, GL_POSITION, at);
    glMaterialfv(GL_FRONT, GL_SPECULAR, white);
    glMaterialf(GL_FRONT, GL_SHININESS, 4);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glRectf(0, 0, 1, 1);";

/// Both ways to start a source file with a screenshot in out.png and these other variables.
fn both_ways(scratch: &Scratch, source: &str, variables: &[(&str, &str)]) -> [Command; 2] {
    let file = scratch.write("a.c", source);
    let mut compile = fixedgl();
    compile.arg("cc").arg(&file).arg("-o").arg(scratch.path("linked"));
    run(compile.env("XDG_DATA_HOME", scratch.root())).success();
    let mut through_command = fixedgl();
    through_command.arg("run").arg(file);
    [through_command, system(scratch.path("linked"))].map(|mut command| {
        command.current_dir(scratch.root()).envs(CORE_ONLY);
        command.env("FIXEDGL_SCREENSHOT", "out.png").envs(variables.iter().copied());
        command
    })
}

#[test]
fn the_chosen_frame_is_saved_where_the_run_began() {
    let counting =
        "static int frame; glColor3ub(++frame, 0, 0); glutPostRedisplay(); chdir(\"/\"); printf(\"%d\", frame);";
    let source = format!("#include <stdio.h>\n#include <unistd.h>\n{}", edited(&[(RED, counting)]));
    let scratch = Scratch::new();
    for mut command in both_ways(&scratch, &source, &[("FIXEDGL_FRAME", "3")]) {
        assert_eq!(run(&mut command).success().stdout, "123");
        assert_eq!(Picture::load(scratch.path("out.png")).pixel(0, 0), [3, 0, 0]);
        std::fs::remove_file(scratch.path("out.png")).unwrap();
    }
}

#[test]
fn a_flag_goes_over_its_variable() {
    let scratch = Scratch::new();
    let mut command = fixedgl();
    command.args(["run", "--screenshot", "out.png", "--size", "80x40"]).arg(scratch.write("a.c", SOURCE));
    run(command.current_dir(scratch.root()).env("FIXEDGL_SIZE", "huge").env("FIXEDGL_FRAME", "")).success();
    let picture = Picture::load(scratch.path("out.png"));
    assert_eq!((picture.size(), picture.count([255, 0, 0])), ([80, 40], 400));
}

#[test]
fn scripted_input_comes_before_the_screenshot() {
    let callback = "static int level; static void key(unsigned char k, int x, int y) { level += k; glutPostRedisplay(); }\nstatic void display";
    let registered = "glutKeyboardFunc(key); glutMainLoop";
    let source =
        edited(&[("static void display", callback), (RED, "glColor3ub(level, 0, 0);"), ("glutMainLoop", registered)]);
    let scratch = Scratch::new();
    assert_eq!(
        screenshot(&["--input", "key a; key Space"], scratch.write("a.c", source), &[]).pixel(0, 0),
        [129, 0, 0]
    );
}

#[test]
fn ending_without_a_frame_is_an_error() {
    let scratch = Scratch::new();
    for mut command in both_ways(&scratch, &edited(&[("glutMainLoop();", "")]), &[]) {
        assert_eq!(run(&mut command).failure(1, &["ended before it completed frame 1"]).stderr.lines().count(), 1);
    }
    for (script, status, words) in
        [("true", 1, "no screenshot"), ("exit 3", 3, "status 3"), ("kill -SEGV $$", 139, "signal 11")]
    {
        let mut command = fixedgl();
        command.args(["run", "--screenshot", "out.png", "sh", "-c", script]).current_dir(scratch.root());
        run(&mut command).failure(status, &[words]);
    }
    assert!(!scratch.path("out.png").exists());
}

#[test]
fn a_program_that_never_draws_times_out() {
    let scratch = Scratch::new();
    let stuck = format!("#include <unistd.h>\n{}", edited(&[(MAIN, &format!("{MAIN} if (argc) pause();"))]));
    for mut command in both_ways(&scratch, &stuck, &[("FIXEDGL_TIMEOUT", "0.1")]) {
        assert_eq!(run(&mut command).failure(124, &["timed out after 0.1 s"]).stderr.lines().count(), 1);
    }
    run(fixedgl().args(["run", "--timeout", "100", "sh", "-c", "exit 9"])).failure(9, &[]);
}

#[test]
fn a_picture_that_cannot_be_saved_gets_one_line() {
    let scratch = Scratch::new();
    for mut command in both_ways(&scratch, SOURCE, &[("FIXEDGL_SCREENSHOT", "/dev/full")]) {
        assert_eq!(run(&mut command).failure(1, &["cannot save /dev/full"]).stderr.lines().count(), 1);
    }
}

#[test]
fn shading_and_reflection_change_an_unchanged_program() {
    let scratch = Scratch::new();
    let source = scratch.write("a.c", edited(&[(RED, LIT)]));
    let level = |options: &[&str], x| screenshot(options, &source, &[]).pixel(x, 10)[0];
    let plain = level(&[], 20);
    assert!(plain < 200, "lit at its corners, the square misses the highlight");
    assert_eq!(level(&["--shading", "per-vertex", "--reflection", "blinn-phong"], 20), plain);
    assert_eq!(level(&["--shading", "per-pixel"], 20), 255);
    assert!(level(&["--reflection", "phong"], 20) + 20 < plain, "Phong's lobe is the narrower one");
}

#[test]
fn statistics_come_once_a_frame() {
    let scratch = Scratch::new();
    let source = edited(&[(RED, "glutPostRedisplay();")]);
    for mut command in both_ways(&scratch, &source, &[("FIXEDGL_STATS", "1"), ("FIXEDGL_FRAME", "2")]) {
        let printed = run(&mut command).success().stderr;
        let frames: Vec<&str> = printed.lines().filter(|line| line.starts_with("fixedgl: frame ")).collect();
        assert!(frames.len() == 2 && frames[1].contains("frame 2") && frames[1].contains("4 vertices"), "{printed}");
    }
}

#[test]
fn a_bad_value_is_refused_before_anything_runs() {
    let scratch = Scratch::new();
    for (flag, value, words) in [
        ("--frame", "0", "from 1"),
        ("--frame", "-1", "from 1"),
        ("--size", "640", "640x480"),
        ("--size", "16385x1", "16384"),
        ("--timeout", "nan", "seconds"),
        ("--timeout", "1e300", "seconds"),
        ("--shading", "gouraud", "per-pixel"),
        ("--reflection", "mirror", "cook-torrance"),
        ("--probe", "1", "pixel"),
        ("--input", "key a; jump", "'jump'"),
        ("--screenshot", "absent/out.png", "folder does not exist"),
        ("--screenshot", "first.c", "source file"),
    ] {
        let mut command = fixedgl();
        command.args(["run", flag, value, "touch", "ran"]).current_dir(scratch.root());
        assert_eq!(run(&mut command).failure(2, &[value, words]).stderr.lines().count(), 1);
    }
    assert!(!scratch.path("ran").exists());
    for mut command in both_ways(&scratch, SOURCE, &[("FIXEDGL_STATS", "maybe")]) {
        run(&mut command).failure(2, &["FIXEDGL_STATS=maybe: expected 1 or 0"]);
    }
}

#[test]
fn only_wide_lines_have_a_geometry_shader_to_dump() {
    let scratch = Scratch::new();
    let line = "glLineWidth(4); glBegin(GL_LINES); glVertex2f(0, 0); glVertex2f(1, 1); glEnd();";
    let dumps_one = |source: String| {
        let folder = scratch.path("shaders");
        screenshot(&["--dump-shaders", folder.to_str().unwrap()], scratch.write("a.c", source), &[]);
        assert!(folder.join("program-001.frag").exists());
        folder.join("program-001.geom").exists()
    };
    // The second run finds its programs compiled already.
    for _ in 0..2 {
        assert!(dumps_one(edited(&[(RED, line)])));
        assert!(!dumps_one(SOURCE.to_owned()));
    }
}

#[test]
fn the_manual_has_every_option_of_the_help() {
    let manual = std::fs::read_to_string(repository("docs/command.md")).unwrap();
    let help = ["run", "compare"].map(|verb| run(fixedgl().args([verb, "--help"])).success().stdout).concat();
    let words = help.split(|letter: char| !letter.is_ascii_alphanumeric() && !"-_".contains(letter));
    let names: Vec<&str> = words.filter(|word| word.starts_with("--") || word.starts_with("FIXEDGL_")).collect();
    assert!(names.contains(&"FIXEDGL_DUMP_SHADERS") && names.contains(&"--tolerance"));
    for name in names {
        assert!(manual.contains(name), "{name}");
    }
}

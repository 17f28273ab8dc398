//! `--probe`, `--dump-shaders` and the labels in a capture.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::support::{Scratch, Xvfb, fixedgl_run, run};
use crate::{SURFACES, assert_says, marked, observe};

/// The report, after checking that probing leaves the picture alone and that the last colour computed is the pixel's.
fn probe(scene: &str, options: &[&str], [x, y]: [u32; 2], computes_pixel: bool) -> String {
    let (text, picture) = observe(&[options, &["--probe", &format!("{x},{y}")]].concat(), SURFACES.path(), &[scene]);
    assert_eq!(picture.differing(&observe(options, SURFACES.path(), &[scene]).1, 0), 0);
    let pixel @ [red, green, blue] = picture.pixel(x, y);
    assert!(
        text.starts_with(&format!("probe: pixel {x},{y} from the top left is ({red}, {green}, {blue})\n")),
        "{text}"
    );
    assert_eq!(text.matches("probe: ").count(), 1, "{text}");
    if computes_pixel {
        let line = text.lines().rfind(|line| line.contains("final colour")).expect(&text);
        let bytes = line.rsplit_once('(').unwrap().1.split_once(')').unwrap().0.split(", ");
        let computed: Vec<u8> = bytes.map(|byte| byte.parse().unwrap()).collect();
        assert!((0..3).all(|channel| computed[channel].abs_diff(pixel[channel]) <= 1), "{text}");
    }
    text
}

#[test]
fn the_equation_gives_the_pixel_in_every_shading() {
    let shadings: [(&str, &[&str], &str); 5] = [
        ("gouraud", &[], "Gouraud shading"),
        ("flat", &[], "flat shading"),
        ("gouraud", &["--shading", "per-pixel"], "per-pixel shading"),
        ("gouraud", &["--shading", "per-pixel", "--reflection", "cook-torrance"], "[cook-torrance]"),
        ("foggy", &["--frame", "2"], "GL_EXP fog"),
    ];
    for (scene, options, phrase) in shadings {
        for (pixel, mark) in [([54, 43], "ball"), ([38, 59], "ball"), ([80, 15], "square")] {
            let text = probe(scene, options, pixel, true);
            assert_says(
                &text,
                &[phrase, &marked(mark), "GL_LIGHT1", "N = (", "L = (", "ambient", "diffuse", "specular"],
            );
            assert_says(&text, &["attenuation 0.", "spot 0."]);
        }
    }
}

#[test]
fn a_back_face_is_lit_with_its_own_material() {
    assert_says(&probe("back_face", &[], [50, 45], true), &["the back of", "(0, 0, 1) * 0.866 [N.L]"]);
}

#[test]
fn a_discarded_surface_is_not_the_one_seen() {
    let text = probe("stencilled", &[], [54, 43], true);
    assert!(text.contains(&marked("ball")) && !text.contains(&marked("square")), "{text}");
}

#[test]
fn a_translucent_surface_is_described_over_what_it_covers() {
    let phrases = [&marked("ball"), "over that", &marked("square"), "GL_MODULATE", "GL_ONE_MINUS_SRC_ALPHA"];
    assert_says(&probe("glass", &[], [54, 43], false), &phrases);
}

#[test]
fn a_later_change_is_not_put_down_to_the_surface() {
    assert_says(&probe("accumulated", &[], [54, 43], false), &[&marked("ball"), "it changed afterwards"]);
}

#[test]
fn a_pixel_with_no_surface_is_said_to_have_none() {
    assert_says(&probe("gouraud", &[], [0, 99], false), &["background"]);
    assert_says(&observe(&["--probe", "100,5"], SURFACES.path(), &["flat"]).0, &["outside the window of 100x100"]);
}

#[test]
fn each_program_is_written_with_its_state() {
    let scratch = Scratch::new();
    let folder = scratch.path("new/shaders");
    assert_eq!(observe(&["--dump-shaders", folder.to_str().unwrap()], SURFACES.path(), &["glass"]).0, "");
    let read = |name: &str| fs::read_to_string(folder.join(name)).unwrap();
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 4);
    assert!(read("program-001.vert").starts_with("#version 330 core\n"));
    assert_says(&read("program-001.vert"), &["//   GL_LIGHT0: directional\n", "vec4 illuminate("]);
    assert_says(&read("program-002.frag"), &["//   lighting off\n", "//   texture unit 0: GL_TEXTURE_2D", "texture0"]);
}

#[test]
fn a_folder_that_cannot_be_made_is_reported_once() {
    let scratch = Scratch::new();
    let file = scratch.write("file", "");
    let (text, _) = observe(&["--dump-shaders", file.to_str().unwrap()], SURFACES.path(), &["glass"]);
    assert!(text.starts_with("fixedgl: cannot write shaders into ") && text.lines().count() == 1, "{text}");
}

/// The recipe of docs/debugging.md.
#[test]
fn a_capture_has_only_core_calls_and_labels_each_draw() {
    let (scratch, screen) = (Scratch::new(), Xvfb::start());
    let glx = run(Command::new("cc").arg("-print-file-name=libGLX.so.0")).success().stdout;
    let lib = Path::new(glx.trim()).parent().unwrap().display();
    let preload =
        format!("LD_PRELOAD=libfixedgl.so.1 {lib}/apitrace/wrappers/glxtrace.so {lib}/libGLX.so.0 {lib}/libGL.so.1");
    let trace = scratch.path("scene.trace");
    let mut command = fixedgl_run("env");
    command.arg(preload).arg(SURFACES.path()).arg("once").env("TRACE_FILE", &trace).env("DISPLAY", screen.display());
    run(&mut command).success();
    let calls = run(Command::new("apitrace").arg("dump").arg(&trace)).success().stdout;
    assert_says(&calls, &["\"fixedgl texture 1\"", "\"fixedgl GL_TRIANGLES of 1 object: lighting off; texture unit 0"]);
    let counts = [" glPushDebugGroup(", " glDrawElements", " glPopDebugGroup(", " glBegin("];
    assert_eq!(counts.map(|call| calls.matches(call).count()), [2, 2, 2, 0]);
}

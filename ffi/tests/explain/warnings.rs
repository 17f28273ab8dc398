//! Each warning with its mistake and a near twin, and correct programs that must be left alone.

use std::fs;

use crate::support::{Scratch, fixedgl, repository, run};
use crate::{IDIOMS, MISTAKES, assert_says, marked, observe};

/// Several frames, to see that a warning is not repeated.
const EXPLAIN: [&str; 3] = ["--explain", "--frame", "3"];

fn check(scene: &str, name: &str, mark: &str, phrases: &[&str]) {
    let (text, picture) = observe(&EXPLAIN, MISTAKES.path(), &[scene, "wrong"]);
    assert!(text.starts_with(&format!("warning[{name}]: ")), "{text}");
    assert_eq!(text.matches("warning[").count(), 1, "{text}");
    let place = format!("{}\n", text.lines().nth(1).unwrap());
    assert!(place.contains("--> ") && place.ends_with(&marked(mark)), "{text}");
    assert_says(&text, &[&format!("/* {mark} */"), "= help: "]);
    assert_says(&text, phrases);

    let (silence, unwatched) = observe(&EXPLAIN[1..], MISTAKES.path(), &[scene, "wrong"]);
    assert_eq!(silence, "");
    assert_eq!(picture.differing(&unwatched, 0), 0);
    assert_eq!(observe(&EXPLAIN, MISTAKES.path(), &[scene]).0, "");
}

macro_rules! mistakes {
    ($($scene:ident: $name:literal at $mark:literal says $phrases:expr;)*) => {
        $(#[test]
        fn $scene() {
            check(stringify!($scene), $name, $mark, &$phrases);
        })*

        #[test]
        fn the_manual_has_an_entry_for_each_name() {
            let manual = fs::read_to_string(repository("docs/troubleshooting.md")).unwrap();
            assert_says(&manual, &[$(concat!("### ", $name, "\n")),*]);
        }
    };
}

mistakes! {
    bad_value: "gl-error" at "bad_value"
        says ["glLightf(light=GL_LIGHT0, pname=GL_SPOT_CUTOFF, param=120)", "GL_INVALID_VALUE", "from 0 to 90"];
    call_between_vertices: "gl-error" at "call_between_vertices" says ["glPointSize(size=2)", "glBegin and glEnd"];
    no_light: "no-light" at "no_light" says ["(0.04, 0.04, 0.04)", "glEnable(GL_LIGHT0)", &marked("ball")];
    black_light: "black-light" at "black_light" says ["glLightfv(GL_LIGHT1, GL_DIFFUSE"];
    scaled_normals: "normal-length" at "scaled_normals" says ["length 0.5 ", "(2, 2, 2)", "glEnable(GL_NORMALIZE)"];
    long_normals: "normal-length" at "long_normals" says ["length 5 ", "(0, 3, 4)"];
    missing_normals: "missing-normals" at "missing_normals" says ["(1, 0, 0)", "glNormal3f"];
    color_ignored: "color-ignored" at "color_ignored" says ["(1, 0, 0, 1) to (0, 0, 1, 1)", "GL_COLOR_MATERIAL"];
    material_overridden: "material-overridden" at "material_overridden" says ["GL_DIFFUSE", "(1, 0, 0, 1)"];
    narrow_spot: "light-between-vertices" at "square" says ["15 degrees", "0.8 there", "get 0 at most"];
    near_light: "light-between-vertices" at "square" says ["distance of 0.3 "];
    lit_camera: "camera-in-projection" at "camera" says ["lighting", "from (3, 0, 4) along (-0.6, 0, -0.8)"];
    foggy_camera: "camera-in-projection" at "camera" says ["where fog", "glMatrixMode(GL_MODELVIEW)"];
    no_mipmaps: "incomplete-texture" at "image" says ["GL_NEAREST_MIPMAP_LINEAR", "level 1 is missing", "GL_LINEAR)"];
    replace: "texture-hides-lighting" at "replace" says ["GL_REPLACE discards", "GL_MODULATE"];
    decal: "texture-hides-lighting" at "decal" says ["GL_DECAL discards"];
    raster_color: "raster-color" at "raster_color" says ["drawn in (1, 1, 1, 1)"];
    no_depth_buffer: "no-depth-buffer" at "no_depth_buffer" says ["GLUT_DEPTH"];
    depth_not_cleared: "no-depth-buffer" at "depth_not_cleared" says ["never been cleared", "GL_DEPTH_BUFFER_BIT)"];
    depth_cleared_once: "no-depth-buffer" at "depth_cleared_once" says ["those of the last one"];
    not_swapped: "not-presented" at "ball" says ["glutSwapBuffers()"];
    not_flushed: "not-presented" at "ball" says ["glFlush()"];
    behind_the_camera: "nothing-visible" at "ball" says ["clipped", "behind the camera", "(1, 1, 4)"];
    beyond_the_far_plane: "nothing-visible" at "beyond_the_far_plane" says ["(-1, -1, -35)", "z = -20"];
    beside_the_view: "nothing-visible" at "ball" says ["to the right of the view, from (49, -1, -6)"];
    culled: "nothing-visible" at "square" says ["was culled", "glFrontFace(GL_CCW)"];
}

#[test]
fn frames_that_are_never_swapped_are_reported_without_glut() {
    let source = repository("ffi/tests/explain/unshown.c");
    let said = |way| run(fixedgl().args(["run", "--explain"]).arg(&source).arg(way)).success().stderr;
    assert_says(&said("wrong"), &["warning[not-presented]", "cleared 256 times", "glRectf(0, 0, 1, 1);"]);
    assert_eq!([said("right"), said("attached")], ["", ""]);
}

#[test]
fn correct_idioms_get_no_warning() {
    let source = fs::read_to_string(IDIOMS.source()).unwrap();
    let scenes: Vec<_> =
        source.lines().filter_map(|line| line.trim().strip_prefix("SCENE(")?.strip_suffix("),")).collect();
    assert!(scenes.len() >= 15);
    for scene in scenes {
        assert_eq!(observe(&EXPLAIN, IDIOMS.path(), &[scene]).0, "", "in {scene}");
    }
}

#[test]
fn the_lecture_demos_get_no_warning() {
    for demo in ["lighting-applet", "materials", "moving-lights", "spheres"] {
        assert_eq!(observe(&EXPLAIN, &repository(&format!("examples/c/{demo}.c")), &[]).0, "", "in {demo}");
    }
}

#[test]
fn a_source_file_is_built_with_its_lines() {
    assert_says(&observe(&EXPLAIN, &MISTAKES.source(), &["no_light", "wrong"]).0, &[&marked("no_light")]);
}

#[test]
fn without_debug_information_the_place_is_an_address_in_the_program() {
    let scratch = Scratch::new();
    let program = scratch.compile_for_system(MISTAKES.source(), &[]);
    assert_says(&observe(&EXPLAIN, &program, &["no_light", "wrong"]).0, &["--> no_light at mistakes+0x"]);
}

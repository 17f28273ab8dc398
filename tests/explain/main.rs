//! Warnings as Rust values. `ffi/tests/explain` has each mistake with its near twin.
#![cfg(feature = "window")]

use fixedgl::window::Headless;
use fixedgl::{
    Buffers, Capability, Context, FramebufferConfig, PixelFormat, PixelType, Primitive, Warning, WarningKind,
};

fn kinds(gl: &mut Context) -> Vec<WarningKind> {
    gl.take_warnings().iter().map(Warning::kind).collect()
}

fn explained() -> Headless {
    let mut gl = Headless::new(16, 16).unwrap();
    gl.explain(true);
    gl
}

// With no debug information, a function that is inlined into the standard library counts as that.
#[test]
#[inline(never)]
fn an_error_is_given_once_for_each_place_and_stays_for_get_error() {
    let mut gl = explained();
    for _ in 0..std::hint::black_box(3) {
        gl.pop_attrib();
    }
    assert_eq!(kinds(&mut gl), [WarningKind::GlError]);
    gl.pop_attrib();
    let warnings = gl.take_warnings();
    assert_eq!(warnings.len(), 1);
    assert_eq!(warnings[0].notes(), [gl.get_error().unwrap().reason()]);
    let text = warnings[0].to_string();
    assert!(text.starts_with("warning[gl-error]: "), "{text}");
    assert!(text.contains("an_error_is_given_once") || text.contains(file!()), "{text}");
}

#[test]
fn nothing_is_noticed_while_it_is_off() {
    let mut gl = explained();
    gl.explain(false);
    gl.enable(Capability::Lighting);
    gl.rect([-1.0, -1.0], [1.0, 1.0]);
    assert_eq!(kinds(&mut gl), []);
    gl.explain(true);
    gl.rect([-1.0, -1.0], [1.0, 1.0]);
    assert_eq!(kinds(&mut gl), [WarningKind::NoLight]);
}

#[test]
fn it_may_be_switched_between_vertices() {
    let mut gl = Headless::new(16, 16).unwrap();
    for on in [true, false] {
        gl.clear(Buffers::COLOR);
        gl.draw(Primitive::Triangles, |gl| {
            gl.vertex([-1.0, -1.0]);
            gl.explain(on);
            gl.vertex([1.0, -1.0]);
            gl.vertex([0.0, 1.0]);
        });
        assert_eq!(gl.capture().pixel(8, 8), [255; 4]);
        assert_eq!(kinds(&mut gl), []);
    }
}

#[test]
fn coordinates_that_are_not_numbers_are_named() {
    let mut gl = explained();
    gl.enable(Capability::Lighting);
    gl.enable(Capability::Light(0));
    gl.scale([f32::NAN, 1.0, 1.0]);
    gl.rect([-1.0, -1.0], [1.0, 1.0]);
    let warnings = gl.take_warnings();
    assert_eq!(warnings.len(), 1, "{warnings:?}");
    assert_eq!(warnings[0].kind().name(), "nothing-visible");
    assert!(warnings[0].notes()[0].contains("not a number"), "{}", warnings[0]);
}

#[test]
fn frames_that_are_never_shown_are_reported() {
    let first_warning = |double_buffered: bool, end_frame: fn(&mut Context)| {
        let mut config = FramebufferConfig::default();
        config.double_buffered = double_buffered;
        let mut gl = Headless::with_config(16, 16, config).unwrap();
        gl.explain(true);
        (1..300).find_map(|frame| {
            gl.clear(Buffers::COLOR);
            gl.rect([-1.0, -1.0], [1.0, 1.0]);
            end_frame(&mut gl);
            gl.take_warnings().pop().map(|warning| (frame, warning.kind(), warning.help().contains("glFlush")))
        })
    };
    assert_eq!(first_warning(false, |_| ()), Some((256, WarningKind::NotPresented, true)));
    assert_eq!(first_warning(false, Context::flush), None);
    assert_eq!(first_warning(true, Context::flush), Some((256, WarningKind::NotPresented, false)));
    assert_eq!(first_warning(true, |gl| drop(gl.capture())), None);
    let read =
        |gl: &mut Context| gl.read_pixels([0, 0, 1, 1], PixelFormat::Rgba, PixelType::UnsignedByte, &mut [0_u8; 4]);
    assert_eq!(first_warning(true, read), None);
}

#[test]
fn a_scene_that_drifts_away_for_good_is_reported() {
    let mut gl = explained();
    let reported = (0..200).find(|_| {
        gl.clear(Buffers::COLOR);
        gl.rect([-1.0, -1.0], [1.0, 1.0]);
        gl.translate([3.0, 0.0, 0.0]);
        kinds(&mut gl) == [WarningKind::NothingVisible]
    });
    assert_eq!(reported, Some(120));
}

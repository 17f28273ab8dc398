//! The C programs of `examples/c`.

use std::process::Command;

use crate::support::{Picture, Scratch, repository, run, screenshot};

#[allow(dead_code, reason = "only its screenshot is wanted")]
#[path = "../../../examples/spheres.rs"]
mod rust_spheres;

#[test]
fn the_three_spheres_are_the_same_in_c_and_in_rust() {
    let scratch = Scratch::new();
    let path = scratch.path("rust.png");
    rust_spheres::save_screenshot(path.to_str().unwrap()).unwrap();
    let (rust, c) = (Picture::load(path), screenshot(&[], repository("examples/c/spheres.c"), &[]));
    assert!(c.pixels.iter().filter(|[red, _, blue]| red > blue).count() > 90_000);
    assert_eq!(rust.differing(&c, 1), 0);
}

#[test]
fn the_c_demos_build_with_no_warning_against_both_sets_of_headers() {
    let ours = format!("-I{}", repository("ffi/include").display());
    for name in ["spheres.c", "lighting-applet.c", "materials.c", "moving-lights.c"] {
        let (source, strict) = (repository("examples/c").join(name), ["-Wall", "-Wextra", "-Werror"]);
        Scratch::new().compile_for_system(&source, &strict);
        run(Command::new("cc").args(strict).args(["-fsyntax-only", &ours]).arg(&source)).success();
    }
}

//! Random scenes drawn by fixedgl and by Mesa's legacy profile, compared pixel by pixel, and random calls.
//!
//! `DIFFERENTIAL_SCENES` sets how many scenes or sequences of each kind are played, and `DIFFERENTIAL_SEED` the first seed.

#[path = "../support/mod.rs"]
mod support;

mod calls;
mod sequences;

use std::path::PathBuf;
use std::process::Command;

use support::{Scratch, Xvfb, fixedgl_run, lift_core_only, repository, run, system};

const SIDE: usize = 64;
const BACKGROUND: [u8; 3] = [51, 0, 102];

type Scene = Vec<[u8; 3]>;

fn setting(name: &str, default: usize) -> usize {
    std::env::var(name).map_or(default, |text| text.parse().expect("a number"))
}

struct Rig {
    scratch: Scratch,
    server: Xvfb,
    program: PathBuf,
    family: &'static str,
    first_seed: usize,
    count: usize,
}

impl Rig {
    fn new(family: &'static str, count: usize) -> Rig {
        let scratch = Scratch::new();
        let source = repository("ffi/tests/differential/scenes.c");
        let program = scratch.compile_for_system(source, &["-Wall", "-Wextra", "-Werror"]);
        let (first_seed, count) = (setting("DIFFERENTIAL_SEED", 1), setting("DIFFERENTIAL_SCENES", count));
        Rig { scratch, server: Xvfb::start(), program, family, first_seed, count }
    }

    fn draw(&self, mut command: Command, route: &str) -> Vec<Scene> {
        let file = self.scratch.path("pixels");
        let numbers = [self.first_seed, self.count].map(|number| number.to_string());
        run(command.env("DISPLAY", self.server.display()).args([self.family, route]).args(numbers).arg(&file))
            .success();
        let bytes = std::fs::read(file).unwrap();
        let scenes: Vec<Scene> = bytes.as_chunks().0.chunks(SIDE * SIDE).map(<[_]>::to_vec).collect();
        assert_eq!(scenes.len(), self.count);
        scenes
    }

    /// Holds each route to Mesa's within `allowed`, and the routes to each other exactly.
    fn check(&self, wrong_pixels: fn(&Scene, &Scene) -> usize, allowed: impl Fn(usize) -> usize) {
        let drawn = |scene: &Scene| scene.iter().filter(|pixel| **pixel != BACKGROUND).count();
        let mut faults = Vec::new();
        let mut direct = Vec::new();
        for route in ["direct", "arrays", "list"] {
            let reference = self.draw(system(&self.program), route);
            let visible = reference.iter().filter(|scene| drawn(scene) > 20).count();
            assert!(visible * 4 >= self.count * 3, "only {visible} scenes show anything");
            let ours = self.draw(fixedgl_run(&self.program), route);
            for (index, (expected, actual)) in reference.iter().zip(&ours).enumerate() {
                let (seed, wrong) = (self.first_seed + index, wrong_pixels(expected, actual));
                if wrong > allowed(drawn(expected)) {
                    faults.push(format!("seed {seed}, {route}: {wrong} of {} pixels differ", drawn(expected)));
                }
                let has_quads = seed % 3 == 0;
                if !has_quads && direct.get(index).is_some_and(|direct| direct != actual) {
                    faults.push(format!("seed {seed}: {route} gives another picture than direct"));
                }
            }
            if route == "direct" {
                direct = ours;
            }
        }
        assert!(faults.is_empty(), "{}:\n{}", self.family, faults.join("\n"));
    }
}

fn within(first: [u8; 3], second: [u8; 3], levels: u8) -> bool {
    first.into_iter().zip(second).all(|(a, b)| a.abs_diff(b) <= levels)
}

fn off_by_more_than<const LEVELS: u8>(expected: &Scene, actual: &Scene) -> usize {
    expected.iter().zip(actual).filter(|(a, b)| !within(**a, **b, LEVELS)).count()
}

/// The specification lets a line or point lie a pixel off, so a colour need only be among its neighbours'.
fn unlike_all_neighbours(expected: &Scene, actual: &Scene) -> usize {
    let is_outside = |picture: &Scene, other: &Scene, index: usize| {
        let near = |at: usize| at.saturating_sub(1)..=(at + 1).min(SIDE - 1);
        let around = || near(index / SIDE).flat_map(|y| near(index % SIDE).map(move |x| other[y * SIDE + x]));
        (0..3).any(|channel| {
            let level = picture[index][channel];
            around().all(|pixel| pixel[channel].saturating_add(3) < level)
                || around().all(|pixel| pixel[channel].saturating_sub(3) > level)
        })
    };
    (0..SIDE * SIDE)
        .filter(|index| is_outside(expected, actual, *index) || is_outside(actual, expected, *index))
        .count()
}

#[test]
fn random_lighting_is_within_one_level_of_mesa() {
    Rig::new("lighting", 200).check(off_by_more_than::<1>, |_| 2);
}

/// Texels are filtered with 8-bit weights, whose rounding a scale of 2 or a dot product magnifies.
#[test]
fn random_textures_environments_fog_and_clip_planes_match_mesa() {
    Rig::new("texturing", 100).check(off_by_more_than::<3>, |drawn| 2 + drawn / 100);
}

#[test]
fn random_outlines_stipples_and_wide_lines_match_mesa() {
    Rig::new("raster", 100).check(unlike_all_neighbours, |drawn| 4 + drawn / 50);
}

#[track_caller]
fn assert_sizes_match(adjust: fn(&mut Command) -> &mut Command) {
    let (scratch, server) = (Scratch::new(), Xvfb::start());
    let program = scratch.compile_for_system(repository("ffi/tests/differential/sizes.c"), &[]);
    let [expected, actual] = [system(&program), fixedgl_run(&program)]
        .map(|mut command| run(adjust(&mut command).env("DISPLAY", server.display())).success().stdout);
    assert!(expected.contains("#####"), "{expected}");
    assert!(actual == expected, "{actual}\nis not\n{expected}");
}

#[test]
fn points_and_lines_of_each_size_cover_the_pixels_that_mesas_do() {
    assert_sizes_match(|command| command);
}

/// Mesa hides the extension that this takes while it is held to 3.3.
#[test]
fn lines_end_on_the_same_pixels_in_a_single_buffered_window() {
    assert_sizes_match(|command| lift_core_only(command).arg("single"));
}

//! `fixedgl compare`.

use crate::sample;
use crate::support::{Outcome, Picture, Scratch, fixedgl, run};
use png::{BitDepth, ColorType};
use std::fs::File;

fn compare(scratch: &Scratch, arguments: &str) -> Outcome {
    run(fixedgl().arg("compare").args(arguments.split(' ')).current_dir(scratch.root()))
}

/// b.png is a.png with 8 of its 800 pixels off by 3, and one more off by 100.
fn two_pictures() -> Scratch {
    let scratch = Scratch::new();
    let mut picture = sample::picture();
    picture.save(scratch.path("a.png"));
    picture.pixels[..8].fill([255, 3, 0]);
    picture.pixels[799] = [0, 0, 155];
    picture.save(scratch.path("b.png"));
    scratch
}

#[test]
fn the_status_follows_the_tolerance_and_the_allowance() {
    let scratch = two_pictures();
    for (options, status) in [
        ("--tolerance 0", 1),
        ("--tolerance 99", 1),
        ("--tolerance 100", 0),
        ("--allow 8", 1),
        ("--allow 9", 0),
        ("--allow 1.1%", 1),
        ("--allow 1.125%", 0),
        ("--tolerance 3 --allow 1", 0),
        ("--tolerance 256", 2),
        ("--allow nan%", 2),
    ] {
        compare(&scratch, &format!("a.png b.png {options}")).failure(status, &[]);
    }
    let verdict = compare(&scratch, "a.png b.png --tolerance 3").stdout;
    assert!(verdict.starts_with("differ: 1 of 800 pixels") && verdict.ends_with("difference is 100\n"), "{verdict}");
    assert!(compare(&scratch, "a.png a.png").success().stdout.starts_with("match"));
}

#[test]
fn the_difference_is_drawn_in_red() {
    let scratch = two_pictures();
    compare(&scratch, "a.png b.png --tolerance 3 --diff d.png").failure(1, &[]);
    let difference = Picture::load(scratch.path("d.png"));
    assert_eq!((difference.count([255, 0, 0]), difference.pixel(39, 19)), (1, [255, 0, 0]));
}

#[test]
fn every_kind_of_png_is_read_by_its_colours() {
    let scratch = Scratch::new();
    Picture { width: 2, height: 1, pixels: vec![[0; 3], [255; 3]] }.save(scratch.path("a.png"));
    for (colour, depth, bytes) in [
        (ColorType::Grayscale, BitDepth::One, &[0x40][..]),
        (ColorType::Grayscale, BitDepth::Sixteen, &[0, 0, 255, 255]),
        (ColorType::GrayscaleAlpha, BitDepth::Eight, &[0, 255, 255, 255]),
        (ColorType::Indexed, BitDepth::Four, &[0x10]),
        (ColorType::Rgba, BitDepth::Eight, &[0, 0, 0, 255, 255, 255, 255, 255]),
    ] {
        let mut encoder = png::Encoder::new(File::create(scratch.path("b.png")).unwrap(), 2, 1);
        encoder.set_color(colour);
        encoder.set_depth(depth);
        if colour == ColorType::Indexed {
            encoder.set_palette(vec![255, 255, 255, 0, 0, 0]);
        }
        encoder.write_header().unwrap().write_image_data(bytes).unwrap();
        compare(&scratch, "a.png b.png").success();
    }
}

#[test]
fn trouble_is_not_a_difference() {
    let scratch = two_pictures();
    scratch.write("text.png", "not a picture at all");
    scratch.write("cut.png", &std::fs::read(scratch.path("a.png")).unwrap()[..60]);
    for name in ["absent.png", "text.png", "cut.png"] {
        compare(&scratch, &format!("a.png {name}")).failure(2, &[name]);
    }
    compare(&scratch, "a.png a.png --diff absent/d.png").failure(2, &["absent/d.png"]);
    Picture { width: 1, height: 1, pixels: vec![[0; 3]] }.save(scratch.path("small.png"));
    assert!(compare(&scratch, "a.png small.png").failure(1, &[]).stdout.contains("40x20 and 1x1"));
}

//! Polygons of any shape, whose triangles must cover what the winding rule selects, once, and nothing else.

#![no_main]

#[path = "../../tests/glu/cover.rs"]
mod cover;

use fixedgl::glam::DVec2;
use libfuzzer_sys::arbitrary::{Result, Unstructured};
use libfuzzer_sys::fuzz_target;

/// The check takes time in the square of this.
const MAX_POINTS: usize = 40;

/// Chance would never give the hard cases, so most points are made from earlier ones.
fn next_point(bytes: &mut Unstructured, earlier: &[DVec2]) -> Result<DVec2> {
    let small = |bytes: &mut Unstructured| bytes.int_in_range(-8..=8i8).map(f64::from);
    Ok(match bytes.int_in_range(0..=if earlier.is_empty() { 1 } else { 6 })? {
        0 => DVec2::new(small(bytes)?, small(bytes)?),
        1 => DVec2::from_array(bytes.arbitrary::<[i32; 2]>()?.map(f64::from)) / 3e8,
        2 => *bytes.choose(earlier)?,
        3 => bytes.choose(earlier)?.lerp(*bytes.choose(earlier)?, small(bytes)? / 7.0),
        4 => {
            *bytes.choose(earlier)? + DVec2::new(small(bytes)?, small(bytes)?) / 2f64.powi(bytes.int_in_range(0..=63)?)
        }
        5 => *bytes.choose(earlier)? * 2f64.powi(bytes.int_in_range(-247..=8)?),
        _ => DVec2::new(bytes.choose(earlier)?.x, bytes.choose(earlier)?.y),
    })
}

fn check(bytes: &mut Unstructured) -> Result<()> {
    let rule = bytes.arbitrary::<u8>()?.into();
    // Turning puts points that were in a line just off it.
    let transform = DVec2::from_angle(bytes.int_in_range(0..=3u8)?.into()) * *bytes.choose(&[1.0, 1e-290, 1e40])?;
    let mut points = Vec::new();
    let mut contours = vec![Vec::new()];
    while !bytes.is_empty() && points.len() < MAX_POINTS {
        if bytes.ratio(1, 8u8)? {
            contours.push(Vec::new());
        }
        let point = next_point(bytes, &points)?;
        points.push(point);
        contours.last_mut().expect("there is a first").push(transform.rotate(point).extend(0.0));
    }
    // Between the vertices, so that small parts are probed as well as large ones.
    let probes = (1..4).flat_map(|gap| points.windows(2 * gap + 1).map(move |run| [run[0], run[gap], run[2 * gap]]));
    cover::check(&contours, rule, probes.map(|[a, b, c]| transform.rotate(0.31 * a + 0.27 * b + 0.42 * c)));
    Ok(())
}

fuzz_target!(|bytes: &[u8]| {
    check(&mut Unstructured::new(bytes)).expect("every choice has a default");
});

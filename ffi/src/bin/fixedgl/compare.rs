//! `fixedgl compare`.

use crate::cli::Compare;
use crate::failure::{BAD_USAGE, Failure, Result};
use std::error::Error;
use std::fs::File;
use std::io::{BufReader, BufWriter};
use std::path::Path;
use std::str::FromStr;

/// The largest screenshot, 16384 by 16384.
const MAX_PIXELS: u64 = 1 << 28;
const RED: [u8; 3] = [255, 0, 0];

/// How many pixels may differ.
#[derive(Clone, Copy)]
pub enum Allowance {
    Pixels(usize),
    Percent(f64),
}

impl FromStr for Allowance {
    type Err = &'static str;

    fn from_str(text: &str) -> std::result::Result<Self, Self::Err> {
        let allowance = match text.strip_suffix('%') {
            Some(share) => share.trim().parse().ok().filter(|share| (0.0..=100.0).contains(share)).map(Self::Percent),
            None => text.parse().ok().map(Self::Pixels),
        };
        allowance.ok_or("expected a number of pixels, or a share from 0% to 100%")
    }
}

struct Picture {
    size: (u32, u32),
    pixels: Vec<[u8; 4]>,
}

pub fn run(arguments: &Compare) -> Result<u8> {
    compare(arguments).map_err(|failure| Failure { status: BAD_USAGE, ..failure }).map(|matches| u8::from(!matches))
}

fn compare(arguments: &Compare) -> Result<bool> {
    let load = |path: &Path| read(path).map_err(Failure::cannot("read the PNG picture", path));
    let (first, second) = (load(&arguments.first)?, load(&arguments.second)?);
    if first.size != second.size {
        println!("differ: the sizes are {}x{} and {}x{}", first.size.0, first.size.1, second.size.0, second.size.1);
        return Ok(false);
    }
    let distance =
        |(a, b): (&[u8; 4], &[u8; 4])| (0..4).map(|channel| a[channel].abs_diff(b[channel])).max().unwrap_or(0);
    let distances: Vec<u8> = first.pixels.iter().zip(&second.pixels).map(distance).collect();
    if let Some(path) = &arguments.diff {
        write_difference(path, &first, &distances, arguments.tolerance).map_err(Failure::cannot("write", path))?;
    }
    let differing = distances.iter().filter(|&&distance| distance > arguments.tolerance).count();
    let percent = differing as f64 * 100.0 / distances.len() as f64;
    let matches = match arguments.allow {
        Allowance::Pixels(allowed) => differing <= allowed,
        Allowance::Percent(allowed) => percent <= allowed,
    };
    println!(
        "{}: {differing} of {} pixels ({percent:.2}%) are off by more than {}; the largest difference is {}",
        if matches { "match" } else { "differ" },
        distances.len(),
        arguments.tolerance,
        distances.iter().max().unwrap_or(&0),
    );
    Ok(matches)
}

/// Any kind of PNG, as 8-bit RGBA.
fn read(path: &Path) -> std::result::Result<Picture, Box<dyn Error>> {
    let mut decoder = png::Decoder::new(BufReader::new(File::open(path)?));
    decoder.set_transformations(png::Transformations::ALPHA | png::Transformations::STRIP_16);
    let mut reader = decoder.read_info()?;
    let size = reader.info().size();
    let length = reader.output_buffer_size().filter(|_| u64::from(size.0) * u64::from(size.1) <= MAX_PIXELS);
    let mut bytes = vec![0; length.ok_or("it has more pixels than 16384x16384")?];
    let frame = reader.next_frame(&mut bytes)?;
    let rgba = |samples: &[u8]| match *samples {
        [red, green, blue, alpha] => [red, green, blue, alpha],
        _ => [samples[0], samples[0], samples[0], samples[1]],
    };
    Ok(Picture { size, pixels: bytes.chunks_exact(frame.color_type.samples()).map(rgba).collect() })
}

fn write_difference(
    path: &Path,
    base: &Picture,
    distances: &[u8],
    tolerance: u8,
) -> std::result::Result<(), Box<dyn Error>> {
    let faded = |pixel: &[u8; 4]| [192 + pixel[0] / 16 + pixel[1] / 8 + pixel[2] / 16; 3];
    let marked = |(pixel, &distance): (&[u8; 4], &u8)| if distance > tolerance { RED } else { faded(pixel) };
    let bytes: Vec<u8> = base.pixels.iter().zip(distances).flat_map(marked).collect();
    let mut encoder = png::Encoder::new(BufWriter::new(File::create(path)?), base.size.0, base.size.1);
    encoder.set_color(png::ColorType::Rgb);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&bytes)?;
    Ok(writer.finish()?)
}

//! Resizes tight images with a box filter.

use std::borrow::Cow;

use glam::Vec4;

use crate::PixelType;
use crate::error::{filled, reserved};
use crate::glu::Error;
use crate::glu::memory::room_for;
use crate::pixels::Pixels;

/// The memory that one pixel along a side takes, with its weights.
const BYTES_PER_TAP: usize = 128;

/// How much of the source one new pixel covers.
#[derive(Clone, Copy)]
pub(super) enum Footprint {
    /// Its own area.
    Exact,
    /// At least the area of a source pixel, so that enlarging interpolates. It wraps around at the borders.
    Wide,
}

/// How an average becomes an unsigned byte. SGI's GLU has three ways, and each level of a mipmap inherits the last's.
#[derive(Clone, Copy)]
pub(super) enum Rounding {
    Nearest,
    Down,
    /// The high byte of 16 bits.
    HighByte,
}

impl Rounding {
    /// Moves a value so that rounding it to the nearest level has the wanted result.
    fn prepare(self, value: Vec4) -> Vec4 {
        // Enough to keep the errors of summing from deciding a tie.
        const NUDGE: f32 = 1e-3 / 255.0;
        match self {
            Self::Nearest => value + NUDGE,
            Self::Down => value + (NUDGE - 0.5 / 255.0),
            Self::HighByte => value * (257.0 / 256.0) + (NUDGE - 0.5 / 255.0),
        }
    }
}

/// For each new pixel along one axis, the source pixels under it and their weights.
fn taps(from: usize, to: usize, footprint: Footprint) -> Vec<Vec<(usize, f32)>> {
    let ratio = from as f64 / to as f64;
    let width = match footprint {
        Footprint::Exact => ratio,
        Footprint::Wide => ratio.max(1.0),
    };
    let under = |pixel: usize| {
        let start = (pixel as f64 + 0.5) * ratio - width / 2.0;
        let end = start + width;
        let covered = (start.floor() as isize..end.ceil() as isize).map(|source| {
            let overlap = end.min(source as f64 + 1.0) - start.max(source as f64);
            (source.rem_euclid(from as isize) as usize, (overlap / width) as f32)
        });
        covered.collect()
    };
    (0..to).map(under).collect()
}

/// `source` at another size and type. No side of either is zero.
pub(super) fn resize(
    source: &Pixels,
    size: [usize; 3],
    kind: PixelType,
    footprint: Footprint,
    rounding: Rounding,
) -> Result<Pixels<'static>, Error> {
    room_for(source.size.iter().chain(&size).sum(), BYTES_PER_TAP)?;
    let [columns, rows, layers] = [0, 1, 2].map(|axis| taps(source.size[axis], size[axis], footprint));
    let mut data = reserved(size.iter().product::<usize>() * kind.pixel_bytes(source.format))?;
    let mut blended = filled(Vec4::ZERO, source.size[0])?;
    for (layers, rows) in layers.iter().flat_map(|layers| rows.iter().map(move |rows| (layers, rows))) {
        blended.fill(Vec4::ZERO);
        for &(layer, layer_weight) in layers {
            for &(row, row_weight) in rows {
                add_row(source, layer * source.size[1] + row, layer_weight * row_weight, &mut blended);
            }
        }
        let values = columns.iter().map(|taps| taps.iter().map(|&(column, weight)| blended[column] * weight).sum());
        let row_size = [size[0], 1, 1];
        let row = if source.format.is_index() {
            Pixels::from_indices(row_size, kind, values.map(|index: Vec4| (index.x + 1e-3) as u32))?
        } else if kind == PixelType::UnsignedByte {
            Pixels::from_colors(row_size, source.format, kind, values.map(|value| rounding.prepare(value)))?
        } else {
            Pixels::from_colors(row_size, source.format, kind, values)?
        };
        data.extend_from_slice(&row.data);
    }
    Ok(Pixels { size, format: source.format, kind, data: data.into() })
}

fn add_row(source: &Pixels, row: usize, weight: f32, sums: &mut [Vec4]) {
    let length = source.size[0] * source.kind.pixel_bytes(source.format);
    let data = Cow::Borrowed(&source.data[row * length..][..length]);
    let row = Pixels { size: [source.size[0], 1, 1], data, ..*source };
    if row.format.is_index() {
        sums.iter_mut().zip(row.indices()).for_each(|(sum, index)| sum.x += index as f32 * weight);
    } else {
        sums.iter_mut().zip(row.colors()).for_each(|(sum, color)| *sum += color * weight);
    }
}

/// The next level of a mipmap whose sides are powers of two.
pub(super) fn halve(source: &Pixels) -> Result<Pixels<'static>, Error> {
    let size = source.size.map(|side| side.div_ceil(2));
    let by_squares = source.size[0] > 1 && source.size[1] > 1 && source.size[2] == 1;
    if !(by_squares && source.kind == PixelType::UnsignedByte) {
        let rounding = if by_squares { Rounding::Nearest } else { Rounding::Down };
        return resize(source, size, source.kind, Footprint::Exact, rounding);
    }
    // Nearly every texture takes this way, which needs no conversion.
    let pixel = source.kind.pixel_bytes(source.format);
    let row = source.size[0] * pixel;
    let mut data = reserved(source.data.len() / 4)?;
    for (lower, upper) in source.data.chunks_exact(2 * row).map(|rows| rows.split_at(row)) {
        for (lower, upper) in lower.chunks_exact(2 * pixel).zip(upper.chunks_exact(2 * pixel)) {
            let pair = |row: &[u8], channel: usize| u16::from(row[channel]) + u16::from(row[channel + pixel]);
            data.extend((0..pixel).map(|channel| ((pair(lower, channel) + pair(upper, channel) + 2) / 4) as u8));
        }
    }
    Ok(Pixels { size, data: data.into(), ..*source })
}

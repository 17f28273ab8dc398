//! Reading pixels from the framebuffer.

use bytemuck::Pod;
use glam::Vec4;

use super::Context;
use super::image::layout;
use super::statistics::BatchEnd;
use super::watch::Event;
use crate::error::{Outcome, check_operation};
use crate::pixels::{PixelFormat, PixelType, Pixels};
use crate::state::Rectangle;

/// The part of a rectangle that is in the window.
#[derive(Clone, Copy)]
pub(super) struct Visible {
    pub area: Rectangle,
    /// The columns and rows that were cut off its left and bottom.
    pub skip: [usize; 2],
}

/// `None` if they do not meet.
pub(super) fn intersection(first: Rectangle, second: Rectangle) -> Option<Rectangle> {
    let [(x, width), (y, height)] = [0, 1].map(|axis| {
        let end = |area: Rectangle| area[axis].saturating_add(area[axis + 2]);
        let start = first[axis].max(second[axis]);
        (start, end(first).min(end(second)).saturating_sub(start))
    });
    (width > 0 && height > 0).then_some([x, y, width, height])
}

impl Context {
    /// Writes `area` of the framebuffer (x, y, width and height) to `data`, bottom row first.
    ///
    /// Each row starts on a multiple of four bytes, unless [`pack_store`](Self::pack_store) says otherwise.
    /// Pixels outside the window are not written.
    #[doc(alias = "glReadPixels")]
    pub fn read_pixels(&mut self, area: [i32; 4], format: PixelFormat, kind: PixelType, data: &mut [impl Pod]) {
        self.immediately(|gl| {
            let data: &mut [u8] = bytemuck::cast_slice_mut(data);
            let whole = layout(gl.client.pack, 2, [area[2], area[3], 1], format, kind)?;
            gl.check_readable(format)?;
            whole.check_room(data.len())?;
            gl.watch(Event::Read);
            let Some(visible) = gl.readable_part(area) else { return Ok(()) };
            let pixels = gl.read_converted(visible.area, format, kind)?;
            whole.part(visible.skip, [pixels.size[0], pixels.size[1]])?.pack(&pixels, data)
        })
    }

    pub(super) fn check_readable(&self, format: PixelFormat) -> Outcome {
        let bits = self.backend.bits();
        check_operation(format != PixelFormat::ColorIndex, "the window has colours, not colour indices")?;
        check_operation(format != PixelFormat::DepthComponent || bits.depth > 0, "the window has no depth buffer")?;
        check_operation(format != PixelFormat::StencilIndex || bits.stencil > 0, "the window has no stencil buffer")
    }

    pub(super) fn window_area(&mut self) -> Rectangle {
        let [width, height] = self.backend.size();
        [0, 0, width as i32, height as i32]
    }

    /// Draws what is pending, and cuts `area` to the window.
    pub(super) fn readable_part(&mut self, area: Rectangle) -> Option<Visible> {
        self.flush_batch(BatchEnd::Read);
        let inside = intersection(area, self.window_area())?;
        Some(Visible { area: inside, skip: [0, 1].map(|axis| inside[axis].abs_diff(area[axis]) as usize) })
    }

    fn read_as(
        &mut self,
        [x, y, width, height]: Rectangle,
        format: PixelFormat,
        kind: PixelType,
    ) -> Outcome<Pixels<'static>> {
        let mut pixels = Pixels::zeroed([width as usize, height as usize, 1], format, kind)?;
        self.backend.read_pixels([x, y], &mut pixels);
        Ok(pixels)
    }

    /// The buffer that `format` belongs to, at its full precision and before any transfer operation.
    pub(super) fn read_raw(&mut self, area: Rectangle, format: PixelFormat) -> Outcome<Pixels<'static>> {
        match format {
            PixelFormat::DepthComponent => self.read_as(area, format, PixelType::UnsignedInt),
            PixelFormat::StencilIndex => self.read_as(area, format, PixelType::UnsignedByte),
            _ if self.backend.bits().color == [8, 8, 8, self.backend.bits().color[3]] => {
                self.read_as(area, PixelFormat::Rgba, PixelType::UnsignedByte)
            }
            _ => self.read_as(area, PixelFormat::Rgba, PixelType::Float),
        }
    }

    fn read_converted(&mut self, area: Rectangle, format: PixelFormat, kind: PixelType) -> Outcome<Pixels<'static>> {
        if (format.is_core_color() || format == PixelFormat::DepthComponent) && !self.transfer().changes(format) {
            return self.read_as(area, format, kind);
        }
        let raw = self.read_raw(area, format)?;
        let transfer = self.transfer();
        match format {
            PixelFormat::DepthComponent => Pixels::from_depths(raw.size, kind, transfer.depths(&raw)),
            PixelFormat::StencilIndex => Pixels::from_indices(raw.size, kind, transfer.stencils(&raw)),
            _ => {
                let summed = |color: Vec4| {
                    if format.is_luminance() { color.with_x(color.truncate().element_sum()) } else { color }
                };
                Pixels::from_colors(raw.size, format, kind, transfer.colors(&raw).map(summed))
            }
        }
    }
}

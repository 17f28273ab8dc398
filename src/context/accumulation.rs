//! The accumulation buffer: 16 signed bits a channel, in the program's memory, as Mesa keeps it.

use glam::{Vec2, Vec4};

use super::Context;
use super::feedback::RenderMode;
use super::pixel_drawing::Placement;
use super::pixel_reading::intersection;
use super::statistics::BatchEnd;
use crate::error::{Outcome, check_operation, filled};
use crate::pixels::{PixelFormat, PixelType, Pixels};
use crate::shader::ImageKind;
use crate::state::{Capability, Coordinates, Rectangle, gl_enum};

pub(super) const ACCUM_BITS: i32 = 16;
const ONE: f32 = i16::MAX as f32;

gl_enum! {
    /// What [`Context::accum`] does with its value.
    AccumOperation {
        /// : adds the colour buffer times the value.
        Accumulate = GL_ACCUM,
        /// : replaces the contents with the colour buffer times the value.
        Load = GL_LOAD,
        /// : draws the contents times the value.
        Return = GL_RETURN,
        /// : multiplies the contents by the value.
        Multiply = GL_MULT,
        /// : adds the value to the contents.
        Add = GL_ADD,
    }
}

/// It takes no memory until it is first used.
#[derive(Default)]
pub(super) struct Accumulation {
    width: usize,
    pixels: Vec<[i16; 4]>,
}

impl Accumulation {
    fn within(&mut self, area: Rectangle) -> impl Iterator<Item = &mut [i16; 4]> {
        let [x, y, width, height] = area.map(|number| number as usize);
        self.pixels.chunks_mut(self.width).skip(y).take(height).flat_map(move |row| &mut row[x..x + width])
    }

    /// Sets each pixel from its old value and the next of `colors`, all in units of the last bit.
    fn update(&mut self, area: Rectangle, colors: impl Iterator<Item = Vec4>, change: impl Fn(Vec4, Vec4) -> Vec4) {
        for (pixel, color) in self.within(area).zip(colors) {
            *pixel = change(pixel.map(f32::from).into(), color).to_array().map(|channel| channel as i16);
        }
    }
}

impl Context {
    /// Sets what [`clear`](Self::clear) writes to the accumulation buffer, from -1 to 1.
    #[doc(alias = "glClearAccum")]
    pub fn clear_accum(&mut self, color: impl Coordinates) {
        self.set(|settings| &mut settings.accum_clear, color.padded().max(Vec4::NEG_ONE).min(Vec4::ONE));
    }

    /// Works on the accumulation buffer, within the scissor box.
    #[doc(alias = "glAccum")]
    pub fn accum(&mut self, operation: AccumOperation, value: f32) {
        self.command(move |gl| {
            check_operation(gl.backend.config().accumulation, "the window has no accumulation buffer")?;
            let Some(area) = gl.accumulated_area()?.filter(|_| gl.feedback.mode == RenderMode::Render) else {
                return Ok(());
            };
            let constant = std::iter::repeat(Vec4::splat(value));
            match operation {
                AccumOperation::Multiply => gl.accumulation.update(area, constant, |old, factor| old * factor),
                AccumOperation::Add => gl.accumulation.update(area, constant, |old, term| old + (term * ONE).trunc()),
                AccumOperation::Return => gl.return_accumulation(area, value)?,
                AccumOperation::Accumulate | AccumOperation::Load => {
                    gl.flush_batch(BatchEnd::Read);
                    let pixels = gl.read_raw(area, PixelFormat::Rgba)?;
                    let decoded = gl.decoding();
                    let colors =
                        pixels.colors().map(|color| map_rgb(color, |level| decoded[(level * 255.0 + 0.5) as usize]));
                    let kept = f32::from(operation == AccumOperation::Accumulate);
                    gl.accumulation.update(area, colors, |old, color| old * kept + (color * (value * ONE)).trunc());
                }
            }
            Ok(())
        });
    }

    pub(super) fn clear_accumulation(&mut self) -> Outcome {
        if self.backend.config().accumulation
            && let Some(area) = self.accumulated_area()?
        {
            self.accumulation.update(area, std::iter::repeat(self.settings.accum_clear * ONE), |_, color| color);
        }
        Ok(())
    }

    /// Gives the buffer the window's size, and returns the part within the scissor box.
    fn accumulated_area(&mut self) -> Outcome<Option<Rectangle>> {
        let window = self.window_area();
        let (width, height) = (window[2] as usize, window[3] as usize);
        if (self.accumulation.width, self.accumulation.pixels.len()) != (width, width * height) {
            self.accumulation = Accumulation { width, pixels: filled([0; 4], width * height)? };
        }
        Ok(intersection(
            window,
            if self.settings.is_on(Capability::ScissorTest) { self.settings.scissor } else { window },
        ))
    }

    /// What is accumulated for each of the 256 levels of a colour channel.
    fn decoding(&self) -> [f32; 256] {
        let levels = std::array::from_fn(|level| level as f32 / 255.0);
        if self.backend.accumulates_linear_light() { levels.map(linear_from_srgb) } else { levels }
    }

    fn return_accumulation(&mut self, area: Rectangle, factor: f32) -> Outcome {
        let encodes = self.backend.accumulates_linear_light();
        let colors = self.accumulation.within(area).map(|pixel| Vec4::from(pixel.map(f32::from)) * (factor / ONE));
        let colors = colors.map(|color| if encodes { map_rgb(color, srgb_from_linear) } else { color });
        let size = [area[2] as usize, area[3] as usize, 1];
        let pixels = Pixels::from_colors(size, PixelFormat::Rgba, PixelType::UnsignedByte, colors)?;
        self.draw_texels(
            ImageKind::Raw,
            &pixels,
            Placement { corner: Vec2::new(area[0] as f32, area[1] as f32), zoom: Vec2::ONE },
        )
    }
}

fn map_rgb(color: Vec4, convert: impl Fn(f32) -> f32) -> Vec4 {
    Vec4::new(convert(color.x), convert(color.y), convert(color.z), color.w)
}

fn linear_from_srgb(level: f32) -> f32 {
    if level <= 0.04045 { level / 12.92 } else { ((level + 0.055) / 1.055).powf(2.4) }
}

fn srgb_from_linear(light: f32) -> f32 {
    if light <= 0.003_130_8 { light * 12.92 } else { 1.055 * light.powf(1.0 / 2.4) - 0.055 }
}

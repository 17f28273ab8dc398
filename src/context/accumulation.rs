//! The accumulation buffer: 16 signed bits a channel, in the program's memory, as Mesa keeps it.

use std::sync::LazyLock;

use glam::{Vec2, Vec4};

use super::Context;
use super::feedback::RenderMode;
use super::pixel_drawing::Placement;
use super::pixel_reading::intersection;
use super::statistics::BatchEnd;
use crate::error::{Outcome, check_operation, filled};
use crate::pixels::{PixelFormat, PixelType, Pixels};
use crate::shader::ImageKind;
use crate::state::{Capability, Coordinates, Rectangle, gl_enum, saturate};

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
    fn rows(&mut self, area: Rectangle) -> impl Iterator<Item = &mut [[i16; 4]]> {
        let [x, y, width, height] = area.map(|number| number as usize);
        self.pixels.chunks_mut(self.width).skip(y).take(height).map(move |row| &mut row[x..x + width])
    }

    /// Sets each pixel from its old value, in units of the last bit.
    fn update(&mut self, area: Rectangle, change: impl Fn(Vec4) -> Vec4) {
        for pixel in self.rows(area).flatten() {
            *pixel = change(pixel.map(f32::from).into()).to_array().map(|channel| channel as i16);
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
            match operation {
                AccumOperation::Multiply => gl.accumulation.update(area, |old| old * value),
                AccumOperation::Add => gl.accumulation.update(area, |old| old + (value * ONE).trunc()),
                AccumOperation::Return => gl.return_accumulation(area, value)?,
                AccumOperation::Accumulate => gl.accumulate(area, value, true)?,
                AccumOperation::Load => gl.accumulate(area, value, false)?,
            }
            Ok(())
        });
    }

    pub(super) fn clear_accumulation(&mut self) -> Outcome {
        if self.backend.config().accumulation
            && let Some(area) = self.accumulated_area()?
        {
            self.accumulation.update(area, |_| self.settings.accum_clear * ONE);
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

    fn accumulate(&mut self, area: Rectangle, factor: f32, keeps_old: bool) -> Outcome {
        self.flush_batch(BatchEnd::Read);
        let mut colors =
            Pixels::zeroed([area[2] as usize, area[3] as usize, 1], PixelFormat::Rgba, PixelType::UnsignedByte)?;
        self.backend.read_pixels([area[0], area[1]], &mut colors);
        // What each of the 256 levels adds, for a colour channel and for alpha.
        let [of_color, of_alpha] = [self.backend.accumulates_linear_light(), false].map(|decodes| -> [i32; 256] {
            let light = |level: f32| if decodes { linear_from_srgb(level) } else { level };
            std::array::from_fn(|level| {
                (light(level as f32 / 255.0) * (factor * ONE)).clamp(-3.0 * ONE, 3.0 * ONE) as i32
            })
        });
        let color_rows = colors.data.as_chunks::<4>().0.chunks_exact(area[2] as usize);
        for (row, colors) in self.accumulation.rows(area).zip(color_rows) {
            for (pixel, color) in row.iter_mut().zip(colors) {
                for (channel, terms) in [&of_color, &of_color, &of_color, &of_alpha].into_iter().enumerate() {
                    let sum = i32::from(pixel[channel]) * i32::from(keeps_old) + terms[usize::from(color[channel])];
                    pixel[channel] = sum.clamp(i16::MIN.into(), i16::MAX.into()) as i16;
                }
            }
        }
        Ok(())
    }

    fn return_accumulation(&mut self, area: Rectangle, factor: f32) -> Outcome {
        let mut pixels =
            Pixels::zeroed([area[2] as usize, area[3] as usize, 1], PixelFormat::Rgba, PixelType::UnsignedByte)?;
        let encoded = self.backend.accumulates_linear_light().then(|| &**SRGB_LEVELS);
        let steps = if encoded.is_some() { Vec4::splat(u16::MAX.into()).with_w(255.0) } else { Vec4::splat(255.0) };
        let color_rows = pixels.data.to_mut().as_chunks_mut::<4>().0.chunks_exact_mut(area[2] as usize);
        for (row, colors) in self.accumulation.rows(area).zip(color_rows) {
            for (pixel, color) in row.iter().zip(colors) {
                let light = saturate(Vec4::from(pixel.map(f32::from)) * (factor / ONE));
                let [red, green, blue, alpha] = (light * steps + 0.5).to_array().map(|step| step as u16);
                let level = |step: u16| encoded.map_or(step as u8, |levels| levels[usize::from(step)]);
                *color = [level(red), level(green), level(blue), alpha as u8];
            }
        }
        self.draw_texels(
            ImageKind::Raw,
            &pixels,
            Placement { corner: Vec2::new(area[0] as f32, area[1] as f32), zoom: Vec2::ONE },
        )
    }
}

/// The level that stands for each 65,535th of full light.
static SRGB_LEVELS: LazyLock<Vec<u8>> = LazyLock::new(|| {
    let level = |step: u16| (srgb_from_linear(f32::from(step) / f32::from(u16::MAX)) * 255.0 + 0.5) as u8;
    (0..=u16::MAX).map(level).collect()
});

fn linear_from_srgb(level: f32) -> f32 {
    if level <= 0.04045 { level / 12.92 } else { ((level + 0.055) / 1.055).powf(2.4) }
}

fn srgb_from_linear(light: f32) -> f32 {
    if light <= 0.003_130_8 { light * 12.92 } else { 1.055 * light.powf(1.0 / 2.4) - 0.055 }
}

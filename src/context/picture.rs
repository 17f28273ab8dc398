//! A picture of the window.

use std::io;
use std::path::Path;

use super::Context;
use super::statistics::BatchEnd;
use super::watch::Event;
use crate::pixels::{PixelFormat, PixelType, Pixels};

/// What a window shows: opaque RGBA bytes, top row first.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Picture {
    width: u32,
    height: u32,
    rgba: Vec<u8>,
}

impl Picture {
    #[doc(hidden)]
    pub fn new(width: u32, height: u32, rgba: Vec<u8>) -> Picture {
        assert_eq!(rgba.len(), width as usize * height as usize * 4);
        Picture { width, height, rgba }
    }

    /// In pixels.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// In pixels.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// Four bytes a pixel, with no padding.
    pub fn rgba(&self) -> &[u8] {
        &self.rgba
    }

    /// One pixel, counted from the top left.
    ///
    /// # Panics
    /// If it is outside the picture.
    pub fn pixel(&self, x: u32, y: u32) -> [u8; 4] {
        assert!(x < self.width && y < self.height, "({x}, {y}) is outside {}x{}", self.width, self.height);
        self.rgba.as_chunks().0[y as usize * self.width as usize + x as usize]
    }

    /// Writes a PNG file.
    pub fn save_png(&self, path: impl AsRef<Path>) -> io::Result<()> {
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, self.width, self.height);
        encoder.set_color(png::ColorType::Rgb);
        let rgb: Vec<u8> = self.rgba.chunks_exact(4).flat_map(|pixel| &pixel[..3]).copied().collect();
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&rgb)?;
        writer.finish()?;
        std::fs::write(path, bytes)
    }
}

impl Context {
    /// What the window would show if it were presented now. The picture is empty if memory runs out.
    pub fn capture(&mut self) -> Picture {
        self.flush_batch(BatchEnd::Read);
        self.watch(Event::Read);
        let [width, height] = self.backend.size();
        let read = Pixels::zeroed([width as usize, height as usize, 1], PixelFormat::Rgba, PixelType::UnsignedByte)
            .and_then(|mut pixels| self.backend.read_shown(&mut pixels).map(|()| pixels.data.into_owned()));
        let Ok(mut rgba) = read.map_err(|error| self.raise(error)) else { return Picture::default() };
        let pixels = rgba.as_chunks_mut::<4>().0;
        pixels.iter_mut().for_each(|pixel| pixel[3] = u8::MAX);
        // Reversing the whole and then each row turns the picture upside down.
        pixels.reverse();
        pixels.chunks_mut(width.max(1) as usize).for_each(<[[u8; 4]]>::reverse);
        Picture { width, height, rgba }
    }
}

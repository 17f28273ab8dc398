//! `glBitmap`, through an atlas, so that a page of text is one draw.

use glam::{Vec2, Vec4};
use rustc_hash::FxHashMap;

use super::Context;
use super::memory::keep_room;
use super::pixel_drawing::Placement;
use super::statistics::BatchEnd;
use super::watch::Event;
use crate::backend::{Texture, TextureHandle, TextureImage};
use crate::codes;
use crate::error::Outcome;
use crate::pixels::{Layout, PixelFormat, PixelStore, PixelType, Pixels};
use crate::shader::ImageKind;

const ATLAS_SIDE: usize = 512;
/// A larger bitmap is drawn as an image.
const LARGEST_GLYPH: usize = 128;
/// Bounds the table when a program draws ever new tiny bitmaps.
const MAX_GLYPHS: usize = 8192;
/// Keeps a position that rounding left just short of a whole pixel on that pixel, as Mesa does.
const ROUNDING_SLACK: f32 = 1e-4;

/// A picture of one bit a pixel, such as a letter.
#[derive(Clone, Copy, Debug)]
pub struct Bitmap<'a> {
    /// In pixels.
    pub width: i32,
    /// In pixels.
    pub height: i32,
    /// The point of the bitmap that goes at the raster position, from its lower left.
    pub origin: [f32; 2],
    /// How far the raster position moves afterwards.
    pub advance: [f32; 2],
    /// Rows from the bottom, with the leftmost pixel in the highest bit. If empty, the position only moves.
    pub bits: &'a [u8],
}

/// Glyphs on shelves in one texture. When it is full, it starts again.
#[derive(Default)]
pub(super) struct Atlas {
    texture: Option<Texture>,
    /// By the packed rows followed by the width, which together fix the height.
    places: FxHashMap<Box<[u8]>, Vec2>,
    next: [usize; 2],
    shelf_height: usize,
    /// Holds the key of the latest glyph, to save an allocation for each.
    scratch: Vec<u8>,
}

impl Atlas {
    fn allocate(&mut self, [width, height]: [usize; 2]) -> Option<[usize; 2]> {
        if self.next[0] + width > ATLAS_SIDE {
            self.next = [0, self.next[1] + std::mem::take(&mut self.shelf_height)];
        }
        let place = self.next;
        self.next[0] += width;
        self.shelf_height = self.shelf_height.max(height);
        (place[1] + height <= ATLAS_SIDE && self.places.len() < MAX_GLYPHS).then_some(place)
    }

    fn clear(&mut self) {
        self.places.clear();
        self.next = [0; 2];
        self.shelf_height = 0;
    }
}

impl Context {
    /// Draws a bitmap in the raster colour, and moves the raster position on. It obeys the unpack state.
    #[doc(alias = "glBitmap")]
    #[inline]
    pub fn bitmap(&mut self, bitmap: &Bitmap) {
        self.bitmap_in(self.client.unpack.flat(), bitmap);
    }

    /// As [`bitmap`](Self::bitmap), with rows of whole bytes whatever the unpack state.
    #[doc(hidden)]
    pub fn packed_bitmap(&mut self, bitmap: &Bitmap) {
        self.bitmap_in(PixelStore::TIGHT, bitmap);
    }

    fn bitmap_in(&mut self, store: PixelStore, bitmap: &Bitmap) {
        let mut key = std::mem::take(&mut self.images.atlas.scratch);
        key.clear();
        let layout = Layout::new([bitmap.width, bitmap.height, 1], PixelFormat::ColorIndex, PixelType::Bitmap, store);
        let size = layout.and_then(|layout| {
            if bitmap.bits.is_empty() {
                return Ok([0; 2]);
            }
            layout.unpack_bits(bitmap.bits, &mut key)?;
            key.push(bitmap.width as u8);
            Ok([bitmap.width as usize, bitmap.height as usize])
        });
        let (origin, advance) = (Vec2::from(bitmap.origin), Vec2::from(bitmap.advance));
        if self.is_recording() {
            return match keep_room(key.capacity()) {
                Ok(()) => self.command(move |gl| gl.draw_glyph(size?, &key, origin, advance)),
                Err(error) => self.fail_recording(error),
            };
        }
        self.immediately(|gl| gl.draw_glyph(size?, &key, origin, advance));
        if key.capacity() <= LARGEST_GLYPH * LARGEST_GLYPH {
            self.images.atlas.scratch = key;
        }
    }

    #[inline]
    fn draw_glyph(&mut self, size: [usize; 2], key: &[u8], origin: Vec2, advance: Vec2) -> Outcome {
        if self.rasterizes_pixels(codes::GL_BITMAP_TOKEN) && !size.contains(&0) {
            self.watch(Event::Bitmap);
            let position = self.settings.current.raster.window.truncate().truncate();
            let placement = Placement { corner: floor(position + ROUNDING_SLACK - origin), zoom: Vec2::ONE };
            if size.iter().any(|side| *side > LARGEST_GLYPH) {
                self.draw_texels(ImageKind::Bitmap, &texels(size, key)?, placement)?;
            } else {
                let (texture, place) = match (&self.images.atlas.texture, self.images.atlas.places.get(key)) {
                    (Some(texture), Some(place)) => (texture.handle, *place),
                    _ => self.add_glyph(size, key)?,
                };
                self.resolve_image(ImageKind::Bitmap, texture);
                self.push_image_quad(
                    placement,
                    Vec2::from(size.map(|side| side as u8 as f32)),
                    place.extend(0.0).extend(0.0),
                )?;
            }
        }
        let raster = &mut self.settings.current.raster;
        if raster.valid {
            raster.window += advance.extend(0.0).extend(0.0);
        }
        Ok(())
    }

    #[cold]
    fn add_glyph(&mut self, size: [usize; 2], key: &[u8]) -> Outcome<(TextureHandle, Vec2)> {
        let image = |texture: &Texture| TextureImage { texture: texture.handle, face: 0, level: 0 };
        let image = match &self.images.atlas.texture {
            Some(texture) => image(texture),
            None => {
                let texture = self.new_image_texture("glyph atlas")?;
                self.backend.define_image(image(&texture), codes::GL_R8, [ATLAS_SIDE, ATLAS_SIDE, 1], None)?;
                image(self.images.atlas.texture.insert(texture))
            }
        };
        let [x, y] = self.images.atlas.allocate(size).unwrap_or_else(|| {
            self.flush_batch(BatchEnd::Full);
            self.images.atlas.clear();
            self.images.atlas.allocate(size).unwrap_or_default()
        });
        self.backend.update_image(image, [x, y, 0], &texels(size, key)?);
        let place = Vec2::new(x as f32, y as f32);
        self.images.atlas.places.insert(key.into(), place);
        Ok((image.texture, place))
    }
}

/// In vector registers: the scalar `floor` is a library call on the baseline x86-64.
#[inline]
fn floor(point: Vec2) -> Vec2 {
    Vec4::new(point.x, point.y, 0.0, 0.0).floor().truncate().truncate()
}

/// A byte for each bit of packed rows.
fn texels([width, height]: [usize; 2], packed: &[u8]) -> Outcome<Pixels<'static>> {
    let layout =
        Layout::new([width as i32, height as i32, 1], PixelFormat::ColorIndex, PixelType::Bitmap, PixelStore::TIGHT)?;
    Ok(Pixels { format: PixelFormat::Red, kind: PixelType::UnsignedByte, ..layout.unpack(packed)?.into_owned()? })
}

//! Drawing and copying rectangles of pixels, as textured quads whose fragments meet the whole pipeline.

use glam::{Vec2, Vec4};

use super::Context;
use super::bitmaps::Atlas;
use super::feedback::RenderMode;
use super::image::Image;
use super::pipeline::{Dirty, IMAGE_VIEWPORT};
use super::statistics::BatchEnd;
use super::watch::Event;
use crate::backend::{Texture, TextureHandle, TextureImage};
use crate::codes;
use crate::error::{Outcome, check_value};
use crate::pixels::{PixelFormat, PixelType, Pixels};
use crate::shader::{Drawn, ImageKind};
use crate::state::*;

/// Larger images are drawn in tiles of this side, which every driver can hold.
const TILE: usize = 1024;

gl_enum! {
    /// The buffer that [`Context::copy_pixels`] copies within.
    CopiedBuffer {
        Color = GL_COLOR,
        Depth = GL_DEPTH,
        Stencil = GL_STENCIL,
    }
}

#[derive(Default)]
pub(super) struct Images {
    /// The texture that the image unit samples.
    pub bound: Option<TextureHandle>,
    scratch: Option<Texture>,
    pub atlas: Atlas,
}

/// Where the lower left corner of an image goes in the window, and the size there of one of its pixels.
#[derive(Clone, Copy)]
pub(super) struct Placement {
    pub corner: Vec2,
    pub zoom: Vec2,
}

impl Context {
    /// Sets the size in the window of each pixel that is drawn or copied. A negative one mirrors.
    #[doc(alias = "glPixelZoom")]
    pub fn pixel_zoom(&mut self, x: f32, y: f32) {
        self.set(|settings| &mut settings.pixel_mode.zoom, [x, y]);
    }

    /// Draws an image with its lower left corner at the raster position.
    #[doc(alias = "glDrawPixels")]
    pub fn draw_pixels(&mut self, image: &Image) {
        let format = image.format;
        self.image_command(check_value(image.size[2] == 1, "the image must be flat"), 2, image, move |gl, source| {
            if format != PixelFormat::ColorIndex {
                gl.check_readable(format)?;
            }
            if !gl.rasterizes_pixels(codes::GL_DRAW_PIXEL_TOKEN) || source.size().contains(&0) {
                return Ok(());
            }
            gl.draw_transferred(&source.required_pixels()?, [0; 2])
        });
    }

    /// Copies `area` of a buffer (x, y, width and height) to the raster position.
    #[doc(alias = "glCopyPixels")]
    pub fn copy_pixels(&mut self, area: [i32; 4], buffer: CopiedBuffer) {
        self.command(move |gl| {
            check_value(area[2] >= 0 && area[3] >= 0, "the width and height cannot be negative")?;
            let format = [PixelFormat::Rgba, PixelFormat::DepthComponent, PixelFormat::StencilIndex][buffer as usize];
            gl.check_readable(format)?;
            if !gl.rasterizes_pixels(codes::GL_COPY_PIXEL_TOKEN) {
                return Ok(());
            }
            let Some(visible) = gl.readable_part(area) else { return Ok(()) };
            let pixels = gl.read_raw(visible.area, format)?;
            gl.draw_transferred(&pixels, visible.skip)
        });
    }

    /// Whether pixels are to be drawn now. In feedback, `token` is reported instead.
    #[inline]
    pub(super) fn rasterizes_pixels(&mut self, token: u32) -> bool {
        let valid = self.settings.current.raster.valid;
        if valid && self.feedback.mode == RenderMode::Feedback {
            self.feed_back_raster_position(token);
        }
        valid && self.feedback.mode == RenderMode::Render
    }

    /// Draws pixels that start `skip` columns and rows from the raster position.
    fn draw_transferred(&mut self, pixels: &Pixels, skip: [usize; 2]) -> Outcome {
        self.watch(Event::Pixels);
        let (transfer, size) = (self.transfer(), pixels.size);
        let as_red = |pixels: Pixels<'static>| Pixels { format: PixelFormat::Red, ..pixels };
        let (kind, texels) = match (pixels.format, transfer.changes(pixels.format)) {
            (PixelFormat::DepthComponent, _) => {
                (ImageKind::Depth, as_red(Pixels::from_depths(size, PixelType::Float, transfer.depths(pixels))?))
            }
            (PixelFormat::StencilIndex, _) => (
                ImageKind::StencilBit,
                as_red(Pixels::from_indices(size, PixelType::UnsignedByte, transfer.stencils(pixels))?),
            ),
            (format, false) if format.is_core_color() => (ImageKind::Color, pixels.borrowed()),
            (_, false) if pixels.kind == PixelType::UnsignedByte => {
                (ImageKind::Color, pixels.rearranged(|color| color)?)
            }
            _ => (
                ImageKind::Color,
                Pixels::from_colors(size, PixelFormat::Rgba, PixelType::UnsignedByte, transfer.colors(pixels))?,
            ),
        };
        let zoom = Vec2::from(self.settings.pixel_mode.zoom);
        // Mesa rounds the position before it zooms.
        let position = self.settings.current.raster.window.truncate().truncate().round();
        self.draw_texels(
            kind,
            &texels,
            Placement { corner: position + zoom * Vec2::from(skip.map(|count| count as f32)), zoom },
        )
    }

    pub(super) fn draw_texels(&mut self, kind: ImageKind, texels: &Pixels, placement: Placement) -> Outcome {
        let [width, height, _] = texels.size;
        for start in (0..height).step_by(TILE).flat_map(|y| (0..width).step_by(TILE).map(move |x| [x, y, 0])) {
            let size = [0, 1, 2].map(|axis| (texels.size[axis] - start[axis]).min(TILE));
            let tile = if size == texels.size { texels.borrowed() } else { texels.cropped(start, size)? };
            let corner = placement.corner + placement.zoom * Vec2::new(start[0] as f32, start[1] as f32);
            self.draw_tile(kind, &tile, Placement { corner, ..placement })?;
        }
        Ok(())
    }

    fn draw_tile(&mut self, kind: ImageKind, tile: &Pixels, placement: Placement) -> Outcome {
        self.flush_batch(BatchEnd::Image);
        let texture = match &self.images.scratch {
            Some(texture) => texture.handle,
            None => {
                self.new_image_texture("pixel rectangle").map(|texture| self.images.scratch.insert(texture).handle)?
            }
        };
        let storage = match kind {
            ImageKind::Color | ImageKind::Raw => codes::GL_RGBA8,
            ImageKind::Depth => codes::GL_R32F,
            ImageKind::Bitmap | ImageKind::StencilBit => codes::GL_R8,
        };
        self.backend.define_image(TextureImage { texture, face: 0, level: 0 }, storage, tile.size, Some(tile))?;
        let size = Vec2::new(tile.size[0] as f32, tile.size[1] as f32);
        if kind != ImageKind::StencilBit {
            self.resolve_image(kind, texture);
            return self.push_image_quad(placement, size, Vec4::ZERO);
        }
        // The first pass zeroes every bit, and each of the others sets one where the index has it.
        let bits = (0..self.backend.bits().stencil.min(8)).map(|bit| (ImageKind::StencilBit, 1 << bit));
        for (kind, mask) in [(ImageKind::Raw, u32::MAX)].into_iter().chain(bits) {
            self.resolve_image(kind, texture);
            let raster = &mut self.resolved.pipeline.raster;
            let reference = if kind == ImageKind::Raw { 0 } else { i32::MAX };
            let operations = [StencilOp::Replace; 3];
            raster.stencil_test =
                Some(StencilTest { test: Comparison::Always, reference, value_mask: u32::MAX, operations });
            raster.stencil_mask &= mask;
            raster.color_mask = [false; 4];
            self.resolved.dirty |= Dirty::PIPELINE;
            self.push_image_quad(placement, size, Vec4::new(0.0, 0.0, mask as f32, 0.0))?;
            self.flush_batch(BatchEnd::Image);
        }
        Ok(())
    }

    /// A texture with no mipmaps, which the shaders read texel by texel.
    pub(super) fn new_image_texture(&mut self, purpose: &str) -> Outcome<Texture> {
        let texture = self.backend.create_texture(TextureTarget::Texture2D, || purpose.to_owned())?;
        let initial = TextureParameters::default();
        let parameters = TextureParameters { min_filter: Filter::Nearest, mag_filter: Filter::Nearest, ..initial };
        self.backend.set_texture_parameters(texture.handle, &initial, &parameters);
        Ok(texture)
    }

    #[inline]
    pub(super) fn resolve_image(&mut self, kind: ImageKind, texture: TextureHandle) {
        if assign(&mut self.images.bound, Some(texture)) {
            self.resolved.dirty |= Dirty::PIPELINE;
        }
        self.resolve(Drawn::Image(kind));
    }

    /// Adds a quad of `size` texels, the first at `source`, with the raster position's depth and attributes.
    #[inline]
    pub(super) fn push_image_quad(&mut self, placement: Placement, size: Vec2, source: Vec4) -> Outcome {
        let raster = &self.settings.current.raster;
        let (first, stride) = (self.batch.vertices.count(), self.batch.vertices.stride());
        let to_device = Vec4::new(2.0 / IMAGE_VIEWPORT as f32, 2.0 / IMAGE_VIEWPORT as f32, 2.0, 2.0);
        let origin = placement.corner.extend(raster.window.z).extend(1.0) * to_device - 1.0;
        let step = placement.zoom.extend(0.0).extend(0.0) * to_device;
        let corners = [Vec4::ZERO, Vec4::X * size.x, size.extend(0.0).extend(0.0), Vec4::Y * size.y];
        for (slots, corner) in self.batch.vertices.append(4)?.chunks_exact_mut(stride).zip(corners) {
            let first = [origin + corner * step, source + corner, raster.color];
            write_finished_vertex(slots, first, raster.secondary_color.with_w(raster.distance), &raster.tex_coords);
        }
        self.batch.indices.push_primitive(Primitive::Quads, first, 4)?;
        self.flush_if_full();
        Ok(())
    }
}

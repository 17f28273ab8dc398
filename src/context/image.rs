//! Images that the program passes in, and the state that says how to read them.

use bytemuck::NoUninit;

use super::Context;
use super::memory::keep_room;
use crate::error::{Error, Outcome, collected};
use crate::pixels::*;

/// Pixels in the program's memory, bottom row first.
///
/// Each row starts on a multiple of four bytes, unless [`Context::unpack_store`] says otherwise.
#[derive(Clone, Copy, Debug)]
pub struct Image<'a> {
    pub(crate) size: [i32; 3],
    pub(crate) format: PixelFormat,
    pub(crate) kind: PixelType,
    pub(crate) data: Option<&'a [u8]>,
}

impl<'a> Image<'a> {
    /// `size` is the width, height and depth, with 1 for those that the image does not have.
    pub fn new(size: [i32; 3], format: PixelFormat, kind: PixelType, data: &'a [impl NoUninit]) -> Image<'a> {
        Image { size, format, kind, data: Some(bytemuck::cast_slice(data)) }
    }

    /// A size with no pixels, as a null pointer gives in C: for a proxy, or a texture that is filled later.
    pub fn uninitialized(size: [i32; 3], format: PixelFormat, kind: PixelType) -> Image<'static> {
        Image { size, format, kind, data: None }
    }
}

/// An image that is read only once the call is known to be valid, since a bad size may be far beyond its memory.
pub(super) enum Source<'a> {
    Given(Layout, Option<&'a [u8]>),
    Ready(Pixels<'a>),
}

impl Source<'_> {
    pub fn size(&self) -> [usize; 3] {
        match self {
            Source::Given(layout, _) => layout.size(),
            Source::Ready(pixels) => pixels.size,
        }
    }

    pub fn pixels(&self) -> Outcome<Option<Pixels<'_>>> {
        match self {
            Source::Given(layout, data) => data.map(|data| layout.unpack(data)).transpose(),
            Source::Ready(pixels) => Ok(Some(pixels.borrowed())),
        }
    }

    pub fn required_pixels(&self) -> Outcome<Pixels<'_>> {
        self.pixels()?.ok_or(Error::value("the image has no pixels"))
    }

    /// A copy for a display list, which must not depend on the program's memory or on the unpack state.
    fn kept(&self, layout: Layout) -> Outcome<Source<'static>> {
        keep_room(if matches!(self, Source::Given(_, None)) { 0 } else { layout.tight_len() })?;
        self.pixels()?.map_or(Ok(Source::Given(layout, None)), |pixels| pixels.into_owned().map(Source::Ready))
    }
}

impl Context {
    /// Sets one rule for reading images from the program's memory.
    #[doc(alias("glPixelStore", "glPixelStorei", "glPushClientAttrib"))]
    pub fn unpack_store(&mut self, parameter: PixelStoreParameter) {
        self.immediately(|gl| gl.client.unpack.set(parameter))
    }

    /// Sets one rule for writing images to the program's memory.
    #[doc(alias("glPixelStore", "glPixelStorei"))]
    pub fn pack_store(&mut self, parameter: PixelStoreParameter) {
        self.immediately(|gl| gl.client.pack.set(parameter))
    }

    /// The unpack state and the pack state.
    #[doc(hidden)]
    #[inline]
    pub fn pixel_stores(&self) -> [PixelStore; 2] {
        [self.client.unpack, self.client.pack]
    }

    /// The bytes that a call reads of an image with this many dimensions, or 0 if it is refused.
    #[doc(hidden)]
    #[inline]
    pub fn unpack_len(&self, dimensions: usize, size: [i32; 3], format: PixelFormat, kind: PixelType) -> usize {
        layout(self.client.unpack, dimensions, size, format, kind).map_or(0, |layout| layout.byte_len())
    }

    /// The bytes that a call writes of an image with this many dimensions, or 0 if it is refused.
    #[doc(hidden)]
    pub fn pack_len(&self, dimensions: usize, size: [i32; 3], format: PixelFormat, kind: PixelType) -> usize {
        layout(self.client.pack, dimensions, size, format, kind).map_or(0, |layout| layout.byte_len())
    }

    /// Sets one operation on pixels as they are drawn, read, copied or made into textures.
    #[doc(alias("glPixelTransfer", "glPixelTransferf"))]
    pub fn pixel_transfer(&mut self, parameter: PixelTransferParameter) {
        self.command(move |gl| {
            parameter.apply_to(&mut gl.settings.pixel_mode.arithmetic);
            Ok(())
        });
    }

    /// Sets a look-up table of up to 256 entries.
    #[doc(alias("glPixelMap", "glPixelMapfv"))]
    pub fn pixel_map(&mut self, map: PixelMap, values: &[f32]) {
        let values = map.check_size(values.len()).and_then(|()| collected(values.iter().copied()));
        self.command(move |gl| values.as_ref().map(|values| gl.pixel_maps.set(map, values)).map_err(|error| *error));
    }

    /// The entries of a look-up table.
    #[doc(alias("glGetPixelMap", "glGetPixelMapfv"))]
    pub fn get_pixel_map(&mut self, map: PixelMap) -> Vec<f32> {
        self.immediately(|gl| Ok(gl.pixel_maps.get(map).to_vec()))
    }

    pub(super) fn transfer(&self) -> Transfer<'_> {
        Transfer { arithmetic: &self.settings.pixel_mode.arithmetic, maps: &self.pixel_maps }
    }

    /// A command that takes an image. `checked` is what can be known of its validity without the state.
    pub(super) fn image_command(
        &mut self,
        checked: Outcome,
        dimensions: usize,
        image: &Image,
        run: impl Fn(&mut Context, &Source) -> Outcome + Send + Sync + 'static,
    ) {
        let layout = layout(self.client.unpack, dimensions, image.size, image.format, image.kind);
        let layout = layout.and_then(|layout| checked.map(|()| layout));
        if self.is_recording() {
            let kept = layout.and_then(|layout| Source::Given(layout, image.data).kept(layout));
            match kept {
                Err(error @ Error::OUT_OF_MEMORY) if layout.is_ok() => self.fail_recording(error),
                _ => self.command(move |gl| run(gl, kept.as_ref().map_err(|error| *error)?)),
            }
        } else {
            self.immediately(|gl| run(gl, &Source::Given(layout?, image.data)))
        }
    }
}

#[inline]
pub(super) fn layout(
    store: PixelStore,
    dimensions: usize,
    size: [i32; 3],
    format: PixelFormat,
    kind: PixelType,
) -> Outcome<Layout> {
    Layout::new(size, format, kind, if dimensions == 3 { store } else { store.flat() })
}

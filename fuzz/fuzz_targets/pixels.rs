//! Images of any size, format, type and layout: unpacked, converted, packed again, and passed through a context.

#![no_main]

use std::cell::RefCell;

use fixedgl::abi::codes::{GL_ALPHA, GL_COLOR_INDEX, GL_PIXEL_MAP_I_TO_I, GL_TEXTURE_1D, GL_UNSIGNED_BYTE};
use fixedgl::abi::pixels::{Layout, PixelStore, Pixels};
use fixedgl::window::Headless;
use fixedgl::*;
use libfuzzer_sys::arbitrary::{Result, Unstructured};

/// Larger images are only measured.
const MOST_BYTES: usize = 1 << 14;

/// Every value of an enum from the enumerant `$first` on, found once.
macro_rules! one_of {
    ($input:ident, $type:ty, $first:expr) => {{
        static ALL: std::sync::LazyLock<Vec<$type>> =
            std::sync::LazyLock::new(|| ($first..0x9000).filter_map(<$type>::from_gl).collect());
        *$input.choose(&ALL)?
    }};
}

thread_local! {
    static CONTEXT: RefCell<Headless> = {
        let mut config = FramebufferConfig::default();
        config.stencil = true;
        RefCell::new(Headless::with_config(8, 8, config).expect("a headless context"))
    };
}

/// Mostly small, and sometimes anything.
fn number(input: &mut Unstructured) -> Result<i32> {
    if input.ratio(15, 16)? { input.int_in_range(0..=10) } else { input.arbitrary() }
}

fn store(input: &mut Unstructured) -> Result<PixelStore> {
    let mut length = || number(input).map(|number| (number & i32::MAX) as usize);
    let (row_length, image_height, skip) = (length()?, length()?, [length()?, length()?, length()?]);
    let (swap_bytes, lsb_first, alignment) = (input.arbitrary()?, input.arbitrary()?, 1 << input.int_in_range(0..=3)?);
    Ok(PixelStore { swap_bytes, lsb_first, row_length, image_height, skip, alignment })
}

fn parameters(store: PixelStore) -> [PixelStoreParameter; 8] {
    use PixelStoreParameter::*;
    [
        SwapBytes(store.swap_bytes),
        LsbFirst(store.lsb_first),
        RowLength(store.row_length as i32),
        ImageHeight(store.image_height as i32),
        SkipPixels(store.skip[0] as i32),
        SkipRows(store.skip[1] as i32),
        SkipImages(store.skip[2] as i32),
        Alignment(store.alignment as i32),
    ]
}

/// A layout needs exactly its length, and packing what was unpacked changes nothing.
fn check_round_trip(layout: Layout, data: &[u8]) {
    let pixels = layout.unpack(data).expect("the data has the layout's length");
    assert!(data.is_empty() || layout.unpack(&data[1..]).is_err());
    let mut packed = data.to_vec();
    layout.pack(&pixels, &mut packed).expect("the data has the layout's length");
    assert_eq!(packed, data);

    let mut fresh = vec![0; data.len()];
    layout.pack(&pixels, &mut fresh).expect("the data has the layout's length");
    assert_eq!(layout.unpack(&fresh).expect("the same layout").data, pixels.data);

    assert_eq!(pixels.colors().len(), pixels.count());
    let converted = Pixels::from_colors(pixels.size, pixels.format, pixels.kind, pixels.colors());
    assert_eq!(converted.expect("a small image").data.len(), pixels.data.len());
}

fn set_transfer(gl: &mut Context, input: &mut Unstructured) -> Result<()> {
    use PixelTransferParameter::*;
    let is_plain: bool = input.arbitrary()?;
    let mut changed = Unstructured::new(if is_plain { &[] } else { input.bytes(26)? });
    let (flags, [shift, offset], [scale, bias]): ([bool; 2], [i32; 2], [f32; 2]) = changed.arbitrary()?;
    for parameter in [MapColor(flags[0]), MapStencil(flags[1]), IndexShift(shift), IndexOffset(offset)] {
        gl.pixel_transfer(parameter);
    }
    for parameter in [RedScale(1.0 + scale), AlphaBias(bias), DepthScale(1.0 + scale), DepthBias(bias)] {
        gl.pixel_transfer(parameter);
    }
    let entries: [f32; 2] = changed.arbitrary()?;
    gl.pixel_map(one_of!(input, PixelMap, GL_PIXEL_MAP_I_TO_I), &entries);
    Ok(())
}

fn pass_through(gl: &mut Context, image: &Image, size: [i32; 3], input: &mut Unstructured) -> Result<()> {
    set_transfer(gl, input)?;
    let (target, level) = (one_of!(input, ImageTarget, GL_TEXTURE_1D), input.int_in_range(0..=2)?);
    gl.tex_image(target, level, one_of!(input, InternalFormat, GL_ALPHA), input.int_in_range(0..=1)?, image);
    gl.tex_sub_image(target, level, [number(input)?.wrapping_sub(1), number(input)?.wrapping_sub(1), 0], image);
    gl.draw_pixels(image);

    parameters(store(input)?).into_iter().for_each(|parameter| gl.pack_store(parameter));
    let (format, kind) = (one_of!(input, PixelFormat, GL_COLOR_INDEX), one_of!(input, PixelType, GL_UNSIGNED_BYTE - 1));
    let mut room = [0_u8; MOST_BYTES];
    gl.get_tex_image(target, level, format, kind, &mut room);
    let [x, y] = [number(input)?, number(input)?].map(|place| place.wrapping_sub(2));
    gl.read_pixels([x, y, size[0], size[1]], format, kind, &mut room);
    Ok(())
}

fn run(input: &mut Unstructured) -> Result<()> {
    let size = [number(input)?, number(input)?, if input.arbitrary()? { number(input)? } else { 1 }];
    let (format, kind) = (one_of!(input, PixelFormat, GL_COLOR_INDEX), one_of!(input, PixelType, GL_UNSIGNED_BYTE - 1));
    let store = store(input)?;
    let Ok(layout) = Layout::new(size, format, kind, store) else { return Ok(()) };
    if layout.byte_len().max(layout.size().iter().product()) > MOST_BYTES {
        return Ok(());
    }
    let pattern: [u8; 13] = input.arbitrary()?;
    let data: Vec<u8> = pattern.into_iter().cycle().take(layout.byte_len()).collect();
    check_round_trip(layout, &data);
    CONTEXT.with_borrow_mut(|gl| {
        parameters(store).into_iter().for_each(|parameter| gl.unpack_store(parameter));
        pass_through(gl, &Image::new(size, format, kind, &data), size, input)
    })
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // An input that runs out of bytes has just had fewer steps.
    let _ = run(&mut Unstructured::new(bytes));
});

//! Vertex arrays.

use std::ffi::c_void;
use std::{ptr, slice};

use fixedgl::abi::ClientArray;
use fixedgl::abi::codes::GL_TEXTURE0;
use fixedgl::{Context, ScalarType};

use crate::gl::convert::{self, convert};
use crate::gl::{Input, Outcome, Refusal};

/// An address, or an offset while a buffer is bound. It is read only when something is drawn.
type Place = Input<c_void>;

fn address(place: Place) -> usize {
    place.as_ptr().expose_provenance()
}

/// The bytes of an array that the program pointed at.
fn memory<'a>(address: usize, length: usize) -> &'a [u8] {
    if address == 0 {
        return &[];
    }
    // SAFETY: GL demands that the enabled arrays hold every element that is drawn, and the context asks for no others.
    unsafe { slice::from_raw_parts(ptr::with_exposed_provenance(address), length) }
}

#[inline(always)]
fn point(gl: &mut Context, array: ClientArray, size: i32, r#type: u32, stride: i32, place: Place) -> Outcome {
    Ok(gl.array_pointer(array, size, convert!(r#type), stride, address(place)))
}

pub fn vertex_pointer(gl: &mut Context, size: i32, kind: u32, stride: i32, place: Place) -> Outcome {
    point(gl, ClientArray::Vertex, size, kind, stride, place)
}

pub fn normal_pointer(gl: &mut Context, kind: u32, stride: i32, place: Place) -> Outcome {
    point(gl, ClientArray::Normal, 3, kind, stride, place)
}

pub fn color_pointer(gl: &mut Context, size: i32, kind: u32, stride: i32, place: Place) -> Outcome {
    point(gl, ClientArray::Color, size, kind, stride, place)
}

pub fn secondary_color_pointer(gl: &mut Context, size: i32, kind: u32, stride: i32, place: Place) -> Outcome {
    point(gl, ClientArray::SecondaryColor, size, kind, stride, place)
}

pub fn tex_coord_pointer(gl: &mut Context, size: i32, kind: u32, stride: i32, place: Place) -> Outcome {
    point(gl, ClientArray::TexCoord, size, kind, stride, place)
}

pub fn fog_coord_pointer(gl: &mut Context, kind: u32, stride: i32, place: Place) -> Outcome {
    point(gl, ClientArray::FogCoord, 1, kind, stride, place)
}

pub fn index_pointer(gl: &mut Context, kind: u32, stride: i32, place: Place) -> Outcome {
    point(gl, ClientArray::Index, 1, kind, stride, place)
}

pub fn edge_flag_pointer<T>(gl: &mut Context, stride: i32, place: Input<T>) -> Outcome {
    point(gl, ClientArray::EdgeFlag, 1, ScalarType::UnsignedByte.to_gl(), stride, place.cast())
}

pub fn interleaved_arrays(gl: &mut Context, format: u32, stride: i32, place: Place) -> Outcome {
    Ok(gl.interleaved_arrays(convert!(format), stride, address(place)))
}

pub fn enable_client_state(gl: &mut Context, array: u32) -> Outcome {
    Ok(gl.set_array_enabled(convert!(array), true))
}

pub fn disable_client_state(gl: &mut Context, array: u32) -> Outcome {
    Ok(gl.set_array_enabled(convert!(array), false))
}

pub fn client_active_texture(gl: &mut Context, texture: u32) -> Outcome {
    Ok(gl.client_active_texture(texture.wrapping_sub(GL_TEXTURE0)))
}

pub fn array_element(gl: &mut Context, index: i32) -> Outcome {
    Ok(gl.array_element(index, &memory))
}

pub fn draw_arrays(gl: &mut Context, mode: u32, first: i32, count: i32) -> Outcome {
    Ok(gl.draw_client_arrays(convert!(mode), first, count, &memory))
}

pub fn draw_elements(gl: &mut Context, mode: u32, count: i32, r#type: u32, indices: Place) -> Outcome {
    Ok(gl.draw_client_elements(convert!(mode), count, convert!(r#type), address(indices), &memory))
}

pub fn draw_range_elements(
    gl: &mut Context,
    mode: u32,
    start: u32,
    end: u32,
    count: i32,
    kind: u32,
    indices: Place,
) -> Outcome {
    if end < start {
        return Err(Refusal::value("the range ends before it starts"));
    }
    draw_elements(gl, mode, count, kind, indices)
}

/// One bad count refuses the whole call.
fn check_counts(counts: &Input<i32>, draws: usize) -> Outcome {
    counts.values(draws)?.try_for_each(|count| convert::count(count).map(drop))
}

pub fn multi_draw_arrays(gl: &mut Context, mode: u32, firsts: Input<i32>, counts: Input<i32>, draws: i32) -> Outcome {
    let draws = convert::count(draws)?;
    check_counts(&counts, draws)?;
    // An empty draw checks the other arguments, also when there are no draws.
    draw_arrays(gl, mode, 0, 0)?;
    firsts.values(draws)?.zip(counts.values(draws)?).try_for_each(|(first, count)| draw_arrays(gl, mode, first, count))
}

pub fn multi_draw_elements(
    gl: &mut Context,
    mode: u32,
    counts: Input<i32>,
    r#type: u32,
    lists: Input<*const c_void>,
    draws: i32,
) -> Outcome {
    let (mode, kind, draws) = (convert!(mode), convert!(r#type), convert::count(draws)?);
    check_counts(&counts, draws)?;
    gl.draw_client_elements(mode, 0, kind, 0, &memory);
    for (count, indices) in counts.values(draws)?.zip(lists.values(draws)?) {
        gl.draw_client_elements(mode, count, kind, indices.expose_provenance(), &memory);
    }
    Ok(())
}

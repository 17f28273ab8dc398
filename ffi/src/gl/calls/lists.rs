//! Display lists, and selection and feedback.

use std::ffi::c_void;
use std::ptr;

use fixedgl::Context;
use fixedgl::abi::codes::*;

use crate::gl::convert::{convert, count};
use crate::gl::{Input, Outcome, Output, Refusal};

pub fn gen_lists(gl: &mut Context, range: i32) -> Outcome<u32> {
    Ok(gl.gen_lists(count(range)?))
}

pub fn delete_lists(gl: &mut Context, first: u32, range: i32) -> Outcome {
    Ok(gl.delete_lists(first, count(range)?))
}

pub fn call_lists(gl: &mut Context, n: i32, kind: u32, lists: Input<c_void>) -> Outcome {
    fn call<T: Copy>(gl: &mut Context, n: i32, lists: Input<c_void>, offset: impl Fn(T) -> u32) -> Outcome {
        Ok(gl.call_lists(lists.cast().values(count(n)?)?.map(offset)))
    }
    match kind {
        GL_BYTE => call(gl, n, lists, |offset: i8| offset as u32),
        GL_UNSIGNED_BYTE => call(gl, n, lists, |offset: u8| offset.into()),
        GL_SHORT => call(gl, n, lists, |offset: i16| offset as u32),
        GL_UNSIGNED_SHORT => call(gl, n, lists, |offset: u16| offset.into()),
        GL_INT | GL_UNSIGNED_INT => call(gl, n, lists, |offset: u32| offset),
        GL_FLOAT => call(gl, n, lists, |offset: f32| offset as i32 as u32),
        GL_2_BYTES => call(gl, n, lists, |bytes| u16::from_be_bytes(bytes).into()),
        GL_3_BYTES => call(gl, n, lists, |[high, middle, low]: [u8; 3]| u32::from_be_bytes([0, high, middle, low])),
        GL_4_BYTES => call(gl, n, lists, u32::from_be_bytes),
        _ => Err(Refusal::enumerant("type is none of the values that this call accepts")),
    }
}

pub fn select_buffer(gl: &mut Context, size: i32, buffer: Output<u32>) -> Outcome {
    buffer.check_room(count(size)?)?;
    Ok(gl.select_buffer(buffer.as_ptr().expose_provenance(), size))
}

pub fn feedback_buffer(gl: &mut Context, size: i32, r#type: u32, buffer: Output<f32>) -> Outcome {
    buffer.check_room(count(size)?)?;
    Ok(gl.feedback_buffer(buffer.as_ptr().expose_provenance(), size, convert!(r#type)))
}

pub fn render_mode(gl: &mut Context, mode: u32) -> Outcome<i32> {
    let rendered = gl.render_mode(convert!(mode));
    // SAFETY: GL demands that the buffer lasts until now, and the context keeps no more words than it holds.
    unsafe { Output::new(ptr::with_exposed_provenance_mut(rendered.address)) }.write(rendered.words)?;
    Ok(rendered.result)
}

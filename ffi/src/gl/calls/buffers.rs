//! Buffer objects.

use std::ffi::c_void;
use std::ptr;

use fixedgl::Context;
use fixedgl::abi::codes::*;

use crate::gl::convert::{UNKNOWN_PARAMETER, convert, count};
use crate::gl::{Input, Outcome, Output};

pub fn gen_buffers(gl: &mut Context, n: i32, names: Output<u32>) -> Outcome {
    super::generate(gl, n, names, Context::gen_buffers)
}

pub fn delete_buffers(gl: &mut Context, n: i32, names: Input<u32>) -> Outcome {
    super::delete(gl, n, names, Context::delete_buffers)
}

pub fn buffer_data(gl: &mut Context, target: u32, size: isize, data: Input<c_void>, usage: u32) -> Outcome {
    let (target, size, usage) = (convert!(target), count(size)?, convert!(usage));
    Ok(if data.is_null() {
        gl.buffer_data_uninitialized(target, size, usage)
    } else {
        gl.buffer_data(target, data.bytes(size)?, usage)
    })
}

pub fn buffer_sub_data(gl: &mut Context, target: u32, offset: isize, size: isize, data: Input<c_void>) -> Outcome {
    Ok(gl.buffer_sub_data(convert!(target), count(offset)?, data.bytes(count(size)?)?))
}

pub fn get_buffer_sub_data(
    gl: &mut Context,
    target: u32,
    offset: isize,
    size: isize,
    mut data: Output<c_void>,
) -> Outcome {
    Ok(gl.get_buffer_sub_data(convert!(target), count(offset)?, data.bytes(count(size)?)?))
}

fn pointer(address: Option<usize>) -> *mut c_void {
    ptr::with_exposed_provenance_mut(address.unwrap_or(0))
}

pub fn map_buffer(gl: &mut Context, target: u32, access: u32) -> Outcome<*mut c_void> {
    Ok(pointer(gl.map_buffer(convert!(target), convert!(access))))
}

pub fn get_buffer_parameter(gl: &mut Context, target: u32, pname: u32, out: Output<i32>) -> Outcome {
    let Some(buffer) = gl.get_buffer_info(convert!(target)) else { return Ok(()) };
    match pname {
        GL_BUFFER_SIZE => out.number(buffer.size as f64),
        GL_BUFFER_USAGE => out.number(buffer.usage.to_gl()),
        GL_BUFFER_ACCESS => out.number(buffer.access.to_gl()),
        GL_BUFFER_MAPPED => out.number(buffer.mapped.is_some()),
        _ => Err(UNKNOWN_PARAMETER),
    }
}

pub fn get_buffer_pointerv(gl: &mut Context, target: u32, pname: u32, out: Output<*mut c_void>) -> Outcome {
    if pname != GL_BUFFER_MAP_POINTER {
        return Err(UNKNOWN_PARAMETER);
    }
    out.write(gl.get_buffer_info(convert!(target)).map(|buffer| pointer(buffer.mapped)))
}

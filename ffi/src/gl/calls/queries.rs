//! Queries of state, and occlusion queries.

use std::ffi::c_void;
use std::ptr;

use fixedgl::Context;
use fixedgl::abi::ClientArray;
use fixedgl::abi::codes::*;

use crate::gl::convert::{Scalar, UNKNOWN_PARAMETER, UNKNOWN_TARGET, convert};
use crate::gl::{Input, Outcome, Output};
use crate::strings::lasting;

pub fn get_error(gl: &mut Context) -> Outcome<u32> {
    Ok(gl.get_error().map_or(GL_NO_ERROR, |error| error.code().to_gl()))
}

pub fn get_string(gl: &mut Context, name: u32) -> Outcome<*const u8> {
    Ok(gl.get_string(convert!(name)).map_or(ptr::null(), lasting).cast())
}

pub fn get_booleanv(gl: &mut Context, pname: u32, out: Output<u8>) -> Outcome {
    out.write(gl.get_by_code(pname).booleans().into_iter().map(u8::from))
}

pub fn get_integerv(gl: &mut Context, pname: u32, out: Output<i32>) -> Outcome {
    out.write(gl.get_by_code(pname).integers())
}

pub fn get_floatv(gl: &mut Context, pname: u32, out: Output<f32>) -> Outcome {
    out.write(gl.get_by_code(pname).floats())
}

pub fn get_doublev(gl: &mut Context, pname: u32, out: Output<f64>) -> Outcome {
    out.write(gl.get_by_code(pname).doubles())
}

pub fn is_enabled(gl: &mut Context, cap: u32) -> Outcome<u8> {
    Ok(match ClientArray::from_gl(cap) {
        Some(array) => gl.is_array_enabled(array).into(),
        None => gl.is_enabled(convert!(cap)).into(),
    })
}

pub fn get_pointerv(gl: &mut Context, pname: u32, out: Output<*mut c_void>) -> Outcome {
    let [selection, feedback] = gl.report_addresses();
    let address = match pname {
        GL_SELECTION_BUFFER_POINTER => selection,
        GL_FEEDBACK_BUFFER_POINTER => feedback,
        GL_VERTEX_ARRAY_POINTER => gl.array_address(ClientArray::Vertex),
        GL_NORMAL_ARRAY_POINTER => gl.array_address(ClientArray::Normal),
        GL_COLOR_ARRAY_POINTER => gl.array_address(ClientArray::Color),
        GL_SECONDARY_COLOR_ARRAY_POINTER => gl.array_address(ClientArray::SecondaryColor),
        GL_TEXTURE_COORD_ARRAY_POINTER => gl.array_address(ClientArray::TexCoord),
        GL_FOG_COORD_ARRAY_POINTER => gl.array_address(ClientArray::FogCoord),
        GL_INDEX_ARRAY_POINTER => gl.array_address(ClientArray::Index),
        GL_EDGE_FLAG_ARRAY_POINTER => gl.array_address(ClientArray::EdgeFlag),
        _ => return Err(UNKNOWN_PARAMETER),
    };
    out.write(address.map(ptr::with_exposed_provenance_mut))
}

pub fn gen_queries(gl: &mut Context, n: i32, names: Output<u32>) -> Outcome {
    super::generate(gl, n, names, Context::gen_queries)
}

pub fn delete_queries(gl: &mut Context, n: i32, names: Input<u32>) -> Outcome {
    super::delete(gl, n, names, Context::delete_queries)
}

fn check_query_target(target: u32) -> Outcome {
    if target == GL_SAMPLES_PASSED { Ok(()) } else { Err(UNKNOWN_TARGET) }
}

pub fn begin_query(gl: &mut Context, target: u32, name: u32) -> Outcome {
    check_query_target(target).map(|()| gl.begin_query(name))
}

pub fn end_query(gl: &mut Context, target: u32) -> Outcome {
    check_query_target(target).map(|()| gl.end_query())
}

pub fn get_query(gl: &mut Context, target: u32, pname: u32, out: Output<i32>) -> Outcome {
    check_query_target(target)?;
    let Some(current) = gl.get_current_query() else { return Ok(()) };
    match pname {
        GL_CURRENT_QUERY => out.write([current.cast_signed()]),
        GL_QUERY_COUNTER_BITS => out.number(u32::BITS),
        _ => Err(UNKNOWN_PARAMETER),
    }
}

pub fn get_query_object(gl: &mut Context, name: u32, pname: u32, out: Output<impl Scalar>) -> Outcome {
    match pname {
        GL_QUERY_RESULT => out.numbers(gl.get_query_result(name)),
        GL_QUERY_RESULT_AVAILABLE => out.numbers(gl.get_query_available(name)),
        _ => Err(UNKNOWN_PARAMETER),
    }
}

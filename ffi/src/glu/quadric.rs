//! Quadric objects.

use fixedgl::Context;
use fixedgl::glu::abi::code;
use fixedgl::glu::{Error, Quadric, QuadricNormals, QuadricOrientation, QuadricStyle};

use super::objects::{Handle, Objects};
use super::{Callback, ERROR_CALLBACK, INVALID_ENUM, find, raise};
use crate::current::with_context;

const NORMALS: [(u32, QuadricNormals); 3] =
    [(100_000, QuadricNormals::Smooth), (100_001, QuadricNormals::Flat), (100_002, QuadricNormals::None)];
const STYLES: [(u32, QuadricStyle); 4] = [
    (100_010, QuadricStyle::Point),
    (100_011, QuadricStyle::Line),
    (100_012, QuadricStyle::Fill),
    (100_013, QuadricStyle::Silhouette),
];
const ORIENTATIONS: [(u32, QuadricOrientation); 2] =
    [(100_020, QuadricOrientation::Outside), (100_021, QuadricOrientation::Inside)];

#[derive(Clone, Copy, Default)]
struct Object {
    quadric: Quadric,
    on_error: Callback,
}

static QUADRICS: Objects<Object> = Objects::new("gluNewQuadric");

/// Applies a setting. `None` stands for an enumerant that the call does not take.
fn set<T>(function: &str, handle: Handle, value: Option<T>, apply: impl FnOnce(&mut Object, T)) {
    let outcome =
        QUADRICS.with(function, handle, |object| value.map(|value| apply(object, value)).ok_or(object.on_error));
    if let Some(Err(on_error)) = outcome {
        raise(function, INVALID_ENUM, on_error);
    }
}

fn draw(function: &str, handle: Handle, shape: impl FnOnce(Quadric, &mut Context) -> Result<(), Error>) {
    if let Some(object) = QUADRICS.with(function, handle, |object| *object)
        && let Some(error) = with_context(|gl| shape(object.quadric, gl).err())
    {
        raise(function, code(error), object.on_error);
    }
}

/// A negative count is refused as 0 is.
fn count(cuts: i32) -> u32 {
    cuts.try_into().unwrap_or(0)
}

#[unsafe(no_mangle)]
extern "C" fn gluNewQuadric() -> Handle {
    QUADRICS.create()
}

#[unsafe(no_mangle)]
extern "C" fn gluDeleteQuadric(handle: Handle) {
    QUADRICS.delete("gluDeleteQuadric", handle);
}

#[unsafe(no_mangle)]
unsafe extern "C-unwind" fn gluQuadricCallback(handle: Handle, which: u32, callback: Callback) {
    let callback = (which == ERROR_CALLBACK).then_some(callback);
    set("gluQuadricCallback", handle, callback, |object, callback| object.on_error = callback);
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluQuadricDrawStyle(handle: Handle, style: u32) {
    set("gluQuadricDrawStyle", handle, find(&STYLES, style), |object, style| object.quadric.style = style);
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluQuadricNormals(handle: Handle, normals: u32) {
    set("gluQuadricNormals", handle, find(&NORMALS, normals), |object, normals| object.quadric.normals = normals);
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluQuadricOrientation(handle: Handle, side: u32) {
    set("gluQuadricOrientation", handle, find(&ORIENTATIONS, side), |object, side| object.quadric.orientation = side);
}

#[unsafe(no_mangle)]
extern "C" fn gluQuadricTexture(handle: Handle, textured: u8) {
    QUADRICS.with("gluQuadricTexture", handle, |object| object.quadric.textured = textured != 0);
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluSphere(handle: Handle, radius: f64, slices: i32, stacks: i32) {
    draw("gluSphere", handle, |quadric, gl| quadric.sphere(gl, radius, count(slices), count(stacks)));
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluCylinder(handle: Handle, base: f64, top: f64, height: f64, slices: i32, stacks: i32) {
    draw("gluCylinder", handle, |quadric, gl| quadric.cylinder(gl, [base, top], height, count(slices), count(stacks)));
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluDisk(handle: Handle, inner: f64, outer: f64, slices: i32, loops: i32) {
    draw("gluDisk", handle, |quadric, gl| quadric.disk(gl, [inner, outer], count(slices), count(loops)));
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluPartialDisk(
    handle: Handle,
    inner: f64,
    outer: f64,
    slices: i32,
    loops: i32,
    start: f64,
    sweep: f64,
) {
    draw("gluPartialDisk", handle, |quadric, gl| {
        quadric.partial_disk(gl, [inner, outer], count(slices), count(loops), start, sweep)
    });
}

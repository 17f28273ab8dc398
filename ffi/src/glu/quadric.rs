//! Quadric objects.

use fixedgl::Context;
use fixedgl::glu::abi::code;
use fixedgl::glu::{DrawStyle, Error, Normals, Orientation, Quadric};

use super::objects::{Handle, Objects};
use super::{Callback, ERROR_CALLBACK, INVALID_ENUM, find, raise};
use crate::current::with_context;

const NORMALS: [(u32, Normals); 3] = [(100_000, Normals::Smooth), (100_001, Normals::Flat), (100_002, Normals::None)];
const STYLES: [(u32, DrawStyle); 4] = [
    (100_010, DrawStyle::Point),
    (100_011, DrawStyle::Line),
    (100_012, DrawStyle::Fill),
    (100_013, DrawStyle::Silhouette),
];
const ORIENTATIONS: [(u32, Orientation); 2] = [(100_020, Orientation::Outside), (100_021, Orientation::Inside)];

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
unsafe extern "C" fn gluQuadricCallback(handle: Handle, which: u32, callback: Callback) {
    let callback = (which == ERROR_CALLBACK).then_some(callback);
    set("gluQuadricCallback", handle, callback, |object, callback| object.on_error = callback);
}

#[unsafe(no_mangle)]
extern "C" fn gluQuadricDrawStyle(handle: Handle, style: u32) {
    set("gluQuadricDrawStyle", handle, find(&STYLES, style), |object, style| object.quadric.style = style);
}

#[unsafe(no_mangle)]
extern "C" fn gluQuadricNormals(handle: Handle, normals: u32) {
    set("gluQuadricNormals", handle, find(&NORMALS, normals), |object, normals| object.quadric.normals = normals);
}

#[unsafe(no_mangle)]
extern "C" fn gluQuadricOrientation(handle: Handle, side: u32) {
    set("gluQuadricOrientation", handle, find(&ORIENTATIONS, side), |object, side| object.quadric.orientation = side);
}

#[unsafe(no_mangle)]
extern "C" fn gluQuadricTexture(handle: Handle, textured: u8) {
    QUADRICS.with("gluQuadricTexture", handle, |object| object.quadric.textured = textured != 0);
}

#[unsafe(no_mangle)]
extern "C" fn gluSphere(handle: Handle, radius: f64, slices: i32, stacks: i32) {
    draw("gluSphere", handle, |quadric, gl| quadric.sphere(gl, radius, count(slices), count(stacks)));
}

#[unsafe(no_mangle)]
extern "C" fn gluCylinder(handle: Handle, base: f64, top: f64, height: f64, slices: i32, stacks: i32) {
    draw("gluCylinder", handle, |quadric, gl| quadric.cylinder(gl, base, top, height, count(slices), count(stacks)));
}

#[unsafe(no_mangle)]
extern "C" fn gluDisk(handle: Handle, inner: f64, outer: f64, slices: i32, loops: i32) {
    draw("gluDisk", handle, |quadric, gl| quadric.disk(gl, [inner, outer], count(slices), count(loops)));
}

#[unsafe(no_mangle)]
extern "C" fn gluPartialDisk(handle: Handle, inner: f64, outer: f64, slices: i32, loops: i32, start: f64, sweep: f64) {
    draw("gluPartialDisk", handle, |quadric, gl| {
        quadric.partial_disk(gl, [inner, outer], count(slices), count(loops), start, sweep)
    });
}

//! NURBS renderer objects, and the calls that describe a curve or surface.

mod arrays;
mod output;
mod properties;

use std::mem;

use fixedgl::glam::Mat4;
use fixedgl::glu::abi::{code, nurbs_code};
use fixedgl::glu::{Curve, Error, Surface, Trim, View};

use super::objects::{Handle, Objects};
use super::{Callback, Data, INVALID_ENUM, raise, report_null};
use crate::current::guard;
use arrays::Axis;
use output::{Callbacks, Shape};
use properties::Properties;

const MISSING_END_CURVE: u32 = nurbs_code(6);
const MISSING_BEGIN_CURVE: u32 = nurbs_code(7);
const SURFACE_ENDS_IN_TRIM: u32 = nurbs_code(12);
const MISSING_BEGIN_SURFACE: u32 = nurbs_code(13);
const TRIM_OUTSIDE_SURFACE: u32 = nurbs_code(15);
const MISSING_END_TRIM: u32 = nurbs_code(16);
const MISSING_BEGIN_TRIM: u32 = nurbs_code(17);
const LINES_OUTSIDE_TRIM: u32 = nurbs_code(19);
const MISSING_END_SURFACE: u32 = nurbs_code(27);

/// A surface between its begin and end calls.
#[derive(Default)]
struct OpenSurface {
    maps: Vec<Surface>,
    trims: Vec<Trim>,
    /// A part of a trimming loop was refused, so that the surface cannot be drawn as meant.
    is_spoilt: bool,
}

/// What a call leaves to be done once the object is unlocked.
enum Effect {
    Error(u32),
    Emit(Shape),
}

#[derive(Default)]
struct Object {
    properties: Properties,
    callbacks: Callbacks,
    curve: Option<Vec<Curve>>,
    surface: Option<OpenSurface>,
    trim: Option<Trim>,
    effects: Vec<Effect>,
}

static RENDERERS: Objects<Object> = Objects::new("gluNewNurbsRenderer");

impl Object {
    fn fail(&mut self, error: u32) {
        self.effects.push(Effect::Error(error));
    }

    fn end_curve(&mut self) -> Result<(), u32> {
        let maps = self.curve.take().ok_or(MISSING_BEGIN_CURVE)?;
        self.effects.push(Effect::Emit(Shape::Curve(maps)));
        Ok(())
    }

    /// Adds to the open trimming loop.
    fn extend_trim(&mut self, extend: impl FnOnce(&mut Trim) -> Result<(), u32>) -> Result<(), u32> {
        let outcome = extend(self.trim.as_mut().ok_or(LINES_OUTSIDE_TRIM)?);
        if let Some(surface) = &mut self.surface {
            surface.is_spoilt |= outcome.is_err();
        }
        outcome
    }

    fn end_trim(&mut self) -> Result<(), u32> {
        let trim = self.trim.take().ok_or(MISSING_BEGIN_TRIM)?;
        let Some(surface) = self.surface.as_mut().filter(|surface| !surface.is_spoilt) else { return Ok(()) };
        if trim.is_empty() {
            surface.is_spoilt = true;
            return Err(code(Error::InvalidTrim));
        }
        surface.trims.push(trim);
        Ok(())
    }

    fn end_surface(&mut self) -> Result<(), u32> {
        if self.trim.is_some() {
            self.fail(SURFACE_ENDS_IN_TRIM);
            self.end_trim().unwrap_or_else(|error| self.fail(error));
        }
        let OpenSurface { maps, trims, is_spoilt } = self.surface.take().ok_or(MISSING_BEGIN_SURFACE)?;
        if !is_spoilt {
            self.effects.push(Effect::Emit(Shape::Surface(maps, trims)));
        }
        Ok(())
    }
}

/// Changes an object, then raises the errors and draws the shapes that follow from that.
fn update(function: &str, handle: Handle, change: impl FnOnce(&mut Object) -> Result<(), u32>) {
    let outcome = RENDERERS.with(function, handle, |object| {
        change(object).unwrap_or_else(|error| object.fail(error));
        (mem::take(&mut object.effects), object.properties, object.callbacks)
    });
    let Some((effects, properties, callbacks)) = outcome else { return };
    for effect in effects {
        let error = match effect {
            Effect::Error(error) => Some(error),
            Effect::Emit(shape) => guard(|| output::emit(&shape, &properties, &callbacks).err().map(code)),
        };
        error.into_iter().for_each(|error| raise(function, error, callbacks.error));
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluNewNurbsRenderer() -> Handle {
    RENDERERS.create()
}

#[unsafe(no_mangle)]
extern "C" fn gluDeleteNurbsRenderer(handle: Handle) {
    RENDERERS.delete("gluDeleteNurbsRenderer", handle);
}

#[unsafe(no_mangle)]
unsafe extern "C-unwind" fn gluNurbsCallback(handle: Handle, which: u32, callback: Callback) {
    update("gluNurbsCallback", handle, |object| {
        *object.callbacks.slot(which).ok_or(INVALID_ENUM)? = callback;
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "C" fn gluNurbsCallbackData(handle: Handle, data: Data) {
    RENDERERS.with("gluNurbsCallbackData", handle, |object| object.callbacks.data = data);
}

#[unsafe(no_mangle)]
extern "C" fn gluNurbsCallbackDataEXT(handle: Handle, data: Data) {
    RENDERERS.with("gluNurbsCallbackDataEXT", handle, |object| object.callbacks.data = data);
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluNurbsProperty(handle: Handle, which: u32, value: f32) {
    update("gluNurbsProperty", handle, |object| object.properties.set(which, value));
}

#[unsafe(no_mangle)]
unsafe extern "C-unwind" fn gluGetNurbsProperty(handle: Handle, which: u32, result: *mut f32) {
    if result.is_null() {
        return report_null("gluGetNurbsProperty");
    }
    // SAFETY: the program gave room for one value.
    let store = |value| unsafe { result.write_unaligned(value) };
    update("gluGetNurbsProperty", handle, |object| object.properties.get(which).map(store));
}

#[unsafe(no_mangle)]
extern "C" fn gluLoadSamplingMatrices(
    handle: Handle,
    modelview: Option<&[f32; 16]>,
    projection: Option<&[f32; 16]>,
    viewport: Option<&[i32; 4]>,
) {
    let (Some(modelview), Some(projection), Some(&viewport)) = (modelview, projection, viewport) else {
        return report_null("gluLoadSamplingMatrices");
    };
    let [modelview, projection] = [modelview, projection].map(|matrix| Mat4::from_cols_array(matrix).as_dmat4());
    let view = View::new(modelview, projection, viewport);
    RENDERERS.with("gluLoadSamplingMatrices", handle, |object| object.properties.view = view);
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluBeginCurve(handle: Handle) {
    update("gluBeginCurve", handle, |object| {
        if object.curve.is_some() {
            object.fail(MISSING_END_CURVE);
            object.end_curve()?;
        }
        object.curve = Some(Vec::new());
        Ok(())
    });
}

/// Outside begin and end calls it is a whole curve, as in SGI's GLU.
#[unsafe(no_mangle)]
unsafe extern "C-unwind" fn gluNurbsCurve(
    handle: Handle,
    knot_count: i32,
    knots: *const f32,
    stride: i32,
    points: *const f32,
    order: i32,
    kind: u32,
) {
    update("gluNurbsCurve", handle, |object| {
        // SAFETY: the program gave this many knots.
        let axis = unsafe { Axis::new(knot_count, knots, stride, order) };
        if object.trim.is_some() {
            return object.extend_trim(|trim| {
                let axis = axis?;
                // SAFETY: the program gave the points that go with the knots.
                let points = unsafe { arrays::trim_curve(&axis, points, kind) }?;
                trim.push_curve(axis.order, axis.knots, points).map_err(code)
            });
        }
        // SAFETY: the program gave the points that go with the knots.
        let map = unsafe { arrays::curve(&axis?, points, kind) }?;
        match &mut object.curve {
            Some(maps) => maps.push(map),
            None => object.effects.push(Effect::Emit(Shape::Curve(vec![map]))),
        }
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluEndCurve(handle: Handle) {
    update("gluEndCurve", handle, Object::end_curve);
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluBeginSurface(handle: Handle) {
    update("gluBeginSurface", handle, |object| {
        if object.surface.is_some() {
            object.fail(MISSING_END_SURFACE);
            object.end_surface()?;
        }
        object.surface = Some(OpenSurface::default());
        object.trim = None;
        Ok(())
    });
}

/// Outside begin and end calls it is a whole surface, as in SGI's GLU.
#[unsafe(no_mangle)]
unsafe extern "C-unwind" fn gluNurbsSurface(
    handle: Handle,
    u_knot_count: i32,
    u_knots: *const f32,
    v_knot_count: i32,
    v_knots: *const f32,
    u_stride: i32,
    v_stride: i32,
    points: *const f32,
    u_order: i32,
    v_order: i32,
    kind: u32,
) {
    update("gluNurbsSurface", handle, |object| {
        // SAFETY: the program gave this many knots, and the points that go with them.
        let map = unsafe {
            let u = Axis::new(u_knot_count, u_knots, u_stride, u_order)?;
            let v = Axis::new(v_knot_count, v_knots, v_stride, v_order)?;
            arrays::surface([u, v], points, kind)?
        };
        match &mut object.surface {
            Some(surface) => surface.maps.push(map),
            None => object.effects.push(Effect::Emit(Shape::Surface(vec![map], Vec::new()))),
        }
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluEndSurface(handle: Handle) {
    update("gluEndSurface", handle, Object::end_surface);
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluBeginTrim(handle: Handle) {
    update("gluBeginTrim", handle, |object| {
        if object.surface.is_none() {
            object.fail(TRIM_OUTSIDE_SURFACE);
        }
        if object.trim.is_some() {
            object.fail(MISSING_END_TRIM);
            object.end_trim().unwrap_or_else(|error| object.fail(error));
        }
        object.trim = Some(Trim::default());
        Ok(())
    });
}

#[unsafe(no_mangle)]
unsafe extern "C-unwind" fn gluPwlCurve(handle: Handle, count: i32, points: *const f32, stride: i32, kind: u32) {
    // SAFETY: the program gave this many points.
    let lines = || unsafe { arrays::trim_lines(count, points, stride, kind) };
    update("gluPwlCurve", handle, |object| object.extend_trim(|trim| lines().map(|points| trim.push_lines(points))));
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluEndTrim(handle: Handle) {
    update("gluEndTrim", handle, Object::end_trim);
}

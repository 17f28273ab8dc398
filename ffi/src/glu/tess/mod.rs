//! Tessellator objects: their properties, and the calls that describe a polygon.

mod output;

use std::mem;

use fixedgl::glam::DVec3;
use fixedgl::glu::abi::{MAX_COORDINATE, MAX_VERTICES, code, tess_code};
use fixedgl::glu::{Error, Tessellator, WindingRule};

use super::objects::{Handle, Objects};
use super::{Callback, Data, INVALID_ENUM, INVALID_VALUE, enumerant, find, name_of, report_null};
use crate::current::guard;
use output::Callbacks;

const WINDING_RULE: u32 = 100_140;
const BOUNDARY_ONLY: u32 = 100_141;
const TOLERANCE: u32 = 100_142;
const RULES: [(u32, WindingRule); 5] = [
    (100_130, WindingRule::Odd),
    (100_131, WindingRule::NonZero),
    (100_132, WindingRule::Positive),
    (100_133, WindingRule::Negative),
    (100_134, WindingRule::AtLeastTwo),
];

const MISSING_BEGIN_POLYGON: u32 = tess_code(1);
const MISSING_BEGIN_CONTOUR: u32 = tess_code(2);
const MISSING_END_POLYGON: u32 = tess_code(3);
const MISSING_END_CONTOUR: u32 = tess_code(4);

/// How deep the program is in begin and end calls.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
enum Depth {
    #[default]
    Outside,
    Polygon,
    Contour,
}

#[derive(Default)]
struct Polygon {
    contours: Vec<Vec<DVec3>>,
    /// The program's pointer for each vertex.
    vertices: Vec<Data>,
    /// It went past the limit or the memory, and is refused when it ends.
    is_too_large: bool,
}

impl Polygon {
    fn push(&mut self, position: DVec3, data: Data) {
        let Some(contour) = self.contours.last_mut().filter(|_| !self.is_too_large) else { return };
        self.is_too_large = self.vertices.len() == MAX_VERTICES
            || contour.try_reserve(1).and_then(|()| self.vertices.try_reserve(1)).is_err();
        if !self.is_too_large {
            contour.push(position);
            self.vertices.push(data);
        }
    }
}

#[derive(Clone, Copy, Default)]
struct Settings {
    tessellator: Tessellator,
    boundary_only: bool,
    /// Only kept: the specification makes it a hint.
    tolerance: f64,
    callbacks: Callbacks,
}

#[derive(Default)]
struct Object {
    settings: Settings,
    depth: Depth,
    polygon: Polygon,
    /// Those of the current call, to be raised once the object is unlocked.
    errors: Vec<u32>,
}

static TESSELLATORS: Objects<Object> = Objects::new("gluNewTess");

impl Object {
    /// Stands in for the begin or end calls that the program left out, with an error for each.
    fn reach(&mut self, wanted: Depth) {
        while self.depth != wanted {
            match (self.depth, self.depth < wanted) {
                (Depth::Outside, _) => {
                    self.errors.push(MISSING_BEGIN_POLYGON);
                    self.begin_polygon(Data::default());
                }
                (Depth::Polygon, true) => {
                    self.errors.push(MISSING_BEGIN_CONTOUR);
                    self.begin_contour();
                }
                (Depth::Polygon, false) => {
                    self.errors.push(MISSING_END_POLYGON);
                    self.end_polygon();
                }
                (Depth::Contour, _) => {
                    self.errors.push(MISSING_END_CONTOUR);
                    self.end_contour();
                }
            }
        }
    }

    fn begin_polygon(&mut self, data: Data) {
        self.reach(Depth::Outside);
        self.depth = Depth::Polygon;
        self.settings.callbacks.data = data;
    }

    fn begin_contour(&mut self) {
        self.reach(Depth::Polygon);
        self.depth = Depth::Contour;
        self.polygon.contours.push(Vec::new());
    }

    fn vertex(&mut self, position: DVec3, data: Data) {
        self.reach(Depth::Contour);
        let limit = DVec3::splat(MAX_COORDINATE);
        if !position.abs().cmple(limit).all() {
            self.errors.push(code(Error::CoordinateTooLarge));
        }
        if !position.is_nan() {
            self.polygon.push(position.clamp(-limit, limit), data);
        }
    }

    fn end_contour(&mut self) {
        self.reach(Depth::Contour);
        self.depth = Depth::Polygon;
        self.polygon.contours.pop_if(|contour| contour.is_empty());
    }

    fn end_polygon(&mut self) -> (Polygon, Settings) {
        self.reach(Depth::Polygon);
        self.depth = Depth::Outside;
        let settings = self.settings;
        self.settings.callbacks.data = Data::default();
        (mem::take(&mut self.polygon), settings)
    }
}

/// Changes an object, then raises the errors of doing so.
fn update<R>(function: &str, handle: Handle, change: impl FnOnce(&mut Object) -> R) -> Option<R> {
    let (result, errors, callbacks) = TESSELLATORS.with(function, handle, |object| {
        let callbacks = object.settings.callbacks;
        (change(object), mem::take(&mut object.errors), callbacks)
    })?;
    errors.into_iter().for_each(|error| callbacks.raise(function, error));
    Some(result)
}

fn finish(function: &str, handle: Handle, end: impl FnOnce(&mut Object) -> (Polygon, Settings)) {
    if let Some((polygon, settings)) = update(function, handle, end)
        && let Some(error) = guard(|| output::emit(polygon, &settings).err())
    {
        settings.callbacks.raise(function, error);
    }
}

#[unsafe(no_mangle)]
extern "C" fn gluNewTess() -> Handle {
    TESSELLATORS.create()
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluDeleteTess(handle: Handle) {
    if let Some(mut object) = TESSELLATORS.delete("gluDeleteTess", handle) {
        let callbacks = object.settings.callbacks;
        object.reach(Depth::Outside);
        object.errors.into_iter().for_each(|error| callbacks.raise("gluDeleteTess", error));
    }
}

#[unsafe(no_mangle)]
unsafe extern "C-unwind" fn gluTessCallback(handle: Handle, which: u32, callback: Callback) {
    update("gluTessCallback", handle, |object| match object.settings.callbacks.slot(which) {
        Some(slot) => *slot = callback,
        None => object.errors.push(INVALID_ENUM),
    });
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluTessProperty(handle: Handle, which: u32, value: f64) {
    update("gluTessProperty", handle, |Object { settings, errors, .. }| {
        match (which, find(&RULES, enumerant(value))) {
            (WINDING_RULE, Some(rule)) => settings.tessellator.winding_rule = rule,
            (BOUNDARY_ONLY, _) => settings.boundary_only = value != 0.0,
            (TOLERANCE, _) if (0.0..=1.0).contains(&value) => settings.tolerance = value,
            (WINDING_RULE | TOLERANCE, _) => errors.push(INVALID_VALUE),
            _ => errors.push(INVALID_ENUM),
        }
    });
}

#[unsafe(no_mangle)]
unsafe extern "C-unwind" fn gluGetTessProperty(handle: Handle, which: u32, result: *mut f64) {
    if result.is_null() {
        return report_null("gluGetTessProperty");
    }
    let value = update("gluGetTessProperty", handle, |Object { settings, errors, .. }| match which {
        WINDING_RULE => name_of(&RULES, settings.tessellator.winding_rule).into(),
        BOUNDARY_ONLY => settings.boundary_only.into(),
        TOLERANCE => settings.tolerance,
        _ => {
            errors.push(INVALID_ENUM);
            0.0
        }
    });
    if let Some(value) = value {
        // SAFETY: the program gave room for one value.
        unsafe { result.write_unaligned(value) };
    }
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluTessNormal(handle: Handle, x: f64, y: f64, z: f64) {
    update("gluTessNormal", handle, |object| object.settings.tessellator.normal = Some(DVec3::new(x, y, z)));
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluTessBeginPolygon(handle: Handle, data: Data) {
    update("gluTessBeginPolygon", handle, |object| object.begin_polygon(data));
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluTessBeginContour(handle: Handle) {
    update("gluTessBeginContour", handle, Object::begin_contour);
}

#[unsafe(no_mangle)]
unsafe extern "C-unwind" fn gluTessVertex(handle: Handle, position: *const [f64; 3], data: Data) {
    if position.is_null() {
        return report_null("gluTessVertex");
    }
    // SAFETY: the program gave three coordinates.
    let position = unsafe { position.read_unaligned() };
    update("gluTessVertex", handle, |object| object.vertex(position.into(), data));
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluTessEndContour(handle: Handle) {
    update("gluTessEndContour", handle, Object::end_contour);
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluTessEndPolygon(handle: Handle) {
    finish("gluTessEndPolygon", handle, Object::end_polygon);
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluBeginPolygon(handle: Handle) {
    update("gluBeginPolygon", handle, |object| {
        object.begin_polygon(Data::default());
        object.begin_contour();
    });
}

/// The winding rule decides what is a hole, so the kind of contour is not needed.
#[unsafe(no_mangle)]
extern "C-unwind" fn gluNextContour(handle: Handle, _kind: u32) {
    update("gluNextContour", handle, |object| {
        object.end_contour();
        object.begin_contour();
    });
}

#[unsafe(no_mangle)]
extern "C-unwind" fn gluEndPolygon(handle: Handle) {
    finish("gluEndPolygon", handle, |object| {
        object.end_contour();
        object.end_polygon()
    });
}

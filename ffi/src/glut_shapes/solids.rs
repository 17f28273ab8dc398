//! `glutSolid*` and `glutWire*`.

use std::ffi::c_int;

use fixedgl::shapes::Shape;

use crate::current::{report_once, with_context};

/// Defines the solid and the wire function of each shape.
macro_rules! shapes {
    ($($solid:ident, $wire:ident $parameters:tt => $shape:expr;)*) => {$(
        shapes!(@one $solid, draw_solid, $parameters, $shape);
        shapes!(@one $wire, draw_wire, $parameters, $shape);
    )*};
    (@one $name:ident, $draw:ident, ($($parameter:ident: $type:ty),*), $shape:expr) => {
        #[unsafe(no_mangle)]
        extern "C" fn $name($($parameter: $type),*) {
            let shape: Shape = $shape;
            match shape.fault() {
                Some(fault) => report_once(format_args!("{} drew nothing: {fault}", stringify!($name))),
                None => with_context(|gl| shape.$draw(gl)),
            }
        }
    };
}

/// A negative count is refused as 0 is.
fn count(divisions: c_int) -> u32 {
    divisions.try_into().unwrap_or(0)
}

shapes! {
    glutSolidSphere, glutWireSphere(radius: f64, slices: c_int, stacks: c_int) =>
        Shape::Sphere { radius: radius as f32, slices: count(slices), stacks: count(stacks) };
    glutSolidCone, glutWireCone(base: f64, height: f64, slices: c_int, stacks: c_int) =>
        Shape::Cone { radius: base as f32, height: height as f32, slices: count(slices), stacks: count(stacks) };
    glutSolidCylinder, glutWireCylinder(radius: f64, height: f64, slices: c_int, stacks: c_int) =>
        Shape::Cylinder { radius: radius as f32, height: height as f32, slices: count(slices), stacks: count(stacks) };
    glutSolidTorus, glutWireTorus(inner: f64, outer: f64, sides: c_int, rings: c_int) =>
        Shape::Torus { tube_radius: inner as f32, radius: outer as f32, sides: count(sides), rings: count(rings) };
    glutSolidCube, glutWireCube(size: f64) => Shape::Cube { size: size as f32 };
    glutSolidTetrahedron, glutWireTetrahedron() => Shape::Tetrahedron;
    glutSolidOctahedron, glutWireOctahedron() => Shape::Octahedron;
    glutSolidDodecahedron, glutWireDodecahedron() => Shape::Dodecahedron;
    glutSolidIcosahedron, glutWireIcosahedron() => Shape::Icosahedron;
    glutSolidRhombicDodecahedron, glutWireRhombicDodecahedron() => Shape::RhombicDodecahedron;
    glutSolidSierpinskiSponge, glutWireSierpinskiSponge(levels: c_int, offset: Option<&[f64; 3]>, scale: f64) =>
        Shape::SierpinskiSponge {
            levels: levels.try_into().unwrap_or(u32::MAX),
            center: offset.copied().unwrap_or_default().map(|at| at as f32).into(),
            radius: scale as f32,
        };
    glutSolidTeapot, glutWireTeapot(size: f64) => Shape::Teapot { size: size as f32 };
    glutSolidTeacup, glutWireTeacup(size: f64) => Shape::Teacup { size: size as f32 };
    glutSolidTeaspoon, glutWireTeaspoon(size: f64) => Shape::Teaspoon { size: size as f32 };
}

//! The public face of the solids: their parameters, limits and cache keys.

use glam::Vec3;

use super::points::Style;
use super::polyhedra::{self, CUBE, DODECAHEDRON, ICOSAHEDRON, OCTAHEDRON, RHOMBIC_DODECAHEDRON, TETRAHEDRON};
use super::round::{self, Column};
use super::{cache::Cached, tea_set};
use crate::{Context, ErrorCode};

const MOST_CELLS: u64 = 1 << 20;
const MOST_LEVELS: u32 = 8;

/// One of GLUT's shapes, with freeglut's vertices and normals. Only the solid tea set has texture coordinates.
///
/// A shape is compiled once it is repeated, and from then on costs as much as calling a display list.
/// The product of a round shape's two divisions may be at most 2²⁰.
///
/// ```
/// # let gl = &mut *fixedgl::window::Headless::new(64, 64)?;
/// use fixedgl::shapes::Shape;
///
/// Shape::Torus { tube_radius: 0.2, radius: 0.7, sides: 12, rings: 24 }.draw_solid(gl);
/// Shape::Cube { size: 1.8 }.draw_wire(gl);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Shape {
    /// A sphere about the origin, with its poles on the z axis.
    #[doc(alias = "glutSolidSphere", alias = "glutWireSphere")]
    Sphere {
        /// Its radius.
        radius: f32,
        /// Divisions around the axis, at least 1.
        slices: u32,
        /// Divisions from pole to pole, at least 2.
        stacks: u32,
    },
    /// A cone with its base on the plane z = 0.
    #[doc(alias = "glutSolidCone", alias = "glutWireCone")]
    Cone {
        /// The radius of the base.
        radius: f32,
        /// The z of the tip.
        height: f32,
        /// Divisions around the axis, at least 1.
        slices: u32,
        /// Divisions along the axis, at least 1.
        stacks: u32,
    },
    /// A closed cylinder with its base on the plane z = 0.
    #[doc(alias = "glutSolidCylinder", alias = "glutWireCylinder")]
    Cylinder {
        /// Its radius.
        radius: f32,
        /// The z of the top.
        height: f32,
        /// Divisions around the axis, at least 1.
        slices: u32,
        /// Divisions along the axis, at least 1.
        stacks: u32,
    },
    /// A ring about the z axis.
    #[doc(alias = "glutSolidTorus", alias = "glutWireTorus")]
    Torus {
        /// The radius of the tube: GLUT's inner radius.
        tube_radius: f32,
        /// From the axis to the middle of the tube: GLUT's outer radius.
        radius: f32,
        /// Divisions around the tube, at least 2.
        sides: u32,
        /// Divisions around the axis, at least 2.
        rings: u32,
    },
    /// A cube about the origin.
    #[doc(alias = "glutSolidCube", alias = "glutWireCube")]
    Cube {
        /// The length of an edge.
        size: f32,
    },
    /// A tetrahedron of radius 1.
    #[doc(alias = "glutSolidTetrahedron", alias = "glutWireTetrahedron")]
    Tetrahedron,
    /// An octahedron of radius 1.
    #[doc(alias = "glutSolidOctahedron", alias = "glutWireOctahedron")]
    Octahedron,
    /// A dodecahedron of radius √3.
    #[doc(alias = "glutSolidDodecahedron", alias = "glutWireDodecahedron")]
    Dodecahedron,
    /// An icosahedron of radius 1.
    #[doc(alias = "glutSolidIcosahedron", alias = "glutWireIcosahedron")]
    Icosahedron,
    /// A rhombic dodecahedron of radius 1.
    #[doc(alias = "glutSolidRhombicDodecahedron", alias = "glutWireRhombicDodecahedron")]
    RhombicDodecahedron,
    /// A tetrahedron, each level of which is four of half the size.
    #[doc(alias = "glutSolidSierpinskiSponge", alias = "glutWireSierpinskiSponge")]
    SierpinskiSponge {
        /// How often it is divided, at most 8.
        levels: u32,
        /// Its centre: GLUT's offset.
        center: Vec3,
        /// From the centre to a corner: GLUT's scale.
        radius: f32,
    },
    /// Newell's teapot, with y up and the spout towards +x. Its faces are clockwise from outside, as in GLUT.
    #[doc(alias = "glutSolidTeapot", alias = "glutWireTeapot")]
    Teapot {
        /// The radius of the body.
        size: f32,
    },
    /// Newell's cup and saucer, with y up and the handle towards -x.
    #[doc(alias = "glutSolidTeacup", alias = "glutWireTeacup")]
    Teacup {
        /// The size of the teapot that it goes with.
        size: f32,
    },
    /// Newell's spoon, with y up and the handle towards +z.
    #[doc(alias = "glutSolidTeaspoon", alias = "glutWireTeaspoon")]
    Teaspoon {
        /// The size of the teapot that it goes with.
        size: f32,
    },
}

impl Shape {
    /// Draws the surface. Divisions out of range draw nothing and raise [`ErrorCode::InvalidValue`].
    pub fn draw_solid(self, gl: &mut Context) {
        self.draw(gl, Style::Solid);
    }

    /// Draws the edges as lines. Divisions out of range draw nothing and raise [`ErrorCode::InvalidValue`].
    pub fn draw_wire(self, gl: &mut Context) {
        self.draw(gl, Style::Wire);
    }

    /// The rule that the divisions break, if any.
    #[doc(hidden)]
    pub fn fault(self) -> Option<&'static str> {
        let grid = |first: u32, second: u32, enough: bool, least| match u64::from(first) * u64::from(second) {
            _ if !enough => Some(least),
            cells => (cells > MOST_CELLS).then_some("its two divisions may multiply to at most 1048576"),
        };
        match self {
            Self::Sphere { slices, stacks, .. } => {
                grid(slices, stacks, slices >= 1 && stacks >= 2, "it needs at least 1 slice and 2 stacks")
            }
            Self::Cone { slices, stacks, .. } | Self::Cylinder { slices, stacks, .. } => {
                grid(slices, stacks, slices >= 1 && stacks >= 1, "it needs at least 1 slice and 1 stack")
            }
            Self::Torus { sides, rings, .. } => {
                grid(sides, rings, sides >= 2 && rings >= 2, "it needs at least 2 sides and 2 rings")
            }
            Self::SierpinskiSponge { levels, .. } => (levels > MOST_LEVELS).then_some("it needs from 0 to 8 levels"),
            _ => None,
        }
    }

    fn draw(self, gl: &mut Context, style: Style) {
        match self.fault() {
            Some(fault) => gl.refuse(ErrorCode::InvalidValue, fault),
            None => gl.draw_cached(self.key(style), |gl| self.generate(gl, style)),
        }
    }

    fn key(self, style: Style) -> [u64; 6] {
        let key = |kind, numbers: &[u64]| Cached::key(kind, style as u8, numbers);
        let bits = |number: f32| u64::from(number.to_bits());
        match self {
            Self::Sphere { radius, slices, stacks } => {
                key(Cached::Sphere, &[bits(radius), slices.into(), stacks.into()])
            }
            Self::Cone { radius, height, slices, stacks } => {
                key(Cached::Cone, &[bits(radius), bits(height), slices.into(), stacks.into()])
            }
            Self::Cylinder { radius, height, slices, stacks } => {
                key(Cached::Cylinder, &[bits(radius), bits(height), slices.into(), stacks.into()])
            }
            Self::Torus { tube_radius, radius, sides, rings } => {
                key(Cached::Torus, &[bits(tube_radius), bits(radius), sides.into(), rings.into()])
            }
            Self::Cube { size } => key(Cached::Cube, &[bits(size)]),
            Self::Tetrahedron => key(Cached::Tetrahedron, &[]),
            Self::Octahedron => key(Cached::Octahedron, &[]),
            Self::Dodecahedron => key(Cached::Dodecahedron, &[]),
            Self::Icosahedron => key(Cached::Icosahedron, &[]),
            Self::RhombicDodecahedron => key(Cached::RhombicDodecahedron, &[]),
            Self::SierpinskiSponge { levels, center: Vec3 { x, y, z }, radius } => {
                key(Cached::SierpinskiSponge, &[levels.into(), bits(x), bits(y), bits(z), bits(radius)])
            }
            Self::Teapot { size } => key(Cached::Teapot, &[bits(size)]),
            Self::Teacup { size } => key(Cached::Teacup, &[bits(size)]),
            Self::Teaspoon { size } => key(Cached::Teaspoon, &[bits(size)]),
        }
    }

    fn generate(self, gl: &mut Context, style: Style) {
        match self {
            Self::Sphere { radius, slices, stacks } => round::sphere(gl, style, radius, slices, stacks),
            Self::Cone { radius, height, slices, stacks } | Self::Cylinder { radius, height, slices, stacks } => {
                Column { radius, height, slices, stacks, pointed: matches!(self, Self::Cone { .. }) }.draw(gl, style);
            }
            Self::Torus { tube_radius, radius, sides, rings } => {
                round::torus(gl, style, tube_radius, radius, sides, rings);
            }
            Self::Cube { size } => CUBE.draw(gl, style, Vec3::ZERO, size),
            Self::Tetrahedron => TETRAHEDRON.draw(gl, style, Vec3::ZERO, 1.0),
            Self::Octahedron => OCTAHEDRON.draw(gl, style, Vec3::ZERO, 1.0),
            Self::Dodecahedron => DODECAHEDRON.draw(gl, style, Vec3::ZERO, 1.0),
            Self::Icosahedron => ICOSAHEDRON.draw(gl, style, Vec3::ZERO, 1.0),
            Self::RhombicDodecahedron => RHOMBIC_DODECAHEDRON.draw(gl, style, Vec3::ZERO, 1.0),
            Self::SierpinskiSponge { levels, center, radius } => {
                polyhedra::sierpinski_sponge(gl, style, levels, center.as_dvec3(), radius);
            }
            Self::Teapot { size } => tea_set::draw(gl, style, &tea_set::teapot(), size / 2.0),
            Self::Teacup { size } => tea_set::draw(gl, style, &tea_set::teacup(), size / 5.0),
            Self::Teaspoon { size } => tea_set::draw(gl, style, &tea_set::teaspoon(), size / 5.0),
        }
    }
}

//! What a vertex carries, and the primitives that vertices make.

use glam::{Vec2, Vec3, Vec4};

use super::{MAX_TEXTURE_UNITS, gl_enum, set_bits};

gl_enum! {
    /// How the vertices between `glBegin` and `glEnd` are joined.
    Primitive {
        Points = GL_POINTS,
        Lines = GL_LINES,
        LineLoop = GL_LINE_LOOP,
        LineStrip = GL_LINE_STRIP,
        Triangles = GL_TRIANGLES,
        TriangleStrip = GL_TRIANGLE_STRIP,
        TriangleFan = GL_TRIANGLE_FAN,
        Quads = GL_QUADS,
        QuadStrip = GL_QUAD_STRIP,
        Polygon = GL_POLYGON,
    }
}

/// What a primitive is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Topology {
    Points = 1,
    Lines = 2,
    Triangles = 3,
}

impl Topology {
    pub fn corners(self) -> usize {
        self as usize
    }

    pub fn primitive(self) -> Primitive {
        match self {
            Topology::Points => Primitive::Points,
            Topology::Lines => Primitive::Lines,
            Topology::Triangles => Primitive::Triangles,
        }
    }
}

impl Primitive {
    #[inline]
    pub(crate) fn topology(self) -> Topology {
        match self {
            Primitive::Points => Topology::Points,
            Primitive::Lines | Primitive::LineLoop | Primitive::LineStrip => Topology::Lines,
            _ => Topology::Triangles,
        }
    }
}

/// One to four numbers: a position, a colour or a texture coordinate.
///
/// Missing ones are taken from (0, 0, 0, 1), so `[x, y]` is `glVertex2f` and `[r, g, b]` is opaque.
pub trait Coordinates: sealed::Padded {}

mod sealed {
    pub trait Padded {
        fn padded(self) -> glam::Vec4;
    }
}

macro_rules! coordinates {
    ($($kind:ty: $value:pat => $padded:expr,)*) => {$(
        impl Coordinates for $kind {}

        impl sealed::Padded for $kind {
            #[inline(always)]
            fn padded(self) -> Vec4 {
                let $value = self;
                $padded
            }
        }
    )*};
}

coordinates! {
    [f32; 1]: [x] => Vec4::new(x, 0.0, 0.0, 1.0),
    [f32; 2]: [x, y] => Vec4::new(x, y, 0.0, 1.0),
    [f32; 3]: [x, y, z] => Vec4::new(x, y, z, 1.0),
    [f32; 4]: all => Vec4::from_array(all),
    Vec2: point => Vec4::new(point.x, point.y, 0.0, 1.0),
    Vec3: point => point.extend(1.0),
    Vec4: all => all,
}

/// One input of the vertex stage. Its number is also its location in the shaders.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Attribute(u8);

impl Attribute {
    pub const POSITION: Attribute = Attribute(0);
    pub const NORMAL: Attribute = Attribute(1);
    pub const COLOR: Attribute = Attribute(2);
    pub const SECONDARY_COLOR: Attribute = Attribute(3);
    pub const FOG: Attribute = Attribute(4);
    /// The vertex's row in the table of objects, plus a half where its edge flag is off.
    /// Outside the vertex stream only the edge flag is meant, as 0 or 1.
    pub const TAG: Attribute = Attribute(5);
    pub const COUNT: usize = 6 + MAX_TEXTURE_UNITS;

    pub const fn tex_coord(unit: usize) -> Attribute {
        Attribute(6 + unit as u8)
    }

    pub const fn index(self) -> usize {
        self.0 as usize
    }

    /// Which of a vertex's four-float slots holds it. The commonest come first, so that a vertex
    /// is a prefix of the slots.
    #[inline]
    pub const fn slot(self) -> usize {
        [0, 1, 2, 4, 4, 1, 3, 5, 6, 7, 8, 9, 10, 11][self.index()]
    }

    /// The floats that it takes in its slot.
    #[inline]
    pub fn lanes(self) -> std::ops::Range<usize> {
        match self {
            Attribute::NORMAL | Attribute::SECONDARY_COLOR => 0..3,
            Attribute::FOG | Attribute::TAG => 3..4,
            _ => 0..4,
        }
    }

    /// Its value in a vertex, moved to the first lanes.
    #[inline]
    pub fn read(self, vertex: &[Vec4]) -> Vec4 {
        let slot = vertex[self.slot()];
        match self {
            Attribute::NORMAL | Attribute::SECONDARY_COLOR => slot.with_w(1.0),
            Attribute::FOG => Vec4::new(slot.w, 0.0, 0.0, 1.0),
            Attribute::TAG => Vec4::new(f32::from(is_boundary(vertex)), 0.0, 0.0, 1.0),
            _ => slot,
        }
    }

    /// The same lanes, as a mask.
    #[inline]
    pub fn mask(self) -> glam::BVec4A {
        let lanes = self.lanes();
        glam::BVec4A::new(lanes.start == 0, lanes.start == 0, lanes.start == 0, lanes.end == 4)
    }

    #[inline(always)]
    pub fn write(self, vertex: &mut [Vec4], value: Vec4) {
        let slot = &mut vertex[self.slot()];
        *slot = match self {
            Attribute::NORMAL | Attribute::SECONDARY_COLOR => value.with_w(slot.w),
            Attribute::FOG => slot.with_w(value.x),
            Attribute::TAG => slot.with_w(tag(object_of(*slot), value.x != 0.0)),
            _ => value,
        };
    }
}

pub(crate) const SLOTS: usize = 4 + MAX_TEXTURE_UNITS;

/// A vertex with every attribute.
pub(crate) type FullVertex = [Vec4; SLOTS];

/// Fills as many slots as there are with a vertex that is transformed and lit already. `first` is its position, what
/// takes the normal's slot, and its colour.
#[inline]
pub(crate) fn write_finished_vertex(
    slots: &mut [Vec4],
    first: [Vec4; 3],
    secondary_and_fog: Vec4,
    tex_coords: &[Vec4; MAX_TEXTURE_UNITS],
) {
    let Some((start, rest)) = slots.split_first_chunk_mut() else {
        return slots.copy_from_slice(&first[..slots.len()]);
    };
    *start = first;
    if !rest.is_empty() {
        let values = [&tex_coords[0], &secondary_and_fog].into_iter().chain(&tex_coords[1..]);
        rest.iter_mut().zip(values).for_each(|(slot, value)| *slot = *value);
    }
}

pub(crate) const INITIAL_VERTEX: FullVertex = {
    let mut vertex = [Vec4::W; SLOTS];
    vertex[Attribute::NORMAL.slot()] = Vec4::Z;
    vertex[Attribute::COLOR.slot()] = Vec4::ONE;
    vertex[Attribute::FOG.slot()] = Vec4::ZERO;
    vertex
};

/// Added to the tag of a vertex that outlines the back of a polygon.
pub(crate) const BACK_TAG: f32 = 0.25;

#[inline]
pub(crate) fn tag(object: u32, boundary: bool) -> f32 {
    object as f32 + if boundary { 0.0 } else { 0.5 }
}

#[inline]
pub(crate) fn object_of(tagged_slot: Vec4) -> u32 {
    tagged_slot.w as u32
}

/// The edge flag.
#[inline]
pub(crate) fn is_boundary(vertex: &[Vec4]) -> bool {
    let slot = vertex[Attribute::TAG.slot()];
    object_of(slot) as f32 == slot.w
}

/// A set of attributes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct AttributeSet(u16);

impl AttributeSet {
    pub const ALL: AttributeSet = AttributeSet((1 << Attribute::COUNT) - 1);
    pub const POSITION: AttributeSet = AttributeSet(1);

    #[inline]
    pub fn from_flags(flags: [bool; Attribute::COUNT]) -> AttributeSet {
        AttributeSet(flags.iter().rev().fold(0, |bits, flag| bits << 1 | u16::from(*flag)))
    }

    #[inline]
    pub fn with(self, attribute: Attribute, present: bool) -> AttributeSet {
        AttributeSet(self.0 & !(1 << attribute.0) | u16::from(present) << attribute.0)
    }

    #[inline]
    pub fn contains(self, attribute: Attribute) -> bool {
        self.0 >> attribute.0 & 1 != 0
    }

    pub fn and(self, other: AttributeSet) -> AttributeSet {
        AttributeSet(self.0 & other.0)
    }

    pub fn without(self, other: AttributeSet) -> AttributeSet {
        AttributeSet(self.0 & !other.0)
    }

    #[inline]
    pub fn iter(self) -> impl Iterator<Item = Attribute> {
        set_bits(self.0.into()).map(|index| Attribute(index as u8))
    }

    /// The slots that a vertex needs to hold them all. The tag's slot is always there.
    pub fn stride(self) -> usize {
        self.iter().map(Attribute::slot).fold(Attribute::TAG.slot(), usize::max) + 1
    }
}

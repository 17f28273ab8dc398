//! How points, lines and polygons become fragments, and where in the window.

use glam::{Vec3, Vec4};

use super::{MAX_TEXTURE_UNITS, gl_enum};

gl_enum! {
    /// One or both sides of a polygon.
    Face {
        Front = GL_FRONT,
        Back = GL_BACK,
        FrontAndBack = GL_FRONT_AND_BACK,
    }
}

impl Face {
    /// Whether it includes the front, and the back.
    #[inline]
    pub(crate) fn sides(self) -> [bool; 2] {
        [self != Face::Back, self != Face::Front]
    }
}

gl_enum! {
    /// The order of a polygon's vertices in the window.
    Winding {
        Clockwise = GL_CW,
        CounterClockwise = GL_CCW,
    }
}

gl_enum! {
    /// Whether a polygon is drawn as its corners, its edges or its inside.
    PolygonMode {
        Point = GL_POINT,
        Line = GL_LINE,
        Fill = GL_FILL,
    }
}

/// One property of points, with its value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum PointParameter {
    /// `GL_POINT_SIZE_MIN`
    SizeMin(f32),
    /// `GL_POINT_SIZE_MAX`
    SizeMax(f32),
    /// `GL_POINT_FADE_THRESHOLD_SIZE`
    FadeThreshold(f32),
    /// `GL_POINT_DISTANCE_ATTENUATION`: constant, linear and quadratic
    DistanceAttenuation([f32; 3]),
}

pub(crate) const MAX_POINT_SIZE: f32 = 255.0;
pub(crate) const MAX_LINE_WIDTH: f32 = 255.0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Points {
    pub size: f32,
    pub size_min: f32,
    pub size_max: f32,
    pub fade_threshold: f32,
    pub attenuation: Vec3,
    pub coord_replace: [bool; MAX_TEXTURE_UNITS],
}

impl Default for Points {
    fn default() -> Points {
        Points {
            size: 1.0,
            size_min: 0.0,
            size_max: MAX_POINT_SIZE,
            fade_threshold: 1.0,
            attenuation: Vec3::X,
            coord_replace: [false; MAX_TEXTURE_UNITS],
        }
    }
}

impl Points {
    pub fn is_attenuated(&self) -> bool {
        self.attenuation != Vec3::X
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Lines {
    pub width: f32,
    pub stipple_factor: u32,
    pub stipple_pattern: u16,
}

impl Default for Lines {
    fn default() -> Lines {
        Lines { width: 1.0, stipple_factor: 1, stipple_pattern: u16::MAX }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Polygons {
    pub cull_face: Face,
    pub front_face: Winding,
    /// Front and back.
    pub modes: [PolygonMode; 2],
    pub offset_factor: f32,
    pub offset_units: f32,
}

impl Default for Polygons {
    fn default() -> Polygons {
        Polygons {
            cull_face: Face::Back,
            front_face: Winding::CounterClockwise,
            modes: [PolygonMode::Fill; 2],
            offset_factor: 0.0,
            offset_units: 0.0,
        }
    }
}

/// Rows from the bottom; the highest bit is the leftmost pixel.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PolygonStipple(pub [u32; 32]);

impl Default for PolygonStipple {
    fn default() -> PolygonStipple {
        PolygonStipple([u32::MAX; 32])
    }
}

/// x, y, width and height in pixels.
pub(crate) type Rectangle = [i32; 4];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Viewport {
    pub area: Rectangle,
    pub depth_range: [f32; 2],
}

impl Default for Viewport {
    fn default() -> Viewport {
        Viewport { area: [0; 4], depth_range: [0.0, 1.0] }
    }
}

impl Viewport {
    /// Window units for each unit of normalised device coordinates.
    pub fn scale(&self) -> Vec3 {
        let [near, far] = self.depth_range;
        Vec3::new(self.area[2] as f32, self.area[3] as f32, far - near) * 0.5
    }

    pub fn to_window(self, clip: Vec4) -> Vec3 {
        let corner = Vec3::new(self.area[0] as f32, self.area[1] as f32, self.depth_range[0]);
        clip.truncate() * clip.w.recip() * self.scale() + (corner + self.scale())
    }
}

/// Where bitmaps and images go, and what they take from the vertex that put them there.
#[derive(Clone, Copy, Debug)]
pub(crate) struct RasterPosition {
    pub valid: bool,
    /// Window x, y and z, and clip w.
    pub window: Vec4,
    pub distance: f32,
    pub color: Vec4,
    pub secondary_color: Vec4,
    pub tex_coords: [Vec4; MAX_TEXTURE_UNITS],
}

impl Default for RasterPosition {
    fn default() -> RasterPosition {
        RasterPosition {
            valid: true,
            window: Vec4::W,
            distance: 0.0,
            color: Vec4::ONE,
            secondary_color: Vec4::W,
            tex_coords: [Vec4::W; MAX_TEXTURE_UNITS],
        }
    }
}

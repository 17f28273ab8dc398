//! Which side of a polygon is seen, and what follows from it.

use glam::{DVec3, Vec4, Vec4Swizzles};

use crate::state::{Face, Settings, Winding};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Facing {
    front: Winding,
    /// For the front and the back.
    pub culled: [bool; 2],
    /// Whether the back is lit with its own material and normal.
    pub two_sided: bool,
}

impl Facing {
    #[inline]
    pub fn of(settings: &Settings) -> Facing {
        Facing {
            front: settings.polygons.front_face,
            culled: settings.culled_faces().map_or([false; 2], Face::sides),
            two_sided: settings.is_two_sided(),
        }
    }

    #[inline]
    pub fn matters(&self) -> bool {
        self.two_sided || self.culled != [false; 2]
    }

    /// 0 if a triangle in clip space shows its front, and 1 if its back.
    #[inline]
    pub fn side(&self, corners: [Vec4; 3]) -> usize {
        // The determinant of x, y and w has the sign of the area in the window, even before clipping.
        let [a, b, c]: [DVec3; 3] = corners.map(|corner| corner.xyw().as_dvec3());
        let counter_clockwise = c.dot(a.cross(b)) > 0.0;
        usize::from(counter_clockwise != (self.front == Winding::CounterClockwise))
    }
}

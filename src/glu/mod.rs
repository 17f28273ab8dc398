//! The OpenGL Utility Library, GLU 1.3: cameras, quadrics, mipmaps, polygon tessellation and NURBS.
//!
//! | To | Use |
//! |---|---|
//! | Place the camera | [`perspective`], [`ortho_2d`], [`look_at`] |
//! | Go between the scene and the window | [`View`], [`pick_matrix`] |
//! | Draw spheres, cylinders and disks | [`Quadric`] |
//! | Load a texture with all its levels | [`build_mipmaps`] |
//! | Fill a concave polygon | [`Tessellator`] |
//! | Draw curves and trimmed surfaces | [`Nurbs`] |

mod camera;
mod error;
mod image;
mod memory;
mod nurbs;
mod quadric;
mod tess;

pub use camera::{View, look_at, ortho_2d, perspective, pick_matrix};
pub use error::Error;
pub use image::{build_mipmap_levels, build_mipmaps};
pub use nurbs::{Curve, Nurbs, NurbsDisplay, Sampling, Surface, Trim};
pub use quadric::{Quadric, QuadricNormals, QuadricOrientation, QuadricStyle};
pub use tess::{CombinedVertex, Tessellation, Tessellator, Triangle, WindingRule};

/// What only the C library needs. It is no part of the stable interface.
#[doc(hidden)]
pub mod abi {
    pub use super::camera::PIXEL_VIEW;
    pub use super::error::{code, error_string, nurbs_code, tess_code};
    pub use super::image::{image_layout, scale_image};
    pub use super::memory::room_for;
    pub use super::nurbs::{MAX_POINTS, Patch, Sample, curve_patches, point_count, surface_patches};
    pub use super::tess::{MAX_COORDINATE, MAX_VERTICES, fan};
}

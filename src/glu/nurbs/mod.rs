//! NURBS curves and trimmed surfaces.
//!
//! The [`tiler`] splits a [`spline`] at its knots into Bézier [`patch`]es, and cuts the [`region`] that the [`trim`] loops
//! leave along the same lines. [`sampling`] chooses each patch's steps, and [`mesh`] and [`fringe`] fill its part.

mod fringe;
mod mesh;
mod net;
mod patch;
mod region;
mod sampling;
mod spline;
mod tiler;
mod trim;

pub use patch::{Patch, Sample};
pub use sampling::Sampling;
pub use spline::{Curve, MAX_POINTS, Surface, point_count};
pub use tiler::{curve_patches, surface_patches};
pub use trim::Trim;

use super::{Error, View};
use crate::{AttributeGroups, Context, Face, PolygonMode};

/// The most vertices and Bézier points in one curve or surface.
const MAX_VERTICES: usize = 1 << 23;

/// How a NURBS surface is shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[doc(alias = "GLU_DISPLAY_MODE")]
#[non_exhaustive]
pub enum NurbsDisplay {
    /// Filled polygons, whatever the polygon mode.
    #[default]
    #[doc(alias = "GLU_FILL")]
    Fill,
    /// The outlines of the polygons.
    #[doc(alias = "GLU_OUTLINE_POLYGON")]
    OutlinePolygon,
    /// The outlines of the Bézier patches and the trimming loops.
    #[doc(alias = "GLU_OUTLINE_PATCH")]
    OutlinePatch,
}

/// Draws NURBS through the context's evaluators, whose maps it overwrites. Enable
/// [`Capability::AutoNormal`](crate::Capability::AutoNormal) to light a surface.
///
/// ```
/// # let gl = &mut *fixedgl::window::Headless::new(64, 64)?;
/// use fixedgl::MapTarget;
/// use fixedgl::glu::{Nurbs, Sampling, Surface, Trim};
///
/// let knots = [0.0, 0.0, 1.0, 1.0];
/// let points = [[0.0, 0.0, 0.0], [0.0, 1.0, 1.0], [1.0, 0.0, 1.0], [1.0, 1.0, 0.0]];
/// let saddle = Surface::new(MapTarget::Vertex3, [2, 2], [&knots, &knots], points.as_flattened())?;
/// let mut half = Trim::default();
/// half.push_lines([[0.0, 0.0], [1.0, 0.0], [0.0, 1.0], [0.0, 0.0]]);
///
/// let mut nurbs = Nurbs::default();
/// nurbs.sampling = Sampling::PathLength(10.0);
/// nurbs.draw_surface(gl, &[saddle], &[half])?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[doc(alias = "GLUnurbs", alias = "gluNewNurbsRenderer", alias = "gluNurbsProperty")]
#[non_exhaustive]
pub struct Nurbs {
    /// How fine the lines and polygons are.
    pub sampling: Sampling,
    /// How surfaces are shown.
    pub display: NurbsDisplay,
    /// Whether spans outside the view are skipped.
    #[doc(alias = "GLU_CULLING")]
    pub culling: bool,
    /// The view for sampling and culling, if not the context's current one.
    #[doc(alias = "gluLoadSamplingMatrices", alias = "GLU_AUTO_LOAD_MATRIX")]
    pub view: Option<View>,
}

impl Nurbs {
    /// Draws one curve from `maps`: its positions, and any other attributes.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`] if it would take more than 8,388,608 vertices.
    #[doc(alias = "gluBeginCurve", alias = "gluEndCurve")]
    pub fn draw_curve(&self, gl: &mut Context, maps: &[Curve]) -> Result<(), Error> {
        let patches = curve_patches(&self.in_view_of(gl), maps)?;
        gl.with_attributes(AttributeGroups::EVAL, |gl| {
            patches.iter().for_each(|patch| patch.draw(gl, true, PolygonMode::Line));
        });
        Ok(())
    }

    /// Draws one surface from `maps`: its positions, and any other attributes. With no `trims` it is whole.
    ///
    /// # Errors
    /// One of the trimming errors, or [`Error::OutOfMemory`] as for [`draw_curve`](Self::draw_curve) and if the
    /// trimming loops would take more than 262,144 points.
    #[doc(alias = "gluBeginSurface", alias = "gluEndSurface")]
    pub fn draw_surface(&self, gl: &mut Context, maps: &[Surface], trims: &[Trim]) -> Result<(), Error> {
        let patches = surface_patches(&self.in_view_of(gl), maps, trims)?;
        let mode = if self.display == NurbsDisplay::Fill { PolygonMode::Fill } else { PolygonMode::Line };
        gl.with_attributes(AttributeGroups::EVAL | AttributeGroups::POLYGON, |gl| {
            gl.polygon_mode(Face::FrontAndBack, mode);
            patches.iter().for_each(|patch| patch.draw(gl, false, mode));
        });
        Ok(())
    }

    fn in_view_of(&self, gl: &mut Context) -> Self {
        Self { view: Some(self.view.unwrap_or_else(|| View::current(gl))), ..*self }
    }
}

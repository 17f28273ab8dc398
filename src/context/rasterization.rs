//! Switches and hints, and how points, lines and polygons are rasterised.

use super::Context;
use crate::error::{Error, check_value};
use crate::pixels::{Layout, PixelFormat, PixelType, Pixels};
use crate::state::*;

const NO_SUCH_SWITCH: Error = Error::enumerant("there are 8 lights and 6 clip planes");
const STIPPLE_SIZE: [i32; 3] = [32, 32, 1];

impl Context {
    /// Switches something on.
    #[doc(alias = "glEnable")]
    #[inline]
    pub fn enable(&mut self, capability: Capability) {
        self.set_enabled(capability, true);
    }

    /// Switches something off.
    #[doc(alias = "glDisable")]
    #[inline]
    pub fn disable(&mut self, capability: Capability) {
        self.set_enabled(capability, false);
    }

    /// Switches something on or off.
    #[inline(always)]
    pub fn set_enabled(&mut self, capability: Capability, on: bool) {
        self.command(
            #[inline(always)]
            move |gl| {
                if capability == Capability::ColorMaterial && !on {
                    gl.keep_tracked_colors();
                }
                gl.settings.enables.set(capability, gl.settings.texturing.active_unit, on).ok_or(NO_SUCH_SWITCH)
            },
        );
    }

    /// Whether something is on.
    #[doc(alias = "glIsEnabled")]
    pub fn is_enabled(&mut self, capability: Capability) -> bool {
        self.immediately(|gl| {
            gl.settings.enables.get(capability, gl.settings.texturing.active_unit).ok_or(NO_SUCH_SWITCH)
        })
    }

    /// States a preference, which queries report.
    #[doc(alias = "glHint")]
    pub fn hint(&mut self, target: HintTarget, hint: Hint) {
        self.set(move |settings| &mut settings.hints[target as usize], hint);
    }

    /// Sets the width of points in pixels.
    #[doc(alias = "glPointSize")]
    pub fn point_size(&mut self, size: f32) {
        self.command(move |gl| {
            check_value(size > 0.0, "the point size must be positive")?;
            gl.store(|settings| &mut settings.points.size, size)
        });
    }

    /// Sets how the size of points follows their distance.
    #[doc(alias("glPointParameter", "glPointParameterf", "glPointParameterfv"))]
    pub fn point_parameter(&mut self, parameter: PointParameter) {
        self.command(move |gl| {
            let checked = |size: f32| check_value(size >= 0.0, "a point size cannot be negative").map(|()| size);
            match parameter {
                PointParameter::SizeMin(size) => gl.store(|settings| &mut settings.points.size_min, checked(size)?),
                PointParameter::SizeMax(size) => gl.store(|settings| &mut settings.points.size_max, checked(size)?),
                PointParameter::FadeThreshold(size) => {
                    gl.store(|settings| &mut settings.points.fade_threshold, checked(size)?)
                }
                PointParameter::DistanceAttenuation(factors) => {
                    gl.store(|settings| &mut settings.points.attenuation, factors.into())
                }
            }
        });
    }

    /// Sets the width of lines in pixels.
    #[doc(alias = "glLineWidth")]
    pub fn line_width(&mut self, width: f32) {
        self.command(move |gl| {
            check_value(width > 0.0, "the line width must be positive")?;
            gl.store(|settings| &mut settings.lines.width, width)
        });
    }

    /// Sets the dashes of lines: each bit of `pattern`, lowest first, stands for `factor` pixels.
    #[doc(alias = "glLineStipple")]
    pub fn line_stipple(&mut self, factor: i32, pattern: u16) {
        self.command(move |gl| {
            gl.store(|settings| &mut settings.lines.stipple_factor, factor.clamp(1, 256) as u32)?;
            gl.store(|settings| &mut settings.lines.stipple_pattern, pattern)
        });
    }

    /// Chooses the side that `GL_CULL_FACE` discards.
    #[doc(alias = "glCullFace")]
    pub fn cull_face(&mut self, face: Face) {
        self.set(|settings| &mut settings.polygons.cull_face, face);
    }

    /// Chooses the winding of a polygon's front.
    #[doc(alias = "glFrontFace")]
    pub fn front_face(&mut self, winding: Winding) {
        self.set_raster(|settings| &mut settings.polygons.front_face, winding);
    }

    /// Chooses whether a side is drawn as points, as an outline or filled.
    #[doc(alias = "glPolygonMode")]
    pub fn polygon_mode(&mut self, face: Face, mode: PolygonMode) {
        self.command(move |gl| {
            let modes = [0, 1].map(|side| if face.sides()[side] { mode } else { gl.settings.polygons.modes[side] });
            gl.store(|settings| &mut settings.polygons.modes, modes)
        });
    }

    /// Moves polygons in depth by `factor` times their slope, plus `units` of the least difference.
    #[doc(alias = "glPolygonOffset")]
    pub fn polygon_offset(&mut self, factor: f32, units: f32) {
        self.command(move |gl| {
            gl.store_raster(|settings| &mut settings.polygons.offset_factor, factor)?;
            gl.store_raster(|settings| &mut settings.polygons.offset_units, units)
        });
    }

    /// Sets the pattern of polygons from a bitmap of 32 by 32: 128 bytes, under the first unpack state.
    #[doc(alias = "glPolygonStipple")]
    pub fn polygon_stipple(&mut self, bits: &[u8]) {
        let mut packed = Vec::new();
        let layout = Layout::new(STIPPLE_SIZE, PixelFormat::ColorIndex, PixelType::Bitmap, self.client.unpack.flat());
        let outcome = layout.and_then(|layout| layout.unpack_bits(bits, &mut packed));
        self.command(move |gl| {
            outcome?;
            let rows = std::array::from_fn(|row| u32::from_be_bytes(packed.as_chunks().0[row]));
            gl.store(|settings| &mut settings.polygon_stipple, PolygonStipple(rows))
        });
    }

    /// Writes the pattern of polygons as a bitmap of 32 by 32.
    #[doc(alias = "glGetPolygonStipple")]
    pub fn get_polygon_stipple(&mut self, bits: &mut [u8]) {
        self.immediately(|gl| {
            let (format, kind) = (PixelFormat::ColorIndex, PixelType::Bitmap);
            let layout = Layout::new(STIPPLE_SIZE, format, kind, gl.client.pack.flat())?;
            let rows = gl.settings.polygon_stipple.0;
            let data = rows.iter().flat_map(|row| (0..32).rev().map(move |bit| (row >> bit & 1) as u8)).collect();
            layout.pack(&Pixels { size: layout.size(), format, kind, data }, bits)
        })
    }
}

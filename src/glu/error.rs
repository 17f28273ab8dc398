//! GLU's errors, their codes and their descriptions.

use std::ffi::CStr;
use std::fmt;

use crate::{ErrorCode, codes};

/// Why a GLU call was refused. A refused call draws nothing.
///
/// ```
/// use fixedgl::MapTarget;
/// use fixedgl::glu::{Curve, Error};
///
/// let error = Curve::new(MapTarget::Vertex3, 4, &[0.0, 1.0], &[]).unwrap_err();
/// assert_eq!(error, Error::TooFewKnots);
/// assert_eq!(error.to_string(), "there are fewer knots than twice the order");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[doc(alias = "gluErrorString")]
#[non_exhaustive]
pub enum Error {
    /// A format, type or target that the call does not take.
    InvalidEnum,
    /// A number, or the length of a slice, is out of range.
    InvalidValue,
    /// The arguments do not go together.
    InvalidOperation,
    /// The work needs more memory than there is, or is beyond a documented limit.
    OutOfMemory,
    /// A coordinate of a polygon is NaN or beyond 1e150.
    CoordinateTooLarge,
    /// The order of a spline is not from 1 to 24.
    UnsupportedOrder,
    /// There are fewer knots than twice the order.
    TooFewKnots,
    /// The knots leave no range for the parameter.
    EmptyKnotRange,
    /// A knot is less than the one before it, or is not finite.
    DecreasingKnots,
    /// A knot is repeated more often than the order.
    KnotMultiplicity,
    /// A trimming loop is empty, or has a point that is not finite.
    InvalidTrim,
    /// A trimming loop runs the wrong way for its place among the others.
    MisorientedTrim,
    /// Trimming loops cross.
    IntersectingTrims,
    /// A trimming curve does not start where the one before it ends.
    UnconnectedTrim,
}

/// The `GLU_` code of an error.
pub const fn code(error: Error) -> u32 {
    match error {
        Error::InvalidEnum => 100_900,
        Error::InvalidValue => 100_901,
        Error::OutOfMemory => 100_902,
        Error::InvalidOperation => 100_904,
        Error::CoordinateTooLarge => tess_code(5),
        Error::UnsupportedOrder => nurbs_code(1),
        Error::TooFewKnots => nurbs_code(2),
        Error::EmptyKnotRange => nurbs_code(3),
        Error::DecreasingKnots => nurbs_code(4),
        Error::KnotMultiplicity => nurbs_code(5),
        Error::InvalidTrim => nurbs_code(18),
        Error::MisorientedTrim => nurbs_code(28),
        Error::IntersectingTrims => nurbs_code(29),
        Error::UnconnectedTrim => nurbs_code(31),
    }
}

/// `GLU_TESS_ERROR1` and those that follow.
pub const fn tess_code(number: u32) -> u32 {
    100_150 + number
}

/// `GLU_NURBS_ERROR1` and those that follow.
pub const fn nurbs_code(number: u32) -> u32 {
    100_250 + number
}

const TESS_ERRORS: [&CStr; 6] = [
    c"gluTessBeginPolygon is missing",
    c"gluTessBeginContour is missing",
    c"gluTessEndPolygon is missing",
    c"gluTessEndContour is missing",
    c"a coordinate is NaN or beyond GLU_TESS_MAX_COORD",
    c"edges cross, which needs a GLU_TESS_COMBINE callback that returns a vertex",
];

const NURBS_ERRORS: [&CStr; 37] = [
    c"the order is not from 1 to 24",
    c"there are fewer knots than twice the order",
    c"the knots leave no range for the parameter",
    c"the knots decrease or are not finite",
    c"a knot is repeated more often than the order",
    c"gluEndCurve is missing",
    c"gluBeginCurve is missing",
    c"there is not exactly one map of positions",
    c"a piecewise linear curve can only trim",
    c"the domain of a curve is missing or given twice",
    c"the domain of a surface is missing or given twice",
    c"gluEndTrim is missing before gluEndSurface",
    c"gluBeginSurface is missing before gluEndSurface",
    c"the type of a trimming curve is not GLU_MAP1_TRIM_2 or GLU_MAP1_TRIM_3",
    c"gluBeginSurface is missing before gluBeginTrim",
    c"gluEndTrim is missing before gluBeginTrim",
    c"gluBeginTrim is missing before gluEndTrim",
    c"a trimming loop is empty or not finite",
    c"gluBeginTrim is missing before gluPwlCurve",
    c"a piecewise linear curve is used twice",
    c"a piecewise linear curve is part of a NURBS curve",
    c"GLU_MAP1_TRIM_2 and GLU_MAP1_TRIM_3 are the types of trimming curves, and of those alone",
    c"a NURBS curve is used twice",
    c"a NURBS curve is part of a piecewise linear curve",
    c"a NURBS surface is used twice",
    c"there is no such property",
    c"gluEndSurface is missing before gluBeginSurface",
    c"a trimming loop runs the wrong way: outer loops are counterclockwise and holes clockwise",
    c"trimming loops cross",
    c"an error that is not in use",
    c"a trimming curve does not start where the one before it ends",
    c"the knots are not valid",
    c"the number of points is negative",
    c"a stride is negative",
    c"the type is not one of this call's map types",
    c"the pointer to the points or knots is null",
    c"a piecewise linear curve repeats a point",
];

/// Describes an error code of GL or of GLU.
pub fn error_string(code: u32) -> Option<&'static CStr> {
    let numbered = |texts: &[&'static CStr], first: u32| texts.get(code.checked_sub(first)? as usize).copied();
    Some(match code {
        codes::GL_NO_ERROR => c"no error",
        codes::GL_INVALID_ENUM | 100_900 => c"invalid enumerant",
        codes::GL_INVALID_VALUE | 100_901 => c"invalid value",
        codes::GL_OUT_OF_MEMORY | 100_902 => c"out of memory",
        100_903 => c"incompatible gl version",
        codes::GL_INVALID_OPERATION | 100_904 => c"invalid operation",
        codes::GL_STACK_OVERFLOW => c"stack overflow",
        codes::GL_STACK_UNDERFLOW => c"stack underflow",
        codes::GL_TABLE_TOO_LARGE => c"table too large",
        codes::GL_INVALID_FRAMEBUFFER_OPERATION => c"invalid framebuffer operation",
        _ => return numbered(&TESS_ERRORS, tess_code(1)).or_else(|| numbered(&NURBS_ERRORS, nurbs_code(1))),
    })
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&error_string(code(*self)).unwrap_or_default().to_string_lossy())
    }
}

impl std::error::Error for Error {}

impl From<crate::Error> for Error {
    fn from(error: crate::Error) -> Self {
        match error.code() {
            ErrorCode::InvalidEnum => Self::InvalidEnum,
            ErrorCode::InvalidValue => Self::InvalidValue,
            ErrorCode::OutOfMemory => Self::OutOfMemory,
            _ => Self::InvalidOperation,
        }
    }
}

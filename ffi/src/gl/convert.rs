//! C's numbers as the context's types, by the specification's rules.

use fixedgl::abi::{BufferAccess, ClientArray, InterleavedFormat, RenderMode};
use fixedgl::*;

use super::{Input, Outcome, Refusal};

/// A type that an argument of type `C` stands for.
pub trait FromC<C>: Sized {
    fn from_c(argument: C) -> Option<Self>;
}

/// Converts an argument to the type that is wanted, or leaves the function with a refusal that names it.
macro_rules! convert {
    ($argument:ident) => {
        match $crate::gl::convert::FromC::from_c($argument) {
            Some(converted) => converted,
            None => {
                const REASON: &str = concat!(stringify!($argument), " is none of the values that this call accepts");
                return Err(const { $crate::gl::Refusal::enumerant($crate::gl::convert::unraw(REASON)) });
            }
        }
    };
}
pub(super) use convert;

/// Rust spells C's `type` as `r#type`.
pub const fn unraw(text: &str) -> &str {
    if let [b'r', b'#', ..] = text.as_bytes() { text.split_at(2).1 } else { text }
}

macro_rules! from_c {
    ($($target:ty),* => |$argument:ident: $source:ty| $converted:expr) => {$(
        impl FromC<$source> for $target {
            #[inline(always)]
            fn from_c($argument: $source) -> Option<Self> {
                $converted
            }
        }
    )*};
}

from_c!(u16 => |number: u16| Some(number));
from_c!(u32 => |number: u32| Some(number));
from_c!(i32 => |number: i32| Some(number));
from_c!(f32 => |number: f32| Some(number));
from_c!(f64 => |number: f64| Some(number));
from_c!(bool => |flag: u8| Some(flag != 0));
from_c!(AttributeGroups => |mask: u32| Some(Self::from_bits_truncate(mask)));
from_c!(
    AccumOperation, BlendEquation, BlendFactor, BufferAccess, BufferTarget, BufferUsage, Capability, ClientArray,
    ColorBuffer, CombineFunction, CombineOperand, CombineSource, Comparison, CopiedBuffer, DepthTextureMode, Face,
    FeedbackType, Filter, FogMode, FogSource, Hint, HintTarget, ImageTarget, InterleavedFormat, InternalFormat,
    LevelParameter, ListMode, LogicOp, MapTarget, MatrixMode, PixelFormat, PixelMap, PixelType, PolygonMode,
    Primitive, RenderMode, ScalarType, ShadeModel, StencilOp, StringName, TexCoordAxis, TexEnvMode, TexGenMode,
    TextureTarget, TrackedColor, Winding, Wrap
    => |code: u32| Self::from_gl(code)
);

pub const UNKNOWN_PARAMETER: Refusal = Refusal::enumerant("pname is none of the parameters that this call has");
pub const UNKNOWN_TARGET: Refusal = Refusal::enumerant("target is none of the values that this call accepts");

/// A count of names or of values.
pub fn count(number: impl TryInto<usize>) -> Outcome<usize> {
    number.try_into().map_err(|_| Refusal::value("a count or a size cannot be negative"))
}

/// The type of a suffix, such as the `ub` of `glColor3ub`.
pub trait Scalar: Copy + Into<f64> {
    fn number(self) -> f32;
    /// For colours and normals, where an integer's whole range stands for 0 to 1, or -1 to 1.
    fn fraction(self) -> f32;
    fn from_number(number: f64) -> Self;
    fn from_fraction(fraction: f64) -> Self;
}

macro_rules! scalars {
    ($($type:ty),*: |$value:ident| $fraction:expr, |$number:ident| $rounded:expr, $one:expr) => {$(
        #[allow(clippy::unnecessary_cast)]
        impl Scalar for $type {
            #[inline(always)]
            fn number(self) -> f32 {
                self as f32
            }

            #[inline(always)]
            fn fraction(self) -> f32 {
                let $value = self;
                $fraction
            }

            fn from_number($number: f64) -> Self {
                $rounded as Self
            }

            fn from_fraction(fraction: f64) -> Self {
                Self::from_number(fraction * f64::from($one))
            }
        }
    )*};
}

scalars!(f32, f64: |value| value as f32, |number| number, 1);
scalars!(u8, u16, u32: |value| value as f32 / Self::MAX as f32, |number| number.round(), Self::MAX);
// Table 2.9 of the specification: no signed integer stands for exactly zero.
scalars!(
    i8, i16, i32: |value| (2.0 * value as f32 + 1.0) / (2.0 * Self::MAX as f32 + 1.0),
    |number| number.round(), Self::MAX
);

/// The last argument of `glLightf` or `glLightfv` and their like, read as the parameter demands.
pub trait Values: Sized {
    type Scalar: Scalar;

    fn read<const N: usize>(self) -> Outcome<[Self::Scalar; N]>;

    #[inline(always)]
    fn numbers<const N: usize>(self) -> Outcome<[f32; N]> {
        Ok(each(self.read()?, Scalar::number))
    }

    #[inline(always)]
    fn color(self) -> Outcome<[f32; 4]> {
        Ok(each(self.read()?, Scalar::fraction))
    }

    #[inline(always)]
    fn number(self) -> Outcome<f32> {
        self.numbers().map(|[number]| number)
    }

    #[inline(always)]
    fn integer(self) -> Outcome<i32> {
        self.read().map(|[value]| i32::from_number(value.into()))
    }

    #[inline(always)]
    fn flag(self) -> Outcome<bool> {
        Ok(self.number()? != 0.0)
    }

    /// An enumerant, which `meaning` knows.
    #[inline(always)]
    fn one_of<T>(self, meaning: impl FnOnce(u32) -> Option<T>) -> Outcome<T> {
        let code = self.read().map(|[value]| u32::try_from(value.into() as i64).ok())?;
        code.and_then(meaning).ok_or(Refusal::enumerant("the value is none of those that this parameter accepts"))
    }

    #[inline(always)]
    fn choice<T: FromC<u32>>(self) -> Outcome<T> {
        self.one_of(T::from_c)
    }

    /// One of two enumerants, as whether it is the second.
    fn either(self, off: u32, on: u32) -> Outcome<bool> {
        self.one_of(|code| [off, on].contains(&code).then_some(code == on))
    }
}

impl<T: Scalar> Values for [T; 1] {
    type Scalar = T;

    #[inline(always)]
    fn read<const N: usize>(self) -> Outcome<[T; N]> {
        let too_few = Refusal::enumerant("this parameter has several values, so it needs the call that ends in v");
        if N == 1 { Ok([self[0]; N]) } else { Err(too_few) }
    }
}

impl<T: Scalar> Values for Input<T> {
    type Scalar = T;

    #[inline(always)]
    fn read<const N: usize>(self) -> Outcome<[T; N]> {
        self.array()
    }
}

/// `array::map` as a bare loop: iterators are not inlined at every level of optimisation.
#[inline(always)]
pub fn each<T: Copy, const N: usize>(values: [T; N], convert: impl Fn(T) -> f32) -> [f32; N] {
    let mut converted = [0.0; N];
    let mut index = 0;
    while index < N {
        converted[index] = convert(values[index]);
        index += 1;
    }
    converted
}

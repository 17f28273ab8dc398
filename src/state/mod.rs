//! Plain data with the specification's defaults, and the equations that read it.
//!
//! Nothing here needs a GL context. [`Settings`] has one field for each group of `glPushAttrib`.

mod attributes;
mod capability;
mod evaluator;
mod fragment;
mod illumination;
mod lighting;
mod matrices;
mod raster;
pub(crate) mod reflection;
mod settings;
mod texture;
mod texture_environment;
mod texture_format;
mod texture_generation;

pub use attributes::*;
pub use capability::*;
pub use evaluator::*;
pub use fragment::*;
pub(crate) use illumination::*;
pub use lighting::*;
pub use matrices::*;
pub use raster::*;
pub use settings::*;
pub use texture::*;
pub use texture_environment::*;
pub use texture_format::*;
pub use texture_generation::*;

pub(crate) const MAX_LIGHTS: usize = 8;
pub(crate) const MAX_CLIP_PLANES: usize = 6;
pub(crate) const MAX_TEXTURE_UNITS: usize = 8;

/// Declares a public enum whose variants stand for GL enumerants.
macro_rules! gl_enum {
    ($(#[$meta:meta])* $name:ident { $($(#[$variant_meta:meta])* $variant:ident = $code:ident,)* }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $name {
            $(
                #[doc = concat!("`", stringify!($code), "`")]
                $(#[$variant_meta])*
                $variant,
            )*
        }

        impl $name {
            /// The variant that a C enumerant stands for, such as one that a query gives.
            #[inline]
            pub const fn from_gl(code: u32) -> Option<Self> {
                match code {
                    $($crate::codes::$code => Some(Self::$variant),)*
                    _ => None,
                }
            }

            /// The value of the C enumerant.
            #[inline]
            pub const fn to_gl(self) -> u32 {
                match self {
                    $(Self::$variant => $crate::codes::$code,)*
                }
            }

            #[doc(hidden)]
            pub const fn gl_name(self) -> &'static str {
                match self {
                    $(Self::$variant => stringify!($code),)*
                }
            }
        }
    };
}
pub(crate) use gl_enum;

/// Clamps to 0..=1, taking NaN to 0 as drivers do.
#[inline]
pub(crate) fn saturate(color: glam::Vec4) -> glam::Vec4 {
    color.max(glam::Vec4::ZERO).min(glam::Vec4::ONE)
}

/// [`saturate`] for one number.
#[inline]
pub(crate) fn unit_range(value: f32) -> f32 {
    if value > 0.0 { value.min(1.0) } else { 0.0 }
}

/// The positions of the set bits, lowest first.
#[inline]
pub(crate) fn set_bits(mut mask: u32) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let position = (mask != 0).then(|| mask.trailing_zeros() as usize);
        mask &= mask.wrapping_sub(1);
        position
    })
}

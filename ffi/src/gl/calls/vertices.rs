//! Vertices, their attributes, and the raster position.

use fixedgl::abi::codes::GL_TEXTURE0;
use fixedgl::{Context, Coordinates};

use crate::gl::Outcome;
use crate::gl::convert::{Scalar, each};

/// Declares the calls that pass on up to four components.
macro_rules! vectors {
    ($(pub fn $name:ident: $convert:ident;)*) => {$(
        #[inline(always)]
        pub fn $name<T: Scalar, const N: usize>(gl: &mut Context, components: [T; N]) -> Outcome
        where
            [f32; N]: Coordinates,
        {
            Ok(gl.$name(each(components, T::$convert)))
        }
    )*};
}

vectors! {
    pub fn vertex: number;
    pub fn color: fraction;
    pub fn tex_coord: number;
    pub fn raster_pos: number;
    pub fn window_pos: number;
}

#[inline(always)]
pub fn multi_tex_coord<T: Scalar, const N: usize>(gl: &mut Context, target: u32, components: [T; N]) -> Outcome
where
    [f32; N]: Coordinates,
{
    Ok(gl.multi_tex_coord(target.wrapping_sub(GL_TEXTURE0), each(components, T::number)))
}

#[inline(always)]
pub fn normal<T: Scalar>(gl: &mut Context, components: [T; 3]) -> Outcome {
    Ok(gl.normal(each(components, T::fraction)))
}

#[inline(always)]
pub fn secondary_color<T: Scalar>(gl: &mut Context, components: [T; 3]) -> Outcome {
    Ok(gl.secondary_color(each(components, T::fraction)))
}

pub fn fog_coord(gl: &mut Context, [distance]: [impl Scalar; 1]) -> Outcome {
    Ok(gl.fog_coord(distance.number()))
}

pub fn index(gl: &mut Context, [index]: [impl Scalar; 1]) -> Outcome {
    Ok(gl.index(index.number()))
}

pub fn edge_flag(gl: &mut Context, [flag]: [u8; 1]) -> Outcome {
    Ok(gl.edge_flag(flag != 0))
}

pub fn rect<T: Scalar>(gl: &mut Context, first: [T; 2], second: [T; 2]) -> Outcome {
    Ok(gl.rect(each(first, T::number), each(second, T::number)))
}

//! Hands a finished curve or surface to GL, or to the program's callbacks.

use fixedgl::glu::abi::{Patch, Sample, curve_patches, surface_patches};
use fixedgl::glu::{Curve, Error, Surface, Trim, View};

use super::properties::Properties;
use crate::current::with_context;
use crate::glu::{Callback, Data, ERROR_CALLBACK, call_either, query};

/// `GLU_NURBS_BEGIN`. The other callbacks follow in the order of [`Callbacks`], and then their `_DATA` forms.
const FIRST_CALLBACK: u32 = 100_164;

/// Each but `error` in its plain form and its `_DATA` form.
#[derive(Clone, Copy, Default)]
pub struct Callbacks {
    begin: [Callback; 2],
    vertex: [Callback; 2],
    normal: [Callback; 2],
    color: [Callback; 2],
    tex_coord: [Callback; 2],
    end: [Callback; 2],
    pub error: Callback,
    /// What `gluNurbsCallbackData` was given.
    pub data: Data,
}

impl Callbacks {
    pub fn slot(&mut self, name: u32) -> Option<&mut Callback> {
        let Self { begin, vertex, normal, color, tex_coord, end, error, .. } = self;
        if name == ERROR_CALLBACK {
            return Some(error);
        }
        let index = name.checked_sub(FIRST_CALLBACK)? as usize;
        [begin, vertex, normal, color, tex_coord, end].into_iter().nth(index % 6)?.get_mut(index / 6)
    }

    fn patch(&self, patch: &Patch) {
        patch.evaluate(|primitive, samples| {
            call_either!(self.begin, self.data, primitive.to_gl() => u32);
            samples.iter().for_each(|sample| self.sample(sample));
            call_either!(self.end, self.data);
        });
    }

    fn sample(&self, sample: &Sample) {
        let attributes = [
            (self.tex_coord, sample.tex_coord),
            (self.color, sample.color),
            (self.normal, sample.normal.map(|normal| normal.extend(0.0))),
            (self.vertex, sample.position.map(|position| position.extend(1.0))),
        ];
        for (callbacks, value) in attributes {
            if let Some(mut value) = value {
                call_either!(callbacks, self.data, value.as_mut().as_mut_ptr() => *mut f32);
            }
        }
    }
}

/// Everything between a begin call and its end call.
pub enum Shape {
    Curve(Vec<Curve>),
    Surface(Vec<Surface>, Vec<Trim>),
}

pub fn emit(shape: &Shape, properties: &Properties, callbacks: &Callbacks) -> Result<(), Error> {
    let current = if properties.auto_load { query(View::current) } else { None };
    let nurbs = properties.nurbs(current.unwrap_or(properties.view));
    if !properties.to_callbacks {
        let draw = |gl: &mut fixedgl::Context| match shape {
            Shape::Curve(maps) => nurbs.draw_curve(gl, maps),
            Shape::Surface(maps, trims) => nurbs.draw_surface(gl, maps, trims),
        };
        return with_context(|gl| draw(gl).err()).map_or(Ok(()), Err);
    }
    let patches = match shape {
        Shape::Curve(maps) => curve_patches(&nurbs, maps)?,
        Shape::Surface(maps, trims) => surface_patches(&nurbs, maps, trims)?,
    };
    patches.iter().for_each(|patch| callbacks.patch(patch));
    Ok(())
}

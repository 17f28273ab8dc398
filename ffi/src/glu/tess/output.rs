//! Hands a tessellated polygon to the program's callbacks.

use fixedgl::Primitive;
use fixedgl::glu::Tessellation;
use fixedgl::glu::abi::{code, fan, tess_code};

use super::{Polygon, Settings};
use crate::glu::{Callback, Data, OUT_OF_MEMORY, call_either, raise};

/// `GLU_TESS_BEGIN`. The other callbacks follow in the order of [`Callbacks`], and then their `_DATA` forms.
const FIRST_CALLBACK: u32 = 100_100;
const NEED_COMBINE_CALLBACK: u32 = tess_code(6);

/// Each in its plain form and its `_DATA` form.
#[derive(Clone, Copy, Default)]
pub struct Callbacks {
    begin: [Callback; 2],
    vertex: [Callback; 2],
    end: [Callback; 2],
    error: [Callback; 2],
    edge_flag: [Callback; 2],
    combine: [Callback; 2],
    /// What `gluTessBeginPolygon` was given.
    pub data: Data,
}

impl Callbacks {
    pub fn slot(&mut self, name: u32) -> Option<&mut Callback> {
        let index = name.checked_sub(FIRST_CALLBACK)? as usize;
        let Self { begin, vertex, end, error, edge_flag, combine, .. } = self;
        [begin, vertex, end, error, edge_flag, combine].into_iter().nth(index % 6)?.get_mut(index / 6)
    }

    pub fn raise(&self, function: &str, error: u32) {
        if !call_either!(self.error, self.data, error => u32) {
            raise(function, error, None);
        }
    }

    /// Each vertex comes with its edge flag, if it has one.
    fn primitive(&self, primitive: Primitive, vertices: impl Iterator<Item = (Data, Option<bool>)>) {
        call_either!(self.begin, self.data, primitive.to_gl() => u32);
        let mut current_flag = None;
        for (vertex, flag) in vertices {
            if flag != current_flag {
                call_either!(self.edge_flag, self.data, u8::from(flag == Some(true)).into() => u32);
                current_flag = flag;
            }
            call_either!(self.vertex, self.data, vertex => Data);
        }
        call_either!(self.end, self.data);
    }

    /// Asks the program for its pointer to each new vertex.
    fn combine(&self, tessellation: &Tessellation, vertices: &mut Vec<Data>) -> Result<(), u32> {
        for (blend, position) in
            tessellation.combined_vertices().iter().zip(&tessellation.positions()[vertices.len()..])
        {
            let mut position = position.to_array();
            let mut sources = blend.sources.map(|source| vertices[source]);
            let mut weights = blend.weights.map(|weight| weight as f32);
            let mut made = Data::default();
            call_either!(
                self.combine, self.data, position.as_mut_ptr() => *mut f64, sources.as_mut_ptr() => *mut Data,
                weights.as_mut_ptr() => *mut f32, &raw mut made => *mut Data
            );
            match (made.0.is_null(), blend.is_crossing) {
                (false, _) => vertices.push(made),
                (true, false) => vertices.push(vertices[blend.sources[0]]),
                (true, true) => return Err(NEED_COMBINE_CALLBACK),
            }
        }
        Ok(())
    }
}

pub fn emit(Polygon { contours, mut vertices, is_too_large }: Polygon, settings: &Settings) -> Result<(), u32> {
    if is_too_large {
        return Err(OUT_OF_MEMORY);
    }
    let Settings { tessellator, boundary_only, callbacks, .. } = settings;
    // A fan cannot carry edge flags.
    if let ([contour], [None, None]) = (&contours[..], callbacks.edge_flag)
        && let Some(order) = fan(tessellator, contour)
    {
        let primitive = match order.len() {
            0 => return Ok(()),
            _ if *boundary_only => Primitive::LineLoop,
            3 => Primitive::Triangles,
            _ => Primitive::TriangleFan,
        };
        callbacks.primitive(primitive, order.into_iter().map(|index| (vertices[index], None)));
        return Ok(());
    }
    let tessellation = tessellator.tessellate(contours).map_err(code)?;
    callbacks.combine(&tessellation, &mut vertices)?;
    if *boundary_only {
        for outline in tessellation.outlines() {
            callbacks.primitive(Primitive::LineLoop, outline.iter().map(|&index| (vertices[index], None)));
        }
    } else if !tessellation.triangles().is_empty() {
        let corners = tessellation.triangles().iter().flat_map(|each| each.vertices.into_iter().zip(each.edge_flags));
        callbacks.primitive(Primitive::Triangles, corners.map(|(index, flag)| (vertices[index], Some(flag))));
    }
    Ok(())
}

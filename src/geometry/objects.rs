//! The matrices and materials of a batch, so that changing them need not end it.

use glam::{Mat4, Vec4};

use crate::error::Outcome;
use crate::state::{Material, Matrices, Settings, normal_matrix};

/// A batch takes no more objects once its table has this many rows.
const USUAL_ROWS: usize = 4096;
/// What one draw can hold. Only materials between the vertices of one primitive go beyond the usual.
const MAX_ROWS: usize = 1 << 14;

/// What a shader reads of an object, after the modelview-projection matrix and in this order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct ObjectLayout {
    pub modelview: bool,
    pub normal_matrix: bool,
    /// How many materials: none, the front, or both.
    pub materials: usize,
}

impl ObjectLayout {
    #[inline]
    pub fn rows(self) -> usize {
        4 + 4 * usize::from(self.modelview) + 3 * usize::from(self.normal_matrix) + 4 * self.materials
    }

    /// The most objects that one draw can have.
    pub fn capacity(self) -> u32 {
        (MAX_ROWS / self.rows()) as u32
    }
}

/// Objects as runs of four-float rows, as the driver holds them.
#[derive(Debug, Default)]
pub(crate) struct ObjectTable {
    rows: Vec<Vec4>,
    count: u32,
    has_specular: bool,
}

impl ObjectTable {
    #[inline]
    pub fn count(&self) -> u32 {
        self.count
    }

    pub fn rows(&self) -> &[Vec4] {
        &self.rows
    }

    #[inline]
    pub fn is_full(&self) -> bool {
        self.rows.len() >= USUAL_ROWS
    }

    /// The modelview-projection matrix of the last object.
    #[inline]
    pub fn latest_transform(&self, layout: ObjectLayout) -> Mat4 {
        let rows = self.rows.get(self.rows.len().wrapping_sub(layout.rows())..).and_then(<[Vec4]>::first_chunk);
        rows.map_or(Mat4::IDENTITY, |&[x, y, z, w]| Mat4::from_cols(x, y, z, w))
    }

    /// Whether any material has a highlight.
    pub fn has_specular(&self) -> bool {
        self.has_specular
    }

    pub fn clear(&mut self) {
        self.rows.clear();
        self.count = 0;
        self.has_specular = false;
    }

    #[inline]
    pub fn pop(&mut self, layout: ObjectLayout) {
        self.count -= 1;
        self.rows.truncate(self.rows.len() - layout.rows());
    }

    /// Adds the current matrices and materials.
    #[inline]
    pub fn push(&mut self, layout: ObjectLayout, matrices: &Matrices, settings: &Settings) -> Outcome {
        self.rows.try_reserve(layout.rows())?;
        let (product, modelview) = (matrices.modelview_projection(), &matrices.modelview.top);
        self.rows.extend_from_slice(&[product.x_axis, product.y_axis, product.z_axis, product.w_axis]);
        if layout.modelview {
            self.rows.extend_from_slice(&[modelview.x_axis, modelview.y_axis, modelview.z_axis, modelview.w_axis]);
        }
        if layout.normal_matrix {
            let matrix = normal_matrix(modelview, settings.rescales_normals());
            self.rows.extend_from_slice(&[matrix.x_axis, matrix.y_axis, matrix.z_axis].map(|axis| axis.extend(0.0)));
        }
        self.finish_object(layout, settings);
        Ok(())
    }

    /// Adds the last object's matrices, with the current materials.
    #[inline]
    pub fn push_materials(&mut self, layout: ObjectLayout, settings: &Settings) -> Outcome {
        self.rows.try_reserve(layout.rows())?;
        let last = self.rows.len() - layout.rows();
        self.rows.extend_from_within(last..self.rows.len() - 4 * layout.materials);
        self.finish_object(layout, settings);
        Ok(())
    }

    #[inline(always)]
    fn finish_object(&mut self, layout: ObjectLayout, settings: &Settings) {
        for Material { emission, ambient, diffuse, specular, shininess, .. } in
            settings.lighting.materials.iter().take(layout.materials)
        {
            self.rows.extend_from_slice(&[*emission, *ambient, *diffuse, specular.with_w(*shininess)]);
            self.has_specular |= specular.cmpne(Vec4::ZERO).bitmask() & 0b111 != 0;
        }
        self.count += 1;
    }

    pub fn push_copy(&mut self, layout: ObjectLayout, from: &ObjectTable, object: u32) {
        self.rows.extend_from_slice(&from.rows[object as usize * layout.rows()..][..layout.rows()]);
        self.has_specular |= from.has_specular;
        self.count += 1;
    }
}

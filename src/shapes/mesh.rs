//! Polygon meshes that work out their own normals.

use glam::Vec3;

use crate::error::check_value;
use crate::{Context, Error, Primitive};

/// Which normals a [`Mesh`] is drawn with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MeshNormals {
    /// One for each face, so that the facets show.
    Face,
    /// At each vertex, the average of the faces that meet there, so that the surface looks curved.
    Averaged,
}

/// Convex polygons that share vertices. A face's front is the side from which its corners run counterclockwise.
///
/// ```
/// # let gl = &mut *fixedgl::window::Headless::new(64, 64)?;
/// use fixedgl::glam::Vec3;
/// use fixedgl::shapes::{Mesh, MeshNormals};
///
/// // Two walls that meet along the z axis.
/// let mesh = Mesh::new([Vec3::ZERO, Vec3::Z, Vec3::X, Vec3::Y], [[0, 1, 2], [0, 3, 1]])?;
/// assert_eq!(mesh.face_normals(), [Vec3::Y, Vec3::X]);
/// assert!(mesh.vertex_normals()[0].abs_diff_eq(Vec3::new(1.0, 1.0, 0.0).normalize(), 1e-6));
/// mesh.draw(gl, MeshNormals::Averaged);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Mesh {
    positions: Vec<Vec3>,
    faces: Vec<Vec<usize>>,
    face_normals: Vec<Vec3>,
    vertex_normals: Vec<Vec3>,
}

impl Mesh {
    /// Each face lists indices into `positions`.
    ///
    /// # Errors
    /// [`ErrorCode::InvalidValue`](crate::ErrorCode::InvalidValue) if a face has under three, or one out of range.
    pub fn new(
        positions: impl IntoIterator<Item = impl Into<Vec3>>,
        faces: impl IntoIterator<Item = impl Into<Vec<usize>>>,
    ) -> Result<Self, Error> {
        let positions: Vec<Vec3> = positions.into_iter().map(Into::into).collect();
        let faces: Vec<Vec<usize>> = faces.into_iter().map(Into::into).collect();
        check_value(faces.iter().all(|face| face.len() >= 3), "a face needs at least three corners")?;
        check_value(faces.iter().flatten().all(|&index| index < positions.len()), "an index is past the positions")?;
        let face_normals: Vec<Vec3> = faces.iter().map(|face| face_normal(&positions, face)).collect();
        let mut sums = vec![Vec3::ZERO; positions.len()];
        for (face, &normal) in faces.iter().zip(&face_normals) {
            face.iter().for_each(|&index| sums[index] += normal);
        }
        let vertex_normals = sums.into_iter().map(Vec3::normalize_or_zero).collect();
        Ok(Self { positions, faces, face_normals, vertex_normals })
    }

    /// Where each vertex is.
    pub fn positions(&self) -> &[Vec3] {
        &self.positions
    }

    /// The indices of each face's corners.
    pub fn faces(&self) -> impl ExactSizeIterator<Item = &[usize]> {
        self.faces.iter().map(Vec::as_slice)
    }

    /// The unit normal of each face, or zero for a face with no area.
    pub fn face_normals(&self) -> &[Vec3] {
        &self.face_normals
    }

    /// Gouraud's normal at each vertex: the normalised sum of its faces' normals, or zero if they cancel.
    pub fn vertex_normals(&self) -> &[Vec3] {
        &self.vertex_normals
    }

    /// Draws each face as a polygon. This sets the current normal.
    pub fn draw(&self, gl: &mut Context, normals: MeshNormals) {
        for (face, &face_normal) in self.faces.iter().zip(&self.face_normals) {
            gl.draw(Primitive::Polygon, |gl| {
                for &index in face {
                    gl.normal(if normals == MeshNormals::Face { face_normal } else { self.vertex_normals[index] });
                    gl.vertex(self.positions[index]);
                }
            });
        }
    }
}

/// Sums over a fan, which is right even if the first corners are in line or the face is not quite flat.
fn face_normal(positions: &[Vec3], face: &[usize]) -> Vec3 {
    let spoke = |index: usize| positions[index] - positions[face[0]];
    face[1..].windows(2).map(|edge| spoke(edge[0]).cross(spoke(edge[1]))).sum::<Vec3>().normalize_or_zero()
}

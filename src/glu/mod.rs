//! GLU: cameras, quadrics, tessellation, NURBS and mipmaps.

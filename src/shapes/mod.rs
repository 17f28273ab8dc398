//! GLUT's solids and fonts, and meshes with computed normals.

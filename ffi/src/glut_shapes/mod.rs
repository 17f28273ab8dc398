//! Entry points: glut_shapes.

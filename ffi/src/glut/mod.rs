//! Entry points: glut.

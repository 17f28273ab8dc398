//! Entry points: glu.

//! Applies the options of `fixedgl run` to each context and each frame.

//! Windows and headless targets.

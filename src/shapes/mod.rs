//! GLUT's shapes and fonts, and meshes that work out their own normals.
//!
//! ```
//! # let gl = &mut *fixedgl::window::Headless::new(64, 64)?;
//! use fixedgl::shapes::{BitmapFont, Shape};
//!
//! Shape::Teapot { size: 0.5 }.draw_solid(gl);
//! gl.window_pos([10.0, 10.0]);
//! BitmapFont::Helvetica18.draw(gl, "Newell's teapot");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod bitmap_font;
mod cache;
mod mesh;
mod points;
mod polyhedra;
mod round;
mod shape;
mod stroke_font;
mod tea_set;

pub use bitmap_font::BitmapFont;
pub use mesh::{Mesh, MeshNormals};
pub use shape::Shape;
pub use stroke_font::StrokeFont;

/// The fonts' encoding of `text`, with `?` for each character that Latin-1 lacks.
fn latin1(text: &str) -> Vec<u8> {
    text.chars().map(|character| u8::try_from(character).unwrap_or(b'?')).collect()
}

fn lines(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    text.split(|&code| code == b'\n')
}

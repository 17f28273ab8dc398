//! A lit sphere in a window. Press q to quit.

use fixedgl::shapes::Shape;
use fixedgl::window::{Event, Window};
use fixedgl::{Buffers, Capability, Face, LightParameter, MaterialParameter, MatrixMode, SetupError, glu};

fn main() -> Result<(), SetupError> {
    let mut gl = Window::new("A lit sphere", 480, 480)?;
    gl.enable(Capability::DepthTest);
    gl.enable(Capability::Lighting);
    gl.enable(Capability::Light(0));
    gl.light(0, LightParameter::Position([-1.0, 1.0, 2.0, 0.0]));
    gl.material(Face::Front, MaterialParameter::AmbientAndDiffuse([0.9, 0.2, 0.1, 1.0]));
    gl.material(Face::Front, MaterialParameter::Specular([1.0; 4]));
    gl.material(Face::Front, MaterialParameter::Shininess(50.0));
    gl.translate([0.0, 0.0, -4.0]);

    gl.run(|gl, event| match event {
        Event::Resized { width, height } => {
            gl.matrix_mode(MatrixMode::Projection);
            gl.load_identity();
            glu::perspective(gl, 40.0, f64::from(width) / f64::from(height), 1.0, 10.0);
            gl.matrix_mode(MatrixMode::Modelview);
        }
        Event::Draw => {
            gl.clear(Buffers::COLOR | Buffers::DEPTH);
            Shape::Sphere { radius: 1.0, slices: 96, stacks: 48 }.draw_solid(gl);
        }
        Event::Key('q') => gl.close(),
        _ => {}
    });
    Ok(())
}

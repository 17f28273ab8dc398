//! Wire frame, constant shading and interpolated shading of a sphere made by subdividing a tetrahedron.
//! `c/spheres.c` draws the same picture.
//!
//! The keys + and - change the depth of the subdivision, and q quits. With `--screenshot OUT.png` it needs no display.

use std::error::Error;
use std::process::ExitCode;

use fixedgl::glam::{Vec3, vec3};
use fixedgl::window::{Event, Headless, Window};
use fixedgl::{Buffers, Capability, Context, Face, LightParameter, MaterialParameter, MatrixMode, Primitive};

const WIDTH: u32 = 840;
const HEIGHT: u32 = 300;
const FIRST_DEPTH: u32 = 4;
const DEEPEST: u32 = 6;

#[derive(Clone, Copy, PartialEq)]
enum Shading {
    Wire,
    Constant,
    Interpolated,
}

fn triangle(gl: &mut Context, shading: Shading, corners: [Vec3; 3]) {
    let centre = corners.iter().sum::<Vec3>().normalize();
    gl.draw(if shading == Shading::Wire { Primitive::LineLoop } else { Primitive::Polygon }, |gl| {
        for corner in corners {
            // On a unit sphere a point is its own normal. Constant shading uses one for the whole face.
            gl.normal(if shading == Shading::Constant { centre } else { corner });
            gl.vertex(corner);
        }
    });
}

fn subdivide(gl: &mut Context, shading: Shading, [a, b, c]: [Vec3; 3], levels: u32) {
    if levels == 0 {
        return triangle(gl, shading, [a, b, c]);
    }
    let [ab, bc, ca] = [a + b, b + c, c + a].map(Vec3::normalize);
    for quarter in [[a, ab, ca], [b, bc, ab], [c, ca, bc], [ab, bc, ca]] {
        subdivide(gl, shading, quarter, levels - 1);
    }
}

fn display(gl: &mut Context, depth: u32) {
    let (a, b) = (Vec3::NEG_Z, vec3(0.0, 0.942809, 0.333333));
    let (c, d) = (vec3(0.816497, -0.471405, 0.333333), vec3(-0.816497, -0.471405, 0.333333));
    gl.clear(Buffers::COLOR | Buffers::DEPTH);
    for (shading, x) in [(Shading::Wire, -2.25), (Shading::Constant, 0.0), (Shading::Interpolated, 2.25)] {
        gl.with_matrix(|gl| {
            gl.translate([x, 0.0, 0.0]);
            for face in [[a, b, c], [a, c, d], [a, d, b], [d, c, b]] {
                subdivide(gl, shading, face, depth);
            }
        });
    }
}

fn reshape(gl: &mut Context, width: f64, height: f64) {
    // The largest scale at which 7 by 2.5 units fit.
    let pixels_per_unit = f64::min(width / 7.0, height / 2.5);
    let (right, top) = (width / pixels_per_unit / 2.0, height / pixels_per_unit / 2.0);
    gl.matrix_mode(MatrixMode::Projection);
    gl.load_identity();
    gl.ortho(-right, right, -top, top, -2.0, 2.0);
    gl.matrix_mode(MatrixMode::Modelview);
}

fn set_up_lighting(gl: &mut Context) {
    gl.light(0, LightParameter::Position([-1.0, 1.0, 2.0, 0.0]));
    gl.material(Face::Front, MaterialParameter::AmbientAndDiffuse([1.0, 0.8, 0.0, 1.0]));
    gl.material(Face::Front, MaterialParameter::Specular([1.0; 4]));
    gl.material(Face::Front, MaterialParameter::Shininess(40.0));
    gl.enable(Capability::Lighting);
    gl.enable(Capability::Light(0));
    gl.enable(Capability::DepthTest);
    gl.clear_color([0.08, 0.09, 0.12]);
}

fn show_window() -> Result<(), Box<dyn Error>> {
    let mut window = Window::new("Wire frame, constant and interpolated shading", WIDTH, HEIGHT)?;
    let mut depth = FIRST_DEPTH;
    set_up_lighting(&mut window);
    window.run(|window, event| match event {
        Event::Resized { width, height } => reshape(window, width.into(), height.into()),
        Event::Draw => display(window, depth),
        Event::Key(key @ ('+' | '=' | '-')) => {
            depth = if key == '-' { depth.saturating_sub(1) } else { DEEPEST.min(depth + 1) };
            window.request_redraw();
        }
        Event::Key('q' | '\x1b') => window.close(),
        _ => {}
    });
    Ok(())
}

pub fn save_screenshot(path: &str) -> Result<(), Box<dyn Error>> {
    let mut gl = Headless::new(WIDTH, HEIGHT)?;
    set_up_lighting(&mut gl);
    reshape(&mut gl, WIDTH.into(), HEIGHT.into());
    display(&mut gl, FIRST_DEPTH);
    Ok(gl.capture().save_png(path).map_err(|error| format!("cannot write {path}: {error}"))?)
}

fn main() -> ExitCode {
    let outcome = match &std::env::args().skip(1).collect::<Vec<_>>()[..] {
        [] => show_window(),
        [option, path] if option == "--screenshot" => save_screenshot(path),
        _ => Err("the only option is --screenshot OUT.png".into()),
    };
    outcome.inspect_err(|error| eprintln!("spheres: {error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

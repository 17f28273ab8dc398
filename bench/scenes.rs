//! The scenes of scenes.c that make the most calls, through the Rust API.
//!
//! `scenes NAME SECONDS` prints the median frame time in milliseconds, as the C program does.

use std::error::Error;
use std::time::{Duration, Instant};

use fixedgl::glam::{Vec3, vec3};
use fixedgl::window::{Event, Window};
use fixedgl::{Buffers, Capability, Context, Face, LightParameter, MaterialParameter, MatrixMode, Primitive};

const GRID: usize = 160;
const WARM_FRAMES: usize = 4;

struct Shapes {
    ball: Vec<[Vec3; 3]>,
    /// Positions and normals.
    grid: Vec<[Vec3; 2]>,
}

impl Shapes {
    fn new() -> Shapes {
        let corners = [vec3(1., 1., 1.), vec3(1., -1., -1.), vec3(-1., 1., -1.), vec3(-1., -1., 1.)];
        let [a, b, c, d] = corners.map(Vec3::normalize);
        let mut ball = vec![[a, b, c], [a, d, b], [a, c, d], [b, d, c]];
        for _ in 0..5 {
            ball = ball.into_iter().flat_map(quarters).collect();
        }
        Shapes { ball, grid: (0..GRID * GRID).map(grid_vertex).collect() }
    }
}

fn quarters([a, b, c]: [Vec3; 3]) -> [[Vec3; 3]; 4] {
    let [ab, bc, ca] = [a + b, b + c, c + a].map(Vec3::normalize);
    [[a, ab, ca], [b, bc, ab], [c, ca, bc], [ab, bc, ca]]
}

fn grid_vertex(index: usize) -> [Vec3; 2] {
    let [x, y] = [index % GRID, index / GRID].map(|step| step as f32 * 1.4 / GRID as f32 - 0.7);
    let ((sin_x, cos_x), (sin_y, cos_y)) = ((x * 12.0).sin_cos(), (y * 12.0).sin_cos());
    [vec3(x, y, 0.05 * sin_x * sin_y), vec3(-0.6 * cos_x * sin_y, -0.6 * sin_x * cos_y, 1.0).normalize()]
}

fn lights(gl: &mut Context, count: u32) {
    gl.enable(Capability::Lighting);
    for light in 0..count {
        let ((sin, cos), share) = ((light as f32 * 0.8).sin_cos(), 1.0 / (count + 1) as f32);
        let color = [(1 + light % 2) as f32 * share, 1.0 / count as f32, (1 + light % 3) as f32 * share, 1.0];
        gl.light(light, LightParameter::Position([3.0 * cos, 3.0 * sin, 4.0, (light % 2) as f32]));
        gl.light(light, LightParameter::Diffuse(color));
        gl.light(light, LightParameter::Specular(color));
        gl.enable(Capability::Light(light));
    }
    gl.material(Face::Front, MaterialParameter::Specular([0.6, 0.6, 0.6, 1.0]));
    gl.material(Face::Front, MaterialParameter::Shininess(40.0));
}

fn spheres(gl: &mut Context, shapes: &Shapes, frame: f32) {
    lights(gl, 1);
    for (style, primitive) in [Primitive::LineLoop, Primitive::Polygon, Primitive::Polygon].into_iter().enumerate() {
        gl.load_identity();
        gl.scale([1.0 / 3.2, 1.0 / 3.2, 1.0]);
        gl.translate([(style as f32 - 1.0) * 2.1, 0.0, 0.0]);
        gl.rotate(frame, Vec3::Y);
        for triangle in &shapes.ball {
            gl.draw(primitive, |gl| {
                for (index, corner) in triangle.iter().enumerate() {
                    if style == 2 || (style == 1 && index == 0) {
                        gl.normal(*corner);
                    }
                    gl.vertex(*corner);
                }
            });
        }
    }
}

fn strips(gl: &mut Context, shapes: &Shapes, frame: f32) {
    lights(gl, 2);
    gl.enable(Capability::ColorMaterial);
    gl.rotate(frame, Vec3::Z);
    for row in 0..GRID - 1 {
        gl.draw(Primitive::QuadStrip, |gl| {
            for step in 0..2 * GRID {
                let [position, normal] = shapes.grid[(row + 1 - step % 2) * GRID + step / 2];
                gl.color([0.5 + position.z * 5.0, 0.6, row as f32 / GRID as f32]);
                gl.normal(normal);
                gl.vertex(position);
            }
        });
    }
}

fn cubes(gl: &mut Context, _: &Shapes, frame: f32) {
    lights(gl, 2);
    for index in 0..45 * 45_u16 {
        let [x, y] = [index % 45, index / 45].map(|step| -1.0 + (f32::from(step) + 0.5) * 2.0 / 45.0);
        let [red, green, blue] = [5, 7, 3].map(|period| f32::from(index % period) / f32::from(period - 1));
        gl.with_matrix(|gl| {
            gl.translate([x, y, 0.0]);
            gl.rotate(f32::from(index) * 7.0 + frame * 3.0, [1.0, 1.0, 0.0]);
            gl.material(Face::Front, MaterialParameter::Diffuse([red, green, blue, 1.0]));
            gl.draw(Primitive::Quads, |gl| (0..6).for_each(|face| cube_face(gl, face)));
        });
    }
}

fn cube_face(gl: &mut Context, face: usize) {
    let [normal, along, across] = [0, 1, 2].map(|turn| Vec3::AXES[(face + turn) % 3]);
    let sign = if face < 3 { 1.0 } else { -1.0 };
    gl.normal(normal * sign);
    for [u, v] in [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]] {
        gl.vertex(((normal + along * u) * sign + across * v) * 0.012);
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    const USAGE: &str = "usage: scenes spheres|strips|cubes SECONDS";
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [name, seconds, ..] = arguments.as_slice() else { return Err(USAGE.into()) };
    let scene: fn(&mut Context, &Shapes, f32) = match name.as_str() {
        "spheres" => spheres,
        "strips" => strips,
        "cubes" => cubes,
        _ => return Err(USAGE.into()),
    };
    let (length, shapes) = (Duration::try_from_secs_f64(seconds.parse()?)?, Shapes::new());
    let mut starts: Vec<Instant> = Vec::new();
    Window::new(name, 400, 400)?.run(|gl, event| {
        let Event::Draw = event else { return };
        gl.finish();
        starts.push(Instant::now());
        gl.matrix_mode(MatrixMode::Projection);
        gl.load_identity();
        gl.ortho(-1.0, 1.0, -1.0, 1.0, -4.0, 4.0);
        gl.matrix_mode(MatrixMode::Modelview);
        gl.load_identity();
        gl.enable(Capability::DepthTest);
        gl.clear(Buffers::COLOR | Buffers::DEPTH);
        scene(gl, &shapes, starts.len() as f32);
        let is_done = starts.len() > 2 * WARM_FRAMES && starts[WARM_FRAMES].elapsed() > length;
        if is_done { gl.close() } else { gl.request_redraw() }
    });
    let mut times: Vec<Duration> = starts.windows(2).skip(WARM_FRAMES).map(|pair| pair[1] - pair[0]).collect();
    times.sort();
    println!("frame ms: {:.4}", times.get(times.len() / 2).ok_or("the window closed too soon")?.as_secs_f64() * 1e3);
    Ok(())
}

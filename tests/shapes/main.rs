//! The Rust API of shapes, text and meshes. `ffi/tests/shapes` compares the pictures with freeglut's.

#![cfg(feature = "window")]

use fixedgl::glam::{Vec3, vec3};
use fixedgl::shapes::{BitmapFont, Mesh, MeshNormals, Shape, StrokeFont};
use fixedgl::window::Headless;
use fixedgl::{Buffers, Capability, Context, ErrorCode, StateVariable};

const SIDE: u32 = 200;

fn picture(gl: &mut Context, draw: impl FnOnce(&mut Context)) -> Vec<u8> {
    gl.clear(Buffers::COLOR);
    draw(gl);
    gl.capture().rgba().chunks(4).map(|pixel| pixel[0]).collect()
}

/// In the units of the default projection, where the window is 2 by 2.
fn area(gl: &mut Context, shape: Shape) -> f32 {
    let covered = picture(gl, |gl| shape.draw_solid(gl)).iter().filter(|&&red| red > 0).count();
    covered as f32 * 4.0 / (SIDE * SIDE) as f32
}

#[test]
fn shapes_that_share_their_numbers_are_cached_apart() {
    let mut gl = Headless::new(SIDE, SIDE).unwrap();
    gl.rotate(90.0, Vec3::X);
    let (radius, height, slices, stacks) = (0.5, 0.8, 4, 4);
    for _ in 0..2 {
        for (shape, expected) in [
            (Shape::Cone { radius, height, slices, stacks }, 0.4),
            (Shape::Cylinder { radius, height, slices, stacks }, 0.8),
            (Shape::Cylinder { radius: height, height: radius / 2.0, slices, stacks }, 0.4),
            (Shape::Sphere { radius, slices, stacks: 2 }, 0.5),
            (Shape::Cube { size: 0.5 }, 0.25),
            (Shape::Cube { size: 1.0 }, 1.0),
        ] {
            let area = area(&mut gl, shape);
            assert!((area - expected).abs() < 0.015, "{shape:?} covers {area}");
        }
    }
}

#[test]
fn more_shapes_than_the_cache_holds_all_draw() {
    let mut gl = Headless::new(SIDE, SIDE).unwrap();
    let red = picture(&mut gl, |gl| {
        for index in 0..5000 {
            let centre = |place: u32| (place as f32 + 0.5) * 0.02 - 1.0;
            gl.with_matrix(|gl| {
                gl.translate([centre(index % 100), centre(index / 100), 0.0]);
                Shape::Cube { size: 0.015 + index as f32 * 1e-6 }.draw_solid(gl);
            });
        }
    });
    assert_eq!(red.iter().filter(|&&red| red == 255).count(), 5000 * 4);
}

#[test]
fn divisions_out_of_range_raise_an_error_and_draw_nothing() {
    let mut gl = Headless::new(SIDE, SIDE).unwrap();
    for shape in [
        Shape::Sphere { radius: 1.0, slices: 8, stacks: 1 },
        Shape::Cylinder { radius: 1.0, height: 1.0, slices: 8, stacks: 0 },
        Shape::Torus { tube_radius: 0.2, radius: 0.5, sides: u32::MAX, rings: u32::MAX },
        Shape::SierpinskiSponge { levels: 9, center: Vec3::ZERO, radius: 1.0 },
    ] {
        assert_eq!(
            (area(&mut gl, shape), gl.get_error().map(|error| error.code())),
            (0.0, Some(ErrorCode::InvalidValue)),
            "{shape:?}"
        );
    }
}

#[test]
fn text_is_latin_1_and_moves_on_by_its_width() {
    let mut gl = Headless::new(SIDE, SIDE).unwrap();
    let font = BitmapFont::TimesRoman24;
    let mut written = |text| {
        gl.window_pos([10.0, 100.0]);
        let picture = picture(&mut gl, |gl| font.draw(gl, text));
        assert_eq!(gl.get(StateVariable::CurrentRasterPosition).floats()[0], 10.0 + font.width(text) as f32);
        picture
    };
    assert!(written("Bézier") != written("B?zier"));
    assert!(written("a→b") == written("a?b"));

    StrokeFont::MonoRoman.draw(&mut gl, "long\nab");
    let matrix = gl.get(StateVariable::ModelviewMatrix).floats();
    assert!((matrix[12] - StrokeFont::MonoRoman.width("ab")).abs() < 1e-3);
    assert_eq!(matrix[13], -StrokeFont::MonoRoman.height());
}

#[test]
fn a_cubes_averaged_normals_point_through_its_corners() {
    let corners = (0..8).map(|bits| Vec3::from([1, 2, 4].map(|bit| if bits & bit == 0 { -0.5 } else { 0.5 })));
    let faces = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
    let cube = Mesh::new(corners, faces).unwrap();
    assert_eq!(cube.face_normals(), [Vec3::NEG_Z, Vec3::Z, Vec3::NEG_Y, Vec3::Y, Vec3::NEG_X, Vec3::X]);
    for (normal, corner) in cube.vertex_normals().iter().zip(cube.positions()) {
        assert!(normal.abs_diff_eq(corner.normalize(), 1e-6));
    }

    let mut gl = Headless::new(SIDE, SIDE).unwrap();
    for capability in [Capability::Lighting, Capability::Light(0), Capability::CullFace] {
        gl.enable(capability);
    }
    let mut middle = |normals| picture(&mut gl, |gl| cube.draw(gl, normals))[(SIDE * SIDE / 2 + SIDE / 2) as usize];
    // The default material gives 0.04 + 0.8 cos θ.
    assert_eq!([middle(MeshNormals::Face), middle(MeshNormals::Averaged)], [214, 128]);
}

#[test]
fn a_mesh_refuses_bad_faces_and_survives_flat_ones() {
    let points = [Vec3::ZERO, Vec3::X, Vec3::X * 2.0, vec3(1.0, 1.0, 0.0)];
    assert!(Mesh::new(points, [[0, 1, 4]]).unwrap_err().reason().contains("index"));
    assert!(Mesh::new(points, [[0, 1]]).unwrap_err().reason().contains("three corners"));
    let mesh = Mesh::new(points, [vec![0, 1, 2], vec![0, 1, 2, 3]]).unwrap();
    assert_eq!(mesh.face_normals(), [Vec3::ZERO, Vec3::Z]);
}

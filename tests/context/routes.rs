//! The ways that the same vertices can reach the driver.

use fixedgl::*;

use crate::support::*;

fn give(gl: &mut Context, corners: &[[f32; 3]]) {
    gl.draw(Primitive::Triangles, |gl| corners.iter().for_each(|corner| gl.vertex(*corner)));
}

fn upload(gl: &mut Context, target: BufferTarget, data: &[impl bytemuck::NoUninit]) -> u32 {
    let name = gl.gen_buffers(1)[0];
    gl.bind_buffer(target, name);
    gl.buffer_data(target, data, BufferUsage::StaticDraw);
    name
}

fn positions_in(buffer: u32) -> Arrays<'static> {
    Arrays::new(Array::in_buffer(buffer, 0, 3, ScalarType::Float, 0))
}

type Route = fn(&mut Context, &[[f32; 3]]);

const ROUTES: &[(&str, Route)] = &[
    ("vertices", give),
    ("one of many objects", |gl, corners| {
        gl.with_matrix(|gl| {
            gl.translate([100.0, 0.0, 0.0]);
            give(gl, corners);
        });
        give(gl, corners);
    }),
    ("arrays", |gl, corners| {
        gl.draw_arrays(Primitive::Triangles, 0..corners.len() as u32, &Arrays::new(Array::new(corners)));
    }),
    ("buffer objects", |gl, corners| {
        let indices: Vec<u16> = (0..corners.len() as u16).collect();
        let indices = Indices::in_buffer::<u16>(upload(gl, BufferTarget::ElementArray, &indices), 0, indices.len());
        let arrays = positions_in(upload(gl, BufferTarget::Array, corners));
        gl.draw_elements(Primitive::Triangles, indices, &arrays);
    }),
    ("a list", |gl, corners| {
        let list = gl.compile_list(|gl| give(gl, corners));
        gl.call_list(list);
    }),
    ("instances of a list", |gl, corners| {
        let list = gl.compile_list(|gl| give(gl, corners));
        (0..12).for_each(|_| gl.call_list(list));
    }),
];

#[test]
fn every_route_gives_equal_depths_lit_or_not() {
    let gl = &mut *context();
    gl.matrix_mode(MatrixMode::Projection);
    gl.frustum(-0.7, 0.7, -0.7, 0.7, 1.1, 9.0);
    gl.matrix_mode(MatrixMode::Modelview);
    gl.translate([0.1, 0.0, -3.3]);
    gl.rotate(37.0, [0.3, 1.0, 0.2]);
    gl.enable(Capability::DepthTest);
    gl.light_model(LightModelParameter::Ambient([0.0; 4]));
    gl.light_model(LightModelParameter::LocalViewer(true));
    gl.material(Face::Front, MaterialParameter::Emission(floats(GREEN)));
    let mut random = fastrand::Rng::with_seed(15);
    // Small draws join the batch, and large ones go to the driver as they are.
    for count in [12, 300] {
        let corners: Vec<[f32; 3]> = (0..count).map(|_| std::array::from_fn(|_| 2.0 * random.f32() - 1.0)).collect();
        for ((name, route), lit) in ROUTES.iter().flat_map(|route| [(route, false), (route, true)]) {
            gl.clear(Buffers::COLOR | Buffers::DEPTH);
            gl.disable(Capability::Lighting);
            gl.depth_func(Comparison::Less);
            gl.color(floats(RED));
            give(gl, &corners);
            let covered = count_pixels(gl, RED);
            assert!(covered > 20);
            gl.set_enabled(Capability::Lighting, lit);
            gl.depth_func(Comparison::Equal);
            gl.color(floats(GREEN));
            route(gl, &corners);
            assert_eq!(count_pixels(gl, GREEN), covered, "{count} vertices by {name}, lit: {lit}");
        }
    }
    assert_eq!(gl.get_error(), None);
}

const COVERING: [[f32; 3]; 3] = [[-1.0, -1.0, 0.0], [3.0, -1.0, 0.0], [-1.0, 3.0, 0.0]];

#[test]
fn lists_may_each_hold_part_of_a_primitive() {
    let gl = &mut *context();
    let start = gl.compile_list(|gl| {
        gl.begin(Primitive::Triangles);
        gl.vertex(COVERING[0]);
    });
    let middle = gl.compile_list(|gl| gl.vertex(COVERING[1]));
    let end = gl.compile_list(|gl| {
        gl.vertex(COVERING[2]);
        gl.end();
    });
    assert_eq!(centre(gl), BLACK);
    gl.color(floats(BLUE));
    gl.call_lists([start, middle, end]);
    assert_eq!((count_pixels(gl, BLUE), gl.get_error()), (1024, None));
}

#[test]
fn a_list_takes_the_callers_colour_until_it_sets_its_own() {
    let gl = &mut *context();
    let list = gl.compile_list(|gl| {
        gl.begin(Primitive::Triangles);
        COVERING.into_iter().for_each(|corner| gl.vertex(corner));
        gl.color(floats(GREEN));
        [[0.0, -1.0], [3.0, -1.0], [0.0, 3.0]].into_iter().for_each(|corner| gl.vertex(corner));
        gl.end();
    });
    gl.color(floats(RED));
    gl.call_list(list);
    assert_eq!([count_pixels(gl, RED), count_pixels(gl, GREEN)], [512, 512]);
    assert_eq!(gl.get(StateVariable::CurrentColor).floats(), floats(GREEN));
}

#[test]
fn a_list_that_calls_itself_stops_at_the_nesting_limit() {
    let gl = &mut *context();
    gl.new_list(1, ListMode::Compile);
    gl.translate([1.0, 0.0, 0.0]);
    gl.call_list(1);
    gl.end_list();
    gl.call_list(1);
    assert_eq!(gl.get(StateVariable::ModelviewMatrix).floats()[12], gl.get(StateVariable::MaxListNesting).floats()[0]);
}

#[test]
fn draws_that_reach_past_the_end_of_a_buffer_are_harmless() {
    let gl = &mut *context();
    let arrays = positions_in(upload(gl, BufferTarget::Array, &COVERING));
    let indices: Vec<u32> = (0..300).chain([u32::MAX, 1 << 31, 1 << 20]).collect();
    let buffer = upload(gl, BufferTarget::ElementArray, &indices);
    type Draw<'a> = &'a dyn Fn(&mut Context);
    let draws: [(Draw, usize); 5] = [
        (&|gl| gl.draw_elements(Primitive::Triangles, &indices[..], &arrays), 1024),
        (&|gl| gl.draw_elements(Primitive::Triangles, Indices::in_buffer::<u32>(buffer, 0, usize::MAX), &arrays), 1024),
        (&|gl| gl.draw_elements(Primitive::Triangles, Indices::in_buffer::<u32>(buffer, usize::MAX, 3), &arrays), 0),
        (&|gl| gl.draw_arrays(Primitive::Triangles, 0..u32::MAX, &arrays), 1024),
        (&|gl| gl.draw_arrays(Primitive::Triangles, 1000..2000, &arrays), 0),
    ];
    gl.color(floats(GREEN));
    for (row, (draw, covered)) in draws.into_iter().enumerate() {
        gl.clear(Buffers::COLOR);
        draw(gl);
        assert_eq!((count_pixels(gl, GREEN), gl.get_error()), (covered, None), "row {row}");
    }
}

#[test]
fn a_rectangle_texture_is_addressed_in_texels() {
    use fixedgl::{Capability, Image, ImageTarget, InternalFormat, PixelFormat, PixelType};

    let mut gl = fixedgl::window::Headless::new(4, 4).unwrap();
    let texels = [[255_u8, 0, 0, 255], [0, 255, 0, 255], [0, 0, 255, 255]];
    let image = Image::new([3, 1, 1], PixelFormat::Rgba, PixelType::UnsignedByte, texels.as_flattened());
    gl.tex_image(ImageTarget::Rectangle, 0, InternalFormat::Rgba, 0, &image);
    gl.enable(Capability::TextureRectangle);
    gl.tex_coord([1.5, 0.5]);
    gl.rect([-1.0, -1.0], [1.0, 1.0]);
    assert_eq!(gl.capture().pixel(2, 2), [0, 255, 0, 255]);
}

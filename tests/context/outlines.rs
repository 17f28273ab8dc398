//! Outlines of polygons that are culled, or lit on two sides.

use fixedgl::*;

use crate::support::*;

/// Two squares of 32 pixels' outline each: the left one shows its front, and the right one its back.
const SQUARES: [[f32; 2]; 8] = {
    let [a, b, c, d] = [3.375 / 16.0 - 1.0, 11.375 / 16.0 - 1.0, 20.375 / 16.0 - 1.0, 28.375 / 16.0 - 1.0];
    [[a, a], [b, a], [b, b], [a, b], [c, c], [c, d], [d, d], [d, c]]
};

fn give(gl: &mut Context) {
    gl.draw(Primitive::Quads, |gl| SQUARES.into_iter().for_each(|corner| gl.vertex(corner)));
}

type Route = fn(&mut Context);

const ROUTES: &[(&str, Route)] = &[
    ("vertices", give),
    ("arrays", |gl| gl.draw_arrays(Primitive::Quads, 0..8, &Arrays::new(Array::new(&SQUARES)))),
    ("indices", |gl| {
        let padded = [&[[0.0; 2]; 3][..], &SQUARES].concat();
        gl.draw_elements(Primitive::Quads, &[7_u8, 8, 9, 10, 3, 4, 5, 6][..], &Arrays::new(Array::new(&padded)));
    }),
    ("sparse indices", |gl| {
        let padded = [&SQUARES[..4], &[[0.0; 2]; 9], &SQUARES[4..]].concat();
        gl.draw_elements(Primitive::Quads, &[0_u8, 1, 2, 3, 13, 14, 15, 16][..], &Arrays::new(Array::new(&padded)));
    }),
    ("a list", |gl| {
        let list = gl.compile_list(give);
        gl.call_list(list);
    }),
    ("a list with edge flags", |gl| {
        let list = gl.compile_list(|gl| {
            gl.edge_flag(true);
            give(gl);
        });
        gl.call_list(list);
    }),
    ("one of many objects", |gl| {
        gl.with_matrix(|gl| {
            gl.translate([100.0, 0.0, 0.0]);
            give(gl);
        });
        give(gl);
    }),
];

/// Asserts how many pixels are red and how many green, on every route.
#[track_caller]
fn assert_outlined(gl: &mut Context, expected: [usize; 2]) {
    for (name, route) in ROUTES {
        gl.clear(Buffers::COLOR);
        route(gl);
        assert_eq!([count_pixels(gl, RED), count_pixels(gl, GREEN)], expected, "{name}");
        assert_eq!(count_pixels(gl, BLACK), (SIDE * SIDE) as usize - expected[0] - expected[1], "{name}");
    }
    assert_eq!(gl.get_error(), None);
}

/// The front is red because it faces the light, and the back green because its reversed normal faces another.
fn light_both_sides(gl: &mut Context) {
    enable(gl, &[Capability::Lighting, Capability::Light(0), Capability::Light(1)]);
    gl.light_model(LightModelParameter::TwoSide(true));
    gl.light_model(LightModelParameter::Ambient([0.0; 4]));
    gl.light(0, LightParameter::Diffuse([1.0, 0.0, 1.0, 1.0]));
    gl.light(1, LightParameter::Diffuse([1.0, 1.0, 0.0, 1.0]));
    gl.light(1, LightParameter::Position([0.0, 0.0, -1.0, 0.0]));
    gl.material(Face::Front, MaterialParameter::Diffuse([1.0, 1.0, 0.0, 1.0]));
    gl.material(Face::Back, MaterialParameter::Diffuse([0.0, 1.0, 1.0, 1.0]));
    gl.polygon_mode(Face::FrontAndBack, PolygonMode::Line);
}

#[test]
fn each_side_of_an_outline_has_its_own_material_and_normal() {
    let gl = &mut *context();
    light_both_sides(gl);
    for model in [ShadeModel::Smooth, ShadeModel::Phong, ShadeModel::Flat] {
        gl.shade_model(model);
        assert_outlined(gl, [32, 32]);
    }
    gl.shade_model(ShadeModel::Smooth);
    gl.color_material(Face::Back, TrackedColor::Diffuse);
    gl.enable(Capability::ColorMaterial);
    gl.color(floats(RED));
    assert_outlined(gl, [64, 0]);
}

#[test]
fn an_outline_is_culled_by_the_winding_of_its_polygon() {
    let gl = &mut *context();
    light_both_sides(gl);
    gl.enable(Capability::CullFace);
    for (face, expected) in [(Face::Back, [32, 0]), (Face::Front, [0, 32]), (Face::FrontAndBack, [0, 0])] {
        gl.cull_face(face);
        assert_outlined(gl, expected);
    }
    gl.cull_face(Face::Back);
    gl.polygon_mode(Face::Back, PolygonMode::Fill);
    for (winding, red_row) in [(Winding::CounterClockwise, 3), (Winding::Clockwise, 28)] {
        gl.front_face(winding);
        assert_outlined(gl, [32, 0]);
        let mut row = [0_u8; 4 * SIDE as usize];
        gl.read_pixels([0, red_row, SIDE as i32, 1], PixelFormat::Rgba, PixelType::UnsignedByte, &mut row);
        assert_eq!(row.chunks(4).filter(|pixel| *pixel == RED).count(), 9, "{winding:?}");
    }
}

#[test]
fn a_back_stays_a_back_in_a_primitive_with_more_materials_than_a_draw_holds() {
    let gl = &mut *context();
    light_both_sides(gl);
    gl.draw(Primitive::Quads, |gl| {
        for (corner, n) in SQUARES.into_iter().cycle().zip(0..4000_u16) {
            gl.material(Face::FrontAndBack, MaterialParameter::Shininess(f32::from(n % 2)));
            gl.vertex(corner);
        }
    });
    assert!(gl.take_statistics().draws > 1);
    assert_eq!([count_pixels(gl, RED), count_pixels(gl, GREEN)], [32, 32]);
}

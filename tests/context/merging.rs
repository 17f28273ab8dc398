//! Shortcuts that must draw what the plain calls draw.

use fixedgl::*;

use crate::support::*;

/// Columns whose material, and whose colour too, changes between the vertices of one primitive.
fn painted_columns(gl: &mut Context) {
    gl.draw(Primitive::Triangles, |gl| {
        for column in 0..8_u8 {
            let (left, level) = (f32::from(column) / 4.0 - 1.0, f32::from(column) / 8.0);
            gl.material(Face::Front, MaterialParameter::AmbientAndDiffuse([level, 0.5, 0.0, 1.0]));
            gl.color([0.0, level, 1.0]);
            [[left, -1.0], [left + 0.25, -1.0], [left, 1.0]].into_iter().for_each(|corner| gl.vertex(corner));
        }
    });
}

/// Draws `scene` directly and from a list, each after `setup`, and returns the list's draws.
#[track_caller]
fn draws_of_equal_list(setup: fn(&mut Context), scene: fn(&mut Context)) -> u64 {
    let [direct, listed] = [false, true].map(|is_listed| {
        let gl = &mut *context();
        let list = gl.compile_list(scene);
        setup(gl);
        if is_listed {
            gl.call_list(list)
        } else {
            scene(gl)
        }
        let draws = gl.take_statistics().draws;
        assert!(count_pixels(gl, BLACK) < (SIDE * SIDE) as usize);
        (gl.capture(), snapshot(gl), draws)
    });
    assert!(direct.0.rgba() == listed.0.rgba(), "the pictures differ");
    assert_same_state(&listed.1, &direct.1, "a list");
    listed.2
}

fn light(gl: &mut Context) {
    enable(gl, &[Capability::Lighting, Capability::Light(0)]);
}

#[test]
fn materials_between_the_vertices_of_a_list_act_as_direct_ones() {
    let setups: [fn(&mut Context); 5] = [
        |_| {},
        light,
        |gl| enable(gl, &[Capability::Lighting, Capability::Light(0), Capability::ColorMaterial]),
        |gl| {
            gl.color_material(Face::Front, TrackedColor::Emission);
            enable(gl, &[Capability::Lighting, Capability::Light(0), Capability::ColorMaterial]);
        },
        |gl| {
            light(gl);
            gl.polygon_mode(Face::FrontAndBack, PolygonMode::Line);
        },
    ];
    for setup in setups {
        assert_eq!(draws_of_equal_list(setup, painted_columns), 1);
    }
}

#[test]
fn a_list_may_change_two_colours_of_the_material_and_the_fog_between_vertices() {
    draws_of_equal_list(light, |gl| {
        gl.draw(Primitive::TriangleFan, |gl| {
            gl.material(Face::Front, MaterialParameter::Diffuse([1.0, 0.0, 0.0, 1.0]));
            gl.vertex([-1.0, -1.0]);
            gl.material(Face::Front, MaterialParameter::Emission([0.0, 0.0, 0.5, 1.0]));
            gl.vertex([1.0, -1.0]);
            gl.vertex([1.0, 1.0]);
        });
        gl.draw(Primitive::Triangles, |gl| {
            gl.material(Face::Front, MaterialParameter::Diffuse([0.0, 1.0, 0.0, 1.0]));
            gl.fog_coord(3.0);
            [[-1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]].into_iter().for_each(|corner| gl.vertex(corner));
        });
    });
}

#[test]
fn an_outlined_list_has_no_diagonals_and_obeys_edge_flags() {
    let outline = |gl: &mut Context| gl.polygon_mode(Face::FrontAndBack, PolygonMode::Line);
    draws_of_equal_list(outline, |gl| gl.rect([-0.7, -0.7], [0.7, 0.7]));
    draws_of_equal_list(outline, |gl| {
        gl.draw(Primitive::Polygon, |gl| {
            for (corner, is_edge) in
                [([-0.7, -0.7], true), ([0.7, -0.7], false), ([0.7, 0.7], true), ([-0.7, 0.7], true)]
            {
                gl.edge_flag(is_edge);
                gl.vertex(corner);
            }
        });
    });
}

#[test]
fn the_winding_ends_a_batch_only_where_it_matters() {
    let gl = &mut *context();
    let take_turns = |gl: &mut Context| {
        for (winding, color) in [(Winding::CounterClockwise, RED), (Winding::Clockwise, GREEN)] {
            gl.front_face(winding);
            fill(gl, color);
        }
        (gl.take_statistics().draws, centre(gl))
    };
    assert_eq!(take_turns(gl), (1, GREEN));
    gl.enable(Capability::CullFace);
    assert_eq!(take_turns(gl), (2, RED));
}

#[test]
fn repeated_draws_from_a_buffer_are_instances_until_it_changes() {
    let gl = &mut *context();
    let buffer = gl.gen_buffers(1)[0];
    gl.bind_buffer(BufferTarget::Array, buffer);
    let strip = |top: f32| [[-1.0, -1.0], [1.0, -1.0], [-1.0, top], [1.0, top]];
    gl.buffer_data(BufferTarget::Array, &strip(1.0), BufferUsage::StaticDraw);
    let arrays = Arrays::new(Array::in_buffer(buffer, 0, 2, ScalarType::Float, 0));
    for column in 0..SIDE as u8 {
        if column == 24 {
            gl.buffer_sub_data(BufferTarget::Array, 0, &strip(0.0));
        }
        gl.color(floats([0, column * 8, 0, 255]));
        gl.draw_arrays(Primitive::TriangleStrip, 0..4, &arrays);
        gl.translate([2.0 / SIDE as f32, 0.0, 0.0]);
    }
    assert_eq!(gl.take_statistics().draws, 3);
    let picture = gl.capture();
    for column in 0..SIDE {
        let greens = [5, SIDE - 5].map(|row| u32::from(picture.pixel(column, row)[1]));
        assert_eq!(greens, [column.min(23) * 8, column * 8], "column {column}");
    }
}

#[test]
fn a_wide_line_is_lit_at_each_pixel_and_clipped_at_the_eye() {
    let gl = &mut *context();
    light(gl);
    gl.shade_model(ShadeModel::Phong);
    gl.line_width(4.0);
    gl.draw(Primitive::Lines, |gl| {
        for side in [-1.0, 1.0] {
            gl.normal([side, 0.0, 0.2]);
            gl.vertex([side * 3.0, 0.0]);
        }
    });
    // Between the ends the normal points at the light; lit at its vertices, the line would be nearly black.
    assert!(centre(gl)[0] > 200);
    assert_eq!(count_pixels(gl, BLACK), (SIDE * (SIDE - 4)) as usize);

    gl.clear(Buffers::COLOR);
    gl.disable(Capability::Lighting);
    gl.color(floats(RED));
    gl.frustum(-1.0, 1.0, -1.0, 1.0, 1.0, 9.0);
    gl.draw(Primitive::Lines, |gl| [-2.0, 2.0].into_iter().for_each(|z| gl.vertex([0.0, -1.0, z])));
    // From half way down at a distance of 2, to the bottom at the near plane.
    assert_eq!(count_pixels(gl, RED), (4 * SIDE / 4) as usize);
}

#[test]
fn streams_keep_their_contents_while_they_grow_and_wrap() {
    let gl = &mut *context();
    gl.enable(Capability::Blend);
    gl.blend_func(BlendFactor::One, BlendFactor::One);
    // Each round is about 400 kB, nearly all of it out of view, and adds one level.
    for _ in 0..40 {
        gl.draw(Primitive::Points, |gl| (0..8000).for_each(|_| gl.vertex([9.0, 9.0])));
        fill(gl, [1, 0, 0, 255]);
    }
    assert_eq!(count_pixels(gl, [40, 0, 0, 255]), (SIDE * SIDE) as usize);
}

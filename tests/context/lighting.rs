//! Section 2.14.1, worked out at the origin for the normal (0, 0, 1) unless a test gives another.

use fixedgl::LightParameter::{self, Position};
use fixedgl::{Capability, Context, Face, FeedbackType, LightModelParameter, MaterialParameter, Primitive, ShadeModel};

use crate::support::*;

/// Checks the shader's colour, and then the CPU's. Flat shading gives the triangle that of its last vertex.
#[track_caller]
fn assert_lit(expected: [f32; 3], set_up: impl FnOnce(&mut Context)) {
    let gl = &mut *context();
    enable(gl, &[Capability::Lighting, Capability::Light(0)]);
    gl.shade_model(ShadeModel::Flat);
    set_up(gl);
    let corners = [[0.9, -0.9], [0.9, 0.9], [0.0, 0.0]];
    let triangle = |gl: &mut Context| _ = gl.draw(Primitive::Triangles, |gl| corners.map(|corner| gl.vertex(corner)));
    // Moves the triangle over the centre.
    gl.viewport(-8, 0, SIDE as i32, SIDE as i32);
    triangle(gl);
    assert_centre(gl, expected);
    let reported = gl.feedback(FeedbackType::XyzColor, triangle);
    let color = &reported[5..8];
    assert!(color.iter().zip(expected).all(|(got, wanted)| (got - wanted).abs() < 1e-4), "{color:?} on the CPU");
    assert_eq!(gl.get_error(), None);
}

fn light(gl: &mut Context, parameters: &[LightParameter]) {
    parameters.iter().for_each(|parameter| gl.light(0, *parameter));
}

fn mirror(gl: &mut Context, shininess: f32) {
    gl.material(Face::Front, MaterialParameter::AmbientAndDiffuse([0.0, 0.0, 0.0, 1.0]));
    gl.material(Face::Front, MaterialParameter::Specular([1.0; 4]));
    gl.material(Face::Front, MaterialParameter::Shininess(shininess));
}

#[test]
fn diffuse_light_follows_the_cosine() {
    assert_lit([0.04 + 0.8; 3], |_| {});
    assert_lit([0.04 + 0.8 * 0.6; 3], |gl| light(gl, &[Position([4.0, 0.0, 3.0, 0.0])]));
    assert_lit([0.04; 3], |gl| light(gl, &[Position([0.0, 0.0, -1.0, 0.0])]));
}

#[test]
fn emission_ambient_and_lights_add_up_and_are_clamped() {
    assert_lit([0.1 + 0.04 + 0.2 * 0.5, 0.04 + 0.8 * 0.25, 1.0], |gl| {
        gl.material(Face::Front, MaterialParameter::Emission([0.1, 0.0, 0.5, 1.0]));
        light(gl, &[LightParameter::Ambient([0.5, 0.0, 0.0, 1.0]), LightParameter::Diffuse([0.0, 0.0, 1.0, 1.0])]);
        gl.enable(Capability::Light(7));
        gl.light(7, LightParameter::Diffuse([0.0, 0.25, 0.0, 1.0]));
    });
}

#[test]
fn the_highlight_follows_the_half_vector() {
    // The light is 60° from the normal, so the half vector is 30° from it, and cos⁴ 30° = 9/16.
    assert_lit([0.5625; 3], |gl| {
        mirror(gl, 4.0);
        light(gl, &[Position([3.0_f32.sqrt(), 0.0, 1.0, 0.0])]);
    });
}

#[test]
fn shininess_zero_shines_wherever_the_light_reaches() {
    for (z, expected) in [(0.1, 1.0), (-0.1, 0.0)] {
        assert_lit([expected; 3], |gl| {
            mirror(gl, 0.0);
            light(gl, &[Position([1.0, 0.0, z, 0.0])]);
        });
    }
}

#[test]
fn attenuation_and_a_spot_scale_a_positional_light() {
    use LightParameter::{LinearAttenuation, QuadraticAttenuation, SpotCutoff, SpotDirection, SpotExponent};
    let attenuated = [Position([0.0, 0.0, 4.0, 2.0]), LinearAttenuation(0.5), QuadraticAttenuation(0.5)];
    assert_lit([0.04 + 0.8 / 4.0; 3], |gl| light(gl, &attenuated));
    // The origin is 36.9° off the axis, whose cosine is 0.8.
    for (cutoff, spot) in [(40.0, 0.64), (35.0, 0.0)] {
        assert_lit([0.04 + 0.2 * spot; 3], |gl| {
            light(gl, &attenuated);
            light(gl, &[SpotDirection([3.0, 0.0, -4.0]), SpotExponent(2.0), SpotCutoff(cutoff)]);
        });
    }
}

#[test]
fn a_light_keeps_the_matrix_that_it_was_placed_under() {
    assert_lit([0.04 + 0.8 * 0.5; 3], |gl| {
        gl.rotate(60.0, [0.0, 1.0, 0.0]);
        light(gl, &[Position([0.0, 0.0, 1.0, 0.0])]);
        gl.load_identity();
    });
}

#[test]
fn scaled_normals_are_mended_only_on_request() {
    let cases: [(&[Capability], f32); 3] =
        [(&[], 0.125), (&[Capability::RescaleNormal], 0.5), (&[Capability::Normalize], 1.0)];
    for (switches, length) in cases {
        assert_lit([0.04 + 0.8 * length; 3], |gl| {
            enable(gl, switches);
            gl.scale([1.0, 1.0, 4.0]);
            gl.normal([0.0, 0.0, 0.5]);
        });
    }
}

#[test]
fn a_back_face_has_its_own_material_only_under_two_sided_lighting() {
    for (two_sided, expected) in [(false, [0.04; 3]), (true, [0.04, 0.54, 0.04])] {
        assert_lit(expected, |gl| {
            gl.light_model(LightModelParameter::TwoSide(two_sided));
            gl.material(Face::Back, MaterialParameter::Diffuse([0.0, 0.5, 0.0, 1.0]));
            gl.front_face(fixedgl::Winding::Clockwise);
            gl.normal([0.0, 0.0, -1.0]);
        });
    }
}

#[test]
fn a_tracked_colour_stays_in_the_material() {
    assert_lit([0.2 * 0.5 + 0.5, 0.0, 0.0], |gl| {
        gl.enable(Capability::ColorMaterial);
        gl.color([0.5, 0.0, 0.0]);
        gl.disable(Capability::ColorMaterial);
        gl.color([0.0, 1.0, 0.0]);
    });
}

//! Feedback, selection and occlusion queries.

use fixedgl::{Capability, Context, FeedbackToken, FeedbackType, Primitive};

use crate::support::*;

fn give(gl: &mut Context, primitive: Primitive, corners: &[[f32; 2]]) {
    gl.draw(primitive, |gl| corners.iter().for_each(|corner| gl.vertex(*corner)));
}

#[test]
fn feedback_reports_window_positions_after_clipping_and_culling() {
    let gl = &mut *context();
    gl.enable(Capability::CullFace);
    let reported = gl.feedback(FeedbackType::Xy, |gl| {
        give(gl, Primitive::Points, &[[0.5, 0.0], [2.0, 0.0]]);
        gl.pass_through(7.0);
        give(gl, Primitive::Lines, &[[0.0, 0.0], [2.0, 0.0]]);
        give(gl, Primitive::Triangles, &[[0.0, 0.0], [0.0, 0.5], [0.5, 0.0], [0.0, 0.0], [0.5, 0.0], [0.0, 0.5]]);
    });
    let expected: [&[f32]; 4] = [
        &[FeedbackToken::Point.to_gl() as f32, 24.0, 16.0],
        &[FeedbackToken::PassThrough.to_gl() as f32, 7.0],
        &[FeedbackToken::LineReset.to_gl() as f32, 16.0, 16.0, 32.0, 16.0],
        &[FeedbackToken::Polygon.to_gl() as f32, 3.0, 16.0, 16.0, 24.0, 16.0, 16.0, 24.0],
    ];
    assert_eq!(reported, expected.concat());
    assert_eq!(count_pixels(gl, BLACK), 1024);
}

#[test]
fn selection_reports_the_names_and_depths_of_what_is_in_view() {
    let gl = &mut *context();
    let list = gl.compile_list(cover);
    let hits = gl.select(|gl| {
        gl.push_name(1);
        gl.draw(Primitive::Lines, |gl| [-0.5, 3.0].map(|z| gl.vertex([0.0, 0.0, z])));
        gl.load_name(2);
        gl.rect([2.0, 2.0], [3.0, 3.0]);
        gl.with_name(3, |gl| gl.call_list(list));
    });
    let rounded = |depth: f64| (depth * 1000.0).round() as u32;
    let hits: Vec<_> = hits.into_iter().map(|hit| (hit.names, rounded(hit.near), rounded(hit.far))).collect();
    assert_eq!(hits, [(vec![1], 250, 1000), (vec![2, 3], 500, 500)]);
    assert_eq!(count_pixels(gl, BLACK), 1024);
}

#[test]
fn a_query_counts_only_its_own_samples_that_pass() {
    let gl = &mut *context();
    gl.enable(Capability::DepthTest);
    gl.rect([-1.0, -1.0], [0.0, 0.0]);
    gl.with_query(5, cover);
    gl.translate([0.0, 0.0, -0.5]);
    cover(gl);
    assert_eq!((gl.get_query_result(5), gl.get_query_available(5)), (Some(768), Some(true)));
}

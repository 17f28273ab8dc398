//! Demos of where the lighting equation is applied, and to which normals.

use fixedgl::ShadeModel;
use fixedgl::glam::{Vec3, vec3};

use crate::demos::interpolation::{self, Interpolation};
use crate::demos::mach_bands;
use crate::demos::normals::{self, Normals};
use crate::demos::sphere_shading::{self, SphereShading};
use crate::shot::{Shot, assert_colour, assert_near, largest_step};

#[test]
fn vertex_normals_hide_the_facets_but_not_the_outline() {
    let shot = Shot::of(SphereShading { depth: 2, ..sphere_shading::START });
    let step = |panel| largest_step(&shot.along(panel, [-0.55, 0.1, 0.7], [0.55, 0.1, 0.7]));
    assert!(step(1) > 0.1 && step(2) < 0.03, "{} {}", step(1), step(2));

    let [wire, constant, interpolated] = [0, 1, 2].map(|panel| shot.drawn(panel).len() as f32);
    assert!(wire < constant / 3.0);
    assert_near(interpolated / constant, 1.0, 0.005);
    let finer = Shot::of(SphereShading { depth: 4, ..sphere_shading::START });
    assert!(finer.drawn(2).len() as f32 > interpolated * 1.05);
    assert_eq!(sphere_shading::triangles(5).len(), 4096);
}

#[test]
fn gouraud_misses_the_highlight_that_phong_finds() {
    let shot = Shot::of(interpolation::START);
    // The material has almost no red but in its highlight.
    assert!(shot.at(4, Vec3::ZERO).x < 0.12);
    assert!(shot.at(5, Vec3::ZERO).x > 0.8);
    assert_colour(shot.at(4, [0.97, 0.9, 0.0]), shot.at(4, Vec3::ZERO));
}

#[test]
fn a_t_joint_shows_until_both_sides_have_its_vertex() {
    let step = |demo| {
        let shot = Shot::of(demo);
        (shot.at(3, [0.015, 0.2, 0.0]) - shot.at(3, [-0.015, 0.2, 0.0])).abs().max_element()
    };
    assert!(step(interpolation::START) > 0.4);
    assert!(step(Interpolation { mends_joint: true, ..interpolation::START }) < 0.02);
}

#[test]
fn the_plot_is_what_is_drawn_and_the_eye_overshoots_it() {
    let (demo, shot) = (mach_bands::START, Shot::of(mach_bands::START));
    for (panel, (_, model)) in mach_bands::MODELS.into_iter().enumerate() {
        for x in [-0.9, -0.5, -0.1, 0.3, 0.7] {
            assert_colour(shot.at(panel, [x, 1.0, 0.0]), Vec3::splat(demo.intensity(model, x)));
        }
    }
    // Two facets meet at x = -0.2.
    let band = |model, x| demo.perceived(model, x) - demo.intensity(model, x);
    assert!(band(ShadeModel::Flat, -0.21) < -0.05 && band(ShadeModel::Flat, -0.19) > 0.05);
    assert_near(band(ShadeModel::Flat, 0.0), 0.0, 1e-4);
    assert!(band(ShadeModel::Smooth, -0.2) > 4.0 * band(ShadeModel::Phong, -0.2));
}

#[test]
fn averaged_normals_near_the_analytic_ones_except_at_the_border() {
    let demo = Normals { divisions: 16, ..normals::START };
    let mesh = demo.mesh();
    let error = |column: usize, row: usize| {
        mesh.vertex_normals()[row * 17 + column].angle_between(demo.surface(column as f32 / 16.0, row as f32 / 16.0).1)
    };
    assert!(error(8, 8) < 0.01 && error(8, 0) > 5.0 * error(8, 8), "{} {}", error(8, 8), error(8, 0));

    let (point, normal) = demo.surface(0.5, 0.25);
    let shot = Shot::of(Normals { shows_arrows: false, ..demo });
    let lambert = normal.dot(vec3(-1.0, 1.2, 1.0).normalize());
    assert_colour(shot.at(2, point), vec3(0.25, 0.55, 0.8) * (0.2 + lambert));
}

#[test]
fn scaling_by_two_halves_the_diffuse_light_until_normalize_is_on() {
    let shot = Shot::of(normals::START);
    let diffuse = |panel| shot.at(panel, [-0.3, 0.3, 0.0]).z - 0.2 * 0.8;
    assert_near(diffuse(4) / diffuse(3), 0.5, 0.02);
    assert_near(diffuse(5) / diffuse(3), 1.0, 0.02);
}

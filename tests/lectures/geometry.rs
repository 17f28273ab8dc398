//! Demos of rays, projections and mappings.

use fixedgl::glam::{Vec2, Vec3, vec2, vec3};

use crate::demos::pipeline::{self, Pipeline};
use crate::demos::reflection_refraction::{self, Rays};
use crate::demos::shadows::{self, Method, Shadows};
use crate::demos::texture_mapping::{self, Mapping, TextureMapping};
use crate::props::{GREEN, RED, YELLOW};
use crate::shot::{Shot, assert_colour, assert_near};

#[test]
fn the_rays_give_the_lectures_answers_and_obey_snell() {
    let start = reflection_refraction::START;
    assert_eq!(start.mirrored(), vec2(1.0, 1.0));
    assert_eq!(Rays { light: -vec2(4.0, -2.0), ..start }.mirrored(), vec2(4.0, 2.0));
    assert_near(Vec2::Y.angle_to(start.halfway()), start.mirrored().angle_to(start.eye()) / 2.0, 1e-5);
    assert_near(start.refracted().unwrap().x * 1.5, 45_f32.to_radians().sin(), 1e-6);
    // From glass into air, the critical angle is 41.8°.
    let from_glass =
        |degrees: f32| Rays { light: Vec2::Y.rotate(Vec2::from_angle(degrees.to_radians())), media: [2, 0], ..start };
    assert!(from_glass(41.5).refracted().is_some() && from_glass(42.0).refracted().is_none());

    let mut demo = reflection_refraction::START;
    let pointer = Shot::of(start).panels[0].project(vec3(-0.6, 0.8, 0.0));
    let shot = Shot::dragging(&mut demo, Some([pointer; 2]));
    assert_colour(shot.at(0, vec3(0.6, 0.8, 0.0) * 0.95), GREEN);
    assert_colour(shot.at(0, vec3(0.4, -0.9165, 0.0) * 0.95), RED);
}

#[test]
fn a_shadow_falls_where_the_ray_through_the_object_lands_and_darkens_once() {
    let light = shadows::START.light;
    let landing =
        |point: Vec3, axis: usize, plane: f32| light.lerp(point, (plane - light[axis]) / (point - light)[axis]);
    let [none, blended, once] = [Method::None, Method::Blended, Method::Stencilled]
        .map(|method| Shot::of(Shadows { method, ..shadows::START }));
    let kept = |shot: &Shot, point| shot.at(0, point).x / none.at(0, point).x;

    let on_wall = landing(shadows::TEAPOT + Vec3::Y * 0.2, 2, shadows::WALL);
    let on_floor = landing(shadows::RING + Vec3::X * 0.36, 1, shadows::FLOOR);
    for point in [on_wall, on_floor] {
        assert_near(kept(&once, point), 0.4, 0.02);
        assert_near(kept(&blended, point), 0.65 * 0.65, 0.02);
    }
    assert_eq!(kept(&once, landing(shadows::RING, 1, shadows::FLOOR)), 1.0, "light passes through the ring");
}

#[test]
fn the_mappings_are_the_lectures_and_the_house_wears_them() {
    assert_eq!(Mapping::Cylindrical.map(vec3(0.0, 0.25, -0.5)), vec2(0.25, 0.75));
    assert!(Mapping::Spherical.map(vec3(0.0, 2.0, 2.0)).abs_diff_eq(vec2(0.75, 0.75), 1e-6));

    for tiles in [1, 2] {
        let shot = Shot::of(TextureMapping { tiles, ..texture_mapping::START });
        for (panel, mapping) in [(3, Mapping::Cylindrical), (5, Mapping::Spherical)] {
            let on_wall = vec3(0.5, -0.16, 0.29);
            // The light is white, so it leaves the hue alone.
            let texel = texture_mapping::picture(mapping.map(on_wall) * tiles as f32);
            assert_colour(shot.at(panel, on_wall).normalize(), texel.normalize());
        }
        // The planar mapping has no use for y, so it smears down the wall.
        let wall = shot.along(1, [0.16, -0.45, 0.5], [0.16, 0.05, 0.5]);
        assert_colour(wall[0], wall[100]);
    }
}

#[test]
fn opengl_draws_the_vertex_where_the_matrices_say_and_keeps_its_depth() {
    for demo in [pipeline::START, Pipeline { vertex: 8, house_angle: -20.0, near: 0.8, ..pipeline::START }] {
        let normalised = demo.product(3).project_point3(demo.point());
        let wall = demo.product(3).project_point3(vec3(0.0, -0.2, 0.5));
        let shot = Shot::of(demo);
        // The camera's square is 15/16 of the flat panel's.
        assert_colour(shot.at(4, normalised.with_z(0.0) * 0.9375), YELLOW);
        assert_colour(shot.at(5, wall.with_z(0.0) * 0.9375), Vec3::splat((wall.z + 1.0) / 2.0));
        assert_colour(shot.at(5, [-0.9, 0.9, 0.0]), Vec3::ONE);
    }
}

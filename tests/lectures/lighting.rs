//! Demos of the lighting equation, its lights and its materials.

use fixedgl::Reflection;
use fixedgl::glam::{Vec3, vec3};

use crate::demos::brdf::{self, Brdf};
use crate::demos::light_model::{self, LightModel, Topic};
use crate::demos::light_sources::{self, LightSources};
use crate::demos::lighting_applet::{self, LightingApplet};
use crate::demos::materials::{self, Materials};
use crate::demos::moving_lights::MovingLights;
use crate::demos::phong_terms;
use crate::demos::shininess::{self, Shininess, View};
use crate::props::{self, RED};
use crate::shot::{Shot, assert_colour, assert_near};

#[test]
fn each_panel_adds_its_term_of_phongs_equation() {
    let shot = Shot::of(phong_terms::START);
    let (material, emission) = phong_terms::LECTURE;
    let normal = vec3(-0.29, 0.29, 0.912);
    let (to_light, distance) = (phong_terms::LIGHT - normal).normalize_and_length();
    let mirrored = 2.0 * normal.dot(to_light) * normal - to_light;

    let ambient = Vec3::from(emission) + Vec3::from(material.ambient) * 0.2;
    let diffuse = Vec3::from(material.diffuse) * 2.0 * normal.dot(to_light);
    let specular = Vec3::from(material.specular) * 2.0 * mirrored.z.powf(50.0);
    let attenuated = (diffuse + specular) / (1.0 + 0.5 * distance + 0.25 * distance * distance);
    assert!(specular.x > 0.2);
    let sums = [emission.into(), ambient, ambient + diffuse, ambient + diffuse + specular, ambient + attenuated];
    for (panel, sum) in sums.into_iter().enumerate() {
        assert!(shot.at(panel, normal).abs_diff_eq(sum.min(Vec3::ONE), 0.03), "{panel}: {}", shot.at(panel, normal));
    }
    let far_side = [0.7, -0.5, 0.0];
    assert_colour(shot.at(4, far_side), ambient);
    assert!(shot.at(5, far_side).z > ambient.z + 0.1);
}

#[test]
fn the_applets_terms_add_up_and_only_the_ambient_ignores_the_light() {
    let point = [-0.4, -0.45, 0.0];
    let only = |switches: [bool; 3]| {
        let mut demo = LightingApplet { light_intensity: 1.0, ..lighting_applet::START };
        demo.terms.iter_mut().zip(switches).for_each(|(term, is_on)| term.0 = is_on);
        demo
    };
    let [ambient, diffuse, specular] = [0, 1, 2].map(|term| Shot::of(only([0, 1, 2].map(|other| other == term))));
    assert_colour(ambient.at(0, point), Vec3::from(RED) * 0.25);
    assert!(diffuse.at(0, point).x > 0.2 && specular.at(0, point).z > 0.1);
    let sum = ambient.at(0, point) + diffuse.at(0, point) + specular.at(0, point);
    assert_colour(Shot::of(only([true; 3])).at(0, point), sum);

    let mut demo = only([false, true, false]);
    let corner = diffuse.panels[0].project(vec3(0.9, 0.9, 0.0));
    let dragged = Shot::dragging(&mut demo, Some([corner; 2]));
    assert!(demo.light.abs_diff_eq(vec3(0.9, 0.9, 2.0), 0.01));
    assert!(dragged.at(0, point).x < diffuse.at(0, point).x * 0.6);
}

#[test]
fn each_kind_of_light_falls_on_the_floor_in_its_own_way() {
    let shot = Shot::of(light_sources::START);
    let floor = |panel, x, z| shot.at(panel, [x, light_sources::FLOOR, z]).x;
    let unlit = 0.2 * 0.8;
    for even in [0, 1] {
        assert_near(floor(even, -1.0, 0.6), floor(even, 1.0, 1.2), 0.005);
    }
    assert!(floor(2, -1.0, 0.6) > floor(2, 1.0, 1.2) + 0.2);
    assert!(floor(2, -1.2, 1.2) > 0.5 && floor(3, -0.2, 0.6) > 0.5);
    assert_near(floor(3, -1.2, 1.2), unlit, 0.01);

    // Across the shadow's edge, count the places that are neither dark nor fully lit.
    let penumbra = |shot: &Shot| {
        let edge = shot.along(4, [0.6, light_sources::FLOOR, 0.0], [0.6, light_sources::FLOOR, 1.0]);
        edge.iter().filter(|colour| (unlit + 0.04..edge[100].x - 0.06).contains(&colour.x)).count()
    };
    let hard = penumbra(&Shot::of(LightSources { area_points: 1, ..light_sources::START }));
    assert!(penumbra(&shot) > 12 && hard < 6, "{} {hard}", penumbra(&shot));

    let from_haze = |z| shot.at(5, [-1.5, light_sources::FLOOR, z]).distance(light_sources::HAZE.into());
    assert!(from_haze(0.0) > 2.0 * from_haze(-8.0) && from_haze(-30.0) < 0.01);
}

#[test]
fn a_matte_sphere_follows_lamberts_cosine() {
    let shot = Shot::of(Shininess { view: View::Lambert, ..shininess::START });
    for (panel, cosine) in [1.0, 0.866, 0.5, 0.0, 0.0].into_iter().enumerate() {
        assert_colour(shot.at(panel, Vec3::ZERO), Vec3::from(shininess::CHALK) * (0.2 + cosine));
    }
}

#[test]
fn a_larger_exponent_shrinks_the_highlight_and_blinn_needs_four_times_phongs() {
    // The material has no green but in its highlight.
    let highlight = |shot: &Shot, panel| shot.count(panel, |colour| colour.y > 0.35) as f32;
    let grid = Shot::of(shininess::START);
    for panel in 0..4 {
        assert!(highlight(&grid, panel) > 1.5 * highlight(&grid, panel + 1));
        assert_near(grid.at(panel + 1, Vec3::ZERO).y, 0.7, 0.03);
    }
    let pair = Shot::of(Shininess { view: View::PhongAndBlinn, light_angle: 0.0, ..shininess::START });
    assert!(highlight(&pair, 1) > 3.0 * highlight(&pair, 0));
    assert_near(highlight(&pair, 2) / highlight(&pair, 0), 1.0, 0.06);
}

#[test]
fn only_the_material_tells_the_teapots_apart() {
    let shot = Shot::of(Materials { is_per_pixel: true, ..materials::START });
    let brightest = |panel| shot.drawn(panel).into_iter().max_by(|a, b| a.z.total_cmp(&b.z)).unwrap();
    let (gold, red_plastic, clay) = (brightest(0), brightest(5), brightest(9));
    assert!(gold.z < 0.5 && gold.x > 0.95, "a metal tints its highlight: {gold}");
    assert!(red_plastic.z > 0.7, "a plastic's is white: {red_plastic}");
    assert!(clay.z < 0.22, "clay has none: {clay}");

    let mut copied = materials::START;
    copied.materials[9] = copied.materials[1];
    let shot = Shot::of(copied);
    assert_colour(shot.at(9, [0.0, 0.0, 0.9]), shot.at(1, [0.0, 0.0, 0.9]));
}

#[test]
fn each_switch_of_the_light_model_changes_what_it_should() {
    let both = |topic, point: [f32; 3]| {
        let shot = Shot::of(LightModel { topic, ..light_model::START });
        [shot.at(0, point), shot.at(1, point)]
    };
    let orange = vec3(0.85, 0.45, 0.1);
    let [one_sided, two_sided] = both(Topic::TwoSided, [0.4, -0.2, -1.15]);
    assert_colour(one_sided, orange * 0.2);
    assert!(two_sided.z > 0.6 && two_sided.z > two_sided.x);

    let [middle, corner] = [[0.0, -0.3, 0.0], [1.1, 1.1, 0.0]].map(|point| both(Topic::LocalViewer, point));
    assert_colour(middle[0], corner[0]);
    assert!(middle[1].z > corner[1].z + 0.2);

    let dark_side = [0.62, -0.35, 0.36];
    let [none, some] = both(Topic::GlobalAmbient, dark_side);
    assert_colour(none, Vec3::ZERO);
    assert_colour(some, orange * 0.6);

    let [plain, glowing] = both(Topic::Emission, dark_side);
    assert_colour(glowing - plain, [0.0, 0.3, 0.3]);
    let [plain, beside_the_glow] = both(Topic::Emission, [0.6, light_model::FLOOR, 0.9]);
    assert_eq!(plain, beside_the_glow);

    let [opaque, glass] = both(Topic::Transparency, [0.0; 3]);
    assert!(opaque.z > opaque.x + 0.2 && glass.x > opaque.x + 0.15);
}

#[test]
fn the_order_of_calls_decides_what_moves() {
    let [before, after] = [0.0, 30.0].map(|angle| Shot::of(MovingLights { angle, is_playing: false }));
    let turned = |point: Vec3, degrees: f32| point.rotate_y(degrees.to_radians());
    // The light's turn and the object's, in each panel.
    for (panel, (light, object)) in [(30.0, 30.0), (30.0, 0.0), (0.0, 30.0), (-60.0, 30.0)].into_iter().enumerate() {
        assert_colour(after.at(panel, turned(crate::demos::moving_lights::LIGHT, light)), props::YELLOW);
        // The highlight is white, so blue less red is the diffuse light on this point of the body.
        let belly = turned(vec3(0.0, -0.3375, 1.0), -40.0);
        let diffuse = |colour: Vec3| colour.z - colour.x;
        let change = diffuse(after.at(panel, turned(belly, object))) - diffuse(before.at(panel, belly));
        assert_eq!(change.abs() < 0.012, light == object, "panel {panel} changed by {change}");
        assert_eq!(after.drawn(panel).len() < before.drawn(panel).len() * 99 / 100, object != 0.0, "panel {panel}");
    }
}

#[test]
fn torrance_sparrow_agrees_with_phong_at_30_degrees_and_outshines_it_at_70() {
    let [phong, facets] = [Reflection::Phong, Reflection::CookTorrance].map(|model| brdf::AT_30.peak(model));
    assert_eq!(phong.0, 30.0);
    assert_near(facets.0, 30.0, 8.0);
    assert_near(facets.1 / phong.1, 1.0, 0.2);
    let [phong, facets] = [Reflection::Phong, Reflection::CookTorrance].map(|model| brdf::AT_70.peak(model));
    assert!(phong.0 == 70.0 && facets.0 > 75.0 && facets.1 > 5.0 * phong.1);

    let shot = Shot::of(brdf::AT_70);
    let mirror_point = props::swung(-70.0);
    assert!(shot.at(3, mirror_point).x > shot.at(1, mirror_point).x + 0.3);
}

#[test]
fn brushing_stretches_the_highlight_and_a_full_moon_is_flat() {
    let head_on = Brdf { incidence: 0.0, ..brdf::BRUSHED };
    let stretch = |shot: &Shot, panel| shot.at(panel, [0.0, 0.25, 0.0]).x - shot.at(panel, [0.25, 0.0, 0.0]).x;
    assert_near(stretch(&Shot::of(head_on), 1), 0.0, 0.02);
    assert!(stretch(&Shot::of(head_on), 3) > 0.3);
    assert!(stretch(&Shot::of(Brdf { brush_angle: 90.0, ..head_on }), 3) < -0.3);

    let shot = Shot::of(brdf::MOON);
    assert_colour(shot.at(3, [0.95, 0.0, 0.0]), shot.at(3, Vec3::ZERO));
    assert!(shot.at(1, [0.95, 0.0, 0.0]).x < shot.at(1, Vec3::ZERO).x / 2.0);
}

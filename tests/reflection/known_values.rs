use fixedgl::glam::{Vec2, Vec3};
use fixedgl::{Reflection, ReflectionParameter, ReflectionSettings};

/// The direction `degrees` from the z axis, towards +x.
fn tilted(degrees: f32) -> Vec3 {
    Vec3::Z.rotate_y(degrees.to_radians())
}

/// For a surface that faces +z.
fn weights(model: Reflection, parameters: &[ReflectionParameter], to_light: Vec3, to_eye: Vec3, n: f32) -> Vec2 {
    let settings = parameters.iter().copied().try_fold(ReflectionSettings::default(), ReflectionSettings::with);
    model.reflectance(&settings.unwrap(), Vec3::Z, to_light, to_eye, n)
}

#[track_caller]
fn assert_close(actual: f32, expected: f32) {
    assert!((actual - expected).abs() <= 1e-4 * expected.abs().max(0.01), "{actual} is not {expected}");
}

#[test]
fn fresnel_has_its_textbook_values() {
    assert_close(Reflection::fresnel(1.0, 1.5), 0.04);
    assert_close(Reflection::fresnel(0.0, 1.5), 1.0);
    assert_close(Reflection::fresnel(0.5, 1.0), 0.0);
    // At Brewster's angle only the perpendicular half is reflected, by ((n² - 1) / (n² + 1))².
    assert_close(Reflection::fresnel(1.5_f32.atan().cos(), 1.5), 0.5 * (1.25_f32 / 3.25).powi(2));
    assert_eq!(Reflection::fresnel(42_f32.to_radians().cos(), 1.0 / 1.5), 1.0);
}

#[test]
fn blinn_sees_half_of_phongs_angle() {
    let specular = |model| weights(model, &[], tilted(-20.0), tilted(60.0), 3.0).y;
    assert_close(specular(Reflection::Phong), 40_f32.to_radians().cos().powi(3));
    assert_close(specular(Reflection::BlinnPhong), 20_f32.to_radians().cos().powi(3));
    assert_eq!(weights(Reflection::Phong, &[], tilted(80.0), tilted(80.0), 0.0).y, 1.0, "0 to the power 0 is 1");
}

#[test]
fn cook_torrance_is_fresnel_over_the_slope_squared_head_on() {
    let head_on = |parameters: &[_]| weights(Reflection::CookTorrance, parameters, Vec3::Z, Vec3::Z, 48.0).y;
    assert_close(head_on(&[]), 0.04 * 25.0);
    assert_close(head_on(&[ReflectionParameter::Roughness(Some(0.5))]), 0.04 * 4.0);
    assert_close(head_on(&[ReflectionParameter::RefractiveIndex(Some(3.0))]), 0.25 * 25.0);
    assert_close(head_on(&[ReflectionParameter::Roughness(Some(0.5)), ReflectionParameter::Roughness(None)]), 1.0);
}

#[test]
fn cook_torrance_peaks_beyond_the_mirror_direction_at_70_degrees() {
    // Weighed by the area that the eye sees, so that the growth of 1 / (N·V) alone cannot pass.
    let peak = |model, incidence: f32| {
        let sent = |angle: &i32| {
            let to_eye = tilted(*angle as f32);
            weights(model, &[], tilted(-incidence), to_eye, 30.0).y * to_eye.z
        };
        (0..90).max_by(|a, b| sent(a).total_cmp(&sent(b))).unwrap()
    };
    assert!((29..=33).contains(&peak(Reflection::CookTorrance, 30.0)));
    assert!((76..=86).contains(&peak(Reflection::CookTorrance, 70.0)));
    assert!(peak(Reflection::Phong, 70.0) <= 70);
}

#[test]
fn ward_falls_to_1_over_e_at_each_slope() {
    let slopes = ReflectionParameter::AnisotropicRoughness(Some([0.1, 0.4]));
    let towards = |parameters: &[_], x, y| {
        let direction = Vec3::new(x, y, 1.0).normalize();
        weights(Reflection::Ward, parameters, direction, direction, 10.0).y
    };
    assert_close(towards(&[slopes], 0.0, 0.0), 1.0);
    assert_close(towards(&[slopes], 0.1, 0.0), (-1_f32).exp());
    assert_close(towards(&[slopes], 0.0, 0.4), (-1_f32).exp());
    assert_close(
        towards(&[slopes, ReflectionParameter::BrushDirection(Some([0.0, 7.0, 3.0]))], 0.4, 0.0),
        (-1_f32).exp(),
    );
}

#[test]
fn a_full_moon_is_as_bright_at_its_edge_as_at_its_centre() {
    for angle in [0.0, 45.0, 89.9] {
        assert_eq!(weights(Reflection::Lunar, &[], tilted(angle), tilted(angle), 9.0), Vec2::X);
    }
    assert_close(weights(Reflection::Lunar, &[], tilted(60.0), Vec3::Z, 9.0).x, 2.0 / 3.0);
}

#[test]
fn the_physical_models_are_reciprocal() {
    let (a, b) = (Vec3::new(0.3, 0.5, 0.6).normalize(), Vec3::new(-0.5, -0.4, 0.9).normalize());
    for model in [Reflection::CookTorrance, Reflection::Ward, Reflection::Lunar] {
        let brdf = |to_light: Vec3, to_eye| weights(model, &[], to_light, to_eye, 8.0).element_sum() / to_light.z;
        assert_close(brdf(a, b), brdf(b, a));
    }
}

#[test]
fn every_model_is_finite_at_the_extremes_and_dark_from_behind() {
    let directions = [0.0, 45.0, 89.9999, 90.0, 135.0, 180.0, -45.0, -90.0, -135.0].map(tilted);
    let harsh =
        [ReflectionParameter::Roughness(Some(0.01)), ReflectionParameter::BrushDirection(Some([0.0, 0.0, 1.0]))];
    for (&model, to_light) in Reflection::ALL.iter().flat_map(|model| directions.map(|light| (model, light))) {
        for (to_eye, parameters) in directions.iter().flat_map(|&eye| [(eye, &harsh[..]), (eye, &[])]) {
            let weights = weights(model, parameters, to_light, to_eye, 128.0);
            assert!(weights.is_finite() && weights.min_element() >= 0.0, "{model} {to_light} {to_eye}");
            assert!(to_light.z > 0.0 || weights == Vec2::ZERO);
        }
    }
}

#[test]
fn values_out_of_range_and_unknown_names_are_refused() {
    for parameter in [
        ReflectionParameter::Roughness(Some(0.0)),
        ReflectionParameter::Roughness(Some(f32::NAN)),
        ReflectionParameter::RefractiveIndex(Some(0.9)),
        ReflectionParameter::AnisotropicRoughness(Some([0.1, f32::INFINITY])),
        ReflectionParameter::BrushDirection(Some([0.0; 3])),
    ] {
        assert_eq!(ReflectionSettings::default().with(parameter), None, "{parameter:?}");
    }
    for &model in Reflection::ALL {
        assert_eq!(model.to_string().parse(), Ok(model));
    }
    assert!("gouraud".parse::<Reflection>().unwrap_err().to_string().contains("cook-torrance"));
}

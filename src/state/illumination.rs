//! The lighting equation on the CPU (OpenGL 1.5, section 2.14.1). The shaders compute the same.

use glam::{Vec2, Vec3, Vec4};

use super::reflection::Reflection;
use super::{Light, Lighting, Material, saturate, set_bits};

/// A point to be lit, in eye space.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Surface<'a> {
    pub position: Vec3,
    pub normal: Vec3,
    pub material: &'a Material,
    /// From `ReflectionSettings::packed`.
    pub reflection: &'a [Vec4; 2],
}

/// What one light adds to a point. The three colours are yet to be multiplied by the two factors.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LightTerms {
    pub attenuation: f32,
    pub spot: f32,
    pub ambient: Vec3,
    pub diffuse: Vec3,
    pub specular: Vec3,
}

impl Light {
    pub(crate) fn direction_from(&self, position: Vec3) -> Vec3 {
        if self.is_positional() { (self.place() - position).normalize_or_zero() } else { self.place() }
    }

    fn attenuation_at(&self, position: Vec3) -> f32 {
        if !self.is_attenuated() {
            return 1.0;
        }
        let distance = self.place().distance(position);
        1.0 / self.attenuation.dot(Vec3::new(1.0, distance, distance * distance))
    }

    fn spot_towards(&self, to_light: Vec3) -> f32 {
        if !self.is_spot() {
            return 1.0;
        }
        let cone = self.cone();
        let cosine = -to_light.dot(cone.truncate());
        if cosine >= cone.w { cosine.powf(self.spot_exponent) } else { 0.0 }
    }
}

impl Lighting {
    pub fn eye_direction(&self, position: Vec3) -> Vec3 {
        if self.local_viewer { -position.normalize_or_zero() } else { Vec3::Z }
    }

    #[inline]
    pub fn terms(&self, light: &Light, surface: &Surface) -> LightTerms {
        let material = surface.material;
        let to_light = light.direction_from(surface.position);
        let weights = if self.reflection == Reflection::BlinnPhong && material.specular.truncate() == Vec3::ZERO {
            Vec2::new(surface.normal.dot(to_light).max(0.0), 0.0)
        } else {
            let to_eye = self.eye_direction(surface.position);
            self.reflection.weights(surface.normal, to_light, to_eye, material.shininess, surface.reflection)
        };
        LightTerms {
            attenuation: light.attenuation_at(surface.position),
            spot: light.spot_towards(to_light),
            ambient: (light.ambient * material.ambient).truncate(),
            diffuse: (light.diffuse * material.diffuse).truncate() * weights.x,
            specular: (light.specular * material.specular).truncate() * weights.y,
        }
    }

    /// The primary and secondary colours under the lights whose bits are set in `enabled`.
    pub fn illuminate(&self, enabled: u32, surface: &Surface) -> [Vec4; 2] {
        let material = surface.material;
        let mut primary = (material.emission + material.ambient * self.ambient).truncate();
        let mut specular = Vec3::ZERO;
        for index in set_bits(enabled) {
            let terms = self.terms(&self.lights[index], surface);
            let strength = terms.attenuation * terms.spot;
            primary += strength * (terms.ambient + terms.diffuse);
            specular += strength * terms.specular;
        }
        if !self.separate_specular {
            primary += std::mem::take(&mut specular);
        }
        [saturate(primary.extend(material.diffuse.w)), saturate(specular.extend(0.0))]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn color(lighting: &Lighting, material: Material, normal: Vec3) -> [Vec4; 2] {
        let surface = Surface { position: Vec3::ZERO, normal, material: &material, reflection: &[Vec4::ZERO; 2] };
        lighting.illuminate(1, &surface)
    }

    fn assert_grey(color: Vec4, expected: f32) {
        assert!(color.truncate().abs_diff_eq(Vec3::splat(expected), 1e-5), "{color} is not {expected}");
    }

    fn mirror(shininess: f32) -> Material {
        Material { ambient: Vec4::W, diffuse: Vec4::W, specular: Vec4::ONE, shininess, ..Material::default() }
    }

    #[test]
    fn defaults_give_ambient_plus_cosine() {
        let lighting = Lighting::default();
        assert_grey(color(&lighting, Material::default(), Vec3::Z)[0], 0.2 * 0.2 + 0.8);
        assert_grey(color(&lighting, Material::default(), Vec3::new(0.8, 0.0, 0.6))[0], 0.04 + 0.8 * 0.6);
        assert_grey(color(&lighting, Material::default(), Vec3::NEG_Z)[0], 0.04);
    }

    #[test]
    fn highlight_follows_the_half_vector_and_may_be_kept_apart() {
        let mut lighting = Lighting::default();
        lighting.lights[0].position = Vec4::new(3.0_f32.sqrt(), 0.0, 1.0, 0.0);
        assert_grey(color(&lighting, mirror(4.0), Vec3::Z)[0], 0.5625);
        lighting.separate_specular = true;
        let [primary, secondary] = color(&lighting, mirror(4.0), Vec3::Z);
        assert_grey(primary, 0.0);
        assert_grey(secondary, 0.5625);
    }

    #[test]
    fn exponent_zero_shines_only_where_the_light_reaches() {
        let lighting = Lighting::default();
        assert_grey(color(&lighting, mirror(0.0), Vec3::new(0.99, 0.0, 0.01))[0], 1.0);
        assert_grey(color(&lighting, mirror(0.0), Vec3::X)[0], 0.0);
    }

    #[test]
    fn attenuation_and_spot_scale_a_positional_light() {
        let mut lighting = Lighting::default();
        lighting.lights[0].position = Vec4::new(0.0, 0.0, 4.0, 2.0);
        lighting.lights[0].attenuation = Vec3::new(1.0, 0.5, 0.5);
        assert_grey(color(&lighting, Material::default(), Vec3::Z)[0], 0.04 + 0.8 / 4.0);
        lighting.lights[0].spot_direction = Vec3::new(3.0, 0.0, -4.0);
        lighting.lights[0].spot_exponent = 2.0;
        lighting.lights[0].spot_cutoff = 40.0;
        assert_grey(color(&lighting, Material::default(), Vec3::Z)[0], 0.04 + 0.2 * 0.64);
        lighting.lights[0].spot_cutoff = 35.0;
        assert_grey(color(&lighting, Material::default(), Vec3::Z)[0], 0.04);
    }
}

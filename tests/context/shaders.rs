use fastrand::Rng;
use fixedgl::*;

use crate::support::*;

#[test]
fn cycling_through_states_compiles_each_shader_once() {
    let gl = &mut *context();
    gl.enable(Capability::Lighting);
    let compiles = [0.25, 0.5, 0.75].map(|value| {
        // A value is no part of the key.
        gl.light(0, LightParameter::Diffuse([value; 4]));
        for lights in 0..16 {
            (0..4).for_each(|light| gl.set_enabled(Capability::Light(light), lights >> light & 1 != 0));
            cover(gl);
        }
        gl.take_statistics().shader_compiles
    });
    assert_eq!(compiles, [16, 0, 0]);
}

/// Draws random states. It chooses among the members of an enum by their enumerants, so that none is missed.
struct Sweep<'a> {
    gl: &'a mut Context,
    random: Rng,
}

impl Sweep<'_> {
    fn any<T: Copy>(&mut self, from_gl: fn(u32) -> Option<T>) -> T {
        self.one_of(&every(from_gl))
    }

    fn one_of<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())]
    }

    fn one_in(&mut self, odds: u32) -> bool {
        self.random.u32(..odds) == 0
    }

    fn enable_some(&mut self, odds: u32, capabilities: &[Capability]) {
        for capability in capabilities {
            let on = self.one_in(odds);
            self.gl.set_enabled(*capability, on);
        }
    }

    fn lighting(&mut self) {
        let on = !self.one_in(4);
        self.gl.set_enabled(Capability::Lighting, on);
        self.enable_some(2, &[Capability::Normalize, Capability::RescaleNormal, Capability::ColorMaterial]);
        for light in [0, 3, 7] {
            self.enable_some(2, &[Capability::Light(light)]);
            let parameters = [
                LightParameter::Position([0.0, 0.0, 1.0, self.one_of(&[0.0, 1.0])]),
                LightParameter::SpotCutoff(self.one_of(&[45.0, 180.0])),
                LightParameter::LinearAttenuation(self.one_of(&[0.0, 0.5])),
            ];
            parameters.into_iter().for_each(|parameter| self.gl.light(light, parameter));
        }
        use LightModelParameter::{LocalViewer, SeparateSpecular, TwoSide};
        for parameter in [LocalViewer, SeparateSpecular, TwoSide] {
            self.gl.light_model(parameter(self.random.bool()));
        }
        let (face, tracked) = (self.any(Face::from_gl), self.any(TrackedColor::from_gl));
        self.gl.color_material(face, tracked);
        let (shading, reflection) = (self.any(ShadeModel::from_gl), self.one_of(Reflection::ALL));
        self.gl.shade_model(shading);
        self.gl.reflection_model(reflection);
        let highlight = self.one_of(&[0.0, 1.0, 1.0]);
        self.gl.material(Face::FrontAndBack, MaterialParameter::Specular([highlight; 4]));
    }

    fn texture(&mut self) {
        use InternalFormat::{Alpha, DepthComponent, Intensity, Luminance, LuminanceAlpha, Rgb, Rgba};
        let images = every(ImageTarget::from_gl).into_iter().filter(|image| !image.is_proxy());
        let faces: Vec<_> = images.filter(|image| image.gl_name().contains("CUBE_MAP")).collect();
        let (target, switch, images) = self.one_of(&[
            (TextureTarget::Texture1D, Capability::Texture1D, &[ImageTarget::Texture1D][..]),
            (TextureTarget::Texture2D, Capability::Texture2D, &[ImageTarget::Texture2D][..]),
            (TextureTarget::Texture3D, Capability::Texture3D, &[ImageTarget::Texture3D][..]),
            (TextureTarget::CubeMap, Capability::TextureCubeMap, &faces[..]),
        ]);
        let is_depth = target != TextureTarget::Texture3D && self.one_in(3);
        let color_format = self.one_of(&[Alpha, Intensity, Luminance, LuminanceAlpha, Rgb, Rgba]);
        let name = self.gl.gen_textures(1)[0];
        self.gl.bind_texture(target, name);
        for image in images {
            define_texel(self.gl, *image, if is_depth { DepthComponent } else { color_format });
        }
        let parameters = [
            TexParameter::MinFilter(self.any(Filter::from_gl)),
            TexParameter::WrapS(self.one_of(&[Wrap::Clamp, Wrap::Repeat])),
            TexParameter::WrapT(self.any(Wrap::from_gl)),
            TexParameter::WrapR(self.any(Wrap::from_gl)),
            TexParameter::DepthMode(self.any(DepthTextureMode::from_gl)),
            TexParameter::Compare(!self.one_in(3)),
        ];
        parameters.into_iter().for_each(|parameter| self.gl.tex_parameter(target, parameter));
        self.gl.enable(switch);
    }

    fn environment(&mut self) {
        use CombineSource::{Constant, Previous, PrimaryColor, Texture, Unit};
        let functions = every(CombineFunction::from_gl);
        let for_alpha: Vec<_> = functions.iter().copied().filter(|kind| !kind.gl_name().contains("DOT3")).collect();
        let mode = if self.one_in(2) { TexEnvMode::Combine } else { self.any(TexEnvMode::from_gl) };
        let mut parameters = vec![
            TexEnvParameter::Mode(mode),
            TexEnvParameter::CombineRgb(self.one_of(&functions)),
            TexEnvParameter::CombineAlpha(self.one_of(&for_alpha)),
            TexEnvParameter::RgbScale(self.one_of(&[1.0, 2.0])),
            TexEnvParameter::AlphaScale(self.one_of(&[1.0, 4.0])),
            TexEnvParameter::LodBias(self.one_of(&[0.0, 1.0])),
            TexEnvParameter::CoordReplace(self.random.bool()),
        ];
        for argument in 0..3 {
            let sources = [Constant, Previous, PrimaryColor, Texture, Unit(0), Unit(7)];
            let alphas = [CombineOperand::Alpha, CombineOperand::OneMinusAlpha];
            parameters.extend([
                TexEnvParameter::SourceRgb(argument, self.one_of(&sources)),
                TexEnvParameter::SourceAlpha(argument, self.one_of(&sources)),
                TexEnvParameter::OperandRgb(argument, self.any(CombineOperand::from_gl)),
                TexEnvParameter::OperandAlpha(argument, self.one_of(&alphas)),
            ]);
        }
        parameters.into_iter().for_each(|parameter| self.gl.tex_env(parameter));
    }

    fn coordinates(&mut self) {
        use Capability::{TextureGenQ, TextureGenR, TextureGenS, TextureGenT};
        use TexGenMode::{EyeLinear, NormalMap, ObjectLinear, ReflectionMap, SphereMap};
        let modes = [ObjectLinear, EyeLinear, NormalMap, ReflectionMap, SphereMap];
        for (axis, allowed) in every(TexCoordAxis::from_gl).into_iter().zip([5, 5, 4, 2]) {
            let mode = self.one_of(&modes[..allowed]);
            self.gl.tex_gen(axis, TexGenParameter::Mode(mode));
        }
        self.enable_some(3, &[TextureGenS, TextureGenT, TextureGenR, TextureGenQ]);
        let factor = self.one_of(&[1.0, 2.0]);
        self.gl.matrix_mode(MatrixMode::Texture);
        self.gl.load_identity();
        self.gl.scale([factor; 3]);
        self.gl.matrix_mode(MatrixMode::Modelview);
    }

    fn rasterization(&mut self) {
        use Capability::*;
        self.enable_some(3, &[Fog, AlphaTest, ColorSum, ClipPlane(0), ClipPlane(5), PolygonStipple]);
        self.enable_some(2, &[PointSmooth, PointSprite, LineSmooth, LineStipple]);
        let fog = [FogParameter::Mode(self.any(FogMode::from_gl)), FogParameter::Source(self.any(FogSource::from_gl))];
        fog.into_iter().for_each(|parameter| self.gl.fog(parameter));
        let (test, size) = (self.any(Comparison::from_gl), self.one_of(&[1.0, 3.0]));
        self.gl.alpha_func(test, 0.5);
        self.gl.line_width(size);
        self.gl.line_stipple(1, 0x0f0f);
        self.gl.point_size(size);
        let attenuation = [1.0, self.one_of(&[0.0, 1.0]), 0.0];
        self.gl.point_parameter(PointParameter::DistanceAttenuation(attenuation));
        let mode = if self.one_in(5) { self.any(PolygonMode::from_gl) } else { PolygonMode::Fill };
        self.gl.polygon_mode(Face::FrontAndBack, mode);
        let buffer = if self.one_in(8) { ColorBuffer::FrontAndBack } else { ColorBuffer::Back };
        self.gl.draw_buffer(buffer);
    }

    fn draw(&mut self, case: usize) {
        let texel = |format| Image::new([1; 3], format, PixelType::UnsignedByte, &[128_u8; 4]);
        let formats = [PixelFormat::Rgba, PixelFormat::DepthComponent, PixelFormat::StencilIndex];
        let primitive = match case % 10 {
            0 => {
                return self.gl.bitmap(&Bitmap {
                    width: 1,
                    height: 1,
                    origin: [0.; 2],
                    advance: [0.; 2],
                    bits: &[128],
                });
            }
            1 => return self.gl.draw_pixels(&texel(formats[case / 10 % 3])),
            2 | 3 => Primitive::Points,
            4 | 5 => Primitive::LineLoop,
            _ => Primitive::Triangles,
        };
        for object in 0..self.random.u8(1..=2) {
            self.gl.load_identity();
            self.gl.translate([0.1 * f32::from(object), 0.0, 0.0]);
            self.gl.draw(primitive, |gl| [[-0.5, -0.5], [0.5, -0.5], [0.0, 0.5]].map(|corner| gl.vertex(corner)));
        }
    }
}

#[test]
fn every_generated_shader_compiles_as_glsl_330() {
    let gl = &mut *context();
    let mut sweep = Sweep { gl, random: Rng::with_seed(330) };
    let mut compiles = 0;
    for case in 0..120 {
        sweep.gl.push_attrib(AttributeGroups::ALL);
        sweep.lighting();
        for unit in [0, 1, 7] {
            if sweep.one_in(2) {
                sweep.gl.active_texture(unit);
                sweep.texture();
                sweep.environment();
                sweep.coordinates();
            }
        }
        sweep.rasterization();
        sweep.draw(case);
        let statistics = sweep.gl.take_statistics();
        assert_eq!(sweep.gl.get_error(), None, "case {case}");
        assert!(statistics.draws > 0, "case {case} drew nothing");
        let source = sweep.gl.shader_source();
        assert!([source.vertex, source.fragment].iter().all(|text| text.starts_with("#version 330 core\n")));
        compiles += statistics.shader_compiles;
        sweep.gl.pop_attrib();
    }
    assert!(compiles >= 100, "only {compiles} programs were tried");
}

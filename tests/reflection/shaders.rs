use fastrand::Rng;
use fixedgl::glam::{Mat4, Quat, Vec2, Vec3};
use fixedgl::window::Headless;
use fixedgl::{
    Capability, Context, ErrorCode, Face, LightModelParameter, LightParameter, MaterialParameter, MatrixMode,
};
use fixedgl::{Primitive, Reflection, ReflectionParameter, ReflectionSettings, ShadeModel};

const CASES: usize = 200;
/// Small enough that most highlights stay below 1.
const SCALE: f32 = 0.4;

/// A lit patch. The vectors are in object coordinates, which `turn` takes to the eye's.
#[derive(Debug)]
struct Case {
    turn: Quat,
    normal: Vec3,
    to_light: Vec3,
    shininess: f32,
    parameters: [ReflectionParameter; 4],
}

fn direction(random: &mut Rng) -> Vec3 {
    Vec3::from([(); 3].map(|()| random.f32() - 0.5)).normalize()
}

impl Case {
    fn random(random: &mut Rng) -> Self {
        let turn = Quat::from_axis_angle(direction(random), random.f32() * 6.0);
        let to_light = direction(random);
        // Most normals are near the half vector, where the models differ.
        let halfway = (to_light + turn.inverse() * Vec3::Z).normalize();
        let normal = (halfway + direction(random) * random.f32().powi(3) * 2.0).normalize();
        let mut number = |low: f32, high: f32| low + random.f32() * (high - low);
        let [slope, along, across, index] = [number(0.1, 0.8), number(0.1, 0.8), number(0.1, 0.8), number(1.0, 3.0)];
        let brush = direction(random).into();
        let parameters = [
            ReflectionParameter::Roughness(random.bool().then_some(slope)),
            ReflectionParameter::RefractiveIndex(random.bool().then_some(index)),
            ReflectionParameter::AnisotropicRoughness(random.bool().then_some([along, across])),
            ReflectionParameter::BrushDirection(random.bool().then_some(brush)),
        ];
        Self { turn, normal, to_light, shininess: [0.0, 1.0, 7.5, 40.0, 128.0][random.usize(..5)], parameters }
    }

    fn expected(&self, model: Reflection) -> Vec2 {
        let settings = self.parameters.into_iter().try_fold(ReflectionSettings::default(), ReflectionSettings::with);
        let to_eye = self.turn.inverse() * Vec3::Z;
        let weights = model.reflectance(&settings.unwrap(), self.normal, self.to_light, to_eye, self.shininess);
        (weights * SCALE).min(Vec2::ONE)
    }

    fn set_up(&self, gl: &mut Context) {
        gl.load_matrix(Mat4::from_quat(self.turn));
        gl.light(0, LightParameter::Position(self.to_light.extend(0.0).into()));
        gl.material(Face::Front, MaterialParameter::Shininess(self.shininess));
        self.parameters.into_iter().for_each(|parameter| gl.reflection_parameter(parameter));
    }

    /// Covers pixel `column`.
    fn draw(&self, gl: &mut Context, column: usize) {
        gl.normal(self.normal);
        gl.draw(Primitive::Quads, |gl| {
            for [x, y] in [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]] {
                gl.vertex(self.turn.inverse() * Vec3::new(column as f32 + x, y, 0.0));
            }
        });
    }

    #[track_caller]
    fn check(&self, model: Reflection, [red, green, ..]: [u8; 4]) {
        let (drawn, expected) = (Vec2::new(red.into(), green.into()), self.expected(model) * 255.0);
        assert!(drawn.abs_diff_eq(expected, 1.0), "{model}: {drawn} is not {expected} for {self:?}");
    }
}

/// A row of pixels in which red shows the diffuse weight and green the specular.
fn row(shade_model: ShadeModel) -> Headless {
    let mut gl = Headless::new(CASES as u32, 1).unwrap();
    gl.matrix_mode(MatrixMode::Projection);
    gl.ortho(0.0, CASES as f64, 0.0, 1.0, -1.0, 1.0);
    gl.matrix_mode(MatrixMode::Modelview);
    gl.enable(Capability::Lighting);
    gl.enable(Capability::Light(0));
    gl.light_model(LightModelParameter::Ambient([0.0; 4]));
    gl.material(Face::Front, MaterialParameter::Diffuse([SCALE, 0.0, 0.0, 1.0]));
    gl.material(Face::Front, MaterialParameter::Specular([0.0, SCALE, 0.0, 1.0]));
    gl.shade_model(shade_model);
    gl
}

#[test]
fn every_shader_agrees_with_the_cpu_per_vertex_and_per_pixel() {
    let mut random = Rng::with_seed(1975);
    let cases: Vec<Case> = (0..CASES).map(|_| Case::random(&mut random)).collect();
    for shade_model in [ShadeModel::Smooth, ShadeModel::Phong] {
        let mut gl = row(shade_model);
        for &model in Reflection::ALL {
            gl.reflection_model(model);
            for (column, case) in cases.iter().enumerate() {
                case.set_up(&mut gl);
                case.draw(&mut gl, column);
            }
            let picture = gl.capture();
            (0..).zip(&cases).for_each(|(column, case)| case.check(model, picture.pixel(column, 0)));
            let telling = cases.iter().filter(|case| (0.02..0.98).contains(&case.expected(model).y)).count();
            assert!(model == Reflection::Lunar || telling > CASES / 4, "{model}: {telling} cases have a highlight");
        }
    }
}

#[test]
fn the_brush_turns_with_each_object_when_only_the_matrix_changes() {
    let mut gl = row(ShadeModel::Phong);
    gl.reflection_model(Reflection::Ward);
    let to_light = Vec3::new(0.6, 0.0, 0.8);
    let cases = [0.0, 0.8, 1.6].map(Quat::from_rotation_z).map(|turn| Case {
        turn,
        normal: Vec3::Z,
        to_light: turn.inverse() * to_light,
        shininess: 10.0,
        parameters: [ReflectionParameter::Roughness(None); 4],
    });
    cases[0].set_up(&mut gl);
    for (column, case) in cases.iter().enumerate() {
        gl.load_matrix(Mat4::from_quat(case.turn));
        case.draw(&mut gl, column);
    }
    let picture = gl.capture();
    (0..).zip(&cases).for_each(|(column, case)| case.check(Reflection::Ward, picture.pixel(column, 0)));
    assert!(picture.pixel(2, 0)[1] > picture.pixel(0, 0)[1] + 30);
}

#[test]
fn a_refused_parameter_raises_an_error_and_changes_nothing() {
    let mut gl = row(ShadeModel::Smooth);
    let parameters = [ReflectionParameter::Roughness(Some(0.3)); 4];
    let case = Case { turn: Quat::IDENTITY, normal: Vec3::Z, to_light: Vec3::Z, shininess: 5.0, parameters };
    gl.reflection_model(Reflection::CookTorrance);
    case.set_up(&mut gl);
    gl.reflection_parameter(ReflectionParameter::Roughness(Some(-1.0)));
    assert_eq!(gl.get_error().map(|error| error.code()), Some(ErrorCode::InvalidValue));
    case.draw(&mut gl, 0);
    case.check(Reflection::CookTorrance, gl.capture().pixel(0, 0));
}

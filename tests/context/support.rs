use std::collections::BTreeMap;

use fixedgl::window::Headless;
use fixedgl::{
    Buffers, Capability, Context, ErrorCode, Face, FramebufferConfig, Image, ImageTarget, InternalFormat, PixelFormat,
    PixelType, StateVariable, TextureTarget,
};

pub const SIDE: u32 = 32;
pub const WHOLE: [i32; 4] = [0, 0, SIDE as i32, SIDE as i32];

pub const BLACK: [u8; 4] = [0, 0, 0, 255];
pub const RED: [u8; 4] = [255, 0, 0, 255];
pub const GREEN: [u8; 4] = [0, 255, 0, 255];
pub const BLUE: [u8; 4] = [0, 0, 255, 255];

/// A cleared, double-buffered target with every kind of buffer.
pub fn context() -> Headless {
    let mut config = FramebufferConfig::default();
    (config.alpha, config.stencil, config.accumulation) = (true, true, true);
    let mut gl = Headless::with_config(SIDE, SIDE, config).unwrap();
    gl.clear(Buffers::all());
    gl
}

pub fn floats(color: [u8; 4]) -> [f32; 4] {
    color.map(|level| f32::from(level) / 255.0)
}

/// Covers the view at z = 0.
pub fn cover(gl: &mut Context) {
    gl.rect([-1.0, -1.0], [1.0, 1.0]);
}

pub fn fill(gl: &mut Context, color: [u8; 4]) {
    gl.color(floats(color));
    cover(gl);
}

pub fn centre(gl: &mut Context) -> [u8; 4] {
    gl.capture().pixel(SIDE / 2, SIDE / 2)
}

pub fn count_pixels(gl: &mut Context, color: [u8; 4]) -> usize {
    gl.capture().rgba().chunks(4).filter(|pixel| *pixel == color).count()
}

pub fn error(gl: &mut Context) -> Option<ErrorCode> {
    gl.get_error().map(|error| error.code())
}

pub fn enable(gl: &mut Context, capabilities: &[Capability]) {
    capabilities.iter().for_each(|capability| gl.enable(*capability));
}

/// Defines a complete image of one texel.
pub fn define_texel(gl: &mut Context, target: ImageTarget, format: InternalFormat) {
    let given = if format == InternalFormat::DepthComponent { PixelFormat::DepthComponent } else { PixelFormat::Rgba };
    gl.tex_image(target, 0, format, 0, &Image::new([1; 3], given, PixelType::Float, &[0.5_f32; 4]));
}

/// Asserts that the centre is within one level of `expected`, from 0 to 1.
#[track_caller]
pub fn assert_centre(gl: &mut Context, expected: [f32; 3]) {
    let pixel = centre(gl);
    let close = pixel.iter().zip(expected).all(|(level, wanted)| (f32::from(*level) - wanted * 255.0).abs() <= 1.0);
    assert!(close, "{pixel:?} is not {:?}", expected.map(|wanted| wanted * 255.0));
}

/// Every member of an enum, found through its 16-bit enumerants.
pub fn every<T>(from_gl: fn(u32) -> Option<T>) -> Vec<T> {
    (0..=0xffff).filter_map(from_gl).collect()
}

/// All that queries can see, by name.
pub type Snapshot = BTreeMap<String, String>;

pub fn snapshot(gl: &mut Context) -> Snapshot {
    let mut state = Snapshot::new();
    let mut note = |name: String, value: &dyn std::fmt::Debug| state.insert(name, format!("{value:?}"));
    for variable in every(StateVariable::from_gl) {
        note(variable.gl_name().into(), &gl.get(variable).doubles());
    }
    for capability in every(Capability::from_gl) {
        note(format!("{capability:?}"), &gl.is_enabled(capability));
    }
    let mut stipple = [0; 128];
    gl.get_polygon_stipple(&mut stipple);
    note("stipple".into(), &stipple);
    note("lights".into(), &[0, 1, 7].map(|light| gl.get_light(light)));
    note("materials".into(), &[Face::Front, Face::Back].map(|face| gl.get_material(face)));
    note("clip plane".into(), &gl.get_clip_plane(0));
    note("texture".into(), &(gl.get_tex_env(), gl.get_tex_gen(), gl.get_tex_parameters(TextureTarget::Texture2D)));
    state
}

#[track_caller]
pub fn assert_same_state(actual: &Snapshot, expected: &Snapshot, case: impl std::fmt::Debug) {
    for (name, value) in expected {
        assert_eq!(&actual[name], value, "{name} after {case:?}");
    }
}

use std::collections::HashMap;

use fixedgl::ErrorCode::{InvalidEnum, InvalidOperation, InvalidValue, StackOverflow, StackUnderflow};
use fixedgl::*;

use crate::support::*;

/// Those whose integers are scaled so that 1 is the largest: section 6.1.2.
const FRACTIONS: &str = "CURRENT_COLOR CURRENT_SECONDARY_COLOR CURRENT_RASTER_COLOR CURRENT_NORMAL DEPTH_RANGE \
    DEPTH_CLEAR_VALUE LIGHT_MODEL_AMBIENT";

/// The numbers of each variable in the table, and whether they are only lower bounds.
fn initial_values() -> HashMap<&'static str, (Vec<f32>, bool)> {
    let number = |word: &str| match word.strip_prefix("0x") {
        Some(digits) => u16::from_str_radix(digits, 16).unwrap().into(),
        None => word.parse::<f32>().unwrap(),
    };
    let mut table = HashMap::new();
    for line in include_str!("defaults.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        let (words, names) = line.split_once(':').unwrap();
        let numbers: Vec<_> =
            words.split_whitespace().filter(|word| !word.starts_with(['>', '('])).map(number).collect();
        table.extend(names.split_whitespace().map(|name| (name, (numbers.clone(), line.starts_with(">=")))));
    }
    table
}

#[test]
fn every_variable_starts_as_specified_in_each_type() {
    let gl = &mut *context();
    let mut table = initial_values();
    for variable in every(StateVariable::from_gl) {
        let (name, value) = (&variable.gl_name()["GL_".len()..], gl.get(variable));
        let (expected, is_bound) = table.remove(name).unwrap_or_else(|| panic!("defaults.txt lacks {name}"));
        let floats = value.floats();
        if is_bound {
            assert_eq!(floats.len(), expected.len(), "{name}");
            assert!(floats.iter().zip(&expected).all(|(got, least)| got >= least), "{name} is {floats:?}");
        } else {
            assert_eq!(floats, expected, "{name}");
        }
        let scale = if FRACTIONS.split_whitespace().any(|other| other == name) { f64::from(i32::MAX) } else { 1.0 };
        for (index, number) in floats.into_iter().map(f64::from).enumerate() {
            assert_eq!(value.doubles()[index], number, "{name}");
            assert_eq!(value.booleans()[index], number != 0.0, "{name}");
            assert!((f64::from(value.integers()[index]) - number * scale).abs() < 1.0, "{name}");
        }
    }
    assert!(table.is_empty(), "no variable answers for {table:?}");
    assert_eq!(gl.get_error(), None);
}

#[test]
fn only_dithering_and_multisampling_start_enabled() {
    let gl = &mut *context();
    let enabled: Vec<_> = every(Capability::from_gl).into_iter().filter(|switch| gl.is_enabled(*switch)).collect();
    assert_eq!(enabled, [Capability::Dither, Capability::Multisample]);
}

type Call = fn(&mut Context);

const REFUSED: &[(ErrorCode, Call)] = &[
    (InvalidEnum, |gl| gl.enable(Capability::Light(8))),
    (InvalidEnum, |gl| gl.light(8, LightParameter::Diffuse([1.0; 4]))),
    (InvalidEnum, |gl| gl.clip_plane(6, [1.0; 4])),
    (InvalidEnum, |gl| gl.active_texture(8)),
    (InvalidEnum, |gl| gl.blend_func(BlendFactor::SrcAlpha, BlendFactor::SrcAlphaSaturate)),
    (InvalidEnum, |gl| gl.tex_gen(TexCoordAxis::R, TexGenParameter::Mode(TexGenMode::SphereMap))),
    (InvalidEnum, |gl| gl.tex_parameter(TextureTarget::Texture2D, TexParameter::MagFilter(Filter::LinearMipmapLinear))),
    (InvalidValue, |gl| gl.light(0, LightParameter::SpotCutoff(91.0))),
    (InvalidValue, |gl| gl.light(0, LightParameter::SpotExponent(f32::NAN))),
    (InvalidValue, |gl| gl.light(0, LightParameter::LinearAttenuation(-1.0))),
    (InvalidValue, |gl| gl.material(Face::FrontAndBack, MaterialParameter::Shininess(129.0))),
    (InvalidValue, |gl| gl.fog(FogParameter::Density(-1.0))),
    (InvalidValue, |gl| gl.tex_env(TexEnvParameter::RgbScale(3.0))),
    (InvalidValue, |gl| gl.point_size(0.0)),
    (InvalidValue, |gl| gl.line_width(-1.0)),
    (InvalidValue, |gl| gl.viewport(1, 1, -1, 1)),
    (InvalidValue, |gl| gl.scissor(1, 1, 1, -1)),
    (InvalidValue, |gl| gl.ortho(0.0, 1.0, 2.0, 2.0, 0.0, 1.0)),
    (InvalidValue, |gl| gl.frustum(0.0, 1.0, 0.0, 1.0, 0.0, 1.0)),
    (InvalidValue, |gl| gl.map_grid2(2, [0.0, 2.0], 0, [0.0, 2.0])),
    (InvalidValue, |gl| gl.unpack_store(PixelStoreParameter::RowLength(-1))),
    (InvalidValue, |gl| gl.pixel_map(PixelMap::IndexToRed, &[0.0; 3])),
    (InvalidValue, |gl| gl.new_list(0, ListMode::Compile)),
    (InvalidOperation, |gl| gl.end()),
    (InvalidOperation, |gl| gl.end_list()),
    (InvalidOperation, |gl| gl.end_query()),
    (InvalidOperation, |gl| gl.draw_buffer(ColorBuffer::Aux0)),
    (InvalidOperation, |gl| gl.read_buffer(ColorBuffer::Right)),
    (InvalidOperation, |gl| gl.draw(Primitive::Points, |gl| gl.begin(Primitive::Lines))),
    (InvalidOperation, |gl| gl.draw(Primitive::Points, |gl| gl.enable(Capability::Fog))),
    (InvalidOperation, |gl| gl.draw(Primitive::Points, |gl| gl.translate([1.0; 3]))),
    (InvalidOperation, |gl| gl.draw(Primitive::Points, |gl| gl.push_attrib(AttributeGroups::ALL))),
    (InvalidOperation, |gl| gl.draw(Primitive::Points, cover)),
    (StackUnderflow, |gl| gl.pop_matrix()),
    (StackUnderflow, |gl| gl.pop_attrib()),
];

#[test]
fn a_refused_call_changes_nothing() {
    let gl = &mut *context();
    let before = snapshot(gl);
    for (row, (code, call)) in REFUSED.iter().enumerate() {
        call(gl);
        assert_eq!([error(gl), error(gl)], [Some(*code), None], "row {row}");
        assert_same_state(&snapshot(gl), &before, row);
    }
    fill(gl, GREEN);
    assert_eq!(centre(gl), GREEN);
}

#[test]
fn stacks_overflow_at_the_depth_that_they_report() {
    let gl = &mut *context();
    let stacks: [(StateVariable, StateVariable, Call); 2] = [
        (StateVariable::ModelviewStackDepth, StateVariable::MaxModelviewStackDepth, Context::push_matrix),
        (StateVariable::AttribStackDepth, StateVariable::MaxAttribStackDepth, |gl| {
            gl.push_attrib(AttributeGroups::FOG)
        }),
    ];
    for (depth, limit, push) in stacks {
        (gl.get(depth).integers()[0]..gl.get(limit).integers()[0]).for_each(|_| push(gl));
        assert_eq!(error(gl), None);
        push(gl);
        assert_eq!(error(gl), Some(StackOverflow));
        assert_eq!(gl.get(depth), gl.get(limit));
    }
}

#[test]
fn the_first_error_is_kept_and_a_list_raises_its_own_when_called() {
    let gl = &mut *context();
    let list = gl.compile_list(|gl| gl.point_size(0.0));
    assert_eq!(error(gl), None);
    gl.call_list(list);
    gl.pop_matrix();
    assert_eq!([error(gl), error(gl)], [Some(InvalidValue), None]);
}

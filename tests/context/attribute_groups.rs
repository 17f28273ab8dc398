use fixedgl::AttributeGroups as Groups;
use fixedgl::*;

use crate::support::*;

/// A group, its switches, and a change to the rest of its state.
type Group = (Groups, &'static [Capability], fn(&mut Context));

const GROUPS: &[Group] = {
    use Capability::*;
    &[
        (Groups::CURRENT, &[], |gl| {
            gl.color([0.5, 0.25, 0.0]);
            gl.normal([1.0, 0.0, 0.0]);
            gl.tex_coord([0.5]);
            gl.edge_flag(false);
            gl.window_pos([3.0, 4.0]);
        }),
        (Groups::ACCUM_BUFFER, &[], |gl| gl.clear_accum([0.5; 4])),
        (Groups::COLOR_BUFFER, &[AlphaTest, Blend, ColorLogicOp, IndexLogicOp], |gl| {
            gl.alpha_func(Comparison::Less, 0.5);
            gl.blend_func(BlendFactor::Zero, BlendFactor::One);
            gl.clear_color([0.5; 4]);
            gl.color_mask([false; 4]);
            gl.draw_buffer(ColorBuffer::Front);
        }),
        (Groups::DEPTH_BUFFER, &[DepthTest], |gl| {
            gl.depth_func(Comparison::Equal);
            gl.depth_mask(false);
            gl.clear_depth(0.5);
        }),
        (Groups::ENABLE, &[], |_| {}),
        (Groups::EVAL, &[AutoNormal, Map1(MapTarget::Color4), Map2(MapTarget::Vertex4)], |gl| {
            gl.map_grid1(5, [1.0, 2.0]);
        }),
        (Groups::FOG, &[Fog, ColorSum], |gl| gl.fog(FogParameter::Density(0.5))),
        (Groups::HINT, &[], |gl| gl.hint(HintTarget::Fog, Hint::Nicest)),
        (Groups::LIGHTING, &[Lighting, Light(0), Light(7)], |gl| {
            gl.light(1, LightParameter::Diffuse([0.5; 4]));
            gl.material(Face::Back, MaterialParameter::Shininess(5.0));
            gl.light_model(LightModelParameter::TwoSide(true));
            gl.color_material(Face::Back, TrackedColor::Emission);
            gl.shade_model(ShadeModel::Flat);
        }),
        (Groups::LINE, &[LineSmooth, LineStipple], |gl| gl.line_width(2.0)),
        (Groups::LIST, &[], |gl| gl.list_base(5)),
        (Groups::MULTISAMPLE, &[SampleCoverage, SampleAlphaToOne, SampleAlphaToCoverage], |gl| {
            gl.sample_coverage(0.5, true);
        }),
        (Groups::PIXEL_MODE, &[], |gl| {
            gl.pixel_zoom(2.0, 3.0);
            gl.pixel_transfer(PixelTransferParameter::RedScale(0.5));
            gl.read_buffer(ColorBuffer::Front);
        }),
        (Groups::POINT, &[PointSmooth, PointSprite], |gl| gl.point_size(2.0)),
        (
            Groups::POLYGON,
            &[CullFace, PolygonSmooth, PolygonStipple, PolygonOffsetFill, PolygonOffsetLine, PolygonOffsetPoint],
            |gl| {
                gl.polygon_mode(Face::Back, PolygonMode::Line);
                gl.polygon_offset(1.0, 2.0);
                gl.front_face(Winding::Clockwise);
            },
        ),
        (Groups::POLYGON_STIPPLE, &[], |gl| gl.polygon_stipple(&[0x55; 128])),
        (Groups::SCISSOR, &[ScissorTest], |gl| gl.scissor(1, 2, 3, 4)),
        (Groups::STENCIL_BUFFER, &[StencilTest], |gl| {
            gl.stencil_func(Comparison::Less, 1, 3);
            gl.stencil_mask(7);
            gl.clear_stencil(2);
        }),
        (Groups::TEXTURE, &[Texture1D, Texture2D, TextureCubeMap, TextureGenQ], |gl| {
            gl.tex_parameter(TextureTarget::Texture2D, TexParameter::MinFilter(Filter::Nearest));
            gl.bind_texture(TextureTarget::Texture1D, 9);
            gl.tex_env(TexEnvParameter::Mode(TexEnvMode::Decal));
            gl.tex_gen(TexCoordAxis::S, TexGenParameter::Mode(TexGenMode::SphereMap));
        }),
        (Groups::TRANSFORM, &[Normalize, RescaleNormal, ClipPlane(0), ClipPlane(5)], |gl| {
            gl.clip_plane(0, [1.0; 4]);
            gl.matrix_mode(MatrixMode::Projection);
        }),
        (Groups::VIEWPORT, &[], |gl| {
            gl.viewport(1, 2, 3, 4);
            gl.depth_range(0.25, 0.5);
        }),
    ]
};

fn change_all_but(gl: &mut Context, spared: Groups) {
    for (_, switches, change) in GROUPS.iter().filter(|(group, ..)| !spared.contains(*group)) {
        change(gl);
        if !spared.contains(Groups::ENABLE) {
            enable(gl, switches);
        }
    }
}

#[test]
fn each_group_restores_itself_and_nothing_else() {
    for group in GROUPS.iter().map(|(group, ..)| *group).chain([Groups::ALL]) {
        let (mut restored, mut spared) = (context(), context());
        restored.push_attrib(group);
        change_all_but(&mut restored, Groups::empty());
        let changed = snapshot(&mut restored);
        restored.pop_attrib();
        change_all_but(&mut spared, group);
        let expected = snapshot(&mut spared);
        assert_same_state(&snapshot(&mut restored), &expected, group);
        assert_eq!([error(&mut restored), error(&mut spared)], [None; 2]);
        // The depth of the stack is one difference.
        let differences = expected.iter().filter(|(name, value)| changed[*name] != **value).count();
        assert!(differences > 1, "nothing of {group:?} was changed");
    }
}

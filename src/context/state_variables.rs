//! The table behind `glGet`: each state variable once, with where its value comes from.

use std::sync::Arc;

use glam::Vec4;

use super::Context;
use super::accumulation::ACCUM_BITS;
use super::attribute_stack::MAX_ATTRIB_STACK_DEPTH;
use super::buffer_objects::BufferObject;
use super::client_arrays::ClientArray;
use super::feedback::MAX_NAME_STACK_DEPTH;
use super::lists::MAX_LIST_NESTING;
use super::value::{IntoValue, Value};
use crate::codes::{GL_SINGLE_COLOR, GL_TEXTURE0};
use crate::error::Error;
use crate::pixels::{MAX_PIXEL_MAP_SIZE, PixelMap};
use crate::state::*;

/// Only advice: larger draws are as fast.
const RECOMMENDED_ELEMENTS: i32 = 1 << 20;
/// Sizes are not rounded at all; this is Mesa's figure.
const SIZE_GRANULARITY: f32 = 0.1;

impl Context {
    /// The value of a state variable. It never waits for drawing or asks the driver.
    #[doc(alias("glGet", "glGetFloatv", "glGetIntegerv", "glGetDoublev", "glGetBooleanv"))]
    pub fn get(&mut self, variable: StateVariable) -> Value {
        self.immediately(|gl| Ok(variable.read(gl)))
    }

    /// `glGet` by enumerant, which may also name a switch.
    #[doc(hidden)]
    pub fn get_by_code(&mut self, code: u32) -> Value {
        self.immediately(|gl| {
            let switch = || gl.settings.enables.get(Capability::from_gl(code)?, gl.settings.texturing.active_unit);
            let value = StateVariable::from_gl(code)
                .map(|variable| variable.read(gl))
                .or_else(|| switch().map(bool::into_value));
            value.ok_or(Error::enumerant("OpenGL 1.5 has no such state variable"))
        })
    }
}

fn color(color: Vec4) -> Value {
    Value::fractions(color.to_array())
}

fn name_of(buffer: &Option<Arc<BufferObject>>) -> u32 {
    buffer.as_ref().map_or(0, |buffer| buffer.name)
}

macro_rules! state_variables {
    (|$gl:ident, $settings:ident, $unit:ident| $($(#[$meta:meta])* $name:ident = $code:ident => $value:expr;)*) => {
        gl_enum! {
            /// What [`Context::get`] can ask for. For a switch, use [`Context::is_enabled`].
            StateVariable { $($(#[$meta])* $name = $code,)* }
        }

        impl StateVariable {
            fn read(self, $gl: &Context) -> Value {
                let ($settings, $unit) = (&$gl.settings, $gl.settings.texturing.active_unit);
                match self {
                    $(StateVariable::$name => IntoValue::into_value($value),)*
                }
            }
        }
    };
}

state_variables! {
    |gl, s, unit|

    // Current values
    CurrentColor = GL_CURRENT_COLOR => color(gl.current(Attribute::COLOR));
    CurrentSecondaryColor = GL_CURRENT_SECONDARY_COLOR => color(gl.current(Attribute::SECONDARY_COLOR));
    CurrentIndex = GL_CURRENT_INDEX => s.current.index;
    CurrentTextureCoords = GL_CURRENT_TEXTURE_COORDS => gl.current(Attribute::tex_coord(unit));
    CurrentNormal = GL_CURRENT_NORMAL => Value::fractions(gl.current(Attribute::NORMAL).truncate().to_array());
    CurrentFogCoord = GL_CURRENT_FOG_COORD => gl.current(Attribute::FOG).x;
    EdgeFlag = GL_EDGE_FLAG => gl.current(Attribute::TAG).x;
    CurrentRasterPosition = GL_CURRENT_RASTER_POSITION => s.current.raster.window;
    CurrentRasterDistance = GL_CURRENT_RASTER_DISTANCE => s.current.raster.distance;
    CurrentRasterColor = GL_CURRENT_RASTER_COLOR => color(s.current.raster.color);
    CurrentRasterIndex = GL_CURRENT_RASTER_INDEX => 1;
    CurrentRasterTextureCoords = GL_CURRENT_RASTER_TEXTURE_COORDS => s.current.raster.tex_coords[unit];
    CurrentRasterPositionValid = GL_CURRENT_RASTER_POSITION_VALID => s.current.raster.valid;

    // Vertex arrays
    #[doc(hidden)] ClientActiveTexture = GL_CLIENT_ACTIVE_TEXTURE => GL_TEXTURE0 + gl.client.active_unit as u32;
    #[doc(hidden)] ArrayElementLockFirst = GL_ARRAY_ELEMENT_LOCK_FIRST_EXT => gl.client.locked[0];
    #[doc(hidden)] ArrayElementLockCount = GL_ARRAY_ELEMENT_LOCK_COUNT_EXT => gl.client.locked[1];
    #[doc(hidden)] VertexArray = GL_VERTEX_ARRAY => gl.client.pointer(ClientArray::Vertex).enabled;
    #[doc(hidden)] VertexArraySize = GL_VERTEX_ARRAY_SIZE => gl.client.pointer(ClientArray::Vertex).size;
    #[doc(hidden)] VertexArrayType = GL_VERTEX_ARRAY_TYPE => gl.client.pointer(ClientArray::Vertex).kind.to_gl();
    #[doc(hidden)] VertexArrayStride = GL_VERTEX_ARRAY_STRIDE => gl.client.pointer(ClientArray::Vertex).stride;
    #[doc(hidden)] VertexArrayBufferBinding = GL_VERTEX_ARRAY_BUFFER_BINDING => name_of(&gl.client.pointer(ClientArray::Vertex).buffer);
    #[doc(hidden)] NormalArray = GL_NORMAL_ARRAY => gl.client.pointer(ClientArray::Normal).enabled;
    #[doc(hidden)] NormalArrayType = GL_NORMAL_ARRAY_TYPE => gl.client.pointer(ClientArray::Normal).kind.to_gl();
    #[doc(hidden)] NormalArrayStride = GL_NORMAL_ARRAY_STRIDE => gl.client.pointer(ClientArray::Normal).stride;
    #[doc(hidden)] NormalArrayBufferBinding = GL_NORMAL_ARRAY_BUFFER_BINDING => name_of(&gl.client.pointer(ClientArray::Normal).buffer);
    #[doc(hidden)] ColorArray = GL_COLOR_ARRAY => gl.client.pointer(ClientArray::Color).enabled;
    #[doc(hidden)] ColorArraySize = GL_COLOR_ARRAY_SIZE => gl.client.pointer(ClientArray::Color).size;
    #[doc(hidden)] ColorArrayType = GL_COLOR_ARRAY_TYPE => gl.client.pointer(ClientArray::Color).kind.to_gl();
    #[doc(hidden)] ColorArrayStride = GL_COLOR_ARRAY_STRIDE => gl.client.pointer(ClientArray::Color).stride;
    #[doc(hidden)] ColorArrayBufferBinding = GL_COLOR_ARRAY_BUFFER_BINDING => name_of(&gl.client.pointer(ClientArray::Color).buffer);
    #[doc(hidden)] SecondaryColorArray = GL_SECONDARY_COLOR_ARRAY => gl.client.pointer(ClientArray::SecondaryColor).enabled;
    #[doc(hidden)] SecondaryColorArraySize = GL_SECONDARY_COLOR_ARRAY_SIZE => gl.client.pointer(ClientArray::SecondaryColor).size;
    #[doc(hidden)] SecondaryColorArrayType = GL_SECONDARY_COLOR_ARRAY_TYPE => gl.client.pointer(ClientArray::SecondaryColor).kind.to_gl();
    #[doc(hidden)] SecondaryColorArrayStride = GL_SECONDARY_COLOR_ARRAY_STRIDE => gl.client.pointer(ClientArray::SecondaryColor).stride;
    #[doc(hidden)] SecondaryColorArrayBufferBinding = GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING => name_of(&gl.client.pointer(ClientArray::SecondaryColor).buffer);
    #[doc(hidden)] FogCoordArray = GL_FOG_COORD_ARRAY => gl.client.pointer(ClientArray::FogCoord).enabled;
    #[doc(hidden)] FogCoordArrayType = GL_FOG_COORD_ARRAY_TYPE => gl.client.pointer(ClientArray::FogCoord).kind.to_gl();
    #[doc(hidden)] FogCoordArrayStride = GL_FOG_COORD_ARRAY_STRIDE => gl.client.pointer(ClientArray::FogCoord).stride;
    #[doc(hidden)] FogCoordArrayBufferBinding = GL_FOG_COORD_ARRAY_BUFFER_BINDING => name_of(&gl.client.pointer(ClientArray::FogCoord).buffer);
    #[doc(hidden)] IndexArray = GL_INDEX_ARRAY => gl.client.pointer(ClientArray::Index).enabled;
    #[doc(hidden)] IndexArrayType = GL_INDEX_ARRAY_TYPE => gl.client.pointer(ClientArray::Index).kind.to_gl();
    #[doc(hidden)] IndexArrayStride = GL_INDEX_ARRAY_STRIDE => gl.client.pointer(ClientArray::Index).stride;
    #[doc(hidden)] IndexArrayBufferBinding = GL_INDEX_ARRAY_BUFFER_BINDING => name_of(&gl.client.pointer(ClientArray::Index).buffer);
    #[doc(hidden)] TextureCoordArray = GL_TEXTURE_COORD_ARRAY => gl.client.pointer(ClientArray::TexCoord).enabled;
    #[doc(hidden)] TextureCoordArraySize = GL_TEXTURE_COORD_ARRAY_SIZE => gl.client.pointer(ClientArray::TexCoord).size;
    #[doc(hidden)] TextureCoordArrayType = GL_TEXTURE_COORD_ARRAY_TYPE => gl.client.pointer(ClientArray::TexCoord).kind.to_gl();
    #[doc(hidden)] TextureCoordArrayStride = GL_TEXTURE_COORD_ARRAY_STRIDE => gl.client.pointer(ClientArray::TexCoord).stride;
    #[doc(hidden)] TextureCoordArrayBufferBinding = GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING => name_of(&gl.client.pointer(ClientArray::TexCoord).buffer);
    #[doc(hidden)] EdgeFlagArray = GL_EDGE_FLAG_ARRAY => gl.client.pointer(ClientArray::EdgeFlag).enabled;
    #[doc(hidden)] EdgeFlagArrayStride = GL_EDGE_FLAG_ARRAY_STRIDE => gl.client.pointer(ClientArray::EdgeFlag).stride;
    #[doc(hidden)] EdgeFlagArrayBufferBinding = GL_EDGE_FLAG_ARRAY_BUFFER_BINDING => name_of(&gl.client.pointer(ClientArray::EdgeFlag).buffer);
    #[doc(hidden)] VertexArrayCountExt = GL_VERTEX_ARRAY_COUNT_EXT => 0;
    #[doc(hidden)] NormalArrayCountExt = GL_NORMAL_ARRAY_COUNT_EXT => 0;
    #[doc(hidden)] ColorArrayCountExt = GL_COLOR_ARRAY_COUNT_EXT => 0;
    #[doc(hidden)] IndexArrayCountExt = GL_INDEX_ARRAY_COUNT_EXT => 0;
    #[doc(hidden)] TextureCoordArrayCountExt = GL_TEXTURE_COORD_ARRAY_COUNT_EXT => 0;
    #[doc(hidden)] EdgeFlagArrayCountExt = GL_EDGE_FLAG_ARRAY_COUNT_EXT => 0;
    ArrayBufferBinding = GL_ARRAY_BUFFER_BINDING => name_of(&gl.client.buffers[0]);
    ElementArrayBufferBinding = GL_ELEMENT_ARRAY_BUFFER_BINDING => name_of(&gl.client.buffers[1]);

    // Transformation
    ModelviewMatrix = GL_MODELVIEW_MATRIX => gl.matrices.modelview.top;
    ProjectionMatrix = GL_PROJECTION_MATRIX => gl.matrices.projection.top;
    TextureMatrix = GL_TEXTURE_MATRIX => gl.matrices.texture[unit].top;
    TransposeModelviewMatrix = GL_TRANSPOSE_MODELVIEW_MATRIX => gl.matrices.modelview.top.transpose();
    TransposeProjectionMatrix = GL_TRANSPOSE_PROJECTION_MATRIX => gl.matrices.projection.top.transpose();
    TransposeTextureMatrix = GL_TRANSPOSE_TEXTURE_MATRIX => gl.matrices.texture[unit].top.transpose();
    ModelviewStackDepth = GL_MODELVIEW_STACK_DEPTH => gl.matrices.modelview.depth();
    ProjectionStackDepth = GL_PROJECTION_STACK_DEPTH => gl.matrices.projection.depth();
    TextureStackDepth = GL_TEXTURE_STACK_DEPTH => gl.matrices.texture[unit].depth();
    MatrixMode = GL_MATRIX_MODE => s.transform.matrix_mode.to_gl();
    Viewport = GL_VIEWPORT => s.viewport.area;
    DepthRange = GL_DEPTH_RANGE => Value::fractions(s.viewport.depth_range);

    // Fog and lighting
    FogColor = GL_FOG_COLOR => color(s.fog.color);
    FogIndex = GL_FOG_INDEX => s.fog.index;
    FogDensity = GL_FOG_DENSITY => s.fog.density;
    FogStart = GL_FOG_START => s.fog.start;
    FogEnd = GL_FOG_END => s.fog.end;
    FogMode = GL_FOG_MODE => s.fog.mode.to_gl();
    FogCoordSrc = GL_FOG_COORD_SRC => s.fog.source.to_gl();
    ShadeModel = GL_SHADE_MODEL => s.lighting.shade_model.to_gl();
    ColorMaterialParameter = GL_COLOR_MATERIAL_PARAMETER => s.lighting.tracked_color.to_gl();
    ColorMaterialFace = GL_COLOR_MATERIAL_FACE => s.lighting.tracked_face.to_gl();
    LightModelAmbient = GL_LIGHT_MODEL_AMBIENT => color(s.lighting.ambient);
    LightModelLocalViewer = GL_LIGHT_MODEL_LOCAL_VIEWER => s.lighting.local_viewer;
    LightModelTwoSide = GL_LIGHT_MODEL_TWO_SIDE => s.lighting.two_side;
    LightModelColorControl = GL_LIGHT_MODEL_COLOR_CONTROL => GL_SINGLE_COLOR + u32::from(s.lighting.separate_specular);

    // Rasterisation
    PointSize = GL_POINT_SIZE => s.points.size;
    PointSizeMin = GL_POINT_SIZE_MIN => s.points.size_min;
    PointSizeMax = GL_POINT_SIZE_MAX => s.points.size_max;
    PointFadeThresholdSize = GL_POINT_FADE_THRESHOLD_SIZE => s.points.fade_threshold;
    PointDistanceAttenuation = GL_POINT_DISTANCE_ATTENUATION => s.points.attenuation;
    LineWidth = GL_LINE_WIDTH => s.lines.width;
    LineStipplePattern = GL_LINE_STIPPLE_PATTERN => u32::from(s.lines.stipple_pattern);
    LineStippleRepeat = GL_LINE_STIPPLE_REPEAT => s.lines.stipple_factor;
    CullFaceMode = GL_CULL_FACE_MODE => s.polygons.cull_face.to_gl();
    FrontFace = GL_FRONT_FACE => s.polygons.front_face.to_gl();
    PolygonMode = GL_POLYGON_MODE => s.polygons.modes.map(PolygonMode::to_gl);
    PolygonOffsetFactor = GL_POLYGON_OFFSET_FACTOR => s.polygons.offset_factor;
    PolygonOffsetUnits = GL_POLYGON_OFFSET_UNITS => s.polygons.offset_units;
    SampleCoverageValue = GL_SAMPLE_COVERAGE_VALUE => s.sample_coverage.value;
    SampleCoverageInvert = GL_SAMPLE_COVERAGE_INVERT => s.sample_coverage.invert;

    // Textures
    ActiveTexture = GL_ACTIVE_TEXTURE => GL_TEXTURE0 + unit as u32;
    TextureBinding1D = GL_TEXTURE_BINDING_1D => gl.bound_texture(TextureTarget::Texture1D).name;
    TextureBinding2D = GL_TEXTURE_BINDING_2D => gl.bound_texture(TextureTarget::Texture2D).name;
    TextureBindingRectangle = GL_TEXTURE_BINDING_RECTANGLE => gl.bound_texture(TextureTarget::Rectangle).name;
    TextureBinding3D = GL_TEXTURE_BINDING_3D => gl.bound_texture(TextureTarget::Texture3D).name;
    TextureBindingCubeMap = GL_TEXTURE_BINDING_CUBE_MAP => gl.bound_texture(TextureTarget::CubeMap).name;
    NumCompressedTextureFormats = GL_NUM_COMPRESSED_TEXTURE_FORMATS => 0;
    CompressedTextureFormats = GL_COMPRESSED_TEXTURE_FORMATS => Value::default();

    // Fragment operations and the framebuffer
    ScissorBox = GL_SCISSOR_BOX => s.scissor;
    AlphaTestFunc = GL_ALPHA_TEST_FUNC => s.color.alpha_test.to_gl();
    AlphaTestRef = GL_ALPHA_TEST_REF => Value::fractions([s.color.alpha_reference]);
    StencilFunc = GL_STENCIL_FUNC => s.stencil.test.test.to_gl();
    StencilValueMask = GL_STENCIL_VALUE_MASK => s.stencil.test.value_mask;
    StencilRef = GL_STENCIL_REF => s.stencil.test.reference.clamp(0, (1 << gl.backend.bits().stencil) - 1);
    StencilFail = GL_STENCIL_FAIL => s.stencil.test.operations[0].to_gl();
    StencilPassDepthFail = GL_STENCIL_PASS_DEPTH_FAIL => s.stencil.test.operations[1].to_gl();
    StencilPassDepthPass = GL_STENCIL_PASS_DEPTH_PASS => s.stencil.test.operations[2].to_gl();
    DepthFunc = GL_DEPTH_FUNC => s.depth.test.to_gl();
    BlendSrc = GL_BLEND_SRC => s.color.blending.factors[0].to_gl();
    BlendDst = GL_BLEND_DST => s.color.blending.factors[1].to_gl();
    BlendSrcRgb = GL_BLEND_SRC_RGB => s.color.blending.factors[0].to_gl();
    BlendDstRgb = GL_BLEND_DST_RGB => s.color.blending.factors[1].to_gl();
    BlendSrcAlpha = GL_BLEND_SRC_ALPHA => s.color.blending.factors[2].to_gl();
    BlendDstAlpha = GL_BLEND_DST_ALPHA => s.color.blending.factors[3].to_gl();
    BlendEquation = GL_BLEND_EQUATION => s.color.blending.equation.to_gl();
    BlendColor = GL_BLEND_COLOR => Value::fractions(s.color.blending.color);
    LogicOpMode = GL_LOGIC_OP_MODE => s.color.logic_op.to_gl();
    DrawBuffer = GL_DRAW_BUFFER => s.color.draw_buffer.to_gl();
    ReadBuffer = GL_READ_BUFFER => s.pixel_mode.read_buffer.to_gl();
    IndexWritemask = GL_INDEX_WRITEMASK => s.color.index_mask;
    ColorWritemask = GL_COLOR_WRITEMASK => s.color.mask;
    DepthWritemask = GL_DEPTH_WRITEMASK => s.depth.writable;
    StencilWritemask = GL_STENCIL_WRITEMASK => s.stencil.write_mask;
    ColorClearValue = GL_COLOR_CLEAR_VALUE => color(s.color.clear);
    IndexClearValue = GL_INDEX_CLEAR_VALUE => s.color.clear_index;
    DepthClearValue = GL_DEPTH_CLEAR_VALUE => Value::fractions([s.depth.clear]);
    StencilClearValue = GL_STENCIL_CLEAR_VALUE => s.stencil.clear;
    AccumClearValue = GL_ACCUM_CLEAR_VALUE => color(s.accum_clear);

    // Pixels
    UnpackSwapBytes = GL_UNPACK_SWAP_BYTES => gl.client.unpack.swap_bytes;
    UnpackLsbFirst = GL_UNPACK_LSB_FIRST => gl.client.unpack.lsb_first;
    UnpackRowLength = GL_UNPACK_ROW_LENGTH => gl.client.unpack.row_length;
    UnpackImageHeight = GL_UNPACK_IMAGE_HEIGHT => gl.client.unpack.image_height;
    UnpackSkipPixels = GL_UNPACK_SKIP_PIXELS => gl.client.unpack.skip[0];
    UnpackSkipRows = GL_UNPACK_SKIP_ROWS => gl.client.unpack.skip[1];
    UnpackSkipImages = GL_UNPACK_SKIP_IMAGES => gl.client.unpack.skip[2];
    UnpackAlignment = GL_UNPACK_ALIGNMENT => gl.client.unpack.alignment;
    PackSwapBytes = GL_PACK_SWAP_BYTES => gl.client.pack.swap_bytes;
    PackLsbFirst = GL_PACK_LSB_FIRST => gl.client.pack.lsb_first;
    PackRowLength = GL_PACK_ROW_LENGTH => gl.client.pack.row_length;
    PackImageHeight = GL_PACK_IMAGE_HEIGHT => gl.client.pack.image_height;
    PackSkipPixels = GL_PACK_SKIP_PIXELS => gl.client.pack.skip[0];
    PackSkipRows = GL_PACK_SKIP_ROWS => gl.client.pack.skip[1];
    PackSkipImages = GL_PACK_SKIP_IMAGES => gl.client.pack.skip[2];
    PackAlignment = GL_PACK_ALIGNMENT => gl.client.pack.alignment;
    MapColor = GL_MAP_COLOR => s.pixel_mode.arithmetic.map_color;
    MapStencil = GL_MAP_STENCIL => s.pixel_mode.arithmetic.map_stencil;
    IndexShift = GL_INDEX_SHIFT => s.pixel_mode.arithmetic.index_shift;
    IndexOffset = GL_INDEX_OFFSET => s.pixel_mode.arithmetic.index_offset;
    DepthScale = GL_DEPTH_SCALE => s.pixel_mode.arithmetic.depth_scale;
    DepthBias = GL_DEPTH_BIAS => s.pixel_mode.arithmetic.depth_bias;
    RedScale = GL_RED_SCALE => s.pixel_mode.arithmetic.scale.x;
    GreenScale = GL_GREEN_SCALE => s.pixel_mode.arithmetic.scale.y;
    BlueScale = GL_BLUE_SCALE => s.pixel_mode.arithmetic.scale.z;
    AlphaScale = GL_ALPHA_SCALE => s.pixel_mode.arithmetic.scale.w;
    RedBias = GL_RED_BIAS => s.pixel_mode.arithmetic.bias.x;
    GreenBias = GL_GREEN_BIAS => s.pixel_mode.arithmetic.bias.y;
    BlueBias = GL_BLUE_BIAS => s.pixel_mode.arithmetic.bias.z;
    AlphaBias = GL_ALPHA_BIAS => s.pixel_mode.arithmetic.bias.w;
    ZoomX = GL_ZOOM_X => s.pixel_mode.zoom[0];
    ZoomY = GL_ZOOM_Y => s.pixel_mode.zoom[1];
    PixelMapIToISize = GL_PIXEL_MAP_I_TO_I_SIZE => gl.pixel_maps.get(PixelMap::IndexToIndex).len();
    PixelMapSToSSize = GL_PIXEL_MAP_S_TO_S_SIZE => gl.pixel_maps.get(PixelMap::StencilToStencil).len();
    PixelMapIToRSize = GL_PIXEL_MAP_I_TO_R_SIZE => gl.pixel_maps.get(PixelMap::IndexToRed).len();
    PixelMapIToGSize = GL_PIXEL_MAP_I_TO_G_SIZE => gl.pixel_maps.get(PixelMap::IndexToGreen).len();
    PixelMapIToBSize = GL_PIXEL_MAP_I_TO_B_SIZE => gl.pixel_maps.get(PixelMap::IndexToBlue).len();
    PixelMapIToASize = GL_PIXEL_MAP_I_TO_A_SIZE => gl.pixel_maps.get(PixelMap::IndexToAlpha).len();
    PixelMapRToRSize = GL_PIXEL_MAP_R_TO_R_SIZE => gl.pixel_maps.get(PixelMap::RedToRed).len();
    PixelMapGToGSize = GL_PIXEL_MAP_G_TO_G_SIZE => gl.pixel_maps.get(PixelMap::GreenToGreen).len();
    PixelMapBToBSize = GL_PIXEL_MAP_B_TO_B_SIZE => gl.pixel_maps.get(PixelMap::BlueToBlue).len();
    PixelMapAToASize = GL_PIXEL_MAP_A_TO_A_SIZE => gl.pixel_maps.get(PixelMap::AlphaToAlpha).len();

    // Evaluators and hints
    Map1GridDomain = GL_MAP1_GRID_DOMAIN => s.grids.curve.domain;
    Map1GridSegments = GL_MAP1_GRID_SEGMENTS => s.grids.curve.segments;
    Map2GridDomain = GL_MAP2_GRID_DOMAIN => Value::of(s.grids.surface.iter().flat_map(|grid| grid.domain));
    Map2GridSegments = GL_MAP2_GRID_SEGMENTS => s.grids.surface.map(|grid| grid.segments);
    PerspectiveCorrectionHint = GL_PERSPECTIVE_CORRECTION_HINT => s.hints[HintTarget::PerspectiveCorrection as usize].to_gl();
    PointSmoothHint = GL_POINT_SMOOTH_HINT => s.hints[HintTarget::PointSmooth as usize].to_gl();
    LineSmoothHint = GL_LINE_SMOOTH_HINT => s.hints[HintTarget::LineSmooth as usize].to_gl();
    PolygonSmoothHint = GL_POLYGON_SMOOTH_HINT => s.hints[HintTarget::PolygonSmooth as usize].to_gl();
    FogHint = GL_FOG_HINT => s.hints[HintTarget::Fog as usize].to_gl();
    GenerateMipmapHint = GL_GENERATE_MIPMAP_HINT => s.hints[HintTarget::GenerateMipmap as usize].to_gl();
    TextureCompressionHint = GL_TEXTURE_COMPRESSION_HINT => s.hints[HintTarget::TextureCompression as usize].to_gl();

    // Lists, stacks, selection and feedback
    ListBase = GL_LIST_BASE => s.list_base;
    ListIndex = GL_LIST_INDEX => gl.lists.recording.as_ref().map_or(0, |recording| recording.name);
    ListMode = GL_LIST_MODE => gl.lists.recording.as_ref().map_or(0, |recording| recording.mode.to_gl());
    AttribStackDepth = GL_ATTRIB_STACK_DEPTH => gl.stacks.server.len();
    #[doc(hidden)] ClientAttribStackDepth = GL_CLIENT_ATTRIB_STACK_DEPTH => gl.stacks.client.len();
    NameStackDepth = GL_NAME_STACK_DEPTH => gl.feedback.names.len();
    RenderMode = GL_RENDER_MODE => gl.feedback.mode.to_gl();
    SelectionBufferSize = GL_SELECTION_BUFFER_SIZE => gl.feedback.selection.unwrap_or_default().capacity;
    FeedbackBufferSize = GL_FEEDBACK_BUFFER_SIZE => gl.feedback.destination.unwrap_or_default().capacity;
    FeedbackBufferType = GL_FEEDBACK_BUFFER_TYPE => gl.feedback.kind.to_gl();

    // Limits
    MaxLights = GL_MAX_LIGHTS => MAX_LIGHTS;
    MaxClipPlanes = GL_MAX_CLIP_PLANES => MAX_CLIP_PLANES;
    MaxModelviewStackDepth = GL_MAX_MODELVIEW_STACK_DEPTH => MAX_MATRIX_STACK_DEPTH;
    MaxProjectionStackDepth = GL_MAX_PROJECTION_STACK_DEPTH => MAX_MATRIX_STACK_DEPTH;
    MaxTextureStackDepth = GL_MAX_TEXTURE_STACK_DEPTH => MAX_TEXTURE_STACK_DEPTH;
    MaxAttribStackDepth = GL_MAX_ATTRIB_STACK_DEPTH => MAX_ATTRIB_STACK_DEPTH;
    MaxClientAttribStackDepth = GL_MAX_CLIENT_ATTRIB_STACK_DEPTH => MAX_ATTRIB_STACK_DEPTH;
    MaxNameStackDepth = GL_MAX_NAME_STACK_DEPTH => MAX_NAME_STACK_DEPTH;
    MaxListNesting = GL_MAX_LIST_NESTING => MAX_LIST_NESTING;
    MaxEvalOrder = GL_MAX_EVAL_ORDER => MAX_EVAL_ORDER;
    MaxPixelMapTable = GL_MAX_PIXEL_MAP_TABLE => MAX_PIXEL_MAP_SIZE;
    MaxTextureUnits = GL_MAX_TEXTURE_UNITS => MAX_TEXTURE_UNITS;
    MaxTextureSize = GL_MAX_TEXTURE_SIZE => gl.backend.limits.texture_size[TextureTarget::Texture2D as usize];
    MaxRectangleTextureSize = GL_MAX_RECTANGLE_TEXTURE_SIZE => gl.backend.limits.texture_size[TextureTarget::Rectangle as usize];
    Max3DTextureSize = GL_MAX_3D_TEXTURE_SIZE => gl.backend.limits.texture_size[TextureTarget::Texture3D as usize];
    MaxCubeMapTextureSize = GL_MAX_CUBE_MAP_TEXTURE_SIZE => gl.backend.limits.texture_size[TextureTarget::CubeMap as usize];
    MaxTextureLodBias = GL_MAX_TEXTURE_LOD_BIAS => gl.backend.limits.lod_bias;
    MaxTextureMaxAnisotropy = GL_MAX_TEXTURE_MAX_ANISOTROPY => gl.backend.limits.anisotropy;
    MaxViewportDims = GL_MAX_VIEWPORT_DIMS => gl.backend.limits.viewport;
    MaxElementsVertices = GL_MAX_ELEMENTS_VERTICES => RECOMMENDED_ELEMENTS;
    MaxElementsIndices = GL_MAX_ELEMENTS_INDICES => RECOMMENDED_ELEMENTS;
    SubpixelBits = GL_SUBPIXEL_BITS => gl.backend.limits.subpixel_bits;
    AliasedPointSizeRange = GL_ALIASED_POINT_SIZE_RANGE => [1.0, MAX_POINT_SIZE];
    SmoothPointSizeRange = GL_SMOOTH_POINT_SIZE_RANGE => [1.0, MAX_POINT_SIZE];
    SmoothPointSizeGranularity = GL_SMOOTH_POINT_SIZE_GRANULARITY => SIZE_GRANULARITY;
    AliasedLineWidthRange = GL_ALIASED_LINE_WIDTH_RANGE => [1.0, MAX_LINE_WIDTH];
    SmoothLineWidthRange = GL_SMOOTH_LINE_WIDTH_RANGE => [1.0, MAX_LINE_WIDTH];
    SmoothLineWidthGranularity = GL_SMOOTH_LINE_WIDTH_GRANULARITY => SIZE_GRANULARITY;

    // The window
    RgbaMode = GL_RGBA_MODE => true;
    IndexMode = GL_INDEX_MODE => false;
    Doublebuffer = GL_DOUBLEBUFFER => gl.backend.config().double_buffered;
    Stereo = GL_STEREO => false;
    AuxBuffers = GL_AUX_BUFFERS => 0;
    SampleBuffers = GL_SAMPLE_BUFFERS => gl.backend.bits().samples > 0;
    Samples = GL_SAMPLES => gl.backend.bits().samples;
    RedBits = GL_RED_BITS => gl.backend.bits().color[0];
    GreenBits = GL_GREEN_BITS => gl.backend.bits().color[1];
    BlueBits = GL_BLUE_BITS => gl.backend.bits().color[2];
    AlphaBits = GL_ALPHA_BITS => gl.backend.bits().color[3];
    IndexBits = GL_INDEX_BITS => 0;
    DepthBits = GL_DEPTH_BITS => gl.backend.bits().depth;
    StencilBits = GL_STENCIL_BITS => gl.backend.bits().stencil;
    AccumRedBits = GL_ACCUM_RED_BITS => ACCUM_BITS * i32::from(gl.backend.config().accumulation);
    AccumGreenBits = GL_ACCUM_GREEN_BITS => ACCUM_BITS * i32::from(gl.backend.config().accumulation);
    AccumBlueBits = GL_ACCUM_BLUE_BITS => ACCUM_BITS * i32::from(gl.backend.config().accumulation);
    AccumAlphaBits = GL_ACCUM_ALPHA_BITS => ACCUM_BITS * i32::from(gl.backend.config().accumulation);
}

//! Fog, the per-fragment tests, blending and the buffers that fragments go to.

use glam::Vec4;

use super::gl_enum;
use crate::codes;

gl_enum! {
    /// When a test passes: the new value is on the left of the comparison.
    Comparison {
        Never = GL_NEVER,
        Less = GL_LESS,
        Equal = GL_EQUAL,
        LessOrEqual = GL_LEQUAL,
        Greater = GL_GREATER,
        NotEqual = GL_NOTEQUAL,
        GreaterOrEqual = GL_GEQUAL,
        Always = GL_ALWAYS,
    }
}

gl_enum! {
    /// What blending multiplies a colour by.
    BlendFactor {
        Zero = GL_ZERO,
        One = GL_ONE,
        SrcColor = GL_SRC_COLOR,
        OneMinusSrcColor = GL_ONE_MINUS_SRC_COLOR,
        DstColor = GL_DST_COLOR,
        OneMinusDstColor = GL_ONE_MINUS_DST_COLOR,
        SrcAlpha = GL_SRC_ALPHA,
        OneMinusSrcAlpha = GL_ONE_MINUS_SRC_ALPHA,
        DstAlpha = GL_DST_ALPHA,
        OneMinusDstAlpha = GL_ONE_MINUS_DST_ALPHA,
        ConstantColor = GL_CONSTANT_COLOR,
        OneMinusConstantColor = GL_ONE_MINUS_CONSTANT_COLOR,
        ConstantAlpha = GL_CONSTANT_ALPHA,
        OneMinusConstantAlpha = GL_ONE_MINUS_CONSTANT_ALPHA,
        /// : for the source only.
        SrcAlphaSaturate = GL_SRC_ALPHA_SATURATE,
    }
}

gl_enum! {
    /// How blending joins the source and the destination.
    BlendEquation {
        Add = GL_FUNC_ADD,
        Subtract = GL_FUNC_SUBTRACT,
        ReverseSubtract = GL_FUNC_REVERSE_SUBTRACT,
        Min = GL_MIN,
        Max = GL_MAX,
    }
}

gl_enum! {
    /// A bitwise operation between the fragment and the colour buffer.
    LogicOp {
        Clear = GL_CLEAR,
        And = GL_AND,
        AndReverse = GL_AND_REVERSE,
        Copy = GL_COPY,
        AndInverted = GL_AND_INVERTED,
        Noop = GL_NOOP,
        Xor = GL_XOR,
        Or = GL_OR,
        Nor = GL_NOR,
        Equiv = GL_EQUIV,
        Invert = GL_INVERT,
        OrReverse = GL_OR_REVERSE,
        CopyInverted = GL_COPY_INVERTED,
        OrInverted = GL_OR_INVERTED,
        Nand = GL_NAND,
        Set = GL_SET,
    }
}

gl_enum! {
    /// What happens to a stencil value.
    StencilOp {
        Keep = GL_KEEP,
        Zero = GL_ZERO,
        Replace = GL_REPLACE,
        Increment = GL_INCR,
        Decrement = GL_DECR,
        Invert = GL_INVERT,
        IncrementWrap = GL_INCR_WRAP,
        DecrementWrap = GL_DECR_WRAP,
    }
}

gl_enum! {
    /// Which colour buffers are drawn to or read. There are no right or auxiliary buffers to choose.
    ColorBuffer {
        None = GL_NONE,
        Front = GL_FRONT,
        Back = GL_BACK,
        FrontAndBack = GL_FRONT_AND_BACK,
        Left = GL_LEFT,
        FrontLeft = GL_FRONT_LEFT,
        BackLeft = GL_BACK_LEFT,
        Right = GL_RIGHT,
        FrontRight = GL_FRONT_RIGHT,
        BackRight = GL_BACK_RIGHT,
        Aux0 = GL_AUX0,
        Aux1 = GL_AUX1,
        Aux2 = GL_AUX2,
        Aux3 = GL_AUX3,
    }
}

impl ColorBuffer {
    /// Whether it includes the front buffer, and the back buffer.
    pub(crate) fn sides(self, double_buffered: bool) -> [bool; 2] {
        match self {
            ColorBuffer::Front | ColorBuffer::FrontLeft => [true, false],
            // EGL calls a pbuffer's only buffer the back, so Mesa takes either name for any lone buffer.
            ColorBuffer::Back | ColorBuffer::BackLeft => [!double_buffered, double_buffered],
            ColorBuffer::FrontAndBack | ColorBuffer::Left => [true, double_buffered],
            _ => [false, false],
        }
    }
}

bitflags::bitflags! {
    /// The buffers that [`Context::clear`](crate::Context::clear) clears.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct Buffers: u32 {
        /// `GL_COLOR_BUFFER_BIT`
        const COLOR = codes::GL_COLOR_BUFFER_BIT;
        /// `GL_DEPTH_BUFFER_BIT`
        const DEPTH = codes::GL_DEPTH_BUFFER_BIT;
        /// `GL_STENCIL_BUFFER_BIT`
        const STENCIL = codes::GL_STENCIL_BUFFER_BIT;
        /// `GL_ACCUM_BUFFER_BIT`
        const ACCUM = codes::GL_ACCUM_BUFFER_BIT;
    }
}

gl_enum! {
    /// How fog thickens with distance.
    FogMode {
        Linear = GL_LINEAR,
        Exp = GL_EXP,
        Exp2 = GL_EXP2,
    }
}

gl_enum! {
    /// Where fog takes its distance from.
    FogSource {
        FragmentDepth = GL_FRAGMENT_DEPTH,
        FogCoord = GL_FOG_COORD,
    }
}

/// One property of fog, with its value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum FogParameter {
    /// `GL_FOG_MODE`
    Mode(FogMode),
    /// `GL_FOG_DENSITY`
    Density(f32),
    /// `GL_FOG_START`
    Start(f32),
    /// `GL_FOG_END`
    End(f32),
    /// `GL_FOG_COLOR`
    Color([f32; 4]),
    /// `GL_FOG_INDEX`, which only colour-index windows would use
    #[doc(hidden)]
    Index(f32),
    /// `GL_FOG_COORD_SRC`
    Source(FogSource),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Fog {
    pub mode: FogMode,
    pub source: FogSource,
    pub density: f32,
    pub start: f32,
    pub end: f32,
    pub color: Vec4,
    pub index: f32,
}

impl Default for Fog {
    fn default() -> Fog {
        let source = FogSource::FragmentDepth;
        Fog { mode: FogMode::Exp, source, density: 1.0, start: 0.0, end: 1.0, color: Vec4::ZERO, index: 0.0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Blending {
    /// Source and destination for colour, then for alpha.
    pub factors: [BlendFactor; 4],
    pub equation: BlendEquation,
    pub color: [f32; 4],
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct ColorWrites {
    pub alpha_test: Comparison,
    pub alpha_reference: f32,
    pub blending: Blending,
    pub logic_op: LogicOp,
    pub draw_buffer: ColorBuffer,
    pub mask: [bool; 4],
    pub clear: Vec4,
    pub index_mask: u32,
    pub clear_index: f32,
}

impl Default for ColorWrites {
    fn default() -> ColorWrites {
        let factors = [BlendFactor::One, BlendFactor::Zero, BlendFactor::One, BlendFactor::Zero];
        ColorWrites {
            alpha_test: Comparison::Always,
            alpha_reference: 0.0,
            blending: Blending { factors, equation: BlendEquation::Add, color: [0.0; 4] },
            logic_op: LogicOp::Copy,
            draw_buffer: ColorBuffer::Back,
            mask: [true; 4],
            clear: Vec4::ZERO,
            index_mask: u32::MAX,
            clear_index: 0.0,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Depth {
    pub test: Comparison,
    pub writable: bool,
    pub clear: f64,
}

impl Default for Depth {
    fn default() -> Depth {
        Depth { test: Comparison::Less, writable: true, clear: 1.0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct StencilTest {
    pub test: Comparison,
    pub reference: i32,
    pub value_mask: u32,
    /// When the stencil test fails, when the depth test fails, and when both pass.
    pub operations: [StencilOp; 3],
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Stencil {
    pub test: StencilTest,
    pub write_mask: u32,
    pub clear: i32,
}

impl Default for Stencil {
    fn default() -> Stencil {
        let operations = [StencilOp::Keep; 3];
        let test = StencilTest { test: Comparison::Always, reference: 0, value_mask: u32::MAX, operations };
        Stencil { test, write_mask: u32::MAX, clear: 0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct SampleCoverage {
    pub value: f32,
    pub invert: bool,
}

impl Default for SampleCoverage {
    fn default() -> SampleCoverage {
        SampleCoverage { value: 1.0, invert: false }
    }
}

//! Fixed-function OpenGL 1.5 on a 3.3 core profile.
//!
//! A [`Context`] keeps the legacy state (lights, materials, matrices, textures, fog), compiles it to GLSL and
//! draws in batches. There are three ways to get one:
//!
//! - the `window` module opens a window, or renders with no display server;
//! - [`Context::from_loader`] works inside a core context that you made;
//! - C programs get one through the `fixedgl` command or the C library.
//!
//! [`glu`] has cameras, quadrics, tessellation and NURBS, and [`shapes`] has GLUT's solids and fonts.
#![cfg_attr(feature = "window", doc = "The [`guide`] has an example of each topic.")]
#![warn(missing_docs)]

#[doc(hidden)]
pub mod abi;
mod backend;
mod codes;
mod context;
mod error;
mod explain;
mod geometry;
pub mod glu;
#[cfg(all(any(doc, doctest), feature = "window"))]
#[doc = include_str!("guide.md")]
pub mod guide {}
mod pixels;
mod shader;
pub mod shapes;
mod state;
#[cfg(feature = "window")]
pub mod window;

pub use backend::FramebufferConfig;
pub use context::{
    AccumOperation, Array, Arrays, Bitmap, BufferInfo, BufferTarget, BufferUsage, Context, CopiedBuffer, FeedbackToken,
    FeedbackType, Hit, Image, IndexScalar, Indices, LevelParameter, ListMode, Picture, Scalar, StateVariable,
    Statistics, StringName, Value,
};
pub use error::{Error, ErrorCode, SetupError};
pub use explain::{Location, Warning, WarningKind};
pub use geometry::ScalarType;
pub use pixels::{PixelFormat, PixelMap, PixelStoreParameter, PixelTransferParameter, PixelType};
pub use shader::ShaderSource;
pub use state::reflection::{ParseReflectionError, Reflection, ReflectionParameter, ReflectionSettings};
pub use state::{
    AttributeGroups, BlendEquation, BlendFactor, Buffers, Capability, ColorBuffer, CombineFunction, CombineOperand,
    CombineSource, Combiner, Comparison, Coordinates, DepthTextureMode, EvaluatorMap, Face, Filter, FogMode,
    FogParameter, FogSource, Hint, HintTarget, ImageTarget, InternalFormat, Light, LightModelParameter, LightParameter,
    LogicOp, MapAxis, MapTarget, Material, MaterialParameter, MatrixMode, PointParameter, PolygonMode, Primitive,
    ShadeModel, StencilOp, TexCoordAxis, TexEnvMode, TexEnvParameter, TexGenMode, TexGenParameter, TexParameter,
    TextureEnvironment, TextureGeneration, TextureParameters, TextureTarget, TrackedColor, Winding, Wrap,
};
pub use {bitflags, bytemuck, glam, glow};

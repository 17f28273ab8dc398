//! Framebuffer objects that stand in for a window's buffers, and what any framebuffer holds.

use glow::HasContext;

use super::driver::FramebufferParameter;
use super::{FramebufferConfig, driver};
use crate::error::{Error, Outcome};

/// The attachments that stand for the front buffer and the back buffer.
pub(super) const SIDES: [u32; 2] = [glow::COLOR_ATTACHMENT0, glow::COLOR_ATTACHMENT1];

const FRAMEBUFFER_FLIP_Y_MESA: u32 = 0x8bbb;

/// What a program is told of its framebuffer.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct FramebufferBits {
    pub color: [i32; 4],
    pub depth: i32,
    pub stencil: i32,
    pub samples: i32,
    pub is_srgb_capable: bool,
}

impl FramebufferBits {
    /// Of the framebuffer that is bound for drawing.
    pub(super) fn of_bound(gl: &glow::Context) -> FramebufferBits {
        use glow::*;
        // SAFETY: the context is current, and each query gives one number.
        unsafe {
            let (color, depth, stencil) =
                match (gl.get_parameter_i32(DRAW_FRAMEBUFFER_BINDING), gl.get_parameter_i32(DOUBLEBUFFER)) {
                    (0, 0) => (FRONT_LEFT, DEPTH, STENCIL),
                    (0, _) => (BACK_LEFT, DEPTH, STENCIL),
                    _ => (COLOR_ATTACHMENT0, DEPTH_ATTACHMENT, STENCIL_ATTACHMENT),
                };
            let ask = |attachment: u32, name: u32| {
                gl.get_framebuffer_attachment_parameter_i32(DRAW_FRAMEBUFFER, attachment, name)
            };
            let bits = |attachment: u32, name: u32| match ask(attachment, FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) {
                0 => 0,
                _ => ask(attachment, name),
            };
            FramebufferBits {
                color: [0, 1, 2, 3].map(|channel| bits(color, FRAMEBUFFER_ATTACHMENT_RED_SIZE + channel)),
                depth: bits(depth, FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE),
                stencil: bits(stencil, FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE),
                samples: gl.get_parameter_i32(SAMPLES),
                is_srgb_capable: bits(color, FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING) == SRGB as i32,
            }
        }
    }

    /// Hides the buffers that the program did not ask for.
    pub(super) fn limited_to(mut self, config: FramebufferConfig) -> FramebufferBits {
        self.depth *= i32::from(config.depth);
        self.stencil *= i32::from(config.stencil);
        self
    }
}

/// A framebuffer object with its renderbuffers.
pub(super) struct Framebuffer {
    pub name: glow::Framebuffer,
    pub size: [i32; 2],
    renderbuffers: Vec<glow::Renderbuffer>,
}

impl Framebuffer {
    /// Leaves it bound, and cleared. The depth formats are those of freeglut's windows on Mesa,
    /// so that surfaces that nearly coincide fight in the same way.
    pub fn new(
        gl: &glow::Context,
        config: FramebufferConfig,
        samples: i32,
        size: [u32; 2],
        flip: Option<FramebufferParameter>,
    ) -> Outcome<Framebuffer> {
        let color = if config.alpha { glow::RGBA8 } else { glow::RGB8 };
        let attachments = [
            Some((SIDES[0], color)),
            config.double_buffered.then_some((SIDES[1], color)),
            config.stencil.then_some((glow::DEPTH_STENCIL_ATTACHMENT, glow::DEPTH24_STENCIL8)),
            (config.depth && !config.stencil).then_some((glow::DEPTH_ATTACHMENT, glow::DEPTH_COMPONENT32)),
        ];
        // SAFETY: the context is current, and each slice is as long as its call needs.
        unsafe {
            let largest = gl.get_parameter_i32(glow::MAX_RENDERBUFFER_SIZE) as u32;
            if size.iter().any(|side| *side > largest) {
                return Err(Error::OUT_OF_MEMORY);
            }
            let [width, height] = size.map(|side| side.max(1) as i32);
            let samples = samples.min(gl.get_parameter_i32(glow::MAX_SAMPLES));
            let name = gl.create_framebuffer().map_err(|_| Error::OUT_OF_MEMORY)?;
            let mut framebuffer = Framebuffer { name, size: [width, height], renderbuffers: Vec::new() };
            gl.bind_framebuffer(glow::FRAMEBUFFER, Some(name));
            driver::label(gl, glow::FRAMEBUFFER, name.0, || "front and back buffers".to_owned());
            if let Some(set_parameter) = flip {
                set_parameter(glow::FRAMEBUFFER, FRAMEBUFFER_FLIP_Y_MESA, 1);
            }
            for (attachment, format) in attachments.into_iter().flatten() {
                let renderbuffer = gl.create_renderbuffer().ok();
                framebuffer.renderbuffers.extend(renderbuffer);
                gl.bind_renderbuffer(glow::RENDERBUFFER, renderbuffer);
                gl.renderbuffer_storage_multisample(glow::RENDERBUFFER, samples, format, width, height);
                gl.framebuffer_renderbuffer(glow::FRAMEBUFFER, attachment, glow::RENDERBUFFER, renderbuffer);
            }
            if gl.check_framebuffer_status(glow::FRAMEBUFFER) != glow::FRAMEBUFFER_COMPLETE {
                framebuffer.delete(gl);
                return Err(Error::OUT_OF_MEMORY);
            }
            for side in SIDES.into_iter().take(1 + usize::from(config.double_buffered)) {
                gl.draw_buffer(side);
                gl.clear_buffer_f32_slice(glow::COLOR, 0, &[0.0; 4]);
            }
            Ok(framebuffer)
        }
    }

    pub fn delete(self, gl: &glow::Context) {
        // SAFETY: the context is current, and nothing else owns the names.
        unsafe {
            gl.delete_framebuffer(self.name);
            self.renderbuffers.into_iter().for_each(|renderbuffer| gl.delete_renderbuffer(renderbuffer));
        }
    }

    /// One of its colour buffers, by the index of its side.
    pub fn side(&self, side: usize) -> Plane {
        Plane { framebuffer: Some(self.name), color: SIDES[side] }
    }
}

/// One colour buffer of a framebuffer, with its depth and stencil.
#[derive(Clone, Copy)]
pub(super) struct Plane {
    pub framebuffer: Option<glow::Framebuffer>,
    pub color: u32,
}

impl Plane {
    pub const WINDOW_BACK: Plane = Plane { framebuffer: None, color: glow::BACK };
    pub const WINDOW_FRONT: Plane = Plane { framebuffer: None, color: glow::FRONT };

    pub fn bind_for_reading(self, gl: &glow::Context) {
        // SAFETY: the context is current, and these calls take no pointers.
        unsafe {
            gl.bind_framebuffer(glow::READ_FRAMEBUFFER, self.framebuffer);
            gl.read_buffer(self.color);
        }
    }

    /// Changes the bindings and the choice of buffers. The scissor must be off.
    pub fn copy_to(self, gl: &glow::Context, to: Plane, [width, height]: [i32; 2], buffers: u32) {
        self.bind_for_reading(gl);
        // SAFETY: the context is current, and these calls take no pointers.
        unsafe {
            gl.bind_framebuffer(glow::DRAW_FRAMEBUFFER, to.framebuffer);
            gl.draw_buffer(to.color);
            gl.blit_framebuffer(0, 0, width, height, 0, 0, width, height, buffers, glow::NEAREST);
        }
    }
}

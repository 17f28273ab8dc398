//! The front and back buffers: choosing them, reading them, and showing them.

use glow::HasContext;

use super::driver::FramebufferParameter;
use super::framebuffer::{Framebuffer, FramebufferBits, Plane, SIDES};
use super::texture::checked_mut;
use super::{Backend, FramebufferConfig, Host, Presentation, RasterState};
use crate::error::{Outcome, SetupError};
use crate::pixels::Pixels;
use crate::state::Rectangle;

const FRONT: usize = 0;
const BACK: usize = 1;
const ALL_BUFFERS: u32 = glow::COLOR_BUFFER_BIT | glow::DEPTH_BUFFER_BIT | glow::STENCIL_BUFFER_BIT;

pub(super) struct Target {
    /// `None` inside a context that the caller made, whose framebuffer binding is left alone.
    host: Option<Box<dyn Host>>,
    presentation: Presentation,
    config: FramebufferConfig,
    bits: FramebufferBits,
    is_srgb_capable: bool,
    flip: Option<FramebufferParameter>,
    /// The buffers, when they are ours. See [`Presentation`].
    kept: Option<Framebuffer>,
    /// A multisampled framebuffer object can be read only through a copy.
    resolved: Option<Framebuffer>,
    /// Whether the front and the back are drawn to.
    drawn: [bool; 2],
    read: usize,
    front_is_drawn: bool,
    /// `None` until the host is next asked.
    size: Option<[u32; 2]>,
}

impl Target {
    pub fn new(
        gl: &glow::Context,
        host: Option<(Box<dyn Host>, FramebufferConfig, Presentation)>,
        flip: Option<FramebufferParameter>,
    ) -> Result<Target, SetupError> {
        let (host, config, presentation) = match host {
            Some((host, config, presentation)) => (Some(host), config, presentation),
            None => (None, callers_config(gl), Presentation::Native),
        };
        let double = config.double_buffered;
        let mut target = Target {
            host,
            presentation,
            config,
            bits: FramebufferBits::default(),
            is_srgb_capable: presentation == Presentation::Offscreen || FramebufferBits::of_bound(gl).is_srgb_capable,
            flip,
            kept: None,
            resolved: None,
            drawn: [!double, double],
            read: usize::from(double),
            front_is_drawn: false,
            size: None,
        };
        if presentation == Presentation::Offscreen || (presentation == Presentation::Window && !double) {
            let [width, height] = target.size(gl);
            let kept = Framebuffer::new(gl, config, config.samples.into(), [width, height], flip);
            let refusal = format!("the driver cannot make a framebuffer of {width}x{height}: ask for a smaller one");
            target.kept = Some(kept.map_err(|_| SetupError::new(refusal))?);
        }
        target.bits = FramebufferBits::of_bound(gl).limited_to(config);
        Ok(target)
    }

    pub fn is_hosted(&self) -> bool {
        self.host.is_some()
    }

    #[inline]
    pub fn make_current(&self) {
        if let Some(host) = &self.host {
            host.make_current();
        }
    }

    #[inline]
    pub fn note_drawing(&mut self) {
        self.front_is_drawn |= self.drawn[FRONT];
    }

    /// With no host, only the viewport tells how large the caller's framebuffer is.
    fn size(&mut self, gl: &glow::Context) -> [u32; 2] {
        *self.size.get_or_insert_with(|| {
            self.host.as_ref().map_or_else(|| viewport_of(gl).map(|side| side.max(0) as u32), |host| host.size())
        })
    }

    /// Binds our framebuffer, and chooses its buffers.
    pub fn bind(&self, gl: &glow::Context) {
        if self.presentation != Presentation::Native {
            // SAFETY: the context is current, and the call takes no pointers.
            unsafe { gl.bind_framebuffer(glow::FRAMEBUFFER, self.kept.as_ref().map(|kept| kept.name)) };
            self.choose_buffers(gl);
        }
    }

    fn choose_buffers(&self, gl: &glow::Context) {
        // SAFETY: the context is current, and glow passes the slice with its length.
        unsafe {
            let is_object =
                self.kept.is_some() || (!self.is_hosted() && gl.get_parameter_i32(glow::DRAW_FRAMEBUFFER_BINDING) != 0);
            // A caller's framebuffer object has one colour buffer, which serves as both.
            let objects = if self.kept.is_some() { SIDES } else { [SIDES[FRONT]; 2] };
            let names = if is_object { objects } else { [glow::FRONT, glow::BACK] };
            match self.drawn {
                [false, false] => gl.draw_buffer(glow::NONE),
                [true, true] if self.kept.is_some() => gl.draw_buffers(&SIDES),
                [true, true] if !is_object => gl.draw_buffer(glow::FRONT_AND_BACK),
                [front, _] => gl.draw_buffer(names[usize::from(!front)]),
            }
            gl.read_buffer(names[self.read]);
        }
    }

    /// Makes new framebuffer objects of the surface's size, with what the old buffers held.
    fn keep_buffers(&mut self, gl: &glow::Context) -> Outcome {
        let size = self.size(gl);
        let new = Framebuffer::new(gl, self.config, self.bits.samples, size, self.flip)?;
        let old = self.kept.as_ref();
        let planes = old.map_or([Plane::WINDOW_FRONT, Plane::WINDOW_BACK], |old| [old.side(FRONT), old.side(BACK)]);
        let common = [0, 1].map(|axis| new.size[axis].min(old.map_or(i32::MAX, |old| old.size[axis])));
        for (side, plane) in planes.into_iter().enumerate().take(1 + usize::from(self.config.double_buffered)) {
            plane.copy_to(gl, new.side(side), common, glow::COLOR_BUFFER_BIT);
        }
        // Apart from the colours, since a window's depth format may differ and spoil the whole copy.
        planes[self.read].copy_to(gl, new.side(FRONT), common, ALL_BUFFERS & !glow::COLOR_BUFFER_BIT);
        self.kept.replace(new).into_iter().chain(self.resolved.take()).for_each(|old| old.delete(gl));
        Ok(())
    }

    /// One side of the kept buffers with one sample a pixel. Changes the bindings.
    fn readable(&mut self, gl: &glow::Context, side: usize, buffers: u32) -> Option<Plane> {
        let kept = self.kept.as_ref()?;
        if self.bits.samples == 0 {
            return Some(kept.side(side));
        }
        if self.resolved.is_none() {
            let single = FramebufferConfig { double_buffered: false, ..self.config };
            self.resolved = Framebuffer::new(gl, single, 0, kept.size.map(|side| side as u32), self.flip).ok();
        }
        let resolved = self.resolved.as_ref()?.side(FRONT);
        kept.side(side).copy_to(gl, resolved, kept.size, buffers);
        Some(resolved)
    }
}

fn viewport_of(gl: &glow::Context) -> [i32; 2] {
    let mut viewport = [0; 4];
    // SAFETY: the context is current, and the viewport has four numbers.
    unsafe { gl.get_parameter_i32_slice(glow::VIEWPORT, &mut viewport) };
    [viewport[0].saturating_add(viewport[2]), viewport[1].saturating_add(viewport[3])]
}

fn callers_config(gl: &glow::Context) -> FramebufferConfig {
    let bits = FramebufferBits::of_bound(gl);
    FramebufferConfig {
        // SAFETY: the context is current, and the query gives one number.
        double_buffered: unsafe { gl.get_parameter_i32(glow::DOUBLEBUFFER) } != 0,
        alpha: bits.color[3] > 0,
        // The caller may bind a framebuffer that has them later.
        depth: true,
        stencil: true,
        accumulation: true,
        samples: bits.samples as u8,
    }
}

impl Backend {
    #[inline]
    pub fn config(&self) -> FramebufferConfig {
        self.target.config
    }

    /// Otherwise the caller swaps buffers, unseen.
    pub fn is_hosted(&self) -> bool {
        self.target.is_hosted()
    }

    #[inline]
    pub fn bits(&self) -> FramebufferBits {
        self.target.bits
    }

    pub fn front_is_drawn(&self) -> bool {
        self.target.front_is_drawn
    }

    /// Mesa converts an sRGB-capable window's colours to linear light on their way to the accumulation
    /// buffer, and back. Offscreen buffers do as its windows do, so that a screenshot shows the same.
    pub fn accumulates_linear_light(&self) -> bool {
        self.target.is_srgb_capable && self.gl.version().vendor_info.contains("Mesa")
    }

    pub fn size(&mut self) -> [u32; 2] {
        self.enter();
        self.target.size(&self.gl)
    }

    /// A new viewport may follow a resize. With no host, the framebuffer is taken to reach as far as it does.
    pub fn note_viewport(&mut self, [x, y, width, height]: Rectangle) {
        if self.target.is_hosted() {
            self.target.size = None;
        } else if let Some(size) = &mut self.target.size {
            let reach = [x.saturating_add(width), y.saturating_add(height)];
            *size = [0, 1].map(|axis| size[axis].max(reach[axis].clamp(0, self.limits.viewport[axis]) as u32));
        }
    }

    pub fn surface_resized(&mut self) -> Outcome {
        if self.target.is_hosted() {
            self.target.size = None;
        }
        match self.target.kept.as_ref().map(|kept| kept.size) {
            Some(size) if size != self.size().map(|side| side.max(1) as i32) => self.keep_buffers(),
            _ => Ok(()),
        }
    }

    fn keep_buffers(&mut self) -> Outcome {
        self.apply_raster(&RasterState::plain([0; 4]));
        let outcome = self.target.keep_buffers(&self.gl);
        self.target.bind(&self.gl);
        outcome
    }

    /// Whether the front and the back are drawn to, and whether the back is the one that is read.
    pub fn chosen_buffers(&self) -> ([bool; 2], bool) {
        (self.target.drawn, self.target.read == BACK)
    }

    pub fn choose_buffers(&mut self, drawn: [bool; 2], reads_back: bool) -> Outcome {
        let read = usize::from(reads_back);
        if (self.target.drawn, self.target.read) == (drawn, read) {
            return Ok(());
        }
        self.enter();
        let uses_front = drawn[FRONT] || read == FRONT;
        if uses_front && self.target.presentation == Presentation::Window && self.target.kept.is_none() {
            self.keep_buffers()?;
        }
        (self.target.drawn, self.target.read) = (drawn, read);
        self.target.choose_buffers(&self.gl);
        Ok(())
    }

    /// Runs `read` with the chosen buffer ready to be read.
    pub(super) fn reading(&mut self, read: impl FnOnce(&glow::Context)) {
        self.enter();
        self.known().may_lack_memory = true;
        if self.target.kept.is_none() || self.target.bits.samples == 0 {
            return read(&self.gl);
        }
        self.suspend_scissor();
        if let Some(plane) = self.target.readable(&self.gl, self.target.read, ALL_BUFFERS) {
            plane.bind_for_reading(&self.gl);
            read(&self.gl);
        }
        self.target.bind(&self.gl);
    }

    /// Fills `pixels` from the rectangle of its size at `corner`. What lies outside the window is left as it was.
    pub fn read_pixels(&mut self, [x, y]: [i32; 2], pixels: &mut Pixels) {
        assert_eq!(pixels.size[2], 1);
        let (width, height) = (pixels.size[0] as i32, pixels.size[1] as i32);
        let (format, kind) = (pixels.format.to_gl(), pixels.kind.to_gl());
        // SAFETY: the slice is a tight image of this size, format and type, and the pack state is tight.
        self.reading(|gl| unsafe { gl.read_pixels(x, y, width, height, format, kind, checked_mut(pixels)) });
    }

    /// Reads what the window would show if it were presented now, whichever buffer the program reads.
    pub fn read_shown(&mut self, pixels: &mut Pixels) -> Outcome {
        let (drawn, reads_back) = self.chosen_buffers();
        self.choose_buffers(drawn, self.target.config.double_buffered && drawn != [true, false])?;
        self.read_pixels([0, 0], pixels);
        self.choose_buffers(drawn, reads_back)
    }

    pub fn swap_buffers(&mut self) {
        self.enter();
        self.streams.end_frame(&self.gl);
        if self.target.kept.is_none() {
            self.target.front_is_drawn = false;
            return self.target.host.iter().for_each(|host| host.swap_buffers());
        }
        self.suspend_scissor();
        if let Some(kept) = self.target.kept.as_ref().filter(|_| self.target.config.double_buffered) {
            kept.side(BACK).copy_to(&self.gl, kept.side(FRONT), kept.size, glow::COLOR_BUFFER_BIT);
        }
        self.show_front();
    }

    /// Shows the kept front buffer. Returns false if there is none.
    pub fn show_front(&mut self) -> bool {
        self.target.front_is_drawn = false;
        let Some(size) = self.target.kept.as_ref().map(|kept| kept.size) else { return false };
        self.enter();
        if self.target.presentation == Presentation::Window {
            self.suspend_scissor();
            if let Some(front) = self.target.readable(&self.gl, FRONT, glow::COLOR_BUFFER_BIT) {
                front.copy_to(&self.gl, Plane::WINDOW_BACK, size, glow::COLOR_BUFFER_BIT);
            }
        }
        self.target.host.iter().for_each(|host| host.swap_buffers());
        self.target.bind(&self.gl);
        true
    }

    /// `glFlush`, or `glFinish` if it is to wait.
    pub fn flush(&mut self, wait: bool) {
        self.enter();
        if self.target.front_is_drawn {
            self.show_front();
        }
        self.known().may_lack_memory |= wait;
        // SAFETY: the context is current, and these calls take no pointers.
        unsafe { if wait { self.gl.finish() } else { self.gl.flush() } }
    }
}

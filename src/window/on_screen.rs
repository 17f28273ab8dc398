//! A window and its run loop.

use std::fmt;
use std::ops::{Deref, DerefMut};
use std::sync::Arc;
use std::time::{Duration, Instant};

use winit::event::{KeyEvent, WindowEvent};

use super::canvas::{Canvas, checked_size};
use super::desktop::Desktop;
use crate::{Context, FramebufferConfig, SetupError};

/// What [`Window::run`] tells its handler.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Event<'a> {
    /// The window has this size in pixels, and the viewport has been set to fill it. This is also the first event.
    #[doc(alias = "glutReshapeFunc")]
    Resized {
        /// The new width, at least 1.
        width: u32,
        /// The new height, at least 1.
        height: u32,
    },
    /// Draw the scene now. The window shows it when the handler returns.
    #[doc(alias = "glutDisplayFunc", alias = "glutSwapBuffers")]
    Draw,
    /// A character was typed. Escape is `'\x1b'` and Enter is `'\r'`.
    #[doc(alias = "glutKeyboardFunc")]
    Key(char),
    /// Any event of the window as winit reports it: the mouse, other keys, focus. It comes before the
    /// `Resized`, `Draw` or `Key` that it causes.
    #[doc(alias = "glutMouseFunc", alias = "glutMotionFunc", alias = "glutSpecialFunc")]
    Winit(&'a WindowEvent),
}

/// A window on the desktop, which is also the [`Context`] that draws in it.
///
/// A process opens all its windows on one thread. For an example, see the [module](super).
pub struct Window {
    canvas: Canvas,
    native: Arc<winit::window::Window>,
    desktop: &'static Desktop,
    redraw_at: Option<Instant>,
    is_closed: bool,
}

impl Window {
    /// Opens a double-buffered window with a depth buffer. The size is in pixels.
    ///
    /// # Errors
    /// A side is not from 1 to 16384, there is no display, or no driver offers an OpenGL 3.3 core profile.
    #[doc(alias = "glutCreateWindow")]
    pub fn new(title: &str, width: u32, height: u32) -> Result<Self, SetupError> {
        Self::with_config(title, width, height, FramebufferConfig::default())
    }

    /// As [`new`](Self::new), with the buffers that `config` asks for. Where the display cannot
    /// multisample, the window does not.
    #[doc(alias = "glutInitDisplayMode")]
    pub fn with_config(title: &str, width: u32, height: u32, config: FramebufferConfig) -> Result<Self, SetupError> {
        checked_size([width, height])?;
        let desktop = Desktop::connect(false)?;
        let attributes = winit::window::Window::default_attributes().with_title(title.replace('\0', ""));
        let (native, canvas) = desktop.open(attributes, [width, height], &desktop.format(config)?, None)?;
        canvas.set_vsync(config.double_buffered);
        desktop.settle(&native);
        Ok(Self { canvas, native, desktop, redraw_at: None, is_closed: false })
    }

    /// Passes events to `handler` until the user or [`close`](Self::close) closes the window.
    /// Between events it sleeps.
    #[doc(alias = "glutMainLoop")]
    pub fn run(mut self, mut handler: impl FnMut(&mut Self, Event<'_>)) {
        self.resize(self.size(), &mut handler);
        while !self.is_closed {
            let until_redraw = self.redraw_at.map(|due| due.saturating_duration_since(Instant::now()));
            let timeout = if self.desktop.has_events() { Some(Duration::ZERO) } else { until_redraw };
            self.is_closed = !self.desktop.wait(timeout);
            while let Some((id, event)) = self.desktop.next_event() {
                if id == self.native.id() && !self.is_closed {
                    self.handle(&event, &mut handler);
                }
            }
            if !self.is_closed && self.redraw_at.take_if(|due| *due <= Instant::now()).is_some() {
                if self.canvas.take_needs_second_frame() {
                    self.request_redraw();
                }
                handler(&mut self, Event::Draw);
                self.canvas.gl.swap_buffers();
            }
        }
    }

    fn handle(&mut self, event: &WindowEvent, handler: &mut impl FnMut(&mut Self, Event<'_>)) {
        handler(self, Event::Winit(event));
        match event {
            WindowEvent::CloseRequested | WindowEvent::Destroyed => self.close(),
            WindowEvent::RedrawRequested => self.request_redraw(),
            WindowEvent::Resized(size) if self.size() != [size.width, size.height] => {
                self.resize((*size).into(), handler);
            }
            WindowEvent::KeyboardInput {
                event: KeyEvent { state, text: Some(text), .. }, is_synthetic: false, ..
            } if state.is_pressed() => {
                text.chars().for_each(|character| handler(self, Event::Key(character)));
            }
            _ => {}
        }
    }

    fn resize(&mut self, size: [u32; 2], handler: &mut impl FnMut(&mut Self, Event<'_>)) {
        self.canvas.resize(size);
        let [width, height] = self.size();
        self.viewport(0, 0, width as i32, height as i32);
        self.request_redraw();
        handler(self, Event::Resized { width, height });
    }

    /// Asks for an [`Event::Draw`] once the waiting events are handled. To animate, call it while drawing.
    #[doc(alias = "glutPostRedisplay", alias = "glutIdleFunc")]
    pub fn request_redraw(&mut self) {
        self.request_redraw_after(Duration::ZERO);
    }

    /// Asks for an [`Event::Draw`] no later than `delay` from now. An earlier one answers the request.
    #[doc(alias = "glutTimerFunc")]
    pub fn request_redraw_after(&mut self, delay: Duration) {
        self.redraw_at = self.redraw_at.into_iter().chain(Instant::now().checked_add(delay)).min();
    }

    /// Ends [`run`](Self::run) when the handler returns.
    #[doc(alias = "glutLeaveMainLoop")]
    pub fn close(&mut self) {
        self.is_closed = true;
    }

    /// The width and the height, in pixels.
    pub fn size(&self) -> [u32; 2] {
        self.canvas.size()
    }

    /// The window as winit has it: for its title, cursor and scale factor, and for toolkits such as egui.
    /// Its `request_redraw` works from any thread.
    pub fn winit_window(&self) -> Arc<winit::window::Window> {
        Arc::clone(&self.native)
    }
}

impl Deref for Window {
    type Target = Context;

    fn deref(&self) -> &Context {
        &self.canvas.gl
    }
}

impl DerefMut for Window {
    fn deref_mut(&mut self) -> &mut Context {
        &mut self.canvas.gl
    }
}

impl fmt::Debug for Window {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Window").field("size", &self.size()).finish_non_exhaustive()
    }
}

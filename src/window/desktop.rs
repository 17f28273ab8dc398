//! The connection to the display server. Its events are queued, so that no user's code runs inside winit.

use std::any::Any;
use std::cell::{Cell, OnceCell, RefCell};
use std::cmp::Reverse;
use std::collections::{HashMap, VecDeque};
use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use glutin::config::{ColorBufferType, Config, ConfigTemplateBuilder};
use glutin::display::Display;
use glutin::prelude::*;
use glutin::surface::{SurfaceAttributesBuilder, WindowSurface};
use raw_window_handle::{HasWindowHandle, RawWindowHandle};
use winit::application::ApplicationHandler;
use winit::dpi::PhysicalSize;
use winit::event::{DeviceEvent, DeviceId, ElementState, WindowEvent};
use winit::event_loop::{ActiveEventLoop, EventLoop, EventLoopProxy};
use winit::monitor::MonitorHandle;
use winit::platform::pump_events::{EventLoopExtPumpEvents, PumpStatus};
use winit::window::{Window, WindowAttributes, WindowId};

use super::canvas::{Canvas, checked_size, no_driver};
use super::drawable::{Target, through_gate};
use super::platform::{self, X11};
use crate::{FramebufferConfig, SetupError};

/// How long a window manager may take to show a window before we go on without it.
const MAPPING_PATIENCE: Duration = Duration::from_millis(500);

thread_local! {
    static CONNECTED: Cell<Option<&'static Desktop>> = const { Cell::new(None) };
}

pub struct Desktop {
    event_loop: RefCell<EventLoop<()>>,
    waker: EventLoopProxy<()>,
    inbox: RefCell<Inbox>,
    /// Opened with the first window, since loading the driver takes long and starts threads.
    display: OnceCell<Result<Display, SetupError>>,
    x11: Option<X11>,
    top_levels: RefCell<HashMap<WindowId, Weak<Window>>>,
}

/// A pixel format of the display, and the buffers that a context in it has.
pub struct Format {
    native: Config,
    pub config: FramebufferConfig,
}

impl Desktop {
    /// This thread's connection. It is never closed, since winit gives a process only one.
    pub fn connect(prefers_x11: bool) -> Result<&'static Self, SetupError> {
        if let Some(desktop) = CONNECTED.get() {
            return Ok(desktop);
        }
        let event_loop = platform::event_loop(prefers_x11)?;
        let desktop = Box::leak(Box::new(Self {
            display: OnceCell::new(),
            x11: X11::of(&event_loop),
            waker: event_loop.create_proxy(),
            event_loop: RefCell::new(event_loop),
            inbox: RefCell::default(),
            top_levels: RefCell::default(),
        }));
        CONNECTED.set(Some(desktop));
        Ok(desktop)
    }

    pub fn x11(&self) -> Option<&X11> {
        self.x11.as_ref()
    }

    fn display(&self) -> Result<&Display, SetupError> {
        let display = self.display.get_or_init(|| through_gate(|| platform::display(&self.event_loop.borrow())));
        display.as_ref().map_err(Clone::clone)
    }

    pub fn monitor(&self) -> Option<MonitorHandle> {
        if self.inbox.borrow().monitor.is_none() {
            self.wait(Some(Duration::ZERO));
        }
        self.inbox.borrow().monitor.clone()
    }

    /// The format that GLX would list first for `config`, and without multisampling if there is none.
    pub fn format(&self, mut config: FramebufferConfig) -> Result<Format, SetupError> {
        let display = self.display()?;
        let native =
            through_gate(|| best_format(display, &config, config.samples).or_else(|| best_format(display, &config, 0)));
        let native = native.ok_or_else(|| no_driver("the display has no double-buffered 24-bit format"))?;
        config.samples = through_gate(|| native.num_samples());
        Ok(Format { native, config })
    }

    /// Opens a window of `size` pixels, and a canvas on it.
    pub fn open(
        &self,
        attributes: WindowAttributes,
        size: [u32; 2],
        format: &Format,
        share: Option<&Canvas>,
    ) -> Result<(Arc<Window>, Canvas), SetupError> {
        checked_size(size)?;
        let attributes = through_gate(|| platform::with_format(attributes, &format.native));
        // The other way works only inside a callback of the loop, and glutCreateWindow is in none.
        #[allow(deprecated)]
        let window =
            self.event_loop.borrow().create_window(attributes.with_inner_size(PhysicalSize::<u32>::from(size)));
        let window = Arc::new(window.map_err(refused)?);
        let handle = window.window_handle().map_err(refused)?.as_raw();
        // SAFETY: the handle is the window's.
        let canvas = unsafe { self.attach(handle, Box::new(Arc::clone(&window)), size, format, share) }?;
        Ok((window, canvas))
    }

    /// Makes a canvas on a native window of this display.
    ///
    /// # Safety
    /// `handle` must be valid for as long as `owner` lives.
    pub unsafe fn attach(
        &self,
        handle: RawWindowHandle,
        owner: Box<dyn Any>,
        size: [u32; 2],
        format: &Format,
        share: Option<&Canvas>,
    ) -> Result<Canvas, SetupError> {
        let [width, height] = checked_size(size)?;
        let attributes = SurfaceAttributesBuilder::<WindowSurface>::new().build(handle, width, height);
        through_gate(|| {
            // SAFETY: the target keeps the owner, and so the handle, until the surface is gone.
            let surface = unsafe { self.display()?.create_window_surface(&format.native, &attributes) };
            let target = Target { surface: surface.map_err(no_driver)?, _window: owner };
            Canvas::new(&format.native, Some(target), size, format.config, share)
        })
    }

    /// Waits until a new top-level window is on the screen, and sees that keys will reach it.
    pub fn settle(&self, window: &Arc<Window>) {
        let mut top_levels = self.top_levels.borrow_mut();
        top_levels.retain(|_, window| window.strong_count() > 0);
        top_levels.insert(window.id(), Arc::downgrade(window));
        drop(top_levels);
        let Some(x11) = &self.x11 else { return };
        let deadline = Instant::now() + MAPPING_PATIENCE;
        while x11.has_window_manager() && !x11.is_mapped(window) && Instant::now() < deadline {
            self.wait(Some(deadline.saturating_duration_since(Instant::now())));
        }
        x11.focus_if_unmanaged(window);
    }

    /// Queues the events that have come, waiting up to `timeout` for one. False when the server is gone.
    pub fn wait(&self, timeout: Option<Duration>) -> bool {
        let status = self.event_loop.borrow_mut().pump_app_events(timeout, &mut *self.inbox.borrow_mut());
        matches!(status, PumpStatus::Continue)
    }

    /// Ends a [`wait`](Self::wait), from any thread.
    pub fn wake(&self) {
        let _ = self.waker.send_event(());
    }

    pub fn has_events(&self) -> bool {
        !self.inbox.borrow().events.is_empty()
    }

    /// Whether the pointer moves again before any other input.
    pub fn moves_next(&self) -> bool {
        let inbox = self.inbox.borrow();
        let next = inbox.events.iter().find(|(_, event)| !matches!(event, WindowEvent::AxisMotion { .. }));
        matches!(next, Some((_, WindowEvent::CursorMoved { .. })))
    }

    pub fn next_event(&self) -> Option<(WindowId, WindowEvent)> {
        let (id, event) = self.inbox.borrow_mut().events.pop_front()?;
        if let (Some(x11), WindowEvent::CursorEntered { .. }) = (&self.x11, &event)
            && let Some(window) = self.top_levels.borrow().get(&id).and_then(Weak::upgrade)
        {
            x11.focus_if_unmanaged(&window);
        }
        Some((id, event))
    }
}

fn best_format(display: &Display, config: &FramebufferConfig, samples: u8) -> Option<Config> {
    let mut template = ConfigTemplateBuilder::new()
        .with_alpha_size(if config.alpha { 8 } else { 0 })
        .with_depth_size(if config.depth { 16 } else { 0 })
        .with_stencil_size(if config.stencil { 8 } else { 0 });
    if let Some(samples) = samples.checked_next_power_of_two().filter(|&samples| samples > 1) {
        template = template.with_multisampling(samples);
    }
    // SAFETY: the template names no window.
    let formats = unsafe { display.find_configs(template.build()) }.ok()?;
    let eight_bits = Some(ColorBufferType::Rgb { r_size: 8, g_size: 8, b_size: 8 });
    let has_eight_bits = |format: &Config| format.color_buffer_type() == eight_bits;
    let mut formats: Vec<_> = formats.collect();
    // Questions to GLX are slow, and its list is in this order already.
    if !platform::is_glx(display) {
        formats.sort_by_cached_key(|format| {
            let depth = i16::from(format.depth_size()) * if config.depth { 1 } else { -1 };
            let is_slow = !format.hardware_accelerated();
            (is_slow, format.num_samples(), format.alpha_size(), Reverse(depth), format.stencil_size())
        });
    }
    let mut formats = formats.into_iter().filter(has_eight_bits).peekable();
    let first = formats.peek().cloned();
    formats.find(|format| format.supports_transparency() != Some(true)).or(first)
}

fn refused(cause: impl std::fmt::Display) -> SetupError {
    SetupError::new(format!(
        "the display server refused a window ({cause}): close other windows or ask for a smaller one"
    ))
}

#[derive(Default)]
struct Inbox {
    events: VecDeque<(WindowId, WindowEvent)>,
    monitor: Option<MonitorHandle>,
    /// Where X11 sends the wheel as buttons, winit reports a notch for the press and again for the release.
    wheel_was_released: bool,
}

impl ApplicationHandler for Inbox {
    fn resumed(&mut self, event_loop: &ActiveEventLoop) {
        self.monitor = event_loop.primary_monitor().or_else(|| event_loop.available_monitors().next());
    }

    fn window_event(&mut self, _: &ActiveEventLoop, id: WindowId, event: WindowEvent) {
        let is_echo = matches!(event, WindowEvent::MouseWheel { .. }) && std::mem::take(&mut self.wheel_was_released);
        if !is_echo {
            self.events.push_back((id, event));
        }
    }

    fn device_event(&mut self, _: &ActiveEventLoop, _: DeviceId, event: DeviceEvent) {
        self.wheel_was_released = matches!(event, DeviceEvent::Button { button: 4..=7, state: ElementState::Released });
    }
}

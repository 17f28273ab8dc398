//! Subwindows and menus on Wayland, where winit has no child windows.
//!
//! A subsurface takes no input. That goes to the top-level window, and GLUT finds the subwindow.

use std::cell::{Cell, RefCell};
use std::ptr::NonNull;
use std::rc::Rc;
use std::sync::Arc;

use fixedgl::SetupError;
use raw_window_handle::{HasDisplayHandle, HasWindowHandle, RawDisplayHandle, RawWindowHandle, WaylandWindowHandle};
use wayland_backend::client::{Backend, ObjectId};
use wayland_client::globals::{GlobalListContents, registry_queue_init};
use wayland_client::protocol::wl_compositor::WlCompositor;
use wayland_client::protocol::wl_region::WlRegion;
use wayland_client::protocol::wl_registry::{self, WlRegistry};
use wayland_client::protocol::wl_subcompositor::WlSubcompositor;
use wayland_client::protocol::wl_subsurface::WlSubsurface;
use wayland_client::protocol::wl_surface::WlSurface;
use wayland_client::{Connection, Dispatch, EventQueue, Proxy, QueueHandle, delegate_noop};
use wayland_protocols::wp::viewporter::client::wp_viewport::WpViewport;
use wayland_protocols::wp::viewporter::client::wp_viewporter::WpViewporter;
use winit::window::Window;

use super::native::Native;

/// None of these objects has an event that we need.
struct Deaf;

delegate_noop!(Deaf: WlCompositor);
delegate_noop!(Deaf: WlRegion);
delegate_noop!(Deaf: WlSubcompositor);
delegate_noop!(Deaf: WlSubsurface);
delegate_noop!(Deaf: ignore WlSurface);
delegate_noop!(Deaf: WpViewport);
delegate_noop!(Deaf: WpViewporter);

impl Dispatch<WlRegistry, GlobalListContents> for Deaf {
    fn event(
        _: &mut Self,
        _: &WlRegistry,
        _: wl_registry::Event,
        _: &GlobalListContents,
        _: &Connection,
        _: &QueueHandle<Self>,
    ) {
    }
}

/// The compositor's services, on winit's connection.
struct Compositor {
    connection: Connection,
    queue: EventQueue<Deaf>,
    surfaces: WlCompositor,
    subsurfaces: WlSubcompositor,
    viewports: Option<WpViewporter>,
}

impl Compositor {
    fn of(window: &Window) -> Option<&'static Self> {
        thread_local! {
            static BOUND: Cell<Option<&'static Compositor>> = const { Cell::new(None) };
        }
        if BOUND.get().is_none() {
            BOUND.set(Some(Box::leak(Box::new(Self::bind(window)?))));
        }
        BOUND.get()
    }

    fn bind(window: &Window) -> Option<Self> {
        let RawDisplayHandle::Wayland(handle) = window.display_handle().ok()?.as_raw() else { return None };
        // SAFETY: winit's connection is never closed.
        let connection =
            Connection::from_backend(unsafe { Backend::from_foreign_display(handle.display.as_ptr().cast()) });
        let (globals, queue) = registry_queue_init::<Deaf>(&connection).ok()?;
        let events = queue.handle();
        Some(Self {
            surfaces: globals.bind(&events, 1..=4, ()).ok()?,
            subsurfaces: globals.bind(&events, 1..=1, ()).ok()?,
            viewports: globals.bind(&events, 1..=1, ()).ok(),
            connection,
            queue,
        })
    }

    fn surface_of(&self, window: &Window) -> Option<WlSurface> {
        let RawWindowHandle::Wayland(handle) = window.window_handle().ok()?.as_raw() else { return None };
        // SAFETY: the pointer is a surface, and the subsurface keeps its window.
        let id = unsafe { ObjectId::from_ptr(WlSurface::interface(), handle.surface.as_ptr().cast()) }.ok()?;
        WlSurface::from_id(&self.connection, id).ok()
    }

    /// Has the surface ignore input, and show no alpha that the program draws.
    fn make_passive_and_opaque(&self, surface: &WlSurface) {
        let region = self.surfaces.create_region(&self.queue.handle(), ());
        surface.set_input_region(Some(&region));
        region.add(0, 0, i32::MAX, i32::MAX);
        surface.set_opaque_region(Some(&region));
        region.destroy();
    }
}

pub struct Subsurface {
    compositor: &'static Compositor,
    top_level: Arc<Window>,
    parent: WlSurface,
    surface: WlSurface,
    viewport: Option<WpViewport>,
    /// What ties the surface to its parent. Without it the surface is hidden.
    link: RefCell<Option<WlSubsurface>>,
    position: Cell<[i32; 2]>,
    _ancestor: Option<Rc<Self>>,
}

impl Subsurface {
    pub fn new(parent: &Native, position: [i32; 2], size: [u32; 2]) -> Result<Self, SetupError> {
        let subsurface = Self::under(parent, position).ok_or_else(|| {
            SetupError::new(
                "this Wayland compositor has no subsurfaces for subwindows and menus: set DISPLAY to use X11"
                    .to_owned(),
            )
        })?;
        subsurface.set_size(size);
        subsurface.set_visible(true);
        Ok(subsurface)
    }

    fn under(parent: &Native, position: [i32; 2]) -> Option<Self> {
        let (top_level, ancestor) = match parent {
            Native::Winit(window) => (window, None),
            Native::Subsurface(parent) => (&parent.top_level, Some(parent)),
            Native::Offscreen => return None,
        };
        let compositor = Compositor::of(top_level)?;
        let parent = ancestor.map(|parent| parent.surface.clone()).or_else(|| compositor.surface_of(top_level))?;
        let events = compositor.queue.handle();
        let surface = compositor.surfaces.create_surface(&events, ());
        compositor.make_passive_and_opaque(&surface);
        Some(Self {
            compositor,
            top_level: Arc::clone(top_level),
            parent,
            viewport: compositor.viewports.as_ref().map(|viewports| viewports.get_viewport(&surface, &events, ())),
            surface,
            link: RefCell::default(),
            position: Cell::new(position),
            _ancestor: ancestor.cloned(),
        })
    }

    pub fn handle(&self) -> RawWindowHandle {
        let pointer = NonNull::new(self.surface.id().as_ptr().cast()).expect("the surface lives until the drop");
        WaylandWindowHandle::new(pointer).into()
    }

    /// Wayland counts in scaled units, and GLUT in pixels.
    fn in_units(&self, pixels: impl Into<f64>) -> i32 {
        (pixels.into() / self.top_level.scale_factor()).round() as i32
    }

    pub fn set_size(&self, size: [u32; 2]) {
        if let Some(viewport) = &self.viewport {
            viewport.set_destination(self.in_units(size[0]).max(1), self.in_units(size[1]).max(1));
        }
    }

    pub fn set_position(&self, position: [i32; 2]) {
        self.position.set(position);
        self.change(|link| link.set_position(self.in_units(position[0]), self.in_units(position[1])));
    }

    pub fn lower(&self) {
        self.change(|link| link.place_above(&self.parent));
    }

    pub fn set_visible(&self, is_visible: bool) {
        if let Some(link) = self.link.take() {
            link.destroy();
        }
        if is_visible {
            let events = self.compositor.queue.handle();
            let link = self.compositor.subsurfaces.get_subsurface(&self.surface, &self.parent, &events, ());
            link.set_desync();
            self.link.replace(Some(link));
        }
        self.set_position(self.position.get());
    }

    /// A change of the link shows when the parent is committed.
    fn change(&self, change: impl FnOnce(&WlSubsurface)) {
        if let Some(link) = &*self.link.borrow() {
            change(link);
        }
        self.commit_parent();
    }

    pub fn commit_parent(&self) {
        self.parent.commit();
        // A lost connection ends the main loop.
        let _ = self.compositor.connection.flush();
    }
}

impl Drop for Subsurface {
    fn drop(&mut self) {
        self.set_visible(false);
        if let Some(viewport) = &self.viewport {
            viewport.destroy();
        }
        self.surface.destroy();
    }
}

//! Visuals and framebuffer configurations: the driver's, less what fixedgl does not offer, and with an
//! accumulation buffer where the driver has none.

use std::collections::BTreeSet;
use std::ffi::{c_ulong, c_void};
use std::ptr;
use std::sync::Mutex;

use fixedgl::FramebufferConfig;
use x11_dl::xlib::XVisualInfo;

use super::nulls::refuses;
use super::{Display, GLX_BAD_VALUE, system, x11};
use crate::current::{guard, lock, report_once};
use crate::driver;
use crate::native::request::{Attribute, read_attributes, value_of};

pub type Config = *mut c_void;

const USE_GL: i32 = 1;
const LEVEL: i32 = 3;
const RGBA: i32 = 4;
const DOUBLEBUFFER: i32 = 5;
const STEREO: i32 = 6;
const AUX_BUFFERS: i32 = 7;
const ALPHA_SIZE: i32 = 11;
const DEPTH_SIZE: i32 = 12;
const STENCIL_SIZE: i32 = 13;
const ACCUM_SIZES: [i32; 4] = [14, 15, 16, 17];
const VISUAL_ID: i32 = 0x800B;
const SCREEN: i32 = 0x800C;
pub const RENDER_TYPE: i32 = 0x8011;
const FBCONFIG_ID: i32 = 0x8013;
const SAMPLES: i32 = 100_001;
const RGBA_BIT: i32 = 1;
const COLOR_INDEX_BIT: i32 = 2;
const DONT_CARE: i32 = -1;

/// The least that a channel of fixedgl's accumulation buffer holds.
const ACCUMULATION_BITS: i32 = 16;

/// The IDs of the configurations that were given out as having an accumulation buffer, which the driver lacks.
static GIVEN_ACCUMULATION: Mutex<BTreeSet<i32>> = Mutex::new(BTreeSet::new());

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXChooseVisual(display: Display, screen: i32, list: *mut i32) -> *mut XVisualInfo {
    // SAFETY: GLX demands an open display and a list that ends, and so does the list built here.
    guard(|| unsafe {
        if driver::is_bypassed() {
            return system::glXChooseVisual(display, screen, list);
        }
        let wishes = read_visual_attributes(list);
        if !is_offered(&wishes, value_of(&wishes, RGBA).is_none()) {
            return ptr::null_mut();
        }
        let visual = system::glXChooseVisual(display, screen, list);
        let Some(rest) = without_accumulation(&wishes).filter(|_| visual.is_null()) else {
            return visual;
        };
        let words = rest.iter().flat_map(|pair| &pair[..if stands_alone(pair[0]) { 1 } else { 2 }]);
        let mut list: Vec<i32> = words.copied().chain([0]).collect();
        let visual = system::glXChooseVisual(display, screen, list.as_mut_ptr());
        give_accumulation(display, config_of_visual(display, visual).as_slice());
        visual
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXChooseFBConfig(
    display: Display,
    screen: i32,
    list: *const i32,
    count: *mut i32,
) -> *mut Config {
    // SAFETY: as in `glXChooseVisual`; the driver's array has `count` elements.
    guard(|| unsafe {
        if driver::is_bypassed() {
            return system::glXChooseFBConfig(display, screen, list, count);
        }
        if refuses("glXChooseFBConfig", &[("nelements", count.is_null())]) {
            return ptr::null_mut();
        }
        *count = 0;
        let wishes = read_attributes(list, 0);
        if !is_offered(&wishes, value_of(&wishes, RENDER_TYPE) == Some(COLOR_INDEX_BIT)) {
            return ptr::null_mut();
        }
        let configs = system::glXChooseFBConfig(display, screen, list, count);
        let Some(rest) = without_accumulation(&wishes).filter(|_| configs.is_null()) else {
            return configs;
        };
        let list: Vec<i32> = rest.into_iter().flatten().chain([0]).collect();
        let configs = system::glXChooseFBConfig(display, screen, list.as_ptr(), count);
        if !configs.is_null() {
            give_accumulation(display, std::slice::from_raw_parts(configs, *count as usize));
        }
        configs
    })
}

alias! {
    glXChooseFBConfig as
    pub unsafe extern "C" fn glXChooseFBConfigSGIX(
        display: Display, screen: i32, list: *const i32, count: *mut i32
    ) -> *mut Config
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetConfig(display: Display, visual: *mut XVisualInfo, name: i32, value: *mut i32) -> i32 {
    if refuses("glXGetConfig", &[("dpy", display.is_null()), ("visual", visual.is_null()), ("value", value.is_null())])
    {
        return GLX_BAD_VALUE;
    }
    // SAFETY: the program's arguments, which the driver has accepted before they are used here.
    guard(|| unsafe {
        let status = system::glXGetConfig(display, visual, name, value);
        if status == 0 {
            amend(display, || config_of_visual(display, visual), name, &mut *value);
        }
        status
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetFBConfigAttrib(display: Display, config: Config, name: i32, value: *mut i32) -> i32 {
    if refuses("glXGetFBConfigAttrib", &[("dpy", display.is_null()), ("value", value.is_null())]) {
        return GLX_BAD_VALUE;
    }
    // SAFETY: as in `glXGetConfig`.
    guard(|| unsafe {
        let status = system::glXGetFBConfigAttrib(display, config, name, value);
        if status == 0 {
            amend(display, || Some(config), name, &mut *value);
        }
        status
    })
}

alias! {
    glXGetFBConfigAttrib as
    pub unsafe extern "C" fn glXGetFBConfigAttribSGIX(
        display: Display, config: Config, name: i32, value: *mut i32
    ) -> i32
}

/// GLX allows a null list, which Mesa would read.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreatePbuffer(display: Display, config: Config, list: *const i32) -> c_ulong {
    // SAFETY: the program's arguments, or an empty list.
    unsafe { system::glXCreatePbuffer(display, config, if list.is_null() { &0 } else { list }) }
}

/// Corrects the driver's answer where fixedgl decides.
unsafe fn amend(display: Display, config: impl FnOnce() -> Option<Config>, name: i32, value: &mut i32) {
    if driver::is_bypassed() {
        return;
    }
    if name == AUX_BUFFERS {
        *value = 0;
    }
    let given = lock(&GIVEN_ACCUMULATION).clone();
    if ACCUM_SIZES.contains(&name) && !given.is_empty() {
        // SAFETY: the caller passes an open display and one of its configurations.
        let id = config().map(|config| unsafe { attribute(display, config, FBCONFIG_ID) });
        if id.is_some_and(|id| given.contains(&id)) {
            *value = ACCUMULATION_BITS;
        }
    }
}

/// In the list of `glXChooseVisual`, these names have no value after them.
fn stands_alone(name: i32) -> bool {
    matches!(name, USE_GL | RGBA | DOUBLEBUFFER | STEREO)
}

unsafe fn read_visual_attributes(mut list: *const i32) -> Vec<Attribute> {
    let mut attributes = Vec::new();
    // SAFETY: the caller passes null or a list that ends.
    unsafe {
        while !list.is_null() && *list != 0 {
            let (value, length) = if stands_alone(*list) { (1, 1) } else { (*list.add(1), 2) };
            attributes.push([*list, value]);
            list = list.add(length);
        }
    }
    attributes
}

/// Says why not, if not.
pub fn is_offered(attributes: &[Attribute], is_color_index: bool) -> bool {
    let value = |name| value_of(attributes, name).unwrap_or(0);
    let (feature, remedy) = if is_color_index {
        ("a colour-index visual", "ask for RGBA")
    } else if !matches!(value(STEREO), 0 | DONT_CARE) {
        ("a stereo visual", "leave out GLX_STEREO")
    } else if value(LEVEL) != 0 {
        ("an overlay or underlay", "leave out GLX_LEVEL")
    } else if value(AUX_BUFFERS) > 0 {
        ("auxiliary buffers", "leave out GLX_AUX_BUFFERS")
    } else {
        return true;
    };
    report_once(format_args!("the program asked for {feature}, which fixedgl does not offer: {remedy}"));
    false
}

/// As [`is_offered`], for a configuration that the program picked by itself.
pub unsafe fn config_is_offered(display: Display, config: Config) -> bool {
    // SAFETY: the caller passes an open display and one of its configurations.
    let value = |name| unsafe { attribute(display, config, name) };
    let is_color_index = value(RENDER_TYPE) & (RGBA_BIT | COLOR_INDEX_BIT) == COLOR_INDEX_BIT;
    is_offered(&[STEREO, LEVEL].map(|name| [name, value(name)]), is_color_index)
}

/// The other wishes, if these include an accumulation buffer that fixedgl can supply.
fn without_accumulation(wishes: &[Attribute]) -> Option<Vec<Attribute>> {
    let (sizes, rest): (Vec<Attribute>, _) = wishes.iter().partition(|[name, _]| ACCUM_SIZES.contains(name));
    let most = sizes.iter().map(|[_, bits]| *bits).max()?;
    (1..=ACCUMULATION_BITS).contains(&most).then_some(rest)
}

unsafe fn give_accumulation(display: Display, configs: &[Config]) {
    // SAFETY: the caller passes an open display and its configurations.
    let ids = configs.iter().map(|&config| unsafe { attribute(display, config, FBCONFIG_ID) });
    lock(&GIVEN_ACCUMULATION).extend(ids);
}

unsafe fn attribute(display: Display, config: Config, name: i32) -> i32 {
    let mut value = 0;
    // SAFETY: the caller passes an open display and one of its configurations.
    unsafe { system::glXGetFBConfigAttrib(display, config, name, &mut value) };
    value
}

unsafe fn find_config(display: Display, screen: i32, name: i32, value: i32) -> Option<Config> {
    let mut count = 0;
    // SAFETY: the caller passes an open display; the driver's array has `count` of its configurations.
    unsafe {
        let configs = x11::take_array(system::glXGetFBConfigs(display, screen, &mut count), count);
        configs.into_iter().find(|&config| attribute(display, config, name) == value)
    }
}

/// A core context can be made only from a configuration, and older programs have only a visual.
pub unsafe fn config_of_visual(display: Display, visual: *const XVisualInfo) -> Option<Config> {
    // SAFETY: the caller passes an open display, and null or one of its visuals.
    unsafe { visual.as_ref().and_then(|visual| find_config(display, visual.screen, VISUAL_ID, visual.visualid as i32)) }
}

/// The buffers of the context that is current in the driver.
pub fn current_framebuffer() -> FramebufferConfig {
    let mut framebuffer = FramebufferConfig::default();
    // SAFETY: every handle is the driver's own answer, and a context is current.
    unsafe {
        let display = system::glXGetCurrentDisplay();
        let [screen, id] = [SCREEN, FBCONFIG_ID].map(|name| {
            let mut value = 0;
            system::glXQueryContext(display, system::glXGetCurrentContext(), name, &mut value);
            value
        });
        if let Some(config) = find_config(display, screen, FBCONFIG_ID, id) {
            let value = |name| attribute(display, config, name);
            framebuffer.double_buffered = value(DOUBLEBUFFER) != 0;
            framebuffer.alpha = value(ALPHA_SIZE) > 0;
            framebuffer.depth = value(DEPTH_SIZE) > 0;
            framebuffer.stencil = value(STENCIL_SIZE) > 0;
            framebuffer.accumulation = value(ACCUM_SIZES[0]) > 0 || lock(&GIVEN_ACCUMULATION).contains(&id);
            framebuffer.samples = value(SAMPLES).try_into().unwrap_or(u8::MAX);
        }
    }
    framebuffer
}

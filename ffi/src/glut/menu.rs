//! Menus as data, and the entry points that edit them.

use std::ffi::{c_char, c_int, c_void};
use std::ptr;

use fixedgl::shapes::BitmapFont;

use super::callbacks::{Callback, with_calls};
use super::state::{Glut, Id, with};
use super::{c_string, decode};
use crate::glut_shapes::bitmap_font;

pub struct Menu {
    pub entries: Vec<Entry>,
    pub font: BitmapFont,
    pub on_choice: Option<Callback<(c_int,)>>,
    pub on_destroy: Option<Callback<()>>,
    data: *mut c_void,
}

pub struct Entry {
    pub label: String,
    pub action: Action,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Action {
    Value(c_int),
    Submenu(Id),
}

impl Menu {
    pub fn new(on_choice: Option<Callback<(c_int,)>>) -> Self {
        Self { entries: Vec::new(), font: BitmapFont::Helvetica18, on_choice, on_destroy: None, data: ptr::null_mut() }
    }
}

impl Glut {
    pub fn add_menu(&mut self, menu: Menu) -> Id {
        self.last_menu += 1;
        self.current_menu = self.last_menu;
        self.menus.insert(self.last_menu, menu);
        self.last_menu
    }

    /// The current menu. With none, warns that `function` needs one.
    pub fn menu_for(&mut self, function: &str) -> Option<&mut Menu> {
        if !self.menus.contains_key(&self.current_menu) {
            self.warn(format!("{function} did nothing, because there is no current menu: call glutCreateMenu first"));
        }
        self.menus.get_mut(&self.current_menu)
    }

    fn named_menu(&mut self, function: &str, id: Id) -> Option<&mut Menu> {
        if !self.menus.contains_key(&id) {
            self.warn(format!("{function}: there is no menu {id}: pass a number that glutCreateMenu returned"));
        }
        self.menus.get_mut(&id)
    }

    /// Puts `entry` in place of the current menu's `item`. With no item it appends, and with no entry it removes.
    fn edit_menu(&mut self, function: &str, item: Option<c_int>, entry: Option<Entry>) -> Option<()> {
        if let Some(Entry { action: Action::Submenu(submenu), .. }) = entry {
            self.named_menu(function, submenu)?;
        }
        let entries = &mut self.menu_for(function)?.entries;
        let count = entries.len();
        match item {
            None => entries.extend(entry),
            Some(item @ 1..) if item as usize <= count => drop(entries.splice(item as usize - 1..item as usize, entry)),
            Some(item) => self.warn(format!("{function}: the menu has no item {item}: its {count} items count from 1")),
        }
        self.refresh_open_menu(self.current_menu);
        Some(())
    }

    pub fn queue_menu_destroy_callback(&mut self, id: Id) {
        let callback = self.menus.get_mut(&id).and_then(|menu| menu.on_destroy.take());
        if let Some(call) = self.queue(callback, ()) {
            call.menu = id;
        }
    }

    fn attach_menu(&mut self, function: &str, button: c_int, menu: Id) {
        let Some(window) = self.window_for(function) else { return };
        match usize::try_from(button).ok().and_then(|button| window.menus.get_mut(button)) {
            Some(slot) => *slot = menu,
            None => self.warn_of_code(function, button as u32),
        }
    }
}

/// # Safety
/// `label` must be null or a string.
unsafe fn put_entry(function: &str, item: Option<c_int>, label: *const c_char, action: Action) {
    // SAFETY: the caller vouches for the pointer.
    let label = decode(unsafe { c_string(label) }).replace('\n', " ");
    with(|glut| glut.edit_menu(function, item, Some(Entry { label, action })));
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutAddMenuEntry(label: *const c_char, value: c_int) {
    // SAFETY: the program passes a string.
    unsafe { put_entry("glutAddMenuEntry", None, label, Action::Value(value)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutAddSubMenu(label: *const c_char, submenu: Id) {
    // SAFETY: the program passes a string.
    unsafe { put_entry("glutAddSubMenu", None, label, Action::Submenu(submenu)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutChangeToMenuEntry(item: c_int, label: *const c_char, value: c_int) {
    // SAFETY: the program passes a string.
    unsafe { put_entry("glutChangeToMenuEntry", Some(item), label, Action::Value(value)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutChangeToSubMenu(item: c_int, label: *const c_char, submenu: Id) {
    // SAFETY: the program passes a string.
    unsafe { put_entry("glutChangeToSubMenu", Some(item), label, Action::Submenu(submenu)) }
}

#[unsafe(no_mangle)]
pub extern "C" fn glutRemoveMenuItem(item: c_int) {
    with(|glut| glut.edit_menu("glutRemoveMenuItem", Some(item), None));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutDestroyMenu(id: Id) {
    let current = with_calls(|glut| {
        glut.named_menu("glutDestroyMenu", id);
        glut.queue_menu_destroy_callback(id);
        glut.current_menu
    });
    with(|glut| {
        glut.menus.remove(&id);
        glut.current_menu = if current == id { 0 } else { current };
        glut.refresh_open_menu(id);
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetMenu() -> Id {
    with(|glut| glut.current_menu)
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetMenu(id: Id) {
    with(|glut| glut.named_menu("glutSetMenu", id).is_some().then(|| glut.current_menu = id));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutAttachMenu(button: c_int) {
    let function = "glutAttachMenu";
    with(|glut| glut.menu_for(function).is_some().then(|| glut.attach_menu(function, button, glut.current_menu)));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutDetachMenu(button: c_int) {
    with(|glut| glut.attach_menu("glutDetachMenu", button, 0));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetMenuFont(id: Id, font: *const c_void) {
    with(|glut| match (bitmap_font(font), glut.named_menu("glutSetMenuFont", id)) {
        (Some(font), Some(menu)) => {
            menu.font = font;
            glut.refresh_open_menu(id);
        }
        (None, _) => glut.warn("glutSetMenuFont was not given a bitmap font: pass one of the GLUT_BITMAP_* names"),
        (_, None) => {}
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetMenuData(data: *mut c_void) {
    with(|glut| glut.menu_for("glutSetMenuData").map(|menu| menu.data = data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetMenuData() -> *mut c_void {
    with(|glut| glut.menu_for("glutGetMenuData").map_or(ptr::null_mut(), |menu| menu.data))
}

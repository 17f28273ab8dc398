//! Finding the program's own call on the stack.

use rustc_hash::FxHashMap;

use super::warning::{Location, Place};

/// The crates whose frames lie between the program's call and this file.
const OWN_CRATES: [&str; 7] = ["fixedgl::", "fixedgl_ffi::", "backtrace::", "core::", "std::", "alloc::", "__rust"];
/// What the C entry points start with, before a capital.
const ENTRY_PREFIXES: [&str; 5] = ["gl", "glu", "glut", "egl", "fixedgl"];

/// A place in the program that calls are made from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Site(usize);

/// Names the program's code at an address, and gives `None` for fixedgl's.
pub(super) type Namer = fn(usize) -> Option<String>;

pub(crate) struct Sites {
    /// With none, fixedgl is part of the executable, and its frames are told by their names.
    namer: Option<Namer>,
    places: Vec<Place>,
    /// `None` for an address in fixedgl.
    by_address: FxHashMap<usize, Option<Site>>,
    /// Whether [`start_call`](Self::start_call) comes with each call. One look at the stack then serves a whole call.
    pub hears_of_calls: bool,
    current: Option<Site>,
}

impl Sites {
    pub(super) fn new(namer: Option<Namer>) -> Sites {
        let places = vec![Place::Unknown];
        Sites { namer, places, by_address: FxHashMap::default(), hears_of_calls: false, current: None }
    }

    pub fn start_call(&mut self) {
        self.hears_of_calls = true;
        self.current = None;
    }

    /// The call that is running now.
    pub fn here(&mut self) -> Site {
        if let Some(site) = self.current.filter(|_| self.hears_of_calls) {
            return site;
        }
        let mut found = None;
        backtrace::trace(|frame| {
            found = self.site_at(frame.ip().addr());
            found.is_none()
        });
        *self.current.insert(found.unwrap_or_default())
    }

    pub(super) fn place(&self, site: Site) -> &Place {
        &self.places[site.0]
    }

    fn site_at(&mut self, address: usize) -> Option<Site> {
        if let Some(known) = self.by_address.get(&address) {
            return *known;
        }
        let site = self.look_up(address).map(|place| self.intern(place));
        self.by_address.insert(address, site);
        site
    }

    fn intern(&mut self, place: Place) -> Site {
        Site(self.places.iter().position(|known| *known == place).unwrap_or_else(|| {
            self.places.push(place);
            self.places.len() - 1
        }))
    }

    fn look_up(&self, address: usize) -> Option<Place> {
        let code = match self.namer {
            Some(name) => name(address)?,
            None => format!("{address:#x}"),
        };
        let (mut place, mut is_own) = (None, false);
        // Inlining puts several functions at one address. The innermost comes first.
        backtrace::resolve(std::ptr::without_provenance_mut(address), |symbol| {
            let function = symbol.name().map(|name| format!("{name:#}"));
            let in_standard_library = symbol.filename().is_some_and(|file| file.starts_with("/rustc"));
            if self.namer.is_none() && (in_standard_library || function.as_deref().is_some_and(is_own_function)) {
                is_own = true;
            } else if place.is_none() {
                place = Some(match (symbol.filename().zip(symbol.lineno()), function) {
                    (Some((file, line)), _) => Place::Line(Location { file: file.to_owned(), line }),
                    (None, Some(function)) => Place::Code(format!("{function} at {code}")),
                    (None, None) => Place::Code(code.clone()),
                });
            }
        });
        place.or((!is_own).then_some(Place::Code(code)))
    }
}

fn is_own_function(name: &str) -> bool {
    let path = name.trim_start_matches(['<', '&']).trim_start_matches("mut ");
    let is_entry = |prefix: &&str| name.strip_prefix(prefix).is_some_and(|rest| rest.starts_with(char::is_uppercase));
    OWN_CRATES.iter().any(|prefix| path.starts_with(prefix))
        || name.contains(" as core::iter::")
        || ENTRY_PREFIXES.iter().any(is_entry)
}

/// Remembers which call gave a matrix some property, through pushes and pops of its stack.
pub(super) struct Blame<T>(Vec<(T, Site)>);

impl<T: Copy> Blame<T> {
    pub fn new(value: T) -> Blame<T> {
        Blame(vec![(value, Site::default())])
    }

    pub fn update(&mut self, depth: usize, value: T, is_same: impl Fn(T, T) -> bool, sites: &mut Sites) {
        self.0.resize(depth, self.top());
        if !is_same(self.top().0, value) {
            self.0[depth - 1] = (value, sites.here());
        }
    }

    pub fn top(&self) -> (T, Site) {
        self.0[self.0.len() - 1]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn frames_are_told_apart_by_name() {
        let own = ["fixedgl::context::Context::end", "<fixedgl::glu::Quadric as X>::draw", "glEnd", "glutSolidCube"];
        assert!(own.into_iter().all(is_own_function));
        assert!(
            !["display", "glow_effect", "game::draw", "<game::Ship as game::Draw>::draw"]
                .into_iter()
                .any(is_own_function)
        );
    }
}

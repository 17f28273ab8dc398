//! Which call switched each capability on.

use rustc_hash::FxHashMap;

use super::sites::{Site, Sites};
use crate::state::{Capability, Enables, MAX_LIGHTS};

const FOLLOWED: [Capability; 4] =
    [Capability::Lighting, Capability::ColorMaterial, Capability::DepthTest, Capability::CullFace];

/// Only the first call counts: later ones mostly restore the switch after some unlit text.
#[derive(Default)]
pub(super) struct Switches {
    seen: Enables,
    first: FxHashMap<Capability, Site>,
}

impl Switches {
    pub fn after_command(&mut self, enables: Enables, sites: &mut Sites) {
        if std::mem::replace(&mut self.seen, enables) == enables {
            return;
        }
        let followed = FOLLOWED.into_iter().chain((0..MAX_LIGHTS as u32).map(Capability::Light));
        for capability in followed.filter(|capability| enables.has(*capability)) {
            self.first.entry(capability).or_insert_with(|| sites.here());
        }
    }

    pub fn site(&self, capability: Capability) -> Site {
        self.first.get(&capability).copied().unwrap_or_default()
    }
}

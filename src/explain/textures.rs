//! `incomplete-texture` and `texture-hides-lighting`.

use rustc_hash::FxHashMap;

use super::WarningKind;
use super::drawing::{Drawing, Unit, has_color};
use super::reporter::{Finding, Reporter};
use super::sites::{Site, Sites};
use crate::state::*;

pub(super) struct Textures {
    /// The call that gave each texture its base level.
    images: FxHashMap<(u32, TextureTarget), Site>,
    /// Each unit's mode, and the call that set it.
    modes: [(TexEnvMode, Site); MAX_TEXTURE_UNITS],
}

impl Default for Textures {
    fn default() -> Textures {
        Textures { images: FxHashMap::default(), modes: [(TexEnvMode::Modulate, Site::default()); MAX_TEXTURE_UNITS] }
    }
}

impl Textures {
    pub fn after_command(&mut self, texturing: &Texturing, sites: &mut Sites) {
        for (known, environment) in self.modes.iter_mut().zip(&texturing.environments) {
            if known.0 != environment.mode {
                *known = (environment.mode, sites.here());
            }
        }
    }

    pub fn note_image(&mut self, name: u32, target: TextureTarget, site: Site) {
        self.images.insert((name, target), site);
    }

    pub fn check(&self, drawing: &Drawing, reporter: &mut Reporter) {
        if !drawing.writes_color() {
            return;
        }
        for unit in drawing.units.iter().filter(|unit| unit.sampling.is_none()) {
            let site = self.images.get(&(unit.name, unit.texture.target)).copied().unwrap_or(drawing.site);
            let subject = (WarningKind::IncompleteTexture, site, 0);
            if reporter.is_new(subject)
                && let Some((fault, help)) = self.fault(unit)
            {
                let (name, target) = (unit.name, unit.texture.target.gl_name());
                let message = format!("texture {name} is incomplete, so {target} has no effect on unit {}", unit.index);
                reporter.give(Finding::new(subject, message).note(fault).affecting(drawing.site).help(help));
            }
        }
        let is_lit = drawing.is_on(Capability::Lighting) && drawing.lights().any(|(_, light)| has_color(light));
        if let Some(unit) = drawing.replacing_unit().filter(|_| is_lit) {
            self.report_hidden_lighting(unit, drawing.site, reporter);
        }
    }

    fn report_hidden_lighting(&self, unit: &Unit, drawing: Site, reporter: &mut Reporter) {
        let (mode, site) = self.modes[unit.index];
        let subject = (WarningKind::TextureHidesLighting, site, 0);
        if reporter.is_new(subject) {
            let mode = mode.gl_name();
            let finding = Finding::new(subject, format!("{mode} discards the lit colour, so the surface looks flat"))
                .note(format!("lighting is on, and unit {} applies texture {} with {mode}", unit.index, unit.name))
                .affecting(drawing)
                .help("call glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_MODULATE), or disable GL_LIGHTING here");
            reporter.give(finding);
        }
    }

    /// What the texture lacks, and the remedy.
    fn fault(&self, Unit { name, texture, .. }: &Unit) -> Option<(String, String)> {
        let (target, first) = (texture.target.gl_name(), texture.parameters.base_level as usize);
        let Some(base) = texture.base() else {
            // Binding texture 0 is a common way to draw with no texture.
            let is_deliberate = *name == 0 && (0..texture.target.faces()).all(|face| texture.level(face, 0).is_none());
            let help = format!("call glTexImage{}D while this texture is bound", texture.target.dimensions());
            return (!is_deliberate).then(|| (format!("it has no image at its base level, {first}"), help));
        };
        if !texture.all_faces_are(first, base) {
            let fault = format!("not all six faces are {}", describe(base, texture.target));
            return Some((fault, "call glTexImage2D for each face, with one size and format".to_owned()));
        }
        let filter = texture.parameters.min_filter;
        let default = if filter == TextureParameters::default().min_filter { ", the default," } else { "" };
        let lack = match texture.mipmaps(base).find(|(level, expected)| !texture.all_faces_are(*level, *expected)) {
            None => "GL_TEXTURE_MAX_LEVEL is below GL_TEXTURE_BASE_LEVEL".to_owned(),
            Some((level, expected)) => {
                let found = texture.level(0, level).filter(|found| *found != expected);
                let found = found.map_or("missing".to_owned(), |found| describe(found, texture.target));
                format!("level {level} is {found} where {} is due", describe(expected, texture.target))
            }
        };
        let fault = format!("its filter {}{default} needs mipmaps, and {lack}", filter.gl_name());
        Some((
            fault,
            format!("call glTexParameteri({target}, GL_TEXTURE_MIN_FILTER, GL_LINEAR), or use gluBuild2DMipmaps"),
        ))
    }
}

fn describe(level: TextureLevel, target: TextureTarget) -> String {
    let sides: Vec<String> = level.size[..target.dimensions()].iter().map(usize::to_string).collect();
    format!("{} {}", sides.join("x"), level.format.gl_name())
}

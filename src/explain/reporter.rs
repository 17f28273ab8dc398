//! Giving each warning once for each place.

use rustc_hash::FxHashSet;

use super::sites::{Namer, Site, Sites};
use super::warning::{Place, Warning, WarningKind};

/// How the C library hears of warnings.
#[derive(Clone, Copy, Debug, Default)]
pub struct Listener {
    /// Takes each warning as it arises.
    pub warn: Option<fn(&Warning)>,
    /// Names the program's code at an address, and gives `None` within the shared library.
    pub namer: Option<Namer>,
}

/// What makes two warnings the same one: the kind, the responsible call, and a number such as the light's.
pub(super) type Subject = (WarningKind, Site, u32);

/// A warning that may yet be withdrawn.
pub(super) struct Finding {
    pub subject: Subject,
    message: String,
    notes: Vec<String>,
    /// Other calls that are involved, each after a few words.
    related: Vec<(&'static str, Site)>,
    help: String,
}

impl Finding {
    pub fn new(subject: Subject, message: impl Into<String>) -> Finding {
        Finding { subject, message: message.into(), notes: Vec::new(), related: Vec::new(), help: String::new() }
    }

    pub fn note(mut self, note: impl Into<String>) -> Finding {
        self.notes.push(note.into());
        self
    }

    pub fn related(mut self, words: &'static str, site: Site) -> Finding {
        self.related.push((words, site));
        self
    }

    pub fn affecting(self, drawing: Site) -> Finding {
        self.related("it affects what is drawn at", drawing)
    }

    pub fn help(self, help: impl Into<String>) -> Finding {
        Finding { help: help.into(), ..self }
    }
}

pub(crate) struct Reporter {
    pub sites: Sites,
    given: FxHashSet<Subject>,
    listener: Option<fn(&Warning)>,
    /// What no listener took.
    pub queue: Vec<Warning>,
}

impl Reporter {
    pub fn new(Listener { warn, namer }: Listener) -> Reporter {
        Reporter { sites: Sites::new(namer), given: FxHashSet::default(), listener: warn, queue: Vec::new() }
    }

    /// The checks ask first, so that a mistake in a loop is put into words only once.
    pub(super) fn is_new(&self, subject: Subject) -> bool {
        !self.given.contains(&subject)
    }

    pub(super) fn give(&mut self, finding: Finding) {
        let Finding { subject: subject @ (kind, site, _), message, mut notes, related, help } = finding;
        if !self.given.insert(subject) {
            return;
        }
        for (words, other) in related {
            if other != site && *self.sites.place(other) != Place::Unknown {
                notes.push(format!("{words} {}", self.sites.place(other)));
            }
        }
        let warning = Warning { kind, place: self.sites.place(site).clone(), message, notes, help };
        match self.listener {
            Some(listener) => listener(&warning),
            None => self.queue.push(warning),
        }
    }

    pub(super) fn give_all(&mut self, findings: impl IntoIterator<Item = Finding>) {
        findings.into_iter().for_each(|finding| self.give(finding));
    }
}

/// Findings that wait for the end of the frame, which may show them to be deliberate.
#[derive(Default)]
pub(super) struct Suspicions(Vec<Finding>);

impl Suspicions {
    pub fn add(&mut self, reporter: &Reporter, subject: Subject, find: impl FnOnce(Subject) -> Finding) {
        if reporter.is_new(subject) && self.0.iter().all(|finding| finding.subject != subject) {
            self.0.push(find(subject));
        }
    }

    pub fn settle(&mut self, reporter: &mut Reporter, holds: impl Fn(Subject) -> bool) {
        reporter.give_all(self.0.drain(..).filter(|finding| holds(finding.subject)));
    }
}

//! Reads what a program asks of a new context, and refuses what a driver of OpenGL 1.5 would.

use std::fmt::{self, Display};

/// An attribute's name and value.
pub type Attribute = [i32; 2];

// The bits of the profile mask and of the flags are the same in GLX and in EGL.
const CORE_PROFILE: i32 = 1;
const COMPATIBILITY_PROFILE: i32 = 2;
const ES_PROFILE: i32 = 4;
const FORWARD_COMPATIBLE: i32 = 2;

/// A window system's numbers for the attributes of a context.
pub struct Names {
    pub major: i32,
    pub minor: i32,
    pub profile: i32,
    pub flags: i32,
    pub end: i32,
}

impl Names {
    pub fn contains(&self, name: i32) -> bool {
        [self.major, self.minor, self.profile, self.flags].contains(&name)
    }
}

#[derive(Clone, Copy)]
pub enum Refusal {
    NoSuchVersion(i32, i32),
    LaterVersion(i32, i32),
    CoreProfile(i32, i32),
    NoSuchProfile,
    Embedded,
    ForwardCompatible,
}

impl Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("the program asked for ")?;
        match self {
            Self::NoSuchVersion(major, minor) | Self::LaterVersion(major, minor) => write!(f, "OpenGL {major}.{minor}"),
            Self::CoreProfile(major, minor) => write!(f, "an OpenGL {major}.{minor} core profile"),
            Self::NoSuchProfile => f.write_str("an unknown profile"),
            Self::Embedded => f.write_str("OpenGL ES"),
            Self::ForwardCompatible => f.write_str("a forward-compatible context"),
        }?;
        f.write_str(", and fixedgl offers OpenGL 1.5: ask for no more than that, or run the program without fixedgl")
    }
}

/// Reads pairs up to the name `end`. A null list is empty.
///
/// # Safety
/// `list` is null or ends as GLX and EGL demand.
pub unsafe fn read_attributes(mut list: *const i32, end: i32) -> Vec<Attribute> {
    let mut attributes = Vec::new();
    // SAFETY: every name before the end has a value after it.
    unsafe {
        while !list.is_null() && *list != end {
            attributes.push([*list, *list.add(1)]);
            list = list.add(2);
        }
    }
    attributes
}

/// The last value given for `name`.
pub fn value_of(attributes: &[Attribute], name: i32) -> Option<i32> {
    attributes.iter().rev().find(|[own, _]| *own == name).map(|[_, value]| *value)
}

/// The list that asks the driver for the core context behind the requested one. Attributes that are
/// not about the version pass through, for the driver to obey or refuse.
pub fn driver_attributes(requested: &[Attribute], names: &Names) -> Result<Vec<i32>, Refusal> {
    check(requested, names)?;
    let core = [[names.major, 3], [names.minor, 3], [names.profile, CORE_PROFILE]];
    let others = requested.iter().filter(|[name, _]| value_of(&core, *name).is_none());
    Ok(core.iter().chain(others).flatten().copied().chain([names.end]).collect())
}

fn check(requested: &[Attribute], names: &Names) -> Result<(), Refusal> {
    let value = |name, default| value_of(requested, name).unwrap_or(default);
    let (major, minor) = (value(names.major, 1), value(names.minor, 0));
    let profile = value(names.profile, CORE_PROFILE);
    match (major, minor) {
        _ if profile == ES_PROFILE => Err(Refusal::Embedded),
        _ if profile != CORE_PROFILE && profile != COMPATIBILITY_PROFILE => Err(Refusal::NoSuchProfile),
        (1, 0..=5) if value(names.flags, 0) & FORWARD_COMPATIBLE != 0 => Err(Refusal::ForwardCompatible),
        // Before 3.2 there are no profiles, and the mask is ignored.
        (1, 0..=5) => Ok(()),
        (3, 2..=3) | (4, 0..=6) if profile == CORE_PROFILE => Err(Refusal::CoreProfile(major, minor)),
        (2, 0..=1) | (3, 0..=3) | (4, 0..=6) => Err(Refusal::LaterVersion(major, minor)),
        _ => Err(Refusal::NoSuchVersion(major, minor)),
    }
}

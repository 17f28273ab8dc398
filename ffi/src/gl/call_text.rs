//! Spells a call for an error report: `glLightf(light=GL_LIGHT0, pname=GL_SPOT_CUTOFF, param=120)`.

use std::ffi::c_void;
use std::fmt::{self, Display};

use fixedgl::abi::codes::{GL_CLIENT_PIXEL_STORE_BIT, GL_CLIENT_VERTEX_ARRAY_BIT};
use fixedgl::{AttributeGroups, BlendFactor, Primitive};

use super::convert::unraw;

const CLIENT_GROUPS: [(&str, u32); 2] =
    [("CLIENT_PIXEL_STORE", GL_CLIENT_PIXEL_STORE_BIT), ("CLIENT_VERTEX_ARRAY", GL_CLIENT_VERTEX_ARRAY_BIT)];

pub struct Call<'a> {
    /// The function's name and then its parameters' names, with spaces between.
    pub names: &'static str,
    pub arguments: &'a [Argument],
}

pub enum Argument {
    Enumerant(u32),
    Primitive(u32),
    /// An enumerant that may be `GL_ZERO` or `GL_ONE`.
    Factor(u32),
    Groups(u32),
    ClientGroups(u32),
    Boolean(u8),
    Float(f32),
    Number(f64),
    /// A number or an enumerant, as another argument decides.
    Setting(f64),
    /// Several settings, and how to read the first. It is read only for a report.
    Settings(*const c_void, fn(*const c_void) -> f64),
    Pointer(*const c_void),
}

/// Makes an [`Argument`] of the kind that the generator chose.
macro_rules! argument {
    (enumerant $value:ident) => {
        Argument::Enumerant($value)
    };
    (primitive $value:ident) => {
        Argument::Primitive($value)
    };
    (factor $value:ident) => {
        Argument::Factor($value)
    };
    (groups $value:ident) => {
        Argument::Groups($value)
    };
    (client_groups $value:ident) => {
        Argument::ClientGroups($value)
    };
    (boolean $value:ident) => {
        Argument::Boolean($value)
    };
    (float $value:ident) => {
        Argument::Float($value)
    };
    (number $value:ident) => {
        Argument::Number($value as f64)
    };
    (setting $value:ident) => {
        Argument::Setting($value.into())
    };
    (settings $value:ident) => {
        Argument::settings($value)
    };
    (pointer $value:ident) => {
        Argument::Pointer($value as *const _)
    };
}
pub(super) use argument;

impl Argument {
    /// # Safety
    /// `values` is null or points at the values of a parameter, until the argument is dropped.
    pub unsafe fn settings<T: Into<f64>>(values: *const T) -> Self {
        // SAFETY: the reader is given the pointer below, and every parameter has at least one value.
        let read = |first: *const c_void| unsafe { first.cast::<T>().read_unaligned().into() };
        if values.is_null() { Self::Pointer(values.cast()) } else { Self::Settings(values.cast(), read) }
    }
}

impl Display for Call<'_> {
    /// The alternate form is the name alone.
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut names = self.names.split(' ').map(unraw);
        f.write_str(names.next().unwrap_or_default())?;
        if f.alternate() {
            return Ok(());
        }
        let list: Vec<_> = names.zip(self.arguments).map(|(name, argument)| argument.spell(name)).collect();
        write!(f, "({})", list.join(", "))
    }
}

impl Argument {
    fn spell(&self, name: &str) -> String {
        let value = match *self {
            Self::Enumerant(code) => enumerant(code),
            Self::Primitive(code) => Primitive::from_gl(code).map_or_else(|| enumerant(code), |p| p.gl_name().into()),
            Self::Factor(code) => BlendFactor::from_gl(code).map_or_else(|| enumerant(code), |f| f.gl_name().into()),
            Self::Groups(mask) => bits(mask, AttributeGroups::all().iter_names().map(|(n, g)| (n, g.bits()))),
            Self::ClientGroups(mask) => bits(mask, CLIENT_GROUPS.into_iter()),
            Self::Boolean(0) => "GL_FALSE".into(),
            Self::Boolean(_) => "GL_TRUE".into(),
            Self::Float(value) => value.to_string(),
            Self::Number(value) => value.to_string(),
            Self::Setting(value) => setting(value),
            Self::Settings(first, read) => return format!("{name}[0]={}", setting(read(first))),
            Self::Pointer(address) if address.is_null() => "NULL".into(),
            Self::Pointer(address) => format!("{address:p}"),
        };
        format!("{name}={value}")
    }
}

fn name_of(code: u32) -> Option<&'static str> {
    let start = format!("{code:x} ");
    include_str!(concat!(env!("OUT_DIR"), "/enumerants.txt")).lines().find_map(|line| line.strip_prefix(&start))
}

fn enumerant(code: u32) -> String {
    name_of(code).map_or_else(|| if code < 10 { code.to_string() } else { format!("{code:#06x}") }, str::to_owned)
}

fn setting(value: f64) -> String {
    /// Below this a setting is more likely an angle, an exponent or a size than an enumerant.
    const LEAST_ENUMERANT: f64 = 4096.0;
    let code = Some(value as u32).filter(|&code| value >= LEAST_ENUMERANT && f64::from(code) == value);
    let number = || if value.fract() == 0.0 { value.to_string() } else { (value as f32).to_string() };
    code.and_then(name_of).map_or_else(number, str::to_owned)
}

fn bits(mask: u32, names: impl Iterator<Item = (&'static str, u32)>) -> String {
    let mut rest = mask;
    let mut terms = Vec::new();
    for (name, bit) in names.filter(|(_, bit)| bit.is_power_of_two() && mask & bit != 0 && mask != u32::MAX) {
        terms.push(format!("GL_{name}_BIT"));
        rest &= !bit;
    }
    if rest != 0 || terms.is_empty() {
        terms.push(format!("{rest:#x}"));
    }
    terms.join(" | ")
}

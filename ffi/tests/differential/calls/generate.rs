//! Choosing calls and their arguments.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::LazyLock;

use super::registry::{Command, Kind, Parameter, Passing, REGISTRY, name_of};

/// A sequence draws half of its calls from the commands that have one theme's words, so that they meet.
const THEMES: [&[&str]; 9] = [
    &["TexImage", "TexSubImage", "TexParameter", "TexLevel", "Texture"],
    &["TexEnv", "TexGen", "TexImage2D", "ActiveTexture", "TexCoord", "Rect"],
    &["Pointer", "Client", "Array", "Elements", "BindBuffer", "BufferData"],
    &["BindBuffer", "Buffers", "BufferData", "BufferSub", "BufferP", "apBuffer", "IsBuffer"],
    &["Pixel", "Bitmap", "RasterPos", "WindowPos", "Stipple", "Accum"],
    &["Light", "Material", "Color3", "Normal3", "RasterPos", "Fog"],
    &["Map1", "Map2", "MapGrid", "GetMap", "Eval"],
    &["Name", "RenderMode", "SelectBuffer", "FeedbackBuffer", "Quer", "List"],
    &["Matrix", "Rotate", "Translate", "Scale", "Ortho", "Frustum", "ClipPlane", "Viewport", "RasterPos"],
];

/// The other commands that may come between `glBegin` and `glEnd`, but for `glArrayElement`.
const BETWEEN: &str = "Color3 Color4 Normal3 TexCoord1 TexCoord2 TexCoord3 TexCoord4 MultiTexCoord SecondaryColor3 \
    FogCoordf FogCoordd Indexi Indexf EdgeFlagv Material EvalCoord EvalPoint CallList";
pub const VERTICES: [&str; 3] = ["Vertex2", "Vertex3", "Vertex4"];

const WILD_INTEGERS: [f64; 10] =
    [-1.0, -2.0, 0.0, 5.0, 31.0, 257.0, 65537.0, 1_073_741_824.0, i32::MAX as f64, i32::MIN as f64];
const WILD_FLOATS: [f64; 9] = [0.0, -1.0, 1000.0, 1e-42, 3e38, -1e20, f64::INFINITY, f64::NEG_INFINITY, f64::NAN];
/// No version of OpenGL has these.
const JUNK_ENUMERANTS: [f64; 3] = [77.0, 0x7777 as f64, u32::MAX as f64];

/// Commands by their names less any type suffix, so that `glColor` is no likelier than `glClear`.
pub struct Pool(Vec<Vec<&'static Command>>);

impl Pool {
    fn of(is_wanted: impl Fn(&str) -> bool) -> Pool {
        let mut families = BTreeMap::<_, Vec<_>>::new();
        for (name, command) in REGISTRY.commands.iter().filter(|(name, _)| is_wanted(name)) {
            families.entry(name.trim_end_matches(|letter| "1234bsifduv".contains(letter))).or_default().push(command);
        }
        Pool(families.into_values().collect())
    }

    fn with_words(words: &[&str]) -> Pool {
        Pool::of(|name| words.iter().any(|word| name.contains(word)))
    }
}

pub struct Pools {
    pub themes: [Pool; THEMES.len()],
    pub everything: Pool,
    pub common: Pool,
    pub vertices: Pool,
    pub between: Pool,
    pub elements: Pool,
}

pub static POOLS: LazyLock<Pools> = LazyLock::new(|| Pools {
    themes: THEMES.map(Pool::with_words),
    everything: Pool::of(|_| true),
    common: Pool::with_words(&["Enable", "Disable", "Attrib", "CallList"]),
    vertices: Pool::with_words(&VERTICES),
    between: Pool::of(|name| BETWEEN.split(' ').any(|start| name.starts_with(start))),
    elements: Pool::with_words(&["ArrayElement"]),
});

/// Gives a number below its argument: from a seed, or from a fuzzer's bytes.
pub struct Choices<'a>(pub &'a mut dyn FnMut(usize) -> usize);

pub struct Call {
    pub command: &'static Command,
    /// One number for a value. A pointer has numbers that are repeated to fill it, or none if it is null.
    pub arguments: Vec<Vec<f64>>,
    /// Whether one argument was chosen to be implausible, or the call is out of place.
    pub is_wild: bool,
}

impl Call {
    pub fn new(name: &str, arguments: &[f64]) -> Call {
        let arguments = arguments.iter().map(|argument| vec![*argument]).collect();
        Call { command: &REGISTRY.commands[name], arguments, is_wild: false }
    }

    pub fn is(&self, starts: &[&str]) -> bool {
        starts.iter().any(|start| self.command.name.starts_with(start))
    }

    /// The first number of the argument with this name.
    pub fn get(&self, name: &str) -> Option<f64> {
        let index = self.command.parameters.iter().position(|parameter| parameter.name == name)?;
        self.arguments.get(index)?.first().copied()
    }

    /// The name of the enumerant that is this argument, or nothing.
    pub fn named(&self, parameter: &str) -> &'static str {
        self.get(parameter).map_or("", name_of)
    }

    pub fn numbers(&self) -> impl Iterator<Item = f64> {
        self.arguments.iter().flatten().copied()
    }
}

impl fmt::Display for Call {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let number = |number: &f64| match name_of(*number) {
            "" if number.abs() < 1e10 => (*number as f32).to_string(),
            "" => format!("{number:e}"),
            name => name.to_owned(),
        };
        let argument = |(numbers, parameter): (&Vec<f64>, &Parameter)| match parameter.passing {
            _ if numbers.is_empty() => "NULL".to_owned(),
            Passing::Value => number(&numbers[0]),
            Passing::Input => format!("[{}]", Vec::from_iter(numbers.iter().map(number)).join(" ")),
            Passing::Output => "out".to_owned(),
        };
        let arguments: Vec<_> = self.arguments.iter().zip(&self.command.parameters).map(argument).collect();
        write!(f, "gl{}({})", self.command.name, arguments.join(", "))
    }
}

impl Choices<'_> {
    pub fn below(&mut self, limit: usize) -> usize {
        self.0(limit)
    }

    pub fn one_in(&mut self, chances: usize) -> bool {
        self.below(chances) == chances - 1
    }

    pub fn one_of<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    pub fn call(&mut self, Pool(families): &Pool) -> Call {
        let family = &families[self.below(families.len())];
        let command = self.one_of(family);
        // With two bad arguments, either error would be right.
        let wild = self.one_in(4).then(|| self.below(command.parameters.len().max(1)));
        let mut call = Call { command, arguments: Vec::new(), is_wild: wild.is_some() };
        for (index, parameter) in command.parameters.iter().enumerate() {
            let argument = self.argument(&call, parameter, wild == Some(index));
            call.arguments.push(argument);
        }
        call
    }

    fn argument(&mut self, call: &Call, parameter: &Parameter, is_wild: bool) -> Vec<f64> {
        let count = match parameter.passing {
            Passing::Value => 1,
            _ if is_wild && self.one_in(4) => return Vec::new(),
            Passing::Output => return vec![0.0],
            Passing::Input => parameter.length.parse().unwrap_or(4),
        };
        let setting = call.get("pname").and_then(|pname| REGISTRY.settings.get(&(pname as u32)));
        let plausible = setting.unwrap_or(&parameter.plausible);
        let mut numbers: Vec<_> = (0..count).map(|_| self.plausible(parameter.kind, plausible)).collect();
        if is_wild {
            let is_enumerant = parameter.kind == Kind::Enumerant || plausible.iter().any(|value| *value > 4096.0);
            numbers[self.below(count)] = self.wild(if is_enumerant { Kind::Enumerant } else { parameter.kind });
        }
        numbers.into_iter().map(|number| parameter.kind.decode(parameter.kind.encode(number))).collect()
    }

    fn plausible(&mut self, kind: Kind, listed: &[f64]) -> f64 {
        match kind {
            Kind::Mask => f64::from(self.one_of(listed) as u32 | self.one_of(listed) as u32),
            _ if !listed.is_empty() => self.one_of(listed),
            Kind::Float(_) => (self.below(12) as f64 - 4.0) / 5.0,
            _ => self.below(5) as f64,
        }
    }

    fn wild(&mut self, kind: Kind) -> f64 {
        match kind {
            Kind::Enumerant if self.one_in(4) => self.one_of(&JUNK_ENUMERANTS),
            Kind::Enumerant => self.one_of(&REGISTRY.enumerants),
            Kind::Float(_) => self.one_of(&WILD_FLOATS),
            // A buffer of a gigabyte is allowed, and only slow.
            Kind::Signed(8) => self.one_of(&[-1.0, 65537.0, 2e12, i64::MAX as f64, i64::MIN as f64]),
            _ => self.one_of(&WILD_INTEGERS),
        }
    }
}

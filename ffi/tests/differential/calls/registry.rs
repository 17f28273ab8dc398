//! The commands and enumerants of OpenGL 1.5, from `gl.xml`, with plausible values for each parameter.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::LazyLock;

use roxmltree::{Document, Node};

pub static REGISTRY: LazyLock<Registry> = LazyLock::new(Registry::read);

pub const OFFERED_EXTENSIONS: &str = include_str!("../../../build/gl_extensions.txt");

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Enumerant,
    Mask,
    Signed(usize),
    Unsigned(usize),
    Float(usize),
    Address,
    Void,
}

impl Kind {
    fn of(c_type: &str) -> Kind {
        match c_type.trim_start_matches("const ").trim_end() {
            "GLenum" => Kind::Enumerant,
            "GLbitfield" => Kind::Mask,
            "GLbyte" => Kind::Signed(1),
            "GLshort" => Kind::Signed(2),
            "GLint" | "GLsizei" => Kind::Signed(4),
            "GLintptr" | "GLsizeiptr" => Kind::Signed(8),
            "GLubyte" | "GLboolean" => Kind::Unsigned(1),
            "GLushort" => Kind::Unsigned(2),
            "GLuint" => Kind::Unsigned(4),
            "GLfloat" => Kind::Float(4),
            "GLdouble" => Kind::Float(8),
            "void" => Kind::Void,
            _ => Kind::Address,
        }
    }

    pub fn bytes(self) -> usize {
        match self {
            Kind::Signed(bytes) | Kind::Unsigned(bytes) | Kind::Float(bytes) => bytes,
            Kind::Enumerant | Kind::Mask => 4,
            Kind::Address => 8,
            Kind::Void => 1,
        }
    }

    /// A number as C stores it, in the low bits.
    pub fn encode(self, number: f64) -> u64 {
        match self {
            Kind::Float(4) => (number as f32).to_bits().into(),
            Kind::Float(_) => number.to_bits(),
            _ => number as i64 as u64,
        }
    }

    pub fn decode(self, bits: u64) -> f64 {
        let unused = 64 - 8 * self.bytes();
        match self {
            Kind::Float(4) => f32::from_bits(bits as u32).into(),
            Kind::Float(_) => f64::from_bits(bits),
            Kind::Signed(_) => ((bits << unused) as i64 >> unused) as f64,
            _ => (bits << unused >> unused) as f64,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Passing {
    Value,
    Input,
    Output,
}

pub struct Parameter {
    pub name: String,
    /// For a pointer, what it points at.
    pub kind: Kind,
    pub passing: Passing,
    /// How many values a pointer has, as `gl.xml` says it.
    pub length: String,
    /// Empty if any small number will do.
    pub plausible: Vec<f64>,
}

impl Parameter {
    pub fn passed_kind(&self) -> Kind {
        if self.passing == Passing::Value { self.kind } else { Kind::Address }
    }
}

pub struct Command {
    /// Without `gl`.
    pub name: String,
    /// Counts the commands from 0.
    pub index: usize,
    pub result: Kind,
    pub parameters: Vec<Parameter>,
}

#[derive(Default)]
pub struct Registry {
    pub commands: BTreeMap<String, Command>,
    /// Those of OpenGL 1.5 and of fixedgl's extensions, without `GL_`.
    codes: HashMap<String, u32>,
    /// The shortest name of each.
    names: BTreeMap<u32, String>,
    pub enumerants: Vec<f64>,
    groups: BTreeMap<String, Vec<f64>>,
    /// The plausible values of a setting, by its `pname`.
    pub settings: BTreeMap<u32, Vec<f64>>,
    pub other_extensions: Vec<String>,
}

/// The enumerant of this name, without `GL_`.
pub fn code(name: &str) -> f64 {
    REGISTRY.number(name)
}

/// The name of an enumerant, or nothing.
pub fn name_of(code: f64) -> &'static str {
    REGISTRY.names.get(&(code as u32)).filter(|_| (256.0..65536.0).contains(&code)).map_or("", String::as_str)
}

fn name<'a>(node: Node<'a, '_>) -> &'a str {
    node.attribute("name").unwrap_or_default()
}

fn tagged<'a>(node: Node<'a, 'a>, tag: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.descendants().filter(move |node| node.has_tag_name(tag))
}

/// The C type and the name of a parameter or a prototype.
fn declaration(node: Node) -> (String, String) {
    let mut words: Vec<&str> = node.children().filter_map(|part| part.text()).collect();
    let name = words.pop().unwrap().to_owned();
    (words.concat(), name)
}

/// The lines of `values.txt`: keys, and values.
fn table() -> impl Iterator<Item = (&'static str, &'static str)> {
    include_str!("values.txt").lines().filter_map(|line| line.split_once(" = "))
}

impl Registry {
    fn read() -> Registry {
        let document = Document::parse(str::from_utf8(khronos_api::GL_XML).unwrap()).unwrap();
        let root = document.root_element();
        let is_version = |node: &Node| name(*node).starts_with("GL_VERSION_1_");
        let is_offered = |node: &Node| is_version(node) || OFFERED_EXTENSIONS.lines().any(|line| line == name(*node));
        let (offered, others): (Vec<_>, Vec<_>) =
            tagged(root, "feature").filter(is_version).chain(tagged(root, "extension")).partition(is_offered);
        let mut registry = Registry::default();
        registry.other_extensions.extend(others.into_iter().map(|node| name(node).to_owned()));
        registry.read_enumerants(root, &offered.iter().flat_map(|node| tagged(*node, "enum")).map(name).collect());

        let wanted: BTreeSet<_> =
            offered.into_iter().filter(is_version).flat_map(|node| tagged(node, "command")).map(name).collect();
        for node in tagged(root, "proto") {
            let (result, name) = declaration(node);
            if wanted.contains(name.as_str()) {
                let name = name[2..].to_owned();
                let parameters = tagged(node.parent().unwrap(), "param").map(|node| registry.parameter(&name, node));
                let command = Command {
                    name: name.clone(),
                    index: registry.commands.len(),
                    result: Kind::of(&result),
                    parameters: parameters.collect(),
                };
                registry.commands.insert(name, command);
            }
        }
        for (keys, values) in table().filter(|(keys, _)| !keys.contains(char::is_lowercase)) {
            for pname in registry.numbers(keys) {
                let values = registry.numbers(values);
                registry.settings.entry(pname as u32).or_insert(values);
            }
        }
        registry
    }

    fn read_enumerants(&mut self, root: Node, offered: &BTreeSet<&str>) {
        for node in tagged(root, "enum").filter(|node| offered.contains(name(*node))) {
            let Some(text) = node.attribute("value") else { continue };
            let code = text.strip_prefix("0x").map_or_else(|| text.parse(), |digits| u32::from_str_radix(digits, 16));
            let (code, name) = (code.unwrap(), name(node)[3..].to_owned());
            if code <= 0xffff && (!name.contains("_BIT") || name.ends_with("_BITS")) {
                let shortest = self.names.entry(code).or_insert_with(|| name.clone());
                if name.len() < shortest.len() {
                    shortest.clone_from(&name);
                }
            }
            self.codes.insert(name, code);
        }
        for group in tagged(root, "group") {
            let codes: BTreeSet<_> =
                tagged(group, "enum").filter_map(|node| self.codes.get(&name(node)[3..])).collect();
            self.groups.insert(name(group).to_owned(), codes.into_iter().map(|code| f64::from(*code)).collect());
        }
        self.enumerants.extend(self.names.keys().map(|code| f64::from(*code)));
        // The registry's own group lacks all that came after OpenGL 1.2.
        self.groups.insert("GetPName".to_owned(), self.enumerants.clone());
    }

    fn parameter(&self, command: &str, node: Node) -> Parameter {
        let (c_type, name) = declaration(node);
        let (kind, passing) = match c_type.trim_end().strip_suffix('*') {
            None => (Kind::of(&c_type), Passing::Value),
            Some(target) if target.starts_with("const") => (Kind::of(target), Passing::Input),
            Some(target) => (Kind::of(target), Passing::Output),
        };
        let fits =
            |key: &str| key.split_once('.').is_some_and(|(start, own)| own == name && command.starts_with(start));
        let listed = table().find(|(keys, _)| keys.split(' ').any(fits)).map(|(_, values)| self.numbers(values));
        let plausible = listed.or_else(|| self.groups.get(node.attribute("group")?).cloned()).unwrap_or_default();
        assert!(kind != Kind::Enumerant || !plausible.is_empty(), "{command} has no values for {name}");
        Parameter { name, kind, passing, length: node.attribute("len").unwrap_or_default().to_owned(), plausible }
    }

    fn number(&self, word: &str) -> f64 {
        word.parse().unwrap_or_else(|_| f64::from(*self.codes.get(word).unwrap_or_else(|| panic!("no GL_{word}"))))
    }

    fn numbers(&self, words: &str) -> Vec<f64> {
        let expand = |word: &str| match (word.strip_prefix('@'), word.split_once("..")) {
            (Some(group), _) => self.groups[group].clone(),
            (_, Some((first, last))) => (self.number(first) as i32..=self.number(last) as i32).map(f64::from).collect(),
            _ => vec![self.number(word)],
        };
        words.split(' ').flat_map(expand).collect()
    }
}

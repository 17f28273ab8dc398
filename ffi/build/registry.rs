//! Reads a Khronos registry (`gl.xml`, `glx.xml` or `egl.xml`) into plain data.

use std::collections::{BTreeMap, BTreeSet};

use roxmltree::{Document, Node};

/// A name with its C type: a parameter, or a command with its result.
pub struct Declaration {
    pub name: String,
    /// As C spells it, for instance `const GLfloat *`.
    pub c_type: String,
    /// The registry's name for the set of values, or nothing.
    pub group: String,
}

pub struct Command {
    pub name: String,
    pub result: String,
    pub parameters: Vec<Declaration>,
    /// The command that this one is another name for.
    pub alias: Option<String>,
}

/// A version or an extension, with the names that it requires.
pub struct Section {
    pub name: String,
    pub enumerants: Vec<String>,
    pub commands: Vec<String>,
}

pub struct Registry {
    pub commands: BTreeMap<String, Command>,
    /// Each enumerant's value as C spells it.
    pub values: BTreeMap<String, String>,
    /// Versions in rising order, then extensions.
    pub sections: Vec<Section>,
}

impl Registry {
    /// Reads the parts of `xml` that apply to `api`.
    pub fn parse(xml: &[u8], api: &str) -> Self {
        let text = str::from_utf8(xml).expect("the registry is UTF-8");
        let document = Document::parse(text).expect("the registry is XML");
        let root = document.root_element();
        let commands = members(root, "commands", "command", api).map(command);
        let values =
            members(root, "enums", "enum", api).map(|node| (attribute(node, "name"), attribute(node, "value")));
        let sections = children(root, "feature", api).chain(members(root, "extensions", "extension", api));
        Self {
            commands: commands.map(|command| (command.name.clone(), command)).collect(),
            values: values.collect(),
            sections: sections.map(|node| section(node, api)).collect(),
        }
    }

    /// A few extensions, which add no names of their own, were never registered.
    pub fn section(&self, name: &str) -> &Section {
        static UNREGISTERED: Section = Section { name: String::new(), enumerants: Vec::new(), commands: Vec::new() };
        self.sections.iter().find(|section| section.name == name).unwrap_or(&UNREGISTERED)
    }

    /// The commands of the named sections, each once, sorted by name.
    pub fn commands_of(&self, sections: &[&str]) -> Vec<&Command> {
        let names: BTreeSet<_> = sections.iter().flat_map(|name| &self.section(name).commands).collect();
        names.into_iter().map(|name| &self.commands[name]).collect()
    }
}

fn attribute(node: Node, name: &str) -> String {
    node.attribute(name).unwrap_or_default().to_owned()
}

fn children<'a>(parent: Node<'a, 'a>, tag: &'a str, api: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    parent.children().filter(move |node| node.has_tag_name(tag) && node.attribute("api").is_none_or(|own| own == api))
}

fn members<'a>(parent: Node<'a, 'a>, list: &'a str, tag: &'a str, api: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    children(parent, list, api).flat_map(move |list| children(list, tag, api))
}

fn section(node: Node, api: &str) -> Section {
    let names = |tag| members(node, "require", tag, api).map(|member| attribute(member, "name")).collect();
    Section { name: attribute(node, "name"), enumerants: names("enum"), commands: names("command") }
}

fn command(node: Node) -> Command {
    let mut parts = node.children().filter(|part| matches!(part.tag_name().name(), "proto" | "param")).map(declaration);
    let prototype = parts.next().expect("a command starts with its prototype");
    let alias = node.children().find(|part| part.has_tag_name("alias")).map(|alias| attribute(alias, "name"));
    Command { name: prototype.name, result: prototype.c_type, parameters: parts.collect(), alias }
}

fn declaration(node: Node) -> Declaration {
    let name = node.children().find(|part| part.has_tag_name("name")).expect("a declaration has a name");
    let c_type: String = node.children().take_while(|part| *part != name).filter_map(|part| part.text()).collect();
    Declaration {
        name: name.text().unwrap_or_default().to_owned(),
        c_type: c_type.trim().to_owned(),
        group: attribute(node, "group"),
    }
}

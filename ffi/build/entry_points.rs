//! Writes GL's entry points.
//!
//! The C name, less its vendor and its type suffix, names the work: `glColor3ubv` calls `color`. That is
//! a function in `src/gl/calls` if there is one, and otherwise the method of `Context`, with each
//! argument converted to the type that the method wants.

use std::collections::{BTreeMap, BTreeSet};

use crate::registry::{Command, Declaration, Registry};
use crate::{offer, rust_syntax};

/// Families whose last arguments, or last pointer, are the components of one vector. The work gets an array.
const VECTORS: [&str; 12] = [
    "Color",
    "EdgeFlag",
    "EvalCoord",
    "FogCoord",
    "Index",
    "MultiTexCoord",
    "Normal",
    "RasterPos",
    "SecondaryColor",
    "TexCoord",
    "Vertex",
    "WindowPos",
];

/// Families whose last argument is one value or a pointer, for the parameter that `pname` selects.
const PARAMETERS: [&str; 10] = [
    "Fog",
    "Light",
    "LightModel",
    "Material",
    "PixelStore",
    "PixelTransfer",
    "PointParameter",
    "TexEnv",
    "TexGen",
    "TexParameter",
];

/// The other families with a type suffix.
const TYPED: [&str; 24] = [
    "GetBufferParameter",
    "GetLight",
    "GetMap",
    "GetMaterial",
    "GetPixelMap",
    "GetQuery",
    "GetQueryObject",
    "GetTexEnv",
    "GetTexGen",
    "GetTexLevelParameter",
    "GetTexParameter",
    "LoadMatrix",
    "LoadTransposeMatrix",
    "Map1",
    "Map2",
    "MapGrid1",
    "MapGrid2",
    "MultMatrix",
    "MultTransposeMatrix",
    "PixelMap",
    "Rect",
    "Rotate",
    "Scale",
    "Translate",
];

/// The numbers that belong together in the calls for texture images. The work gets an array, as long as the image has
/// dimensions, and its name has no `1D`, `2D` or `3D`.
const AXES: [[&str; 3]; 2] = [["xoffset", "yoffset", "zoffset"], ["width", "height", "depth"]];

/// Parts of the names of the commands that a display list never holds, so their errors are raised at once.
const NEVER_COMPILED: [&str; 14] = [
    "glGet",
    "glIs",
    "glGen",
    "glDelete",
    "glAre",
    "Pointer",
    "Client",
    "Interleaved",
    "PixelStore",
    "ReadPixels",
    "NewList",
    "RenderMode",
    "FeedbackBuffer",
    "SelectBuffer",
];
const BUFFER_COMMANDS: [&str; 5] = ["glBindBuffer", "glBufferData", "glBufferSubData", "glMapBuffer", "glUnmapBuffer"];

pub struct EntryPoints {
    /// The functions that work.
    pub offered: String,
    /// The functions that exist only so that programs load.
    pub later: String,
    pub exports: BTreeSet<String>,
}

pub fn all(registry: &Registry) -> EntryPoints {
    let hand_written = rust_syntax::defined_in("src/gl/calls", "pub fn ");
    let offered: BTreeSet<_> = registry.commands_of(&offer::gl()).iter().map(|command| &command.name).collect();
    let origins = origins(registry);
    let mut points = EntryPoints { offered: String::new(), later: String::new(), exports: BTreeSet::new() };
    for (name, command) in &registry.commands {
        if offered.contains(name) || command.alias.as_ref().is_some_and(|alias| offered.contains(alias)) {
            points.offered += &entry_point(command, plain_form(registry, command), &hand_written);
        } else {
            points.later +=
                &format!("later!({name} {:?});\n", origins.get(name).map_or("an extension", String::as_str));
        }
        points.exports.insert(name.clone());
    }
    // libglvnd exports these too.
    for name in include_str!("unregistered.txt").lines() {
        points.later += &format!("later!({name} \"an extension\");\n");
        points.exports.insert(name.to_owned());
    }
    points
}

/// The first version or extension that has each command.
fn origins(registry: &Registry) -> BTreeMap<&String, String> {
    let title = |name: &str| {
        name.strip_prefix("GL_VERSION_").map_or(name.to_owned(), |v| format!("OpenGL {}", v.replace('_', ".")))
    };
    let sections = registry.sections.iter().rev();
    let mut origins = BTreeMap::new();
    origins.extend(sections.flat_map(|section| section.commands.iter().map(|name| (name, title(&section.name)))));
    origins
}

/// The command of OpenGL 1.5 that an extension's command became, or else the command itself.
fn plain_form<'a>(registry: &'a Registry, command: &'a Command) -> &'a Command {
    let name = command.alias.as_deref().unwrap_or(command.name.trim_end_matches("EXT"));
    registry.commands.get(name).unwrap_or(command)
}

struct Name<'a> {
    family: &'a str,
    components: usize,
    takes_pointer: bool,
}

fn split(name: &str) -> Name<'_> {
    let name = name.trim_start_matches("gl").trim_end_matches("EXT");
    let as_member = |family: &'static str| {
        let suffix = name.strip_prefix(family)?;
        let components = suffix.get(..1).and_then(|digit| digit.parse().ok()).filter(|_| VECTORS.contains(&family));
        let suffix = &suffix[usize::from(components.is_some())..];
        let is_type = ["", "b", "s", "i", "f", "d", "ub", "us", "ui"].contains(&suffix.trim_end_matches('v'));
        is_type.then_some(Name { family, components: components.unwrap_or(1), takes_pointer: suffix.ends_with('v') })
    };
    if let Some(family) = ["1D", "2D", "3D"].into_iter().find_map(|dimensions| name.strip_suffix(dimensions)) {
        return Name { family, components: 0, takes_pointer: false };
    }
    let mut families = VECTORS.into_iter().chain(PARAMETERS).chain(TYPED);
    families.find_map(as_member).unwrap_or(Name { family: name, components: 0, takes_pointer: false })
}

/// `TexImage` gives `tex_image`, and `MapGrid1` gives `map_grid1`.
fn snake_case(name: &str) -> String {
    let letter = |c: char| if c.is_uppercase() { format!("_{}", c.to_ascii_lowercase()) } else { c.to_string() };
    name.chars().map(letter).collect::<String>().trim_start_matches('_').to_owned()
}

fn entry_point(command: &Command, plain: &Command, hand_written: &BTreeSet<String>) -> String {
    let name = split(&plain.name);
    let function = snake_case(name.family);
    // The pointer calls of GL_EXT_vertex_array have a count too, which is only a hint.
    let has_hint = command.parameters.len() > plain.parameters.len();
    let parameters: Vec<_> = command.parameters.iter().filter(|p| !(has_hint && p.name == "count")).collect();
    let work = if hand_written.contains(&function) {
        format!(
            "calls::{function}({})",
            ["gl".to_owned()].into_iter().chain(arguments(&parameters, &name)).collect::<Vec<_>>().join(", ")
        )
    } else {
        let convert = |p: &&Declaration| format!("convert!({})", rust_syntax::name(p));
        format!("Ok(gl.{function}({}).into())", parameters.iter().map(convert).collect::<Vec<_>>().join(", "))
    };
    let refuse = refusal(&plain.name, name.family);
    let shown: Vec<_> = command.parameters.iter().map(|parameter| shown(parameter, &name)).collect();
    format!(
        "entry_point!({}{}, [{}], {refuse}, |gl| {work});\n",
        command.name,
        rust_syntax::signature(command),
        shown.join(", ")
    )
}

/// The method of `Refusal` that raises a command's errors.
fn refusal(command: &str, family: &str) -> &'static str {
    let is_attribute = VECTORS.contains(&family) && !family.ends_with("Pos");
    if NEVER_COMPILED.iter().any(|part| command.contains(part)) || BUFFER_COMMANDS.contains(&command) {
        "refuse_now"
    } else if is_attribute || ["Material", "CallLists"].contains(&family) {
        "refuse_anywhere"
    } else {
        "refuse"
    }
}

/// The arguments of a hand-written function.
fn arguments(parameters: &[&Declaration], name: &Name) -> Vec<String> {
    let mut arguments: Vec<_> = parameters.iter().map(|parameter| wrapped(parameter)).collect();
    let last = arguments.len().saturating_sub(1);
    if VECTORS.contains(&name.family) && name.takes_pointer {
        arguments[last] += &format!(".array::<{}>()?", name.components);
    } else if VECTORS.contains(&name.family) || (PARAMETERS.contains(&name.family) && !name.takes_pointer) {
        let components = arguments.split_off(arguments.len() - name.components);
        arguments.push(format!("[{}]", components.join(", ")));
    } else if name.family == "Rect" {
        let [first, second] = if name.takes_pointer {
            [0, 1].map(|corner| format!("{}.array()?", arguments[corner]))
        } else {
            [0, 2].map(|x| format!("[{}, {}]", arguments[x], arguments[x + 1]))
        };
        return vec![first, second];
    } else if name.family.ends_with("Image") {
        return with_axes_together(parameters);
    }
    arguments
}

fn with_axes_together(parameters: &[&Declaration]) -> Vec<String> {
    let kind = |parameter: &Declaration| AXES.iter().position(|axes| axes.contains(&parameter.name.as_str()));
    let runs = parameters.chunk_by(|first, second| kind(first).is_some() && kind(first) == kind(second));
    let argument = |run: &[&Declaration]| {
        let members = Vec::from_iter(run.iter().map(|parameter| wrapped(parameter))).join(", ");
        if kind(run[0]).is_some() { format!("[{members}]") } else { members }
    };
    runs.map(argument).collect()
}

fn wrapped(parameter: &Declaration) -> String {
    let name = rust_syntax::name(parameter);
    match parameter.c_type.as_str() {
        // The same argument is signed in some commands and an enumerant in others.
        "GLint" if parameter.name == "internalformat" => format!("{name}.cast_unsigned()"),
        pointer if pointer.ends_with('*') && pointer.starts_with("const") => format!("Input::new({name})"),
        pointer if pointer.ends_with('*') => format!("Output::new({name})"),
        _ => name,
    }
}

/// How an error report shows the argument: a variant of `Argument`.
fn shown(parameter: &Declaration, name: &Name) -> String {
    let is_setting = PARAMETERS.contains(&name.family);
    let variant = match (parameter.c_type.as_str(), parameter.group.as_str()) {
        ("GLenum", "PrimitiveType") => "primitive",
        ("GLenum", _) if parameter.name.contains("factor") || name.family == "StencilOp" => "factor",
        ("GLenum", _) => "enumerant",
        ("GLbitfield", "ClientAttribMask") => "client_groups",
        ("GLbitfield", _) => "groups",
        ("GLboolean", _) => "boolean",
        (pointer, _) if pointer.ends_with('*') && is_setting => "settings",
        (pointer, _) if pointer.ends_with('*') => "pointer",
        _ if is_setting || parameter.name == "internalformat" => "setting",
        ("GLfloat" | "GLclampf", _) => "float",
        _ => "number",
    };
    format!("{variant} {}", rust_syntax::name(parameter))
}

/// A line for each value that has a name: the oldest name, since that is what old programs use.
pub fn enumerant_names(registry: &Registry) -> String {
    let offered = offer::gl().into_iter().map(|name| registry.section(name));
    let mut names = BTreeMap::new();
    for name in offered.chain(&registry.sections).flat_map(|section| &section.enumerants) {
        let value = registry.values.get(name).and_then(|text| u32::from_str_radix(text.strip_prefix("0x")?, 16).ok());
        // Small values and bits have many names each.
        if let Some(value) = value.filter(|&value| value >= 0x100 && !name.ends_with("_BIT") && !name.contains("_BIT_"))
        {
            names.entry(value).or_insert(name);
        }
    }
    names.iter().map(|(value, name)| format!("{value:x} {name}\n")).collect()
}

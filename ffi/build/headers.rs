//! Writes the C headers of GL and GLX. The copies in `include/GL` are checked in, and a test compares them.

use std::collections::BTreeSet;

use crate::offer;
use crate::registry::{Command, Registry};

/// What Linux programs expect `gl.h` itself to declare. They are free to use later names for their own pointers.
const ALWAYS_DECLARED: [&str; 5] =
    ["GL_VERSION_1_0", "GL_VERSION_1_1", "GL_VERSION_1_2", "GL_VERSION_1_3", "GL_ARB_multitexture"];

/// Each header's name and text.
pub fn all(gl: &Registry, glx: &Registry) -> [(&'static str, String); 4] {
    let later: Vec<_> = offer::gl().into_iter().filter(|name| !ALWAYS_DECLARED.contains(name)).collect();
    let mut gl = Writer { registry: gl, written: BTreeSet::new(), linkage: "GLAPI", convention: "GLAPIENTRY " };
    let mut glx = Writer { registry: glx, written: BTreeSet::new(), linkage: "extern", convention: "" };
    [
        ("gl.h", gl.fill(include_str!("templates/gl.h"), &ALWAYS_DECLARED, None)),
        ("glext.h", gl.fill(include_str!("templates/glext.h"), &later, Some("GL_GLEXT_PROTOTYPES"))),
        ("glx.h", glx.fill(include_str!("templates/glx.h"), &offer::GLX_VERSIONS, None)),
        (
            "glxext.h",
            glx.fill(include_str!("templates/glxext.h"), &offer::glx_extensions(), Some("GLX_GLXEXT_PROTOTYPES")),
        ),
    ]
}

struct Writer<'a> {
    registry: &'a Registry,
    /// Several sections may require one name, which C wants declared once.
    written: BTreeSet<&'a str>,
    linkage: &'static str,
    convention: &'static str,
}

impl Writer<'_> {
    /// `switch` is the macro that a program must define to get the prototypes.
    fn fill(&mut self, template: &str, sections: &[&str], switch: Option<&str>) -> String {
        let sections: Vec<_> = sections.iter().map(|name| self.section(name, switch)).collect();
        template.replace("@NOTICE@\n", include_str!("templates/notice.h")).replace("@SECTIONS@\n", &sections.join("\n"))
    }

    fn section(&mut self, name: &str, switch: Option<&str>) -> String {
        let registry = self.registry;
        let section = registry.section(name);
        let mut text = format!("#ifndef {name}\n#define {name} 1\n");
        for name in section.enumerants.iter().filter(|name| self.written.insert(name)) {
            text += &format!("#define {name} {}\n", registry.values[name]);
        }
        let new_names = section.commands.iter().filter(|name| self.written.insert(name));
        let commands: Vec<_> = new_names.map(|name| &registry.commands[name]).collect();
        // Windows has no pointer types for OpenGL 1.1, and loaders declare their own.
        if !ALWAYS_DECLARED[..2].contains(&name) {
            text.extend(commands.iter().map(|command| self.pointer_type(command)));
        }
        let prototypes: String = commands.iter().map(|command| self.prototype(command)).collect();
        match switch {
            Some(switch) if !commands.is_empty() => text + &format!("#ifdef {switch}\n{prototypes}#endif\n#endif\n"),
            _ => text + &prototypes + "#endif\n",
        }
    }

    fn pointer_type(&self, command: &Command) -> String {
        let declarator = format!("({}*PFN{}PROC)", self.convention, command.name.to_uppercase());
        format!("typedef {}({});\n", declare(&command.result, &declarator), parameters(command))
    }

    fn prototype(&self, command: &Command) -> String {
        let declarator = format!("{}{}", self.convention, command.name);
        format!("{} {}({});\n", self.linkage, declare(&command.result, &declarator), parameters(command))
    }
}

fn declare(c_type: &str, name: &str) -> String {
    let space = if c_type.ends_with('*') { "" } else { " " };
    format!("{c_type}{space}{name}")
}

fn parameters(command: &Command) -> String {
    let list: Vec<_> = command.parameters.iter().map(|parameter| declare(&parameter.c_type, &parameter.name)).collect();
    if list.is_empty() { "void".to_owned() } else { list.join(", ") }
}

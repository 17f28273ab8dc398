//! The library's symbols, against the Khronos registry.

use std::collections::BTreeSet;
use std::process::Command;

use roxmltree::{Document, Node};

use crate::program::built;
use crate::support::run;

pub const OFFERED_EXTENSIONS: &str = include_str!("../../build/gl_extensions.txt");

pub struct Registry(Document<'static>);

impl Registry {
    pub fn read() -> Self {
        Self::parse(khronos_api::GL_XML)
    }

    fn parse(xml: &'static [u8]) -> Self {
        Self(Document::parse(str::from_utf8(xml).unwrap()).unwrap())
    }

    /// The commands of the versions and extensions whose names are accepted.
    fn commands(&self, accept: impl Fn(&str) -> bool) -> BTreeSet<String> {
        let is_wanted = |node: &Node| {
            node.has_tag_name("require")
                && node.attribute("api").is_none_or(|api| api == "gl")
                && node.parent().and_then(|section| section.attribute("name")).is_some_and(&accept)
        };
        let members = self.0.descendants().filter(is_wanted).flat_map(|node| node.children());
        members.filter(|node| node.has_tag_name("command")).map(|node| node.attribute("name").unwrap().into()).collect()
    }

    pub fn offered(&self) -> BTreeSet<String> {
        self.commands(|name| name.starts_with("GL_VERSION_1_") || OFFERED_EXTENSIONS.lines().any(|line| line == name))
    }
}

fn tool(name: &str, options: &[&str]) -> String {
    run(Command::new(name).args(options).arg(built("libfixedgl_ffi.so"))).success().stdout
}

#[test]
fn every_function_of_the_registries_is_exported() {
    let table = tool("nm", &["--dynamic", "--defined-only"]);
    let exported: BTreeSet<_> = table.lines().filter_map(|line| Some(line.split(' ').nth(2)?.to_owned())).collect();
    let gl = Registry::read();
    assert_eq!(gl.commands(|name| name.starts_with("GL_VERSION_1_")).len(), 452);
    let wanted = [
        gl.commands(|_| true),
        Registry::parse(khronos_api::GLX_XML)
            .commands(|name| !matches!(name, "GLX_SGIX_dmbuffer" | "GLX_SGIX_video_source")),
        Registry::parse(khronos_api::EGL_XML).commands(|name| name.starts_with("EGL_VERSION")),
    ];
    for names in wanted {
        assert_eq!(Vec::from_iter(names.difference(&exported)), [""; 0]);
    }
    let is_ours =
        |name: &&String| ["gl", "egl", "fixedgl_", "__glut", "fg"].iter().any(|start| name.starts_with(start));
    assert_eq!(Vec::from_iter(exported.iter().filter(|name| !is_ours(name))), [""; 0]);
}

/// With initial-exec TLS, `dlopen` must fit all of a library's thread-local data in what glibc keeps
/// spare: 1,664 bytes by default, of which the driver needs some.
#[test]
fn thread_local_data_is_small() {
    let segments = tool("readelf", &["--wide", "--program-headers"]);
    let line = segments.lines().find(|line| line.trim_start().starts_with("TLS")).unwrap();
    let size = line.split_whitespace().nth(5).unwrap().trim_start_matches("0x");
    assert!(usize::from_str_radix(size, 16).unwrap() <= 768, "{line}");
}

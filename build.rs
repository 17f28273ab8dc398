//! Writes OpenGL's enumerants as Rust constants, from the Khronos registry.

use std::collections::BTreeMap;
use std::error::Error;
use std::fmt::Write;
use std::path::PathBuf;

fn main() -> Result<(), Box<dyn Error>> {
    let text = std::str::from_utf8(khronos_api::GL_XML)?;
    let registry = roxmltree::Document::parse(text.trim_start_matches('\u{feff}'))?;
    let values: BTreeMap<&str, u32> = registry.descendants().filter_map(enumerant).collect();

    let mut source = String::new();
    for (name, value) in values {
        writeln!(source, "pub const {name}: u32 = {value:#x};")?;
    }
    let folder = PathBuf::from(std::env::var("OUT_DIR")?);
    std::fs::write(folder.join("codes.rs"), source)?;
    println!("cargo:rerun-if-changed=build.rs");
    Ok(())
}

fn enumerant<'a>(node: roxmltree::Node<'a, '_>) -> Option<(&'a str, u32)> {
    if !node.has_tag_name("enum") || node.attribute("api").is_some_and(|api| api != "gl") {
        return None;
    }
    let name = node.attribute("name")?;
    let text = node.attribute("value")?;
    let value = match text.strip_prefix("0x") {
        Some(digits) => u32::from_str_radix(digits, 16).ok()?,
        None => text.parse().ok()?,
    };
    (!name.contains(char::is_lowercase)).then_some((name, value))
}

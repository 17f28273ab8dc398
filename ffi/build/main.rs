//! Generates from the Khronos registries whatever is a table: entry points, bindings and headers.

mod entry_points;
mod headers;
mod link;
mod offer;
mod registry;
mod rust_syntax;
mod window_system;

use std::path::PathBuf;
use std::{env, fs};

use registry::Registry;

fn main() {
    println!("cargo:rerun-if-changed=build");
    link::emit();
    let gl = Registry::parse(khronos_api::GL_XML, "gl");
    let glx = Registry::parse(khronos_api::GLX_XML, "glx");
    let egl = Registry::parse(khronos_api::EGL_XML, "egl");
    for (name, text) in headers::all(&gl, &glx) {
        write(name, &text);
    }

    let entry_points = entry_points::all(&gl);
    write("offered.rs", &entry_points.offered);
    write("later.rs", &entry_points.later);
    write("enumerants.txt", &entry_points::enumerant_names(&gl));
    let mut exports = entry_points.exports;
    for (file, bindings) in [("glx.rs", window_system::glx(&glx)), ("egl.rs", window_system::egl(&egl))] {
        write(file, &bindings.source);
        exports.extend(bindings.exports);
    }
    write("exports.rs", &format!("exports! {{\n{}\n}}\n", Vec::from_iter(exports).join("\n")));
}

fn write(name: &str, text: &str) {
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    fs::write(folder.join(name), text).expect("OUT_DIR is writable");
}

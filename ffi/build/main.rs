//! Generates from the Khronos registries whatever is a table: entry points, bindings and headers.

#![allow(dead_code)]
mod headers;
mod offer;
mod registry;
mod rust_syntax;
mod window_system;

use std::path::PathBuf;
use std::{env, fs};

use registry::Registry;

fn main() {
    println!("cargo:rerun-if-changed=build");
    let gl = Registry::parse(khronos_api::GL_XML, "gl");
    let glx = Registry::parse(khronos_api::GLX_XML, "glx");
    let egl = Registry::parse(khronos_api::EGL_XML, "egl");
    for (name, text) in headers::all(&gl, &glx) {
        write(name, &text);
    }
    write("glx.rs", &window_system::glx(&glx).source);
    write("egl.rs", &window_system::egl(&egl).source);
}

fn write(name: &str, text: &str) {
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    fs::write(folder.join(name), text).expect("OUT_DIR is writable");
}

//! Spells the registry's declarations in Rust, and finds what the crate's own source defines.

use std::collections::BTreeSet;
use std::fs;

use crate::registry::{Command, Declaration};

pub fn name(parameter: &Declaration) -> String {
    match parameter.name.as_str() {
        keyword @ ("type" | "ref") => format!("r#{keyword}"),
        name => name.to_owned(),
    }
}

/// `a: A, b: B`
fn parameters(command: &Command) -> String {
    let declare = |parameter| format!("{}: {}", name(parameter), rust_type(&parameter.c_type));
    command.parameters.iter().map(declare).collect::<Vec<_>>().join(", ")
}

/// `(a: A, b: B) -> R`
pub fn signature(command: &Command) -> String {
    match command.result.as_str() {
        "void" => format!("({})", parameters(command)),
        result => format!("({}) -> {}", parameters(command), rust_type(result)),
    }
}

fn rust_type(c_type: &str) -> String {
    if let Some(target) = c_type.strip_suffix('*').map(str::trim) {
        return match target
            .strip_suffix("const")
            .or_else(|| target.strip_prefix("const").filter(|_| !target.contains('*')))
        {
            Some(target) => format!("*const {}", rust_type(target.trim())),
            None => format!("*mut {}", rust_type(target)),
        };
    }
    if let Some(plain) = c_type.strip_prefix("const ") {
        return rust_type(plain);
    }
    let name = match c_type {
        "GLbyte" => "i8",
        "GLubyte" | "GLboolean" => "u8",
        "GLshort" => "i16",
        "GLushort" => "u16",
        "int" | "int32_t" | "Bool" | "Status" | "GLint" | "GLsizei" | "EGLint" => "i32",
        "unsigned int" | "GLuint" | "GLenum" | "GLbitfield" | "GLXVideoDeviceNV" | "EGLBoolean" | "EGLenum" => "u32",
        "int64_t" => "i64",
        "EGLTime" => "u64",
        "float" | "GLfloat" | "GLclampf" => "f32",
        "GLdouble" | "GLclampd" => "f64",
        "long" | "GLintptr" | "GLintptrARB" | "GLsizeiptr" | "GLsizeiptrARB" | "EGLAttrib" => "isize",
        "unsigned long"
        | "Colormap"
        | "Font"
        | "Pixmap"
        | "Window"
        | "GLXContextID"
        | "GLXDrawable"
        | "GLXPbuffer"
        | "GLXPbufferSGIX"
        | "GLXPixmap"
        | "GLXVideoCaptureDeviceNV"
        | "GLXWindow" => "std::ffi::c_ulong",
        "char" | "GLchar" => "std::ffi::c_char",
        "XVisualInfo" => "x11_dl::xlib::XVisualInfo",
        "void" | "Display" | "GLXHyperpipeConfigSGIX" | "GLXHyperpipeNetworkSGIX" => "std::ffi::c_void",
        handle if handle.starts_with("EGL") || handle.starts_with("GLX") || handle.starts_with("__") => {
            "*mut std::ffi::c_void"
        }
        other => panic!("no Rust type for {other}"),
    };
    name.to_owned()
}

/// The names that follow `introducer`, such as `pub fn `, in the source files of `folder`.
pub fn defined_in(folder: &str, introducer: &str) -> BTreeSet<String> {
    println!("cargo:rerun-if-changed={folder}");
    let mut names = BTreeSet::new();
    for entry in fs::read_dir(folder).expect("the crate has its sources") {
        // Anything else is a folder, or an editor's own file.
        let source = entry.and_then(|entry| fs::read_to_string(entry.path())).unwrap_or_default();
        let identifier = |rest: &str| rest.chars().take_while(|c| c.is_alphanumeric() || *c == '_').collect();
        names.extend(source.split(introducer).skip(1).map(identifier));
    }
    names
}

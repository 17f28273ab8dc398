//! Source files as they really come: each gives the picture of the clean one.

use crate::sample::{INCLUDE, MAIN, RED, SOURCE, assert_draws, edited};
use crate::support::{Scratch, fixedgl_run, run};
use std::fs;

/// Runs one file from another folder. It must compile silently and stay as it was.
#[track_caller]
fn check(name: &str, contents: impl AsRef<[u8]>) {
    let scratch = Scratch::new();
    let file = scratch.write(name, &contents);
    assert_eq!(assert_draws(&mut fixedgl_run(&file)).stderr, "");
    assert_eq!(fs::read(&file).unwrap(), contents.as_ref());
    assert_eq!(fs::read_dir(scratch.root()).unwrap().count(), 1, "nothing is left beside the source");
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

/// The sample with these bytes on a line just before the colour is set.
fn with_line(bytes: &[u8]) -> Vec<u8> {
    let (before, after) = SOURCE.split_at(SOURCE.find(RED).unwrap());
    [before.as_bytes(), bytes, b"\r\n", after.as_bytes()].concat()
}

#[test]
fn line_ends_and_end_marks() {
    let commented = edited(&[(RED, "// red\n#define ONE \\\n 1\nglColor3f(ONE, 0, 0);")]);
    for end in ["\n", "\r\n", "\r", "\r\r\n"] {
        check("a.c", commented.replace('\n', end));
    }
    for tail in ["\x1a", "\r\n\x1a\r\n", "\x1a\x1a\0\0", "// no line end", "// \\"] {
        check("a.c", format!("{SOURCE}{tail}"));
    }
}

#[test]
fn unicode_forms() {
    let text = format!("/* 光照 é 🌗 */\r\n{}", SOURCE.replace('\n', "\r\n"));
    let marked = format!("\u{feff}{text}");
    check("a.c", &marked);
    for text in [&text, &marked] {
        check("a.c", utf16(text, u16::to_le_bytes));
        check("a.c", utf16(text, u16::to_be_bytes));
    }
    check("a.c", marked.chars().flat_map(|letter| u32::from(letter).to_le_bytes()).collect::<Vec<_>>());
    check("a.c", SOURCE.replace("    ", "\u{a0}\u{a0}\u{3000}").replace("static void", "static\u{a0}void"));
}

#[test]
fn code_pages() {
    check("latin.c", with_line(b"/* \xe9clairage */ // r\xe9flexion \xe0"));
    check("latin.c", with_line(b"\xa0if (sizeof \"\xe9\\n\xe9\\\"\" != 5) return;"));
    // The second byte of these GBK characters is that of a backslash.
    check("gbk.c", with_line(b"// \xb9\xe2\xd5\xd5 \xd5\x5c"));
    check("gbk.c", with_line(b"if (sizeof \"\xd5\x5c\" != 3) return;"));
}

#[test]
fn a_comment_that_really_continues_still_does() {
    check("a.c", with_line(b"// \xe9 path\\\r\nreturn;"));
}

#[test]
fn other_systems_header_names() {
    for header in
        ["<GLUT/glut.h>", "<gl/glut.h>", "<GL/GLUT.H>", r"<GL\glut.h>", "\"glut.h\"", "<glut.h>", "<GL/freeglut.h>"]
    {
        check("a.c", edited(&[(INCLUDE, &format!("#include {header}"))]));
    }
    check("a.c", edited(&[(INCLUDE, "# include\"..\\\\libs\\\\GL\\\\glut.h\" // mine"), ("<math.h>", "<Math.H>")]));
    check("a.c", edited(&[(INCLUDE, "#import <GLUT/GLUT.h>")]));
    check("a.c", format!("#include <OpenGL/gl.h>\n#include <OpenGL/glu.h>\n#include <gl/GLU.h>\n{SOURCE}"));
}

#[test]
fn needless_windows_headers() {
    let headers =
        "#include \"stdafx.h\"\n#include <Windows.h>\n#include <conio.h>\n#pragma comment(lib, \"glut32.lib\")\n";
    for name in ["a.c", "a.cpp"] {
        check(name, format!("{headers}void CALLBACK unused(BYTE b) {{ exit(TRUE); }}\n{SOURCE}"));
    }
    check("a.c", format!("#include <MMSystem.h>\n#include <dos.h>\n#include <process.h>\n{SOURCE}"));
    check("a.cpp", format!("{headers}{}", edited(&[(MAIN, "int _tmain(int argc, _TCHAR *argv[]) {")])));
}

#[test]
fn glew_with_only_its_start() {
    let start = "glewExperimental = GL_TRUE;
        if (glewInit() != GLEW_OK || !GLEW_VERSION_1_5 || !glewIsSupported(\"GL_VERSION_1_4  GL_ARB_multitexture\")) return;
        if (GLEW_VERSION_2_0 || glewIsSupported(\"GL_ARB_multi\")) return;
        glBindBuffer(GL_ARRAY_BUFFER, 0);";
    for name in ["a.c", "a.cpp"] {
        check(name, [&b"#include <GL/glew.h>\n"[..], &with_line(start.as_bytes())].concat());
    }
}

#[test]
fn old_dialects() {
    let old = "paint(r, g, b) float r, g, b; { glColor3f(r, g, b); free(malloc(strlen(\"\"))); }";
    let source = edited(&[(RED, "paint(1.0, 0.0, 0.0);"), (MAIN, "main(argc, argv) int argc; char **argv; {")]);
    check("a.c", format!("{source}{old}"));
    let old = "int red() { register int i = 1; GLfloat c[] = {i, 0, 0}; char *s = \"\"; glColor3fv(c); }\nstatic void display";
    check(
        "a.cpp",
        format!(
            "#include <iostream.h>\n#include <fstream.h>\n{}",
            edited(&[(RED, "red(); ifstream file; cout << flush;"), ("static void display", old)])
        ),
    );
}

#[test]
fn void_main() {
    let source = edited(&[(MAIN, "void /* sic */\nmain(int argc, char **argv) { if (argc > 1) return ;")]);
    for name in ["a.c", "a.cpp"] {
        check(name, &source);
        let scratch = Scratch::new();
        run(fixedgl_run(scratch.write(name, &source)).arg("leave")).success();
    }
    let scratch = Scratch::new();
    let quoted = "#include <stdio.h>\nvoid main() { auto f = [] { return; }; f(); puts(\"void main() { return; }\"); }";
    assert_eq!(run(&mut fixedgl_run(scratch.write("a.cpp", quoted))).success().stdout, "void main() { return; }\n");
}

#[test]
fn extensions_in_either_case() {
    let only_c = format!("{SOURCE}int new, class;");
    let only_cxx = format!("#include <string>\n{SOURCE}std::string name(40, 'x');");
    for (name, source) in
        [("A.C", &only_c), ("a.C", &only_cxx), ("A.CPP", &only_cxx), ("a.cc", &only_cxx), ("a.cxx", &only_cxx)]
    {
        check(name, source);
    }
}

#[test]
fn awkward_file_names() {
    for name in ["my sphere é.c", "it's \"new\".c", "$HOME `id` $(id);.c", "a\\b??/:,.c", "line\nbreak.c", "v1.2.c"] {
        check(name, SOURCE);
    }
    let scratch = Scratch::new();
    for name in ["-o.c", "@list.c", "-I/a.c"] {
        scratch.write(name, SOURCE);
        assert_draws(crate::support::fixedgl().args(["run", "--", name]).current_dir(scratch.root()));
    }
}

#[test]
fn a_project_with_its_own_headers_and_data() {
    let scratch = Scratch::new();
    let includes = "#include \"StdAfx.h\"\n#include \"Inc\\Colour.H\"\n#include \"inc/colour.h\"";
    scratch.write("lab/main.cpp", edited(&[(INCLUDE, includes), (RED, "paint();")]));
    scratch.write("lab/stdafx.h", "#pragma once\n#include \"targetver.h\"\n#include \"glut.h\"\n");
    scratch.write("lab/glut.h", "#error a copy of the header for Windows, with APIENTRY\n");
    let header = "\u{feff}#pragma once\r\n#include \"../inc/colour.h\"\r\n#include \"stdafx.h\"\r\nstruct Once {};\r\nextern \"C\" void paint();";
    scratch.write("lab/inc/colour.h", utf16(header, u16::to_le_bytes));
    scratch.write("lab/file.h", "#define FILE_NAME \"red.txt\"\n");
    let paint = "#include <stdio.h>\n#include <gl/gl.h>\n#define NAME \"file.h\"\n#include NAME\nint shared;
        void paint(void) { float red = 0; fscanf(fopen(FILE_NAME, \"r\"), \"%f\", &red); glColor3f(red, 0, 0); }";
    scratch.write("lab/paint.c", paint);
    scratch.write("other/paint.c", "int shared;");
    scratch.write("red.txt", "1");
    assert_draws(fixedgl_run("lab/main.cpp").args(["lab/paint.c", "other/paint.c"]).current_dir(scratch.root()));
}

#[test]
fn a_folder_as_it_was_handed_in() {
    let scratch = Scratch::new();
    scratch.write("a.h", r#"#include "D:\Labs\Lab 3\Inc\Paint.h""#);
    scratch.write("inc/paint.h", "void paint(void);");
    scratch.write("main.c", edited(&[(RED, "paint();")]).replace("<math.h>", "<math.h>\n#include \"a.h\""));
    scratch.write("paint.c", "#include <GL/gl.h>\nvoid paint(void) { glColor3f(1, 0, 0); }");
    assert_draws(fixedgl_run("a.h").args(["main.c", "inc/paint.h", "paint.c"]).current_dir(scratch.root()));
}

#[test]
fn an_edited_header_takes_effect_at_once() {
    let scratch = Scratch::new();
    let file = scratch.write("a.c", "#include \"gl.h\"\nint main(void) { return STATUS; }");
    for status in [3, 4] {
        scratch.write("gl.h", format!("#define STATUS {status}"));
        run(&mut fixedgl_run(&file)).failure(status, &[]);
    }
}

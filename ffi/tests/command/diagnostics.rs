//! What the command says about a program that does not build.

use crate::sample::{RED, SOURCE, edited};
use crate::support::{Outcome, Scratch, fixedgl, fixedgl_run, run};

fn attempt(name: &str, contents: impl AsRef<[u8]>) -> Outcome {
    let scratch = Scratch::new();
    scratch.write(name, contents);
    run(fixedgl().args(["run", "--screenshot", "out.png", name]).current_dir(scratch.root()))
}

#[test]
fn an_error_points_at_the_users_file_and_line() {
    let broken = edited(&[(RED, "glColor3f(rouge, 0, 0);")]);
    let wide: Vec<u8> = format!("\u{feff}{broken}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for contents in [broken.clone().into_bytes(), broken.replace('\n', "\r").into_bytes(), wide] {
        let outcome = attempt("my é.c", contents).failure(1, &["my é.c:10:", "rouge", "my é.c did not compile"]);
        assert!(!outcome.stderr.contains("builds/") && !outcome.stderr.contains("-Wno-"), "{}", outcome.stderr);
    }
}

#[test]
fn an_error_in_a_header_points_at_the_header() {
    let scratch = Scratch::new();
    scratch.write("inc/a.h", "\r\rint x = ;\r");
    scratch.write("a.c", "\n#include \"INC\\A.h\"\n");
    run(fixedgl_run("a.c").current_dir(scratch.root())).failure(1, &["a.c:2", "inc/a.h:3:"]);
}

#[test]
fn a_call_that_we_lack_is_named_with_the_reason() {
    for (call, words) in [
        ("Sleep(10);", "fixedgl: Sleep is a Windows (Win32) function"),
        ("MessageBox(0, \"a\", \"b\", MB_OK);", "fixedgl: MessageBox is a Windows (Win32) function"),
        ("wglSwapIntervalEXT(1);", "fixedgl: wglSwapIntervalEXT is a Windows"),
        ("FlashWindow(0, 1);", "fixedgl: FlashWindow is not defined; if it is from the Win32 API"),
        ("auxSolidTeapot(1);", "fixedgl: auxSolidTeapot is from the obsolete GLaux"),
        ("glutSolidBanana(1);", "fixedgl: glutSolidBanana is not in GLUT 3.7"),
    ] {
        for name in ["a.c", "a.cpp"] {
            attempt(name, format!("#include <windows.h>\n{}", edited(&[(RED, call)]))).failure(1, &[words]);
        }
    }
}

#[test]
fn a_shader_call_is_named_in_c_and_in_cxx() {
    let unreached = "if (quarter > 1) glCreateShader(0x8b31);";
    for (name, call) in [("a.c", "glCreateShader(GL_VERTEX_SHADER);"), ("a.c", unreached), ("a.cpp", unreached)] {
        let outcome = attempt(name, edited(&[(RED, call)]));
        let ours = outcome.stderr.lines().find(|line| line.starts_with("fixedgl: glCreateShader"));
        assert!(ours.is_some_and(|line| line.contains("1.5")), "{}", outcome.stderr);
    }
}

#[test]
fn the_programs_own_missing_function_is_not_blamed_on_us() {
    let source =
        edited(&[(RED, "glSetup();"), ("static void display", "void glSetup(void) { paint(); }\nstatic void display")]);
    let outcome = attempt("a.c", source).failure(1, &["paint", "name all of its source files"]);
    assert_eq!(outcome.stderr.matches("fixedgl: ").count(), 1, "{}", outcome.stderr);
}

#[test]
fn a_missing_main_is_named() {
    for source in ["", "int WinMain(void) { return 0; }"] {
        attempt("a.c", source).failure(1, &["fixedgl: these files have no main function"]);
    }
}

#[test]
fn what_is_not_source_text_is_refused() {
    attempt("a.c", format!("{{\\rtf1\\ansi {SOURCE}}}")).failure(1, &["rich text"]);
    attempt("a.c", b"\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03").failure(1, &["not a text file"]);
}

#[test]
fn no_fragment_of_a_file_crashes_the_command() {
    let pieces: [&[u8]; 20] = [
        b"//",
        b"/*",
        b"*/",
        b"\"",
        b"'",
        b"\\",
        b"\n",
        b"\r",
        b"R\"(",
        b"\xd5",
        b"\xa0",
        b"\0",
        b"#include ",
        b"<",
        b">",
        b"void main(",
        b")",
        b"{",
        b"}",
        b"return;",
    ];
    let mut random = fastrand::Rng::with_seed(9);
    let scratch = Scratch::new();
    let mut command = fixedgl();
    command.args(["cc", "-c"]).env("CC", "true");
    for index in 0..2000 {
        let text: Vec<u8> = (0..random.usize(0..12)).flat_map(|_| random.choice(pieces).unwrap()).copied().collect();
        // Two zero bytes would end the run early, as not text.
        if text.iter().filter(|&&byte| byte == 0).count() < 2 {
            command.arg(scratch.write(format!("{index}.c"), text));
        }
    }
    run(&mut command).success();
}

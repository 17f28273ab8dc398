//! The headers and the exported symbols, against the system's freeglut.

use std::collections::BTreeMap;
use std::path::Path;
use std::process::Command;

use crate::support::{Scratch, Xvfb, fixedgl_run, repository, run};

/// The value of every numeric `GLUT_*` macro that `<GL/freeglut.h>` defines.
fn constants(flags: &[&str]) -> BTreeMap<String, i64> {
    let mut command = Command::new("cc");
    command.args(flags).args(["-E", "-dM", "-include", "GL/freeglut.h", "-x", "c", "-"]);
    let definition = |line: &str| {
        let (name, value) = line.strip_prefix("#define GLUT_")?.split_once(' ')?;
        let number = value.strip_prefix("0x").map_or_else(|| value.parse(), |digits| i64::from_str_radix(digits, 16));
        Some((name.to_owned(), number.ok()?))
    };
    run(&mut command).success().stdout.lines().filter_map(definition).collect()
}

#[test]
fn the_headers_have_the_constants_and_prototypes_of_freeglut() {
    let include = format!("-I{}", repository("ffi/include").display());
    let system = constants(&[]);
    let ours = constants(&[&include]);
    assert!(ours.len() > 200);
    // GLUT_HAS_MULTI promises several pointers.
    let differs = |&(name, value): &(&String, &i64)| ours.get(name) != Some(value) && name != "HAS_MULTI";
    assert_eq!(system.iter().filter(differs).collect::<Vec<_>>(), []);

    // The compiler refuses a second prototype that conflicts with the first.
    let scratch = Scratch::new();
    let mut source = String::from("#include <GL/freeglut.h>\n#undef __FREEGLUT_STD_H__\n#undef __FREEGLUT_EXT_H__\n");
    source += &format!("#include \"{}\"\n", repository("ffi/include/GL/freeglut_std.h").display());
    source += &format!("#include \"{}\"\n", repository("ffi/include/GL/freeglut_ext.h").display());
    run(Command::new("cc").args(["-w", "-fsyntax-only"]).arg(scratch.write("both.c", source))).success();
}

#[test]
fn a_program_that_names_every_symbol_of_freeglut_loads() {
    let library = run(Command::new("cc").arg("-print-file-name=libglut.so")).success().stdout;
    let symbols =
        run(Command::new("nm").args(["-D", "--defined-only"]).arg(Path::new(library.trim()))).success().stdout;
    let names = symbols.lines().filter_map(|line| line.split(' ').nth(2));
    let names: Vec<_> = names.filter(|name| name.starts_with("glut") || name.starts_with("fg")).collect();
    assert!(names.len() > 200);
    let declarations: String = names.iter().map(|name| format!("void {name}(void);\n")).collect();
    let table = format!("void (*all[])(void) = {{{}}};\n", names.join(", "));
    let scratch = Scratch::new();
    let source = scratch.write("all.c", declarations + &table + "int main(void) { fgDeinitialize(); }\n");
    let outcome = run(&mut fixedgl_run(scratch.compile_for_system(source, &["-Wl,-z,now"]))).success();
    assert!(outcome.stderr.starts_with("fixedgl: fgDeinitialize did nothing"), "{}", outcome.stderr);
}

#[test]
fn a_cpp_exception_leaves_the_main_loop() {
    let scratch = Scratch::new();
    let source = "#include <GL/glut.h>
        int main() {
            glutCreateWindow(\"with no glutInit\");
            glutDisplayFunc([] { throw 5; });
            try { glutMainLoop(); } catch (int status) { return status + glutGetWindow(); }
        }";
    let screen = Xvfb::start();
    run(fixedgl_run(scratch.write("throws.cpp", source)).env("DISPLAY", screen.display())).failure(6, &[]);
}

//! Programs that lean on Visual C's library, or on names that are free on Windows.

use crate::sample::{INCLUDE, RED, assert_draws, edited};
use crate::support::{Scratch, fixedgl, fixedgl_run, run};

const BOTH: &[&str] = &["a.c", "a.cpp"];

/// The sample with `top` after its first include. The square is red only if `condition` holds after `statements`.
fn program(top: &str, statements: &str, condition: &str) -> String {
    let paint = format!("{statements} glColor3f({condition}, 0, 0);");
    edited(&[(INCLUDE, &format!("{INCLUDE}\n{top}")), (RED, &paint)])
}

#[track_caller]
fn check(names: &[&str], source: &str) {
    let scratch = Scratch::new();
    for name in names {
        assert_eq!(assert_draws(&mut fixedgl_run(scratch.write(name, source))).stderr, "");
    }
}

#[test]
fn the_checked_functions_of_visual_c() {
    let statements = r#"FILE *file; char text[32], word[8], letter; int number; float real;
        errno_t error = fopen_s(&file, "absent/absent", "r");
        sprintf_s(text, _countof(text), "%d%% ab", 12);
        strcat_s(text, sizeof text, " x 7 0.5");
        int count = sscanf_s(text, "%d%% %[a-c%] %c %*d %f", &number, word, 8, &letter, 1, &real);"#;
    let condition = r#"error && !file && count == 4 && number == 12 && !stricmp(word, "AB") && letter == 'x' &&
        real == 0.5 && !strcmp(itoa(-120, text, 10), "-120") && !strcmp(_itoa(255, text, 16), "ff") &&
        !strcmp(itoa(0, text, 2), "0") && strcpy_s(word, 2, "ab")"#;
    check(BOTH, &program("#include <stdio.h>", statements, condition));
    let sized_by_type = r#"char text[4]; strcpy_s(text, "b"); sprintf_s(text, "%d", 12345);"#;
    check(&["a.cpp"], &program("", sized_by_type, r#"!strcmp(text, "123")"#));
}

#[test]
fn the_types_and_macros_of_windows() {
    let top = "__declspec(noinline) unsigned __int64 __stdcall one(VOID) { BOOL yes = TRUE; return yes; }";
    let statements = "BITMAPINFOHEADER info; POINT at = {1, 2}; byte two = 2; ZeroMemory(&info, sizeof info);";
    let condition = "sizeof(BITMAPFILEHEADER) == 14 && sizeof info == 40 && info.biWidth == BI_RGB && \
        max(at.x, 1.5) == 1.5 && min(two, one()) == 1";
    check(BOTH, &program(top, statements, condition));
}

#[test]
fn headers_that_came_with_others() {
    let top = "#include <iostream>\nusing namespace std;";
    let statements = "int order[] = {2, 1}; sort(order, order + 2);";
    let condition = "order[0] == 1 && strlen(\"a\") < INT_MAX && std::sqrtf(4) < FLT_MAX && max(1, 0.5) == max(1, 0)";
    check(&["a.cpp"], &program(top, statements, condition));
    check(&["a.c"], &program("", "bool is_red = true;", "is_red"));
}

#[test]
fn names_that_linux_has_taken() {
    let top = "#include <stdlib.h>\n#include <string.h>\n#include <math.h>\nint index = 1; float y1 = 2;
        int round(float x) { return 7; } float random() { return 3; } struct { int y1; } box = {4};";
    check(BOTH, &program(top, "", "index + y1 + round(0.5f) + random() + box.y1 == 17"));
    let top = "#include <array>\n#include <iostream>\n#include <vector>\nusing namespace std;
        int size = 1, array[] = {2}; float time = 3; void old() throw(int) {}";
    check(&["a.cpp"], &program(top, "std::array<int, 4> four;", "size + array[0] + time + four.size() == 10"));
}

#[test]
fn the_programs_own_names_do_not_replace_the_c_librarys() {
    let scratch = Scratch::new();
    check(&["a.c"], &program("int write(void) { return 1; } void read(void) {}", "", "write()"));
    // A name that the program defines in another file is not supplied.
    scratch.write("a.c", program("", "", "max(0, 0)"));
    scratch.write("b.c", "int max(int a, int b) { return 1; }");
    assert_draws(fixedgl_run("a.c").arg("b.c").current_dir(scratch.root()));
}

#[test]
fn only_the_programs_own_error_is_shown() {
    let scratch = Scratch::new();
    let source = scratch.write("a.cpp", program("", "FILE *file; fopen_s(&file, \"\", \"\");", "rouge"));
    let stderr = run(&mut fixedgl_run(source)).failure(1, &["a.cpp:11:", "rouge"]).stderr;
    assert_eq!(stderr.matches("error:").count(), 1, "{stderr}");

    scratch.write("a.c", program("", "", "max(1, 0)").replace("static void", "int max(int, int); static void"));
    let stderr = run(&mut fixedgl_run(scratch.path("a.c"))).failure(1, &["max", "name all of its source files"]).stderr;
    assert!(!stderr.contains("error: expected"), "{stderr}");
}

#[test]
fn cc_supplies_them_or_says_why_not() {
    let scratch = Scratch::new();
    scratch.write("a.c", program("", "char text[4]; sprintf_s(text, 4, \"1\");", "*text == '1'"));
    let cc = |arguments: &[&str]| run(fixedgl().arg("cc").args(arguments).current_dir(scratch.root()));
    cc(&["a.c", "-lglut32", "-lwinmm", "-lgdi32", "-mwindows", "-lXmu", "-lXi"]).success();
    assert_draws(&mut fixedgl_run(scratch.path("a.out")));
    cc(&["-c", "a.c"]).success();
    cc(&["a.o"]).failure(1, &["fixedgl: sprintf_s is Visual C's own"]);
}

#[test]
fn cc_does_without_the_libraries_that_only_glut_needed() {
    let scratch = Scratch::new();
    let compiler = "case \" $* \" in *\" -lXmu \"*) echo 'ld: cannot find -lXmu' >&2; exit 1;; esac; echo \"$@\"";
    let mut command = fixedgl();
    command.env("CC", format!("sh {}", scratch.write("cc", compiler).display()));
    let passed = run(command.args(["cc", "a.o", "-lXmu", "-lX11"])).success().stdout;
    assert!(passed.contains("a.o -lX11"), "{passed}");
}

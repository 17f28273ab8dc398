//! The headers in `include`.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::support::{Scratch, repository, run};

#[test]
fn the_checked_in_headers_are_current() {
    for name in ["gl.h", "glext.h", "glx.h", "glxext.h"] {
        let [generated, kept] = [Path::new(env!("OUT_DIR")).join(name), repository("ffi/include/GL").join(name)];
        let is_current = fs::read(&generated).unwrap() == fs::read(&kept).unwrap();
        assert!(is_current, "run: cp {} {}", generated.display(), kept.display());
    }
}

fn compiles(text: &str) {
    let scratch = Scratch::new();
    let file = scratch.write("old.c", text);
    for language in [["-xc", "-std=c89"], ["-xc", "-std=c11"], ["-xc++", "-std=c++98"]] {
        let strictly = ["-fsyntax-only", "-pedantic", "-Wall", "-Wextra", "-Werror", "-I"];
        run(Command::new("cc").args(language).args(strictly).arg(repository("ffi/include")).arg(&file)).success();
    }
}

#[test]
fn a_program_may_name_its_own_pointers_after_later_functions() {
    compiles(
        "#include <GL/gl.h>
         #include <GL/glext.h>
         #include <GL/glx.h>
         #if !GL_VERSION_1_1 || !GL_VERSION_1_5 || !GL_ARB_vertex_buffer_object || !GLX_VERSION_1_4
         #error missing macros
         #elif defined GL_VERSION_2_0
         #error a version that fixedgl lacks
         #endif
         PFNGLGENBUFFERSPROC glGenBuffers;
         PFNGLXSWAPINTERVALSGIPROC glXSwapIntervalSGI;
         GLvoid APIENTRY load(GLvoid *unused);
         void GLAPIENTRY load(void *unused) {
             glGenBuffers = (PFNGLGENBUFFERSPROC)glXGetProcAddressARB((const GLubyte *)unused);
             glActiveTextureARB(GL_TEXTURE1_ARB);
         }
         ",
    );
}

#[test]
fn a_program_may_ask_for_prototypes() {
    compiles(
        "#define GL_GLEXT_PROTOTYPES
         #define GLX_GLXEXT_PROTOTYPES
         #include <fixedgl.h>
         #include <GL/glxext.h>
         void use(GLsizeiptr size) {
             glBufferData(GL_ARRAY_BUFFER, size, NULL, GL_STATIC_DRAW);
             glLockArraysEXT(0, glXSwapIntervalSGI(1));
             glShadeModel(GL_PHONG_WIN);
         }
         ",
    );
}

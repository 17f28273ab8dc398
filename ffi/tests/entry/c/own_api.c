/* fixedgl.h */
#include "surfaceless.h"
#include <fixedgl.h>

static void *load(const char *name) { return (void *)eglGetProcAddress(name); }

static EGLContext start_core(void) {
    EGLint list[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE};
    fixedgl_use_system_contexts();
    EGLContext context = eglCreateContext(display, config, NULL, list);
    CHECK(context && eglMakeCurrent(display, surface, surface, context));
    return context;
}

static void two_attachments(void) {
    EGLContext core = start_core();
    FixedGLContext *first = fixedgl_attach(load);
    CHECK(first && is_fixedgl(glGetString(GL_VERSION)));
    fill(RED);
    fixedgl_release_driver();
    GLubyte pixel[4];
    ((__typeof__(&glReadPixels))load("glReadPixels"))(5, 5, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    CHECK(pixel[0] == 255 && pixel[1] == 0);

    start_core();
    FixedGLContext *second = fixedgl_attach(load);
    fill(BLUE);
    CHECK(read_color(5, 5) == BLUE);
    fixedgl_detach(second);
    CHECK(!glGetString(GL_VERSION));

    CHECK(eglMakeCurrent(display, surface, surface, core));
    fixedgl_make_current(first);
    glRecti(-1, -1, 1, 1);
    CHECK(read_color(5, 5) == RED);
    fixedgl_detach(first);
    fixedgl_detach(NULL);
}

static void no_core_context(void) {
    fixedgl_use_system_contexts();
    CHECK(!fixedgl_attach(load));
}

static void loader_of_fixedgl(void) {
    start(NULL);
    CHECK(!fixedgl_attach(load));
    fill(RED);
    CHECK(read_color(5, 5) == RED);
}

static void null_loader(void) { CHECK(!fixedgl_attach(NULL)); }

static void stale_handle(void) {
    start_core();
    FixedGLContext *context = fixedgl_attach(load);
    fixedgl_detach(context);
    fixedgl_detach(context);
}

static int lit_red(void) {
    fill(BLACK);
    return read_color(5, 5) >> 16;
}

static void reflection(void) {
    start(NULL);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glNormal3f(0.96f, 0, 0.28f);
    /* 0.04 of ambient light, and a diffuse 0.8 times 0.28 for Lambert or times 1 for the moon. */
    CHECK(lit_red() == 67);
    glPushAttrib(GL_LIGHTING_BIT);
    fixedgl_reflection_model(FIXEDGL_LUNAR);
    CHECK(lit_red() == 214);
    glPopAttrib();
    CHECK(lit_red() == 67);

    glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){1, 1, 1, 1});
    glNormal3f(0.28f, 0, 0.96f);
    fixedgl_reflection_model(FIXEDGL_WARD);
    int usual = lit_red();
    fixedgl_reflection_parameter(FIXEDGL_ANISOTROPIC_ROUGHNESS, (GLfloat[]){0.01f, 0.01f});
    CHECK(lit_red() < usual);
    fixedgl_reflection_parameter(FIXEDGL_ANISOTROPIC_ROUGHNESS, NULL);
    CHECK(lit_red() == usual && glGetError() == GL_NO_ERROR);

    fixedgl_reflection_model(0);
    CHECK(glGetError() == GL_INVALID_ENUM);
    fixedgl_reflection_parameter(FIXEDGL_ROUGHNESS, (GLfloat[]){-1});
    CHECK(glGetError() == GL_INVALID_VALUE);
}

static void shader_source(void) {
    static char plain[1 << 16], phong[1 << 16];
    char start_only[9] = "........";
    start(NULL);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    size_t length = fixedgl_shader_source(FIXEDGL_FRAGMENT_SHADER, NULL, 0);
    CHECK(fixedgl_shader_source(FIXEDGL_FRAGMENT_SHADER, plain, sizeof plain) == length && strlen(plain) == length);
    CHECK(fixedgl_shader_source(FIXEDGL_FRAGMENT_SHADER, start_only, 5) == length);
    CHECK(memcmp(start_only, "#ver\0...", 8) == 0);
    glShadeModel(GL_PHONG_WIN);
    CHECK(fixedgl_shader_source(FIXEDGL_FRAGMENT_SHADER, phong, sizeof phong) > length);
    CHECK(fixedgl_shader_source(FIXEDGL_VERTEX_SHADER, plain, sizeof plain) && strstr(plain, "gl_Position"));
    CHECK(fixedgl_shader_source(GL_FOG, plain, sizeof plain) == 0 && glGetError() == GL_INVALID_ENUM);
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    open_display();
    CASE(two_attachments);
    CASE(no_core_context);
    CASE(loader_of_fixedgl);
    CASE(null_loader);
    CASE(stale_handle);
    CASE(reflection);
    CASE(shader_source);
    return 2;
}

/* What the programs in this folder share. Each runs the case that its first argument names. */
#define _GNU_SOURCE
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) ((condition) ? (void)0 : (printf("%s:%d: %s\n", __FILE__, __LINE__, #condition), exit(3)))
#define CASE(name) (strcmp(argv[1], #name) == 0 ? name(), puts("passed"), exit(0) : (void)0)

enum { SIZE = 64, BLACK = 0, RED = 0xff0000, GREEN = 0x00ff00, BLUE = 0x0000ff };

static inline void set_color(int color) { glColor3ub(color >> 16, color >> 8 & 255, color & 255); }

/* GL_QUADS is an error in the driver's core profile, so this only works through fixedgl. */
static inline void fill(int color) {
    set_color(color);
    glBegin(GL_QUADS);
    glVertex2f(-1, -1);
    glVertex2f(1, -1);
    glVertex2f(1, 1);
    glVertex2f(-1, 1);
    glEnd();
}

static inline int read_color(int x, int y) {
    GLubyte pixel[4];
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    return pixel[0] << 16 | pixel[1] << 8 | pixel[2];
}

static inline GLint integer(GLenum name) {
    GLint values[16] = {-1};
    glGetIntegerv(name, values);
    return values[0];
}

static inline int is_fixedgl(const GLubyte *version) {
    return version && strncmp((const char *)version, "1.5 ", 4) == 0 && strstr((const char *)version, "fixedgl");
}

static inline int is_in_fixedgl(void *function) {
    Dl_info place;
    return dladdr(function, &place) && dlsym(dlopen(place.dli_fname, RTLD_LAZY | RTLD_NOLOAD), "fixedgl_attach");
}

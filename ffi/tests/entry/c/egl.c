/* EGL. The first three cases hold on any driver. */
#include "surfaceless.h"

static void pbuffer(void) {
    EGLContext context = start(NULL);
    CHECK(eglGetCurrentContext() == context && eglGetError() == EGL_SUCCESS);
    CHECK(integer(GL_STENCIL_BITS) == 8 && integer(GL_ALPHA_BITS) == 8);
    fill(RED);
    CHECK(eglSwapBuffers(display, surface));
    CHECK(read_color(SIZE - 1, SIZE - 1) == RED && glGetError() == GL_NO_ERROR);
}

static void sharing(void) {
    EGLContext first = start(NULL);
    glNewList(3, GL_COMPILE);
    fill(GREEN);
    glEndList();
    CHECK(eglDestroyContext(display, start(first)));
    CHECK(eglDestroyContext(display, first));
    glCallList(3);
    CHECK(read_color(5, 5) == GREEN);
    start(NULL);
    CHECK(!glIsList(3));
}

static void starting_again(void) {
    for (int round = 0; round < 3; round++) {
        start(NULL);
        CHECK(!glIsEnabled(GL_CULL_FACE));
        glEnable(GL_CULL_FACE);
        fill(BLUE);
        CHECK(read_color(5, 5) == BLUE);
        CHECK(eglTerminate(display) && eglGetError() == EGL_SUCCESS && eglReleaseThread());
        open_display();
    }
}

static void later_version(void) {
    EGLint list[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 0, EGL_NONE};
    CHECK(!eglCreateContext(display, config, NULL, list));
    CHECK(eglGetError() == EGL_BAD_MATCH && eglGetError() == EGL_SUCCESS);
    CHECK(!eglCreateContext(display, config, NULL, list));
    start(NULL);
    CHECK(eglGetError() == EGL_SUCCESS && is_fixedgl(glGetString(GL_VERSION)));
}

static void embedded(void) {
    CHECK(!strstr(eglQueryString(display, EGL_CLIENT_APIS), "ES"));
    eglBindAPI(EGL_OPENGL_ES_API);
    CHECK(!eglCreateContext(display, config, NULL, NULL) && eglGetError() == EGL_BAD_MATCH);
}

static void addresses(void) {
    CHECK(is_in_fixedgl(eglGetProcAddress("glDrawArrays")) && is_in_fixedgl(eglGetProcAddress("eglMakeCurrent")));
    CHECK(eglGetProcAddress("eglQueryDevicesEXT") && !eglGetProcAddress("glNoSuchFunction"));
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    open_display();
    CASE(pbuffer);
    CASE(sharing);
    CASE(starting_again);
    CASE(later_version);
    CASE(embedded);
    CASE(addresses);
    return 2;
}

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

#define REFUSED(call) CHECK(!(call) && eglGetError() != EGL_SUCCESS)

static void mistakes(void) {
    EGLint value;
    EGLContext context = start(NULL);
    EGLContext gone = eglCreateContext(display, config, NULL, NULL);
    CHECK(eglDestroyContext(display, gone));
    REFUSED(eglCreateContext(NULL, config, NULL, NULL));
    REFUSED(eglCreateContext(display, &value, NULL, NULL));
    REFUSED(eglCreateContext(display, config, gone, NULL));
    REFUSED(eglCreateContext(display, config, NULL, (EGLint[]){INT32_MAX, INT32_MIN, EGL_NONE}));
    REFUSED(eglCreateContext(display, config, NULL, (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, INT32_MIN, EGL_NONE}));
    REFUSED(eglCreatePbufferSurface(display, config, (EGLint[]){EGL_WIDTH, -1, EGL_NONE}));
    REFUSED(eglMakeCurrent(NULL, surface, surface, context));
    REFUSED(eglMakeCurrent(display, surface, surface, gone));
    REFUSED(eglMakeCurrent(display, surface, surface, NULL));
    REFUSED(eglMakeCurrent(display, surface, NULL, context));
    REFUSED(eglMakeCurrent(display, &value, &value, context));
    REFUSED(eglDestroyContext(display, gone));
    REFUSED(eglDestroyContext(NULL, context));
    REFUSED(eglSwapBuffers(NULL, surface));
    REFUSED(eglSwapBuffers(display, NULL));
    REFUSED(eglQueryContext(display, context, EGL_CONFIG_ID, NULL));
    REFUSED(eglQuerySurface(display, surface, -1, &value));
    REFUSED(eglChooseConfig(display, NULL, NULL, -1, NULL));
    REFUSED(eglGetConfigAttrib(display, config, EGL_RED_SIZE, NULL));
    REFUSED(eglQueryString(display, -1));
    REFUSED(eglCreateSync(display, 0, NULL));
    REFUSED(eglCreateImage(display, context, 0, NULL, NULL));
    REFUSED(eglBindTexImage(display, NULL, 0));
    REFUSED(eglTerminate(NULL));
    CHECK(!eglGetProcAddress(NULL));
    fill(RED);
    CHECK(read_color(5, 5) == RED && glGetError() == GL_NO_ERROR);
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
    CASE(mistakes);
    return 2;
}

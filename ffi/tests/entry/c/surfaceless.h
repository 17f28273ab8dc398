/* A legacy EGL context on a pbuffer, with no display server. */
#include "check.h"
#include <EGL/egl.h>
#include <EGL/eglext.h>

static EGLDisplay display;
static EGLConfig config;
static EGLSurface surface;

static inline void open_display(void) {
    EGLint count;
    EGLint wishes[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_ALPHA_SIZE, 8,
                       EGL_DEPTH_SIZE,   24,              EGL_STENCIL_SIZE,    8,              EGL_NONE};
    display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    CHECK(eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    CHECK(eglChooseConfig(display, wishes, &config, 1, &count) && count == 1);
    surface = eglCreatePbufferSurface(display, config, (EGLint[]){EGL_WIDTH, SIZE, EGL_HEIGHT, SIZE, EGL_NONE});
}

static inline EGLContext start(EGLContext share) {
    EGLContext context = eglCreateContext(display, config, share, NULL);
    CHECK(context && eglMakeCurrent(display, surface, surface, context));
    return context;
}

/* Draws 300 frames through EGL. "wrong" never swaps, and "attached" swaps in a core context of its own. */
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <fixedgl.h>
#include <string.h>

int main(int argc, char **argv)
{
    const EGLint wishes[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE};
    const EGLint size[] = {EGL_WIDTH, 8, EGL_HEIGHT, 8, EGL_NONE};
    const EGLint core[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE};
    int is_attached = !strcmp(argv[argc - 1], "attached");
    if (is_attached)
        fixedgl_use_system_contexts();
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    EGLConfig config;
    EGLint count;
    eglInitialize(display, NULL, NULL);
    eglBindAPI(EGL_OPENGL_API);
    eglChooseConfig(display, wishes, &config, 1, &count);
    EGLSurface surface = eglCreatePbufferSurface(display, config, size);
    EGLContext context = eglCreateContext(display, config, NULL, is_attached ? core : NULL);
    if (!eglMakeCurrent(display, surface, surface, context))
        return 1;
    if (is_attached && !fixedgl_attach((FixedGLLoader)eglGetProcAddress))
        return 1;
    for (int frame = 0; frame < 300; frame++) {
        glClear(GL_COLOR_BUFFER_BIT);
        glRectf(0, 0, 1, 1);
        if (is_attached)
            fixedgl_release_driver();
        if (strcmp(argv[argc - 1], "wrong"))
            eglSwapBuffers(display, surface);
    }
    return 0;
}

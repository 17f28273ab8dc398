/* Where GLX under fixedgl differs from the system's. */
#include "x11.h"
#include <pthread.h>

enum { BAD_CONFIG = 9, BAD_PROFILE = 13 };

static int glx_error(int offset) {
    int first_error, first_event;
    CHECK(glXQueryExtension(display, &first_error, &first_event));
    return first_error + offset;
}

static GLXContext create(int major, int minor, int name, int value) {
    int count;
    GLXFBConfig *configs =
        glXChooseFBConfig(display, 0, (int[]){GLX_DOUBLEBUFFER, True, GLX_RED_SIZE, 8, None}, &count);
    int list[] = {GLX_CONTEXT_MAJOR_VERSION_ARB, major, GLX_CONTEXT_MINOR_VERSION_ARB, minor, name, value, None};
    void (*function)(void) = glXGetProcAddress((const GLubyte *)"glXCreateContextAttribsARB");
    XSetErrorHandler(note_error);
    return ((PFNGLXCREATECONTEXTATTRIBSARBPROC)function)(display, configs[0], NULL, True, list);
}

static void legacy_request(void) {
    /* Before 3.2 the profile is ignored. */
    GLXContext context = create(1, 5, GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_CORE_PROFILE_BIT_ARB);
    CHECK(context && !take_error());
    /* The viewport waits for the first drawable. */
    CHECK(glXMakeContextCurrent(display, None, None, context));
    CHECK(is_fixedgl(glGetString(GL_VERSION)));
    CHECK(glXMakeCurrent(display, open_window(usual_visual()), context));
    fill(RED);
    CHECK(read_color(SIZE - 1, SIZE - 1) == RED);
}

static void later_version(void) {
    for (int attempt =
        0; attempt < 2; attempt++)
        CHECK(!create(2, 1, None, 0) && take_error() == glx_error(BAD_CONFIG));
}

static void core_profile(void) {
    CHECK(!create(3, 3, GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_CORE_PROFILE_BIT_ARB));
    CHECK(take_error() == glx_error(BAD_CONFIG));
}

static void embedded_profile(void) {
    CHECK(!create(1, 1, GLX_CONTEXT_PROFILE_MASK_ARB, 4) && take_error() == glx_error(BAD_PROFILE));
    CHECK(!strstr(glXQueryExtensionsString(display, 0), "_es2_profile"));
    CHECK(strstr(glXQueryExtensionsString(display, 0), "GLX_ARB_create_context "));
}

static void no_such_version(void) { CHECK(!create(1, 6, None, 0) && take_error() == BadMatch); }

static void unknown_attribute(void) { CHECK(!create(1, 0, GLX_SAMPLES, 4) && take_error() == BadValue); }

static void forward_compatible(void) {
    CHECK(!create(1, 5, GLX_CONTEXT_FLAGS_ARB, GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB) && take_error() == BadMatch);
}

static void color_index(void) {
    int count = 1;
    CHECK(!VISUAL(GLX_DOUBLEBUFFER));
    CHECK(!glXChooseFBConfig(display, 0, (int[]){GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT, None}, &count) && count == 0);
    CHECK(!create(1, 0, GLX_RENDER_TYPE, GLX_COLOR_INDEX_TYPE) && take_error() == BadMatch);
}

static void stereo(void) { CHECK(!VISUAL(GLX_RGBA, GLX_STEREO, GLX_DOUBLEBUFFER)); }

static void overlay(void) { CHECK(!VISUAL(GLX_RGBA, GLX_LEVEL, 1)); }

static void null_visual(void) {
    XSetErrorHandler(note_error);
    CHECK(!glXCreateContext(display, NULL, NULL, True) && take_error() == BadValue);
}

/* Mesa has no visual with both. */
static void accumulation_with_multisampling(void) {
    int bits;
    XVisualInfo *visual = VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_SAMPLES, 4, GLX_ACCUM_RED_SIZE, 8);
    start(visual);
    CHECK(glXGetConfig(display, visual, GLX_ACCUM_GREEN_SIZE, &bits) == 0 && bits >= 8);
    CHECK(integer(GL_ACCUM_RED_BITS) >= bits && integer(GL_SAMPLES) >= 4);
    fill(RED);
    glAccum(GL_LOAD, 1);
    fill(BLUE);
    glAccum(GL_ACCUM, 1);
    glAccum(GL_RETURN, 1);
    CHECK(read_color(5, 5) == (RED | BLUE));
}

static void copying(void) {
    Window window = start(usual_visual());
    GLXContext source = glXGetCurrentContext();
    GLXContext target = new_context(NULL);
    glShadeModel(GL_FLAT);
    glEnable(GL_LIGHT3);
    glDepthFunc(GL_GREATER);
    glXCopyContext(display, source, target, GL_LIGHTING_BIT);
    CHECK(glXGetCurrentContext() == source && glXGetCurrentDrawable() == window);
    CHECK(glXMakeCurrent(display, window, target));
    CHECK(integer(GL_SHADE_MODEL) == GL_FLAT && glIsEnabled(GL_LIGHT3) && integer(GL_DEPTH_FUNC) == GL_LESS);
    fill(GREEN);
    CHECK(read_color(SIZE - 1, SIZE - 1) == GREEN);
    XSetErrorHandler(note_error);
    glXCopyContext(display, source, target, GL_ALL_ATTRIB_BITS);
    CHECK(take_error() == BadAccess && integer(GL_DEPTH_FUNC) == GL_LESS);
}

static void *steal(void *context) {
    CHECK(!glXMakeContextCurrent(display, None, None, context) && take_error() == BadAccess);
    return NULL;
}

static void current_elsewhere(void) {
    pthread_t thief;
    start(usual_visual());
    XSetErrorHandler(note_error);
    pthread_create(&thief, NULL, steal, glXGetCurrentContext());
    pthread_join(thief, NULL);
    fill(RED);
    CHECK(read_color(5, 5) == RED);
}

static void *address(const char *name) { return (void *)glXGetProcAddressARB((const GLubyte *)name); }

static void addresses(void) {
    start(usual_visual());
    const char *ours[] = {"glClear", "glBindBufferARB", "glCreateShader", "glXMakeCurrent", "glXSwapIntervalSGI"};
    for (size_t i = 0; i < sizeof ours / sizeof *ours; i++) CHECK(is_in_fixedgl(address(ours[i])));
    CHECK(!address("glNoSuchFunction") && !address("") && !address(NULL) && !address("malloc"));
}

/* For --screenshot, which ends them. */
static void swaps_for_ever(void) {
    Window window = start(usual_visual());
    for (int color = RED;; color = GREEN) {
        fill(BLUE);
        glFlush();
        fill(color);
        glXSwapBuffers(display, window);
    }
}

static void flushes_for_ever(void) {
    start(VISUAL(GLX_RGBA));
    glFlush();
    for (int color = RED;; color = GREEN) {
        fill(color);
        glFlush();
        glFinish();
    }
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    open_display();
    CASE(legacy_request);
    CASE(later_version);
    CASE(core_profile);
    CASE(embedded_profile);
    CASE(no_such_version);
    CASE(unknown_attribute);
    CASE(forward_compatible);
    CASE(color_index);
    CASE(stereo);
    CASE(overlay);
    CASE(null_visual);
    CASE(accumulation_with_multisampling);
    CASE(copying);
    CASE(current_elsewhere);
    CASE(addresses);
    CASE(swaps_for_ever);
    CASE(flushes_for_ever);
    return 2;
}

/* Null, stale and absurd arguments to GLX, many of which crash the system's. */
#define GLX_GLXEXT_PROTOTYPES
#include "x11.h"
#include <limits.h>

/* Names and makes a call, after which the context must still draw. */
#define TRY(call) (fprintf(stderr, "%s\n", #call), (void)(call), take_error(), check_drawing())
#define FUNCTION(name) ((__typeof__(name) *)glXGetProcAddress((const GLubyte *)#name))

static XVisualInfo *visual;
static GLXFBConfig config;
static GLXContext context;
static Window window;
static int value;
static unsigned int size;
static unsigned long mask;

static void check_drawing(void) {
    static int color;
    CHECK(glXMakeCurrent(display, window, context));
    fill(++color);
    CHECK(read_color(5, 5) == color && glGetError() == GL_NO_ERROR);
}

static void begin(void) {
    visual = usual_visual();
    window = start(visual);
    context = glXGetCurrentContext();
    config = *glXChooseFBConfig(display, 0, (int[]){GLX_DOUBLEBUFFER, True, GLX_RED_SIZE, 8, None}, &value);
    XSetErrorHandler(note_error);
}

static void null_display(void) {
    begin();
    TRY(CHECK(!glXQueryExtension(NULL, &value, &value)));
    TRY(CHECK(!glXQueryVersion(NULL, &value, &value)));
    TRY(CHECK(!glXQueryExtensionsString(NULL, 0)));
    TRY(glXGetClientString(NULL, GLX_VENDOR));
    TRY(CHECK(!glXQueryServerString(NULL, 0, GLX_VENDOR)));
    TRY(CHECK(!glXChooseVisual(NULL, 0, (int[]){GLX_RGBA, None})));
    TRY(CHECK(!glXChooseFBConfig(NULL, 0, NULL, &value)));
    TRY(CHECK(!glXGetFBConfigs(NULL, 0, &value)));
    TRY(CHECK(glXGetConfig(NULL, visual, GLX_RGBA, &value) != Success));
    TRY(CHECK(glXGetFBConfigAttrib(NULL, config, GLX_RED_SIZE, &value) != Success));
    TRY(CHECK(!glXCreateContext(NULL, visual, NULL, True)));
    TRY(CHECK(!glXCreateNewContext(NULL, config, GLX_RGBA_TYPE, NULL, True)));
    TRY(CHECK(!glXCreatePbuffer(NULL, config, NULL)));
    TRY(CHECK(!glXMakeCurrent(NULL, window, context)));
    TRY(glXMakeCurrent(NULL, None, NULL));
    TRY(glXSwapBuffers(NULL, window));
    TRY(glXQueryDrawable(NULL, window, GLX_WIDTH, &size));
    TRY(glXCopyContext(NULL, context, new_context(NULL), GL_ALL_ATTRIB_BITS));
    TRY(glXDestroyContext(NULL, context));
    TRY(FUNCTION(glXSwapIntervalEXT)(NULL, window, 1));
}

static void null_pointers(void) {
    begin();
    TRY(CHECK(glXQueryExtension(display, NULL, NULL)));
    TRY(CHECK(glXQueryVersion(display, NULL, NULL)));
    TRY(glXChooseVisual(display, 0, NULL));
    TRY(glXChooseFBConfig(display, 0, NULL, NULL));
    TRY(glXGetFBConfigs(display, 0, NULL));
    TRY(CHECK(glXGetConfig(display, NULL, GLX_RGBA, &value) != Success));
    TRY(CHECK(glXGetConfig(display, visual, GLX_RGBA, NULL) != Success));
    TRY(CHECK(glXGetFBConfigAttrib(display, NULL, GLX_RED_SIZE, &value) != Success));
    TRY(CHECK(glXGetFBConfigAttrib(display, config, GLX_RED_SIZE, NULL) != Success));
    TRY(CHECK(glXQueryContext(display, NULL, GLX_SCREEN, &value) != Success));
    TRY(CHECK(glXQueryContext(display, context, GLX_SCREEN, NULL) != Success));
    TRY(CHECK(!glXGetVisualFromFBConfig(display, NULL)));
    TRY(CHECK(!glXCreateNewContext(display, NULL, GLX_RGBA_TYPE, NULL, True)));
    TRY(CHECK(!glXCreateWindow(display, NULL, window, NULL)));
    TRY(CHECK(!glXCreatePbuffer(display, NULL, NULL)));
    TRY(glXCreatePbuffer(display, config, NULL));
    TRY(CHECK(!glXCreatePixmap(display, NULL, None, NULL)));
    TRY(CHECK(!glXCreateGLXPixmap(display, NULL, None)));
    TRY(glXQueryDrawable(display, window, GLX_WIDTH, NULL));
    TRY(glXGetSelectedEvent(display, window, NULL));
    TRY(CHECK(!glXIsDirect(display, NULL)));
    TRY(glXDestroyContext(display, NULL));
    TRY(glXCopyContext(display, NULL, NULL, 0));
    TRY(CHECK(!glXMakeCurrent(display, window, NULL)));
    TRY(FUNCTION(glXGetFBConfigFromVisualSGIX)(display, NULL));
}

static void stale_handles(void) {
    begin();
    GLXContext gone = new_context(NULL);
    Window closed = open_window(visual);
    glXDestroyContext(display, gone);
    XDestroyWindow(display, closed);
    TRY(CHECK(!glXMakeCurrent(display, window, gone)));
    TRY(glXDestroyContext(display, gone));
    TRY(CHECK(!glXIsDirect(display, gone)));
    TRY(glXQueryContext(display, gone, GLX_SCREEN, &value));
    TRY(glXCopyContext(display, gone, context, GL_ALL_ATTRIB_BITS));
    TRY(CHECK(!glXCreateContext(display, visual, gone, True)));
    TRY(glXMakeCurrent(display, closed, context));
    TRY(glXSwapBuffers(display, closed));
    TRY(glXSwapBuffers(display, None));
    TRY(glXQueryDrawable(display, closed, GLX_WIDTH, &size));
    TRY(glXGetSelectedEvent(display, closed, &mask));
    TRY(glXDestroyWindow(display, closed));
    TRY(glXDestroyPbuffer(display, None));
    TRY(glXUseXFont(None, 0, 10, 1));
}

static void absurd_numbers(void) {
    const int numbers[] = {-1, INT_MAX, INT_MIN};
    begin();
    Font font = XLoadFont(display, "fixed");
    for (int i = 0; i < 3; i++) {
        int number = numbers[i];
        TRY(CHECK(!glXChooseVisual(display, number, (int[]){GLX_RGBA, None})));
        TRY(glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_ACCUM_RED_SIZE, number, number, number, None}));
        TRY(CHECK(!glXChooseFBConfig(display, number, NULL, &value)));
        TRY(glXChooseFBConfig(display, 0, (int[]){GLX_SAMPLES, number, number, number, None}, &value));
        TRY(CHECK(!glXGetFBConfigs(display, number, &value)));
        TRY(glXQueryExtensionsString(display, number));
        TRY(glXQueryServerString(display, number, number));
        TRY(glXGetClientString(display, number));
        TRY(CHECK(glXGetConfig(display, visual, number, &value) != Success));
        TRY(CHECK(!glXCreateNewContext(display, config, number, NULL, number)));
        TRY(glXCreatePbuffer(display, config, (int[]){GLX_PBUFFER_WIDTH, number, GLX_PBUFFER_HEIGHT, number, None}));
        TRY(glXUseXFont(font, 0, number, 1));
        TRY(glXUseXFont(font, number, 3, 1));
        TRY(FUNCTION(glXSwapIntervalEXT)(display, window, number));
        TRY(FUNCTION(glXCopySubBufferMESA)(display, window, number, number, number, number));
    }
}

static void inside_begin(void) {
    begin();
    TRY((glBegin(GL_POLYGON), glXSwapBuffers(display, window), glXWaitGL(), glXWaitX(), glEnd(), glGetError()));
    TRY((glBegin(GL_POLYGON), glXUseXFont(XLoadFont(display, "fixed"), 0, 3, 1), glEnd(), glGetError()));
    glBegin(GL_POLYGON);
    glVertex2f(0, 0);
    TRY((start(visual), fill(RED), glXMakeCurrent(display, window, context), glEnd(), glGetError()));
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    open_display();
    CASE(null_display);
    CASE(null_pointers);
    CASE(stale_handles);
    CASE(absurd_numbers);
    CASE(inside_begin);
    return 2;
}

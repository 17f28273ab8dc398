/* Windows, legacy GLX contexts and X errors. */
#include "check.h"
#include <GL/glx.h>

static Display *display;
static int last_error;

static inline int note_error(Display *from, XErrorEvent *event) {
    (void)from;
    last_error = event->error_code;
    return 0;
}

static inline int take_error(void) {
    XSync(display, False);
    int error = last_error;
    last_error = 0;
    return error;
}

static inline void open_display(void) {
    XInitThreads();
    display = XOpenDisplay(NULL);
    CHECK(display);
}

/* Windows stand in a row, so that none covers another. */
static inline Window open_window(XVisualInfo *visual) {
    static int count;
    CHECK(visual);
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    Window window = XCreateWindow(display, root, 2 * SIZE * count++, 0, SIZE, SIZE, 0, visual->depth, InputOutput,
                                  visual->visual, CWColormap | CWBorderPixel, &attributes);
    XMapWindow(display, window);
    XSync(display, False);
    return window;
}

/* What a person sees, with y counted from the top. */
static inline int shown_color(Drawable drawable, int x, int y) {
    XImage *image = XGetImage(display, drawable, x, y, 1, 1, AllPlanes, ZPixmap);
    int color = XGetPixel(image, 0, 0) & 0xffffff;
    XDestroyImage(image);
    return color;
}

#define VISUAL(...) glXChooseVisual(display, DefaultScreen(display), (int[]){__VA_ARGS__, None})

static inline XVisualInfo *usual_visual(void) { return VISUAL(GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 16); }

static inline GLXContext new_context(GLXContext share) {
    GLXContext context = glXCreateContext(display, usual_visual(), share, True);
    CHECK(context);
    return context;
}

/* Opens a window with a context of its own, and makes them current. */
static inline Window start(XVisualInfo *visual) {
    Window window = open_window(visual);
    CHECK(glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True)));
    return window;
}

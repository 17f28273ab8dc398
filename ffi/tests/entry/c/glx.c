/* What GLX promises on any driver. */
#include "x11.h"
#include <pthread.h>

static void double_buffered(void) {
    Window window = start(usual_visual());
    GLint viewport[4];
    glGetIntegerv(GL_VIEWPORT, viewport);
    CHECK(viewport[2] == SIZE && viewport[3] == SIZE);
    CHECK(integer(GL_DOUBLEBUFFER) && integer(GL_DEPTH_BITS) >= 16 && integer(GL_ACCUM_RED_BITS) == 0);
    fill(RED);
    glXSwapBuffers(display, window);
    fill(GREEN);
    glFinish();
    CHECK(shown_color(window, 5, 5) == RED);
    glXSwapBuffers(display, window);
    CHECK(shown_color(window, 5, 5) == GREEN);
    CHECK(glGetError() == GL_NO_ERROR);
}

static void single_buffered(void) {
    Window window = start(VISUAL(GLX_RGBA));
    CHECK(!integer(GL_DOUBLEBUFFER) && integer(GL_DRAW_BUFFER) == GL_FRONT);
    fill(BLUE);
    glFlush();
    CHECK(shown_color(window, 5, 5) == BLUE);
    fill(RED);
    glXWaitGL();
    CHECK(shown_color(window, 5, 5) == RED);
}

static void resizing(void) {
    Window window = start(usual_visual());
    fill(RED);
    glXSwapBuffers(display, window);
    XResizeWindow(display, window, 2 * SIZE, 3 * SIZE);
    XSync(display, False);
    glViewport(0, 0, 2 * SIZE, 3 * SIZE);
    fill(GREEN);
    CHECK(read_color(2 * SIZE - 1, 3 * SIZE - 1) == GREEN);
    glXSwapBuffers(display, window);
    CHECK(shown_color(window, 2 * SIZE - 1, 3 * SIZE - 1) == GREEN);
}

static void one_context_in_two_windows(void) {
    Window first = start(VISUAL(GLX_RGBA));
    Window second = open_window(VISUAL(GLX_RGBA));
    /* Each switch flushes. */
    fill(RED);
    CHECK(glXMakeCurrent(display, second, glXGetCurrentContext()));
    fill(GREEN);
    CHECK(glXMakeCurrent(display, None, NULL));
    CHECK(shown_color(first, 5, 5) == RED && shown_color(second, 5, 5) == GREEN);
}

static void sharing(void) {
    Window window = open_window(usual_visual());
    GLXContext first = new_context(NULL);
    GLXContext second = new_context(first);
    GLXContext stranger = new_context(NULL);
    CHECK(glXMakeCurrent(display, window, second));
    glBindTexture(GL_TEXTURE_2D, 7);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, (GLubyte[]){0, 255, 0});
    glNewList(9, GL_COMPILE);
    fill(RED | GREEN);
    glEndList();
    glCallList(9);
    glEnable(GL_FOG);

    CHECK(glXMakeCurrent(display, window, stranger));
    CHECK(!glIsList(9) && !glIsTexture(7));
    glXDestroyContext(display, second);

    CHECK(glXMakeCurrent(display, window, first));
    CHECK(!glIsEnabled(GL_FOG));
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, 7);
    glCallList(9);
    CHECK(read_color(5, 5) == GREEN);
}

typedef struct {
    Window window;
    GLXContext context;
    int color;
} Painter;

static void *paint(void *argument) {
    Painter *painter = argument;
    CHECK(glXGetCurrentContext() == NULL);
    CHECK(glXMakeCurrent(display, painter->window, painter->context));
    for (int frame = 0; frame < 30; frame++) {
        GLuint list = glGenLists(1);
        glNewList(list, GL_COMPILE);
        fill(frame % 2 ? painter->color : BLACK);
        glEndList();
        glCallList(list);
        CHECK(read_color(5, 5) == (frame % 2 ? painter->color : BLACK));
        glDeleteLists(list, 1);
    }
    glXSwapBuffers(display, painter->window);
    CHECK(glXMakeCurrent(display, None, NULL));
    return NULL;
}

static void threads(void) {
    Painter painters[3];
    pthread_t ids[3];
    for (int i = 0; i < 3; i++)
        painters[i] = (Painter){open_window(usual_visual()), new_context(i ? painters[0].context : NULL), 255 << 8 * i};
    for (int i = 0; i < 3; i++) pthread_create(&ids[i], NULL, paint, &painters[i]);
    for (int i = 0; i < 3; i++) pthread_join(ids[i], NULL);
    for (int i = 0; i < 3; i++) CHECK(shown_color(painters[i].window, 5, 5) == painters[i].color);

    /* A context keeps its state when it moves to another thread. */
    GLfloat color[4];
    CHECK(glXMakeCurrent(display, painters[1].window, painters[1].context));
    glGetFloatv(GL_CURRENT_COLOR, color);
    CHECK(color[0] == 0 && color[1] == 1);
}

static void deferred_destruction(void) {
    Window window = start(usual_visual());
    set_color(BLUE);
    glXDestroyContext(display, glXGetCurrentContext());
    glRecti(-1, -1, 1, 1);
    glXSwapBuffers(display, window);
    CHECK(shown_color(window, 5, 5) == BLUE);
    CHECK(glXMakeCurrent(display, window, new_context(NULL)));
    fill(RED);
    CHECK(read_color(5, 5) == RED);
}

static void destruction_after_the_window(void) {
    Window gone = start(usual_visual());
    GLXContext old = glXGetCurrentContext();
    fill(RED);
    start(usual_visual());
    fill(GREEN);
    CHECK(read_color(5, 5) == GREEN);
    XDestroyWindow(display, gone);
    glXDestroyContext(display, old);
    fill(BLUE);
    CHECK(read_color(5, 5) == BLUE);
}

static void pbuffer(void) {
    int count;
    int wishes[] = {GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, GLX_RED_SIZE, 8, GLX_DOUBLEBUFFER, False, None};
    GLXFBConfig *configs = glXChooseFBConfig(display, DefaultScreen(display), wishes, &count);
    CHECK(count > 0);
    GLXPbuffer buffer =
        glXCreatePbuffer(display, configs[0], (int[]){GLX_PBUFFER_WIDTH, 20, GLX_PBUFFER_HEIGHT, 10, None});
    GLXContext context = glXCreateNewContext(display, configs[0], GLX_RGBA_TYPE, NULL, True);
    CHECK(glXMakeContextCurrent(display, buffer, buffer, context));
    CHECK(glXGetCurrentContext() == context && glXGetCurrentReadDrawable() == buffer && glXIsDirect(display, context));
    fill(GREEN);
    CHECK(read_color(19, 9) == GREEN);
}

static void x_font(void) {
    static const char text[] = "Agj_Q";
    Window window = start(VISUAL(GLX_RGBA));
    XFontStruct *font = XLoadQueryFont(display, "fixed");
    CHECK(font);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 3);
    glXUseXFont(font->fid, 32, 96, 1032);
    CHECK(integer(GL_UNPACK_SKIP_ROWS) == 3);
    fill(BLACK);
    set_color(RED);
    /* GLX puts the origin in the row below the baseline. */
    glWindowPos2i(4, SIZE - 31);
    for (const char *letter = text; *letter; letter++) glCallList(1000 + *letter);
    glFinish();

    Pixmap expected = XCreatePixmap(display, window, SIZE, SIZE, 24);
    GC pen = XCreateGC(display, expected, GCFont, &(XGCValues){.font = font->fid});
    XFillRectangle(display, expected, pen, 0, 0, SIZE, SIZE);
    XSetForeground(display, pen, RED);
    XDrawString(display, expected, pen, 4, 30, text, strlen(text));
    int ink = 0;
    for (int i = 0; i < SIZE * SIZE; i++) {
        int color = shown_color(expected, i % SIZE, i / SIZE);
        CHECK(shown_color(window, i % SIZE, i / SIZE) == color);
        ink += color == RED;
    }
    CHECK(ink > 40);
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    open_display();
    CASE(double_buffered);
    CASE(single_buffered);
    CASE(resizing);
    CASE(one_context_in_two_windows);
    CASE(sharing);
    CASE(threads);
    CASE(deferred_destruction);
    CASE(destruction_after_the_window);
    CASE(pbuffer);
    CASE(x_font);
    return 2;
}

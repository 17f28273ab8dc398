/* Small programs, one for each name in `main`. They print what they find. */
#define _GNU_SOURCE
#include <GL/freeglut.h>
#include <limits.h>
#include <locale.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#define SHOW(call) printf("%s = %d\n", #call, (int)(call))

static int red, draws;

static void paint(void) {
    glClearColor(red / 255.0f, 0, 1, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glutSwapBuffers();
}

static void open_window(unsigned mode, void (*display)(void)) {
    glutInitDisplayMode(mode);
    glutInitWindowSize(40, 30);
    glutInitWindowPosition(5, 6);
    glutCreateWindow("case");
    glutDisplayFunc(display);
}

static void nothing(void) {}
static void ignore(int value) { (void)value; }

/* ---- Frames and the clock. The red channel tells the test what happened. ---- */

static void show_clock(void) {
    red = glutGet(GLUT_ELAPSED_TIME);
    glutPostRedisplay();
}

static void animated(void) {
    open_window(GLUT_DOUBLE, paint);
    glutIdleFunc(show_clock);
}

static void tick(int count) {
    red = glutGet(GLUT_ELAPSED_TIME) / 1000;
    glutTimerFunc(10000, tick, count + 1);
    glutPostRedisplay();
}

static void slow_timer(void) {
    open_window(GLUT_DOUBLE, paint);
    glutTimerFunc(10000, tick, 0);
}

static void count_and_paint(void) {
    red++;
    paint();
}

static void still(void) { open_window(GLUT_DOUBLE, count_and_paint); }

static void poll_again(int value) { glutTimerFunc(0, poll_again, value); }

static void still_but_busy(void) {
    still();
    glutIdleFunc(nothing);
    glutTimerFunc(0, poll_again, 0);
}

static void drawn_when_idle(void) {
    open_window(GLUT_SINGLE, count_and_paint);
    glutIdleFunc(count_and_paint);
}

static void paint_for_ever(void) {
    for (;;) {
        int start = glutGet(GLUT_ELAPSED_TIME);
        while (glutGet(GLUT_ELAPSED_TIME) < start + 5) continue;
        count_and_paint();
    }
}

static void never_returns(void) { open_window(GLUT_DOUBLE, paint_for_ever); }

static void own_loop(void) {
    still();
    for (;;) {
        glutPostRedisplay();
        glutMainLoopEvent();
    }
}

static void never_swaps(void) { open_window(GLUT_DOUBLE, nothing); }

static void game_mode(void) {
    glutGameModeString("64x48:32");
    glutEnterGameMode();
    glutDisplayFunc(paint);
}

/* ---- Questions ---- */

static void questions(void) {
    SHOW(glutGet(GLUT_INIT_STATE));
    SHOW(glutGet(GLUT_INIT_WINDOW_X));
    SHOW(glutGet(GLUT_INIT_WINDOW_WIDTH));
    SHOW(glutGet(GLUT_INIT_DISPLAY_MODE));
    SHOW(glutGet(GLUT_WINDOW_WIDTH));
    SHOW(glutGet(GLUT_SCREEN_WIDTH));
    SHOW(glutGet(GLUT_SCREEN_HEIGHT_MM));
    SHOW(glutGet(GLUT_DISPLAY_MODE_POSSIBLE));
    const unsigned modes[] = {GLUT_SINGLE, GLUT_DOUBLE | GLUT_DEPTH, GLUT_ALPHA | GLUT_STENCIL | GLUT_ACCUM};
    for (int i = 0; i < 3; i++) {
        open_window(modes[i], paint);
        for (GLenum query = GLUT_WINDOW_X; query <= GLUT_WINDOW_CURSOR; query++)
            printf("mode %u, %u = %d\n", modes[i], query, glutGet(query));
    }
    glutInitDisplayString("rgb double depth>=16 samples");
    SHOW(glutGet(GLUT_INIT_DISPLAY_MODE));
    SHOW(glutCreateSubWindow(2, 5, 3, 10, 4));
    for (GLenum query = GLUT_WINDOW_X; query <= GLUT_WINDOW_HEIGHT; query++) SHOW(glutGet(query));
    SHOW(glutGet(GLUT_WINDOW_PARENT));
    SHOW(glutGet(GLUT_WINDOW_NUM_SAMPLES));
    glutSetWindow(2);
    SHOW(glutGet(GLUT_WINDOW_NUM_CHILDREN));
    for (GLenum query = GLUT_HAS_KEYBOARD; query <= GLUT_NUM_MOUSE_BUTTONS; query++) SHOW(glutDeviceGet(query));
    SHOW(glutDeviceGet(GLUT_DEVICE_KEY_REPEAT));
    SHOW(glutLayerGet(GLUT_OVERLAY_POSSIBLE));
    SHOW(glutLayerGet(GLUT_OVERLAY_DAMAGED));
    SHOW(glutExtensionSupported("GL_ARB_multitexture"));
    SHOW(glutExtensionSupported("GL_ARB_multi"));
    SHOW(glutGetProcAddress("glActiveTextureARB") != NULL);
    SHOW(glutGetProcAddress("glutSolidCube") != NULL);
    SHOW(glutCreateMenu(ignore));
    glutAddMenuEntry("one", 1);
    SHOW(glutGet(GLUT_MENU_NUM_ITEMS));
    glutDestroyMenu(1);
    SHOW(glutGetMenu());
    glutGameModeString("123x45");
    SHOW(glutGameModeGet(GLUT_GAME_MODE_POSSIBLE));
    printf("locale %s, compose file %s\n", setlocale(LC_CTYPE, NULL), getenv("XCOMPOSEFILE") ? "set" : "not set");
    exit(0);
}

/* ---- Sleeping ---- */

static void count_wakes(int is_end) {
    static struct rusage start;
    struct rusage now;
    getrusage(RUSAGE_THREAD, &now);
    if (is_end) {
        /* A loop that spins never gives up the processor, and one that polls does so often. */
        long waits = now.ru_nvcsw - start.ru_nvcsw;
        printf("%s\n", waits >= 1 && waits <= 10 ? "slept" : "busy");
        exit(0);
    }
    start = now;
    glutTimerFunc(500, count_wakes, 1);
}

static void paint_then_count(void) {
    paint();
    if (!draws++) glutTimerFunc(500, count_wakes, 0);
}

static void sleeps(void) { open_window(GLUT_DOUBLE, paint_then_count); }

static void *post_later(void *unused) {
    usleep(200000);
    red = 1;
    glutPostRedisplay();
    return unused;
}

static void start_thread_or_exit(void) {
    pthread_t thread;
    if (red) exit(0);
    if (!draws++) pthread_create(&thread, NULL, post_later, NULL);
}

static void posted_from_a_thread(void) { open_window(GLUT_DOUBLE, start_thread_or_exit); }

/* ---- Mistakes ---- */

static void color_index(void) { open_window(GLUT_INDEX, paint); }
static void stereo(void) { open_window(GLUT_STEREO, paint); }
static void no_display_callback(void) { glutCreateWindow(NULL); }

static void count_timer(int value) { draws += value; }

static void beyond_limits(void) {
    open_window(GLUT_DOUBLE, nothing);
    glutInitWindowSize(INT_MAX, INT_MAX);
    int window = glutCreateWindow("huge");
    int width = glutGet(GLUT_WINDOW_WIDTH);
    glutCreateSubWindow(window, 0, 0, 99999, 1);
    printf("widths %d and %d, ", width, glutGet(GLUT_WINDOW_WIDTH));
    glutDestroyWindow(window);
    for (int i = 0; i < 70000; i++) glutTimerFunc(0, count_timer, 1);
    glutMainLoopEvent();
    printf("%d timers\n", draws);
    exit(0);
}

static void abuse(void) {
    const int values[] = {0, -1, 99, INT_MAX, INT_MIN};
    for (int i = 0; i < 5; i++) {
        int value = values[i];
        glutSetWindow(value);
        glutDestroyWindow(value);
        glutPostWindowRedisplay(value);
        glutCreateSubWindow(value, 0, 0, 1, 1);
        glutSetMenu(value);
        glutDestroyMenu(value);
        glutAddSubMenu(NULL, value);
        glutChangeToMenuEntry(value, NULL, value);
        glutRemoveMenuItem(value);
        glutAttachMenu(value);
        glutSetMenuFont(1, NULL);
        glutSetCursor(value);
        glutWarpPointer(value, value);
        glutReshapeWindow(INT_MAX, value);
        glutSetOption(value, value);
        glutSetKeyRepeat(value);
        glutGet(value);
        glutDeviceGet(value);
        glutLayerGet(value);
        glutGameModeGet(value);
        glutTimerFunc(value, NULL, value);
    }
    glutTimerFunc(UINT_MAX, ignore, 0);
    glutPostRedisplay();
    glutDisplayFunc(NULL);
    glutSetWindowTitle(NULL);
    glutGameModeString(NULL);
    glutInitDisplayString(NULL);
    glutExtensionSupported(NULL);
    glutGetProcAddress(NULL);
    glutGetModifiers();
    glutInit(NULL, NULL);
    glutEstablishOverlay();
    glutSetVertexAttribNormal(1);
}

static void abused(void) {
    abuse();
    glutSwapBuffers();
    still();
    glutCreateMenu(NULL);
    glutAddSubMenu("itself", 1);
    abuse();
    glutDestroyWindow(glutCreateSubWindow(1, INT_MAX, INT_MIN, 0, 0));
    glutSetWindow(1);
    if (glutGet(GLUT_WINDOW_NUM_CHILDREN) != 0) exit(3);
}

static void print_message(const char *format, va_list arguments) {
    printf("told: ");
    vprintf(format, arguments);
    printf("\n");
}

static void handles_messages(void) {
    glutInitWarningFunc(print_message);
    glutInitErrorFunc(print_message);
    glutInitDisplayString("stereo 100%s");
    SHOW(glutCreateWindow("stereo"));
    exit(0);
}

/* ---- Leaving from the callback that the last argument names ---- */

static const char *last_callback;

static void reach(const char *callback) {
    if (strcmp(callback, last_callback)) return;
    last_callback = "";
    glBegin(GL_POLYGON);
    exit(7);
}

static void reach_reshape(int width, int height) { (void)width, (void)height, reach("reshape"); }
static void reach_status(int status) { (void)status, reach("status"); }
static void reach_display(void) { reach("display"); }
static void reach_idle(void) { reach("idle"); }
static void reach_timer(int value) { (void)value, reach("timer"); }
static void reach_key(unsigned char key, int x, int y) { (void)key, (void)x, (void)y, reach("key"); }
static void reach_warning(const char *format, va_list arguments) { (void)format, (void)arguments, reach("warning"); }

static void reach_close(void) {
    reach("close");
    glutSetWindow(-1);
}

static void reach_menu(int window) {
    reach("menu");
    glutDestroyMenu(glutGetMenu());
    glutDestroyWindow(window);
}

static void clean_up(void) {
    glEnd();
    paint();
    glutDestroyWindow(1);
    glutExit();
    puts("cleaned up");
}

static void exits(void) {
    atexit(clean_up);
    open_window(GLUT_DOUBLE, reach_display);
    glutReshapeFunc(reach_reshape);
    glutWindowStatusFunc(reach_status);
    glutIdleFunc(reach_idle);
    glutTimerFunc(0, reach_timer, 0);
    glutKeyboardFunc(reach_key);
    glutCloseFunc(reach_close);
    glutInitWarningFunc(reach_warning);
    glutCreateMenu(reach_menu);
    glutAddMenuEntry("close", glutGetWindow());
    glutAttachMenu(GLUT_RIGHT_BUTTON);
}

/* ---- Starting again, and sharing ---- */

static void leave(int value, void *data) {
    printf("timer %d %s\n", value, (const char *)data);
    glutLeaveMainLoop();
}

static void twice(void) {
    for (int round = 0; round < 2; round++) {
        if (round) glutInit(&(int){0}, NULL);
        glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
        still();
        SHOW(glutGetWindow());
        glutTimerFuncUcall(0, leave, round, "with data");
        glutMainLoop();
        SHOW(glutGet(GLUT_INIT_STATE));
    }
    exit(0);
}

static void sharing(void) {
    still();
    glNewList(7, GL_COMPILE);
    glEndList();
    glutSetOption(GLUT_RENDERING_CONTEXT, GLUT_USE_CURRENT_CONTEXT);
    still();
    SHOW(glIsList(7));
    glutSetOption(GLUT_RENDERING_CONTEXT, GLUT_CREATE_NEW_CONTEXT);
    still();
    SHOW(glIsList(7));
    /* freeglut's exit handler would destroy the shared context twice. */
    fflush(stdout);
    _exit(0);
}

int main(int argc, char **argv) {
#define CASE(name) {#name, name}
    static const struct {
        const char *name;
        void (*start)(void);
    } cases[] = {
        CASE(animated),    CASE(slow_timer),    CASE(still),           CASE(still_but_busy),
        CASE(own_loop),    CASE(never_returns), CASE(drawn_when_idle), CASE(never_swaps),
        CASE(game_mode),   CASE(questions),     CASE(sleeps),          CASE(posted_from_a_thread),
        CASE(color_index), CASE(stereo),        CASE(beyond_limits),   CASE(no_display_callback),
        CASE(abused),      CASE(nothing),       CASE(twice),           CASE(handles_messages),
        CASE(sharing),     CASE(exits),
    };
    glutInit(&argc, argv);
    last_callback = argv[argc - 1];
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        if (!strcmp(argv[1], cases[i].name)) cases[i].start();
    glutMainLoop();
    return 9;
}

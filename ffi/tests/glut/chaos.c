/* Seeded random calls with absurd arguments, from `main` and from inside every callback. Then it must still draw. */
#include <GL/freeglut.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define ONE_OF(type, ...) ((type[]){__VA_ARGS__})[below(sizeof((type[]){__VA_ARGS__}) / sizeof(type))]
#define EITHER(first, second) (below(2) ? (first) : (second))

enum { MOST_WINDOWS = 12, DEEPEST = 3 };

static unsigned long long seed;
static int calls_left;
static int windows_left = MOST_WINDOWS;
static int depth;
static char long_text[100000];

static void act(void);

static int below(int limit) {
    seed = seed * 6364136223846793005ULL + 1442695040888963407ULL;
    return (int)((seed >> 33) % (unsigned)limit);
}

static int number(void) { return ONE_OF(int, 0, 1, 2, 3, 7, 40, -1, -40, 99999, INT_MAX, INT_MIN); }
static int name(void) { return below(8) ? 1 + below(6) : number(); }
static GLenum code(void) { return below(8) ? ONE_OF(int, 100, 200, 300, 500, 600, 800, 0) + below(26) : number(); }
static double real(void) { return ONE_OF(double, 0, 1, -1, 1e300, 1e-300, NAN, INFINITY, -INFINITY); }
static void *font(void) { return ONE_OF(void *, NULL, &seed, GLUT_BITMAP_9_BY_15, GLUT_STROKE_ROMAN); }
static char *text(void) { return ONE_OF(char *, NULL, "", "%s\n\xff", "99999x99999", "samples=255 depth", long_text); }

static void on_nothing(void) {
    depth++;
    for (int count = below(4); count > 0 && depth <= DEEPEST; count--) act();
    depth--;
}

static void on_one(int a) { (void)a, on_nothing(); }
static void on_two(int a, int b) { on_one(a ^ b); }
static void on_three(int a, int b, int c) { on_two(a ^ b, c); }
static void on_four(int a, int b, int c, int d) { on_two(a ^ b, c ^ d); }
static void on_key(unsigned char key, int x, int y) { on_three(key, x, y); }
static void on_error(const char *format, va_list arguments) { (void)format, (void)arguments, on_nothing(); }

static void add_menu(void) {
    glutCreateMenu(on_one);
    glutAddMenuEntry("entry", 1);
    glutMenuDestroyFunc(on_nothing);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
}

static void listen(void) {
    glutDisplayFunc(on_nothing);
    glutReshapeFunc(on_two);
    glutPositionFunc(on_two);
    glutVisibilityFunc(on_one);
    glutInitContextFunc(on_nothing);
    glutCloseFunc(on_nothing);
    glutKeyboardFunc(on_key);
    glutMouseFunc(on_four);
    glutMotionFunc(on_two);
    glutEntryFunc(on_one);
    glutMenuStatusFunc(on_three);
    add_menu();
}

static void open_window(void) {
    if (windows_left-- <= 0) return;
    switch (below(6)) {
    case 0: glutEnterGameMode(); break;
    case 1: glutCreateSubWindow(name(), number(), number(), number(), number()); break;
    case 2: glutCreateSubWindow(glutGetWindow(), 2, 2, 30, 30); break;
    default: glutCreateWindow(text());
    }
    listen();
}

static void change_settings(void) {
    switch (below(9)) {
    case 0: return glutInit(&(int){number()}, (char *[]){"chaos", NULL});
    case 1: return glutInitWindowSize(number(), number());
    case 2: return glutInitWindowPosition(number(), number());
    case 3: return glutInitDisplayMode(below(4) ? below(256) & ~GLUT_INDEX : number());
    case 4: return glutInitDisplayString(text());
    case 5: return glutGameModeString(text());
    case 6: return glutSetOption(GLUT_RENDERING_CONTEXT, below(2));
    case 7: return glutSetOption(GLUT_MULTISAMPLE, number());
    default: return glutSetOption(code(), number());
    }
}

static void change_window(void) {
    switch (below(12)) {
    case 0: return glutDestroyWindow(EITHER(name(), glutGetWindow()));
    case 1: return glutReshapeWindow(number(), number());
    case 2: return glutPositionWindow(number(), number());
    case 3: return EITHER(glutSetWindowTitle, glutSetIconTitle)(text());
    case 4: return ONE_OF(GLUTproc, glutShowWindow, glutHideWindow, glutIconifyWindow, glutPushWindow, glutPopWindow)();
    case 5: return ONE_OF(GLUTproc, glutFullScreen, glutFullScreenToggle, glutLeaveFullScreen, glutLeaveGameMode)();
    case 6: return glutSetCursor(number());
    case 7: return glutWarpPointer(number(), number());
    case 8: return glutPostWindowRedisplay(name());
    case 9: return glutSwapBuffers();
    default: return glutSetWindow(name());
    }
}

static void change_menu(void) {
    switch (below(9)) {
    case 0: return add_menu();
    case 1: return glutDestroyMenu(EITHER(name(), glutGetMenu()));
    case 2: return glutAddMenuEntry(text(), number());
    case 3: return glutAddSubMenu(text(), name());
    case 4: return EITHER(glutChangeToMenuEntry, glutChangeToSubMenu)(name(), text(), name());
    case 5: return glutRemoveMenuItem(name());
    case 6: return EITHER(glutAttachMenu, glutDetachMenu)(number());
    case 7: return glutSetMenuFont(name(), font());
    default: return glutSetMenu(name());
    }
}

static void draw(void) {
    switch (below(12)) {
    case 0: return EITHER(glutSolidSphere, glutWireSphere)(real(), number() % 50000, number() % 99999);
    case 1: return EITHER(glutSolidCone, glutWireCylinder)(real(), real(), INT_MAX, number());
    case 2: return EITHER(glutSolidTorus, glutWireTorus)(real(), real(), number() % 99999, number() % 99999);
    case 3: return EITHER(glutSolidTeapot, glutWireCube)(real());
    case 4: return glutSolidSierpinskiSponge(number() % 7, EITHER(NULL, ((double[]){real(), 0, 0})), real());
    case 5: return EITHER(glutBitmapCharacter, glutStrokeCharacter)(font(), number());
    case 6: return (void)EITHER(glutBitmapLength, glutStrokeLength)(font(), (unsigned char *)text());
    case 7: return glBegin(below(10));
    case 8: return glNewList(name(), EITHER(GL_COMPILE, GL_COMPILE_AND_EXECUTE));
    case 9: return glCallList(name());
    default: return EITHER(glEnd, glEndList)();
    }
}

static void run_loop(void) {
    switch (below(40)) {
    case 0: return glutExit();
    case 1: return glutLeaveMainLoop();
    case 2: return glutReportErrors();
    case 3 ... 9: return glutTimerFunc(number(), on_one, 0);
    default: return glutMainLoopEvent();
    }
}

static void ask(void) { ONE_OF(__typeof__(glutGet) *, glutGet, glutDeviceGet, glutLayerGet, glutGameModeGet)(code()); }

static void act(void) {
    if (calls_left-- <= 0) return;
    if (below(glutGetWindow() ? 100 : 10) == 0) open_window();
    ONE_OF(GLUTproc, change_settings, change_window, change_menu, draw, run_loop, run_loop, ask)();
}

int main(int argc, char **argv) {
    GLubyte pixel[4] = {0};
    if (argc != 3) return 2;
    seed = atoi(argv[1]);
    calls_left = atoi(argv[2]);
    memset(long_text, 'x', sizeof long_text - 1);
    glutInitErrorFunc(on_error);
    while (calls_left > 0) act();
    glutExit();
    glutCreateWindow("afterwards");
    glClearColor(0, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glReadPixels(5, 5, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    printf("green %d, error %u\n", pixel[1], glGetError());
}

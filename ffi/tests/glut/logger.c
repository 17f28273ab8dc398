/* Prints every callback that it gets. The arguments choose its windows, and keys make it call GLUT. */
#include <GL/freeglut.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* The colours that the tests look for: one for each window, then one for each menu entry. */
static const float colors[][3] = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 0}, {0, 1, 1}, {1, 0, 1}};
static int color_of[8] = {0, 1, 2, 3, 4, 5, 6};
static int argument_count, displays;
static char **arguments;

static int has(const char *word) {
    for (int i = 1; i < argument_count; i++)
        if (!strcmp(arguments[i], word)) return 1;
    return 0;
}

static void say(const char *format, ...) {
    va_list values;
    va_start(values, format);
    printf("%d ", glutGetWindow());
    vprintf(format, values);
    putchar('\n');
    fflush(stdout);
    va_end(values);
}

static void display(void) {
    const float *color = colors[color_of[glutGetWindow()]];
    if (has("once") && displays++) {
        say("not drawn again");
        return;
    }
    glClearColor(color[0], color[1], color[2], 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glutSwapBuffers();
    say("display");
}

static void reshape(int width, int height) {
    glViewport(0, 0, width, height);
    say("reshape %d %d", width, height);
}

static void position(int x, int y) { say("position %d %d", x, y); }
static void visibility(int state) { say("visible %d", state); }
static void closed(void) { say("close"); }
static void entry(int state) { say("entry %d", state); }
static void motion(int x, int y) { say("motion %d %d", x, y); }
static void passive(int x, int y) { say("passive %d %d", x, y); }
static void wheel(int number, int direction, int x, int y) { say("wheel %d %d at %d %d", number, direction, x, y); }
static void key_up(unsigned char key, int x, int y) { say("key-up %d at %d %d", key, x, y); }
static void special(int key, int x, int y) { say("special %d at %d %d with %d", key, x, y, glutGetModifiers()); }
static void special_up(int key, int x, int y) { say("special-up %d at %d %d", key, x, y); }
static void menu_status(int status, int x, int y) { say("menu-status %d at %d %d", status, x, y); }
static void timer(int value) { say("timer %d", value); }

static void mouse(int button, int state, int x, int y) {
    say("mouse %d %d at %d %d with %d", button, state, x, y, glutGetModifiers());
}

static void chosen(int value) {
    say("menu %d value %d", glutGetMenu(), value);
    color_of[glutGetWindow()] = value;
    glutPostRedisplay();
}

static void listen(void);

static void in_window(int window, void (*call)(void)) {
    glutSetWindow(window);
    call();
}

static void move_and_grow(void) {
    glutPositionWindow(100, 10);
    glutReshapeWindow(80, 90);
}

static void key(unsigned char key, int x, int y) {
    say("key %d at %d %d with %d", key, x, y, glutGetModifiers());
    switch (key) {
    case 'c': glutSetCursor(GLUT_CURSOR_CROSSHAIR); break;
    case 'd': glutDestroyWindow(2); break;
    case 'e': exit(7);
    case 'f': glutFullScreenToggle(); break;
    case 'g': glutEnterGameMode(), listen(); break;
    case 'G': glutLeaveGameMode(); break;
    case 'h': in_window(2, glutHideWindow); break;
    case 'l': glutLeaveMainLoop(); break;
    case 'm': in_window(2, move_and_grow); break;
    case 'p': in_window(2, glutPopWindow); break;
    case 'r': glutReshapeWindow(260, 110); break;
    case 's': in_window(2, glutShowWindow); break;
    case 't': glutSetWindowTitle("caf\xe9"); break;
    case 'w': glutWarpPointer(33, 44); break;
    }
}

static void listen(void) {
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutPositionFunc(position);
    glutVisibilityFunc(visibility);
    glutCloseFunc(closed);
    glutEntryFunc(entry);
    glutMouseFunc(mouse);
    glutMotionFunc(motion);
    glutPassiveMotionFunc(passive);
    glutKeyboardFunc(key);
    glutKeyboardUpFunc(key_up);
    glutSpecialFunc(special);
    glutSpecialUpFunc(special_up);
    if (has("wheel")) glutMouseWheelFunc(wheel);
    if (has("no-repeat")) glutIgnoreKeyRepeat(1);
}

static void attach_menu(void) {
    int submenu = glutCreateMenu(chosen);
    glutAddMenuEntry("Cyan", 5);
    glutAddMenuEntry("Magenta", 6);
    glutCreateMenu(chosen);
    glutAddMenuEntry("Removed", 0);
    glutAddMenuEntry("Changed", 0);
    glutAddSubMenu("Others", submenu);
    glutRemoveMenuItem(1);
    glutChangeToMenuEntry(1, "Yellow", 4);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutMenuStatusFunc(menu_status);
}

/* An exit handler may still call GLUT and GL. */
static void at_exit(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    say("exit handler");
}

int main(int argc, char **argv) {
    glutInitWindowPosition(20, 30);
    glutInitWindowSize(200, 150);
    glutInit(&argc, argv);
    argument_count = argc;
    arguments = argv;
    glutInitDisplayMode(has("single") ? GLUT_SINGLE : GLUT_DOUBLE);
    if (has("returns")) glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
    if (has("continues")) glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_CONTINUE_EXECUTION);
    glutCreateWindow("first");
    listen();
    if (has("subwindows")) {
        glutCreateSubWindow(1, 10, 20, 60, 50);
        listen();
        glutCreateSubWindow(1, 50, 50, 60, 50);
        listen();
    }
    if (has("second")) {
        glutInitWindowPosition(400, 30);
        glutCreateWindow("second");
        listen();
    }
    if (has("menu")) in_window(1, attach_menu);
    if (has("timers")) {
        glutTimerFunc(60, timer, 3);
        glutTimerFunc(0, timer, 1);
        glutTimerFunc(0, timer, 2);
    }
    if (has("handler")) atexit(at_exit);
    say("%d arguments", argc);
    glutMainLoop();
    say("returned");
    return 0;
}

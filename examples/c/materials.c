/* Twelve teapots under one light. They differ only in the numbers of a material struct.
 *
 * n and p show the next or the previous teapot alone, and g the whole grid. r turns them, and q quits.
 * The right button opens a menu.
 */
#include <GL/glut.h>
#include <stdlib.h>

typedef struct {
    const char *name;
    GLfloat ambient[4];
    GLfloat diffuse[4];
    GLfloat specular[4];
    GLfloat shininess;
} Material;

/* A metal tints its highlight, a plastic leaves it white, and a matte surface has next to none. */
static const Material materials[] = {
    {"gold", {0.30f, 0.22f, 0.06f, 1}, {0.45f, 0.33f, 0.08f, 1}, {1.00f, 0.80f, 0.35f, 1}, 30},
    {"copper", {0.28f, 0.11f, 0.05f, 1}, {0.45f, 0.18f, 0.08f, 1}, {0.95f, 0.60f, 0.45f, 1}, 20},
    {"silver", {0.22f, 0.22f, 0.24f, 1}, {0.35f, 0.35f, 0.38f, 1}, {0.90f, 0.90f, 0.95f, 1}, 50},
    {"steel", {0.10f, 0.12f, 0.15f, 1}, {0.15f, 0.18f, 0.22f, 1}, {0.55f, 0.62f, 0.70f, 1}, 8},
    {"yellow plastic", {0.20f, 0.20f, 0.20f, 1}, {1.00f, 0.80f, 0.00f, 1}, {1.00f, 1.00f, 1.00f, 1}, 100},
    {"red plastic", {0.30f, 0.03f, 0.03f, 1}, {0.75f, 0.06f, 0.05f, 1}, {0.70f, 0.70f, 0.70f, 1}, 40},
    {"blue plastic", {0.04f, 0.10f, 0.35f, 1}, {0.08f, 0.25f, 0.80f, 1}, {0.50f, 0.50f, 0.50f, 1}, 10},
    {"black plastic", {0.04f, 0.04f, 0.04f, 1}, {0.05f, 0.05f, 0.05f, 1}, {0.80f, 0.80f, 0.80f, 1}, 40},
    {"chalk", {0.40f, 0.40f, 0.40f, 1}, {0.80f, 0.80f, 0.76f, 1}, {0.00f, 0.00f, 0.00f, 1}, 0},
    {"clay", {0.30f, 0.14f, 0.08f, 1}, {0.70f, 0.33f, 0.18f, 1}, {0.00f, 0.00f, 0.00f, 1}, 0},
    {"green rubber", {0.05f, 0.22f, 0.10f, 1}, {0.12f, 0.50f, 0.22f, 1}, {0.10f, 0.10f, 0.10f, 1}, 5},
    {"olive paint", {0.10f, 0.15f, 0.10f, 1}, {0.30f, 0.30f, 0.20f, 1}, {0.20f, 0.20f, 0.20f, 1}, 50},
};

enum { COUNT = sizeof materials / sizeof *materials, COLUMNS = 4, ROWS = COUNT / COLUMNS };
enum { WHOLE_GRID = -1, TURN = -2, QUIT = -3 };

static int shown = WHOLE_GRID;
static GLfloat angle = 20;

static void use_material(const Material *material) {
    glMaterialfv(GL_FRONT, GL_AMBIENT, material->ambient);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, material->diffuse);
    glMaterialfv(GL_FRONT, GL_SPECULAR, material->specular);
    glMaterialf(GL_FRONT, GL_SHININESS, material->shininess);
}

static void draw_teapot(const Material *material, int x, int y, int width, int height) {
    double aspect = height > 0 ? (double)width / height : 1;
    double top = aspect > 1.25 ? 1.5 : 1.875 / aspect;
    glViewport(x, y, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(-top * aspect, top * aspect, -top, top, -3, 3);
    glMatrixMode(GL_MODELVIEW);

    glDisable(GL_LIGHTING);
    glRasterPos2f(-0.9f, -1.3f);
    for (const char *letter = material->name; *letter; letter++)
        glutBitmapCharacter(GLUT_BITMAP_HELVETICA_18, *letter);

    glEnable(GL_LIGHTING);
    use_material(material);
    glPushMatrix();
    glRotatef(20, 1, 0, 0);
    glRotatef(angle, 0, -1, 0);
    glutSolidTeapot(1);
    glPopMatrix();
}

static void display(void) {
    int width = glutGet(GLUT_WINDOW_WIDTH);
    int height = glutGet(GLUT_WINDOW_HEIGHT);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    if (shown == WHOLE_GRID) {
        width /= COLUMNS;
        height /= ROWS;
        for (int i = 0; i < COUNT; i++)
            draw_teapot(&materials[i], i % COLUMNS * width, (ROWS - 1 - i / COLUMNS) * height, width, height);
    } else {
        draw_teapot(&materials[shown], 0, 0, width, height);
    }
    glutSwapBuffers();
}

static void menu(int choice) {
    if (choice == QUIT)
        exit(0);
    if (choice == TURN)
        angle += 20;
    else
        shown = choice;
    glutPostRedisplay();
}

static void keyboard(unsigned char key, int x, int y) {
    (void)x;
    (void)y;
    if (key == 'n')
        menu((shown + 1) % COUNT);
    if (key == 'p')
        menu(shown > 0 ? shown - 1 : COUNT - 1);
    if (key == 'g')
        menu(WHOLE_GRID);
    if (key == 'r')
        menu(TURN);
    if (key == 'q')
        menu(QUIT);
}

static void make_menu(void) {
    int alone = glutCreateMenu(menu);
    for (int i = 0; i < COUNT; i++)
        glutAddMenuEntry(materials[i].name, i);
    glutCreateMenu(menu);
    glutAddSubMenu("One teapot (n, p)", alone);
    glutAddMenuEntry("Whole grid (g)", WHOLE_GRID);
    glutAddMenuEntry("Turn (r)", TURN);
    glutAddMenuEntry("Quit (q)", QUIT);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
}

int main(int argc, char **argv) {
    const GLfloat direction[] = {-1, 1.2f, 1.6f, 0};
    const GLfloat surroundings[] = {0.45f, 0.45f, 0.45f, 1};
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(800, 510);
    glutCreateWindow("Materials");
    glLightfv(GL_LIGHT0, GL_POSITION, direction);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, surroundings);
    glEnable(GL_LIGHT0);
    glEnable(GL_DEPTH_TEST);
    glClearColor(0.13f, 0.14f, 0.18f, 1);
    make_menu();
    glutKeyboardFunc(keyboard);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}

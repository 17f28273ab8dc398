/* A light's position goes through the modelview matrix at the moment of glLightfv. So the place of that call
 * among the rotations decides whether the light moves, and with what.
 *
 * 1 to 4 choose the way, the space bar pauses, s takes one step and q quits. The right button opens a menu.
 */
#include <GL/glut.h>
#include <stdlib.h>

enum Way { TOGETHER, LIGHT_ONLY, OBJECT_ONLY, INDEPENDENT, WAYS };

static const char *const descriptions[WAYS] = {
    "1  The light moves with the object",
    "2  The object is fixed and the light moves",
    "3  The light is fixed and the object moves",
    "4  They move independently",
};

static enum Way way = LIGHT_ONLY;
static GLfloat angle = 30;
static int paused;

/* Sets the light's position under the current matrix, and draws a bulb there. */
static void place_light(void) {
    const GLfloat position[] = {0, 1.1f, 2.1f, 1};
    glLightfv(GL_LIGHT0, GL_POSITION, position);
    glPushMatrix();
    glTranslatef(position[0], position[1], position[2]);
    glutSolidSphere(0.07, 12, 8);
    glPopMatrix();
}

static void draw_object(void) {
    glEnable(GL_LIGHTING);
    glutSolidTeapot(1);
    glDisable(GL_LIGHTING);
}

static void draw_scene(void) {
    switch (way) {
    case TOGETHER:
        glRotatef(angle, 0, 1, 0);
        place_light();
        break;
    case LIGHT_ONLY:
        glPushMatrix();
        glRotatef(angle, 0, 1, 0);
        place_light();
        glPopMatrix();
        break;
    case OBJECT_ONLY:
        place_light();
        glRotatef(angle, 0, 1, 0);
        break;
    default:
        glPushMatrix();
        glRotatef(-2 * angle, 0, 1, 0);
        place_light();
        glPopMatrix();
        glRotatef(angle, 0, 1, 0);
    }
    draw_object();
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    glRasterPos3f(-1.7f, -1.9f, -7);
    for (const char *next = descriptions[way]; *next; next++)
        glutBitmapCharacter(GLUT_BITMAP_HELVETICA_18, *next);
    gluLookAt(0, 2, 7, 0, 0.1, 0, 0, 1, 0);
    draw_scene();
    glutSwapBuffers();
}

static void reshape(int width, int height) {
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(35, (double)width / (height > 0 ? height : 1), 1, 20);
    glMatrixMode(GL_MODELVIEW);
}

static void advance(GLfloat degrees) {
    angle += angle < 360 ? degrees : degrees - 360;
    glutPostRedisplay();
}

static void tick(int milliseconds) {
    if (!paused)
        advance(1);
    glutTimerFunc(milliseconds, tick, milliseconds);
}

static void act(int key) {
    if (key >= '1' && key < '1' + WAYS)
        way = (enum Way)(key - '1');
    else if (key == ' ')
        paused = !paused;
    else if (key == 's')
        advance(15);
    else if (key == 'q')
        exit(0);
    glutPostRedisplay();
}

static void keyboard(unsigned char key, int x, int y) {
    (void)x;
    (void)y;
    act(key);
}

int main(int argc, char **argv) {
    const GLfloat blue[] = {0.25f, 0.5f, 0.9f, 1};
    const GLfloat grey[] = {0.7f, 0.7f, 0.7f, 1};
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(640, 480);
    glutCreateWindow("Moving lights");
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, blue);
    glMaterialfv(GL_FRONT, GL_SPECULAR, grey);
    glMaterialf(GL_FRONT, GL_SHININESS, 30);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHT0);
    glutCreateMenu(act);
    for (int i = 0; i < WAYS; i++)
        glutAddMenuEntry(descriptions[i], '1' + i);
    glutAddMenuEntry("Pause (space)", ' ');
    glutAddMenuEntry("Step (s)", 's');
    glutAddMenuEntry("Quit (q)", 'q');
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutReshapeFunc(reshape);
    glutDisplayFunc(display);
    glutKeyboardFunc(keyboard);
    glutTimerFunc(25, tick, 25);
    glutMainLoop();
    return 0;
}

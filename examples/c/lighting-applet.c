/* I = ka Ia + kd Il (N.L) + ks Il (N.H)^n, one term at a time.
 *
 * a, d and s switch the ambient, diffuse and specular terms, f the 1/d^2 falloff and m the many little spheres.
 * + and - change n, and q quits. The left button drags the light, and the right button opens a menu.
 */
#include <GL/glut.h>
#include <stdio.h>
#include <stdlib.h>

static const GLfloat ka = 0.5f, kd = 0.7f, ks = 0.7f;
static const GLfloat ambient_intensity = 0.5f, light_intensity = 2;
static const GLfloat colours[][3] = {{1, 0.25f, 0.2f}, {0.3f, 0.9f, 0.3f}, {0.3f, 0.45f, 1}, {1, 0.8f, 0.2f}};

static int ambient = 1, diffuse = 1, specular = 1, falloff = 1, many;
static GLfloat shininess = 5;
static GLfloat light[] = {-0.15f, 0.2f, 2, 1};

static void reflect(GLenum term, const GLfloat colour[3], GLfloat coefficient) {
    const GLfloat value[] = {colour[0] * coefficient, colour[1] * coefficient, colour[2] * coefficient, 1};
    glMaterialfv(GL_FRONT, term, value);
}

static void draw_spheres(int side) {
    const GLfloat white[] = {1, 1, 1};
    GLfloat spacing = 2.0f / side;
    int divisions = side > 2 ? 24 : 64;
    reflect(GL_SPECULAR, white, specular ? ks : 0);
    glMaterialf(GL_FRONT, GL_SHININESS, shininess);
    for (int row = 0; row < side; row++) {
        for (int column = 0; column < side; column++) {
            const GLfloat *colour = colours[row % 2 * 2 + column % 2];
            reflect(GL_AMBIENT, colour, ambient ? ka : 0);
            reflect(GL_DIFFUSE, colour, diffuse ? kd : 0);
            glPushMatrix();
            glTranslatef((column + 0.5f) * spacing - 1, (row + 0.5f) * spacing - 1, 0);
            glutSolidSphere(0.45 * spacing, divisions, divisions);
            glPopMatrix();
        }
    }
}

static void draw_crosshair_and_equation(void) {
    char equation[80];
    snprintf(equation, sizeof equation, "I = %s + %s(%s + %s)    n = %g", ambient ? "ka Ia" : "0",
             falloff ? "Il/d^2 " : "Il ", diffuse ? "kd N.L" : "0", specular ? "ks (N.H)^n" : "0", shininess);
    glColor3f(1, 1, 1);
    glBegin(GL_LINES);
    glVertex3f(light[0] - 0.05f, light[1], light[2]);
    glVertex3f(light[0] + 0.05f, light[1], light[2]);
    glVertex3f(light[0], light[1] - 0.05f, light[2]);
    glVertex3f(light[0], light[1] + 0.05f, light[2]);
    glEnd();
    glRasterPos2f(-0.95f, -1.07f);
    for (const char *c = equation; *c; c++)
        glutBitmapCharacter(GLUT_BITMAP_HELVETICA_18, *c);
}

static void display(void) {
    const GLfloat global[] = {ambient_intensity, ambient_intensity, ambient_intensity, 1};
    const GLfloat intensity[] = {light_intensity, light_intensity, light_intensity, 1};
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, global);
    glLightfv(GL_LIGHT0, GL_DIFFUSE, intensity);
    glLightfv(GL_LIGHT0, GL_SPECULAR, intensity);
    glLightfv(GL_LIGHT0, GL_POSITION, light);
    glLightf(GL_LIGHT0, GL_CONSTANT_ATTENUATION, !falloff);
    glLightf(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, falloff);
    glEnable(GL_LIGHTING);
    draw_spheres(many ? 8 : 2);
    glDisable(GL_LIGHTING);
    draw_crosshair_and_equation();
    glutSwapBuffers();
}

/* The scene is 2.25 units across the window's shorter side. */
static double units_per_pixel(int width, int height) {
    return 2.25 / (width < height ? width : height);
}

static void reshape(int width, int height) {
    double half = units_per_pixel(width, height) / 2;
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(-width * half, width * half, -height * half, height * half, -3, 3);
    glMatrixMode(GL_MODELVIEW);
}

static void move_light(int x, int y) {
    int width = glutGet(GLUT_WINDOW_WIDTH);
    int height = glutGet(GLUT_WINDOW_HEIGHT);
    light[0] = (x - width / 2.0) * units_per_pixel(width, height);
    light[1] = (height / 2.0 - y) * units_per_pixel(width, height);
    glutPostRedisplay();
}

static void mouse(int button, int state, int x, int y) {
    if (button == GLUT_LEFT_BUTTON && state == GLUT_DOWN)
        move_light(x, y);
}

static void choose(int key) {
    ambient ^= key == 'a';
    diffuse ^= key == 'd';
    specular ^= key == 's';
    falloff ^= key == 'f';
    many ^= key == 'm';
    if (key == '+' && shininess < 125)
        shininess += 5;
    if (key == '-' && shininess > 0)
        shininess -= 5;
    if (key == 'q')
        exit(0);
    glutPostRedisplay();
}

static void keyboard(unsigned char key, int x, int y) {
    (void)x;
    (void)y;
    choose(key);
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitWindowSize(560, 560);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutCreateWindow("Lighting applet");
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHT0);
    glutCreateMenu(choose);
    glutAddMenuEntry("Ambient (a)", 'a');
    glutAddMenuEntry("Diffuse (d)", 'd');
    glutAddMenuEntry("Specular (s)", 's');
    glutAddMenuEntry("Falloff with distance (f)", 'f');
    glutAddMenuEntry("Four or many spheres (m)", 'm');
    glutAddMenuEntry("Sharper highlight (+)", '+');
    glutAddMenuEntry("Broader highlight (-)", '-');
    glutAddMenuEntry("Quit (q)", 'q');
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutMouseFunc(mouse);
    glutMotionFunc(move_light);
    glutKeyboardFunc(keyboard);
    glutReshapeFunc(reshape);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}

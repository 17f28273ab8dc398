/* Wire frame, constant shading and interpolated shading of a sphere made by subdividing a tetrahedron.
 *
 * + and - change the depth of the subdivision, and q quits. The right button opens a menu.
 */
#include <GL/glut.h>
#include <math.h>
#include <stdlib.h>

enum Shading { WIRE, CONSTANT, INTERPOLATED };
enum { DEEPEST = 6 };

typedef struct {
    GLfloat x, y, z;
} Point;

static int depth = 4;

static Point sum(Point a, Point b) {
    return (Point){a.x + b.x, a.y + b.y, a.z + b.z};
}

static Point unit(Point p) {
    GLfloat scale = 1 / sqrtf(p.x * p.x + p.y * p.y + p.z * p.z);
    return (Point){p.x * scale, p.y * scale, p.z * scale};
}

static void triangle(enum Shading shading, Point a, Point b, Point c) {
    const Point corners[] = {a, b, c};
    const Point centre = unit(sum(sum(a, b), c));
    glBegin(shading == WIRE ? GL_LINE_LOOP : GL_POLYGON);
    for (int i = 0; i < 3; i++) {
        /* On a unit sphere a point is its own normal. Constant shading uses one for the whole face. */
        Point normal = shading == CONSTANT ? centre : corners[i];
        glNormal3f(normal.x, normal.y, normal.z);
        glVertex3f(corners[i].x, corners[i].y, corners[i].z);
    }
    glEnd();
}

static void subdivide(enum Shading shading, Point a, Point b, Point c, int levels) {
    if (levels == 0) {
        triangle(shading, a, b, c);
        return;
    }
    Point ab = unit(sum(a, b));
    Point bc = unit(sum(b, c));
    Point ca = unit(sum(c, a));
    subdivide(shading, a, ab, ca, levels - 1);
    subdivide(shading, b, bc, ab, levels - 1);
    subdivide(shading, c, ca, bc, levels - 1);
    subdivide(shading, ab, bc, ca, levels - 1);
}

static void sphere(enum Shading shading, GLfloat x) {
    static const Point corners[] = {
        {0, 0, -1},
        {0, 0.942809f, 0.333333f},
        {0.816497f, -0.471405f, 0.333333f},
        {-0.816497f, -0.471405f, 0.333333f},
    };
    static const int faces[][3] = {{0, 1, 2}, {0, 2, 3}, {0, 3, 1}, {3, 2, 1}};
    glPushMatrix();
    glTranslatef(x, 0, 0);
    for (int i = 0; i < 4; i++)
        subdivide(shading, corners[faces[i][0]], corners[faces[i][1]], corners[faces[i][2]], depth);
    glPopMatrix();
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    sphere(WIRE, -2.25f);
    sphere(CONSTANT, 0);
    sphere(INTERPOLATED, 2.25f);
    glutSwapBuffers();
}

static void reshape(int width, int height) {
    /* The largest scale at which 7 by 2.5 units fit. */
    double pixels_per_unit = fmin(width / 7.0, height / 2.5);
    double right = width / pixels_per_unit / 2;
    double top = height / pixels_per_unit / 2;
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(-right, right, -top, top, -2, 2);
    glMatrixMode(GL_MODELVIEW);
}

static void command(int key) {
    if ((key == '+' || key == '=') && depth < DEEPEST)
        depth++;
    if (key == '-' && depth > 0)
        depth--;
    if (key == 'q' || key == '\033')
        exit(0);
    glutPostRedisplay();
}

static void keyboard(unsigned char key, int x, int y) {
    (void)x;
    (void)y;
    command(key);
}

static void set_up_lighting(void) {
    const GLfloat direction[] = {-1, 1, 2, 0};
    const GLfloat gold[] = {1, 0.8f, 0, 1};
    const GLfloat white[] = {1, 1, 1, 1};
    glLightfv(GL_LIGHT0, GL_POSITION, direction);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, gold);
    glMaterialfv(GL_FRONT, GL_SPECULAR, white);
    glMaterialf(GL_FRONT, GL_SHININESS, 40);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_DEPTH_TEST);
    glClearColor(0.08f, 0.09f, 0.12f, 1);
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(840, 300);
    glutCreateWindow("Wire frame, constant and interpolated shading");
    set_up_lighting();
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutCreateMenu(command);
    glutAddMenuEntry("Subdivide more (+)", '+');
    glutAddMenuEntry("Subdivide less (-)", '-');
    glutAddMenuEntry("Quit (q)", 'q');
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutMainLoop();
    return 0;
}

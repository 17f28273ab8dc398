/* Passes what no shape or font can use, twice over. */
#include <GL/freeglut.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>

int main(int argc, char **argv) {
    static GLubyte pixels[64 * 64];
    int widths = 0;
    int drawn = 0;
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(64, 64);
    glutCreateWindow("refusals");
    glClear(GL_COLOR_BUFFER_BIT);
    glRasterPos2i(0, 0);
    for (int repeat = 0; repeat < 2; repeat++) {
        glutSolidSphere(1, 8, 1);
        glutWireCone(1, 1, INT_MIN, 4);
        glutSolidTorus(0.2, 0.5, INT_MAX, INT_MAX);
        glutSolidSierpinskiSponge(99, NULL, 1);
        glutSolidCube(NAN);
        glutBitmapCharacter(GLUT_STROKE_ROMAN, 'A');
        glutStrokeCharacter((void *)3, 'A');
        glutBitmapCharacter(GLUT_BITMAP_9_BY_15, 'A' + 256);
        glutBitmapString(GLUT_BITMAP_9_BY_15, NULL);
        glutStrokeString(GLUT_STROKE_ROMAN, NULL);
        widths += glutBitmapWidth(NULL, 'A') + glutStrokeWidth(GLUT_BITMAP_8_BY_13, 'A');
    }
    glReadPixels(0, 0, 64, 64, GL_RED, GL_UNSIGNED_BYTE, pixels);
    for (size_t i = 0; i < sizeof pixels; i++)
        drawn += pixels[i] != 0;
    printf("error %u, %d pixels drawn, widths %d\n", glGetError(), drawn, widths);
}

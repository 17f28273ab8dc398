/* Prints points and lines of whole and half sizes, on and between pixels, as tenths of brightness.
 * With any argument, its window is single-buffered. */
#include <GL/glut.h>
#include <stdio.h>
#include <stdlib.h>

enum { SIDE = 32, ROWS = 11 };

static void print_and_clear(void) {
    GLubyte pixels[ROWS][SIDE];
    glReadPixels(0, 0, SIDE, ROWS, GL_RED, GL_UNSIGNED_BYTE, pixels);
    for (int y = ROWS - 1; y >= 0; y--) {
        for (int x = 0; x < SIDE; x++) putchar(pixels[y][x] == 255 ? '#' : pixels[y][x] ? '0' + pixels[y][x] / 26 : '.');
        putchar('\n');
    }
    glClear(GL_COLOR_BUFFER_BIT);
}

static void point(float size, float x, float y) {
    glPointSize(size);
    glBegin(GL_POINTS);
    glVertex2f(x, y);
    glEnd();
}

static void line(float width, float x1, float y1, float x2, float y2) {
    glLineWidth(width);
    glBegin(GL_LINES);
    glVertex2f(x1, y1);
    glVertex2f(x2, y2);
    glEnd();
}

static void aliased(void) {
    point(1, 1, 1);
    point(1.5f, 7.3f, 1.3f);
    point(1.6f, 10.3f, 1.3f);
    point(2.5f, 14.3f, 2.3f);
    point(2, 25, 2);
    point(2, 28.5f, 2.5f);
    print_and_clear();
    line(2, 1, 2, 6, 2);
    line(3, 8, 2, 12, 2);
    line(1.5f, 14, 1.2f, 22, 3.2f);
    line(2, 28.5f, 4.5f, 28.5f, 0.5f);
    print_and_clear();
    line(1, 2.5f, 1.5f, 2.5f, 8.5f);
    line(1, 6.5f, 8.5f, 6.5f, 1.5f);
    line(1, 10.5f, 8.5f, 13.5f, 1.5f);
    print_and_clear();
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(1, 0x0f31);
    line(1, 30.5f, 2.5f, 0.5f, 2.5f);
    line(1, 0, 4, 30, 4);
    line(2, 30.7f, 9.3f, 0.7f, 9.3f);
    glDisable(GL_LINE_STIPPLE);
    print_and_clear();
}

static void smooth(void) {
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    glEnable(GL_POINT_SMOOTH);
    point(7, 4.5f, 4.5f);
    point(4, 12, 4);
    point(1.5f, 23.3f, 4.3f);
    print_and_clear();
    glEnable(GL_LINE_SMOOTH);
    line(1.5f, 2.2f, 2.3f, 9.2f, 4.3f);
    line(3, 14.2f, 3.3f, 22.2f, 3.3f);
    print_and_clear();
}

static void display(void) {
    glOrtho(0, SIDE, 0, SIDE, -1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    aliased();
    smooth();
    exit(0);
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(argc > 1 ? GLUT_SINGLE : GLUT_DOUBLE);
    glutInitWindowSize(SIDE, SIDE);
    glutInitWindowPosition(0, 0);
    glutCreateWindow("sizes");
    glutDisplayFunc(display);
    glutMainLoop();
}

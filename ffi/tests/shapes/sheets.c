/* Draws every shape in the mode that the argument names, or every glyph, and saves the pixels as sheet.rgb. */
#include "fonts.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SIDE = 720, ACROSS = 6, SHAPES = 18 };
#define F(...) ((const GLfloat[]){__VA_ARGS__})
#define EITHER(shape, ...) (wire ? glutWire##shape(__VA_ARGS__) : glutSolid##shape(__VA_ARGS__))

static const char *sheet;
/* A second argument asks for the cup and the spoon, which need more room. */
static int is_tea_time;

static int is(const char *name) {
    return strcmp(sheet, name) == 0;
}

static void shape(int index, int wire) {
    double offset[] = {0.1, -0.2, 0.15};
    switch (index) {
    case 0: return EITHER(Sphere, 1.6, 9, 6);
    case 1: return EITHER(Sphere, -1.5, 3, 2);
    case 2: return EITHER(Cone, 1.2, 1.5, 7, 3);
    case 3: return EITHER(Cone, 1.4, -1.1, 4, 1);
    case 4: return EITHER(Cylinder, 1.0, 1.2, 8, 2);
    case 5: return EITHER(Cylinder, 0.7, -1.5, 3, 1);
    case 6: return EITHER(Torus, 0.5, 1.1, 5, 8);
    case 7: return EITHER(Torus, 1.0, 0.6, 7, 4);
    case 8: return EITHER(Cube, 1.9);
    case 9: return EITHER(Cube, -1.3);
    case 10: return EITHER(Tetrahedron);
    case 11: return EITHER(Octahedron);
    case 12: return EITHER(Dodecahedron);
    case 13: return EITHER(Icosahedron);
    case 14: return EITHER(RhombicDodecahedron);
    case 15: return EITHER(SierpinskiSponge, 2, offset, 1.6);
    case 16: return EITHER(Teapot, 1.0);
    default: return EITHER(Teapot, -0.9);
    }
}

static void cup_or_spoon(int index, int wire) {
    return index ? EITHER(Teacup, 2.5) : EITHER(Teaspoon, 3.5);
}

/* One coloured light along each axis, so that the colour tells the normal and its length. */
static void light(void) {
    for (int axis = 0; axis < 3; axis++) {
        glLightfv(GL_LIGHT0 + axis, GL_POSITION, F(axis == 0, axis == 1, 0.5f + (axis == 2), 0));
        glLightfv(GL_LIGHT0 + axis, GL_DIFFUSE, F(axis == 0, axis == 1, axis == 2, 1));
        glEnable(GL_LIGHT0 + axis);
    }
    glEnable(GL_LIGHTING);
}

static void texture(void) {
    const GLubyte texels[] = {255, 60, 60, 255, 60, 255, 60, 255, 60, 60, 255, 255, 255, 255, 255, 255};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glEnable(GL_TEXTURE_2D);
    glTexCoord2f(0.4f, 0.7f);
}

/* Each shape from the front, and again from behind. */
static void shapes(void) {
    int across = is_tea_time ? 2 : ACROSS;
    int count = is_tea_time ? 2 : SHAPES;
    light();
    glEnable(GL_DEPTH_TEST);
    glShadeModel(is("flat") ? GL_FLAT : GL_SMOOTH);
    if (is("culled") || is("outlined"))
        glEnable(GL_CULL_FACE);
    if (is("outlined"))
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    if (is("textured"))
        texture();
    glMatrixMode(GL_PROJECTION);
    glOrtho(-1.83, 1.81, -1.82, 1.84, -2, 2);
    glMatrixMode(GL_MODELVIEW);
    for (int i = 0; i < 2 * count; i++) {
        glViewport(i % across * SIDE / across, i / across * SIDE / across, SIDE / across, SIDE / across);
        glLoadIdentity();
        glRotatef(i < count ? 37 : 211, 1, 0.6f, 0.15f);
        if (is("listed"))
            glNewList(1, GL_COMPILE);
        (is_tea_time ? cup_or_spoon : shape)(i % count, is("wire"));
        if (is("listed")) {
            glEndList();
            glCallList(1);
        }
    }
}

static void bitmaps(void) {
    int y = SIDE;
    glOrtho(0, SIDE, 0, SIDE, -1, 1);
    /* The fonts must ignore the unpack state. */
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 77);
    for (int font = 0; font < 7; font++) {
        for (int code = 0; code < 256; code++) {
            if (code % (font == 3 || font == 6 ? 43 : 64) == 0)
                glRasterPos2f(3.3f, (y -= glutBitmapHeight(bitmap_fonts[font])) + 0.3f);
            glutBitmapCharacter(bitmap_fonts[font], code);
        }
    }
    glRasterPos2f(20.3f, 60.3f);
    glutBitmapString(GLUT_BITMAP_HELVETICA_18, lines);
}

static void strokes(void) {
    glOrtho(-53, 2011, -2003, 211, -1, 1);
    for (int row = 0; row < 12; row++) {
        glPushMatrix();
        for (int code = 32 + row % 6 * 16; code < 48 + row % 6 * 16; code++)
            glutStrokeCharacter(stroke_fonts[row / 6], code);
        glPopMatrix();
        glTranslatef(0, -137, 0);
    }
    glutStrokeString(GLUT_STROKE_ROMAN, lines);
}

static void display(void) {
    static GLubyte pixels[SIDE * SIDE * 3];
    FILE *file = fopen("sheet.rgb", "wb");
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    (is("bitmaps") ? bitmaps : is("strokes") ? strokes : shapes)();
    glReadPixels(0, 0, SIDE, SIDE, GL_RGB, GL_UNSIGNED_BYTE, pixels);
    exit(!file || fwrite(pixels, sizeof pixels, 1, file) != 1 || fclose(file) || glGetError());
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    sheet = argv[1];
    is_tea_time = argc > 2;
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(SIDE, SIDE);
    glutCreateWindow(sheet);
    glutDisplayFunc(display);
    glutMainLoop();
}

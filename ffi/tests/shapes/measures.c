/* Prints every measure of every font, and the state that text and shapes leave. */
#include "fonts.h"
#include <stdio.h>

static void print_state(const char *name, GLenum variable, int first) {
    GLfloat values[16];
    glGetFloatv(variable, values);
    printf("%s %.2f %.2f\n", name, values[first], values[first + 1]);
}

static void measure_bitmaps(void *font) {
    for (int code = -1; code <= 256; code++)
        printf("bitmap %d: %d\n", code, glutBitmapWidth(font, code));
    printf("%d %d %d\n", glutBitmapHeight(font), glutBitmapLength(font, lines), glutBitmapLength(font, NULL));
    glRasterPos2i(0, 0);
    glutBitmapString(font, lines);
    glutBitmapCharacter(font, '\n');
    print_state("raster position", GL_CURRENT_RASTER_POSITION, 0);
}

static void measure_strokes(void *font) {
    for (int code = -1; code <= 256; code++)
        printf("stroke %d: %d %.4f\n", code, glutStrokeWidth(font, code), glutStrokeWidthf(font, code));
    printf("%.3f %d %.2f\n", glutStrokeHeight(font), glutStrokeLength(font, lines), glutStrokeLengthf(font, lines));
    glutStrokeString(font, lines);
    glutStrokeCharacter(font, '\n');
    print_state("translation", GL_MODELVIEW_MATRIX, 12);
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutCreateWindow("measures");
    glViewport(0, 0, 100, 100);
    for (int i = 0; i < 7; i++)
        measure_bitmaps(bitmap_fonts[i]);
    for (int i = 0; i < 2; i++)
        measure_strokes(stroke_fonts[i]);

    glNormal3f(0.25f, 0.5f, 0.75f);
    glTexCoord2f(3, 4);
    glNewList(1, GL_COMPILE);
    glutSolidTeapot(2);
    glEndList();
    glCallList(1);
    glutSolidTeapot(1);
    glutWireSphere(1, 5, 5);
    print_state("normal", GL_CURRENT_NORMAL, 0);
    print_state("texture coordinates", GL_CURRENT_TEXTURE_COORDS, 0);
    printf("next list %u, error %u\n", glGenLists(1), glGetError());
}

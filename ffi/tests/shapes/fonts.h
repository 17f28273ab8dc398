#include <GL/freeglut.h>

static void *const bitmap_fonts[] = {
    GLUT_BITMAP_8_BY_13,      GLUT_BITMAP_9_BY_15,      GLUT_BITMAP_TIMES_ROMAN_10, GLUT_BITMAP_TIMES_ROMAN_24,
    GLUT_BITMAP_HELVETICA_10, GLUT_BITMAP_HELVETICA_12, GLUT_BITMAP_HELVETICA_18,
};
static void *const stroke_fonts[] = {GLUT_STROKE_ROMAN, GLUT_STROKE_MONO_ROMAN};
static const unsigned char lines[] = "Three\nlines, the longest \xe9\nthen";

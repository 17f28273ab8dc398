/* Scenes to probe. */
#include "scene.h"

static void gouraud(void)
{
    static const GLfloat position[] = {1, 2, 4, 1};
    static const GLfloat direction[] = {-1, -2, -4};
    static const GLfloat grey[] = {0.4f, 0.4f, 0.4f, 1};
    start_lit();
    glLightfv(GL_LIGHT0, GL_DIFFUSE, grey);
    glEnable(GL_LIGHT1);
    glLightfv(GL_LIGHT1, GL_DIFFUSE, red);
    glLightfv(GL_LIGHT1, GL_SPECULAR, blue);
    glLightfv(GL_LIGHT1, GL_POSITION, position);
    glLightfv(GL_LIGHT1, GL_SPOT_DIRECTION, direction);
    glLightf(GL_LIGHT1, GL_SPOT_CUTOFF, 40);
    glLightf(GL_LIGHT1, GL_SPOT_EXPONENT, 5);
    glLightf(GL_LIGHT1, GL_LINEAR_ATTENUATION, 0.2f);
    glMaterialfv(GL_FRONT, GL_SPECULAR, white);
    glMaterialf(GL_FRONT, GL_SHININESS, 20);
    ball();
    /* Hidden, though it is drawn last. */
    glTranslatef(0, 0, -2);
    square(3);
}

static void flat(void)
{
    glShadeModel(GL_FLAT);
    gouraud();
}

static void foggy(void)
{
    glEnable(GL_FOG);
    glFogf(GL_FOG_DENSITY, 0.1f);
    glFogfv(GL_FOG_COLOR, blue);
    gouraud();
}

static void back_face(void)
{
    start_lit();
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
    glMaterialfv(GL_BACK, GL_DIFFUSE, blue);
    glRotatef(150, 0, 1, 0);
    square(1);
}

/* The square in front is discarded by a test that only the driver makes. */
static void stencilled(void)
{
    start_lit();
    ball();
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NEVER, 0, 0);
    glTranslatef(0, 0, 2);
    square(1);
}

static void glass(void)
{
    start_lit();
    ball();
    glDisable(GL_LIGHTING);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glColor4f(1, 1, 1, 0.5f);
    texture(GL_RGB, 255);
    unfiltered();
    glTranslatef(0, 0, 2);
    square(1);
}

static void accumulated(void)
{
    gouraud();
    glAccum(GL_LOAD, 0.5f);
    glAccum(GL_RETURN, 1);
}

static void once(void)
{
    glass();
    glutSwapBuffers();
    exit(0);
}

int main(int argc, char **argv)
{
    static const struct scene scenes[] = {
        SCENE(gouraud),
        SCENE(flat),
        SCENE(foggy),
        SCENE(back_face),
        SCENE(stencilled),
        SCENE(glass),
        SCENE(once),
        {"accumulated", accumulated, DOUBLE_DEPTH | GLUT_ACCUM},
        {NULL, NULL, 0},
    };
    return play(argc, argv, scenes);
}

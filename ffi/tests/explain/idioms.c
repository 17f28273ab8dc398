/* Correct programs that pass through the states that the warnings look for. */
#include "scene.h"

static void text_over_a_lit_scene(void)
{
    start_lit();
    ball();
    glMatrixMode(GL_PROJECTION);
    glPushMatrix();
    glLoadIdentity();
    gluOrtho2D(0, 100, 0, 100);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glDisable(GL_LIGHTING);
    glColor3fv(red);
    glRasterPos2i(5, 5);
    glColor3fv(blue);
    glRecti(0, 90, 100, 100);
    glutBitmapCharacter(GLUT_BITMAP_9_BY_15, 'A');
    glEnable(GL_LIGHTING);
    glScalef(0.1f, 0.1f, 0.1f);
    glutStrokeCharacter(GLUT_STROKE_ROMAN, 'B');
    glMatrixMode(GL_PROJECTION);
    glPopMatrix();
    view();
    glColor3fv(white);
    ball();
}

static void ambient_pass_then_light(void)
{
    start_lit();
    glDisable(GL_LIGHT0);
    ball();
    glEnable(GL_LIGHT0);
    glDepthFunc(GL_LEQUAL);
    ball();
}

static void only_ambient_light(void)
{
    start();
    glEnable(GL_LIGHTING);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, white);
    ball();
}

static void only_emission(void)
{
    start();
    glEnable(GL_LIGHTING);
    glMaterialfv(GL_FRONT, GL_EMISSION, red);
    glScalef(2, 2, 2);
    ball();
}

static void planar_shadow(void)
{
    static const GLfloat flatten[] = {1, 0, 0, 0, 0.5f, 0, 0.5f, 0, 0, 0, 1, 0, 0, -1, 0, 1};
    start_lit();
    ball();
    glDisable(GL_LIGHTING);
    glColor3f(0.1f, 0.1f, 0.1f);
    glMultMatrixf(flatten);
    ball();
}

static void stencil_pass_with_no_colour(void)
{
    start_lit();
    glColorMask(0, 0, 0, 0);
    glPushMatrix();
    glScalef(3, 3, 3);
    square(0.2f);
    glPopMatrix();
    glColorMask(1, 1, 1, 1);
    glScalef(1, -1, 1);
    ball();
}

static void colour_and_material_together(void)
{
    start_lit();
    glColor3fv(red);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, red);
    ball();
    glColor3fv(blue);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, blue);
    ball();
}

static void tracking_for_one_object(void)
{
    start_lit();
    glMaterialfv(GL_FRONT, GL_DIFFUSE, red);
    ball();
    glMaterialfv(GL_FRONT, GL_DIFFUSE, white);
    glEnable(GL_COLOR_MATERIAL);
    glColor3fv(blue);
    ball();
    glDisable(GL_COLOR_MATERIAL);
}

static void picking(void)
{
    GLuint hits[16];
    GLint viewport[] = {0, 0, 100, 100};
    start_lit();
    glSelectBuffer(16, hits);
    glRenderMode(GL_SELECT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPickMatrix(2, 2, 1, 1, viewport);
    gluPerspective(50, 1, 1, 20);
    ball();
    glRenderMode(GL_RENDER);
    view();
    if (frame > 1)
        ball();
}

static void one_object_off_screen(void)
{
    start_lit();
    glTranslatef(50, 0, 0);
    ball();
    glTranslatef(-50, 0, 0);
    ball();
}

static void leaving_the_window(void)
{
    start_lit();
    glTranslatef(frame == 2 ? 50 : 0, 0, 0);
    ball();
}

static void arriving_from_the_side(void)
{
    start_lit();
    glTranslatef(frame < 3 ? 50 : 0, 0, 0);
    ball();
}

static void texture_zero_for_none(void)
{
    start_lit();
    glEnable(GL_TEXTURE_2D);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    glutSolidTeapot(1);
}

static void per_pixel_spot(void)
{
    static const GLfloat position[] = {0, 0, 3, 1};
    start_lit();
    glShadeModel(0x80EA); /* GL_PHONG_WIN */
    glLightfv(GL_LIGHT0, GL_POSITION, position);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 15);
    square(2);
}

static void every_solid(void)
{
    GLUquadric *quadric = gluNewQuadric();
    start_lit();
    glutSolidCube(1);
    glutSolidCone(1, 1, 8, 2);
    glutSolidTorus(0.2, 1, 6, 8);
    glutSolidDodecahedron();
    glutSolidOctahedron();
    glutSolidTetrahedron();
    glutSolidIcosahedron();
    glutSolidTeapot(0.5);
    glutWireSphere(1, 8, 8);
    gluCylinder(quadric, 1, 0, 1, 8, 2);
    gluDisk(quadric, 0, 1, 8, 2);
    gluQuadricNormals(quadric, GLU_FLAT);
    gluSphere(quadric, 1, 8, 8);
    gluDeleteQuadric(quadric);
}

int main(int argc, char **argv)
{
    static const struct scene scenes[] = {
        SCENE(text_over_a_lit_scene),
        SCENE(ambient_pass_then_light),
        SCENE(only_ambient_light),
        SCENE(only_emission),
        SCENE(planar_shadow),
        SCENE(stencil_pass_with_no_colour),
        SCENE(colour_and_material_together),
        SCENE(tracking_for_one_object),
        SCENE(picking),
        SCENE(one_object_off_screen),
        SCENE(leaving_the_window),
        SCENE(arriving_from_the_side),
        SCENE(texture_zero_for_none),
        SCENE(per_pixel_spot),
        SCENE(every_solid),
        {NULL, NULL, 0},
    };
    return play(argc, argv, scenes);
}

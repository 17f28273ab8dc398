/* Each scene is right, unless `wrong` is set. A comment marks each line that a warning must name. */
#include "scene.h"

static void bad_value(void)
{
    start_lit();
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, wrong ? 120 : 180); /* bad_value */
    ball();
}

static void call_between_vertices(void)
{
    start();
    glBegin(GL_POINTS);
    glVertex2f(0, 0);
    if (!wrong)
        glEnd();
    glPointSize(2); /* call_between_vertices */
    if (wrong)
        glEnd();
}

static void no_light(void)
{
    start();
    glEnable(GL_LIGHTING); /* no_light */
    if (!wrong)
        glEnable(GL_LIGHT0);
    ball();
}

static void black_light(void)
{
    start_lit();
    glEnable(GL_LIGHT1); /* black_light */
    if (!wrong)
        glLightfv(GL_LIGHT1, GL_DIFFUSE, red);
    ball();
}

static void scaled_normals(void)
{
    start_lit();
    if (!wrong)
        glEnable(GL_RESCALE_NORMAL);
    glScalef(2, 2, 2); /* scaled_normals */
    glPushMatrix();
    glScalef(3, 3, 3);
    glPopMatrix();
    glRotatef(30, 1, 0, 0);
    ball();
}

static void long_normals(void)
{
    static const GLfloat corners[] = {-1, -1, 1, -1, 0, 1};
    start_lit();
    if (!wrong)
        glEnable(GL_NORMALIZE);
    glNormal3f(0, 3, 4);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glDrawArrays(GL_TRIANGLES, 0, 3); /* long_normals */
}

static void missing_normals(void)
{
    start_lit();
    glRotatef(-40, 0, 1, 0);
    glBegin(GL_TRIANGLES); /* missing_normals */
    glNormal3f(0, 0, 1);
    glVertex3f(0, 0, 0);
    glVertex3f(0, 1, 0);
    glVertex3f(-1, 0, 0);
    if (!wrong)
        glNormal3f(1, 0, 0);
    glVertex3f(0, 0, 0);
    glVertex3f(0, 0, -1);
    glVertex3f(0, 1, 0);
    glEnd();
}

static void color_ignored(void)
{
    int side;
    start_lit();
    if (!wrong)
        glEnable(GL_COLOR_MATERIAL);
    for (side = 0; side < 2; side++) {
        glColor3fv(side ? blue : red); /* color_ignored */
        ball();
        glTranslatef(1, 0, 0);
    }
}

static void material_overridden(void)
{
    start_lit();
    glEnable(GL_COLOR_MATERIAL);
    glMaterialfv(GL_FRONT, wrong ? GL_DIFFUSE : GL_SPECULAR, red); /* material_overridden */
    ball();
}

static void floor_under_light(void)
{
    int cells = wrong ? 1 : 16;
    int cell;
    float size = 2.0f / cells;
    for (cell = 0; cell < cells * cells; cell++) {
        glPushMatrix();
        glTranslatef((2 * (cell % cells) + 1) * size - 2, (2 * (cell / cells) + 1) * size - 2, 0);
        square(size);
        glPopMatrix();
    }
}

static void narrow_spot(void)
{
    static const GLfloat position[] = {0, 0, 3, 1};
    start_lit();
    glLightfv(GL_LIGHT0, GL_POSITION, position);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 15);
    floor_under_light();
}

static void near_light(void)
{
    static const GLfloat position[] = {0.1f, 0, 0.3f, 1};
    start_lit();
    glLightfv(GL_LIGHT0, GL_POSITION, position);
    floor_under_light();
}

static void place_camera(void)
{
    glLoadIdentity();
    glMatrixMode(wrong ? GL_PROJECTION : GL_MODELVIEW);
    gluLookAt(3, 0, 4, 0, 0, 0, 0, 1, 0); /* camera */
    glMatrixMode(GL_MODELVIEW);
    ball();
}

static void lit_camera(void)
{
    start_lit();
    place_camera();
}

static void foggy_camera(void)
{
    start();
    glEnable(GL_FOG);
    place_camera();
}

static void no_mipmaps(void)
{
    start();
    texture(GL_RGB, 255);
    glTexParameteri(GL_TEXTURE_2D, wrong ? GL_TEXTURE_MAG_FILTER : GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    square(1);
}

static void replace(void)
{
    start_lit();
    texture(GL_RGB, 255);
    unfiltered();
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, wrong ? GL_REPLACE : GL_MODULATE); /* replace */
    square(1);
}

static void decal(void)
{
    start_lit();
    texture(GL_RGBA, wrong ? 255 : 0);
    unfiltered();
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_DECAL); /* decal */
    square(1);
}

static void raster_color(void)
{
    start();
    glColor3fv(wrong ? white : red);
    glRasterPos2f(0, 0);
    glColor3fv(red); /* raster_color */
    glutBitmapCharacter(GLUT_BITMAP_9_BY_15, 'A');
}

static void no_depth_buffer(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    if (wrong)
        glEnable(GL_DEPTH_TEST); /* no_depth_buffer */
    square(0.5f);
}

static void depth_not_cleared(void)
{
    glClear(GL_COLOR_BUFFER_BIT | (wrong ? 0 : GL_DEPTH_BUFFER_BIT)); /* depth_not_cleared */
    glEnable(GL_DEPTH_TEST);
    square(0.5f);
}

static void depth_cleared_once(void)
{
    glClear(GL_COLOR_BUFFER_BIT | (wrong && frame > 1 ? 0 : GL_DEPTH_BUFFER_BIT)); /* depth_cleared_once */
    glEnable(GL_DEPTH_TEST);
    square(0.5f);
}

static void not_swapped(void)
{
    presents_itself = 1;
    start();
    ball();
    if (!wrong)
        glutSwapBuffers();
    glFlush();
}

static void not_flushed(void)
{
    presents_itself = 1;
    start();
    ball();
    if (!wrong)
        glFlush();
}

static void behind_the_camera(void)
{
    start();
    glTranslatef(0, 0, wrong ? 8 : -8);
    ball();
}

static void beyond_the_far_plane(void)
{
    start();
    if (frame == 1) {
        glNewList(1, GL_COMPILE);
        square(1);
        glEndList();
    }
    glTranslatef(0, 0, wrong ? -30 : -10);
    glCallList(1); /* beyond_the_far_plane */
}

static void beside_the_view(void)
{
    start();
    glTranslatef(wrong ? 50 : 1, 0, 0);
    ball();
}

static void culled(void)
{
    start();
    glEnable(GL_CULL_FACE);
    glFrontFace(wrong ? GL_CW : GL_CCW);
    square(1);
}

int main(int argc, char **argv)
{
    static const struct scene scenes[] = {
        SCENE(bad_value),
        SCENE(call_between_vertices),
        SCENE(no_light),
        SCENE(black_light),
        SCENE(scaled_normals),
        SCENE(long_normals),
        SCENE(missing_normals),
        SCENE(color_ignored),
        SCENE(material_overridden),
        SCENE(narrow_spot),
        SCENE(near_light),
        SCENE(lit_camera),
        SCENE(foggy_camera),
        SCENE(no_mipmaps),
        SCENE(replace),
        SCENE(decal),
        SCENE(raster_color),
        {"no_depth_buffer", no_depth_buffer, GLUT_DOUBLE},
        SCENE(depth_not_cleared),
        SCENE(depth_cleared_once),
        SCENE(not_swapped),
        {"not_flushed", not_flushed, GLUT_SINGLE | GLUT_DEPTH},
        SCENE(behind_the_camera),
        SCENE(beyond_the_far_plane),
        SCENE(beside_the_view),
        SCENE(culled),
        {NULL, NULL, 0},
    };
    return play(argc, argv, scenes);
}

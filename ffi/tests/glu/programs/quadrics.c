#include "common.h"

static GLfloat feedback[1 << 17];

/* Red, green and blue show the x, y and z of the normal. */
static void light_normals(void) {
    const GLfloat grey[] = {0.5f, 0.5f, 0.5f, 1}, white[] = {1, 1, 1, 1};
    glEnable(GL_LIGHTING);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, grey);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, white);
    for (int i = 0; i < 6; i++) {
        GLfloat direction[4] = {0}, color[4] = {0};
        direction[i / 2] = i % 2 ? -1 : 1;
        color[i / 2] = direction[i / 2] * 0.45f;
        glLightfv(GL_LIGHT0 + i, GL_POSITION, direction);
        glLightfv(GL_LIGHT0 + i, GL_DIFFUSE, color);
        glEnable(GL_LIGHT0 + i);
    }
}

static void print_feedback(int length) {
    for (const GLfloat *at = feedback; at < feedback + length; puts("")) {
        int token = *at++;
        int vertices = token == GL_POLYGON_TOKEN ? *at++ : token == GL_POINT_TOKEN ? 1 : 2;
        /* Mesa does not mark where a strip of lines starts. */
        printf("token_%d", token == GL_LINE_RESET_TOKEN ? GL_LINE_TOKEN : token);
        for (int i = 0; i < vertices * 11; i++, at++) printf(" %.7f", i % 11 < 2 ? *at / 256 : *at);
    }
}

static void draw(GLUquadric *quadric, int shape) {
    int slices = 2 + below(7), rings = 1 + below(4);
    double a = between(0.1, 0.45), b = between(0.45, 0.9), c = between(0.1, 0.9);
    double start = between(-400, 400), sweep = between(-400, 400);
    glNormal3f(0, 0.6f, 0.8f);
    glTexCoord2f(0.3f, 0.7f);
    if (shape == 0) gluSphere(quadric, b, slices + rings, rings);
    if (shape == 1) gluCylinder(quadric, a, b, c, slices, rings);
    if (shape == 2) gluCylinder(quadric, b, 0, c, slices, rings);
    if (shape == 3) gluDisk(quadric, 0, b, slices, rings);
    if (shape == 4) gluDisk(quadric, b, b, slices, rings);
    if (shape == 5) gluPartialDisk(quadric, a, b, slices, rings, start, sweep);
    if (shape == 6) gluPartialDisk(quadric, 0, b, slices, rings, start, sweep);
}

static void every_setting(GLUquadric *quadric) {
    for (int i = 0; i < 7 * 4 * 3 * 2 * 2; i++) {
        int shape = i % 7, style = GLU_POINT + i / 7 % 4, normals = GLU_SMOOTH + i / 28 % 3;
        /* For these, SGI's GLU takes its normals from memory that it has not set. */
        if (shape < 3 && normals == GLU_FLAT && (style == GLU_POINT || style == GLU_SILHOUETTE)) continue;
        gluQuadricDrawStyle(quadric, style);
        gluQuadricNormals(quadric, normals);
        gluQuadricOrientation(quadric, GLU_OUTSIDE + i / 84 % 2);
        gluQuadricTexture(quadric, i / 168);
        printf("case_%d\n", i);
        /* The shape is drawn, then compiled, then taken from the cache. */
        unsigned long long start = seed;
        for (int repeat = 0; repeat < 3; repeat++) {
            seed = start;
            glRenderMode(GL_FEEDBACK);
            draw(quadric, shape);
            /* This shows the normal and the texture coordinates that the shape leaves. */
            glBegin(GL_POINTS);
            glVertex2f(0, 0);
            glEnd();
            print_feedback(glRenderMode(GL_RENDER));
        }
    }
}

static void limits(GLUquadric *quadric) {
    glRenderMode(GL_FEEDBACK);
    gluQuadricCallback(quadric, GLU_ERROR, CALLBACK_OF(print_error));
    gluQuadricCallback(quadric, GLU_TESS_BEGIN, NULL);
    gluQuadricDrawStyle(quadric, GL_FILL);
    gluQuadricNormals(quadric, GL_SMOOTH);
    gluQuadricOrientation(quadric, 0);
    gluSphere(quadric, -1, 8, 8);
    gluSphere(quadric, 1, 1, 8);
    gluSphere(quadric, 1, 8, -8);
    gluCylinder(quadric, 1, 1, 0, 8, 8);
    gluCylinder(quadric, 1, -1, 1, 8, 8);
    gluDisk(quadric, 2, 1, 8, 8);
    gluPartialDisk(quadric, 0, 0, 8, 8, 0, 90);
    gluDisk(quadric, 0, 0.5, 2000000000, 1);
    print_feedback(glRenderMode(GL_RENDER));
}

int main(int argc, char **argv) {
    open_window();
    light_normals();
    glFeedbackBuffer(COUNT(feedback), GL_3D_COLOR_TEXTURE, feedback);
    GLUquadric *quadric = gluNewQuadric();
    if (PART("limits")) limits(quadric);
    else every_setting(quadric);
    gluDeleteQuadric(quadric);
}

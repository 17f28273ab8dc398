/* Mistakes that the system's GLU does not survive, and input that it gets wrong. */
#include "common.h"

#include <sys/mman.h>
#include <unistd.h>

#define EXPECT(condition) ((condition) ? (void)0 : (void)printf("failed at line %d\n", __LINE__))

static GLenum last_error;
static int vertices;
static GLUtesselator *doomed;

static void on_error(GLenum error) {
    last_error = error;
}

static GLenum take_error(void) {
    GLenum error = last_error;
    last_error = 0;
    return error;
}

static void count_vertex(void) {
    vertices++;
}

static void delete_tess(void) {
    gluDeleteTess(doomed);
}

static void leave(void) {
    exit(7);
}

/* A copy that ends where memory does, so that reading or writing any more is a crash. */
static void *at_the_edge(const void *data, size_t size) {
    size_t page = sysconf(_SC_PAGESIZE);
    char *pages = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    mprotect(pages + page, page, PROT_NONE);
    return memcpy(pages + page - size, data, size);
}

static void triangle(GLUtesselator *tess, double extra) {
    double corners[][3] = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {extra, 0.5, 0}};
    gluBeginPolygon(tess);
    for (int i = 0; i < 4; i++) gluTessVertex(tess, at_the_edge(corners[i], sizeof corners[i]), NULL);
    gluEndPolygon(tess);
}

static void bad_objects(void) {
    GLUquadric *stale = gluNewQuadric();
    GLdouble x = 7, identity[16] = {[0] = 1, [5] = 1, [10] = 1, [15] = 1};
    gluDeleteQuadric(stale);
    for (int frame = 0; frame < 3; frame++) gluSphere(frame ? NULL : stale, 1, 8, 8);
    gluDeleteQuadric(stale);
    gluDeleteQuadric(NULL);
    gluTessBeginPolygon((GLUtesselator *)gluNewQuadric(), NULL);
    gluBeginSurface((GLUnurbs *)&x);
    gluPickMatrix(0, 0, 1, 1, NULL);
    gluGetTessProperty(gluNewTess(), GLU_TESS_TOLERANCE, NULL);
    gluLoadSamplingMatrices(gluNewNurbsRenderer(), NULL, NULL, NULL);
    EXPECT(!gluProject(0, 0, 0, identity, identity, (GLint[]){0, 0, 1, 1}, &x, &x, NULL) && x == 7);
    EXPECT(!gluCheckExtension(NULL, NULL));
    gluCylinder(gluNewQuadric(), 1, 1, NAN, 8, 8);
}

static void bad_polygons(void) {
    GLUtesselator *tess = doomed = gluNewTess();
    gluTessCallback(tess, GLU_TESS_ERROR, CALLBACK_OF(on_error));
    gluTessCallback(tess, GLU_TESS_VERTEX, count_vertex);
    gluTessProperty(tess, GLU_TESS_WINDING_RULE, NAN);
    EXPECT(take_error() == GLU_INVALID_VALUE);
    triangle(tess, NAN);
    EXPECT(take_error() == GLU_TESS_COORD_TOO_LARGE && vertices == 3);
    triangle(tess, -INFINITY);
    EXPECT(take_error() == GLU_TESS_COORD_TOO_LARGE && vertices == 7);
    gluTessCallback(tess, GLU_TESS_BEGIN, delete_tess);
    triangle(tess, -1);
    EXPECT(vertices == 11);
}

static void bad_splines(void) {
    GLUnurbs *nurbs = gluNewNurbsRenderer();
    GLfloat *knots = at_the_edge((GLfloat[]){0, 0, 1, 1}, 4 * sizeof(GLfloat));
    GLfloat *points = at_the_edge((GLfloat[]){0, 0, 0, 9, 9, 1, 1, 1}, 8 * sizeof(GLfloat));
    gluNurbsCallback(nurbs, GLU_ERROR, CALLBACK_OF(on_error));
    gluNurbsCallback(nurbs, GLU_NURBS_VERTEX, count_vertex);
    gluNurbsProperty(nurbs, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 0);
    EXPECT(take_error() == GLU_INVALID_VALUE);
    gluNurbsCurve(nurbs, 2000000000, knots, 5, points, 2, GL_MAP1_VERTEX_3);
    EXPECT(take_error() == GLU_OUT_OF_MEMORY);
    gluNurbsCurve(nurbs, -4, knots, 5, points, 2, GL_MAP1_VERTEX_3);
    EXPECT(take_error() == GLU_NURBS_ERROR2);
    gluNurbsSurface(nurbs, 4, knots, 4, NULL, 0, 5, points, 2, 2, GL_MAP2_VERTEX_3);
    EXPECT(take_error() == GLU_NURBS_ERROR36);
    vertices = 0;
    gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, GLU_DOMAIN_DISTANCE);
    gluNurbsProperty(nurbs, GLU_U_STEP, 1);
    gluNurbsCurve(nurbs, 4, knots, 5, points, 2, GL_MAP1_VERTEX_3);
    EXPECT(take_error() == 0 && vertices == 3);
}

static void scaling(void) {
    /* Two rows of one pixel: the first is padded to four bytes, the last is not. */
    GLubyte *in = at_the_edge((GLubyte[]){10, 20, 30, 0, 30, 40, 50}, 7), *out = at_the_edge("abc", 3);
    EXPECT(!gluScaleImage(GL_RGB, 1, 2, GL_UNSIGNED_BYTE, in, 1, 1, GL_UNSIGNED_BYTE, out));
    EXPECT(out[0] == 20 && out[1] == 30 && out[2] == 40);
    GLushort packed = 0;
    EXPECT(!gluScaleImage(GL_RGB, 1, 1, GL_FLOAT, (GLfloat[]){1, 0, 9}, 1, 1, GL_UNSIGNED_SHORT_5_6_5, &packed));
    EXPECT(packed == 0xf81f);
    EXPECT(!gluScaleImage(GL_COLOR_INDEX, 1, 1, GL_FLOAT, (GLfloat[]){200}, 1, 1, GL_UNSIGNED_BYTE, out) && *out == 200);
    EXPECT(!gluScaleImage(GL_STENCIL_INDEX, 2, 1, GL_BITMAP, "\xc0", 3, 1, GL_UNSIGNED_BYTE, out) && out[2] == 1);
    EXPECT(gluScaleImage(GL_RGB, 1, 1, GL_BYTE, NULL, 1, 1, GL_BYTE, out) == GLU_INVALID_VALUE);
    EXPECT(gluScaleImage(GL_RGB, 1, 1, GL_BYTE, in, 60000, 60000, GL_BYTE, out) == GLU_OUT_OF_MEMORY);
}

static void mipmaps(void) {
    GLubyte white[5 * 2], texels[4 * 2], *pixels = at_the_edge(memset(white, 255, sizeof white), sizeof white);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    EXPECT(gluBuild2DMipmaps(GL_TEXTURE_1D, 1, 5, 2, GL_LUMINANCE, GL_UNSIGNED_BYTE, pixels) == GLU_INVALID_ENUM);
    EXPECT(gluBuild2DMipmaps(GL_TEXTURE_2D, 9, 5, 2, GL_LUMINANCE, GL_UNSIGNED_BYTE, pixels) == GLU_INVALID_ENUM);
    EXPECT(gluBuild2DMipmaps(GL_TEXTURE_2D, 1, 5, 2, GL_LUMINANCE, GL_UNSIGNED_BYTE, NULL) == GLU_INVALID_VALUE);
    EXPECT(gluBuild2DMipmaps(GL_TEXTURE_2D, 1, 1 << 30, 1 << 30, GL_RGBA, GL_FLOAT, pixels) == GLU_OUT_OF_MEMORY);
    EXPECT(!gluBuild2DMipmaps(GL_TEXTURE_2D, 1, 5, 2, GL_LUMINANCE, GL_UNSIGNED_BYTE, pixels));
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RED, GL_UNSIGNED_BYTE, texels);
    EXPECT(!memcmp(texels, white, sizeof texels) && !glGetError());

    GLint limit, width;
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &limit);
    EXPECT(!gluBuild2DMipmaps(GL_TEXTURE_2D, 1, 2 * limit, 2, GL_RED, GL_UNSIGNED_BYTE, calloc(4, limit)));
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &width);
    EXPECT(width == limit && !glGetError());
    glPixelStorei(GL_UNPACK_ALIGNMENT, 4);
}

int main(int argc, char **argv) {
    if (PART("with_context")) {
        open_window();
        mipmaps();
    } else {
        gluLookAt(0, 0, 1, 0, 0, 0, 0, 1, 0);
        EXPECT(gluBuild1DMipmaps(GL_TEXTURE_1D, 1, 1, GL_RED, GL_BYTE, "") == GLU_INVALID_OPERATION);
    }
    bad_objects();
    bad_polygons();
    bad_splines();
    scaling();
    GLUtesselator *tess = gluNewTess();
    gluTessCallback(tess, GLU_TESS_END, leave);
    triangle(tess, -1);
}

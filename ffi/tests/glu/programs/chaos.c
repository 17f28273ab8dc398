/* Seeded random calls with absurd arguments, and work too large for the memory. Afterwards GLU must still draw. */
#include "common.h"

#include <limits.h>
#include <sys/resource.h>
#include <unistd.h>

#define ONE_OF(type, ...) ((type[]){__VA_ARGS__})[below(sizeof((type[]){__VA_ARGS__}) / sizeof(type))]
#define EITHER(first, second) (below(2) ? (first) : (second))

static GLUquadric *quadric;
static GLUtesselator *tess;
static GLUnurbs *nurbs;
static GLenum last_error;
static int depth;
static GLfloat points[4096];
static GLubyte pixels[1 << 20];

static void act(void);

static int wild(void) { return ONE_OF(int, 0, -1, INT_MAX, INT_MIN); }
static int number(int limit) { return below(10) ? 1 + below(limit) : wild(); }
static GLenum code(GLenum first, int count) { return below(10) ? first + below(count) : (GLenum)wild(); }

static double real(void) {
    return below(15) ? between(0, 1) : ONE_OF(double, 0, -1, 1e-30, 1e30, 1e300, NAN, INFINITY, -INFINITY);
}

static void on_error(GLenum error) {
    last_error = error;
}

static void on_anything(void) {
    depth++;
    if (depth < 3 && below(200) == 0) act();
    depth--;
}

static void on_combine(GLdouble *position, void **sources, GLfloat *weights, void **result) {
    (void)sources, (void)weights;
    *result = position;
}

static void renew(void) {
    gluDeleteQuadric(quadric);
    gluDeleteTess(tess);
    gluDeleteNurbsRenderer(nurbs);
    quadric = gluNewQuadric();
    tess = gluNewTess();
    nurbs = gluNewNurbsRenderer();
    gluQuadricCallback(quadric, GLU_ERROR, CALLBACK_OF(on_error));
    gluTessCallback(tess, GLU_TESS_ERROR, CALLBACK_OF(on_error));
    gluTessCallback(tess, GLU_TESS_COMBINE, CALLBACK_OF(on_combine));
    gluNurbsCallback(nurbs, GLU_ERROR, CALLBACK_OF(on_error));
}

static void use_quadric(void) {
    switch (below(5)) {
    case 0: return ONE_OF(__typeof__(gluQuadricNormals) *, gluQuadricNormals, gluQuadricDrawStyle,
                          gluQuadricOrientation)(quadric, code(GLU_SMOOTH + 10 * below(3), 4));
    case 1: return gluSphere(quadric, real(), number(9), number(3) % 1000);
    case 2: return gluCylinder(quadric, real(), real(), real(), number(4) % 100, number(4));
    default: return gluPartialDisk(quadric, real(), real(), number(9), number(3) % 100, real(), 999 * real());
    }
}

static void use_tess(void) {
    switch (below(24)) {
    case 0: return gluTessProperty(tess, code(GLU_TESS_WINDING_RULE, 3), EITHER(real(), code(GLU_TESS_WINDING_ODD, 5)));
    case 1: return gluTessCallback(tess, code(GLU_TESS_BEGIN, 12), EITHER(NULL, on_anything));
    case 2: return gluTessNormal(tess, real(), real(), real());
    case 3: return gluTessBeginPolygon(tess, NULL);
    case 4: return EITHER(gluTessBeginContour, gluTessEndContour)(tess);
    case 5: return gluNextContour(tess, wild());
    case 6 ... 8: return EITHER(gluTessEndPolygon, gluEndPolygon)(tess);
    default: return gluTessVertex(tess, (GLdouble[]){real(), real(), real()}, pixels);
    }
}

static GLfloat *knots(GLfloat *values) {
    values[0] = -real();
    for (int i = 1; i < 8; i++) values[i] = below(30) ? values[i - 1] + between(0, 0.4) : values[i - 1] + real();
    return below(30) ? values : NULL;
}

/* A program that lies about the length of an array cannot be helped. */
static int stride(void) { return below(20) ? below(12) : INT_MIN; }

static void use_nurbs(void) {
    GLfloat u[8];
    GLfloat v[8];
    for (int i = 0; i < 64; i++) points[i] = real();
    switch (below(12)) {
    case 0: return gluNurbsProperty(nurbs, code(GLU_AUTO_LOAD_MATRIX, 8), EITHER(99 * real(), code(GLU_PATH_LENGTH, 3)));
    case 1: return gluNurbsProperty(nurbs, GLU_NURBS_MODE, code(GLU_NURBS_TESSELLATOR, 2));
    case 2: return gluNurbsCallback(nurbs, code(GLU_NURBS_BEGIN + 6 * below(2), 1), EITHER(NULL, on_anything));
    case 3: return gluLoadSamplingMatrices(nurbs, points, points + 16, (GLint[]){0, 0, wild(), number(99)});
    case 4: return ONE_OF(__typeof__(gluEndTrim) *, gluBeginCurve, gluEndCurve, gluBeginTrim, gluEndTrim)(nurbs);
    case 5: return EITHER(gluBeginSurface, gluEndSurface)(nurbs);
    case 6: return gluPwlCurve(nurbs, number(5), points, stride(), code(GLU_MAP1_TRIM_2, 2));
    case 7 ... 9:
        return gluNurbsCurve(nurbs, number(8), knots(u), stride(), points, number(3),
                             EITHER(code(GLU_MAP1_TRIM_2, 2), code(GL_MAP1_COLOR_4, 9)));
    default:
        return gluNurbsSurface(nurbs, number(6), knots(u), number(6), knots(v), stride(), stride(), points, number(3),
                               number(3), code(GL_MAP2_TEXTURE_COORD_4, 3));
    }
}

static GLenum kind(void) { return EITHER(code(GL_BYTE, 7), EITHER(code(GL_UNSIGNED_BYTE_3_3_2, 5), GL_BITMAP)); }

static void use_images(void) {
    GLenum format = code(GL_COLOR_INDEX, 11);
    switch (below(6)) {
    case 0: return glPixelStorei(code(GL_UNPACK_SWAP_BYTES + 16 * below(2), 6), below(5));
    case 1: gluScaleImage(format, number(9), number(9), kind(), pixels, number(9), number(9), kind(), pixels); return;
    case 2: gluBuild1DMipmaps(GL_TEXTURE_1D, number(4), number(9), format, kind(), pixels); return;
    case 3: gluBuild2DMipmaps(GL_TEXTURE_2D, number(4), number(9), number(9), format, kind(), pixels); return;
    case 4: gluBuild3DMipmaps(GL_TEXTURE_3D, number(4), number(5), number(5), number(5), format, kind(), pixels); return;
    default:
        gluBuild2DMipmapLevels(GL_TEXTURE_2D, 3, 4, number(4), format, kind(), number(2), number(3), number(4), pixels);
    }
}

static void use_context(void) {
    switch (below(16)) {
    case 0: return gluPerspective(99 * real(), real(), real(), real());
    case 1: return gluLookAt(real(), real(), real(), real(), real(), real(), real(), real(), real());
    case 2: return gluPickMatrix(real(), real(), real(), real(), (GLint[]){wild(), 0, number(9), wild()});
    case 3: return gluOrtho2D(real(), real(), real(), real());
    case 4: return glBegin(below(10));
    case 5: return glNewList(1, GL_COMPILE_AND_EXECUTE);
    case 6: return below(4) ? (void)gluErrorString(wild()) : renew();
    default: return ONE_OF(_GLUfuncptr, glEnd, glEndList, glLoadIdentity)();
    }
}

static void act(void) {
    ONE_OF(_GLUfuncptr, use_quadric, use_tess, use_tess, use_nurbs, use_nurbs, use_images, use_context)();
}

static void report(const char *what) {
    printf("%s: %s\n", what, gluErrorString(last_error));
    last_error = 0;
}

static void polygon(int count, int is_tangled) {
    gluBeginPolygon(tess);
    for (int i = 0; i < count; i++) {
        double angle = is_tangled ? between(0, 7) : 6.0 * i / count;
        gluTessVertex(tess, (GLdouble[]){cos(angle), sin(angle), 0}, pixels);
    }
    gluEndPolygon(tess);
}

static void limit_memory(int megabytes_to_spare) {
    unsigned long pages = 0;
    FILE *status = fopen("/proc/self/statm", "r");
    if (fscanf(status, "%lu", &pages) != 1) exit(2);
    rlim_t limit = pages * sysconf(_SC_PAGESIZE) + ((rlim_t)megabytes_to_spare << 20);
    setrlimit(RLIMIT_AS, &(struct rlimit){limit, RLIM_INFINITY});
}

static void exhaust_memory(void) {
    enum { KNOTS = 1000000 };
    static GLfloat many[KNOTS];
    for (int i = 0; i < KNOTS; i++) many[i] = i;
    renew();
    limit_memory(24);
    polygon(200000, 0);
    report("long polygon");
    polygon(2000000, 0);
    report("longer polygon");
    polygon(1000, 1);
    report("tangled polygon");
    gluNurbsCurve(nurbs, KNOTS, many, 0, points, 2, GL_MAP1_VERTEX_3);
    report("curve");
    gluNurbsSurface(nurbs, 1000, many, 1000, many, 0, 0, points, 2, 2, GL_MAP2_VERTEX_3);
    report("surface");
    last_error = gluScaleImage(GL_RGB, 4, 4, GL_BYTE, pixels, 9000, 9000, GL_BYTE, pixels);
    report("image");
    setrlimit(RLIMIT_AS, &(struct rlimit){RLIM_INFINITY, RLIM_INFINITY});
}

static void draw_afresh(void) {
    GLubyte pixel[4] = {0};
    glEnd();
    glEndList();
    glGetError();
    glLoadIdentity();
    glPixelStorei(GL_PACK_SKIP_ROWS, 0);
    glPixelStorei(GL_PACK_SKIP_PIXELS, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glColor3f(0, 1, 0);
    gluDisk(gluNewQuadric(), 0, 1, 9, 1);
    glReadPixels(99, 99, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    printf("green %d, error %u\n", pixel[1], glGetError());
}

int main(int argc, char **argv) {
    open_window();
    if (PART("memory")) {
        exhaust_memory();
    } else {
        seed = atoi(argv[1]);
        renew();
        for (int call = 0; call < 20000; call++) act();
    }
    draw_afresh();
}

#include "common.h"
#include "primitives.h"

static double vertices[100000][4];
static int used;

static void set_flag(GLboolean flag) {
    edge_flag = flag;
}

static void combine(const double *at, double *sources[4], const GLfloat *weights, void **made) {
    double *blend = *made = vertices[used++];
    memcpy(blend, at, 3 * sizeof *at);
    blend[3] = 0;
    for (int i = 0; i < 4 && sources[i]; i++) blend[3] += weights[i] * sources[i][3];
}

/* On a lattice, vertices coincide, edges overlap and three edges cross in one point. */
static void random_polygon(GLUtesselator *tess, int lattice, double slope) {
    used = 0;
    sums = (struct Sums){0};
    int contours = 1 + (lattice > 0) + below(3);
    /* A lone contour goes around once: SGI's GLU takes one that spirals around its first vertex for a fan. */
    double turn = contours > 1 ? 0 : below(2) ? 2 * M_PI : -2 * M_PI;
    gluTessBeginPolygon(tess, NULL);
    while (contours--) {
        gluTessBeginContour(tess);
        for (int index = 0, count = 3 + below(7); index < count; index++) {
            double *point = vertices[used++];
            for (int i = 0; i < 2; i++) point[i] = lattice ? below(lattice) : between(-1, 1);
            double radius = 1.5 + point[0], angle = turn * index / count;
            for (int i = 0; turn && i < 2; i++) point[i] = radius * cos(angle - i * M_PI / 2);
            point[2] = slope * point[0];
            point[3] = between(0, 1);
            gluTessVertex(tess, point, point);
        }
        gluTessEndContour(tess);
    }
    gluTessEndPolygon(tess);
}

static void random_polygons(GLUtesselator *tess, int lattice) {
    for (int i = 0; i < 1200; i++) {
        int kind = i / 5 % 3, side = lattice ? i / 15 % 2 * 2 - 1 : i / 15 % 3 - 1;
        gluTessProperty(tess, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_ODD + i % 5);
        gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, kind == 1);
        gluTessCallback(tess, GLU_TESS_EDGE_FLAG, kind == 2 ? CALLBACK_OF(set_flag) : NULL);
        gluTessNormal(tess, 0, 0, side);
        edge_flag = 0;
        random_polygon(tess, lattice, lattice || side ? 0 : between(-3, 3));
        printf("polygon_%d %.9f %.9f", i, sums.area, sums.facing);
        /* Without coincidences the triangles and the blends are the same too. */
        if (!lattice) printf(" %d %d %.9f %.9f", sums.triangles, sums.loops, sums.perimeters, sums.integral);
        if (!lattice) printf(" %.9f %.9f", sums.length, sums.flagged);
        puts("");
    }
}

static void begin_data(GLenum mode, void *data) {
    printf("begin_%s\n", (char *)data);
    begin(mode);
}

static void vertex_data(double *point, void *data) {
    printf("vertex_%s\n", (char *)data);
    vertex(point);
}

static void end_data(void *data) {
    printf("end_%s %f\n", (char *)data, sums.area);
}

static void error_data(GLenum error, void *data) {
    printf("error_%u_%s\n", error, (char *)data);
}

static void give(GLUtesselator *tess, double (*points)[4], int count) {
    for (int i = 0; i < count; i++) gluTessVertex(tess, points[i], points[i]);
}

static void protocol(GLUtesselator *tess) {
    double square[][4] = {{0, 0}, {4, 0}, {4, 4}, {0, 4}, {0, 0}}, hole[][4] = {{1, 1}, {1, 2}, {2, 1}};
    double bow[][4] = {{0, 0}, {1, 1}, {1, 0}, {0, 1}}, huge[][4] = {{1e200, 0}}, value = 7;
    gluTessCallback(tess, GLU_TESS_COMBINE, NULL);
    gluTessCallback(tess, GLU_FILL, NULL);
    gluTessProperty(tess, GLU_FILL, 0);
    gluTessProperty(tess, GLU_TESS_TOLERANCE, 2);
    gluTessProperty(tess, GLU_TESS_TOLERANCE, 0.25);
    for (int name = GLU_TESS_WINDING_RULE; name <= GLU_TESS_TOLERANCE + 1; name++) {
        gluGetTessProperty(tess, name, &value);
        printf("property_%g\n", value);
    }

    /* The interface of GLU 1.0. A repeated vertex needs no combine callback. */
    gluBeginPolygon(tess);
    give(tess, square, 5);
    gluNextContour(tess, GLU_INTERIOR);
    give(tess, hole, 3);
    gluEndPolygon(tess);
    printf("old_interface %f\n", sums.area);

    /* The missing calls are made up for, and an unfinished polygon is dropped. */
    give(tess, hole, 3);
    gluTessEndPolygon(tess);
    gluTessEndContour(tess);
    gluTessBeginPolygon(tess, "first");
    give(tess, huge, 1);
    gluTessBeginPolygon(tess, "second");
    printf("recovered %f\n", sums.area);

    gluTessCallback(tess, GLU_TESS_BEGIN_DATA, CALLBACK_OF(begin_data));
    gluTessCallback(tess, GLU_TESS_VERTEX_DATA, CALLBACK_OF(vertex_data));
    gluTessCallback(tess, GLU_TESS_END_DATA, CALLBACK_OF(end_data));
    gluTessCallback(tess, GLU_TESS_ERROR_DATA, CALLBACK_OF(error_data));
    give(tess, square, 4);
    gluTessEndPolygon(tess);
    gluTessBeginPolygon(tess, "crossing");
    give(tess, bow, 4);
    gluTessEndPolygon(tess);
    gluTessBeginPolygon(tess, "deleted");
}

int main(int argc, char **argv) {
    GLUtesselator *tess = gluNewTess();
    gluTessCallback(tess, GLU_TESS_BEGIN, CALLBACK_OF(begin));
    gluTessCallback(tess, GLU_TESS_VERTEX, CALLBACK_OF(vertex));
    gluTessCallback(tess, GLU_TESS_END, CALLBACK_OF(end));
    gluTessCallback(tess, GLU_TESS_COMBINE, CALLBACK_OF(combine));
    gluTessCallback(tess, GLU_TESS_ERROR, CALLBACK_OF(print_error));
    if (PART("protocol")) protocol(tess);
    else random_polygons(tess, PART("lattice") ? 5 : 0);
    gluDeleteTess(tess);
}

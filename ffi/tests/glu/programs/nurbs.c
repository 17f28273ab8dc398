#include "common.h"
#include "primitives.h"

static GLfloat knots[2][16], points[8][8][4], colors[8][8][4];
static int orders[2], counts[2];
static double attribute;

static void random_spline(int rational) {
    for (int axis = 0; axis < 2; axis++) {
        int order = orders[axis] = 2 + below(3), count = counts[axis] = order + below(3), clamped = below(2);
        for (int i = 0; i < count + order; i++) {
            double knot = (i - order + 1 + (i >= order && i < count) * between(-0.3, 0.3)) / (count - order + 1);
            knots[axis][i] = clamped ? fmin(fmax(knot, 0), 1) : knot;
        }
    }
    for (int i = 0; i < 64; i++) {
        GLfloat *point = points[i / 8][i % 8], weight = rational ? between(0.7, 1.4) : 1;
        point[0] = weight * (2.0 * (i / 8) / (counts[0] - 1) - 1 + between(-0.1, 0.1));
        point[1] = weight * (2.0 * (i % 8) / (counts[1] - 1) - 1 + between(-0.1, 0.1));
        point[2] = weight * between(-0.4, 0.4);
        point[3] = weight;
        for (int k = 0; k < 4; k++) colors[i / 8][i % 8][k] = between(0, 1);
    }
}

static void give_surface(GLUnurbs *nurbs, GLfloat (*values)[8][4], GLenum type) {
    int u_count = counts[0] + orders[0], v_count = counts[1] + orders[1];
    gluNurbsSurface(nurbs, u_count, knots[0], v_count, knots[1], 32, 4, **values, orders[0], orders[1], type);
}

static void give_curve(GLUnurbs *nurbs, GLfloat (*values)[8][4], GLenum type) {
    gluNurbsCurve(nurbs, counts[0] + orders[0], knots[0], 32, **values, orders[0], type);
}

static GLfloat border[][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};

static void give_lines(GLUnurbs *nurbs, GLfloat (*corners)[2], int count) {
    gluBeginTrim(nurbs);
    gluPwlCurve(nurbs, count, *corners, 2, GLU_MAP1_TRIM_2);
    gluEndTrim(nurbs);
}

/* A hole that is a rational arc and two lines. */
static void give_hole(GLUnurbs *nurbs) {
    GLfloat u = between(0.15, 0.4), v = between(0.15, 0.4), size = between(0.2, 0.45), w = 0.7f;
    GLfloat arc_knots[] = {0, 0, 0, 1, 1, 1}, lines[][2] = {{u + size, v + 0.03f}, {u, v}, {u + 0.02f, v + size}};
    GLfloat arc[] = {lines[2][0], lines[2][1], 1, (u + size) * w, (v + size) * w, w, lines[0][0], lines[0][1], 1};
    give_lines(nurbs, border, 5);
    gluBeginTrim(nurbs);
    gluNurbsCurve(nurbs, 6, arc_knots, 3, arc, 3, GLU_MAP1_TRIM_3);
    gluPwlCurve(nurbs, 3, *lines, 2, GLU_MAP1_TRIM_2);
    gluEndTrim(nurbs);
}

static void random_surface(GLUnurbs *nurbs, int round, int colored, int trimmed) {
    random_spline(round % 2);
    gluBeginSurface(nurbs);
    give_surface(nurbs, points, round % 2 ? GL_MAP2_VERTEX_4 : GL_MAP2_VERTEX_3);
    if (colored) give_surface(nurbs, colors, GL_MAP2_COLOR_4);
    if (trimmed) give_hole(nurbs);
    gluEndSurface(nurbs);
}

static void random_curve(GLUnurbs *nurbs, int round) {
    random_spline(round % 2);
    gluBeginCurve(nurbs);
    give_curve(nurbs, points, round % 2 ? GL_MAP1_VERTEX_4 : GL_MAP1_VERTEX_3);
    give_curve(nurbs, colors, GL_MAP1_COLOR_4);
    gluEndCurve(nurbs);
}

static void on_vertex(const GLfloat *point, int *count) {
    vertex((double[]){point[0], point[1], point[2], attribute});
    ++*count;
}

static void on_attribute(const GLfloat *values) {
    attribute = values[2];
}

static void use_callbacks(GLUnurbs *nurbs, int *count) {
    gluNurbsProperty(nurbs, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
    gluNurbsCallback(nurbs, GLU_NURBS_BEGIN, CALLBACK_OF(begin));
    gluNurbsCallback(nurbs, GLU_NURBS_VERTEX_DATA, CALLBACK_OF(on_vertex));
    gluNurbsCallback(nurbs, GLU_NURBS_END, CALLBACK_OF(end));
    gluNurbsCallbackData(nurbs, count);
}

static void whole(int round) {
    const GLenum methods[] = {GLU_PATH_LENGTH, GLU_PARAMETRIC_ERROR, GLU_OBJECT_PATH_LENGTH,
                              GLU_OBJECT_PARAMETRIC_ERROR, GLU_DOMAIN_DISTANCE};
    int method = round % 5, colored = round % 3 == 0, count = 0;
    GLUnurbs *nurbs = gluNewNurbsRenderer();
    use_callbacks(nurbs, &count);
    gluNurbsCallback(nurbs, colored ? GLU_NURBS_COLOR : GLU_NURBS_NORMAL, CALLBACK_OF(on_attribute));
    gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, methods[method]);
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, between(15, 90) * (method == 2 ? 0.01 : 1));
    gluNurbsProperty(nurbs, GLU_PARAMETRIC_TOLERANCE, between(0.3, 2) * (method == 3 ? 0.01 : 1));
    if (method == 4) gluNurbsProperty(nurbs, GLU_U_STEP, between(3, 20));
    if (method == 4) gluNurbsProperty(nurbs, GLU_V_STEP, between(3, 20));
    sums = (struct Sums){0};
    random_surface(nurbs, round, colored, 0);
    printf("surface_%d_of_%d %.6f %.6f %.6f\n", round, sums.triangles, sums.area, sums.facing, sums.integral);
    /* For curves, SGI's GLU ignores the tolerance of the other methods and does not divide by w. */
    if (method == 0 || method == 4) {
        count = 0;
        random_curve(nurbs, 0);
        printf("curve_of_%d %.6f\n", count, sums.length);
    }
    gluDeleteNurbsRenderer(nurbs);
}

static void on_parameters(const GLfloat *at) {
    vertex((double[]){at[0], at[1], 0, 0});
}

/* The triangles along a trimming loop are not SGI's, but they cover the same parameters. */
static void trimmed(GLUnurbs *nurbs) {
    GLfloat linear[] = {0, 0, 1, 1}, square[] = {0, 0, 0, 1, 1, 0, 1, 1};
    use_callbacks(nurbs, NULL);
    gluNurbsCallback(nurbs, GLU_NURBS_VERTEX_DATA, NULL);
    gluNurbsCallback(nurbs, GLU_NURBS_TEXTURE_COORD, CALLBACK_OF(on_parameters));
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, between(10, 60));
    sums = (struct Sums){0};
    random_spline(0);
    gluBeginSurface(nurbs);
    give_surface(nurbs, points, GL_MAP2_VERTEX_3);
    gluNurbsSurface(nurbs, 4, linear, 4, linear, 4, 2, square, 2, 2, GL_MAP2_TEXTURE_COORD_2);
    give_hole(nurbs);
    gluEndSurface(nurbs);
    printf("trimmed %.6f\n", sums.facing);
}

/* Lit and shiny, with a hole in some. */
static void picture(GLUnurbs *nurbs, int round) {
    static GLubyte pixels[256 * 256 * 3];
    const GLenum displays[] = {GLU_FILL, GLU_FILL, GLU_FILL, GLU_OUTLINE_POLYGON, GLU_OUTLINE_PATCH};
    const GLfloat white[] = {1, 1, 1, 1};
    const GLenum switches[] = {GL_LIGHTING, GL_LIGHT0, GL_AUTO_NORMAL, GL_DEPTH_TEST, GL_COLOR_MATERIAL};
    for (int i = 0; i < COUNT(switches); i++) glEnable(switches[i]);
    glMaterialfv(GL_FRONT, GL_SPECULAR, white);
    glMaterialf(GL_FRONT, GL_SHININESS, 40);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    gluNurbsProperty(nurbs, GLU_DISPLAY_MODE, displays[round % 5]);
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 25);
    gluNurbsProperty(nurbs, GLU_CULLING, round % 2);
    /* Against the specification, Mesa may leave an evaluated colour or normal current. */
    glColor3f(0.7f, 0.7f, 0.7f);
    random_surface(nurbs, round, round % 5 == 1, round % 5 == 2);
    glNormal3f(0, 0.6f, 0.8f);
    random_curve(nurbs, round);
    glReadPixels(0, 0, 256, 256, GL_RGB, GL_UNSIGNED_BYTE, pixels);
    printf("state_%d_%d", glIsEnabled(GL_MAP2_VERTEX_3), glGetError());
    for (int i = 1; i < COUNT(pixels); i += 3) printf(" %d", pixels[i]);
    puts("");
}

static void knot_errors(GLUnurbs *nurbs) {
    GLfloat good[] = {0, 0, 1, 1}, empty[] = {0, 1, 1, 2}, falling[] = {0, 1, 3, 2}, repeated[] = {0, 0, 0, 1, 1};
    gluNurbsCurve(nurbs, 4, good, 4, **points, 0, GL_MAP1_VERTEX_3);
    gluNurbsCurve(nurbs, 4, good, 4, **points, 25, GL_MAP1_VERTEX_3);
    gluNurbsCurve(nurbs, 4, good, 4, **points, 3, GL_MAP1_VERTEX_3);
    gluNurbsCurve(nurbs, 4, empty, 4, **points, 2, GL_MAP1_VERTEX_3);
    gluNurbsCurve(nurbs, 4, falling, 4, **points, 2, GL_MAP1_VERTEX_3);
    gluNurbsCurve(nurbs, 5, repeated, 4, **points, 2, GL_MAP1_VERTEX_3);
    gluNurbsCurve(nurbs, 4, good, -4, **points, 2, GL_MAP1_VERTEX_3);
    gluNurbsCurve(nurbs, 4, good, 4, **points, 2, GL_FLOAT);
    gluNurbsCurve(nurbs, 4, good, 4, NULL, 2, GL_MAP1_VERTEX_3);
}

static void protocol(GLUnurbs *nurbs) {
    GLfloat value = 7;
    gluNurbsCallback(nurbs, GL_FLOAT, NULL);
    gluNurbsProperty(nurbs, GL_FLOAT, 1);
    gluNurbsProperty(nurbs, GLU_DISPLAY_MODE, GL_FILL);
    gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, 0);
    gluNurbsProperty(nurbs, GLU_NURBS_MODE, 0);
    for (int name = GLU_AUTO_LOAD_MATRIX; name <= GLU_V_STEP + 2; name++) {
        gluGetNurbsProperty(nurbs, name > GLU_V_STEP + 1 ? GLU_NURBS_MODE : name, &value);
        printf("property_%g\n", value);
    }
    knot_errors(nurbs);
    gluEndCurve(nurbs);
    gluEndSurface(nurbs);
    gluEndTrim(nurbs);
    gluPwlCurve(nurbs, 5, *border, 2, GLU_MAP1_TRIM_2);
    random_spline(0);
    gluBeginSurface(nurbs);
    give_surface(nurbs, points, GL_MAP2_VERTEX_3);
    gluBeginSurface(nurbs);
    gluBeginTrim(nurbs);
    gluEndSurface(nurbs);

    /* Half of the surface is out of this view. */
    GLfloat modelview[16] = {[0] = 1, [5] = 1, [10] = 1, [12] = 1.7f, [15] = 1};
    GLfloat projection[16] = {[0] = 1, [5] = 1, [10] = 1, [15] = 1};
    int count = 0;
    use_callbacks(nurbs, &count);
    gluNurbsProperty(nurbs, GLU_AUTO_LOAD_MATRIX, GL_FALSE);
    gluNurbsProperty(nurbs, GLU_CULLING, GL_TRUE);
    gluLoadSamplingMatrices(nurbs, modelview, projection, (GLint[]){0, 0, 700, 300});
    for (int round = 0; round < 8; round++) {
        random_surface(nurbs, round, 0, 0);
        printf("culled_to_%d %f\n", sums.triangles, sums.area);
    }
}

int main(int argc, char **argv) {
    GLUnurbs *nurbs = gluNewNurbsRenderer();
    gluNurbsCallback(nurbs, GLU_ERROR, CALLBACK_OF(print_error));
    open_window();
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.4, 0.4, -0.4, 0.4, 1, 9);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(0, 0, -3);
    glRotatef(-30, 1, 0.3f, 0.2f);
    if (PART("protocol")) protocol(nurbs);
    for (int round = 0; PART("pictures") && round < 10; round++) picture(nurbs, round);
    for (int round = 0; PART("whole") && round < 120; round++) whole(round);
    for (int round = 0; PART("trimmed") && round < 40; round++) trimmed(nurbs);
    gluDeleteNurbsRenderer(nurbs);
}

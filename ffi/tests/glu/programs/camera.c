#include "common.h"

static void print_matrix(const char *name, GLdouble matrix[16]) {
    glGetDoublev(GL_MODELVIEW_MATRIX, matrix);
    printf("%s", name);
    for (int i = 0; i < 16; i++) printf(" %.9g", matrix[i]);
    puts("");
    glLoadIdentity();
}

static void round_trip(const GLdouble *modelview, const GLdouble *projection, const GLint *viewport, const double *p) {
    GLdouble r[4] = {0};
    int found = gluProject(p[0], p[1], p[2], modelview, projection, viewport, r, r + 1, r + 2);
    printf("project_%d %.17g %.17g %.17g\n", found, r[0], r[1], r[2]);
    found = gluUnProject(p[0] * 50, p[1] * 50, 0.5, modelview, projection, viewport, r, r + 1, r + 2);
    printf("unproject_%d %.17g %.17g %.17g\n", found, r[0], r[1], r[2]);
    found = gluUnProject4(p[0], p[1], 0.4, p[2], modelview, projection, viewport, 0.2, 0.7, r, r + 1, r + 2, r + 3);
    printf("unproject4_%d %.17g %.17g %.17g %.17g\n", found, r[0], r[1], r[2], r[3]);
}

int main(int argc, char **argv) {
    GLdouble modelview[16], projection[16], other[16], zero[16] = {0}, r[16];
    open_window();
    for (int round = 0; round < 200; round++) {
        GLint viewport[] = {below(50), below(50), 1 + below(900), 1 + below(900)};
        for (int i = 0; i < 16; i++) r[i] = between(-5, 5);
        if (PART("points")) {
            for (int i = 0; i < 16; i++) {
                modelview[i] = between(-1, 1) + 3 * (i % 5 == 0);
                projection[i] = between(-1, 1) + 3 * (i % 5 == 0);
            }
            round_trip(round ? modelview : zero, projection, viewport, r);
            continue;
        }
        /* The first rounds are degenerate. */
        if (round == 0) memset(r, 0, sizeof r);
        if (round == 1) memcpy(r + 3, r, 3 * sizeof *r);
        gluLookAt(r[0], r[1], r[2], r[3], r[4], r[5], r[6], r[7], r[8]);
        print_matrix("look_at", other);
        gluPerspective(r[9] * 30, r[10], r[11], r[12]);
        print_matrix("perspective", other);
        gluPickMatrix(r[0] * 99, r[1] * 99, r[2] + 3, r[3] + 3, viewport);
        print_matrix("pick", other);
        gluOrtho2D(r[0], r[0] + 1 + fabs(r[1]), r[2], r[2] - 1 - fabs(r[3]));
        print_matrix("ortho", other);
    }
}

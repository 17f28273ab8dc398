/* Sums that describe the primitives of a callback interface, however they are grouped and ordered. */

static struct {
    GLenum mode;
    int count;
    /* The position, then an attribute. */
    double first[4], last[2][4];
    int flags[3];
} current;

static int edge_flag;

static struct Sums {
    int triangles, loops;
    /* `facing` is the area as seen from +z. `integral` is that of the attribute. */
    double area, facing, perimeters, flagged, integral, length;
} sums;

static double distance(const double *a, const double *b) {
    return sqrt(pow(a[0] - b[0], 2) + pow(a[1] - b[1], 2) + pow(a[2] - b[2], 2));
}

static void add_triangle(const double *a, const double *b, const double *c) {
    const double *corners[] = {a, b, c, a}, origin[3] = {0};
    double normal[3];
    for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3, k = (i + 2) % 3;
        normal[i] = ((b[j] - a[j]) * (c[k] - a[k]) - (b[k] - a[k]) * (c[j] - a[j])) / 2;
        sums.perimeters += distance(corners[i], corners[i + 1]);
        sums.flagged += current.flags[i] * distance(corners[i], corners[i + 1]);
    }
    sums.triangles++;
    sums.area += distance(normal, origin);
    sums.facing += normal[2];
    sums.integral += distance(normal, origin) * (a[3] + b[3] + c[3]) / 3;
}

static void begin(GLenum mode) {
    current.mode = mode;
    current.count = 0;
}

static void add_line(const double *a, const double *b) {
    sums.length += distance(a, b);
    sums.facing += (a[0] * b[1] - a[1] * b[0]) / 2;
}

static void vertex(const double *now) {
    int index = current.count++;
    double *older = current.last[index % 2], *newer = current.last[1 - index % 2];
    int strip = current.mode == GL_TRIANGLE_STRIP || current.mode == GL_QUAD_STRIP;
    current.flags[index % 3] = edge_flag;
    if (index == 0) memcpy(current.first, now, sizeof current.first);
    if (index > 0 && (current.mode == GL_LINE_LOOP || current.mode == GL_LINE_STRIP)) add_line(newer, now);
    if (current.mode == GL_TRIANGLES && index % 3 == 2) add_triangle(older, newer, now);
    if (current.mode == GL_TRIANGLE_FAN && index > 1) add_triangle(current.first, newer, now);
    if (strip && index > 1) add_triangle(index % 2 ? newer : older, index % 2 ? older : newer, now);
    memcpy(older, now, sizeof current.first);
}

static void end(void) {
    if (current.mode != GL_LINE_LOOP) return;
    add_line(current.last[1 - current.count % 2], current.first);
    sums.loops++;
}

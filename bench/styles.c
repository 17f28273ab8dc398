/* Ways of drawing that the scenes of scenes.c leave out, most of which cannot be batched.
 *
 *   styles        prints their names
 *   styles NAME   draws one for ever; frame_timer.c times it
 */
#define GL_GLEXT_PROTOTYPES
#include <GL/glut.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { SIZE = 400, SIDE = 24, OBJECTS = SIDE * SIDE, TEXTURES = 64, IMAGE = 256, PATCH = 16 };
enum { PATCH_VERTICES = PATCH * PATCH, PATCH_INDICES = (PATCH - 1) * (PATCH - 1) * 6 };

static int frame;
static void (*style)(void);
static GLuint textures[TEXTURES], buffers[2], cube_list, figure_list, glyph_lists, scratch_list;
static GLubyte image[IMAGE][IMAGE][4];
static GLfloat patch[PATCH_VERTICES][6], control[4][4][3];
static GLushort patch_indices[PATCH_INDICES];
static const char sentence[] = "The quick brown fox jumps over the lazy dog, 0123456789";

static const GLfloat *tint(int i) {
    static GLfloat color[4] = {0, 0, 0, 1};
    color[0] = i % 5 / 4.f;
    color[1] = i % 7 / 6.f;
    color[2] = i % 3 / 2.f;
    return color;
}

static void light(void) {
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_NORMALIZE);
}

static void cube(void) {
    static const float corner[4][2] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
    glBegin(GL_QUADS);
    for (int face = 0; face < 6; face++) {
        GLfloat normal[3] = {0}, point[3], sign = face < 3 ? 1 : -1;
        normal[face % 3] = point[face % 3] = sign;
        glNormal3fv(normal);
        for (int v = 0; v < 4; v++) {
            point[(face + 1) % 3] = corner[v][0] * sign;
            point[(face + 2) % 3] = corner[v][1];
            glTexCoord2fv(corner[v]);
            glVertex3fv(point);
        }
    }
    glEnd();
}

/* Draws a grid of objects, each under its own matrix. */
static void each_object(int count, void (*object)(int)) {
    for (int i = 0; i < count; i++) {
        glPushMatrix();
        glTranslatef(-1 + (i % SIDE + .5f) * 2 / SIDE, -1 + (i / SIDE + .5f) * 2 / SIDE, 0);
        glRotatef(i * 7 + frame * 3, 1, 1, 0);
        glScalef(.02f, .02f, .02f);
        object(i);
        glPopMatrix();
    }
}

#define GRID_STYLE(name, count, setup) \
    static void name##_object(int i);  \
    static void name(void) {           \
        setup;                         \
        each_object(count, name##_object); \
    }                                  \
    static void name##_object(int i __attribute__((unused)))

static void point_at_patch(const char *base) {
    light();
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_NORMAL_ARRAY);
    glVertexPointer(3, GL_FLOAT, sizeof *patch, base);
    glNormalPointer(GL_FLOAT, sizeof *patch, base + 3 * sizeof(GLfloat));
}

static void bind_patch(void) {
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    point_at_patch(NULL);
}

static void outline(GLenum also) {
    light();
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glEnable(also);
}

GRID_STYLE(texture_each, OBJECTS, glEnable(GL_TEXTURE_2D)) {
    glBindTexture(GL_TEXTURE_2D, textures[i % TEXTURES]);
    cube();
}

GRID_STYLE(light_each, OBJECTS, light()) {
    glLightfv(GL_LIGHT0, GL_DIFFUSE, tint(i));
    cube();
}

GRID_STYLE(edged, OBJECTS, light()) {
    glEnable(GL_LIGHTING);
    glutSolidCube(2);
    glDisable(GL_LIGHTING);
    glutWireCube(2.1);
}

GRID_STYLE(blend_each, OBJECTS, glEnable(GL_BLEND)) {
    glBlendFunc(GL_SRC_ALPHA, i % 2 ? GL_ONE : GL_ONE_MINUS_SRC_ALPHA);
    cube();
}

GRID_STYLE(attributes, OBJECTS, (void)0) {
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    light();
    glMaterialfv(GL_FRONT, GL_DIFFUSE, tint(i));
    cube();
    glPopAttrib();
}

GRID_STYLE(billboards, OBJECTS, (void)0) {
    GLfloat matrix[16];
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    matrix[1] = matrix[2] = matrix[4] = matrix[6] = 0;
    glLoadMatrixf(matrix);
    glRectf(-1, -1, 1, 1);
}

GRID_STYLE(wide_lines, OBJECTS, glLineWidth(2)) {
    glutWireSphere(1.5, 8, 6);
}

GRID_STYLE(stippled, OBJECTS, (glEnable(GL_LINE_STIPPLE), glLineStipple(1, 0x3333))) {
    glutWireCube(3);
}

GRID_STYLE(outlines, OBJECTS, outline(GL_DEPTH_TEST)) {
    cube();
}

GRID_STYLE(culled_outlines, OBJECTS, outline(GL_CULL_FACE)) {
    cube();
}

GRID_STYLE(outlined_lists, OBJECTS, outline(GL_DEPTH_TEST)) {
    glCallList(figure_list);
}

GRID_STYLE(solids, OBJECTS, light()) {
    glMaterialfv(GL_FRONT, GL_DIFFUSE, tint(i));
    if (i % 2) glutSolidSphere(1.5, 12, 8);
    else glutSolidTorus(.4, 1.2, 8, 12);
}

GRID_STYLE(quadrics, OBJECTS, light()) {
    GLUquadric *quadric = gluNewQuadric();
    gluCylinder(quadric, 1, .5 + (i + frame) % 1000 * .001, 2, 12, 2);
    gluDeleteQuadric(quadric);
}

GRID_STYLE(nested_lists, OBJECTS, light()) {
    glCallList(figure_list);
}

GRID_STYLE(recompiled, OBJECTS, light()) {
    glNewList(scratch_list, GL_COMPILE);
    cube();
    glEndList();
    glCallList(scratch_list);
}

GRID_STYLE(small_arrays, OBJECTS, point_at_patch((char *)patch)) {
    glDrawElements(GL_TRIANGLES, 36, GL_UNSIGNED_SHORT, patch_indices);
}

GRID_STYLE(medium_arrays, 5 * SIDE, point_at_patch((char *)patch)) {
    glDrawElements(GL_TRIANGLES, PATCH_INDICES, GL_UNSIGNED_SHORT, patch_indices);
}

GRID_STYLE(small_buffers, OBJECTS, bind_patch()) {
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 100);
}

GRID_STYLE(medium_buffers, 5 * SIDE, bind_patch()) {
    bind_patch();
    glDrawElements(GL_TRIANGLES, PATCH_INDICES, GL_UNSIGNED_SHORT, NULL);
}

GRID_STYLE(array_elements, SIDE, point_at_patch((char *)patch)) {
    glBegin(GL_TRIANGLES);
    for (int k = 0; k < PATCH_INDICES; k++) glArrayElement(patch_indices[k]);
    glEnd();
}

GRID_STYLE(evaluators, 2 * SIDE, (light(), glEnable(GL_MAP2_VERTEX_3), glEnable(GL_AUTO_NORMAL))) {
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 4, 0, 1, 12, 4, **control);
    glMapGrid2f(14, 0, 1, 14, 0, 1);
    glEvalMesh2(GL_FILL, 0, 14, 0, 14);
}

GRID_STYLE(vertex_materials, SIDE, light()) {
    glBegin(GL_TRIANGLE_STRIP);
    for (int k = 0; k < PATCH_VERTICES; k++) {
        glMaterialfv(GL_FRONT, GL_DIFFUSE, tint(k));
        glVertex3fv(patch[k]);
    }
    glEnd();
}

GRID_STYLE(two_textures, OBJECTS, glEnable(GL_TEXTURE_2D)) {
    glActiveTexture(GL_TEXTURE1);
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, textures[i / 8 % TEXTURES]);
    glMultiTexCoord2f(GL_TEXTURE1, i * .1f, 0);
    glActiveTexture(GL_TEXTURE0);
    cube();
}

GRID_STYLE(sized_points, OBJECTS, (void)0) {
    glPointSize(1 + i % 4);
    glBegin(GL_POINTS);
    glVertex2f(0, 0);
    glEnd();
}

GRID_STYLE(labels, OBJECTS, (void)0) {
    cube();
    glRasterPos2f(0, 0);
    glutBitmapCharacter(GLUT_BITMAP_8_BY_13, 'A' + i % 26);
}

GRID_STYLE(bitmap_text, 2 * SIDE, (void)0) {
    glRasterPos2f(0, 0);
    for (const char *letter = sentence; *letter; letter++) glutBitmapCharacter(GLUT_BITMAP_HELVETICA_12, *letter);
}

GRID_STYLE(stroke_text, SIDE, (void)0) {
    glScalef(.02f, .02f, 1);
    for (const char *letter = sentence; *letter; letter++) glutStrokeCharacter(GLUT_STROKE_ROMAN, *letter);
}

GRID_STYLE(list_text, 2 * SIDE, (glEnable(GL_TEXTURE_2D), glListBase(glyph_lists))) {
    glCallLists(sizeof sentence - 1, GL_UNSIGNED_BYTE, sentence);
}

static void picking(void) {
    GLuint hits[4 * OBJECTS];
    glSelectBuffer(4 * OBJECTS, hits);
    glRenderMode(GL_SELECT);
    glPushName(0);
    nested_lists();
    glRenderMode(GL_RENDER);
}

static void video(void) {
    image[frame % IMAGE][0][0]++;
    glEnable(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, IMAGE, IMAGE, 0, GL_RGB, GL_UNSIGNED_BYTE, image);
    cube();
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, IMAGE, IMAGE, GL_RGBA, GL_UNSIGNED_BYTE, image);
    cube();
}

static void copied_texture(void) {
    glEnable(GL_TEXTURE_2D);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, IMAGE, IMAGE, 0);
    cube();
}

static void drawn_pixels(void) {
    image[frame % IMAGE][0][0]++;
    glRasterPos2f(-1, -1);
    glDrawPixels(IMAGE, IMAGE, GL_RGBA, GL_UNSIGNED_BYTE, image);
    glDrawPixels(IMAGE, IMAGE, GL_LUMINANCE, GL_UNSIGNED_BYTE, image);
}

static void read_pixels(void) {
    glReadPixels(0, 0, IMAGE, IMAGE, GL_RGB, GL_UNSIGNED_BYTE, image);
}

static void copied_pixels(void) {
    glRasterPos2f(0, 0);
    glCopyPixels(0, 0, SIZE / 2, SIZE / 2, GL_COLOR);
}

static void accumulation(void) {
    glAccum(GL_LOAD, .5f);
    glAccum(GL_ACCUM, .5f);
    glAccum(GL_RETURN, 1);
}

static void build_patch(void) {
    GLushort *next = patch_indices;
    for (int i = 0; i < PATCH_VERTICES; i++) {
        GLfloat vertex[] = {i % PATCH * 2.f / PATCH - 1, i / PATCH * 2.f / PATCH - 1, sinf(i) * .2f, 0, 0, 1};
        GLushort corners[] = {i, i + 1, i + PATCH + 1, i, i + PATCH + 1, i + PATCH};
        memcpy(patch[i], vertex, sizeof vertex);
        if (i % PATCH == PATCH - 1 || i / PATCH == PATCH - 1) continue;
        memcpy(next, corners, sizeof corners);
        next += 6;
    }
    for (int i = 0; i < 16; i++) memcpy(control[i / 4][i % 4], patch[i / 4 * 5 * PATCH + i % 4 * 5], sizeof **control);
    glGenBuffers(2, buffers);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBufferData(GL_ARRAY_BUFFER, sizeof patch, patch, GL_STATIC_DRAW);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[1]);
    glBufferData(GL_ARRAY_BUFFER, sizeof patch_indices, patch_indices, GL_STATIC_DRAW);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
}

static void build_lists(void) {
    scratch_list = glGenLists(1);
    glNewList(cube_list = glGenLists(1), GL_COMPILE);
    cube();
    glEndList();
    glNewList(figure_list = glGenLists(1), GL_COMPILE);
    for (int limb = 0; limb < 4; limb++) {
        glMaterialfv(GL_FRONT, GL_DIFFUSE, tint(limb + 1));
        glCallList(cube_list);
        glTranslatef(1, 0, 0);
        glScalef(.7f, .7f, .7f);
    }
    glEndList();
    glyph_lists = glGenLists(128);
    for (int glyph = 0; glyph < 128; glyph++) {
        glNewList(glyph_lists + glyph, GL_COMPILE);
        glTexCoord2f(glyph / 128.f, 0);
        glRectf(0, 0, 1, 1);
        glTranslatef(1.2f, 0, 0);
        glEndList();
    }
}

static void build_textures(void) {
    for (size_t i = 0; i < sizeof image; i++) ((GLubyte *)image)[i] = i * 7;
    glGenTextures(TEXTURES, textures);
    for (int t = 0; t < TEXTURES; t++) {
        glBindTexture(GL_TEXTURE_2D, textures[t]);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, image[t][t]);
    }
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    style();
    glutSwapBuffers();
    glutPostRedisplay();
    frame++;
}

#define STYLE(name) {#name, name}
static const struct {
    const char *name;
    void (*draw)(void);
} styles[] = {
    STYLE(texture_each),  STYLE(light_each),       STYLE(edged),          STYLE(blend_each),     STYLE(attributes),
    STYLE(billboards),    STYLE(wide_lines),       STYLE(stippled),       STYLE(outlines),       STYLE(culled_outlines),
    STYLE(outlined_lists), STYLE(solids),          STYLE(quadrics),       STYLE(nested_lists),   STYLE(recompiled),
    STYLE(small_arrays),  STYLE(medium_arrays),    STYLE(small_buffers),  STYLE(medium_buffers), STYLE(array_elements),
    STYLE(evaluators),    STYLE(vertex_materials), STYLE(two_textures),   STYLE(sized_points),   STYLE(labels),
    STYLE(bitmap_text),   STYLE(stroke_text),      STYLE(list_text),      STYLE(picking),        STYLE(video),
    STYLE(copied_texture), STYLE(drawn_pixels),    STYLE(read_pixels),    STYLE(copied_pixels),  STYLE(accumulation),
};

int main(int argc, char **argv) {
    for (size_t i = 0; i < sizeof styles / sizeof *styles; i++) {
        if (argc < 2) puts(styles[i].name);
        else if (!strcmp(argv[1], styles[i].name)) style = styles[i].draw;
    }
    if (argc < 2) return 0;
    if (!style) {
        fprintf(stderr, "styles: there is no style %s\n", argv[1]);
        return 2;
    }
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH | (style == accumulation ? GLUT_ACCUM : 0));
    glutInitWindowSize(SIZE, SIZE);
    glutCreateWindow(argv[1]);
    build_patch();
    build_lists();
    build_textures();
    glEnable(GL_DEPTH_TEST);
    glutDisplayFunc(display);
    glutMainLoop();
}

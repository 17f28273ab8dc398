/* Draws random scenes, and writes their pixels to a file.
 *
 *   scenes lighting|texturing|raster direct|arrays|list FIRST_SEED COUNT FILE
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "states.h"

enum { UNITS = 3, MOST_VERTICES = 400 };

typedef struct {
    GLfloat position[3], normal[3], colour[4], secondary[3], texture[4], fog;
} Vertex;

static Vertex vertices[MOST_VERTICES];
static const char *family, *route;
/* Mesa cuts a quad along another diagonal on each route, so only every third scene has any. */
static int has_quads;

static void random_attributes(Vertex *vertex) {
    memcpy(vertex->colour, four(0.2f, 1.1f), sizeof vertex->colour);
    memcpy(vertex->secondary, four(0, 0.3f), sizeof vertex->secondary);
    memcpy(vertex->normal, four(-0.7f, 0.7f), sizeof vertex->normal);
    vertex->normal[2] = between(-0.3f, 1);
    vertex->fog = between(0, 4);
    memcpy(vertex->texture, vertex->position, sizeof vertex->position);
    vertex->texture[3] = 1 + 0.1f * vertex->position[0];
}

/* Strips wind round a cylinder, so that both sides show; the rest lie on a flat ring. */
static int random_vertices(GLenum mode) {
    int is_strip = mode == GL_TRIANGLE_STRIP || mode == GL_QUAD_STRIP;
    /* The outlines of a dense strip would be shorter than a pixel, where the specification leaves all open. */
    int count = is_strip && one_in(4) && strcmp(family, "raster") ? MOST_VERTICES : 9 + below(8);
    for (int i = 0; i < count; i++) {
        float angle = 6 * (float)(is_strip ? i / 2 * 2 : i) / (float)count;
        float height = is_strip ? 0.5f - (float)(i % 2) : 0;
        memcpy(vertices[i].position, (GLfloat[]){cosf(angle), sinf(angle), height}, sizeof vertices[i].position);
        random_attributes(&vertices[i]);
    }
    return count;
}

static void draw_directly(GLenum mode, int count) {
    glBegin(mode);
    for (const Vertex *vertex = vertices; vertex < vertices + count; vertex++) {
        glNormal3fv(vertex->normal);
        glColor4fv(vertex->colour);
        glSecondaryColor3fv(vertex->secondary);
        glFogCoordf(vertex->fog);
        for (int unit = 0; unit < UNITS; unit++) glMultiTexCoord4fv(GL_TEXTURE0 + unit, vertex->texture);
        glVertex3fv(vertex->position);
    }
    glEnd();
}

static void point_at_vertices(void) {
    static const GLenum arrays[] = {GL_VERTEX_ARRAY, GL_NORMAL_ARRAY, GL_COLOR_ARRAY, GL_SECONDARY_COLOR_ARRAY,
                                    GL_FOG_COORD_ARRAY};
    for (int i = 0; i < COUNT(arrays); i++) glEnableClientState(arrays[i]);
    glVertexPointer(3, GL_FLOAT, sizeof(Vertex), vertices->position);
    glNormalPointer(GL_FLOAT, sizeof(Vertex), vertices->normal);
    glColorPointer(4, GL_FLOAT, sizeof(Vertex), vertices->colour);
    glSecondaryColorPointer(3, GL_FLOAT, sizeof(Vertex), vertices->secondary);
    glFogCoordPointer(GL_FLOAT, sizeof(Vertex), &vertices->fog);
    for (int unit = 0; unit < UNITS; unit++) {
        glClientActiveTexture(GL_TEXTURE0 + unit);
        glEnableClientState(GL_TEXTURE_COORD_ARRAY);
        glTexCoordPointer(4, GL_FLOAT, sizeof(Vertex), vertices->texture);
    }
}

static void draw_from_arrays(GLenum mode, int count) {
    GLushort indices[MOST_VERTICES];
    for (int i = 0; i < count; i++) indices[i] = (GLushort)i;
    if (mode % 2) glDrawArrays(mode, 0, count);
    else glDrawElements(mode, count, GL_UNSIGNED_SHORT, indices);
}

static void random_object(void) {
    glPushMatrix();
    GLfloat *numbers = four(-0.4f, 0.4f);
    glTranslatef(numbers[0], numbers[1], numbers[2] - 3);
    numbers = four(-1, 1);
    glRotatef(70 * numbers[3], numbers[0], numbers[1], numbers[2]);
    numbers = four(0.6f, 1.3f);
    glScalef(numbers[0], numbers[1], numbers[2]);
    if (one_in(2)) random_material();
    int is_raster = !strcmp(family, "raster");
    /* Mesa loses sides of a clipped outline, so these stay in view. */
    if (is_raster) glScalef(0.5f, 0.5f, 0.5f);
    GLenum mode = is_raster || (one_in(8) && !strcmp(family, "lighting")) ? below(10) : GL_TRIANGLES + below(6);
    if (mode == GL_QUADS && !has_quads) mode = GL_POLYGON;
    int count = random_vertices(mode);
    if (!strcmp(route, "arrays")) draw_from_arrays(mode, count);
    else draw_directly(mode, count);
    glPopMatrix();
}

static void random_scene(const GLuint *textures) {
    int is_lighting = !strcmp(family, "lighting");
    glShadeModel(one_in(4) ? GL_FLAT : GL_SMOOTH);
    glFrontFace(one_in(5) ? GL_CW : GL_CCW);
    maybe_enable(GL_CULL_FACE, 8);
    /* Mesa adds the secondary colour even to lit vertices, and glPopAttrib leaves its switch alone. */
    glDisable(GL_COLOR_SUM);
    if (is_lighting || one_in(2)) random_lighting();
    else maybe_enable(GL_COLOR_SUM, 2);
    if (!strcmp(family, "texturing")) {
        for (int unit = below(UNITS); unit >= 0; unit--) random_unit(unit, textures[unit]);
        random_blending();
        random_planes();
    }
    if (!is_lighting) random_fog();
    if (!strcmp(family, "raster")) random_rasterisation();
    for (int objects = 1 + below(3); objects > 0; objects--) random_object();
}

static void draw_scene(int seed) {
    GLuint textures[UNITS];
    glGenTextures(UNITS, textures);
    has_quads = seed % 3 == 0;
    random_state = (uint64_t)seed * 0x9e3779b97f4a7c15u;
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    if (!strcmp(route, "list")) {
        glNewList(1, GL_COMPILE);
        random_scene(textures);
        glEndList();
        glCallList(1);
    } else {
        random_scene(textures);
    }
    glPopAttrib();
    glDeleteTextures(UNITS, textures);
}

static char **arguments;

static void display(void) {
    FILE *file = fopen(arguments[5], "wb");
    glClearColor(0.2f, 0, 0.4f, 0);
    glEnable(GL_DEPTH_TEST);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.4, 0.4, -0.4, 0.4, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    point_at_vertices();
    for (int seed = atoi(arguments[3]), end = seed + atoi(arguments[4]); file && seed < end; seed++) {
        static GLubyte pixels[SIDE * SIDE * 3];
        draw_scene(seed);
        glReadPixels(0, 0, SIDE, SIDE, GL_RGB, GL_UNSIGNED_BYTE, pixels);
        fwrite(pixels, 1, sizeof pixels, file);
    }
    exit(!file || fclose(file) || glGetError() != GL_NO_ERROR);
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    if (argc != 6) return 2;
    arguments = argv;
    family = argv[1];
    route = argv[2];
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(SIDE, SIDE);
    glutInitWindowPosition(0, 0);
    glutCreateWindow("scenes");
    glutDisplayFunc(display);
    glutMainLoop();
}

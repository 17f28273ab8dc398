/* Workloads in the styles that legacy programs are written in.
 *
 *   scenes NAME           draws it in a window
 *   scenes NAME SECONDS   prints the median frame time in milliseconds; 0 draws one frame
 *
 * Every scene moves with the frame number, so no frame repeats the one before.
 */
#include <GL/glut.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { SIZE = 400, GRID = 160, TEXTURES = 8, WARM_FRAMES = 4, MIN_FRAMES = 5, MAX_FRAMES = 20000 };

static int frame;
static double seconds = -1;
static void (*scene)(void);
static GLuint ring, textures[TEXTURES];
static GLfloat ball[4096][3][3], positions[GRID * GRID][3], normals[GRID * GRID][3];
static GLuint indices[(GRID - 1) * (GRID - 1) * 6];

static void lights(int count) {
    glEnable(GL_LIGHTING);
    for (int i = 0; i < count; i++) {
        GLfloat position[] = {3 * cosf(i * .8f), 3 * sinf(i * .8f), 4, i % 2};
        GLfloat colour[] = {(1.f + i % 2) / (count + 1), 1.f / count, (1.f + i % 3) / (count + 1), 1};
        glLightfv(GL_LIGHT0 + i, GL_POSITION, position);
        glLightfv(GL_LIGHT0 + i, GL_DIFFUSE, colour);
        glLightfv(GL_LIGHT0 + i, GL_SPECULAR, colour);
        glEnable(GL_LIGHT0 + i);
    }
    glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){.6f, .6f, .6f, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 40);
}

static void place(int i, int side) {
    glTranslatef(-1 + (i % side + .5f) * 2 / side, -1 + (i / side + .5f) * 2 / side, 0);
    glRotatef(i * 7 + frame * 3, 1, 1, 0);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, (GLfloat[]){i % 5 / 4.f, i % 7 / 6.f, i % 3 / 2.f, 1});
}

/* One glBegin for each triangle: wire, one normal a face, one normal a vertex. */
static void spheres(void) {
    lights(1);
    for (int style = 0; style < 3; style++) {
        glLoadIdentity();
        glTranslatef((style - 1) * 2.1f, 0, 0);
        glRotatef(frame, 0, 1, 0);
        for (int t = 0; t < 4096; t++) {
            glBegin(style ? GL_POLYGON : GL_LINE_LOOP);
            for (int v = 0; v < 3; v++) {
                if (style == 2 || (style == 1 && v == 0)) glNormal3fv(ball[t][v]);
                glVertex3fv(ball[t][v]);
            }
            glEnd();
        }
    }
}

/* Long strips with a colour and a normal at every vertex. */
static void strips(void) {
    lights(2);
    glEnable(GL_COLOR_MATERIAL);
    glRotatef(frame, 0, 0, 1);
    for (int y = 0; y < GRID - 1; y++) {
        glBegin(GL_QUAD_STRIP);
        for (int k = 0; k < GRID * 2; k++) {
            int i = (y + 1 - k % 2) * GRID + k / 2;
            glColor3f(.5f + positions[i][2] * 5, .6f, (float)y / GRID);
            glNormal3fv(normals[i]);
            glVertex3fv(positions[i]);
        }
        glEnd();
    }
}

/* Many small objects, each with its own matrix and material. */
static void cubes(void) {
    static const float corner[4][2] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
    lights(2);
    for (int i = 0; i < 45 * 45; i++) {
        glPushMatrix();
        place(i, 45);
        glBegin(GL_QUADS);
        for (int face = 0; face < 6; face++) {
            GLfloat normal[3] = {0}, point[3], sign = face < 3 ? 1 : -1;
            normal[face % 3] = sign;
            glNormal3fv(normal);
            for (int v = 0; v < 4; v++) {
                point[face % 3] = sign * .012f;
                point[(face + 1) % 3] = corner[v][0] * sign * .012f;
                point[(face + 2) % 3] = corner[v][1] * .012f;
                glVertex3fv(point);
            }
        }
        glEnd();
        glPopMatrix();
    }
}

/* One display list, called for many objects. */
static void lists(void) {
    lights(2);
    for (int i = 0; i < 32 * 32; i++) {
        glPushMatrix();
        place(i, 32);
        glCallList(ring);
        glPopMatrix();
    }
}

/* One mesh from client memory under eight lights. */
static void arrays(void) {
    lights(8);
    glRotatef(frame, 0, 0, 1);
    positions[frame % (GRID * GRID)][2] *= -1;
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_NORMAL_ARRAY);
    glVertexPointer(3, GL_FLOAT, 0, positions);
    glNormalPointer(GL_FLOAT, 0, normals);
    glDrawElements(GL_TRIANGLES, sizeof indices / sizeof *indices, GL_UNSIGNED_INT, indices);
}

/* A 2D game: every sprite sets its state again, needed or not. */
static void sprites(void) {
    glDisable(GL_DEPTH_TEST);
    for (int i = 0; i < 5000; i++) {
        float x = (i * 37 + frame) % 199 / 100.f - 1, y = i * 61 % 197 / 100.f - 1;
        glEnable(GL_TEXTURE_2D);
        glEnable(GL_BLEND);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        glBindTexture(GL_TEXTURE_2D, textures[i / 25 % TEXTURES]);
        glColor4f(1, i % 4 / 3.f, i % 9 / 8.f, .7f);
        glBegin(GL_QUADS);
        for (int v = 0; v < 4; v++) {
            int s = v == 1 || v == 2, t = v / 2;
            glTexCoord2i(s, t);
            glVertex2f(x + s * .04f, y + t * .04f);
        }
        glEnd();
        glDisable(GL_BLEND);
        glDisable(GL_TEXTURE_2D);
    }
}

/* A screen of bitmap glyphs. */
static void text(void) {
    glDisable(GL_DEPTH_TEST);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    for (int line = 0; line < 38; line++) {
        glColor3f(1, line % 3 / 2.f, line % 5 / 4.f);
        glRasterPos2f(-.9f, -.951f + line * .05f);
        for (int column = 0; column < 44; column++) {
            GLubyte rows[8];
            for (int r = 0; r < 8; r++) rows[r] = ((line * 44 + column + frame) % 96 + 32) * (r * 2 + 3);
            glBitmap(7, 8, 0, 0, 8, 0, rows);
        }
    }
}

static void subdivide(GLfloat t[3][3], int depth, int *count) {
    if (!depth) {
        memcpy(ball[(*count)++], t, sizeof ball[0]);
        return;
    }
    GLfloat middle[3][3], part[3][3];
    for (int v = 0; v < 3; v++) {
        GLfloat *m = middle[v];
        for (int k = 0; k < 3; k++) m[k] = t[v][k] + t[(v + 1) % 3][k];
        float length = sqrtf(m[0] * m[0] + m[1] * m[1] + m[2] * m[2]);
        for (int k = 0; k < 3; k++) m[k] /= length;
    }
    for (int v = 0; v < 3; v++) {
        memcpy(part[0], t[v], sizeof part[0]);
        memcpy(part[1], middle[v], sizeof part[0]);
        memcpy(part[2], middle[(v + 2) % 3], sizeof part[0]);
        subdivide(part, depth - 1, count);
    }
    subdivide(middle, depth - 1, count);
}

static void build_ball(void) {
    static const int signs[4][3] = {{1, 1, 1}, {1, -1, -1}, {-1, 1, -1}, {-1, -1, 1}};
    static const int faces[4][3] = {{0, 1, 2}, {0, 3, 1}, {0, 2, 3}, {1, 3, 2}};
    for (int f = 0, count = 0; f < 4; f++) {
        GLfloat t[3][3];
        for (int i = 0; i < 9; i++) t[i / 3][i % 3] = signs[faces[f][i / 3]][i % 3] / sqrtf(3);
        subdivide(t, 5, &count);
    }
}

static void build_grid(void) {
    GLuint *next = indices;
    for (int i = 0; i < GRID * GRID; i++) {
        float x = i % GRID * 1.4f / GRID - .7f, y = i / GRID * 1.4f / GRID - .7f;
        float dx = -.6f * cosf(x * 12) * sinf(y * 12), dy = -.6f * sinf(x * 12) * cosf(y * 12);
        float length = sqrtf(dx * dx + dy * dy + 1);
        memcpy(positions[i], (GLfloat[]){x, y, .05f * sinf(x * 12) * sinf(y * 12)}, sizeof positions[0]);
        memcpy(normals[i], (GLfloat[]){dx / length, dy / length, 1 / length}, sizeof normals[0]);
        if (i % GRID == GRID - 1 || i / GRID == GRID - 1) continue;
        memcpy(next, (GLuint[]){i, i + 1, i + GRID + 1, i, i + GRID + 1, i + GRID}, 6 * sizeof *next);
        next += 6;
    }
}

static void build_ring(void) {
    glNewList(ring = glGenLists(1), GL_COMPILE);
    for (int i = 0; i < 8; i++) {
        glBegin(GL_QUAD_STRIP);
        for (int k = 0; k < 10; k++) {
            float u = (i + k % 2) * M_PI / 4, v = k / 2 * M_PI / 2, r = .02f + .008f * cosf(v);
            glNormal3f(cosf(u) * cosf(v), sinf(u) * cosf(v), sinf(v));
            glVertex3f(r * cosf(u), r * sinf(u), .008f * sinf(v));
        }
        glEnd();
    }
    glEndList();
}

static void build_textures(void) {
    glGenTextures(TEXTURES, textures);
    for (int t = 0; t < TEXTURES; t++) {
        GLubyte texels[8 * 8 * 4];
        for (size_t i = 0; i < sizeof texels; i++) texels[i] = 255 - i * (t + 1) % 128;
        glBindTexture(GL_TEXTURE_2D, textures[t]);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }
}

static void draw(void) {
    float reach = scene == spheres ? 3.2f : 1;
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(-reach, reach, -reach, reach, -4, 4);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glEnable(GL_DEPTH_TEST);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    scene();
    glutSwapBuffers();
    frame++;
}

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + t.tv_nsec * 1e-9;
}

static int ascending(const void *a, const void *b) { return (*(double *)a > *(double *)b) - (*(double *)a < *(double *)b); }

static void display(void) {
    static double times[MAX_FRAMES];
    draw();
    if (seconds < 0) return;
    glFinish();
    if (seconds == 0) {
        puts("frame ms: 0");
        exit(0);
    }
    for (int i = 0; i < WARM_FRAMES; i++) {
        draw();
        glFinish();
    }
    int count = 0;
    for (double end = now() + seconds, start; ((start = now()) < end || count < MIN_FRAMES) && count < MAX_FRAMES;) {
        draw();
        glFinish();
        times[count++] = now() - start;
    }
    qsort(times, count, sizeof *times, ascending);
    printf("frame ms: %.4f\n", times[count / 2] * 1e3);
    exit(0);
}

int main(int argc, char **argv) {
    static const struct { const char *name; void (*draw)(void); } scenes[] = {
        {"spheres", spheres}, {"strips", strips},   {"cubes", cubes}, {"lists", lists},
        {"arrays", arrays},   {"sprites", sprites}, {"text", text},
    };
    glutInit(&argc, argv);
    for (size_t i = 0; i < sizeof scenes / sizeof *scenes; i++)
        if (argc > 1 && !strcmp(argv[1], scenes[i].name)) scene = scenes[i].draw;
    if (!scene) {
        fputs("usage: scenes NAME [SECONDS]\n", stderr);
        return 2;
    }
    if (argc > 2) seconds = atof(argv[2]);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(SIZE, SIZE);
    glutCreateWindow(argv[1]);
    if (scene == spheres) build_ball();
    if (scene == strips || scene == arrays) build_grid();
    if (scene == lists) build_ring();
    if (scene == sprites) build_textures();
    glutDisplayFunc(display);
    glutMainLoop();
}

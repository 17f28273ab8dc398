/* How time and memory grow with the size of a program.
 *
 *   growth vertices|objects|lists|textures COUNT   prints the least time of a frame, in milliseconds
 *   growth churn FRAMES                            makes and deletes lists and textures in every frame,
 *                                                  and prints the peak memory after a tenth and at the end
 */
#include <GL/glut.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>

enum { FRAMES = 30, CHURNED = 8 };

static const char *kind;
static int count;
static GLubyte texels[32 * 32 * 4];

static int is(const char *name) { return !strcmp(kind, name); }

static double now_ms(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1e3 + time.tv_nsec * 1e-6;
}

static void strip(int vertices) {
    glBegin(GL_TRIANGLE_STRIP);
    for (int i = 0; i < vertices; i++) {
        glNormal3f(0, 0, 1);
        glVertex2f(0.01f * (float)(i / 2) / (float)vertices, 0.01f * (float)(i % 2));
    }
    glEnd();
}

static void define_list(GLuint name, int vertices) {
    glNewList(name, GL_COMPILE);
    strip(vertices);
    glEndList();
}

static void define_texture(GLuint name) {
    glBindTexture(GL_TEXTURE_2D, name);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 32, 32, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
}

static void draw(void) {
    int lists = is("lists"), textures = is("textures");
    if (is("vertices")) {
        strip(count);
        return;
    }
    for (int i = 1; i <= count; i++) {
        glLoadIdentity();
        glTranslatef((float)i / (float)count, 0, 0);
        if (textures) glBindTexture(GL_TEXTURE_2D, i);
        if (lists) glCallList(i);
        else strip(12);
    }
}

static void time_frames(void) {
    for (int i = 1; i <= count && is("lists"); i++) define_list(i, 12);
    for (int i = 1; i <= count && is("textures"); i++) define_texture(i);
    double least = 1e30;
    for (int frame = 0; frame < FRAMES; frame++) {
        double start = now_ms();
        draw();
        glFinish();
        double took = now_ms() - start;
        if (took < least) least = took;
    }
    printf("%.4f\n", least);
}

static void churn(void) {
    for (int frame = 1; frame <= count; frame++) {
        GLuint names[CHURNED], first = glGenLists(CHURNED);
        glGenTextures(CHURNED, names);
        for (int i = 0; i < CHURNED; i++) {
            define_texture(names[i]);
            define_list(first + i, 200);
            glCallList(first + i);
        }
        glDeleteLists(first, CHURNED);
        glDeleteTextures(CHURNED, names);
        glutSwapBuffers();
        struct rusage usage;
        getrusage(RUSAGE_SELF, &usage);
        if (frame == count / 10 || frame == count) printf("%.1f MB after %d frames\n", usage.ru_maxrss / 1024.0, frame);
    }
}

static void display(void) {
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_TEXTURE_2D);
    if (is("churn")) churn();
    else time_frames();
    exit(0);
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    if (argc != 3) {
        fputs("usage: growth vertices|objects|lists|textures|churn COUNT\n", stderr);
        return 2;
    }
    kind = argv[1];
    count = atoi(argv[2]);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(64, 64);
    glutCreateWindow("growth");
    glutDisplayFunc(display);
    glutMainLoop();
}

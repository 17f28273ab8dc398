/* Programs that ask for too much, under a cap on their memory and their time. */
#include "surfaceless.h"
#include <GL/glut.h>
#include <limits.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

enum { MEGABYTE = 1 << 20, SECONDS = 30, ROOM = 100 };

#define RUNS_OUT(call) (call, CHECK(glGetError() == GL_OUT_OF_MEMORY))

/* Repeats a statement, which may use `n`, until it has an error. */
#define UNTIL_FULL(statement)                            \
    for (GLuint n = 1, error = 0; !error; n++) {         \
        statement;                                       \
        error = glGetError();                            \
        CHECK(!error || error == GL_OUT_OF_MEMORY);      \
        CHECK(!error || n > 10);                         \
    }

static void *zeros;

/* Lets the process grow by so many megabytes from now on. */
static void leave_room(size_t megabytes) {
    size_t pages;
    FILE *sizes = fopen("/proc/self/statm", "r");
    CHECK(sizes && fscanf(sizes, "%zu", &pages) == 1 && fclose(sizes) == 0);
    CHECK(setrlimit(RLIMIT_AS, &(struct rlimit){pages * getpagesize() + megabytes * MEGABYTE, RLIM_INFINITY}) == 0);
}

/* The driver's threads reserve their memory when they first draw. */
static void draw_once(void) {
    fill(GREEN);
    CHECK(read_color(5, 5) == GREEN);
}

static void start_capped(void) {
    open_display();
    start(NULL);
    draw_once();
    leave_room(ROOM);
}

/* With fog on, the driver has to compile a new shader in what memory is left. */
static void draws_on(void) {
    glDisable(GL_LIGHTING);
    glDisable(GL_TEXTURE_2D);
    glEnable(GL_FOG);
    fill(RED);
    CHECK(read_color(5, 5) == RED && glGetError() == GL_NO_ERROR);
}

static void define_texture(GLint level, GLsizei width, GLsizei height) {
    glTexImage2D(GL_TEXTURE_2D, level, GL_RGBA, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
}

static void huge_counts(void) {
    start_capped();
    RUNS_OUT(CHECK(glGenLists(INT_MAX) == 0));
    RUNS_OUT(glGenTextures(1 << 27, zeros));
    RUNS_OUT(glEvalMesh1(GL_LINE, INT_MIN, INT_MAX));
    RUNS_OUT(glEvalMesh2(GL_FILL, 0, 100000, 0, 100000));
    RUNS_OUT(glDrawPixels(INT_MAX, INT_MAX, GL_RGBA, GL_FLOAT, zeros));
    RUNS_OUT(glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 2048, 2048, 2048, 0, GL_RGBA, GL_FLOAT, NULL));
    define_texture(0, INT_MAX, INT_MAX / 64);
    CHECK(glGetError() == GL_INVALID_VALUE);

    /* These are allowed, and have next to nothing to do. */
    glDeleteLists(1, INT_MAX);
    glDrawArrays(GL_TRIANGLES, INT_MAX, INT_MAX);
    glDrawElements(GL_TRIANGLES, 1 << 29, GL_UNSIGNED_BYTE, zeros);
    glCopyPixels(0, 0, INT_MAX, INT_MAX, GL_COLOR);
    glBitmap(INT_MAX, 1 << 20, 0, 0, 0, 0, NULL);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, 1024, zeros, GL_STATIC_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_TRIANGLES, 0, INT_MAX);
    glDrawElements(GL_TRIANGLES, INT_MAX, GL_UNSIGNED_INT, NULL);
    glFeedbackBuffer(1 << 27, GL_2D, zeros);
    glRenderMode(GL_FEEDBACK);
    glPassThrough(1);
    CHECK(glRenderMode(GL_RENDER) == 2);
    draws_on();
}

static void list_that_calls_itself_twice(void) {
    start_capped();
    glNewList(1, GL_COMPILE);
    glCallList(1);
    glCallList(1);
    glEndList();
    RUNS_OUT(glCallList(1));
    glNewList(2, GL_COMPILE);
    fill(BLUE);
    glEndList();
    glNewList(1, GL_COMPILE);
    glCallList(2);
    glEndList();
    glCallList(1);
    CHECK(read_color(5, 5) == BLUE);
    draws_on();
}

static void textures(void) {
    start_capped();
    RUNS_OUT(define_texture(0, 8192, 8192));
    UNTIL_FULL((glBindTexture(GL_TEXTURE_2D, n), define_texture(0, 1, 1)));
    draws_on();
}

/* Only the driver knows that these mipmaps need new storage. */
static void mipmaps_in_the_driver(void) {
    start_capped();
    leave_room(10 * ROOM);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    /* The driver learns of the filter once the texture has an image. */
    define_texture(0, 1, 1);
    define_texture(0, 4096, 4096);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    CHECK(glGetError() == GL_NO_ERROR);
    leave_room(40);
    RUNS_OUT(glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, zeros));
    draws_on();
}

static void buffers(void) {
    GLint size;
    start_capped();
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, 16, NULL, GL_STATIC_DRAW);
    RUNS_OUT(glBufferData(GL_ARRAY_BUFFER, 2 * ROOM * MEGABYTE, NULL, GL_STATIC_DRAW));
    RUNS_OUT(glBufferData(GL_ARRAY_BUFFER, LONG_MAX, NULL, GL_STATIC_DRAW));
    glGetBufferParameteriv(GL_ARRAY_BUFFER, GL_BUFFER_SIZE, &size);
    CHECK(size == 16);
    UNTIL_FULL((glBindBuffer(GL_ARRAY_BUFFER, n), glBufferData(GL_ARRAY_BUFFER, 100, zeros, GL_STATIC_DRAW)));
    draws_on();
}

static void names(void) {
    start_capped();
    UNTIL_FULL(glGenTextures(10000, zeros));
    draws_on();
}

static void queries(void) {
    start_capped();
    UNTIL_FULL((glBeginQuery(GL_SAMPLES_PASSED, n), glEndQuery(GL_SAMPLES_PASSED)));
    draws_on();
}

static void many_lists(void) {
    start_capped();
    UNTIL_FULL((glNewList(n, GL_COMPILE), glRecti(0, 0, 1, 1), glEndList()));
    draws_on();
}

/* The list that failed is forgotten. */
#define ENDLESS_LIST(statement)        \
    leave_room(ROOM);                  \
    glNewList(1, GL_COMPILE);          \
    UNTIL_FULL(statement);             \
    RUNS_OUT(glEndList());             \
    CHECK(!glIsList(1))

static void endless_lists(void) {
    start_capped();
    ENDLESS_LIST(glTranslatef(0, 0, n));
    ENDLESS_LIST(glRecti(0, 0, 1, n));
    ENDLESS_LIST(glBitmap(1024, 1024, 0, 0, 0, 0, zeros));
    ENDLESS_LIST(glDrawPixels(256, 256, GL_RGBA, GL_UNSIGNED_BYTE, zeros));
    ENDLESS_LIST(glCallLists(100000, GL_BYTE, zeros));
    ENDLESS_LIST(glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 30, 0, 1, 90, 30, zeros));
    draws_on();
}

static void end_of_a_long_list(void) {
    start_capped();
    leave_room(10 * ROOM);
    glNewList(1, GL_COMPILE);
    for (int i = 0; i < 3000000; i++) glEnd();
    leave_room(20);
    glEndList();
    CHECK(glGetError() == (glIsList(1) ? GL_NO_ERROR : GL_OUT_OF_MEMORY));
    draws_on();
}

static void give_vertices(GLenum primitive, int count, int with_materials) {
    glBegin(primitive);
    for (int i = 0; i < count; i++) {
        if (with_materials) glMaterialf(GL_FRONT, GL_SHININESS, i % 2);
        glVertex2i(5, 5);
    }
    glEnd();
}

static void endless_primitives(void) {
    start_capped();
    /* Most primitives are drawn as they go, and never run out. */
    give_vertices(GL_TRIANGLE_STRIP, 4000000, 0);
    CHECK(glGetError() == GL_NO_ERROR);
    RUNS_OUT(give_vertices(GL_LINE_LOOP, 3000000, 0));
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(1, 0xff);
    RUNS_OUT(give_vertices(GL_LINE_LOOP, 3000000, 0));
    glEnable(GL_LIGHTING);
    RUNS_OUT(give_vertices(GL_TRIANGLES, 700000, 1));
    draws_on();
}

static void pixel_transfers(void) {
    start_capped();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 2048, 2048, 0, GL_RGB, GL_FLOAT, NULL);
    CHECK(glGetError() == GL_NO_ERROR);
    leave_room(40);
    RUNS_OUT(glGetTexImage(GL_TEXTURE_2D, 0, GL_LUMINANCE, GL_FLOAT, zeros));
    RUNS_OUT(glDrawPixels(16384, 16384, GL_LUMINANCE, GL_UNSIGNED_BYTE, zeros));
    draws_on();
}

/* EGL has no accumulation buffers. */
static void accumulation(void) {
    glutInit(&(int){1}, (char *[]){"limits", NULL});
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_ACCUM);
    glutInitWindowSize(4096, 2560);
    glutCreateWindow("limits");
    draw_once();
    leave_room(40);
    RUNS_OUT(glClear(GL_ACCUM_BUFFER_BIT));
    RUNS_OUT(glAccum(GL_LOAD, 1));
    draws_on();
}

int main(int argc, char **argv) {
    CHECK(argc == 2 && setrlimit(RLIMIT_CPU, &(struct rlimit){SECONDS, SECONDS}) == 0);
    zeros = mmap(NULL, 512 * MEGABYTE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    CHECK(zeros != MAP_FAILED);
    CASE(huge_counts);
    CASE(list_that_calls_itself_twice);
    CASE(textures);
    CASE(mipmaps_in_the_driver);
    CASE(buffers);
    CASE(names);
    CASE(queries);
    CASE(many_lists);
    CASE(endless_lists);
    CASE(end_of_a_long_list);
    CASE(endless_primitives);
    CASE(pixel_transfers);
    CASE(accumulation);
    return 2;
}

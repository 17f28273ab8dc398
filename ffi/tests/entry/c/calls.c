/* Calls that a buggy program makes. */
#include "surfaceless.h"
#include <sys/mman.h>
#include <unistd.h>

static char **names;

/* A function ignores the arguments that it does not have. */
static void call_each_with_zeros(void) {
    typedef long Function(long, long, long, long, long, long, long, long, long, long, long, long);
    for (char **name = names; *name; name++) {
        Function *function = (Function *)(void *)eglGetProcAddress(*name);
        CHECK(function && (void *)function == dlsym(RTLD_DEFAULT, *name));
        function(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
        if (strcmp(*name, "glBegin") == 0) glEnd();
    }
}

static void no_context(void) {
    glVertex3f(1, 2, 3);
    CHECK(!glGetString(GL_VERSION) && !glGenLists(1) && integer(GL_MAX_LIGHTS) == -1);
    call_each_with_zeros();
    start(NULL);
    CHECK(glGetError() == GL_NO_ERROR);
}

static void zeros(void) {
    EGLContext context = start(NULL);
    call_each_with_zeros();
    start(context);
    fill(RED);
    CHECK(read_color(5, 5) == RED);
}

#define REFUSED(call) (call, CHECK(glGetError() == GL_INVALID_VALUE))

static void null_pointers(void) {
    start(NULL);
    REFUSED(glColor4fv(NULL));
    REFUSED(glLoadMatrixd(NULL));
    REFUSED(glLightfv(GL_LIGHT0, GL_POSITION, NULL));
    REFUSED(glGetIntegerv(GL_VIEWPORT, NULL));
    REFUSED(glGenTextures(1, NULL));
    REFUSED(glDeleteBuffers(1, NULL));
    REFUSED(glReadPixels(0, 0, 1, 1, GL_RGB, GL_FLOAT, NULL));
    REFUSED(glDrawPixels(1, 1, GL_RGB, GL_FLOAT, NULL));
    REFUSED(glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 2, NULL));
    REFUSED(glClipPlane(GL_CLIP_PLANE0, NULL));
    REFUSED(glMultiDrawArrays(GL_POINTS, NULL, NULL, 1));
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glVertexPointer(2, GL_FLOAT, 0, (GLfloat[6]){0});
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, NULL);
    glGetError();
    /* These are allowed. */
    glGenTextures(0, NULL);
    glBitmap(0, 0, 0, 0, 3, 0, NULL);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 4, 4, 0, GL_RGB, GL_FLOAT, NULL);
    CHECK(glGetError() == GL_NO_ERROR && integer(GL_CURRENT_RASTER_POSITION) == 3);
}

/* Zeroed memory after which any access faults. */
static void *exactly(size_t bytes) {
    size_t page = sysconf(_SC_PAGESIZE);
    char *pages = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(pages != MAP_FAILED && mprotect(pages + page, page, PROT_NONE) == 0);
    return pages + page - bytes;
}

static void exact_lengths(void) {
    start(NULL);
    glColor3ubv(exactly(3));
    glNormal3fv(exactly(12));
    glTexCoord1sv(exactly(2));
    glRectiv(exactly(8), exactly(8));
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, exactly(12));
    glGetLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, exactly(12));
    glMaterialfv(GL_FRONT, GL_SHININESS, exactly(4));
    glFogiv(GL_FOG_DENSITY, exactly(4));
    glGetBooleanv(GL_COLOR_WRITEMASK, exactly(4));
    glGetDoublev(GL_DEPTH_RANGE, exactly(16));
    glMap1f(GL_MAP1_VERTEX_3, 0, 1, 5, 2, exactly(32));
    glMap2d(GL_MAP2_INDEX, 0, 1, 4, 2, 0, 1, 1, 3, exactly(56));
    glPolygonStipple(exactly(128));
    glGetPolygonStipple(exactly(128));
    glCallLists(3, GL_3_BYTES, exactly(9));
    /* The last row has no padding. */
    glBitmap(9, 2, 0, 0, 0, 0, exactly(6));
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, exactly(7));
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGB, GL_UNSIGNED_BYTE, exactly(7));
    glReadPixels(0, 0, 1, 2, GL_RGB, GL_UNSIGNED_BYTE, exactly(7));
    glDrawPixels(1, 2, GL_RGB, GL_UNSIGNED_BYTE, exactly(7));
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(3, GL_FLOAT, 16, exactly(44));
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, exactly(3));
    /* A proxy reads nothing. */
    glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGB, 8, 8, 0, GL_RGB, GL_FLOAT, exactly(0));
    CHECK(glGetError() == GL_NO_ERROR);
    glLightfv(GL_LIGHT0, GL_FOG, exactly(0));
    CHECK(glGetError() == GL_INVALID_ENUM);
}

static void later_function(void) {
    start(NULL);
    CHECK(glCreateShader(GL_VERTEX_SHADER) == 0 && glGetError() == GL_INVALID_OPERATION);
    CHECK(glCreateShader(GL_VERTEX_SHADER) == 0 && glGetError() == GL_INVALID_OPERATION);
}

static void extensions(void) {
    start(NULL);
    fprintf(stderr, "%s", glGetString(GL_EXTENSIONS));
}

static void mistakes(void) {
    start(NULL);
    glLightf(GL_LIGHT1, GL_SPOT_CUTOFF, 120.5f);
    glMaterialfv(GL_FRONT, GL_SHININESS, (GLfloat[]){200});
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glClear(GL_COLOR_BUFFER_BIT | GL_LIGHTING_BIT);
    glDrawArrays(GL_QUADS, 0, -1);
    glPopMatrix();
    fill(RED);
    CHECK(glGetError() == GL_INVALID_VALUE && read_color(5, 5) == RED);
}

int main(int argc, char **argv) {
    CHECK(argc >= 2);
    names = argv + 2;
    open_display();
    CASE(no_context);
    CASE(zeros);
    CASE(null_pointers);
    CASE(exact_lengths);
    CASE(later_function);
    CASE(extensions);
    CASE(mistakes);
    return 2;
}

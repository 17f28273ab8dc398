/* These programs print what GLU does with seeded input: words, which must match, and numbers, which must be close. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glut.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (int)(sizeof(array) / sizeof *(array))
#define CALLBACK_OF(function) ((_GLUfuncptr)(function))

static unsigned long long seed = 1975;

/* From 0 to limit - 1. */
static inline int below(int limit) {
    seed = seed * 6364136223846793005ULL + 1442695040888963407ULL;
    return (int)((seed >> 33) % (unsigned)limit);
}

static inline double between(double low, double high) {
    return low + (high - low) * below(1 << 30) / (1 << 30);
}

static inline void open_window(void) {
    int count = 1;
    char *arguments[] = {"test", NULL};
    glutInit(&count, arguments);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGBA | GLUT_DEPTH);
    glutInitWindowSize(256, 256);
    glutCreateWindow("test");
    glViewport(0, 0, 256, 256);
}

static inline void print_error(GLenum error) {
    printf("error_%u\n", error);
}

/* Whether the program was asked for this part. */
#define PART(name) (argc > 1 && !strcmp(argv[1], name))

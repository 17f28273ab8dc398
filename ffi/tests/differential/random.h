/* Seeded choices, the same in every run. Each is a statement of its own, since C orders arguments as it likes. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glut.h>
#include <math.h>
#include <stdint.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
#define ONE_OF(...) ((const GLenum[]){__VA_ARGS__})[below(COUNT(((const GLenum[]){__VA_ARGS__})))]

enum { SIDE = 64 };

static uint64_t random_state;

static int below(int limit) {
    random_state = random_state * 6364136223846793005u + 1442695040888963407u;
    return (int)((random_state >> 33) % (uint64_t)limit);
}

static int one_in(int chances) { return below(chances) == 0; }

static float between(float low, float high) { return low + (high - low) * (float)below(10000) / 10000; }

/* Four numbers, valid until the next call. */
static GLfloat *four(float low, float high) {
    static GLfloat numbers[4];
    for (int i = 0; i < 4; i++) numbers[i] = between(low, high);
    return numbers;
}

static int maybe_enable(GLenum capability, int chances) {
    int on = one_in(chances);
    (on ? glEnable : glDisable)(capability);
    return on;
}

#include "common.h"

static const struct Format {
    GLenum name;
    int components;
} formats[] = {{GL_RGBA, 4}, {GL_RGB, 3}, {GL_BGRA, 4}, {GL_BGR, 3}, {GL_LUMINANCE, 1}, {GL_LUMINANCE_ALPHA, 2},
               {GL_ALPHA, 1}, {GL_GREEN, 1}};

static const GLenum types[] = {GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT, GL_FLOAT, GL_SHORT, GL_INT};

static union {
    GLubyte bytes[1 << 18];
    GLshort shorts[1 << 17];
    GLint ints[1 << 16];
    GLfloat floats[1 << 16];
} in, out;

/* Signed numbers are positive: SGI's GLU wraps the others around. */
static void randomise(GLenum type) {
    for (int i = 0; i < COUNT(in.bytes); i++) in.bytes[i] = below(256);
    for (int i = 0; type == GL_SHORT && i < COUNT(in.shorts); i++) in.shorts[i] &= 0x7fff;
    for (int i = 0; type == GL_INT && i < COUNT(in.ints); i++) in.ints[i] &= 0x7fffffff;
    for (int i = 0; type == GL_FLOAT && i < COUNT(in.floats); i++) in.floats[i] = between(0, 1);
}

/* A number of the result, in levels of a byte. */
static double level(GLenum type, int index) {
    if (type == GL_UNSIGNED_SHORT) return (GLushort)out.shorts[index] / 257.0;
    if (type == GL_UNSIGNED_INT) return (GLuint)out.ints[index] / 16843009.0;
    if (type == GL_SHORT) return out.shorts[index] / 128.5;
    if (type == GL_INT) return out.ints[index] / 8421504.5;
    return type == GL_FLOAT ? out.floats[index] * 255 : out.bytes[index];
}

static void randomise_layout(GLenum first) {
    glPixelStorei(first + GL_UNPACK_ALIGNMENT - GL_UNPACK_SWAP_BYTES, 1 << below(4));
    glPixelStorei(first + GL_UNPACK_ROW_LENGTH - GL_UNPACK_SWAP_BYTES, 44 + below(3));
    glPixelStorei(first + GL_UNPACK_SKIP_ROWS - GL_UNPACK_SWAP_BYTES, below(3));
    glPixelStorei(first + GL_UNPACK_SKIP_PIXELS - GL_UNPACK_SWAP_BYTES, below(3));
}

static void scale(int round) {
    const struct Format *format = &formats[round % COUNT(formats)];
    GLenum type_in = types[below(COUNT(types))], type_out = types[below(COUNT(types))];
    int sides[] = {1 + below(20), 1 + below(20), 1 + below(12), 1 + below(12)};
    randomise(type_in);
    randomise_layout(GL_UNPACK_SWAP_BYTES);
    randomise_layout(GL_PACK_SWAP_BYTES);
    memset(&out, 0, sizeof out);
    printf("status_%d", gluScaleImage(format->name, sides[0], sides[1], type_in, &in, sides[2], sides[3], type_out, &out));
    /* The padding is printed too. */
    for (int i = 0; i < 15 * 48 * format->components; i++) printf(" %.2f", level(type_out, i));
    puts("");
}

static void print_texture(GLenum target, int status) {
    printf("status_%d\n", status);
    for (int level = 0; level < 9; level++) {
        GLint size[3];
        glGetTexLevelParameteriv(target, level, GL_TEXTURE_WIDTH, size);
        glGetTexLevelParameteriv(target, level, GL_TEXTURE_HEIGHT, size + 1);
        glGetTexLevelParameteriv(target, level, GL_TEXTURE_DEPTH, size + 2);
        if (!size[0]) continue;
        printf("level_%d_is_%dx%dx%d", level, size[0], size[1], size[2]);
        glGetTexImage(target, level, GL_RGBA, GL_UNSIGNED_BYTE, &out);
        for (int i = 0; i < size[0] * size[1] * size[2] * 4; i++) printf(" %d", out.bytes[i]);
        puts("");
    }
}

static void mipmaps(int dimensions, GLenum format, GLenum type, const int *size, int some_levels) {
    GLenum target = dimensions == 1 ? GL_TEXTURE_1D : dimensions == 2 ? GL_TEXTURE_2D : GL_TEXTURE_3D;
    int w = size[0], h = size[1], d = size[2], own = below(3), first = below(4), last = below(6), status;
    GLuint texture;
    randomise(type);
    glGenTextures(1, &texture);
    glBindTexture(target, texture);
    /* SGI's GLU pads the rows of only some of the narrow levels that it makes. */
    glPixelStorei(GL_UNPACK_ALIGNMENT, dimensions == 2 && h <= w && format == GL_RGB ? 4 : 1);
    switch (dimensions + 3 * some_levels) {
    case 1: status = gluBuild1DMipmaps(target, GL_RGBA8, w, format, type, &in); break;
    case 2: status = gluBuild2DMipmaps(target, 4, w, h, format, type, &in); break;
    case 3: status = gluBuild3DMipmaps(target, GL_RGBA8, w, h, d, format, type, &in); break;
    case 4: status = gluBuild1DMipmapLevels(target, GL_RGBA8, w, format, type, own, first, last, &in); break;
    case 5: status = gluBuild2DMipmapLevels(target, GL_RGBA8, w, h, format, type, own, first, last, &in); break;
    default: status = gluBuild3DMipmapLevels(target, GL_RGBA8, w, h, d, format, type, own, first, last, &in);
    }
    print_texture(target, status);
}

static void powers_of_two(int round) {
    int dimensions = 1 + round % 3, size[] = {1 << below(5), 1 << below(5), 1};
    /* SGI's GLU misreads a volume with a side of 1. */
    if (dimensions == 3) size[0] = size[1] = size[2] = 2 << below(3);
    mipmaps(dimensions, formats[round % COUNT(formats)].name, GL_UNSIGNED_BYTE, size, round % 5 == 0);
}

static void any_size(int round) {
    /* SGI's GLU loses the top row of an image whose height it keeps, so no height is a power of two. */
    const int heights[] = {3, 5, 7, 11, 12, 13, 23};
    int size[] = {1 + below(30), heights[below(COUNT(heights))], 1};
    GLenum type = types[round / 2 % 4];
    if (round % 9 == 0) mipmaps(2, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, (int[]){16, 16, 1}, 0);
    if (round % 9 == 1) mipmaps(3, GL_RGBA, GL_UNSIGNED_BYTE, (int[]){7, 9, 6}, 0);
    mipmaps(1 + round % 2, formats[below(COUNT(formats))].name, type, size, 0);
}

static void errors(void) {
    const int statuses[] = {
        gluScaleImage(GL_RGB, 0, 4, GL_FLOAT, &in, 4, 4, GL_FLOAT, &out),
        gluScaleImage(GL_RGB, 4, 4, GL_FLOAT, &in, -4, 4, GL_FLOAT, &out),
        gluScaleImage(GL_FLOAT, 4, 4, GL_FLOAT, &in, 4, 4, GL_FLOAT, &out),
        gluScaleImage(GL_RGB, 4, 4, GL_FLOAT, &in, 4, 4, GL_DOUBLE, &out),
        gluScaleImage(GL_RGBA, 4, 4, GL_FLOAT, &in, 4, 4, GL_UNSIGNED_SHORT_5_6_5, &out),
        gluBuild1DMipmaps(GL_TEXTURE_1D, 3, 0, GL_RGB, GL_FLOAT, &in),
        gluBuild2DMipmaps(GL_TEXTURE_2D, 3, 4, -4, GL_RGB, GL_FLOAT, &in),
        gluBuild2DMipmaps(GL_TEXTURE_2D, 3, 4, 4, GL_STENCIL_INDEX, GL_FLOAT, &in),
        gluBuild2DMipmaps(GL_TEXTURE_2D, 3, 4, 4, GL_RGB, GL_UNSIGNED_SHORT_4_4_4_4, &in),
        gluBuild3DMipmaps(GL_TEXTURE_3D, 3, 4, 4, 4, GL_COLOR_INDEX, GL_BITMAP, &in),
    };
    for (int i = 0; i < COUNT(statuses); i++) printf("status_%d\n", statuses[i]);
    for (int code = 0; code < 101000; code++)
        if (gluErrorString(code)) printf("described_%d\n", code);
    for (int code = GL_INVALID_ENUM; code <= GL_OUT_OF_MEMORY; code++) puts((const char *)gluErrorString(code));
    const GLubyte *extensions = gluGetString(GLU_EXTENSIONS);
    printf("version_%s %s null_%d\n", gluGetString(GLU_VERSION), extensions, !gluGetString(GL_VERSION));
    const char *names[] = {"GLU_EXT_object_space_tess", "GLU_EXT_nurbs_tessellator", "GLU_EXT_nurbs", "tess", ""};
    for (int i = 0; i < COUNT(names); i++) printf("has_%d\n", gluCheckExtension((const GLubyte *)names[i], extensions));
}

int main(int argc, char **argv) {
    open_window();
    if (PART("errors")) errors();
    for (int round = 0; round < 96; round++) {
        if (PART("scale")) scale(round);
        if (PART("powers_of_two")) powers_of_two(round);
        if (PART("any_size")) any_size(round);
    }
    printf("gl_error_%d\n", glGetError());
}

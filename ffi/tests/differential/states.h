/* Random states of each part of the pipeline. */
#include "random.h"

static const GLenum material_colours[] = {GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION};

static void random_material(void) {
    GLenum face = ONE_OF(GL_FRONT, GL_BACK, GL_FRONT_AND_BACK);
    for (int i = 0; i < 4; i++)
        if (one_in(2)) glMaterialfv(face, material_colours[i], four(0, i == 3 ? 0.3f : 1));
    /* Never 0: Mesa gets that exponent wrong under attenuation, under a spot, and when only one side has it. */
    for (int side = 0; side < 2; side++) glMaterialf(GL_FRONT + side, GL_SHININESS, between(1, 60));
}

static void random_light(GLenum light) {
    glEnable(light);
    GLfloat *position = four(-3, 3);
    position[2] = between(0, 3);
    position[3] = (float)below(3);
    glLightfv(light, GL_POSITION, position);
    if (one_in(2)) {
        GLfloat axis[] = {-position[0], -position[1], -position[2] - 3};
        glLightfv(light, GL_SPOT_DIRECTION, axis);
        glLightf(light, GL_SPOT_CUTOFF, between(10, 90));
        glLightf(light, GL_SPOT_EXPONENT, one_in(3) ? 0 : between(0, 20));
    }
    glLightfv(light, GL_AMBIENT, four(0, 0.2f));
    glLightfv(light, GL_DIFFUSE, four(-0.1f, 0.9f));
    glLightfv(light, GL_SPECULAR, four(0, 0.8f));
    for (int i = 0; i < 3; i++)
        if (one_in(4)) glLightf(light, GL_CONSTANT_ATTENUATION + i, between(0.05f, 1.0f / (float)(i * i + 1)));
}

static void random_lighting(void) {
    glEnable(GL_LIGHTING);
    for (int count = 1 + below(one_in(6) ? 8 : 3); count > 0; count--) random_light(GL_LIGHT0 + below(8));
    random_material();
    random_material();
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, four(0, 0.4f));
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, one_in(3));
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, one_in(3));
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, ONE_OF(GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR));
    /* Mesa mixes up its products of light and material when only the back is tracked. */
    GLenum face = ONE_OF(GL_FRONT, GL_FRONT_AND_BACK);
    glColorMaterial(face, ONE_OF(GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION, GL_AMBIENT_AND_DIFFUSE));
    maybe_enable(GL_COLOR_MATERIAL, 3);
    maybe_enable(GL_NORMALIZE, 2);
    maybe_enable(GL_RESCALE_NORMAL, 3);
}

static void random_images(GLenum target) {
    GLenum format = ONE_OF(GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY, GL_RGB, GL_RGBA, GL_RGBA);
    GLenum given = ONE_OF(GL_RGBA, GL_RGBA, GL_BGRA, GL_RGB, GL_LUMINANCE_ALPHA, GL_ABGR_EXT);
    int levels = one_in(12) ? 1 : 3;
    for (int level = 0; level < levels; level++)
        for (int face = 0; face < (target == GL_TEXTURE_CUBE_MAP ? 6 : 1); face++) {
            GLubyte texels[4 * 4 * 4 * 4];
            int side = 4 >> level;
            for (int i = 0; i < COUNT(texels); i++) texels[i] = (GLubyte)(64 + below(192));
            GLenum flat = target == GL_TEXTURE_CUBE_MAP ? (GLenum)(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face) : target;
            if (target == GL_TEXTURE_1D) glTexImage1D(target, level, format, side, 0, given, GL_UNSIGNED_BYTE, texels);
            else if (target != GL_TEXTURE_3D) glTexImage2D(flat, level, format, side, side, 0, given, GL_UNSIGNED_BYTE, texels);
            else glTexImage3D(target, level, format, side, side, side, 0, given, GL_UNSIGNED_BYTE, texels);
        }
}

static void random_combiner(void) {
    GLenum function = ONE_OF(GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT);
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, function);
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, one_in(5) ? ONE_OF(GL_DOT3_RGB, GL_DOT3_RGBA) : function);
    for (int i = 0; i < 3; i++) {
        glTexEnvi(GL_TEXTURE_ENV, GL_SRC0_RGB + i, ONE_OF(GL_TEXTURE, GL_TEXTURE0, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS));
        glTexEnvi(GL_TEXTURE_ENV, GL_SRC0_ALPHA + i, ONE_OF(GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS));
        glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_RGB + i, GL_SRC_COLOR + below(4));
        glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_ALPHA + i, GL_SRC_ALPHA + below(2));
    }
    glTexEnvi(GL_TEXTURE_ENV, GL_RGB_SCALE, one_in(4) ? 2 : 1);
}

static void random_generation(void) {
    GLenum mode = ONE_OF(GL_OBJECT_LINEAR, GL_EYE_LINEAR, GL_SPHERE_MAP, GL_REFLECTION_MAP, GL_NORMAL_MAP);
    for (int axis = 0; axis < (mode == GL_SPHERE_MAP ? 2 : 3); axis++) {
        glTexGeni(GL_S + axis, GL_TEXTURE_GEN_MODE, mode);
        glTexGenfv(GL_S + axis, GL_OBJECT_PLANE, four(-1, 1));
        glTexGenfv(GL_S + axis, GL_EYE_PLANE, four(-0.5f, 0.5f));
        if (!one_in(6)) glEnable(GL_TEXTURE_GEN_S + axis);
    }
}

static void random_unit(int unit, GLuint name) {
    GLenum target = ONE_OF(GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_2D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP);
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(target, name);
    glEnable(target);
    random_images(target);
    GLenum filter = ONE_OF(GL_NEAREST, GL_LINEAR, GL_LINEAR);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, filter);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, filter == GL_LINEAR && one_in(2) ? GL_LINEAR_MIPMAP_LINEAR : filter);
    for (int axis = 0; axis < 2; axis++) {
        GLenum wrap = ONE_OF(GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT);
        glTexParameteri(target, GL_TEXTURE_WRAP_S + axis, wrap);
    }
    glTexParameterfv(target, GL_TEXTURE_BORDER_COLOR, four(0, 1));
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, ONE_OF(GL_MODULATE, GL_REPLACE, GL_BLEND, GL_ADD, GL_DECAL, GL_COMBINE));
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, four(0, 1));
    random_combiner();
    if (one_in(2)) random_generation();
    glMatrixMode(GL_TEXTURE);
    glLoadIdentity();
    if (one_in(3)) glRotatef(between(0, 360), 0.2f, 0.3f, 1);
    glMatrixMode(GL_MODELVIEW);
}

static void random_fog(void) {
    maybe_enable(GL_FOG, 2);
    glFogi(GL_FOG_MODE, ONE_OF(GL_LINEAR, GL_EXP, GL_EXP2));
    glFogi(GL_FOG_COORD_SRC, ONE_OF(GL_FRAGMENT_DEPTH, GL_FRAGMENT_DEPTH, GL_FOG_COORD));
    glFogfv(GL_FOG_COLOR, four(0, 1));
    glFogf(GL_FOG_DENSITY, between(0, 0.4f));
    glFogf(GL_FOG_END, between(3, 6));
}

static void random_planes(void) {
    for (int plane = 0; plane < 6; plane++) {
        GLfloat *normal = four(-1, 1);
        glClipPlane(GL_CLIP_PLANE0 + plane, (GLdouble[]){normal[0], normal[1], normal[2], 3 * normal[2] + 0.5});
        maybe_enable(GL_CLIP_PLANE0 + plane, 6);
    }
}

static void random_blending(void) {
    maybe_enable(GL_BLEND, 2);
    glBlendFunc(GL_SRC_ALPHA, ONE_OF(GL_ONE_MINUS_SRC_ALPHA, GL_ONE));
    maybe_enable(GL_ALPHA_TEST, 6);
    glAlphaFunc(GL_GREATER, between(0.1f, 0.5f));
}

static void random_rasterisation(void) {
    GLubyte pattern[128];
    for (int i = 0; i < COUNT(pattern); i++) pattern[i] = (GLubyte)below(256);
    glPolygonStipple(pattern);
    glLineWidth(one_in(2) ? 1 : (float)(2 + below(8)) / 2);
    glPointSize((float)(2 + below(10)) / 2);
    /* Where a stipple starts on an outline is each driver's choice. Smoothing is in sizes.c, since in Mesa it
     * changes the scene that follows. */
    if (one_in(3)) {
        glLineStipple(2, (GLushort)(0x0f0f | below(0xffff)));
        glEnable(GL_LINE_STIPPLE);
        maybe_enable(GL_POLYGON_STIPPLE, 2);
    } else {
        glPolygonMode(GL_FRONT_AND_BACK, ONE_OF(GL_FILL, GL_LINE, GL_LINE, GL_POINT));
        if (one_in(3)) glPolygonMode(GL_BACK, ONE_OF(GL_FILL, GL_LINE, GL_POINT));
    }
}

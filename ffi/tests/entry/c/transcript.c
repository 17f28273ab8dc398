/* Sets state through every type variant and prints what GL then reports. The test compares the
 * text with the system's. */
#include "surfaceless.h"
#include <math.h>

static float values[16];

static void print(const char *call) {
    printf("%s:", call);
    for (int i = 0; i < 16 && !isnan(values[i]); i++) printf(" %.5g", values[i] + 0.0f);
    printf(" error %#x\n", glGetError());
}

#define SHOW(call, query) (memset(values, 255, sizeof values), call, query, print(#call))
#define STATE(name, call) SHOW(call, glGetFloatv(name, values))
#define ERROR(call) SHOW(call, (void)0)

/* One function with its components as arguments, and its twin that takes a pointer. */
#define BOTH(name, function, type, ...)                      \
    STATE(name, function(__VA_ARGS__));                      \
    STATE(name, function##v((type[]){1, 1, 1, 1}));          \
    STATE(name, function##v((type[]){__VA_ARGS__}))

#define PLAIN(name, family, ...)                             \
    BOTH(name, family##s, GLshort, __VA_ARGS__);             \
    BOTH(name, family##i, GLint, __VA_ARGS__);               \
    BOTH(name, family##f, GLfloat, __VA_ARGS__);             \
    BOTH(name, family##d, GLdouble, __VA_ARGS__)

#define COLORS(name, family)                                 \
    PLAIN(name, family, 2, 30000, -7);                       \
    BOTH(name, family##b, GLbyte, -128, 0, 127);             \
    BOTH(name, family##i, GLint, -2147483647, 1 << 30, 0)

#define UNSIGNED_COLORS(name, family)                        \
    BOTH(name, family##ub, GLubyte, 0, 51, 255);             \
    BOTH(name, family##us, GLushort, 0, 13107, 65535);       \
    BOTH(name, family##ui, GLuint, 0, 1u << 31, -1u)

static void attributes(void) {
    COLORS(GL_CURRENT_COLOR, glColor3);
    UNSIGNED_COLORS(GL_CURRENT_COLOR, glColor3);
    PLAIN(GL_CURRENT_COLOR, glColor4, 1, 200, 30000, -4);
    BOTH(GL_CURRENT_COLOR, glColor4ub, GLubyte, 1, 2, 3, 4);
    COLORS(GL_CURRENT_SECONDARY_COLOR, glSecondaryColor3);
    UNSIGNED_COLORS(GL_CURRENT_SECONDARY_COLOR, glSecondaryColor3);
    COLORS(GL_CURRENT_NORMAL, glNormal3);
    PLAIN(GL_CURRENT_TEXTURE_COORDS, glTexCoord4, 1, 2, 3, 4);
    PLAIN(GL_CURRENT_TEXTURE_COORDS, glTexCoord3, 5, 6, 7);
    PLAIN(GL_CURRENT_TEXTURE_COORDS, glTexCoord2, 8, 9);
    PLAIN(GL_CURRENT_TEXTURE_COORDS, glTexCoord1, -3);
    PLAIN(GL_CURRENT_INDEX, glIndex, 12);
    BOTH(GL_CURRENT_INDEX, glIndexub, GLubyte, 200);
    BOTH(GL_CURRENT_FOG_COORD, glFogCoordd, GLdouble, 2.5);
    BOTH(GL_EDGE_FLAG, glEdgeFlag, GLboolean, GL_FALSE);
    PLAIN(GL_CURRENT_RASTER_POSITION, glRasterPos4, 1, -1, 0, 2);
    PLAIN(GL_CURRENT_RASTER_POSITION, glRasterPos2, 0, 1);
    PLAIN(GL_CURRENT_RASTER_POSITION, glWindowPos3, 3, 4, 1);
    glActiveTextureARB(GL_TEXTURE2);
    STATE(GL_CURRENT_TEXTURE_COORDS, glMultiTexCoord2s(GL_TEXTURE2, 3, 4));
    STATE(GL_CURRENT_TEXTURE_COORDS, glMultiTexCoord3dvARB(GL_TEXTURE2, (GLdouble[]){5, 6, 7}));
    glActiveTexture(GL_TEXTURE0);
}

static void matrices(void) {
    const GLdouble doubles[] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16};
    const GLfloat floats[] = {0, 1, 0, 0, 2, 0, 0, 0, 0, 0, 3, 0, 4, 5, 6, 1};
    STATE(GL_MODELVIEW_MATRIX, glLoadMatrixd(doubles));
    STATE(GL_MODELVIEW_MATRIX, glMultMatrixf(floats));
    STATE(GL_MODELVIEW_MATRIX, glLoadTransposeMatrixfARB(floats));
    STATE(GL_MODELVIEW_MATRIX, glMultTransposeMatrixd(doubles));
    STATE(GL_MODELVIEW_MATRIX, glTranslated(1, 2, 3));
    STATE(GL_MODELVIEW_MATRIX, glScalef(2, 3, 4));
    STATE(GL_TRANSPOSE_MODELVIEW_MATRIX, glRotated(30, 1, 2, 3));
    STATE(GL_MODELVIEW_MATRIX, glLoadIdentity());
    STATE(GL_MODELVIEW_MATRIX, glFrustum(-1, 2, -3, 4, 5, 6));
    glLoadIdentity();
}

static void parameters(void) {
    const GLint integers[] = {1 << 30, -(1 << 29), 2147483647, 1 << 28};
    const GLint small[] = {1, 2, 3, 4};
    SHOW(glLightiv(GL_LIGHT1, GL_DIFFUSE, integers), glGetLightfv(GL_LIGHT1, GL_DIFFUSE, values));
    SHOW(glLightiv(GL_LIGHT1, GL_POSITION, small), glGetLightfv(GL_LIGHT1, GL_POSITION, values));
    SHOW(glLightiv(GL_LIGHT1, GL_SPOT_DIRECTION, small), glGetLightfv(GL_LIGHT1, GL_SPOT_DIRECTION, values));
    SHOW(glLighti(GL_LIGHT7, GL_SPOT_CUTOFF, 30), glGetLightfv(GL_LIGHT7, GL_SPOT_CUTOFF, values));
    SHOW(glMaterialiv(GL_BACK, GL_EMISSION, integers), glGetMaterialfv(GL_BACK, GL_EMISSION, values));
    SHOW(glMateriali(GL_FRONT, GL_SHININESS, 9), glGetMaterialfv(GL_FRONT, GL_SHININESS, values));
    STATE(GL_LIGHT_MODEL_AMBIENT, glLightModeliv(GL_LIGHT_MODEL_AMBIENT, integers));
    STATE(GL_LIGHT_MODEL_TWO_SIDE, glLightModelf(GL_LIGHT_MODEL_TWO_SIDE, 0.25f));
    STATE(GL_LIGHT_MODEL_COLOR_CONTROL, glLightModelf(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR));
    STATE(GL_FOG_COLOR, glFogiv(GL_FOG_COLOR, (GLint[]){1 << 30, 1 << 29, 1 << 28, 2147483647}));
    STATE(GL_FOG_MODE, glFogf(GL_FOG_MODE, GL_EXP2));
    STATE(GL_FOG_END, glFogiv(GL_FOG_END, small + 2));
    STATE(GL_POINT_DISTANCE_ATTENUATION, glPointParameteriv(GL_POINT_DISTANCE_ATTENUATION, small));
    STATE(GL_POINT_SIZE_MIN, glPointParameterfEXT(GL_POINT_SIZE_MIN, 2));
    STATE(GL_UNPACK_ROW_LENGTH, glPixelStoref(GL_UNPACK_ROW_LENGTH, 6.7f));
    STATE(GL_PACK_LSB_FIRST, glPixelStorei(GL_PACK_LSB_FIRST, 5));
    STATE(GL_RED_SCALE, glPixelTransferi(GL_RED_SCALE, 3));
    STATE(GL_INDEX_SHIFT, glPixelTransferf(GL_INDEX_SHIFT, -2));
    SHOW(glPixelMapusv(GL_PIXEL_MAP_R_TO_R, 2, (GLushort[]){13107, 65535}),
         glGetPixelMapfv(GL_PIXEL_MAP_R_TO_R, values));
    SHOW(glPixelMapuiv(GL_PIXEL_MAP_I_TO_I, 2, (GLuint[]){7, 300}), glGetPixelMapfv(GL_PIXEL_MAP_I_TO_I, values));
    SHOW(glTexGeniv(GL_T, GL_OBJECT_PLANE, small), glGetTexGenfv(GL_T, GL_OBJECT_PLANE, values));
    SHOW(glTexGend(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP), glGetTexGenfv(GL_S, GL_TEXTURE_GEN_MODE, values));
    SHOW(glMap1d(GL_MAP1_NORMAL, 0, 1, 4, 2, (GLdouble[]){1, 2, 3, 0, 4, 5, 6}),
         glGetMapfv(GL_MAP1_NORMAL, GL_COEFF, values));
    SHOW(glMap2f(GL_MAP2_INDEX, 0, 1, 1, 2, 0, 1, 3, 2, (GLfloat[]){1, 2, 0, 3, 4}),
         glGetMapfv(GL_MAP2_INDEX, GL_COEFF, values));
    STATE(GL_MAP2_GRID_DOMAIN, glMapGrid2d(3, 1, 2, 4, 5, 6));
}

#define TEXTURE(name, call) SHOW(call, glGetTexParameterfv(GL_TEXTURE_2D, name, values))
#define ENVIRONMENT(target, name, value) SHOW(glTexEnvi(target, name, value), glGetTexEnvfv(target, name, values))

static void textures(void) {
    const GLint color[] = {1 << 30, 1 << 29, 2147483647, 1 << 28};
    TEXTURE(GL_TEXTURE_BORDER_COLOR, glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, color));
    TEXTURE(GL_TEXTURE_WRAP_T, glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_MIRRORED_REPEAT));
    TEXTURE(GL_TEXTURE_MAX_LEVEL, glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 3));
    TEXTURE(GL_TEXTURE_MIN_LOD, glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, -2));
    TEXTURE(GL_TEXTURE_COMPARE_MODE, glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE));
    SHOW(glTexEnviv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, color),
         glGetTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, values));
    ENVIRONMENT(GL_TEXTURE_ENV, GL_SOURCE2_ALPHA, GL_TEXTURE1);
    ENVIRONMENT(GL_TEXTURE_ENV, GL_OPERAND1_RGB, GL_ONE_MINUS_SRC_ALPHA);
    ENVIRONMENT(GL_TEXTURE_ENV, GL_ALPHA_SCALE, 4);
    ENVIRONMENT(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 2);
    ENVIRONMENT(GL_POINT_SPRITE_ARB, GL_COORD_REPLACE_ARB, GL_TRUE);
    STATE(GL_VERTEX_ARRAY_STRIDE, glVertexPointerEXT(2, GL_SHORT, 12, 99, color));
}

static void errors(void) {
    ERROR(glEnable(GL_TRIANGLES));
    ERROR(glBegin(GL_LIGHTING));
    ERROR(glBlendFunc(GL_ONE, GL_LESS));
    ERROR(glClear(GL_LIGHTING_BIT));
    ERROR(glLightf(GL_LIGHT0 + 8, GL_SPOT_CUTOFF, 1));
    ERROR(glLightf(GL_LIGHT0, GL_SHININESS, 1));
    ERROR(glFogi(GL_FOG_MODE, GL_NEAREST));
    ERROR(glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, 1));
    ERROR(glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_LOD_BIAS, 1));
    ERROR(glTexImage2D(GL_TEXTURE_2D, 0, 5, 1, 1, 0, GL_RGB, GL_FLOAT, NULL));
    ERROR(glTexImage2D(GL_TEXTURE_3D, 0, 3, 1, 1, 0, GL_RGB, GL_FLOAT, NULL));
    ERROR(glGenTextures(-1, NULL));
    ERROR(glDrawElements(GL_POINTS, 1, GL_FLOAT, values));
    ERROR(glCallLists(1, GL_DOUBLE, values));
    ERROR(glGetString(GL_FOG));
    ERROR(glUnlockArraysEXT());
    STATE(GL_ARRAY_ELEMENT_LOCK_COUNT_EXT, glLockArraysEXT(2, 5));
    STATE(GL_ARRAY_ELEMENT_LOCK_FIRST_EXT, glLockArraysEXT(3, 5));
    STATE(GL_ARRAY_ELEMENT_LOCK_COUNT_EXT, glUnlockArraysEXT());
    /* A list keeps a command's error for when it runs, and a query's error is raised at once. */
    glNewList(1, GL_COMPILE);
    ERROR(glEnable(GL_TRIANGLES));
    ERROR(glIsEnabled(GL_TRIANGLES));
    ERROR(glEnableClientState(GL_TRIANGLES));
    glEndList();
    ERROR(glCallList(1));
    ERROR(glCallList(0));
    /* Nor does it keep a proxy's. */
    glNewList(1, GL_COMPILE);
    ERROR(glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_FOG, GL_FLOAT, NULL));
    glEnable(GL_NORMAL_ARRAY);
    STATE(GL_NORMAL_ARRAY, glEndList());
    STATE(GL_NORMAL_ARRAY, glCallList(1));
}

#define INSIDE(call) ERROR((glBegin(GL_POINTS), call, glEnd()))
#define LEVEL(target, name, call) SHOW(call, glGetTexLevelParameterfv(target, 0, name, values))

/* Each of these once differed in a random sequence. */
static void corners(void) {
    GLuint name;
    INSIDE(glMaterialfv(GL_FRONT, GL_FOG, values));
    INSIDE(glCallLists(1, GL_DOUBLE, values));
    INSIDE(glColorPointer(3, GL_FLOAT, 0, values));
    INSIDE(glEnableClientState(GL_COLOR_ARRAY));
    INSIDE(glClientActiveTexture(GL_TEXTURE1));
    INSIDE(glInterleavedArrays(GL_V2F, 0, values));
    INSIDE(glGetPointerv(GL_VERTEX_ARRAY_POINTER, (void **)values));
    INSIDE(glAreTexturesResident(0, NULL, NULL));
    ERROR((glGenTextures(1, &name), glAreTexturesResident(1, &name, (GLboolean[1]){0})));
    ERROR((glBindBuffer(GL_ARRAY_BUFFER, 1), glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY)));
    ERROR(glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, 4294967296.0f));
    ERROR(glTexEnvi(GL_POINT_SPRITE_ARB, GL_COORD_REPLACE_ARB, 2));
    ERROR(glCopyTexImage2D(GL_TEXTURE_2D, 0, 3, 0, 0, 1, 1, 0));
    LEVEL(GL_TEXTURE_2D, GL_TEXTURE_COMPONENTS, glTexImage2D(GL_TEXTURE_2D, 0, 3, 1, 1, 0, GL_RGB, GL_FLOAT, NULL));
    LEVEL(GL_PROXY_TEXTURE_CUBE_MAP, GL_TEXTURE_WIDTH,
          glTexImage2D(GL_PROXY_TEXTURE_CUBE_MAP, 0, GL_RGB, 2, 4, 0, GL_RGB, GL_FLOAT, NULL));
    STATE(GL_CURRENT_RASTER_INDEX, glWindowPos2i(0, 0));
    STATE(GL_STENCIL_REF, glStencilFunc(GL_LESS, 1000, 0));
    STATE(GL_READ_BUFFER, glReadBuffer(GL_BACK));
}

int main(void) {
    open_display();
    start(NULL);
    attributes();
    matrices();
    parameters();
    textures();
    errors();
    corners();
    return 0;
}

/* What fixedgl adds to OpenGL 1.5. docs/c-api.md is the manual. */
#ifndef FIXEDGL_H
#define FIXEDGL_H

#include "GL/gl.h"
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Legacy calls inside a core context of your own ---- */

typedef struct FixedGLContext FixedGLContext;

/* Gives the driver's function of that name, as SDL_GL_GetProcAddress does. */
typedef void *(*FixedGLLoader)(const char *name);

/* From now on GLX and EGL calls reach the system untouched, so that they can make core contexts.
 * Call it first, before any window is made. */
void fixedgl_use_system_contexts(void);

/* Puts fixedgl in front of the OpenGL 3.3 core context that is current, and sends this thread's gl*
 * calls to it. On failure it prints why and returns NULL. */
FixedGLContext *fixedgl_attach(FixedGLLoader loader);

/* Sends this thread's gl* calls to another attached context, or nowhere for NULL. Call
 * fixedgl_release_driver, then switch the driver's context, then call this. */
void fixedgl_make_current(FixedGLContext *context);

/* Draws what is pending and leaves the driver in its default state. Call it before your own calls
 * to the driver, and before swapping buffers. The next gl* call takes the driver back. */
void fixedgl_release_driver(void);

/* Frees a context and its objects. The driver's context must be current. NULL is ignored. */
void fixedgl_detach(FixedGLContext *context);

/* ---- Shading beyond OpenGL 1.5 ---- */

/* For glShadeModel: light each pixel. */
#ifndef GL_PHONG_WIN
#define GL_PHONG_WIN 0x80EA
#endif

#define FIXEDGL_BLINN_PHONG 1 /* OpenGL's own, and the default */
#define FIXEDGL_PHONG 2
#define FIXEDGL_COOK_TORRANCE 3
#define FIXEDGL_WARD 4
#define FIXEDGL_LUNAR 5

/* Chooses how lit surfaces reflect. Like glLightModel, it is compiled into display lists and saved
 * by GL_LIGHTING_BIT. */
void fixedgl_reflection_model(GLenum model);

#define FIXEDGL_ROUGHNESS 0x101             /* one value, from 0.01 to 10 */
#define FIXEDGL_REFRACTIVE_INDEX 0x102      /* one value, from 1 to 1000 */
#define FIXEDGL_ANISOTROPIC_ROUGHNESS 0x103 /* along and across the brushing, each from 0.01 to 10 */
#define FIXEDGL_BRUSH_DIRECTION 0x104       /* three values, in object coordinates */

/* Sets a parameter of the reflection models. NULL restores its default. */
void fixedgl_reflection_parameter(GLenum name, const GLfloat *values);

#define FIXEDGL_VERTEX_SHADER 0x8B31
#define FIXEDGL_FRAGMENT_SHADER 0x8B30

/* The GLSL 3.30 that draws triangles in the current state. As snprintf does, it writes at most `size`
 * bytes, the final zero included, and returns the length of the whole text. */
size_t fixedgl_shader_source(GLenum stage, char *buffer, size_t size);

#ifdef __cplusplus
}
#endif

#endif

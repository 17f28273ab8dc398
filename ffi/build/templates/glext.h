/* OpenGL 1.4, 1.5 and the extensions that fixedgl has. Define GL_GLEXT_PROTOTYPES to call them directly.
@NOTICE@
 */
#ifndef __gl_glext_h_
#define __gl_glext_h_ 1
#define __glext_h_ 1

#include "gl.h"
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#define GL_GLEXT_VERSION 20180525

typedef char GLchar;
typedef ptrdiff_t GLintptr;
typedef ptrdiff_t GLsizeiptr;
typedef ptrdiff_t GLintptrARB;
typedef ptrdiff_t GLsizeiptrARB;

@SECTIONS@

/* GL_EXT_texture_edge_clamp is not in the registry. */
#define GL_CLAMP_TO_EDGE_EXT 0x812F

#ifdef __cplusplus
}
#endif

#endif

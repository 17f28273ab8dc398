/* OpenGL 1.0 to 1.3. This includes glext.h, which has 1.4, 1.5 and the extensions.
@NOTICE@
 */
#ifndef __gl_h_
#define __gl_h_

/* Some loaders and toolkits look for this spelling of the guard. */
#define __GL_H__

#include <stddef.h>

#ifndef GLAPI
#define GLAPI extern
#endif
#ifndef GLAPIENTRY
#define GLAPIENTRY
#endif
#ifndef APIENTRY
#define APIENTRY GLAPIENTRY
#endif
#ifndef APIENTRYP
#define APIENTRYP APIENTRY *
#endif
#ifndef GLAPIENTRYP
#define GLAPIENTRYP GLAPIENTRY *
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef unsigned int GLenum;
typedef unsigned char GLboolean;
typedef unsigned int GLbitfield;
typedef void GLvoid;
typedef signed char GLbyte;
typedef short GLshort;
typedef int GLint;
typedef unsigned char GLubyte;
typedef unsigned short GLushort;
typedef unsigned int GLuint;
typedef int GLsizei;
typedef float GLfloat;
typedef float GLclampf;
typedef double GLdouble;
typedef double GLclampd;

@SECTIONS@

/* An early spelling that the registry has dropped. */
#define GL_ALL_CLIENT_ATTRIB_BITS GL_CLIENT_ALL_ATTRIB_BITS

#ifdef __cplusplus
}
#endif

#ifndef GL_GLEXT_LEGACY
#include "glext.h"
#endif

#endif

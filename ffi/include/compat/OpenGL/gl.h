/* Apple's name for GL/gl.h. It declares all of OpenGL 1.5. */
#ifndef GL_GLEXT_PROTOTYPES
#define GL_GLEXT_PROTOTYPES
#endif
#include <GL/gl.h>

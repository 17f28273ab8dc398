/* Apple's name for GL/glext.h. */
#include <OpenGL/gl.h>
#include <GL/glext.h>

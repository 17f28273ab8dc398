/* Apple's name for GL/glu.h. */
#include <OpenGL/gl.h>
#include <GL/glu.h>

/* Apple's name for GL/glut.h. */
#include <OpenGL/gl.h>
#include <GL/glut.h>

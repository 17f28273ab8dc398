/* Apple's umbrella header, less its window-system calls. */
#include <OpenGL/gl.h>

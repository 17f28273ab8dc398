/* For programs that include GLaux and call none of it. */
#include <GL/glu.h>

/* GLUT 3.7 and the additions of freeglut, with GL and GLU. */
#ifndef __FREEGLUT_H__
#define __FREEGLUT_H__

#include <GL/freeglut_ext.h>
#include <GL/freeglut_std.h>

#endif

/* For GLUT programs that include windows.h out of habit: a few types and macros, and no function. */
#ifndef FIXEDGL_WINDOWS_H
#define FIXEDGL_WINDOWS_H

/* The real header brings these in, and programs rely on it. */
#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

typedef int BOOL, LONG;
typedef unsigned char BYTE;
typedef unsigned short WORD;
typedef unsigned int DWORD, UINT;

#ifndef TRUE
#define TRUE 1
#define FALSE 0
#endif

#ifndef CALLBACK
#define CALLBACK
#endif
#ifndef APIENTRY
#define APIENTRY
#endif
#define WINAPI

#endif

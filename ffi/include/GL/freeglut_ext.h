/* The additions of freeglut to GLUT that fixedgl provides. Include <GL/freeglut.h>. */
#ifndef __FREEGLUT_EXT_H__
#define __FREEGLUT_EXT_H__

#include <GL/freeglut_std.h>
#include <stdarg.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Starting. Whatever version is asked for, the context is OpenGL 1.5. ---- */

#define GLUT_CAPTIONLESS 0x400
#define GLUT_BORDERLESS 0x800
#define GLUT_AUX 0x1000
#define GLUT_AUX1 0x1000
#define GLUT_SRGB 0x1000
#define GLUT_AUX2 0x2000
#define GLUT_AUX3 0x4000
#define GLUT_AUX4 0x8000
#define GLUT_DEBUG 0x1
#define GLUT_FORWARD_COMPATIBLE 0x2
#define GLUT_CORE_PROFILE 0x1
#define GLUT_COMPATIBILITY_PROFILE 0x2

void glutInitContextVersion(int major, int minor);
void glutInitContextFlags(int flags);
void glutInitContextProfile(int profile);
void glutInitContextFunc(void (*callback)(void));
void glutInitErrorFunc(void (*callback)(const char *format, va_list arguments));
void glutInitWarningFunc(void (*callback)(const char *format, va_list arguments));

typedef void (*GLUTproc)();
GLUTproc glutGetProcAddress(const char *name);

/* ---- Options, and more questions for glutGet ---- */

#define GLUT_INIT_STATE 124
#define GLUT_WINDOW_SRGB 125
#define GLUT_ACTION_ON_WINDOW_CLOSE 505
#define GLUT_WINDOW_BORDER_WIDTH 506
#define GLUT_WINDOW_BORDER_HEIGHT 507
#define GLUT_WINDOW_HEADER_HEIGHT 507
#define GLUT_VERSION 508
#define GLUT_RENDERING_CONTEXT 509
#define GLUT_DIRECT_RENDERING 510
#define GLUT_FULL_SCREEN 511
#define GLUT_INIT_MAJOR_VERSION 512
#define GLUT_INIT_MINOR_VERSION 513
#define GLUT_INIT_FLAGS 514
#define GLUT_INIT_PROFILE 515
#define GLUT_SKIP_STALE_MOTION_EVENTS 516
#define GLUT_GEOMETRY_VISUALIZE_NORMALS 517
#define GLUT_STROKE_FONT_DRAW_JOIN_DOTS 518
#define GLUT_ALLOW_NEGATIVE_WINDOW_POSITION 519

#define GLUT_ACTION_EXIT 0
#define GLUT_ACTION_GLUTMAINLOOP_RETURNS 1
#define GLUT_ACTION_CONTINUE_EXECUTION 2
#define GLUT_CREATE_NEW_CONTEXT 0
#define GLUT_USE_CURRENT_CONTEXT 1
#define GLUT_FORCE_INDIRECT_CONTEXT 0
#define GLUT_ALLOW_DIRECT_CONTEXT 1
#define GLUT_TRY_DIRECT_CONTEXT 2
#define GLUT_FORCE_DIRECT_CONTEXT 3

void glutSetOption(GLenum option, int value);

/* ---- The main loop ---- */

void glutMainLoopEvent(void);
void glutLeaveMainLoop(void);
void glutExit(void);

/* ---- Windows ---- */

#define GLUT_APPSTATUS_PAUSE 1
#define GLUT_APPSTATUS_RESUME 2

void glutFullScreenToggle(void);
void glutLeaveFullScreen(void);
void *glutGetWindowData(void);
void glutSetWindowData(void *data);
void glutPositionFunc(void (*callback)(int x, int y));
void glutCloseFunc(void (*callback)(void));
void glutWMCloseFunc(void (*callback)(void));
void glutAppStatusFunc(void (*callback)(int status));

/* ---- Input ---- */

#define GLUT_KEY_NUM_LOCK 109
#define GLUT_KEY_BEGIN 110
#define GLUT_KEY_DELETE 111
#define GLUT_KEY_SHIFT_L 112
#define GLUT_KEY_SHIFT_R 113
#define GLUT_KEY_CTRL_L 114
#define GLUT_KEY_CTRL_R 115
#define GLUT_KEY_ALT_L 116
#define GLUT_KEY_ALT_R 117
#define GLUT_KEY_SUPER_L 118
#define GLUT_KEY_SUPER_R 119
#define GLUT_ACTIVE_SUPER 0x8
#define GLUT_SPACEBALL_BUTTON_A 0x1
#define GLUT_SPACEBALL_BUTTON_B 0x2
#define GLUT_SPACEBALL_BUTTON_C 0x4
#define GLUT_SPACEBALL_BUTTON_D 0x8
#define GLUT_SPACEBALL_BUTTON_E 0x10

void glutMouseWheelFunc(void (*callback)(int wheel, int direction, int x, int y));

/* ---- Menus ---- */

void *glutGetMenuData(void);
void glutSetMenuData(void *data);
void glutSetMenuFont(int menu, void *font);
void glutMenuDestroyFunc(void (*callback)(void));

/* ---- Text and shapes ---- */

void glutBitmapString(void *font, const unsigned char *text);
int glutBitmapHeight(void *font);
void glutStrokeString(void *font, const unsigned char *text);
GLfloat glutStrokeHeight(void *font);
void glutSolidCylinder(double radius, double height, GLint slices, GLint stacks);
void glutWireCylinder(double radius, double height, GLint slices, GLint stacks);
void glutSolidRhombicDodecahedron(void);
void glutWireRhombicDodecahedron(void);
void glutSolidSierpinskiSponge(int levels, double offset[3], double scale);
void glutWireSierpinskiSponge(int levels, double offset[3], double scale);
void glutSolidTeacup(double size);
void glutWireTeacup(double size);
void glutSolidTeaspoon(double size);
void glutWireTeaspoon(double size);

/* ---- Callbacks that are also given a pointer of the program's ---- */

int glutCreateMenuUcall(void (*callback)(int value, void *data), void *data);
void glutTimerFuncUcall(unsigned int milliseconds, void (*callback)(int value, void *data), int value, void *data);
void glutJoystickFuncUcall(void (*callback)(unsigned int, int, int, int, void *data), int milliseconds, void *data);
void glutDisplayFuncUcall(void (*callback)(void *data), void *data);
void glutReshapeFuncUcall(void (*callback)(int width, int height, void *data), void *data);
void glutPositionFuncUcall(void (*callback)(int x, int y, void *data), void *data);
void glutWindowStatusFuncUcall(void (*callback)(int status, void *data), void *data);
void glutVisibilityFuncUcall(void (*callback)(int state, void *data), void *data);
void glutInitContextFuncUcall(void (*callback)(void *data), void *data);
void glutCloseFuncUcall(void (*callback)(void *data), void *data);
void glutWMCloseFuncUcall(void (*callback)(void *data), void *data);
void glutIdleFuncUcall(void (*callback)(void *data), void *data);
void glutKeyboardFuncUcall(void (*callback)(unsigned char key, int x, int y, void *data), void *data);
void glutKeyboardUpFuncUcall(void (*callback)(unsigned char key, int x, int y, void *data), void *data);
void glutSpecialFuncUcall(void (*callback)(int key, int x, int y, void *data), void *data);
void glutSpecialUpFuncUcall(void (*callback)(int key, int x, int y, void *data), void *data);
void glutMouseFuncUcall(void (*callback)(int button, int state, int x, int y, void *data), void *data);
void glutMouseWheelFuncUcall(void (*callback)(int wheel, int direction, int x, int y, void *data), void *data);
void glutMotionFuncUcall(void (*callback)(int x, int y, void *data), void *data);
void glutPassiveMotionFuncUcall(void (*callback)(int x, int y, void *data), void *data);
void glutEntryFuncUcall(void (*callback)(int state, void *data), void *data);
void glutMenuStatusFuncUcall(void (*callback)(int status, int x, int y, void *data), void *data);
void glutMenuDestroyFuncUcall(void (*callback)(void *data), void *data);
void glutInitErrorFuncUcall(void (*callback)(const char *format, va_list arguments, void *data), void *data);
void glutInitWarningFuncUcall(void (*callback)(const char *format, va_list arguments, void *data), void *data);
void glutAppStatusFuncUcall(void (*callback)(int status, void *data), void *data);
void glutOverlayDisplayFuncUcall(void (*callback)(void *data), void *data);
void glutSpaceballMotionFuncUcall(void (*callback)(int x, int y, int z, void *data), void *data);
void glutSpaceballRotateFuncUcall(void (*callback)(int x, int y, int z, void *data), void *data);
void glutSpaceballButtonFuncUcall(void (*callback)(int button, int state, void *data), void *data);
void glutButtonBoxFuncUcall(void (*callback)(int button, int state, void *data), void *data);
void glutDialsFuncUcall(void (*callback)(int dial, int value, void *data), void *data);
void glutTabletMotionFuncUcall(void (*callback)(int x, int y, void *data), void *data);
void glutTabletButtonFuncUcall(void (*callback)(int button, int state, int x, int y, void *data), void *data);

/* ---- These only say that they are missing. They are here so that a program that names one builds. ---- */

int *glutGetModeValues(GLenum mode, int *count);
void glutSetVertexAttribCoord3(GLint attribute);
void glutSetVertexAttribNormal(GLint attribute);
void glutSetVertexAttribTexCoord2(GLint attribute);

#ifdef __cplusplus
}
#endif

#endif

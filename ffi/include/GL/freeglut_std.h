/* GLUT 3.7 as fixedgl provides it, with the binary interface of freeglut. Include <GL/glut.h>. */
#ifndef __FREEGLUT_STD_H__
#define __FREEGLUT_STD_H__

#include <GL/gl.h>
#include <GL/glu.h>
/* Programs call exit without including this, as other GLUT headers let them. */
#include <stdlib.h>

#define FREEGLUT 1
#define FREEGLUT_VERSION_2_0 1
#define GLUT_API_VERSION 4
#define GLUT_XLIB_IMPLEMENTATION 13

/* Calling conventions that programs name. They are empty outside Windows. */
#define FGAPI
#define FGAPIENTRY
#ifndef GLUTAPIENTRY
#define GLUTAPIENTRY
#endif
#ifndef GLUTCALLBACK
#define GLUTCALLBACK
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Starting ---- */

#define GLUT_RGB 0x0
#define GLUT_RGBA 0x0
#define GLUT_SINGLE 0x0
#define GLUT_INDEX 0x1
#define GLUT_DOUBLE 0x2
#define GLUT_ACCUM 0x4
#define GLUT_ALPHA 0x8
#define GLUT_DEPTH 0x10
#define GLUT_STENCIL 0x20
#define GLUT_MULTISAMPLE 0x80
#define GLUT_STEREO 0x100
#define GLUT_LUMINANCE 0x200

void glutInit(int *argc, char **argv);
void glutInitDisplayMode(unsigned int mode);
void glutInitDisplayString(const char *description);
void glutInitWindowPosition(int x, int y);
void glutInitWindowSize(int width, int height);
void glutMainLoop(void);

/* ---- Windows ---- */

int glutCreateWindow(const char *title);
int glutCreateSubWindow(int parent, int x, int y, int width, int height);
void glutDestroyWindow(int window);
int glutGetWindow(void);
void glutSetWindow(int window);
void glutPostRedisplay(void);
void glutPostWindowRedisplay(int window);
void glutSwapBuffers(void);
void glutSetWindowTitle(const char *title);
void glutSetIconTitle(const char *title);
void glutPositionWindow(int x, int y);
void glutReshapeWindow(int width, int height);
void glutFullScreen(void);
void glutPopWindow(void);
void glutPushWindow(void);
void glutShowWindow(void);
void glutHideWindow(void);
void glutIconifyWindow(void);

#define GLUT_HIDDEN 0
#define GLUT_FULLY_RETAINED 1
#define GLUT_PARTIALLY_RETAINED 2
#define GLUT_FULLY_COVERED 3
#define GLUT_NOT_VISIBLE 0
#define GLUT_VISIBLE 1

void glutDisplayFunc(void (*callback)(void));
void glutReshapeFunc(void (*callback)(int width, int height));
void glutWindowStatusFunc(void (*callback)(int status));
void glutVisibilityFunc(void (*callback)(int state));

/* ---- Time ---- */

void glutIdleFunc(void (*callback)(void));
void glutTimerFunc(unsigned int milliseconds, void (*callback)(int value), int value);

/* ---- The keyboard ---- */

#define GLUT_KEY_REPEAT_OFF 0
#define GLUT_KEY_REPEAT_ON 1
#define GLUT_KEY_REPEAT_DEFAULT 2
#define GLUT_KEY_F1 1
#define GLUT_KEY_F2 2
#define GLUT_KEY_F3 3
#define GLUT_KEY_F4 4
#define GLUT_KEY_F5 5
#define GLUT_KEY_F6 6
#define GLUT_KEY_F7 7
#define GLUT_KEY_F8 8
#define GLUT_KEY_F9 9
#define GLUT_KEY_F10 10
#define GLUT_KEY_F11 11
#define GLUT_KEY_F12 12
#define GLUT_KEY_LEFT 100
#define GLUT_KEY_UP 101
#define GLUT_KEY_RIGHT 102
#define GLUT_KEY_DOWN 103
#define GLUT_KEY_PAGE_UP 104
#define GLUT_KEY_PAGE_DOWN 105
#define GLUT_KEY_HOME 106
#define GLUT_KEY_END 107
#define GLUT_KEY_INSERT 108
#define GLUT_ACTIVE_SHIFT 0x1
#define GLUT_ACTIVE_CTRL 0x2
#define GLUT_ACTIVE_ALT 0x4

void glutKeyboardFunc(void (*callback)(unsigned char key, int x, int y));
void glutKeyboardUpFunc(void (*callback)(unsigned char key, int x, int y));
void glutSpecialFunc(void (*callback)(int key, int x, int y));
void glutSpecialUpFunc(void (*callback)(int key, int x, int y));
void glutIgnoreKeyRepeat(int ignore);
void glutSetKeyRepeat(int mode);
int glutGetModifiers(void);

/* ---- The mouse ---- */

#define GLUT_LEFT_BUTTON 0
#define GLUT_MIDDLE_BUTTON 1
#define GLUT_RIGHT_BUTTON 2
#define GLUT_DOWN 0
#define GLUT_UP 1
#define GLUT_LEFT 0
#define GLUT_ENTERED 1
#define GLUT_CURSOR_RIGHT_ARROW 0
#define GLUT_CURSOR_LEFT_ARROW 1
#define GLUT_CURSOR_INFO 2
#define GLUT_CURSOR_DESTROY 3
#define GLUT_CURSOR_HELP 4
#define GLUT_CURSOR_CYCLE 5
#define GLUT_CURSOR_SPRAY 6
#define GLUT_CURSOR_WAIT 7
#define GLUT_CURSOR_TEXT 8
#define GLUT_CURSOR_CROSSHAIR 9
#define GLUT_CURSOR_UP_DOWN 10
#define GLUT_CURSOR_LEFT_RIGHT 11
#define GLUT_CURSOR_TOP_SIDE 12
#define GLUT_CURSOR_BOTTOM_SIDE 13
#define GLUT_CURSOR_LEFT_SIDE 14
#define GLUT_CURSOR_RIGHT_SIDE 15
#define GLUT_CURSOR_TOP_LEFT_CORNER 16
#define GLUT_CURSOR_TOP_RIGHT_CORNER 17
#define GLUT_CURSOR_BOTTOM_RIGHT_CORNER 18
#define GLUT_CURSOR_BOTTOM_LEFT_CORNER 19
#define GLUT_CURSOR_INHERIT 100
#define GLUT_CURSOR_NONE 101
#define GLUT_CURSOR_FULL_CROSSHAIR 102

void glutMouseFunc(void (*callback)(int button, int state, int x, int y));
void glutMotionFunc(void (*callback)(int x, int y));
void glutPassiveMotionFunc(void (*callback)(int x, int y));
void glutEntryFunc(void (*callback)(int state));
void glutSetCursor(int cursor);
void glutWarpPointer(int x, int y);

/* ---- Menus. Items count from 1. ---- */

#define GLUT_MENU_NOT_IN_USE 0
#define GLUT_MENU_IN_USE 1

int glutCreateMenu(void (*callback)(int value));
void glutDestroyMenu(int menu);
int glutGetMenu(void);
void glutSetMenu(int menu);
void glutAddMenuEntry(const char *label, int value);
void glutAddSubMenu(const char *label, int submenu);
void glutChangeToMenuEntry(int item, const char *label, int value);
void glutChangeToSubMenu(int item, const char *label, int submenu);
void glutRemoveMenuItem(int item);
void glutAttachMenu(int button);
void glutDetachMenu(int button);
void glutMenuStateFunc(void (*callback)(int status));
void glutMenuStatusFunc(void (*callback)(int status, int x, int y));

/* ---- Game mode ---- */

#define GLUT_GAME_MODE_ACTIVE 0
#define GLUT_GAME_MODE_POSSIBLE 1
#define GLUT_GAME_MODE_WIDTH 2
#define GLUT_GAME_MODE_HEIGHT 3
#define GLUT_GAME_MODE_PIXEL_DEPTH 4
#define GLUT_GAME_MODE_REFRESH_RATE 5
#define GLUT_GAME_MODE_DISPLAY_CHANGED 6

void glutGameModeString(const char *description);
int glutGameModeGet(GLenum query);
int glutEnterGameMode(void);
void glutLeaveGameMode(void);

/* ---- Questions ---- */

#define GLUT_WINDOW_X 100
#define GLUT_WINDOW_Y 101
#define GLUT_WINDOW_WIDTH 102
#define GLUT_WINDOW_HEIGHT 103
#define GLUT_WINDOW_BUFFER_SIZE 104
#define GLUT_WINDOW_STENCIL_SIZE 105
#define GLUT_WINDOW_DEPTH_SIZE 106
#define GLUT_WINDOW_RED_SIZE 107
#define GLUT_WINDOW_GREEN_SIZE 108
#define GLUT_WINDOW_BLUE_SIZE 109
#define GLUT_WINDOW_ALPHA_SIZE 110
#define GLUT_WINDOW_ACCUM_RED_SIZE 111
#define GLUT_WINDOW_ACCUM_GREEN_SIZE 112
#define GLUT_WINDOW_ACCUM_BLUE_SIZE 113
#define GLUT_WINDOW_ACCUM_ALPHA_SIZE 114
#define GLUT_WINDOW_DOUBLEBUFFER 115
#define GLUT_WINDOW_RGBA 116
#define GLUT_WINDOW_PARENT 117
#define GLUT_WINDOW_NUM_CHILDREN 118
#define GLUT_WINDOW_COLORMAP_SIZE 119
#define GLUT_WINDOW_NUM_SAMPLES 120
#define GLUT_WINDOW_STEREO 121
#define GLUT_WINDOW_CURSOR 122
#define GLUT_WINDOW_FORMAT_ID 123
#define GLUT_SCREEN_WIDTH 200
#define GLUT_SCREEN_HEIGHT 201
#define GLUT_SCREEN_WIDTH_MM 202
#define GLUT_SCREEN_HEIGHT_MM 203
#define GLUT_MENU_NUM_ITEMS 300
#define GLUT_DISPLAY_MODE_POSSIBLE 400
#define GLUT_INIT_WINDOW_X 500
#define GLUT_INIT_WINDOW_Y 501
#define GLUT_INIT_WINDOW_WIDTH 502
#define GLUT_INIT_WINDOW_HEIGHT 503
#define GLUT_INIT_DISPLAY_MODE 504
#define GLUT_ELAPSED_TIME 700

int glutGet(GLenum query);

#define GLUT_HAS_KEYBOARD 600
#define GLUT_HAS_MOUSE 601
#define GLUT_HAS_SPACEBALL 602
#define GLUT_HAS_DIAL_AND_BUTTON_BOX 603
#define GLUT_HAS_TABLET 604
#define GLUT_NUM_MOUSE_BUTTONS 605
#define GLUT_NUM_SPACEBALL_BUTTONS 606
#define GLUT_NUM_BUTTON_BOX_BUTTONS 607
#define GLUT_NUM_DIALS 608
#define GLUT_NUM_TABLET_BUTTONS 609
#define GLUT_DEVICE_IGNORE_KEY_REPEAT 610
#define GLUT_DEVICE_KEY_REPEAT 611
#define GLUT_HAS_JOYSTICK 612
#define GLUT_OWNS_JOYSTICK 613
#define GLUT_JOYSTICK_BUTTONS 614
#define GLUT_JOYSTICK_AXES 615
#define GLUT_JOYSTICK_POLL_RATE 616

int glutDeviceGet(GLenum query);
int glutExtensionSupported(const char *name);
void glutReportErrors(void);

/* ---- Text. A font is the address of a symbol. ---- */

extern void *glutBitmap8By13;
#define GLUT_BITMAP_8_BY_13 ((void *)&glutBitmap8By13)
extern void *glutBitmap9By15;
#define GLUT_BITMAP_9_BY_15 ((void *)&glutBitmap9By15)
extern void *glutBitmapTimesRoman10;
#define GLUT_BITMAP_TIMES_ROMAN_10 ((void *)&glutBitmapTimesRoman10)
extern void *glutBitmapTimesRoman24;
#define GLUT_BITMAP_TIMES_ROMAN_24 ((void *)&glutBitmapTimesRoman24)
extern void *glutBitmapHelvetica10;
#define GLUT_BITMAP_HELVETICA_10 ((void *)&glutBitmapHelvetica10)
extern void *glutBitmapHelvetica12;
#define GLUT_BITMAP_HELVETICA_12 ((void *)&glutBitmapHelvetica12)
extern void *glutBitmapHelvetica18;
#define GLUT_BITMAP_HELVETICA_18 ((void *)&glutBitmapHelvetica18)
extern void *glutStrokeRoman;
#define GLUT_STROKE_ROMAN ((void *)&glutStrokeRoman)
extern void *glutStrokeMonoRoman;
#define GLUT_STROKE_MONO_ROMAN ((void *)&glutStrokeMonoRoman)

void glutBitmapCharacter(void *font, int character);
int glutBitmapWidth(void *font, int character);
int glutBitmapLength(void *font, const unsigned char *text);
void glutStrokeCharacter(void *font, int character);
int glutStrokeWidth(void *font, int character);
GLfloat glutStrokeWidthf(void *font, int character);
int glutStrokeLength(void *font, const unsigned char *text);
GLfloat glutStrokeLengthf(void *font, const unsigned char *text);

/* ---- Shapes ---- */

void glutSolidSphere(double radius, GLint slices, GLint stacks);
void glutWireSphere(double radius, GLint slices, GLint stacks);
void glutSolidCone(double radius, double height, GLint slices, GLint stacks);
void glutWireCone(double radius, double height, GLint slices, GLint stacks);
void glutSolidTorus(double tube_radius, double ring_radius, GLint sides, GLint rings);
void glutWireTorus(double tube_radius, double ring_radius, GLint sides, GLint rings);
void glutSolidCube(double side);
void glutWireCube(double side);
void glutSolidTetrahedron(void);
void glutWireTetrahedron(void);
void glutSolidOctahedron(void);
void glutWireOctahedron(void);
void glutSolidDodecahedron(void);
void glutWireDodecahedron(void);
void glutSolidIcosahedron(void);
void glutWireIcosahedron(void);
void glutSolidTeapot(double size);
void glutWireTeapot(double size);

/* ---- Devices that glutDeviceGet reports absent. Their callbacks are never called. ---- */

#define GLUT_JOYSTICK_BUTTON_A 0x1
#define GLUT_JOYSTICK_BUTTON_B 0x2
#define GLUT_JOYSTICK_BUTTON_C 0x4
#define GLUT_JOYSTICK_BUTTON_D 0x8

void glutJoystickFunc(void (*callback)(unsigned int buttons, int x, int y, int z), int milliseconds);
void glutForceJoystickFunc(void);
void glutSpaceballMotionFunc(void (*callback)(int x, int y, int z));
void glutSpaceballRotateFunc(void (*callback)(int x, int y, int z));
void glutSpaceballButtonFunc(void (*callback)(int button, int state));
void glutButtonBoxFunc(void (*callback)(int button, int state));
void glutDialsFunc(void (*callback)(int dial, int value));
void glutTabletMotionFunc(void (*callback)(int x, int y));
void glutTabletButtonFunc(void (*callback)(int button, int state, int x, int y));

/* ---- Overlays, which glutLayerGet reports impossible ---- */

#define GLUT_NORMAL 0
#define GLUT_OVERLAY 1
#define GLUT_OVERLAY_POSSIBLE 800
#define GLUT_LAYER_IN_USE 801
#define GLUT_HAS_OVERLAY 802
#define GLUT_TRANSPARENT_INDEX 803
#define GLUT_NORMAL_DAMAGED 804
#define GLUT_OVERLAY_DAMAGED 805

int glutLayerGet(GLenum query);
void glutUseLayer(GLenum layer);
void glutEstablishOverlay(void);
void glutRemoveOverlay(void);
void glutShowOverlay(void);
void glutHideOverlay(void);
void glutPostOverlayRedisplay(void);
void glutPostWindowOverlayRedisplay(int window);
void glutOverlayDisplayFunc(void (*callback)(void));

/* ---- Video resizing, which glutVideoResizeGet reports impossible ---- */

#define GLUT_VIDEO_RESIZE_POSSIBLE 900
#define GLUT_VIDEO_RESIZE_IN_USE 901
#define GLUT_VIDEO_RESIZE_X_DELTA 902
#define GLUT_VIDEO_RESIZE_Y_DELTA 903
#define GLUT_VIDEO_RESIZE_WIDTH_DELTA 904
#define GLUT_VIDEO_RESIZE_HEIGHT_DELTA 905
#define GLUT_VIDEO_RESIZE_X 906
#define GLUT_VIDEO_RESIZE_Y 907
#define GLUT_VIDEO_RESIZE_WIDTH 908
#define GLUT_VIDEO_RESIZE_HEIGHT 909

int glutVideoResizeGet(GLenum query);
void glutSetupVideoResizing(void);
void glutStopVideoResizing(void);
void glutVideoResize(int x, int y, int width, int height);
void glutVideoPan(int x, int y, int width, int height);

/* ---- Colour maps, which only colour-index windows would have ---- */

#define GLUT_RED 0
#define GLUT_GREEN 1
#define GLUT_BLUE 2

void glutSetColor(int cell, GLfloat red, GLfloat green, GLfloat blue);
GLfloat glutGetColor(int cell, int component);
void glutCopyColormap(int window);

#ifdef __cplusplus
}
#endif

#endif

/* GLX 1.4. This includes glxext.h, which has the extensions.
@NOTICE@
 */
#ifndef GLX_H
#define GLX_H

#include "gl.h"
#include <X11/Xlib.h>
#include <X11/Xutil.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct __GLXcontextRec *GLXContext;
typedef struct __GLXFBConfigRec *GLXFBConfig;
typedef XID GLXContextID;
typedef XID GLXDrawable;
typedef XID GLXFBConfigID;
typedef XID GLXPbuffer;
typedef XID GLXPixmap;
typedef XID GLXWindow;
typedef void (*__GLXextFuncPtr)(void);

typedef struct {
    int event_type;
    int draw_type;
    unsigned long serial;
    Bool send_event;
    Display *display;
    GLXDrawable drawable;
    unsigned int buffer_mask;
    unsigned int aux_buffer;
    int x, y;
    int width, height;
    int count;
} GLXPbufferClobberEvent;

typedef union __GLXEvent {
    GLXPbufferClobberEvent glxpbufferclobber;
    long pad[24];
} GLXEvent;

@SECTIONS@

/* Linux guarantees this extension, so programs call it without asking for prototypes. */
extern __GLXextFuncPtr glXGetProcAddressARB(const GLubyte *procName);

#ifdef __cplusplus
}
#endif

#ifndef GLX_GLXEXT_LEGACY
#include "glxext.h"
#endif

#endif

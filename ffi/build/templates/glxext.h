/* The extensions of GLX that fixedgl passes on from the driver. Define GLX_GLXEXT_PROTOTYPES to call them directly.
@NOTICE@
 */
#ifndef __glx_glxext_h_
#define __glx_glxext_h_ 1

#include "glx.h"
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define GLX_GLXEXT_VERSION 20180525

typedef struct __GLXFBConfigRec *GLXFBConfigSGIX;
typedef XID GLXFBConfigIDSGIX;
typedef XID GLXPbufferSGIX;

@SECTIONS@

#ifdef __cplusplus
}
#endif

#endif

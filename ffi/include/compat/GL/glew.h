/* Stands in for GLEW. fixedgl exports every function that it has, so there is nothing to load. */
#ifndef FIXEDGL_GLEW_H
#define FIXEDGL_GLEW_H

#ifndef GL_GLEXT_PROTOTYPES
#define GL_GLEXT_PROTOTYPES
#endif
#include <GL/gl.h>
#include <GL/glext.h>
#include <GL/glu.h>
#include <string.h>

#define GLEW_OK 0
#define GLEW_NO_ERROR 0
#define GLEW_ERROR_NO_GL_VERSION 1
#define GLEW_VERSION 1

#define GLEW_VERSION_1_1 GL_TRUE
#define GLEW_VERSION_1_2 GL_TRUE
#define GLEW_VERSION_1_3 GL_TRUE
#define GLEW_VERSION_1_4 GL_TRUE
#define GLEW_VERSION_1_5 GL_TRUE
#define GLEW_VERSION_2_0 GL_FALSE
#define GLEW_VERSION_2_1 GL_FALSE
#define GLEW_VERSION_3_0 GL_FALSE

#define GLEW_ARB_fragment_shader glewIsSupported("GL_ARB_fragment_shader")
#define GLEW_ARB_multitexture glewIsSupported("GL_ARB_multitexture")
#define GLEW_ARB_vertex_buffer_object glewIsSupported("GL_ARB_vertex_buffer_object")
#define GLEW_ARB_vertex_shader glewIsSupported("GL_ARB_vertex_shader")

static GLboolean glewExperimental __attribute__((__unused__));

static __inline__ GLenum glewInit(void) { return GLEW_OK; }

static __inline__ const GLubyte *glewGetErrorString(GLenum error) {
    return (const GLubyte *)(error == GLEW_OK ? "No error" : "Unknown error");
}

static __inline__ const GLubyte *glewGetString(GLenum name) {
    return (const GLubyte *)(name == GLEW_VERSION ? "fixedgl" : NULL);
}

static __inline__ int fixedgl_glew_lists(const char *list, const char *name, size_t length) {
    while (list && *list) {
        size_t word = strcspn(list, " ");
        if (word == length && !strncmp(list, name, length)) return 1;
        list += word + strspn(list + word, " ");
    }
    return 0;
}

/* Whether fixedgl has every extension and version in a list with spaces between. */
static __inline__ GLboolean glewIsSupported(const char *names) {
    const char *versions = "GL_VERSION_1_1 GL_VERSION_1_2 GL_VERSION_1_3 GL_VERSION_1_4 GL_VERSION_1_5";
    const char *extensions = (const char *)glGetString(GL_EXTENSIONS);
    for (names += strspn(names, " "); *names; names += strspn(names, " ")) {
        size_t length = strcspn(names, " ");
        if (!fixedgl_glew_lists(versions, names, length) && !fixedgl_glew_lists(extensions, names, length)) return GL_FALSE;
        names += length;
    }
    return GL_TRUE;
}

#define glewGetExtension glewIsSupported

#endif

/* Programs that link no GL library, and load one at run time. */
#define GLFW_INCLUDE_NONE
#include "check.h"
#include <GLFW/glfw3.h>
#include <SDL2/SDL.h>

#define CALL(name) ((__typeof__(&name))load(#name))

static void draw_through(void *(*load)(const char *)) {
    GLubyte pixel[4];
    CHECK(is_fixedgl(CALL(glGetString)(GL_VERSION)));
    CALL(glColor3f)(0, 1, 0);
    CALL(glRectf)(-1, -1, 1, 1);
    CALL(glReadPixels)(5, 5, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    CHECK(pixel[0] == 0 && pixel[1] == 255);
}

/* Once the system's libraries are loaded behind ours, their names must still lead to ours. */
static void no_name_leads_to_the_driver(void) {
    const char *names[] = {"libGL.so.1", "libGLX.so.0", "libEGL.so.1", "libOpenGL.so.0"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        CHECK(is_in_fixedgl(dlsym(dlopen(names[i], RTLD_NOW), "glClear")));
    CHECK(is_in_fixedgl(dlsym(RTLD_DEFAULT, "glClear")));
}

static void sdl(void) {
    /* SDL_Quit closes the library, and the second round opens it again. */
    for (int round = 0; round < 2; round++) {
        CHECK(SDL_Init(SDL_INIT_VIDEO) == 0);
        SDL_Window *window = SDL_CreateWindow("", 0, 0, SIZE, SIZE, SDL_WINDOW_OPENGL);
        SDL_GLContext context = SDL_GL_CreateContext(window);
        CHECK(context);
        draw_through(SDL_GL_GetProcAddress);
        SDL_GL_SwapWindow(window);
        SDL_GL_DeleteContext(context);
        SDL_Quit();
    }
    no_name_leads_to_the_driver();
}

static void sdl_on_egl(void) {
    SDL_SetHint("SDL_VIDEO_X11_FORCE_EGL", "1");
    sdl();
}

static void *load_from_glfw(const char *name) { return (void *)glfwGetProcAddress(name); }

static void glfw_on(int interface) {
    CHECK(glfwInit());
    glfwWindowHint(GLFW_CONTEXT_CREATION_API, interface);
    GLFWwindow *window = glfwCreateWindow(SIZE, SIZE, "", NULL, NULL);
    CHECK(window);
    glfwMakeContextCurrent(window);
    glfwSwapInterval(1);
    draw_through(load_from_glfw);
    glfwSwapBuffers(window);
    glfwTerminate();
    no_name_leads_to_the_driver();
}

static void glfw(void) { glfw_on(GLFW_NATIVE_CONTEXT_API); }

static void glfw_on_egl(void) { glfw_on(GLFW_EGL_CONTEXT_API); }

int main(int argc, char **argv) {
    CHECK(argc == 2);
    CASE(sdl);
    CASE(sdl_on_egl);
    CASE(glfw);
    CASE(glfw_on_egl);
    return 2;
}

/* Legacy and modern OpenGL in one core context: the program's own shader paints the sky, and
 * fixed-function calls draw a lit sphere in front of it.
 *
 *     fixedgl cc -o attach attach.c -lSDL2 && ./attach
 */
#include <GL/glu.h>
#include <SDL2/SDL.h>
#include <fixedgl.h>
#include <stdio.h>

enum { SIZE = 400 };

/* The linked gl* names are fixedgl's, so the program's own calls go through the driver's pointers. */
static struct {
    GLuint (*CreateProgram)(void);
    GLuint (*CreateShader)(GLenum stage);
    void (*ShaderSource)(GLuint shader, GLsizei count, const char *const *texts, const GLint *lengths);
    void (*CompileShader)(GLuint shader);
    void (*AttachShader)(GLuint program, GLuint shader);
    void (*LinkProgram)(GLuint program);
    void (*UseProgram)(GLuint program);
    void (*GenVertexArrays)(GLsizei count, GLuint *names);
    void (*BindVertexArray)(GLuint name);
    void (*Viewport)(GLint x, GLint y, GLsizei width, GLsizei height);
    void (*DrawArrays)(GLenum mode, GLint first, GLsizei count);
} driver;

#define LOAD(name) (*(void **)&driver.name = SDL_GL_GetProcAddress("gl" #name))

static GLuint sky_program, sky_vertices;

static void add_shader(GLenum stage, const char *text) {
    GLuint shader = driver.CreateShader(stage);
    driver.ShaderSource(shader, 1, &text, NULL);
    driver.CompileShader(shader);
    driver.AttachShader(sky_program, shader);
}

static void prepare_sky(void) {
    LOAD(CreateProgram);
    LOAD(CreateShader);
    LOAD(ShaderSource);
    LOAD(CompileShader);
    LOAD(AttachShader);
    LOAD(LinkProgram);
    LOAD(UseProgram);
    LOAD(GenVertexArrays);
    LOAD(BindVertexArray);
    LOAD(Viewport);
    LOAD(DrawArrays);
    sky_program = driver.CreateProgram();
    add_shader(FIXEDGL_VERTEX_SHADER, "#version 330 core\n"
                                      "out float height;\n"
                                      "void main() {\n"
                                      "    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);\n"
                                      "    height = corner.y;\n"
                                      "    gl_Position = vec4(corner * 2.0 - 1.0, 0.0, 1.0);\n"
                                      "}\n");
    add_shader(FIXEDGL_FRAGMENT_SHADER, "#version 330 core\n"
                                        "in float height;\n"
                                        "out vec4 color;\n"
                                        "void main() { color = vec4(0.0, 0.6 * (1.0 - height), 1.0, 1.0); }\n");
    driver.LinkProgram(sky_program);
    driver.GenVertexArrays(1, &sky_vertices);
}

static void draw_sky(void) {
    driver.Viewport(0, 0, SIZE, SIZE);
    driver.UseProgram(sky_program);
    driver.BindVertexArray(sky_vertices);
    driver.DrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

static void draw_sphere(GLUquadric *quadric) {
    static const GLfloat light[] = {1, 1, -2, 0};
    static const GLfloat orange[] = {1, 0.5f, 0, 1};
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLightfv(GL_LIGHT0, GL_POSITION, light);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, orange);
    gluSphere(quadric, 0.6, 48, 24);
}

static int fail(void) {
    fprintf(stderr, "attach: %s\n", SDL_GetError());
    return 1;
}

int main(void) {
    fixedgl_use_system_contexts();
    if (SDL_Init(SDL_INIT_VIDEO) != 0) return fail();
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_CORE);
    SDL_Window *window = SDL_CreateWindow("Old and new", 0, 0, SIZE, SIZE, SDL_WINDOW_OPENGL);
    if (!window || !SDL_GL_CreateContext(window)) return fail();
    prepare_sky();

    FixedGLContext *legacy = fixedgl_attach(SDL_GL_GetProcAddress);
    if (!legacy) return 1;
    GLUquadric *quadric = gluNewQuadric();
    SDL_Event event;
    do {
        fixedgl_release_driver();
        draw_sky();
        draw_sphere(quadric);
        fixedgl_release_driver();
        SDL_GL_SwapWindow(window);
    } while (SDL_WaitEvent(&event) && event.type != SDL_QUIT);

    gluDeleteQuadric(quadric);
    fixedgl_detach(legacy);
    SDL_Quit();
    return 0;
}

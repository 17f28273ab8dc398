/* What the test programs share. Each is run as `PROGRAM SCENE [wrong]`. */
#include <GL/glut.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct scene {
    const char *name;
    void (*draw)(void);
    unsigned mode;
};

#define DOUBLE_DEPTH (GLUT_DOUBLE | GLUT_DEPTH | GLUT_STENCIL)
#define SCENE(name) {#name, name, DOUBLE_DEPTH}

static const GLfloat white[] = {1, 1, 1, 1};
static const GLfloat red[] = {1, 0, 0, 1};
static const GLfloat blue[] = {0, 0, 1, 1};

/* Whether to make the mistake. */
static int wrong;
/* Counted from 1. */
static int frame;
static int presents_itself;
static void (*draw_scene)(void);

static void view(void)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(50, 1, 1, 20);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0);
}

static void start(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    view();
}

static void start_lit(void)
{
    start();
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
}

static void ball(void)
{
    glutSolidSphere(1, 12, 12); /* ball */
}

static void square(float size)
{
    glBegin(GL_QUADS); /* square */
    glNormal3f(0, 0, 1);
    glTexCoord2f(0, 0);
    glVertex2f(-size, -size);
    glTexCoord2f(1, 0);
    glVertex2f(size, -size);
    glTexCoord2f(1, 1);
    glVertex2f(size, size);
    glTexCoord2f(0, 1);
    glVertex2f(-size, size);
    glEnd();
}

static void texture(GLenum format, GLubyte alpha)
{
    const GLubyte texels[] = {255, 128, 0, alpha, 255, 128, 0, 255, 255, 128, 0, 255, 255, 128, 0, 255};
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, format, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels); /* image */
    glEnable(GL_TEXTURE_2D);
}

static void unfiltered(void)
{
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
}

static void display(void)
{
    frame++;
    draw_scene();
    /* Later frames are always shown, so that there is a screenshot. */
    if (!presents_itself || frame > 2)
        glutSwapBuffers();
    glutPostRedisplay();
}

static int play(int argc, char **argv, const struct scene *scenes)
{
    glutInit(&argc, argv);
    wrong = argc > 2;
    while (scenes->name && strcmp(scenes->name, argv[1]))
        scenes++;
    if (!scenes->name)
        return 2;
    draw_scene = scenes->draw;
    glutInitDisplayMode(scenes->mode);
    glutInitWindowSize(100, 100);
    glutCreateWindow(scenes->name);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}

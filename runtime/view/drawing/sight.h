// What can be seen of a scene from one direction. The meshes only hide; they give no lines.
#ifndef PLAINPART_RUNTIME_VIEW_DRAWING_SIGHT_H
#define PLAINPART_RUNTIME_VIEW_DRAWING_SIGHT_H

#include "runtime/view/camera.h"

// A stretch of a line, as shares of its length.
typedef struct {
    double from, to;
} Stretch;

typedef VEC(Stretch) Stretches;
typedef struct Screen Screen;

// Points are in the camera's coordinates.
typedef struct {
    Arena *arena;
    const Scene *scene;
    Transform camera;
    Box bounds;
    // A grid over the picture lists the triangles that face the eye.
    VEC(Screen) screens;
    int columns, rows;
    double cell_width, cell_height;
    uint32_t *starts; // by cell, in `members`
    uint32_t *members;
    uint32_t query;
    Stretches hidden;
} Sight;

Sight *sight_from(Arena *arena, const Scene *scene, Bearing bearing);
// The hidden stretches of a line, apart and in order. Good until the next question.
const Stretches *sight_hidden(Sight *sight, Vec3 from, Vec3 to);
bool sight_sees(Sight *sight, Vec3 point);

#endif

// The objects of a model as a flat list, and the distinct parts among them.
#ifndef PLAINPART_RUNTIME_VIEW_SCENE_H
#define PLAINPART_RUNTIME_VIEW_SCENE_H

#include "runtime/export/export.h"
#include "runtime/moments.h"
#include "runtime/view/image.h"
#include "runtime/view/skin.h"

// Objects that could stand in for each other: one row of a parts list.
typedef struct {
    const Node *first;
    size_t count;
    size_t index;  // in Scene.parts
    Colour colour; // its own, or one that tells it from its neighbours
    bool mirrored;
    const char *variant; // how it differs from the first part of its name, or NULL
    const Skin *skin;    // after scene_add_skins
} ScenePart;

typedef struct {
    const Node *node;
    const ScenePart *part;
} SceneObject;

typedef struct {
    const Node *root;
    VEC(SceneObject) objects; // in the order of the tree
    VEC(ScenePart *) parts;   // in the order of their first objects
    Box bounds;
} Scene;

Scene scene_of(Arena *arena, const Node *root);
// What the job's view shows, with skins. False after reporting why there is nothing.
bool scene_in_view(const Export *job, Arena *arena, Scene *scene);
void scene_add_skins(Arena *arena, Scene *scene);
// As a parts list gives it. A second size or hand of a part is told from the first.
const char *part_name(Arena *arena, const ScenePart *part);

// The feature that made a face. NULL when its maker is no feature.
const Feature *feature_of(const Model *model, IrRef maker);

// The opcode that made a face, looking through the feature that names it. OPCODE_COUNT for none.
Opcode operation_of(const Model *model, IrRef maker);

// The corners of a triangle, counter-clockwise from outside even when its object is mirrored.
static inline Triangle triangle_wound(Triangle triangle, bool mirrored) {
    if (mirrored) {
        const uint32_t second = triangle.corners[1];
        triangle.corners[1] = triangle.corners[2];
        triangle.corners[2] = second;
    }
    return triangle;
}

// The map that keeps normals square to a surface under `map`. It changes their length.
Transform transform_for_normals(Transform map);

#endif

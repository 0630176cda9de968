#include "runtime/view/scene.h"

#include "base/map.h"
#include "runtime/view/ordering.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct {
    Arena *arena;
    Scene scene;
    Map parts; // by name: a list of those that bear it
} Gatherer;

typedef VEC(ScenePart *) Namesakes;

static Colour colour_of(const Node *object, size_t index) {
    static const uint32_t PALETTE[] = {0x93b2d4, 0xe0b068, 0x8fbf94, 0xd9927f, 0xb09fd0,
                                       0x7fc1c4, 0xcfc684, 0xd49cb8, 0xa9b0ba};
    const uint32_t rgb = object->colour && object->colour[0] == '#'
                             ? (uint32_t)strtoul(object->colour + 1, NULL, 16)
                             : PALETTE[index % COUNT_OF(PALETTE)];
    return (Colour){{(uint8_t)(rgb >> 16), (uint8_t)(rgb >> 8), (uint8_t)rgb}};
}

static bool nearly_equal(double a, double b) {
    return fabs(a - b) <= 1e-9 * fabs(a);
}

static bool is_same_part(const ScenePart *part, const Node *object, bool mirrored) {
    const Node *first = part->first;
    return first->shape == object->shape && part->mirrored == mirrored &&
           string_equal(first->material, object->material) &&
           string_equal(first->colour, object->colour) &&
           nearly_equal(first->properties.volume.amount, object->properties.volume.amount) &&
           nearly_equal(first->properties.mass.amount, object->properties.mass.amount);
}

static ScenePart *part_of(Gatherer *gatherer, const Node *object) {
    enum { MOST_COMPARED = 64 };
    const bool mirrored = transform_determinant(object->world) < 0;
    Namesakes **slot = (Namesakes **)map_slot(gatherer->arena, &gatherer->parts, object->part,
                                              strlen(object->part));
    *slot = *slot ? *slot : NEW(gatherer->arena, Namesakes);
    for (size_t i = (*slot)->count; i > 0 && (*slot)->count - i < MOST_COMPARED; i--) {
        if (is_same_part((*slot)->items[i - 1], object, mirrored)) {
            return (*slot)->items[i - 1];
        }
    }
    ScenePart *part = NEW(gatherer->arena, ScenePart);
    const size_t index = gatherer->scene.parts.count;
    *part = (ScenePart){object, 0, index, colour_of(object, index), mirrored, NULL, NULL};
    if ((*slot)->count > 0) {
        const bool other_hand = is_same_part((*slot)->items[0], object, !mirrored);
        part->variant = other_hand ? "mirrored" : object->name;
    }
    VEC_PUSH(gatherer->arena, *slot, part);
    VEC_PUSH(gatherer->arena, &gatherer->scene.parts, part);
    return part;
}

static void gather(Gatherer *gatherer, const Node *node) {
    if (node->shape) {
        ScenePart *part = part_of(gatherer, node);
        part->count++;
        VEC_PUSH(gatherer->arena, &gatherer->scene.objects, (SceneObject){node, part});
    }
    VEC_EACH (child, &node->children) {
        gather(gatherer, *child);
    }
}

Scene scene_of(Arena *arena, const Node *root) {
    Gatherer gatherer = {.arena = arena, .scene = {.root = root}};
    gatherer.scene.bounds = root->properties.bounds;
    gather(&gatherer, root);
    return gatherer.scene;
}

void scene_add_skins(Arena *arena, Scene *scene) {
    Map skins = {0};
    VEC_EACH (part, &scene->parts) {
        const Node *object = (*part)->first;
        void **slot = map_slot(arena, &skins, &object->shape, sizeof object->shape);
        *slot = *slot ? *slot : skin_of(arena, object->shape);
        (*part)->skin = *slot;
    }
}

const char *part_name(Arena *arena, const ScenePart *part) {
    return part->variant ? string_format(arena, "%s (%s)", part->first->part, part->variant)
                         : part->first->part;
}

static const Node *find_node(const Node *node, const char *name) {
    const Node *found = strcasecmp(node->name, name) == 0 ? node : NULL;
    for (size_t i = 0; !found && i < node->children.count; i++) {
        found = find_node(node->children.items[i], name);
    }
    return found;
}

typedef struct {
    Arena *arena;
    const View *view;
    const Scene *whole;
    size_t next;       // the object of the whole that the walk is at
    ScenePart **parts; // by index in the whole
    Scene *scene;
} Filter;

static void keep_object(Filter *filter, SceneObject object) {
    Scene *scene = filter->scene;
    ScenePart **part = &filter->parts[object.part->index];
    if (!*part) {
        *part = arena_copy(filter->arena, object.part, 1, sizeof *object.part);
        (*part)->first = object.node;
        (*part)->count = 0;
        (*part)->index = scene->parts.count;
        VEC_PUSH(filter->arena, &scene->parts, *part);
    }
    (*part)->count++;
    VEC_PUSH(filter->arena, &scene->objects, (SceneObject){object.node, *part});
    scene->bounds = box_join(scene->bounds, object.node->properties.bounds);
}

// The subject shows even if it, or an assembly that holds it, is hidden.
static void filter_node(Filter *filter, const Node *node, bool shown) {
    VEC_EACH (name, &filter->view->hidden) {
        shown = shown && strcasecmp(*name, node->name) != 0;
    }
    shown = shown || (node == filter->scene->root && filter->view->subject);
    if (node->shape) {
        const SceneObject object = filter->whole->objects.items[filter->next++];
        if (shown) {
            keep_object(filter, object);
        }
    }
    VEC_EACH (child, &node->children) {
        filter_node(filter, *child, shown);
    }
}

bool scene_in_view(const Export *job, Arena *arena, Scene *scene) {
    const Node *root = job->model->root;
    const char *subject = job->view.subject;
    *scene = (Scene){.root = subject ? find_node(root, subject) : root, .bounds = box_empty()};
    if (!scene->root) {
        REPORT_ERROR(job->diagnostics, root->span, "nothing-to-show",
                     "there is no object or assembly called \"%s\" to show", subject);
        return false;
    }
    const Scene whole = scene_of(arena, root);
    Filter filter = {arena, &job->view, &whole, 0, NEW_ARRAY(arena, ScenePart *, whole.parts.count),
                     scene};
    filter_node(&filter, root, !subject);
    if (scene->objects.count == 0) {
        REPORT_ERROR(job->diagnostics, root->span, "nothing-to-show",
                     "there is nothing to show: \"%s\" is empty, or all of it is hidden",
                     scene->root->name);
        return false;
    }
    scene_add_skins(arena, scene);
    return true;
}

static int compare_ref(const void *ref, const void *feature) {
    return COMPARE(*(const IrRef *)ref, ((const Feature *)feature)->ref);
}

const Feature *feature_of(const Model *model, IrRef maker) {
    return model->features.count ? bsearch(&maker, model->features.items, model->features.count,
                                           sizeof(Feature), compare_ref)
                                 : NULL;
}

Opcode operation_of(const Model *model, IrRef maker) {
    const Instruction *instruction = maker ? ir_at(model->program, maker) : NULL;
    if (instruction && instruction->opcode == OP_FEATURE) {
        instruction = ir_at(model->program, instruction->operands[0].ref);
    }
    return instruction ? instruction->opcode : OPCODE_COUNT;
}

Transform transform_for_normals(Transform map) {
    const double sign = transform_determinant(map) < 0 ? -1 : 1;
    Transform normals = {0};
    for (int i = 0; i < 3; i++) {
        normals.axes[i] =
            vec3_scale(vec3_cross(map.axes[(i + 1) % 3], map.axes[(i + 2) % 3]), sign);
    }
    return normals;
}

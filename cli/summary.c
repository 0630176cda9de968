#include "cli/summary.h"

#include "cli/console.h"

// Rounding errors far below the size of the part are shown as zero.
static const char *centroid_of(Arena *arena, const Properties *properties) {
    const double noise = 1e-7 * vec3_length(box_size(properties->bounds));
    const char *shown[3];
    for (int axis = 0; axis < 3; axis++) {
        const double value = properties->mass.centroid.at[axis];
        shown[axis] = string_of_number(arena, fabs(value) < noise ? 0 : value);
    }
    return string_format(arena, "(%s, %s, %s) mm", shown[0], shown[1], shown[2]);
}

static size_t count_objects(const Node *node) {
    size_t count = node->shape != NULL;
    VEC_EACH (child, &node->children) {
        count += count_objects(*child);
    }
    return count;
}

void summary_put(Text *out, const Model *model, const char *title) {
    Arena *arena = out->arena;
    const Node *root = model->root;
    const Properties *properties = &root->properties;
    text_printf(out, "%s: ", title ? title : root->name);
    if (!root->shape) {
        text_printf(out, "%s, ", counted(arena, count_objects(root), "object"));
    } else if (properties->bodies != 1) {
        text_printf(out, "%s, ", counted(arena, properties->bodies, "piece"));
    }
    text_printf(out, "%s\n", counted(arena, model->features.count, "feature"));
    const Vec3 size = box_size(properties->bounds);
    text_printf(out, "  size      %s × %s × %s mm\n", string_of_number(arena, size.x),
                string_of_number(arena, size.y), string_of_number(arena, size.z));
    text_printf(out, "  volume    %s mm³\n", string_of_number(arena, properties->volume.amount));
    text_printf(out, "  area      %s mm²\n", string_of_number(arena, properties->surface.amount));
    text_printf(out, "  mass      %s g%s%s\n", string_of_number(arena, properties->mass.amount),
                root->material ? ", in " : "", root->material ? root->material : "");
    text_printf(out, "  centroid  %s\n", centroid_of(arena, properties));
}

const char *summary_of_balance(Arena *arena, const Model *model) {
    const Properties *properties = &model->root->properties;
    return string_format(arena, "mass %s g, centroid %s",
                         string_of_number(arena, properties->mass.amount),
                         centroid_of(arena, properties));
}

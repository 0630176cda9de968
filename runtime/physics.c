#include "runtime/physics.h"

#include "runtime/ir/keywords.h"
#include "runtime/moments.h"

#define DEFAULT_DENSITY 0.001 // g/mm³
#define GREATEST_DENSITY 1e12

// What moving stored figures can't give: the bounds of a turned solid, and a stretched surface.
typedef struct {
    double key[10]; // the solid and the axes
    Box bounds;
    Moments surface;
} Pose;

static void set_default_axis(Physics *physics) {
    const Box bounds = physics->shape->bounds;
    const Vec3 size = box_size(bounds);
    int longest = AXIS_Z;
    for (int axis = AXIS_X; axis < AXIS_Z; axis++) {
        longest = size.at[axis] > size.at[longest] * (1 + 1e-9) ? axis : longest;
    }
    physics->axis[0] = physics->axis[1] = box_centre(bounds);
    physics->axis[0].at[longest] = bounds.min.at[longest];
    physics->axis[1].at[longest] = bounds.max.at[longest];
}

static bool read_keys(const Run *run, const Instruction *object, Physics *physics) {
    double *const densities[] = {&physics->solid_density, &physics->shell_density,
                                 &physics->linear_density};
    bool any_density = false;
    for (size_t i = 3; i < object->operand_count; i += 2) {
        const ObjectKey key = ir_object_key_named(object->operands[i - 1].text);
        if (key <= OBJECT_COLOUR) {
            *(key == OBJECT_COLOUR ? &physics->colour : &physics->material) =
                object->operands[i].text;
            continue;
        }
        const double number = run_number(run, object, i);
        if (key >= OBJECT_AXIS) {
            physics->axis[(key - OBJECT_AXIS) / 3].at[(key - OBJECT_AXIS) % 3] = number;
            continue;
        }
        if (number < 0 || number > GREATEST_DENSITY) {
            REPORT_ERROR(run->diagnostics, object->span, "size-range",
                         "a density must be from 0 to %g, not %g", GREATEST_DENSITY, number);
            return false;
        }
        physics->solid_density = any_density ? physics->solid_density : 0;
        any_density = true;
        *densities[key - OBJECT_DENSITY] = number;
    }
    return true;
}

const Physics *physics_build(Run *run, IrRef ref) {
    const Instruction object = *ir_at(&run->program, ref);
    const bool bare = object.opcode != OP_OBJECT;
    Physics *physics = NEW(run->arena, Physics);
    physics->solid = bare ? ref : object.operands[1].ref;
    physics->solid_density = DEFAULT_DENSITY;
    physics->shape = run_shape(run, physics->solid, bare ? (MeshOptions){0} : run->options.mesh);
    if (!physics->shape) {
        return NULL;
    }
    set_default_axis(physics);
    return bare || read_keys(run, &object, physics) ? physics : NULL;
}

static bool keeps_axes(Transform map) {
    int entries = 0;
    for (int i = 0; i < 9; i++) {
        entries += map.axes[i / 3].at[i % 3] != 0;
    }
    return entries == 3;
}

// About the origin. NULL after an error.
static const Pose *find_pose(Run *run, IrRef solid, Transform map, bool stretched) {
    Pose pose = {.key = {[9] = solid}};
    for (int i = 0; i < 9; i++) {
        pose.key[i] = map.axes[i / 3].at[i % 3] + 0.0;
    }
    Pose *known = map_find(&run->poses, pose.key, sizeof pose.key);
    if (known) {
        return known;
    }
    map.origin = vec3(0, 0, 0);
    const IrRef placed = run_place(run, solid, map);
    if (stretched) {
        const Shape *shape = run_shape(run, placed, (MeshOptions){0});
        if (!shape) {
            return NULL;
        }
        pose.bounds = shape->bounds;
        pose.surface = shape->surface;
    } else if (!run_bounds(run, placed, &pose.bounds)) {
        return NULL;
    }
    known = arena_copy(run->arena, &pose, 1, sizeof pose);
    *map_slot(run->arena, &run->poses, known->key, sizeof pose.key) = known;
    return known;
}

// An enlarged instance enlarges its mesh's error too, so it needs a finer one.
static const Shape *shape_for(Run *run, const Node *object, double scale) {
    MeshOptions mesh = run->options.mesh;
    double square = 0;
    for (int i = 0; scale == 0 && i < 3; i++) {
        square += vec3_dot(object->world.axes[i], object->world.axes[i]);
    }
    const double most = scale > 0 ? scale : sqrt(square);
    if (most <= 1 || mesh.tolerance == 0 || object->physics->shape->triangles.count == 0) {
        return object->physics->shape;
    }
    mesh.tolerance /= exp2(ceil(log2(most)));
    return run_shape(run, object->solid, mesh);
}

bool physics_place(Run *run, Node *object) {
    const Physics *physics = object->physics;
    const Transform world = object->world;
    const double scale = transform_uniform_scale(world);
    const Shape *shape = shape_for(run, object, scale);
    if (!shape) {
        return false;
    }
    object->shape = shape;
    shape = physics->shape;
    Properties *properties = &object->properties;
    properties->bodies = shape->bodies;
    properties->volume =
        moments_transform(shape->volume, world,
                          scale > 0 ? scale * scale * scale : fabs(transform_determinant(world)));
    properties->surface = moments_transform(shape->surface, world, scale * scale);
    if (scale > 0 && keeps_axes(world)) {
        properties->bounds = box_transform(world, shape->bounds);
    } else {
        const Pose *pose = find_pose(run, physics->solid, world, scale == 0);
        if (!pose) {
            return false;
        }
        const Transform move = transform_move(world.origin);
        properties->bounds = box_transform(move, pose->bounds);
        if (scale == 0) {
            properties->surface = moments_transform(pose->surface, move, 1);
        }
    }
    const Moments line = moments_of_segment(transform_point(world, physics->axis[0]),
                                            transform_point(world, physics->axis[1]));
    properties->solid_mass = moments_scale(properties->volume, physics->solid_density);
    properties->shell_mass = moments_scale(properties->surface, physics->shell_density);
    properties->linear_mass = moments_scale(line, physics->linear_density);
    properties->mass = properties->solid_mass;
    moments_add(&properties->mass, &properties->shell_mass);
    moments_add(&properties->mass, &properties->linear_mass);
    return true;
}

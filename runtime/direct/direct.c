#include "runtime/direct/direct.h"

#include "runtime/direct/combine.h"
#include "runtime/direct/facets.h"
#include "runtime/direct/integrals.h"
#include "runtime/direct/region.h"
#include "runtime/direct/sector.h"
#include "runtime/direct/solids.h"

enum { AXIS_ATTEMPTS = 4, MESH_ATTEMPTS = 4 };

// A turn that takes Z to `axis`, exact where that is a coordinate axis.
static Transform frame_along(Vec3 axis) {
    if (is_upright(axis)) {
        return transform_identity();
    }
    const Vec3 level = vec3_unit(vec3(-axis.y, axis.x, 0));
    return (Transform){{level, vec3_cross(axis, level), axis}, vec3(0, 0, 0)};
}

static Builder new_builder(Arena *arena, const Program *program) {
    return (Builder){.pool = {.arena = arena}, .program = program};
}

// Tries Z, and then each axis that a failure suggests.
static bool find_stack(Arena *scratch, const Program *program, IrRef solid, Stack *stack,
                       Transform *frame) {
    Vec3 tried[AXIS_ATTEMPTS + 1] = {vec3(0, 0, 1)};
    for (size_t attempt = 0; attempt < AXIS_ATTEMPTS; attempt++) {
        Builder builder = new_builder(scratch, program);
        *frame = frame_along(tried[attempt]);
        *stack = (Stack){0};
        if (build_solid(&builder, solid, (Setting){transform_invert(*frame), NULL}, stack)) {
            return true;
        }
        tried[attempt + 1] = transform_direction(*frame, builder.better_axis);
        for (size_t i = 0; i <= attempt; i++) {
            if (vec3_length(vec3_cross(tried[i], tried[attempt + 1])) < SAME) {
                return false;
            }
        }
        arena_clear(scratch);
    }
    return false;
}

// Where a chord cuts across a thin wall, a later attempt's will not.
static Fineness fineness_for(const Shape *shape, MeshOptions mesh, unsigned attempt) {
    const bool scales = mesh.tolerance <= 0;
    const double tolerance = scales ? vec3_length(box_size(shape->bounds)) / 500 : mesh.tolerance;
    return (Fineness){tolerance / (1U << 2 * attempt), 2 * PI / ((scales ? 32U : 8U) << attempt)};
}

static bool build_sector(Arena *arena, const Sector *sector, MeshOptions mesh, Shape *shape) {
    sector_measure(sector, shape);
    bool done = !mesh.wanted;
    for (unsigned attempt = 0; !done && attempt < MESH_ATTEMPTS; attempt++) {
        done = sector_mesh(arena, sector, fineness_for(shape, mesh, attempt), shape);
    }
    return done;
}

static bool build_stack(Arena *arena, Arena *scratch, const Program *program, IrRef solid,
                        MeshOptions mesh, Shape *shape) {
    Stack stack;
    Transform frame;
    Topology topology;
    if (!find_stack(scratch, program, solid, &stack, &frame) ||
        !topology_find(scratch, &stack, &topology)) {
        return false;
    }
    shape->bounds = stack_bounds(&stack, frame);
    stack_integrate(scratch, &topology, frame, shape);
    if (!mesh.wanted) {
        return true;
    }
    const Boundary boundary = boundary_of(scratch, &topology);
    bool done = false;
    for (unsigned attempt = 0; !done && attempt < MESH_ATTEMPTS; attempt++) {
        done = stack_mesh(arena, &boundary, frame, fineness_for(shape, mesh, attempt), shape);
    }
    return done;
}

const Shape *direct_build(Arena *arena, const Program *program, IrRef solid, MeshOptions mesh) {
    Arena scratch = arena_scratch(arena);
    Shape shape = {0};
    Builder builder = new_builder(&scratch, program);
    Sector sector;
    const bool built = sector_find(&builder, solid, &sector)
                           ? build_sector(arena, &sector, mesh, &shape)
                           : build_stack(arena, &scratch, program, solid, mesh, &shape);
    arena_free(&scratch);
    return built ? arena_copy(arena, &shape, 1, sizeof shape) : NULL;
}

// The top of what the solid shares with the profile's path.
static bool find_reach(Builder *builder, IrRef solid, IrRef profile, double *distance) {
    Transform frame = transform_identity();
    if (!profile_frame(builder, profile, &frame)) {
        return false;
    }
    const Setting setting = {transform_invert(frame), NULL};
    Term terms[] = {{.opcode = OP_UNION}, {.opcode = OP_INTERSECT}};
    Region region = {0};
    if (!profile_region(builder, profile, setting.map, 0, &region) ||
        !build_solid(builder, solid, setting, &terms[0].stack)) {
        return false;
    }
    double bottom = 0;
    VEC_EACH (band, &terms[0].stack.bands) {
        bottom = fmin(bottom, band_bottom(band));
    }
    Stack shared;
    if (!region_extrude(builder, &region, bottom - 1, 0, 0, NULL, &terms[1].stack) ||
        stack_combine(&builder->pool, terms, COUNT_OF(terms), &shared) == COMBINE_UNSURE) {
        return false;
    }
    *distance = INFINITY;
    VEC_EACH (band, &shared.bands) {
        *distance = fmin(*distance, 0 - band_top(band));
    }
    return true;
}

bool direct_reach(Arena *arena, const Program *program, IrRef solid, IrRef profile,
                  double *distance) {
    Arena scratch = arena_scratch(arena);
    Builder builder = new_builder(&scratch, program);
    const bool found = find_reach(&builder, solid, profile, distance);
    arena_free(&scratch);
    return found;
}

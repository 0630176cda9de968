#include "runtime/view/relations.h"

#include "runtime/view/ordering.h"
#include "runtime/view/rounds.h"

#include <stdlib.h>
#include <string.h>

// In a larger model, objects are not compared with each other. A face is compared with so many of
// its neighbours on a line or in a plane.
enum { MOST_OBJECTS = 500, MOST_NEIGHBOURS = 64 };
static const double NEAR = 1e-5; // mm

// Of two that hold for one pair of features, the first is reported.
typedef enum { THROUGH, CONCENTRIC, COAXIAL, FLUSH } Kind;

typedef struct {
    size_t object; // in the scene
    IrRef maker;
} Owner;

// A round face on its axis, or a flat one in its plane.
typedef struct {
    long long carrier[7];
    Owner owner;
    bool flat;
    Box box; // of a round face: its stretch of the axis, as x
} Site;

typedef struct {
    Owner owners[2];
    Kind kind;
} Finding;

typedef struct {
    Arena *arena;
    const Model *model;
    Scene scene;
    VEC(Site) sites;
    VEC(Finding) findings;
} Finder;

// A blend follows the faces beside it, and has no relations of its own.
static bool takes_part(const Finder *finder, IrRef maker) {
    const Opcode operation = operation_of(finder->model, maker);
    return feature_of(finder->model, maker) && operation != OP_FILLET && operation != OP_CHAMFER;
}

static void add_round_sites(Finder *finder, size_t index) {
    const SceneObject object = finder->scene.objects.items[index];
    const Rounds rounds = rounds_of(finder->arena, object.part->skin, object.node->world);
    VEC_EACH (band, &rounds.bands) {
        if (band_is_whole(band) && takes_part(finder, band->maker)) {
            Site site = {.owner = {index, band->maker},
                         .box = {vec3(band->ends[0], 0, 0), vec3(band->ends[1], 0, 0)}};
            memcpy(site.carrier, band->line, sizeof band->line);
            VEC_PUSH(finder->arena, &finder->sites, site);
        }
    }
    VEC_EACH (hole, &rounds.holes) {
        const Band *bore = hole->bands;
        for (const Band *band = bore; band < hole->bands + hole->count; band++) {
            bore = band->radii[0] + band->radii[1] < bore->radii[0] + bore->radii[1] ? band : bore;
        }
        const Owner owner = {index, bore->maker};
        if (hole->open[0] && hole->open[1] && !hole->undrillable &&
            object.node == object.part->first && feature_of(finder->model, bore->maker)) {
            VEC_PUSH(finder->arena, &finder->findings, (Finding){{owner, owner}, THROUGH});
        }
    }
}

static void add_flat_sites(Finder *finder, size_t index) {
    const SceneObject object = finder->scene.objects.items[index];
    const Shape *shape = object.node->shape;
    const Transform map = object.node->world;
    Box *boxes = NEW_ARRAY(finder->arena, Box, shape->faces.count);
    for (size_t i = 0; i < shape->faces.count; i++) {
        boxes[i] = box_empty();
    }
    VEC_EACH (point, &object.part->skin->points) {
        if (shape->faces.items[point->face].kind == SURFACE_PLANE) {
            boxes[point->face] = box_include(
                boxes[point->face], transform_point(map, shape->vertices.items[point->vertex]));
        }
    }
    for (size_t i = 0; i < shape->faces.count; i++) {
        const Face *face = &shape->faces.items[i];
        if (face->kind == SURFACE_PLANE && takes_part(finder, face->maker)) {
            const Vec3 normal = vec3_unit(transform_direction(map, face->direction));
            const double level = vec3_dot(normal, transform_point(map, face->point));
            VEC_PUSH(finder->arena, &finder->sites,
                     (Site){{quantise(normal.x, 1e-6), quantise(normal.y, 1e-6),
                             quantise(normal.z, 1e-6), quantise(level, 1e-4), 0, 0, 1},
                            {index, face->maker},
                            true,
                            boxes[i]});
        }
    }
}

static int compare_owners(Owner a, Owner b) {
    return a.object != b.object ? COMPARE(a.object, b.object) : COMPARE(a.maker, b.maker);
}

static int compare_sites(const void *one, const void *other) {
    const Site *a = one;
    const Site *b = other;
    for (size_t i = 0; i < COUNT_OF(a->carrier); i++) {
        if (a->carrier[i] != b->carrier[i]) {
            return COMPARE(a->carrier[i], b->carrier[i]);
        }
    }
    const int order = COMPARE(quantise(a->box.min.x, NEAR), quantise(b->box.min.x, NEAR));
    return order ? order : compare_owners(a->owner, b->owner);
}

static bool boxes_meet(Box a, Box b) {
    for (int i = 0; i < 3; i++) {
        if (a.min.at[i] > b.max.at[i] + NEAR || b.min.at[i] > a.max.at[i] + NEAR) {
            return false;
        }
    }
    return true;
}

static void compare_pair(Finder *finder, const Site *a, const Site *b) {
    const int order = compare_owners(a->owner, b->owner);
    const SceneObject object = finder->scene.objects.items[a->owner.object];
    const bool repeated = a->owner.object == b->owner.object && object.node != object.part->first;
    if (order == 0 || repeated || (a->flat && !boxes_meet(a->box, b->box))) {
        return;
    }
    const bool nested = least(a->box.max.x, b->box.max.x) > most(a->box.min.x, b->box.min.x) + NEAR;
    VEC_PUSH(finder->arena, &finder->findings,
             (Finding){{order < 0 ? a->owner : b->owner, order < 0 ? b->owner : a->owner},
                       a->flat  ? FLUSH
                       : nested ? CONCENTRIC
                                : COAXIAL});
}

// Compares the sites gathered so far, and forgets them.
static void compare_neighbours(Finder *finder) {
    Site *sites = finder->sites.items;
    const size_t count = finder->sites.count;
    if (count > 0) {
        qsort(sites, count, sizeof *sites, compare_sites);
    }
    for (size_t i = 0; i < count; i++) {
        for (size_t j = i + 1;
             j < count && j <= i + MOST_NEIGHBOURS &&
             memcmp(sites[i].carrier, sites[j].carrier, sizeof sites->carrier) == 0;
             j++) {
            compare_pair(finder, &sites[i], &sites[j]);
        }
    }
    finder->sites.count = 0;
}

static int compare_pairs(const Finding *a, const Finding *b) {
    const int order = compare_owners(a->owners[0], b->owners[0]);
    return order ? order : compare_owners(a->owners[1], b->owners[1]);
}

static int compare_findings(const void *one, const void *other) {
    const Finding *a = one;
    const Finding *b = other;
    return compare_pairs(a, b) ? compare_pairs(a, b) : COMPARE(a->kind, b->kind);
}

static Party party_of(const Finder *finder, Owner owner) {
    return (Party){finder->scene.objects.items[owner.object].node,
                   feature_of(finder->model, owner.maker)};
}

static Relations name_findings(const Finder *finder, Arena *arena) {
    static const char *const NAMES[] = {"through", "concentric", "coaxial", "flush"};
    Relations relations = {0};
    Finding *findings = finder->findings.items;
    if (findings) {
        qsort(findings, finder->findings.count, sizeof *findings, compare_findings);
    }
    VEC_EACH (finding, &finder->findings) {
        if (finding > findings && compare_pairs(finding - 1, finding) == 0 &&
            (finding[-1].kind == FLUSH) == (finding->kind == FLUSH)) {
            continue;
        }
        VEC_PUSH(arena, &relations,
                 (Relation){NAMES[finding->kind],
                            {party_of(finder, finding->owners[0]),
                             finding->kind == THROUGH ? (Party){0}
                                                      : party_of(finder, finding->owners[1])}});
    }
    return relations;
}

Relations relations_of(Arena *arena, const Model *model) {
    Arena scratch = arena_scratch(arena);
    Finder finder = {.arena = &scratch, .model = model, .scene = scene_of(&scratch, model->root)};
    scene_add_skins(&scratch, &finder.scene);
    const bool together = finder.scene.objects.count <= MOST_OBJECTS;
    for (size_t i = 0; i < finder.scene.objects.count; i++) {
        const SceneObject object = finder.scene.objects.items[i];
        if ((together || object.node == object.part->first) &&
            transform_uniform_scale(object.node->world) > 0) {
            add_round_sites(&finder, i);
            add_flat_sites(&finder, i);
        }
        if (!together) {
            compare_neighbours(&finder);
        }
    }
    compare_neighbours(&finder);
    const Relations relations = name_findings(&finder, arena);
    arena_free(&scratch);
    return relations;
}

#include "compiler/lower/probes.h"

enum { MOST_SIZES = 4, MOST_PROBES = 4096 };

// Names are compared by address: equal ones that differ in that are only solved twice.
typedef struct {
    const FeatureWord *word;
    double through;
    size_t outline_only;
    struct {
        SizeName name;
        double value, precision;
    } sizes[MOST_SIZES];
} ProbeKey;

typedef struct {
    ProbeKey key;
    bool solved, asked_depth, states_depth;
    const SolvedShape *shape;
    const SolvedShape *told; // solved aloud, with nothing to say, from these sizes
    StatedSizes told_sizes;
} Probe;

// NULL unless the request is a word with a few named sizes.
static Probe *find_probe(const Scene *scene, const ShapeRequest *request) {
    if (!scene->probes || request->sizes.count > MOST_SIZES || request->adjectives.count > 0 ||
        request->extents.count > 0 || request->parameters.count > 0 ||
        request->relations.count > 0 || request->standard) {
        return NULL;
    }
    ProbeKey key = {request->word, request->through, request->outline_only, {{{0}, 0, 0}}};
    for (size_t i = 0; i < request->sizes.count; i++) {
        key.sizes[i].name = request->sizes.items[i].name;
        key.sizes[i].value = request->sizes.items[i].value;
        key.sizes[i].precision = request->sizes.items[i].precision;
    }
    Probe *probe = map_find(scene->probes, &key, sizeof key);
    if (!probe && scene->probes->count < MOST_PROBES) {
        probe = NEW(scene->arena, Probe);
        probe->key = key;
        *map_slot(scene->arena, scene->probes, &probe->key, sizeof key) = probe;
    }
    return probe;
}

const SolvedShape *solve_quietly(Arena *arena, const Scene *scene, ShapeRequest request) {
    // What is kept must not point into memory that is freed sooner.
    Probe *probe = arena == scene->arena ? find_probe(scene, &request) : NULL;
    if (probe && probe->solved) {
        return probe->shape;
    }
    Diagnostics unheard = {.arena = arena};
    request.strict = false;
    const SolvedShape *shape = shape_solve(arena, &scene->lexicon->catalogue, &request, &unheard);
    if (probe) {
        probe->solved = true;
        probe->shape = shape;
    }
    return shape;
}

static bool has_distinct_refs(const StatedSizes *sizes) {
    bool distinct = true;
    VEC_EACH (size, sizes) {
        distinct &= size->ref != 0;
        for (const StatedSize *earlier = sizes->items; earlier < size; earlier++) {
            distinct &= earlier->ref != size->ref;
        }
    }
    return distinct;
}

const SolvedShape *solve_aloud(Arena *arena, const Scene *scene, const ShapeRequest *request,
                               Diagnostics *diagnostics) {
    Probe *probe = arena == scene->arena && !request->strict ? find_probe(scene, request) : NULL;
    if (probe && probe->told) {
        return shape_restate(arena, probe->told, &probe->told_sizes, request);
    }
    const size_t said = diagnostics->list.count;
    const SolvedShape *shape = shape_solve(arena, &scene->lexicon->catalogue, request, diagnostics);
    if (probe && diagnostics->list.count == said && has_distinct_refs(&request->sizes)) {
        probe->told = shape;
        probe->told_sizes = request->sizes;
    }
    return shape;
}

bool request_states_depth(Arena *arena, const Scene *scene, const ShapeRequest *request) {
    Probe *probe = arena == scene->arena ? find_probe(scene, request) : NULL;
    if (probe && probe->asked_depth) {
        return probe->states_depth;
    }
    const bool states = shape_states_depth(arena, &scene->lexicon->catalogue, request);
    if (probe) {
        probe->asked_depth = true;
        probe->states_depth = states;
    }
    return states;
}

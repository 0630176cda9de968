// A hole in a shape that has a bore of its own is that bore.
#include "compiler/read/reader.h"

#include "compiler/lower/lower.h"

#include <string.h>

static bool is_at_centre(const Thing *hole, const Thing *host) {
    VEC_EACH (rule, &hole->rules) {
        const bool harmless =
            (rule->kind == RULE_CENTRED || rule->kind == RULE_ON) && !rule->site.side_count &&
            (!rule->site.part || rule->site.part == PART_CENTRE || rule->site.part == PART_AXIS);
        const bool axial = rule->kind == RULE_ALONG &&
                           (rule->axes == BIT(AXIS_Z) || site_has(&rule->site, TRAIT_AXIAL));
        if (!(harmless || axial) ||
            (rule->site.thing && rule->site.thing != host && !is_node(rule->site.thing))) {
            return false;
        }
    }
    return hole->count == 1 && !hole->moved;
}

static bool assumes_bore(Reader *reader, const Thing *thing) {
    const SolvedShape *shape = probe_shape(&reader->scratch, reader->scene, thing);
    bool assumed = false;
    for (size_t i = 0; shape && i < shape->sizes.count; i++) {
        const SolvedSize *size = &shape->sizes.items[i];
        assumed |= size->origin == ORIGIN_ASSUMED &&
                   (strstr(size->name, "inner") || strstr(size->name, "wall"));
    }
    return assumed;
}

// Whether a cut of a stated depth is most of the thing, and so must be the hollow that it has.
static bool is_its_hollow(Reader *reader, const Thing *host, const Thing *cut) {
    const SolvedShape *outer = probe_shape(&reader->scratch, reader->scene, host);
    const SolvedShape *inner = probe_shape(&reader->scratch, reader->scene, cut);
    bool most = outer && inner;
    for (int axis = 0; most && axis < 3; axis++) {
        most = 2 * box_size(inner->bounds).at[axis] > box_size(outer->bounds).at[axis];
    }
    return most;
}

// A frame or a cup that is given an opening of its own has no other.
static void fill_in(Reader *reader, Thing *host, const Thing *hole) {
    if (!has_sizes(hole) || !host->word || has_adjective(host, "hollow") ||
        has_adjective(host, "open") || !assumes_bore(reader, host)) {
        return;
    }
    if (states_depth(&reader->scratch, reader->scene, hole)
            ? !is_its_hollow(reader, host, hole)
            : !is_kin(reader->scene, hole->word, "piercing") || !is_at_centre(hole, host)) {
        return;
    }
    Thing solid = *host;
    solid.word = feature_named(
        reader, probe_shape(&reader->scratch, reader->scene, host)->round ? "disk" : "plate");
    if (probe_shape(&reader->scratch, reader->scene, &solid) && !lacks_sizes(reader, &solid)) {
        host->word = solid.word;
    }
}

// A washer has a bore already, so "with a 6 mm hole" sizes that one.
static void merge_bore(Reader *reader, Thing *host, Thing *hole) {
    const SizeName inner = {"inner", "diameter"};
    const Size *size = FIND_SIZE(hole, "diameter", "size", "radius");
    if (!is_kin(reader->scene, hole->word, "piercing") || !is_at_centre(hole, host) ||
        hole->sizes.count != (size != NULL) || hole->request.standard ||
        hole->request.extents.count || hole->request.parameters.count || !host->word ||
        !shape_has_size(&reader->scene->lexicon->catalogue, host->word, inner)) {
        return;
    }
    const SolvedShape *shape = probe_shape(&reader->scratch, reader->scene, host);
    const SolvedShape *round = probe_shape(&reader->scratch, reader->scene, hole);
    double bore = 0;
    const bool bored = !shape || (shape_size(shape, inner, &bore) && bore > 0);
    const bool restates =
        size && fabs(bore - size->stated.value *
                                (string_equal(size->stated.name.noun, "radius") ? 2 : 1)) <=
                    size->stated.precision;
    if (!bored || !round || !round->round ||
        (size && !restates && states_size(reader, host, inner))) {
        return;
    }
    if (size) {
        Size own = *size;
        own.stated.name = (SizeName){
            "inner", string_equal(size->stated.name.noun, "radius") ? "radius" : "diameter"};
        VEC_PUSH(reader->arena, &host->sizes, own);
    }
    hole->removed = true;
    VEC_EACH (step, &reader->scene->things) {
        VEC_EACH (target, (*step)->kind == THING_RECESS ? &(*step)->targets : &(Things){0}) {
            *target = *target == hole ? host : *target;
        }
        VEC_EACH (site, &(*step)->sites) {
            site->traits |= site->thing == hole ? TRAIT(TRAIT_INNER) : 0;
            site->thing = site->thing == hole ? host : site->thing;
        }
        VEC_EACH (rule, &(*step)->rules) {
            rule->site.thing = rule->site.thing == hole ? host : rule->site.thing;
        }
    }
}

void settle_bore(Reader *reader, Thing *host, Thing *hole) {
    merge_bore(reader, host, hole);
    if (!hole->removed) {
        fill_in(reader, host, hole);
    }
}

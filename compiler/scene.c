#include "compiler/scene.h"

#include <string.h>

Thing *scene_add(Scene *scene, ThingKind kind, Span span) {
    Thing *thing = NEW(scene->arena, Thing);
    thing->kind = kind;
    thing->index = scene->things.count;
    thing->span = span;
    thing->count = 1;
    VEC_PUSH(scene->arena, &scene->things, thing);
    return thing;
}

Thing *scene_move_to_end(Scene *scene, Thing *thing) {
    Thing *blank = scene_add(scene, thing->kind, thing->span);
    const size_t last = blank->index;
    blank->removed = true;
    blank->index = thing->index;
    scene->things.items[thing->index] = blank;
    scene->things.items[last] = thing;
    thing->index = last;
    return thing;
}

const Thing *original_of(const Thing *thing) {
    while (thing->kind == THING_PICK || (thing->kind == THING_IMAGE && thing->targets.count > 0)) {
        thing = thing->kind == THING_PICK ? thing->model : thing->targets.items[0];
    }
    return thing;
}

bool is_cut(const Thing *thing) {
    thing = original_of(thing);
    return thing->kind == THING_RECESS ||
           (thing->kind == THING_FEATURE && thing->effect == EFFECT_CUTS);
}

bool is_solid(const Thing *thing) {
    thing = original_of(thing);
    return is_node(thing) || thing->kind == THING_TITLE ||
           (thing->kind == THING_FEATURE && thing->effect == EFFECT_ADDS);
}

bool has_sizes(const Thing *thing) {
    const ShapeRequest *request = &thing->request;
    return thing->sizes.count || request->extents.count || request->parameters.count ||
           request->standard || (thing->sketch && thing->sketch->points.count) ||
           (thing->kind == THING_FEATURE && (thing->model || thing->targets.count));
}

bool has_adjective(const Thing *thing, const char *name) {
    VEC_EACH (applied, &thing->request.adjectives) {
        if (string_equal(applied->adjective->name, name)) {
            return true;
        }
    }
    return false;
}

const Rule *find_rule(const Thing *thing, RuleKind kind) {
    VEC_EACH (rule, &thing->rules) {
        if (rule->kind == kind) {
            return rule;
        }
    }
    return NULL;
}

const Size *find_size(const Thing *thing, const char *const *nouns) {
    for (; *nouns; nouns++) {
        VEC_EACH (size, &thing->sizes) {
            if (!size->stated.name.qualifier && string_equal(size->stated.name.noun, *nouns)) {
                return size;
            }
        }
    }
    return NULL;
}

static bool name_is_kin(const Scene *scene, const char *name, const char *kin) {
    char spelling[64] = {0};
    const char *words[LONGEST_PHRASE] = {spelling};
    size_t count = 1;
    for (size_t i = 0; name[i] && i + 1 < sizeof spelling && count < LONGEST_PHRASE; i++) {
        if (name[i] == ' ') {
            words[count++] = &spelling[i + 1];
        } else {
            spelling[i] = name[i];
        }
    }
    Match match;
    words_match(scene->lexicon->words, words, count, &match);
    for (size_t i = 0; match.length == count && i < match.count; i++) {
        const Sense *sense = match.readings[i].sense;
        if (sense->role == ROLE_KIN && string_equal(sense->text, kin)) {
            return true;
        }
    }
    return false;
}

bool is_kin(const Scene *scene, const FeatureWord *word, const char *kin) {
    return word && (name_is_kin(scene, word->name, kin) ||
                    (word->overlaid && is_kin(scene, word->like, kin)));
}

const char *thing_label(const Thing *thing) {
    if (thing->name) {
        return thing->name;
    }
    return thing->noun ? thing->noun : "step";
}

const char *size_label(Arena *arena, SizeName name) {
    return name.qualifier ? string_format(arena, "%s %s", name.qualifier, name.noun) : name.noun;
}

// Making, naming and dropping things.
#include "compiler/read/reader.h"

#include <string.h>

Thing *new_thing(Reader *reader, ThingKind kind, Span span) {
    Thing *thing = scene_add(reader->scene, kind, span);
    thing->statement = reader->statement;
    thing->sentence = reader->sentence;
    thing->step = reader->step;
    return thing;
}

Thing *object_of(Reader *reader, const Thing *thing) {
    if (thing && is_node(thing)) {
        return reader->scene->things.items[thing->index];
    }
    return thing && thing->object ? thing->object
                                  : current_object(reader, thing ? thing->span : (Span){0});
}

Thing *new_step(Reader *reader, ThingKind kind, const char *noun, Span span, const Thing *on) {
    Thing *object = on ? object_of(reader, on) : current_object(reader, span);
    Thing *step = new_thing(reader, kind, span);
    step->object = object;
    step->noun = noun;
    note_uses(reader, step);
    return step;
}

const FeatureWord *feature_named(const Reader *reader, const char *name) {
    return catalogue_feature(&reader->scene->lexicon->catalogue, name);
}

Sketch *sketch_of(Reader *reader, Thing *thing) {
    thing->sketch = thing->sketch ? thing->sketch : NEW(reader->arena, Sketch);
    return thing->sketch;
}

Stuff *stuff_of(Reader *reader, Thing *thing) {
    Thing *node = object_of(reader, thing);
    node->stuff = node->stuff ? node->stuff : NEW(reader->arena, Stuff);
    return node->stuff;
}

void set_word(Reader *reader, Thing *thing, const FeatureWord *word) {
    thing->object = thing->object ? thing->object : current_object(reader, thing->span);
    if (thing->object->index > thing->index) {
        (void)scene_move_to_end(reader->scene, thing);
    }
    thing->kind = THING_FEATURE;
    thing->word = word;
    thing->effect = word->effect == FEATURE_CUTS ? EFFECT_CUTS : thing->effect;
    thing->sketch = word->flat ? sketch_of(reader, thing) : NULL;
    thing->noun = thing->noun ? thing->noun : word->name;
    file_thing(reader, thing, word->name);
    reader->title = reader->title == thing ? NULL : reader->title;
}

// Vectors are shared until one of the two grows, which a full vector does by moving.
#define SHARE(vec) ((vec).capacity = (vec).count)

Thing *clone_feature(Reader *reader, const Thing *model, Span span) {
    Thing *thing = new_thing(reader, model->kind, span);
    const Thing blank = *thing;
    *thing = *model;
    thing->index = blank.index;
    thing->span = span;
    thing->statement = blank.statement;
    thing->sentence = blank.sentence;
    thing->name = NULL;
    thing->members = (Things){0};
    thing->unclaimed = false;
    thing->moved = thing->referred_to = false;
    thing->sizes.items = model->sizes.count ? arena_copy(reader->arena, model->sizes.items,
                                                         model->sizes.count, sizeof(Size))
                                            : NULL;
    thing->sketch =
        model->sketch ? arena_copy(reader->arena, model->sketch, 1, sizeof(Sketch)) : NULL;
    SHARE(thing->sizes);
    SHARE(thing->rules);
    SHARE(thing->tags);
    SHARE(thing->uses);
    SHARE(thing->calls);
    SHARE(thing->request.adjectives);
    SHARE(thing->request.extents);
    SHARE(thing->request.relations);
    file_thing(reader, thing, thing->noun);
    if (thing->word) {
        file_thing(reader, thing, thing->word->name);
    }
    return thing;
}

void name_thing(Reader *reader, Thing *thing, const Word *name) {
    const char *key = string_copy(reader->arena, name->text, strlen(name->text));
    const Thing *other = map_get(&reader->names, key);
    if ((other && other != thing) || map_get(&reader->globals->bindings, key)) {
        REPORT_ERROR(reader->diagnostics, name->span, "duplicate-name", "the name %s is taken",
                     written_text(reader->arena, name));
        if (other) {
            diagnose_hint(reader->diagnostics, "line %u gave it to another %s", other->span.line,
                          other->noun ? other->noun : "thing");
        }
        return;
    }
    if (thing->name) {
        map_put(reader->arena, &reader->names, thing->name_key, NULL);
    }
    thing->name = written_text(reader->arena, name);
    thing->name_key = key;
    thing->announced = false;
    thing->implicit = false;
    map_put(reader->arena, &reader->names, key, thing);
    lengthen_names(reader, key);
}

void add_adjective(Reader *reader, Thing *thing, const char *name, Span span) {
    const ShapeAdjective *adjective = catalogue_adjective(&reader->scene->lexicon->catalogue, name);
    if (adjective && !has_adjective(thing, adjective->name)) {
        VEC_PUSH(reader->arena, &thing->request.adjectives,
                 (AppliedAdjective){adjective, 1, false, span});
        note_uses(reader, thing);
    }
}

void drop_thing(Reader *reader, Thing *thing) {
    thing->removed = true;
    reader->hindsight->revised |= reader->consultations > 0 && reader->changing;
    if (thing->name) {
        map_put(reader->arena, &reader->names, thing->name_key, NULL);
    }
    reader->object = reader->object == thing ? NULL : reader->object;
}

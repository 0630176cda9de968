#include "compiler/explain.h"

enum { MOST_EXPLAINED = 12 };

static void put_element(Text *text, const char *element, const char *value) {
    if (value && value[0]) {
        text_printf(text, "%-12s%s\n", element, value);
    }
}

static void put_sizes(Text *text, const Thing *thing, const SolvedShape *shape) {
    static const char *const origins[] = {"stated", "derived", "assumed"};
    Arena *arena = text->arena;
    const char *element = "parameters";
    for (size_t i = 0; shape && i < shape->sizes.count; i++, element = "") {
        const SolvedSize *size = &shape->sizes.items[i];
        const bool reasoned =
            size->reason && size->reason[0] && !string_equal(size->reason, origins[size->origin]);
        put_element(text, element,
                    string_format(arena, "%s = %s, %s%s%s", size->name,
                                  string_of_number(arena, size->value), origins[size->origin],
                                  reasoned ? ": " : "", reasoned ? size->reason : ""));
    }
    for (size_t i = 0; !shape && i < thing->sizes.count; i++, element = "") {
        const StatedSize *size = &thing->sizes.items[i].stated;
        put_element(text, element,
                    string_format(arena, "%s = %s, stated",
                                  size->name.noun ? size_label(arena, size->name) : "extent",
                                  string_of_number(arena, size->value)));
    }
}

static const char *triple(Arena *arena, Vec3 v) {
    const Vec3 tidy = vec3(round(v.x * 1e6) / 1e6 + 0.0, round(v.y * 1e6) / 1e6 + 0.0,
                           round(v.z * 1e6) / 1e6 + 0.0);
    return string_format(arena, "(%s, %s, %s)", string_of_number(arena, tidy.x),
                         string_of_number(arena, tidy.y), string_of_number(arena, tidy.z));
}

// The angles of Rx·Ry·Rz.
static Vec3 angles_of(Transform frame) {
    const Vec3 x = vec3_unit(frame.axes[AXIS_X]);
    const Vec3 y = vec3_unit(frame.axes[AXIS_Y]);
    const Vec3 z = vec3_unit(frame.axes[AXIS_Z]);
    const bool locked = fabs(z.x) > 1 - 1e-12;
    return vec3_scale(vec3(locked ? atan2(y.z, y.y) : atan2(-z.y, z.z),
                           asin(fmax(-1, fmin(1, z.x))), locked ? 0 : atan2(-y.x, x.x)),
                      180 / PI);
}

static void put_place(Text *text, const Thing *thing, const Outcome *outcome) {
    Arena *arena = text->arena;
    Text said = {.arena = arena};
    VEC_EACH (rule, &thing->rules) {
        if (!rule->implied &&
            (rule == thing->rules.items || rule[-1].span.offset != rule->span.offset)) {
            text_printf(&said, "%s\"%s\"", said.length ? ", " : ", from ",
                        span_text(arena, rule->span));
        }
    }
    VEC_EACH (site, &thing->sites) {
        put_element(text, "location", site->span.source ? span_text(arena, site->span) : NULL);
    }
    if (outcome && outcome->copies > 0) {
        const char *more =
            outcome->copies > 1 ? string_format(arena, " and %zu more", outcome->copies - 1) : "";
        put_element(text, "location",
                    string_format(arena, "%s%s%s", triple(arena, outcome->frame.origin), more,
                                  text_string(&said)));
        put_element(text, "orientation", triple(arena, angles_of(outcome->frame)));
    }
}

static void put_thing(Text *text, const Thing *thing, const Outcome *outcome) {
    Text adjectives = {.arena = text->arena};
    VEC_EACH (applied, &thing->request.adjectives) {
        text_printf(&adjectives, "%s%s%s", adjectives.length ? ", " : "",
                    applied->strength > 1   ? "very "
                    : applied->strength < 1 ? "slightly "
                                            : "",
                    applied->adjective->name);
    }
    const char *component = thing->word                     ? thing->word->name
                            : thing->kind == THING_OBJECT   ? "object"
                            : thing->kind == THING_ASSEMBLY ? "assembly"
                                                            : thing->noun;
    put_element(text, "adjectives", text_string(&adjectives));
    put_element(text, "component",
                thing->kind == THING_FEATURE && thing->effect == EFFECT_CUTS
                    ? string_format(text->arena, "%s, cut away", component)
                    : component);
    put_element(text, "name", thing->name);
    const Stuff *stuff =
        is_node(thing) ? thing->stuff
        : thing->object && thing->object->implicit && thing->index == thing->object->index + 1
            ? thing->object->stuff
            : NULL;
    put_element(text, "material", stuff && stuff->material ? stuff->material->name : NULL);
    put_sizes(text, thing, outcome ? outcome->shape : NULL);
    put_place(text, thing, outcome);
}

// A size that comes after its feature is shown at its own sentence too.
static void put_later_sizes(const Scene *scene, const Account *account, Text *texts) {
    Arena *arena = scene->arena;
    VEC_EACH (thing, &scene->things) {
        VEC_EACH (size, (*thing)->removed || (*thing)->hidden ? &(Sizes){0} : &(*thing)->sizes) {
            const Span span = size->stated.span;
            size_t at = (*thing)->statement;
            while (at + 1 < account->statements.count &&
                   account->statements.items[at + 1].span.source == span.source &&
                   account->statements.items[at + 1].span.offset <= span.offset) {
                at++;
            }
            if (at != (*thing)->statement && size->stated.name.noun) {
                put_element(&texts[at], "gives",
                            string_format(arena, "%s of the %s = %s",
                                          size_label(arena, size->stated.name), thing_label(*thing),
                                          string_of_number(arena, size->stated.value)));
            }
        }
    }
}

void explain_sentences(const Scene *scene, const Account *account, const Outcome *outcomes,
                       Compilation *compilation) {
    Arena *arena = scene->arena;
    const size_t count = account->statements.count;
    Text *texts = NEW_ARRAY(arena, Text, count + 1);
    size_t *shown = NEW_ARRAY(arena, size_t, count + 1);
    for (size_t i = 0; i < count; i++) {
        texts[i].arena = arena;
        VEC_EACH (line, &account->statements.items[i].lines) {
            text_printf(&texts[i], "%s\n", *line);
        }
    }
    VEC_EACH (each, &scene->things) {
        const Thing *thing = *each;
        const bool told = !thing->removed && !thing->hidden && !thing->implicit &&
                          thing->kind != THING_TITLE && thing->kind != THING_PICK && thing->noun &&
                          thing->statement < count;
        if (told && shown[thing->statement]++ < MOST_EXPLAINED) {
            put_thing(&texts[thing->statement], thing, outcomes ? &outcomes[thing->index] : NULL);
        }
    }
    put_later_sizes(scene, account, texts);
    for (size_t i = 0; i < count; i++) {
        if (shown[i] > MOST_EXPLAINED) {
            text_printf(&texts[i], "and %zu more\n", shown[i] - MOST_EXPLAINED);
        }
        compilation->sentences.items[i].explanation = text_string(&texts[i]);
    }
}

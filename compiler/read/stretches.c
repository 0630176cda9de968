// Round things with several diameters, one after another: stepped shafts and stepped holes.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

static const SizeName ACROSS = {NULL, "diameter"};
static const SizeName ALONG = {NULL, "z"};

static bool has_tag(const Thing *thing, const char *tag) {
    VEC_EACH (own, &thing->tags) {
        if (string_equal(*own, tag)) {
            return true;
        }
    }
    return false;
}

bool is_stepped(const Thing *thing) {
    return has_tag(thing, "stepped") || has_tag(thing, "stretch");
}

// What "stepped" promised is being given.
static void keep_promise(Reader *reader, const Thing *thing) {
    size_t kept = 0;
    VEC_EACH (debt, &reader->promises) {
        if (debt->thing != thing || !string_equal(debt->word, "step")) {
            reader->promises.items[kept++] = *debt;
        }
    }
    reader->promises.count = kept;
}

static Thing *new_stretch(Action *action, Thing *on, Span span) {
    const Action before = *action;
    action->outer = (Subject){0};
    action->cutting = action->announcing = false;
    Thing *stretch = introduce_word(action, feature_named(action->reader, "section"), span);
    VEC_PUSH(action->reader->arena, &stretch->tags, "stretch");
    add_adjective(action->reader, stretch, "round", span);
    stretch->sized_vaguely = true;
    if (on) {
        VEC_PUSH(action->reader->arena, &stretch->rules,
                 (Rule){.kind = RULE_ON,
                        .how = PREP_ON,
                        .span = span,
                        .side = NO_SIDE,
                        .site = {.thing = on, .part = PART_END, .span = span}});
        stretch->total = on->total ? scene_move_to_end(action->reader->scene, on->total) : NULL;
        on->total = NULL;
    }
    *action = before;
    return stretch;
}

// The shaft's name goes to the whole part, so that a hole "through the shaft" misses no stretch.
// Gives the stretch that has its sizes, or NULL when it is not the only feature so far.
static Thing *open_series(Action *action, Thing *shaft) {
    Reader *reader = action->reader;
    if (has_tag(shaft, "stretch")) {
        return shaft;
    }
    for (size_t i = shaft->object->index + 1; i < reader->scene->things.count; i++) {
        const Thing *other = reader->scene->things.items[i];
        if (other != shaft && !other->removed && other->kind != THING_TITLE &&
            (other->kind != THING_FEATURE || has_sizes(other) || !is_cut(other))) {
            return NULL;
        }
    }
    Thing *first = new_stretch(action, NULL, shaft->span);
    first->sizes = shaft->sizes;
    first->rules = shaft->rules;
    first->uses = shaft->uses;
    keep_promise(reader, shaft);
    shaft->sizes = (Sizes){0};
    shaft->rules = (Rules){0};
    shaft->kind = THING_TITLE;
    shaft->word = NULL;
    shaft->model = shaft->object;
    reader->title = shaft;
    reader->first_feature = first;
    return first;
}

// A length that came before any diameter is that of them all.
static void make_length_overall(Action *action, Thing *first) {
    Reader *reader = action->reader;
    const Size *length = FIND_SIZE(first, "length", "height");
    if (length && first->sizes.count == 1) {
        const StatedSize stated = length->stated;
        const Gauge gauge = {.size = stated.name,
                             .axis = NO_AXIS,
                             .a = {.thing = first->object},
                             .span = stated.span};
        first->sizes.count = 0;
        first->total = add_check(
            reader, gauge, IS_EQUAL,
            &(Amount){stated.value, stated.precision, QUANTITY_LENGTH, .span = stated.span},
            stated.span);
    }
}

// "first", "next", "last" or "rest", when the length of a stretch comes next.
static const char *order_of_next(const Action *action) {
    static const char *const keys[][2] = {{"first stretch", "first"},
                                          {"next stretch", "next"},
                                          {"last stretch", "last"},
                                          {"rest stretch", "rest"}};
    const Phrase *next = peek(action, 1);
    const Extent *extent = is_bare(next, PHRASE_MEASURE) ? next->measure->extents.items : NULL;
    for (size_t i = 0; extent && extent->names.count == 1 && i < COUNT_OF(keys); i++) {
        if (word_is_listed(extent->names.items[0], ROLE_MEASURE, keys[i][0])) {
            return keys[i][1];
        }
    }
    return NULL;
}

static void take_length(Action *action, Thing *thing, double above) {
    const bool rest = string_equal(order_of_next(action), "rest");
    const Measure *measure = take(action) ? take(action)->measure : NULL;
    Amount length;
    if (measure && !rest && evaluate_extent(action->reader, measure, 0, &length) &&
        convert(action->reader, &length, QUANTITY_LENGTH)) {
        length.number += above;
        push_size(action->reader, thing, (SizeName){NULL, is_cut(thing) ? "depth" : "length"},
                  NO_AXIS, &length);
    }
    thing->through |= rest && is_cut(thing) && !thing->blind;
}

// The wider stretch becomes a counterbore, and the hole goes on below it.
static bool step_hole(Action *action, Thing *hole, SizeName name, const Amount *across) {
    Reader *reader = action->reader;
    const Size *depth = FIND_SIZE(hole, "depth", "length");
    const double above = depth ? depth->stated.value : 0;
    if (hole->sizes.count > 0) {
        if (hole->sizes.count != 2 || !depth || has_tag(hole, "counterbored")) {
            return false;
        }
        const Action before = *action;
        Thing *recess = new_recess(action, feature_named(reader, "counterbore"),
                                   one_thing(reader->arena, hole), across->span);
        *action = before;
        recess->sizes = hole->sizes;
        hole->sizes = (Sizes){0};
        keep_promise(reader, hole);
        mention(reader, hole);
    }
    push_size(reader, hole, name, NO_AXIS, across);
    if (order_of_next(action)) {
        take_length(action, hole, above);
    }
    return true;
}

// "It steps down to 12 for the last 20" takes that from the length it has.
static void turn_down_end(Action *action, SizeName name, const Amount *across) {
    Thing *shoulder = new_shoulder(action);
    Rule rule = new_rule(action, RULE_ON, across->span);
    rule.how = PREP_AT;
    rule.site.part = PART_END;
    add_rule(action, rule);
    push_size(action->reader, shoulder, name, NO_AXIS, across);
    take_length(action, shoulder, 0);
    VEC_LAST(&shoulder->sizes).stated.name.noun = "length";
}

static bool step_shaft(Action *action, Thing *thing, SizeName name, const Amount *across) {
    Reader *reader = action->reader;
    const char *order = order_of_next(action);
    const bool sized = states_size(reader, thing, ACROSS);
    if (sized && order && !has_tag(thing, "stretch") && !string_equal(order, "next")) {
        if (string_equal(order, "last")) {
            turn_down_end(action, name, across);
        }
        return string_equal(order, "last");
    }
    Thing *stretch = open_series(action, thing);
    if (!stretch) {
        return false;
    }
    sized ? (void)(stretch = new_stretch(action, stretch, across->span))
          : make_length_overall(action, stretch);
    push_size(reader, stretch, name, NO_AXIS, across);
    if (order) {
        take_length(action, stretch, 0);
    }
    action->main = action->focus = (Subject){.things = one_thing(reader->arena, reader->title)};
    action->last = (LastSize){.things = one_thing(reader->arena, stretch)};
    return true;
}

bool give_stretch(Action *action, SizeTerm term, Amount amount) {
    Reader *reader = action->reader;
    Thing *whole = focus_thing(action);
    Thing *thing =
        whole->kind == THING_TITLE && whole->model ? latest_solid(reader, whole->model) : whole;
    const bool ordered = order_of_next(action) != NULL;
    // "10 in diameter to a depth of 4, and 6 in diameter below that"
    const Phrase *next = peek(action, 0);
    const bool below = has_preposition(next, PREP_BELOW) &&
                       (!next->group || word_means(next->group->head, LINK_THAT));
    const bool goes_on = thing && is_cut(thing) && action->last.things.count > 0 &&
                         action->last.things.items[0] == thing &&
                         (below || (has_preposition(next, PREP_THROUGH) && !next->group));
    if (!thing || thing->kind != THING_FEATURE || !(ordered || goes_on || is_stepped(thing)) ||
        term.name.qualifier || term.total || reader->changing || action->focus.things.count != 1 ||
        thing->request.extents.count) {
        return false;
    }
    const bool axial = is_named(term.name, "length") || is_named(term.name, "height");
    const bool radial = is_named(term.name, "diameter") || is_named(term.name, "radius");
    const SolvedShape *shape = probe_shape(&reader->scratch, reader->scene, thing);
    if (axial && thing != whole && is_new(action, thing) && !states_size(reader, thing, ALONG)) {
        convert(reader, &amount, QUANTITY_LENGTH)
            ? push_size(reader, thing, term.name, NO_AXIS, &amount)
            : (void)0;
        return true;
    }
    const bool full = states_size(reader, thing, ACROSS) && states_size(reader, thing, ALONG);
    if (!shape || !shape->round ||
        !(ordered ? radial || is_named(term.name, "size") : radial && full) ||
        !convert(reader, &amount, QUANTITY_LENGTH)) {
        return has_failed(reader);
    }
    const SizeName name = radial ? term.name : ACROSS;
    thing->through |= goes_on && below && take(action);
    return is_cut(thing) ? step_hole(action, thing, name, &amount)
                         : step_shaft(action, thing, name, &amount);
}

Things split_stretches(Action *action, Thing *shaft, size_t count) {
    Things things = {0};
    Thing *stretch = is_cut(shaft) || states_size(action->reader, shaft, ACROSS)
                         ? NULL
                         : open_series(action, shaft);
    if (stretch) {
        make_length_overall(action, stretch);
    }
    for (size_t i = 0; stretch && i < count; i++) {
        stretch = i > 0 ? new_stretch(action, stretch, shaft->span) : stretch;
        VEC_PUSH(action->reader->arena, &things, stretch);
    }
    return things;
}

// "a stepped pulley with three steps, 40, 30 and 20 in diameter"
bool claim_step_count(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    Thing *thing = focus_thing(action);
    const Phrase *next = peek(action, peek(action, 0) && peek(action, 0)->kind == PHRASE_LINK);
    int count = 0;
    if (!group || !group->count || !has_cue(group->head, "steps") || group->modifiers.count ||
        !thing || thing->kind != THING_FEATURE || !is_stepped(thing) || !is_plain_measure(next) ||
        !evaluate_count(action->reader, group->count, &count) || count > MOST_THINGS / 1000) {
        return false;
    }
    const Things things = split_stretches(action, thing, (size_t)count);
    if (things.count > 0) {
        while (take(action) != next) {
        }
        action->focus = (Subject){.things = things};
        give_list(action, next->measure, (SizeName){0}) ? (void)0
                                                        : refuse_phrase(action->reader, next);
    }
    return things.count > 0;
}

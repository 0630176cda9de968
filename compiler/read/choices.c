// Picking among several things: by ordinal, size, position, or a word of their introduction.
#include "compiler/read/reader.h"

#include "compiler/lower/lower.h"

typedef struct {
    Reader *reader;
    const Group *group;
    Want want;
    Things *things;
    SideSet sides; // that only the copies of one thing can be told apart by
    int ordinal;
} Choice;

bool is_patterned(const Thing *thing) {
    VEC_EACH (rule, &thing->rules) {
        const bool several =
            rule->site.several || rule->site.side_count > 1 || rule->site.part == PART_CORNER;
        if (rule->kind == RULE_AT || (rule->kind >= RULE_RING && rule->kind <= RULE_GRID) ||
            (several && !rule->site.all)) {
            return true;
        }
    }
    return thing->kind != THING_FEATURE || thing->count > 64;
}

Things split_members(Reader *reader, Thing *thing) {
    const int count = thing->count ? thing->count : 2;
    Things members = one_thing(reader->arena, thing);
    thing->count = 1;
    for (int i = 1; i < count; i++) {
        VEC_PUSH(reader->arena, &members, clone_feature(reader, thing, thing->span));
    }
    VEC_EACH (member, &members) {
        (*member)->members = members;
        (*member)->unclaimed = true;
        (*member)->announced = false;
    }
    return members;
}

// Copies at points of their own can be given different sizes, while nothing depends on them.
static Things split_at_points(Reader *reader, Thing *thing) {
    const Rule *at = find_rule(thing, RULE_AT);
    const Points points = at ? at->points : (Points){0};
    if (points.count < 2 || points.count > 16 || has_sizes(thing) || thing->kind != THING_FEATURE ||
        thing != VEC_LAST(&reader->scene->things) ||
        (thing->count && (size_t)thing->count != points.count)) {
        return one_thing(reader->arena, thing);
    }
    const size_t index = (size_t)(at - thing->rules.items);
    thing->count = (int)points.count;
    const Things members = split_members(reader, thing);
    for (size_t i = 0; i < members.count; i++) {
        Rules *rules = &members.items[i]->rules;
        rules->items = arena_copy(reader->arena, rules->items, rules->count, sizeof(Rule));
        rules->capacity = rules->count;
        rules->items[index].points = (Points){points.items + i, 1, 1};
        members.items[i]->unclaimed = false;
    }
    return members;
}

static void split_groups(const Choice *choice) {
    Things all = {0};
    VEC_EACH (thing, choice->things) {
        const Things members = (*thing)->count != 1 && !is_patterned(*thing)
                                   ? split_members(choice->reader, *thing)
                                   : split_at_points(choice->reader, *thing);
        VEC_EACH (member, &members) {
            VEC_PUSH(choice->reader->arena, &all, *member);
        }
    }
    *choice->things = all;
}

static bool refuse_choice(const Choice *choice) {
    Reader *reader = choice->reader;
    if (!has_failed(reader)) {
        REPORT_ERROR(reader->diagnostics, choice->group->span, "unknown-name",
                     "nothing so far is \"%s\"", span_text(reader->arena, choice->group->span));
    }
    return false;
}

static bool keep_range(const Choice *choice, size_t start, size_t count) {
    Things *things = choice->things;
    if (start + count > things->count) {
        return refuse_choice(choice);
    }
    *things = (Things){things->items + start, count, count};
    return true;
}

static size_t wanted_count(const Choice *choice) {
    const Expression *count = choice->group->count;
    return count && count->kind == EXPRESSION_NUMBER && count->word->number < 1e6
               ? (size_t)count->word->number
               : 1;
}

static bool choose_by_ordinal(Choice *choice, double ordinal) {
    split_groups(choice);
    size_t left = (size_t)fmin(ordinal, 1e9);
    if (ordinal == 1 && wanted_count(choice) > 1) {
        return keep_range(choice, 0, wanted_count(choice));
    }
    for (size_t i = 0; i < choice->things->count && left > 0; i++) {
        const int count = choice->things->items[i]->count;
        if (count == 0 || left <= (size_t)count) {
            choice->ordinal = count == 1 ? 0 : (int)left;
            return keep_range(choice, i, 1);
        }
        left -= (size_t)count;
    }
    return refuse_choice(choice);
}

// 0 when the word is no ordinal.
static double ordinal_of(const Word *word) {
    const Sense *ordinal = word_sense(word, ROLE_ORDINAL);
    return ordinal ? ordinal->number : word && word->kind == TOKEN_ORDINAL ? word->number : 0;
}

// "the second and third holes"
static bool choose_by_ordinals(const Choice *choice) {
    Things kept = {0};
    split_groups(choice);
    VEC_EACH (thing, choice->things) {
        if ((*thing)->count != 1) {
            return refuse_choice(choice);
        }
    }
    VEC_EACH (modifier, &choice->group->modifiers) {
        const double ordinal = ordinal_of(modifier->word);
        if (ordinal > (double)choice->things->count) {
            return refuse_choice(choice);
        }
        if (ordinal >= 1) {
            VEC_PUSH(choice->reader->arena, &kept, choice->things->items[(size_t)ordinal - 1]);
        }
    }
    *choice->things = kept;
    return true;
}

static bool keep_tagged(const Choice *choice, const char *tag) {
    size_t kept = 0;
    VEC_EACH (thing, choice->things) {
        bool tagged = has_adjective(*thing, tag) || string_equal((*thing)->noun, tag);
        VEC_EACH (own, &(*thing)->tags) {
            tagged |= string_equal(*own, tag);
        }
        if (tagged) {
            choice->things->items[kept++] = *thing;
        }
    }
    choice->things->count = kept ? kept : choice->things->count;
    return kept > 0;
}

static void keep_highest(const Choice *choice, const double *scores) {
    double best = -HUGE_VAL;
    size_t kept = 0;
    for (size_t i = 0; i < choice->things->count; i++) {
        best = fmax(best, scores[i]);
    }
    for (size_t i = 0; i < choice->things->count; i++) {
        if (scores[i] >= best - 1e-9 * fmax(1, fabs(best))) {
            choice->things->items[kept++] = choice->things->items[i];
        }
    }
    choice->things->count = kept;
}

// A round thing is larger by its diameter, and anything else by its bulk.
static double size_of(const Choice *choice, const Thing *thing, const char *noun) {
    const SolvedShape *shape = probe_shape(&choice->reader->scratch, choice->reader->scene, thing);
    double value = 0;
    if (!shape ||
        (!string_equal(noun, "size") && shape_size(shape, (SizeName){NULL, noun}, &value))) {
        return value;
    }
    const Vec3 size = box_size(shape->bounds);
    return shape->round ? size.x * size.x
                        : size.x * size.y * (thing->sketch || shape->cuts ? 1 : size.z);
}

static void choose_by_size(const Choice *choice, const char *noun, double sign) {
    double *scores = NEW_ARRAY(&choice->reader->scratch, double, choice->things->count);
    for (size_t i = 0; i < choice->things->count && choice->things->count > 1; i++) {
        scores[i] = sign * size_of(choice, choice->things->items[i], noun);
    }
    keep_highest(choice, scores);
}

static bool locate_all(const Choice *choice, Vec3 *centres) {
    for (size_t i = 0; i < choice->things->count; i++) {
        const Gauge gauge = {.what = "location",
                             .axis = NO_AXIS,
                             .a = {.thing = choice->things->items[i], .part = PART_CENTRE},
                             .span = choice->group->span};
        if (!gauge_scene(choice->reader->scene, choice->reader->options,
                         choice->reader->scene->things.count, &gauge, &centres[i],
                         choice->reader->diagnostics)) {
            return false;
        }
    }
    return true;
}

// NO_SIDE asks for the one in the middle.
static bool choose_by_position(const Choice *choice, int side) {
    const size_t count = choice->things->count;
    Vec3 *centres = NEW_ARRAY(&choice->reader->scratch, Vec3, count);
    double *scores = NEW_ARRAY(&choice->reader->scratch, double, count);
    Box around = box_empty();
    if (count > 64 || !locate_all(choice, centres)) {
        return refuse_choice(choice);
    }
    for (size_t i = 0; i < count; i++) {
        around = box_include(around, centres[i]);
    }
    const bool level = side != NO_SIDE && side_axis(side) == AXIS_Z &&
                       (box_size(around).z < 1e-9 ||
                        (is_cut(choice->things->items[0]) && box_size(around).y > 1e-9));
    for (size_t i = 0; i < count; i++) {
        scores[i] = side == NO_SIDE
                        ? -vec3_length(vec3_sub(centres[i], box_centre(around)))
                        : side_sign(side) * centres[i].at[level ? AXIS_Y : side_axis(side)];
    }
    keep_highest(choice, scores);
    return true;
}

static bool choose_central(const Choice *choice) {
    if (choice->things->count > 1 && !choose_by_position(choice, NO_SIDE)) {
        return false;
    }
    return choice->things->items[0]->count == 1 || is_plural(choice->group) ||
           refuse_choice(choice);
}

// Of several that were introduced together, "one" is the next that has not been spoken of.
static bool claim_member(const Choice *choice, const char *tag) {
    split_groups(choice);
    // Solids are stacked in order, so the top one is the last.
    const bool last = string_equal(tag, side_name(AT_TOP)) && is_solid(choice->things->items[0]);
    for (size_t turn = 0; turn < choice->things->count; turn++) {
        const size_t i = last ? choice->things->count - 1 - turn : turn;
        Thing *thing = choice->things->items[i];
        if (thing->unclaimed) {
            if (tag) {
                VEC_PUSH(choice->reader->arena, &thing->tags, tag);
            }
            return keep_range(choice, i, 1);
        }
    }
    return false;
}

static bool choose_by_side(Choice *choice, int side) {
    Things *things = choice->things;
    if (keep_tagged(choice, side_name(side)) ||
        (!is_plural(choice->group) && claim_member(choice, side_name(side)))) {
        return true;
    }
    bool several = false;
    VEC_EACH (thing, things) {
        several |= (*thing)->count != 1 || (is_patterned(*thing) && !(*thing)->members.count);
    }
    if (several && !is_node(things->items[0]) && things->items[0]->kind != THING_TITLE) {
        choice->sides |= BIT(side);
        return true;
    }
    return things->count == 1 || choose_by_position(choice, side);
}

static bool choose_by_measure(const Choice *choice, const Measure *measure) {
    Reader *reader = choice->reader;
    const Extent *extent = &measure->extents.items[0];
    SizeTerm term;
    Amount amount;
    size_t kept = 0;
    if (!evaluate(reader, extent->value, &amount) || !convert(reader, &amount, QUANTITY_LENGTH) ||
        !read_term(reader, extent->names.items, extent->names.count, &term)) {
        return false;
    }
    const SizeName name =
        term.name.noun ? term.name : (SizeName){NULL, measure->extents.count > 1 ? "x" : "size"};
    VEC_EACH (thing, choice->things) {
        const SolvedShape *shape = probe_shape(&reader->scratch, reader->scene, *thing);
        double value = (*thing)->sizes.count ? (*thing)->sizes.items[0].stated.value : 0;
        if ((!shape || shape_size(shape, name, &value)) && fabs(value - amount.number) < 1e-6) {
            choice->things->items[kept++] = *thing;
        }
    }
    choice->things->count = kept;
    return kept > 0 || refuse_choice(choice);
}

static bool is_same_point(const Point *a, const Point *b) {
    bool same = true;
    for (int axis = 0; axis < 3; axis++) {
        same &= !(a->axes & b->axes & BIT(axis)) || fabs(a->at.at[axis] - b->at.at[axis]) < 1e-9;
    }
    return same;
}

static bool choose_by_point(Choice *choice) {
    Points wanted = {0};
    if (!evaluate_points(choice->reader, choice->group->at, true, &wanted) || wanted.count != 1) {
        return refuse_choice(choice);
    }
    for (size_t i = 0; i < choice->things->count; i++) {
        const Rule *rule =
            choice->things->items[i]->moved ? NULL : find_rule(choice->things->items[i], RULE_AT);
        for (size_t j = 0; rule && j < rule->points.count; j++) {
            if (is_same_point(&rule->points.items[j], wanted.items)) {
                choice->ordinal = rule->points.count > 1 ? (int)j + 1 : 0;
                return keep_range(choice, i, 1);
            }
        }
    }
    return refuse_choice(choice);
}

static bool choose_by_trait(Choice *choice, const Word *word) {
    const Things *things = choice->things;
    switch (word_meaning(word, ROLE_TRAIT)) {
    case TRAIT_ORIGINAL:
        return keep_range(choice, 0, 1);
    case TRAIT_LAST:
        split_groups(choice);
        choice->ordinal =
            VEC_LAST(things)->count > 1 && !is_plural(choice->group) ? VEC_LAST(things)->count : 0;
        return keep_range(choice,
                          things->count -
                              (size_t)fmin((double)wanted_count(choice), (double)things->count),
                          (size_t)fmin((double)wanted_count(choice), (double)things->count));
    case TRAIT_NEW:
    case TRAIT_PREVIOUS:
        return keep_range(choice, things->count - 1, 1);
    case TRAIT_OTHER: {
        if (!is_plural(choice->group) && claim_member(choice, NULL)) {
            return true;
        }
        double *scores = NEW_ARRAY(&choice->reader->scratch, double, things->count);
        size_t latest = 0;
        for (size_t i = 0; i < things->count; i++) {
            latest = things->items[i]->mentioned >= things->items[latest]->mentioned ? i : latest;
        }
        scores[latest] = -1;
        keep_highest(choice, scores);
        return true;
    }
    case TRAIT_CENTRAL:
        return choose_central(choice);
    case TRAIT_INNER:
    case TRAIT_OUTER:
        choose_by_size(choice, "size", word_means(word, TRAIT_OUTER) ? 1 : -1);
        return true;
    case TRAIT_THROUGH:
    case TRAIT_BLIND: {
        double *scores = NEW_ARRAY(&choice->reader->scratch, double, things->count);
        for (size_t i = 0; i < things->count; i++) {
            scores[i] = word_means(word, TRAIT_BLIND) ==
                        states_depth(&choice->reader->scratch, choice->reader->scene,
                                     original_of(things->items[i]));
        }
        keep_highest(choice, scores);
        return true;
    }
    default:
        return true;
    }
}

static bool is_unsized_set(const Choice *choice) {
    const Thing *last = VEC_LAST(choice->things);
    return (last->count > 1 || last->unclaimed) && last->kind == THING_FEATURE &&
           lacks_sizes(choice->reader, last);
}

static bool choose_by_word(Choice *choice, const Word *word) {
    const Sense *shape = word_sense(word, ROLE_SHAPE);
    const Sense *more =
        word_can_be(word, ROLE_MORE) ? word_sense(word, ROLE_MORE) : word_sense(word, ROLE_LESS);
    const int side = side_of_meaning(word_meaning(word, ROLE_SIDE));
    Reader *reader = choice->reader;
    if (ordinal_of(word) > 1 && wanted_count(choice) == 1 && keep_tagged(choice, word->text)) {
        return true;
    }
    // "the removed block"
    if ((word_means(word, VERB_REMOVE) || word_means(word, VERB_CUT)) &&
        keep_fitting(reader, choice->things, WANT_CUT, NULL).count > 0) {
        *choice->things = keep_fitting(reader, choice->things, WANT_CUT, NULL);
        return true;
    }
    if (ordinal_of(word) > 0) {
        return choose_by_ordinal(choice, ordinal_of(word));
    }
    if (side != NO_SIDE && !keep_tagged(choice, word->text)) {
        return choose_by_side(choice, side);
    }
    if (side != NO_SIDE || (!more && (keep_tagged(choice, word->text) ||
                                      (shape && keep_tagged(choice, shape->text))))) {
        return true;
    }
    // "Two cylinders. The larger is …" tells one of them apart.
    const bool ranks = more || word_means(word, TRAIT_INNER) || word_means(word, TRAIT_OUTER);
    if (ranks &&
        ((keep_tagged(choice, word->text) && choice->things->count == 1) ||
         (!is_plural(choice->group) && choice->want == WANT_DESCRIBED && is_unsized_set(choice) &&
          claim_member(choice, noun_key(reader->arena, word))))) {
        return true;
    }
    if (more) {
        choose_by_size(choice, more->text, word_can_be(word, ROLE_MORE) ? 1 : -1);
        return true;
    }
    if (word_means(word, PART_CENTRE)) {
        return choose_central(choice);
    }
    if (word_is_unknown(word) && !is_known_noun(reader, word)) {
        refuse_word(reader, word);
        return false;
    }
    // "the extruded piece" is the latest that was made so.
    if (word_verb(word) && word_verb_form(word) == FORM_ED && choice->things->count > 1 &&
        !is_plural(choice->group) && !is_solid(VEC_LAST(choice->things))) {
        double *scores = NEW_ARRAY(&reader->scratch, double, choice->things->count);
        for (size_t i = 0; i < choice->things->count; i++) {
            scores[i] = is_solid(choice->things->items[i]);
        }
        keep_highest(choice, scores);
    }
    return choose_by_trait(choice, word);
}

static void pick_copies(const Choice *choice) {
    Reader *reader = choice->reader;
    Thing *source = choice->things->items[0];
    // What is said of the first of a row places the row.
    if (choice->want == WANT_DESCRIBED && choice->ordinal == 1 && !choice->group->at) {
        return;
    }
    Thing *pick = new_step(reader, THING_PICK, source->noun, choice->group->span, source);
    pick->targets = *choice->things;
    pick->model = source;
    pick->count =
        is_plural(choice->group) ? (choice->group->count ? (int)wanted_count(choice) : 0) : 1;
    pick->limit = (Site){.sides = {(unsigned char)choice->sides},
                         .side_count = choice->sides != 0,
                         .count = choice->ordinal};
    *choice->things = one_thing(reader->arena, pick);
}

bool choose_among(Reader *reader, const Group *group, Want want, Things *things) {
    Choice choice = {reader, group, want, things, 0, 0};
    const bool one = (word_means(group->head, PRO_ONE) && !group->determiner) ||
                     (group->count && !is_plural(group) && !group->determiner);
    if (one && !claim_member(&choice, NULL)) {
        return refuse_choice(&choice);
    }
    if (group->at && !choose_by_point(&choice)) {
        return false;
    }
    size_t ordinals = 0;
    VEC_EACH (modifier, &group->modifiers) {
        ordinals += ordinal_of(modifier->word) > 0;
    }
    if (ordinals > 1 && !choose_by_ordinals(&choice)) {
        return false;
    }
    VEC_EACH (modifier, &group->modifiers) {
        if (ordinals > 1 && ordinal_of(modifier->word) > 0) {
            continue;
        }
        if (modifier->measure ? !choose_by_measure(&choice, modifier->measure)
                              : !choose_by_word(&choice, modifier->word)) {
            return false;
        }
    }
    if (choice.sides || choice.ordinal) {
        pick_copies(&choice);
    }
    things->items[0]->unclaimed &= things->count > 1;
    return true;
}

// Numbers in a description: which size, distance or place each one gives.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

// "10 mm on each side", "10 a side"
static bool take_each_side(Action *action) {
    const Phrase *next = peek(action, 0);
    if (next && has_cue(next->word, "way")) {
        return take(action);
    }
    const Group *group = next ? next->group : NULL;
    const bool ways =
        group && (word_means(group->head, NOUN_DIRECTION) ||
                  word_means(group->head, NOUN_DIMENSIONS) || has_cue(group->head, "way"));
    const bool each =
        group &&
        (ways || word_means(group->head, PART_SIDE) ||
         (word_means(group->head, PART_EDGE) && !has_sizes(focus_thing(action)) &&
          action->reader->features <= 1)) &&
        !group->owner && !group->modifiers.count && !group->value &&
        (word_means(group->determiner, DET_EACH) || word_means(group->determiner, DET_A) ||
         word_means(group->determiner, DET_ALL));
    return each &&
           (!next->preposition || has_preposition(next, PREP_ON) ||
            has_preposition(next, PREP_ALONG) || (ways && has_preposition(next, PREP_IN))) &&
           take(action);
}

// "20 in the X direction" is a size along X, but "80 long along X" says which way the thing lies.
static void take_axis_tag(Action *action, SizeTerm *term) {
    const Phrase *next = peek(action, 0);
    const char *noun = term->name.noun;
    unsigned axes = 0;
    int side = NO_SIDE;
    const bool extent = !noun || string_equal(noun, "size") || string_equal(noun, "width") ||
                        string_equal(noun, "height") || string_equal(noun, "thickness") ||
                        is_spacing(term->name);
    const bool tags = has_preposition(next, PREP_IN) || has_preposition(next, PREP_ALONG) ||
                      (next && next->kind == PHRASE_ASIDE);
    if (extent && !term->axes && tags &&
        !(peek(action, 1) && peek(action, 1)->kind == PHRASE_COMPARISON) &&
        read_direction(next, &axes, &side) && only_bit(axes) != NO_AXIS &&
        (side == NO_SIDE || side % 2 == 0)) {
        term->axes = axes;
        (void)take(action);
    }
}

static void give_pending(Action *action, SizeTerm own, Amount amount) {
    Subject *focus = &action->focus;
    size_t listed = 0;
    for (size_t i = 0; is_joiner(peek(action, i)) ||
                       (is_plain_measure(peek(action, i)) && !peek(action, i)->preposition);
         i++) {
        listed += !is_joiner(peek(action, i));
    }
    const size_t count = listed + 1 >= focus->term_count ? 1 : focus->term_count;
    const Subject named = *focus;
    focus->term_count -= count;
    for (size_t i = 0; i < focus->term_count; i++) {
        focus->terms[i] = named.terms[count + i];
    }
    for (size_t i = 0; i < count; i++) {
        SizeTerm term = named.terms[i];
        // "outside dimensions of 100 long, 60 wide and 40 high"
        const bool heading = is_named(term.name, "size") &&
                             (is_named(own.name, "length") || is_named(own.name, "width") ||
                              is_named(own.name, "height")) &&
                             (string_equal(term.name.qualifier, "inner") ||
                              string_equal(term.name.qualifier, "outer"));
        if (heading) {
            term.name.noun = own.name.noun;
            action->last.member = string_equal(term.name.qualifier, "inner") ? "inner" : NULL;
        }
        const bool vague = !term.name.noun ||
                           (string_equal(term.name.noun, "size") && !term.name.qualifier) ||
                           (own.name.qualifier && !term.name.qualifier);
        term.name = own.name.noun && vague && !own.more ? own.name : term.name;
        term.adjective = own.adjective;
        term.more = own.more;
        term.axes |= own.axes;
        take_axis_tag(action, &term);
        give_size(action, term, amount);
    }
}

static bool is_round(Reader *reader, const Thing *thing) {
    const SolvedShape *shape = shape_so_far(reader, thing);
    return shape && shape->round;
}

static void give_unannounced(Action *action, SizeTerm term, Amount amount, bool in_noun_group) {
    const Thing *thing = focus_thing(action);
    const char *noun = term.name.noun;
    if (!in_noun_group && (!noun || string_equal(noun, "length") || string_equal(noun, "width")) &&
        (!action->focus.is_site || action->focus.site.side_count) && take_each_side(action)) {
        term.name.noun = "side";
    }
    // "a 12 mm dowel, 55 overall"
    const bool total =
        is_bare(peek(action, 0), PHRASE_WORD) && word_means(peek(action, 0)->word, TRAIT_TOTAL);
    if (!term.name.noun && total && !in_noun_group && !term.axes && has_sizes(thing) &&
        is_solid(thing) && is_round(action->reader, thing)) {
        term.name.noun = "length";
        term.total = take(action);
    }
    // "Drill it to half the thickness of the plate."
    if (!term.name.noun && is_cut(thing) && has_preposition(action->current, PREP_TO) &&
        amount.of &&
        (string_equal(amount.name.noun, "thickness") || string_equal(amount.name.noun, "height"))) {
        term.name.noun = "depth";
    }
    // "a hole half the diameter of the boss" is sized by its own diameter.
    if (!term.name.noun && amount.of && amount.of != thing && !term.axes &&
        !action->focus.is_site &&
        size_suits(action->reader, thing, (SizeName){NULL, amount.name.noun})) {
        term.name.noun = amount.name.noun;
    }
    if (!in_noun_group) {
        take_axis_tag(action, &term);
    }
    // On a sketch, "vertically" is up the page.
    if (!in_noun_group && !term.name.noun && !term.axes && thing->sketch && peek(action, 0) &&
        peek(action, 0)->kind == PHRASE_WORD) {
        const Word *way = peek(action, 0)->word;
        term.name.noun = word_means(way, TRAIT_HORIZONTAL) ? "x"
                         : word_means(way, TRAIT_VERTICAL) ? "y"
                                                           : NULL;
        term.name.noun ? (void)take(action) : (void)0;
    }
    give_size(action, term, amount);
}

// In "76 long, 56 wide and 28 deep inside", all three are taken inside.
static void take_inside(Action *action, Thing *thing) {
    Size *sizes = thing->sizes.count >= 3 ? &VEC_LAST(&thing->sizes) - 2 : NULL;
    for (size_t i = 0; sizes && i < 2; i++) {
        if (sizes[i].stated.name.qualifier ||
            sizes[i].stated.span.offset < action->clause->span.offset ||
            !(is_named(sizes[i].stated.name, "length") || is_named(sizes[i].stated.name, "width") ||
              is_named(sizes[i].stated.name, "depth"))) {
            return;
        }
    }
    for (size_t i = 0; sizes && i < 2; i++) {
        sizes[i].stated.name.qualifier = "inner";
    }
}

// "40 in diameter at the base and 20 at the top"
static bool give_at_end(Action *action, SizeTerm term, Amount amount) {
    const LastSize last = action->last;
    SizeTerm *named = action->focus.term_count == 1 ? &action->focus.terms[0] : &term;
    const bool angle =
        amount.quantity == QUANTITY_ANGLE && !(named != &term && is_named(named->name, "angle"));
    const char *end = action->focus.term_count > 1 || angle ? NULL
                      : named->name.qualifier ? take_end_of_surface(action, named->name)
                                              : take_end(action);
    if (!end) {
        return false;
    }
    const char *noun = last.at_end && last.term.name.noun ? last.term.name.noun : "size";
    named->name = (SizeName){end, named->name.noun ? named->name.noun : noun};
    named == &term ? give_size(action, term, amount) : give_pending(action, term, amount);
    action->last.at_end = true;
    if (string_equal(end, "inner") && !last.at_end && !is_named(named->name, "diameter") &&
        !has_failed(action->reader)) {
        take_inside(action, focus_thing(action));
    }
    return true;
}

// "10 less than the length", "a diameter 10 smaller"
static bool take_difference(Action *action, SizeTerm *term) {
    const Phrase *next = peek(action, 0);
    const Word *word = next && !next->preposition && !term->more ? next->word : NULL;
    if (word && next->kind == PHRASE_COMPARISON && peek(action, 1)) {
        term->more = word_means(word, CMP_GREATER) - word_means(word, CMP_LESS);
    } else if (word && next->kind == PHRASE_WORD && word_can_be(word, ROLE_COMPARATIVE) &&
               action->focus.term_count > 0) {
        term->more = word_can_be(word, ROLE_MORE) - word_can_be(word, ROLE_LESS);
        (void)take(action);
    }
    return term->more != 0;
}

static bool is_named_as(const Extent *extent, const char *key) {
    return extent && extent->names.count == 1 &&
           word_is_listed(extent->names.items[0], ROLE_MEASURE, key);
}

// How many sizes the focus has, and is about to get, that could lie along an axis.
static size_t count_axial(const Action *action) {
    static const char *const nouns[] = {"length", "height", "thickness", "depth"};
    size_t count = 0;
    for (size_t k = 0; k < COUNT_OF(nouns); k++) {
        bool found = FIND_SIZE(focus_thing(action), nouns[k]) != NULL;
        for (size_t i = 0; peek(action, i) && !peek(action, i)->group; i++) {
            const Measure *measure = peek(action, i)->measure;
            found |= measure && is_named_as(measure->extents.items, nouns[k]);
        }
        count += found;
    }
    return count;
}

// "20 across" is the diameter of whatever is round so far, and so is the width of a round cut.
static bool is_across_round(Action *action, const Extent *extent) {
    Reader *reader = action->reader;
    const Thing *thing = focus_thing(action);
    if (!is_named_as(extent, "width") || action->focus.term_count || action->focus.is_site ||
        action->last.member || thing->kind != THING_FEATURE ||
        FIND_SIZE(thing, "diameter", "radius", "size") || count_axial(action) > 1) {
        return false;
    }
    const bool round_cut = is_cut(thing) &&
                           (has_adjective(thing, "conical") || has_adjective(thing, "round")) &&
                           !is_kin(reader->scene, thing->word, "running") &&
                           !is_kin(reader->scene, thing->word, "grooving");
    const SolvedShape *shape = round_cut || has_cue(extent->names.items[0], "across")
                                   ? probe_shape(&reader->scratch, reader->scene, thing)
                                   : NULL;
    // Across a ring is across its outside, and not its centre line.
    return shape && shape->round && !knows_size(reader, thing, (SizeName){"section", "diameter"});
}

// A recess in a disc that is only so much "across" is round too.
static void round_like_host(Action *action, const Extent *extent) {
    Reader *reader = action->reader;
    Thing *thing = focus_thing(action);
    if (is_named_as(extent, "width") && has_cue(extent->names.items[0], "across") &&
        thing->kind == THING_FEATURE && is_cut(thing) &&
        is_kin(reader->scene, thing->word, "pocket") && !thing->request.adjectives.count &&
        !thing->request.extents.count && !FIND_SIZE(thing, "length", "width", "size", "side") &&
        count_axial(action) == 1 && !action->focus.term_count &&
        is_round(reader, main_feature(reader, thing->object))) {
        add_adjective(reader, thing, "round", extent->names.items[0]->span);
    }
}

// "Bore it out to 20 from one end" gives no distance, and "leaving 5 at the bottom" no place.
static void name_by_verb(Action *action, SizeTerm *term) {
    const Thing *thing = focus_thing(action);
    const Phrase *next = peek(action, 0);
    if (term->name.noun || action->focus.term_count || !is_cut(thing) ||
        thing->kind != THING_FEATURE) {
        return;
    }
    if (action->verb_word && has_preposition(action->current, PREP_TO) && !has_sizes(thing) &&
        has_preposition(next, PREP_FROM) && has_bore(action->reader, thing) && !has_digits(next) &&
        is_kin(action->reader->scene, action->verb_word, "piercing")) {
        term->name.noun = "diameter";
    } else if (action->verb_word == thing->word && has_preposition(action->current, PREP_BY) &&
               !has_sizes(thing) && is_kin(action->reader->scene, thing->word, "pocket")) {
        term->name.noun = "depth";
    } else if (action->meaning == VERB_LEAVE && next && next->group && !next->group->owner &&
               (has_preposition(next, PREP_AT) || has_preposition(next, PREP_ON) ||
                has_preposition(next, PREP_IN)) &&
               (word_means(next->group->head, SIDE_BOTTOM) ||
                word_means(next->group->head, PART_FLOOR))) {
        term->name = (SizeName){"base", "thickness"};
        action->focus.others = (Things){0};
        (void)take(action);
    }
}

static void give_single(Action *action, const Measure *measure, bool in_noun_group) {
    Reader *reader = action->reader;
    const Extent *extent = &measure->extents.items[0];
    SizeTerm term;
    Amount amount;
    if (!read_term(reader, extent->names.items, extent->names.count, &term)) {
        return;
    }
    const Thing *thing = focus_thing(action);
    round_like_host(action, extent);
    term.name.noun = is_across_round(action, extent) ? "diameter" : term.name.noun;
    in_noun_group ? (void)0 : name_by_verb(action, &term);
    const bool relative =
        !term.name.noun && !action->focus.term_count && extent->value->kind == EXPRESSION_OPERATOR;
    const SolvedShape *shape =
        relative ? probe_shape(&reader->scratch, reader->scene, thing) : NULL;
    reader->sizing = action->focus.term_count ? action->focus.terms[0].name
                     : shape && shape->round  ? (SizeName){NULL, "diameter"}
                                              : term.name;
    const bool evaluated = evaluate_share(action, extent->value, &term, &amount)
                               ? !has_failed(reader)
                               : evaluate_extent(reader, measure, 0, &amount);
    reader->sizing = (SizeName){0};
    if (!evaluated) {
        return;
    }
    if (extent->names.count > 0 && extent->names.items[0]->standard) {
        term.name.noun = name_after_standard(thing, extent->names.items[0], amount.number);
    }
    if (action->focus.term_count > 1) {
        lend_unit(unit_of_list(action), &amount);
    }
    if (!in_noun_group && !take_difference(action, &term) && give_at_end(action, term, amount)) {
        return;
    }
    SizeTerm meant = action->focus.term_count ? action->focus.terms[0] : term;
    meant.axes |= term.axes;
    if (!in_noun_group && !term.more && describe_distance(action, &amount, meant)) {
        action->focus.term_count = 0;
    } else if (action->focus.term_count > 0) {
        give_pending(action, term, amount);
    } else if (in_noun_group || !restate(action, term, &amount)) {
        give_unannounced(action, term, amount, in_noun_group);
    }
}

void give_measure(Action *action, const Measure *measure) {
    if (measure->extents.count > 1) {
        give_several(action, measure);
    } else {
        give_single(action, measure, true);
    }
}

// A number with nothing to name it has to stand beside its noun or its verb.
static bool is_adrift(const Action *action, const Measure *measure) {
    const Extent *extent = &measure->extents.items[0];
    const Phrase *next = peek(action, 0);
    const bool unnamed = !extent->names.count && !action->focus.term_count && !action->focus.noun &&
                         extent->value->kind != EXPRESSION_OPERATOR;
    const bool after_size = action->last.things.count > 0 &&
                            action->last.phrase + 1 == action->phrase_count && !action->in_aside &&
                            action->clause->kind != CLAUSE_RELATIVE;
    const Sense *unit = word_sense(extent->value->unit, ROLE_UNIT);
    return unnamed && after_size && is_link(action->previous, LINK_AND) &&
           !(unit && unit->quantity != QUANTITY_LENGTH) && (!next || next->kind == PHRASE_LINK);
}

// "with radii 20 and 10", "Their diameters are …", "holes of 4, 6 and 8"
static bool gives_list(Action *action, const Measure *measure) {
    const Subject *focus = &action->focus;
    const Phrase *naming = action->current && action->current->group ? action->current : NULL;
    VEC_EACH (phrase, naming ? &(Phrases){0} : &action->clause->before) {
        naming = is_bare(*phrase, PHRASE_GROUP) ? *phrase : naming;
    }
    const bool plural = naming && naming->group->head && word_is_plural(naming->group->head);
    if (focus->term_count == 1) {
        return plural && give_list(action, measure, focus->terms[0].name);
    }
    if (focus->term_count > 0 || focus->noun) {
        return false;
    }
    if (focus->is_site) {
        return plural && !focus->site.side_count &&
               !(focus->site.traits & ~(TRAIT(TRAIT_SHORT) | TRAIT(TRAIT_SAME))) &&
               (focus->site.part == PART_SIDE || focus->site.part == PART_EDGE) &&
               give_list(action, measure, (SizeName){NULL, "side"});
    }
    return focus->things.count > 1 && !action->previous &&
           give_list(action, measure, (SizeName){0});
}

void describe_measure(Action *action, const Measure *measure, const Word *preposition) {
    if (!ensure_focus(action, measure->span)) {
        return;
    }
    if (gives_list(action, measure)) {
        return;
    }
    if (action->focus.term_count == 1 && string_equal(action->focus.terms[0].name.noun, "size") &&
        is_point(action->reader, measure)) {
        action->focus.term_count = 0;
        action->focus.noun = NOUN_DIMENSIONS;
    }
    const Meaning noun = action->focus.noun;
    const bool places = noun == NOUN_LOCATION || noun == NOUN_POINT || noun == NOUN_ORIENTATION ||
                        noun == NOUN_OFFSET;
    if (noun == NOUN_PARAMETERS || (!places && (!preposition || noun == NOUN_DIMENSIONS) &&
                                    starts_number_run(action, measure))) {
        give_parameters(action, measure);
    } else if (describe_points(action, measure, preposition)) {
        return;
    } else if (measure->extents.count > 1) {
        give_several(action, measure);
    } else if (is_adrift(action, measure)) {
        refuse_number(action->reader, measure->span);
    } else {
        give_single(action, measure, false);
    }
}

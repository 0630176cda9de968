// Noun groups that name a size: "a height of 30", "the same width as the plate".
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

void settle_terms(Action *action) {
    Reader *reader = action->reader;
    if (action->focus.term_count > 0 && !action->comparing && !has_failed(reader) &&
        !action->in_aside) {
        REPORT_ERROR(reader->diagnostics, action->focus.span, "needs-size",
                     "\"%s\" is named, but no number is given for it",
                     span_text(reader->arena, action->focus.span));
    }
    action->focus.term_count = 0;
}

// A size that stands for a value: "a height equal to the diameter", "is the height of the base".
static bool gives_value(const Action *action, const Group *group, const Word *preposition) {
    const bool follows = !action->previous || action->previous->kind == PHRASE_COMPARISON ||
                         word_means(preposition, PREP_TO) || word_means(preposition, PREP_AS) ||
                         word_means(preposition, PREP_OF);
    return follows && !group->value && group->determiner && !is_indefinite(group) &&
           action->focus.term_count > 0 && !has_modifier(group, TRAIT_SAME) &&
           !(has_modifier(group, TRAIT_TOTAL) && is_cut(focus_thing(action)));
}

static void give_size_as_value(Action *action, const Group *group) {
    Group size = *group;
    Expression value = {.kind = EXPRESSION_SIZE, .span = group->span, .size = &size};
    Extent extent = {.value = &value};
    give_measure(action, &(Measure){.extents = {&extent, 1, 1}, .span = group->span});
}

// "15 in length and width"
static bool shares_last_value(const Action *action, const Group *group) {
    return !group->value && !group->determiner && is_joiner(action->previous) &&
           action->last.things.count > 0 && action->last.phrase + 1 == action->phrase_count &&
           (!peek(action, 0) || is_joiner(peek(action, 0))) && action->focus.term_count == 0;
}

// "with equal length and width of 20"
static bool shares_next_value(const Action *action, const Group *group) {
    for (size_t i = 0; !word_means(group->determiner, DET_THE) && is_joiner(peek(action, i)); i++) {
        i += 1 + is_joiner(peek(action, i + 1));
        const Group *next = is_bare(peek(action, i), PHRASE_GROUP) ? peek(action, i)->group : NULL;
        if (!next || next->determiner || next->value) {
            return next && !next->determiner;
        }
    }
    return false;
}

// "with 2 mm walls and floor"
static bool claim_floor_too(Action *action, const Phrase *phrase) {
    const Group *group = is_bare(phrase, PHRASE_GROUP) ? phrase->group : NULL;
    const LastSize last = action->last;
    if (!group || group->determiner || group->modifiers.count || group->value || group->owner ||
        !(word_means(group->head, PART_FLOOR) || word_means(group->head, SIDE_BOTTOM)) ||
        !is_link(action->previous, LINK_AND) || last.things.count == 0 ||
        last.phrase + 1 != action->phrase_count ||
        !string_equal(last.term.name.qualifier, "wall") ||
        (peek(action, 0) && !is_joiner(peek(action, 0)))) {
        return false;
    }
    give_size(action, (SizeTerm){.name = {"base", "thickness"}}, last.amount);
    return true;
}

// "30 long and wide"
bool claim_shared_value(Action *action, const Phrase *phrase) {
    if (claim_floor_too(action, phrase)) {
        return true;
    }
    const Sense *measure =
        phrase->kind == PHRASE_WORD ? word_sense(phrase->word, ROLE_MEASURE) : NULL;
    const LastSize *last = &action->last;
    if (!measure || !word_can_be(phrase->word, ROLE_SHAPE) ||
        word_can_be(phrase->word, ROLE_OUTLINE) || !is_link(action->previous, LINK_AND) ||
        last->things.count == 0 || last->phrase + 1 != action->phrase_count ||
        last->term.name.qualifier || (peek(action, 0) && !is_joiner(peek(action, 0)))) {
        return false;
    }
    give_size(action, (SizeTerm){.name = {NULL, measure->text}}, last->amount);
    return true;
}

// "an X dimension of 60"
bool claim_axis_extent(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    const unsigned axes = group && group->value && head_noun(group) == NOUN_DIMENSIONS
                              ? axes_of(find_modifier(group, ROLE_AXIS))
                              : 0;
    if (!axes || only_bit(axes) == NO_AXIS || !ensure_focus(action, phrase->span)) {
        return false;
    }
    action->focus.terms[0] = (SizeTerm){.axes = axes};
    action->focus.term_count = 1;
    give_measure(action, group->value);
    return true;
}

// "the same length and width as the plate"
static void copy_sizes(Action *action, SizeTerm term, Things source, Span span) {
    Reader *reader = action->reader;
    SizeTerm terms[MOST_NAMES] = {term};
    size_t count = 1;
    for (; count < MOST_NAMES && is_joiner(peek(action, 0)); count++) {
        const size_t skipped = 1 + is_joiner(peek(action, 1));
        const Group *next =
            is_bare(peek(action, skipped), PHRASE_GROUP) ? peek(action, skipped)->group : NULL;
        if (!next || next->determiner || next->value || next->owner || next->modifiers.count ||
            classify(reader, next, false) != GROUP_SIZE ||
            !read_term(reader, &next->head, 1, &terms[count])) {
            break;
        }
        for (size_t i = 0; i <= skipped; i++) {
            (void)take(action);
        }
    }
    const Phrase *as =
        has_preposition(peek(action, 0), PREP_AS) && peek(action, 0)->group && !source.count
            ? take(action)
            : NULL;
    if (as && !refer(reader, as->group, WANT_ANY, focus_thing(action), &source)) {
        return;
    }
    for (size_t i = 0; i < count; i++) {
        copy_size_from(action, terms[i], source.count ? &source : NULL, span);
    }
}

void describe_size(Action *action, const Group *group, const Word *preposition) {
    Reader *reader = action->reader;
    Subject named;
    if (gives_value(action, group, preposition)) {
        give_size_as_value(action, group);
        return;
    }
    if (!ensure_focus(action, group->span)) {
        return;
    }
    Thing *thing = focus_thing(action);
    // In "a torus with a tube diameter of 5", "tube" is part of the size's name.
    reader->names_no_owner = !group->owner && is_indefinite(group) && is_new(action, thing);
    const bool read = read_size_group(reader, group, NULL, &named);
    reader->names_no_owner = false;
    const SizeTerm *term = &named.terms[0];
    if (!read) {
        return;
    }
    if (!group->value &&
        (term->total || word_means(preposition, PREP_THROUGH) ||
         has_modifier(group, TRAIT_THROUGH)) &&
        (is_cut(thing) || action->meaning == VERB_PASS) && !is_link(peek(action, 0), LINK_COLON) &&
        !(has_modifier(group, TRAIT_THROUGH) && string_equal(term->name.noun, "diameter"))) {
        describe_full_extent(action, group, term);
    } else if (term->same && !group->value && !shares_next_value(action, group)) {
        copy_sizes(action, *term, named.things, group->span);
    } else if (!group->value && !group->determiner &&
               string_equal(term->name.qualifier, "centres") && action->phrase_count > 1 &&
               (action->verb || action->in_aside) && !action->subject.term_count &&
               (!peek(action, 0) || is_joiner(peek(action, 0)))) {
        // "8 apart, centre to centre"; but a slot's "20 long, centre to centre" has round ends.
        is_named(action->last.term.name, "length")
            ? (void)describe_word(action, group->head, &(double){1})
            : note_remark(reader, group->span);
    } else if (shares_last_value(action, group)) {
        give_size(action, *term, action->last.amount);
    } else {
        Subject *focus = &action->focus;
        if (named.things.count > 0 && action->meaning != VERB_MATCH) {
            settle_terms(action);
            *focus = named;
            focus->term_count = 0;
        }
        focus->term_count = focus->term_count == 1 && is_named(focus->terms[0].name, "size")
                                ? 0
                                : focus->term_count;
        focus->is_site &= !word_means(preposition, PREP_WITH) || site_qualifier(&focus->site);
        // In "with a base 20 wide and a height of 30", the height is not the base's.
        focus->is_site &=
            !(is_joiner(action->previous) && is_indefinite(group) && !action->subject.is_site &&
              (site_sides(&focus->site) || focus->site.part == PART_SIDE));
        for (size_t i = 0; i < named.term_count && focus->term_count < MOST_NAMES; i++) {
            focus->terms[focus->term_count++] = named.terms[i];
        }
        focus->span = named.span;
        action->total_is_own |= is_new(action, thing) && word_means(preposition, PREP_WITH) &&
                                string_equal(term->name.noun, "diameter");
        if (group->value) {
            describe_measure(action, group->value, NULL);
        } else if (has_modifier(group, TRAIT_VAGUE)) {
            focus->term_count = 0;
            thing->sized_vaguely = true;
        }
    }
}

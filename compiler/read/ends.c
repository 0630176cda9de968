// Sizes that say where they are taken: "40 at the base", "20 inside", "tapering from 40 to 20".
#include "compiler/read/action.h"

static bool is_surface(const char *qualifier) {
    return string_equal(qualifier, "inner") || string_equal(qualifier, "outer");
}

static const char *surface_of(const Word *word) {
    return word_means(word, TRAIT_INNER) ? "inner" : word_means(word, TRAIT_OUTER) ? "outer" : NULL;
}

static const char *end_of_side(const Word *word) {
    return word_means(word, SIDE_TOP) || word_means(word, PART_MOUTH)      ? "top"
           : word_means(word, SIDE_BOTTOM) || word_means(word, PART_FLOOR) ? "base"
                                                                           : NULL;
}

// A solid stands on its large end, and a cut has it at its mouth.
static const char *end_by_size(const Thing *thing, bool large) {
    return large != is_cut(thing) ? "base" : "top";
}

static const char *end_named(const Thing *thing, const Group *group) {
    const Word *modifier = group->modifiers.count == 1 ? group->modifiers.items[0].word : NULL;
    const bool end = !group->head || word_means(group->head, PART_END) ||
                     word_means(group->head, PART_FACE) || word_means(group->head, PRO_ONE);
    if (group->modifiers.count > (modifier != NULL) || is_plural(group)) {
        return NULL;
    }
    if (!modifier && has_cue(group->head, "neck") != has_cue(group->head, "head") &&
        is_cut(thing)) {
        return has_cue(group->head, "neck") ? "neck" : "head";
    }
    if (!modifier && has_cue(group->head, "mouth")) {
        return is_cut(thing) ? "top"
               : word_can_be(group->head, ROLE_PART) && has_adjective(thing, "hemispherical")
                   ? "outer"
                   : NULL;
    }
    if (!modifier) {
        return !end ? surface_of(group->head) ? surface_of(group->head) : end_of_side(group->head)
               : group->head && word_means(group->head, PART_END)
                   ? end_by_size(thing, group->count != NULL)
                   : NULL;
    }
    if (!end || surface_of(modifier) || end_of_side(modifier)) {
        return !end ? NULL : surface_of(modifier) ? surface_of(modifier) : end_of_side(modifier);
    }
    return has_cue(modifier, "large") ? end_by_size(thing, true)
           : has_cue(modifier, "small") || word_means(modifier, TRAIT_OTHER)
               ? end_by_size(thing, false)
               : NULL;
}

static const char *end_of_phrase(const Thing *thing, const Phrase *phrase) {
    if (!phrase || !phrase->group) {
        const Phrase *lone = phrase && phrase->inside.count == 1 ? phrase->inside.items[0] : phrase;
        return lone && !lone->measure && !lone->group ? surface_of(lone->word) : NULL;
    }
    return (has_preposition(phrase, PREP_AT) || has_preposition(phrase, PREP_ON) ||
            has_preposition(phrase, PREP_ACROSS)) &&
                   !phrase->group->owner
               ? end_named(thing, phrase->group)
               : NULL;
}

static bool is_contrasted(const Action *action, const char *end) {
    for (size_t i = 1; peek(action, i + 1); i++) {
        const Phrase *size = peek(action, i);
        const char *other = end_of_phrase(focus_thing(action), peek(action, i + 1));
        if (size->group && !size->group->value &&
            classify(action->reader, size->group, false) == GROUP_NEW) {
            break;
        }
        if (other && !string_equal(other, end) &&
            (size->measure || (size->group && word_can_be(size->group->head, ROLE_SIZE)))) {
            return true;
        }
    }
    return false;
}

// "A boss 20 in diameter at the top" is placed there; the first solid has nothing to stand on.
static bool measures_there(const Action *action, const char *end) {
    const Thing *thing = focus_thing(action);
    const LastSize *last = &action->last;
    const bool answers = last->at_end && last->things.count > 0 && last->things.items[0] == thing;
    const bool alone = !is_cut(thing) && main_feature(action->reader, thing->object) == thing &&
                       !has_preposition(peek(action, 0), PREP_ON);
    if (is_surface(end)) {
        const bool hollow = answers || is_contrasted(action, end) ||
                            main_feature(action->reader, thing->object) == thing ||
                            knows_size(action->reader, thing, (SizeName){"wall", "thickness"});
        return hollow && !is_cut(thing) &&
               (!peek(action, 0)->group || main_feature(action->reader, thing->object) == thing);
    }
    return answers || alone || action->subject.term_count > 0 || is_contrasted(action, end);
}

const char *take_end(Action *action) {
    const Thing *thing = focus_thing(action);
    const char *end = thing && thing->kind == THING_FEATURE && !action->focus.is_site
                          ? end_of_phrase(thing, peek(action, 0))
                          : NULL;
    return end && measures_there(action, end) && take(action) ? end : NULL;
}

const char *join_qualifiers(const char *first, const char *second) {
    const char *surface = is_surface(first) ? first : second;
    const char *end = is_surface(first) ? second : first;
    const bool inner = string_equal(surface, "inner");
    if (!is_surface(surface) || !(string_equal(end, "top") || string_equal(end, "base"))) {
        return NULL;
    }
    return !inner ? end : string_equal(end, "top") ? "mouth" : "inner";
}

// "At the top, the outer diameter is 20 and the inner diameter is 16."
const char *take_end_of_surface(Action *action, SizeName name) {
    const Thing *thing = focus_thing(action);
    const LastSize *last = &action->last;
    if (!is_surface(name.qualifier) ||
        !knows_size(action->reader, thing, (SizeName){"top", "diameter"})) {
        return NULL;
    }
    const char *end = take_end(action);
    return join_qualifiers(end            ? end
                           : last->at_end ? last->term.name.qualifier
                                          : NULL,
                           name.qualifier);
}

// "a diameter at the base of 40"
bool claim_end_of_term(Action *action, const Phrase *phrase) {
    const Thing *thing = focus_thing(action);
    const char *end = thing && thing->kind == THING_FEATURE && action->focus.term_count == 1 &&
                              !action->focus.terms[0].name.qualifier
                          ? end_of_phrase(thing, phrase)
                          : NULL;
    if (end) {
        action->focus.terms[0].name.qualifier = end;
    }
    return end != NULL;
}

static bool is_nothing(const Phrase *phrase) {
    const Group *group = has_preposition(phrase, PREP_TO) ? phrase->group : NULL;
    return group && !group->value && !group->owner &&
           (word_means(group->head, PRO_NOTHING) || word_means(group->head, NOUN_POINT));
}

static bool starts_taper(const Action *action) {
    size_t ahead = 0;
    while (peek(action, ahead) && peek(action, ahead)->kind == PHRASE_WORD) {
        ahead++;
    }
    const Phrase *next = peek(action, ahead);
    return is_nothing(next) ||
           ((has_preposition(next, PREP_FROM) || has_preposition(next, PREP_TO)) &&
            (next->measure || (next->group && next->group->value)));
}

typedef struct {
    SizeName name;
    Amount amount;
    bool given;
} EndSize;

static EndSize take_end_size(Action *action, Meaning preposition) {
    Reader *reader = action->reader;
    const Phrase *phrase = peek(action, 0);
    EndSize size = {0};
    SizeTerm term = {0};
    Subject named = {0};
    if (!has_preposition(phrase, preposition)) {
        return size;
    }
    const Measure *measure = phrase->group ? phrase->group->value : phrase->measure;
    if (is_nothing(phrase)) {
        size.amount = (Amount){.span = phrase->span};
    } else if (!measure || measure->extents.count != 1) {
        refuse_phrase(reader, phrase);
    } else if (phrase->group ? read_size_group(reader, phrase->group, NULL, &named)
                             : read_term(reader, measure->extents.items[0].names.items,
                                         measure->extents.items[0].names.count, &term)) {
        (void)evaluate(reader, measure->extents.items[0].value, &size.amount);
    }
    size.name = phrase->group ? named.terms[0].name : term.name;
    size.given = take(action) != NULL;
    const char *end = end_of_phrase(focus_thing(action), peek(action, 0));
    size.name.qualifier = end && take(action) ? end : size.name.qualifier;
    return size;
}

static const char *other_end(const char *end) {
    return string_equal(end, "top") ? "base" : "top";
}

static const char *tapering_noun(Action *action, const EndSize *from, const EndSize *to) {
    const char *last = action->last.things.count ? action->last.term.name.noun : NULL;
    const bool across = string_equal(last, "radius") || string_equal(last, "width") ||
                        (string_equal(last, "height") && action->last.at_end);
    return to->name.noun            ? to->name.noun
           : from->name.noun        ? from->name.noun
           : across && !from->given ? last
                                    : "size";
}

static void describe_taper(Action *action, const char *named, Span span) {
    Reader *reader = action->reader;
    const Thing *thing = focus_thing(action);
    while (take_word_of_role(action, ROLE_TRAIT) || take_word_of_role(action, ROLE_DIRECTION)) {
    }
    EndSize from = take_end_size(action, PREP_FROM);
    const bool pointed = is_nothing(peek(action, 0));
    EndSize to = take_end_size(action, PREP_TO);
    const char *noun = named ? named : tapering_noun(action, &from, &to);
    const bool sited = from.name.qualifier || to.name.qualifier;
    const char *start = from.name.qualifier ? from.name.qualifier
                        : to.name.qualifier ? other_end(to.name.qualifier)
                                            : end_by_size(thing, true);
    // A bar narrows along its length, unless the text names its top.
    const bool lengthwise = !sited && string_equal(noun, "width") &&
                            knows_size(reader, thing, (SizeName){NULL, "diagonal"});
    if (!to.given) {
        refuse_number(reader, from.given ? from.amount.span : span);
        return;
    }
    if (from.given) {
        give_size(
            action,
            (SizeTerm){.name = {lengthwise ? NULL : start, from.name.noun ? from.name.noun : noun}},
            from.amount);
    }
    if (pointed && string_equal(start, end_by_size(thing, true))) {
        add_adjective(reader, focus_thing(action), "pointed", span);
    } else {
        give_size(action, (SizeTerm){.name = {lengthwise ? "end" : other_end(start), noun}},
                  to.amount);
    }
    if (has_preposition(peek(action, 0), PREP_ABOVE) && peek(action, 0)->measure) {
        action->focus.terms[action->focus.term_count++] = (SizeTerm){.name = {NULL, "length"}};
        give_measure(action, take(action)->measure);
    }
}

// The tagger may have taken "tapers" for a noun, and "tapering" for an adjective.
bool claim_taper_word(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    const Word *word =
        group && !group->determiner && !group->modifiers.count ? group->head : phrase->word;
    const Thing *thing = focus_thing(action);
    if (phrase->preposition || !word_means(word, VERB_DRAFT) || !thing ||
        thing->kind != THING_FEATURE || !starts_taper(action)) {
        return false;
    }
    describe_taper(action, NULL, phrase->span);
    return true;
}

bool claim_taper(Action *action) {
    const bool widens = (action->meaning == VERB_ENLARGE || action->meaning == VERB_REDUCE) &&
                        action->clause->kind != CLAUSE_COMMAND && !action->verb->passive &&
                        has_preposition(peek(action, 0), PREP_FROM);
    Phrase *subject = clause_subject(action);
    Phrase *object = subject ? subject : direct_object(action);
    if ((action->meaning != VERB_DRAFT && !widens) ||
        (object && classify(action->reader, object->group, false) == GROUP_SITE)) {
        return false;
    }
    const bool used = object && object->used;
    if (object) {
        object->used = true;
    }
    if (!starts_taper(action)) {
        object ? (void)(object->used = used) : (void)0;
        return false;
    }
    if (object ? focus_on_group(action, object->group, WANT_EDGED)
               : ensure_focus(action, action->verb->span)) {
        const SizeName named =
            action->focus.term_count ? action->focus.terms[0].name : (SizeName){0};
        focus_on_thing(action, main_feature(action->reader, focus_thing(action)));
        if (subject && is_new(action, focus_thing(action))) {
            describe_sizes_after(action, subject);
        }
        describe_taper(action, named.noun, action->verb->span);
    }
    return true;
}

static const Word *size_comparative(const Phrase *phrase) {
    const Group *group = phrase ? phrase->group : NULL;
    VEC_EACH (modifier, group && group->value ? &group->modifiers : &(Modifiers){0}) {
        if (has_cue(modifier->word, "large") || has_cue(modifier->word, "small")) {
            return modifier->word;
        }
    }
    return NULL;
}

// "a large diameter of 40 and a small diameter of 20"; alone, "a smaller diameter" only compares.
bool claim_larger_of_two(Action *action, const Phrase *phrase) {
    const Word *own = size_comparative(phrase);
    const Sense *size = own ? word_sense(phrase->group->head, ROLE_SIZE) : NULL;
    bool paired = false;
    VEC_EACH (other, size && focus_thing(action) ? &action->phrases : &(Phrases){0}) {
        const Word *word = size_comparative(*other);
        paired |= word && has_cue(word, "large") != has_cue(own, "large") &&
                  word_sense((*other)->group->head, ROLE_SIZE) == size;
    }
    if (paired) {
        action->focus.terms[0] =
            (SizeTerm){.name = {has_cue(own, "large") ? "major" : "minor", size->text}};
        action->focus.term_count = 1;
        give_measure(action, phrase->group->value);
    }
    return paired;
}

// "It comes to a point", "ending in a point"
bool claim_point(Action *action) {
    Phrase *subject = clause_subject(action);
    const Phrase *point = peek(action, 0);
    const Group *group = point && point != subject ? point->group : NULL;
    const bool raised = is_plain_measure(peek(action, 1)) && peek(action, 2) &&
                        !peek(action, 2)->group &&
                        (has_preposition(peek(action, 2), PREP_ABOVE) ||
                         word_can_be(peek(action, 2)->word, ROLE_DIRECTION));
    if (!group || !word_means(group->head, NOUN_POINT) || !word_means(group->determiner, DET_A) ||
        group->value || group->owner || peek(action, 1 + (subject != NULL) + 2 * raised) ||
        !has_cue(action->verb, "comes to") ||
        (subject && classify(action->reader, subject->group, false) != GROUP_THING)) {
        return false;
    }
    (void)take(action);
    if (subject ? (subject->used = focus_on_group(action, subject->group, WANT_SOLID))
                : ensure_focus(action, point->span)) {
        add_adjective(action->reader, main_feature(action->reader, focus_thing(action)), "pointed",
                      point->span);
        if (raised) {
            action->focus.terms[action->focus.term_count++] = (SizeTerm){.name = {NULL, "height"}};
            give_measure(action, take(action)->measure);
            (void)take(action);
        }
    }
    return true;
}

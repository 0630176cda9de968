// The outlines at the ends of a cone, a pyramid or a prism: "The base is a 40 mm square."
#include "compiler/read/action.h"

static const char *end_named(const Group *subject) {
    const bool face = word_means(subject->head, PART_FACE) || word_means(subject->head, PART_END) ||
                      word_means(subject->head, SIDE_BOTTOM);
    const Word *side = subject->modifiers.count == 1 && face ? subject->modifiers.items[0].word
                       : subject->modifiers.count == 0       ? subject->head
                                                             : NULL;
    return word_means(side, SIDE_TOP) ? "top" : word_means(side, SIDE_BOTTOM) ? "base" : NULL;
}

static const FeatureWord *figure_in(const Phrase *phrase) {
    const Sense *sense = is_bare(phrase, PHRASE_GROUP) && is_indefinite(phrase->group)
                             ? word_sense(phrase->group->head, ROLE_FEATURE)
                             : NULL;
    return sense && sense->feature->flat ? sense->feature : NULL;
}

// "The hollow section is 10 across", and not "the first section".
static bool names_cross_section(const Group *subject) {
    bool plain = has_cue(subject->head, "member") && !is_plural(subject) &&
                 word_is_listed(subject->head, ROLE_KIN, "member");
    VEC_EACH (modifier, &subject->modifiers) {
        plain &= word_is_listed(modifier->word, ROLE_SHAPE, "hollow") ||
                 word_means(modifier->word, TRAIT_CIRCULAR) ||
                 word_can_be(modifier->word, ROLE_LINK);
    }
    return plain;
}

// "The long leg is 50", with no other size that would make a plate of it.
static bool gives_leg_length(const Action *action, const Group *subject) {
    return has_cue(subject->head, "member") && is_bare(peek(action, 0), PHRASE_MEASURE) &&
           peek(action, 0)->measure->extents.count == 1 &&
           !(peek(action, 1) && has_digits(peek(action, 1))) &&
           !(is_joiner(peek(action, 1)) && peek(action, 2) && has_digits(peek(action, 2)));
}

// A title whose own parts the text goes on to size is no mere name, so the text is read again.
static bool needs_title(Action *action, const Group *subject) {
    Reader *reader = action->reader;
    const Opening *opening = &reader->opening;
    const char *end = end_named(subject);
    if (!opening->title || opening->followed || !opening->word || reader->features > 0) {
        return false;
    }
    const bool needed =
        end ? is_kin(reader->scene, opening->word, "tapering") ||
                  (is_kin(reader->scene, opening->word, "footed") && figure_in(peek(action, 0)))
            : names_cross_section(subject) ||
                  (has_cue(subject->head, "tube") &&
                   is_kin(reader->scene, opening->word, "toroid")) ||
                  (is_kin(reader->scene, opening->word, "bent") &&
                   gives_leg_length(action, subject));
    reader->scene->opening.needed |= needed;
    reader->stopped |= needed;
    return needed;
}

// "The apex is 4 above the middle of the base."
static bool claim_apex(Action *action, Phrase *subject) {
    Reader *reader = action->reader;
    const Phrase *above = peek(action, 1);
    const Group *foot = has_preposition(above, PREP_ABOVE) ? above->group : NULL;
    foot = foot && word_means(foot->head, PART_CENTRE) && foot->owner ? foot->owner : foot;
    const Things things = latest_things(reader, WANT_EDGED, NULL);
    if (!has_cue(subject->group->head, "apex") || !is_plain_measure(peek(action, 0)) || !foot ||
        things.count != 1 ||
        !(word_means(foot->head, SIDE_BOTTOM) || word_means(foot->head, PRO_IT)) ||
        !(is_kin(reader->scene, things.items[0]->word, "tapering") ||
          is_kin(reader->scene, things.items[0]->word, "peaked"))) {
        return false;
    }
    subject->used = true;
    focus_on(action, things);
    const Measure *height = take(action)->measure;
    (void)take(action);
    action->focus.terms[action->focus.term_count++] = (SizeTerm){.name = {NULL, "height"}};
    give_measure(action, height);
    return true;
}

bool claim_base(Action *action) {
    Reader *reader = action->reader;
    Phrase *subject = clause_subject(action);
    if (!subject || (action->meaning != VERB_BE && action->meaning != VERB_HAVE) ||
        action->negated) {
        return false;
    }
    if (needs_title(action, subject->group)) {
        while (take(action)) {
        }
        return true;
    }
    if (claim_apex(action, subject)) {
        return true;
    }
    const char *end = end_named(subject->group);
    const FeatureWord *figure = end ? figure_in(peek(action, 0)) : NULL;
    Things things = latest_things(reader, WANT_SOLID, NULL);
    if (!figure || (subject->group->head && is_known_noun(reader, subject->group->head)) ||
        (subject->group->owner &&
         !refer_quietly(reader, subject->group->owner, WANT_SOLID, NULL, &things)) ||
        things.count != 1) {
        return false;
    }
    Thing *thing = main_feature(reader, things.items[0]);
    const bool round = is_kin(reader->scene, figure, "round");
    const bool square = word_is_listed(peek(action, 0)->group->head, ROLE_SHAPE, "square");
    if (!is_kin(reader->scene, thing->word, "tapering") ||
        !(round || is_kin(reader->scene, figure, "box")) ||
        (string_equal(end, "base") && !square && !round)) {
        return false;
    }
    subject->used = true;
    focus_on_thing(action, thing);
    action->subject = action->focus;
    if (round || square) {
        add_adjective(reader, thing, round ? "round" : "square", subject->span);
    }
    (void)describe_member(action, take(action)->group, end);
    return true;
}

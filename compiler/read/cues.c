// What the verbs of motion and of sketching look for among a clause's phrases.
#include "compiler/read/action.h"

enum { LONGEST_CUE = 6 };

static bool match_has_cue(const Match *match, const char *cue) {
    for (size_t i = 0; i < match->count; i++) {
        const Sense *sense = match->readings[i].sense;
        if (sense->role == ROLE_CUE && string_equal(sense->text, cue)) {
            return true;
        }
    }
    return false;
}

bool holds_cue(const Phrase *phrase, const char *cue) {
    const Group *group = phrase ? phrase->group : NULL;
    if (!group) {
        return phrase && has_cue(phrase->word, cue);
    }
    bool found = has_cue(group->head, cue) || has_cue(group->determiner, cue);
    VEC_EACH (modifier, &group->modifiers) {
        found |= has_cue(modifier->word, cue);
    }
    return found;
}

bool take_cue(Action *action, const char *cue) {
    bool found = false;
    VEC_EACH (phrase, &action->phrases) {
        if (!(*phrase)->used && holds_cue(*phrase, cue) && !has_digits(*phrase)) {
            found = (*phrase)->used = true;
        }
    }
    return found;
}

bool span_says(Reader *reader, Span span, const char *cue) {
    const Words tokens = sentence_tokens(reader, span);
    for (size_t start = 0; start < tokens.count; start++) {
        const char *texts[LONGEST_CUE];
        size_t count = 0;
        Match match;
        for (; count < LONGEST_CUE && start + count < tokens.count &&
               tokens.items[start + count].kind == TOKEN_WORD;
             count++) {
            texts[count] = tokens.items[start + count].text;
        }
        if (count > 0) {
            words_match(reader->scene->lexicon->words, texts, count, &match);
        }
        if (count > 0 && match_has_cue(&match, cue)) {
            return true;
        }
    }
    return false;
}

Phrase *phrase_after(const Action *action, const Phrase *phrase) {
    for (size_t i = 0; i + 1 < action->phrases.count; i++) {
        if (action->phrases.items[i] == phrase) {
            return action->phrases.items[i + 1];
        }
    }
    return NULL;
}

const Measure *number_in(const Phrase *phrase) {
    return !phrase ? NULL : phrase->group ? phrase->group->value : phrase->measure;
}

const Word *name_of_number(const Phrase *phrase) {
    const Measure *measure = number_in(phrase);
    if (phrase && phrase->group) {
        return phrase->group->head;
    }
    return measure && measure->extents.items[0].names.count
               ? measure->extents.items[0].names.items[0]
               : NULL;
}

bool names_size(const Word *word, const char *noun) {
    const Sense *sense =
        word_can_be(word, ROLE_SIZE) ? word_sense(word, ROLE_SIZE) : word_sense(word, ROLE_MEASURE);
    return sense && string_equal(sense->text, noun);
}

static const Word *last_unit(const Expression *expression) {
    return expression->unit || expression->operands.count == 0
               ? expression->unit
               : last_unit(VEC_LAST(&expression->operands));
}

bool is_angle(const Phrase *phrase) {
    const Measure *measure = number_in(phrase);
    const Sense *unit =
        measure ? word_sense(last_unit(measure->extents.items[0].value), ROLE_UNIT) : NULL;
    return (phrase && phrase->kind == PHRASE_WORD && word_can_be(phrase->word, ROLE_TURN)) ||
           (unit ? unit->quantity == QUANTITY_ANGLE
                 : measure && names_size(name_of_number(phrase), "angle"));
}

bool read_angle(Reader *reader, const Phrase *phrase, double *angle) {
    const Measure *measure = number_in(phrase);
    if (!measure) {
        *angle = word_sense(phrase->word, ROLE_TURN)->number;
        return true;
    }
    // In "pi/2 radians", the unit belongs to the quotient.
    Expression whole = *measure->extents.items[0].value;
    Expression divisor;
    Expression *operands[2];
    if (whole.kind == EXPRESSION_OPERATOR && whole.operation == MATH_OVER && !whole.unit) {
        divisor = *whole.operands.items[1];
        whole.unit = divisor.unit;
        divisor.unit = NULL;
        operands[0] = whole.operands.items[0];
        operands[1] = &divisor;
        whole.operands = (Expressions){operands, 2, 2};
    }
    Extent extent = {.value = &whole};
    Amount amount = {.number = 0};
    if (measure->extents.count > 1) {
        refuse_number(reader, measure->span);
    }
    const bool good =
        !has_failed(reader) &&
        read_amount(reader, &(Measure){.extents = {&extent, 1, 1}, .span = measure->span},
                    QUANTITY_ANGLE, "angle", &amount);
    *angle = amount.number;
    return good;
}

bool read_point(Reader *reader, const Phrase *phrase, Vec3 *at) {
    Points points = {0};
    if (phrase && phrase->group && head_noun(phrase->group) == NOUN_ORIGIN &&
        !word_means(phrase->group->determiner, DET_ITS) && !phrase->group->owner) {
        *at = vec3(0, 0, 0);
        return true;
    }
    if (!is_point(reader, number_in(phrase)) ||
        !evaluate_points(reader, number_in(phrase), true, &points)) {
        return false;
    }
    if (points.count != 1) {
        refuse_number(reader, number_in(phrase)->span);
    }
    *at = points.items[0].at;
    return points.count == 1;
}

bool take_equation(Action *action, Phrase *phrase, int *axis, double *value) {
    Phrase *named = phrase;
    // "the plane x = 5"
    if (phrase->group && !word_can_be(phrase->group->head, ROLE_AXIS)) {
        named = phrase_after(action, phrase);
    }
    Phrase *sign = named ? phrase_after(action, named) : NULL;
    Phrase *number = sign ? phrase_after(action, sign) : NULL;
    Amount amount;
    if (!named || !named->group || (named != phrase && named->preposition) || !number ||
        only_bit(axes_of(named->group->head)) == NO_AXIS || sign->kind != PHRASE_COMPARISON ||
        !is_plain_measure(number) ||
        !read_amount(action->reader, number->measure, QUANTITY_LENGTH, "level", &amount)) {
        return false;
    }
    *axis = only_bit(axes_of(named->group->head));
    *value = amount.number;
    phrase->used = named->used = sign->used = number->used = true;
    return true;
}

size_t listed_axes(const Group *group, int axes[3]) {
    size_t count = 0;
    for (size_t i = 0; group && i <= group->modifiers.count && count < 3; i++) {
        const unsigned own =
            axes_of(i < group->modifiers.count ? group->modifiers.items[i].word : group->head);
        if (own && own != ALL_AXES) {
            axes[count++] = only_bit(only_bit(own) == NO_AXIS ? ALL_AXES & ~own : own);
        }
    }
    return count;
}

bool take_times(Action *action, Amount *times, bool *more) {
    VEC_EACH (each, &action->phrases) {
        Phrase *phrase = *each;
        const Group *group = phrase->group;
        if (phrase->used) {
            continue;
        }
        if (phrase->kind == PHRASE_WORD && word_can_be(phrase->word, ROLE_FACTOR)) {
            *times = (Amount){.number = word_sense(phrase->word, ROLE_FACTOR)->number,
                              .span = phrase->span};
            *more = take_word(action, TRAIT_NEW);
            return phrase->used = true;
        }
        if (group && word_means(group->head, MATH_TIMES)) {
            const Measure *measure =
                group->modifiers.count ? group->modifiers.items[0].measure : NULL;
            const Expression *count = measure ? measure->extents.items[0].value : group->count;
            *more = has_modifier(group, TRAIT_NEW);
            return phrase->used = count && evaluate(action->reader, count, times);
        }
        Phrase *next = phrase_after(action, phrase);
        *more = next && word_means(next->word, TRAIT_NEW);
        Phrase *last = *more ? phrase_after(action, next) : next;
        if (is_plain_measure(phrase) && last &&
            word_means(last->group ? last->group->head : last->word, MATH_TIMES)) {
            phrase->used = next->used = last->used = true;
            return evaluate(action->reader, phrase->measure->extents.items[0].value, times);
        }
    }
    return false;
}

bool refuse_leftovers(Action *action) {
    VEC_EACH (each, &action->phrases) {
        Phrase *phrase = *each;
        const bool harmless = phrase->kind == PHRASE_LINK || phrase->kind == PHRASE_REMARK ||
                              phrase->kind == PHRASE_NAME ||
                              (phrase->kind == PHRASE_WORD && is_idle(phrase->word));
        // "by" is what is left of "by a quarter turn".
        const Phrase *next = phrase_after(action, phrase);
        phrase->used |= phrase->kind == PHRASE_PREPOSITION && next && next->used;
        if (!phrase->used && phrase->kind == PHRASE_ASIDE && !has_digits(phrase)) {
            phrase->used = true;
            note_remark(action->reader, phrase->span);
        }
        if (!phrase->used && !harmless) {
            refuse_phrase(action->reader, phrase);
        }
    }
    return has_failed(action->reader);
}

bool is_numberless(const Clause *clause) {
    bool found = false;
    VEC_EACH (phrase, &clause->after) {
        found |= has_digits(*phrase) || is_link(*phrase, LINK_NOT);
    }
    return !found;
}

void skip_purpose(Action *action) {
    const Clause *next = action->following;
    if (next && word_means(next->opener, LINK_SO) && is_numberless(next)) {
        note_remark(action->reader, next->span);
        action->skips_next = true;
    }
}

bool is_bracketed(const Phrase *phrase) {
    return is_bare(phrase, PHRASE_MEASURE) && is_plain_measure(phrase) &&
           phrase->measure->extents.items[0].value->kind == EXPRESSION_LIST;
}

void check_restated(Action *action, const Phrase *phrase, double value) {
    Reader *reader = action->reader;
    Phrase *next = phrase_after(action, phrase);
    const Clause *clause = action->following;
    const bool relative = (!next || next->kind == PHRASE_LINK) && clause &&
                          clause->kind == CLAUSE_RELATIVE && word_means(clause->verb, VERB_BE);
    const Phrases alone = {&next, 1, 1};
    const Phrases *said = is_bracketed(next)                   ? &alone
                          : next && next->kind == PHRASE_ASIDE ? &next->inside
                          : relative                           ? &clause->after
                                                               : NULL;
    Amount amount;
    if (!said || said->count != 1 || !is_plain_measure(said->items[0]) ||
        !read_amount(reader, said->items[0]->measure, QUANTITY_LENGTH, "distance", &amount)) {
        return;
    }
    action->skips_next |= relative;
    said->items[0]->used = true;
    if (!relative) {
        next->used = true;
    }
    const double slack = amount.hedged ? 0.25 * fabs(value) : 1e-4 * fabs(value);
    if (fabs(fabs(amount.number) - fabs(value)) > fmax(amount.precision, slack)) {
        REPORT_ERROR(reader->diagnostics, amount.span, "restatement-disagrees",
                     "\"%s\" comes to %s, not %s", span_text(reader->arena, amount.span),
                     string_of_number(reader->arena, amount.number),
                     string_of_number(reader->arena, value));
    }
}

const Word *preposition_for(Reader *reader, Meaning meaning, Span span) {
    return word_for(reader, (Sense){.role = ROLE_PREPOSITION, .meaning = meaning, .text = ""},
                    span);
}

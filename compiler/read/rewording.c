// Roundabout wordings, turned into the plain ones that the verbs' handlers know.
#include "compiler/read/action.h"

static Phrase *new_phrase(Reader *reader, Phrase phrase) {
    return arena_copy(&reader->scratch, &phrase, 1, sizeof phrase);
}

static Phrase *measure_as_phrase(Reader *reader, Measure *measure) {
    return new_phrase(reader,
                      (Phrase){.kind = PHRASE_MEASURE, .span = measure->span, .measure = measure});
}

// "a 90 degree clockwise rotation of the lid" is "the lid, 90 degrees, clockwise".
static void spell_out_deed(Reader *reader, const Group *group, Phrases *phrases) {
    Arena *arena = &reader->scratch;
    if (group->owner) {
        const Phrase owner = {
            .kind = PHRASE_GROUP, .span = group->owner->span, .group = group->owner};
        VEC_PUSH(arena, phrases, new_phrase(reader, owner));
    }
    VEC_EACH (modifier, &group->modifiers) {
        const Word *word = modifier->word;
        if (!word) {
            VEC_PUSH(arena, phrases, measure_as_phrase(reader, modifier->measure));
        } else if (!is_idle(word) && !word_means(word, TRAIT_LINEAR) &&
                   !word_means(word, TRAIT_TOTAL)) {
            const Phrase lone = {.kind = PHRASE_WORD, .span = word->span, .word = word};
            VEC_PUSH(arena, phrases, new_phrase(reader, lone));
        }
    }
    if (group->value) {
        VEC_PUSH(arena, phrases, measure_as_phrase(reader, group->value));
    }
}

// "Apply a rotation of 90 degrees to the lid" is "Rotate the lid 90 degrees".
static void reword_deed(Action *action) {
    Reader *reader = action->reader;
    const Phrase *object = direct_object(action);
    const Meaning verb = action->meaning;
    const bool light = verb == VERB_GIVE || verb == VERB_CREATE || verb == VERB_USE ||
                       verb == VERB_RECALL || verb == VERB_ATTACH;
    const Group *group = object && light ? object->group : NULL;
    if (!group || !word_can_be(group->head, ROLE_DEED) || group->head->name ||
        word_means(group->determiner, DET_NO) || (reader->features == 0 && !group->owner) ||
        (verb != VERB_GIVE && word_means(group->determiner, DET_THE))) {
        return;
    }
    Phrases phrases = {0};
    size_t own_count = 0;
    bool targeted = group->owner != NULL;
    for (size_t i = 0; i < action->phrases.count; i++) {
        Phrase *phrase = action->phrases.items[i];
        const bool target =
            !targeted && phrase->group &&
            (has_preposition(phrase, PREP_TO) || has_preposition(phrase, PREP_ON)) &&
            classify(reader, phrase->group, false) == GROUP_THING;
        if (target || (phrase->measure && has_preposition(phrase, PREP_OF))) {
            phrase->preposition = NULL;
        }
        targeted |= target;
        if (phrase == object) {
            spell_out_deed(reader, group, &phrases);
        } else {
            VEC_PUSH(&reader->scratch, &phrases, phrase);
        }
        own_count = i < action->own_count ? phrases.count : own_count;
    }
    action->phrases = phrases;
    action->own_count = own_count;
    action->meaning = word_meaning(group->head, ROLE_DEED);
}

// "a 25 mm length of rod" is a rod 25 long.
static void reword_portion(Reader *reader, Group *group) {
    const Group *owner = group->owner;
    if (!word_is_listed(group->head, ROLE_KIN, "portion") || !is_indefinite(group) || !owner ||
        (owner->determiner && !word_means(owner->determiner, DET_A)) ||
        !word_of_group(reader, owner, NULL)) {
        return;
    }
    Group whole = *owner;
    whole.determiner = group->determiner;
    whole.count = group->count;
    whole.span = group->span;
    whole.modifiers.capacity = whole.modifiers.count;
    VEC_EACH (modifier, &group->modifiers) {
        Extent *extent = modifier->measure ? modifier->measure->extents.items : NULL;
        if (extent && modifier->measure->extents.count == 1 && !extent->names.count) {
            VEC_PUSH(&reader->scratch, &extent->names,
                     word_for(reader, (Sense){.role = ROLE_SIZE, .text = "length"}, group->span));
        }
        VEC_PUSH(&reader->scratch, &whole.modifiers, *modifier);
    }
    *group = whole;
}

// "pierced by a hole" and "surmounted by a dome" are "with".
static void reword_agent(Action *action, Phrase *phrase) {
    const bool furnishes = action->meaning == VERB_FEATURE || action->meaning == VERB_ATTACH ||
                           action->meaning == VERB_FINISH || action->meaning == VERB_JOIN;
    if (action->verb && action->verb->passive && furnishes && has_preposition(phrase, PREP_BY) &&
        is_indefinite(phrase->group) && word_of_group(action->reader, phrase->group, NULL)) {
        phrase->preposition = word_for(
            action->reader, (Sense){.role = ROLE_PREPOSITION, .meaning = PREP_WITH, .text = "with"},
            phrase->span);
    }
}

void reword_definition(Action *action) {
    const Clause *clause = action->clause;
    Phrase *first = clause->after.count ? clause->after.items[0] : NULL;
    const bool composed = action->meaning == VERB_CREATE || action->meaning == VERB_FORM;
    const bool by = has_preposition(first, PREP_BY) ||
                    (clause->kind == CLAUSE_STATEMENT &&
                     (has_preposition(first, PREP_OF) || has_preposition(first, PREP_FROM)));
    if (composed && clause->verb->passive && by && first->group && is_indefinite(first->group) &&
        word_of_group(action->reader, first->group, NULL)) {
        size_t groups = 0;
        VEC_EACH (phrase, &clause->after) {
            groups += is_bare(*phrase, PHRASE_GROUP) && is_indefinite((*phrase)->group) &&
                      word_of_group(action->reader, (*phrase)->group, NULL);
        }
        first->preposition = NULL;
        action->meaning = groups > 0 || is_plural(first->group) ? VERB_CONSIST : VERB_BE;
    }
}

static bool only_says_when(const Phrase *phrase, bool *timed) {
    const Word *word = phrase->word;
    const Group *group = phrase->group;
    if (phrase->kind == PHRASE_VERB) {
        *timed = true;
        return word_means(word, VERB_BE) || word_means(word, VERB_CREATE) ||
               word_means(word, VERB_SKETCH) || word_means(word, VERB_DRAW) ||
               word_means(word, VERB_FORM) || word_means(word, VERB_FINISH) ||
               word_means(word, VERB_EXTRUDE) || word_means(word, VERB_HAVE);
    }
    *timed |= phrase->kind == PHRASE_PREPOSITION ||
              (group && (word_can_be(group->head, ROLE_DEED) || head_noun(group) == NOUN_STEP));
    return !has_digits(phrase) && !is_link(phrase, LINK_NOT) && !(group && is_indefinite(group));
}

void skip_timing(Reader *reader, Phrases *phrases) {
    size_t start = 0;
    bool timed = false;
    while (start < phrases->count && phrases->items[start]->kind == PHRASE_LINK) {
        start++;
    }
    if (start == phrases->count || !has_preposition(phrases->items[start], PREP_AFTER)) {
        return;
    }
    for (size_t i = start; i + 1 < phrases->count && only_says_when(phrases->items[i], &timed);
         i++) {
        if (is_link(phrases->items[i], LINK_COMMA) && timed) {
            note_remark(reader,
                        span_join(phrases->items[start]->span, phrases->items[i - 1]->span));
            *phrases = (Phrases){phrases->items + i, phrases->count - i, phrases->count - i};
            return;
        }
    }
}

bool is_alias(Action *action, const Group *group) {
    Reader *reader = action->reader;
    const Phrase *object = action->meaning == VERB_BE ? direct_object(action) : NULL;
    const bool general = head_noun(group) == NOUN_WHOLE || head_noun(group) == NOUN_OBJECT ||
                         head_noun(group) == NOUN_FEATURE;
    const bool picked = find_modifier(group, ROLE_ORDINAL) || find_modifier(group, ROLE_SIDE) ||
                        has_modifier(group, TRAIT_OTHER) || has_modifier(group, TRAIT_LAST);
    if (!object || !is_indefinite(object->group) || !word_of_group(reader, object->group, NULL) ||
        !group->head || group->head->name ||
        has_digits(&(Phrase){.group = &(Group){.modifiers = group->modifiers}}) ||
        word_can_be(group->head, ROLE_PRONOUN) || (group->owner && !general)) {
        return false;
    }
    if (general) {
        return picked && action->numbered;
    }
    return reader->features > 0 && action->numbered &&
           classify(reader, group, false) == GROUP_THING && !head_noun(group) &&
           !is_heard(reader, group);
}

// "Flange: a disc 40 across", "Inner ring: four holes". The label builds nothing.
static void reword_label(Action *action) {
    Reader *reader = action->reader;
    Phrase *label = NULL;
    bool colon = false;
    VEC_EACH (each, action->verb ? &(Phrases){0} : &action->phrases) {
        Phrase *phrase = *each;
        colon |= is_link(phrase, LINK_COLON);
        if (phrase->kind == PHRASE_LINK || phrase->kind == PHRASE_WORD) {
            continue;
        }
        if (!is_bare(phrase, PHRASE_GROUP) || (label != NULL) != colon) {
            return;
        }
        if (!label) {
            label = phrase;
            continue;
        }
        const GroupClass class = classify(reader, label->group, true);
        const bool whole =
            head_noun(label->group) == NOUN_OBJECT || head_noun(label->group) == NOUN_WHOLE;
        // "Part: flange. Shape: disc."
        const bool reshapes = whole && reader->features == 1 && reader->first_feature &&
                              !has_sizes(reader->first_feature);
        if (!has_digits(label) && word_of_group(reader, phrase->group, NULL) &&
            classify(reader, phrase->group, true) == GROUP_NEW &&
            !word_can_be(phrase->group->head, ROLE_SHAPE) &&
            ((whole && (reader->features == 0 || reshapes)) ||
             ((class == GROUP_NEW || class == GROUP_THING) && !head_noun(label->group) &&
              (!is_heard(reader, label->group) || is_new_variety(reader, label->group))))) {
            label->used = true;
            action->alias = whole ? NULL : label->group;
            note_remark(reader, label->span);
            if (reshapes) {
                phrase->used = true;
                focus_on_thing(action, reader->first_feature);
                reword(action, phrase->group);
            }
        }
        return;
    }
}

void reword_clause(Action *action) {
    reword_label(action);
    reword_deed(action);
    for (size_t i = 0; i + 1 < action->phrases.count; i++) {
        Group *group = action->phrases.items[i]->group;
        const Phrase *next = action->phrases.items[i + 1];
        // "Hole B:" is another hole.
        if (group && !group->determiner && next->kind == PHRASE_NAME && next->word->labels) {
            group->determiner = word_for(
                action->reader, (Sense){.role = ROLE_DETERMINER, .meaning = DET_A, .text = "a"},
                group->span);
        }
    }
    VEC_EACH (phrase, &action->phrases) {
        if ((*phrase)->group) {
            reword_portion(action->reader, (*phrase)->group);
            reword_agent(action, *phrase);
        }
    }
}

static bool gives_size(Reader *reader, const Phrase *phrase, const Phrase *next) {
    const bool led = !phrase->preposition || has_preposition(phrase, PREP_WITH) ||
                     has_preposition(phrase, PREP_OF);
    return led && (phrase->measure ? !(next && next->preposition && !next->group->value &&
                                       !has_preposition(next, PREP_WITH))
                                   : phrase->group && phrase->group->value &&
                                         classify(reader, phrase->group, false) == GROUP_SIZE);
}

// The run of sizes from `start` on.
static Phrases sizes_from(Reader *reader, const Phrases *phrases, size_t start) {
    size_t end = start;
    for (size_t i = start; i < phrases->count; i++) {
        const Phrase *next =
            i + 1 < phrases->count && phrases->items[i + 1]->group ? phrases->items[i + 1] : NULL;
        if (gives_size(reader, phrases->items[i], next)) {
            end = i + 1;
        } else if (!is_joiner(phrases->items[i])) {
            break;
        }
    }
    return (Phrases){phrases->items + start, end - start, end - start};
}

void describe_sizes_after(Action *action, const Phrase *phrase) {
    const Phrases all = action->phrases;
    size_t start = 0;
    while (start < all.count && all.items[start++] != phrase) {
    }
    action->phrases = sizes_from(action->reader, &all, start);
    const size_t own =
        action->clause->verb->passive ? action->clause->before.count - start : all.count;
    action->phrases.count = action->phrases.count < own ? action->phrases.count : own;
    describe(action);
    action->phrases = all;
    action->next = 0;
}

static bool is_unheard(Reader *reader, const Group *group) {
    return word_means(group->determiner, DET_A) ||
           (word_means(group->determiner, DET_THE) && reader->scene->things.count == 0);
}

static Group *new_host(Action *action, const Phrase *phrase) {
    Group *group = phrase->group;
    while (group && group->owner) {
        group = group->owner;
    }
    const bool material = action->meaning == VERB_CREATE || action->meaning == VERB_FORM ||
                          action->meaning == VERB_CONSIST || action->meaning == VERB_LOFT;
    const bool source = has_preposition(phrase, PREP_FROM) || has_preposition(phrase, PREP_OUT_OF);
    const GroupClass class = group ? classify(action->reader, phrase->group, false) : GROUP_NEW;
    if (!group || (!phrase->preposition && group == phrase->group) || phrase->used ||
        !is_unheard(action->reader, group) || has_preposition(phrase, PREP_WITH) ||
        has_preposition(phrase, PREP_OF) || has_preposition(phrase, PREP_AS) ||
        has_preposition(phrase, PREP_FOR) || has_preposition(phrase, PREP_WITHOUT) ||
        has_preposition(phrase, PREP_BY) || (material && source && group == phrase->group) ||
        (group != phrase->group && class != GROUP_SIZE &&
         (class != GROUP_SITE || (!phrase->preposition && !is_indefinite(group))))) {
        return NULL;
    }
    const FeatureWord *word = word_of_group(action->reader, group, NULL);
    return word && word->effect == FEATURE_ADDS && !word->flat && action->meaning != VERB_SWEEP &&
                   head_noun(group) != NOUN_ARC && head_noun(group) != NOUN_LINE &&
                   classify(action->reader, group, true) <= GROUP_THING
               ? group
               : NULL;
}

void introduce_host(Action *action) {
    Reader *reader = action->reader;
    for (size_t i = 0; i < action->phrases.count && reader->features == 0; i++) {
        Group *group = new_host(action, action->phrases.items[i]);
        const Phrases sizes =
            sizes_from(reader, &action->phrases, group ? i + 1 : action->phrases.count);
        const Phrase *phrase = action->phrases.items[i];
        if (!group || (phrase->preposition && is_indefinite(group) && !has_digits(phrase) &&
                       sizes.count == 0)) {
            continue;
        }
        Action inner = {.reader = reader,
                        .sentence = action->sentence,
                        .first_new = action->first_new,
                        .clause = action->clause,
                        .phrases = sizes};
        Thing *host = introduce(&inner, group);
        describe(&inner);
        if (host) {
            host->sized_vaguely |= !is_indefinite(group) && phrase->preposition;
            *group = (Group){.head = group->head, .span = group->span, .referent = host};
        }
        return;
    }
}

static bool is_source(const Phrase *phrase) {
    return has_preposition(phrase, PREP_FROM) || has_preposition(phrase, PREP_OUT_OF) ||
           has_preposition(phrase, PREP_OF) || has_preposition(phrase, PREP_IN);
}

bool describe_sheet(Action *action, const Phrase *phrase) {
    const Phrase *next = peek(action, 0);
    Modifier thickness = {.measure = phrase->measure};
    if (!is_source(phrase) || !phrase->measure || !is_bare(next, PHRASE_WORD) ||
        !word_can_be(next->word, ROLE_MATERIAL)) {
        return false;
    }
    const Group stock = {.head = next->word, .modifiers = {&thickness, 1, 1}, .span = phrase->span};
    return describe_stock(action, &stock) && take(action);
}

// "out of 5 mm plate" says how thick the thing is.
bool describe_stock(Action *action, const Group *group) {
    const Thing *thing = focus_thing(action);
    const Measure *measure = group->modifiers.count ? group->modifiers.items[0].measure : NULL;
    const bool stock =
        word_is_listed(group->head, ROLE_KIN, "stock") || word_can_be(group->head, ROLE_MATERIAL);
    if (!stock || group->determiner || group->owner || !measure || measure->extents.count != 1 ||
        !thing || !is_solid(thing)) {
        return false;
    }
    Extent extent = measure->extents.items[0];
    Group rest = *group;
    if (extent.names.count == 0) {
        VEC_PUSH(
            &action->reader->scratch, &extent.names,
            word_for(action->reader, (Sense){.role = ROLE_SIZE, .text = "thickness"}, group->span));
    }
    give_measure(action, &(Measure){{&extent, 1, 1}, measure->hedged, measure->span});
    rest.modifiers = (Modifiers){group->modifiers.items + 1, group->modifiers.count - 1, 0};
    apply_modifiers(action, &rest, NULL);
    return !word_can_be(group->head, ROLE_MATERIAL) ||
           describe_word(action, group->head, &(double){1});
}

// "in the shape of a wedge", "out of 5 mm plate"
bool describe_form(Action *action, const Phrase *phrase) {
    Reader *reader = action->reader;
    const Group *group = phrase->group;
    const Group *form =
        head_noun(group) == NOUN_WHOLE &&
                !has_digits(&(Phrase){.group = &(Group){.modifiers = group->modifiers}})
            ? group->owner
            : NULL;
    if (is_source(phrase) && describe_stock(action, group)) {
        return true;
    }
    if (!form || !(has_preposition(phrase, PREP_IN) || has_preposition(phrase, PREP_WITH)) ||
        word_means(form->determiner, DET_THE) || !ensure_focus(action, phrase->span)) {
        return false;
    }
    if (word_of_group(reader, form, NULL)) {
        reword(action, form);
    } else if (word_can_be(form->head, ROLE_SECTION) && focus_thing(action)->word) {
        add_adjective(reader, focus_thing(action), word_sense(form->head, ROLE_SECTION)->text,
                      form->span);
    } else {
        VEC_PUSH(reader->arena, &reader->promises, (Debt){focus_thing(action), NULL, form->span});
        note_remark(reader, phrase->span);
    }
    return true;
}

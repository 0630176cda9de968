// What a thing is said to be made in, on or from: a host, a sheet of stock, a named form.
#include "compiler/read/action.h"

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

// What kind of thing a noun group speaks of.
#include "compiler/read/placing.h"

#include <string.h>

bool is_indefinite(const Group *group) {
    const Word *determiner = group->determiner;
    return word_means(determiner, DET_A) || word_means(determiner, DET_ANOTHER) ||
           word_means(determiner, DET_NO) || word_means(determiner, DET_ANY) ||
           (!determiner && group->count);
}

bool is_plural(const Group *group) {
    const Word *determiner = group->determiner;
    const bool one =
        group->count && group->count->kind == EXPRESSION_NUMBER && group->count->word->number == 1;
    return word_means(determiner, DET_EACH) || word_means(determiner, DET_BOTH) ||
           word_means(determiner, DET_EITHER) || (group->count && !one) ||
           (group->head && !group->head->name && word_is_plural(group->head));
}

const char *noun_key(Arena *arena, const Word *word) {
    if (!word) {
        return "";
    }
    const Sense *feature = word_sense(word, ROLE_FEATURE);
    const size_t length = strlen(word->text);
    if (feature && !word_can_be(word, ROLE_EVERYDAY)) {
        return feature->feature->name;
    }
    for (size_t cut = 1; word_is_plural(word) && cut <= 2 && length > cut + 1; cut++) {
        const bool hissing = strchr("sxzh", word->text[length - 3]) &&
                             word->text[length - 2] == 'e' && word->text[length - 3] != 's';
        if (word->text[length - 1] == 's' && (cut == 2) == hissing) {
            return string_copy(arena, word->text, length - cut);
        }
    }
    return feature && word_is_plural(word) ? feature->feature->name
                                           : string_copy(arena, word->text, length);
}

const Word *find_modifier(const Group *group, Role role) {
    VEC_EACH (modifier, &group->modifiers) {
        if (word_can_be(modifier->word, role)) {
            return modifier->word;
        }
    }
    return NULL;
}

bool has_modifier(const Group *group, Meaning meaning) {
    VEC_EACH (modifier, &group->modifiers) {
        if (word_means(modifier->word, meaning)) {
            return true;
        }
    }
    return false;
}

Meaning head_noun(const Group *group) {
    return word_meaning(group->head, ROLE_NOUN);
}

bool is_idle(const Word *word) {
    const RoleSet idle =
        ROLE_BIT(ROLE_PLAIN) | ROLE_BIT(ROLE_FILLER) | ROLE_BIT(ROLE_HEDGE) | ROLE_BIT(ROLE_DEGREE);
    return word_can_be_any(word, idle) || word_means(word, TRAIT_VAGUE) ||
           word_means(word, TRAIT_NEW) || word_means(word, TRAIT_ONLY);
}

int side_of_meaning(Meaning meaning) {
    return meaning >= SIDE_RIGHT && meaning <= SIDE_BOTTOM ? (int)meaning - (int)SIDE_RIGHT
                                                           : NO_SIDE;
}

unsigned axes_of(const Word *word) {
    const Sense *sense = word_sense(word, ROLE_AXIS);
    unsigned axes = 0;
    for (const char *letter = sense ? sense->text : ""; *letter >= 'x' && *letter <= 'z';
         letter++) {
        axes |= BIT(*letter - 'x');
    }
    return axes;
}

const char *written_text(Arena *arena, const Word *word) {
    const char *bytes = word->span.source->text + word->span.offset;
    const size_t length = word->span.length;
    if (word->kind != TOKEN_QUOTED) {
        return span_text(arena, word->span);
    }
    const size_t opening = (unsigned char)bytes[0] < 0x80 ? 1 : 3;
    const size_t closing = (unsigned char)bytes[length - 1] < 0x80 ? 1 : 3;
    return string_copy(arena, bytes + opening, length - opening - closing);
}

const Word *word_for(Reader *reader, Sense sense, Span span) {
    Match *match = NEW(&reader->scratch, Match);
    Word *word = NEW(&reader->scratch, Word);
    *match = (Match){.length = 1, .roles = ROLE_BIT(sense.role), .count = 1};
    match->readings[0].sense = arena_copy(&reader->scratch, &sense, 1, sizeof sense);
    *word = (Word){.kind = TOKEN_WORD, .text = sense.text, .span = span, .match = match};
    return word;
}

static NameKind no_name(const void *context, const char *name) {
    (void)context;
    (void)name;
    return NAME_NONE;
}

bool join_plainly(Reader *reader, const Words *tokens, Words *words) {
    Diagnostics unheard = {.arena = &reader->scratch};
    return join_words(&reader->scratch, &reader->speller, &(Scope){NULL, no_name, 1}, tokens, words,
                      &unheard);
}

static GroupClass classify_headless(const Group *group) {
    if (is_indefinite(group) && !group->owner && !find_modifier(group, ROLE_DEGREE)) {
        return GROUP_NEW;
    }
    if (group->owner && (group->count || !group->modifiers.count)) {
        return word_can_be(group->owner->head, ROLE_PART) ? GROUP_SITE : GROUP_THING;
    }
    return find_modifier(group, ROLE_AXIS) ? GROUP_SITE : GROUP_THING;
}

static bool names_thing_loosely(Meaning noun) {
    return noun == NOUN_WHOLE || noun == NOUN_OBJECT || noun == NOUN_ASSEMBLY ||
           noun == NOUN_FEATURE || noun == NOUN_SKETCH || noun == NOUN_POLYGON ||
           noun == NOUN_SURFACE || noun == NOUN_PATH || noun == NOUN_LINE || noun == NOUN_ARC ||
           noun == NOUN_COPY || noun == NOUN_INSTANCE;
}

static bool is_site_word(const Word *head) {
    const Meaning noun = word_meaning(head, ROLE_NOUN);
    return word_can_be_any(head, ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_AXIS)) ||
           noun == NOUN_ORIGIN || noun == NOUN_PLANE || noun == NOUN_GROUND ||
           noun == NOUN_DIRECTION;
}

GroupClass classify(Reader *reader, const Group *group, bool creating) {
    const Word *head = group->head;
    if (group->referent) {
        return GROUP_THING;
    }
    if (!head) {
        return classify_headless(group);
    }
    const bool indefinite = is_indefinite(group);
    const bool buildable = word_can_be(head, ROLE_FEATURE) || word_can_be(head, ROLE_EVERYDAY);
    const Meaning noun = head_noun(group);
    if (word_means(head, PRO_ONE) && !head->name && !group->owner &&
        (word_means(group->determiner, DET_A) || word_means(group->determiner, DET_ANOTHER))) {
        return GROUP_NEW;
    }
    if (word_can_be(head, ROLE_PRONOUN) && !head->name) {
        return group->owner
                   ? classify(reader, group->owner, false) == GROUP_SITE ? GROUP_SITE : GROUP_THING
                   : GROUP_THING;
    }
    if (group->value) {
        return word_can_be(head, ROLE_SIZE) && !noun ? GROUP_SIZE : GROUP_NOUN;
    }
    if ((reader->sites_only && is_site_word(head)) || names_leg(reader, group)) {
        return GROUP_SITE;
    }
    if (!indefinite && head->name == NAME_OF_THING && !(group->owner && is_site_word(head))) {
        return GROUP_THING;
    }
    if (creating && buildable && (indefinite || !group->determiner) &&
        !(group->owner && !word_can_be(head, ROLE_EVERYDAY) && (noun || is_site_word(head))) &&
        !(find_modifier(group, ROLE_PROMISE) && word_can_be(head, ROLE_PART))) {
        return GROUP_NEW;
    }
    if (!indefinite && buildable && !group->owner && is_known_noun(reader, head) &&
        !(noun && find_modifier(group, ROLE_AXIS))) {
        return GROUP_THING;
    }
    if (is_site_word(head) || (noun == NOUN_DIMENSIONS && find_modifier(group, ROLE_AXIS))) {
        return GROUP_SITE;
    }
    if (word_can_be(head, ROLE_SIZE) && !(noun == NOUN_AREA && !group->owner)) {
        return GROUP_SIZE;
    }
    if (noun && !names_thing_loosely(noun) && !(buildable && noun == NOUN_STEP && !group->count)) {
        return GROUP_NOUN;
    }
    if (indefinite) {
        return GROUP_NEW;
    }
    return group->determiner || noun || is_known_noun(reader, head) ||
                   (word_is_unknown(head) && !creating)
               ? GROUP_THING
               : GROUP_NEW;
}

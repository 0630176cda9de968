#include "grammar/tag_names.h"

bool is_only_size(const Word *word) {
    const RoleSet things = ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_SIDE) |
                           ROLE_BIT(ROLE_EVERYDAY) | ROLE_BIT(ROLE_NOUN) | ROLE_BIT(ROLE_TRAIT);
    return word_can_be(word, ROLE_SIZE) && !word_can_be_any(word, things);
}

bool starts_plain_number(const Tagger *tagger, size_t index) {
    const Word *word = word_at(tagger, index);
    return word && (word->kind == TOKEN_NUMBER || word->name == NAME_OF_VALUE);
}

size_t skip_size_name(const Tagger *tagger, size_t index) {
    size_t end = index;
    for (size_t i = index; i < index + 4 && i < tagger->count; i++) {
        const Word *word = &tagger->words[i];
        const bool qualifies = word_can_be(word, ROLE_QUALIFIER) || word_means(word, TRAIT_TOTAL) ||
                               word_can_be(word, ROLE_AXIS);
        if (word_can_be(word, ROLE_SIZE)) {
            end = i + 1;
        }
        // "side length" and "corner radius" are one name, "length width" is two.
        if (!qualifies && !(word_means(word, PART_SIDE) || word_means(word, PART_EDGE))) {
            break;
        }
    }
    return end;
}

size_t skip_axis_tag(const Tagger *tagger, size_t index) {
    if (!kind_at(tagger, index, TOKEN_OPEN)) {
        return index;
    }
    size_t axes = 0;
    size_t end = index + 1;
    for (; end < tagger->count && !kind_at(tagger, end, TOKEN_CLOSE); end++) {
        const Word *word = &tagger->words[end];
        axes += word_can_be(word, ROLE_AXIS);
        if (!word_can_be(word, ROLE_AXIS) && !word_means(word, NOUN_DIRECTION) &&
            !word_means(word, NOUN_DIMENSIONS) && !word_means(word, NOUN_PLANE) &&
            !word_means(word, PART_AXIS) && !word_means(word, PREP_IN) &&
            !word_means(word, DET_THE) && !word_means(word, PREP_ALONG) &&
            !word_means(word, LINK_COMMA)) {
            return index;
        }
    }
    return axes > 0 && end < tagger->count ? end + 1 : index;
}

// In "80 by 50 thickness 6", the size noun names the number after it.
static bool names_next_number(const Tagger *tagger, size_t end) {
    if (means_at(tagger, end, LINK_COLON) || means_at(tagger, end, CMP_EQUAL) ||
        means_at(tagger, end, PREP_OF)) {
        return starts_quantity(tagger, end + 1);
    }
    if (!starts_plain_number(tagger, end)) {
        return false;
    }
    const size_t after =
        end + 1 + (role_at(tagger, end + 1, ROLE_UNIT) && !means_at(tagger, end + 1, PREP_IN));
    const size_t name = after + means_at(tagger, after, PREP_IN);
    const size_t name_end = skip_size_name(tagger, name);
    if (name_end > name) {
        return name == after && names_next_number(tagger, name_end);
    }
    return !role_at(tagger, after, ROLE_MEASURE) && !means_at(tagger, after, MATH_BY);
}

// In "a 40 mm square" and "a 75 mm pitch circle", the last word is the head of the group.
static bool heads_group(const Tagger *tagger, size_t index, QuantityPlace place) {
    const RoleSet follows = ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_SHAPE) | ROLE_BIT(ROLE_PLAIN) |
                            ROLE_BIT(ROLE_MATERIAL) | ROLE_BIT(ROLE_EVERYDAY) | ROLE_BIT(ROLE_NOUN);
    const Sense *feature = word_sense(word_at(tagger, index), ROLE_FEATURE);
    const bool is_noun =
        feature && (feature->feature->flat ||
                    !(role_at(tagger, index, ROLE_MEASURE) || role_at(tagger, index, ROLE_SIZE)));
    const bool continues = word_can_be_any(word_at(tagger, index + 1), follows) &&
                           !role_at(tagger, index + 1, ROLE_PREPOSITION) &&
                           !is_verb_after_noun(tagger, index + 1);
    return place == QUANTITY_MODIFIER && is_noun && !continues;
}

static size_t tag_axis_names(Tagger *tagger, size_t index) {
    const size_t end = skip_axis_tag(tagger, index);
    for (size_t i = index; i < end; i++) {
        if (role_at(tagger, i, ROLE_AXIS)) {
            (void)emit(tagger, TAG_MEASURE, i);
        }
    }
    return end;
}

size_t tag_names(Tagger *tagger, size_t index, QuantityPlace place) {
    index = tag_axis_names(tagger, index);
    const size_t named = skip_size_name(tagger, index + 1);
    // "85 mm of length", but not "2 mm of the wall".
    const bool of_size = means_at(tagger, index, PREP_OF) &&
                         (last_tag(tagger) == TAG_UNIT || (last_tag(tagger) == TAG_NUMBER &&
                                                           tagger->words[index - 1].number >= 1)) &&
                         named > index + 1 && is_only_size(word_at(tagger, named - 1)) &&
                         !starts_quantity(tagger, named);
    const bool worded =
        means_at(tagger, index, PREP_IN) || means_at(tagger, index, PREP_FOR) || of_size;
    if (place == QUANTITY_VALUE && !worded &&
        !(role_at(tagger, index, ROLE_MEASURE) && !starts_quantity(tagger, index + 1) &&
          !role_at(tagger, index + 1, ROLE_FEATURE) &&
          !role_at(tagger, index + 1, ROLE_DETERMINER))) {
        return index;
    }
    const size_t start = index + worded;
    size_t end = skip_size_name(tagger, start);
    if (end > start && !worded &&
        (names_next_number(tagger, end) || heads_group(tagger, end - 1, place) ||
         means_at(tagger, end - 1, PART_WALL) ||
         (role_at(tagger, end - 1, ROLE_SHAPE) && !role_at(tagger, end - 1, ROLE_MEASURE) &&
          role_at(tagger, end, ROLE_FEATURE)) ||
         (means_at(tagger, end - 1, NOUN_OFFSET) && place == QUANTITY_MODIFIER))) {
        end = start;
    }
    const RoleSet naming = ROLE_BIT(ROLE_MEASURE) | ROLE_BIT(ROLE_MORE) | ROLE_BIT(ROLE_LESS);
    const bool takes_object =
        role_at(tagger, start, ROLE_PREPOSITION) &&
        (role_at(tagger, start + 1, ROLE_DETERMINER) || role_at(tagger, start + 1, ROLE_PRONOUN)) &&
        !(means_at(tagger, start + 1, LINK_THAT) && word_verb(word_at(tagger, start + 2)));
    if (end == start && !worded && word_can_be_any(word_at(tagger, start), naming) &&
        !takes_object && !heads_group(tagger, start, place) &&
        !(role_at(tagger, start, ROLE_SIZE) && names_next_number(tagger, start + 1))) {
        end++;
    }
    if (end == start) {
        return index;
    }
    for (size_t i = start; i < end; i++) {
        (void)emit(tagger, TAG_MEASURE, i);
    }
    if (means_at(tagger, end, TRAIT_TOTAL) && !role_at(tagger, end + 1, ROLE_SIZE)) {
        end = emit(tagger, TAG_MEASURE, end);
    }
    return tag_axis_names(tagger, end);
}

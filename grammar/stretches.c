// The lengths of a stepped part: "Ø20 for the first 30 mm, Ø16 for the next 10 and Ø12 for the
// rest".
#include "grammar/rewriting.h"

typedef struct {
    const char *key; // what the reader knows it by
    size_t number;   // its index; 0 in "for the rest"
    size_t end;      // 0 when there is no stretch here
} Stretch;

// "of its length", "of the way"
static size_t skip_whole(const Rewriter *rewriter, size_t index) {
    const Word *noun = at(rewriter, index + 2);
    return word_means(at(rewriter, index), PREP_OF) &&
                   word_can_be(at(rewriter, index + 1), ROLE_DETERMINER) &&
                   (has_cue(noun, "way") || word_is_listed(noun, ROLE_SIZE, "length") ||
                    word_is_listed(noun, ROLE_SIZE, "depth"))
               ? index + 3
               : index;
}

static Stretch stretch_at(const Rewriter *rewriter, size_t index) {
    static const char *const keys[] = {"first stretch", "next stretch", "last stretch"};
    Stretch stretch = {"first stretch", 0, 0};
    if (!has_cue(at(rewriter, index++), "stretch")) {
        return stretch;
    }
    index += word_means(at(rewriter, index), DET_THE) || word_means(at(rewriter, index), DET_A);
    const Word *order = at(rewriter, index);
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        stretch.key = has_cue(order, keys[i]) ? keys[i] : stretch.key;
        index += has_cue(order, keys[i]);
    }
    const bool named = word_is_listed(at(rewriter, index), ROLE_SIZE, "length");
    if (named && word_means(at(rewriter, index + 1), PREP_OF)) {
        index += 2;
    }
    if (is_number(at(rewriter, index))) {
        stretch.number = index;
        stretch.end = skip_whole(rewriter, skip_unit(rewriter, index + 1));
    } else if (has_cue(order, "rest") || (named && has_cue(order, "last stretch"))) {
        stretch = (Stretch){"rest stretch", 0, skip_whole(rewriter, index + 1)};
    }
    const Word *next = at(rewriter, stretch.end);
    stretch.end = !next || word_can_be(next, ROLE_LINK) ? stretch.end : 0;
    return stretch;
}

// One alone may be the length of a thread or a flat.
static bool lists_stretches(const Rewriter *rewriter) {
    size_t count = 0;
    for (size_t i = 0; i < rewriter->in.count; i++) {
        count += stretch_at(rewriter, i).end > 0 || has_cue(at(rewriter, i), "steps to");
    }
    return count > 1;
}

size_t name_stretch(Rewriter *rewriter, size_t index) {
    const Word *word = at(rewriter, index);
    const Word *before = at(rewriter, index - 1);
    if (has_cue(word, "steps to") && lists_stretches(rewriter)) {
        if (!word_can_be(before, ROLE_LINK) || word_verb_form(word) == FORM_S) {
            put_meaning(rewriter, word, ROLE_VERB, VERB_BE);
        }
        return index + 1;
    }
    const Stretch stretch = stretch_at(rewriter, index);
    if (!stretch.end || !lists_stretches(rewriter) ||
        !(follows_number(rewriter, index) || word_is_listed(before, ROLE_SIZE, "diameter"))) {
        return 0;
    }
    const Span span = span_join(word->span, at(rewriter, stretch.end - 1)->span);
    const Token nothing = {.kind = TOKEN_NUMBER, .span = span};
    put_meaning(rewriter, word, ROLE_LINK, LINK_COMMA);
    put(rewriter, stretch.number ? *at(rewriter, stretch.number)
                                 : word_of_token(rewriter->speller, &nothing));
    if (stretch.number && skip_unit(rewriter, stretch.number + 1) > stretch.number + 1) {
        put(rewriter, *at(rewriter, stretch.number + 1));
    }
    put(rewriter, as_name(rewriter, at(rewriter, stretch.end - 1), stretch.key));
    return stretch.end;
}

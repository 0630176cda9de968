// Sizes that are named by their two ends, or by what is measured out: "the height from the base to
// the apex", "200 mm of round bar".
#include "grammar/rewriting.h"

static size_t skip_article(const Rewriter *rewriter, size_t index) {
    return index +
           (word_means(at(rewriter, index), DET_THE) || word_means(at(rewriter, index), DET_ITS));
}

// The index after "the centre" or "the centre of the tube", or 0. Gives the last of those words.
static size_t skip_landmark(const Rewriter *rewriter, size_t index, const Word **head,
                            const Word **owner) {
    index = skip_article(rewriter, index);
    index += word_means(at(rewriter, index), TRAIT_OPPOSITE);
    *head = at(rewriter, index++);
    *owner = NULL;
    if (word_means(at(rewriter, index), PREP_OF) && skip_article(rewriter, index + 1) > index + 1) {
        *owner = at(rewriter, index + 2);
        index += 3;
    }
    return *head ? index : 0;
}

static const char *key_of_span(const Word *from, const Word *to, const Word *owner) {
    if (word_means(from, PART_CENTRE) && word_means(to, PART_CENTRE) && has_cue(owner, "tube")) {
        return "major radius";
    }
    return (word_means(from, SIDE_BOTTOM) && has_cue(to, "apex")) ||
                   (has_cue(from, "apex") && word_means(to, SIDE_BOTTOM))
               ? "height"
               : NULL;
}

size_t name_by_ends(Rewriter *rewriter, size_t index) {
    const Word *noun = at(rewriter, index);
    const bool named = has_cue(noun, "span") && !follows_number(rewriter, index);
    const size_t start = index + named;
    const Word *from = NULL;
    const Word *to = NULL;
    const Word *owner = NULL;
    const size_t middle = word_means(at(rewriter, start), PREP_FROM)
                              ? skip_landmark(rewriter, start + 1, &from, &owner)
                              : 0;
    const size_t end = middle && word_means(at(rewriter, middle), PREP_TO)
                           ? skip_landmark(rewriter, middle + 1, &to, &owner)
                           : 0;
    const char *key = end ? key_of_span(from, to, owner) : NULL;
    if (!key || !(named || follows_number(rewriter, index))) {
        return 0;
    }
    put(rewriter, named ? recast(rewriter, noun, (Sense){.role = ROLE_SIZE, .text = key})
                        : as_name(rewriter, noun, key));
    VEC_LAST(&rewriter->out).span = span_join(noun->span, at(rewriter, end - 1)->span);
    return end;
}

// "200 mm of round bar" and "a 200 mm length of round bar" are a round bar 200 mm long.
size_t measure_out(Rewriter *rewriter, size_t index) {
    const Word *before = at(rewriter, index - 1);
    const bool article = word_means(at(rewriter, index), DET_A);
    const size_t number = index + article;
    const size_t of = number + 2 + article;
    if (!is_number(at(rewriter, number)) || !word_can_be(at(rewriter, number + 1), ROLE_UNIT) ||
        (article && !word_is_listed(at(rewriter, number + 2), ROLE_SIZE, "length")) ||
        !word_means(at(rewriter, of), PREP_OF) || index > 2 ||
        (before && !word_verb(before) && !word_means(before, LINK_FIRST))) {
        return 0;
    }
    size_t end = 0;
    for (size_t i = of + 1; at(rewriter, i) && !word_can_be(at(rewriter, i), ROLE_LINK) &&
                            !word_can_be(at(rewriter, i), ROLE_DETERMINER);
         i++) {
        end = word_can_be(at(rewriter, i), ROLE_FEATURE) && !word_can_be(at(rewriter, i), ROLE_SIZE)
                  ? i + 1
                  : end;
    }
    if (!end) {
        return 0;
    }
    put_meaning(rewriter, at(rewriter, of + 1), ROLE_DETERMINER, DET_A);
    put_all(rewriter, of + 1, end);
    put(rewriter, *at(rewriter, number));
    put(rewriter, *at(rewriter, number + 1));
    put(rewriter, as_name(rewriter, at(rewriter, of), "length"));
    return end;
}

// "The top 12 mm tapers" has a verb, and "the lower half is a cylinder" no half cylinder.
size_t name_portion(Rewriter *rewriter, size_t index) {
    const Word *word = at(rewriter, index);
    const Reading *verb = word_verb(word);
    const Sense *factor = word_sense(word, ROLE_FACTOR);
    if (factor && factor->number == 0.5 && !is_number(word) &&
        word_can_be(at(rewriter, index - 1), ROLE_SIDE) &&
        word_means(at(rewriter, index + 1), VERB_BE) &&
        word_means(at(rewriter, index + 2), DET_A)) {
        put_spelt(rewriter, "section", word->span);
        return index + 1;
    }
    const size_t number = index - 2 + is_number(at(rewriter, index - 1));
    if (!verb || verb->sense->meaning != VERB_DRAFT || verb->inflection != FORM_S ||
        !follows_number(rewriter, index) || !word_means(at(rewriter, number - 2), DET_THE)) {
        return 0;
    }
    put_spelt(rewriter, "narrows", word->span);
    return index + 1;
}

// Words that mean a size, or an edge, only in some company.
#include "grammar/rewriting.h"

static bool ends_item(const Word *word) {
    return !word || word_can_be(word, ROLE_LINK);
}

static bool lists_sizes(const Rewriter *rewriter) {
    for (size_t i = 0; i < rewriter->in.count; i++) {
        if (is_plain_size(at(rewriter, i)) && is_number(at(rewriter, i + 1))) {
            return true;
        }
    }
    return false;
}

static bool says_down(const Rewriter *rewriter) {
    VEC_EACH (word, &rewriter->in) {
        if (has_cue(word, "down")) {
            return true;
        }
    }
    return false;
}

// ", bore 16," in a list of sizes drills nothing.
static size_t name_bore(Rewriter *rewriter, size_t index) {
    const Word *before = at(rewriter, index - 1);
    if (!has_cue(at(rewriter, index), "bore") || !is_number(at(rewriter, index + 1)) ||
        !(word_means(before, LINK_COLON) || word_means(before, LINK_COMMA)) ||
        !ends_item(at(rewriter, skip_unit(rewriter, index + 2))) || !lists_sizes(rewriter)) {
        return 0;
    }
    put(rewriter, recast(rewriter, at(rewriter, index),
                         (Sense){.role = ROLE_SIZE, .text = "inner diameter"}));
    return index + 1;
}

// ", cut to a length of 200", ", cut to 200 long"
static size_t name_cut_length(Rewriter *rewriter, size_t index) {
    const size_t to = index + 1;
    const bool named = word_is_listed(at(rewriter, to + 2), ROLE_SIZE, "length") &&
                       word_means(at(rewriter, to + 1), DET_A);
    const bool measured =
        is_number(at(rewriter, to + 1)) &&
        word_is_listed(at(rewriter, skip_unit(rewriter, to + 2)), ROLE_MEASURE, "length");
    if (!has_cue(at(rewriter, index), "cut") || !word_means(at(rewriter, index - 1), LINK_COMMA) ||
        !word_means(at(rewriter, to), PREP_TO) || !(named || measured)) {
        return 0;
    }
    if (named) {
        put_meaning(rewriter, at(rewriter, to), ROLE_PREPOSITION, PREP_WITH);
    }
    return to + 1;
}

// "part off at 38 long" sizes the part, whatever was cut last.
static size_t name_parted_length(Rewriter *rewriter, size_t index) {
    const Word *verb = at(rewriter, index);
    const Word *lead = at(rewriter, index + 1);
    if (!has_cue(verb, "part off") || !(word_means(lead, PREP_AT) || word_means(lead, PREP_TO)) ||
        !is_number(at(rewriter, index + 2))) {
        return 0;
    }
    static const char *const words[] = {"the", "part", "has", "length"};
    const size_t end = skip_unit(rewriter, index + 3);
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        put_spelt(rewriter, words[i], verb->span);
    }
    put_all(rewriter, index + 2, end);
    return end + word_is_listed(at(rewriter, end), ROLE_MEASURE, "length");
}

// "The web and both flanges are 5 thick" gives two sizes of a section.
static size_t name_web_and_flanges(Rewriter *rewriter, size_t index) {
    const size_t second = index + 2 + word_can_be(at(rewriter, index + 2), ROLE_DETERMINER);
    const Word *one = at(rewriter, index);
    const Word *other = at(rewriter, second);
    const size_t end = skip_unit(rewriter, second + 3);
    if (!has_cue(one, "section wall") || !word_means(at(rewriter, index + 1), LINK_AND) ||
        !has_cue(other, "section wall") || !word_means(at(rewriter, second + 1), VERB_BE) ||
        !is_number(at(rewriter, second + 2)) ||
        !word_is_listed(at(rewriter, end), ROLE_MEASURE, "thickness")) {
        return 0;
    }
    static const char *const words[] = {"web", "thickness", "and", "the", "flange", "thickness"};
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        put_spelt(rewriter, words[i], span_join(one->span, other->span));
    }
    put_all(rewriter, second + 1, end);
    return end + 1;
}

// "All walls, including the bottom, are 3" are the walls and the bottom.
static size_t list_floor(Rewriter *rewriter, size_t index) {
    const size_t including = index + word_means(at(rewriter, index), LINK_COMMA);
    const Word *floor = at(rewriter, including + 2);
    if (!word_means(at(rewriter, index - 1), PART_WALL) ||
        !has_cue(at(rewriter, including), "including") ||
        !(word_means(floor, PART_FLOOR) || word_means(floor, SIDE_BOTTOM))) {
        return 0;
    }
    put_meaning(rewriter, at(rewriter, including), ROLE_LINK, LINK_AND);
    put(rewriter, *at(rewriter, including + 1));
    put(rewriter, *floor);
    return including + 3 +
           (including > index && word_means(at(rewriter, including + 3), LINK_COMMA));
}

static bool speaks_of(const Rewriter *rewriter, Meaning meaning) {
    VEC_EACH (word, &rewriter->in) {
        if (word_means(word, meaning)) {
            return true;
        }
    }
    return false;
}

// On an edge, a bevel is a chamfer; and a boss's foot is where it starts.
static size_t name_edge_word(Rewriter *rewriter, size_t index) {
    const Word *word = at(rewriter, index);
    const bool noun =
        word_can_be(at(rewriter, index - 1), ROLE_DETERMINER) || follows_number(rewriter, index);
    if (has_cue(word, "bevel") && noun && !word_can_be(at(rewriter, index + 1), ROLE_FEATURE) &&
        (follows_number(rewriter, index) || speaks_of(rewriter, PART_EDGE) ||
         speaks_of(rewriter, PART_CORNER))) {
        put_spelt(rewriter, word_is_plural(word) ? "chamfers" : "chamfer", word->span);
        return index + 1;
    }
    if (has_cue(word, "foot") && word_means(at(rewriter, index - 1), DET_THE) &&
        word_means(at(rewriter, index + 1), PREP_OF) &&
        (word_means(at(rewriter, index - 2), PREP_AROUND) ||
         word_means(at(rewriter, index - 2), PREP_AT))) {
        put_spelt(rewriter, "root", word->span);
        return index + 1;
    }
    return 0;
}

// ", each side measuring 8"
static size_t name_each_side(Rewriter *rewriter, size_t index) {
    const Word *before = at(rewriter, index - 1);
    const Word *side = at(rewriter, index + 1);
    const Word *verb = at(rewriter, index + 2);
    if (!word_means(at(rewriter, index), DET_EACH) || !word_means(before, LINK_COMMA) ||
        !(word_means(side, PART_SIDE) || word_means(side, PART_EDGE)) ||
        !has_cue(verb, "measuring") || word_verb_form(verb) != FORM_ING ||
        !is_number(at(rewriter, index + 3))) {
        return 0;
    }
    put(rewriter, recast(rewriter, side, (Sense){.role = ROLE_SIZE, .text = "side"}));
    return index + 3;
}

// "a sleeve that fits over a 20 mm shaft", "a hole for an 8 mm rod"
static size_t name_fit(Rewriter *rewriter, size_t index) {
    const Word *word = at(rewriter, index);
    const size_t verb = index + (word_means(word, LINK_THAT) || word_means(word, LINK_WHICH) ||
                                 word_means(word, PREP_TO));
    const bool fits = has_cue(at(rewriter, verb), "fits");
    const size_t article =
        fits ? verb + 1 + has_cue(at(rewriter, verb + 1), "round it") : index + 1;
    const size_t name = skip_unit(rewriter, article + 2);
    const size_t head = name + word_is_listed(at(rewriter, name), ROLE_SIZE, "diameter");
    const Word *next = at(rewriter, head + 1);
    if (!(fits || word_means(word, PREP_FOR)) || !has_cue(at(rewriter, index - 1), "bored") ||
        !word_means(at(rewriter, article), DET_A) || !is_number(at(rewriter, article + 1)) ||
        !has_cue(at(rewriter, head), "shaft") ||
        !(ends_item(next) || word_can_be(next, ROLE_PREPOSITION))) {
        return 0;
    }
    put_meaning(rewriter, word, ROLE_PREPOSITION, PREP_WITH);
    put(rewriter, recast(rewriter, at(rewriter, head),
                         (Sense){.role = ROLE_SIZE, .text = "mating diameter"}));
    VEC_LAST(&rewriter->out).span = at(rewriter, article)->span;
    put_all(rewriter, article + 1, name);
    return head + 1;
}

// "ID 20, wall 2", "a groove round it", "Step the end down to 12"
static size_t name_workshop_word(Rewriter *rewriter, size_t index) {
    const Word *word = at(rewriter, index);
    const Word *before = at(rewriter, index - 1);
    const Word *next = at(rewriter, index + 1);
    const bool object = word_can_be(next, ROLE_DETERMINER) || word_means(next, PRO_IT);

    if (word_means(word, PART_WALL) && !word_is_plural(word) && word_can_be(before, ROLE_LINK) &&
        is_number(next) && ends_item(at(rewriter, skip_unit(rewriter, index + 2)))) {
        put(rewriter, recast(rewriter, word, (Sense){.role = ROLE_SIZE, .text = "wall thickness"}));
    } else if (has_cue(word, "round it") && word_can_be(word, ROLE_SHAPE) && object &&
               has_cue(before, "groove")) {
        put_spelt(rewriter, "around", word->span);
    } else if (is_number(word) && word->spelt && word->number == 1 && word_means(next, PART_END) &&
               word_means(before, VERB_ROTATE) && says_down(rewriter)) {
        put_spelt(rewriter, "the", word->span);
    } else if (has_cue(word, "step") && object && ends_item(before) && says_down(rewriter)) {
        put_spelt(rewriter, "turn", word->span);
    } else {
        return 0;
    }
    return index + 1;
}

size_t name_plainly(Rewriter *rewriter, size_t index) {
    static RewritingRule *const rules[] = {
        name_bore, name_cut_length,    list_floor,         name_edge_word,      name_each_side,
        name_fit,  name_workshop_word, name_parted_length, name_web_and_flanges};
    const Word *word = at(rewriter, index);
    if (has_cue(word, "legs")) {
        put_spelt(rewriter, "legs", word->span);
        return index + 1;
    }
    // "a hole through the rest" goes through.
    if (word_means(at(rewriter, index - 1), PREP_THROUGH) && word_means(word, DET_THE) &&
        has_cue(at(rewriter, index + 1), "rest") && ends_item(at(rewriter, index + 2))) {
        return index + 2;
    }
    return try_rules(rewriter, index, rules, COUNT_OF(rules));
}

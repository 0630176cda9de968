// The sentences that open a text may only name the part that the rest of it builds step by step.
// They are then a title, and what they say of the part's details is held as promises.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

typedef enum { SAYS_NAME, SAYS_DETAIL, SAYS_ABSENCE, SAYS_REMARK } Says;

static bool is_exact(const Word *word) {
    const bool unit = word_can_be(word, ROLE_UNIT) && word->match->roles == ROLE_BIT(ROLE_UNIT);
    return (word->kind == TOKEN_NUMBER && !word->spelt) || word->standard || unit ||
           word->kind == TOKEN_QUOTED || word_can_be(word, ROLE_AXIS) ||
           word_means(word, NOUN_ORIGIN) || word_means(word, LINK_CALLED) ||
           word_means(word, LINK_NOT) || word_means(word, PREP_EXCEPT);
}

static bool names_something(const Word *word) {
    return word_means(word, DET_A) || word->spelt || word_can_be(word, ROLE_REMARK);
}

// "Make a …", "This is a …", or a bare heading; but no other command, and nothing exact.
static bool is_title(const Words *words, bool *commanded) {
    const RoleSet leading = ROLE_BIT(ROLE_FILLER) | ROLE_BIT(ROLE_AUXILIARY) | ROLE_BIT(ROLE_LINK);
    const Word *first = NULL;
    bool names = false;
    bool states = false;
    VEC_EACH (word, words) {
        if (is_exact(word)) {
            return false;
        }
        first =
            first || word_can_be_any(word, leading) || word_means(word, PRO_SPEAKER) ? first : word;
        names |= names_something(word);
        states |= word_means(word, VERB_BE) || word_means(word, VERB_HAVE);
    }
    const Word *second = first && first < &VEC_LAST(words) ? first + 1 : NULL;
    const bool commands = word_can_be(second, ROLE_DETERMINER) && !word_means(first, VERB_BE) &&
                          (word_verb(first) || word_is_unknown(first));
    *commanded = commands && !word_means(words->items, PRO_SPEAKER);
    if (commands) {
        return word_means(first, VERB_CREATE) && names;
    }
    const bool only_verb = word_verb(first) && !word_can_be(first, ROLE_FEATURE) &&
                           !word_can_be_any(first, ROLE_BIT(ROLE_PLAIN) | ROLE_BIT(ROLE_EVERYDAY));
    return first && (names || !states) &&
           (!only_verb || word_means(first, VERB_CREATE) || word_means(first, VERB_BE));
}

static Says next_says(Says says, const Word *word) {
    if (word_means(word, PREP_WITHOUT) || word_means(word, DET_NO)) {
        return SAYS_ABSENCE;
    }
    if (word_means(word, PREP_WITH) || word_means(word, VERB_HAVE) ||
        word_means(word, VERB_CONSIST)) {
        return SAYS_DETAIL;
    }
    return word_can_be(word, ROLE_REMARK) || word_means(word, LINK_SO) ? SAYS_REMARK : says;
}

static const FeatureWord *shape_of_word(const Reader *reader, const Word *word) {
    const Sense *feature = word_sense(word, ROLE_FEATURE);
    const Sense *everyday = word_sense(word, ROLE_EVERYDAY);
    return feature                         ? feature->feature
           : everyday && everyday->text[0] ? feature_named(reader, everyday->text)
                                           : NULL;
}

static void promise(Reader *reader, const Word *word, const FeatureWord *feature, int count) {
    const Word *before = word->span.offset > reader->opening.start ? word - 1 : NULL;
    const bool plain = !word_can_be_any(before, ROLE_BIT(ROLE_SHAPE) | ROLE_BIT(ROLE_TRAIT) |
                                                    ROLE_BIT(ROLE_PROMISE) | ROLE_BIT(ROLE_SIDE)) ||
                       word_means(before, TRAIT_THROUGH) || word_means(before, TRAIT_CENTRAL) ||
                       word_means(before, TRAIT_CONCENTRIC) || word_means(before, TRAIT_STACKED) ||
                       word_means(before, TRAIT_CIRCULAR) ||
                       word_is_listed(before, ROLE_OUTLINE, "circle") ||
                       word_can_be_any(before, ROLE_BIT(ROLE_MORE) | ROLE_BIT(ROLE_LESS)) ||
                       (word_is_listed(before, ROLE_OUTLINE, "rectangle") &&
                        is_kin(reader->scene, feature, "box"));
    VEC_PUSH(reader->arena, &reader->opening.details,
             (Detail){feature, count, word->span, noun_key(reader->arena, word), plain});
    reader->opening.shaped = true;
}

static void read_name_word(Action *action, const Word *word) {
    Reader *reader = action->reader;
    const Sense *shape = word_sense(word, ROLE_SHAPE);
    const bool noun =
        word_is_unknown(word) ||
        (word_can_be_any(word, ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_EVERYDAY)) && !shape &&
         !word_can_be_any(word, ROLE_BIT(ROLE_NOUN) | ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_SIDE)));
    if (shape && string_equal(shape->text, "hollow")) {
        promise(reader, word, feature_named(reader, "cavity"), 1);
    } else if (noun) {
        file_thing(reader, focus_thing(action), noun_key(reader->arena, word));
    }
    reader->opening.word =
        noun && shape_of_word(reader, word) ? shape_of_word(reader, word) : reader->opening.word;
    reader->opening.shaped |=
        shape || shape_of_word(reader, word) || word_can_be(word, ROLE_SECTION);
}

static void read_detail_word(Reader *reader, const Word *word, const Word *next, int *count) {
    const FeatureWord *feature = shape_of_word(reader, word);
    const RoleSet parts = ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_SIDE);
    const bool modifies = next && !word_can_be(next, ROLE_PREPOSITION) &&
                          (shape_of_word(reader, next) || word_can_be_any(next, parts));
    if (word->spelt) {
        *count = next && next->hyphenated ? 1 : (int)fmin(word->number, MOST_THINGS);
    } else if (word_can_be_any(word, parts)) {
        reader->opening.places |= reader->opening.details.count > 0 &&
                                  !word_means(word, PART_CENTRE) && !word_means(word, SIDE_TOP);
        *count = modifies ? *count : 1;
    } else if (feature && !modifies && !word_can_be(word, ROLE_SIZE) &&
               !word_can_be(word, ROLE_SHAPE)) {
        promise(reader, word, feature, *count);
        *count = 1;
    } else if (word_is_unknown(word) && !modifies) {
        refuse_word(reader, word);
    }
}

static void read_title(Action *action, const Words *words) {
    Reader *reader = action->reader;
    Says says = SAYS_NAME;
    int count = 1;
    reader->opening.start = words->items[0].span.offset;
    VEC_EACH (word, words) {
        const Word *next = word < &VEC_LAST(words) ? word + 1 : NULL;
        const Sense *promised = word_sense(word, ROLE_PROMISE);
        const FeatureWord *feature = shape_of_word(reader, word);
        const bool counts = word->spelt && word->number > 1 && next && !next->hyphenated;
        says = next_says(says == SAYS_NAME && counts ? SAYS_DETAIL : says, word);
        if (says == SAYS_ABSENCE && feature) {
            VEC_PUSH(reader->arena, &reader->absences,
                     (Debt){focus_thing(action), feature->name, word->span});
        } else if (promised && says <= SAYS_DETAIL) {
            promise(reader, word, feature_named(reader, promised->text), 1);
        } else if (says <= SAYS_DETAIL &&
                   word_can_be_any(word, ROLE_BIT(ROLE_MATERIAL) | ROLE_BIT(ROLE_COLOUR))) {
            (void)describe_word(action, word, &(double){1});
        } else if (says == SAYS_NAME && !(word_verb(word) && next && word_means(next, DET_A))) {
            read_name_word(action, word);
        } else if (says == SAYS_DETAIL && !word_means(word, VERB_HAVE)) {
            read_detail_word(reader, word, next, &count);
        }
    }
}

bool read_opening(Reader *reader, const Sentence *sentence, const Words *tokens) {
    Opening *opening = &reader->opening;
    Scene *scene = reader->scene;
    Words words;
    bool commanded = false;
    const bool outermost =
        reader->call_depth + reader->block_depth == 0 && reader->includes.count == 1;
    if (scene->opening.taken >= scene->opening.most || reader->features > 0 || !outermost ||
        sentence->asks || reader->title != opening->title ||
        (reader->object && !reader->object->implicit) || !join_plainly(reader, tokens, &words) ||
        !is_title(&words, &commanded) || (commanded && opening->title)) {
        return false;
    }
    Action action = {.reader = reader, .sentence = sentence, .clause = &(Clause){0}};
    if (!opening->title) {
        opening->title = reader->title = new_thing(reader, THING_TITLE, sentence->span);
        opening->title->noun = "part";
        opening->title->announced = opening->title->general = true;
        opening->commanded = commanded;
    }
    scene->opening.taken++;
    focus_on_thing(&action, opening->title);
    reader->topic = action.focus;
    read_title(&action, &words);
    note_remark(reader, sentence->span);
    return true;
}

// "The result is a …", "This gives a …", "It should look like …"
static bool is_conclusion(const Words *words) {
    const RoleSet leading = ROLE_BIT(ROLE_FILLER) | ROLE_BIT(ROLE_AUXILIARY) | ROLE_BIT(ROLE_LINK) |
                            ROLE_BIT(ROLE_PLAIN) | ROLE_BIT(ROLE_HEDGE);
    bool subject = false;
    bool final = false;
    size_t i = 0;
    for (; i < words->count; i++) {
        const Word *word = &words->items[i];
        const bool noun = word_means(word, NOUN_WHOLE) || word_means(word, NOUN_OBJECT) ||
                          word_means(word, PRO_IT) || word_means(word, NOUN_STEP) ||
                          word_means(word, PRO_SPEAKER);
        if (subject && (word_can_be(word, ROLE_REMARK) ||
                        (word_verb(word) && !noun && !word_can_be_any(word, leading)))) {
            break;
        }
        subject |= noun;
        final |= word_means(word, TRAIT_TOTAL) || word_is_listed(word, ROLE_KIN, "outcome") ||
                 word_means(word, DET_THIS);
        if (!noun && !word_can_be_any(word, leading) && !word_means(word, TRAIT_TOTAL) &&
            !word_means(word, DET_THE)) {
            return false;
        }
    }
    const Word *verb = i + 1 < words->count ? &words->items[i] : NULL;
    VEC_EACH (word, words) {
        verb = is_exact(word) ? NULL : verb;
    }
    const bool results = word_means(verb, VERB_FORM) ||
                         (word_means(verb, VERB_HAVE) && word_means(words->items, PRO_SPEAKER)) ||
                         (final && (word_means(verb, VERB_BE) || word_means(verb, VERB_GIVE) ||
                                    word_means(verb, VERB_CREATE) || word_means(verb, VERB_LEAVE)));
    return word_means(verb, REMARK_LIKENESS) ||
           (results && (word_means(verb + 1, DET_A) || word_means(verb + 1, REMARK_LIKENESS)));
}

bool read_conclusion(Reader *reader, const Sentence *sentence, const Words *tokens) {
    Words words;
    bool exact = false;
    VEC_EACH (token, tokens) {
        exact |= token->kind == TOKEN_NUMBER;
    }
    if (exact || !reader->first_feature || !has_sizes(reader->first_feature) || sentence->asks ||
        !join_plainly(reader, tokens, &words) || !is_conclusion(&words)) {
        return false;
    }
    Action action = {.reader = reader, .sentence = sentence, .clause = &(Clause){0}};
    const bool places = reader->opening.places;
    action.focus.things = one_thing(reader->arena, whole_part(reader));
    read_title(&action, &words);
    reader->opening.places = places;
    note_remark(reader, sentence->span);
    return true;
}

// Whether the first feature starts the part afresh, and is no addition to what the title names.
static bool starts_afresh(const Action *action, const Thing *thing) {
    const Opening *opening = &action->reader->opening;
    const bool stepwise = thing->sketch || action->opens || action->acted || thing->announced ||
                          action->sentence->indent > 0 || action->goal;
    return !is_cut(thing) && !names_host(thing) &&
           (has_sizes(thing) || thing->sketch || action->opens || !opening->word) &&
           (!opening->word || (!thing->attached && (stepwise || !opening->commanded)));
}

void follow_opening(Action *action) {
    Reader *reader = action->reader;
    Opening *opening = &reader->opening;
    const Thing *title = opening->title;
    if (!title || opening->followed) {
        return;
    }
    bool needed = opening->shaped && (title->kind != THING_TITLE || has_sizes(title));
    for (size_t i = action->first_new; i < reader->scene->things.count && !opening->followed; i++) {
        const Thing *thing = reader->scene->things.items[i];
        if (thing->kind == THING_FEATURE && !thing->removed && thing != title) {
            opening->followed = true;
            needed |= !starts_afresh(action, thing);
        }
    }
    opening->followed |= title->kind != THING_TITLE;
    if (opening->followed && !needed && opening->word) {
        REPORT_NOTE(reader->diagnostics, title->span, "title",
                    "taking this as the name of the whole part, which the text goes on to build");
    }
    reader->scene->opening.stood |= opening->followed && !needed && opening->word;
    reader->scene->opening.needed |= needed;
    reader->stopped |= needed;
}

const Detail *find_detail(Reader *reader, const Word *noun) {
    const char *key = noun_key(&reader->scratch, noun);
    VEC_EACH (detail, &reader->opening.details) {
        if (string_equal(detail->noun, key)) {
            return detail;
        }
    }
    return NULL;
}

// What the finished part has that could answer to a detail.
typedef struct {
    int solids, cuts;
    bool blended, drawn, placed, straight;
} Inventory;

static Inventory take_inventory(Reader *reader) {
    Inventory found = {.straight = true};
    VEC_EACH (each, &reader->scene->things) {
        const Thing *thing = *each;
        if (thing->removed || (thing->kind != THING_FEATURE && thing->kind != THING_IMAGE)) {
            found.cuts += !thing->removed && thing->kind == THING_HOLLOW;
            found.blended |= !thing->removed && thing->kind == THING_BLEND;
            found.drawn |= !thing->removed && thing->kind == THING_CLIP;
            found.straight &=
                thing->removed || (thing->kind != THING_DRAFT && thing->kind != THING_COMBINE);
            continue;
        }
        const SolvedShape *shape = probe_shape(&reader->scratch, reader->scene, thing);
        const bool several = thing->count == 0 || thing->kind == THING_IMAGE ||
                             (thing->count == 1 && is_patterned(thing));
        const int copies = several ? MOST_THINGS / 1000 : thing->count;
        const bool cuts = thing->effect != EFFECT_ADDS || is_cut(thing);
        found.solids += thing->effect == EFFECT_CUTS ? 0 : copies;
        found.cuts += cuts || (shape && shape->bore > 0) || has_adjective(thing, "hollow") ||
                              has_adjective(thing, "open")
                          ? copies
                          : 0;
        found.straight &= shape && shape->prism &&
                          (!thing->sketch || thing->sketch->making == SOLID_BY_EXTRUDING) &&
                          (shape->box || shape->round);
        found.blended |= has_feature_word(reader, thing, feature_named(reader, "fillet"));
        found.drawn |= thing->sketch && thing->sketch->points.count > 0;
        found.placed |= thing != reader->first_feature && (places_itself(thing) || thing->moved);
        VEC_EACH (size, &thing->sizes) {
            found.cuts += string_equal(size->stated.name.qualifier, "wall");
        }
        found.solids = (int)fmin(found.solids, MOST_THINGS);
        found.cuts = (int)fmin(found.cuts, MOST_THINGS);
    }
    return found;
}

void close_opening(Reader *reader) {
    const Opening *opening = &reader->opening;
    reader->scene->opening.needed |= opening->title && !opening->followed;
    const bool figure = is_kin(reader->scene, opening->word, "figure");
    const Inventory found =
        opening->details.count || figure ? take_inventory(reader) : (Inventory){0};
    // "This is a pyramid. The base is 40 square."
    reader->scene->opening.needed |= figure && found.straight && found.solids + found.cuts == 1 &&
                                     !found.blended && !found.drawn;
    VEC_EACH (detail, &opening->details) {
        const FeatureEffect effect = detail->word->effect;
        const int pieces = found.solids + found.cuts;
        const bool given = effect == FEATURE_BLENDS ? found.blended || pieces > 1
                           : effect == FEATURE_CUTS ? found.cuts >= detail->count
                                                    : pieces >= fmax(detail->count, 2);
        if (!found.drawn && (!given || (opening->places && !found.placed && !found.blended))) {
            REPORT_ERROR(reader->diagnostics, detail->span, "unkept-promise",
                         "the text speaks of \"%s\", but none of its steps gives that",
                         span_text(reader->arena, detail->span));
        }
    }
}

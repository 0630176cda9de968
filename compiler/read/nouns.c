// Which things a noun has been used for, or could be; and whether it brings in another.
#include "compiler/read/reader.h"

#include "compiler/lower/lower.h"

enum { FARTHEST_LOOSE_MATCH = 200 };

void file_thing(Reader *reader, Thing *thing, const char *noun) {
    Things *things = map_get(&reader->nouns, noun);
    if (!things) {
        things = NEW(reader->arena, Things);
        map_put(reader->arena, &reader->nouns, noun, things);
    }
    if (things->count == 0 || VEC_LAST(things) != thing) {
        VEC_PUSH(reader->arena, things, thing);
    }
}

bool is_known_noun(Reader *reader, const Word *word) {
    const Things *things = word && (word->kind == TOKEN_WORD || word->kind == TOKEN_QUOTED)
                               ? map_get(&reader->nouns, noun_key(&reader->scratch, word))
                               : NULL;
    for (size_t i = things ? things->count : 0; i > 0; i--) {
        if (!things->items[i - 1]->removed) {
            return true;
        }
    }
    return false;
}

static bool is_of_kin(Reader *reader, const Thing *thing, const Word *head) {
    const Thing *original = original_of(thing);
    const FeatureWord *word = word_sense(head, ROLE_FEATURE)->feature;
    const Scene *scene = reader->scene;
    if (original->kind != THING_FEATURE || thing->kind == THING_PICK) {
        return false;
    }
    if (is_kin(scene, word, "cut") || (is_kin(scene, word, "pocket") && original->word &&
                                       original->word->effect == FEATURE_ADDS)) {
        return is_cut(thing);
    }
    const SolvedShape *shape = probe_shape(&reader->scratch, scene, original);
    if (is_kin(scene, word, "prism") && !is_cut(thing) && (!shape || shape->prism) &&
        !(shape && shape->round)) {
        return true;
    }
    return (!is_cut(thing) || word->flat) &&
           ((is_kin(scene, word, "box") &&
             (is_kin(scene, original->word, "box") || (shape && shape->box))) ||
            (is_kin(scene, word, "round") && shape && shape->round));
}

static bool has_tag(const Thing *thing, const char *tag) {
    VEC_EACH (own, &thing->tags) {
        if (string_equal(*own, tag)) {
            return true;
        }
    }
    return false;
}

// "the hexagon" for a hex nut.
static bool has_outline_tag(Reader *reader, const Thing *thing, const char *outline) {
    VEC_EACH (tag, &thing->tags) {
        Match match;
        words_match(reader->scene->lexicon->words, tag, 1, &match);
        if (word_is_listed(&(Word){.match = &match}, ROLE_OUTLINE, outline)) {
            return true;
        }
    }
    return false;
}

bool lacks_sizes(Reader *reader, const Thing *thing) {
    const SolvedShape *shape = probe_shape(&reader->scratch, reader->scene, thing);
    bool assumed = false;
    for (size_t i = 0; shape && i < shape->sizes.count; i++) {
        assumed |= shape->sizes.items[i].origin == ORIGIN_ASSUMED;
    }
    return assumed || !has_sizes(thing);
}

// "Cut a groove. The slot is 5 wide." goes on with the same thing, under another word.
static Things by_likeness(Reader *reader, const Word *head, const Thing *self) {
    const Sense *sense = word_sense(head, ROLE_FEATURE);
    Thing *thing = reader->topic.things.count == 1 ? reader->topic.things.items[0] : NULL;
    if (!sense || !thing || thing->kind != THING_FEATURE || !is_live(thing, self) || !thing->word ||
        word_can_be_any(head, ROLE_BIT(ROLE_EVERYDAY) | ROLE_BIT(ROLE_PART)) ||
        sense->feature->effect != thing->word->effect || sense->feature->sentences ||
        is_kin(reader->scene, sense->feature, "recess") || !lacks_sizes(reader, thing)) {
        return (Things){0};
    }
    const Thing bare = {.kind = THING_FEATURE, .word = sense->feature, .count = 1};
    const SolvedShape *meant = probe_shape(&reader->scratch, reader->scene, &bare);
    const SolvedShape *own = probe_shape(&reader->scratch, reader->scene, thing);
    const bool alike = meant && own && meant->round == own->round && meant->prism == own->prism &&
                       (meant->bore > 0) == (own->bore > 0) && (meant->round || meant->cuts);
    return alike ? one_thing(reader->arena, thing) : (Things){0};
}

// By general shape ("the rectangle" for a plate), or by a word of its introduction ("the base").
static Things loose_matches(Reader *reader, const Word *head, const Thing *self) {
    const Things *all = &reader->scene->things;
    const char *key = noun_key(&reader->scratch, head);
    const bool general =
        word_can_be(head, ROLE_FEATURE) && (word_can_be(head, ROLE_KIN) || word_is_plural(head));
    const Sense *section = word_sense(head, ROLE_SECTION);
    Things found[3] = {{0}};
    for (size_t i = all->count > FARTHEST_LOOSE_MATCH ? all->count - FARTHEST_LOOSE_MATCH : 0;
         i < all->count; i++) {
        Thing *thing = all->items[i];
        if (!is_live(thing, self) || !in_reach(reader, thing) ||
            (thing->kind == THING_TITLE && thing->model)) {
            continue;
        }
        const bool tagged =
            has_tag(thing, key) || has_tag(thing, head->text) ||
            (section && thing->kind == THING_FEATURE && !is_cut(thing) &&
             (has_adjective(thing, section->text) || has_outline_tag(reader, thing, key))) ||
            (thing->noun &&
             string_ends_with(thing->noun, string_format(&reader->scratch, " %s", key)));
        if (tagged || (general && is_of_kin(reader, thing, head))) {
            VEC_PUSH(
                reader->arena,
                &found[tagged                                                              ? 0
                       : is_cut(thing) && !word_sense(head, ROLE_FEATURE)->feature->effect ? 2
                                                                                           : 1],
                thing);
        }
    }
    const bool describing_cut = found[2].count > 0 && reader->topic.things.count > 0 &&
                                VEC_LAST(&found[2]) == reader->topic.things.items[0];
    const Things loose = found[0].count                      ? found[0]
                         : found[1].count && !describing_cut ? found[1]
                                                             : found[2];
    return loose.count ? loose : by_likeness(reader, head, self);
}

Things by_noun(Reader *reader, const Word *head, const Thing *self) {
    const Things *filed = map_get(&reader->nouns, noun_key(&reader->scratch, head));
    const Sense *feature = word_sense(head, ROLE_FEATURE);
    Things here = {0};
    Things anywhere = {0};
    filed = filed || !feature || word_can_be(head, ROLE_EVERYDAY)
                ? filed
                : map_get(&reader->nouns, feature->feature->name);
    Thing *whole = NULL;
    VEC_EACH (thing, filed ? filed : &(Things){0}) {
        if (!is_live(*thing, self) || !in_reach(reader, *thing)) {
            continue;
        }
        if ((*thing)->kind == THING_TITLE || (*thing)->implicit) {
            whole = *thing;
        } else {
            VEC_PUSH(reader->arena, (*thing)->object == reader->object ? &here : &anywhere, *thing);
        }
    }
    // A noun means the whole part only when no feature has it.
    const Things found = here.count ? here : anywhere;
    return found.count ? found
           : whole     ? one_thing(reader->arena, whole)
                       : loose_matches(reader, head, self);
}

bool is_new_variety(Reader *reader, const Group *group) {
    const Things *filed = map_get(&reader->nouns, noun_key(&reader->scratch, group->head));
    const Word *first = group->modifiers.count ? group->modifiers.items[0].word : NULL;
    bool known = !first || word_can_be(first, ROLE_ORDINAL) || word_means(first, TRAIT_TOTAL) ||
                 is_idle(first);
    VEC_EACH (thing, filed ? filed : &(Things){0}) {
        known = known || has_tag(*thing, first->text) || !has_sizes(*thing);
    }
    return !known;
}

// Asking this claims no member of a set, as referring to one would.
bool is_heard(Reader *reader, const Group *group) {
    Things things;
    return !group->head || word_can_be(group->head, ROLE_PRONOUN) ||
           is_known_noun(reader, group->head) ||
           refer_quietly(reader, group, WANT_ANY, NULL, &things);
}

bool is_another(Reader *reader, const Group *group) {
    const Things *filed = map_get(&reader->nouns, noun_key(&reader->scratch, group->head));
    const Word *ordinal = find_modifier(group, ROLE_ORDINAL);
    int count = 0;
    VEC_EACH (thing, filed && ordinal ? filed : &(Things){0}) {
        count += (*thing)->removed || (*thing)->kind != THING_FEATURE ? 0 : (*thing)->count;
    }
    return ordinal && word_sense(ordinal, ROLE_ORDINAL)->number == count + 1;
}

static bool contrasts(const Word *word) {
    return word_can_be_any(word, ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_MORE) | ROLE_BIT(ROLE_LESS)) ||
           word_means(word, TRAIT_INNER) || word_means(word, TRAIT_OUTER) ||
           word_means(word, TRAIT_VERTICAL) || word_means(word, TRAIT_HORIZONTAL);
}

static bool are_opposed(const Word *a, const Word *b) {
    static const Meaning pairs[][2] = {{TRAIT_INNER, TRAIT_OUTER},
                                       {TRAIT_VERTICAL, TRAIT_HORIZONTAL},
                                       {SIDE_TOP, SIDE_BOTTOM},
                                       {SIDE_LEFT, SIDE_RIGHT},
                                       {SIDE_FRONT, SIDE_BACK}};
    bool opposed = (word_can_be(a, ROLE_MORE) && word_can_be(b, ROLE_LESS)) ||
                   (word_can_be(a, ROLE_LESS) && word_can_be(b, ROLE_MORE));
    for (size_t i = 0; i < 2 * COUNT_OF(pairs); i++) {
        opposed |= word_means(a, pairs[i / 2][i % 2]) && word_means(b, pairs[i / 2][1 - i % 2]);
    }
    return opposed;
}

bool is_other_of_pair(Reader *reader, const Group *group) {
    const Things *filed = map_get(&reader->nouns, noun_key(&reader->scratch, group->head));
    const Word *word = group->modifiers.count ? group->modifiers.items[0].word : NULL;
    const Things live =
        filed && contrasts(word) ? keep_fitting(reader, filed, WANT_EDGED, NULL) : (Things){0};
    const Thing *only = NULL;
    VEC_EACH (thing, &live) {
        if (only && (*thing)->kind == THING_FEATURE) {
            return false;
        }
        only = (*thing)->kind == THING_FEATURE ? *thing : only;
    }
    VEC_EACH (tag, only && only->count == 1 && has_sizes(only) ? &only->tags : &(Strings){0}) {
        Match match;
        words_match(reader->scene->lexicon->words, tag, 1, &match);
        if (are_opposed(word, &(Word){.match = &match})) {
            return true;
        }
    }
    return false;
}

// Which thing a name, a noun or a pronoun stands for.
#include "compiler/read/reader.h"

#include "compiler/lower/lower.h"

enum { FARTHEST_PRONOUN = 200, LISTED_CANDIDATES = 6 };

Things one_thing(Arena *arena, Thing *thing) {
    return (Things){arena_copy(arena, &thing, 1, sizeof thing), 1, 1};
}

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

void mention(Reader *reader, Thing *thing) {
    thing->mentioned = reader->sentence;
    if (reader->recent.count == 0 || VEC_LAST(&reader->recent) != thing) {
        VEC_PUSH(reader->arena, &reader->recent, thing);
    }
}

Thing *current_object(Reader *reader, Span span) {
    if (!reader->object) {
        reader->object = new_thing(reader, THING_OBJECT, span);
        reader->object->implicit = true;
        reader->object->noun = reader->scene->name;
    }
    return reader->object;
}

Thing *whole_part(Reader *reader) {
    return reader->title && !reader->title->removed ? reader->title
                                                    : current_object(reader, (Span){0});
}

bool is_pending_sketch(Reader *reader, const Thing *thing) {
    return thing->kind == THING_FEATURE && thing->sketch && !thing->sketch->made &&
           !thing->used_by && thing->effect != EFFECT_CUTS &&
           !states_depth(&reader->scratch, reader->scene, thing);
}

static bool fits(Reader *reader, const Thing *thing, Want want) {
    switch (want) {
    case WANT_SOLID:
        return is_solid(thing) ||
               (thing->kind == THING_FEATURE && thing->effect == EFFECT_BY_NESTING);
    case WANT_CUT:
        return is_cut(thing) && thing->kind != THING_RECESS;
    case WANT_SKETCH:
        return (thing->kind == THING_TITLE && !thing->model) || is_pending_sketch(reader, thing);
    case WANT_NODE:
        return is_node(thing);
    case WANT_EDGED:
        return is_solid(thing) || is_cut(thing);
    default:
        return true;
    }
}

static bool is_live(const Thing *thing, const Thing *self) {
    return !thing->removed && thing != self && !(thing->object && thing->object->removed);
}

static Things keep_fitting(Reader *reader, const Things *things, Want want, const Thing *self) {
    Things kept = {0};
    VEC_EACH (thing, things) {
        if (is_live(*thing, self) && fits(reader, *thing, want)) {
            VEC_PUSH(reader->arena, &kept, *thing);
        }
    }
    return kept;
}

// The inner workings of a word that sentences define are out of reach afterwards.
static bool in_reach(const Reader *reader, const Thing *thing) {
    return !thing->hidden || reader->frame->sized;
}

Things latest_things(Reader *reader, Want want, const Thing *self) {
    const Things *recent = &reader->recent;
    const bool fresh = recent->count > 0 && VEC_LAST(recent)->sentence == reader->sentence &&
                       is_live(VEC_LAST(recent), self) && fits(reader, VEC_LAST(recent), want);
    Things found = fresh ? (Things){0} : keep_fitting(reader, &reader->topic.things, want, self);
    for (size_t i = recent->count;
         found.count == 0 && i > 0 && i + FARTHEST_PRONOUN > recent->count; i--) {
        Thing *thing = recent->items[i - 1];
        if (is_live(thing, self) && in_reach(reader, thing) && fits(reader, thing, want)) {
            found = one_thing(reader->arena, thing);
        }
    }
    // "Extrude it" of what has its depth already only says that again.
    if (found.count == 0 && want == WANT_SKETCH) {
        found = latest_things(reader, WANT_EDGED, self);
        found.count = found.count && found.items[0]->kind == THING_FEATURE ? found.count : 0;
    }
    if (found.count == 0 && reader->object && want != WANT_CUT && want != WANT_SKETCH &&
        reader->object != self) {
        found = one_thing(reader->arena, reader->object);
    }
    return found;
}

// "them": the things last spoken of together, or else the last two.
static Things latest_several(Reader *reader, Want want, const Thing *self) {
    Things found = latest_things(reader, want, self);
    const Things *recent = &reader->recent;
    for (size_t i = recent->count; found.count == 1 && i > 0 && i + 4 > recent->count; i--) {
        if (recent->items[i - 1]->count != 1 && is_live(recent->items[i - 1], self) &&
            fits(reader, recent->items[i - 1], want)) {
            return one_thing(reader->arena, recent->items[i - 1]);
        }
    }
    for (size_t i = recent->count; found.count == 1 && found.items[0]->count == 1 && i > 0 &&
                                   i + FARTHEST_PRONOUN > recent->count;
         i--) {
        Thing *other = recent->items[i - 1];
        Thing *latest = found.items[0];
        if (other != latest && is_live(other, self) && other->kind == latest->kind &&
            is_cut(other) == is_cut(latest)) {
            found = one_thing(reader->arena, other->index < latest->index ? other : latest);
            VEC_PUSH(reader->arena, &found, other->index < latest->index ? latest : other);
        }
    }
    return found;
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
    if (is_kin(scene, word, "cut")) {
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
    const bool general = word_can_be(head, ROLE_KIN) && word_can_be(head, ROLE_FEATURE);
    const Sense *section = word_sense(head, ROLE_SECTION);
    Things found[3] = {{0}};
    for (size_t i = all->count > FARTHEST_PRONOUN ? all->count - FARTHEST_PRONOUN : 0;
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

static Things by_noun(Reader *reader, const Word *head, const Thing *self) {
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

static Things all_of_kind(Reader *reader, ThingKind kind, Want want, const Thing *self) {
    Things found = {0};
    VEC_EACH (thing, &reader->scene->things) {
        if ((*thing)->kind == kind && is_live(*thing, self) && in_reach(reader, *thing) &&
            fits(reader, *thing, want)) {
            VEC_PUSH(reader->arena, &found, *thing);
        }
    }
    return found;
}

// "the part", "the shape", "the sketch", "the assembly".
static Things by_general_noun(Reader *reader, const Group *group, Want want, const Thing *self) {
    const Meaning noun = head_noun(group);
    const bool pointed = word_means(group->determiner, DET_THIS) || want == WANT_SKETCH;
    Things found = {0};
    if (noun == NOUN_SKETCH || noun == NOUN_POLYGON || noun == NOUN_SURFACE ||
        (pointed && noun != NOUN_ASSEMBLY)) {
        found = is_plural(group) ? all_of_kind(reader, THING_FEATURE, WANT_SKETCH, self)
                                 : latest_things(reader, WANT_SKETCH, self);
        found = keep_fitting(reader, &found, WANT_SKETCH, self);
    }
    if (found.count == 0 && (noun == NOUN_SKETCH || noun == NOUN_FEATURE || noun == NOUN_COPY ||
                             noun == NOUN_INSTANCE || noun == NOUN_POLYGON)) {
        found = has_modifier(group, TRAIT_ORIGINAL) || find_modifier(group, ROLE_ORDINAL) ||
                        is_plural(group)
                    ? all_of_kind(reader, THING_FEATURE,
                                  noun == NOUN_SKETCH ? WANT_SOLID : WANT_ANY, self)
                    : latest_things(reader, want == WANT_SKETCH ? WANT_SOLID : want, self);
    }
    if (found.count == 0 &&
        (noun == NOUN_ASSEMBLY ||
         (noun == NOUN_OBJECT && (is_plural(group) || find_modifier(group, ROLE_ORDINAL))))) {
        found = all_of_kind(reader, noun == NOUN_ASSEMBLY ? THING_ASSEMBLY : THING_OBJECT, WANT_ANY,
                            self);
        if (found.count == 1 && noun == NOUN_OBJECT) {
            found = all_of_kind(reader, THING_FEATURE, WANT_SOLID, self);
        }
    }
    if (found.count == 0 && (noun == NOUN_PATH || noun == NOUN_LINE || noun == NOUN_ARC)) {
        return all_of_kind(reader, THING_PATH, WANT_ANY, self);
    }
    if (found.count == 0 && noun == NOUN_WHOLE &&
        (is_plural(group) || find_modifier(group, ROLE_ORDINAL))) {
        found = all_of_kind(reader, THING_FEATURE, WANT_SOLID, self);
    }
    return found.count || (!reader->object && !reader->title)
               ? found
               : one_thing(reader->arena, whole_part(reader));
}

static Things borrowed_head(Reader *reader, Want want, const Thing *self) {
    // After "one …", another "one" or "the other" is of the same several.
    for (size_t i = reader->recent.count; i > 0 && i + 8 > reader->recent.count; i--) {
        const Things *members = &reader->recent.items[i - 1]->members;
        Thing *thing = reader->recent.items[i - 1];
        if (members->count > 0 && VEC_LAST(members)->unclaimed) {
            return *members;
        }
        if (thing->kind == THING_FEATURE && thing->count > 1 && !thing->removed &&
            lacks_sizes(reader, thing)) {
            return one_thing(reader->arena, thing);
        }
    }
    const Things latest = latest_things(reader, want == WANT_DESCRIBED ? WANT_ANY : want, self);
    const Things *filed = latest.count && latest.items[0]->noun
                              ? map_get(&reader->nouns, latest.items[0]->noun)
                              : NULL;
    const Things alike = filed ? keep_fitting(reader, filed, WANT_ANY, self) : latest;
    return alike.count > 0 ? alike : latest;
}

static Things candidates_of(Reader *reader, const Group *group, Want want, const Thing *self) {
    const Word *head = group->head;
    if (group->referent) {
        return one_thing(reader->arena, group->referent);
    }
    // "the former", "the two"
    if (!head && !group->owner && word_means(group->determiner, DET_THE) &&
        (has_modifier(group, TRAIT_PREVIOUS) || has_modifier(group, TRAIT_LAST) ||
         (group->count && !group->modifiers.count))) {
        Things two = latest_several(reader, want == WANT_DESCRIBED ? WANT_ANY : want, self);
        two.count -= two.count == 2 && has_modifier(group, TRAIT_PREVIOUS);
        return two;
    }
    if (!head || (word_means(head, PRO_ONE) && !head->name)) {
        const bool only_points = !group->modifiers.count && !group->count && !head;
        Things owned = {0};
        if (group->owner) {
            (void)refer(reader, group->owner, want, self, &owned);
            return owned;
        }
        return only_points ? latest_things(reader, want, self) : borrowed_head(reader, want, self);
    }
    if (head->name == NAME_OF_THING) {
        const Binding *binding = find_binding(reader, head->text);
        Thing *named = map_get(&reader->names, head->text);
        return binding ? binding->things : named ? one_thing(reader->arena, named) : (Things){0};
    }
    if (word_means(head, PRO_EVERYTHING)) {
        return one_thing(reader->arena, whole_part(reader));
    }
    if (word_can_be(head, ROLE_PRONOUN)) {
        Things owned = {0};
        if (group->owner && refer(reader, group->owner, want, self, &owned)) {
            return owned;
        }
        return word_means(head, PRO_THEM) ? latest_several(reader, want, self)
                                          : latest_things(reader, want, self);
    }
    if (head_noun(group) == NOUN_SKETCH && group->owner) {
        return candidates_of(reader, group->owner, want, self);
    }
    const bool general =
        head_noun(group) && (!is_known_noun(reader, head) || has_modifier(group, TRAIT_TOTAL) ||
                             (head_noun(group) == NOUN_OBJECT && !group->modifiers.count));
    const Things found = general ? (Things){0} : by_noun(reader, head, self);
    return found.count || !head_noun(group) ? found : by_general_noun(reader, group, want, self);
}

static void refuse_unknown(Reader *reader, const Group *group) {
    if (has_failed(reader)) {
        return;
    }
    if (word_is_unknown(group->head) || !group->head) {
        refuse_group(reader, group);
        return;
    }
    REPORT_ERROR(reader->diagnostics, group->span, "unknown-name", "nothing so far is \"%s\"",
                 span_text(reader->arena, group->span));
    const Things latest = latest_things(reader, WANT_ANY, NULL);
    if (latest.count > 0 && !latest.items[0]->implicit) {
        diagnose_hint(reader->diagnostics, "the latest thing is \"the %s\"",
                      thing_label(latest.items[0]));
    }
}

static void refuse_ambiguous(Reader *reader, const Group *group, const Things *things) {
    static const char *const ordinals[LISTED_CANDIDATES] = {"first",  "second", "third",
                                                            "fourth", "fifth",  "sixth"};
    REPORT_ERROR(reader->diagnostics, group->span, "ambiguous-reference",
                 "there are %zu things that \"%s\" could be", things->count,
                 span_text(reader->arena, group->span));
    for (size_t i = 0; i < things->count && i < LISTED_CANDIDATES; i++) {
        const Thing *thing = things->items[i];
        diagnose_hint(reader->diagnostics, "\"the %s%s%s\", on line %u",
                      thing->name ? "" : ordinals[i], thing->name ? "" : " ", thing_label(thing),
                      thing->span.line);
    }
}

// The one that the text is still describing: nothing new has come since it was last mentioned.
static Thing *still_described(const Reader *reader, const Things *things) {
    Thing *latest = things->items[0];
    size_t ties = 0;
    VEC_EACH (thing, things) {
        ties = (*thing)->mentioned > latest->mentioned
                   ? 1
                   : ties + ((*thing)->mentioned == latest->mentioned);
        latest = (*thing)->mentioned > latest->mentioned ? *thing : latest;
    }
    if (ties > 1 && reader->topic.things.count == 1 &&
        reader->topic.things.items[0]->mentioned == latest->mentioned &&
        latest->sentence < latest->mentioned) {
        VEC_EACH (thing, things) {
            ties = *thing == reader->topic.things.items[0] ? 1 : ties;
            latest = *thing == reader->topic.things.items[0] ? *thing : latest;
        }
    }
    return ties == 1 && latest->mentioned >= reader->latest_introduction ? latest : NULL;
}

// "these holes" are those last spoken of; "the holes" are all, unless a group is still described.
static void narrow_plural(const Reader *reader, const Group *group, Want want, Things *things) {
    size_t latest = 0;
    int counted = 0;
    size_t kept = 0;
    VEC_EACH (thing, things) {
        latest = (*thing)->mentioned > latest ? (*thing)->mentioned : latest;
    }
    VEC_EACH (thing, things) {
        counted += (*thing)->mentioned == latest ? ((*thing)->count ? (*thing)->count : 2) : 0;
    }
    const bool pointed = word_means(group->determiner, DET_THIS) || group->count ||
                         word_means(group->determiner, DET_BOTH) ||
                         (want == WANT_DESCRIBED && latest >= reader->latest_introduction);
    const int wanted = group->count && group->count->kind == EXPRESSION_NUMBER
                           ? (int)group->count->word->number
                       : word_means(group->determiner, DET_BOTH) ? 2
                                                                 : counted;
    if (!pointed || counted < 2 || counted != wanted || word_means(group->determiner, DET_ALL)) {
        return;
    }
    VEC_EACH (thing, things) {
        if ((*thing)->mentioned == latest) {
            things->items[kept++] = *thing;
        }
    }
    things->count = kept;
}

static void keep_owned(Reader *reader, const Group *group, Things *things) {
    Things owners = {0};
    Things kept = {0};
    if (!group->head || word_can_be(group->head, ROLE_PRONOUN) || !group->owner ||
        head_noun(group) == NOUN_SKETCH || !refer(reader, group->owner, WANT_ANY, NULL, &owners)) {
        return;
    }
    const Thing *owner = owners.items[0];
    // An object's name reaches its features, whichever object is current.
    const Things *filed =
        is_node(owner) ? map_get(&reader->nouns, noun_key(&reader->scratch, group->head)) : NULL;
    VEC_EACH (thing, filed ? filed : things) {
        bool owned = (*thing)->object == owner || (*thing)->limit.thing == owner;
        VEC_EACH (rule, &(*thing)->rules) {
            owned |= rule->site.thing == owner;
        }
        VEC_EACH (target, &(*thing)->targets) {
            owned |= *target == owner;
        }
        if (owned && !(*thing)->removed) {
            VEC_PUSH(reader->arena, &kept, *thing);
        }
    }
    const bool is_outline = word_sense(group->head, ROLE_FEATURE) &&
                            word_sense(group->head, ROLE_FEATURE)->feature->flat;
    *things = kept.count ? kept : is_outline && !is_node(owner) ? owners : *things;
}

bool refer(Reader *reader, const Group *group, Want want, const Thing *self, Things *things) {
    // The second is the second of them all.
    self = find_modifier(group, ROLE_ORDINAL) ? NULL : self;
    const Things candidates = candidates_of(reader, group, want, self);
    const bool pronoun =
        word_can_be(group->head, ROLE_PRONOUN) && !word_means(group->head, PRO_ONE);
    *things = (Things){candidates.count ? arena_copy(reader->arena, candidates.items,
                                                     candidates.count, sizeof(Thing *))
                                        : NULL,
                       candidates.count, candidates.count};
    keep_owned(reader, group, things);
    if (things->count == 0 || has_failed(reader)) {
        refuse_unknown(reader, group);
        return false;
    }
    if (things->count > 1 && keep_fitting(reader, things, want, self).count > 0 &&
        !(want == WANT_SKETCH && find_modifier(group, ROLE_ORDINAL))) {
        *things = keep_fitting(reader, things, want, self);
    }
    if (!choose_among(reader, group, want, things)) {
        return false;
    }
    const bool bound = group->head && group->head->name;
    if (things->count > 1 && is_plural(group)) {
        narrow_plural(reader, group, want, things);
    } else if (things->count > 1 && !pronoun && !bound && (group->head || group->modifiers.count)) {
        Thing *described = still_described(reader, things);
        if (!described) {
            refuse_ambiguous(reader, group, things);
            return false;
        }
        *things = one_thing(reader->arena, described);
    }
    for (size_t i = 0; i < things->count; i++) {
        Thing *thing = things->items[i];
        // Once there are features, a title stands for the object that holds them.
        things->items[i] = thing->kind == THING_TITLE && thing->model ? thing->model : thing;
        mention(reader, things->items[i]);
    }
    return true;
}

bool refer_quietly(Reader *reader, const Group *group, Want want, const Thing *self,
                   Things *things) {
    Diagnostics *heard = reader->diagnostics;
    Diagnostics unheard = {.arena = &reader->scratch};
    const size_t errors = reader->errors;
    reader->diagnostics = &unheard;
    reader->errors = 0;
    const bool found = refer(reader, group, want, self, things);
    reader->diagnostics = heard;
    reader->errors = errors;
    return found;
}

Thing *gather(Reader *reader, const Things *things, Span span) {
    if (things->count == 1 || is_node(things->items[0])) {
        return things->items[0];
    }
    Thing *pick = new_step(reader, THING_PICK, things->items[0]->noun, span, things->items[0]);
    pick->targets = *things;
    pick->model = things->items[0];
    pick->count = 0;
    return pick;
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

Things latest_solids(Reader *reader) {
    return latest_several(reader, WANT_SOLID, NULL);
}

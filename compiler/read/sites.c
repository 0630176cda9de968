// From a noun group to a place on a thing.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

static bool is_owner_word(Reader *reader, const Word *word) {
    const RoleSet nouns = ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_EVERYDAY);
    return word && (word->name == NAME_OF_THING ||
                    ((word_can_be_any(word, nouns) || word_is_unknown(word)) &&
                     is_known_noun(reader, word)));
}

bool owner_in_modifiers(Reader *reader, const Group *group, const Thing *self, Things *things,
                        const Word **word) {
    for (size_t i = group->modifiers.count; i > 0; i--) {
        const Word *candidate = group->modifiers.items[i - 1].word;
        if (is_owner_word(reader, candidate) &&
            !(word_can_be(candidate, ROLE_SIDE) && word_can_be(group->head, ROLE_PART))) {
            const Group named = {
                .head = candidate, .span = candidate->span, .determiner = group->determiner};
            const Group every = {.head = candidate, .span = candidate->span};
            *word = candidate;
            if (refer_quietly(reader, word_means(group->determiner, DET_ITS) ? &every : &named,
                              WANT_ANY, self, things)) {
                return true;
            }
            return is_plural(group) &&
                   map_get(&reader->nouns, noun_key(&reader->scratch, candidate)) && !self &&
                   (*things =
                        *(Things *)map_get(&reader->nouns, noun_key(&reader->scratch, candidate)))
                           .count > 0;
        }
    }
    return false;
}

static void add_side(Site *site, int side, bool listed) {
    const SideSet axis = BIT(side) | BIT(opposite_side(side));
    const bool repeats = site->side_count > 0 && (site->sides[site->side_count - 1] & axis);
    if ((site->side_count == 0 || listed || repeats) && site->side_count < SIDE_COUNT) {
        site->side_count++;
    }
    site->sides[site->side_count - 1] |= (unsigned char)BIT(side);
}

static bool read_site_word(Reader *reader, const Word *word, Site *site, bool *listed, int *sign) {
    const int side = side_of_meaning(word_meaning(word, ROLE_SIDE));
    const Meaning trait = word_meaning(word, ROLE_TRAIT);
    if (word_can_be(word, ROLE_LINK) || word_means(word, MATH_OVER)) {
        *listed = true;
    } else if (side != NO_SIDE) {
        add_side(site, side, *listed);
        *listed = false;
    } else if (word_can_be(word, ROLE_AXIS)) {
        site->axes |= axes_of(word);
    } else if (word_means(word, MATH_MINUS) || trait == TRAIT_NEGATIVE ||
               word_means(word, MATH_PLUS) || trait == TRAIT_POSITIVE) {
        *sign = word_means(word, MATH_MINUS) || trait == TRAIT_NEGATIVE ? -1 : 1;
    } else if (site->part == PART_FACE && word_is_kin(word, "discoid")) {
        site->traits |= TRAIT(TRAIT_STRAIGHT) | TRAIT(TRAIT_CIRCULAR);
    } else if (site->part == PART_END && !site->several &&
               has_cue(word, "large") != has_cue(word, "small") && !trait) {

        site->traits |= TRAIT(has_cue(word, "large") ? TRAIT_BROAD : TRAIT_SHARP);
    } else if (trait) {
        site->traits |= TRAIT(trait);
    } else if (word_means(word, PART_END) && (site->part == PART_WALL || site->part == PART_FACE)) {
        site->traits |= TRAIT(TRAIT_ENDMOST);
    } else if (word_can_be(word, ROLE_PART)) {
        site->within = word_meaning(word, ROLE_PART);
    } else if (word_can_be_any(word, ROLE_BIT(ROLE_MORE) | ROLE_BIT(ROLE_LESS)) &&
               (site->part == PART_FACE || site->part == PART_SIDE)) {
        site->traits |= TRAIT(word_can_be(word, ROLE_MORE) ? TRAIT_BROAD : TRAIT_ENDMOST);
    } else if (word_can_be(word, ROLE_ORDINAL)) {
        site->traits |= word_sense(word, ROLE_ORDINAL)->number > 1 ? TRAIT(TRAIT_OTHER) : 0;
    } else if (word_can_be(word, ROLE_OUTLINE) || word_can_be(word, ROLE_PROMISE) ||
               word_can_be(word, ROLE_SHAPE)) {
        site->traits |= word_can_be(word, ROLE_SHAPE) &&
                                string_equal(word_sense(word, ROLE_SHAPE)->text, "flat")
                            ? TRAIT(TRAIT_STRAIGHT)
                            : 0;
        site->traits |= word_can_be(word, ROLE_PROMISE) && site_part(site) == PART_END
                            ? TRAIT(TRAIT_CIRCULAR)
                            : 0;
        return word_can_be(word, ROLE_OUTLINE) || site_has(site, TRAIT_STRAIGHT) ||
               word_can_be(word, ROLE_PROMISE);
    } else if (!is_idle(word)) {
        refuse_word(reader, word);
    }
    return true;
}

static void read_site_size(Reader *reader, const Measure *measure, Site *site) {
    const bool face =
        measure->extents.count == 2 && (site->part == PART_FACE || site->part == PART_SIDE);
    for (size_t i = 0; i <= face; i++) {
        const Measure one = {.extents = {measure->extents.items + i, 1, 1}, .span = measure->span};
        Amount amount;
        if (read_amount(reader, face ? &one : measure, QUANTITY_LENGTH, "length", &amount)) {
            *(i ? &site->width : &site->length) = amount.number;
        }
    }
}

static bool read_site_modifiers(Reader *reader, const Group *group, const Word *owner, Site *site) {
    bool listed = false;
    int sign = 0;
    VEC_EACH (modifier, &group->modifiers) {
        if (modifier->measure) {
            read_site_size(reader, modifier->measure, site);
        } else if (modifier->word && modifier->word != owner &&
                   !read_site_word(reader, modifier->word, site, &listed, &sign)) {
            refuse_word(reader, modifier->word);
        }
    }
    const Word *head = group->head;
    if (head && !word_can_be(head, ROLE_PART) &&
        word_can_be_any(head, ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_AXIS))) {
        (void)read_site_word(reader, head, site, &listed, &sign);
    }
    // "the +X face" is the right one.
    if (sign != 0 && only_bit(site->axes) != NO_AXIS && site->part != PART_AXIS) {
        add_side(site, side_of(only_bit(site->axes), sign), true);
        site->axes = 0;
    }
    // "the top left and right corners" are both at the top.
    for (size_t i = 1; i < site->side_count && site->part == PART_CORNER; i++) {
        const int own = only_bit(site->sides[i]);
        site->sides[i] |= own == NO_SIDE ? 0
                                         : site->sides[0] & ~(BIT(own) | BIT(opposite_side(own))) &
                                               (only_bit(site->sides[0]) == NO_SIDE ? 0x3fU : 0);
    }
    return !has_failed(reader);
}

// "the edges of the top face" is one site.
static void put_within(Site *site, const Site *outer) {
    const bool is_face = !outer->part || outer->part == PART_FACE || outer->part == PART_SIDE ||
                         outer->part == PART_END || outer->part == PART_WALL;
    site->thing = outer->thing;
    site->all |= outer->all && !outer->part;
    site->each |= outer->each && !outer->part && site->part == PART_CENTRE;
    if (!outer->part && !outer->side_count) {
        site->traits |= outer->traits;
        return;
    }
    if (is_face && outer->side_count == 1 && only_bit(outer->sides[0]) != NO_SIDE &&
        (outer->part != PART_SIDE || site->part != PART_CENTRE)) {
        site->face = outer->sides[0];
        site->within = outer->part;
        return;
    }
    site->within = outer->part;
    site->each |= outer->each;
    // The edge of a circular face is not straight, though the face is flat.
    site->traits |=
        outer->traits &
        ~(site->part == PART_EDGE && site_has(outer, TRAIT_CIRCULAR) ? TRAIT(TRAIT_STRAIGHT) : 0);
    site->several = site->part == PART_CENTRE ? outer->several : site->several || outer->several;
    site->count = site->count ? site->count : site->part == PART_CENTRE ? outer->count : 0;
    site->face = outer->face;
    site->length = site->length > 0 ? site->length : outer->length;
    site->width = outer->width;
    const Site own = *site;
    for (size_t i = 0; i < outer->side_count; i++) {
        site->sides[i] = (unsigned char)(outer->sides[i] | site_sides(&own));
        site->side_count = outer->side_count;
    }
    if (outer->part == NOUN_PLANE || outer->part == NOUN_ORIGIN) {
        site->part = NOUN_ORIGIN;
    }
}

static bool read_thing_site(Reader *reader, const Group *group, Want want, const Thing *self,
                            Site *site) {
    Things things;
    if (!refer(reader, group, want, self, &things)) {
        return false;
    }
    VEC_EACH (thing, &things) {
        (*thing)->announced = false;
    }
    site->thing = gather(reader, &things, group->span);
    site->each = word_means(group->determiner, DET_EACH);
    site->all = site->each || word_means(group->determiner, DET_BOTH);
    return true;
}

static bool read_owner(Reader *reader, const Group *owner, Want want, const Thing *self,
                       Site *outer) {
    Things things;
    // "on top of middle" names a thing by a word of its introduction.
    const bool by_tag = !owner->determiner && !owner->owner && !owner->modifiers.count &&
                        owner->head && refer_quietly(reader, owner, want, self, &things);
    if (by_tag && things.count == 1 && !head_noun(owner)) {
        *outer = (Site){.thing = things.items[0]};
        return true;
    }
    return read_site(reader, owner, want, self, outer);
}

static Meaning part_of(const Group *group) {
    const Meaning noun = head_noun(group);
    if (word_can_be(group->head, ROLE_PART)) {
        return word_meaning(group->head, ROLE_PART);
    }
    if (word_can_be(group->head, ROLE_AXIS) || noun == NOUN_DIRECTION || noun == NOUN_DIMENSIONS ||
        (!group->head && find_modifier(group, ROLE_AXIS))) {
        return __builtin_popcount(axes_of(group->head)) == 2 ? NOUN_PLANE : PART_AXIS;
    }
    return noun == NOUN_ORIGIN || noun == NOUN_PLANE || noun == NOUN_GROUND ? noun : MEANING_NONE;
}

// "one of the long sides", "two of the corners", "each of them".
static bool read_some_of(Reader *reader, const Group *group, Want want, const Thing *self,
                         Site *site) {
    if (!read_site(reader, group->owner, want, self, site)) {
        return false;
    }
    site->several = is_plural(group) || word_means(group->head, PRO_THEM);
    site->count = 0;
    return !group->count || evaluate_count(reader, group->count, &site->count);
}

// "the bore" of a tube is no feature of its own.
static bool read_bore(Reader *reader, const Group *group, const Thing *self, Site *site) {
    const Sense *feature = word_sense(group->head, ROLE_FEATURE);
    Things things;
    if (!feature || !is_kin(reader->scene, feature->feature, "piercing") ||
        refer_quietly(reader, &(Group){.head = group->head, .span = group->span}, WANT_ANY, self,
                      &things) ||
        (is_known_noun(reader, group->head) && !(self && self->word == feature->feature))) {
        return false;
    }
    things = latest_things(reader, WANT_SOLID, self);
    const SolvedShape *shape = things.count == 1 && !is_node(things.items[0])
                                   ? probe_shape(&reader->scratch, reader->scene, things.items[0])
                                   : NULL;
    if (!shape || shape->bore == 0) {
        return false;
    }
    site->thing = things.items[0];
    site->traits = TRAIT(TRAIT_INNER);
    return true;
}

bool word_is_kin(const Word *word, const char *kin) {
    for (size_t i = 0; word && i < word->match->count; i++) {
        const Sense *sense = word->match->readings[i].sense;
        if (sense->role == ROLE_KIN && string_equal(sense->text, kin)) {
            return true;
        }
    }
    return false;
}

// "each leg" or "the upright" of a bracket, which is one feature.
static bool read_leg(Reader *reader, const Group *group, const Thing *self, Site *site) {
    const Word *head = group->head              ? group->head
                       : group->modifiers.count ? VEC_LAST(&group->modifiers).word
                                                : NULL;
    Things things = {0};
    if (!word_is_kin(head, "limb") || head->name || is_known_noun(reader, head) ||
        word_means(group->determiner, DET_A) ||
        (word_can_be(head, ROLE_SIDE) && !(self && is_cut(self)))) {
        return false;
    }
    if (!group->owner) {
        things = latest_things(reader, WANT_SOLID, self);
    } else if (!refer_quietly(reader, group->owner, WANT_SOLID, self, &things)) {
        return false;
    }
    Thing *bracket =
        things.count == 1 && things.items[0]->kind == THING_FEATURE ? things.items[0] : NULL;
    if (!bracket || !is_kin(reader->scene, bracket->word, "bent")) {
        return false;
    }
    Group words = {.modifiers = group->modifiers};
    words.modifiers.count -= !group->head;
    *site = (Site){.thing = bracket,
                   .part = PART_LEG,
                   .span = group->span,
                   .several = is_plural(group) || word_is_plural(head),
                   .each = word_means(group->determiner, DET_EACH),
                   .traits = word_is_kin(head, "standing limb") ? TRAIT(TRAIT_VERTICAL)
                             : word_is_kin(head, "lying limb")  ? TRAIT(TRAIT_HORIZONTAL)
                                                                : 0};
    (void)read_site_modifiers(reader, &words, NULL, site);
    return true;
}

bool read_site(Reader *reader, const Group *group, Want want, const Thing *self, Site *site) {
    const GroupClass class = classify(reader, group, false);
    const bool stands_in = !group->head || word_can_be(group->head, ROLE_PRONOUN);
    Things things = {0};
    const Word *owner = NULL;
    *site = (Site){.span = group->span};
    // "one flat" of a hexagon is a side.
    if (word_is_kin(group->head, "flat") && !is_known_noun(reader, group->head) && !group->owner &&
        !group->modifiers.count) {
        *site = (Site){.part = PART_SIDE, .several = is_plural(group), .span = group->span};
        return true;
    }
    if (class == GROUP_SITE && stands_in && group->owner) {
        return read_some_of(reader, group, want, self, site);
    }
    if ((class == GROUP_THING && read_bore(reader, group, self, site)) ||
        read_leg(reader, group, self, site)) {
        return true;
    }
    if (class == GROUP_THING ||
        (class == GROUP_NEW && group->count && is_known_noun(reader, group->head))) {
        return read_thing_site(reader, group, want, self, site);
    }
    if (class != GROUP_SITE) {
        refuse_group(reader, group);
        return false;
    }
    site->part = part_of(group);
    site->several = is_plural(group);
    site->each =
        word_means(group->determiner, DET_EACH) || word_means(group->determiner, DET_EITHER);
    site->all = word_means(group->determiner, DET_ALL) ||
                (word_means(group->determiner, DET_EACH) && site->part == PART_EDGE);
    site->count =
        word_means(group->determiner, DET_BOTH) || word_means(group->determiner, DET_EITHER) ? 2
                                                                                             : 0;
    if (owner_in_modifiers(reader, group, self, &things, &owner)) {
        site->thing = gather(reader, &things, group->span);
    } else if (word_means(group->determiner, DET_ITS)) {
        things = latest_things(reader,
                               want == WANT_EDGED &&
                                       (has_modifier(group, TRAIT_VERTICAL) ||
                                        site->part == PART_CORNER || site->part == PART_END)
                                   ? WANT_SOLID
                                   : want,
                               self);
        site->thing = things.count ? gather(reader, &things, group->span) : NULL;
        site->all |= site->part == PART_EDGE && site->several && !group->modifiers.count;
    }
    if ((group->count && !evaluate_count(reader, group->count, &site->count)) ||
        !read_site_modifiers(reader, group, owner, site)) {
        return false;
    }
    site->count = site->side_count > 1 && !group->count ? 0 : site->count;
    site->count = site->count == 1 ? 0 : site->count;
    // A cylinder or a prism has a base at each end.
    if (word_is_kin(group->head, "either end") && !word_means(group->determiner, DET_ITS) &&
        !(group->owner && is_plural(group->owner)) && site_sides(site) == BIT(AT_BOTTOM) &&
        site->several && self) {
        site->part = PART_FACE;
        site->side_count = 0;
        site->sides[0] = 0;
        site->count = 2;
        site->traits = TRAIT(TRAIT_STRAIGHT);
    }
    Site outer;
    if (group->owner && read_owner(reader, group->owner, want, self, &outer)) {
        put_within(site, &outer);
    }
    if (site->part == NOUN_PLANE && site->side_count == 1 && !site->axes &&
        (site->thing || reader->latest_introduction)) {
        site->part = PART_FACE;
    }
    return !has_failed(reader);
}

const char *site_qualifier(const Site *site) {
    const SideSet sides = site_sides(site);
    if (site->part == PART_FLOOR || sides == BIT(AT_BOTTOM)) {
        return "base";
    }
    if (site->part == PART_WALL || site->part == PART_CORNER) {
        return site->part == PART_WALL ? "wall" : "corner";
    }
    if (site_has(site, TRAIT_INNER) || site_has(site, TRAIT_OUTER)) {
        return site_has(site, TRAIT_INNER) ? "inner" : "outer";
    }
    return sides == BIT(AT_TOP) || (site->part == PART_END && !site->several && !sides) ? "top"
                                                                                        : NULL;
}

bool names_leg(Reader *reader, const Group *group) {
    return word_is_kin(group->head, "limb") && !word_can_be(group->head, ROLE_SIDE) &&
           !is_indefinite(group) && !group->value &&
           read_leg(reader,
                    &(Group){.head = group->head,
                             .owner = group->owner,
                             .determiner = group->determiner},
                    NULL, &(Site){0});
}

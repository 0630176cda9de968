// Sizes that are given through a part of the shape: "with 40 mm legs", "the head is 12 across".
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

const SolvedShape *shape_so_far(Reader *reader, const Thing *thing) {
    return thing && thing->kind == THING_FEATURE
               ? probe_shape(&reader->scratch, reader->scene, thing)
               : NULL;
}

bool knows_size(Reader *reader, const Thing *thing, SizeName name) {
    const SolvedShape *shape = shape_so_far(reader, thing);
    double value = 0;
    return shape && shape_size(shape, name, &value);
}

static bool has_member(Reader *reader, const Thing *thing, const char *member) {
    static const char *const nouns[] = {"size",     "length", "width", "thickness",
                                        "diameter", "depth",  "angle"};
    const SolvedShape *shape = shape_so_far(reader, thing);
    double value = 0;
    for (size_t i = 0; shape && i < COUNT_OF(nouns); i++) {
        if (shape_size(shape, (SizeName){member, nouns[i]}, &value)) {
            return true;
        }
    }
    return false;
}

static bool is_section(const Word *word) {
    return word_is_listed(word, ROLE_QUALIFIER, "section");
}

// The band of a flat ring or a frame is its wall, as is the rim that a pocket leaves.
static bool names_wall(Reader *reader, const Thing *thing, const Word *head) {
    const SizeName wall = {"wall", "thickness"};
    return has_cue(head, "border") &&
           (is_cut(thing) ? !has_bore(reader, thing) || !has_sizes(thing)
                          : is_kin(reader->scene, thing->word, "border") &&
                                !states_size(reader, thing, wall));
}

// The qualifier that the head stands for, when the thing's present shape has such a part.
static const char *member_named(Reader *reader, const Thing *thing, const Word *head) {
    if (!head || head->name || !thing || thing->kind != THING_FEATURE || !thing->word) {
        return NULL;
    }
    if (names_wall(reader, thing, head)) {
        return "wall";
    }
    if (word_can_be_any(head, ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_PART) | ROLE_BIT(ROLE_TRAIT) |
                                  ROLE_BIT(ROLE_AXIS) | ROLE_BIT(ROLE_PRONOUN))) {
        return NULL;
    }
    const Sense *feature = word_sense(head, ROLE_FEATURE);
    const char *member = is_section(head) ? "section" : noun_key(reader->arena, head);
    if (feature && is_kin(reader->scene, feature->feature, "cut")) {
        return knows_size(reader, thing, (SizeName){"tube", "diameter"}) ? "inner" : NULL;
    }
    // "A spool has two flanges" may be built from them.
    const bool titles = feature && !has_sizes(thing) && !is_cut(thing) &&
                        knows_size(reader, thing, (SizeName){NULL, "diameter"}) &&
                        !knows_size(reader, thing, (SizeName){NULL, "sides"}) &&
                        !has_cue(head, "member") && !is_kin(reader->scene, thing->word, "toroid");
    if (is_cut(thing) && has_cue(head, "point") && has_bore(reader, thing)) {
        return "point";
    }
    return !titles && !(feature && feature->feature == thing->word) &&
                   has_member(reader, thing, member)
               ? member
               : NULL;
}

// The one size that a phrase gives, if it gives one.
static bool term_of(Reader *reader, const Phrase *phrase, SizeTerm *term) {
    const Extent *extent = phrase && phrase->measure ? phrase->measure->extents.items : NULL;
    const Group *group = phrase ? phrase->group : NULL;
    *term = (SizeTerm){0};
    if (phrase && phrase->preposition && !has_preposition(phrase, PREP_OF) &&
        !has_preposition(phrase, PREP_WITH)) {
        return false;
    }
    if (extent) {
        return read_term(reader, extent->names.items, extent->names.count, term);
    }
    return group && group->value && !group->modifiers.count && !group->owner &&
           word_can_be(group->head, ROLE_SIZE) && read_term(reader, &group->head, 1, term);
}

static void give_member_measure(Action *action, const Measure *measure, const char *member) {
    if (!give_list(action, measure, (SizeName){NULL, member})) {
        give_measure(action, measure);
    }
}

// Any shape can be given an inside or a wall; other parts have only the sizes that they list.
static bool member_takes(Action *action, const char *member, SizeName name) {
    return (!name.qualifier || string_equal(name.qualifier, "outer")) &&
           (string_equal(member, "wall") || string_equal(member, "inner") ||
            knows_size(action->reader, focus_thing(action), (SizeName){member, name.noun}));
}

// The sizes that run on after the part, as far as the part has them. Returns whether any did.
static bool give_following(Action *action, const char *member, bool sized) {
    Reader *reader = action->reader;
    for (bool first = true; !has_failed(reader); first = false) {
        const bool comma = is_link(peek(action, 0), LINK_COMMA);
        size_t skipped = is_link(peek(action, 0), LINK_COLON) ||
                         (is_joiner(peek(action, 0)) && !(first && sized));
        const Phrase *each = peek(action, skipped);
        skipped += is_bare(each, PHRASE_GROUP) && word_means(each->group->head, PRO_THEM);
        const Phrase *next = peek(action, skipped);
        SizeTerm term;
        // Only a subject keeps its sizes past a comma.
        if (!term_of(reader, next, &term) || (!first && comma && !action->subject.things.count) ||
            (comma && term.name.qualifier && !action->subject.things.count) ||
            (term.name.noun ? !member_takes(action, member, term.name) : sized) ||
            (sized && !action->subject.things.count && string_equal(member, "inner"))) {
            break;
        }
        for (size_t i = 0; i <= skipped; i++) {
            (void)take(action);
        }
        next->group ? describe_size(action, next->group, NULL)
                    : give_member_measure(action, next->measure, member);
        sized = true;
    }
    return sized;
}

static const char *which_leg(const Word *word) {
    return word_means(word, TRAIT_HORIZONTAL) || has_cue(word, "large") ||
                   word_means(word, SIDE_BOTTOM)
               ? "1st"
           : word_means(word, TRAIT_VERTICAL) || has_cue(word, "small") ||
                   word_means(word, TRAIT_OTHER)
               ? "2nd"
               : NULL;
}

// "the long leg", "one leg", "the other leg"
static const char *pick_leg(const Group *group, const char *member) {
    const char *which = group->count && !is_plural(group) ? "1st" : NULL;
    VEC_EACH (modifier, &group->modifiers) {
        which = which_leg(modifier->word) ? which_leg(modifier->word) : which;
    }
    return which && string_equal(member, "leg") ? which : member;
}

static bool says_nothing_new(const Thing *thing, const Word *word, const char *member) {
    const Sense *shape = word_sense(word, ROLE_SHAPE);
    return is_idle(word) || word_means(word, TRAIT_SAME) || word_means(word, TRAIT_CIRCULAR) ||
           word_means(word, TRAIT_EVEN) || (shape && has_adjective(thing, shape->text)) ||
           string_equal(which_leg(word), member);
}

bool describe_member(Action *action, const Group *group, const char *member) {
    bool sized = false;
    member = pick_leg(group, member);
    action->last.member = member;
    VEC_EACH (modifier, &group->modifiers) {
        if (modifier->measure) {
            give_measure(action, modifier->measure);
            sized = true;
        } else if (!says_nothing_new(focus_thing(action), modifier->word, member)) {
            refuse_word(action->reader, modifier->word);
        }
    }
    if (group->value) {
        give_member_measure(action, group->value, member);
    } else if (group->owner && group->owner->value) {
        describe_size(action, group->owner, NULL);
    }
    sized = give_following(action, member,
                           sized || group->value || (group->owner && group->owner->value));
    action->last.member = NULL;
    return sized;
}

static bool is_sized_here(const Action *action, const Phrase *phrase) {
    const Phrase *next = peek(action, 0);
    const size_t skipped = is_joiner(next) && peek(action, 1) && peek(action, 1)->group &&
                                   word_means(peek(action, 1)->group->head, PRO_THEM)
                               ? 2
                               : is_link(next, LINK_COLON);
    Group uncounted = *phrase->group;
    SizeTerm term;
    uncounted.count = NULL;
    return has_digits(&(Phrase){.group = &uncounted}) ||
           term_of(action->reader, peek(action, skipped), &term);
}

static bool has_two_at_most(Reader *reader, const Group *group) {
    int count = 0;
    return !group->count || (evaluate_count(reader, group->count, &count) && count <= 2);
}

// "a square cross-section of 20", "its section is a right triangle": the thing's own outline.
static void describe_section(Action *action, const Group *group) {
    Reader *reader = action->reader;
    const Sense *section = word_sense(group->head, ROLE_SECTION);
    if (section) {
        add_adjective(reader, focus_thing(action), section->text, group->head->span);
    } else if (word_can_be(group->head, ROLE_SHAPE)) {
        (void)describe_word(action, group->head, &(double){1});
    }
    apply_modifiers(action, group, NULL);
    if (group->owner && group->owner->value) {
        describe_size(action, group->owner, NULL);
    }
    const Phrase *next = peek(action, 0);
    if (has_preposition(next, PREP_OF) && is_plain_measure(next) &&
        has_adjective(focus_thing(action), "square")) {
        action->focus.terms[action->focus.term_count++] = (SizeTerm){.name = {NULL, "side"}};
    }
}

static bool has_section(const Thing *thing) {
    return thing && thing->kind == THING_FEATURE && thing->word && !thing->sketch;
}

// "with 6 points"
static bool claim_count(Action *action, const Phrase *phrase) {
    Reader *reader = action->reader;
    const Group *group = phrase->group;
    Thing *thing = focus_thing(action);
    int count = 0;
    if (!group->count || !has_cue(group->head, "points") || !thing || !thing->word ||
        !knows_size(reader, thing, (SizeName){NULL, "points"})) {
        return false;
    }
    if (evaluate_count(reader, group->count, &count)) {
        push_size(reader, thing, (SizeName){NULL, "points"}, NO_AXIS,
                  &(Amount){.number = count, .precision = 0.1, .span = group->count->span});
    }
    return true;
}

// "a hollow centre", and the bore of a tube that is sized by nothing else.
static bool names_inside(Action *action, const Thing *thing, const Group *group) {
    Reader *reader = action->reader;
    const Sense *feature = word_sense(group->head, ROLE_FEATURE);
    const SizeName wall = {"wall", "thickness"};
    if (!has_section(thing) || is_cut(thing)) {
        return false;
    }
    if (has_cue(group->head, "core") && group->modifiers.count == 1) {
        return word_is_listed(group->modifiers.items[0].word, ROLE_SHAPE, "hollow");
    }
    return feature && is_kin(reader->scene, feature->feature, "axial") &&
           has_digits(&(Phrase){.group = &(Group){.modifiers = group->modifiers}}) &&
           knows_size(reader, thing, wall) && !states_size(reader, thing, wall) &&
           (!group->determiner || !has_bore(reader, thing));
}

static bool claim_section(Action *action, const Group *group) {
    Reader *reader = action->reader;
    Thing *thing = focus_thing(action);
    const Measure *first = group->modifiers.count ? group->modifiers.items[0].measure : NULL;
    const bool measured =
        first && first->extents.count == 2 && FIND_SIZE(thing, "length") && thing->sizes.count == 1;
    const bool outlined = head_noun(group) == NOUN_SKETCH && find_modifier(group, ROLE_OUTLINE);
    if (!is_section(group->head) || !has_section(thing)) {
        return false;
    }
    if (outlined && has_modifier(group, TRAIT_CIRCULAR) &&
        is_kin(reader->scene, thing->word, "circle")) {
        add_adjective(reader, thing, "toroidal", group->span);
        return describe_member(action, group, "section");
    }
    if (measured || (outlined && has_sizes(thing))) {
        describe_section(action, group);
    }
    return measured || (outlined && has_sizes(thing));
}

static const char *member_in_focus(Action *action, const Group *group) {
    Reader *reader = action->reader;
    const Thing *thing = focus_thing(action);
    const Thing *outer = action->outer.things.count ? action->outer.things.items[0] : NULL;
    const char *member = member_named(reader, thing, group->head);
    if (names_inside(action, thing, group)) {
        add_adjective(reader, focus_thing(action), "hollow", group->span);
        return "inner";
    }
    // In "a pulley with a bore and a groove", the groove is not the bore's.
    if (!member && outer && outer != thing && is_joiner(action->previous) &&
        (member = member_named(reader, outer, group->head))) {
        action->focus = action->outer;
    }
    const bool left = action->meaning == VERB_LEAVE || action->meaning == VERB_FORM;
    return string_equal(member, "wall") && is_cut(thing) && !left ? NULL : member;
}

bool claim_member(Action *action, const Phrase *phrase) {
    Reader *reader = action->reader;
    const Group *group = phrase->group;
    const Thing *thing = focus_thing(action);
    const bool made_of = has_preposition(phrase, PREP_FROM) || has_preposition(phrase, PREP_OF) ||
                         has_preposition(phrase, PREP_OUT_OF);
    if (!group || !thing || action->focus.term_count > 0 ||
        (phrase->preposition && !has_preposition(phrase, PREP_WITH) &&
         !(made_of && has_cue(group->head, "member"))) ||
        (group->owner && !group->owner->value) ||
        (!phrase->preposition && !is_new(action, thing) && action->meaning != VERB_HAVE &&
         !group->value)) {
        return false;
    }
    // "with one leg of 6 and the other of 4"
    if (!group->head && has_modifier(group, TRAIT_OTHER) &&
        string_equal(action->last.term.name.qualifier, "1st")) {
        return describe_member(action, group, "leg");
    }
    const char *member = is_sized_here(action, phrase) && has_two_at_most(reader, group)
                             ? member_in_focus(action, group)
                             : NULL;
    if (!member) {
        return claim_count(action, phrase) || claim_section(action, group);
    }
    action->focus.is_site = false;
    if (!describe_member(action, group, member)) {
        refuse_group(reader, group);
    }
    return true;
}

// "the inner circle" of a tube, "the larger square" of a frustum.
static const char *outline_named(Reader *reader, const Thing *thing, const Group *group) {
    const Sense *figure = word_sense(group->head, ROLE_FEATURE);
    const Word *which = group->modifiers.count == 1 ? group->modifiers.items[0].word : NULL;
    const bool hollow =
        word_is_listed(which, ROLE_SHAPE, "hollow") && group->head && head_noun(group);
    if (!which || !has_section(thing) || !has_sizes(thing) ||
        !(hollow || (figure && figure->feature->flat))) {
        return NULL;
    }
    const bool small = has_cue(which, "small");
    if (knows_size(reader, thing, (SizeName){"wall", "thickness"})) {
        return hollow || small || word_means(which, TRAIT_INNER)           ? "inner"
               : has_cue(which, "large") || word_means(which, TRAIT_OUTER) ? "outer"
                                                                           : NULL;
    }
    if (!knows_size(reader, thing, (SizeName){"top", "size"})) {
        return NULL;
    }
    return small || word_means(which, SIDE_TOP)                        ? "top"
           : has_cue(which, "large") || word_means(which, SIDE_BOTTOM) ? "base"
                                                                       : NULL;
}

static Thing *owner_of_member(Action *action, const Group *group) {
    Reader *reader = action->reader;
    Things things = reader->topic.things;
    if (group->owner && !refer_quietly(reader, group->owner, WANT_EDGED, NULL, &things)) {
        return NULL;
    }
    things = things.count ? things : latest_things(reader, WANT_EDGED, NULL);
    return things.count == 1 ? main_feature(reader, things.items[0]) : NULL;
}

// "Its cross-section is a hexagon", "Each end is a circle".
static bool is_outlined(const Action *action, const Thing *thing, const Group *subject) {
    const Phrase *first = peek(action, 0);
    const Word *shape = first && first->group ? first->group->head : first ? first->word : NULL;
    const bool end = word_means(subject->head, PART_END) || word_means(subject->head, SIDE_BOTTOM);
    return has_section(thing) && first && !first->preposition &&
           word_can_be_any(shape, ROLE_BIT(ROLE_SECTION) | ROLE_BIT(ROLE_OUTLINE)) &&
           (end ? first->group && !subject->modifiers.count
                : is_section(subject->head) && head_noun(subject) == NOUN_SKETCH);
}

// "the inside", "the outside"
static const char *surface_named(const Group *group) {
    const Word *word = group->head              ? group->head
                       : group->modifiers.count ? group->modifiers.items[0].word
                                                : NULL;
    if (group->modifiers.count > !group->head) {
        return NULL;
    }
    return word_means(word, TRAIT_INNER) ? "inner" : word_means(word, TRAIT_OUTER) ? "outer" : NULL;
}

// The member that a subject names. The words that name it are taken out of the group.
static const char *member_of_subject(Action *action, const Thing *thing, Group *group) {
    Reader *reader = action->reader;
    const bool other_leg = !group->head && has_modifier(group, TRAIT_OTHER) &&
                           string_equal(action->last.term.name.qualifier, "1st");
    const char *member = other_leg ? "leg" : member_named(reader, thing, group->head);
    group->owner = NULL;
    if (!member && has_section(thing) && !is_cut(thing)) {
        member = surface_named(group) ? surface_named(group) : outline_named(reader, thing, group);
        group->modifiers.count = member ? 0 : group->modifiers.count;
    }
    return member;
}

bool claim_member_subject(Action *action) {
    Reader *reader = action->reader;
    Phrase *subject = clause_subject(action);
    if (!subject || (action->meaning != VERB_BE && action->meaning != VERB_HAVE) ||
        action->negated || (subject->group->head && is_known_noun(reader, subject->group->head)) ||
        word_means(subject->group->determiner, DET_A)) {
        return false;
    }
    Group group = *subject->group;
    Thing *thing = owner_of_member(action, &group);
    const bool outlined = is_outlined(action, thing, &group);
    const char *member = outlined ? NULL : member_of_subject(action, thing, &group);
    SizeTerm term;
    if (!outlined && !(member && term_of(reader, peek(action, 0), &term))) {
        return false;
    }
    subject->used = true;
    focus_on_thing(action, thing);
    action->subject = action->focus;
    if (outlined && peek(action, 0)->group) {
        describe_section(action, take(action)->group);
    } else if (!outlined && !describe_member(action, &group, member)) {
        refuse_group(reader, subject->group);
    }
    return true;
}

// "inscribed in a circle of radius 10" sizes a polygon.
static bool describe_inscription(Action *action, const Word *word) {
    const Phrase *next = peek(action, 0);
    const Group *circle = next && next->preposition ? next->group : NULL;
    const bool inside = has_cue(word, "inscribed");
    const char *member = inside ? "circumscribed" : "inscribed";
    if ((!inside && !has_cue(word, "circumscribed")) || !circle ||
        !word_means(circle->determiner, DET_A) ||
        !word_is_listed(circle->head, ROLE_SECTION, "round") ||
        !knows_size(action->reader, focus_thing(action), (SizeName){member, "diameter"})) {
        return false;
    }
    (void)take(action);
    if (!describe_member(action, circle, member)) {
        refuse_group(action->reader, circle);
    }
    return true;
}

bool claim_inscription(Action *action, const Phrase *phrase) {
    return describe_inscription(action, phrase->word);
}

bool claim_inscribing(Action *action) {
    return describe_inscription(action, action->verb);
}

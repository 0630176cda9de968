// Adjectives and adverbs, and the parts that a thing is said to have or lack.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

#include <ctype.h>
#include <string.h>

static void add_tag(Reader *reader, Thing *thing, const Word *word) {
    VEC_PUSH(reader->arena, &thing->tags,
             string_copy(reader->arena, word->text, strlen(word->text)));
}

static void add_trait_rule(Action *action, RuleKind kind, const Word *word, Meaning trait) {
    Rule rule = new_rule(action, kind, word->span);
    rule.how = trait == TRAIT_CONCENTRIC || trait == TRAIT_EVEN ? trait : rule.how;
    rule.site.traits = kind == RULE_ALONG ? TRAIT(trait) : 0;
    if (action->meaning == VERB_CENTRE && (trait == TRAIT_VERTICAL || trait == TRAIT_HORIZONTAL)) {
        rule.kind = RULE_CENTRED;
        rule.axes = trait == TRAIT_VERTICAL ? BIT(AXIS_Z) : BIT(AXIS_X) | BIT(AXIS_Y);
        rule.site.traits = 0;
    } else if ((action->meaning == VERB_SPACE || action->focus.noun == NOUN_ROW) &&
               kind == RULE_ALONG && trait != TRAIT_RADIAL) {
        rule.kind = RULE_SPACING;
    }
    add_rule(action, rule);
}

static bool describe_trait(Action *action, Thing *thing, const Word *word) {
    const Meaning trait = word_meaning(word, ROLE_TRAIT);
    const Traits harmless = TRAIT(TRAIT_AWAY) | TRAIT(TRAIT_OUTWARD) | TRAIT(TRAIT_INWARD) |
                            TRAIT(TRAIT_POSITIVE) | TRAIT(TRAIT_TOTAL) | TRAIT(TRAIT_OTHER) |
                            TRAIT(TRAIT_ORIGINAL) | TRAIT(TRAIT_LAST) | TRAIT(TRAIT_SAME) |
                            TRAIT(TRAIT_PARALLEL) | TRAIT(TRAIT_ALIGNED) | TRAIT(TRAIT_SOLID) |
                            TRAIT(TRAIT_STRAIGHT) | TRAIT(TRAIT_INNER) | TRAIT(TRAIT_OUTER) |
                            TRAIT(TRAIT_SEPARATE) | TRAIT(TRAIT_ANTICLOCKWISE);
    switch (trait) {
    case TRAIT_THROUGH:
        thing->through = true;
        return true;
    case TRAIT_BLIND:
        thing->blind = true;
        return true;
    case TRAIT_EMPTY:
    case TRAIT_NEGATIVE:
        thing->effect = thing->kind == THING_FEATURE ? EFFECT_CUTS : thing->effect;
        return true;
    case TRAIT_ANGLED:
    case TRAIT_DIAGONAL:
        VEC_PUSH(action->reader->arena, &action->reader->unplaced,
                 (Debt){thing, "angle", word->span});
        return true;
    default:
        return trait && (harmless & TRAIT(trait));
    }
}

// These speak once for everything in focus.
static bool describe_placing_trait(Action *action, const Word *word) {
    const Meaning trait = word_meaning(word, ROLE_TRAIT);
    Thing *thing = focus_thing(action);
    switch (trait) {
    case TRAIT_CENTRAL:
    case TRAIT_CONCENTRIC:
    case TRAIT_HALVED:
        add_trait_rule(action, RULE_CENTRED, word, trait);
        return true;
    case TRAIT_VERTICAL:
        if (!is_cut(thing) && is_kin(action->reader->scene, thing->word, "sheet") &&
            action->meaning != VERB_CENTRE) {
            add_adjective(action->reader, thing, "standing", word->span);
            return true;
        }
        add_trait_rule(action, RULE_ALONG, word, trait);
        return true;
    case TRAIT_CROSSWISE:
    case TRAIT_HORIZONTAL:
    case TRAIT_AXIAL:
    case TRAIT_RADIAL:
    case TRAIT_INVERTED:
    case TRAIT_LENGTHWISE:
        add_trait_rule(action, RULE_ALONG, word, trait);
        return true;
    case TRAIT_EVEN:
        add_trait_rule(action, RULE_SPACING, word, trait);
        return true;
    case TRAIT_SYMMETRIC:
    case TRAIT_OPPOSITE:
        add_trait_rule(action, RULE_SYMMETRIC, word, trait);
        return true;
    case TRAIT_ECCENTRIC:
        expect_distance(action, word->span);
        return true;
    case TRAIT_FLUSH:
        if (action->focus.is_site) {
            add_trait_rule(action, RULE_ALIGNED, word, trait);
        }
        return action->focus.is_site;
    case TRAIT_JOINED:
        if (!has_preposition(peek(action, 0), PREP_TO)) {
            add_connection_check(action->reader, word->span);
        }
        return true;
    default:
        return false;
    }
}

// Puts a sentence that gives no number into the history of a thing.
static void record_word(Reader *reader, Thing *thing, const char *name, Span span) {
    VEC_PUSH(reader->arena, &thing->uses,
             state_value(reader, name, &(Amount){.number = 1, .span = span, .computed = true}));
    reader->hindsight->revised |= reader->consultations > 0;
}

static void give_stuff(Action *action, Thing *thing, const Word *word) {
    Reader *reader = action->reader;
    const Sense *material = word_sense(word, ROLE_MATERIAL);
    Stuff *stuff = stuff_of(reader, thing);
    Thing *object = object_of(reader, thing);
    const bool as_colour =
        !material || (word_can_be(word, ROLE_COLOUR) &&
                      (action->meaning == VERB_PAINT || action->focus.noun == NOUN_COLOUR));
    const bool edits = reader->changing || object->model ||
                       (action->meaning == VERB_CREATE && !is_new(action, thing) && is_node(thing));
    if (!as_colour && stuff->material && stuff->material != material->material && !edits) {
        REPORT_ERROR(reader->diagnostics, word->span, "restatement-disagrees",
                     "%s is of %s already, and an object has one material", thing_label(object),
                     stuff->material->name);
        diagnose_hint(reader->diagnostics, "start another with \"Define an object called …\"");
    } else if (as_colour) {
        stuff->colour = word_sense(word, ROLE_COLOUR)->text;
    } else {
        stuff->material = material->material;
    }
    record_word(reader, object, as_colour ? "colour" : "material", word->span);
}

static void apply_adjective(Action *action, Thing *thing, AppliedAdjective applied) {
    thing->request.adjectives.capacity = thing->request.adjectives.count;
    VEC_PUSH(action->reader->arena, &thing->request.adjectives, applied);
    if (!is_new(action, thing)) {
        record_word(action->reader, thing, applied.adjective->name, applied.span);
    }
}

// "smaller" beside a new thing compares it with another; after "make it" it changes it.
static void describe_comparative(Action *action, Thing *thing, const Word *word, double strength) {
    const bool edits = !is_new(action, thing) &&
                       (action->meaning == VERB_CREATE || action->meaning == VERB_CHANGE) &&
                       !has_preposition(peek(action, 0), PREP_THAN);
    if (edits && word_can_be(word, ROLE_COMPARATIVE) &&
        main_feature(action->reader, thing)->kind == THING_FEATURE) {
        apply_adjective(action, main_feature(action->reader, thing),
                        (AppliedAdjective){word_sense(word, ROLE_COMPARATIVE)->adjective, strength,
                                           true, word->span});
    } else if (edits) {
        refuse_word(action->reader, word);
    } else {
        thing->sized_vaguely = true;
        action->comparing = true;
    }
}

static void describe_shape(Action *action, Thing *whole, const Word *word, double strength) {
    Reader *reader = action->reader;
    const ShapeAdjective *adjective = word_sense(word, ROLE_SHAPE)->adjective;
    const Sense *outline = word_sense(word, ROLE_OUTLINE);
    Thing *thing = main_feature(reader, whole);
    const FeatureWord *outlined = outline ? feature_named(reader, outline->text) : NULL;
    // With nothing to cut it in, a U-shaped channel is the rolled section.
    if (is_cut(thing) && reader->features == 1 && !action->cutting &&
        is_kin(reader->scene, thing->word, "rolled") && string_equal(adjective->name, "u shaped")) {
        thing->effect = EFFECT_ADDS;
        set_word(reader, thing, feature_named(reader, "u channel"));
    } else if (thing->sketch && thing->sketch->made && string_equal(adjective->name, "standing")) {
        add_trait_rule(action, RULE_ALONG, word, TRAIT_VERTICAL);
    } else if (thing->kind == THING_TITLE && outlined && !thing->model &&
               action->meaning == VERB_BE && !is_new(action, thing)) {
        set_word(reader, thing, outlined);
    } else if ((thing->kind == THING_FEATURE && thing->word && thing->word != outlined) ||
               (thing->kind == THING_TITLE && !thing->model)) {
        apply_adjective(action, thing, (AppliedAdjective){adjective, strength, false, word->span});
    } else if (thing->kind != THING_FEATURE && thing->kind != THING_TITLE && !adjective->scales &&
               !adjective->quality && !outline) {
        refuse_word(reader, word);
    }
}

// "an M6 bolt hole" lets the bolt through.
static bool names_bolt(const Group *group) {
    bool bolt = false;
    VEC_EACH (modifier, group ? &group->modifiers : &(Modifiers){0}) {
        if (word_is_listed(modifier->word, ROLE_SHAPE, "tapped") ||
            word_is_listed(modifier->word, ROLE_SHAPE, "threaded")) {
            return false;
        }
        bolt |= has_cue(modifier->word, "bolt");
    }
    return bolt;
}

// "a half ring", "a quarter torus"
static const char *share_of_turn(const Word *word) {
    const Sense *factor = word_sense(word, ROLE_FACTOR);
    return !factor                  ? NULL
           : factor->number == 0.5  ? "bisected"
           : factor->number == 0.25 ? "quadrantal"
                                    : NULL;
}

static bool describe_one(Action *action, Thing *thing, const Word *word, double strength) {
    Reader *reader = action->reader;
    const bool compares = word_can_be(word, ROLE_COMPARATIVE) ||
                          (word_can_be_any(word, ROLE_BIT(ROLE_MORE) | ROLE_BIT(ROLE_LESS)) &&
                           !word_can_be(word, ROLE_SHAPE));
    // "right" shapes a triangle, but names the side of anything else.
    const bool sided = word_can_be(word, ROLE_SIDE) &&
                       !is_kin(reader->scene, thing->word, "angular") &&
                       !has_adjective(thing, "triangular") && !strchr(word->text, ' ') &&
                       !(compares && !is_new(action, thing));
    if (word->standard) {
        char *standard = string_copy(reader->arena, word->text, strlen(word->text));
        standard[0] = (char)toupper(standard[0]);
        thing->request.standard = standard;
        if (is_cut(thing) && thing->kind == THING_FEATURE &&
            names_bolt(group_at(action, word->span))) {
            add_adjective(reader, thing, "clearance", word->span);
        }
        return thing->kind == THING_FEATURE || thing->kind == THING_TITLE ||
               thing->kind == THING_RECESS;
    }
    if (word_can_be_any(word, ROLE_BIT(ROLE_MATERIAL) | ROLE_BIT(ROLE_COLOUR))) {
        give_stuff(action, thing, word);
    } else if (compares && !sided) {
        describe_comparative(action, thing, word, strength);
    } else if (word_can_be(word, ROLE_SHAPE) && !sided) {
        describe_shape(action, thing, word, strength);
    } else if (share_of_turn(word) && thing->kind == THING_FEATURE &&
               !(action->current && action->current->word == word)) {
        add_adjective(reader, thing, share_of_turn(word), word->span);
    } else if (word_can_be(word, ROLE_PROMISE)) {
        VEC_PUSH(reader->arena, &reader->promises,
                 (Debt){thing, word_sense(word, ROLE_PROMISE)->text, word->span});
    } else if (!describe_trait(action, thing, word) && !is_idle(word) &&
               !word_can_be(word, ROLE_ORDINAL) && word->kind != TOKEN_ORDINAL) {
        return false;
    }
    add_tag(reader, thing, word);
    return true;
}

static bool is_flat_bar(Reader *reader, const Thing *thing) {
    const SolvedShape *solved = probe_shape(&reader->scratch, reader->scene, thing);
    return is_kin(reader->scene, thing->word, "sheet") ||
           (solved && solved->box &&
            (!has_sizes(thing) || box_size(solved->bounds).z < box_size(solved->bounds).y));
}

static bool gives_centres(const Action *action) {
    bool found = false;
    VEC_EACH (phrase, &action->phrases) {
        const Extent *extent = (*phrase)->measure ? (*phrase)->measure->extents.items : NULL;
        found |= extent && extent->names.count > 0 &&
                 word_is_listed(extent->names.items[0], ROLE_MEASURE, "centres size");
    }
    return found;
}

static const char *end_or_floor_adjective(const Action *action, const Word *word, const char *shape,
                                          bool curved) {
    const Site *site = &action->focus.site;
    const Thing *thing = focus_thing(action);
    const bool outline_ends =
        is_cut(thing) || thing->sketch ||
        (site->several && (is_flat_bar(action->reader, thing) || gives_centres(action)));
    if (site->part == PART_END && (outline_ends || !word_can_be(word, ROLE_PROMISE))) {
        return curved ? "round ended" : string_equal(shape, "square") ? "square ended" : NULL;
    }
    if ((site->part == PART_FLOOR || site_sides(site) == BIT(AT_BOTTOM)) && is_cut(thing) &&
        site->part != PART_EDGE && site->part != PART_CORNER) {
        return curved                           ? "round bottomed"
               : string_equal(shape, "flat")    ? "flat bottomed"
               : string_equal(shape, "conical") ? "cone bottomed"
                                                : NULL;
    }
    return site->part == PART_WALL && (string_equal(shape, "thin") || string_equal(shape, "thick"))
               ? string_format(action->reader->arena, "%s walled", shape)
               : NULL;
}

// "the top is open", "its corners are rounded", "the ends are square".
static bool describe_part_word(Action *action, const Word *word) {
    Reader *reader = action->reader;
    const Site site = action->focus.site;
    Thing *thing = focus_thing(action);
    const Sense *promise = word_sense(word, ROLE_PROMISE);
    const char *shape = word_can_be(word, ROLE_SHAPE) ? word_sense(word, ROLE_SHAPE)->text : "";
    const bool curved = word_means(word, TRAIT_CIRCULAR) ||
                        (promise && string_equal(promise->text, "fillet")) ||
                        string_equal(shape, "semicircular");
    const bool is_base = !site.part && site_sides(&site) == BIT(AT_BOTTOM);
    const bool is_top = !site.part && site_sides(&site) == BIT(AT_TOP);
    const char *adjective = end_or_floor_adjective(action, word, shape, curved);
    const FeatureWord *blend = promise              ? feature_named(reader, promise->text)
                               : curved && !is_base ? feature_named(reader, "fillet")
                                                    : NULL;
    if (string_equal(shape, "open")) {
        open_site(action, thing, &site, word->span);
    } else if (string_equal(shape, "closed") && is_cut(thing) && is_base) {
        thing->blind = true;
    } else if (adjective) {
        add_adjective(reader, thing, adjective, word->span);
    } else if (blend && blend->effect == FEATURE_BLENDS) {
        new_blend(action, blend, word->span)->announced = true;
    } else if ((word_can_be(word, ROLE_OUTLINE) && (is_base || (is_top && !curved))) ||
               string_equal(shape, "pointed") || string_equal(shape, "closed")) {
        describe_shape(action, thing, word, 1);
    } else {
        return word_means(word, TRAIT_SHARP) || word_means(word, TRAIT_PARALLEL) ||
               word_means(word, TRAIT_SOLID) || word_means(word, TRAIT_ALIGNED) ||
               word_means(word, TRAIT_SAME) || string_equal(shape, "flat") || is_idle(word);
    }
    return true;
}

// "10 wide (across flats)" renames the size before it.
static bool rename_last_size(Action *action, const Word *word) {
    const Sense *sense = word_sense(word, ROLE_MEASURE);
    SizeTerm term;
    if (!sense || !strchr(sense->text, ' ') || action->last.things.count == 0 ||
        !read_term(action->reader, &word, 1, &term)) {
        return false;
    }
    VEC_EACH (thing, &action->last.things) {
        if ((*thing)->sizes.count > 0 && !string_equal(term.name.qualifier, "tip") &&
            !is_spacing(action->last.term.name)) {
            VEC_LAST(&(*thing)->sizes).stated.name = term.name;
        }
    }
    return true;
}

bool describe_word(Action *action, const Word *word, double *strength) {
    const double own = *strength;
    *strength =
        word_can_be(word, ROLE_DEGREE) ? word_sense(word, ROLE_DEGREE)->number * fmax(own, 1) : 1;
    if (word_can_be(word, ROLE_DEGREE) ||
        (word_can_be_any(word, ROLE_BIT(ROLE_FILLER) | ROLE_BIT(ROLE_HEDGE)) &&
         !word_can_be(word, ROLE_SHAPE)) ||
        rename_last_size(action, word)) {
        return true;
    }
    if (word_is_unknown(word) || !ensure_focus(action, word->span)) {
        return false;
    }
    if (word_can_be(word, ROLE_DIRECTION) && action->current && action->current->word == word) {
        describe_direction(action, side_of_meaning(word_meaning(word, ROLE_DIRECTION)), word->span);
        return true;
    }
    if (action->focus.is_site && describe_part_word(action, word)) {
        return true;
    }
    if (describe_placing_trait(action, word)) {
        add_tag(action->reader, focus_thing(action), word);
        return true;
    }
    bool known = !action->focus.is_site;
    for (size_t i = 0; known && i < action->focus.things.count; i++) {
        known = describe_one(action, action->focus.things.items[i], word, own);
    }
    return known;
}

static void describe_part_measure(Action *action, const Measure *measure, const Site *site) {
    const Subject focus = action->focus;
    Thing *thing = focus_thing(action);
    // The "60 x 60 x 3 base" of a tray is a plate, and the text has yet to give it walls.
    if (measure->extents.count == 3 && string_equal(site_qualifier(site), "base") &&
        !has_sizes(thing) && knows_size(action->reader, thing, (SizeName){"floor", "thickness"})) {
        set_word(action->reader, thing, feature_named(action->reader, "base"));
    }
    // A base of 30 by 20 is the thing's own length and width.
    action->focus.is_site &=
        !(measure->extents.count > 1 && string_equal(site_qualifier(site), "base") &&
          !is_cut(focus_thing(action)));
    give_measure(action, measure);
    action->focus = focus;
}

// The words that pick the part go to `site`, and the others to `described`.
static bool read_part(Reader *reader, const Group *group, Site *site, Modifiers *described) {
    const Group *size = group->owner && group->owner->value ? group->owner : NULL;
    Group bare = {.head = group->head, .owner = size ? NULL : group->owner, .span = group->span};
    VEC_EACH (modifier, &group->modifiers) {
        const Word *word = modifier->word;
        const bool picks = word && !word_can_be(word, ROLE_PROMISE) &&
                           !word_means(word, TRAIT_CIRCULAR) &&
                           (word_can_be_any(word, ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_LINK)) ||
                            (word_can_be(word, ROLE_TRAIT) &&
                             (!word_can_be(word, ROLE_SHAPE) || word_means(word, TRAIT_SHORT) ||
                              word_means(word, TRAIT_LONG))));
        VEC_PUSH(&reader->scratch, picks ? &bare.modifiers : described, *modifier);
    }
    // The "top base" of a trapezoid is its top.
    if (word_means(bare.head, SIDE_BOTTOM) && bare.modifiers.count == 1 &&
        word_can_be(bare.modifiers.items[0].word, ROLE_SIDE)) {
        bare.head = bare.modifiers.items[--bare.modifiers.count].word;
    }
    if (word_means(bare.head, SIDE_BOTTOM) && bare.modifiers.count == 1 &&
        word_means(bare.modifiers.items[0].word, TRAIT_SHORT)) {
        bare.modifiers.count = 0;
        bare.head = word_for(reader, (Sense){.role = ROLE_SIDE, .meaning = SIDE_TOP, .text = "top"},
                             group->span);
    }
    bare.determiner =
        is_indefinite(group) || word_means(group->determiner, DET_ITS) ? NULL : group->determiner;
    reader->sites_only = true;
    const bool read = read_site(reader, &bare, WANT_EDGED, NULL, site) &&
                      (!group->count || evaluate_count(reader, group->count, &site->count));
    reader->sites_only = false;
    return read;
}

void describe_part(Action *action, const Group *group, bool absent) {
    Reader *reader = action->reader;
    const Subject around = action->outer.things.count && focus_thing(action)->kind == THING_BLEND
                               ? action->outer
                               : action->focus;
    Thing *thing = around.things.items[0];
    Modifiers described = {0};
    Site site;
    if (!read_part(reader, group, &site, &described)) {
        return;
    }
    action->outer = action->outer.things.count ? action->outer : around;
    action->focus =
        (Subject){.things = site.thing ? one_thing(reader->arena, site.thing) : around.things,
                  .others = around.others,
                  .site = site,
                  .is_site = true,
                  .span = group->span};
    if (absent) {
        open_site(action, focus_thing(action), &site, group->span);
    } else if (group->count && site.part == PART_SIDE && thing->kind == THING_FEATURE) {
        push_size(reader, thing, (SizeName){NULL, "sides"}, NO_AXIS,
                  &(Amount){.number = site.count, .precision = 0.1, .span = group->count->span});
    }
    bool sized = false;
    VEC_EACH (modifier, &described) {
        if (modifier->word && !describe_word(action, modifier->word, &(double){1})) {
            refuse_word(reader, modifier->word);
        }
    }
    VEC_EACH (modifier, &described) {
        if (modifier->measure) {
            describe_part_measure(action, modifier->measure, &site);
            sized = true;
        }
    }
    if (group->owner && group->owner->value) {
        describe_size(action, group->owner, NULL);
        sized = true;
    } else if (has_preposition(peek(action, 0), PREP_OF) && peek(action, 0)->measure &&
               site.side_count > 0) {
        describe_part_measure(action, take(action)->measure, &site);
        sized = true;
    }
    const Phrase *next = peek(action, 0);
    const bool each = is_bare(peek(action, 1), PHRASE_GROUP) &&
                      word_means(peek(action, 1)->group->head, PRO_THEM);
    const bool goes_on = next ? !is_joiner(next) || each
                              : action->following && (!action->following->opener ||
                                                      action->following->kind == CLAUSE_RELATIVE);
    if (!described.count && !sized && !absent && !group->count && !goes_on) {
        site.part == PART_WALL ? add_adjective(reader, thing, "hollow", group->span)
                               : refuse_group(reader, group);
    }
    if ((!goes_on || sized || absent) && focus_thing(action)->kind != THING_BLEND) {
        action->focus = around;
    }
}

void describe_absence(Action *action, const Group *group) {
    Reader *reader = action->reader;
    const Sense *feature = word_sense(group->head, ROLE_FEATURE);
    Thing *thing = ensure_focus(action, group->span) ? focus_thing(action) : NULL;
    Group copy = *group;
    if (feature && is_kin(reader->scene, feature->feature, "lid")) {
        open_site(action, thing, &(Site){.sides = {BIT(AT_TOP)}, .side_count = 1}, group->span);
    } else if (word_can_be(group->head, ROLE_SIDE) || word_means(group->head, PART_FACE) ||
               word_means(group->head, PART_FLOOR) || word_means(group->head, PART_WALL)) {
        describe_part(action, group, true);
    } else if (feature && !has_digits(&(Phrase){.group = &copy})) {
        VEC_PUSH(reader->arena, &reader->absences,
                 (Debt){thing, feature->feature->name, group->span});
        (void)take_word_of_role(action, ROLE_SHAPE);
        note_remark(reader, group->span);
    } else {
        refuse_group(reader, group);
    }
}

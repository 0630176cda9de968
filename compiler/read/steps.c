// The edges and faces that a blend, a counterbore, a hollowing or a draft works on.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

bool is_edge_step(const Thing *thing) {
    return thing->kind == THING_BLEND || thing->kind == THING_RECESS ||
           thing->kind == THING_HOLLOW || thing->kind == THING_DRAFT;
}

// "the front and back top edges" are both at the top.
static void share_sides(Site *site) {
    for (size_t i = 0; site->part == PART_EDGE && site->side_count == 2 && i < 2; i++) {
        const int own = only_bit(site->sides[i]);
        const SideSet other = site->sides[1 - i];
        if (own != NO_SIDE && only_bit(other) == NO_SIDE && other & BIT(opposite_side(own))) {
            site->sides[i] |= (unsigned char)(other & ~BIT(opposite_side(own)));
        }
    }
}

void add_site(Action *action, Thing *step, Site site) {
    Reader *reader = action->reader;
    share_sides(&site);
    site.count = site.count == 0 && step->count > 1 ? step->count : site.count;
    Site *last = step->sites.count ? &VEC_LAST(&step->sites) : NULL;
    const bool whole = !site.part && !site.side_count;
    if (site.thing) {
        site.thing = site.thing->kind == THING_TITLE ? site.thing->model : site.thing;
    }
    if (site.thing && site.thing->index > step->index) {
        (void)scene_move_to_end(reader->scene, step);
    }
    step->object = site.thing ? object_of(reader, site.thing) : step->object;
    if (last && !last->part && !last->side_count && !whole &&
        (!site.thing || site.thing == last->thing || is_cut(last->thing ? last->thing : step))) {
        // "Chamfer the rod at both ends"
        site.thing = last->thing;
        *last = site;
    } else if (last && whole && !last->thing) {
        VEC_EACH (own, &step->sites) {
            own->thing = own->thing ? own->thing : site.thing;
        }
    } else {
        VEC_PUSH(reader->arena, &step->sites, site);
    }
    absorb_announced_blend(reader, step);
}

// The solid whose own bore the group names: "the bore" of a tube.
static Thing *bored_solid(Reader *reader, const Group *group) {
    const Sense *feature = word_sense(group->head, ROLE_FEATURE);
    const Things solids = feature && is_kin(reader->scene, feature->feature, "cut") &&
                                  !group->head->name && !is_indefinite(group) &&
                                  latest_things(reader, WANT_CUT, NULL).count == 0
                              ? latest_things(reader, WANT_SOLID, NULL)
                              : (Things){0};
    return solids.count == 1 && has_bore(reader, solids.items[0]) ? solids.items[0] : NULL;
}

// "its corners" are a pocket's, when that is the latest thing; a round hole has none.
static Thing *possessor(Action *action, const Site *site) {
    Reader *reader = action->reader;
    const Thing *step = focus_thing(action);
    if (step && step->kind == THING_BLEND && step->sites.count == 1 && step->sites_implied) {
        return step->sites.items[0].thing;
    }
    const Things latest = latest_things(reader, WANT_EDGED, NULL);
    return latest.count > 0 && is_cut(latest.items[0]) && !has_bore(reader, latest.items[0]) &&
                   site->part != PART_END
               ? gather(reader, &latest, site->span)
               : site->thing;
}

bool read_edges(Action *action, const Group *group, Want want, Site *site) {
    Reader *reader = action->reader;
    Group part = *group;
    Thing *bored = bored_solid(reader, group->owner ? group->owner : group);
    if (word_means(part.head, PRO_ONE) && is_plural(group) && find_modifier(group, ROLE_TRAIT) &&
        !find_modifier(group, ROLE_SIDE)) {
        part.head = word_for(
            reader, (Sense){.role = ROLE_PART, .meaning = PART_EDGE, .text = "edges"}, group->span);
    } else if (word_means(part.head, PRO_ONE) && part.modifiers.count > 0) {
        part.head = part.modifiers.items[--part.modifiers.count].word;
    }
    // "the other two" are more of what the last blend was on.
    const Thing *earlier =
        !part.head && has_modifier(group, TRAIT_OTHER) ? latest_blend(action) : NULL;
    if (earlier && earlier->sites.count > 0 && earlier->sites.items[0].part == PART_CORNER) {
        *site = (Site){.thing = earlier->sites.items[0].thing,
                       .part = PART_CORNER,
                       .several = true,
                       .span = group->span};
        return !group->count || evaluate_count(reader, group->count, &site->count);
    }
    // "a fillet at the shoulder" lies in the corner there.
    if (has_cue(group->head, "shoulder") && !group->modifiers.count && !group->owner &&
        !is_known_noun(reader, group->head) && latest_blend(action) &&
        latest_blend(action)->word == feature_named(reader, "fillet")) {
        *site = (Site){.part = PART_CORNER,
                       .traits = TRAIT(TRAIT_INNER),
                       .count = !is_plural(group),
                       .span = group->span};
        return true;
    }
    part.owner = bored ? NULL : part.owner;
    *site = (Site){.part = PART_EDGE, .sides = {BIT(AT_TOP)}, .side_count = 1, .span = group->span};
    reader->sites_only = word_means(group->determiner, DET_ITS);
    const bool read = (bored && !group->owner) || read_site(reader, &part, want, NULL, site);
    reader->sites_only = false;
    if (bored || has_cue(group->head, "joint")) {
        site->thing = bored ? bored : site->thing;
        site->traits |= TRAIT(TRAIT_INNER);
    } else if (read && word_means(group->determiner, DET_ITS)) {
        site->thing = possessor(action, site);
    }
    return read;
}

static bool narrow_by_direction(Action *action, Phrase *phrase, Thing *step) {
    unsigned axes = 0;
    int side = NO_SIDE;
    const bool runs = has_preposition(phrase, PREP_PARALLEL) ||
                      has_preposition(phrase, PREP_ALONG) || has_preposition(phrase, PREP_IN);
    const bool crosses = has_preposition(phrase, PREP_PERPENDICULAR);
    Site *last = step->sites.count ? &VEC_LAST(&step->sites) : NULL;
    if (!last || (!runs && !crosses) || !phrase->group) {
        return false;
    }
    if (head_noun(phrase->group) == NOUN_PLANE) {
        axes = axes_of(find_modifier(phrase->group, ROLE_AXIS));
    }
    const Group *group = phrase->group;
    const int face = side_of_meaning(word_meaning(
        word_can_be(group->head, ROLE_SIDE) ? group->head : find_modifier(group, ROLE_SIDE),
        ROLE_SIDE));
    if (face != NO_SIDE && (crosses || has_preposition(phrase, PREP_PARALLEL)) &&
        !word_means(group->head, PART_EDGE)) {
        axes = ALL_AXES & ~BIT(side_axis(face));
    }
    if (runs ? word_means(group->head, VERB_EXTRUDE) || has_cue(group->head, "extrusion") ||
                   (group->modifiers.count == 1 &&
                    has_cue(group->modifiers.items[0].word, "extrusion"))
             : word_means(group->head, PART_FACE) && group->modifiers.count == 1 &&
                   has_cue(group->modifiers.items[0].word, "large")) {
        last->part = PART_CORNER;
    } else if (axes || read_direction(phrase, &axes, &side)) {
        last->axes = crosses ? ALL_AXES & ~axes : axes;
    } else if (crosses) {
        refuse_phrase(action->reader, phrase);
    } else if (!read_size_direction(action->reader, phrase->group, NULL, last)) {
        return false;
    }
    last->part = last->part ? last->part : PART_EDGE;
    last->several = true;
    return true;
}

// "the edges on the top", "the corners at the left end"
static void narrow_by_site(Action *action, Thing *step, Site site) {
    Site *last = &VEC_LAST(&step->sites);
    const int side = site.side_count == 1 ? only_bit(site.sides[0]) : NO_SIDE;
    const bool edges = last->part == PART_EDGE || last->part == PART_CORNER;
    // "the top edge at the front"
    if (edges && last->side_count > 0 && side != NO_SIDE && site.part != PART_EDGE &&
        site.part != PART_CORNER && !is_joiner(action->previous) &&
        !(site_sides(last) & axis_sides(side_axis(side))) &&
        (!site.thing || !last->thing || site.thing == last->thing)) {
        last->face |= BIT(side);
        last->thing = last->thing ? last->thing : site.thing;
        return;
    }
    if (!edges || last->side_count || site.part == PART_EDGE || site.part == PART_CORNER ||
        (!site.side_count && !site.part)) {
        add_site(action, step, site);
        return;
    }
    for (size_t i = 0; i < site.side_count; i++) {
        last->sides[last->side_count++] = site.sides[i];
    }
    last->within = site.side_count ? last->within : site.part;
    last->several = site.side_count ? last->several : site.several;
    last->thing = last->thing ? last->thing : site.thing;
}

static bool describe_blend_word(Action *action, const Phrase *phrase, Thing *step) {
    const Meaning trait = word_meaning(phrase->word, ROLE_TRAIT);
    const bool from_end =
        has_preposition(phrase, PREP_BELOW) || has_preposition(phrase, PREP_ABOVE);
    if (step->kind != THING_BLEND && step->kind != THING_DRAFT && from_end) {
        const Site end = {.sides = {BIT(has_preposition(phrase, PREP_BELOW) ? AT_BOTTOM : AT_TOP)},
                          .side_count = 1,
                          .span = phrase->span};
        VEC_PUSH(action->reader->arena, &step->sites, end);
        return true;
    }
    if (step->kind == THING_DRAFT && trait == TRAIT_OUTWARD) {
        step->limit.traits |= TRAIT(trait);
    }
    // "but not on the vertical ones"
    if (has_preposition(phrase, PREP_EXCEPT) && peek(action, 0) && peek(action, 0)->group &&
        peek(action, 0)->preposition) {
        peek(action, 0)->preposition = phrase->preposition;
        return true;
    }
    // "with 2 mm fillets all round"
    if (has_cue(phrase->word, "everywhere") && step->kind == THING_BLEND && step->sites_implied &&
        !is_cut(step->sites.items[0].thing)) {
        REPORT_NOTE(action->reader->diagnostics, phrase->span, "assumed-place",
                    "taking \"%s\" to mean on every edge", phrase->word->text);
        step->sites_implied = false;
    }
    if (has_preposition(phrase, PREP_AROUND) || trait == TRAIT_AWAY || trait == TRAIT_ONLY ||
        trait == TRAIT_OUTWARD || trait == TRAIT_EVEN ||
        (trait == TRAIT_DIAGONAL && step->kind == THING_BLEND &&
         string_equal(step->word->blend, "chamfer"))) {
        return true;
    }
    if (step->kind == THING_HOLLOW && word_can_be(phrase->word, ROLE_SHAPE) &&
        !action->focus.is_site) {
        const char *shape = word_sense(phrase->word, ROLE_SHAPE)->text;
        if (string_equal(shape, "open") && !(peek(action, 0) && peek(action, 0)->preposition)) {
            open_site(action, step, &(Site){.sides = {BIT(AT_TOP)}, .side_count = 1}, phrase->span);
        }
        return string_equal(shape, "open") || string_equal(shape, "closed");
    }
    if (step->kind == THING_DRAFT && trait == TRAIT_INWARD) {
        return true;
    }
    // "30 horizontally and 20 vertically" are the legs of a chamfer.
    if ((trait == TRAIT_VERTICAL || trait == TRAIT_HORIZONTAL) && step->kind == THING_BLEND &&
        step->sizes.count > 0 && action->last.phrase + 1 == action->phrase_count &&
        !is_joiner(action->previous) && string_equal(step->word->blend, "chamfer")) {
        VEC_LAST(&step->sizes).stated.name.noun = trait == TRAIT_VERTICAL ? "height" : "width";
        return true;
    }
    if ((trait == TRAIT_VERTICAL || trait == TRAIT_HORIZONTAL) && step->sites.count) {
        VEC_LAST(&step->sites).traits |= TRAIT(trait);
        return true;
    }
    return false;
}

// "with a 1 mm edge", "with an arc of radius 5", and "break it with a 1 mm fillet".
static bool describe_blend_form(Action *action, const Phrase *phrase, Thing *step) {
    const Group *group = phrase->group;
    const Sense *feature = word_sense(group->head, ROLE_FEATURE);
    const bool blends = feature && feature->feature->effect == FEATURE_BLENDS;
    const bool edge = word_can_be(group->head, ROLE_PART) && group->modifiers.count == 1 &&
                      group->modifiers.items[0].measure;
    if (!(has_preposition(phrase, PREP_WITH) || has_preposition(phrase, PREP_BY)) ||
        !(is_indefinite(group) || !group->determiner) || step->sizes.count > 0 ||
        !(edge ? is_indefinite(group)
               : head_noun(group) == NOUN_ARC || (blends && action->verb_word))) {
        return false;
    }
    if (blends && !edge) {
        step->word = feature->feature;
        step->noun = step->word->name;
        file_thing(action->reader, step, step->word->name);
    }
    apply_modifiers(action, group, NULL);
    if (group->owner) {
        describe_owner(action, group->owner);
    }
    return true;
}

// "at 45 degrees" is a size of the step, and no place.
static bool describe_step_angle(Action *action, const Phrase *phrase) {
    const Sense *unit = is_plain_measure(phrase)
                            ? word_sense(phrase->measure->extents.items[0].value->unit, ROLE_UNIT)
                            : NULL;
    const bool sizes = (unit && unit->quantity == QUANTITY_ANGLE) ||
                       (phrase->measure->extents.items[0].names.count > 0);
    if (sizes && has_preposition(phrase, PREP_AT)) {
        give_measure(action, phrase->measure);
    }
    return sizes && has_preposition(phrase, PREP_AT);
}

// "two of the corners"
static bool count_edges(Action *action, const Phrase *phrase, Thing *step) {
    const Expression *value = phrase->measure->extents.items[0].value;
    const Phrase *of = peek(action, 0);
    Site site;
    if (step->kind != THING_BLEND || !is_plain_measure(phrase) || phrase->preposition ||
        value->unit || !has_preposition(of, PREP_OF) || !of->group || !is_plural(of->group)) {
        return false;
    }
    if (read_edges(action, take(action)->group, WANT_EDGED, &site) &&
        evaluate_count(action->reader, value, &site.count)) {
        add_site(action, step, site);
    }
    return true;
}

// "the edges that are 10 long"
static bool select_by_length(Action *action, const Phrase *phrase, Thing *step) {
    const Extent *extent = phrase->measure->extents.items;
    Site *site = step->kind == THING_BLEND && step->sites.count ? &VEC_LAST(&step->sites) : NULL;
    Amount length;
    if (!site || site->part != PART_EDGE || action->clause->kind != CLAUSE_RELATIVE ||
        phrase->preposition || phrase->measure->extents.count != 1 || extent->names.count != 1 ||
        !(word_is_listed(extent->names.items[0], ROLE_MEASURE, "length") ||
          word_is_listed(extent->names.items[0], ROLE_MEASURE, "height") ||
          word_is_listed(extent->names.items[0], ROLE_SIZE, "length"))) {
        return false;
    }
    if (evaluate_extent(action->reader, phrase->measure, 0, &length) &&
        convert(action->reader, &length, QUANTITY_LENGTH)) {
        site->length = length.number;
    }
    return true;
}

static bool is_sized_next(const Action *action) {
    const Phrase *next = peek(action, 0);
    return next && has_digits(next) && next->kind != PHRASE_ASIDE;
}

// In "the top edges by 2 and the bottom edges by 1", the second edges get a blend of their own.
static void start_next_blend(Action *action, const Thing *step, Site site, Span span) {
    Reader *reader = action->reader;
    const Phrase *next = peek(action, 0);
    const FeatureWord *word = step->word;
    site.thing = site.thing ? site.thing : step->sites.items[0].thing;
    action->focus =
        (Subject){.things = one_thing(reader->arena, site.thing ? site.thing : step->object),
                  .site = site,
                  .is_site = true};
    if (!is_bare(next, PHRASE_GROUP)) {
        new_blend(action, word, span)->sites.items[0].thing = site.thing;
    }
}

// "2 mm on all sides and 3 on the bottom" leaves none of them open.
static bool says_where_walls_are(Action *action, const Phrase *phrase, Thing *hollow,
                                 const Site *site) {
    const LastSize *last = &action->last;
    const bool floor = site->part == PART_FLOOR || site_sides(site) == BIT(AT_BOTTOM);
    const bool walls =
        site->several && !site->side_count && (site->part == PART_SIDE || site->part == PART_WALL);
    const bool direct = last->phrase + 1 == action->phrase_count && !is_joiner(action->previous);
    if (!(floor || walls) || has_preposition(phrase, PREP_FROM) || last->things.count == 0 ||
        hollow->sizes.count == 0 || last->things.items[0] != hollow ||
        last->phrase + 1 != action->phrase_count) {
        return false;
    }
    if (floor && direct) {
        VEC_LAST(&hollow->sizes).stated.name = (SizeName){"base", "thickness"};
    }
    action->last.phrase = action->phrase_count;
    return true;
}

static void place_step(Action *action, const Phrase *phrase, Thing *step, Site site) {
    const bool listed = !phrase->preposition;
    if (has_preposition(phrase, PREP_EXCEPT) || (listed && step->exceptions.count > 0)) {
        VEC_PUSH(action->reader->arena, &step->exceptions, site);
    } else if (step->kind == THING_HOLLOW && says_where_walls_are(action, phrase, step, &site)) {
        return;
    } else if (step->kind == THING_HOLLOW) {
        site.part || site.side_count ? open_site(action, step, &site, phrase->span) : (void)0;
    } else if (step->kind == THING_BLEND && listed && step->sizes.count > 0 &&
               step->sites.count > 0 && is_sized_next(action)) {
        start_next_blend(action, step, site, phrase->span);
    } else if (!listed && step->sites.count > 0 && step->kind == THING_BLEND) {
        narrow_by_site(action, step, site);
    } else {
        add_site(action, step, site);
    }
    step->sites_implied = false;
}

static bool describe_step_site(Action *action, const Phrase *phrase, Thing *step) {
    Reader *reader = action->reader;
    const Group *group = phrase->group;
    const GroupClass class = classify(reader, group, false);
    Site site;
    const bool lists = !phrase->preposition && class == GROUP_SITE && !has_digits(phrase) &&
                       !find_modifier(group, ROLE_PROMISE) && step->kind != THING_HOLLOW &&
                       step->kind != THING_RECESS;
    const bool locates = phrase->preposition && !has_preposition(phrase, PREP_WITH) &&
                         !has_preposition(phrase, PREP_WITHOUT) &&
                         (class == GROUP_SITE || class == GROUP_THING);
    // What comes after "a plate with 3 mm fillets" may place the plate.
    const bool outer_place = action->outer.things.count > 0 &&
                             is_new(action, action->outer.things.items[0]) &&
                             (head_noun(group) || word_means(group->head, PART_CENTRE) ||
                              word_can_be(group->head, ROLE_AXIS));
    if (outer_place && locates) {
        action->focus = action->outer;
    }
    if ((!lists && !locates) || outer_place ||
        (step->kind == THING_RECESS && (class == GROUP_THING || find_modifier(group, ROLE_AXIS)))) {
        return step->kind == THING_RECESS && locates && !outer_place &&
               read_site(reader, group, WANT_EDGED, NULL, &site);
    }
    if (!read_edges(action, group, WANT_EDGED, &site)) {
        return true;
    }
    // "Blend the boss into the plate"
    if (step->kind == THING_BLEND && has_preposition(phrase, PREP_INTO) && class == GROUP_THING &&
        step->sites.count == 1) {
        blend_between(action, step, step->sites.items[0], site);
    } else {
        place_step(action, phrase, step, site);
    }
    return true;
}

// In "two holes, counterbored 8 x 3, 40 apart", the last phrase places the holes.
static bool places_hole(const Action *action, const Phrase *phrase) {
    const Extent *extent = phrase->measure ? phrase->measure->extents.items : NULL;
    const Phrase *next = peek(action, 0);
    if (!extent) {
        return phrase->group && phrase->preposition && !has_preposition(phrase, PREP_WITH) &&
               !has_preposition(phrase, PREP_TO) && !has_preposition(phrase, PREP_FOR) &&
               !has_preposition(phrase, PREP_OF) &&
               (word_means(phrase->group->head, PART_CORNER) ||
                word_means(phrase->group->head, PART_CENTRE) ||
                word_can_be(phrase->group->head, ROLE_AXIS) ||
                head_noun(phrase->group) == NOUN_RING || is_arrangement(phrase->group));
    }
    if (extent->names.count > 0) {
        return word_is_listed(extent->names.items[0], ROLE_MEASURE, "spacing") ||
               word_is_listed(extent->names.items[0], ROLE_SIZE, "circle diameter");
    }
    return is_point(action->reader, phrase->measure) ||
           (!action->focus.term_count && is_joiner(action->previous) &&
            has_preposition(next, PREP_FROM));
}

static bool describe_recess(Action *action, const Phrase *phrase, const Thing *step) {
    if (is_new(action, step->targets.items[0]) && places_hole(action, phrase)) {
        action->focus = (Subject){.things = step->targets};
    }
    // "from the top (+Z side)"
    if (phrase->kind == PHRASE_ASIDE && step->sites.count > 0 && !has_digits(phrase)) {
        note_remark(action->reader, phrase->span);
        return true;
    }
    return false;
}

bool describe_step(Action *action, Phrase *phrase) {
    Thing *step = focus_thing(action);
    const bool described = step->kind == THING_RECESS && describe_recess(action, phrase, step);
    if (described || focus_thing(action) != step) {
        return described;
    }
    if (phrase->kind == PHRASE_WORD || phrase->kind == PHRASE_PREPOSITION) {
        return describe_blend_word(action, phrase, step);
    }
    if (!phrase->group) {
        return phrase->measure &&
               (count_edges(action, phrase, step) || select_by_length(action, phrase, step) ||
                describe_step_angle(action, phrase));
    }
    // "filleted at a radius of 3"
    if (step->kind == THING_BLEND && has_preposition(phrase, PREP_AT) && phrase->group->value &&
        word_is_listed(phrase->group->head, ROLE_SIZE, "radius")) {
        describe_size(action, phrase->group, NULL);
        return true;
    }
    // "Round the end into a semicircle" is what a fillet with no radius does there.
    if (step->kind == THING_BLEND &&
        word_is_listed(phrase->group->head, ROLE_SECTION, "semicircular") && phrase->preposition &&
        !has_digits(phrase) && step->sites.count == 1 && step->sites.items[0].part == PART_END) {
        step->sized_vaguely = true;
        return true;
    }
    // "2 along each edge" says how a corner's chamfer is measured.
    if (step->kind == THING_BLEND && has_preposition(phrase, PREP_ALONG) &&
        word_means(phrase->group->determiner, DET_EACH) && step->sizes.count > 0 &&
        step->sites.count > 0 && step->sites.items[0].part == PART_CORNER &&
        !phrase->group->modifiers.count) {
        return true;
    }
    if (step->kind == THING_BLEND &&
        (narrow_by_direction(action, phrase, step) || describe_joint_of(action, phrase, step) ||
         (has_preposition(phrase, PREP_BETWEEN) &&
          describe_joint(action, phrase, phrase->group, step)) ||
         describe_blend_form(action, phrase, step))) {
        return true;
    }
    return describe_step_site(action, phrase, step);
}

bool focus_on_edges(Action *action, Want want) {
    Phrase *object = direct_object(action);
    Site site;
    if (!object || classify(action->reader, object->group, false) == GROUP_SIZE) {
        return !focus_thing(action) ? take_targets(action, want, &(Things){0}) : true;
    }
    object->used = true;
    if (!read_edges(action, object->group, want, &site)) {
        return false;
    }
    action->focus = (Subject){
        .things = one_thing(action->reader->arena,
                            site.thing ? site.thing : current_object(action->reader, object->span)),
        .site = site,
        .is_site = true};
    action->unowned = !site.thing;
    return true;
}

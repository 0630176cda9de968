// Features that take sizes from their host: a step along an edge, a groove right across a face, a
// pocket that leaves a wall. Each is put into plainer rules and sizes.
#include "compiler/lower/siting.h"

static void push_rule(Siting *siting, Thing *thing, Rule rule) {
    rule.span = rule.span.source ? rule.span : thing->span;
    thing->rules.capacity = thing->rules.count;
    const ptrdiff_t face = siting->face_rule ? siting->face_rule - thing->rules.items : 0;
    VEC_PUSH(siting->lowering->arena, &thing->rules, rule);
    siting->face_rule = siting->face_rule ? thing->rules.items + face : NULL;
}

static void own_lists(Siting *siting, Thing *thing) {
    Arena *arena = siting->lowering->arena;
    const ptrdiff_t face = siting->face_rule ? siting->face_rule - thing->rules.items : 0;
    thing->rules.items = arena_copy(arena, thing->rules.items, thing->rules.count, sizeof(Rule));
    thing->sizes.items = arena_copy(arena, thing->sizes.items, thing->sizes.count, sizeof(Size));
    thing->rules.capacity = thing->rules.count;
    thing->sizes.capacity = thing->sizes.count;
    siting->face_rule = siting->face_rule ? thing->rules.items + face : NULL;
}

static void add_size(Siting *siting, Thing *thing, SizeName name, double value) {
    thing->sizes.capacity = thing->sizes.count;
    VEC_PUSH(siting->lowering->arena, &thing->sizes,
             (Size){{name, value, 1e-6, 0, thing->span}, NO_AXIS});
}

// Takes a size out, and gives its value; 0 when it is not there.
static double take_size(Siting *siting, Thing *thing, const char *qualifier, const char *noun) {
    for (size_t i = 0; i < thing->sizes.count; i++) {
        const StatedSize stated = thing->sizes.items[i].stated;
        if (string_equal(stated.name.noun, noun) &&
            (qualifier ? string_equal(stated.name.qualifier, qualifier) : !stated.name.qualifier)) {
            own_lists(siting, thing);
            thing->sizes.items[i] = thing->sizes.items[--thing->sizes.count];
            return stated.value;
        }
    }
    return 0;
}

static void rename_size(Siting *siting, Thing *thing, const char *noun, SizeName name) {
    own_lists(siting, thing);
    VEC_EACH (size, &thing->sizes) {
        if (!size->stated.name.qualifier && string_equal(size->stated.name.noun, noun)) {
            size->stated.name = name;
            size->axis = NO_AXIS;
        }
    }
}

static void name_extents(Siting *siting, Thing *thing, const char *first, const char *second) {
    const StatedSizes extents = thing->request.extents;
    thing->sizes.capacity = thing->sizes.count;
    for (size_t i = 0; extents.count == 2 && i < 2; i++) {
        Size size = {extents.items[i], NO_AXIS};
        size.stated.name = (SizeName){NULL, i ? second : first};
        VEC_PUSH(siting->lowering->arena, &thing->sizes, size);
        thing->request.extents.count = 0;
    }
}

static bool has_depth(const Siting *siting) {
    return states_depth(siting->lowering->arena, siting->lowering->scene, siting->thing);
}

static void reprobe(Siting *siting) {
    siting->form = probe_form(siting->lowering, siting->thing);
}

static bool is_placing(const Rule *rule) {
    return rule->kind == RULE_ON || rule->kind == RULE_CENTRED || rule->kind == RULE_ALIGNED;
}

// The upright sides that a site stands for, when it is an edge, an end or a side.
static SideSet upright_sides(const Siting *siting, const Site *site) {
    const Meaning part = site_part(site);
    const SideSet named = (site_sides(site) | site->face) & ~axis_sides(AXIS_Z);
    const int length = longest_axis(siting->host_box, AXIS_Z);
    const bool ends = part == PART_END || site_has(site, TRAIT_SHORT);
    if (named || !(ends || site_has(site, TRAIT_LONG))) {
        return named;
    }
    const int axis = ends ? length : 1 - length;
    return site->several ? axis_sides(axis)
                         : BIT(side_of(axis, site_has(site, TRAIT_OTHER) ? 1 : -1));
}

// The rule that puts the thing at an edge, an end or a corner of a host that is not round.
static const Rule *find_edge_rule(const Siting *siting) {
    const Rule *found = NULL;
    VEC_EACH (rule, &siting->thing->rules) {
        const bool named = upright_sides(siting, &rule->site) ||
                           site_part(&rule->site) == PART_CORNER ||
                           site_part(&rule->site) == PART_EDGE;
        const bool of_host =
            !rule->site.thing || rule->site.thing == siting->host || is_node(rule->site.thing);
        found =
            is_placing(rule) && named && of_host && rule->how != PREP_NEAR && !found ? rule : found;
    }
    return found;
}

static Site site_of_sides(Meaning part, SideSet sides) {
    Site site = {.part = part};
    for (int side = 0; side < SIDE_COUNT; side++) {
        if (sides & BIT(side)) {
            site.sides[site.side_count++] = (unsigned char)BIT(side);
        }
    }
    return site;
}

static void replace_site(Siting *siting, Thing *thing, const Rule *rule, Site site) {
    const ptrdiff_t index = rule - thing->rules.items;
    own_lists(siting, thing);
    Rule *own = &thing->rules.items[index];
    site.thing = own->site.thing;
    *own =
        (Rule){.kind = RULE_ON, .how = PREP_IN, .span = own->span, .site = site, .side = NO_SIDE};
}

// Puts `axis` in place of whatever the text's "along" and "across" were taken to mean.
static void run_along(Siting *siting, Thing *thing, int axis) {
    own_lists(siting, thing);
    VEC_EACH (rule, &thing->rules) {
        if (rule->kind == RULE_SPAN || rule->kind == RULE_ALONG ||
            (rule->kind == RULE_SPACING && !rule->valued && rule->how == PREP_ALONG)) {
            *rule =
                (Rule){.kind = RULE_SPAN, .axes = BIT(axis), .span = rule->span, .side = NO_SIDE};
        }
    }
    push_rule(siting, thing, (Rule){.kind = RULE_SPAN, .axes = BIT(axis), .side = NO_SIDE});
}

static void make_channel(Siting *siting, Thing *thing) {
    if (thing->word->effect != FEATURE_CUTS) {
        thing->word = catalogue_feature(&siting->lowering->scene->lexicon->catalogue, "channel");
    }
}

// A step is wide inward from its edge, and deep down from the face.
static void fit_step(Siting *siting, Thing *thing, const Rule *rule) {
    SideSet sides = upright_sides(siting, &rule->site);
    SideSet level = 0;
    VEC_EACH (each, &thing->rules) {
        level |=
            is_placing(each) ? (site_sides(&each->site) | each->site.face) & axis_sides(AXIS_Z) : 0;
    }
    const bool vertical = (sides & axis_sides(AXIS_X)) && (sides & axis_sides(AXIS_Y));
    if (!sides || (vertical && rule->site.side_count != 1) || level == axis_sides(AXIS_Z)) {
        refuse_place(siting, rule->span, "ambiguous-place", "say \"along the top front edge\"",
                     "the text doesn't say which edge gets the %s", thing_label(thing));
        return;
    }
    const SideSet face = vertical ? sides & axis_sides(AXIS_Y) : level ? level : BIT(AT_TOP);
    sides &= ~face;
    Site site = site_of_sides(PART_SIDE, sides);
    site.face = face;
    replace_site(siting, thing, rule, site);
    make_channel(siting, thing);
    name_extents(siting, thing, "width", "depth");
    if (!FIND_SIZE(thing, "depth")) {
        rename_size(siting, thing, "height", (SizeName){NULL, "depth"});
    }
    if (!FIND_SIZE(thing, "width") && FIND_SIZE(thing, "depth")) {
        rename_size(siting, thing, "length", (SizeName){NULL, "width"});
    }
    thing->through = false;
    run_along(siting, thing, vertical ? AXIS_Z : sides & axis_sides(AXIS_X) ? AXIS_Y : AXIS_X);
    reprobe(siting);
}

// A notch is wide along its edge and deep in from it, and goes through the thickness.
static void fit_notch(Siting *siting, Thing *thing, const Rule *rule) {
    const int thin = thinnest_axis(siting->host_box);
    SideSet sides = upright_sides(siting, &rule->site);
    const SideSet level = site_sides(&rule->site) & axis_sides(AXIS_Z);
    if (!sides && level) {
        sides = thin != AXIS_Z ? level : level & BIT(AT_TOP) ? BIT(AT_BACK) : BIT(AT_FRONT);
    } else if (!sides) {
        sides = rule->site.several ? axis_sides(AXIS_X) | axis_sides(AXIS_Y) : BIT(AT_FRONT);
    }
    if (!rule->site.side_count && !rule->site.several && !rule->site.face) {
        note_place(siting, rule->span, "taking the one at the %s", side_name(only_bit(sides)));
    }
    replace_site(siting, thing, rule, site_of_sides(PART_FACE, sides));
    if (!FIND_SIZE(thing, "width")) {
        rename_size(siting, thing, "length", (SizeName){NULL, "width"});
    }
    thing->through = false;
    run_along(siting, thing, sides & axis_sides(AXIS_Z) ? thin : AXIS_Z);
    reprobe(siting);
}

// A slot that is open at an edge runs in from it, and goes through.
static void fit_open_slot(Siting *siting, Thing *thing, const Rule *rule) {
    const SideSet sides = upright_sides(siting, &rule->site);
    Site site = site_of_sides(PART_EDGE, sides);
    site.face = BIT(AT_TOP);
    if (!siting->form.box) {
        refuse_place(siting, rule->span, "ambiguous-place",
                     "give the slot's two ends, as in \"from (20, 0) to (60, 0)\"",
                     "the text doesn't say how far a round-ended %s runs past the edge",
                     thing_label(thing));
    }
    replace_site(siting, thing, rule, site);
    thing->through |= !has_depth(siting);
    run_along(siting, thing, sides & axis_sides(AXIS_X) ? AXIS_X : AXIS_Y);
}

static bool is_open_slot(const Siting *siting, const Rule *rule) {
    const Thing *thing = siting->thing;
    const Size *length = FIND_SIZE(thing, "length");
    const SideSet sides = upright_sides(siting, &rule->site);
    const Meaning part = site_part(&rule->site);
    const Rule *span = find_rule(thing, RULE_SPAN);
    if (!length || !sides || !is_of_kin(siting, "slotting") || rule->how == PREP_ALONG ||
        rule->kind == RULE_ALIGNED || find_rule(thing, RULE_DISTANCE) ||
        ((sides & axis_sides(AXIS_X)) && (sides & axis_sides(AXIS_Y)))) {
        return false;
    }
    const double across =
        box_size(siting->host_box).at[sides & axis_sides(AXIS_X) ? AXIS_Y : AXIS_X];
    return part == PART_EDGE || (span && span->axes == BIT(AXIS_Z) && !has_depth(siting)) ||
           (part != PART_FACE && part != PART_WALL && !has_depth(siting) &&
            (rule->how == PREP_FROM || length->stated.value > across));
}

static bool has_two_sizes(const Thing *thing) {
    return thing->sizes.count == 2 && thing->request.extents.count == 0;
}

static void fit_edge_cut(Siting *siting, Thing *thing, const Rule *rule) {
    const Site *site = &rule->site;
    const Meaning part = site_part(site);
    const SideSet named = site_sides(site) | site->face;
    const bool sectioned =
        has_two_sizes(thing) && FIND_SIZE(thing, "depth") && FIND_SIZE(thing, "width", "length");
    const bool on_arris =
        part == PART_EDGE && (named & axis_sides(AXIS_Z)) && upright_sides(siting, site);
    const bool notch = is_of_kin(siting, "notching");
    if (part == PART_CORNER && notch && sectioned) {
        rename_size(siting, thing, "width", (SizeName){NULL, "length"});
        rename_size(siting, thing, "depth", (SizeName){NULL, "width"});
        thing->through = true;
    } else if (part == PART_CORNER) {
        thing->through |= notch && !has_depth(siting);
    } else if ((is_of_kin(siting, "edging") && !notch) ||
               ((notch || on_arris) && rule->how == PREP_ALONG && !FIND_SIZE(thing, "length"))) {
        fit_step(siting, thing, rule);
    } else if (is_open_slot(siting, rule)) {
        fit_open_slot(siting, thing, rule);
    } else if (sectioned && rule->how != PREP_ALONG && !(on_arris && !notch) &&
               (notch || (part == PART_EDGE && is_of_kin(siting, "slotting")))) {
        fit_notch(siting, thing, rule);
    } else if (notch && !has_depth(siting) && part != PART_FACE && part != PART_WALL &&
               is_of_kin(siting, "edging")) {
        Site edge = *site;
        edge.part = PART_EDGE;
        replace_site(siting, thing, rule, edge);
        thing->through = true;
    }
}

// A flat is as wide as its shaft needs, and may be given by the size that it leaves.
static void fit_flat(Siting *siting, Thing *thing) {
    const double diameter = box_size(siting->host_box).at[(siting->host_axis + 1) % 3];
    const double across = take_size(siting, thing, "flats", "size");
    const double width = take_size(siting, thing, NULL, "width");
    rename_size(siting, thing, "size", (SizeName){NULL, "depth"});
    if (across > 0 || (width > 0 && !has_depth(siting))) {
        const double depth =
            across > 0 ? (diameter - across) / (thing->count == 1 ? 1 : 2)
                       : (diameter - sqrt(fmax(0, diameter * diameter - width * width))) / 2;
        add_size(siting, thing, (SizeName){NULL, "depth"}, depth);
    } else if (width > 0) {
        add_size(siting, thing, (SizeName){NULL, "length"}, width);
    }
    thing->count = thing->count == 0 ? 2 : thing->count;
    add_size(siting, thing, (SizeName){NULL, "width"}, diameter);
    run_along(siting, thing, siting->host_axis);
    reprobe(siting);
}

// A collar "at the middle of", "around" or "10 from the end of" a shaft is on the shaft's axis.
static void fit_collar(Siting *siting, Thing *thing) {
    const Vec3 size = box_size(siting->host_box);
    const double diameter = size.at[(siting->host_axis + 1) % 3];
    const bool ring = siting->form.bore > 0;
    bool around = false;
    bool along = false;
    VEC_EACH (rule, &thing->rules) {
        const Site *site = &rule->site;
        const bool whole = !site->side_count && !site->face && !site->within;
        around |= rule->how == PREP_AROUND || (rule->how == PREP_INSIDE && !rule->implied) ||
                  rule->how == PREP_OUTSIDE;
        along |= (rule->kind == RULE_CENTRED && whole &&
                  ((site->part == PART_CENTRE && (rule->how == PREP_AT || rule->how == PREP_IN)) ||
                   site_has(site, TRAIT_HALVED))) ||
                 (rule->kind == RULE_DISTANCE &&
                  (site->part == PART_END || site_sides(site) & axis_sides(siting->host_axis)));
    }
    const bool wider = box_size(siting->form.bounds).x > diameter + SLACK;
    if (!(around && ring) &&
        !(wider && (around || (along && size.at[siting->host_axis] > diameter)))) {
        return;
    }
    siting->encircles = true;
    bool bored = false;
    VEC_EACH (each, &thing->sizes) {
        bored |= string_equal(each->stated.name.qualifier, "inner");
    }
    if (ring && !bored && thing->request.parameters.count + thing->request.extents.count == 0 &&
        !thing->request.standard && !(FIND_SIZE(thing, "diameter") && thing->sizes.count > 2)) {
        add_size(siting, thing, (SizeName){"inner", "diameter"}, diameter);
    }
    own_lists(siting, thing);
    VEC_EACH (rule, &thing->rules) {
        rule->kind = rule->how == PREP_OUTSIDE ? RULE_CENTRED : rule->kind;
    }
}

// A thing that is given from one coordinate to another has its size, and a round one its axis.
static void fit_ranges(Siting *siting, Thing *thing) {
    size_t ranges = 0;
    int axis = NO_AXIS;
    VEC_EACH (rule, &thing->rules) {
        if (rule->kind == RULE_RANGE) {
            axis = only_bit(rule->axes);
            siting->gap.at[axis] = fabs(rule->far - rule->value);
            ranges++;
        }
    }
    if (ranges == 1 && siting->form.round && !find_rule(thing, RULE_ALONG)) {
        push_rule(siting, thing, (Rule){.kind = RULE_ALONG, .axes = BIT(axis), .side = NO_SIDE});
    }
}

void fit_to_edges(Siting *siting, Thing *thing) {
    if (!thing->word || thing->request.parameters.count > 0) {
        return;
    }
    fit_ranges(siting, thing);
    if (!siting->host || thing->sketch || is_cut(siting->host)) {
        return;
    }
    // Only a groove has its half circle across its length.
    if (siting->cuts && is_of_kin(siting, "running") && has_adjective(thing, "semicircular")) {
        thing->word = catalogue_feature(&siting->lowering->scene->lexicon->catalogue, "groove");
        reprobe(siting);
    }
    const Rule *rule = siting->cuts && siting->host_axis == NO_AXIS ? find_edge_rule(siting) : NULL;
    const bool boxy = !siting->form.round && thing->request.extents.count < 3 &&
                      !has_adjective(thing, "semicircular");
    if (rule && boxy) {
        fit_edge_cut(siting, thing, rule);
    } else if (is_of_kin(siting, "flat") && siting->host_axis != NO_AXIS) {
        fit_flat(siting, thing);
    } else if (is_of_kin(siting, "flat")) {
        refuse_place(siting, thing->span, "cannot-exist", "cut a step or a pocket instead",
                     "only a round part can have a flat");
    } else if (thing->effect == EFFECT_ADDS && siting->form.round && siting->host_axis != NO_AXIS) {
        fit_collar(siting, thing);
    }
}

// The axis in the face that the rules have a groove or a rib follow. NO_AXIS when they name none.
static int stated_run(Siting *siting, const int lateral[2]) {
    int parallel = NO_AXIS;
    VEC_EACH (rule, &siting->thing->rules) {
        const bool directs =
            rule->kind == RULE_SPAN || (rule->kind == RULE_ALONG && rule->how != VERB_CUT);
        const int axis = directs ? rule_axis(siting, rule) : NO_AXIS;
        if (axis == lateral[0] || axis == lateral[1]) {
            return axis;
        }
        // It is parallel to the side that it stands at, or is measured from.
        const bool beside =
            (is_placing(rule) && rule != siting->face_rule) || rule->kind == RULE_DISTANCE;
        const SideSet sides = beside ? upright_sides(siting, &rule->site) : 0;
        const bool first = sides & axis_sides(lateral[0]);
        if (first != ((sides & axis_sides(lateral[1])) != 0) && parallel == NO_AXIS) {
            parallel = lateral[first];
        }
    }
    return parallel;
}

static bool has_length(const Thing *thing) {
    return FIND_SIZE(thing, "length") || thing->request.extents.count > 0 ||
           (thing->model && thing->sizes.count == 0 && has_length(thing->model)) ||
           (thing->sizes.count > 0 && thing->sizes.items[0].stated.name.qualifier);
}

static double room_along(Siting *siting, Thing *thing, int axis) {
    const Box box = siting->cuts || rests_on_host(siting) ? siting->host_box : inner_box(siting);
    double room = box_size(box).at[axis];
    VEC_EACH (rule, &thing->rules) {
        const bool ends = rule->kind == RULE_DISTANCE && rule->site.several &&
                          upright_sides(siting, &rule->site) == axis_sides(axis);
        room -= ends ? 2 * rule->value : 0;
    }
    return room;
}

static void fit_run(Siting *siting, Thing *thing) {
    int lateral[2];
    lateral_axes(siting->normal, lateral);
    const Rule *span = find_rule(thing, RULE_SPAN);
    const bool furrow = siting->form.sinks && siting->form.long_axis == AXIS_X;
    const bool running = is_of_kin(siting, "running");
    const Vec3 size = box_size(siting->host_box);
    int axis = stated_run(siting, lateral);
    if (siting->form.round || !(span || running || furrow)) {
        return;
    }
    const bool told =
        span ||
        (furrow && (find_rule(thing, RULE_ALONG) || (thing->through && FIND_SIZE(thing, "depth"))));
    // Sizes that fix the section, and leave only the length.
    const bool sectioned = running &&
                           (thing->sizes.count >= 2 || has_adjective(thing, "semicircular") ||
                            (siting->radial && thing->through)) &&
                           (axis != NO_AXIS || siting->radial) && !find_rule(thing, RULE_BETWEEN) &&
                           !find_rule(thing, RULE_AT);
    const bool spans = !has_length(thing) && (told || sectioned);
    if (spans && axis == NO_AXIS && !siting->radial &&
        fabs(size.at[lateral[0]] - size.at[lateral[1]]) > SLACK) {
        refuse_place(siting, span ? span->span : thing->span, "ambiguous-place",
                     "say \"along the length\" or \"across the width\", or give its length",
                     "the %s could run along %s or along %s", thing_label(thing),
                     axis_name(lateral[0]), axis_name(lateral[1]));
    }
    if (spans) {
        axis = axis != NO_AXIS ? axis : siting->radial ? siting->host_axis : lateral[0];
        siting->span = room_along(siting, thing, axis);
    }
    if (spans && !told) {
        note_place(siting, thing->span, "no length is given, so the %s runs the whole way along %s",
                   thing_label(thing), axis_name(axis));
    }
    if (spans || (axis != NO_AXIS && !siting->cuts && running && FIND_SIZE(thing, "length"))) {
        run_along(siting, thing, axis);
    }
}

// What the rules and sizes leave of the host on both sides of the thing, along an axis.
static double margins_along(Siting *siting, int axis, double wall) {
    double margins[2] = {wall > 0 ? wall : -1, wall > 0 ? wall : -1};
    VEC_EACH (rule, &siting->thing->rules) {
        const Site *site = &rule->site;
        const bool every =
            (site->part == PART_EDGE || site->part == PART_SIDE || site->part == PART_WALL) &&
            !site->side_count && !upright_sides(siting, site) &&
            (site->several || siting->host_axis != NO_AXIS || rule->to_edge);
        SideSet sides = upright_sides(siting, site) | (site->side_count ? site_sides(site) : 0);
        const bool in_plan = axis == AXIS_Y && side_axis(siting->normal) == AXIS_Z;
        sides = in_plan ? sides | (sides & axis_sides(AXIS_Z)) >> 2U : sides;
        for (int end = 0; end < 2 && rule->kind == RULE_DISTANCE && site->part != PART_CORNER &&
                          rule->own.part != PART_CENTRE;
             end++) {
            margins[end] = sides & BIT(2 * axis + end) || (every && margins[end] < 0)
                               ? rule->value
                               : margins[end];
        }
    }
    return margins[0] < 0 || margins[1] < 0 ? -1 : margins[0] + margins[1];
}

// "a pocket that leaves 5 mm walls", "a rectangle inset 3 from each edge"
static void fit_margins(Siting *siting, Thing *thing) {
    const bool can_be_walled =
        thing->sizes.count > 0 && siting->cuts && !has_adjective(thing, "annular");
    const double wall = can_be_walled ? take_size(siting, thing, "wall", "thickness") : 0;
    const bool outlined = thing->request.extents.count > 0 || thing->request.standard ||
                          thing->model ||
                          FIND_SIZE(thing, "length", "width", "side", "size", "diameter", "radius");
    const bool round = siting->host_axis == side_axis(siting->normal);
    int lateral[2];
    lateral_axes(siting->normal, lateral);
    const Vec3 size = box_size(siting->host_box);
    const double margins[] = {margins_along(siting, lateral[0], wall),
                              margins_along(siting, lateral[1], wall)};
    if (wall > 0 && outlined && !round) {
        push_rule(siting, thing,
                  (Rule){.kind = RULE_DISTANCE,
                         .value = wall,
                         .precision = 1e-6,
                         .valued = true,
                         .to_edge = true,
                         .side = NO_SIDE,
                         .site = {.part = PART_EDGE, .several = true}});
    }
    if (margins[0] < 0 || margins[1] < 0 || thing->count != 1 ||
        (outlined && !(wall > 0 && round)) || (siting->form.round && !round && !wall)) {
        return;
    }
    if (round && (siting->form.round || !thing->sketch)) {
        add_size(siting, thing, (SizeName){NULL, "diameter"}, size.at[lateral[0]] - margins[0]);
        own_lists(siting, thing);
        VEC_EACH (rule, &thing->rules) {
            *rule = rule->kind == RULE_DISTANCE
                        ? (Rule){.kind = RULE_CENTRED, .span = rule->span, .side = NO_SIDE}
                        : *rule;
        }
    } else {
        add_size(siting, thing, (SizeName){NULL, "length"}, size.at[lateral[0]] - margins[0]);
        add_size(siting, thing, (SizeName){NULL, "width"}, size.at[lateral[1]] - margins[1]);
    }
    reprobe(siting);
}

// "leaving a 5 mm floor", "halfway through"
static void fit_depth(Siting *siting, Thing *thing) {
    const double room = box_size(siting->host_box).at[side_axis(siting->normal)];
    double left = take_size(siting, thing, "base", "thickness") +
                  take_size(siting, thing, "floor", "thickness");
    VEC_EACH (rule, &thing->rules) {
        left += rule->kind == RULE_STOP ? rule->share ? room * (1 - rule->value) : rule->value : 0;
    }
    const Size *depth = FIND_SIZE(thing, "depth", "extrusion");
    if (left > 0 && depth &&
        fabs(room - left - depth->stated.value) > depth->stated.precision + 1e-6) {
        refuse_place(siting, depth->stated.span, "restatement-disagrees",
                     "give the depth or the floor, and not both", "this depth leaves %s, not %s",
                     string_of_number(siting->lowering->arena, room - depth->stated.value),
                     string_of_number(siting->lowering->arena, left));
    } else if (left > 0 && !depth) {
        add_size(siting, thing, (SizeName){NULL, thing->sketch ? "extrusion" : "depth"},
                 room - left);
        thing->through = false;
    }
}

// "a groove 4 wide on a 60 mm diameter" is a ring.
static void fit_face_groove(Siting *siting, Thing *thing) {
    const Rule *ring = find_rule(thing, RULE_RING);
    if (ring && ring->valued && thing->count == 1 && is_of_kin(siting, "grooving") &&
        !has_length(thing)) {
        const ptrdiff_t index = ring - thing->rules.items;
        add_size(siting, thing, (SizeName){"mean", "diameter"}, 2 * ring->value);
        own_lists(siting, thing);
        thing->rules.items[index] =
            (Rule){.kind = RULE_CENTRED, .span = thing->span, .side = NO_SIDE};
        reprobe(siting);
    }
}

void fit_to_face(Siting *siting, Thing *thing) {
    if (!siting->host || !thing->word || thing->request.parameters.count > 0 || siting->failed) {
        return;
    }
    if (siting->cuts) {
        fit_depth(siting, thing);
        fit_face_groove(siting, thing);
    }
    fit_margins(siting, thing);
    fit_run(siting, thing);
}

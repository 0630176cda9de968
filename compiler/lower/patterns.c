// Rows and grids of copies.
#include "compiler/lower/siting.h"

enum { MOST_COPIES = 1000000 };

void refuse_unplaced(Siting *siting, const char *hint) {
    const Thing *thing = siting->thing;
    REPORT_ERROR(siting->lowering->diagnostics, thing->span, "needs-place",
                 "the text doesn't say where each %s goes", thing_label(thing));
    diagnose_hint(siting->lowering->diagnostics, "%s", hint);
    siting->failed = true;
}

static void push(Siting *siting, Positions *positions, Position position) {
    VEC_PUSH(siting->lowering->arena, positions, position);
}

// A spacing of rows or of columns is across them.
static int spacing_axis(const Siting *siting, const Rule *rule) {
    int lateral[2];
    lateral_axes(siting->normal, lateral);
    if (rule->site.part == NOUN_ROW || rule->site.part == NOUN_COLUMN) {
        return lateral[rule->site.part == NOUN_ROW];
    }
    const int axis = rule_axis(siting, rule);
    const bool in_plan = site_has(&rule->site, TRAIT_VERTICAL) && axis == side_axis(siting->normal);
    return in_plan && siting->cuts ? lateral[1] : axis;
}

static const Rule *spacing_along(const Siting *siting, int axis) {
    const Rule *found = NULL;
    VEC_EACH (rule, &siting->thing->rules) {
        const int named = rule->kind == RULE_SPACING ? spacing_axis(siting, rule) : NO_AXIS;
        if (rule->kind == RULE_SPACING && rule->valued &&
            (named == axis || (named == NO_AXIS && !found))) {
            found = rule;
        }
    }
    return found;
}

// How many fit at their spacing, with as much left at the far end as at the near one.
static int count_that_fits(Siting *siting, const Footing *footing, int axis) {
    const Rule *rule = spacing_along(siting, axis);
    const int side = footing->start[axis];
    const double first = siting->positions.items[0].at.at[axis] + box_centre(siting->own).at[axis];
    const double margin =
        side == NO_SIDE ? footing->inset[axis] : fabs(first - box_side(siting->host_box, side));
    const double gaps = rule && rule->value > 0 && !rule->to_edge && margin >= 0
                            ? (box_size(siting->host_box).at[axis] - 2 * margin) / rule->value
                            : 0;
    const int count = (int)fmin(floor(gaps + 1e-9) + 1, 1000);
    if (count > 1) {
        note_place(siting, rule->span, "no number is given, and %d fit along %s", count,
                   axis_name(axis));
    }
    return count > 1 ? count : 1;
}

// `index` is 0 for a row and for a grid's columns, and 1 for its rows.
static double pitch_along(Siting *siting, const Footing *footing, int axis, int count, int index) {
    const Rule *rule = spacing_along(siting, axis);
    const double room = box_size(siting->host_box).at[axis];
    const double spread = footing->inset[axis] >= 0 && count > 1
                              ? (room - 2 * footing->inset[axis]) / (count - 1)
                              : -1;
    Arena *arena = siting->lowering->arena;
    if (rule) {
        const double stated = rule->points.count ? rule->points.items[0].at.at[index] : rule->value;
        const double pitch =
            stated + (rule->to_edge || stated < box_size(siting->own).at[axis] * !siting->form.round
                          ? box_size(siting->own).at[axis]
                          : 0);
        // One spacing is that within the rows, when their distance from the edges is given too.
        if (spread >= 0 && index == 1 && spacing_axis(siting, rule) == NO_AXIS &&
            rule->points.count == 0 && siting->thing->count > 0 &&
            footing->inset[axis == AXIS_Y ? AXIS_X : AXIS_Y] < 0) {
            return spread;
        }
        if (spread >= 0 && fabs(spread - pitch) > rule->precision + 1e-6 &&
            siting->thing->count > 0) {
            REPORT_ERROR(siting->lowering->diagnostics, rule->span, "conflicting-place",
                         "their distance from the edges leaves them %s apart, not %s",
                         string_of_number(arena, spread), string_of_number(arena, pitch));
            siting->failed = true;
        }
        return pitch;
    }
    if (spread >= 0 || count < 2) {
        return spread;
    }
    // Solids that are side by side touch.
    const Rule *abreast = find_rule(siting->thing, RULE_SPACING);
    if (abreast && abreast->how == PREP_BESIDE && !siting->cuts && !siting->host &&
        (!siting->form.round || axis == AXIS_Z)) {
        return box_size(siting->own).at[axis];
    }
    const Rule *even = NULL;
    VEC_EACH (each, &siting->thing->rules) {
        even = each->kind == RULE_SPACING && each->how == TRAIT_EVEN ? each : even;
    }
    if (!siting->host || !even || footing->start[axis] != NO_SIDE) {
        refuse_unplaced(siting, "give their spacing, as in \"20 mm apart\"");
        return 0;
    }
    note_place(siting, even->span, "spacing them %s apart, and as far from each end",
               string_of_number(arena, room / (count + 1)));
    return room / (count + 1);
}

static void spread_along(Siting *siting, const Footing *footing, int axis, int count, int index) {
    const double pitch = siting->failed ? 0 : pitch_along(siting, footing, axis, count, index);
    const Positions starts = siting->positions;
    const Rule *spacing = find_rule(siting->thing, RULE_SPACING);
    const bool backward = spacing && spacing->side == side_of(axis, -1);
    siting->positions = (Positions){0};
    VEC_EACH (start, &starts) {
        const SideSet toward = start->sides & (BIT(2 * axis) | BIT(2 * axis + 1));
        const int side = toward                       ? only_bit(toward)
                         : footing->from_middle[axis] ? NO_SIDE
                                                      : footing->start[axis];
        const double step = side != NO_SIDE ? -side_sign(side) * pitch : backward ? -pitch : pitch;
        const double middle = side != NO_SIDE || footing->starts_here ||
                                      (axis == side_axis(siting->normal) && !siting->relocates)
                                  ? 0
                                  : (count - 1) / 2.;
        for (int i = 0; i < count; i++) {
            Position position = *start;
            position.at.at[axis] += (i - middle) * step;
            push(siting, &siting->positions, position);
        }
    }
}

// Whether a distance from a side holds for every copy, so that the row runs parallel to the side.
static bool keeps_distance(const Siting *siting, const Footing *footing, int axis, int other,
                           int count) {
    const Rule *spacing = spacing_along(siting, other);
    const double run = spacing ? spacing->value * (count - 1) : 0;
    return footing->start[axis] != NO_SIDE && !footing->from_first[axis] && count > 0 &&
           footing->start[other] == NO_SIDE && run < box_size(siting->host_box).at[other] &&
           !siting->radial;
}

static int row_axis(Siting *siting, const Footing *footing, const int lateral[2], int count) {
    VEC_EACH (rule, &siting->thing->rules) {
        const bool follows = siting->form.round || siting->relocates;
        const bool directs =
            rule->kind == RULE_SPACING ||
            (follows && (rule->kind == RULE_SPAN || (rule->kind == RULE_ALONG && !rule->implied)));
        const int axis = directs ? spacing_axis(siting, rule) : NO_AXIS;
        if (axis != NO_AXIS && (axis != side_axis(siting->normal) || rule->kind == RULE_SPACING)) {
            return axis;
        }
    }
    const int axis = siting->host ? siting->radial
                                        ? siting->host_axis
                                        : longest_axis(siting->host_box, side_axis(siting->normal))
                                  : lateral[0];
    const int other = axis == lateral[0] ? lateral[1] : lateral[0];
    const Rule *spacing = spacing_along(siting, axis);
    const SideSet sides = siting->positions.items[0].sides;
    const bool along_edge = only_bit(sides) != NO_SIDE && side_axis(only_bit(sides)) == axis &&
                            !footing->from_first[axis];
    const Vec3 own = box_size(siting->own);
    const bool crowded =
        (spacing && !spacing->to_edge && spacing->value < own.at[axis] &&
         spacing->value >= own.at[other]) ||
        (siting->host && own.at[axis] >= box_size(siting->host_box).at[axis] - SLACK);
    const bool measured = (footing->inset[other] >= 0 && footing->inset[axis] < 0) ||
                          (footing->from_first[other] && footing->start[axis] == NO_SIDE) ||
                          keeps_distance(siting, footing, axis, other, count);
    return along_edge || crowded || measured ? other : axis;
}

// "15 apart, along a line at 30 degrees"
static void slant_row(Siting *siting, const Footing *footing) {
    const Rule *bearing = find_rule(siting->thing, RULE_BEARING);
    Positions *positions = &siting->positions;
    if (!bearing || positions->count < 2) {
        return;
    }
    const Vec3 first = positions->items[0].at;
    const Vec3 run = vec3_sub(VEC_LAST(positions).at, first);
    const Vec3 pivot = footing->starts_here || footing->start[AXIS_X] != NO_SIDE
                           ? first
                           : vec3_add(first, vec3_scale(run, 0.5));
    const Transform turn = transform_about(
        transform_rotate(vec3(0, 0, 1), bearing->value - atan2(run.y, run.x) * 180 / PI), pivot);
    VEC_EACH (position, positions) {
        position->at = transform_point(turn, position->at);
    }
}

static void fill_face(Siting *siting, const Footing *footing, const int lateral[2]) {
    const Rule *spacing = find_rule(siting->thing, RULE_SPACING);
    const int axis = row_axis(siting, footing, lateral, 0);
    const int counts[] = {
        count_that_fits(siting, footing, spacing->site.part == NOUN_GRID ? lateral[0] : axis),
        spacing->site.part == NOUN_GRID ? count_that_fits(siting, footing, lateral[1]) : 1};
    if (spacing->site.part == NOUN_GRID && (counts[0] == 1 || counts[1] == 1)) {
        refuse_unplaced(siting, "give the numbers of columns and rows, as in \"a 4 by 3 grid\"");
    }
    spread_along(siting, footing, lateral[1], counts[1], 1);
    spread_along(siting, footing, spacing->site.part == NOUN_GRID ? lateral[0] : axis, counts[0],
                 0);
}

static void reflect(Siting *siting, const Footing *footing, int axis) {
    const size_t count = siting->positions.count;
    const double middle = footing->centre.at[axis] - box_centre(siting->own).at[axis];
    if (fabs(siting->positions.items[0].at.at[axis] - middle) < SLACK ||
        (int)count >= siting->thing->count) {
        return;
    }
    for (size_t i = 0; i < count; i++) {
        Position position = siting->positions.items[i];
        position.at.at[axis] = 2 * middle - position.at.at[axis];
        push(siting, &siting->positions, position);
    }
}

static bool are_apart(const Siting *siting, const Rule *rule, Vec3 apart) {
    const int named = spacing_axis(siting, rule);
    bool found =
        named == NO_AXIS && fabs(vec3_length(apart) - rule->value) <= rule->precision + 1e-6;
    for (int axis = 0; axis < 3; axis++) {
        const double between = fabs(apart.at[axis]);
        const double gap = between - box_size(siting->own).at[axis];
        found |=
            (named == axis || named == NO_AXIS) &&
            fmin(fabs(between - rule->value), fabs(gap - rule->value)) <= rule->precision + 1e-6;
    }
    return found;
}

// Every spacing that the text gives has to be there, whichever rules made the pattern.
static void check_spacings(Siting *siting) {
    const Positions *positions = &siting->positions;
    VEC_EACH (rule, &siting->thing->rules) {
        bool found = rule->kind != RULE_SPACING || !rule->valued || rule->share ||
                     rule->points.count > 0 || (siting->face_count > 1 && positions->count < 2) ||
                     siting->relocates || siting->failed ||
                     (positions->count < 2 && siting->thing->count != 1);
        for (size_t i = 1; !found && i < positions->count; i++) {
            found =
                are_apart(siting, rule, vec3_sub(positions->items[i].at, positions->items[0].at)) ||
                are_apart(siting, rule,
                          vec3_sub(positions->items[i].at, positions->items[i - 1].at));
        }
        if (!found) {
            refuse_place(siting, rule->span, "conflicting-place",
                         "say how many there are, and which way the row runs",
                         "no two of the %s are this far apart", thing_label(siting->thing));
        }
    }
}

static bool lies_at(const Site *site, Box all, Vec3 at, int normal) {
    bool there = true;
    for (int axis = 0; axis < 3; axis++) {
        const bool in_plan = axis == AXIS_Y && side_axis(normal) == AXIS_Z;
        const int upright = side_on_axis(site_sides(site), AXIS_Z);
        const int side = in_plan && upright != NO_SIDE ? side_of(AXIS_Y, side_sign(upright))
                                                       : side_on_axis(site_sides(site), axis);
        const double wanted = side == NO_SIDE ? box_centre(all).at[axis] : box_side(all, side);
        there &=
            (side == NO_SIDE && site->part != PART_CENTRE) || fabs(at.at[axis] - wanted) < 1e-6;
    }
    return there;
}

// "except the centre one". Those that were never placed at an anchor are gone already.
static void drop_exceptions(Siting *siting) {
    Positions *positions = &siting->positions;
    Box all = box_empty();
    VEC_EACH (position, positions) {
        all = box_include(all, position->at);
    }
    VEC_EACH (rule, &siting->thing->rules) {
        size_t kept = 0;
        if (rule->kind != RULE_EXCEPT || siting->failed || siting->faces_excepted ||
            positions->count == 0 || (positions->items[0].sides && rule->site.side_count)) {
            continue;
        }
        VEC_EACH (position, positions) {
            if (!lies_at(&rule->site, all, position->at, siting->normal)) {
                positions->items[kept++] = *position;
            }
        }
        if (kept == 0 || kept == positions->count) {
            refuse_place(siting, rule->span, "negation",
                         "give each place, as in \"at (10, 0) and (30, 0)\"",
                         "I can't tell which %s to leave out", thing_label(siting->thing));
        }
        positions->count = kept;
    }
}

static void check_count(Siting *siting) {
    const Thing *thing = siting->thing;
    const size_t found = siting->positions.count;
    const size_t wanted = (size_t)thing->count;
    bool each = false;
    VEC_EACH (rule, &thing->rules) {
        each |= rule->site.each && rule->kind == RULE_ON && rule->site.part &&
                rule->site.part != PART_CORNER && found == 2 * wanted;
    }
    const bool per_face = wanted == found || wanted == found * siting->face_count;
    const bool per_place = found > 0 && wanted > 0 && found % wanted == 0 &&
                           !find_rule(thing, RULE_APIECE) &&
                           (wanted == 1 || each ||
                            (siting->positions.items[0].sides && find_rule(thing, RULE_SPACING)));
    if (siting->failed || per_face || per_place ||
        (wanted == 0 && found * siting->face_count > 1)) {
        return;
    }
    if (found <= 1) {
        refuse_unplaced(siting,
                        "say \"at (10, 0) and (-10, 0)\", \"20 mm apart\", \"8 mm from each "
                        "corner\" or \"on a 60 mm bolt circle\"");
        return;
    }
    REPORT_ERROR(siting->lowering->diagnostics, thing->span, "conflicting-place",
                 "the text asks for %d of the %s, but gives %zu places", thing->count,
                 thing_label(thing), found);
    siting->failed = true;
}

// How many copies go in a row at each place that the other rules have found.
static int copies_apiece(const Siting *siting) {
    const Thing *thing = siting->thing;
    const int places =
        (int)(siting->positions.count * (siting->face_count ? siting->face_count : 1));
    const Rule *apiece = find_rule(thing, RULE_APIECE);
    bool each = false;
    bool spaced = false;
    VEC_EACH (rule, &thing->rules) {
        each |= rule->site.each && (rule->kind == RULE_ON || rule->kind == RULE_CENTRED);
        spaced |= rule->kind == RULE_SPACING && (rule->valued || rule->how == TRAIT_EVEN);
    }
    if (apiece && places > 1) {
        return (int)apiece->value;
    }
    if (places < 2 || (each && (spaced || thing->count != places))) {
        return thing->count;
    }
    return thing->count % places == 0 ? thing->count / places : thing->count;
}

void spread_pattern(Siting *siting, const Footing *footing) {
    const Thing *thing = siting->thing;
    const Rule *grid = find_rule(thing, RULE_GRID);
    int lateral[2];
    lateral_axes(siting->normal, lateral);
    const Rule *pitches[] = {spacing_along(siting, lateral[0]), spacing_along(siting, lateral[1])};
    const bool square = !grid && thing->count == 4 && siting->positions.count == 1 && pitches[0] &&
                        pitches[1] && pitches[0] != pitches[1];
    const Vec3 counts = grid     ? grid->points.items[0].at
                        : square ? vec3(2, 2, 1)
                                 : vec3(thing->count, 1, 1);
    if (counts.x * counts.y * (double)siting->positions.count > MOST_COPIES) {
        REPORT_ERROR(siting->lowering->diagnostics, thing->span, "too-many",
                     "a pattern can have at most %d copies", MOST_COPIES);
        siting->failed = true;
        return;
    }
    const bool short_of_places =
        siting->positions.count > 0 &&
        (size_t)thing->count > siting->positions.count * siting->face_count;
    const int each = siting->positions.count > 0 ? copies_apiece(siting) : 0;
    const Rule *spacing = find_rule(thing, RULE_SPACING);
    if (spacing && spacing->share && siting->positions.count == 1) {
        siting->positions.items[0].at.at[row_axis(siting, footing, lateral, 2)] +=
            spacing->far * spacing->value;
    } else if (is_ring(siting, footing)) {
        spread_ring(siting, footing);
    } else if (grid || square) {
        // Rows or columns may have been given places of their own.
        for (int i = 1; i >= 0; i--) {
            if (footing->listed[lateral[i]] != (int)counts.at[i]) {
                spread_along(siting, footing, lateral[i], (int)counts.at[i], i);
            }
        }
    } else if (each > 1 && find_rule(thing, RULE_SPACING)) {
        spread_along(siting, footing, row_axis(siting, footing, lateral, each), each, 0);
        slant_row(siting, footing);
    } else if (thing->count == 0 && siting->positions.count == 1 && siting->host &&
               (pitches[0] || pitches[1])) {
        fill_face(siting, footing, lateral);
    } else if (short_of_places &&
               (find_rule(thing, RULE_SYMMETRIC) || find_rule(thing, RULE_DISTANCE))) {
        for (int i = 0; i < 2; i++) {
            unsigned axes = 0;
            VEC_EACH (rule, &thing->rules) {
                axes |= rule->kind == RULE_SYMMETRIC ? rule->axes : 0;
            }
            if (axes ? axes & BIT(lateral[i])
                     : find_rule(thing, RULE_SYMMETRIC) || footing->start[lateral[i]] == NO_SIDE) {
                reflect(siting, footing, lateral[i]);
            }
        }
    }
    check_spacings(siting);
    check_count(siting);
    drop_exceptions(siting);
}

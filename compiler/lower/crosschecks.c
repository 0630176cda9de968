// A text often places a thing twice over. What didn't settle the place has to agree with it.
#include "compiler/lower/plan.h"

static void refuse_rule(Plan *plan, const Rule *rule) {
    refuse_place(plan->siting, rule->span, "conflicting-place", "leave out one of the two",
                 "this disagrees with where the rest of the text puts the %s",
                 thing_label(plan->siting->thing));
}

static Vec3 middle_of(const Plan *plan, const Position *position) {
    return vec3_add(position->at, box_centre(plan->siting->own));
}

static bool lies_toward(Plan *plan, const Position *position, SideSet sides) {
    const Vec3 off = vec3_sub(middle_of(plan, position),
                              box_centre(site_box(plan->siting, &plan->anchor_rule->site)));
    bool toward = true;
    for (int i = 0; i < 2; i++) {
        const int side = side_on_axis(sides, plan->lateral[i]);
        toward &= side == NO_SIDE || side_sign(side) * off.at[plan->lateral[i]] > 0;
    }
    return toward;
}

static bool keeps_inset(Plan *plan, const Position *position, int axis) {
    const Rule *rule = plan->inset[axis];
    const Box box = site_box(plan->siting, &rule->site);
    const double low = fabs(inset_from(plan, rule, box, side_of(axis, -1)) - position->at.at[axis]);
    const double high = fabs(inset_from(plan, rule, box, side_of(axis, 1)) - position->at.at[axis]);
    return fmin(low, high) <= rule->precision + 1e-6;
}

// Points have been given, so sides and distances from edges can only describe them.
static void check_points(Plan *plan) {
    const Positions *positions = &plan->siting->positions;
    const bool named = plan->anchor_rule && plan->anchor_rule->site.side_count > 0;
    VEC_EACH (position, named ? positions : &(Positions){0}) {
        bool toward = false;
        for (size_t i = 0; i < plan->anchor_count; i++) {
            toward |= lies_toward(plan, position, plan->anchors[i]);
        }
        if (!toward) {
            refuse_rule(plan, plan->anchor_rule);
        }
    }
    for (int i = 0; i < 2; i++) {
        const int axis = plan->lateral[i];
        const int other = plan->lateral[1 - i];
        bool kept = !plan->inset[axis];
        VEC_EACH (position, kept ? &(Positions){0} : positions) {
            kept |= keeps_inset(plan, position, axis) ||
                    (plan->inset[other] == plan->inset[axis] && keeps_inset(plan, position, other));
        }
        if (!kept) {
            refuse_rule(plan, plan->inset[axis]);
        }
    }
}

// "In the middle" may leave one way free, but not both.
static void check_centre(Plan *plan, const Rule *rule) {
    const Siting *siting = plan->siting;
    const Vec3 off =
        vec3_sub(middle_of(plan, siting->positions.items), site_centre(plan->siting, &rule->site));
    bool away = true;
    for (int i = 0; i < 2; i++) {
        const Rule *fixer = plan->fixed_by[plan->lateral[i]];
        away &= fixer && fixer->kind == RULE_DISTANCE && fixer->site.side_count > 0 &&
                fabs(off.at[plan->lateral[i]]) > fixer->precision + 1e-6;
    }
    if (away) {
        refuse_rule(plan, rule);
    }
}

void crosscheck(Plan *plan) {
    Siting *siting = plan->siting;
    if (!siting->host || siting->relocates || siting->failed || siting->positions.count == 0) {
        return;
    }
    if (find_rule(siting->thing, RULE_AT)) {
        check_points(plan);
    }
    VEC_EACH (rule, &siting->thing->rules) {
        const bool middle = rule->kind == RULE_CENTRED && rule->site.part == PART_CENTRE &&
                            !rule->site.within && !rule->axes;
        if (middle && siting->thing->count == 1 && !rule->implied) {
            check_centre(plan, rule);
        } else if (middle && siting->thing->count > 1 && rule->how == PREP_FROM &&
                   plan->anchor_count > 0) {
            refuse_rule(plan, rule);
        }
    }
}

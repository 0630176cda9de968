// Where coordinates are measured from: "the origin is at the front left corner".
#include "compiler/read/action.h"

static bool has_coordinates(const Rule *rule) {
    return rule->kind == RULE_AT || rule->kind == RULE_COORDINATE;
}

// The part is put so that this site of it is at the origin.
static void move_origin(Action *action, Site site, Span span) {
    Thing *first = action->reader->first_feature;
    Rule rule = new_rule(action, RULE_AT, span);
    Thing *thing = site.thing ? main_feature(action->reader, site.thing)
                   : first && first->object == action->reader->object ? first
                                                                      : focus_thing(action);
    site.thing = NULL;
    rule.own = site;
    rule.how = PREP_AT;
    VEC_PUSH(action->reader->arena, &rule.points, (Point){.axes = ALL_AXES});
    focus_on_thing(action, thing);
    add_rule(action, rule);
}

// Whether any feature so far has coordinates, which are then taken from the site.
static bool measure_from(Action *action, Site site) {
    const Thing *object = object_of(action->reader, focus_thing(action));
    bool found = false;
    site.part = site.part || site.side_count ? site.part : PART_CENTRE;
    VEC_EACH (thing, &action->reader->scene->things) {
        VEC_EACH (rule, (*thing)->object == object && *thing != action->reader->first_feature
                            ? &(*thing)->rules
                            : &(Rules){0}) {
            if (has_coordinates(rule) && !rule->site.part) {
                rule->site = site;
                found = true;
            }
        }
    }
    return found;
}

bool place_origin(Action *action, Rule rule) {
    const Site *own = action->focus.is_site ? &action->focus.site : &(Site){0};
    const Meaning noun = action->focus.noun;
    const bool landmark = rule.site.part == PART_CORNER || rule.site.part == PART_CENTRE;
    if (own->part == NOUN_ORIGIN && (landmark || rule.site.side_count > 0)) {
        move_origin(action, rule.site, rule.span);
    } else if (rule.how == PREP_AS && rule.site.part == NOUN_ORIGIN &&
               (own->part || own->side_count)) {
        move_origin(action, *own, rule.span);
    } else if (landmark && (rule.how == PREP_FROM || rule.how == PREP_RELATIVE) &&
               !action->placed &&
               (noun == NOUN_LOCATION || noun == NOUN_DIMENSIONS || noun == NOUN_POINT)) {
        // "All positions are measured from the front left corner."
        if (!measure_from(action, rule.site) && rule.site.part == PART_CORNER) {
            move_origin(action, rule.site, rule.span);
        }
        action->awaiting = (Span){0};
    } else {
        return false;
    }
    return true;
}

void place_relative(Action *action, Rule rule) {
    const Rule *last = latest_rule(action);
    if (!last || !has_coordinates(last) || action->relocation) {
        note_remark(action->reader, rule.span);
        return;
    }
    rule.site.part = rule.site.part || rule.site.side_count ? rule.site.part : PART_CENTRE;
    VEC_EACH (own, rule.site.part == NOUN_ORIGIN ? &(Rules){0} : &focus_thing(action)->rules) {
        own->site = has_coordinates(own) ? rule.site : own->site;
    }
}

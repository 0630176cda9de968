// Which thing a rule of place is filed under: the one described, or a step that moves it.
#include "compiler/read/action.h"

Rule new_rule(const Action *action, RuleKind kind, Span span) {
    const Meaning preposition = action->current
                                    ? word_meaning(action->current->preposition, ROLE_PREPOSITION)
                                    : MEANING_NONE;
    return (Rule){.kind = kind,
                  .span = span,
                  .how = preposition ? preposition : action->meaning,
                  .side = NO_SIDE};
}

bool comes_later(const Thing *other, const Thing *thing) {
    return other && other->index > thing->index;
}

// What is said of a thing's place joins its description, unless it has to be moved there.
static bool needs_moving(const Action *action, const Thing *thing, const Rule *rule) {
    const bool repeats = rule->kind == RULE_AT && find_rule(thing, RULE_AT) &&
                         !is_new(action, thing) && action->clause->kind == CLAUSE_COMMAND;
    return is_node(thing) || thing->kind == THING_PICK ||
           (thing->kind == THING_IMAGE && !is_new(action, thing)) ||
           (thing->moved && thing->kind == THING_FEATURE) || action->moving.count > 0 || repeats ||
           comes_later(rule->site.thing, thing) || comes_later(rule->other, thing);
}

static Thing *relocation_of(Action *action, Thing *thing, Rule *rule) {
    Reader *reader = action->reader;
    Thing *moved = action->moving.count == 1 ? action->moving.items[0] : thing;
    const Thing *other = rule->site.thing;
    // A feature can't leave its object, so the object goes with it.
    if (other && !is_node(moved) && moved->object && object_of(reader, other) != moved->object &&
        !moved->object->implicit) {
        moved = moved->object;
    }
    if (moved == reader->first_feature && other && is_cut(other) &&
        other->object == moved->object && !has_failed(reader)) {
        REPORT_ERROR(reader->diagnostics, rule->span, "conflicting-place",
                     "the %s is cut into the %s, so it can't say where the %s is",
                     thing_label(other), thing_label(moved), thing_label(moved));
        diagnose_hint(reader->diagnostics, "place the %s instead", thing_label(other));
    }
    rule->own.thing = moved == thing ? NULL : thing;
    if (!action->relocation || action->relocation->model != moved) {
        action->relocation =
            new_step(reader, THING_RELOCATION, thing_label(moved), rule->span, moved);
        action->relocation->model = moved;
        action->relocation->count = is_node(moved) ? moved->count : 1;
        moved->moved = true;
    } else if (comes_later(other, action->relocation)) {
        (void)scene_move_to_end(reader->scene, action->relocation);
    }
    return action->relocation;
}

static Thing *holder_of(Action *action, Thing *thing, Rule *rule) {
    Reader *reader = action->reader;
    const bool states = action->clause->kind != CLAUSE_COMMAND && action->moving.count == 0;
    thing = (thing->kind == THING_TITLE || thing->implicit) && states ? main_feature(reader, thing)
                                                                      : thing;
    thing = thing->kind == THING_TITLE && thing->model ? thing->model : thing;
    // A thing that nothing depends on yet can wait for what it is placed by.
    const bool can_wait = (thing->kind == THING_FEATURE || thing->kind == THING_IMAGE) &&
                          !thing->moved && action->moving.count == 0 &&
                          (is_new(action, thing) || (is_cut(thing) && !thing->referred_to));
    if (can_wait && (comes_later(rule->site.thing, thing) || comes_later(rule->other, thing))) {
        return scene_move_to_end(reader->scene, thing);
    }
    if (reader->changing && thing->kind == THING_FEATURE) {
        forget_place(action, thing, rule);
        return thing;
    }
    return thing->kind == THING_TITLE || !needs_moving(action, thing, rule)
               ? thing
               : relocation_of(action, thing, rule);
}

// "one on the left and one on the right, 8 from the edge" is said of both.
static void share_distance(Action *action, const Thing *thing, const Rule *rule) {
    const bool shared = rule->kind == RULE_DISTANCE && !rule->site.side_count &&
                        !rule->site.thing && is_joiner(action->previous) &&
                        action->focus.things.count == 1;
    VEC_EACH (member, shared ? &thing->members : &(Things){0}) {
        bool anchored = false;
        bool measured = false;
        VEC_EACH (own, &(*member)->rules) {
            anchored |= own->kind == RULE_ON &&
                        (own->site.side_count > 0 || own->site.part == PART_END ||
                         own->site.part == PART_CORNER) &&
                        own->site.part != PART_FACE;
            measured |= own->kind == RULE_AT ||
                        (own->valued && own->span.offset != rule->span.offset &&
                         own->site.part == rule->site.part) ||
                        own->kind == RULE_COORDINATE;
        }
        if ((*member)->index < thing->index && !(*member)->removed &&
            (*member)->mentioned == action->reader->sentence && anchored && !measured) {
            VEC_PUSH(action->reader->arena, &(*member)->rules, *rule);
        }
    }
}

void add_rule(Action *action, Rule rule) {
    Reader *reader = action->reader;
    if (!ensure_focus(action, rule.span) || has_failed(reader)) {
        return;
    }
    if (action->focus.is_site && !rule.own.part && !rule.own.side_count) {
        rule.own = action->focus.site;
        rule.own.thing = NULL;
    }
    if (!action->distance.valued && !rule.own.part && !rule.own.side_count && !rule.implied) {
        rule.own = action->distance.own;
    }
    rule.first |= action->focus.in_part;
    if (rule.site.thing && !rule.implied) {
        rule.site.thing->referred_to = true;
    }
    // Solids that are flush with each other go by the first of them.
    const bool level = rule.kind == RULE_ON && site_has(&rule.site, TRAIT_SAME) &&
                       site_sides(&rule.site) == BIT(AT_BOTTOM);
    rule.kind = level ? RULE_ALIGNED : rule.kind;
    const bool mutual = rule.kind == RULE_ALIGNED && !rule.site.thing &&
                        action->focus.things.count > 1 && is_solid(focus_thing(action)) &&
                        focus_thing(action) == reader->first_feature;
    rule.site.thing = mutual ? focus_thing(action) : rule.site.thing;
    VEC_EACH (thing, &action->focus.things) {
        Rule own = rule;
        if (mutual && *thing == rule.site.thing) {
            continue;
        }
        if ((*thing)->kind > THING_RECESS ||
            ((*thing)->kind == THING_RECESS && rule.kind != RULE_ALONG)) {
            REPORT_ERROR(reader->diagnostics, rule.span, "not-understood",
                         "a %s has no place of its own for \"%s\" to give", thing_label(*thing),
                         span_text(reader->arena, rule.span));
            return;
        }
        // What is concentric with another of them goes wherever that does.
        const Rule *centred = find_rule(*thing, RULE_CENTRED);
        if (thing > action->focus.things.items && rule.kind == RULE_DISTANCE && centred &&
            centred->site.thing == thing[-1]) {
            continue;
        }
        own.site.thing = own.site.thing == *thing ? NULL : own.site.thing;
        Thing *holder = holder_of(action, *thing, &own);
        VEC_PUSH(reader->arena, &holder->rules, own);
        share_distance(action, holder, &own);
        if (!is_new(action, holder) && reader->consulted.count == 0) {
            (void)state_value(reader, "place", &(Amount){.span = rule.span, .computed = true});
        }
        note_uses(reader, holder);
    }
    if (!rule.implied) {
        action->awaiting = (Span){0};
        action->placed = true;
    }
}

void expect_distance(Action *action, Span span) {
    VEC_EACH (thing, &action->focus.things) {
        VEC_PUSH(action->reader->arena, &action->reader->unplaced, (Debt){*thing, NULL, span});
    }
    action->awaiting = (Span){0};
}

Rule *latest_rule(const Action *action) {
    Thing *thing = focus_thing(action);
    Thing *holder = action->relocation ? action->relocation
                    : thing            ? main_feature(action->reader, thing)
                                       : NULL;
    return holder && holder->rules.count && action->placed ? &VEC_LAST(&holder->rules) : NULL;
}

// Verbs that make, cut and combine solids.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

void act_create(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    Things things;
    // "Take 2 mm off the top."
    if (!object && is_bare(peek(action, 0), PHRASE_MEASURE) && is_clipping(action)) {
        act_clip(action);
        return;
    }
    if (!object) {
        // "Add 10 mm fillets" has an object; "made of steel" and "placed on top" have none.
        if (!focus_thing(action) && !peek(action, 0) && !action->following &&
            !action->sentence->leads_in) {
            action->awaiting = action->verb->span;
        }
        return;
    }
    const Group *group = object->group;
    const GroupClass class =
        classify(reader, group, action->clause->kind != CLAUSE_STATEMENT || action->verb->passive);
    const bool sized = class == GROUP_THING && word_means(group->determiner, DET_THE) &&
                       group->head && !group->head->name && has_digits(object);
    object->used = true;
    // "Do the same on the bottom."
    if (!group->head && has_modifier(group, TRAIT_SAME)) {
        (void)introduce(action, group);
    } else if (class == GROUP_NEW ||
               (sized && !refer_quietly(reader, group, WANT_ANY, NULL, &things))) {
        (void)introduce(action, group);
    } else if (class == GROUP_NOUN && is_arrangement(group) && group->owner) {
        (void)introduce(action, group);
    } else if (class == GROUP_SITE && is_indefinite(group)) {
        // "a filleted edge"
        (void)ensure_focus(action, group->span);
        action->focus.things = one_thing(reader->arena, current_object(reader, group->span));
        describe_part(action, group, false);
    } else if (class == GROUP_SIZE &&
               string_equal(word_sense(group->head, ROLE_SIZE)->text, "radius") &&
               action->meaning == VERB_ATTACH) {
        (void)new_blend(action, feature_named(reader, "fillet"), group->span);
        object->used = false;
    } else if (class == GROUP_SIZE || class == GROUP_NOUN) {
        object->used = false;
    } else {
        action->introduces =
            word_can_be_any(group->head, ROLE_BIT(ROLE_FEATURE) | ROLE_BIT(ROLE_EVERYDAY));
        const bool first_mention =
            class == GROUP_THING
                ? is_first_mention(action, group, WANT_ANY)
                : action->introduces && word_can_be(group->head, ROLE_SIDE) &&
                      !is_known_noun(reader, group->head) && reader->features <= 1 &&
                      (!reader->first_feature || !has_sizes(reader->first_feature));
        action->introduces = false;
        object->used = first_mention || class == GROUP_SITE;
        if (first_mention) {
            (void)introduce(action, group);
        } else if (class == GROUP_SITE) {
            (void)focus_on_group(action, group, WANT_DESCRIBED);
        } else if (word_can_be(group->head, ROLE_PRONOUN) && !joined_after(action, object)) {
            object->used = focus_on_group(action, group, WANT_DESCRIBED);
        } else if (take_things(action, object, WANT_DESCRIBED, &things)) {
            focus_on(action, things);
        }
    }
    const Phrase *next = peek(action, 0);
    // "Make it look like a gear" asks for a shape.
    if (class == GROUP_THING && action->clause->kind == CLAUSE_COMMAND &&
        is_bare(next, PHRASE_REMARK) && word_means(next->word, REMARK_LIKENESS) &&
        word_verb_form(next->word) <= FORM_BASE && word_can_be(group->head, ROLE_PRONOUN)) {
        refuse_shapeless(reader, next->span);
    }
    // "Make it a cube"
    if (class == GROUP_THING && action->meaning == VERB_CREATE && is_bare(next, PHRASE_GROUP) &&
        !has_failed(reader) && classify(reader, next->group, true) == GROUP_NEW) {
        reword(action, take(action)->group);
    }
}

static bool is_finish(const Action *action) {
    return is_kin(action->reader->scene, action->verb_word, "finish") ||
           is_kin(action->reader->scene, action->verb_word, "tapping");
}

static void finish_focus(Action *action) {
    const Scene *scene = action->reader->scene;
    VEC_EACH (thing, &action->focus.things) {
        const char *adjective = is_kin(scene, action->verb_word, "finish") &&
                                        !is_kin(scene, action->verb_word, "thread")
                                    ? "knurled"
                                : is_cut(*thing) ? "tapped"
                                                 : "threaded";
        if (original_of(*thing)->kind != THING_FEATURE || action->focus.is_site) {
            refuse_word(action->reader, action->verb);
        } else if ((*thing)->word != action->verb_word) {
            add_adjective(action->reader, *thing, adjective, action->verb->span);
        }
    }
}

static void act_on_existing(Action *action, Phrase *object) {
    Reader *reader = action->reader;
    const FeatureWord *word = action->verb_word;
    const bool recess = is_kin(reader->scene, word, "recess");
    Site site = {0};
    Things things = action->focus.things;
    if (object && classify(reader, object->group, false) == GROUP_SITE) {
        object->used = read_site(reader, object->group, WANT_SOLID, NULL, &site);
        things = site.thing ? one_thing(reader->arena, site.thing)
                            : latest_things(reader, recess ? WANT_CUT : WANT_SOLID, NULL);
    } else if (object && !take_things(action, object, recess ? WANT_CUT : WANT_EDGED, &things)) {
        return;
    }
    const bool of_cuts = things.count > 0 && is_cut(things.items[0]);
    const SolvedShape *shape = things.count && recess
                                   ? probe_shape(&reader->scratch, reader->scene, things.items[0])
                                   : NULL;
    if (things.count > 0 && (of_cuts || is_finish(action) || (shape && shape->bore > 0)) &&
        !(is_kin(reader->scene, word, "tapping") && !of_cuts)) {
        focus_on(action, things);
        action->focus.site = site;
        action->focus.is_site = site.part || site.side_count;
        if (recess) {
            (void)new_recess(action, word, things, action->verb->span);
        } else if (is_finish(action)) {
            finish_focus(action);
        } else {
            // "Bore the hole out to 12"
            reader->changing =
                has_sizes(things.items[0]) && !is_new(action, things.items[0]) && object;
        }
        return;
    }
    action->outer =
        things.count
            ? (Subject){.things = things, .site = site, .is_site = site.part || site.side_count}
            : (Subject){0};
    action->main = (Subject){0};
    (void)introduce_word(action, word, action->verb->span);
    action->outer = (Subject){0};
}

void act_feature(Action *action) {
    Reader *reader = action->reader;
    const FeatureWord *word = action->verb_word;
    Phrase *object = direct_object(action);
    if (!word) {
        refuse_word(reader, action->verb);
        return;
    }
    if (word->effect == FEATURE_BLENDS) {
        act_blend(action);
        return;
    }
    const GroupClass class = object ? classify(reader, object->group, true) : GROUP_THING;
    const bool unheard =
        class == GROUP_THING && object && word_can_be(object->group->head, ROLE_FEATURE) &&
        !object->group->head->name && !is_known_noun(reader, object->group->head) &&
        word_sense(object->group->head, ROLE_FEATURE)->feature->effect == FEATURE_CUTS;
    const FeatureWord *named =
        class == GROUP_NEW ? word_of_group(reader, object->group, NULL) : NULL;
    action->cutting = word->effect == FEATURE_CUTS;
    action->announcing = false;
    // "A plate 60 by 60 is drilled …"
    if (named && named->effect == FEATURE_ADDS && reader->features == 0) {
        object->used = introduce(action, object->group) != NULL;
        describe_sizes_after(action, object);
        if (!has_failed(reader)) {
            action->cutting = true;
            act_on_existing(action, NULL);
        }
        return;
    }
    if (class == GROUP_NEW || unheard || (class == GROUP_NOUN && is_arrangement(object->group))) {
        object->used = true;
        const bool recess = is_kin(reader->scene, word, "recess");
        if (introduce(action, object->group) && is_finish(action)) {
            finish_focus(action);
        } else if (!has_failed(reader) && recess && focus_thing(action)->kind == THING_FEATURE &&
                   focus_thing(action)->word != word) {
            add_adjective(reader, focus_thing(action),
                          is_kin(reader->scene, word, "conical") ? "countersunk" : "counterbored",
                          action->verb->span);
        }
        return;
    }
    if (!object && !focus_thing(action) &&
        (is_kin(reader->scene, word, "recess") || is_finish(action))) {
        action->focus.things = latest_things(reader, WANT_CUT, NULL);
    }
    act_on_existing(action, class == GROUP_SIZE || class == GROUP_NOUN ? NULL : object);
}

static bool has_own_place(const Thing *thing) {
    VEC_EACH (rule, &thing->rules) {
        if (rule->kind < RULE_ORIENTATION) {
            return true;
        }
    }
    return false;
}

static void combine(Action *action, const Things *tools, const Thing *with, Effect effect) {
    Reader *reader = action->reader;
    Thing *step = new_step(reader, THING_COMBINE,
                           effect == EFFECT_CUTS   ? "subtraction"
                           : effect == EFFECT_ADDS ? "union"
                                                   : "intersection",
                           action->clause->span, with && with->kind != THING_TITLE ? with : NULL);
    step->targets = *tools;
    step->effect = effect;
    VEC_EACH (each, tools) {
        Thing *tool = *each;
        const bool first = tool == reader->first_feature ||
                           (tool->object && tool->index == tool->object->index + 1);
        if (tool == with || tool == step->object || tool->used_by ||
            (tool->kind != THING_FEATURE && tool->kind != THING_OBJECT)) {
            REPORT_ERROR(reader->diagnostics, action->clause->span, "cannot-exist",
                         tool->used_by ? "the %s is used up already"
                                       : "the %s can't be combined so",
                         thing_label(tool));
            return;
        }
        if (tool->kind == THING_FEATURE && tool->shifted && !has_own_place(tool) && !first &&
            !(tool->sketch && tool->sketch->drawn)) {
            REPORT_ERROR(
                reader->diagnostics, tool->span, "ambiguous-place",
                "the %s could be moved from the origin, or from on top of the feature before it",
                thing_label(tool));
            diagnose_hint(reader->diagnostics, "say where it starts, as in \"at (0, 0, 0)\"");
            return;
        }
        if (tool->kind == THING_FEATURE) {
            Rule rule = {.kind = effect == EFFECT_CUTS ? RULE_ON : RULE_CENTRED,
                         .how = PREP_INSIDE,
                         .span = step->span,
                         .side = NO_SIDE,
                         .implied = true};
            rule.site.thing = with && !is_node(with) && with->kind != THING_TITLE
                                  ? reader->scene->things.items[with->index]
                                  : NULL;
            tool->effect = EFFECT_NONE;
            if (!has_own_place(tool) && !tool->moved && !tool->referred_to && !first) {
                VEC_PUSH(reader->arena, &tool->rules, rule);
            }
            tool->referred_to |= first;
        }
        tool->used_by = step;
        reader->object = reader->object == tool ? step->object : reader->object;
    }
    action->main = (Subject){0};
    focus_on_thing(action, with ? reader->scene->things.items[with->index] : step->object);
    action->acted = true;
}

void subtract_things(Action *action, const Things *tools, const Thing *from) {
    Reader *reader = action->reader;
    Thing *tool = tools->items[0];
    if (tool->kind == THING_FEATURE &&
        (is_cut(tool) || is_new(action, tool) || is_pending_sketch(reader, tool)) && !tool->moved) {
        VEC_EACH (thing, tools) {
            (*thing)->effect = EFFECT_CUTS;
            if ((*thing)->sketch) {
                (*thing)->sketch->made = true;
                (*thing)->sketch->coplanar = false;
            }
        }
        focus_on(action, *tools);
        if (from && from->kind != THING_TITLE) {
            Rule rule = new_rule(action, RULE_ON, action->clause->span);
            rule.site.thing = reader->scene->things.items[from->index];
            add_rule(action, rule);
        }
    } else {
        combine(action, tools, from, EFFECT_CUTS);
    }
}

// "Remove the boss" deletes what was stood on the part; "remove the sphere from the cube" cuts.
static bool only_deletes(const Action *action, const Thing *thing, bool has_from) {
    const Rule *at = find_rule(thing, RULE_AT);
    const bool stands = find_rule(thing, RULE_ON) || find_rule(thing, RULE_BESIDE) ||
                        (at && at->points.items[0].axes != ALL_AXES) || (thing->attached && !at);
    return action->meaning == VERB_REMOVE && !is_new(action, thing) &&
           !is_pending_sketch(action->reader, thing) &&
           (!has_from || is_cut(thing) || (thing->kind != THING_FEATURE && !is_node(thing)) ||
            stands);
}

static void cut_existing(Action *action, Phrase *object) {
    Reader *reader = action->reader;
    Things things;
    Things others = {0};
    if (!take_targets(action, WANT_ANY, &things)) {
        return;
    }
    Phrase *from = NULL;
    VEC_EACH (phrase, &action->phrases) {
        const Meaning how = word_meaning((*phrase)->preposition, ROLE_PREPOSITION);
        const bool source = how == PREP_FROM || how == PREP_OUT_OF ||
                            (how == PREP_WITH && is_solid(things.items[0]));
        from = !from && !(*phrase)->used && source && (*phrase)->group &&
                       classify(reader, (*phrase)->group, false) == GROUP_THING
                   ? *phrase
                   : from;
    }
    if (from && !(from->used = refer(reader, from->group, WANT_SOLID, things.items[0], &others))) {
        return;
    }
    if (others.count > 0 && others.items[0]->kind == THING_ASSEMBLY) {
        Thing *step = new_thing(reader, THING_MEMBERSHIP, action->clause->span);
        step->limit.thing = others.items[0];
        VEC_EACH (thing, &things) {
            VEC_PUSH(reader->arena, &step->targets, object_of(reader, *thing));
        }
    } else if (others.count > 0 && has_preposition(from, PREP_WITH)) {
        subtract_things(action, &others, things.items[0]);
    } else if (object && only_deletes(action, things.items[0], from != NULL)) {
        delete_things(action, &things);
    } else if (!from && !object && !is_new(action, things.items[0]) && !is_cut(things.items[0]) &&
               !is_pending_sketch(reader, things.items[0])) {
        action->awaiting = action->verb->span;
    } else if (things.items[0]->kind == THING_FEATURE || things.items[0]->kind == THING_OBJECT) {
        subtract_things(action, &things, others.count > 0 ? others.items[0] : NULL);
    }
}

// "a rod, cut to 200 long" and "Cut it from 5 mm plate" give the only solid a size that it lacks.
static bool cuts_from_stock(Action *action, Phrase *object) {
    Reader *reader = action->reader;
    const Things latest = latest_things(reader, WANT_SOLID, NULL);
    const Phrase *next = peek(action, object != NULL);
    const bool sized = next && has_digits(next) && !is_point(reader, next->measure) &&
                       ((has_preposition(next, PREP_TO) && next->measure) ||
                        has_preposition(next, PREP_FROM) || has_preposition(next, PREP_OUT_OF));
    if (reader->features != 1 || latest.count != 1 || latest.items[0]->kind != THING_FEATURE ||
        !sized || (object && !word_means(object->group->head, PRO_IT)) ||
        !lacks_sizes(reader, latest.items[0])) {
        return false;
    }
    if (object) {
        object->used = true;
    }
    focus_on(action, latest);
    if (has_preposition(next, PREP_TO) && is_plain_measure(next)) {
        action->focus.terms[action->focus.term_count++] = (SizeTerm){.name = {NULL, "length"}};
    }
    return true;
}

void act_cut(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    const GroupClass class = object ? classify(reader, object->group, true) : GROUP_THING;
    if (cuts_from_stock(action, object)) {
        return;
    }
    if (is_clipping(action)) {
        act_clip(action);
    } else if (class == GROUP_SITE && word_can_be(object->group->head, ROLE_PART) &&
               (word_means(object->group->head, PART_CORNER) ||
                word_means(object->group->head, PART_EDGE))) {
        action->verb_word = feature_named(reader, "chamfer");
        act_blend(action);
    } else if (class == GROUP_SITE) {
        Site site;
        object->used = read_site(reader, object->group, WANT_SOLID, NULL, &site);
        if (object->used && ensure_focus(action, object->span) &&
            (focus_thing(action)->kind == THING_HOLLOW ||
             object_of(reader, focus_thing(action))->hollowed_by)) {
            open_site(action, focus_thing(action), &site, object->span);
        } else {
            refuse_phrase(reader, object);
        }
    } else if (class == GROUP_NEW || (class == GROUP_NOUN && is_arrangement(object->group)) ||
               (class == GROUP_THING && object && word_can_be(object->group->head, ROLE_FEATURE) &&
                !object->group->head->name && has_digits(object) &&
                !is_known_noun(reader, object->group->head))) {
        action->cutting = true;
        action->announcing = false;
        object->used = true;
        (void)introduce(action, object->group);
    } else {
        cut_existing(action, class == GROUP_THING ? object : NULL);
    }
}

static bool take_partners(Action *action, Things *things) {
    Phrase *with = take_preposition(action, PREP_WITH, PHRASE_GROUP);
    Things more;
    with = with ? with : take_preposition(action, PREP_TO, PHRASE_GROUP);
    if (with && classify(action->reader, with->group, true) != GROUP_THING) {
        with->used = false;
        return true;
    }
    if (with && !take_things(action, with, WANT_SOLID, &more)) {
        return false;
    }
    things->capacity = things->count;
    VEC_EACH (thing, with ? &more : &(Things){0}) {
        VEC_PUSH(action->reader->arena, things, *thing);
    }
    return true;
}

// Features of one object are joined already, so for them the verb places one, or asks for a check.
void act_join(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    Things things;
    if (object && classify(reader, object->group, true) == GROUP_NEW) {
        object->used = introduce(action, object->group) != NULL;
        return;
    }
    if (!take_targets(action, WANT_SOLID, &things)) {
        return;
    }
    const Phrase *next = peek(action, 0);
    const bool places =
        next && next->preposition && next->group && !is_node(things.items[0]) &&
        things.count == 1 &&
        (classify(reader, next->group, false) == GROUP_SITE ||
         (!has_own_place(things.items[0]) && things.items[0] != reader->first_feature));
    if (places || !take_partners(action, &things)) {
        return;
    }
    Things tools = {0};
    VEC_EACH (thing, &things) {
        Thing *own = object_of(reader, *thing);
        if (own != object_of(reader, things.items[0]) &&
            !(tools.count && VEC_LAST(&tools) == own)) {
            VEC_PUSH(reader->arena, &tools, own);
        }
    }
    if (tools.count > 0) {
        combine(action, &tools, object_of(reader, things.items[0]), EFFECT_ADDS);
    } else if (action->clause->kind != CLAUSE_COMMAND) {
        add_connection_check(reader, action->clause->span);
    }
    Phrase *into = take_preposition(action, PREP_INTO, PHRASE_GROUP);
    if (into) {
        focus_on_thing(action, object_of(reader, things.items[0]));
        word_is_unknown(into->group->head)
            ? name_thing(reader, focus_thing(action), into->group->head)
        : has_digits(into) ? refuse_phrase(reader, into)
                           : (void)0;
    }
    (void)take_word(action, TRAIT_JOINED);
}

void act_intersect(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    Things things = {0};
    // "The holes intersect" says how they lie, and asks for no operation.
    if (action->clause->kind != CLAUSE_COMMAND && action->verb->finite && !action->verb->passive &&
        action->meaning == VERB_INTERSECT) {
        refuse_word(reader, action->verb);
        return;
    }
    if (object && head_noun(object->group) == NOUN_INTERSECTION) {
        Phrase *between = take_preposition(action, PREP_BETWEEN, PHRASE_GROUP);
        Phrase first = {.kind = PHRASE_GROUP, .group = object->group->owner, .span = object->span};
        Phrase *more = joined_after(action, object);
        Things rest = {0};
        object->used = true;
        if ((between || first.group) &&
            (!take_things(action, between ? between : &first, WANT_SOLID, &things) ||
             (!between && more && !take_things(action, more, WANT_SOLID, &rest)))) {
            return;
        }
        things = things.count ? things : latest_solids(reader);
        VEC_EACH (thing, &rest) {
            VEC_PUSH(reader->arena, &things, *thing);
        }
    } else if (!take_targets(action, WANT_SOLID, &things) || !take_partners(action, &things)) {
        return;
    }
    Phrase *with = things.count == 1 ? take_preposition(action, PREP_WITH, PHRASE_GROUP) : NULL;
    if (with) {
        action->outer = (Subject){0};
        Thing *tool = introduce(action, with->group);
        tool ? (void)(tool->effect = EFFECT_INTERSECTS) : (void)0;
    } else if (things.count < 2) {
        REPORT_ERROR(
            reader->diagnostics, action->clause->span, "not-understood",
            "an intersection needs two solids, as in \"Intersect the cube with the sphere\"");
    } else {
        const size_t kept =
            things.items[0]->index <= things.items[1]->index || things.count > 2 ? 0 : 1;
        const Thing *base = things.items[kept];
        things.items[kept] = things.items[0];
        combine(action, &(Things){things.items + 1, things.count - 1, things.count - 1}, base,
                EFFECT_INTERSECTS);
    }
}

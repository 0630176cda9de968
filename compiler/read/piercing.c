// Outlines that cut: into the solid that they are drawn on, or out of another outline.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

enum { FARTHEST_MENTION = 64 };

// The outlines that were drawn last, if they wait to be used on a solid.
static Things waiting_on_solid(Reader *reader) {
    const Thing *first = reader->first_feature;
    const Things things = first ? latest_things(reader, WANT_SKETCH, NULL) : (Things){0};
    return things.count > 0 && things.items[0] != first &&
                   is_pending_sketch(reader, things.items[0]) && !is_pending_sketch(reader, first)
               ? things
               : (Things){0};
}

static bool names_outline(Reader *reader, const Phrase *phrase, Things *things) {
    Things named;
    const bool found = phrase && phrase->group &&
                       classify(reader, phrase->group, true) == GROUP_THING &&
                       refer_quietly(reader, phrase->group, WANT_SKETCH, NULL, &named) &&
                       is_pending_sketch(reader, named.items[0]);
    *things = found ? named : *things;
    return found;
}

// "a hole", "the material", "a cut": what is to be cut has no outline of its own.
static bool is_shapeless(Reader *reader, const Phrase *object) {
    const Group *group = object->group;
    const FeatureWord *word = word_of_group(reader, group, NULL);
    return !has_digits(object) && !group->owner &&
           (head_noun(group) == NOUN_MATERIAL || head_noun(group) == NOUN_AREA ||
            (word && word->effect == FEATURE_CUTS &&
             (is_indefinite(group) || !is_known_noun(reader, group->head))));
}

// Whether every number of the clause could be a depth; `measured` tells if it has any, or
// "through".
static bool gives_only_depth(Action *action, bool *measured) {
    bool only = true;
    VEC_EACH (each, &action->phrases) {
        const Word *name = name_of_number(*each);
        const Measure *measure = number_in(*each);
        const bool depth = measure && measure->extents.count == 1 &&
                           !is_point(action->reader, measure) && (!name || is_axial_noun(name));
        *measured |= depth || has_preposition(*each, PREP_THROUGH);
        only &= !has_digits(*each) ||
                (depth && !names_size(name, "width") && !names_size(name, "length"));
    }
    return only;
}

// "with this profile", "inside the circle", "… using this circle"
static Phrase *find_tool(Action *action, Things *things) {
    const Clause *next = action->following;
    VEC_EACH (each, &action->phrases) {
        if ((has_preposition(*each, PREP_WITH) || has_preposition(*each, PREP_INSIDE) ||
             has_preposition(*each, PREP_IN)) &&
            names_outline(action->reader, *each, things)) {
            return *each;
        }
    }
    return next && word_means(next->verb, VERB_USE) && next->after.count == 1 &&
                   names_outline(action->reader, next->after.items[0], things)
               ? next->after.items[0]
               : NULL;
}

// In "use them to cut holes", the verb has been taken for an adjective.
static Phrase *misread_cut(Action *action) {
    const Phrase *object = action->meaning == VERB_USE ? direct_object(action) : NULL;
    Phrase *next = object ? phrase_after(action, object) : NULL;
    return has_preposition(next, PREP_TO) && next->group && !next->group->determiner &&
                   has_modifier(next->group, VERB_CUT)
               ? next
               : NULL;
}

static void cut_as(Action *action, Things things, const Group *result) {
    Reader *reader = action->reader;
    action->meaning = VERB_CUT;
    action->main = (Subject){0};
    focus_on(action, things);
    act_extrude(action);
    VEC_EACH (thing, result && result->head && !head_noun(result) ? &things : &(Things){0}) {
        file_thing(reader, *thing, noun_key(reader->arena, result->head));
    }
}

bool cuts_with_outline(Action *action) {
    Reader *reader = action->reader;
    const Meaning verb = action->meaning;
    Phrase *misread = misread_cut(action);
    const bool cuts = verb == VERB_CUT || verb == VERB_REMOVE || verb == VERB_HOLLOW || misread ||
                      (action->verb_word && action->verb_word->effect == FEATURE_CUTS);
    Things things =
        cuts || verb == VERB_CREATE || verb == VERB_GIVE ? waiting_on_solid(reader) : (Things){0};
    if (things.count == 0) {
        return false;
    }
    Phrase *object = direct_object(action);
    bool measured = false;
    const bool only_depth = gives_only_depth(action, &measured);
    // "Cut it 4 deep", "Punch the circle through"
    if (cuts && !misread &&
        (object ? names_region(reader, object->group) || names_outline(reader, object, &things)
                : !focus_thing(action) || is_pending_sketch(reader, focus_thing(action))) &&
        (measured || things.items[0]->moved) && (only_depth || !action->verb_word)) {
        Phrase *tool = object ? NULL : find_tool(action, &things);
        action->meaning = VERB_CUT;
        (tool ? tool : &(Phrase){0})->used = true;
        act_extrude(action);
        return true;
    }
    Phrase *result = misread ? misread : object;
    if (!result || !only_depth || !is_shapeless(reader, result) ||
        (misread && !names_outline(reader, object, &things))) {
        return false;
    }
    Phrase *tool = find_tool(action, &things);
    if (!cuts && !tool) {
        return false;
    }
    action->skips_next = tool && action->following && action->following->after.count == 1 &&
                         action->following->after.items[0] == tool;
    (tool ? tool : result)->used = result->used = object->used = true;
    cut_as(action, things, result->group);
    return true;
}

void reword_cutter(Action *action) {
    Reader *reader = action->reader;
    const bool cuts = action->meaning == VERB_CUT || action->meaning == VERB_REMOVE;
    Phrase *object = cuts ? direct_object(action) : NULL;
    Phrase *with = object ? phrase_after(action, object) : NULL;
    const FeatureWord *word = with && with->group && has_preposition(with, PREP_WITH)
                                  ? word_of_group(reader, with->group, NULL)
                                  : NULL;
    if (!word || !word->flat || !word_means(object->group->head, PART_CORNER) ||
        classify(reader, with->group, true) != GROUP_NEW) {
        return;
    }
    Group *corners = object->group;
    object->group = with->group;
    with->group = corners;
    with->preposition = preposition_for(reader, PREP_FROM, corners->span);
}

bool cuts_with_focus(Action *action) {
    Reader *reader = action->reader;
    const Clause *next = action->following;
    // "Perform a subtraction to remove …" is only that removal.
    if (action->meaning == VERB_CUT && action->own_count == 0 && !focus_thing(action) && next &&
        next->verb && next->verb->infinitive &&
        (word_means(next->verb, VERB_REMOVE) || word_means(next->verb, VERB_CUT))) {
        return true;
    }
    Phrase *object = action->meaning == VERB_CUT && action->verb && action->verb->infinitive
                         ? direct_object(action)
                         : NULL;
    const Things tools = action->focus.things;
    Things hosts;
    if (!object || action->own_count > 1 || tools.count == 0 || is_new(action, tools.items[0]) ||
        !is_solid(tools.items[0]) || !span_says(reader, action->sentence->span, "using") ||
        classify(reader, object->group, true) != GROUP_THING ||
        !refer_quietly(reader, object->group, WANT_SOLID, tools.items[0], &hosts) ||
        hosts.count != 1) {
        return false;
    }
    object->used = true;
    subtract_things(action, &tools, hosts.items[0]);
    action->main = (Subject){0};
    focus_on(action, hosts);
    return true;
}

bool takes_difference(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = action->clause->kind == CLAUSE_COMMAND ? direct_object(action) : NULL;
    if (!object || head_noun(object->group) != NOUN_DIFFERENCE || reader->features < 2 ||
        (action->meaning != VERB_CREATE && action->meaning != VERB_KEEP &&
         action->meaning != VERB_GIVE)) {
        return false;
    }
    Phrase *between = take_preposition(action, PREP_BETWEEN, PHRASE_GROUP);
    Things things = latest_solids(reader);
    Things more = {0};
    Phrase *second = object->group->owner ? joined_after(action, object) : NULL;
    object->used = true;
    if ((between && !take_things(action, between, WANT_SOLID, &things)) ||
        (object->group->owner && !refer(reader, object->group->owner, WANT_SOLID, NULL, &things)) ||
        (second && !take_things(action, second, WANT_SOLID, &more))) {
        return true;
    }
    if (things.count + more.count != 2) {
        refuse_phrase(reader, object);
        return true;
    }
    more = more.count ? more : one_thing(reader->arena, things.items[1]);
    subtract_things(action, &more, things.items[0]);
    action->main = (Subject){0};
    focus_on_thing(action, things.items[0]);
    return true;
}

static bool has_outline_of(Reader *reader, const Thing *mention, const Thing *thing) {
    const SolvedShape *meant = probe_shape(&reader->scratch, reader->scene, mention);
    const SolvedShape *drawn =
        thing->word ? probe_shape(&reader->scratch, reader->scene, thing) : NULL;
    return meant &&
           (is_kin(reader->scene, mention->word, "cut") || meant->round == (drawn && drawn->round));
}

void fulfil_announced_cut(Action *action, Thing *thing) {
    Reader *reader = action->reader;
    Thing *found = NULL;
    size_t count = 0;
    for (size_t i = thing->index > FARTHEST_MENTION ? thing->index - FARTHEST_MENTION : 0;
         i < thing->index; i++) {
        Thing *mention = reader->scene->things.items[i];
        if (!mention->removed && mention->kind == THING_FEATURE && mention->word &&
            is_cut(mention) && !mention->sketch && (mention->announced || mention->sentence == 1) &&
            !has_sizes(mention) && !mention->name && mention->count == thing->count &&
            has_outline_of(reader, mention, thing)) {
            found = mention;
            count++;
        }
    }
    if (found && count == 1) {
        thing->through |= found->through;
        file_thing(reader, thing, found->noun);
        take_place_of(reader, thing, found);
    }
}

// Half and quarter circles that share a centre share their flat sides, and not their middles.
static void share_flat_sides(Reader *reader, Thing *thing, Thing *leader) {
    const bool quarter = is_kin(reader->scene, thing->word, "quarter");
    if (thing->word != leader->word || !(quarter || is_kin(reader->scene, thing->word, "half")) ||
        !is_only_centred(thing)) {
        return;
    }
    thing->rules.count = 0;
    for (int side = quarter ? AT_LEFT : AT_FRONT; side <= AT_FRONT; side += AT_FRONT - AT_LEFT) {
        const Site edge = {.thing = leader,
                           .part = PART_EDGE,
                           .sides = {(unsigned char)BIT(side)},
                           .side_count = 1};
        VEC_PUSH(reader->arena, &thing->rules,
                 (Rule){.kind = RULE_ALIGNED,
                        .how = PREP_FLUSH,
                        .span = thing->span,
                        .site = edge,
                        .side = NO_SIDE});
    }
}

// A flat outline has no faces, so a slot "into its right side" is open at that edge.
static void open_at_edge(Reader *reader, Thing *thing) {
    VEC_EACH (rule,
              states_depth(&reader->scratch, reader->scene, thing) ? &(Rules){0} : &thing->rules) {
        if (rule->kind == RULE_ON && rule->site.side_count > 0 &&
            (rule->site.part == PART_SIDE || rule->site.part == PART_END)) {
            rule->site.part = PART_EDGE;
        }
        thing->through |= !thing->blind;
    }
}

void carry_cuts(Action *action, Thing *leader) {
    Reader *reader = action->reader;
    const Things *all = &reader->scene->things;
    for (size_t i = leader->index + 1; leader == reader->first_feature && i < all->count; i++) {
        Thing *thing = all->items[i];
        if (thing->removed || thing->kind != THING_FEATURE) {
            continue;
        }
        if (!thing->sketch) {
            is_cut(thing) ? open_at_edge(reader, thing) : (void)0;
            continue;
        }
        share_flat_sides(reader, thing, leader);
        if (is_cut(thing) && !find_rule(thing, RULE_PLANE) && !find_rule(thing, RULE_ALONG)) {
            thing->sketch->coplanar = true;
            thing->sketch->beside = leader;
        }
    }
}

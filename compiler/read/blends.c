// Fillets and chamfers, however they are asked for.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

enum { FARTHEST_BLEND = 64 };

static bool runs_upright(const Site *site) {
    return site->part == PART_CORNER || site_has(site, TRAIT_VERTICAL) || site->axes == BIT(AXIS_Z);
}

static bool is_unsized_blend(const Thing *thing, const char *blend) {
    return thing->kind == THING_BLEND && !thing->removed && thing->sizes.count == 0 &&
           thing->sites.count == 1 && string_equal(thing->word->blend, blend);
}

// "with rounded corners" only announces the fillet that a later sentence gives.
void absorb_announced_blend(Reader *reader, const Thing *step) {
    const Site *site = step->kind == THING_BLEND ? &VEC_LAST(&step->sites) : NULL;
    const Things *things = &reader->scene->things;
    for (size_t i = step->index; site && site->part && i > 0 && i + FARTHEST_BLEND > step->index;
         i--) {
        Thing *earlier = things->items[i - 1];
        const Site *own =
            is_unsized_blend(earlier, step->word->blend) ? earlier->sites.items : NULL;
        if (own && earlier->object == step->object && earlier->announced &&
            (!own->thing || !site->thing || own->thing == site->thing || is_node(site->thing) ||
             is_node(own->thing)) &&
            (!own->side_count || site_sides(own) == site_sides(site)) &&
            (runs_upright(own) ? runs_upright(site)
                               : own->part == site->part || own->part == PART_EDGE || !own->part)) {
            earlier->removed = true;
        }
    }
}

Thing *blend_awaiting_size(Reader *reader, const Thing *thing) {
    const Things *things = &reader->scene->things;
    for (size_t i = things->count; i > thing->index && i + FARTHEST_BLEND > things->count; i--) {
        Thing *blend = things->items[i - 1];
        if (is_unsized_blend(blend, "fillet") && blend->sites.items[0].thing == thing &&
            runs_upright(blend->sites.items)) {
            return blend;
        }
    }
    return NULL;
}

// "corner fillets", "a top chamfer"
static void read_edges_in_name(const Group *group, Site *site) {
    VEC_EACH (modifier, group ? &group->modifiers : &(Modifiers){0}) {
        const int side = side_of_meaning(word_meaning(modifier->word, ROLE_SIDE));
        if (word_means(modifier->word, PART_CORNER) || word_means(modifier->word, PART_EDGE)) {
            site->part = word_meaning(modifier->word, ROLE_PART);
            site->several = true;
        } else if (side != NO_SIDE) {
            site->sides[0] |= (unsigned char)BIT(side);
            site->side_count = 1;
        }
    }
    site->part = site->part == PART_EDGE && !site->side_count ? MEANING_NONE : site->part;
}

Thing *new_blend(Action *action, const FeatureWord *word, Span span) {
    Reader *reader = action->reader;
    const Subject about = action->focus.things.count && focus_thing(action)->kind != THING_BLEND
                              ? action->focus
                              : action->outer;
    const Thing *owner = about.things.count && about.things.items[0]->kind != THING_BLEND
                             ? gather(reader, &about.things, span)
                             : NULL;
    Thing *step = new_step(reader, THING_BLEND, word->name, span,
                           owner && owner->kind != THING_TITLE ? owner : NULL);
    step->word = word;
    step->announced = action->announcing;
    file_thing(reader, step, word->name);
    file_thing(reader, step, word->blend);
    Site site = {.span = span};
    const Group *group = about.is_site ? NULL : group_at(action, span);
    if (group && word_sense(group->head, ROLE_FEATURE) && group->span.length == span.length) {
        read_edges_in_name(group, &site);
    }
    site = about.is_site ? about.site : site;
    if (owner || site.part || site.side_count) {
        site.thing = owner ? reader->scene->things.items[owner->index] : NULL;
        step->sites_implied =
            !site.part && !site.side_count && !about.is_site && !action->verb_word;
        add_site(action, step, site);
    }
    action->outer = action->outer.things.count ? action->outer : about;
    action->outer.is_site = false;
    focus_on_thing(action, step);
    action->focus.others = about.things;
    return step;
}

void act_blend(Action *action) {
    Phrase *object = direct_object(action);
    if (object && classify(action->reader, object->group, true) == GROUP_NEW) {
        const FeatureWord *word = word_of_group(action->reader, object->group, NULL);
        object->used = introduce(action, object->group) != NULL;
        if (!object->used || (word && word->effect == FEATURE_BLENDS)) {
            return;
        }
    } else if (object && has_cue(object->group->head, "joint") && object->group->owner) {
        object->used = true;
        Thing *step = new_blend(action, action->verb_word, action->clause->span);
        (void)(describe_joint_of(action, object, step) || (object->used = false));
        return;
    } else if (!focus_on_edges(action, WANT_EDGED)) {
        return;
    }
    // "its ends are rounded" shapes a slot, and blends a rod.
    if (action->focus.is_site && action->focus.site.part == PART_END &&
        is_cut(focus_thing(action)) && string_equal(action->verb_word->blend, "fillet")) {
        add_adjective(action->reader, focus_thing(action), "round ended", action->verb->span);
        return;
    }
    Thing *step = new_blend(action, action->verb_word, action->clause->span);
    step->announced = action->clause->kind != CLAUSE_COMMAND;
    // To break an edge is to take off too little to guess.
    step->sized_vaguely = has_cue(action->verb, "slight");
    if (action->unowned) {
        step->sites.items[0].thing = NULL;
    }
}

static bool is_edges(const Group *group) {
    return group && (word_means(group->head, PART_EDGE) || word_means(group->head, PART_CORNER));
}

static bool names_radius(const Measure *measure) {
    const Extent *extent = measure && measure->extents.count == 1 ? measure->extents.items : NULL;
    const Word *name = extent && extent->names.count == 1 ? extent->names.items[0] : NULL;
    return word_is_listed(name, ROLE_SIZE, "radius") || word_is_listed(name, ROLE_PREFIX, "radius");
}

static bool names_chamfer(const Measure *measure) {
    const Extent *extent = measure ? measure->extents.items : NULL;
    return extent && extent->names.count == 1 &&
           word_is_listed(extent->names.items[0], ROLE_PREFIX, "chamfer size");
}

// A radius with no word for a fillet: "All edges R2", "Put an R5 on each corner".
bool claim_radius(Action *action, const Phrase *phrase) {
    Reader *reader = action->reader;
    const Group *group = phrase->group;
    const bool headless = group && !group->head && group->modifiers.count == 1;
    const Measure *measure = headless ? group->modifiers.items[0].measure : phrase->measure;
    const bool filleted =
        group && group->modifiers.count == 1 &&
        (word_is_listed(group->modifiers.items[0].word, ROLE_FEATURE_VERB, "fillet") ||
         word_means(group->modifiers.items[0].word, PART_CORNER));
    const bool named = group && !group->owner && (!group->modifiers.count || filleted) &&
                       word_is_listed(group->head, ROLE_SIZE, "radius");
    const Site *site = action->focus.is_site ? &action->focus.site : NULL;
    const Phrase *next = peek(action, 0);
    // "The outside corners have a radius of 6, and the inside corners one of 4."
    const Thing *earlier = focus_thing(action);
    if (named && site && action->subject.is_site && !site->thing && earlier->kind == THING_BLEND &&
        earlier->sizes.count > 0 && (site->traits || site->side_count)) {
        action->outer = action->focus;
        action->focus.things = action->outer.things =
            one_thing(reader->arena, main_feature(reader, earlier->object));
    }
    const Thing *thing = focus_thing(action);
    if (!(named || names_radius(measure) || names_chamfer(measure)) ||
        action->focus.term_count > 0 || (thing && is_edge_step(thing)) || reader->features == 0 ||
        reader->changing) {
        return false;
    }
    const bool on_site =
        site &&
        (site->part == PART_EDGE ||
         (site->part == PART_CORNER && (site->side_count || site->face || names_chamfer(measure) ||
                                        site->traits || (site->count && site->count != 4))));
    const bool first = !action->previous && !action->subject.things.count && !is_new(action, thing);
    const bool leads =
        next && next->group &&
        (filleted && named
             ? next->preposition && is_edges(next->group) &&
                   (next->group->modifiers.count || next->group->owner)
             : first && (names_chamfer(measure) ? classify(reader, next->group, false) == GROUP_SITE
                                                : next->preposition && is_edges(next->group)));
    // "with 2 mm radii on the corners"
    const bool trails = !first && thing && thing->kind == THING_FEATURE && !site &&
                        has_preposition(next, PREP_ON) && is_edges(next->group) &&
                        !knows_size(reader, thing, (SizeName){NULL, "radius"});
    if (!on_site && !leads && !trails) {
        return false;
    }
    action->focus = leads && first ? (Subject){0} : action->focus;
    Thing *step = new_blend(
        action, feature_named(reader, names_chamfer(measure) ? "chamfer" : "fillet"), phrase->span);
    step->announced = false;
    if (headless && group->count) {
        (void)evaluate_count(reader, group->count, &step->count);
    }
    named ? describe_size(action, group, NULL) : give_measure(action, measure);
    return true;
}

// "with a full radius at each end"
bool claim_full_radius(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    const Phrase *next = peek(action, 0);
    if (!group || group->value || !has_modifier(group, TRAIT_TOTAL) || !focus_thing(action) ||
        !word_is_listed(group->head, ROLE_SIZE, "radius") || !next || !next->group ||
        !word_means(next->group->head, PART_END) || !is_plural(next->group)) {
        return false;
    }
    add_adjective(action->reader, focus_thing(action), "round ended", take(action)->span);
    return true;
}

Thing *latest_blend(const Action *action) {
    const Things *things = &action->reader->scene->things;
    for (size_t i = things->count; i > 0 && i + FARTHEST_BLEND > things->count; i--) {
        if (things->items[i - 1]->kind == THING_BLEND && !things->items[i - 1]->removed) {
            return things->items[i - 1];
        }
    }
    return NULL;
}

// "Leave the bottom edges sharp" takes them out of a blend of every edge.
bool claim_sharp(Action *action) {
    Reader *reader = action->reader;
    Phrase *edges = clause_subject(action) ? clause_subject(action) : direct_object(action);
    Thing *step = latest_blend(action);
    bool sharp = false;
    Site site;
    VEC_EACH (phrase, &action->phrases) {
        sharp |= (*phrase)->kind == PHRASE_WORD && word_means((*phrase)->word, TRAIT_SHARP);
    }
    if (!sharp || !edges || action->negated || has_digits(edges) ||
        !(action->meaning == VERB_LEAVE || action->meaning == VERB_KEEP ||
          action->meaning == VERB_BE)) {
        return false;
    }
    const bool others = has_modifier(edges->group, TRAIT_OTHER) || !edges->group->head ||
                        has_cue(edges->group->head, "rest") ||
                        has_modifier(edges->group, TRAIT_TOTAL);
    if (!others && !is_edges(edges->group)) {
        return false;
    }
    edges->used = true;
    const Site *blended = step && step->sites.count == 1 ? step->sites.items : NULL;
    if (!others && blended && !blended->side_count && !blended->face && !blended->traits &&
        !step->limit.thing && !(blended->thing && is_cut(blended->thing)) &&
        (blended->part != PART_CORNER || word_means(edges->group->head, PART_CORNER)) &&
        read_edges(action, edges->group, WANT_EDGED, &site)) {
        VEC_PUSH(reader->arena, &step->exceptions, site);
    }
    return take_as_remark(action) || (refuse_word(reader, action->verb), true);
}

static bool mentions_blend(Action *action) {
    VEC_EACH (phrase, &action->phrases) {
        const bool radius = names_radius((*phrase)->measure);
        const Group *group = has_preposition(*phrase, PREP_WITH) ? (*phrase)->group : NULL;
        const Sense *feature = group ? word_sense(group->head, ROLE_FEATURE) : NULL;
        if (radius || (feature && feature->feature->effect == FEATURE_BLENDS) ||
            (group && word_is_listed(group->head, ROLE_SIZE, "radius"))) {
            return true;
        }
    }
    return false;
}

// Verbs that mean something else of anything but an edge: "blend", "replace".
bool claim_blend_verb(Action *action) {
    const Phrase *object = direct_object(action);
    const bool replaces =
        action->meaning == VERB_REPLACE && object && word_means(object->group->head, PART_CORNER);
    const bool cuts_off = action->meaning == VERB_CUT && !object && action->focus.is_site &&
                          action->focus.site.part == PART_CORNER;
    if (cuts_off) {
        action->verb_word = feature_named(action->reader, "chamfer");
        act_blend(action);
        return true;
    }
    if (!object || !(replaces || (has_cue(action->verb, "blend") && mentions_blend(action)))) {
        return false;
    }
    action->verb_word = feature_named(action->reader, "fillet");
    act_blend(action);
    return true;
}

// "Give the top of the bore a 2 mm chamfer"
bool claim_given_edges(Action *action) {
    Phrase *object = direct_object(action);
    const Group *owner = object ? object->group->owner : NULL;
    if (action->meaning != VERB_GIVE || action->clause->kind != CLAUSE_COMMAND || !owner ||
        classify(action->reader, object->group, false) != GROUP_SITE ||
        is_indefinite(object->group) || is_known_noun(action->reader, owner->head)) {
        return false;
    }
    (void)focus_on_edges(action, WANT_EDGED);
    action->outer = action->focus;
    return true;
}

static bool blends(const Action *action, const Clause *clause) {
    const Sense *verb = clause ? word_sense(clause->verb, ROLE_FEATURE_VERB) : NULL;
    const FeatureWord *word = verb ? feature_named(action->reader, verb->text) : NULL;
    return word && word->effect == FEATURE_BLENDS;
}

// "a block, vertical edges rounded R5", "with its corners cut off"
bool claim_blended_edges(Action *action, const Phrase *phrase) {
    const Clause *next = action->following;
    const Thing *thing = focus_thing(action);
    Site site;
    if (!is_edges(phrase->group) || has_digits(phrase) || peek(action, 0) || !next || !next->verb ||
        !next->verb->passive || next->verb->finite || next->before.count > 0 || !thing ||
        thing->kind != THING_FEATURE ||
        !(blends(action, next) || word_means(next->verb, VERB_CUT)) ||
        (phrase->preposition && !has_preposition(phrase, PREP_WITH))) {
        return false;
    }
    if (read_edges(action, phrase->group, WANT_EDGED, &site)) {
        action->focus.site = site;
        action->focus.is_site = true;
    }
    return true;
}

// "Select the vertical edges and fillet them."
bool claim_selection(Action *action) {
    Phrase *object = direct_object(action);
    const Clause *next = action->following;
    Phrase *them = blends(action, next) && next->after.count ? next->after.items[0] : NULL;
    if (action->meaning != VERB_USE || !object || !them || !is_bare(them, PHRASE_GROUP) ||
        peek(action, 1) || !word_can_be(them->group->head, ROLE_PRONOUN) ||
        classify(action->reader, object->group, false) != GROUP_SITE) {
        return false;
    }
    them->group = object->group;
    object->used = true;
    return true;
}

// "Round the edges by applying a fillet", "Add a fillet to round the edges": one blend.
bool claim_same_blend(Action *action) {
    Reader *reader = action->reader;
    Thing *step = latest_blend(action);
    Phrase *object = direct_object(action);
    if (!is_new(action, step) || action->clause->kind != CLAUSE_ATTACHED || !object) {
        return false;
    }
    const FeatureWord *word = word_of_group(reader, object->group, NULL);
    if (word && word->effect == FEATURE_BLENDS && step->sizes.count == 0 &&
        is_indefinite(object->group) && word_verb_form(action->verb) == FORM_ING) {
        object->used = true;
        step->word = word;
        focus_on_thing(action, step);
        apply_modifiers(action, object->group, NULL);
        object->group->owner ? describe_owner(action, object->group->owner) : (void)0;
        return true;
    }
    // "rounded using arcs with a radius of 1"
    if (action->meaning == VERB_USE && head_noun(object->group) == NOUN_ARC &&
        step->sizes.count == 0) {
        object->used = true;
        focus_on_thing(action, step);
        apply_modifiers(action, object->group, NULL);
        object->group->owner ? describe_owner(action, object->group->owner) : (void)0;
        return true;
    }
    if (!action->verb->infinitive || !blends(action, action->clause)) {
        return false;
    }
    focus_on_thing(action, step);
    return step->sites.count == 0 || step->sites_implied || take_as_remark(action);
}

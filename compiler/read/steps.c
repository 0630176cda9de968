// Steps that work on edges and faces: blends, counterbores, hollowing and draft.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

bool is_edge_step(const Thing *thing) {
    return thing->kind == THING_BLEND || thing->kind == THING_RECESS ||
           thing->kind == THING_HOLLOW || thing->kind == THING_DRAFT;
}

static void add_site(Action *action, Thing *step, Site site) {
    Reader *reader = action->reader;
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
    if (owner) {
        Site site = about.is_site ? about.site : (Site){.span = span};
        site.thing = reader->scene->things.items[owner->index];
        step->sites_implied = !about.is_site && action->meaning != VERB_FEATURE;
        add_site(action, step, site);
    }
    action->outer = action->outer.things.count ? action->outer : about;
    action->outer.is_site = false;
    focus_on_thing(action, step);
    action->focus.others = about.things;
    return step;
}

bool has_bore(Reader *reader, const Thing *thing) {
    const SolvedShape *shape = probe_shape(&reader->scratch, reader->scene, thing);
    return shape && shape->round &&
           (is_cut(thing) ? original_of(thing)->kind == THING_FEATURE : shape->bore > 0);
}

Things recess_holes(Action *action, const Group *group) {
    Reader *reader = action->reader;
    Things holes = {0};
    const Things *about = action->outer.things.count && is_cut(action->outer.things.items[0])
                              ? &action->outer.things
                              : &action->focus.things;
    if (about->count > 0 && is_cut(about->items[0]) && has_bore(reader, about->items[0])) {
        return *about;
    }
    VEC_EACH (each, &action->phrases) {
        Phrase *phrase = *each;
        const bool links = has_preposition(phrase, PREP_TO) || has_preposition(phrase, PREP_ON) ||
                           has_preposition(phrase, PREP_IN) || has_preposition(phrase, PREP_AT) ||
                           has_preposition(phrase, PREP_CONCENTRIC) ||
                           has_preposition(phrase, PREP_AROUND) ||
                           has_preposition(phrase, PREP_ABOVE);
        const Group *named =
            phrase->group && phrase->group->owner ? phrase->group->owner : phrase->group;
        if (!phrase->used && links && named && classify(reader, named, false) == GROUP_THING &&
            refer_quietly(reader, named, WANT_CUT, NULL, &holes) && is_cut(holes.items[0]) &&
            has_bore(reader, holes.items[0])) {
            phrase->used = named == phrase->group;
            return holes;
        }
    }
    // With no place of its own, it goes on the hole that was just described.
    holes = reader->topic.things;
    bool placed = find_modifier(group, ROLE_FEATURE) || is_plural(group);
    VEC_EACH (phrase, &action->phrases) {
        placed |= has_preposition(*phrase, PREP_AT) || has_preposition(*phrase, PREP_FROM) ||
                  ((*phrase)->group && head_noun((*phrase)->group) == NOUN_PARAMETERS);
    }
    return !placed && about->count == 0 && holes.count > 0 && is_cut(holes.items[0]) &&
                   has_bore(reader, holes.items[0])
               ? holes
               : (Things){0};
}

Thing *new_recess(Action *action, const FeatureWord *word, Things holes, Span span) {
    Reader *reader = action->reader;
    Thing *step = new_step(reader, THING_RECESS, word->name, span, holes.items[0]);
    const Site mouth = action->focus.is_site ? action->focus.site : (Site){0};
    step->word = word;
    step->targets = holes;
    step->announced = action->announcing;
    file_thing(reader, step, word->name);
    VEC_EACH (hole, &holes) {
        VEC_PUSH(reader->arena, &(*hole)->tags,
                 is_kin(reader->scene, word, "conical") ? "countersunk" : "counterbored");
    }
    if (mouth.side_count) {
        VEC_PUSH(reader->arena, &step->sites, mouth);
    }
    focus_on_thing(action, step);
    action->focus.others = holes;
    return step;
}

Thing *hollow_of(Action *action, Thing *thing, Span span) {
    Reader *reader = action->reader;
    if (thing->kind == THING_HOLLOW) {
        return thing;
    }
    Thing *object = object_of(reader, thing);
    if (!object->hollowed_by || object->hollowed_by->removed) {
        object->hollowed_by = new_step(reader, THING_HOLLOW, "shell", span, thing);
        file_thing(reader, object->hollowed_by, "shell");
    }
    thing->hollowed_by = object->hollowed_by;
    return object->hollowed_by;
}

// A hollowing step takes over the wall from the feature's own sizes.
static Thing *hand_over_wall(Action *action, Thing *thing, Span span) {
    Thing *hollow = hollow_of(action, thing, span);
    size_t kept = 0;
    VEC_EACH (size, thing == hollow ? &(Sizes){0} : &thing->sizes) {
        if (string_equal(size->stated.name.qualifier, "wall")) {
            size->stated.name.qualifier = NULL;
            VEC_PUSH(action->reader->arena, &hollow->sizes, *size);
        } else {
            thing->sizes.items[kept++] = *size;
        }
    }
    thing->sizes.count = thing == hollow ? thing->sizes.count : kept;
    kept = 0;
    VEC_EACH (applied, &thing->request.adjectives) {
        if (!string_equal(applied->adjective->name, "hollow") &&
            !string_equal(applied->adjective->name, "open")) {
            thing->request.adjectives.items[kept++] = *applied;
        }
    }
    thing->request.adjectives.count = kept;
    return hollow;
}

void open_site(Action *action, Thing *thing, const Site *site, Span span) {
    Reader *reader = action->reader;
    thing = main_feature(reader, thing);
    const bool hollowed = thing->kind == THING_HOLLOW ||
                          (thing->kind != THING_TITLE && object_of(reader, thing)->hollowed_by);
    const bool at_top = site_sides(site) == BIT(AT_TOP);
    if (thing->kind == THING_TITLE || is_cut(thing)) {
        note_remark(reader, span);
    } else if (at_top && !hollowed && thing->kind == THING_FEATURE) {
        add_adjective(reader, thing, "open", span);
    } else if (!site->side_count && site->part != PART_END && site->part != PART_FLOOR) {
        REPORT_ERROR(reader->diagnostics, span, "ambiguous-place",
                     "the text doesn't say which face is open");
        diagnose_hint(reader->diagnostics, "name it, as in \"with the top open\"");
    } else {
        Site own = *site;
        own.thing = NULL;
        VEC_PUSH(reader->arena, &hand_over_wall(action, thing, span)->sites, own);
    }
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
    if (axes || read_direction(phrase, &axes, &side)) {
        last->axes = crosses ? ALL_AXES & ~axes : axes;
    } else if (!runs || !read_size_direction(action->reader, phrase->group, NULL, last)) {
        return false;
    }
    last->part = last->part ? last->part : PART_EDGE;
    last->several = true;
    return true;
}

// "the edges on the top", "the corners at the left end"
static void narrow_by_site(Action *action, Thing *step, Site site) {
    Site *last = &VEC_LAST(&step->sites);
    if ((last->part != PART_EDGE && last->part != PART_CORNER) || last->side_count ||
        site.part == PART_EDGE || site.part == PART_CORNER || (!site.side_count && !site.part)) {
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

static bool describe_joint(Action *action, Phrase *phrase, Thing *step) {
    Things things;
    phrase->used = false;
    if (!take_things(action, phrase, WANT_EDGED, &things)) {
        return true;
    }
    if (things.count != 2) {
        refuse_phrase(action->reader, phrase);
        return true;
    }
    step->sites.count = 0;
    add_site(action, step,
             (Site){.thing = things.items[0], .part = PART_EDGE, .span = phrase->span});
    step->limit.thing = things.items[1];
    return true;
}

static bool describe_blend_word(Action *action, const Phrase *phrase, Thing *step) {
    const Meaning trait = word_meaning(phrase->word, ROLE_TRAIT);
    if (has_preposition(phrase, PREP_AROUND) || trait == TRAIT_AWAY || trait == TRAIT_ONLY ||
        trait == TRAIT_OUTWARD || trait == TRAIT_EVEN) {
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
    if ((trait == TRAIT_VERTICAL || trait == TRAIT_HORIZONTAL) && step->sites.count) {
        VEC_LAST(&step->sites).traits |= TRAIT(trait);
        return true;
    }
    return false;
}

// "with a 1 mm edge"
static bool describe_edge_size(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    if (!has_preposition(phrase, PREP_WITH) || !is_indefinite(group) ||
        group->modifiers.count != 1 || !group->modifiers.items[0].measure ||
        focus_thing(action)->kind != THING_BLEND) {
        return false;
    }
    give_measure(action, group->modifiers.items[0].measure);
    return true;
}

bool describe_step(Action *action, Phrase *phrase) {
    Reader *reader = action->reader;
    Thing *step = focus_thing(action);
    const Group *group = phrase->group;
    Site site;
    if (phrase->kind == PHRASE_WORD || phrase->kind == PHRASE_PREPOSITION) {
        return describe_blend_word(action, phrase, step);
    }
    if (!group || (step->kind == THING_BLEND && narrow_by_direction(action, phrase, step))) {
        return group != NULL;
    }
    const GroupClass class = classify(reader, group, false);
    if (step->kind == THING_BLEND && has_preposition(phrase, PREP_BETWEEN)) {
        return describe_joint(action, phrase, step);
    }
    if (class == GROUP_SITE && describe_edge_size(action, phrase)) {
        return true;
    }
    const bool lists = !phrase->preposition && class == GROUP_SITE && !has_digits(phrase) &&
                       !find_modifier(group, ROLE_PROMISE) && step->kind != THING_HOLLOW &&
                       step->sites.count > 0 && step->kind != THING_RECESS;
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
    Group named = *group;
    if (word_means(named.head, PRO_ONE) && named.modifiers.count > 0) {
        named.head = named.modifiers.items[--named.modifiers.count].word;
    }
    if (!read_site(reader, &named, WANT_EDGED, NULL, &site)) {
        return true;
    }
    if (has_preposition(phrase, PREP_EXCEPT) || (lists && step->exceptions.count > 0)) {
        VEC_PUSH(reader->arena, &step->exceptions, site);
    } else if (step->kind == THING_HOLLOW) {
        site.part || site.side_count ? open_site(action, step, &site, phrase->span) : (void)0;
    } else if (locates && step->sites.count > 0 && step->kind == THING_BLEND) {
        narrow_by_site(action, step, site);
    } else {
        add_site(action, step, site);
    }
    step->sites_implied = false;
    return true;
}

static bool focus_on_edges(Action *action, Want want) {
    Phrase *object = direct_object(action);
    Site site;
    if (!object || classify(action->reader, object->group, false) == GROUP_SIZE) {
        return !focus_thing(action) ? take_targets(action, want, &(Things){0}) : true;
    }
    object->used = true;
    if (!read_site(action->reader, object->group, want, NULL, &site)) {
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

void act_blend(Action *action) {
    Phrase *object = direct_object(action);
    if (object && classify(action->reader, object->group, true) == GROUP_NEW) {
        const FeatureWord *word = word_of_group(action->reader, object->group, NULL);
        object->used = introduce(action, object->group) != NULL;
        if (!object->used || (word && word->effect == FEATURE_BLENDS)) {
            return;
        }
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
    step->announced = false;
    if (action->unowned) {
        step->sites.items[0].thing = NULL;
    }
}

void act_hollow(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    Things things;
    if (object && classify(reader, object->group, true) == GROUP_NEW) {
        // "Hollow out a cavity …"
        action->cutting = true;
        const bool shapeless =
            !word_of_group(reader, object->group, NULL) || head_noun(object->group) == NOUN_FEATURE;
        object->used = shapeless ? introduce_word(action, feature_named(reader, "pocket"),
                                                  object->span) != NULL
                                 : introduce(action, object->group) != NULL;
        return;
    }
    if (action->following && word_means(action->following->opener, PREP_BY) &&
        take_as_remark(action)) {
        return;
    }
    const bool inside = object && (has_modifier(object->group, TRAIT_INNER) ||
                                   word_means(object->group->head, TRAIT_INNER));
    if (inside) {
        object->used = true;
    }
    if (take_targets(action, WANT_SOLID, &things)) {
        const Subject main = action->main;
        focus_on_thing(action, hand_over_wall(action, main_feature(reader, things.items[0]),
                                              action->clause->span));
        action->main = main;
    }
}

void act_draft(Action *action) {
    Reader *reader = action->reader;
    const Thing *about = focus_thing(action);
    // "a rod that tapers to 5"
    if (about && about->kind == THING_FEATURE && !direct_object(action) &&
        has_preposition(peek(action, 0), PREP_TO)) {
        action->focus.is_site = true;
        action->focus.site = (Site){.sides = {BIT(AT_TOP)}, .side_count = 1};
        add_adjective(reader, focus_thing(action), "tapered", action->verb->span);
        return;
    }
    if (!focus_on_edges(action, WANT_EDGED)) {
        return;
    }
    Site site = action->focus.is_site ? action->focus.site : (Site){.thing = focus_thing(action)};
    Thing *step = new_step(reader, THING_DRAFT, "draft", action->clause->span, site.thing);
    file_thing(reader, step, "draft");
    add_site(action, step, site);
    focus_on_thing(action, step);
}

// "the top open", "open at the top", "Open the top"
void act_open(Action *action) {
    Phrase *object = direct_object(action);
    Site site = action->focus.site;
    const Phrase *quoted = object && object->group->head &&
                                   object->group->head->kind == TOKEN_QUOTED &&
                                   !object->group->head->name
                               ? object
                               : NULL;
    if (quoted) {
        act_file(action);
        return;
    }
    if (!action->focus.is_site || object) {
        object = object                                      ? object
                 : peek(action, 0) && peek(action, 0)->group ? peek(action, 0)
                                                             : NULL;
        site = (Site){.sides = {BIT(AT_TOP)}, .side_count = 1};
        if (object &&
            !(object->used = read_site(action->reader, object->group, WANT_SOLID, NULL, &site))) {
            return;
        }
    }
    if (ensure_focus(action, action->verb->span)) {
        open_site(action, site.thing ? site.thing : focus_thing(action), &site,
                  action->clause->span);
        action->focus.is_site = false;
    }
}

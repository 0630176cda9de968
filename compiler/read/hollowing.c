// Hollowing, and the faces that it leaves open.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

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
    Reader *reader = action->reader;
    Thing *hollow = hollow_of(action, thing, span);
    size_t kept = 0;
    VEC_EACH (size, thing == hollow ? &(Sizes){0} : &thing->sizes) {
        const char *part = size->stated.name.qualifier;
        if (string_equal(part, "wall") ||
            (is_named(size->stated.name, "thickness") &&
             (string_equal(part, "top") || string_equal(part, "base")))) {
            size->stated.name.qualifier = string_equal(part, "wall") ? NULL : part;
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
    // A tray has walls, and an open top, by its very name.
    const SolvedShape *shape =
        thing->kind == THING_FEATURE ? probe_shape(&reader->scratch, reader->scene, thing) : NULL;
    double top = 0;
    if (shape && shape_size(shape, (SizeName){"top", "thickness"}, &top) &&
        !states_size(reader, thing, (SizeName){"inner", "width"})) {
        add_adjective(reader, thing, "unwalled", span);
        if (top == 0) {
            VEC_PUSH(reader->arena, &hollow->sites,
                     (Site){.sides = {BIT(AT_TOP)}, .side_count = 1, .span = span});
        }
    }
    return hollow;
}

void open_site(Action *action, Thing *thing, const Site *site, Span span) {
    Reader *reader = action->reader;
    thing = main_feature(reader, thing);
    const bool hollowed = thing->kind == THING_HOLLOW ||
                          (thing->kind != THING_TITLE && object_of(reader, thing)->hollowed_by);
    const bool at_top = site_sides(site) == BIT(AT_TOP);
    const SolvedShape *shape =
        thing->kind == THING_FEATURE ? probe_shape(&reader->scratch, reader->scene, thing) : NULL;
    const bool tube = shape && !hollowed &&
                      knows_size(reader, thing, (SizeName){"wall", "thickness"}) &&
                      !knows_size(reader, thing, (SizeName){"floor", "thickness"});
    if (thing->kind == THING_TITLE || is_cut(thing) ||
        (tube && site->part == PART_END && site->several)) {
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

// "Scoop out the inside"
bool claim_scooping(Action *action) {
    const Phrase *object = direct_object(action);
    const Group *group = object ? object->group : NULL;
    const bool inside = group && (group->head ? word_means(group->head, TRAIT_INNER)
                                              : has_modifier(group, TRAIT_INNER));
    if ((action->meaning != VERB_CUT && action->meaning != VERB_REMOVE) || !inside ||
        !word_means(group->determiner, DET_THE) || action->following == NULL ||
        !word_means(action->following->verb, VERB_LEAVE)) {
        return false;
    }
    act_hollow(action);
    return true;
}

// "The top is recessed by 2, leaving a rim 5 wide" is a pocket, and moves nothing.
bool claim_sunken_face(Action *action) {
    Phrase *face = action->verb->passive ? clause_subject(action) : NULL;
    Rule rule = new_rule(action, RULE_ON, action->clause->span);
    if (!has_cue(action->verb, "sunken") || !face || plain_side(face->group) == NO_SIDE ||
        classify(action->reader, face->group, false) != GROUP_SITE ||
        action->reader->features == 0) {
        return false;
    }
    face->used = true;
    if (read_site(action->reader, face->group, WANT_SOLID, NULL, &rule.site)) {
        action->announcing = false;
        action->verb_word = feature_named(action->reader, "pocket");
        introduce_word(action, action->verb_word, action->verb->span)->sized_vaguely = true;
        rule.how = PREP_IN;
        add_rule(action, rule);
    }
    return true;
}

// "Cut out a smaller cylinder, so that the walls and the bottom are 3 thick" sizes that cut.
bool claim_wall_left(Action *action) {
    Reader *reader = action->reader;
    Thing *cut = reader->scene->things.count ? VEC_LAST(&reader->scene->things) : NULL;
    const Phrase *size = peek(action, 0);
    bool walls = false;
    bool floor = false;
    Amount amount;
    if (!cut || !is_new(action, cut) || !is_cut(cut) || cut->kind != THING_FEATURE ||
        action->meaning != VERB_BE || !word_means(action->clause->opener, LINK_SO) ||
        !is_bare(size, PHRASE_MEASURE) || size->measure->extents.count != 1) {
        return false;
    }
    VEC_EACH (phrase, &action->clause->before) {
        const Word *head = (*phrase)->group ? (*phrase)->group->head : NULL;
        walls |= word_means(head, PART_WALL);
        floor |= word_means(head, PART_FLOOR) || word_means(head, SIDE_BOTTOM);
        if ((*phrase)->kind != PHRASE_LINK && !word_means(head, PART_WALL) &&
            !word_means(head, PART_FLOOR) && !word_means(head, SIDE_BOTTOM)) {
            return false;
        }
    }
    if ((walls && states_size(reader, cut, (SizeName){NULL, "x"})) || !(walls || floor)) {
        return false;
    }
    VEC_EACH (phrase, &action->clause->before) {
        (*phrase)->used = true;
    }
    if (evaluate_extent(reader, take(action)->measure, 0, &amount) &&
        convert(reader, &amount, QUANTITY_LENGTH)) {
        walls ? push_size(reader, cut, (SizeName){"wall", "thickness"}, NO_AXIS, &amount) : (void)0;
        floor ? push_size(reader, cut, (SizeName){"base", "thickness"}, NO_AXIS, &amount) : (void)0;
        cut->through |= !floor && !cut->blind && !states_size(reader, cut, (SizeName){NULL, "z"}) &&
                        !is_kin(reader->scene, cut->word, "pocket");
        focus_on_thing(action, cut);
    }
    return true;
}

// "Turn it into an open box"
bool claim_made_hollow(Action *action) {
    Phrase *into = NULL;
    Things things;
    VEC_EACH (phrase, &action->phrases) {
        into = !into && (*phrase)->group && has_preposition(*phrase, PREP_INTO) ? *phrase : into;
    }
    const Word *shape =
        into && into->group->modifiers.count == 1 ? into->group->modifiers.items[0].word : NULL;
    const bool open = word_is_listed(shape, ROLE_SHAPE, "open");
    if ((action->meaning != VERB_ROTATE && action->meaning != VERB_CREATE &&
         action->meaning != VERB_CHANGE) ||
        !into || !(open || word_is_listed(shape, ROLE_SHAPE, "hollow")) ||
        !is_indefinite(into->group) ||
        !is_kin(action->reader->scene, word_of_group(action->reader, into->group, NULL), "box")) {
        return false;
    }
    into->used = true;
    if (take_targets(action, WANT_SOLID, &things)) {
        focus_on_thing(action, hand_over_wall(action, main_feature(action->reader, things.items[0]),
                                              into->span));
        if (open) {
            open_site(action, focus_thing(action), &(Site){.sides = {BIT(AT_TOP)}, .side_count = 1},
                      into->span);
        }
    }
    return true;
}

// "Apply a shell 2 thick", "Remove the top face and shell it".
bool claim_shelling(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    const Group *group = object ? object->group : NULL;
    const Things solids = group ? latest_things(reader, WANT_SOLID, NULL) : (Things){0};
    Site site;
    if (solids.count == 0 || action->clause->kind != CLAUSE_COMMAND) {
        return false;
    }
    if (action->meaning == VERB_REMOVE && action->following &&
        word_means(action->following->verb, VERB_HOLLOW) &&
        classify(reader, group, false) == GROUP_SITE && !peek(action, 1)) {
        if ((object->used = read_site(reader, group, WANT_SOLID, NULL, &site))) {
            open_site(action,
                      hollow_of(action, main_feature(reader, solids.items[0]), object->span), &site,
                      object->span);
        }
        return true;
    }
    if (!is_indefinite(group) || group->owner ||
        !(action->meaning == VERB_GIVE || action->meaning == VERB_USE ||
          action->meaning == VERB_RECALL) ||
        !(word_means(group->head, VERB_HOLLOW) ||
          (head_noun(group) && has_modifier(group, VERB_HOLLOW)))) {
        return false;
    }
    object->used = true;
    focus_on_thing(action,
                   hand_over_wall(action, main_feature(reader, solids.items[0]), object->span));
    VEC_EACH (modifier, &group->modifiers) {
        modifier->measure ? give_measure(action, modifier->measure) : (void)0;
    }
    return true;
}

// The "2 mm shell" of a hollow ball is its wall.
bool claim_shell_size(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    const Thing *thing = focus_thing(action);
    if (!group || !has_cue(group->head, "shell") || group->owner || !is_new(action, thing) ||
        !has_adjective(thing, "hollow") ||
        (phrase->preposition && !has_preposition(phrase, PREP_WITH))) {
        return false;
    }
    describe_member(action, group, "wall") ? (void)0 : refuse_group(action->reader, group);
    return true;
}

static bool is_shape_word(const Word *word, const char *name) {
    return word_is_listed(word, ROLE_SHAPE, name);
}

// "with an open top"
static bool claim_open_top(Action *action, const Phrase *phrase) {
    const Group *group = phrase->group;
    if (!group || group->head || group->modifiers.count != 1 || !is_indefinite(group) ||
        !is_shape_word(group->modifiers.items[0].word, "open")) {
        return false;
    }
    open_site(action, focus_thing(action), &(Site){.sides = {BIT(AT_TOP)}, .side_count = 1},
              phrase->span);
    return true;
}

// "closed at the bottom", "with one closed end"
static bool claim_closed_end(Action *action, const Phrase *phrase) {
    Reader *reader = action->reader;
    Thing *thing = main_feature(reader, focus_thing(action));
    const bool predicate = phrase->kind == PHRASE_WORD && is_shape_word(phrase->word, "closed");
    const Phrase *where = predicate ? peek(action, 0) : phrase;
    const Group *group = where ? where->group : NULL;
    const Word *shape = group ? find_modifier(group, ROLE_SHAPE) : NULL;
    if (!group || group->owner || thing->kind != THING_FEATURE ||
        !(predicate ? where->preposition != NULL : is_shape_word(shape, "closed"))) {
        return false;
    }
    const bool bottom = word_means(group->head, SIDE_BOTTOM) || has_modifier(group, SIDE_BOTTOM);
    const bool top = word_means(group->head, SIDE_TOP) || has_modifier(group, SIDE_TOP);
    const bool end = word_means(group->head, PART_END);
    if (!bottom && !top && !end) {
        return false;
    }
    if (top && !bottom && !knows_size(reader, thing, (SizeName){NULL, "diagonal"})) {
        const Site base = {.sides = {BIT(AT_BOTTOM)}, .side_count = 1};
        open_site(action, thing, &base, phrase->span);
    } else if (!has_adjective(thing, "open") || !bottom) {
        add_adjective(reader, thing, top || (end && is_plural(group)) ? "closed" : "closed ended",
                      phrase->span);
    }
    return !predicate || take(action);
}

// "leaving both ends open", which the parser has taken for two clauses.
static bool claim_open_faces(Action *action, const Phrase *phrase) {
    const Clause *next = action->following;
    Site site;
    if (!phrase->group || focus_thing(action)->kind != THING_HOLLOW || peek(action, 0) || !next ||
        !word_means(next->verb, VERB_OPEN) || next->before.count > 0 || next->after.count > 0 ||
        (phrase->preposition && !has_preposition(phrase, PREP_WITH)) ||
        classify(action->reader, phrase->group, false) != GROUP_SITE) {
        return false;
    }
    if (read_site(action->reader, phrase->group, WANT_SOLID, NULL, &site)) {
        open_site(action, focus_thing(action), &site, phrase->span);
        action->skips_next = true;
    }
    return true;
}

// "open at both ends"
static bool claim_open_ends(Action *action, const Phrase *phrase) {
    Reader *reader = action->reader;
    const Phrase *next = peek(action, 0);
    Thing *thing = main_feature(reader, focus_thing(action));
    Site site;
    if (phrase->kind != PHRASE_WORD || !is_shape_word(phrase->word, "open") || !next ||
        !next->group || !next->preposition || classify(reader, next->group, false) != GROUP_SITE ||
        word_means(next->group->head, NOUN_ORIGIN) || thing->kind != THING_FEATURE ||
        is_cut(thing)) {
        return false;
    }
    Group face = *take(action)->group;
    const Phrase *aside = peek(action, 0);
    // "open on one side (the top)"
    if (aside && aside->inside.count == 1 && aside->inside.items[0]->group && face.count) {
        face = *take(action)->inside.items[0]->group;
    }
    if (!read_site(reader, &face, WANT_SOLID, NULL, &site)) {
        return true;
    }
    // "at both the top and the bottom"
    while (is_joiner(peek(action, 0)) && is_bare(peek(action, 1), PHRASE_GROUP) &&
           plain_side(peek(action, 1)->group) != NO_SIDE && site.side_count > 0 &&
           site.side_count < SIDE_COUNT &&
           (!peek(action, 2) || peek(action, 2)->kind == PHRASE_LINK)) {
        (void)take(action);
        site.sides[site.side_count++] = (unsigned char)BIT(plain_side(take(action)->group));
    }
    open_site(action, thing, &site, phrase->span);
    return true;
}

bool claim_opening(Action *action, const Phrase *phrase) {
    return focus_thing(action) &&
           (claim_open_top(action, phrase) || claim_open_faces(action, phrase) ||
            claim_open_ends(action, phrase) || claim_closed_end(action, phrase));
}

// Counterbores and countersinks, and sizes that come from a standard fastener.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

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
        placed |= ((*phrase)->group && head_noun((*phrase)->group) == NOUN_PARAMETERS) ||
                  has_preposition(*phrase, PREP_AT) || has_preposition(*phrase, PREP_FROM);
    }
    return !placed && about->count == 0 && holes.count > 0 && is_cut(holes.items[0]) &&
                   has_bore(reader, holes.items[0])
               ? holes
               : (Things){0};
}

// "a countersunk hole" only announces the countersink that the text goes on to size.
static void take_over_recess(Reader *reader, Thing *hole, const char *adjective) {
    const bool had = has_adjective(hole, adjective);
    const ShapeRequest before = hole->request;
    hole->request.adjectives.items = NULL;
    hole->request.adjectives.count = hole->request.adjectives.capacity = 0;
    VEC_EACH (applied, &before.adjectives) {
        if (!string_equal(applied->adjective->name, adjective)) {
            VEC_PUSH(reader->arena, &hole->request.adjectives, *applied);
        }
    }
    if (had && hole->request.standard && !has_adjective(hole, "tapped") &&
        !has_adjective(hole, "threaded")) {
        add_adjective(reader, hole, "clearance", hole->span);
    }
}

Thing *new_recess(Action *action, const FeatureWord *word, Things holes, Span span) {
    Reader *reader = action->reader;
    Thing *step = new_step(reader, THING_RECESS, word->name, span, holes.items[0]);
    const Site mouth = action->focus.is_site ? action->focus.site : (Site){0};
    step->word = word;
    step->targets = holes;
    step->announced = action->announcing;
    file_thing(reader, step, word->name);
    const char *adjective = is_kin(reader->scene, word, "conical") ? "countersunk" : "counterbored";
    VEC_EACH (hole, &holes) {
        VEC_PUSH(reader->arena, &(*hole)->tags, adjective);
        take_over_recess(reader, *hole, adjective);
    }
    if (mouth.side_count || mouth.part == PART_END || (mouth.several && mouth.part != PART_EDGE)) {
        VEC_PUSH(reader->arena, &step->sites, mouth);
    }
    focus_on_thing(action, step);
    action->focus.others = holes;
    return step;
}

static bool is_round_cut(Action *action, const Thing *thing) {
    return thing && is_cut(thing) && thing->kind != THING_RECESS && has_bore(action->reader, thing);
}

bool give_through_bore(Action *action, SizeTerm term, Amount amount) {
    Reader *reader = action->reader;
    Thing *thing = focus_thing(action);
    const FeatureWord *word =
        term.name.qualifier ? feature_named(reader, term.name.qualifier) : NULL;
    const bool radial = is_named(term.name, "diameter") || is_named(term.name, "radius");
    Thing *last =
        thing->kind == THING_TITLE && thing->model ? latest_solid(reader, thing->model) : thing;
    if (!word || word->effect != FEATURE_CUTS || !last || last->kind != THING_FEATURE ||
        is_cut(last) || last->sketch || reader->changing ||
        latest_things(reader, WANT_CUT, NULL).count > 0) {
        return false;
    }
    const bool unowned = last != thing || (!is_new(action, thing) && action->meaning != VERB_HAVE);
    const bool alone = main_feature(reader, last->object) == last;
    const bool solid = has_sizes(last) && knows_size(reader, last, (SizeName){NULL, "diagonal"}) &&
                       !knows_size(reader, last, (SizeName){"wall", "thickness"});
    if (is_kin(reader->scene, word, "recess") && has_bore(reader, last)) {
        (void)new_recess(action, word, one_thing(reader->arena, last), amount.span);
    } else if (is_kin(reader->scene, word, "cut") && radial && unowned && (!alone || solid)) {
        action->outer = action->main = (Subject){0};
        action->announcing = false;
        (void)introduce_word(action, feature_named(reader, alone ? "hole" : "bore"), amount.span);
    } else {
        return false;
    }
    give_size(action, (SizeTerm){.name = {NULL, term.name.noun}}, amount);
    return true;
}

bool give_mating_size(Action *action, SizeTerm term, Amount amount) {
    Reader *reader = action->reader;
    const SizeName inner = {"inner", "diameter"};
    Thing *thing = focus_thing(action);
    if (!string_equal(term.name.qualifier, "mating")) {
        return false;
    }
    if (thing->kind != THING_FEATURE || states_size(reader, thing, inner) ||
        !convert(reader, &amount, QUANTITY_LENGTH)) {
        note_remark(reader, amount.span);
        return true;
    }
    // It yields to a bore that the text goes on to give.
    add_relation(reader, thing,
                 (SizeRelation){inner, IS_EQUAL, 0, {0}, amount.number, amount.span, true});
    REPORT_NOTE(reader->diagnostics, amount.span, "assumed-size",
                "unless the text gives another, taking this as the bore, with no clearance");
    return true;
}

// "a 6 mm hole, countersunk to 12"
bool claim_recessed(Action *action, const Phrase *phrase) {
    const Phrase *next = peek(action, 0);
    const char *word = word_is_listed(phrase->word, ROLE_SHAPE, "countersunk")    ? "countersink"
                       : word_is_listed(phrase->word, ROLE_SHAPE, "counterbored") ? "counterbore"
                                                                                  : NULL;
    // "opening out to 10 at the top"
    if (is_bare(phrase, PHRASE_GROUP) && !phrase->group->determiner &&
        has_cue(phrase->group->head, "mouth") && next && word_means(next->word, TRAIT_OUTWARD) &&
        is_round_cut(action, focus_thing(action))) {
        const bool counterbored = has_adjective(focus_thing(action), "counterbored");
        (void)take(action);
        if (counterbored || has_adjective(focus_thing(action), "countersunk")) {
            (void)new_recess(
                action, feature_named(action->reader, counterbored ? "counterbore" : "countersink"),
                action->focus.things, phrase->span);
        } else {
            refuse_phrase(action->reader, phrase);
        }
        return true;
    }
    // "with a 12 mm recess"
    if (has_preposition(phrase, PREP_WITH) && phrase->group &&
        has_cue(phrase->group->head, "seat") && is_round_cut(action, focus_thing(action))) {
        (void)new_recess(action, feature_named(action->reader, "counterbore"), action->focus.things,
                         phrase->span);
        apply_modifiers(action, phrase->group, NULL);
        return true;
    }
    if (!word || phrase->kind != PHRASE_WORD || !next || is_joiner(next) ||
        !is_round_cut(action, focus_thing(action)) || !has_sizes(focus_thing(action))) {
        return false;
    }
    (void)new_recess(action, feature_named(action->reader, word), action->focus.things,
                     phrase->span);
    return true;
}

static const Word *standard_in(const Phrase *phrase) {
    VEC_EACH (modifier, phrase && phrase->group ? &phrase->group->modifiers : &(Modifiers){0}) {
        if (modifier->word && modifier->word->standard) {
            return modifier->word;
        }
    }
    return phrase && phrase->kind == PHRASE_WORD && phrase->word->standard ? phrase->word : NULL;
}

static bool has_standard_form(Reader *reader, const Thing *thing, const Word *standard) {
    Thing trial = *thing;
    trial.request.standard = standard->text;
    return thing->kind == THING_RECESS ||
           (thing->kind == THING_FEATURE && probe_shape(&reader->scratch, reader->scene, &trial));
}

static void suit_fastener(Action *action, const Phrase *fastener) {
    Reader *reader = action->reader;
    const Group *group = fastener->group;
    const bool nut = group && word_can_be(group->head, ROLE_FEATURE) &&
                     is_kin(reader->scene, word_sense(group->head, ROLE_FEATURE)->feature, "nut");
    (void)describe_word(action, standard_in(fastener), &(double){1});
    VEC_EACH (each, &action->focus.things) {
        Thing *thing = *each;
        if (thing->kind != THING_FEATURE || !is_cut(thing)) {
            continue;
        }
        const bool tapped = has_adjective(thing, "tapped") || has_adjective(thing, "threaded") ||
                            is_kin(reader->scene, thing->word, "tapping");
        if (nut || !tapped) {
            add_adjective(reader, thing, nut ? "hexagonal" : "clearance", fastener->span);
        }
        VEC_EACH (modifier, group ? &group->modifiers : &(Modifiers){0}) {
            if (word_is_listed(modifier->word, ROLE_SHAPE, "countersunk")) {
                add_adjective(reader, thing, "countersunk", modifier->word->span);
            }
        }
    }
    note_remark(reader, fastener->span);
}

// "a washer for an M10 bolt", "a hole to clear an M6 screw"
bool claim_fastener(Action *action, const Phrase *phrase) {
    const bool leads =
        phrase->kind == PHRASE_REMARK ? phrase->word->cut_short : has_preposition(phrase, PREP_FOR);
    const Phrase *fastener = phrase->group ? phrase : peek(action, 0);
    const Word *standard = leads ? standard_in(fastener) : NULL;
    const Thing *thing = focus_thing(action);
    if (!standard || !thing) {
        return false;
    }
    if (thing->kind == THING_FEATURE && is_kin(action->reader->scene, thing->word, "spacing")) {
        add_adjective(action->reader, focus_thing(action), "hollow", phrase->span);
        fastener == phrase ? (void)0 : (void)take(action);
        return describe_word(action, standard, &(double){1});
    }
    const SolvedShape *shape = probe_shape(&action->reader->scratch, action->reader->scene, thing);
    const bool sized =
        thing->kind == THING_FEATURE && states_size(action->reader, thing, (SizeName){NULL, "x"});
    if (!sized && !is_cut(thing) &&
        !(shape && shape->bore > 0 && has_standard_form(action->reader, thing, standard)) &&
        thing->kind == THING_FEATURE && has_sizes(thing)) {
        return false;
    }
    fastener == phrase ? (void)0 : (void)take(action);
    // What has its own size, or no bore, only says what it is for.
    if ((sized && !is_round_cut(action, thing)) || thing->kind == THING_TITLE ||
        (!is_cut(thing) && thing->kind != THING_RECESS && !(shape && shape->bore > 0))) {
        note_remark(action->reader, span_join(phrase->span, fastener->span));
    } else {
        suit_fastener(action, fastener);
    }
    return true;
}

static const FeatureWord *word_of_verb(Reader *reader, const Word *verb) {
    const Sense *sense = word_sense(verb, ROLE_FEATURE_VERB);
    return sense ? feature_named(reader, sense->text) : NULL;
}

// "Drill and tap an M6 hole" is one hole.
bool claim_first_of_two_verbs(Action *action) {
    Reader *reader = action->reader;
    const Clause *next = action->following;
    const FeatureWord *second = next && next->verb ? word_of_verb(reader, next->verb) : NULL;
    return second && action->verb_word && action->verb_word->effect == FEATURE_CUTS &&
           second->effect == FEATURE_CUTS && action->clause->kind == CLAUSE_COMMAND &&
           next->kind == CLAUSE_COMMAND && !peek(action, 0);
}

// A counterbore needs the hole that it names.
bool claim_missing_hole(Action *action) {
    Reader *reader = action->reader;
    const Phrase *object = direct_object(action);
    Things things;
    if (!is_kin(reader->scene, action->verb_word, "recess") || !object ||
        !word_means(object->group->determiner, DET_THE) || has_digits(object) ||
        classify(reader, object->group, true) != GROUP_THING ||
        latest_things(reader, WANT_CUT, NULL).count > 0) {
        return false;
    }
    things = latest_things(reader, WANT_SOLID, NULL);
    if (things.count == 1 && has_bore(reader, things.items[0])) {
        direct_object(action)->used = true;
        (void)new_recess(action, action->verb_word, things, action->verb->span);
        return true;
    }
    return !refer(reader, object->group, WANT_CUT, NULL, &things);
}

static bool gives_depth(const Action *action) {
    size_t numbers = 0;
    VEC_EACH (phrase, &action->phrases) {
        numbers += !(*phrase)->used && has_digits(*phrase);
    }
    return numbers > 1;
}

// "Open it out to 12" enlarges a hole; with a depth as well, it counterbores it.
bool claim_opening_out(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = clause_subject(action) ? clause_subject(action) : direct_object(action);
    Things holes = action->focus.things;
    bool widens = false;
    VEC_EACH (phrase, &action->phrases) {
        widens |= has_preposition(*phrase, PREP_TO) && has_digits(*phrase);
    }
    const bool redrills = action->verb_word &&
                          is_kin(reader->scene, action->verb_word, "piercing") &&
                          !is_kin(reader->scene, action->verb_word, "recess") &&
                          !is_kin(reader->scene, action->verb_word, "tapping");
    if (!widens ||
        !(action->meaning == VERB_OPEN || (redrills && object) ||
          (action->meaning == VERB_ENLARGE && gives_depth(action))) ||
        (object && (classify(reader, object->group, false) != GROUP_THING ||
                    !refer_quietly(reader, object->group, WANT_CUT, NULL, &holes))) ||
        holes.count == 0 || !is_round_cut(action, holes.items[0]) || !has_sizes(holes.items[0])) {
        return false;
    }
    if (object) {
        object->used = true;
    }
    (void)(take_word(action, TRAIT_OUTWARD) || take_word(action, SIDE_TOP));
    focus_on(action, holes);
    if (gives_depth(action)) {
        (void)new_recess(action, feature_named(reader, "counterbore"), holes, action->verb->span);
    } else {
        reader->changing = true;
    }
    return true;
}

// "M6 x 1", where no noun has bound them together.
static void describe_standard(Action *action, const Word *standard) {
    const Phrase *cross = peek(action, 0);
    const Phrase *size = peek(action, 1);
    if (!describe_word(action, standard, &(double){1})) {
        refuse_word(action->reader, standard);
    } else if (is_bare(cross, PHRASE_GROUP) && word_means(cross->group->head, MATH_BY) &&
               is_bare(size, PHRASE_MEASURE)) {
        (void)take(action);
        Extent *first = take(action)->measure->extents.items;
        if (first->names.count == 0) {
            VEC_PUSH(&action->reader->scratch, &first->names, standard);
        }
        give_measure(action, size->measure);
    }
}

bool claim_standard_size(Action *action, const Phrase *phrase) {
    if (phrase->kind == PHRASE_WORD && phrase->word->standard) {
        describe_standard(action, phrase->word);
    }
    return phrase->kind == PHRASE_WORD && phrase->word->standard;
}

static bool has_name(const Measure *measure, Role role, const char *key) {
    for (size_t i = 0; measure && i < measure->extents.count; i++) {
        VEC_EACH (name, &measure->extents.items[i].names) {
            if (key ? word_is_listed(*name, role, key) : (*name)->standard) {
                return true;
            }
        }
    }
    return false;
}

static bool says_hole(const Action *action, const Measure *first) {
    const FeatureWord *next =
        action->following ? word_of_verb(action->reader, action->following->verb) : NULL;
    bool found = (next && next->effect == FEATURE_CUTS) || has_name(first, ROLE_MEASURE, "depth");
    VEC_EACH (phrase, &action->phrases) {
        found |= word_means((*phrase)->preposition, PREP_THROUGH) ||
                 word_means((*phrase)->word, TRAIT_THROUGH) ||
                 has_name((*phrase)->measure, ROLE_MEASURE, "depth") ||
                 has_name((*phrase)->measure, ROLE_PREFIX, "depth");
    }
    return found;
}

// On a drawing, "4X Ø6 THRU" and "M6 x 10 DEEP" are holes.
bool claim_hole_callout(Action *action, const Phrase *phrase) {
    Reader *reader = action->reader;
    const Group *group =
        phrase->group && !phrase->group->head && !phrase->group->determiner ? phrase->group : NULL;
    const Measure *measure =
        group && group->modifiers.count ? VEC_LAST(&group->modifiers).measure : phrase->measure;
    const Word *standard = !phrase->group || group ? standard_in(phrase) : NULL;
    const Things *topic = &reader->topic.things;
    const bool across =
        has_name(measure, ROLE_PREFIX, "diameter") || has_name(measure, ROLE_SIZE, "diameter");
    if (action->verb || action->in_aside || focus_thing(action) || reader->features == 0 ||
        phrase->preposition || !(standard || across) ||
        !(says_hole(action, measure) || (group && group->count)) ||
        (topic->count > 0 && is_cut(topic->items[0]) &&
         !states_size(reader, topic->items[0], (SizeName){NULL, "x"}))) {
        return false;
    }
    Thing *hole = introduce_word(action, feature_named(reader, "hole"), phrase->span);
    hole->announced = false;
    if (group && (!group->count || evaluate_count(reader, group->count, &hole->count))) {
        apply_modifiers(action, group, NULL);
    } else if (!group) {
        measure ? give_measure(action, measure) : describe_standard(action, standard);
    }
    return true;
}

// "for the top 4 mm", which the tagger has taken for a purpose.
bool claim_recess_reach(Action *action, const Phrase *phrase) {
    Reader *reader = action->reader;
    Thing *step = focus_thing(action);
    if (phrase->kind != PHRASE_REMARK || !step || step->kind != THING_RECESS ||
        !is_plain_measure(peek(action, 0)) || peek(action, 0)->preposition) {
        return false;
    }
    const Words words = scan_words(&reader->scratch, &reader->speller, phrase->span);
    const Word *last = words.count ? &VEC_LAST(&words) : NULL;
    const int side = side_of_meaning(word_meaning(last, ROLE_SIDE));
    if (side == NO_SIDE && !word_means(last, LINK_FIRST)) {
        return false;
    }
    if (side != NO_SIDE) {
        add_site(
            action, step,
            (Site){.sides = {(unsigned char)BIT(side)}, .side_count = 1, .span = phrase->span});
    }
    action->focus.terms[action->focus.term_count++] = (SizeTerm){.name = {NULL, "depth"}};
    return true;
}

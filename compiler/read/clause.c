// Each clause goes to the handler of its verb, and then every phrase is accounted for.
#include "compiler/read/action.h"

typedef void Handler(Action *action);

static Handler *handler_of(Meaning verb) {
    static Handler *const handlers[MEANING_COUNT] = {
        [VERB_BE] = act_be,
        [VERB_HAVE] = act_have,
        [VERB_CREATE] = act_create,
        [VERB_SKETCH] = act_create,
        [VERB_ATTACH] = act_create,
        [VERB_PLACE] = act_place,
        [VERB_GIVE] = act_have,
        [VERB_KEEP] = act_keep,
        [VERB_FEATURE] = act_feature,
        [VERB_CUT] = act_cut,
        [VERB_REMOVE] = act_cut,
        [VERB_DELETE] = act_delete,
        [VERB_RENAME] = act_name,
        [VERB_NAME] = act_name,
        [VERB_REPLACE] = act_replace,
        [VERB_COPY] = act_copy,
        [VERB_INSTANCE] = act_copy,
        [VERB_MIRROR] = act_mirror,
        [VERB_REPEAT] = act_copy,
        [VERB_MOVE] = act_move,
        [VERB_ROTATE] = act_rotate,
        [VERB_FLIP] = act_rotate,
        [VERB_SCALE] = act_scale,
        [VERB_ENLARGE] = act_resize,
        [VERB_REDUCE] = act_resize,
        [VERB_STRETCH] = act_scale,
        [VERB_SHORTEN] = act_resize,
        [VERB_TRUNCATE] = act_clip,
        [VERB_SPLIT] = act_clip,
        [VERB_JOIN] = act_join,
        [VERB_INTERSECT] = act_intersect,
        [VERB_ASSEMBLE] = act_assemble,
        [VERB_HOLLOW] = act_hollow,
        [VERB_OFFSET] = act_offset,
        [VERB_DRAFT] = act_draft,
        [VERB_EXTRUDE] = act_extrude,
        [VERB_REVOLVE] = act_revolve,
        [VERB_SWEEP] = act_sweep,
        [VERB_LOFT] = act_loft,
        [VERB_THICKEN] = act_extrude,
        [VERB_CHANGE] = act_change,
        [VERB_USE] = act_use,
        [VERB_LET] = act_keep,
        [VERB_ENSURE] = act_keep,
        [VERB_FORM] = act_form,
        [VERB_LEAVE] = act_have,
        [VERB_CONSIST] = act_have,
        [VERB_CENTRE] = act_place,
        [VERB_SPACE] = act_place,
        [VERB_ALIGN] = act_place,
        [VERB_ORIENT] = act_place,
        [VERB_TOUCH] = act_place,
        [VERB_PASS] = act_place,
        [VERB_PROTRUDE] = act_place,
        [VERB_SINK] = act_place,
        [VERB_BEGIN] = act_place,
        [VERB_FINISH] = act_place,
        [VERB_CALCULATE] = act_calculate,
        [VERB_MATCH] = act_match,
        [VERB_PAINT] = act_have,
        [VERB_WEIGH] = act_be,
        [VERB_OPEN] = act_open,
        [VERB_INCLUDE] = act_file,
        [VERB_RECALL] = act_file,
        [VERB_SAVE] = act_file,
        [VERB_EXPORT] = act_file,
        [VERB_UNDO] = act_delete,
        [VERB_LOOK] = act_look,
        [VERB_FIT] = act_place,
        [VERB_INTERFERE] = act_place,
    };
    return verb >= VERB_DRAW && verb < VERB_LOOK ? act_display : handlers[verb];
}

static bool is_placing(Meaning verb) {
    return handler_of(verb) == act_place || verb == VERB_JOIN;
}

static bool is_subject_phrase(const Phrase *phrase) {
    return is_bare(phrase, PHRASE_GROUP) && !phrase->group->value;
}

// "For the lid, the thickness is 3."
static void read_topic(Action *action, const Phrases *before) {
    VEC_EACH (phrase, before) {
        const Group *group = has_preposition(*phrase, PREP_FOR) ? (*phrase)->group : NULL;
        const Phrase *object = group ? direct_object(action) : NULL;
        Things known;
        // "For the lid, sketch a circle" says what the circle is to be.
        if (object && action->clause->kind == CLAUSE_COMMAND && !action->goal &&
            !has_digits(*phrase) && classify(action->reader, object->group, true) == GROUP_NEW &&
            !(refer_quietly(action->reader, group, WANT_ANY, NULL, &known) &&
              (has_sizes(known.items[0]) || is_node(known.items[0])))) {
            const Clause goal = {.after = {phrase, 1, 1}, .span = (*phrase)->span};
            action->goal = arena_copy(&action->reader->scratch, &goal, 1, sizeof goal);
            (*phrase)->used = true;
        } else if (group) {
            action->introduces = true;
            (*phrase)->used = focus_on_group(action, (*phrase)->group, WANT_DESCRIBED);
            action->reader->topic = action->focus;
        }
    }
}

static bool adds_feature(const Action *action) {
    const Phrase *object = direct_object(action);
    const Sense *feature = object ? word_sense(object->group->head, ROLE_FEATURE) : NULL;
    return feature && classify(action->reader, object->group, false) == GROUP_NEW &&
           feature->feature->effect != FEATURE_BLENDS &&
           !is_kin(action->reader->scene, feature->feature, "recess") &&
           !is_kin(action->reader->scene, feature->feature, "finish");
}

// "The length and the width", "the boss and the rib", "the top and the bottom".
static void join_subjects(Reader *reader, const Subject *earlier, Subject *focus) {
    if (earlier->term_count > 0 && earlier->term_count + focus->term_count <= MOST_NAMES) {
        Subject joined = *focus;
        joined.term_count = 0;
        for (size_t i = 0; i < earlier->term_count + focus->term_count; i++) {
            joined.terms[joined.term_count++] =
                i < earlier->term_count ? earlier->terms[i] : focus->terms[i - earlier->term_count];
        }
        *focus = joined;
    } else if (earlier->is_site && focus->is_site) {
        for (size_t i = 0; i < earlier->site.side_count && focus->site.side_count < SIDE_COUNT;
             i++) {
            focus->site.sides[focus->site.side_count++] = earlier->site.sides[i];
        }
    } else if (earlier->things.count > 0) {
        Things all = {earlier->things.items, earlier->things.count, earlier->things.count};
        VEC_EACH (thing, &focus->things) {
            VEC_PUSH(reader->arena, &all, *thing);
        }
        focus->things = all;
    }
}

// "A ball of radius 10 has …": what follows the subject describes it, whatever the verb brings in.
static void describe_subject(Action *action, const Phrases *before, size_t start) {
    const Subject subject = action->focus;
    const Action outside = *action;
    size_t end = start + 1;
    while (end < before->count && !is_subject_phrase(before->items[end])) {
        end++;
    }
    while (end > start && (before->items[end - 1]->kind == PHRASE_WORD ||
                           before->items[end - 1]->kind == PHRASE_LINK)) {
        end--;
    }
    if (end <= start + 1 || subject.term_count > 0 || subject.is_site || subject.noun) {
        return;
    }
    action->phrases = (Phrases){before->items + start, end - start, end - start};
    action->own_count = end - start;
    action->meaning = MEANING_NONE;
    describe(action);
    settle_terms(action);
    action->phrases = outside.phrases;
    action->own_count = outside.own_count;
    action->meaning = outside.meaning;
    action->next = 0;
    action->current = action->previous = NULL;
    action->outer = outside.outer;
    action->focus = subject;
}

static bool read_active_subject(Action *action, const Phrases *before) {
    Reader *reader = action->reader;
    Subject earlier = {0};
    action->introduces = action->numbered;
    VEC_EACH (phrase, before) {
        const Group *group = (*phrase)->group;
        const Expression *number = is_plain_measure(*phrase) && !(*phrase)->preposition
                                       ? (*phrase)->measure->extents.items[0].value
                                       : NULL;
        // In "Two are at the front", the number is no size.
        if (number && number->word && number->word->spelt && !number->unit &&
            word_means(action->verb, VERB_BE) && !earlier.things.count && reader->features > 0) {
            refuse_phrase(reader, *phrase);
            return false;
        }
        if ((*phrase)->used || !is_subject_phrase(*phrase)) {
            continue;
        }
        (*phrase)->used = true;
        const bool pronoun = word_can_be(group->head, ROLE_PRONOUN) && !group->head->name;
        if (pronoun && (word_means(group->head, PRO_THERE) || reader->scene->things.count == 0)) {
            action->presents = true;
            return true;
        }
        // "The corners each have …"
        if (earlier.things.count > 0 && word_means(group->head, PRO_THEM) &&
            word_can_be(group->head, ROLE_DETERMINER) && !group->owner) {
            continue;
        }
        if (is_alias(action, group)) {
            action->alias = group;
            action->presents = true;
            return true;
        }
        // "It has a hole. It has a slot." is about the same thing twice.
        if (pronoun && adds_feature(action) && action->meaning == VERB_HAVE &&
            reader->topic.noun == VERB_HAVE && word_means(group->head, PRO_IT)) {
            focus_on(action, reader->topic.others);
        } else if (!focus_on_group(action, group,
                                   adds_feature(action) && action->meaning != VERB_BE
                                       ? WANT_SOLID
                                       : WANT_DESCRIBED)) {
            return false;
        }
        describe_subject(action, before, (size_t)(phrase - before->items));
        join_subjects(reader, &earlier, &action->focus);
        earlier = action->focus;
    }
    action->introduces = false;
    action->subject = action->focus;
    return !has_failed(reader);
}

static void gather_phrases(Action *action, const Clause *clause, bool subject_is_object) {
    Arena *arena = &action->reader->scratch;
    action->phrases = (Phrases){0};
    action->next = 0;
    bool in_subject = false;
    VEC_EACH (phrase, subject_is_object ? &clause->before : &(Phrases){0}) {
        in_subject |= is_subject_phrase(*phrase);
        if (in_subject) {
            VEC_PUSH(arena, &action->phrases, *phrase);
        }
    }
    const size_t fronted = clause->before.count - action->phrases.count;
    VEC_EACH (phrase, &clause->after) {
        VEC_PUSH(arena, &action->phrases, *phrase);
    }
    action->own_count = action->phrases.count;
    for (size_t i = 0; i < fronted; i++) {
        Phrase *phrase = clause->before.items[i];
        const bool kept = is_link(phrase, LINK_NOT) || is_link(phrase, LINK_IF) ||
                          is_link(phrase, LINK_OR) || (i > 0 && is_joiner(phrase));
        if (phrase->kind != PHRASE_LINK || kept) {
            VEC_PUSH(arena, &action->phrases, phrase);
        }
    }
}

static bool opens_text(const Phrases *phrases) {
    VEC_EACH (phrase, phrases) {
        if (is_link(*phrase, LINK_FIRST)) {
            return true;
        }
    }
    return false;
}

static bool take_negation(Action *action, const Clause *clause) {
    Phrase *first = clause->after.count ? clause->after.items[0] : NULL;
    VEC_EACH (phrase, &clause->before) {
        first = is_link(*phrase, LINK_NOT) ? *phrase : first;
    }
    if (action->verb && is_link(first, LINK_NOT)) {
        first->used = true;
        return true;
    }
    return false;
}

static void read_negated(Action *action) {
    Reader *reader = action->reader;
    Phrase *first = peek(action, 0);
    const Meaning verb = action->meaning;
    if ((verb == VERB_TOUCH || verb == VERB_INTERFERE || verb == VERB_INTERSECT) &&
        focus_thing(action) && is_cut(focus_thing(action))) {
        VEC_EACH (thing, &action->focus.things) {
            (*thing)->stays_clear = true;
        }
        (void)take_as_remark(action);
    } else if ((verb == VERB_PASS || verb == VERB_BE || verb == VERB_CUT || verb == VERB_FEATURE) &&
               first &&
               (has_preposition(first, PREP_THROUGH) || word_means(first->word, TRAIT_THROUGH)) &&
               ensure_focus(action, first->span)) {
        VEC_EACH (thing, &action->focus.things) {
            (*thing)->blind = true;
        }
        first->used = true;
    } else if ((verb == VERB_CENTRE && !first) ||
               (verb == VERB_BE && first && word_means(first->word, TRAIT_CENTRAL))) {
        (void)take(action);
        ensure_focus(action, action->clause->span) ? expect_distance(action, action->clause->span)
                                                   : (void)0;
    } else if (action->verb_word && action->clause->kind == CLAUSE_COMMAND &&
               !has_numbers(action->clause) && reader->features > 0 && take_as_remark(action)) {
        VEC_PUSH(reader->arena, &reader->absences,
                 (Debt){whole_part(reader), action->verb_word->name, action->clause->span});
        mention(reader, whole_part(reader));
    } else if (is_bare(first, PHRASE_GROUP) &&
               (verb == VERB_HAVE || verb == VERB_INCLUDE || verb == VERB_CONSIST ||
                verb == VERB_CREATE) &&
               word_means(first->group->determiner, DET_ANY) && is_unwanted(first->group) &&
               !has_digits(first)) {
        note_remark(reader, take(action)->span);
    } else if (is_bare(first, PHRASE_GROUP) &&
               (verb == VERB_HAVE || ((verb == VERB_CREATE || verb == VERB_ATTACH ||
                                       verb == VERB_INCLUDE || verb == VERB_DRAW) &&
                                      reader->features > 0 && !has_digits(first) &&
                                      word_can_be(first->group->head, ROLE_FEATURE) &&
                                      !is_known_noun(reader, first->group->head)))) {
        first->used = true;
        describe_absence(action, first->group);
    } else {
        REPORT_ERROR(reader->diagnostics, action->clause->span, "negation",
                     "I can't obey this \"not\"");
        diagnose_hint(reader->diagnostics,
                      "leave out what is not wanted, or list it after \"except\"");
    }
}

// "to centre it" after a move says why, and "centred by moving it 5 up" says how.
static bool is_commentary(Action *action) {
    const Clause *clause = action->clause;
    const Clause *next = action->following;
    const bool placing = is_placing(action->meaning) || action->meaning == VERB_ROTATE;
    if (placing && next && word_means(next->opener, PREP_BY) && has_numbers(next) &&
        !has_numbers(clause)) {
        Phrase *object = direct_object(action);
        return (!object || focus_on_group(action, object->group, WANT_SOLID)) &&
               take_as_remark(action);
    }
    return clause->verb->infinitive && action->acted && !action->awaiting.source &&
           (placing || action->meaning == VERB_ENSURE) && take_as_remark(action);
}

static bool is_purpose(const Action *action) {
    const Word *verb = action->verb;
    const Word *opener = action->clause->opener;
    const bool trails = word_verb_form(verb) == FORM_ING && action->main.things.count > 0 &&
                        !word_means(opener, PREP_BY) && !word_means(opener, LINK_FIRST) &&
                        !word_means(opener, LINK_THEN);
    return (action->meaning == VERB_CREATE || action->meaning == VERB_FORM ||
            (action->meaning == VERB_GIVE && verb->infinitive)) &&
           (verb->infinitive || trails);
}

static void start_clause(Action *action, const Clause *clause, const Clause *following) {
    const Reading *verb = clause->verb ? word_verb(clause->verb) : NULL;
    action->clause = clause;
    action->following = following;
    action->reader->consulted = action->in_aside ? action->reader->consulted : (IrRefs){0};
    action->verb = clause->verb;
    action->meaning = verb ? verb->sense->meaning : MEANING_NONE;
    // "I have a plate"
    if (action->meaning == VERB_HAVE && action->narrated && clause->kind == CLAUSE_ATTACHED &&
        action->reader->features == 0 && action->main.things.count == 0) {
        action->meaning = VERB_CREATE;
    }
    action->verb_word = verb && action->meaning == VERB_FEATURE
                            ? feature_named(action->reader, verb->sense->text)
                            : NULL;
    action->cutting = action->presents = action->introduces = action->unowned = false;
    action->relocation = NULL;
    action->current = action->previous = NULL;
    action->attaches |= action->meaning == VERB_ATTACH;
    action->opens |= opens_text(&clause->before) || opens_text(&clause->after);
    action->announcing = clause->kind == CLAUSE_STATEMENT || clause->kind == CLAUSE_RELATIVE ||
                         clause->kind == CLAUSE_FRAGMENT || action->narrated;
    const bool finite = clause->verb && clause->verb->finite;
    const bool continues = clause->kind == CLAUSE_ATTACHED && action->subject.things.count > 0 &&
                           (word_means(clause->opener, LINK_AND) || (!clause->opener && finite));
    action->announcing &= !action->goal;
    // "…, before drilling it" is as good as a command.
    const bool commands =
        clause->kind == CLAUSE_COMMAND ||
        (word_means(clause->opener, LINK_THEN) && word_verb_form(clause->verb) == FORM_ING);
    if (commands || clause->kind == CLAUSE_STATEMENT ||
        (clause->inverted && clause->before.count > 0)) {
        settle_terms(action);
        const Subject previous = action->focus;
        // A second command goes on with the same thing: "Create a block and hollow it".
        if (action->main.things.count > 0) {
            action->reader->topic = commands || !previous.things.count ? action->main : previous;
            action->reader->topic.others = previous.others;
        }
        action->main = commands ? (Subject){0} : action->main;
        action->moving = commands ? (Things){0} : action->moving;
        action->focus = action->outer = action->subject = (Subject){0};
    } else if (continues && (finite || (clause->verb && clause->verb->passive))) {
        settle_terms(action);
        action->focus = action->subject;
        action->focus.term_count = 0;
    } else if (clause->kind == CLAUSE_ATTACHED && finite && action->subject.things.count == 0 &&
               action->main.things.count > 0 && action->focus.term_count == 0 && !clause->opener &&
               !action->in_aside) {
        // "The hole, which is central, is 5 across."
        action->focus = action->subject = action->main;
        action->outer = (Subject){0};
    }
}

static void run_verb(Action *action, Handler *handler) {
    if (action->negated) {
        read_negated(action);
    } else if (!handler) {
        refuse_word(action->reader, action->verb);
    } else if (action->verb && is_purpose(action)) {
        identify(action);
    } else if (!action->verb || !is_commentary(action)) {
        handler(action);
    }
}

static void read_use(Action *action, const Clause *clause) {
    Reader *reader = action->reader;
    gather_phrases(action, &(Clause){.before = clause->before}, false);
    if (clause->kind == CLAUSE_STATEMENT && !read_active_subject(action, &clause->before)) {
        return;
    }
    note_remark(reader, span_join(clause->verb->span, VEC_LAST(&clause->after)->span));
    describe(action);
}

static void run_clause(Action *action, const Clause *clause, const Clause *following) {
    Reader *reader = action->reader;
    start_clause(action, clause, following);
    action->negated = take_negation(action, clause);
    if (!action->negated && says_use(reader, clause)) {
        read_use(action, clause);
        return;
    }
    reword_definition(action);
    Handler *handler = clause->verb ? handler_of(action->meaning) : describe;
    const bool passive = clause->kind == CLAUSE_STATEMENT && clause->verb &&
                         clause->verb->passive && handler != act_have && handler != act_open &&
                         handler != act_be && !action->negated;
    gather_phrases(action, clause, passive);
    reword_clause(action);
    handler = clause->verb ? handler_of(action->meaning) : describe;
    introduce_host(action);
    read_topic(action, &clause->before);
    if (!has_failed(reader) && claim_clause(action)) {
        describe(action);
        return;
    }
    if (has_failed(reader) || (clause->kind == CLAUSE_STATEMENT && !passive &&
                               !read_active_subject(action, &clause->before))) {
        return;
    }
    if (clause->verb && reader->options->explain && !action->in_aside) {
        explain_line(reader, "verb", span_text(reader->arena, clause->verb->span));
    }
    if (!read_step_idiom(action)) {
        run_verb(action, handler);
    }
    if (passive && action->subject.things.count == 0) {
        action->subject = action->focus;
    }
    describe(action);
    action->alias = NULL;
}

// "Centred on the lid, add a boss": the opening describes what comes after it.
static bool waits_for_command(const Clause *clause, const Clause *next) {
    const Phrase *first = clause->after.count ? clause->after.items[0] : NULL;
    // "30 mm to the right of it, drill …"
    for (size_t i = 1;
         first &&
         (first->kind == PHRASE_LINK || (is_plain_measure(first) && !first->preposition)) &&
         i < clause->after.count;
         i++) {
        first = clause->after.items[i];
    }
    if (next->kind != CLAUSE_COMMAND && next->kind != CLAUSE_STATEMENT && !next->inverted &&
        !word_means(next->opener, LINK_FIRST)) {
        return false;
    }
    return clause->verb ? clause->kind == CLAUSE_ATTACHED &&
                              is_placing(word_verb(clause->verb)->sense->meaning) &&
                              !clause->verb->infinitive
                        : first && first->preposition && first->kind != PHRASE_PREPOSITION;
}

void read_clauses(Action *action, const Phrases *phrases) {
    const Clauses clauses = split_clauses(&action->reader->scratch, phrases);
    const Clause *items = clauses.items;
    const bool waits =
        clauses.count > 1 && !action->in_aside && waits_for_command(&items[0], &items[1]);
    for (size_t i = waits; i < clauses.count && !has_failed(action->reader); i++) {
        const Clause *next = i + 1 < clauses.count ? &items[i + 1] : NULL;
        if (!action->in_aside && is_goal(action, &items[i], next, i == 0)) {
            action->goal = &items[i];
            action->goal_thing = focus_thing(action);
            action->opens |= opens_text(&items[i].before) || opens_text(&items[i].after);
            take_up_goal(action);
        } else if (is_only_why(action, &items[i])) {
            note_remark(action->reader, items[i].span);
        } else {
            run_clause(action, &items[i], next);
        }
        i += action->skips_next;
        action->skips_next = false;
        if (waits && i == 1 && !has_failed(action->reader)) {
            const Subject focus = action->focus;
            action->focus = action->main;
            run_clause(action, &items[0], NULL);
            action->focus = focus;
        }
    }
}

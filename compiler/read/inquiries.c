// Checks and questions.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

#include <string.h>

static Meaning verb_of(const Phrase *phrase) {
    return phrase && phrase->kind == PHRASE_VERB ? word_verb(phrase->word)->sense->meaning
                                                 : MEANING_NONE;
}

static void say(Reader *reader, const char *verb, const char *text, Span span) {
    Thing *step = new_thing(reader, THING_REQUEST, span);
    VEC_PUSH(reader->arena, &step->operands, ir_keyword(verb));
    VEC_PUSH(reader->arena, &step->operands, ir_text(text));
}

static Thing *tell(Reader *reader, Gauge gauge, Span span) {
    Thing *step = new_thing(reader, THING_TELL, span);
    const char *what = string_equal(gauge.what, "separation") ? "distance"
                       : gauge.what                           ? gauge.what
                                    : size_label(reader->arena, gauge.size);
    const char *title =
        gauge.b.thing && gauge.a.thing
            ? string_format(reader->arena, "%s between %s and %s", what, thing_label(gauge.a.thing),
                            thing_label(gauge.b.thing))
        : gauge.a.thing ? string_format(reader->arena, "%s of %s", what, thing_label(gauge.a.thing))
                        : what;
    step->inquiry = NEW(reader->arena, Inquiry);
    *step->inquiry =
        (Inquiry){.gauge = gauge, .title = title, .unit = unit_name(gauge_quantity(&gauge))};
    if (string_equal(what, "inertia")) {
        step->inquiry->title =
            string_format(reader->arena, "%s about %s through the centroid", title,
                          gauge.axis == NO_AXIS ? "x, y and z" : axis_name(gauge.axis));
        step->inquiry->unit = "g mm2";
    }
    return step;
}

static bool speaks_of_interference(const Phrase *phrase) {
    const Word *word = phrase->group ? phrase->group->head : phrase->word;
    const Sense *size = word_sense(word, ROLE_SIZE);
    return word_means(word, VERB_INTERFERE) || word_means(word, VERB_INTERSECT) ||
           (size && string_equal(size->text, "interference") &&
            !(phrase->group && word_means(phrase->group->determiner, DET_THE)));
}

// "nothing interferes", "the lid does not overlap the box", "for interference".
static bool read_interference(Reader *reader, const Sentence *sentence, const Phrases *phrases,
                              size_t start, bool asks) {
    bool found = false;
    bool denied = false;
    Things things = {0};
    for (size_t i = start; i < phrases->count; i++) {
        const Phrase *phrase = phrases->items[i];
        const bool sought =
            (phrase->kind == PHRASE_REMARK && span_says(reader, phrase->span, "clash")) ||
            has_cue(phrase->preposition, "apart") || holds_cue(phrase, "apart");
        denied |= sought;
        found |= sought;
        found |=
            speaks_of_interference(phrase) && !(phrase->group && head_noun(phrase->group) &&
                                                word_means(phrase->group->determiner, DET_THE));
        denied |= is_link(phrase, LINK_NOT) ||
                  (phrase->group && (word_means(phrase->group->head, PRO_NOTHING) ||
                                     word_means(phrase->group->determiner, DET_NO))) ||
                  has_preposition(phrase, PREP_FOR) ||
                  (phrase->word && word_can_be(phrase->word, ROLE_PLAIN));
    }
    for (size_t i = start; found && i < phrases->count && !has_failed(reader); i++) {
        const Phrase *phrase = phrases->items[i];
        const Group *group = phrase->group;
        Things named;
        if (phrase->measure || (phrase->kind == PHRASE_WORD && word_is_unknown(phrase->word))) {
            refuse_phrase(reader, phrase);
        }
        const bool names = group && !speaks_of_interference(phrase) &&
                           !word_means(group->determiner, DET_NO) &&
                           !word_means(group->determiner, DET_ANY) &&
                           (!word_can_be(group->head, ROLE_PRONOUN) ||
                            word_means(group->head, PRO_IT) || word_means(group->head, PRO_THEM)) &&
                           !(head_noun(group) && is_plural(group));
        const bool known = names && refer(reader, group, WANT_SOLID, NULL, &named);
        VEC_EACH (thing, known ? &named : &(Things){0}) {
            VEC_PUSH(reader->arena, &things, object_of(reader, *thing));
        }
    }
    if (!found || has_failed(reader)) {
        return found;
    }
    const Gauge overlap = {.what = "overlap",
                           .axis = NO_AXIS,
                           .a = {.thing = things.count ? things.items[0] : NULL},
                           .b = {.thing = things.count > 1 ? things.items[1] : NULL},
                           .span = sentence->span};
    if (asks && things.count == 2) {
        (void)tell(reader, overlap, sentence->span);
    } else if (denied || asks || things.count != 2) {
        new_thing(reader, THING_CLEAR, sentence->span)->targets = things;
    } else {
        (void)add_check(reader, overlap, IS_GREATER, &(Amount){.number = 0}, sentence->span);
    }
    return true;
}

static void tell_all(Reader *reader, Thing *thing, Span span) {
    static const char *const whats[] = {"size", "volume", "mass", "centroid"};
    const SolvedShape *shape = shape_so_far(reader, thing);
    for (size_t i = 0; shape && i < shape->sizes.count; i++) {
        const SolvedSize *size = &shape->sizes.items[i];
        if (size->origin == ORIGIN_ASSUMED && is_cut(thing)) {
            continue; // its place may give it another depth
        }
        const char *name = string_copy(reader->arena, size->name, strlen(size->name));
        Thing *step = tell(
            reader, (Gauge){.size = {NULL, name}, .axis = NO_AXIS, .a = {.thing = thing}}, span);
        VEC_PUSH(reader->arena, &step->operands, ir_number(size->value));
    }
    if (shape) {
        (void)tell(
            reader,
            (Gauge){.what = "location", .axis = NO_AXIS, .a = {.thing = thing}, .span = span},
            span);
    }
    for (size_t i = 0; !shape && i < COUNT_OF(whats); i++) {
        (void)tell(reader,
                   (Gauge){.what = whats[i],
                           .axis = NO_AXIS,
                           .a = {.thing = thing && thing->kind != THING_TITLE ? thing : NULL},
                           .span = span},
                   span);
    }
}

static void list(Reader *reader, const Group *group, Span span) {
    Text text = {.arena = reader->arena};
    const Meaning noun = group ? head_noun(group) : NOUN_FEATURE;
    const bool variables = noun == NOUN_PARAMETERS || (noun == NOUN_LISTING && is_plural(group));
    const Sense *feature = group && !noun ? word_sense(group->head, ROLE_FEATURE) : NULL;
    VEC_EACH (variable, variables ? &reader->account->variables : &(Account){0}.variables) {
        text_printf(
            &text, "%s = %s\n", variable->name,
            string_of_number(reader->arena,
                             ir_at(&reader->scene->values, variable->ref)->operands[2].number));
    }
    VEC_EACH (each, variables ? &(Things){0} : &reader->scene->things) {
        const Thing *thing = *each;
        const bool wanted = noun == NOUN_ASSEMBLY ? thing->kind == THING_ASSEMBLY
                            : noun == NOUN_OBJECT || noun == NOUN_LISTING
                                ? is_node(thing)
                                : thing->word && (!feature || feature->feature == thing->word);
        if (wanted && !thing->removed && !thing->hidden) {
            text_printf(&text, "line %u: %s", thing->span.line, thing_label(thing));
            text_printf(&text, thing->name && thing->word ? " (%s)\n" : "\n",
                        thing->word ? thing->word->name : "");
        }
    }
    say(reader, "say",
        text.length ? string_copy(reader->arena, text.bytes, text.length - 1) : "there are none",
        span);
}

// "How heavy is the lid?", "How far is a from b?", "How much does it weigh?"
static bool read_how(Reader *reader, const Phrases *phrases, size_t start, Span span) {
    Gauge gauge = {.axis = NO_AXIS, .span = span};
    Site *sites[] = {&gauge.a, &gauge.b};
    size_t count = 0;
    for (size_t i = start; i < phrases->count && !has_failed(reader); i++) {
        const Phrase *phrase = phrases->items[i];
        const Word *word = phrase->group ? phrase->group->head : phrase->word;
        const Sense *measure = word_can_be(word, ROLE_MEASURE) ? word_sense(word, ROLE_MEASURE)
                                                               : word_sense(word, ROLE_MORE);
        if (i == start && (measure || word_means(word, SIDE_BACK))) {
            gauge.size.noun = measure ? measure->text : NULL;
            gauge.what =
                !measure ? "separation"
                : string_equal(measure->text, "mass") || string_equal(measure->text, "size")
                    ? measure->text
                    : NULL;
        } else if (word_means(word, VERB_WEIGH) || word_means(word, PRO_WHAT)) {
            gauge.what = word_means(word, VERB_WEIGH) ? "mass" : gauge.what;
        } else if (phrase->group && count < 2) {
            (void)read_site(reader, phrase->group, WANT_ANY, NULL, sites[count++]);
        }
    }
    gauge.a.thing = gauge.a.thing && gauge.a.thing->kind == THING_TITLE ? NULL : gauge.a.thing;
    if ((gauge.what || gauge.size.noun) && !has_failed(reader)) {
        (void)tell(reader, gauge, span);
    }
    return gauge.what || gauge.size.noun;
}

static void ask_about(Reader *reader, const Phrases *phrases, size_t *index, Meaning verb,
                      Span span) {
    const Phrase *phrase = phrases->items[*index];
    const Group *group = phrase->group;
    const Sense *feature =
        group && !group->head->name ? word_sense(group->head, ROLE_FEATURE) : NULL;
    Phrase bare = *phrase;
    Gauge gauge;
    Amount amount;
    Things things;
    bare.preposition = NULL;
    if (phrase->measure && read_quantity(reader, phrases, index, &amount)) {
        Thing *step = tell(reader, (Gauge){.what = "value"}, span);
        *step->inquiry = (Inquiry){.title = span_text(reader->arena, phrase->measure->span),
                                   .unit = unit_name(amount.quantity)};
        VEC_PUSH(reader->arena, &step->operands, ir_number(amount.number));
    } else if (verb == VERB_LIST && group && !starts_gauge(reader, &bare)) {
        list(reader, phrases->items[(*index)++]->group, span);
    } else if (feature && !(word_can_be(group->head, ROLE_SIZE) && reader->features > 0) &&
               (verb == VERB_QUERY || is_indefinite(group)) && !group->owner) {
        say(reader, "lookup", feature->feature->name, span);
        ++*index;
    } else if (starts_gauge(reader, &bare)) {
        read_gauge(reader, phrases, index, &gauge) ? (void)tell(reader, gauge, span) : (void)0;
        // "the mass of the base and the lid"
        while (group && group->owner && !has_failed(reader) && *index + 1 < phrases->count &&
               is_joiner(phrases->items[*index]) &&
               is_bare(phrases->items[*index + 1], PHRASE_GROUP) &&
               classify(reader, phrases->items[*index + 1]->group, false) == GROUP_THING &&
               refer(reader, phrases->items[*index + 1]->group, WANT_ANY, NULL, &things)) {
            gauge.a.thing = things.items[0];
            (void)tell(reader, gauge, span);
            *index += 2;
        }
    } else if (group && head_noun(group) == NOUN_HEADING && !group->owner) {
        tell_all(reader, NULL, span);
        ++*index;
    } else if (group &&
               refer(reader,
                     head_noun(group) == NOUN_HEADING && group->owner ? group->owner : group,
                     WANT_ANY, NULL, &things)) {
        VEC_EACH (thing, &things) {
            tell_all(reader,
                     verb == VERB_COMPARE && (*thing)->kind == THING_FEATURE &&
                             main_feature(reader, (*thing)->object) == *thing &&
                             (*thing)->object != reader->object
                         ? (*thing)->object
                         : *thing,
                     span);
        }
        ++*index;
    } else {
        refuse_phrase(reader, phrase);
    }
}

// "What is the lid made of?", "What is its density?"
static bool tell_stuff(Reader *reader, const Phrases *phrases, Span span) {
    const Group *subject = NULL;
    bool asked = false;
    VEC_EACH (each, phrases) {
        const Group *group = (*each)->group;
        const bool names =
            group && (head_noun(group) == NOUN_MATERIAL || names_size(group->head, "density"));
        asked |= names || (verb_of(*each) == VERB_CREATE && (*each)->word->passive);
        subject = !group || word_means(group->head, PRO_WHAT) ? subject
                  : names                                     ? group->owner
                                                              : group;
    }
    Things things = latest_things(reader, WANT_SOLID, NULL);
    if (!asked || (subject && !refer(reader, subject, WANT_SOLID, NULL, &things)) ||
        things.count == 0) {
        return has_failed(reader);
    }
    const Gauge mass = {.what = "mass",
                        .axis = NO_AXIS,
                        .a = {.thing = object_of(reader, things.items[0])},
                        .span = span};
    Gauge volume = mass;
    Vec3 values[2];
    volume.what = "volume";
    const Stuff *stuff = mass.a.thing->stuff;
    if (consult(reader, &mass, &values[0]) && consult(reader, &volume, &values[1])) {
        say(reader, "say",
            string_format(reader->arena, "%s is of %s%sdensity %s g/cm3", thing_label(mass.a.thing),
                          stuff && stuff->material ? stuff->material->name : "",
                          stuff && stuff->material ? ", " : "",
                          string_of_number(reader->arena, 1000 * values[0].x / values[1].x)),
            span);
    }
    return true;
}

static void read_question(Reader *reader, const Sentence *sentence, const Phrases *phrases,
                          size_t index, Meaning verb) {
    const size_t before = reader->scene->things.count;
    const Phrase *next = index < phrases->count ? phrases->items[index] : NULL;
    bool weighs = false;
    VEC_EACH (phrase, phrases) {
        weighs |= verb_of(*phrase) == VERB_WEIGH;
    }
    Gauge count;
    if (next && holds_cue(next, "many") && gauge_count(reader, next->group, &count)) {
        (void)tell(reader, count, sentence->span);
        return;
    }
    if (tell_stuff(reader, phrases, sentence->span) ||
        read_interference(reader, sentence, phrases, index, true) ||
        (!verb && next && (weighs || verb_of(next) != VERB_BE) &&
         read_how(reader, phrases, index, sentence->span))) {
        return;
    }
    while (index < phrases->count && !has_failed(reader)) {
        const Phrase *phrase = phrases->items[index];
        if (phrase->kind == PHRASE_LINK || verb_of(phrase) == VERB_BE ||
            phrase->kind == PHRASE_PREPOSITION ||
            (phrase->group && word_means(phrase->group->head, PRO_WHAT))) {
            index++;
        } else if (phrase->group && !phrase->group->head) {
            refuse_phrase(reader, phrase);
        } else {
            ask_about(reader, phrases, &index, verb, sentence->span);
        }
    }
    if (reader->scene->things.count == before && !has_failed(reader)) {
        verb == VERB_LIST ? list(reader, NULL, sentence->span)
                          : tell_all(reader, NULL, sentence->span);
    }
}

static bool makes_claim(Reader *reader, const Phrases *phrases, size_t start) {
    start += start < phrases->count && is_link(phrases->items[start], LINK_THAT);
    const Phrase *subject = start < phrases->count ? phrases->items[start] : NULL;
    const Sense *size = subject && starts_gauge(reader, subject)
                            ? word_sense(subject->group->head, ROLE_SIZE)
                            : NULL;
    bool found =
        size && (string_equal(size->text, "mass") || string_equal(size->text, "volume") ||
                 string_equal(size->text, "area") || string_equal(size->text, "clearance"));
    for (size_t i = start; i < phrases->count; i++) {
        found |= verb_of(phrases->items[i]) == VERB_WEIGH ||
                 (speaks_of_interference(phrases->items[i]) && reader->unnamed_nodes > 0);
    }
    return found;
}

// "Help me with washers" asks for no washer.
static bool asks_for_help(Reader *reader, const Sentence *sentence, const Phrases *phrases) {
    const Phrase *topic = phrases->count == 1 ? phrases->items[0] : NULL;
    if (!topic || !topic->group || !topic->group->head || has_digits(topic) ||
        !word_means(sentence_tokens(reader, sentence->span).items, VERB_HELP)) {
        return false;
    }
    const Sense *feature = word_sense(topic->group->head, ROLE_FEATURE);
    say(reader, feature ? "lookup" : "help",
        feature ? feature->feature->name : span_text(reader->arena, topic->group->head->span),
        sentence->span);
    reader->untold = reader->account->acted = true;
    return true;
}

bool read_inquiry(Reader *reader, const Sentence *sentence, const Phrases *phrases) {
    size_t start = 0;
    while (start < phrases->count && phrases->items[start]->kind == PHRASE_LINK) {
        start++;
    }
    if (start == phrases->count) {
        return false;
    }
    const Phrase *first = phrases->items[start];
    const Phrase *second = start + 1 < phrases->count ? phrases->items[start + 1] : NULL;
    const Meaning verb =
        first->word && word_verb_form(first->word) == FORM_BASE ? verb_of(first) : MEANING_NONE;
    const bool asks_what = first->group && word_means(first->group->head, PRO_WHAT);
    if (asks_for_help(reader, sentence, phrases)) {
        return true;
    }
    const bool asks_for =
        (starts_gauge(reader, second) ||
         (second && second->group && head_noun(second->group) == NOUN_HEADING)) &&
        start + 2 >= phrases->count - (size_t)(phrases->count - start > 4   ? 3
                                               : phrases->count - start > 3 ? 2
                                                                            : 0) &&
        (verb == VERB_CALCULATE || verb == VERB_BE || verb == VERB_DRAW ||
         word_can_be(first->word, ROLE_ASKING));
    if (first->word && word_means(first->word, VERB_CHECK) && is_link(second, LINK_COLON)) {
        read_claims(reader, phrases, start + 2, sentence->span);
        return true;
    }
    if (verb == VERB_CHECK && clears_by(reader, phrases, start + 1, sentence->span)) {
        return true;
    }
    if (verb == VERB_CHECK || (verb == VERB_ENSURE && makes_claim(reader, phrases, start + 1))) {
        explain_line(reader, "verb", first->word->text);
        if (!read_interference(reader, sentence, phrases, start + 1, false)) {
            second ? read_claims(reader, phrases, start + 1, sentence->span)
                   : refuse_phrase(reader, first);
        }
        return true;
    }
    const bool yes_or_no = sentence->asks && !asks_what &&
                           (first->kind != PHRASE_VERB || verb_of(first) == VERB_BE ||
                            word_can_be(first->word, ROLE_AUXILIARY));
    const bool finds = verb && word_can_be(first->word, ROLE_ASKING) && second && second->group &&
                       !second->preposition && start + 2 == phrases->count &&
                       !is_indefinite(second->group);
    if (!asks_what && !asks_for && !yes_or_no && !finds && verb != VERB_LIST &&
        verb != VERB_QUERY && verb != VERB_COMPARE) {
        return false;
    }
    reader->untold = true;
    reader->account->acted = true;
    read_question(reader, sentence, phrases, start + !yes_or_no,
                  asks_what ? MEANING_NONE
                  : verb    ? verb
                            : VERB_CALCULATE);
    return true;
}

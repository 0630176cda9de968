// One sentence: what kind it is, and what it leaves as the topic of the next.
#include "compiler/read/action.h"

// An item of a bulleted list is about what the list is about, and not about the item before it.
static void enter_list(Reader *reader, const Sentence *sentence) {
    const bool same_line = sentence->span.line == reader->last_line;
    if (sentence->indent == 0 && !same_line) {
        reader->list.count = 0;
    }
    while (sentence->indent > 0 && reader->list.count > 0 &&
           VEC_LAST(&reader->list).indent >= sentence->indent) {
        reader->list.count--;
    }
    if (sentence->indent > 0 && sentence->step == 0 && reader->list.count > 0 &&
        VEC_LAST(&reader->list).topic.things.count > 0) {
        const Things latest = reader->topic.things;
        reader->topic = VEC_LAST(&reader->list).topic;
        reader->topic.others = latest;
    }
    if (!same_line || sentence->indent > 0 || reader->list.count == 0) {
        VEC_PUSH(reader->arena, &reader->list, (ListLevel){sentence->indent, reader->topic});
    }
    reader->last_line = sentence->span.line;
}

static void keep_topic(Action *action) {
    Reader *reader = action->reader;
    if (action->main.things.count > 0) {
        const Things *last = &action->focus.things;
        const Meaning noun = action->main.noun == VERB_HAVE ? VERB_HAVE
                             : action->sentence->leads_in   ? action->focus.noun
                                                            : MEANING_NONE;
        reader->topic =
            (Subject){.things = action->main.things, .others = action->main.others, .noun = noun};
        if (last->count > 0 && last->items[0] != action->main.things.items[0] &&
            noun != VERB_HAVE) {
            reader->topic.others = *last;
        }
        VEC_EACH (thing, &reader->topic.things) {
            mention(reader, *thing);
        }
    }
    if (reader->list.count > 0) {
        VEC_LAST(&reader->list).topic = reader->topic;
    }
}

static void finish_sentence(Action *action) {
    Reader *reader = action->reader;
    if (!action->sentence->leads_in) {
        settle_terms(action);
    }
    if (action->awaiting.source && !has_failed(reader)) {
        REPORT_ERROR(reader->diagnostics, action->awaiting, "needs-place",
                     "\"%s\" doesn't say what, how far, or where to",
                     span_text(reader->arena, action->awaiting));
        diagnose_hint(reader->diagnostics,
                      "give a number, as in \"by 10 along X\" or \"90 degrees about the Z axis\"");
    }
    if (action->goal && !has_failed(reader)) {
        reach_goal(action);
    }
    if (!has_failed(reader)) {
        follow_opening(action);
        settle_sketches(action);
        supersede(action);
    }
    keep_topic(action);
    for (size_t i = action->first_new, count = reader->scene->things.count;
         i < count && !has_failed(reader); i++) {
        Thing *thing = reader->scene->things.items[i];
        if (thing->kind == THING_FEATURE && thing->word && thing->word->sentences &&
            !thing->removed) {
            expand_word(reader, thing);
        }
    }
}

void read_sentence(Reader *reader, const Sentence *sentence) {
    const Words tokens = sentence_tokens(reader, sentence->span);
    Phrases phrases;
    reader->sentence++;
    reader->step = sentence->step > 0 ? sentence->step : reader->step;
    reader->consulted = (IrRefs){0};
    reader->changing = false;
    reader->unit =
        reader->sentence == 1 && reader->scene->unit > 0 ? reader->scene->unit : reader->unit;
    if (tokens.count == 0 || call_command(reader, &tokens, sentence->span) ||
        read_assignment(reader, &tokens) || read_unit_note(reader, &tokens) ||
        read_opening(reader, sentence, &tokens) || read_conclusion(reader, sentence, &tokens) ||
        !parse_tokens(reader, &tokens, 0, tokens.count, &phrases) ||
        read_inquiry(reader, sentence, &phrases)) {
        return;
    }
    Action action = {.reader = reader,
                     .sentence = sentence,
                     .first_new = reader->scene->things.count,
                     .narrated = word_means(tokens.items, PRO_SPEAKER)};
    fold_recollections(reader, &phrases);
    fold_restrictions(reader, &phrases);
    VEC_EACH (token, &tokens) {
        reader->discursive |=
            !token->name &&
            (word_can_be(token, ROLE_AUXILIARY) || word_means(token, PRO_SPEAKER)) &&
            !find_binding(reader, token->text);
    }
    VEC_EACH (phrase, &phrases) {
        action.numbered |= has_digits(*phrase);
    }
    reorder(reader, &phrases);
    if (has_failed(reader) || read_denial(&action, &phrases)) {
        return;
    }
    enter_list(reader, sentence);
    fill_gaps(reader, sentence, &phrases);
    read_clauses(&action, &phrases);
    finish_sentence(&action);
    const char *included = reader->included;
    reader->included = NULL;
    if (included && !has_failed(reader)) {
        include_file(reader, included, reader->included_at);
    }
}

// Threads and knurls, which are put on another feature.
#include "compiler/read/action.h"

// "Add a thread to the rod"
bool claim_finish(Action *action) {
    Reader *reader = action->reader;
    const Phrase *object = direct_object(action);
    const Sense *feature = object ? word_sense(object->group->head, ROLE_FEATURE) : NULL;
    Things things;
    if (!feature || !is_kin(reader->scene, feature->feature, "finish") || focus_thing(action) ||
        action->clause->kind != CLAUSE_COMMAND || reader->features == 0 ||
        classify(reader, object->group, true) != GROUP_NEW) {
        return false;
    }
    VEC_EACH (phrase, &action->phrases) {
        const Group *group = (*phrase)->preposition ? (*phrase)->group : NULL;
        if (group && classify(reader, group, false) == GROUP_THING &&
            refer_quietly(reader, group, WANT_EDGED, NULL, &things)) {
            (*phrase)->used = direct_object(action)->used = true;
            focus_on(action, things);
            (void)introduce(action, object->group);
            return true;
        }
    }
    return false;
}

bool is_threaded_later(const Action *action, const Thing *thing) {
    const Span sentence = action->sentence->span;
    VEC_EACH (applied, &thing->request.adjectives) {
        const char *name = applied->adjective->name;
        if ((string_equal(name, "threaded") || string_equal(name, "tapped")) &&
            applied->span.offset >= sentence.offset &&
            applied->span.offset < sentence.offset + sentence.length &&
            (!is_new(action, thing) ||
             (thing->sizes.count > 0 &&
              thing->sizes.items[0].stated.span.offset < applied->span.offset &&
              thing->span.offset + thing->span.length <= applied->span.offset))) {
            return true;
        }
    }
    return false;
}

// A thread is only recorded, so which end has it changes nothing.
bool claim_thread_place(Action *action, const Phrase *phrase) {
    const Thing *thing = focus_thing(action);
    const bool end = phrase->group && word_means(phrase->group->head, PART_END) &&
                     (has_preposition(phrase, PREP_AT) || has_preposition(phrase, PREP_ON));
    if (!end || !thing || thing->kind != THING_FEATURE || is_cut(thing) ||
        has_adjective(thing, "modelled") || !is_threaded_later(action, thing) ||
        main_feature(action->reader, thing->object) != thing) {
        return false;
    }
    note_remark(action->reader, phrase->span);
    return true;
}

// "Thread the top 20 mm of the rod", "One end is threaded"
bool claim_threaded_part(Action *action) {
    Reader *reader = action->reader;
    Phrase *part = action->verb->passive || action->meaning == VERB_BE ? clause_subject(action)
                                                                       : direct_object(action);
    const bool threads =
        action->verb_word
            ? is_kin(reader->scene, action->verb_word, "thread")
            : peek(action, 0) && word_is_listed(peek(action, 0)->word, ROLE_SHAPE, "threaded");
    Things things;
    Site site;
    if (!threads || !part || classify(reader, part->group, false) != GROUP_SITE ||
        !(part->used = read_site(reader, part->group, WANT_SOLID, NULL, &site))) {
        return has_failed(reader);
    }
    const Phrase *of = take_preposition(action, PREP_OF, PHRASE_GROUP);
    things =
        site.thing ? one_thing(reader->arena, site.thing) : latest_things(reader, WANT_SOLID, NULL);
    if ((!of || refer(reader, of->group, WANT_SOLID, NULL, &things)) && things.count > 0) {
        focus_on_thing(action, main_feature(reader, things.items[0]));
        add_adjective(reader, focus_thing(action), "threaded", action->verb->span);
    }
    return things.count > 0;
}

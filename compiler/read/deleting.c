// Sentences that delete, rename and replace what earlier ones made.
#include "compiler/read/action.h"

static bool depends_on(const Thing *step, const Thing *thing) {
    bool depends = (step->kind == THING_PICK || step->kind == THING_RELOCATION) &&
                   step->model == thing && step->targets.count < 2;
    VEC_EACH (site, &step->sites) {
        depends |= site->thing == thing;
    }
    return depends ||
           (step->kind != THING_FEATURE && step->targets.count == 1 &&
            step->targets.items[0] == thing) ||
           (step->kind == THING_BLEND && step->limit.thing == thing);
}

static Things members_of(Reader *reader, const Thing *assembly) {
    const Things *all = &reader->scene->things;
    const Thing **holders = NEW_ARRAY(&reader->scratch, const Thing *, all->count);
    Things members = {0};
    VEC_EACH (step, all) {
        VEC_EACH (member, (*step)->kind == THING_MEMBERSHIP && !(*step)->removed ? &(*step)->targets
                                                                                 : &(Things){0}) {
            holders[(*member)->index] =
                (*step)->model ? holders[(*step)->model->index] : (*step)->object;
        }
    }
    VEC_EACH (thing, all) {
        if (holders[(*thing)->index] == assembly && !(*thing)->removed && *thing != assembly) {
            VEC_PUSH(reader->arena, &members, *thing);
        }
    }
    return members;
}

// What only reworks or moves a thing goes with it.
void delete_things(Action *action, const Things *things) {
    Reader *reader = action->reader;
    const Things *all = &reader->scene->things;
    reader->changing = true;
    VEC_EACH (each, things) {
        Thing *thing =
            (*each)->kind == THING_TITLE ? current_object(reader, action->clause->span) : *each;
        if (thing->kind == THING_ASSEMBLY && !thing->model) {
            const Things members = members_of(reader, thing);
            thing->removed = true;
            delete_things(action, &members);
        }
        if (thing->kind == THING_PICK) {
            Rule rule = {.kind = RULE_EXCEPT,
                         .span = action->clause->span,
                         .site = thing->limit,
                         .side = NO_SIDE};
            VEC_PUSH(reader->arena, &thing->model->rules, rule);
            thing->model->count = 0;
        }
        for (size_t i = thing->index; i < all->count; i++) {
            Thing *step = all->items[i];
            const bool orphan = step != thing && !step->removed && step->kind != THING_FEATURE &&
                                !is_node(step) && step->kind < THING_CHECK &&
                                depends_on(step, thing);
            if (step == thing || orphan) {
                drop_thing(reader, step);
            }
        }
        VEC_PUSH(reader->arena, &object_of(reader, thing)->uses,
                 state_value(reader, "deletion",
                             &(Amount){.span = action->clause->span, .computed = true}));
    }
    action->main = action->focus = (Subject){0};
    reader->topic = (Subject){0};
}

void act_delete(Action *action) {
    Things things;
    const bool fills = has_cue(action->verb, "filling");
    if (take_targets(action, fills ? WANT_CUT : WANT_ANY, &things)) {
        if (fills && !is_cut(things.items[0])) {
            refuse_word(action->reader, action->verb);
            return;
        }
        Phrase *from = take_preposition(action, PREP_FROM, PHRASE_GROUP);
        if (!from || refer(action->reader, from->group, WANT_ANY, NULL, &(Things){0})) {
            delete_things(action, &things);
        }
    }
}

static const Word *take_new_name(Action *action) {
    for (Phrase *phrase; (phrase = take(action));) {
        const Group *group = phrase->group;
        // "to housing" reads like a purpose.
        const bool led = phrase->kind == PHRASE_REMARK || word_can_be(phrase->word, ROLE_REMARK);
        const Words words = led ? sentence_tokens(action->reader, phrase->span) : (Words){0};
        if (words.count == 2) {
            return &words.items[1];
        }
        if (phrase->kind == PHRASE_WORD || phrase->kind == PHRASE_NAME ||
            phrase->kind == PHRASE_VERB) {
            return phrase->word;
        }
        if (group && (group->head ? !group->modifiers.count : group->modifiers.count == 1)) {
            return group->head ? group->head : group->modifiers.items[0].word;
        }
        if (phrase->kind != PHRASE_PREPOSITION) {
            refuse_phrase(action->reader, phrase);
            return NULL;
        }
    }
    action->awaiting = action->verb->span;
    return NULL;
}

void act_name(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    Things things;
    const Word *name = NULL;
    Group named = object ? *object->group : (Group){0};
    // In "Call the hole drain", the name has run into the noun.
    if (object && !peek(action, 1) && named.modifiers.count > 0 && named.head &&
        VEC_LAST(&named.modifiers).word) {
        name = named.head;
        named.head = named.modifiers.items[--named.modifiers.count].word;
        object->group = &named;
    }
    if (!take_targets(action, WANT_ANY, &things)) {
        return;
    }
    name = name ? name : take_new_name(action);
    if (name && things.count == 1) {
        name_thing(reader,
                   things.items[0]->kind == THING_TITLE ? current_object(reader, name->span)
                                                        : things.items[0],
                   name);
    } else if (name) {
        refuse_word(reader, name);
    }
}

void act_replace(Action *action) {
    Reader *reader = action->reader;
    Things things;
    Things others;
    if (!take_targets(action, WANT_ANY, &things)) {
        return;
    }
    Phrase *with = take_preposition(action, PREP_WITH, PHRASE_GROUP);
    with = with ? with : take_preposition(action, PREP_BY, PHRASE_GROUP);
    Thing *thing = things.items[0];
    if (!with || things.count > 1) {
        action->awaiting = action->verb->span;
    } else if (classify(reader, with->group, true) == GROUP_NEW) {
        focus_on_thing(action, main_feature(reader, thing));
        thing = focus_thing(action);
        thing->sizes = (Sizes){0};
        thing->request = (ShapeRequest){0};
        reader->hindsight->revised = true;
        change_shape(action, with->group);
    } else if (refer(reader, with->group, WANT_ANY, thing, &others) && is_node(thing) &&
               is_node(others.items[0])) {
        Thing *step = new_thing(reader, THING_MEMBERSHIP, action->clause->span);
        step->targets = others;
        step->model = thing;
        reader->object = reader->object == thing ? NULL : reader->object;
        focus_on(action, others);
    } else {
        refuse_phrase(reader, with);
    }
}

// Objects and assemblies.
#include "compiler/read/action.h"

static bool name_follows(const Action *action) {
    for (size_t i = 0; i < 2 && peek(action, i); i++) {
        if (peek(action, i)->kind == PHRASE_NAME) {
            return true;
        }
    }
    return false;
}

static Thing *new_node(Action *action, ThingKind kind, Span span) {
    Reader *reader = action->reader;
    Thing *node = new_thing(reader, kind, span);
    node->noun =
        string_format(reader->arena, "%s %zu", kind == THING_OBJECT ? "object" : "assembly",
                      ++reader->unnamed_nodes);
    if (kind == THING_OBJECT) {
        reader->object = node;
        reader->first_feature = NULL;
        reader->title = NULL;
    }
    return node;
}

static void add_members(Action *action, const Things *things, Thing *assembly, Span span) {
    Reader *reader = action->reader;
    Thing *step = new_thing(reader, THING_MEMBERSHIP, span);
    Things members = {0};
    step->object = assembly;
    VEC_EACH (thing, things) {
        Thing *node = (*thing)->kind == THING_TITLE ? current_object(reader, span)
                                                    : object_of(reader, *thing);
        if (members.count > 0 && VEC_LAST(&members) == node) {
            REPORT_ERROR(reader->diagnostics, span, "cannot-exist",
                         "the %s is a feature of the same object as the one before it, and an "
                         "assembly holds objects",
                         thing_label(*thing));
            diagnose_hint(reader->diagnostics, "start each with \"Define an object called …\"");
            return;
        }
        VEC_PUSH(reader->arena, &members, node);
    }
    step->targets = members;
    focus_on(action, members);
}

Thing *define_node(Action *action, const Group *group) {
    Reader *reader = action->reader;
    const bool assembly = head_noun(group) == NOUN_ASSEMBLY;
    const bool fresh = has_modifier(group, TRAIT_NEW) || has_modifier(group, TRAIT_SEPARATE) ||
                       word_means(group->determiner, DET_ANOTHER) ||
                       find_modifier(group, ROLE_ORDINAL);
    if ((!name_follows(action) && !fresh && !(assembly && reader->features > 0)) ||
        word_of_group(reader, group, NULL) || is_plural(group)) {
        return NULL;
    }
    Thing *node = new_node(action, assembly ? THING_ASSEMBLY : THING_OBJECT, group->span);
    Phrase owner = {.kind = PHRASE_GROUP, .group = group->owner, .span = group->span};
    Things things;
    action->main = (Subject){0};
    focus_on_thing(action, node);
    apply_modifiers(action, group, NULL);
    if (peek(action, 0) && peek(action, 0)->kind == PHRASE_NAME) {
        name_thing(reader, node, take(action)->word);
    }
    // "an assembly called tank, of the shell and the lid"
    Phrase *list = peek(action, is_link(peek(action, 0), LINK_COMMA));
    list = has_preposition(list, PREP_OF) || has_preposition(list, PREP_FROM) ||
                   has_preposition(list, PREP_WITH)
               ? list
               : NULL;
    if (assembly &&
        (owner.group ||
         (list && list->group && classify(reader, list->group, false) == GROUP_THING)) &&
        take_things(action, owner.group ? &owner : list, WANT_NODE, &things)) {
        Phrase *more = owner.group && is_joiner(peek(action, 0)) ? peek(action, 1) : NULL;
        add_members(action, &things, node, group->span);
        if (more && more->group && take_things(action, more, WANT_NODE, &things)) {
            add_members(action, &things, node, group->span);
        }
        focus_on_thing(action, node);
    }
    return node;
}

bool put_in_assembly(Action *action, const Phrase *phrase) {
    Reader *reader = action->reader;
    const bool into = has_preposition(phrase, PREP_IN) || has_preposition(phrase, PREP_INTO) ||
                      has_preposition(phrase, PREP_TO) || has_preposition(phrase, PREP_INSIDE);
    const Group *group = phrase->group;
    const Thing *named = group->head && group->head->name == NAME_OF_THING
                             ? map_get(&reader->names, group->head->text)
                             : NULL;
    const bool may_be =
        (named && named->kind == THING_ASSEMBLY) || head_noun(group) == NOUN_ASSEMBLY ||
        (group->head && group->head->name && !named) ||
        (word_means(group->head, PRO_IT) && focus_thing(action) && is_node(focus_thing(action)));
    Things found;
    if (!into || !may_be || !focus_thing(action)) {
        return false;
    }
    const Things members = action->focus.things;
    if (is_indefinite(group)) {
        found = one_thing(reader->arena, new_node(action, THING_ASSEMBLY, group->span));
        if (peek(action, 0) && peek(action, 0)->kind == PHRASE_NAME) {
            name_thing(reader, found.items[0], take(action)->word);
        }
    } else if (!refer_quietly(reader, group, WANT_NODE, members.items[0], &found) ||
               found.items[0]->kind != THING_ASSEMBLY) {
        return false;
    }
    add_members(action, &members, found.items[0], phrase->span);
    action->awaiting = (Span){0};
    action->placed = true;
    return true;
}

void act_assemble(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    Things things = {0};
    Things found;
    if (object && (word_means(object->group->head, PRO_EVERYTHING) ||
                   (word_means(object->group->determiner, DET_ALL) && head_noun(object->group)))) {
        object->used = true;
        VEC_EACH (thing, &reader->scene->things) {
            VEC_EACH (member, (*thing)->kind == THING_MEMBERSHIP && (*thing)->object
                                  ? &(*thing)->targets
                                  : &(Things){0}) {
                (*member)->attached = true;
            }
        }
        VEC_EACH (thing, &reader->scene->things) {
            if (is_node(*thing) && !(*thing)->removed && !(*thing)->attached && !(*thing)->hidden &&
                !(*thing)->used_by) {
                VEC_PUSH(reader->arena, &things, *thing);
            }
        }
    } else if (!take_targets(action, WANT_NODE, &things)) {
        return;
    }
    Phrase *with = take_preposition(action, PREP_WITH, PHRASE_GROUP);
    things.capacity = things.count;
    VEC_EACH (thing, with && take_things(action, with, WANT_NODE, &found) ? &found : &(Things){0}) {
        VEC_PUSH(reader->arena, &things, *thing);
    }
    Phrase *into = take_preposition(action, PREP_INTO, PHRASE_GROUP);
    into = into ? into : take_preposition(action, PREP_AS, PHRASE_GROUP);
    into = into ? into : take_preposition(action, PREP_IN, PHRASE_GROUP);
    const Word *head = into ? into->group->head : NULL;
    const bool known = into && !is_indefinite(into->group) &&
                       (head_noun(into->group) == NOUN_ASSEMBLY || (head && head->name));
    if (has_failed(reader) || things.count == 0 ||
        (known && !refer(reader, into->group, WANT_NODE, NULL, &found))) {
        return;
    }
    Thing *assembly =
        known ? found.items[0] : new_node(action, THING_ASSEMBLY, action->clause->span);
    if (assembly->kind != THING_ASSEMBLY) {
        refuse_phrase(reader, into);
    } else if (!known && head && !head_noun(into->group)) {
        name_thing(reader, assembly, head);
    }
    add_members(action, &things, assembly, action->clause->span);
    action->main = (Subject){0};
    focus_on_thing(action, assembly);
}

void describe_as(Action *action, const Group *group) {
    Reader *reader = action->reader;
    Thing *thing = ensure_focus(action, group->span) ? focus_thing(action) : NULL;
    if (head_noun(group) != NOUN_OBJECT || !group->determiner) {
        group->head && !group->modifiers.count ? name_thing(reader, thing, group->head)
                                               : refuse_group(reader, group);
        return;
    }
    if (thing->kind != THING_FEATURE || !is_new(action, thing) || is_cut(thing)) {
        thing->kind == THING_OBJECT ? (void)0 : refuse_group(reader, group);
        return;
    }
    // "Add a lid as a separate object": what this sentence made moves to the new one.
    const Thing *former = thing->object;
    const size_t count = reader->scene->things.count;
    Thing *node = new_node(action, THING_OBJECT, group->span);
    for (size_t i = thing->index; i < count; i++) {
        Thing *made = reader->scene->things.items[i];
        if (made->object == former && !made->removed) {
            scene_move_to_end(reader->scene, made)->object = node;
        }
    }
    node->noun = thing->noun;
    if (peek(action, 0) && peek(action, 0)->kind == PHRASE_NAME) {
        name_thing(reader, node, take(action)->word);
    }
}

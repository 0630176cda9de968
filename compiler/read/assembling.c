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
    list = has_preposition(list, PREP_OF) || has_preposition(list, PREP_AS) ||
                   has_preposition(list, PREP_FROM) || has_preposition(list, PREP_WITH)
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
    } else if (!assembly && list && list->group &&
               classify(reader, list->group, true) == GROUP_NEW &&
               !word_can_be(list->group->head, ROLE_MATERIAL)) {
        list->used = true;
        (void)introduce(action, list->group);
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

Things top_nodes(Reader *reader) {
    const Things *all = &reader->scene->things;
    bool *held = NEW_ARRAY(&reader->scratch, bool, all->count + 1);
    Things nodes = {0};
    VEC_EACH (step, all) {
        if ((*step)->kind != THING_MEMBERSHIP || (*step)->removed) {
            continue;
        }
        VEC_EACH (member, &(*step)->targets) {
            held[(*member)->index] =
                (*step)->model ? held[(*step)->model->index] : (*step)->object != NULL;
        }
        held[(*step)->model ? (*step)->model->index : all->count] = true;
    }
    VEC_EACH (thing, all) {
        if (is_node(*thing) && !(*thing)->removed && !held[(*thing)->index] && !(*thing)->hidden &&
            !(*thing)->used_by && !(*thing)->summary) {
            VEC_PUSH(reader->arena, &nodes, *thing);
        }
    }
    return nodes;
}

bool means_whole_model(Reader *reader, const Group *group) {
    if (!group || !group->head || group->head->name || group->owner || is_indefinite(group) ||
        !(word_means(group->head, PRO_EVERYTHING) || has_cue(group->head, "whole model") ||
          head_noun(group) == NOUN_ASSEMBLY ||
          (head_noun(group) == NOUN_WHOLE && has_modifier(group, TRAIT_TOTAL)))) {
        return false;
    }
    const Things tops = top_nodes(reader);
    bool assembled = false;
    VEC_EACH (node, &tops) {
        assembled |= (*node)->kind == THING_ASSEMBLY;
    }
    return (tops.count > 1 || assembled) &&
           !(assembled && head_noun(group) == NOUN_ASSEMBLY && !has_modifier(group, TRAIT_TOTAL));
}

bool take_whole_model(Action *action, Things *things) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    const Group *group = object ? object->group : NULL;
    if (!group || !group->head || group->head->name || group->owner || is_indefinite(group) ||
        reader->unnamed_nodes == 0 ||
        !(word_means(group->head, PRO_EVERYTHING) || has_cue(group->head, "whole model") ||
          head_noun(group) == NOUN_ASSEMBLY)) {
        return false;
    }
    *things = top_nodes(reader);
    bool assembled = false;
    VEC_EACH (node, things) {
        assembled |= (*node)->kind == THING_ASSEMBLY;
    }
    if (things->count == 0 ||
        (assembled && head_noun(group) == NOUN_ASSEMBLY && !has_modifier(group, TRAIT_TOTAL))) {
        return false;
    }
    object->used = true;
    focus_on(action, *things);
    return true;
}

// "an assembly containing the lid and the base", "an object consisting of a rod"
static bool fill_node(Action *action) {
    Reader *reader = action->reader;
    Thing *node = focus_thing(action);
    Phrase *object = direct_object(action);
    Things things;
    if (!node || !object) {
        return false;
    }
    const GroupClass class = classify(reader, object->group, true);
    if (node->kind == THING_ASSEMBLY && class == GROUP_THING) {
        if (take_things(action, object, WANT_NODE, &things)) {
            VEC_EACH (name, &action->phrases) {
                if (!(*name)->used && (*name)->kind == PHRASE_NAME && !node->name) {
                    name_thing(reader, node, (*name)->word);
                    (*name)->used = true;
                }
            }
            add_members(action, &things, node, action->clause->span);
            focus_on_thing(action, node);
        }
        return true;
    }
    if (node != reader->object || reader->first_feature || node->implicit || class != GROUP_NEW ||
        word_can_be(object->group->head, ROLE_MATERIAL) || node->model) {
        return false;
    }
    object->used = true;
    action->announcing = false;
    (void)introduce(action, object->group);
    return true;
}

// "Addto the crate the die"
static bool add_to_assembly(Action *action) {
    Phrase *first = direct_object(action);
    Phrase *second = first ? phrase_after(action, first) : NULL;
    Things assemblies;
    Things things;
    if (!is_bare(second, PHRASE_GROUP) ||
        classify(action->reader, first->group, true) != GROUP_THING ||
        !refer_quietly(action->reader, first->group, WANT_NODE, NULL, &assemblies) ||
        assemblies.items[0]->kind != THING_ASSEMBLY) {
        return false;
    }
    first->used = true;
    if (take_things(action, second, WANT_NODE, &things)) {
        add_members(action, &things, assemblies.items[0], action->clause->span);
    }
    return true;
}

// "Object lid:"
static bool head_object(Action *action) {
    Phrase *label = action->phrases.count == 1 ? action->phrases.items[0] : NULL;
    const Group *group = label ? label->group : NULL;
    if (!group || !action->sentence->leads_in || group->determiner || !group->head ||
        group->modifiers.count != 1 || !has_cue(group->modifiers.items[0].word, "object") ||
        word_can_be_any(group->head, ROLE_BIT(ROLE_SIZE) | ROLE_BIT(ROLE_NOUN))) {
        return false;
    }
    label->used = true;
    focus_on_thing(action, new_node(action, THING_OBJECT, group->span));
    name_thing(action->reader, focus_thing(action), group->head);
    return true;
}

// "Link the two cubes with a rod"
static bool link_with(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    Phrase *with = NULL;
    Things ends;
    VEC_EACH (phrase, &action->phrases) {
        with = !with && has_preposition(*phrase, PREP_WITH) && (*phrase)->group ? *phrase : with;
    }
    if (!object || !with || !is_indefinite(with->group) ||
        !(joined_after(action, object) || is_plural(object->group))) {
        return false;
    }
    const FeatureWord *word = word_of_group(reader, with->group, NULL);
    if (word_means(with->group->head, VERB_LOFT)) {
        with->used = true;
        act_loft(action);
        return true;
    }
    if (!word || word->effect != FEATURE_ADDS || !take_things(action, object, WANT_SOLID, &ends)) {
        return has_failed(reader);
    }
    with->used = true;
    action->main = (Subject){0};
    if (ends.count != 2) {
        refuse_phrase(reader, object);
    } else if (introduce(action, with->group)) {
        Rule rule = new_rule(action, RULE_BETWEEN, object->span);
        rule.site.thing = ends.items[0];
        rule.other = ends.items[1];
        add_rule(action, rule);
    }
    return true;
}

// "Take the lid out of the kit"
static bool take_out(Action *action) {
    Reader *reader = action->reader;
    const Phrase *object = direct_object(action);
    const Phrase *from = object ? phrase_after(action, object) : NULL;
    Things holders;
    if (!from || !from->group || !has_preposition(from, PREP_OUT_OF) ||
        reader->unnamed_nodes == 0 || classify(reader, from->group, false) != GROUP_THING ||
        !refer_quietly(reader, from->group, WANT_NODE, NULL, &holders) ||
        holders.items[0]->kind != THING_ASSEMBLY) {
        return false;
    }
    action->meaning = VERB_REMOVE;
    act_cut(action);
    return true;
}

// "Insert the pin into the hole" puts it on the hole's axis.
static bool insert_in_hole(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    Phrase *into = object ? phrase_after(action, object) : NULL;
    Things things;
    Things holes;
    if (!into || !into->group || reader->unnamed_nodes == 0 ||
        !(has_preposition(into, PREP_INTO) || has_preposition(into, PREP_IN) ||
          has_preposition(into, PREP_THROUGH)) ||
        classify(reader, object->group, true) != GROUP_THING ||
        classify(reader, into->group, false) != GROUP_THING ||
        !refer_quietly(reader, object->group, WANT_SOLID, NULL, &things) ||
        !is_node(things.items[0]) || !refer_quietly(reader, into->group, WANT_CUT, NULL, &holes) ||
        !is_cut(holes.items[0])) {
        return false;
    }
    object->used = into->used = true;
    focus_on(action, things);
    Rule rule = new_rule(action, RULE_CENTRED, into->span);
    rule.how = TRAIT_CONCENTRIC;
    rule.site.thing = gather(reader, &holes, into->span);
    add_rule(action, rule);
    if (!peek(action, 0) && !action->following) {
        REPORT_NOTE(reader->diagnostics, into->span, "assumed-place",
                    "putting %s on the axis of the %s, and no further along it",
                    thing_label(things.items[0]), thing_label(holes.items[0]));
    }
    return true;
}

// In "Make both of steel", "both of" has been taken for a determiner.
static bool take_both(Action *action) {
    Phrase *object = direct_object(action);
    Group *stuff = object ? object->group : NULL;
    const Word *which = stuff ? stuff->determiner : NULL;
    if (!stuff ||
        !(word_can_be(stuff->head, ROLE_MATERIAL) ||
          (!stuff->head && find_modifier(stuff, ROLE_MATERIAL))) ||
        !(word_means(which, DET_BOTH) || word_means(which, DET_ALL))) {
        return false;
    }
    focus_on(action, word_means(which, DET_ALL) ? all_objects(action->reader)
                                                : latest_solids(action->reader));
    stuff->determiner = NULL;
    describe(action);
    return true;
}

// A metal is a colour too.
static void paint_as_metal(Action *action) {
    Things things;
    VEC_EACH (phrase, &action->phrases) {
        const Sense *metal = word_sense((*phrase)->word, ROLE_MATERIAL);
        if (metal && metal->material->colour && take_targets(action, WANT_SOLID, &things)) {
            (*phrase)->used = true;
            (void)state_value(action->reader, "colour",
                              &(Amount){.span = (*phrase)->span, .computed = true});
            VEC_EACH (thing, &things) {
                stuff_of(action->reader, *thing)->colour = metal->material->colour;
                note_uses(action->reader, object_of(action->reader, *thing));
            }
        }
    }
}

bool read_assembly_idiom(Action *action) {
    Things things;
    switch (action->meaning) {
    case MEANING_NONE:
        return head_object(action);
    case VERB_CONSIST:
    case VERB_HAVE:
    case VERB_INCLUDE:
        return fill_node(action);
    case VERB_ATTACH:
        return add_to_assembly(action) || insert_in_hole(action);
    case VERB_PLACE:
    case VERB_FIT:
        return insert_in_hole(action);
    case VERB_JOIN:
        return link_with(action);
    case VERB_PAINT:
        paint_as_metal(action);
        return !peek(action, 0) || take_whole_model(action, &things);
    case VERB_CREATE:
    case VERB_GIVE:
        return take_out(action) || take_both(action) || take_whole_model(action, &things);
    default:
        return false;
    }
}

// A feature that is added to another object, or cut in it, belongs to that one.
void settle_homes(Action *action) {
    const Things *things = &action->reader->scene->things;
    for (size_t i = action->first_new; action->reader->unnamed_nodes > 0 && i < things->count;
         i++) {
        Thing *thing = things->items[i];
        VEC_EACH (rule, thing->kind == THING_FEATURE ? &thing->rules : &(Rules){0}) {
            Thing *host = rule->site.thing;
            Thing *home = !host || is_node(host) ? host : host->object;
            if (home && home->kind == THING_OBJECT && !(home->instance && is_cut(thing)) &&
                home->index < thing->index && rule->kind == RULE_ON &&
                (is_cut(thing) || (rule->how == PREP_TO && !rule->site.side_count))) {
                thing->object = home;
            }
        }
        Thing *limit = thing->kind == THING_FEATURE ? thing->limit.thing : NULL;
        limit = !limit || is_node(limit) ? limit : limit->object;
        thing->object = limit && limit->kind == THING_OBJECT && !limit->instance &&
                                thing->limit.thing->kind != THING_PICK &&
                                limit->index < thing->index
                            ? limit
                            : thing->object;
    }
}

void act_assemble(Action *action) {
    Reader *reader = action->reader;
    Phrase *object = direct_object(action);
    Things things = {0};
    Things found;
    if (object && (word_means(object->group->head, PRO_EVERYTHING) ||
                   (word_means(object->group->determiner, DET_ALL) && head_noun(object->group)))) {
        object->used = true;
        things = top_nodes(reader);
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
    if (!thing) {
        return;
    }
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

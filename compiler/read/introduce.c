// A noun group that brings in something new.
#include "compiler/read/action.h"

#include <string.h>

static Thing *home_object(Action *action, Span span) {
    const Thing *outer = action->outer.things.count ? action->outer.things.items[0] : NULL;
    return outer && outer->kind != THING_TITLE && outer->kind != THING_ASSEMBLY
               ? object_of(action->reader, outer)
               : current_object(action->reader, span);
}

static void start_feature(Action *action, Thing *thing) {
    Reader *reader = action->reader;
    const Things hosts = action->outer.things;
    // With nothing yet to cut, "cut a strip" makes one.
    const bool from_stock = reader->features == 0 && thing->word->effect == FEATURE_ADDS;
    thing->effect = action->cutting && !from_stock ? EFFECT_CUTS : thing->effect;
    action->cutting &= !from_stock;
    thing->announced = action->announcing;
    thing->described = action->announcing && action->clause->kind != CLAUSE_COMMAND;
    thing->attached = action->meaning == VERB_ATTACH || action->meaning == VERB_PLACE;
    focus_on_thing(action, thing);
    action->focus.others = hosts;
    if (hosts.count > 0 && hosts.items[0]->kind != THING_TITLE &&
        hosts.items[0]->kind <= THING_IMAGE) {
        Rule rule = {.kind = RULE_ON,
                     .span = thing->span,
                     .how = PREP_WITH,
                     .implied = true,
                     .side = NO_SIDE};
        rule.site = action->outer.is_site ? action->outer.site : rule.site;
        rule.site.thing = gather(reader, &hosts, thing->span);
        rule.site.all = hosts.count > 1 || hosts.items[0]->count != 1;
        rule.implied = !action->outer.is_site;
        add_rule(action, rule);
    }
    if (thing->sketch && (action->meaning == VERB_SKETCH || action->meaning == VERB_DRAW)) {
        thing->sketch->drawn = true;
    }
}

Thing *introduce_word(Action *action, const FeatureWord *word, Span span) {
    Reader *reader = action->reader;
    Thing *object = home_object(action, span);
    Thing *thing = new_thing(reader, THING_FEATURE, span);
    thing->object = object;
    set_word(reader, thing, word);
    start_feature(action, thing);
    reader->features++;
    reader->latest_introduction = reader->sentence;
    return thing;
}

static Thing *introduce_title(Action *action, const Group *group) {
    Reader *reader = action->reader;
    const Word *head = group->head;
    const bool misspelt = word_is_unknown(head) && !action->presents && !action->narrated &&
                          words_suggest(&reader->scratch, reader->scene->lexicon->words, head->text,
                                        ROLE_BIT(ROLE_FEATURE));
    const bool late = reader->latest_introduction > 0 &&
                      !(head_noun(group) &&
                        !has_digits(&(Phrase){.group = &(Group){.modifiers = group->modifiers}}));
    if (late || misspelt || action->cutting || action->verb_word) {
        if (word_is_unknown(head)) {
            refuse_group(reader, group);
        } else {
            refuse_shapeless(reader, group->span);
        }
        return NULL;
    }
    Thing *title = reader->title ? reader->title : new_thing(reader, THING_TITLE, group->span);
    title->noun = noun_key(reader->arena, head);
    title->announced = true;
    title->general = head_noun(group) != MEANING_NONE;
    title->model = reader->latest_introduction > 0 ? current_object(reader, group->span) : NULL;
    reader->title = title;
    file_thing(reader, title, title->noun);
    focus_on_thing(action, title);
    note_remark(reader, group->span);
    apply_modifiers(action, group, NULL);
    return title;
}

static Thing *latest_like(Reader *reader, const FeatureWord *word, const Group *group) {
    const Things *filed =
        group->head
            ? map_get(&reader->nouns, word ? word->name : noun_key(&reader->scratch, group->head))
            : NULL;
    const Things latest = filed ? *filed
                          : group->head && !word_means(group->head, PRO_ONE)
                              ? (Things){0}
                              : reader->scene->things;
    for (size_t i = latest.count; i > 0; i--) {
        Thing *thing = latest.items[i - 1];
        if (!thing->removed && !thing->hidden && thing->kind == THING_FEATURE && thing->word &&
            (has_sizes(thing) || !thing->announced)) {
            return thing;
        }
    }
    return NULL;
}

// "another", "a third", "an identical boss": it has the sizes of the last, unless given its own.
static Thing *introduce_another(Action *action, Thing *model, const Group *group) {
    Reader *reader = action->reader;
    Thing *thing = introduce_word(action, model->word, group->span);
    thing->model = model;
    thing->noun = model->noun;
    thing->effect = model->effect == EFFECT_CUTS ? EFFECT_CUTS : thing->effect;
    thing->through = model->through;
    thing->limit = model->limit;
    thing->announced = false;
    thing->request.adjectives = model->request.adjectives;
    thing->request.adjectives.capacity = model->request.adjectives.count;
    if (model->sketch) {
        *sketch_of(reader, thing) =
            (Sketch){.drawn = model->sketch->drawn,
                     .made = model->sketch->made && model->sketch->making == SOLID_BY_EXTRUDING};
    }
    file_thing(reader, thing, thing->noun);
    for (size_t i = model->index, count = thing->index; i < count; i++) {
        const Thing *recess = reader->scene->things.items[i];
        if (recess->kind == THING_RECESS && !recess->removed && recess->targets.items[0] == model) {
            clone_feature(reader, recess, group->span)->targets = one_thing(reader->arena, thing);
        }
    }
    return thing;
}

static Thing *introduce_step(Action *action, const FeatureWord *word, const Group *group,
                             const Word *source) {
    Reader *reader = action->reader;
    const Thing *about = focus_thing(action);
    Thing *step = NULL;
    if (word->effect == FEATURE_BLENDS) {
        step = new_blend(action, word, group->span);
    } else if (is_kin(reader->scene, word, "finish") && about && about->kind == THING_FEATURE) {
        add_adjective(reader, focus_thing(action),
                      is_kin(reader->scene, word, "thread") ? "threaded" : "knurled", group->span);
        step = focus_thing(action);
    } else if (is_kin(reader->scene, word, "recess") && !source) {
        const Things holes = recess_holes(action, group);
        step = holes.count > 0 ? new_recess(action, word, holes, group->span) : NULL;
    }
    if (step) {
        apply_modifiers(action, group, source);
    }
    return step;
}

static Thing *introduce_members(Action *action, const Group *group) {
    Things things;
    const bool known = classify(action->reader, group->owner, true) == GROUP_THING;
    if (known && refer(action->reader, group->owner, WANT_ANY, NULL, &things)) {
        copy_things(action, &things, 0, false);
    } else if (known || !introduce(action, group->owner)) {
        return NULL;
    }
    action->arranging = true;
    describe_arrangement(action, group);
    action->arranging = false;
    return focus_thing(action);
}

// "two bosses: a 24 mm one at … and a 16 mm one at …"
static Thing *introduce_member(Action *action, const Group *group) {
    Reader *reader = action->reader;
    const Thing *latest = focus_thing(action) || !reader->topic.things.count
                              ? focus_thing(action)
                              : reader->topic.things.items[0];
    const Group one = {.head = group->head, .span = group->span};
    Things things;
    const bool several =
        latest && (is_new(action, latest) || action->sentence->indent > 0) &&
        ((latest->count != 1 && !has_sizes(latest)) ||
         (latest->count > 1 && is_new(action, latest)) || latest->members.count > 1);
    if (!several || !word_means(group->head, PRO_ONE) ||
        !refer_quietly(reader, &one, WANT_ANY, NULL, &things)) {
        return NULL;
    }
    focus_on(action, things);
    apply_modifiers(action, group, NULL);
    return things.items[0];
}

static Thing *introduce_special(Action *action, const Group *group, bool *done) {
    Reader *reader = action->reader;
    const Meaning noun = head_noun(group);
    Things things;
    int count = 1;
    *done = true;
    if (is_arrangement(group) && group->owner) {
        return introduce_members(action, group);
    }
    if ((noun == NOUN_COPY || noun == NOUN_INSTANCE) &&
        (!group->count || evaluate_count(reader, group->count, &count))) {
        things = group->owner ? (Things){0} : latest_things(reader, WANT_EDGED, NULL);
        if (things.count > 0 ||
            (group->owner && refer(reader, group->owner, WANT_ANY, NULL, &things))) {
            copy_things(action, &things, count, noun == NOUN_INSTANCE);
            return focus_thing(action);
        }
    }
    // "a sketch of a square", "a model of a block"
    if ((noun == NOUN_SKETCH || noun == NOUN_WHOLE) && group->owner &&
        !word_of_group(reader, group, NULL)) {
        const bool known = classify(reader, group->owner, true) == GROUP_THING;
        Thing *thing =
            known ? focus_on_group(action, group->owner, WANT_ANY) ? focus_thing(action) : NULL
                  : introduce(action, group->owner);
        if (thing && thing->sketch && noun == NOUN_SKETCH) {
            thing->sketch->drawn = true;
        }
        return thing;
    }
    Thing *member = introduce_member(action, group);
    if (member) {
        return member;
    }
    Thing *node = noun == NOUN_OBJECT || noun == NOUN_ASSEMBLY ? define_node(action, group) : NULL;
    *done = node || has_failed(reader) || draw_figure(action, group);
    return *done ? focus_thing(action) : NULL;
}

// A noun that was not plainly asked for may be a misreading, so none of its sizes is assumed.
static bool asks_for_usual_size(const Action *action, const Group *group) {
    const bool bare = !group->determiner && !group->count;
    const bool borrowed = word_can_be(group->head, ROLE_EVERYDAY) &&
                          !word_can_be(group->head, ROLE_FEATURE) && !is_cut(focus_thing(action));
    return !borrowed &&
           (action->reader->features == 1 ||
            !(word_means(group->determiner, DET_THE) ||
              (bare && action->clause->kind != CLAUSE_COMMAND && !is_cut(focus_thing(action)))));
}

static void take_alias(Action *action, Thing *thing) {
    Reader *reader = action->reader;
    const Group *alias = action->alias;
    action->alias = NULL;
    if (!alias || !alias->head) {
        return;
    }
    const FeatureWord *word = word_of_group(reader, alias, NULL);
    if (word && word->effect == FEATURE_CUTS && thing->sketch && reader->features > 1) {
        thing->effect = EFFECT_CUTS;
    }
    file_thing(reader, thing, noun_key(reader->arena, alias->head));
    VEC_EACH (modifier, &alias->modifiers) {
        if (modifier->word) {
            VEC_PUSH(reader->arena, &thing->tags, noun_key(reader->arena, modifier->word));
        }
    }
}

// A "rectangular prism" can be spoken of as "the prism".
static void tag_with_words(Reader *reader, Thing *thing, const Word *head) {
    for (const char *start = head && strchr(head->text, ' ') ? head->text : ""; *start;) {
        const size_t length = strcspn(start, " ");
        VEC_PUSH(reader->arena, &thing->tags, string_copy(reader->arena, start, length));
        start += length + (start[length] == ' ');
    }
}

// After a "rectangular prism", a bare "prism" is another of those.
static const FeatureWord *shortened_word(Reader *reader, const Group *group,
                                         const FeatureWord *word) {
    if (!is_kin(reader->scene, word, "prism") || find_modifier(group, ROLE_SECTION) ||
        find_modifier(group, ROLE_OUTLINE) || find_modifier(group, ROLE_SHAPE)) {
        return word;
    }
    const FeatureWord *meant = word;
    VEC_EACH (detail, &reader->opening.details) {
        meant =
            strstr(span_text(&reader->scratch, detail->span), word->name) ? detail->word : meant;
    }
    const Things alike = by_noun(reader, group->head, NULL);
    VEC_EACH (tag,
              alike.count && VEC_LAST(&alike)->word ? &VEC_LAST(&alike)->tags : &(Strings){0}) {
        meant = string_equal(*tag, word->name) ? VEC_LAST(&alike)->word : meant;
    }
    return meant;
}

Thing *introduce(Action *action, const Group *group) {
    Reader *reader = action->reader;
    const Word *source = NULL;
    bool done = false;
    Thing *thing = introduce_special(action, group, &done);
    if (done) {
        return has_failed(reader) ? NULL : thing;
    }
    const FeatureWord *word = shortened_word(reader, group, word_of_group(reader, group, &source));
    const bool repeats = word_means(group->determiner, DET_ANOTHER) || !group->head ||
                         word_means(group->head, PRO_ONE) || has_modifier(group, TRAIT_SAME) ||
                         has_modifier(group, TRAIT_NEW);
    Thing *model = repeats ? latest_like(reader, word, group) : NULL;
    Thing *follows =
        !model && find_modifier(group, ROLE_ORDINAL) ? latest_like(reader, word, group) : NULL;
    if (!word && !model && group->head && !word_means(group->head, PRO_ONE) &&
        !(action->verb_word &&
          has_digits(&(Phrase){.group = &(Group){.modifiers = group->modifiers}}) &&
          !word_is_unknown(group->head))) {
        return introduce_title(action, group);
    }
    word = word ? word : model ? model->word : action->verb_word;
    // A bit is a drill only in "with a 5 mm bit".
    if (!word || (is_kin(reader->scene, word, "tool") && word_can_be(group->head, ROLE_EVERYDAY) &&
                  !word_can_be(group->head, ROLE_FEATURE))) {
        refuse_group(reader, group);
        return NULL;
    }
    thing = introduce_step(action, word, group, source);
    if (thing || has_failed(reader)) {
        return has_failed(reader) ? NULL : thing;
    }
    thing = model && model->word == word ? introduce_another(action, model, group)
                                         : introduce_word(action, word, group->span);
    if (group->head && !word_means(group->head, PRO_ONE) &&
        !(head_noun(group) && !word_can_be(group->head, ROLE_EVERYDAY))) {
        thing->noun = noun_key(reader->arena, group->head);
        file_thing(reader, thing, thing->noun);
    }
    if (thing->sketch && head_noun(group) == NOUN_SKETCH) {
        thing->sketch->drawn = true;
    }
    thing->follows = follows;
    tag_with_words(reader, thing, group->head);
    take_alias(action, thing);
    thing->sized_vaguely |= !asks_for_usual_size(action, group);
    const Detail *detail =
        group->head && !is_indefinite(group) ? find_detail(reader, group->head) : NULL;
    thing->count = !is_plural(group) ? 1
                   : detail && detail->count > 1 && !has_modifier(group, TRAIT_OTHER)
                       ? detail->count
                       : 0;
    if (!group->count || evaluate_count(reader, group->count, &thing->count)) {
        apply_modifiers(action, group, source);
    }
    note_uses(reader, thing);
    if (group->owner) {
        describe_owner(action, group->owner);
    }
    return has_failed(reader) ? NULL : thing;
}

void describe_owner(Action *action, Group *owner) {
    Things things;
    const GroupClass class = classify(action->reader, owner, false);
    // "the base of the block" only says which part it is.
    if (describe_stock(action, owner)) {
        return;
    }
    if (class == GROUP_THING && action->reader->features <= 1 && owner->head &&
        !has_digits(&(Phrase){.group = owner}) &&
        !refer_quietly(action->reader, owner, WANT_ANY, focus_thing(action), &things)) {
        file_thing(action->reader, object_of(action->reader, focus_thing(action)),
                   noun_key(action->reader->arena, owner->head));
        note_remark(action->reader, owner->span);
    } else if (class == GROUP_THING &&
               refer(action->reader, owner, WANT_ANY, focus_thing(action), &things)) {
        note_remark(action->reader, owner->span);
    } else if (class == GROUP_NEW && owner->count && is_plural(owner)) {
        // "a shaft of two sections"
        const Phrase with = {.kind = PHRASE_GROUP,
                             .group = owner,
                             .span = owner->span,
                             .preposition =
                                 preposition_for(action->reader, PREP_WITH, owner->span)};
        describe_group(action, new_phrase(action->reader, with));
    } else if (class == GROUP_NEW && !word_can_be(owner->head, ROLE_MATERIAL)) {
        reword(action, owner);
    } else if (class != GROUP_THING) {
        describe_group(action,
                       &(Phrase){.kind = PHRASE_GROUP, .group = owner, .span = owner->span});
    }
}

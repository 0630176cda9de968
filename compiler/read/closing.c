// What can only be settled when the whole text has been read.
#include "compiler/read/action.h"

#include "compiler/lower/lower.h"

enum { FEWEST_IN_DETAIL = 4 };

static bool is_built(const Thing *thing) {
    return !thing->removed && thing->kind != THING_TITLE;
}

bool has_feature_word(const Reader *reader, const Thing *thing, const FeatureWord *word) {
    const bool blends = thing->word && word->blend && string_equal(thing->word->blend, word->blend);
    const bool rounds =
        string_equal(word->blend, "fillet") &&
        (has_adjective(thing, "round ended") || has_adjective(thing, "round cornered"));
    bool cornered = false;
    VEC_EACH (size, &thing->sizes) {
        cornered |= string_equal(word->blend, "fillet") &&
                    string_equal(size->stated.name.qualifier, "corner");
    }
    return is_built(thing) &&
           (thing->word == word || blends || rounds || cornered ||
            (is_cut(thing) && is_kin(reader->scene, word, "cut")) ||
            (is_kin(reader->scene, word, "stepping") && thing != reader->first_feature &&
             (thing->kind == THING_FEATURE || thing->kind == THING_RECESS)) ||
            (is_kin(reader->scene, word, "thread") &&
             (has_adjective(thing, "threaded") || has_adjective(thing, "modelled"))));
}

static const Thing *find_word(const Reader *reader, const char *name) {
    const FeatureWord *word = feature_named(reader, name);
    VEC_EACH (thing, word ? &reader->scene->things : &(Things){0}) {
        if (has_feature_word(reader, *thing, word)) {
            return *thing;
        }
    }
    return NULL;
}

static void check_promises(Reader *reader) {
    VEC_EACH (promise, &reader->promises) {
        const char *text = span_text(reader->arena, promise->span);
        const bool continued = promise->thing->kind == THING_TITLE && promise->thing->model;
        if (promise->word && !promise->thing->removed && !find_word(reader, promise->word)) {
            REPORT_ERROR(reader->diagnostics, promise->span, "unkept-promise",
                         "the text calls it \"%s\", but gives it no %s", text, promise->word);
        } else if (!promise->word && !promise->thing->removed && !continued &&
                   !promise->thing->hidden && reader->diagnostics->errors == 0) {
            Words words = scan_words(&reader->scratch, &reader->speller, promise->span);
            words.count == 1 ? refuse_word(reader, words.items)
                             : refuse_shapeless(reader, promise->span);
        }
    }
    VEC_EACH (absence, &reader->absences) {
        const Thing *found = find_word(reader, absence->word);
        if (found && found->sentence <= absence->thing->mentioned && found != absence->thing &&
            !is_kin(reader->scene, absence->thing->word, "cut") && found->word &&
            string_equal(found->word->name, absence->word)) {
            REPORT_ERROR(reader->diagnostics, absence->span, "negation",
                         "the text says \"%s\", but line %u gives one",
                         span_text(reader->arena, absence->span), found->span.line);
        }
        const SolvedShape *shape =
            absence->thing->kind == THING_FEATURE &&
                    is_kin(reader->scene, feature_named(reader, absence->word), "cut")
                ? probe_shape(&reader->scratch, reader->scene, absence->thing)
                : NULL;
        if (shape && shape->bore > 0) {
            REPORT_ERROR(reader->diagnostics, absence->span, "negation", "a %s always has a bore",
                         thing_label(absence->thing));
        }
    }
}

static void check_unplaced(Reader *reader) {
    VEC_EACH (debt, &reader->unplaced) {
        bool given = debt->thing->moved || debt->thing->removed || debt->thing->kind == THING_TITLE;
        VEC_EACH (rule, &debt->thing->rules) {
            const bool angles = rule->kind == RULE_TILT || rule->kind == RULE_ORIENTATION;
            given |= debt->word ? angles
                                : rule->valued || rule->kind == RULE_AT || rule->kind == RULE_SHIFT;
        }
        given |= debt->word && debt->thing->sizes.count && FIND_SIZE(debt->thing, "angle");
        if (!given) {
            REPORT_ERROR(reader->diagnostics, debt->span, "needs-place",
                         "\"%s\" needs a number to go with it",
                         span_text(reader->arena, debt->span));
            diagnose_hint(reader->diagnostics, debt->word
                                                   ? "say \"at 30 degrees\""
                                                   : "say \"5 mm to the right of the centre\"");
        }
    }
}

// The corners of an outline or a cut are rounded in the outline, which any depth allows.
static void fold_corners(Reader *reader, Thing *blend) {
    const SizeName corner = {"corner", "radius"};
    const Site *site = blend->sites.count == 1 ? blend->sites.items : NULL;
    Thing *owner = site ? site->thing : NULL;
    if (!owner || !string_equal(blend->word->blend, "fillet") || site->part != PART_CORNER ||
        site->side_count || site->face || (site->count && site->count != 4) || !site->several ||
        blend->exceptions.count || blend->sizes.count != 1 || owner->kind != THING_FEATURE ||
        !owner->word || !(owner->sketch || is_cut(owner)) ||
        (owner->sketch && !is_cut(owner) && FIND_SIZE(owner, "length") &&
         FIND_SIZE(owner, "height")) ||
        !shape_has_size(&reader->scene->lexicon->catalogue, owner->word, corner)) {
        return;
    }
    Size size = blend->sizes.items[0];
    size.stated.name = (SizeName){
        "corner", string_equal(size.stated.name.noun, "diameter") ? "diameter" : "radius"};
    VEC_PUSH(reader->arena, &owner->sizes, size);
    blend->removed = true;
}

static void settle_blend(Reader *reader, Thing *blend) {
    if ((blend->sites.count == 0 || blend->sites_implied) && blend->sizes.count > 0 &&
        !(blend->sites.count && blend->sites.items[0].thing &&
          is_cut(blend->sites.items[0].thing))) {
        REPORT_ERROR(reader->diagnostics, blend->span, "ambiguous-place",
                     "the text doesn't say which edges get the %s", thing_label(blend));
        diagnose_hint(reader->diagnostics,
                      "add \"on all edges\", \"on the vertical edges\" or \"on the top edges\"");
    } else if (blend->sites.count == 0) {
        REPORT_NOTE(reader->diagnostics, blend->span, "assumed-place",
                    "no edges are named, so the %s goes on all of them", thing_label(blend));
        VEC_PUSH(reader->arena, &blend->sites,
                 (Site){.part = PART_EDGE, .several = true, .span = blend->span});
    }
    fold_corners(reader, blend);
}

static bool is_tagged_as(Reader *reader, const Thing *thing, Meaning side) {
    VEC_EACH (tag, &thing->tags) {
        Match match;
        words_match(reader->scene->lexicon->words, tag, 1, &match);
        if (word_means(&(Word){.match = &match}, side)) {
            return true;
        }
    }
    return false;
}

// A "lower cylinder" that is described after the upper one goes under it.
static void settle_stack(Reader *reader, Thing *thing, Thing *upper) {
    if (!places_itself(thing) && !thing->moved && is_tagged_as(reader, thing, SIDE_BOTTOM) &&
        is_tagged_as(reader, upper, SIDE_TOP)) {
        const Rule below = {.kind = RULE_BESIDE,
                            .span = thing->span,
                            .how = PREP_BELOW,
                            .side = AT_BOTTOM,
                            .site = {.thing = upper}};
        VEC_PUSH(reader->arena, &thing->rules, below);
    }
}

// A cylinder that is cut away and given no height is a hole.
static void settle_depth(Reader *reader, Thing *thing) {
    const SolvedShape *shape =
        thing->effect == EFFECT_CUTS && thing->word && thing->word->effect == FEATURE_ADDS &&
                !thing->sketch && !thing->blind && is_kin(reader->scene, thing->word, "round") &&
                !find_rule(thing, RULE_AT)
            ? probe_shape(&reader->scratch, reader->scene, thing)
            : NULL;
    thing->through |= shape && has_sizes(thing) &&
                      !states_depth(&reader->scratch, reader->scene, thing) &&
                      !find_rule(thing, RULE_STOP);
}

static void settle_thing(Reader *reader, Thing *thing, Thing **host) {
    const bool patterned = find_rule(thing, RULE_SPACING) || find_rule(thing, RULE_RING) ||
                           find_rule(thing, RULE_TURN_APART);
    if (thing->kind == THING_FEATURE) {
        settle_depth(reader, thing);
    }
    if (thing->kind == THING_BLEND) {
        settle_blend(reader, thing);
    } else if (thing->kind == THING_IMAGE && thing->counts_copies && !thing->motion && patterned &&
               !find_rule(thing, RULE_GRID)) {
        thing->count++;
    } else if (thing->unclaimed && places_itself(thing->members.items[0]) &&
               thing->rules.count < thing->members.items[0]->rules.count && !thing->moved) {
        REPORT_ERROR(reader->diagnostics, thing->span, "needs-place",
                     "the text places one %s, but not all of them", thing_label(thing));
    } else if (thing->kind == THING_FEATURE && thing->still_owed && !has_sizes(thing)) {
        REPORT_ERROR(reader->diagnostics, thing->span, "unkept-promise",
                     "the text announces more of these than it goes on to give");
    } else if (thing->kind == THING_FEATURE && is_cut(thing) && *host &&
               (*host)->object == thing->object && thing->word) {
        const Rule *on = thing->rules.count ? thing->rules.items : NULL;
        Thing *own =
            on && on->site.thing && on->site.thing->kind == THING_FEATURE ? on->site.thing : *host;
        settle_bore(reader, own, thing);
    } else if (thing->kind == THING_FEATURE && is_solid(thing) &&
               (!*host || (*host)->object != thing->object)) {
        *host = thing;
    } else if (thing->kind == THING_FEATURE && is_solid(thing)) {
        settle_stack(reader, thing, *host);
    }
    VEC_EACH (size, thing->ends_given && has_adjective(thing, "round ended") ? &thing->sizes
                                                                             : &(Sizes){0}) {
        size->stated.name = string_equal(size->stated.name.noun, "length")
                                ? (SizeName){"centres", "size"}
                                : size->stated.name;
    }
}

// A size that was given to a title or a feature has to hold of the whole object.
static void check_size_of(Reader *reader, Thing *object, const Size *size) {
    const StatedSize *stated = &size->stated;
    const Gauge gauge = {.size = stated->name.noun ? stated->name : (SizeName){NULL, "length"},
                         .axis = size->axis,
                         .a = {.thing = object},
                         .span = stated->span};
    (void)add_check(reader, gauge, IS_EQUAL,
                    &(Amount){.number = stated->value, .precision = stated->precision},
                    stated->span);
}

// What was said of a title is said of the finished part.
static void settle_title(Reader *reader, Thing *title) {
    if (!title->model) {
        if (reader->features == 0 && !reader->options->partial) {
            const Words words = scan_words(&reader->scratch, &reader->speller, title->span);
            words.count &&word_is_unknown(&VEC_LAST(&words))
                ? refuse_word(reader, &VEC_LAST(&words))
                : refuse_shapeless(reader, title->span);
        }
        title->model = reader->object;
    }
    if (title->model && title->rules.count > 0) {
        Thing *step =
            new_step(reader, THING_RELOCATION, "part", title->rules.items[0].span, title->model);
        step->model = title->model;
        step->rules = title->rules;
    }
    VEC_EACH (size, title->model ? &title->sizes : &(Sizes){0}) {
        check_size_of(reader, title->model, size);
    }
    if (title->request.standard || title->request.extents.count ||
        title->request.parameters.count) {
        refuse_shapeless(reader, title->span);
    }
}

// A text that draws its outlines means to give every size, and one that could have been read with a
// title doesn't mean that title to be built at its usual size.
static void distrust_defaults(Reader *reader) {
    bool drawn = false;
    bool sized = false;
    bool described = false;
    VEC_EACH (thing, &reader->scene->things) {
        const bool solid = !(*thing)->removed && !(*thing)->hidden &&
                           (*thing)->kind == THING_FEATURE && is_solid(*thing) && has_sizes(*thing);
        sized |= solid;
        described |= solid && !(*thing)->attached && !names_host(*thing) && (*thing)->announced;
        drawn |= !(*thing)->removed && !(*thing)->hidden && (*thing)->sketch &&
                 ((*thing)->sketch->drawn || (*thing)->sketch->made);
    }
    const bool stood = reader->scene->opening.stood;
    VEC_EACH (thing, drawn || stood ? &reader->scene->things : &(Things){0}) {
        (*thing)->sized_vaguely |=
            (drawn && ((*thing)->sketch || !has_sizes(*thing) || (*thing)->announced)) ||
            (stood && (*thing)->mentioned > (*thing)->sentence && has_sizes(*thing) &&
             is_cut(*thing));
    }
    // Nor does a description that gives one solid its sizes mean another to have none, or a cut
    // only some.
    VEC_EACH (thing, sized ? &reader->scene->things : &(Things){0}) {
        (*thing)->sized_vaguely |=
            (*thing)->described &&
            (is_solid(*thing) ? !has_sizes(*thing) ||
                                    (reader->title && reader->title->model && reader->features > 1)
                              : has_sizes(*thing));
    }
    // In a long description, a size that is missing has more likely been misread than left out.
    const bool detailed =
        reader->discursive && reader->scene->values.instructions.count >= FEWEST_IN_DETAIL;
    VEC_EACH (thing, detailed ? &reader->scene->things : &(Things){0}) {
        (*thing)->sized_vaguely |= (*thing)->kind == THING_FEATURE && (*thing)->sizes.count > 0 &&
                                   !(*thing)->hidden && !(*thing)->request.standard;
    }
    if (reader->first_feature && (stood || described)) {
        reader->first_feature->sized_vaguely |=
            !has_sizes(reader->first_feature) || (stood && !reader->opening.followed);
    }
}

// In "Bush, overall length 32. Flange 5 thick at one end", the flange is within that length.
static void check_overall_sizes(Reader *reader) {
    Thing *first = reader->first_feature;
    bool grown = false;
    VEC_EACH (thing, first && !first->removed ? &reader->scene->things : &(Things){0}) {
        grown |= *thing != first && (*thing)->object == first->object && !(*thing)->removed &&
                 !(*thing)->hidden && (*thing)->kind == THING_FEATURE && is_solid(*thing) &&
                 !(*thing)->attached;
    }
    VEC_EACH (size, grown ? &first->sizes : &(Sizes){0}) {
        if (size->overall) {
            check_size_of(reader, first->object, size);
        }
    }
}

static void check_overrides(Reader *reader) {
    const Source *source = reader->includes.items[0];
    for (size_t i = 0; i < reader->options->override_count; i++) {
        if (reader->overrides_used[i]) {
            continue;
        }
        Text known = {.arena = reader->arena};
        VEC_EACH (variable, &reader->account->variables) {
            text_printf(&known, "%s%s", known.length ? ", " : "", variable->name);
        }
        REPORT_ERROR(reader->diagnostics, ((Span){source, 0, 0, 1, 1}), "unknown-variable",
                     "no \"Let\" gives a value called \"%s\"", reader->options->overrides[i].name);
        diagnose_hint(reader->diagnostics,
                      known.length ? "the values are: %s" : "the text has none%s",
                      text_string(&known));
    }
}

void close_reading(Reader *reader) {
    Things *things = &reader->scene->things;
    Thing *host = NULL;
    reader->consulted = (IrRefs){0};
    check_overrides(reader);
    close_opening(reader);
    settle_members(reader);
    check_promises(reader);
    check_unplaced(reader);
    VEC_EACH (thing, things) {
        // "a second boss" that is given no size is like the first.
        const Thing *first = (*thing)->follows;
        if (first && !first->removed && first->word == (*thing)->word && !has_sizes(*thing)) {
            (*thing)->model = (*thing)->follows;
        }
    }
    distrust_defaults(reader);
    for (size_t i = 0, count = things->count; i < count; i++) {
        Thing *thing = things->items[i];
        arena_clear(&reader->scratch);
        if (!thing->removed) {
            thing->kind == THING_TITLE ? settle_title(reader, thing)
                                       : settle_thing(reader, thing, &host);
        }
    }
    check_overall_sizes(reader);
    if (reader->summary) {
        Thing *check = new_step(reader, THING_CHECK, "summary", reader->summary->span, NULL);
        check->model = reader->summary;
    }
    VEC_EACH (step, &reader->closing) {
        (*step)->inquiry->gauge.a.thing = (*step)->inquiry->gauge.a.thing == reader->summary
                                              ? reader->object
                                              : (*step)->inquiry->gauge.a.thing;
        (void)scene_move_to_end(reader->scene, *step);
    }
}

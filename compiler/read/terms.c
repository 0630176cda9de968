// The words that name a size, and which things can have it.
#include "compiler/read/sizing.h"

#include "compiler/lower/lower.h"
#include "grammar/callouts.h"

#include <string.h>

static void name_by_key(Reader *reader, const char *key, SizeTerm *term) {
    const char *space = strrchr(key, ' ');
    term->name.noun = space ? space + 1 : key;
    if (space) {
        term->name.qualifier = string_copy(reader->arena, key, (size_t)(space - key));
    }
}

// The vocabulary of shapes adds "pitch" and its like as nouns of their own, after ours.
static const Sense *naming_sense(const Word *word, bool last) {
    static const Role roles[] = {ROLE_SIZE, ROLE_MEASURE, ROLE_PREFIX, ROLE_MORE, ROLE_LESS};
    for (size_t i = 0; i < COUNT_OF(roles); i++) {
        const Sense *sense = word_sense(word, roles[i]);
        if (sense && (last || strchr(sense->text, ' ') || roles[i] == ROLE_PREFIX)) {
            return sense;
        }
    }
    return NULL;
}

static bool is_surface(const char *qualifier) {
    return string_equal(qualifier, "inner") || string_equal(qualifier, "outer");
}

static void qualify(Reader *reader, const Word *word, SizeTerm *term) {
    const Sense *sense = word_sense(word, ROLE_QUALIFIER);
    const int side = side_of_meaning(word_meaning(word, ROLE_SIDE));
    const char *text = side == AT_BOTTOM ? "base"
                       : side == AT_TOP  ? "top"
                       : sense           ? sense->text
                                         : noun_key(reader->arena, word);
    text = word_means(word, TRAIT_INNER) ? "inner" : word_means(word, TRAIT_OUTER) ? "outer" : text;
    for (size_t i = 0; i < word->match->count; i++) {
        const Sense *own = word->match->readings[i].sense;
        text =
            own->role == ROLE_QUALIFIER && string_equal(own->text, "extrusion") ? own->text : text;
    }
    // The "base circle diameter" is the base's.
    const Sense *figure = word_sense(word, ROLE_FEATURE);
    const char *both = join_qualifiers(term->name.qualifier, text);
    if (both) {
        term->name.qualifier = both;
    } else if (!is_surface(term->name.qualifier) &&
               !(term->name.qualifier && figure && figure->feature->flat)) {
        term->name.qualifier = text;
    }
}

bool read_term(Reader *reader, const Word *const *words, size_t count, SizeTerm *term) {
    size_t last = count;
    *term = (SizeTerm){0};
    for (size_t i = 0; i < count; i++) {
        last = naming_sense(words[i], true) && !(last < count && word_means(words[i], TRAIT_TOTAL))
                   ? i
                   : last;
    }
    for (size_t i = 0; i < count; i++) {
        const Word *word = words[i];
        const Sense *sense = naming_sense(word, i == last);
        if (has_cue(word, "limit")) {
            REPORT_NOTE(reader->diagnostics, word->span, "assumed-size",
                        "building to the %s itself", word->text);
        } else if (sense) {
            const char *qualifier = term->name.qualifier;
            name_by_key(reader, sense->text, term);
            term->name.qualifier = term->name.qualifier ? term->name.qualifier : qualifier;
            term->more = sense->role == ROLE_MORE ? 1 : sense->role == ROLE_LESS ? -1 : 0;
            term->adjective = word_can_be(word, ROLE_OUTLINE) && word_can_be(word, ROLE_SHAPE)
                                  ? word_sense(word, ROLE_SHAPE)->adjective
                                  : NULL;
        } else if (word_can_be(word, ROLE_AXIS)) {
            term->axes |= axes_of(word);
        } else if (word_means(word, TRAIT_TOTAL) || word_means(word, TRAIT_SAME)) {
            term->total |= word_means(word, TRAIT_TOTAL);
            term->same |= word_means(word, TRAIT_SAME);
        } else if (word_means(word, TRAIT_HORIZONTAL) || word_means(word, TRAIT_VERTICAL)) {
            term->name.qualifier = word_means(word, TRAIT_HORIZONTAL) ? "x" : "y";
        } else if (has_cue(word, "border")) {
            term->name.qualifier = "rim";
        } else if (word_means(word, PART_SIDE) || word_means(word, PART_EDGE)) {
            term->name.qualifier = "side";
        } else if (word_can_be_any(word, ROLE_BIT(ROLE_QUALIFIER) | ROLE_BIT(ROLE_FEATURE) |
                                             ROLE_BIT(ROLE_SIDE) | ROLE_BIT(ROLE_EVERYDAY)) &&
                   !word_means(word, TRAIT_THROUGH)) {
            qualify(reader, word, term);
        } else if (word_means(word, TRAIT_SOLID) || word_means(word, PART_FLOOR) ||
                   word_means(word, PART_FACE)) {
            term->name.qualifier = word_means(word, PART_FLOOR)  ? "base"
                                   : word_means(word, PART_FACE) ? "shell"
                                                                 : "solid";
        } else if (!word->standard && !is_idle(word) && !word_means(word, TRAIT_THROUGH) &&
                   !word_can_be(word, ROLE_LINK) && !word_means(word, PREP_AS) &&
                   !word_can_be_any(word, ROLE_BIT(ROLE_MORE) | ROLE_BIT(ROLE_LESS)) &&
                   !word_means(word, TRAIT_ORIGINAL)) {
            refuse_word(reader, word);
            return false;
        }
    }
    SizeName *name = &term->name;
    if (string_equal(name->qualifier, "extrusion") && !string_equal(name->noun, "angle")) {
        *name = (SizeName){NULL, "extrusion"};
    } else if (string_equal(name->qualifier, "side") &&
               (string_equal(name->noun, "length") || string_equal(name->noun, "size"))) {
        *name = (SizeName){NULL, "side"};
    }
    return true;
}

// "the inner and outer diameters" are two sizes.
static bool read_terms(Reader *reader, const Group *group, const Word *skipped, Subject *subject) {
    const Word *words[32];
    size_t count = 0;
    size_t qualifiers = 0;
    VEC_EACH (modifier, &group->modifiers) {
        if (modifier->measure || count + 2 > COUNT_OF(words)) {
            refuse_group(reader, group);
            return false;
        }
        if (modifier->word != skipped) {
            words[count++] = modifier->word;
            qualifiers += word_means(modifier->word, TRAIT_INNER) ||
                          word_means(modifier->word, TRAIT_OUTER) ||
                          word_can_be(modifier->word, ROLE_SIDE);
        }
    }
    words[count++] = group->head;
    if (qualifiers != 2 || count > 4 ||
        word_can_be(words[0], ROLE_SIDE) != word_can_be(words[count - 2], ROLE_SIDE)) {
        return read_term(reader, words, count, &subject->terms[subject->term_count++]);
    }
    const Word *first[] = {words[0], group->head};
    subject->term_count += 2;
    return read_term(reader, first, 2, &subject->terms[0]) &&
           read_term(reader, words + count - 2, 2, &subject->terms[1]);
}

static bool read_size_owner(Reader *reader, const Group *owner, const Thing *self,
                            Subject *subject) {
    const GroupClass class = classify(reader, owner, false);
    SizeName *name = &subject->terms[0].name;
    if (class == GROUP_SIZE &&
        (string_equal(name->noun, "size") || string_equal(name->noun, "count"))) {
        subject->term_count = 0;
        return read_size_group(reader, owner, self, subject);
    }
    if (string_equal(name->noun, "count") && word_means(owner->head, PART_SIDE)) {
        name->noun = "sides";
        return true;
    }
    if (class == GROUP_SITE) {
        subject->is_site = read_site(reader, owner, WANT_ANY, self, &subject->site);
        subject->things =
            subject->site.thing ? one_thing(reader->arena, subject->site.thing) : (Things){0};
        return subject->is_site;
    }
    // "the diameter of the bore" of a tube, which is no feature of its own.
    const bool absent =
        word_can_be_any(owner->head, ROLE_BIT(ROLE_QUALIFIER) | ROLE_BIT(ROLE_KIN)) &&
        !is_known_noun(reader, owner->head) && !owner->head->name;
    if (absent && !refer_quietly(reader, owner, WANT_DESCRIBED, self, &subject->things)) {
        qualify(reader, owner->head, &subject->terms[0]);
        subject->things = (Things){0};
        return !owner->owner || refer(reader, owner->owner, WANT_DESCRIBED, self, &subject->things);
    }
    return absent || refer(reader, owner, WANT_DESCRIBED, self, &subject->things);
}

bool read_size_group(Reader *reader, const Group *group, const Thing *self, Subject *subject) {
    const Word *owner = NULL;
    *subject = (Subject){.span = group->span};
    if (reader->names_no_owner ||
        !owner_in_modifiers(reader, group, self, &subject->things, &owner)) {
        owner = NULL;
    }
    return read_terms(reader, group, owner, subject) &&
           (!group->owner || read_size_owner(reader, group->owner, self, subject));
}

static bool has_size(const Reader *reader, const Thing *thing, SizeName name) {
    return shape_has_size(&reader->scene->lexicon->catalogue, thing->word, name);
}

SizeName own_size_name(Reader *reader, const Thing *thing, SizeName name) {
    const FeatureWord *qualifier = name.qualifier ? feature_named(reader, name.qualifier) : NULL;
    if (thing->kind != THING_FEATURE || !thing->word) {
        const bool kept = thing->kind == THING_TITLE || is_node(thing) ||
                          (thing->kind == THING_HOLLOW && !string_equal(name.qualifier, "wall"));
        return kept ? name : (SizeName){NULL, name.noun};
    }
    if (!qualifier || has_size(reader, thing, name)) {
        return name;
    }
    const bool across = string_equal(name.noun, "width") || string_equal(name.noun, "thickness");
    if (across && (string_equal(name.qualifier, "rim") ||
                   (qualifier == thing->word && string_equal(name.noun, "width") &&
                    is_kin(reader->scene, qualifier, "border")))) {
        return (SizeName){"wall", "thickness"};
    }
    if (string_equal(name.qualifier, "section") || qualifier->flat) {
        return (SizeName){NULL, name.noun};
    }
    if (qualifier == thing->word || string_equal(name.qualifier, thing->noun) ||
        (is_cut(thing) && is_kin(reader->scene, qualifier, "cut"))) {
        return (SizeName){NULL, name.noun};
    }
    if (qualifier->effect == FEATURE_BLENDS && string_equal(qualifier->blend, "fillet")) {
        return (SizeName){"corner", name.noun};
    }
    return is_kin(reader->scene, qualifier, "cut") ? (SizeName){"inner", name.noun} : name;
}

bool states_size(Reader *reader, const Thing *thing, SizeName name) {
    VEC_EACH (size, &thing->sizes) {
        if (string_equal(size->stated.name.noun, name.noun) &&
            string_equal(size->stated.name.qualifier, name.qualifier)) {
            return true;
        }
    }
    const SolvedShape *shape =
        has_sizes(thing) ? probe_shape(&reader->scratch, reader->scene, thing) : NULL;
    double value = 0;
    if (!shape || !shape_size(shape, name, &value)) {
        return false;
    }
    // A size is fixed when stating another value for it makes a contradiction.
    Thing trial = *thing;
    trial.sizes.capacity = trial.sizes.count;
    trial.model =
        has_sizes(&(Thing){.sizes = thing->sizes, .request = thing->request}) ? NULL : thing->model;
    VEC_PUSH(&reader->scratch, &trial.sizes,
             (Size){{.name = name, .value = value * 1.0001, .precision = 1e-12}, NO_AXIS, false});
    return !probe_shape(&reader->scratch, reader->scene, &trial);
}

bool size_suits(Reader *reader, const Thing *thing, SizeName name) {
    static const char *const of_round_cuts[] = {"diameter", "radius", "depth", "size", "angle"};
    if (!name.noun) {
        return thing->kind == THING_FEATURE;
    }
    name = own_size_name(reader, thing, name);
    const bool radial = string_equal(name.noun, "radius") || string_equal(name.noun, "diameter");
    switch (thing->kind) {
    case THING_FEATURE:
        break;
    case THING_BLEND:
        return string_equal(thing->word->blend, "fillet")
                   ? string_equal(name.noun, "radius") || string_equal(name.noun, "size")
                   : !radial;
    case THING_HOLLOW:
        return string_equal(name.noun, "thickness") || string_equal(name.noun, "size") ||
               string_equal(name.noun, "depth") || string_equal(name.qualifier, "inner");
    case THING_RECESS:
        return radial || string_equal(name.noun, "depth") || string_equal(name.noun, "angle") ||
               string_equal(name.noun, "size");
    default:
        return thing->kind == THING_TITLE || thing->kind == THING_PATH ||
               thing->kind == THING_DRAFT || thing->kind == THING_OFFSET;
    }
    if (!thing->word || thing->word->sentences) {
        return true;
    }
    if (!is_cut(thing) && name.qualifier &&
        is_kin(reader->scene, feature_named(reader, name.qualifier), "recess")) {
        return false;
    }
    const SolvedShape *shape = is_cut(thing) && !name.qualifier && !thing->sketch
                                   ? probe_shape(&reader->scratch, reader->scene, thing)
                                   : NULL;
    for (size_t i = 0; shape && shape->round && i < COUNT_OF(of_round_cuts); i++) {
        if (string_equal(name.noun, of_round_cuts[i])) {
            return true;
        }
    }
    const bool depth_of_solid =
        !is_cut(thing) && string_equal(name.noun, "depth") && !thing->sketch &&
        !FIND_SIZE(thing, "width") && has_sizes(thing) &&
        (thing->sentence != reader->sentence || states_size(reader, thing, (SizeName){NULL, "z"}));
    return !(shape && shape->round) && !depth_of_solid &&
           !(is_cut(thing) && string_equal(name.noun, "thickness")) &&
           has_size(reader, thing, name);
}

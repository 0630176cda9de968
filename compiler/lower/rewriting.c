// Putting what the text says of a thing into plainer rules and sizes.
#include "compiler/lower/rewriting.h"

void push_rule(Siting *siting, Thing *thing, Rule rule) {
    rule.span = rule.span.source ? rule.span : thing->span;
    thing->rules.capacity = thing->rules.count;
    const ptrdiff_t face = siting->face_rule ? siting->face_rule - thing->rules.items : 0;
    VEC_PUSH(siting->lowering->arena, &thing->rules, rule);
    siting->face_rule = siting->face_rule ? thing->rules.items + face : NULL;
}

void own_lists(Siting *siting, Thing *thing) {
    Arena *arena = siting->lowering->arena;
    const ptrdiff_t face = siting->face_rule ? siting->face_rule - thing->rules.items : 0;
    thing->rules.items = arena_copy(arena, thing->rules.items, thing->rules.count, sizeof(Rule));
    thing->sizes.items = arena_copy(arena, thing->sizes.items, thing->sizes.count, sizeof(Size));
    thing->rules.capacity = thing->rules.count;
    thing->sizes.capacity = thing->sizes.count;
    siting->face_rule = siting->face_rule ? thing->rules.items + face : NULL;
}

void add_size(Siting *siting, Thing *thing, SizeName name, double value) {
    thing->sizes.capacity = thing->sizes.count;
    VEC_PUSH(siting->lowering->arena, &thing->sizes,
             (Size){{name, value, 1e-6, 0, thing->span}, NO_AXIS, false});
}

// Takes a size out, and gives its value; 0 when it is not there.
double take_size(Siting *siting, Thing *thing, const char *qualifier, const char *noun) {
    for (size_t i = 0; i < thing->sizes.count; i++) {
        const StatedSize stated = thing->sizes.items[i].stated;
        if (string_equal(stated.name.noun, noun) &&
            (qualifier ? string_equal(stated.name.qualifier, qualifier) : !stated.name.qualifier)) {
            own_lists(siting, thing);
            thing->sizes.items[i] = thing->sizes.items[--thing->sizes.count];
            return stated.value;
        }
    }
    return 0;
}

void rename_size(Siting *siting, Thing *thing, const char *noun, SizeName name) {
    own_lists(siting, thing);
    VEC_EACH (size, &thing->sizes) {
        if (!size->stated.name.qualifier && string_equal(size->stated.name.noun, noun)) {
            size->stated.name = name;
            size->axis = NO_AXIS;
        }
    }
}

void name_extents(Siting *siting, Thing *thing, const char *first, const char *second) {
    const StatedSizes extents = thing->request.extents;
    thing->sizes.capacity = thing->sizes.count;
    for (size_t i = 0; extents.count == 2 && i < 2; i++) {
        Size size = {extents.items[i], NO_AXIS, false};
        size.stated.name = (SizeName){NULL, i ? second : first};
        VEC_PUSH(siting->lowering->arena, &thing->sizes, size);
        thing->request.extents.count = 0;
    }
}

bool has_depth(const Siting *siting) {
    return states_depth(siting->lowering->arena, siting->lowering->scene, siting->thing);
}

void reprobe(Siting *siting) {
    siting->form = probe_form(siting->lowering, siting->thing);
}

bool is_placing(const Rule *rule) {
    return rule->kind == RULE_ON || rule->kind == RULE_CENTRED || rule->kind == RULE_ALIGNED;
}

// The upright sides that a site stands for, when it is an edge, an end or a side.
SideSet upright_sides(const Siting *siting, const Site *site) {
    const Meaning part = site_part(site);
    const SideSet named = (site_sides(site) | site->face) & ~axis_sides(AXIS_Z);
    const int length = longest_axis(siting->host_box, AXIS_Z);
    const bool ends = part == PART_END || site_has(site, TRAIT_SHORT);
    if (named || !(ends || site_has(site, TRAIT_LONG))) {
        return named;
    }
    const int axis = ends ? length : 1 - length;
    return site->several ? axis_sides(axis)
                         : BIT(side_of(axis, site_has(site, TRAIT_OTHER) ? 1 : -1));
}

Site site_of_sides(Meaning part, SideSet sides) {
    Site site = {.part = part};
    for (int side = 0; side < SIDE_COUNT; side++) {
        if (sides & BIT(side)) {
            site.sides[site.side_count++] = (unsigned char)BIT(side);
        }
    }
    return site;
}

void replace_site(Siting *siting, Thing *thing, const Rule *rule, Site site) {
    const ptrdiff_t index = rule - thing->rules.items;
    own_lists(siting, thing);
    Rule *own = &thing->rules.items[index];
    site.thing = own->site.thing;
    *own =
        (Rule){.kind = RULE_ON, .how = PREP_IN, .span = own->span, .site = site, .side = NO_SIDE};
}

// Puts `axis` in place of whatever the text's "along" and "across" were taken to mean.
void run_along(Siting *siting, Thing *thing, int axis) {
    own_lists(siting, thing);
    VEC_EACH (rule, &thing->rules) {
        if (rule->kind == RULE_SPAN ||
            (rule->kind == RULE_ALONG && !site_has(&rule->site, TRAIT_RADIAL)) ||
            (rule->kind == RULE_SPACING && !rule->valued && rule->how == PREP_ALONG)) {
            *rule =
                (Rule){.kind = RULE_SPAN, .axes = BIT(axis), .span = rule->span, .side = NO_SIDE};
        }
    }
    push_rule(siting, thing, (Rule){.kind = RULE_SPAN, .axes = BIT(axis), .side = NO_SIDE});
}

void change_word(Siting *siting, Thing *thing, const char *name) {
    const FeatureWord *word = catalogue_feature(&siting->lowering->scene->lexicon->catalogue, name);
    thing->word = word ? word : thing->word;
    reprobe(siting);
}

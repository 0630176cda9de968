#include "runtime/export/report.h"

#include "base/map.h"
#include "runtime/export/json.h"
#include "runtime/view/principal.h"
#include "runtime/view/relations.h"
#include "runtime/view/shadows.h"

enum { REPORT_FORMAT = 1 };

// The passages of a node that don't depend on where it stands.
enum { AMOUNTS, INERTIA, PRINCIPAL, VOLUME_INERTIA, AREA_INERTIA, SHADOWS, PASSAGE_COUNT };

// Instances that agree in this share those passages. Rounding can make a mass depend on its place.
typedef struct {
    double definition, depth;
    Vec3 axes[3];
    double mass, second[3][3];
} Likeness;

typedef struct {
    Json *json;
    Arena *arena;
    Shadows *shadows;
    Map passages; // by Likeness
} Reporter;

// About `origin`. Products of inertia are the plain integrals.
static void put_tensor(Json *json, const char *key, const Moments *moments, Vec3 origin) {
    const Vec3 arm = vec3_sub(moments->centroid, origin);
    double second[3][3];
    for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
            second[i][j] = moments->second[i][j] + moments->amount * arm.at[i] * arm.at[j];
        }
    }
    // A product that is below the rounding error of the moments beside it is zero.
    const double noise = 1e-15 * (second[0][0] + second[1][1] + second[2][2]);
    json_open(json, key, '{');
    json_number(json, "xx", second[1][1] + second[2][2]);
    json_number(json, "yy", second[0][0] + second[2][2]);
    json_number(json, "zz", second[0][0] + second[1][1]);
    json_number(json, "xy", fabs(second[0][1]) > noise ? second[0][1] : 0);
    json_number(json, "xz", fabs(second[0][2]) > noise ? second[0][2] : 0);
    json_number(json, "yz", fabs(second[1][2]) > noise ? second[1][2] : 0);
    json_close(json, '}');
}

static void put_distribution(Json *json, const Moments *moments, Passage *inertia) {
    json_vector(json, "centroid", moments->centroid);
    if (!json_repeat(json, inertia)) {
        put_tensor(json, "inertia", moments, moments->centroid);
        json_keep(json, inertia);
    }
}

static void put_geometric(Json *json, const char *key, const Moments *moments, Passage *inertia) {
    json_break(json);
    json_open(json, key, '{');
    put_distribution(json, moments, inertia);
    json_close(json, '}');
}

static void put_masses(Json *json, const Properties *properties) {
    json_break(json);
    json_open(json, "masses", '{');
    json_number(json, "solid", properties->solid_mass.amount);
    json_number(json, "shell", properties->shell_mass.amount);
    json_number(json, "linear", properties->linear_mass.amount);
    json_close(json, '}');
}

static bool has_several_kinds(const Properties *properties) {
    return (properties->solid_mass.amount > 0) + (properties->shell_mass.amount > 0) +
               (properties->linear_mass.amount > 0) >
           1;
}

// Where one kind is all the mass, its centroid and inertia are the node's, and aren't repeated.
static void put_kinds(Json *json, const Properties *properties) {
    static const char *const KINDS[] = {"solid", "shell", "linear"};
    const Moments *masses[] = {&properties->solid_mass, &properties->shell_mass,
                               &properties->linear_mass};
    if (!has_several_kinds(properties)) {
        return;
    }
    json_break(json);
    json_open(json, "by_kind", '{');
    for (size_t i = 0; i < COUNT_OF(KINDS); i++) {
        if (masses[i]->amount > 0) {
            put_geometric(json, KINDS[i], masses[i], &(Passage){0});
        }
    }
    json_close(json, '}');
}

static void put_principal(Json *json, const Moments *mass) {
    const Principal principal = principal_of(mass);
    json_break(json);
    json_open(json, "principal", '{');
    json_vector(json, "moments", principal.moments);
    json_open(json, "axes", '[');
    for (int i = 0; i < 3; i++) {
        json_vector(json, NULL, principal.axes[i]);
    }
    json_close(json, ']');
    json_close(json, '}');
}

static void put_amounts(Json *json, const Node *node) {
    if (node->shape) {
        json_string(json, "part", node->part);
        json_string(json, "material", node->material);
        json_string(json, "colour", node->colour);
    }
    json_break(json);
    json_number(json, "volume", node->properties.volume.amount);
    json_number(json, "area", node->properties.surface.amount);
    json_number(json, "mass", node->properties.mass.amount);
    json_number(json, "bodies", (double)node->properties.bodies);
}

static void put_properties(Json *json, const Properties *properties, Passage *passages) {
    json_break(json);
    json_open(json, "bounds", '{');
    json_vector(json, "min", properties->bounds.min);
    json_vector(json, "max", properties->bounds.max);
    json_close(json, '}');
    json_break(json);
    put_distribution(json, &properties->mass, &passages[INERTIA]);
    json_break(json);
    put_tensor(json, "inertia_origin", &properties->mass, vec3(0, 0, 0));
    if (!json_repeat(json, &passages[PRINCIPAL])) {
        put_masses(json, properties);
        put_kinds(json, properties);
        put_principal(json, &properties->mass);
        json_keep(json, &passages[PRINCIPAL]);
    }
    put_geometric(json, "by_volume", &properties->volume, &passages[VOLUME_INERTIA]);
    put_geometric(json, "by_area", &properties->surface, &passages[AREA_INERTIA]);
}

static void put_shadows(Json *json, const Node *node, Shadows *shadows) {
    json_break(json);
    json_open(json, "projected_area", '{');
    json_number(json, "xy", shadow_area(shadows, node, AXIS_Z));
    json_number(json, "xz", shadow_area(shadows, node, AXIS_Y));
    json_number(json, "yz", shadow_area(shadows, node, AXIS_X));
    json_close(json, '}');
}

static void put_place(Json *json, Span span) {
    json_string(json, "file", span.source ? span.source->name : NULL);
    json_number(json, "line", span.line);
}

// NULL when the node can share none.
static Passage *shared_passages(Reporter *reporter, const Node *node) {
    const Properties *properties = &node->properties;
    if (!node->shape || has_several_kinds(properties)) {
        return NULL;
    }
    Likeness likeness = {.definition = node->definition,
                         .depth = reporter->json->depth,
                         .mass = properties->mass.amount};
    memcpy(likeness.axes, node->world.axes, sizeof likeness.axes);
    memcpy(likeness.second, properties->mass.second, sizeof likeness.second);
    Passage *passages = map_find(&reporter->passages, &likeness, sizeof likeness);
    if (!passages) {
        passages = NEW_ARRAY(reporter->arena, Passage, PASSAGE_COUNT);
        *map_slot(reporter->arena, &reporter->passages,
                  arena_copy(reporter->arena, &likeness, 1, sizeof likeness), sizeof likeness) =
            passages;
    }
    return passages;
}

static void put_node(Reporter *reporter, const char *key, const Node *node) {
    Json *json = reporter->json;
    Passage own[PASSAGE_COUNT] = {0};
    Passage *passages = shared_passages(reporter, node);
    passages = passages ? passages : own;
    json_break(json);
    json_open(json, key, '{');
    json_string(json, "name", node->name);
    json_string(json, "kind", node->shape ? "object" : "assembly");
    json_number(json, "line", node->span.line);
    if (!json_repeat(json, &passages[AMOUNTS])) {
        put_amounts(json, node);
        json_keep(json, &passages[AMOUNTS]);
    }
    put_properties(json, &node->properties, passages);
    if (!json_repeat(json, &passages[SHADOWS])) {
        put_shadows(json, node, reporter->shadows);
        json_keep(json, &passages[SHADOWS]);
    }
    json_open(json, "children", '[');
    VEC_EACH (child, &node->children) {
        put_node(reporter, NULL, *child);
    }
    json_break_close(json, ']');
    json_close(json, '}');
}

static void put_strings(Json *json, const char *key, const Strings *strings) {
    json_open(json, key, '[');
    VEC_EACH (string, strings) {
        json_string(json, NULL, *string);
    }
    json_close(json, ']');
}

static void put_feature(Json *json, const Feature *feature) {
    json_open(json, NULL, '{');
    json_string(json, "name", feature->name);
    json_string(json, "word", feature->word);
    put_place(json, feature->span);
    json_open(json, "dimensions", '{');
    VEC_EACH (size, &feature->sizes) {
        json_key(json, size->name);
        json_number(json, NULL, size->value);
    }
    json_close(json, '}');
    put_strings(json, "assumed", &feature->assumed);
    json_open(json, "properties", '{');
    VEC_EACH (property, &feature->properties) {
        json_key(json, property->name);
        json_string(json, NULL, property->value);
    }
    json_close(json, '}');
    json_close(json, '}');
}

static void put_relations(Json *json, const Export *job) {
    const Relations relations = relations_of(job->arena, job->model);
    json_open(json, "relations", '[');
    VEC_EACH (relation, &relations) {
        json_break(json);
        json_open(json, NULL, '{');
        json_string(json, "kind", relation->kind);
        json_open(json, "of", '[');
        for (const Party *party = relation->parties; party < relation->parties + 2 && party->object;
             party++) {
            json_open(json, NULL, '{');
            json_string(json, "object", party->object->name);
            json_string(json, "feature", party->feature->name);
            json_number(json, "line", party->feature->span.line);
            json_close(json, '}');
        }
        json_close(json, ']');
        json_close(json, '}');
    }
    json_break_close(json, ']');
}

void report_put_diagnostic(Text *out, const Diagnostic *diagnostic) {
    Json json = {.out = out};
    json_open(&json, NULL, '{');
    json_string(&json, "severity", severity_name(diagnostic->severity));
    json_string(&json, "code", diagnostic->code);
    json_string(&json, "message", diagnostic->message);
    put_place(&json, diagnostic->span);
    json_number(&json, "column", diagnostic->span.column);
    json_number(&json, "offset", diagnostic->span.offset);
    json_number(&json, "length", diagnostic->span.length);
    put_strings(&json, "hints", &diagnostic->hints);
    json_close(&json, '}');
}

static size_t count_nodes(const Node *node) {
    size_t count = 1;
    VEC_EACH (child, &node->children) {
        count += count_nodes(*child);
    }
    return count;
}

// Growing by steps would copy a large report several times.
static void make_room(Text *out, const Node *root) {
    enum { BYTES_A_NODE = 1400 };
    text_reserve(out, BYTES_A_NODE * count_nodes(root));
}

bool write_report(const Export *job, Text *out) {
    make_room(out, job->model->root);
    Json json = {.out = out};
    json_open(&json, NULL, '{');
    json_break(&json);
    json_number(&json, "format", REPORT_FORMAT);
    put_node(&(Reporter){&json, job->arena, shadows_new(job->arena), {0}}, "model",
             job->model->root);
    json_break(&json);
    json_open(&json, "features", '[');
    VEC_EACH (feature, &job->model->features) {
        json_break(&json);
        put_feature(&json, feature);
    }
    json_break_close(&json, ']');
    json_break(&json);
    put_relations(&json, job);
    json_break(&json);
    put_strings(&json, "answers", &job->model->answers);
    json_break(&json);
    json_open(&json, "diagnostics", '[');
    VEC_EACH (diagnostic, &job->diagnostics->list) {
        json_break(&json);
        report_put_diagnostic(out, diagnostic);
        json.follows = true;
    }
    json_break_close(&json, ']');
    json_break_close(&json, '}');
    text_put(out, "\n");
    return true;
}

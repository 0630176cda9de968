// The kernel gives each solid's entities. The products, placements and colours are written here.
#include "runtime/export/step.h"

#include "base/decimal.h"
#include "runtime/moments.h"
#include "runtime/run.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

// The entities that PREAMBLE makes, by number.
enum { PRODUCT_CONTEXT = 3, DEFINITION_CONTEXT = 4, LAST_OF_PREAMBLE = 8 };

static const char PREAMBLE[] =
    "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\n"
    "ENDSEC;\n"
    "DATA;\n"
    "#1=APPLICATION_CONTEXT('core data for automotive mechanical design processes');\n"
    "#2=APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,#1);\n"
    "#3=PRODUCT_CONTEXT('',#1,'mechanical');\n"
    "#4=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');\n"
    "#5=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));\n"
    "#6=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));\n"
    "#7=(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT());\n"
    "#8=UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-07),#5,'distance_accuracy_value','');\n";

typedef VEC(size_t) Entities;

// STEP can only move and turn an instance, so a scale or a mirror is built into its product.
typedef struct {
    double key[13]; // what is built in, and the instruction that defines it
    size_t definition;
    size_t representation;
    size_t origin;
} Product;

typedef struct {
    Arena *arena;
    Run *run;
    Text *out;
    size_t last; // entity
    size_t occurrences;
    Map products;
} StepFile;

static size_t PRINTF_LIKE(2) entity(StepFile *file, const char *format, ...) {
    text_put(file->out, "#");
    decimal_put_count(file->out, ++file->last);
    text_put(file->out, "=");
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(file->out, format, arguments);
    va_end(arguments);
    text_put(file->out, ";\n");
    return file->last;
}

static const char *quoted(Arena *arena, const char *name) {
    Text text = {.arena = arena};
    text_put(&text, "'");
    while (*name) {
        utf8proc_int32_t code = 0;
        const utf8proc_ssize_t length = utf8proc_iterate((const utf8proc_uint8_t *)name, -1, &code);
        if (code == '\'' || code == '\\') {
            text_printf(&text, "%c%c", code, code);
        } else if (code >= ' ' && code < 0x7F) {
            text_append(&text, name, 1);
        } else if (code >= 0) {
            text_printf(&text, code > 0xFFFF ? "\\X4\\%08X\\X0\\" : "\\X2\\%04X\\X0\\",
                        (unsigned)code);
        }
        name += length > 0 ? length : 1;
    }
    text_put(&text, "'");
    return text.bytes;
}

// A real always has a point, and here never an exponent.
static const char *reals(Arena *arena, Vec3 vector) {
    Text text = {.arena = arena};
    for (int i = 0; i < 3; i++) {
        text_put(&text, i > 0 ? "," : "");
        const size_t start = text.length;
        if (fabs(vector.at[i]) < 1e-9) {
            decimal_put_rounded(&text, vector.at[i], 15);
        } else {
            decimal_put_exact(&text, vector.at[i]);
        }
        text_put(&text, strchr(text.bytes + start, '.') ? "" : ".");
    }
    return text.bytes;
}

static const char *listed(Arena *arena, const Entities *entities) {
    Text text = {.arena = arena};
    for (size_t i = 0; i < entities->count; i++) {
        text_put(&text, i == 0 ? "#" : i % 10 == 0 ? ",\n#" : ",#");
        decimal_put_count(&text, entities->items[i]);
    }
    return text_string(&text);
}

static size_t put_frame(StepFile *file, Transform frame) {
    const size_t point = entity(file, "CARTESIAN_POINT('',(%s))", reals(file->arena, frame.origin));
    entity(file, "DIRECTION('',(%s))", reals(file->arena, frame.axes[AXIS_Z]));
    entity(file, "DIRECTION('',(%s))", reals(file->arena, frame.axes[AXIS_X]));
    return entity(file, "AXIS2_PLACEMENT_3D('',#%zu,#%zu,#%zu)", point, point + 1, point + 2);
}

static size_t put_context(StepFile *file) {
    return entity(file, "(GEOMETRIC_REPRESENTATION_CONTEXT(3)"
                        "GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#8))"
                        "GLOBAL_UNIT_ASSIGNED_CONTEXT((#5,#6,#7))REPRESENTATION_CONTEXT('',''))");
}

// Renumbers the kernel's entities to follow the file's, and appends the bodies among them.
static bool put_solid(StepFile *file, IrRef solid, Span span, Entities *bodies) {
    Text answer;
    if (!kernel_ask(&file->run->inquiry, (Question){.ask = ASK_STEP, .subject = solid}, span,
                    &answer)) {
        return false;
    }
    char *at = answer.bytes;
    const size_t count = strtoul(at, &at, 10);
    while (*at == ' ') {
        VEC_PUSH(file->arena, bodies, file->last + strtoul(at, &at, 10));
    }
    at += *at == '\n';
    for (char *mark = strchr(at, '#'); mark; mark = strchr(at, '#')) {
        text_append(file->out, at, (size_t)(mark + 1 - at));
        decimal_put_count(file->out, file->last + strtoul(mark + 1, &at, 10));
    }
    text_put(file->out, at);
    file->last += count;
    return true;
}

static void put_colour(StepFile *file, const char *colour, const Entities *bodies, size_t context) {
    const unsigned long rgb = strtoul(colour + 1, NULL, 16);
    const Vec3 shares = vec3((double)(rgb >> 16U) / 255, (double)(rgb >> 8U & 255U) / 255,
                             (double)(rgb & 255U) / 255);
    size_t style = entity(file, "COLOUR_RGB('',%s)", reals(file->arena, shares));
    style = entity(file, "FILL_AREA_STYLE_COLOUR('',#%zu)", style);
    style = entity(file, "FILL_AREA_STYLE('',(#%zu))", style);
    style = entity(file, "SURFACE_STYLE_FILL_AREA(#%zu)", style);
    style = entity(file, "SURFACE_SIDE_STYLE('',(#%zu))", style);
    style = entity(file, "SURFACE_STYLE_USAGE(.BOTH.,#%zu)", style);
    style = entity(file, "PRESENTATION_STYLE_ASSIGNMENT((#%zu))", style);
    Entities items = {0};
    VEC_EACH (body, bodies) {
        VEC_PUSH(file->arena, &items,
                 entity(file, "STYLED_ITEM('color',(#%zu),#%zu)", style, *body));
    }
    entity(file, "MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',(%s),#%zu)",
           listed(file->arena, &items), context);
}

static void put_definition(StepFile *file, const char *name, Product *product) {
    const size_t item = entity(file, "PRODUCT(%s,%s,'',(#%d))", name, name, PRODUCT_CONTEXT);
    entity(file, "PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#%zu))", item);
    const size_t formation = entity(file, "PRODUCT_DEFINITION_FORMATION('','',#%zu)", item);
    product->definition =
        entity(file, "PRODUCT_DEFINITION('design','',#%zu,#%d)", formation, DEFINITION_CONTEXT);
    const size_t shape = entity(file, "PRODUCT_DEFINITION_SHAPE('','',#%zu)", product->definition);
    entity(file, "SHAPE_DEFINITION_REPRESENTATION(#%zu,#%zu)", shape, product->representation);
}

static void put_occurrence(StepFile *file, const char *name, const Product *whole,
                           const Product *member, size_t frame) {
    const size_t usage =
        entity(file, "NEXT_ASSEMBLY_USAGE_OCCURRENCE('%zu',%s,'',#%zu,#%zu,$)", ++file->occurrences,
               quoted(file->arena, name), whole->definition, member->definition);
    const size_t shape = entity(file, "PRODUCT_DEFINITION_SHAPE('','',#%zu)", usage);
    const size_t map =
        entity(file, "ITEM_DEFINED_TRANSFORMATION('','',#%zu,#%zu)", member->origin, frame);
    const size_t relation = entity(file,
                                   "(REPRESENTATION_RELATIONSHIP('','',#%zu,#%zu)"
                                   "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#%zu)"
                                   "SHAPE_REPRESENTATION_RELATIONSHIP())",
                                   member->representation, whole->representation, map);
    entity(file, "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#%zu,#%zu)", relation, shape);
}

static const Product *product_of(StepFile *file, const Node *node, Transform built_in);

// Appends the member's frame in its assembly. NULL after an error.
static const Product *put_member(StepFile *file, const Node *member, Transform outer,
                                 Entities *frames) {
    Transform frame = transform_compose(outer, member->local);
    Transform built_in = transform_identity();
    if (transform_uniform_scale(frame) != 1 || transform_determinant(frame) < 0) {
        built_in = frame;
        built_in.origin = vec3(0, 0, 0);
        frame = transform_move(frame.origin);
    }
    VEC_PUSH(file->arena, frames, put_frame(file, frame));
    return product_of(file, member, built_in);
}

static bool put_product(StepFile *file, const Node *node, Transform built_in, Product *product) {
    Entities items = {0};
    VEC(const Product *) members = {0};
    if (node->shape &&
        !put_solid(file, run_place(file->run, node->solid, built_in), node->span, &items)) {
        return false;
    }
    VEC_EACH (child, &node->children) {
        if ((*child)->properties.bodies > 0) {
            VEC_PUSH(file->arena, &members, put_member(file, *child, built_in, &items));
            if (!VEC_LAST(&members)) {
                return false;
            }
        }
    }
    const size_t context = put_context(file);
    const char *name = quoted(
        file->arena,
        node->parent ? ir_at(&file->run->program, node->definition)->operands[0].text : node->name);
    product->origin = put_frame(file, transform_identity());
    product->representation = entity(file, "%sSHAPE_REPRESENTATION(%s,(#%zu,%s),#%zu)",
                                     node->shape ? "ADVANCED_BREP_" : "", name, product->origin,
                                     listed(file->arena, &items), context);
    put_definition(file, name, product);
    if (node->colour) {
        put_colour(file, node->colour, &items, context);
    }
    size_t index = 0;
    VEC_EACH (child, &node->children) {
        if (index < members.count && (*child)->properties.bodies > 0) {
            put_occurrence(file, (*child)->name, product, members.items[index], items.items[index]);
            index++;
        }
    }
    return true;
}

static const Product *product_of(StepFile *file, const Node *node, Transform built_in) {
    Product wanted = {.key = {[12] = node->definition}};
    for (int i = 0; i < 12; i++) {
        wanted.key[i] = (i < 9 ? built_in.axes[i / 3] : built_in.origin).at[i % 3] + 0.0;
    }
    Product *product = map_find(&file->products, wanted.key, sizeof wanted.key);
    if (product) {
        return product;
    }
    product = arena_copy(file->arena, &wanted, 1, sizeof wanted);
    *map_slot(file->arena, &file->products, product->key, sizeof wanted.key) = product;
    return put_product(file, node, built_in, product) ? product : NULL;
}

bool write_step(const Export *job, Text *out) {
    const Node *root = job->model->root;
    StepFile file = {.arena = job->arena,
                     .run = run_start(job->arena, job->model->program, job->run, job->diagnostics),
                     .out = out,
                     .last = LAST_OF_PREAMBLE};
    // The time is fixed, so that the same part always gives the same file.
    text_printf(out,
                "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
                "FILE_NAME(%s,'1970-01-01T00:00:00',(''),(''),'plainpart','plainpart','');\n%s",
                quoted(job->arena, root->name), PREAMBLE);
    const bool written = product_of(&file, root, root->local);
    text_put(out, "ENDSEC;\nEND-ISO-10303-21;\n");
    return written;
}

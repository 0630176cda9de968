#include "runtime/export/graph.h"

#include "base/library.h"
#include "runtime/view/dependencies.h"

#include <graphviz/gvc.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

// clang-format off
#define CGRAPH_FUNCTIONS(F) \
    F(agopen) F(agclose) F(agsubg) F(agnode) F(agedge) F(agsafeset) F(agattr) F(agwrite) \
    F(agseterr) F(AgDefaultDisc)
#define GVC_FUNCTIONS(F) \
    F(gvContext) F(gvLayout) F(gvRender) F(gvFreeLayout) F(gvFreeContext)
// clang-format on

typedef struct {
    CGRAPH_FUNCTIONS(LIBRARY_FIELD)
} Cgraph;

typedef struct {
    GVC_FUNCTIONS(LIBRARY_FIELD)
} Gvc;

// Layout time grows much faster than the graph.
enum { MOST_NODES_TO_LAY_OUT = 1500 };
enum { MOST_CLUSTERS_ABREAST = 3 };
#define CLUSTER "cluster_"

// Graphviz keeps its state in globals, so threads take turns.
// NOLINTNEXTLINE(cppcoreguidelines-avoid-non-const-global-variables)
static pthread_mutex_t graphviz_lock = PTHREAD_MUTEX_INITIALIZER;

// Every string is made beforehand, because the arena must not jump out while the lock is held.
typedef struct {
    Agdisc_t discipline; // first, so that it leads back here
    Agiddisc_t identities;
    void *usual_state;
    Cgraph cgraph;
    Gvc gvc;
    bool picture;
    DependencyGraph graph;
    size_t refs, clusters;
    const char **labels;         // by node
    const char **cluster_names;  // by the ref of an object; NULL where there is no cluster
    const char **cluster_labels; // likewise
    Agnode_t **nodes;
} Plan;

// Graphviz orders subgraphs by an identity that is usually an address. These callbacks give each
// cluster its object's ref instead (doubled, as odd ones are taken), so the output never varies.
static const Agiddisc_t *usual(const Plan *plan) {
    return plan->cgraph.AgDefaultDisc->id;
}

static bool is_cluster(const Plan *plan, int type, IDTYPE id) {
    return type == AGRAPH && id % 2 == 0 && id / 2 <= plan->refs;
}

static void *identities_open(Agraph_t *graph, Agdisc_t *discipline) {
    Plan *plan = (Plan *)discipline;
    plan->usual_state = usual(plan)->open(graph, discipline);
    return plan;
}

static long identities_map(void *state, int type, char *name, IDTYPE *id, int create) {
    const Plan *plan = state;
    if (type == AGRAPH && name && string_starts_with(name, CLUSTER)) {
        *id = 2 * strtoul(name + strlen(CLUSTER), NULL, 10);
        return 1;
    }
    return usual(plan)->map(plan->usual_state, type, name, id, create);
}

static void identities_free(void *state, int type, IDTYPE id) {
    const Plan *plan = state;
    if (!is_cluster(plan, type, id)) {
        usual(plan)->free(plan->usual_state, type, id);
    }
}

static char *identities_print(void *state, int type, IDTYPE id) {
    const Plan *plan = state;
    return is_cluster(plan, type, id) ? (char *)plan->cluster_names[id / 2]
                                      : usual(plan)->print(plan->usual_state, type, id);
}

static void identities_close(void *state) {
    const Plan *plan = state;
    usual(plan)->close(plan->usual_state);
}

// In a label, Graphviz reads both backslash escapes and HTML entities.
static const char *escape_label(Arena *arena, const char *label) {
    Text text = {.arena = arena};
    for (const char *at = label; *at; at++) {
        if (*at == '\\' || *at == '\n') {
            text_put(&text, *at == '\n' ? "\\n" : "\\\\");
        } else if (*at == '&') {
            text_put(&text, "&amp;");
        } else {
            text_append(&text, (unsigned char)*at < ' ' ? " " : at, 1);
        }
    }
    return text_string(&text);
}

static void prepare(Plan *plan, const Export *job) {
    Arena *arena = job->arena;
    plan->refs = job->program->instructions.count;
    plan->labels = NEW_ARRAY(arena, const char *, plan->graph.nodes.count);
    plan->nodes = NEW_ARRAY(arena, Agnode_t *, plan->graph.nodes.count);
    plan->cluster_names = NEW_ARRAY(arena, const char *, plan->refs + 1);
    plan->cluster_labels = NEW_ARRAY(arena, const char *, plan->refs + 1);
    for (size_t i = 0; i < plan->graph.nodes.count; i++) {
        const IrRef object = plan->graph.nodes.items[i].object;
        plan->labels[i] = escape_label(arena, plan->graph.nodes.items[i].label);
        if (object && !plan->cluster_names[object]) {
            plan->clusters++;
            plan->cluster_names[object] = string_format(arena, CLUSTER "%u", object);
            plan->cluster_labels[object] =
                escape_label(arena, ir_at(job->program, object)->operands[0].text);
        }
    }
    plan->discipline = *plan->cgraph.AgDefaultDisc;
    plan->identities = *usual(plan);
    plan->identities.open = identities_open;
    plan->identities.map = identities_map;
    plan->identities.free = identities_free;
    plan->identities.print = identities_print;
    plan->identities.close = identities_close;
    plan->discipline.id = &plan->identities;
}

static void set(const Plan *plan, void *object, const char *key, const char *value) {
    plan->cgraph.agsafeset(object, (char *)key, (char *)value, "");
}

static void set_defaults(const Plan *plan, Agraph_t *graph) {
    static const struct {
        int kind;
        const char *key, *value;
    } DEFAULTS[] = {
        {AGRAPH, "fontname", "Helvetica"},
        {AGRAPH, "fontsize", "14"},
        {AGRAPH, "labeljust", "l"},
        {AGRAPH, "nodesep", "0.2"},
        {AGRAPH, "ranksep", "0.3"},
        {AGRAPH, "pencolor", "#b8c0cc"},
        {AGRAPH, "newrank", "true"},
        {AGNODE, "fontname", "Helvetica"},
        {AGNODE, "fontsize", "10"},
        {AGNODE, "color", "#6b7686"},
        {AGNODE, "height", "0.3"},
        {AGEDGE, "color", "#4a5462"},
        {AGEDGE, "arrowsize", "0.6"},
        // A layout makes this the default of all later graphs in the process.
        {AGNODE, "label", "\\N"},
    };
    for (size_t i = 0; i < COUNT_OF(DEFAULTS); i++) {
        plan->cgraph.agattr(graph, DEFAULTS[i].kind, (char *)DEFAULTS[i].key,
                            (char *)DEFAULTS[i].value);
    }
}

static Agraph_t *home_of(const Plan *plan, Agraph_t *graph, IrRef object) {
    if (!object) {
        return graph;
    }
    Agraph_t *cluster = plan->cgraph.agsubg(graph, (char *)plan->cluster_names[object], 1);
    set(plan, cluster, "label", plan->cluster_labels[object]);
    set(plan, cluster, "bgcolor", "#f6f8fa");
    return cluster;
}

static void add_node(const Plan *plan, Agraph_t *graph, size_t index) {
    static const struct {
        const char *kind, *shape, *style, *fill;
    } LOOKS[] = {
        [GRAPH_VALUE] = {"value", "note", "filled", "#f1efe6"},
        [GRAPH_OPERATION] = {"operation", "box", "filled,rounded", "#ffffff"},
        [GRAPH_ENTITY] = {"entity", "box3d", "filled", "#cfe2f7"},
    };
    const GraphNode *described = &plan->graph.nodes.items[index];
    char number[24];
    (void)snprintf(number, sizeof number, "n%u", described->ref);
    Agnode_t *node = plan->cgraph.agnode(home_of(plan, graph, described->object), number, 1);
    (void)snprintf(number, sizeof number, "%u", described->span.line);
    set(plan, node, "line", number);
    set(plan, node, "label", plan->labels[index]);
    set(plan, node, "kind", LOOKS[described->kind].kind);
    set(plan, node, "class", LOOKS[described->kind].kind);
    set(plan, node, "shape", LOOKS[described->kind].shape);
    set(plan, node, "style", LOOKS[described->kind].style);
    set(plan, node, "fillcolor", described->changeable ? "#ffeeb0" : LOOKS[described->kind].fill);
    plan->nodes[index] = node;
}

static Agraph_t *build(Plan *plan) {
    const Agdesc_t directed = {.directed = 1, .maingraph = 1};
    Agraph_t *graph = plan->cgraph.agopen("dependencies", directed, &plan->discipline);
    set_defaults(plan, graph);
    // Many objects stack down the page, which scrolls better than across it.
    set(plan, graph, "rankdir", plan->clusters > MOST_CLUSTERS_ABREAST ? "LR" : "TB");
    for (size_t i = 0; i < plan->graph.nodes.count; i++) {
        add_node(plan, graph, i);
    }
    VEC_EACH (edge, &plan->graph.edges) {
        Agedge_t *arrow =
            plan->cgraph.agedge(graph, plan->nodes[edge->from], plan->nodes[edge->to], NULL, 1);
        if (edge->consulted) {
            set(plan, arrow, "style", "dashed");
            set(plan, arrow, "color", "#8d97a5");
        }
    }
    return graph;
}

static bool render(const Plan *plan, Agraph_t *graph, FILE *file) {
    GVC_t *context = plan->gvc.gvContext();
    const bool done = plan->gvc.gvLayout(context, graph, "dot") == 0 &&
                      plan->gvc.gvRender(context, graph, "svg", file) == 0;
    plan->gvc.gvFreeLayout(context, graph);
    plan->gvc.gvFreeContext(context);
    return done;
}

static bool run_graphviz(Plan *plan, FILE *file) {
    pthread_mutex_lock(&graphviz_lock);
    const agerrlevel_t level = plan->cgraph.agseterr(AGMAX); // or it prints
    Agraph_t *graph = build(plan);
    const bool done =
        plan->picture ? render(plan, graph, file) : plan->cgraph.agwrite(graph, file) == 0;
    plan->cgraph.agclose(graph);
    plan->cgraph.agseterr(level);
    pthread_mutex_unlock(&graphviz_lock);
    return done;
}

static bool write_graph(const Export *job, bool picture, Text *out) {
    Plan plan = {.picture = picture,
                 .graph = dependency_graph(job->arena, job->program, job->only, picture)};
    if (picture && plan.graph.nodes.count > MOST_NODES_TO_LAY_OUT) {
        REPORT_ERROR(job->diagnostics, (Span){0}, "graph-too-large",
                     "the dependency graph has %zu nodes, and I lay out %d at most",
                     plan.graph.nodes.count, MOST_NODES_TO_LAY_OUT);
        diagnose_hint(job->diagnostics, "write a .dot file, or draw one part of it with \"why\"");
        return false;
    }
    if (!library_load("libcgraph.so.6 libcgraph.so.8 libcgraph.so", CGRAPH_FUNCTIONS(LIBRARY_NAME),
                      &plan.cgraph, job->diagnostics) ||
        (picture && !library_load("libgvc.so.6 libgvc.so.7 libgvc.so", GVC_FUNCTIONS(LIBRARY_NAME),
                                  &plan.gvc, job->diagnostics))) {
        return false;
    }
    if (picture) {
        dependency_graph_thin(job->arena, &plan.graph);
    }
    prepare(&plan, job);
    char *bytes = NULL;
    size_t length = 0;
    FILE *file = open_memstream(&bytes, &length);
    bool done = file && run_graphviz(&plan, file);
    done = file && fclose(file) == 0 && done;
    text_append(out, bytes, done ? length : 0);
    free(bytes);
    if (!done) {
        REPORT_FAILURE(job->diagnostics, (Span){0}, "library-failed",
                       "Graphviz couldn't draw the dependency graph");
    }
    return done;
}

bool write_dot(const Export *job, Text *out) {
    return write_graph(job, false, out);
}

bool write_graph_picture(const Export *job, Text *out) {
    return write_graph(job, true, out);
}

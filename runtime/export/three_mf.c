#include "base/decimal.h"
#include "runtime/export/markup.h"
#include "runtime/export/meshes.h"
#include "runtime/export/zip.h"
#include "runtime/view/scene.h"

#include <string.h>

#define XML "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
#define PACKAGE "http://schemas.openxmlformats.org/package/2006/"

static const char CONTENT_TYPES[] =
    XML "<Types xmlns=\"" PACKAGE "content-types\">\n"
        "<Default Extension=\"rels\" "
        "ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>\n"
        "<Default Extension=\"model\" "
        "ContentType=\"application/vnd.ms-package.3dmanufacturing-3dmodel+xml\"/>\n</Types>\n";
static const char RELATIONSHIPS[] =
    XML "<Relationships xmlns=\"" PACKAGE "relationships\">\n"
        "<Relationship Target=\"/3D/3dmodel.model\" Id=\"model\" "
        "Type=\"http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel\"/>\n"
        "</Relationships>\n";

// The materials come first, then a mesh for each part, then the tree from its leaves up.
enum { MATERIALS_ID = 1, FIRST_MESH_ID = 2 };

typedef struct {
    Text *xml;
    Scene scene;
    size_t next_object; // of the scene
    size_t next_id;
} Document;

typedef struct {
    size_t id;
    Transform place;
} Component;

static void put_materials(const Document *document) {
    text_printf(document->xml, "<basematerials id=\"%d\">\n", MATERIALS_ID);
    VEC_EACH (part, &document->scene.parts) {
        const uint8_t *rgb = (*part)->colour.at;
        const char *material = (*part)->first->material;
        text_put(document->xml, "<base name=\"");
        put_markup(document->xml, material ? material : "unspecified");
        text_printf(document->xml, "\" displaycolor=\"#%02X%02X%02X\"/>\n", rgb[0], rgb[1], rgb[2]);
    }
    text_put(document->xml, "</basematerials>\n");
}

static void open_object(Text *xml, size_t id, const char *name) {
    text_printf(xml, "<object id=\"%zu\" type=\"model\" name=\"", id);
    put_markup(xml, name);
    text_put(xml, "\"");
}

// Readers differ over mirrored transforms, so a mirrored part has a mesh of its own hand.
static Transform hand_of(const ScenePart *part) {
    return transform_scale(vec3(part->mirrored ? -1 : 1, 1, 1));
}

static void put_mesh(Text *xml, const ScenePart *part) {
    static const char *const AXES[] = {"<vertex x=\"", "\" y=\"", "\" z=\""};
    static const char *const CORNERS[] = {"<triangle v1=\"", "\" v2=\"", "\" v3=\""};
    const Shape *shape = part->first->shape;
    const Transform hand = hand_of(part);
    open_object(xml, FIRST_MESH_ID + part->index, part_name(xml->arena, part));
    text_printf(xml, " pid=\"%d\" pindex=\"%zu\">\n<mesh><vertices>\n", MATERIALS_ID, part->index);
    VEC_EACH (vertex, &shape->vertices) {
        const Vec3 point = transform_point(hand, *vertex);
        for (int i = 0; i < 3; i++) {
            text_put(xml, AXES[i]);
            decimal_put_rounded(xml, point.at[i], MESH_DECIMALS);
        }
        text_put(xml, "\"/>\n");
    }
    text_put(xml, "</vertices><triangles>\n");
    VEC_EACH (each, &shape->triangles) {
        const Triangle triangle = triangle_wound(*each, part->mirrored);
        for (int i = 0; i < 3; i++) {
            text_put(xml, CORNERS[i]);
            decimal_put_count(xml, triangle.corners[i]);
        }
        text_put(xml, "\"/>\n");
    }
    text_put(xml, "</triangles></mesh></object>\n");
}

static void put_reference(Text *xml, const char *element, Component component) {
    text_printf(xml, "<%s objectid=\"%zu\"", element, component.id);
    if (!transform_is_identity(component.place)) {
        for (int i = 0; i < 12; i++) {
            const Vec3 row = i < 9 ? component.place.axes[i / 3] : component.place.origin;
            text_put(xml, i == 0 ? " transform=\"" : " ");
            decimal_put_rounded(xml, row.at[i % 3], 12);
        }
        text_put(xml, "\"");
    }
    text_put(xml, "/>\n");
}

static Component put_group(Document *document, const char *name, const Component *members,
                           size_t count) {
    open_object(document->xml, document->next_id, name);
    text_put(document->xml, "><components>\n");
    for (size_t i = 0; i < count; i++) {
        put_reference(document->xml, "component", members[i]);
    }
    text_put(document->xml, "</components></object>\n");
    return (Component){document->next_id++, transform_identity()};
}

// A component has no name, so an instance is a group of one. An empty assembly has the id 0.
static Component put_node(Document *document, const Node *node) {
    if (node->shape) {
        const ScenePart *part = document->scene.objects.items[document->next_object++].part;
        const Component mesh = {FIRST_MESH_ID + part->index,
                                transform_compose(node->world, hand_of(part))};
        const bool named = !part->variant && string_equal(node->name, node->part);
        return named ? mesh : put_group(document, node->name, &mesh, 1);
    }
    Component *members = NEW_ARRAY(document->xml->arena, Component, node->children.count);
    size_t count = 0;
    VEC_EACH (child, &node->children) {
        members[count] = put_node(document, *child);
        count += members[count].id != 0;
    }
    return count > 0 ? put_group(document, node->name, members, count) : (Component){0};
}

bool write_3mf(const Export *job, Text *out) {
    Text xml = {.arena = job->arena};
    Document document = {.xml = &xml, .scene = scene_of(job->arena, job->model->root)};
    document.next_id = FIRST_MESH_ID + document.scene.parts.count;
    text_put(&xml, XML "<model unit=\"millimeter\" xml:lang=\"en\" "
                       "xmlns=\"http://schemas.microsoft.com/3dmanufacturing/core/2015/02\">\n"
                       "<metadata name=\"Application\">plainpart</metadata>\n"
                       "<metadata name=\"Title\">");
    put_markup(&xml, job->model->root->name);
    text_put(&xml, "</metadata>\n<resources>\n");
    put_materials(&document);
    VEC_EACH (part, &document.scene.parts) {
        put_mesh(&xml, *part);
    }
    const Component root = put_node(&document, job->model->root);
    text_put(&xml, "</resources>\n<build>\n");
    if (root.id) {
        put_reference(&xml, "item", root);
    }
    text_put(&xml, "</build>\n</model>\n");
    const ZipEntry entries[] = {{"[Content_Types].xml", CONTENT_TYPES, strlen(CONTENT_TYPES)},
                                {"_rels/.rels", RELATIONSHIPS, strlen(RELATIONSHIPS)},
                                {"3D/3dmodel.model", xml.bytes, xml.length}};
    zip_put(out, entries, COUNT_OF(entries));
    return true;
}

#include "runtime/view/render.h"

#include "runtime/view/camera.h"
#include "runtime/view/ordering.h"

#include <string.h>

// Faces are drawn on a finer grid and averaged. Lines are drawn with their exact coverage.
enum { SHADES = 256, MOST_PIXELS_TO_REFINE = 4096 * 3072 };
static const double MARGIN = 0.05;

// A sample is in the middle of its square. Depth grows toward the eye, in samples, from 1.
typedef struct {
    Arena *arena;
    int width, height;
    int fineness; // samples a pixel, each way
    double line_width;
    float *depths;   // 0 where there is nothing
    Colour *colours; // as negatives, so that zeroed memory is white
    uint8_t *ink;
    int left, right, top, bottom; // around all that is drawn; the ends are outside it
    Transform camera, to_samples;
} Canvas;

typedef struct {
    Vec3 at;
    double shade;
} Corner;

// value = at_origin + across * x + down * y
typedef struct {
    double at_origin, across, down;
} Slope;

// The first sample at or after a coordinate, kept between the limits.
static int first_sample(double coordinate, int low, int high) {
    const double inside = least(most(coordinate - 0.5, low), high);
    const int below = (int)inside;
    return below + (below < inside);
}

// A key light from the upper left, a weaker one from the right, and a sheen. From 0 to 1.
static double shade_of(Vec3 normal) {
    const double key = most(0, vec3_dot(normal, vec3(-0.46, 0.58, 0.672)));
    const double fill = most(0, vec3_dot(normal, vec3(0.8, -0.1, 0.59)));
    double sheen = most(0, vec3_dot(normal, vec3(-0.34, 0.3, 0.891)));
    sheen *= sheen * sheen;
    sheen *= sheen * sheen;
    return least(1, 0.36 + 0.36 * key + 0.04 * fill + 0.14 * most(0, normal.z) + 0.1 * sheen);
}

// The negatives of the shades from black through the colour itself toward white.
static void fill_ramp(Colour colour, Colour *ramp) {
    static const double FULL = 0.8;
    for (int i = 0; i < SHADES; i++) {
        const double shade = (double)i / (SHADES - 1);
        for (int channel = 0; channel < 3; channel++) {
            const double own = 40 + colour.at[channel] * (205.0 / 255); // so black has shades too
            ramp[i].at[channel] =
                255 - (uint8_t)(shade < FULL ? own * shade / FULL
                                             : own + (255 - own) * (shade - FULL) * 2);
        }
    }
}

static Slope slope_of(const Corner *corners[3], double area, double a, double b, double c) {
    const Vec3 u = vec3_sub(corners[1]->at, corners[0]->at);
    const Vec3 v = vec3_sub(corners[2]->at, corners[0]->at);
    const double across = ((b - a) * v.y - (c - a) * u.y) / area;
    const double down = ((c - a) * u.x - (b - a) * v.x) / area;
    return (Slope){a - across * corners[0]->at.x - down * corners[0]->at.y, across, down};
}

static void fill_row(const Canvas *canvas, int row, double from, double to, Slope depth,
                     Slope shade, const Colour *ramp) {
    const int first = first_sample(from, canvas->left, canvas->right);
    const int end = first_sample(to, canvas->left, canvas->right);
    float *depths = canvas->depths + (size_t)row * canvas->width;
    Colour *colours = canvas->colours + (size_t)row * canvas->width;
    double z = depth.at_origin + depth.across * (first + 0.5) + depth.down * (row + 0.5);
    double light = shade.at_origin + shade.across * (first + 0.5) + shade.down * (row + 0.5);
    for (int x = first; x < end; x++) {
        if ((float)z > depths[x]) {
            depths[x] = (float)z;
            colours[x] = ramp[(int)least(most(light, 0), SHADES - 1)];
        }
        z += depth.across;
        light += shade.across;
    }
}

// Always from the upper end, so that two triangles agree on their shared side.
static double side_at(const Corner *upper, const Corner *lower, double y) {
    return upper->at.x +
           (y - upper->at.y) * (lower->at.x - upper->at.x) / (lower->at.y - upper->at.y);
}

static void fill_triangle(const Canvas *canvas, const Corner *corners[3], const Colour *ramp) {
    const Vec3 a = corners[0]->at;
    const Vec3 b = corners[1]->at;
    const Vec3 c = corners[2]->at;
    const double area = vec3_cross(vec3_sub(b, a), vec3_sub(c, a)).z;
    if (area > -1e-9) { // facing away, as y runs down
        return;
    }
    const Slope depth = slope_of(corners, area, a.z, b.z, c.z);
    const Slope shade =
        slope_of(corners, area, corners[0]->shade, corners[1]->shade, corners[2]->shade);
    for (int i = 0; i < 3; i++) {
        const Corner **pair = corners + i % 2;
        if (pair[0]->at.y > pair[1]->at.y) {
            const Corner *lower = pair[0];
            pair[0] = pair[1];
            pair[1] = lower;
        }
    }
    const int end = first_sample(corners[2]->at.y, canvas->top, canvas->bottom);
    for (int row = first_sample(corners[0]->at.y, canvas->top, canvas->bottom); row < end; row++) {
        const double y = row + 0.5;
        const double one = side_at(corners[0], corners[2], y);
        const double other = y < corners[1]->at.y ? side_at(corners[0], corners[1], y)
                                                  : side_at(corners[1], corners[2], y);
        fill_row(canvas, row, least(one, other), most(one, other), depth, shade, ramp);
    }
}

static void draw_faces(const Canvas *canvas, SceneObject object, const Colour *ramp,
                       Corner *corners) {
    const Skin *skin = object.part->skin;
    const Transform map = transform_compose(canvas->to_samples, object.node->world);
    const Transform normals =
        transform_for_normals(transform_compose(canvas->camera, object.node->world));
    for (size_t i = 0; i < skin->points.count; i++) {
        const SkinPoint *point = &skin->points.items[i];
        corners[i].at = transform_point(map, skin->shape->vertices.items[point->vertex]);
        corners[i].shade =
            (SHADES - 1) * shade_of(vec3_unit(transform_direction(normals, point->normal)));
    }
    for (size_t i = 0; i < skin->shape->triangles.count; i++) {
        const Triangle triangle = triangle_wound(skin->triangles[i], object.part->mirrored);
        const Corner *three[] = {&corners[triangle.corners[0]], &corners[triangle.corners[1]],
                                 &corners[triangle.corners[2]]};
        fill_triangle(canvas, three, ramp);
    }
}

// A line lies between samples, so it shows unless it is well behind all four around it.
static bool shows(const Canvas *canvas, Vec3 point) {
    const int x = first_sample(point.x, 1, canvas->width - 1);
    const int y = first_sample(point.y, 1, canvas->height - 1);
    const float *below = canvas->depths + (size_t)y * canvas->width + x;
    const float *above = below - canvas->width;
    const double farthest = least(least(above[-1], above[0]), least(below[-1], below[0]));
    const double nearest = most(most(above[-1], above[0]), most(below[-1], below[0]));
    return point.z > farthest - least(nearest - farthest, 6) - 1.5;
}

static void draw_line(const Canvas *canvas, Vec3 from, Vec3 to, Vec3 lift, double strength) {
    const Vec3 run = vec3_sub(to, from);
    const int along = fabs(run.x) < fabs(run.y);
    const int across = !along;
    const int low[] = {canvas->left, canvas->top};
    const int high[] = {canvas->right, canvas->bottom};
    const size_t stride[] = {1, (size_t)canvas->width};
    if (fabs(run.at[along]) < 1e-6) {
        return;
    }
    const double slope = run.at[across] / run.at[along];
    const double half = canvas->line_width / 2 * sqrt(1 + slope * slope);
    const double reach = least(canvas->line_width / 3, fabs(run.at[along]));
    const int end =
        first_sample(most(from.at[along], to.at[along]) + reach, low[along], high[along]);
    for (int i = first_sample(least(from.at[along], to.at[along]) - reach, low[along], high[along]);
         i < end; i++) {
        const double t = (i + 0.5 - from.at[along]) / run.at[along];
        const Vec3 point = vec3_add(from, vec3_scale(run, least(most(t, 0), 1)));
        if (!shows(canvas, vec3_add(point, lift))) {
            continue;
        }
        const double middle = from.at[across] + t * run.at[across];
        const int last = first_sample(middle + half + 0.5, low[across], high[across]);
        for (int j = first_sample(middle - half - 0.5, low[across], high[across]); j < last; j++) {
            const double cover = least(j + 1, middle + half) - most(j, middle - half);
            uint8_t *ink = &canvas->ink[i * stride[along] + j * stride[across]];
            *ink = (uint8_t)most(*ink, 255 * strength * cover);
        }
    }
}

static void draw_lines(const Canvas *canvas, SceneObject object, SkinLines *lines) {
    const Transform map = transform_compose(canvas->to_samples, object.node->world);
    skin_lines(canvas->arena, object.part->skin, camera_toward(map), lines);
    VEC_EACH (line, lines) {
        draw_line(canvas, transform_point(map, line->from), transform_point(map, line->to),
                  transform_direction(map, line->lift), line->faint ? 0.25 : 1);
    }
}

static void apply_ink(const Canvas *canvas, size_t sample) {
    static const Colour INK = {{255 - 24, 255 - 30, 255 - 40}};
    const unsigned ink = canvas->ink[sample];
    uint8_t *levels = canvas->colours[sample].at;
    for (int channel = 0; channel < 3; channel++) {
        levels[channel] = (uint8_t)((levels[channel] * (255 - ink) + INK.at[channel] * ink) / 255);
    }
}

static void develop(const Canvas *canvas, Image image) {
    const int fineness = canvas->fineness;
    const size_t across = (size_t)fineness - 1;
    const size_t down = across * canvas->width;
    const uint8_t *ink = canvas->ink;
    memset(image.pixels, 255, (size_t)image.width * image.height * sizeof(Colour));
    for (int y = canvas->top / fineness; y * fineness < canvas->bottom; y++) {
        Colour *pixels = image.pixels + (size_t)y * image.width;
        const int end = (canvas->right + fineness - 1) / fineness;
        for (int x = canvas->left / fineness; x < end; x++) {
            const size_t at = ((size_t)y * canvas->width + x) * fineness;
            if (ink[at] | ink[at + across] | ink[at + down] | ink[at + down + across]) {
                for (int i = 0; i < fineness * fineness; i++) {
                    apply_ink(canvas, at + i % 2 + i / 2 * down);
                }
            }
            const Colour *four = canvas->colours + at;
            Colour mean;
#pragma GCC unroll 3
            for (int i = 0; i < 3; i++) {
                mean.at[i] = 255 - (four->at[i] + four[across].at[i] + four[down].at[i] +
                                    four[down + across].at[i]) /
                                       4;
            }
            pixels[x] = mean;
        }
    }
}

static void aim(Canvas *canvas, const Scene *scene, const View *view) {
    const Box seen = camera_bounds(canvas->camera, scene);
    const Vec3 size = box_size(seen);
    const double scale = (1 - 2 * MARGIN) * least(canvas->width / size.x, canvas->height / size.y) *
                         (view->zoom > 0 ? view->zoom : 1);
    const Vec3 centre = vec3_add(box_centre(seen), vec3(view->pan_x, view->pan_y, 0));
    Transform frame = transform_scale(vec3(scale, -scale, scale));
    frame.origin = vec3(canvas->width / 2.0 - scale * centre.x,
                        canvas->height / 2.0 + scale * centre.y, 1 - scale * seen.min.z);
    canvas->to_samples = transform_compose(frame, canvas->camera);
    const Box covered = box_transform(frame, seen);
    const double rim = canvas->line_width + 0.01 * canvas->width;
    canvas->left = first_sample(covered.min.x - rim, 0, canvas->width);
    canvas->right = first_sample(covered.max.x + rim, 0, canvas->width);
    canvas->top = first_sample(covered.min.y - rim, 0, canvas->height);
    canvas->bottom = first_sample(covered.max.y + rim, 0, canvas->height);
}

static void draw_scene(const Canvas *canvas, const Scene *scene) {
    Colour *ramps = NEW_ARRAY(canvas->arena, Colour, scene->parts.count * SHADES);
    size_t most_points = 0;
    VEC_EACH (part, &scene->parts) {
        fill_ramp((*part)->colour, ramps + (*part)->index * SHADES);
        most_points = (size_t)most(most_points, (*part)->skin->points.count);
    }
    Corner *corners = NEW_ARRAY(canvas->arena, Corner, most_points);
    VEC_EACH (object, &scene->objects) {
        draw_faces(canvas, *object, ramps + object->part->index * SHADES, corners);
    }
    SkinLines lines = {0};
    VEC_EACH (object, &scene->objects) {
        draw_lines(canvas, *object, &lines);
    }
}

bool render(const Export *job, Image image) {
    Bearing bearing;
    Scene scene;
    if (!bearing_of_job(job, &bearing) || !scene_in_view(job, job->arena, &scene)) {
        return false;
    }
    const bool large = (size_t)image.width * image.height > MOST_PIXELS_TO_REFINE;
    const int fineness = large && image.width > 1 && image.height > 1 ? 1 : 2;
    Canvas canvas = {.arena = job->arena,
                     .width = (int)image.width * fineness,
                     .height = (int)image.height * fineness,
                     .fineness = fineness,
                     .line_width = fineness * most(0.8, least(image.width, image.height) / 750),
                     .camera = camera_at(bearing)};
    aim(&canvas, &scene, &job->view);
    // One allocation, freed at once: a text may ask for many pictures.
    const size_t samples = (size_t)canvas.width * canvas.height;
    Arena scratch = arena_scratch(job->arena);
    canvas.depths = arena_alloc(&scratch, samples, sizeof(float) + sizeof(Colour) + 1);
    canvas.colours = (Colour *)(canvas.depths + samples);
    canvas.ink = (uint8_t *)(canvas.colours + samples);
    draw_scene(&canvas, &scene);
    develop(&canvas, image);
    arena_free(&scratch);
    return true;
}

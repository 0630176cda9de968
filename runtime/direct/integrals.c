// A band's share is the integral over its height of what each ring holds. Lines, whole circles and
// upright bands have formulas. Arcs and slopes are sampled.
#include "runtime/direct/integrals.h"

#include "runtime/direct/sums.h"

// The integrals of 1, x, y, xx, yy and xy over a region or a curve in the plane.
typedef struct {
    double one, x, y, xx, yy, xy;
} PlaneSums;

// The integrals of 1, z and zz.
typedef struct {
    double one, z, zz;
} HeightSums;

// The means along the line from `a` to `b`.
static PlaneSums means_between(Point a, Point b) {
    return (PlaneSums){1,
                       (a.x + b.x) / 2,
                       (a.y + b.y) / 2,
                       (a.x * a.x + a.x * b.x + b.x * b.x) / 3,
                       (a.y * a.y + a.y * b.y + b.y * b.y) / 3,
                       (2 * (a.x * a.y + b.x * b.y) + a.x * b.y + b.x * a.y) / 6};
}

// Adds a stretch of the border to `curve`, and its fan from the origin to `region`.
static void add_stretch(PlaneSums *region, PlaneSums *curve, PlaneSums means, double twice_area,
                        double length) {
    region->one += twice_area / 2;
    region->x += twice_area * means.x / 3;
    region->y += twice_area * means.y / 3;
    region->xx += twice_area * means.xx / 4;
    region->yy += twice_area * means.yy / 4;
    region->xy += twice_area * means.xy / 4;
    curve->one += length;
    curve->x += length * means.x;
    curve->y += length * means.y;
    curve->xx += length * means.xx;
    curve->yy += length * means.yy;
    curve->xy += length * means.xy;
}

// `spread` is the mean of xx about the centre.
static PlaneSums round_sums(Point centre, double amount, double spread) {
    return (PlaneSums){amount,
                       amount * centre.x,
                       amount * centre.y,
                       amount * (centre.x * centre.x + spread),
                       amount * (centre.y * centre.y + spread),
                       amount * centre.x * centre.y};
}

static void ring_sums(Ring ring, Point origin, PlaneSums *region, PlaneSums *curve) {
    if (ring.loop->round) {
        const Point centre = point_sub(ring.loop->segments->centre, origin);
        const double square = ring.offset * ring.offset;
        *region = round_sums(centre, PI * square, square / 4);
        *curve = round_sums(centre, 2 * PI * ring.offset, square / 2);
        return;
    }
    *region = *curve = (PlaneSums){0};
    for (size_t i = 0; i < ring.loop->count; i++) {
        const Segment segment = ring_segment(ring, i);
        const double length = segment_length(&segment);
        if (!segment_is_arc(&segment)) {
            const Point from = point_sub(segment.from, origin);
            const Point to = point_sub(segment.to, origin);
            add_stretch(region, curve, means_between(from, to), point_cross(from, to), length);
            continue;
        }
        for (size_t j = 0, count = sample_count(&segment); j < count; j++) {
            const Sample sample = sample_of(j, count);
            const Point point = point_sub(segment_point(&segment, sample.along), origin);
            const double step = length * sample.weight;
            add_stretch(region, curve, means_between(point, point),
                        step * point_cross(point, segment_tangent(&segment, sample.along)), step);
        }
    }
}

// For `weight` spread evenly over `extent` about the height `z`.
static HeightSums height_sums(double weight, double z, double extent) {
    return (HeightSums){weight, weight * z, weight * (z * z + extent * extent / 12)};
}

static void add_product(Sums *sums, PlaneSums plane, HeightSums height) {
    sums->amount += plane.one * height.one;
    sums->first = vec3_add(sums->first,
                           vec3(plane.x * height.one, plane.y * height.one, plane.one * height.z));
    sums->second[0][0] += plane.xx * height.one;
    sums->second[1][1] += plane.yy * height.one;
    sums->second[2][2] += plane.one * height.zz;
    sums->second[0][1] += plane.xy * height.one;
    sums->second[0][2] += plane.x * height.z;
    sums->second[1][2] += plane.y * height.z;
}

// Gives the band's share of the volume, which is negative for a hole's.
static double add_band(const Band *band, Vec3 origin, Sums *volume, Sums *surface) {
    const Segment *section = &band->section;
    const bool upright = band_is_upright(band);
    const size_t count = upright ? 1 : sample_count(section);
    double share = 0;
    for (size_t i = 0; i < count; i++) {
        const Sample sample = upright ? (Sample){0.5, 1} : sample_of(i, count);
        const Point point = segment_point(section, sample.along);
        const double step = segment_length(section) * sample.weight;
        const double rise = step * segment_tangent(section, sample.along).y;
        const double extent = upright ? step : 0;
        PlaneSums region;
        PlaneSums curve;
        ring_sums((Ring){band->loop, point.x}, (Point){origin.x, origin.y}, &region, &curve);
        add_product(volume, region, height_sums(rise, point.y - origin.z, extent));
        add_product(surface, curve, height_sums(step, point.y - origin.z, extent));
        share += region.one * rise;
    }
    return share;
}

static void add_flats(const Topology *topology, Vec3 origin, Sums *surface) {
    for (size_t i = 0; i < topology->rims.count; i++) {
        const Rim *rim = &topology->rims.items[i];
        if (rim->flat) {
            PlaneSums region;
            PlaneSums curve;
            ring_sums(rim->ring, (Point){origin.x, origin.y}, &region, &curve);
            const double sign = rim->flat->outer == rim ? 1 : -1;
            add_product(surface, region, height_sums(sign, rim->level - origin.z, 0));
        }
    }
}

void stack_integrate(Arena *arena, const Topology *topology, Transform frame, Shape *shape) {
    const Vec3 origin = transform_point(transform_invert(frame), box_centre(shape->bounds));
    const size_t count = topology->stack->bands.count;
    double *enclosed = NEW_ARRAY(arena, double, count);
    Sums volume = {0};
    Sums surface = {0};
    for (size_t i = 0; i < count; i++) {
        enclosed[topology->links[i].shell] +=
            add_band(&topology->stack->bands.items[i], origin, &volume, &surface);
    }
    add_flats(topology, origin, &surface);
    shape->volume = sums_moments(&volume, origin, frame);
    shape->surface = sums_moments(&surface, origin, frame);
    for (size_t i = 0; i < count; i++) {
        shape->bodies += enclosed[i] > 0; // the shell of a cavity encloses less than nothing
    }
}

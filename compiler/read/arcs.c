#include "compiler/read/arcs.h"

static double bulge_of(Reader *reader, Vec3 from, Vec3 to, const Arc *arc, Span span) {
    const double sign = arc->sense < 0 ? -1 : 1;
    const double half_chord = vec3_length(vec3_sub(to, from)) / 2;
    if (arc->has_through) {
        const Vec3 a = vec3_sub(arc->through, from);
        const Vec3 b = vec3_sub(to, arc->through);
        return tan(atan2(vec3_cross(a, b).z, vec3_dot(a, b)) / 2);
    }
    if (arc->has_centre && fabs(vec3_length(vec3_sub(from, arc->centre)) -
                                vec3_length(vec3_sub(to, arc->centre))) < 1e-6) {
        const Vec3 a = vec3_sub(from, arc->centre);
        const Vec3 b = vec3_sub(to, arc->centre);
        return sign *
               tan(fmod(sign * atan2(vec3_cross(a, b).z, vec3_dot(a, b)) + 2 * PI, 2 * PI) / 4);
    }
    if (!arc->has_centre &&
        (arc->angle > 0 ? arc->radius == 0 || fabs(arc->radius * sin_degrees(arc->angle / 2) -
                                                   half_chord) < 1e-3 * half_chord
                        : arc->radius >= half_chord - 1e-9) &&
        half_chord > 0) {
        return sign * tan(arc->angle > 0 ? arc->angle * PI / 720
                                         : asin(fmin(1, half_chord / arc->radius)) / 2);
    }
    REPORT_ERROR(reader->diagnostics, span, "cannot-exist", "no arc fits these points and sizes");
    diagnose_hint(reader->diagnostics,
                  "give a point that it goes through, or a radius of at least %s",
                  string_of_number(reader->arena, half_chord));
    return 0;
}

bool read_arc_size(Reader *reader, const Measure *measure, const Word *noun, Arc *arc) {
    const Extent *extent = measure->extents.items;
    const Sense *unit = word_sense(extent->value->unit, ROLE_UNIT);
    SizeTerm term;
    Amount amount;
    if (!read_term(reader, noun ? &noun : extent->names.items, noun ? 1 : extent->names.count,
                   &term)) {
        return false;
    }
    const bool angle =
        (unit && unit->quantity == QUANTITY_ANGLE) || string_equal(term.name.noun, "angle");
    if ((!angle && !string_equal(term.name.noun, "radius") &&
         !string_equal(term.name.noun, "diameter")) ||
        !read_amount(reader, measure, angle ? QUANTITY_ANGLE : QUANTITY_LENGTH,
                     angle ? "angle" : "radius", &amount)) {
        return false;
    }
    *(angle ? &arc->angle : &arc->radius) =
        amount.number / (string_equal(term.name.noun, "diameter") ? 2 : 1);
    return true;
}

bool read_arc_word(const Word *word, Arc *arc) {
    if (word_means(word, TRAIT_CLOCKWISE) || word_means(word, TRAIT_ANTICLOCKWISE)) {
        arc->sense = word_means(word, TRAIT_CLOCKWISE) ? -1 : 1;
    } else if (has_cue(word, "semicircular") || has_cue(word, "quarter circle")) {
        arc->angle = has_cue(word, "semicircular") ? 180 : 90;
    } else if (word_means(word, TRAIT_INNER) || word_means(word, TRAIT_INWARD)) {
        arc->concave = true;
    } else if (has_cue(word, "tangent")) {
        arc->tangent = true;
    } else {
        return word_means(word, TRAIT_OUTER) || word_means(word, TRAIT_OUTWARD);
    }
    return true;
}

bool read_arc_phrase(Reader *reader, const Phrase *phrase, Arc *arc) {
    if (has_preposition(phrase, PREP_THROUGH) || has_preposition(phrase, PREP_WITH)) {
        if (read_point(reader, phrase, &arc->through)) {
            return arc->has_through = true;
        }
    }
    if (has_preposition(phrase, PREP_AROUND) && read_point(reader, phrase, &arc->centre)) {
        return arc->has_centre = true;
    }
    if (phrase->kind == PHRASE_WORD) {
        return read_arc_word(phrase->word, arc);
    }
    const Measure *measure = phrase->group ? phrase->group->value : phrase->measure;
    return measure && !is_point(reader, measure) &&
           read_arc_size(reader, measure, phrase->group ? phrase->group->head : NULL, arc);
}

// The arc that leaves the way that the stroke before it arrives.
static double tangent_bulge(const Points *points, size_t start, Vec3 end) {
    const Point *before = &points->items[start - 1];
    const Vec3 from = points->items[start].at;
    const Vec3 heading =
        transform_direction(transform_rotate(vec3(0, 0, 1), 2 * atan(before->extra) * 180 / PI),
                            vec3_sub(from, before->at));
    const Vec3 chord = vec3_sub(end, from);
    return tan(atan2(vec3_cross(heading, chord).z, vec3_dot(heading, chord)) / 2);
}

void face_arcs_outward(Sketch *sketch) {
    double area = 0;
    for (size_t i = 0; i < sketch->points.count; i++) {
        area += vec3_cross(sketch->points.items[i].at,
                           sketch->points.items[(i + 1) % sketch->points.count].at)
                    .z;
    }
    VEC_EACH (arc, &sketch->free_arcs) {
        double *bulge = &sketch->points.items[arc->start].extra;
        *bulge = fabs(*bulge) * ((area < 0) == arc->concave ? 1 : -1);
    }
}

void bend_stroke(Reader *reader, Thing *thing, size_t start, Vec3 end, const Arc *arc, Span span) {
    Points *points = &thing->sketch->points;
    double *bulge = &points->items[start].extra;
    if (arc->tangent && start > 0) {
        *bulge = tangent_bulge(points, start, end);
        return;
    }
    *bulge = bulge_of(reader, points->items[start].at, end, arc, span);
    // About a centre, it goes the shorter way round.
    if (arc->has_centre && !arc->has_through && !arc->sense && *bulge > 1 + 1e-9) {
        *bulge = -1 / *bulge;
    } else if (!arc->has_through && !arc->sense && thing->kind == THING_FEATURE &&
               (!arc->has_centre || fabs(*bulge - 1) < 1e-9)) {
        VEC_PUSH(reader->arena, &thing->sketch->free_arcs, (FreeArc){start, arc->concave});
        if (!arc->concave) {
            REPORT_NOTE(reader->diagnostics, span, "assumed-place",
                        "taking the arc to bulge outward");
        }
    }
}

#include "runtime/view/camera.h"

#include <string.h>
#include <strings.h>

// Not strtod, which follows the locale. Returns the end, or NULL.
static const char *read_angle(const char *at, double *angle) {
    const double sign = *at == '-' ? -1 : 1;
    double digits = 0;
    double divisor = 0;
    const char *start = at += *at == '-';
    for (; (*at >= '0' && *at <= '9') || (*at == '.' && divisor == 0); at++) {
        divisor = *at == '.' ? 1 : divisor * 10;
        digits = *at == '.' ? digits : digits * 10 + (*at - '0');
    }
    *angle = sign * digits / fmax(divisor, 1);
    return at > start && fabs(*angle) <= 360 ? at : NULL;
}

bool bearing_named(const char *name, Bearing *bearing) {
    static const struct {
        const char *name;
        Bearing bearing;
    } VIEWS[] = {
        {"isometric", {45, 35.264389682754654}},
        {"front", {0, 0}},
        {"right", {90, 0}},
        {"back", {180, 0}},
        {"left", {-90, 0}},
        {"top", {0, 90}},
        {"bottom", {0, -90}},
    };
    for (size_t i = 0; i < COUNT_OF(VIEWS); i++) {
        if (!name || strcasecmp(name, VIEWS[i].name) == 0) {
            *bearing = VIEWS[i].bearing;
            return true;
        }
    }
    const char *end = read_angle(name, &bearing->azimuth);
    end = end && *end == ',' ? read_angle(end + 1, &bearing->elevation) : NULL;
    return end && !*end;
}

bool bearing_of_job(const Export *job, Bearing *bearing) {
    if (bearing_named(job->view.name, bearing)) {
        return true;
    }
    REPORT_ERROR(job->diagnostics, job->model->root->span, "unknown-view",
                 "I don't know the view \"%s\"", job->view.name);
    diagnose_hint(job->diagnostics, "use front, back, top, bottom, left, right or isometric, or "
                                    "two angles such as 30,20");
    return false;
}

Transform camera_at(Bearing bearing) {
    const double sine = sin_degrees(bearing.azimuth);
    const double cosine = cos_degrees(bearing.azimuth);
    const double level = cos_degrees(bearing.elevation);
    const Vec3 right = vec3(cosine, sine, 0);
    const Vec3 toward = vec3(sine * level, -cosine * level, sin_degrees(bearing.elevation));
    const Vec3 up = vec3_cross(toward, right);
    Transform camera = {0};
    for (int i = 0; i < 3; i++) {
        camera.axes[i] = vec3(right.at[i], up.at[i], toward.at[i]);
    }
    return camera;
}

Box camera_bounds(Transform camera, const Scene *scene) {
    Box box = box_empty();
    VEC_EACH (object, &scene->objects) {
        const Transform map = transform_compose(camera, object->node->world);
        VEC_EACH (vertex, &object->node->shape->vertices) {
            box = box_include(box, transform_point(map, *vertex));
        }
    }
    return box;
}

Vec3 camera_toward(Transform to_camera) {
    return transform_invert(to_camera).axes[AXIS_Z];
}

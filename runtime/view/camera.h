// Parallel projections. A camera maps the model to x across the picture, y up it and z to the eye.
#ifndef PLAINPART_RUNTIME_VIEW_CAMERA_H
#define PLAINPART_RUNTIME_VIEW_CAMERA_H

#include "runtime/view/scene.h"

// Degrees: round from the front toward the right, and up from level.
typedef struct {
    double azimuth, elevation;
} Bearing;

// A standard view by name, or two angles as in "30,20". NULL is isometric. False for anything else.
bool bearing_named(const char *name, Bearing *bearing);
// The job's. False after reporting why not.
bool bearing_of_job(const Export *job, Bearing *bearing);

Transform camera_at(Bearing bearing);
// The box around the scene's meshes as the camera sees them.
Box camera_bounds(Transform camera, const Scene *scene);
// The direction to the eye in the coordinates that `to_camera` maps from.
Vec3 camera_toward(Transform to_camera);

#endif

/* plane.h: a small grey picture, as features are found in it. */
#pragma once

#include "imaging/pyramid.h"
#include "imaging/visual/transform.h"

typedef struct {
    int width, height;
    float *pixels; /* From 0 to 255. */
} Plane;

Plane *plane_new(int width, int height);
/* Reduced to at most @side pixels. */
Plane *plane_from_pyramid(const Pyramid *pyramid, int side, GError **error);
/* @plane as seen from the side: shortened @tilt times along the direction @angle, and scaled by
 * @scale. Nothing is blurred, so @scale must be at least two thirds of @tilt. @back maps the
 * result's points to those of @plane. */
Plane *plane_tilt(const Plane *plane, double tilt, double angle, double scale, Transform *back);
void plane_free(Plane *plane);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Plane, plane_free)

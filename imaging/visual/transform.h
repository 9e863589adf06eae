/* transform.h: a mapping of one plane to another, as a view of a flat thing changes with the eye.
 */
#pragma once

#include <glib.h>

typedef struct {
    double x, y;
} Point;

/* A matrix that keeps the origin, by rows. */
typedef struct {
    double a, b, c, d;
} Linear;

/* A homography, by rows. Its last row gives a depth, which is negative beyond the horizon. */
typedef struct {
    double m[9];
} Transform;

Linear linear_multiply(Linear left, Linear right);
Linear linear_invert(Linear linear);
double linear_determinant(Linear linear);

/* The one that does @linear around @from, and takes that to @to. */
Transform transform_around(Point from, Linear linear, Point to);
/* NAN for a point beyond the horizon. */
Point transform_apply(const Transform *transform, Point point);
/* What it does close to @point. */
Linear transform_near(const Transform *transform, Point point);
/* By least squares; affine unless @has_perspective. FALSE if the points do not determine it. */
gboolean transform_fit(Transform *transform, const Point *from, const Point *to, guint count,
                       gboolean has_perspective);

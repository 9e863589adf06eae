#include "imaging/visual/plane.h"

#include "imaging/pyramid-tiles.h"
#include "imaging/resample.h"

#include <math.h>

Plane *plane_new(int width, int height)
{
    Plane *plane = g_new(Plane, 1);
    *plane = (Plane){width, height, g_new0(float, (gsize)width *height)};
    return plane;
}

void plane_free(Plane *plane)
{
    g_free(plane->pixels);
    g_free(plane);
}

/* Over white. */
static float grey_of(const guint8 *rgba)
{
    return 0.3F * (float)rgba[0] + 0.59F * (float)rgba[1] + 0.11F * (float)rgba[2] +
           (float)(255 - rgba[3]);
}

Plane *plane_from_pyramid(const Pyramid *pyramid, int side, GError **error)
{
    double scale = MIN((double)side / MAX(pyramid->width, pyramid->height), 1);
    g_autoptr(Plane) plane = plane_new(MAX((int)lrint(pyramid->width * scale), 1),
                                       MAX((int)lrint(pyramid->height * scale), 1));
    g_autoptr(Resampler) rows = resampler_new(
        pyramid, (Area){0, 0, pyramid->width, pyramid->height}, plane->width, plane->height);
    gboolean is_grey = pyramid_channels(pyramid) == 1;
    float *pixel = plane->pixels;
    for (int y = 0; y < plane->height; y++) {
        const guint8 *row = resampler_next_row(rows, error);
        if (row == NULL)
            return NULL;
        for (gsize x = 0; x < (gsize)plane->width; x++)
            *pixel++ = is_grey ? (float)row[x] : grey_of(row + 4 * x);
    }
    return g_steal_pointer(&plane);
}

/* Beyond the edge, the edge goes on. */
static float sample(const Plane *plane, float x, float y)
{
    x = CLAMP(x, 0, (float)plane->width - 1);
    y = CLAMP(y, 0, (float)plane->height - 1);
    int left = (int)x;
    int top = (int)y;
    const float *upper = plane->pixels + (gsize)top * plane->width + left;
    const float *lower = upper + (top + 1 < plane->height ? plane->width : 0);
    int right = left + 1 < plane->width;
    float above = upper[0] + (x - (float)left) * (upper[right] - upper[0]);
    float below = lower[0] + (x - (float)left) * (lower[right] - lower[0]);
    return above + (y - (float)top) * (below - above);
}

Plane *plane_tilt(const Plane *plane, double tilt, double angle, double scale, Transform *back)
{
    double along = plane->width * fabs(cos(angle)) + plane->height * fabs(sin(angle));
    double across = plane->width * fabs(sin(angle)) + plane->height * fabs(cos(angle));
    Plane *view = plane_new((int)ceil(along * scale / tilt), (int)ceil(across * scale));
    Linear turn = {cos(angle), -sin(angle), sin(angle), cos(angle)};
    Linear step = linear_multiply(turn, (Linear){tilt / scale, 0, 0, 1 / scale});
    *back = transform_around((Point){view->width / 2.0, view->height / 2.0}, step,
                             (Point){plane->width / 2.0, plane->height / 2.0});

    float *pixel = view->pixels;
    for (int y = 0; y < view->height; y++) {
        Point start = transform_apply(back, (Point){0, y});
        for (int x = 0; x < view->width; x++)
            *pixel++ = sample(plane, (float)(start.x + x * step.a), (float)(start.y + x * step.c));
    }
    return view;
}

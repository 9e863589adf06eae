#include "imaging/visual/thumbprint.h"

#include "imaging/pyramid-tiles.h"
#include "imaging/resample.h"

#include <math.h>

#define SIDE 32
#define EDGES (2 * SIDE * (SIDE - 1))
#define COLOURS 3
#define RGBA_BYTES 4

/* On libraries' scans, copies of a page correlate by 0.98 or more, other pages by 0.75 or less. */
#define LEAST_CORRELATION 0.95
#define MOST_DISTORTION 0.02
/* Below this root mean square, edges are the noise of compression. */
#define FAINTEST_EDGES 0.5

struct Thumbprint {
    double shape;
    guint8 colour[COLOURS]; /* Of a corner, which for a blank one is that of all. */
    double length;          /* Of the next, as a vector. */
    gint16 edges[EDGES];    /* The differences between neighbouring pixels, across and down. */
};

static gboolean read_greys(const Pyramid *pyramid, gint16 greys[SIDE][SIDE], guint8 *colour)
{
    g_autoptr(Resampler) rows =
        resampler_new(pyramid, (Area){0, 0, pyramid->width, pyramid->height}, SIDE, SIDE);
    gboolean is_grey = pyramid_channels(pyramid) == 1;
    for (int y = 0; y < SIDE; y++) {
        const guint8 *row = resampler_next_row(rows, NULL);
        if (row == NULL)
            return FALSE;
        for (gsize x = 0; x < SIDE; x++) {
            const guint8 *pixel = is_grey ? row + x : row + RGBA_BYTES * x;
            greys[y][x] = is_grey ? pixel[0] : (pixel[0] + 2 * pixel[1] + pixel[2]) / 4;
        }
        for (int band = 0; band < COLOURS; band++)
            colour[band] = row[is_grey ? 0 : band];
    }
    return TRUE;
}

static int dot_product(const gint16 *a, const gint16 *b)
{
    int sum = 0;
    for (int i = 0; i < EDGES; i++)
        sum += a[i] * b[i];
    return sum;
}

Thumbprint *thumbprint_new(const Pyramid *pyramid)
{
    gint16 greys[SIDE][SIDE];
    g_autofree Thumbprint *thumbprint = g_new(Thumbprint, 1);
    if (!read_greys(pyramid, greys, thumbprint->colour))
        return NULL;
    gint16 *edge = thumbprint->edges;
    for (int i = 0; i < SIDE; i++) {
        for (int j = 1; j < SIDE; j++) {
            *edge++ = greys[i][j] - greys[i][j - 1];
            *edge++ = greys[j][i] - greys[j - 1][i];
        }
    }
    thumbprint->length = sqrt(dot_product(thumbprint->edges, thumbprint->edges));
    thumbprint->shape = (double)pyramid->width / pyramid->height;
    return g_steal_pointer(&thumbprint);
}

gboolean thumbprint_is_blank(const Thumbprint *thumbprint)
{
    return thumbprint->length < FAINTEST_EDGES * sqrt(EDGES);
}

double thumbprint_compare(const Thumbprint *a, const Thumbprint *b)
{
    if (fabs(a->shape / b->shape - 1) > MOST_DISTORTION)
        return 0;
    if (thumbprint_is_blank(a) || thumbprint_is_blank(b))
        return a->length == 0 && b->length == 0 && memcmp(a->colour, b->colour, COLOURS) == 0;
    double correlation = dot_product(a->edges, b->edges) / (a->length * b->length);
    return correlation >= LEAST_CORRELATION ? correlation : 0;
}

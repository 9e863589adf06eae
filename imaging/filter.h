/* filter.h: Catmull-Rom resampling along one axis, in fixed point. */
#pragma once
#include <glib.h>

/* Buffers given to the blending functions need this many spare bytes at their end. */
#define FILTER_SLACK 64

#define WEIGHT_BITS 14
#define WEIGHT_ONE (1 << WEIGHT_BITS)

typedef struct {
    int count;        /* Of results. */
    int origin, span; /* The source pixels that are read. */
    int taps;         /* Source pixels for each result. */
    gboolean is_copy; /* The results are the source pixels as they are. */
    int *firsts;      /* Each result's first source pixel, counted from the origin. */
    int pitch;        /* Weights for each result: the taps, then zeros up to a multiple of 8. */
    gint16 *weights;
} Filter;

/* Maps @length source pixels from @start, out of @available, onto @count results. */
Filter *filter_new(double start, double length, int available, int count);
void filter_free(Filter *filter);

/* Makes result @index from the filter's taps, which are @rows of @stride bytes. */
void filter_blend_rows(const Filter *filter, int index, const guint8 *rows, gsize stride,
                       guint8 *result);
/* Makes every result from one @row of pixels with 1 or 4 @channels. */
void filter_blend_columns(const Filter *filter, const guint8 *row, int channels, guint8 *result);

#include "imaging/resample.h"

#include "imaging/filter.h"
#include "imaging/pyramid-tiles.h"

#include <math.h>
#include <string.h>

/* A request may squash one axis far more than the other. Going at most this many levels finer
 * than the squashed axis needs bounds the filter, and with it time and memory. */
#define MOST_EXTRA_LEVELS 3
#define BLOCK_WIDTH 16

struct Resampler {
    const Pyramid *pyramid;
    int level;
    int channels;
    Filter *across;
    Filter *down;
    Box source;     /* The pixels of the level that are needed. */
    gsize stride;   /* Of a source row. */
    guint8 *window; /* Source rows from window_top up to window_end, counted within the source. */
    int window_top, window_end;
    int next_row;
    guint8 *blended; /* One row, resampled down but not yet across. */
    guint8 *result;
};

/* The smallest level that still has @wanted pixels for @length. */
static int level_for(const Pyramid *pyramid, double length, int wanted)
{
    int level = 0;
    while (level + 1 < pyramid->level_count && pyramid_reduce((int)length, level + 1) >= wanted)
        level++;
    return level;
}

static int choose_level(const Pyramid *pyramid, Area region, int width, int height)
{
    int across = level_for(pyramid, region.width, width);
    int down = level_for(pyramid, region.height, height);
    int finest = MAX(MAX(across, down) - MOST_EXTRA_LEVELS, 0);
    return MAX(MIN(across, down), finest);
}

static Filter *new_filter(double start, double length, int level, int available, int wanted)
{
    double scale = 1 << level;
    /* A size that only rounds the level's own is copied from it, not blurred by resampling. */
    gboolean is_rounding = fabs(length / scale - wanted) < 1 && fmod(start, scale) == 0;
    return filter_new(start / scale, is_rounding ? wanted : length / scale, available, wanted);
}

Resampler *resampler_new(const Pyramid *pyramid, Area region, int width, int height)
{
    Resampler *self = g_new0(Resampler, 1);
    self->pyramid = pyramid;
    self->level = choose_level(pyramid, region, width, height);
    self->channels = pyramid_channels(pyramid);

    const PyramidLevel *level = &pyramid->levels[self->level];
    self->across = new_filter(region.x, region.width, self->level, level->width, width);
    self->down = new_filter(region.y, region.height, self->level, level->height, height);
    /* Whole JPEG blocks across, which the decoder can write straight into the window. */
    int left = self->across->origin / BLOCK_WIDTH * BLOCK_WIDTH;
    int right =
        (self->across->origin + self->across->span + BLOCK_WIDTH - 1) / BLOCK_WIDTH * BLOCK_WIDTH;
    self->source =
        (Box){left, self->down->origin, MIN(right, level->width) - left, self->down->span};

    self->stride = (gsize)self->source.width * self->channels;
    int window_rows = MIN(self->source.height, pyramid->tile_size + self->down->taps);
    self->window = g_malloc(window_rows * self->stride + FILTER_SLACK);
    self->blended = g_malloc0(self->stride + FILTER_SLACK);
    self->result = g_malloc((gsize)width * self->channels + FILTER_SLACK);
    return self;
}

/* Drops the rows above @top, and decodes to the bottom of the next row of tiles. */
static gboolean advance_window(Resampler *self, int top, GError **error)
{
    int kept = MAX(self->window_end - top, 0);
    if (kept > 0)
        memmove(self->window, self->window + (top - self->window_top) * self->stride,
                kept * self->stride);
    self->window_top = top;

    int tile_size = self->pyramid->tile_size;
    Box strip = self->source;
    strip.y += top + kept;
    strip.height = MIN(tile_size - strip.y % tile_size, self->source.height - top - kept);
    self->window_end = top + kept + strip.height;
    return pyramid_decode(self->pyramid, self->level, strip, self->window + kept * self->stride,
                          self->stride, error);
}

guint8 *resampler_next_row(Resampler *self, GError **error)
{
    int row = self->next_row++;
    int top = self->down->firsts[row];
    while (self->window_end < top + self->down->taps) {
        if (!advance_window(self, top, error))
            return NULL;
    }

    guint8 *pixels = self->window + (top - self->window_top) * self->stride;
    if (!self->down->is_copy) {
        filter_blend_rows(self->down, row, pixels, self->stride, self->blended);
        pixels = self->blended;
    }
    pixels += (gsize)(self->across->origin - self->source.x) * self->channels;
    if (self->across->is_copy)
        return pixels;
    filter_blend_columns(self->across, pixels, self->channels, self->result);
    return self->result;
}

void resampler_free(Resampler *self)
{
    filter_free(self->across);
    filter_free(self->down);
    g_free(self->window);
    g_free(self->blended);
    g_free(self->result);
    g_free(self);
}

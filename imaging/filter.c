#include "imaging/filter.h"

#include <math.h>
#include <string.h>

#define WEIGHT_BITS 14
#define WEIGHT_ONE (1 << WEIGHT_BITS)

static double catmull_rom(double distance)
{
    double x = fabs(distance);
    if (x < 1)
        return (1.5 * x - 2.5) * x * x + 1;
    return x < 2 ? ((-0.5 * x + 2.5) * x - 4) * x + 2 : 0;
}

/* Weighs the source pixels around @centre. Those beyond the picture are left out and the rest
 * scaled up, so that edges do not darken. */
static void weigh(const Filter *filter, int first, double centre, double stretch, gint16 *weights)
{
    double total = 0;
    for (int tap = 0; tap < filter->taps; tap++)
        total += catmull_rom((first + tap - centre) / stretch);

    /* Rounding the running sum makes the weights add up to exactly one. */
    double sum = 0;
    int given = 0;
    for (int tap = 0; tap < filter->taps; tap++) {
        sum += catmull_rom((first + tap - centre) / stretch);
        weights[tap] = (gint16)(lrint(sum / total * WEIGHT_ONE) - given);
        given += weights[tap];
    }
}

Filter *filter_new(double start, double length, int available, int count)
{
    double step = length / count;
    double stretch = MAX(step, 1);
    Filter *filter = g_new0(Filter, 1);
    filter->count = count;
    filter->is_copy = step == 1 && start == floor(start) && start + count <= available;
    filter->taps = filter->is_copy ? 1 : MIN((int)ceil(4 * stretch), available);
    filter->pitch = (filter->taps + 7) / 8 * 8;
    filter->firsts = g_new(int, count);
    filter->weights = g_new0(gint16, (gsize)count * filter->pitch);

    for (int i = 0; i < count; i++) {
        double centre = CLAMP(start + (i + 0.5) * step - 0.5, 0, available - 1);
        int first = filter->is_copy ? (int)centre : (int)floor(centre - 2 * stretch) + 1;
        first = CLAMP(first, 0, available - filter->taps);
        if (i == 0)
            filter->origin = first;
        filter->firsts[i] = first - filter->origin;
        weigh(filter, first, centre, stretch, filter->weights + (gsize)i * filter->pitch);
    }
    filter->span = filter->firsts[count - 1] + filter->taps;
    return filter;
}

void filter_free(Filter *filter)
{
    g_free(filter->firsts);
    g_free(filter->weights);
    g_free(filter);
}

static guint8 to_sample(int sum)
{
    return CLAMP((sum + WEIGHT_ONE / 2) >> WEIGHT_BITS, 0, 255);
}

void filter_blend_rows(const Filter *filter, int index, const guint8 *rows, gsize stride,
                       guint8 *result)
{
    if (filter->taps == 1) {
        memcpy(result, rows, stride);
        return;
    }
    const gint16 *weights = filter->weights + (gsize)index * filter->pitch;
    for (gsize x = 0; x < stride; x++) {
        int sum = 0;
        for (int tap = 0; tap < filter->taps; tap++)
            sum += weights[tap] * rows[tap * stride + x];
        result[x] = to_sample(sum);
    }
}

void filter_blend_columns(const Filter *filter, const guint8 *row, int channels, guint8 *result)
{
    for (int i = 0; i < filter->count; i++) {
        const gint16 *weights = filter->weights + (gsize)i * filter->pitch;
        const guint8 *pixels = row + (gsize)filter->firsts[i] * channels;
        for (int channel = 0; channel < channels; channel++) {
            int sum = 0;
            for (int tap = 0; tap < filter->taps; tap++)
                sum += weights[tap] * pixels[tap * channels + channel];
            *result++ = to_sample(sum);
        }
    }
}

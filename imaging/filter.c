#include "imaging/filter.h"

#include <math.h>

static double catmull_rom(double distance)
{
    double x = fabs(distance);
    if (x < 1)
        return (1.5 * x - 2.5) * x * x + 1;
    return x < 2 ? ((-0.5 * x + 2.5) * x - 4) * x + 2 : 0;
}

/* Weighs the source pixels from @distance on. Those beyond the picture are left out and the rest
 * scaled up, so that edges do not darken. @sums is room for a number a tap. */
static void weigh(int taps, double distance, double step, double *sums, gint16 *weights)
{
    double total = 0;
    for (int tap = 0; tap < taps; tap++) {
        total += catmull_rom(distance + tap * step);
        sums[tap] = total;
    }

    /* Rounding the running sum makes the weights add up to exactly one. */
    double scale = WEIGHT_ONE / total;
    int given = 0;
    for (int tap = 0; tap < taps; tap++) {
        weights[tap] = (gint16)(lrint(sums[tap] * scale) - given);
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

    g_autofree double *sums = g_new(double, filter->taps);
    for (int i = 0; i < count; i++) {
        double centre = CLAMP(start + (i + 0.5) * step - 0.5, 0, available - 1);
        int first = filter->is_copy ? (int)centre : (int)floor(centre - 2 * stretch) + 1;
        first = CLAMP(first, 0, available - filter->taps);
        if (i == 0)
            filter->origin = first;
        filter->firsts[i] = first - filter->origin;
        weigh(filter->taps, (first - centre) / stretch, 1 / stretch, sums,
              filter->weights + (gsize)i * filter->pitch);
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

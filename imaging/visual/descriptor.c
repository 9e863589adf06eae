#include "imaging/visual/descriptor.h"
#include "imaging/visual/vectors.h"

#include <stdlib.h>
#include <wchar.h>

/* A search spends most of its time here. The compiler makes of the inner loop four instructions
 * with AVX2, which is why the distance is not Euclid's. */
FOR_EACH_PROCESSOR static void measure(const Descriptor *restrict one,
                                       const Descriptor *restrict others, guint count,
                                       int *restrict distances)
{
    for (guint i = 0; i < count; i++) {
        int sum = 0;
        for (int j = 0; j < DESCRIPTOR_SIZE; j++)
            sum += abs(one->values[j] - others[i].values[j]);
        distances[i] = sum;
    }
}

FOR_EACH_PROCESSOR static int least_of(const int *distances, guint count)
{
    int least = G_MAXINT;
    for (guint i = 0; i < count; i++)
        least = MIN(least, distances[i]);
    return least;
}

void descriptor_measure(const Descriptor *one, const Descriptor *others, guint count,
                        int *distances)
{
    measure(one, others, count, distances);
}

guint descriptor_nearest(const int *distances, guint count)
{
    /* The C library's vectorised search for a 32-bit number. */
    G_STATIC_ASSERT(sizeof(wchar_t) == sizeof(int));
    const wchar_t *start = (const wchar_t *)distances;
    return wmemchr(start, least_of(distances, count), count) - start;
}

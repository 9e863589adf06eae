#include "imaging/filter.h"

#include <math.h>
#include <string.h>
#ifdef __x86_64__
#include <immintrin.h>
#endif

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

/* The inner loops of resampling. Plain C took three quarters of a thumbnail's time, so where the
 * processor has AVX2 they use its multiply-and-add of pairs, which takes two taps at a time. */

static const gint16 *weights_of(const Filter *filter, int index)
{
    return filter->weights + (gsize)index * filter->pitch;
}

static guint8 blend(const gint16 *weights, int taps, const guint8 *samples, gsize step)
{
    int sum = WEIGHT_ONE / 2;
    for (int tap = 0; tap < taps; tap++)
        sum += weights[tap] * samples[tap * step];
    return CLAMP(sum >> WEIGHT_BITS, 0, 255);
}

#ifdef __x86_64__
#define AVX2 __attribute__((target("avx2")))

AVX2 static __m256i weight_pair(const gint16 *weights)
{
    gint32 pair = 0;
    memcpy(&pair, weights, sizeof pair);
    return _mm256_set1_epi32(pair);
}

AVX2 static __m256i add_products(__m256i sums, __m256i samples, __m256i weights)
{
    return _mm256_add_epi32(sums, _mm256_madd_epi16(samples, weights));
}

AVX2 static __m256i to_words(__m256i low_sums, __m256i high_sums)
{
    return _mm256_packs_epi32(_mm256_srai_epi32(low_sums, WEIGHT_BITS),
                              _mm256_srai_epi32(high_sums, WEIGHT_BITS));
}

/* 32 samples at a time. Packing undoes the order that unpacking makes. */
AVX2 static void blend_rows_avx2(const gint16 *weights, int taps, const guint8 *rows, gsize stride,
                                 guint8 *result)
{
    const __m256i zero = _mm256_setzero_si256();
    const __m256i half = _mm256_set1_epi32(WEIGHT_ONE / 2);
    for (gsize x = 0; x < stride; x += 32) {
        __m256i sums[4] = {half, half, half, half};
        for (int tap = 0; tap < taps; tap += 2) {
            const guint8 *first = rows + tap * stride + x;
            __m256i upper = _mm256_loadu_si256((const void *)first);
            __m256i lower =
                tap + 1 < taps ? _mm256_loadu_si256((const void *)(first + stride)) : zero;
            __m256i left = _mm256_unpacklo_epi8(upper, lower);
            __m256i right = _mm256_unpackhi_epi8(upper, lower);
            __m256i pair = weight_pair(weights + tap);
            sums[0] = add_products(sums[0], _mm256_unpacklo_epi8(left, zero), pair);
            sums[1] = add_products(sums[1], _mm256_unpackhi_epi8(left, zero), pair);
            sums[2] = add_products(sums[2], _mm256_unpacklo_epi8(right, zero), pair);
            sums[3] = add_products(sums[3], _mm256_unpackhi_epi8(right, zero), pair);
        }
        __m256i bytes = _mm256_packus_epi16(to_words(sums[0], sums[1]), to_words(sums[2], sums[3]));
        _mm256_storeu_si256((void *)(result + x), bytes);
    }
}

AVX2 static void store_four(__m128i sums, guint8 *result)
{
    __m128i rounded =
        _mm_srai_epi32(_mm_add_epi32(sums, _mm_set1_epi32(WEIGHT_ONE / 2)), WEIGHT_BITS);
    __m128i words = _mm_packs_epi32(rounded, rounded);
    _mm_storeu_si32(result, _mm_packus_epi16(words, words));
}

/* Four pixels of four channels at a time: two in each half of the register. */
AVX2 static void blend_colour_columns_avx2(const Filter *filter, const guint8 *row, guint8 *result)
{
    const __m256i by_channel =
        _mm256_setr_epi8(0, -1, 4, -1, 1, -1, 5, -1, 2, -1, 6, -1, 3, -1, 7, -1, 8, -1, 12, -1, 9,
                         -1, 13, -1, 10, -1, 14, -1, 11, -1, 15, -1);
    const __m256i by_half = _mm256_setr_epi32(0, 0, 0, 0, 1, 1, 1, 1);
    const Filter own = *filter; /* Or every store would make the compiler read it again. */
    for (int i = 0; i < own.count; i++, result += 4) {
        const gint16 *weights = weights_of(&own, i);
        const guint8 *pixels = row + (gsize)own.firsts[i] * 4;
        __m256i sums = _mm256_setzero_si256();
        for (int tap = 0; tap < own.taps; tap += 4, pixels += 16) {
            __m256i both = _mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)pixels));
            __m256i four = _mm256_castsi128_si256(_mm_loadl_epi64((const void *)(weights + tap)));
            sums = add_products(sums, _mm256_shuffle_epi8(both, by_channel),
                                _mm256_permutevar8x32_epi32(four, by_half));
        }
        store_four(_mm_add_epi32(_mm256_castsi256_si128(sums), _mm256_extracti128_si256(sums, 1)),
                   result);
    }
}

/* The four partial sums of result @index. */
AVX2 static inline __m128i sum_grey_taps(const Filter *filter, int index, const guint8 *row)
{
    const gint16 *weights = weights_of(filter, index);
    const guint8 *samples = row + filter->firsts[index];
    __m128i sums = _mm_setzero_si128();
    for (int tap = 0; tap < filter->taps; tap += 8) {
        __m128i words = _mm_cvtepu8_epi16(_mm_loadl_epi64((const void *)(samples + tap)));
        sums = _mm_add_epi32(sums,
                             _mm_madd_epi16(words, _mm_loadu_si128((const void *)(weights + tap))));
    }
    return sums;
}

AVX2 static void blend_grey_columns_avx2(const Filter *filter, const guint8 *row, guint8 *result)
{
    const Filter own = *filter;
    for (int i = 0; i < own.count; i += 4) {
        __m128i sums[4];
        for (int j = 0; j < 4; j++)
            sums[j] = sum_grey_taps(&own, MIN(i + j, own.count - 1), row);
        store_four(
            _mm_hadd_epi32(_mm_hadd_epi32(sums[0], sums[1]), _mm_hadd_epi32(sums[2], sums[3])),
            result + i);
    }
}
#endif

void filter_blend_rows(const Filter *filter, int index, const guint8 *rows, gsize stride,
                       guint8 *result)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2")) {
        blend_rows_avx2(weights_of(filter, index), filter->taps, rows, stride, result);
        return;
    }
#endif
    for (gsize x = 0; x < stride; x++)
        result[x] = blend(weights_of(filter, index), filter->taps, rows + x, stride);
}

void filter_blend_columns(const Filter *filter, const guint8 *row, int channels, guint8 *result)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2")) {
        if (channels == 1)
            blend_grey_columns_avx2(filter, row, result);
        else
            blend_colour_columns_avx2(filter, row, result);
        return;
    }
#endif
    for (int i = 0; i < filter->count; i++) {
        const guint8 *pixels = row + (gsize)filter->firsts[i] * channels;
        for (int channel = 0; channel < channels; channel++)
            *result++ = blend(weights_of(filter, i), filter->taps, pixels + channel, channels);
    }
}

#include "imaging/visual/scale-space.h"
#include "imaging/visual/vectors.h"

#include <math.h>

#define MOST_RADIUS 16

static int make_kernel(double sigma, float *weights)
{
    int radius = MIN((int)ceil(3.5 * sigma), MOST_RADIUS);
    double sum = 0;
    for (int i = -radius; i <= radius; i++)
        sum += exp(-0.5 * i * i / (sigma * sigma));
    for (int i = 0; i <= radius; i++)
        weights[i] = (float)(exp(-0.5 * i * i / (sigma * sigma)) / sum);
    return radius;
}

FOR_EACH_PROCESSOR static void add_pair(float *restrict sum, const float *one, const float *other,
                                        float weight, int width)
{
    for (int x = 0; x < width; x++)
        sum[x] += weight * (one[x] + other[x]);
}

/* Down the columns into one row, then along that row. Beyond the edge, the edge goes on. */
static void blur(const float *from, float *to, int width, int height, double sigma)
{
    float weights[MOST_RADIUS + 1] = {0};
    int radius = make_kernel(sigma, weights);
    weights[0] /= 2; /* The middle is added as a pair with itself. */
    g_autofree float *padded = g_new0(float, width + 2 * radius);
    float *row = padded + radius;
    for (int y = 0; y < height; y++, to += width) {
        memset(row, 0, width * sizeof *row);
        for (int i = 0; i <= radius; i++)
            add_pair(row, from + (gsize)MAX(y - i, 0) * width,
                     from + (gsize)MIN(y + i, height - 1) * width, weights[i], width);
        for (int i = 1; i <= radius; i++) {
            row[-i] = row[0];
            row[width - 1 + i] = row[width - 1];
        }
        memset(to, 0, width * sizeof *to);
        for (int i = 0; i <= radius; i++)
            add_pair(to, row - i, row + i, weights[i], width);
    }
}

static void fill_octave(VlSiftFilt *sift)
{
    for (int level = sift->s_min + 1; level <= sift->s_max; level++)
        blur(vl_sift_get_octave(sift, level - 1), vl_sift_get_octave(sift, level),
             sift->octave_width, sift->octave_height, sift->dsigma0 * pow(sift->sigmak, level));
}

gboolean scale_space_begin(VlSiftFilt *sift, const float *pixels)
{
    sift->o_cur = 0;
    sift->octave_width = sift->width;
    sift->octave_height = sift->height;
    double wanted = sift->sigma0 * pow(sift->sigmak, sift->s_min);
    blur(pixels, vl_sift_get_octave(sift, sift->s_min), sift->width, sift->height,
         sqrt(wanted * wanted - sift->sigman * sift->sigman));
    fill_octave(sift);
    return sift->O > 0;
}

gboolean scale_space_next(VlSiftFilt *sift)
{
    if (sift->o_cur + 1 >= sift->O)
        return FALSE;
    /* That level is twice as blurred as the first, and lies behind it in the same buffer. */
    const float *from = vl_sift_get_octave(sift, sift->s_min + sift->S);
    gsize stride = sift->octave_width;
    sift->o_cur++;
    sift->octave_width /= 2;
    sift->octave_height /= 2;
    float *to = vl_sift_get_octave(sift, sift->s_min);
    for (gsize y = 0; y < (gsize)sift->octave_height; y++) {
        for (gsize x = 0; x < (gsize)sift->octave_width; x++)
            *to++ = from[2 * (y * stride + x)];
    }
    fill_octave(sift);
    return TRUE;
}

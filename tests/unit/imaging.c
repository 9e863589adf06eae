#include "imaging/filter.h"
#include "imaging/jpegio.h"
#include "imaging/pyramid-tiles.h"
#include "imaging/pyramid-writer.h"
#include "imaging/render-tile.h"
#include "imaging/render.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#define WIDTH 1041
#define HEIGHT 1101

static guint8 *random_bytes(gsize count)
{
    guint8 *bytes = g_malloc0(count + FILTER_SLACK);
    for (gsize i = 0; i < count; i++)
        bytes[i] = g_test_rand_int_range(0, 256);
    return bytes;
}

static Pyramid *make_pyramid(int bands)
{
    g_autofree char *folder = g_dir_make_tmp("recto-XXXXXX", NULL);
    g_autofree char *path = g_build_filename(folder, "pyramid.tif", NULL);
    g_autoptr(PyramidWriter) writer = pyramid_writer_new(path, WIDTH, HEIGHT, bands, NULL);
    for (int y = 0; y < HEIGHT; y++) {
        g_autofree guint8 *row = random_bytes((gsize)WIDTH * bands);
        pyramid_writer_add_row(writer, row);
    }
    g_assert_true(pyramid_writer_finish(writer, NULL));
    ByteSource *source = byte_source_open(path, NULL);
    g_assert_cmpint(remove(path), ==, 0);
    g_assert_cmpint(remove(folder), ==, 0);
    return pyramid_open(source, NULL);
}

static void test_levels_are_halved_upwards(void)
{
    g_autoptr(Pyramid) pyramid = make_pyramid(1);
    g_assert_cmpint(pyramid->level_count, ==, 5);
    g_assert_cmpint(pyramid->levels[1].width, ==, 521);
    g_assert_cmpint(pyramid->levels[2].height, ==, 276);
}

static void test_every_viewer_tile_is_stored(void)
{
    g_autoptr(Pyramid) pyramid = make_pyramid(3);
    for (int level = 0; level < pyramid->level_count; level++) {
        int span = PYRAMID_TILE_SIZE << level;
        for (int y = 0; y < HEIGHT; y += span) {
            for (int x = 0; x < WIDTH; x += span) {
                Box region = box_intersect((Box){x, y, span, span}, (Box){0, 0, WIDTH, HEIGHT});
                Rendering tile = {.region = region,
                                  .width = pyramid_reduce(region.width, level),
                                  .height = pyramid_reduce(region.height, level),
                                  .format = IMAGE_FORMAT_JPEG};
                g_autoptr(GBytes) stored = render_stored_tile(pyramid, &tile);
                g_assert_nonnull(stored);
                tile.mirror = TRUE;
                g_assert_null(render_stored_tile(pyramid, &tile));
            }
        }
    }
}

static void test_a_part_decodes_as_it_does_within_the_whole(void)
{
    g_autoptr(Pyramid) pyramid = make_pyramid(1);
    g_autofree guint8 *whole = g_malloc((gsize)WIDTH * HEIGHT);
    g_autofree guint8 *rows = g_malloc((gsize)WIDTH * HEIGHT);
    g_assert_true(pyramid_decode(pyramid, 0, (Box){0, 0, WIDTH, HEIGHT}, whole, WIDTH, NULL));
    for (int trial = 0; trial < 60; trial++) {
        Box part = {g_test_rand_int_range(0, WIDTH), g_test_rand_int_range(0, HEIGHT), 0, 0};
        part.width = g_test_rand_int_range(1, WIDTH - part.x + 1);
        part.height = g_test_rand_int_range(1, HEIGHT - part.y + 1);
        g_assert_true(pyramid_decode(pyramid, 0, part, rows, WIDTH, NULL));
        for (gsize y = 0; y < (gsize)part.height; y++)
            g_assert_cmpmem(rows + y * WIDTH, part.width, whole + (part.y + y) * WIDTH + part.x,
                            part.width);
    }
}

static int weigh(const Filter *filter, int index, const guint8 *samples, gsize step)
{
    double sum = 0;
    for (int tap = 0; tap < filter->taps; tap++)
        sum += filter->weights[index * filter->pitch + tap] / 16384.0 * samples[tap * step];
    return (int)CLAMP(floor(sum + 0.5), 0, 255);
}

static void test_blending_is_the_weighted_sum(void)
{
    for (int trial = 0; trial < 200; trial++) {
        int length = g_test_rand_int_range(1, 90);
        int count = g_test_rand_int_range(1, 90);
        gsize channels = trial % 2 == 0 ? 1 : 4;
        Filter *filter = filter_new(0, length, length, count);
        g_autofree guint8 *source = random_bytes((gsize)length * 90);
        g_autofree guint8 *result = random_bytes(90 * channels);

        filter_blend_columns(filter, source, (int)channels, result);
        for (gsize i = 0; i < count * channels; i++) {
            const guint8 *first = source + filter->firsts[i / channels] * channels + i % channels;
            g_assert_cmpint(result[i], ==, weigh(filter, (int)(i / channels), first, channels));
        }
        filter_blend_rows(filter, count - 1, source, count, result);
        for (int x = 0; x < count; x++)
            g_assert_cmpint(result[x], ==, weigh(filter, count - 1, source + x, count));
        filter_free(filter);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/imaging/levels-are-halved-upwards", test_levels_are_halved_upwards);
    g_test_add_func("/imaging/every-viewer-tile-is-stored", test_every_viewer_tile_is_stored);
    g_test_add_func("/imaging/a-part-decodes-as-it-does-within-the-whole",
                    test_a_part_decodes_as_it_does_within_the_whole);
    g_test_add_func("/imaging/blending-is-the-weighted-sum", test_blending_is_the_weighted_sum);
    return g_test_run();
}

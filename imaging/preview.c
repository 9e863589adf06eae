#include "imaging/preview.h"

#include "imaging/pyramid-tiles.h"
#include "imaging/pyramid-writer.h"
#include "imaging/resample.h"

#include <math.h>
#include <unistd.h>

/* Over white, a premultiplied colour gains exactly what its alpha lacks. */
static void to_opaque_rgb(guint8 *row, int width)
{
    for (gsize x = 0; x < (gsize)width; x++) {
        int lacking = 255 - row[4 * x + 3];
        for (gsize channel = 0; channel < 3; channel++)
            row[3 * x + channel] = MIN(row[4 * x + channel] + lacking, 255);
    }
}

static gboolean write_preview(const Pyramid *pyramid, int side, const char *path, GError **error)
{
    double scale = (double)side / MAX(pyramid->width, pyramid->height);
    int width = MAX((int)lrint(pyramid->width * scale), 1);
    int height = MAX((int)lrint(pyramid->height * scale), 1);
    gboolean is_grey = pyramid_channels(pyramid) == 1;
    g_autoptr(Resampler) rows =
        resampler_new(pyramid, (Area){0, 0, pyramid->width, pyramid->height}, width, height);
    g_autoptr(PyramidWriter) writer =
        pyramid_writer_new(path, width, height, is_grey ? 1 : 3, error);
    for (int y = 0; writer != NULL && y < height; y++) {
        guint8 *row = resampler_next_row(rows, error);
        if (row == NULL)
            return FALSE;
        if (!is_grey)
            to_opaque_rgb(row, width);
        pyramid_writer_add_row(writer, row);
    }
    return writer != NULL && pyramid_writer_finish(writer, error);
}

Pyramid *preview_make(const Pyramid *pyramid, int side, GError **error)
{
    g_autofree char *folder = g_dir_make_tmp("recto-XXXXXX", error);
    if (folder == NULL)
        return NULL;
    g_autofree char *path = g_build_filename(folder, "preview.tif", NULL);
    ByteSource *source =
        write_preview(pyramid, side, path, error) ? byte_source_open(path, error) : NULL;
    unlink(path);
    rmdir(folder);
    return source != NULL ? pyramid_open(source, error) : NULL;
}

#include "imaging/convert.h"

#include "imaging/pyramid-writer.h"
#include "imaging/scan.h"
#include "imaging/stitch.h"

/* libvips' sequential loaders keep only so many rows; this is within what they allow. */
#define ROWS_AT_ONCE 16

/* Pulls rows on this thread: a sink would hand each strip to two others and back. */
static gboolean copy_rows(VipsImage *image, PyramidWriter *writer)
{
    g_autoptr(VipsRegion) region = vips_region_new(image);
    for (int top = 0; top < image->Ysize; top += ROWS_AT_ONCE) {
        VipsRect strip = {0, top, image->Xsize, MIN(ROWS_AT_ONCE, image->Ysize - top)};
        if (vips_region_prepare(region, &strip) != 0)
            return FALSE;
        for (int y = top; y < VIPS_RECT_BOTTOM(&strip); y++)
            pyramid_writer_add_row(writer, VIPS_REGION_ADDR(region, 0, y));
    }
    return TRUE;
}

json_t *convert_job(const char *path, const json_t *arguments, GError **error)
{
    g_autoptr(VipsImage) image =
        scan_open(path, (int)jsonutil_get_integer(arguments, "frame"), error);
    if (image == NULL)
        return NULL;

    g_autofree char *destination = worker_unpack_path(json_object_get(arguments, "destination"));
    g_autoptr(PyramidWriter) writer =
        pyramid_writer_new(destination, image->Xsize, image->Ysize, image->Bands, error);
    if (writer == NULL)
        return NULL;
    if (!copy_rows(image, writer)) {
        scan_report_damage(path, error);
        return NULL;
    }
    g_clear_object(&image);
    return scan_check_intact(path, error) && pyramid_writer_finish(writer, error) ? json_object()
                                                                                  : NULL;
}

gboolean convert_scan(Workers *workers, const char *path, int frame, const char *destination,
                      GError **error)
{
    json_t *arguments =
        json_pack("{si so}", "frame", frame, "destination", worker_pack_path(destination));
    g_autoptr(json_t) result = workers_call(workers, CONVERT_JOB, path, arguments, error);
    return result != NULL;
}

int convert_read_orientation(Workers *workers, const char *path, int frame)
{
    g_autoptr(json_t) result =
        workers_call(workers, MEASURE_JOB, path, json_pack("{si}", "frame", frame), NULL);
    return result != NULL ? (int)jsonutil_get_integer(result, "orientation") : 1;
}

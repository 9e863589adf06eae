#include "imaging/stitch.h"

#include "base/error.h"
#include "imaging/scan.h"

#include <tiffio.h>

#define BANDS 3

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TIFF, TIFFClose)

char *stitch_tile_path(const char *folder, int x, int y)
{
    return g_strdup_printf("%s/%d-%d.jpg", folder, x, y);
}

/* @place is where the tile's first pixel goes, in rows of @stride bytes. */
static gboolean paste_tile(const char *path, VipsRect wanted, guint8 *place, gsize stride,
                           GError **error)
{
    g_autoptr(VipsImage) tile = scan_open(path, 0, error);
    if (tile == NULL)
        return FALSE;
    /* Servers round a scaled edge either way. */
    if (ABS(tile->Xsize - wanted.width) > 1 || ABS(tile->Ysize - wanted.height) > 1)
        return error_set(error, RECTO_ERROR_INVALID,
                         "a tile came with %d by %d pixels, not %d by %d", tile->Xsize, tile->Ysize,
                         wanted.width, wanted.height);
    g_autofree guint8 *pixels = vips_image_write_to_memory(tile, NULL);
    if (pixels == NULL)
        return scan_report_damage(path, error);

    gsize step = tile->Bands >= BANDS ? 1 : 0;
    for (int y = 0; y < wanted.height; y++) {
        const guint8 *row = pixels + MIN(y, tile->Ysize - 1) * VIPS_IMAGE_SIZEOF_LINE(tile);
        guint8 *to = place + y * stride;
        for (int x = 0; x < wanted.width; x++) {
            const guint8 *from = row + (gsize)MIN(x, tile->Xsize - 1) * tile->Bands;
            for (gsize band = 0; band < BANDS; band++)
                *to++ = from[band * step];
        }
    }
    g_clear_object(&tile);
    return scan_check_intact(path, error);
}

static TIFF *create_tiff(const char *path, TileGrid grid)
{
    TIFF *tiff = TIFFOpen(path, "w8");
    if (tiff == NULL)
        return NULL;
    TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, grid.width);
    TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, grid.height);
    TIFFSetField(tiff, TIFFTAG_SAMPLESPERPIXEL, BANDS);
    TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, 8);
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_RGB);
    TIFFSetField(tiff, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
    TIFFSetField(tiff, TIFFTAG_ROWSPERSTRIP, TIFFDefaultStripSize(tiff, 0));
    return tiff;
}

/* One row of tiles is in memory at a time. */
static gboolean write_row(TIFF *tiff, const char *folder, TileGrid grid, int top, GError **error)
{
    gsize stride = (gsize)grid.width * BANDS;
    int height = MIN(grid.tile_height, grid.height - top);
    g_autofree guint8 *rows = g_malloc(stride * height);
    for (int left = 0; left < grid.width; left += grid.tile_width) {
        g_autofree char *path = stitch_tile_path(folder, left, top);
        VipsRect wanted = {left, top, MIN(grid.tile_width, grid.width - left), height};
        if (!paste_tile(path, wanted, rows + (gsize)left * BANDS, stride, error))
            return FALSE;
    }
    for (int y = 0; y < height; y++) {
        if (TIFFWriteScanline(tiff, rows + y * stride, top + y, 0) < 0)
            return error_from_errno(error, "write", TIFFFileName(tiff));
    }
    return TRUE;
}

json_t *stitch_job(const char *path, const json_t *arguments, GError **error)
{
    TileGrid grid = {(int)jsonutil_get_integer(arguments, "width"),
                     (int)jsonutil_get_integer(arguments, "height"),
                     (int)jsonutil_get_integer(arguments, "tile_width"),
                     (int)jsonutil_get_integer(arguments, "tile_height")};
    g_autofree char *destination = worker_unpack_path(json_object_get(arguments, "destination"));
    g_autoptr(TIFF) tiff = create_tiff(destination, grid);
    if (tiff == NULL) {
        error_from_errno(error, "write", destination);
        return NULL;
    }
    for (int top = 0; top < grid.height; top += grid.tile_height) {
        if (!write_row(tiff, path, grid, top, error))
            return NULL;
    }
    return TIFFFlush(tiff) || error_from_errno(error, "write", destination) ? json_object() : NULL;
}

gboolean stitch_tiles(Workers *workers, const char *folder, TileGrid grid, const char *destination,
                      GError **error)
{
    json_t *arguments = json_pack("{si si si si so}", "width", grid.width, "height", grid.height,
                                  "tile_width", grid.tile_width, "tile_height", grid.tile_height,
                                  "destination", worker_pack_path(destination));
    g_autoptr(json_t) result = workers_call(workers, STITCH_JOB, folder, arguments, error);
    return result != NULL;
}

json_t *stitch_measure_job(const char *path, const json_t *arguments, GError **error)
{
    g_autoptr(VipsImage) image =
        scan_open(path, (int)jsonutil_get_integer(arguments, "frame"), error);
    if (image == NULL)
        return NULL;
    return json_pack("{si si si}", "width", image->Xsize, "height", image->Ysize, "orientation",
                     scan_applied_orientation(image));
}

gboolean stitch_measure(Workers *workers, const char *path, int *width, int *height, GError **error)
{
    g_autoptr(json_t) size = workers_call(workers, MEASURE_JOB, path, json_object(), error);
    *width = (int)jsonutil_get_integer(size, "width");
    *height = (int)jsonutil_get_integer(size, "height");
    return size != NULL;
}

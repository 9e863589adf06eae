/* tiff-writer.h: a tiled BigTIFF whose levels are written side by side in one pass. libtiff
 * finishes one directory before it starts the next, and would need a temporary file a level. */
#pragma once
#include <glib.h>

typedef struct TiffWriter TiffWriter;

/* With 1 or 3 @bands the tiles are JPEG; with 2 or 4, deflated samples with premultiplied alpha. */
TiffWriter *tiff_writer_new(const char *path, int bands, int tile_size, GError **error);
/* Levels are numbered from 0 in the order of these calls. */
void tiff_writer_add_level(TiffWriter *writer, int width, int height);
/* A level's tiles must come row by row. A failure to write shows when finishing. */
void tiff_writer_add_tile(TiffWriter *writer, int level, GBytes *tile);
gboolean tiff_writer_finish(TiffWriter *writer, GError **error);
void tiff_writer_free(TiffWriter *writer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TiffWriter, tiff_writer_free)

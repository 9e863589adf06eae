/* pyramid-writer.h: making a pyramid from rows of pixels, holding one row of tiles a level.
 *
 * It differs from what `vips tiffsave` makes in the two ways that let every tile a viewer asks for
 * be sent as stored: levels are halved upwards, and edge tiles are not padded. */
#pragma once
#include <glib.h>

#define PYRAMID_TILE_SIZE 512

typedef struct PyramidWriter PyramidWriter;

/* @bands of 8 bits: grey or sRGB, with or without premultiplied alpha. */
PyramidWriter *pyramid_writer_new(const char *path, int width, int height, int bands,
                                  GError **error);
/* From the top down. */
void pyramid_writer_add_row(PyramidWriter *writer, const guint8 *row);
gboolean pyramid_writer_finish(PyramidWriter *writer, GError **error);
void pyramid_writer_free(PyramidWriter *writer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PyramidWriter, pyramid_writer_free)

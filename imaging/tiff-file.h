/* tiff-file.h: reading a TIFF's directories with libtiff. No pixels are decoded here. */
#pragma once
#include "imaging/byte-source.h"

#include <tiffio.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TIFF, TIFFClose)

/* NULL if @source, which must outlive the result, is no TIFF. */
TIFF *tiff_file_open(ByteSource *source);
/* The same, for a caller that wants libtiff's messages. */
TIFF *tiff_file_open_with_handlers(ByteSource *source, TIFFErrorHandlerExtR on_error,
                                   TIFFErrorHandlerExtR on_warning);

/* The numbers of the directories that are pages, not the smaller copies of a page, as an array
 * of int. Any other file, or one that cannot be read, has the one page 0. */
GArray *tiff_file_list_pages(const char *path);

/* Whether the pixels of directory @frame are compressed as JPEG. */
gboolean tiff_file_is_jpeg(const char *path, int frame);

/* Whether the file holds all of its directories and the data that they point at. */
gboolean tiff_file_is_whole(const char *path);

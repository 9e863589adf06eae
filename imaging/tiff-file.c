#include "imaging/tiff-file.h"

#include <stdio.h>

typedef struct {
    ByteSource *source;
    guint64 position;
} Cursor;

static tmsize_t on_read(thandle_t handle, void *buffer, tmsize_t length)
{
    Cursor *cursor = handle;
    if (cursor->position >= cursor->source->size)
        return 0;
    gsize count = MIN((guint64)length, cursor->source->size - cursor->position);
    if (!byte_source_read(cursor->source, cursor->position, buffer, count, NULL))
        return -1;
    cursor->position += count;
    return (tmsize_t)count;
}

static tmsize_t on_write(thandle_t handle, void *buffer, tmsize_t length)
{
    return -1;
}

static toff_t on_size(thandle_t handle)
{
    return ((Cursor *)handle)->source->size;
}

static toff_t on_seek(thandle_t handle, toff_t offset, int whence)
{
    Cursor *cursor = handle;
    if (whence == SEEK_SET)
        cursor->position = offset;
    else
        cursor->position = offset + (whence == SEEK_END ? on_size(handle) : cursor->position);
    return cursor->position;
}

static int on_close(thandle_t handle)
{
    g_free(handle);
    return 0;
}

/* Callers go by return values, and libtiff would otherwise print. */
static int stay_silent(TIFF *tiff, void *data, const char *module, const char *format,
                       va_list arguments)
{
    return TRUE;
}

TIFF *tiff_file_open(ByteSource *source)
{
    return tiff_file_open_with_handlers(source, stay_silent, stay_silent);
}

TIFF *tiff_file_open_with_handlers(ByteSource *source, TIFFErrorHandlerExtR on_error,
                                   TIFFErrorHandlerExtR on_warning)
{
    Cursor *cursor = g_new0(Cursor, 1);
    cursor->source = source;

    TIFFOpenOptions *options = TIFFOpenOptionsAlloc();
    TIFFOpenOptionsSetErrorHandlerExtR(options, on_error, NULL);
    TIFFOpenOptionsSetWarningHandlerExtR(options, on_warning, NULL);
    TIFF *tiff = TIFFClientOpenExt(source->name, "rm", cursor, on_read, on_write, on_seek, on_close,
                                   on_size, NULL, NULL, options);
    TIFFOpenOptionsFree(options);
    if (tiff == NULL)
        g_free(cursor);
    return tiff;
}

/* Some pyramids do not mark their smaller levels, but these are tiled and half the last size. */
static gboolean is_page(TIFF *tiff, guint32 *last_width)
{
    guint32 type = 0;
    guint32 width = 0;
    TIFFGetField(tiff, TIFFTAG_SUBFILETYPE, &type);
    TIFFGetField(tiff, TIFFTAG_IMAGEWIDTH, &width);
    gboolean is_halved =
        TIFFIsTiled(tiff) && (width == *last_width / 2 || width == (*last_width + 1) / 2);
    *last_width = width;
    return (type & (FILETYPE_REDUCEDIMAGE | FILETYPE_MASK)) == 0 && !is_halved;
}

GArray *tiff_file_list_pages(const char *path)
{
    GArray *pages = g_array_new(FALSE, TRUE, sizeof(int));
    g_autoptr(ByteSource) source = byte_source_open(path, NULL);
    g_autoptr(TIFF) tiff = source != NULL ? tiff_file_open(source) : NULL;

    guint32 last_width = 0;
    for (int directory = 0; tiff != NULL; directory++) {
        if (is_page(tiff, &last_width))
            g_array_append_val(pages, directory);
        if (!TIFFReadDirectory(tiff))
            break;
    }
    return pages->len > 0 ? pages : g_array_set_size(pages, 1);
}

gboolean tiff_file_is_jpeg(const char *path, int frame)
{
    g_autoptr(ByteSource) source = byte_source_open(path, NULL);
    g_autoptr(TIFF) tiff = source != NULL ? tiff_file_open(source) : NULL;
    guint16 compression = 0;
    return tiff != NULL && TIFFSetDirectory(tiff, frame) &&
           TIFFGetField(tiff, TIFFTAG_COMPRESSION, &compression) && compression == COMPRESSION_JPEG;
}

static gboolean holds_its_data(TIFF *tiff, guint64 file_size)
{
    guint32 count = TIFFIsTiled(tiff) ? TIFFNumberOfTiles(tiff) : TIFFNumberOfStrips(tiff);
    for (guint32 i = 0; i < count; i++) {
        guint64 offset = TIFFGetStrileOffset(tiff, i);
        if (offset > file_size || TIFFGetStrileByteCount(tiff, i) > file_size - offset)
            return FALSE;
    }
    return TRUE;
}

gboolean tiff_file_is_whole(const char *path)
{
    g_autoptr(ByteSource) source = byte_source_open(path, NULL);
    g_autoptr(TIFF) tiff = source != NULL ? tiff_file_open(source) : NULL;
    while (tiff != NULL && holds_its_data(tiff, source->size)) {
        if (TIFFLastDirectory(tiff))
            return TRUE;
        if (!TIFFReadDirectory(tiff))
            break;
    }
    return FALSE;
}

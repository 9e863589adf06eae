#include "base/compress.h"

#include "base/limits.h"

#include <libdeflate.h>
#include <zstd.h>

/* The fastest levels: import and first answers wait for them, and XML shrinks tenfold even so. */
#define ZSTD_LEVEL 1
#define GZIP_LEVEL 3

GBytes *compress_zstd(const void *data, gsize length)
{
    gsize room = ZSTD_compressBound(length);
    void *packed = g_malloc(room);
    ZSTD_CCtx *context = ZSTD_createCCtx();
    ZSTD_CCtx_setParameter(context, ZSTD_c_compressionLevel, ZSTD_LEVEL);
    ZSTD_CCtx_setParameter(context, ZSTD_c_checksumFlag, 1);
    gsize size = ZSTD_compress2(context, packed, room, data, length);
    ZSTD_freeCCtx(context);
    if (ZSTD_isError(size))
        g_error("cannot compress: %s", ZSTD_getErrorName(size));
    return g_bytes_new_take(g_realloc(packed, size), size);
}

GBytes *compress_unzstd(GBytes *packed)
{
    gsize packed_size = 0;
    const void *source = g_bytes_get_data(packed, &packed_size);
    /* The two values that mean failure are past the limit too. */
    unsigned long long size = ZSTD_getFrameContentSize(source, packed_size);
    if (size > LIMIT_TEXT_FILE_BYTES)
        return NULL;

    g_autofree void *data = g_malloc(size + 1);
    if (ZSTD_decompress(data, size, source, packed_size) != size)
        return NULL;
    return g_bytes_new_take(g_steal_pointer(&data), size);
}

GBytes *compress_gzip(GBytes *bytes)
{
    gsize length = 0;
    const void *data = g_bytes_get_data(bytes, &length);
    struct libdeflate_compressor *compressor = libdeflate_alloc_compressor(GZIP_LEVEL);
    gsize room = libdeflate_gzip_compress_bound(compressor, length);
    void *packed = g_malloc(room);
    gsize size = libdeflate_gzip_compress(compressor, data, length, packed, room);
    libdeflate_free_compressor(compressor);
    return g_bytes_new_take(g_realloc(packed, size), size);
}

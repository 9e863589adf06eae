/* compress.h: Zstandard for what we store, gzip for what we send. Any thread may call these. */
#pragma once
#include <glib.h>

GBytes *compress_zstd(const void *data, gsize length);
/* NULL if @packed is damaged. */
GBytes *compress_unzstd(GBytes *packed);
GBytes *compress_gzip(GBytes *bytes);

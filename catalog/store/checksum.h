/* checksum.h: a checksum at the end of a pyramid, whose key names only the scan that it was made
 * from. TIFF readers never look there. */
#pragma once

#include "base/digest.h"
#include "imaging/byte-source.h"

gboolean checksum_append(const char *path, GError **error);
gboolean checksum_is_intact(ByteSource *source);
/* Of the first @length bytes. FALSE if they cannot be read. */
gboolean checksum_compute(ByteSource *source, guint64 length, Sha256 *digest);

/* embedded.h: the description that a photograph carries in itself, as XMP or IPTC. */
#pragma once
#include "catalog/records/fields.h"

/* Whether the image at @path has a title, a caption or keywords that a person wrote. Only then is
 * anything added to @fields, and only where they have no value yet. Any thread may call it. */
gboolean embedded_read(const char *path, Fields *fields);

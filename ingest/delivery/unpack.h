/* unpack.h: reading archives: zip, tar and 7z files. */
#pragma once
#include <glib.h>

/* Writes the ordinary files in the archive at @path below the empty @folder. No link is ever made,
 * and an entry that leads out, or an archive that swells past the limits, is an error. */
gboolean unpack_archive(const char *path, const char *folder, GError **error);

/* The same for a deposit: a link is an error too, and the errors are of PACKAGE_ERROR. */
gboolean unpack_package(const char *path, const char *folder, GError **error);
/* Whether it can be read to its proper end. */
gboolean unpack_is_whole(const char *path);

/* The XML parts of an office document, as GBytes by their names in small letters. Every entry is
 * checked against its checksum. The error is RECTO_ERROR_MEDIA_TYPE if the file is no archive at
 * all; its message does not name the file. */
GHashTable *unpack_read_parts(const char *path, GError **error);

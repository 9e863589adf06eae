/* encoding.h: text files as people save them, turned into UTF-8. */
#pragma once
#include <glib.h>

/* In the warning about a whole file, though that names the line which showed it. */
#define ENCODING_GUESS "not UTF-8, so read as Windows-1252"

/* Names the encoding of files that neither declare one nor are UTF-8. Call before any thread
 * starts. FALSE if the system does not know @name. */
gboolean encoding_set_fallback(const char *name, GError **error);
/* That name, or NULL. */
const char *encoding_get_fallback(void);

/* The content of the file called @name as valid UTF-8, without byte-order mark or control
 * characters. It is @bytes itself when that is clean already. */
GBytes *encoding_decode(GBytes *bytes, const char *name, GError **error);

/* The same, as a string in which every line ends with a line feed alone. */
char *encoding_decode_text(GBytes *bytes, const char *name, GError **error);

/* The ASCII characters among the first bytes of a file, whatever its encoding, for telling
 * formats apart. NULL if the bytes are not text. */
char *encoding_peek(const guint8 *head, gsize length);

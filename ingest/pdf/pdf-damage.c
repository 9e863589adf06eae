#include "ingest/pdf/pdf-damage.h"

#include "base/pattern.h"
#include "base/utf8.h"
#include "imaging/byte-source.h"

#include <string.h>

#define FROM_A_DECODER "error.*(?:jpx|jbig2|dct|ccitt|flate|jpeg|bad image)"
/* Poppler tries JPEG 2000 as a JP2 file and then as a bare codestream, and says so if both fail.
 * JBIG2's end mark comes after the last row. */
#define HARMLESS "JP2 file format|missing EOFB"
/* Where a stream ends, these only mean that its writer left out the end mark. */
#define HARMLESS_AT_THE_END "bad block header|bad RTC code"
#define POSITION_MARK "at position "
#define END_WINDOW_BYTES 16

static char *watched_path;
static char *first_damage;

static gboolean is_at_end_of_stream(const char *message)
{
    const char *mark = strstr(message, POSITION_MARK);
    gint64 position = mark != NULL ? g_ascii_strtoll(mark + strlen(POSITION_MARK), NULL, 10) : -1;
    g_autoptr(ByteSource) source = position >= 0 ? byte_source_open(watched_path, NULL) : NULL;
    char next[END_WINDOW_BYTES];
    return source != NULL && byte_source_read(source, position, next, sizeof next, NULL) &&
           memmem(next, sizeof next, "endstream", strlen("endstream")) != NULL;
}

static gboolean is_damage(const char *message)
{
    if (!pattern_matches(FROM_A_DECODER, message) || pattern_matches(HARMLESS, message))
        return FALSE;
    return !pattern_matches(HARMLESS_AT_THE_END, message) || !is_at_end_of_stream(message);
}

static void on_message(const char *domain, GLogLevelFlags level, const char *text, gpointer data)
{
    g_autofree char *line = utf8_clean_line(text);
    if (first_damage == NULL && is_damage(line))
        first_damage = g_steal_pointer(&line);
}

void pdf_damage_watch(const char *path)
{
    if (watched_path == NULL)
        g_log_set_handler("Poppler", G_LOG_LEVEL_MASK, on_message, NULL);
    g_free(watched_path);
    watched_path = g_strdup(path);
    g_clear_pointer(&first_damage, g_free);
}

const char *pdf_damage_found(void)
{
    return first_damage;
}

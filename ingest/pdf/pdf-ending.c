#include "ingest/pdf/pdf-ending.h"

#include <string.h>

/* An end marker as near to the end as this is believed, whatever follows it. */
#define TRAILER_BYTES 4096

static const char *find(const char *start, const char *end, const char *word)
{
    return memmem(start, end - start, word, strlen(word));
}

/* As in "12 0 obj". */
static gboolean is_object_keyword(const char *start, const char *at)
{
    if (memcmp(at, "obj", strlen("obj")) != 0)
        return FALSE;
    while (at > start && g_ascii_isspace(at[-1]))
        at--;
    return at > start && g_ascii_isdigit(at[-1]);
}

static const char *find_last_object(const char *start, gsize length)
{
    for (gsize end = length; end >= strlen("obj"); end--) {
        const char *at = start + end - strlen("obj");
        if (is_object_keyword(start, at))
            return at;
    }
    return NULL;
}

/* The cross-references, a table or a stream, come after the objects that they list (ISO 32000-1,
 * 7.5). An earlier end marker proves nothing: a linearised or updated file has several. */
static gboolean reaches_cross_references(const char *last_object, const char *end)
{
    if (find(last_object, end, "%%EOF") != NULL || find(last_object, end, "startxref") != NULL)
        return TRUE;
    const char *object_end = find(last_object, end, "endobj");
    return object_end != NULL &&
           (find(object_end, end, "xref") != NULL || find(object_end, end, "trailer") != NULL ||
            find(last_object, object_end, "/XRef") != NULL);
}

gboolean pdf_ending_is_whole(const char *path)
{
    g_autoptr(GMappedFile) file = g_mapped_file_new(path, FALSE, NULL);
    gsize length = file != NULL ? g_mapped_file_get_length(file) : 0;
    if (length == 0)
        return FALSE;
    const char *start = g_mapped_file_get_contents(file);
    const char *end = start + length;
    if (find(end - MIN(length, TRAILER_BYTES), end, "%%EOF") != NULL)
        return TRUE;
    const char *last_object = find_last_object(start, length);
    return last_object != NULL && reaches_cross_references(last_object, end);
}

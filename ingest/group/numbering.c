#include "ingest/group/numbering.h"

#include "base/pattern.h"
#include "ingest/identify/source-file.h"

#include <string.h>

gint64 numbering_last(const char *stem)
{
    gsize start = strlen(stem);
    while (start > 0 && !g_ascii_isdigit(stem[start - 1]))
        start--;
    if (start == 0)
        return -1;
    while (start > 0 && g_ascii_isdigit(stem[start - 1]))
        start--;
    return g_ascii_strtoll(stem + start, NULL, 10);
}

char *numbering_outline(const char *stem)
{
    return g_regex_replace_literal(pattern_get("\\d+"), stem, -1, 0, "#", 0, NULL);
}

gboolean numbering_names_a_page(const char *stem)
{
    return pattern_matches("^[-_ ]?\\d{1,5}$|(?:^|[^\\p{L}])(?:p|pg|pag|page|pagina|seq|seite)"
                           "[-_ .]?\\d{1,5}(?!\\d)",
                           stem);
}

gboolean numbering_is_series(const GPtrArray *files)
{
    const SourceFile *first = files->pdata[0];
    g_autofree char *outline = numbering_outline(first->stem);
    gint64 start = numbering_last(first->stem);
    if (start != 0 && start != 1)
        return FALSE;
    for (guint i = 1; i < files->len; i++) {
        const SourceFile *file = files->pdata[i];
        g_autofree char *own = numbering_outline(file->stem);
        if (!g_str_equal(own, outline) || numbering_last(file->stem) != start + i)
            return FALSE;
    }
    return TRUE;
}

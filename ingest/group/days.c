#include "ingest/group/days.h"

#include "base/dating/date-parser.h"
#include "ingest/group/numbering.h"
#include "ingest/plan/naming.h"

static gboolean is_page_file(const SourceFile *file)
{
    return file->type == SOURCE_IMAGE || file->type == SOURCE_PDF || file->type == SOURCE_OCR;
}

/* What the pages of one issue share: the name less its last number, which must follow the day.
 * NULL for any other name. */
static char *issue_key(const char *stem)
{
    DateMatch match;
    if (!date_find_day(stem, &match) || !naming_is_historic(match.date))
        return NULL;
    g_autofree char *outline = numbering_outline(stem + match.end);
    if (match.edition == 0 && strchr(outline, '#') == NULL)
        return NULL;
    g_autofree char *day = date_format(match.date);
    /* The digits right after the day are an edition's only if a page's follow. */
    int edition = strchr(outline, '#') != NULL ? match.edition : 0;
    return g_strdup_printf("%.*s %s %d", match.start, stem, day, edition);
}

GPtrArray *days_split(const GPtrArray *files)
{
    g_autoptr(GPtrArray) days = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    g_autoptr(GHashTable) by_key = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GPtrArray) undated = g_ptr_array_new();
    guint dated = 0;
    gboolean has_print = FALSE;
    for (guint i = 0; i < files->len; i++) {
        SourceFile *file = files->pdata[i];
        g_autofree char *key = is_page_file(file) ? issue_key(file->stem) : NULL;
        gboolean is_note = file->type == SOURCE_OCR && file->ocr_format == OCR_FORMAT_TEXT;
        if (key == NULL && is_page_file(file) && !is_note)
            g_ptr_array_add(undated, file);
        if (key == NULL)
            continue;
        dated++;
        GPtrArray *day = g_hash_table_lookup(by_key, key);
        has_print |= day != NULL || file->type == SOURCE_OCR;
        if (day == NULL) {
            day = g_ptr_array_new();
            g_ptr_array_add(days, day);
            g_hash_table_insert(by_key, g_steal_pointer(&key), day);
        }
        g_ptr_array_add(day, file);
    }
    /* A few other pictures among several days are a reel's targets. */
    if (undated->len > 0 && (days->len < 2 || 3 * undated->len > dated))
        return NULL;
    if (undated->len > 0)
        g_ptr_array_add(days, g_steal_pointer(&undated));
    /* One picture a day, without any text, is more likely a set of photographs. */
    return has_print ? g_steal_pointer(&days) : NULL;
}

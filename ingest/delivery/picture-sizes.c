#include "ingest/delivery/picture-sizes.h"

#include "base/pattern.h"

/* A bare number or letter is left alone: it may as well be that of a page or a side. */
#define SIZE_WORDS                                                                                 \
    "(?:thumb(?:nail)?|tn|preview|small|sm|medium|med|large|lg|full|web|access|master|"            \
    "orig(?:inal)?|(?:lo|low|hi|high)[-_]?res|\\d{2,5}x\\d{2,5}|\\d{2,5}(?:px|dpi|ppi|w))"

static char *without_size(const char *stem)
{
    const GRegex *size =
        pattern_get("(?<=.)(?:[-_. ]" SIZE_WORDS "|@\\dx)$|^(?:thumb(?:nail)?|tn)[-_](?=.)");
    return g_regex_replace_literal(size, stem, -1, 0, "", 0, NULL);
}

void picture_sizes_unify(const GPtrArray *files)
{
    g_autoptr(GHashTable) counts = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) bases = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) stems = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < files->len; i++) {
        const SourceFile *file = files->pdata[i];
        char *base = without_size(file->stem);
        g_ptr_array_add(bases, base);
        if (file->type == SOURCE_IMAGE && g_hash_table_add(stems, g_strdup(file->stem))) {
            guint count = GPOINTER_TO_UINT(g_hash_table_lookup(counts, base));
            g_hash_table_insert(counts, base, GUINT_TO_POINTER(count + 1));
        }
    }
    /* OCR and descriptions follow the picture that they are named after. */
    for (guint i = 0; i < files->len; i++) {
        SourceFile *file = files->pdata[i];
        if (GPOINTER_TO_UINT(g_hash_table_lookup(counts, bases->pdata[i])) > 1) {
            g_free(file->stem);
            file->stem = g_strdup(bases->pdata[i]);
        }
    }
}

#include "ingest/delivery/picture-sizes.h"

#include "base/pattern.h"

/* A bare number or letter is left alone: it may as well be that of a page or a side. */
#define SIZE_WORDS                                                                                 \
    "(?:thumb(?:nail)?|tn|preview|small|sm|medium|med|large|lg|full|web|access|master|"            \
    "orig(?:inal)?|(?:lo|low|hi|high)[-_]?res|\\d{3,5}x\\d{3,5}|\\d{2,5}(?:px|dpi|ppi))"

char *picture_sizes_strip(const char *stem)
{
    const GRegex *size =
        pattern_get("(?<=.)(?:[-_. ]" SIZE_WORDS "|@\\dx)$|^(?:thumb(?:nail)?|tn)[-_](?=.)");
    return g_regex_replace_literal(size, stem, -1, 0, "", 0, NULL);
}

/* The smallest and the largest file of the pictures whose stems differ only by a size. */
typedef struct {
    const SourceFile *smallest, *largest;
} Span;

static void widen(GHashTable *spans, char *base, const SourceFile *image)
{
    Span *span = g_hash_table_lookup(spans, base);
    if (span == NULL)
        g_hash_table_insert(spans, base, g_memdup2(&(Span){image, image}, sizeof(Span)));
    else if (image->size < span->smallest->size)
        span->smallest = image;
    else if (image->size > span->largest->size)
        span->largest = image;
}

/* Files that are about as large are more likely of a small vase and of a large one. */
static gboolean are_sizes(const Span *span)
{
    return span != NULL && 2 * span->largest->size > 3 * span->smallest->size &&
           !g_str_equal(span->largest->stem, span->smallest->stem);
}

void picture_sizes_unify(const GPtrArray *files)
{
    g_autoptr(GHashTable) spans = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
    g_autoptr(GPtrArray) bases = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < files->len; i++) {
        const SourceFile *file = files->pdata[i];
        g_ptr_array_add(bases, picture_sizes_strip(file->stem));
        if (file->type == SOURCE_IMAGE)
            widen(spans, bases->pdata[i], file);
    }
    g_autofree gboolean *is_sized = g_new0(gboolean, files->len + 1);
    for (guint i = 0; i < files->len; i++)
        is_sized[i] = are_sizes(g_hash_table_lookup(spans, bases->pdata[i]));

    /* OCR and descriptions follow the picture that they are named after. */
    for (guint i = 0; i < files->len; i++) {
        SourceFile *file = files->pdata[i];
        if (is_sized[i]) {
            g_free(file->stem);
            file->stem = g_strdup(bases->pdata[i]);
        }
    }
}

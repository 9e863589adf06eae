/* source-file.h: what a file in a delivery is, going by its content first and its name second. */
#pragma once
#include "base/digest.h"
#include "ingest/identify/format.h"

/* Reference-counted, and threads may share it. */
typedef struct {
    char *path;
    char *stem;  /* See page_name_of_file(). */
    char *label; /* The page number that its package gives a scan; or NULL. */
    guint64 size;
    gboolean is_compressed;
    gboolean is_picture_by_content; /* And not merely by its name. */
    gboolean is_plain;              /* Text that is no markup and no JSON. */
    gboolean is_empty;              /* Once it is decompressed. */
    const Format *format;
    SourceType type; /* That of its format, unless the files around it tell better. */
    OcrFormat ocr_format;

    GMutex digest_lock;
    Sha256 digest;
} SourceFile;

SourceFile *source_file_new(const char *path);
/* An image that is gone from @path, since the store has the pyramid for its @digest. */
SourceFile *source_file_new_converted(const char *path, const char *digest);
SourceFile *source_file_ref(SourceFile *file);
void source_file_unref(SourceFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SourceFile, source_file_unref)
/* For a file that something names as a page's text, which makes TEI and nameless plain text that.
 * Returns whether it is OCR. */
gboolean source_file_take_as_ocr(SourceFile *file);
/* As file_read(), but decompressed. */
GBytes *source_file_read(const SourceFile *file, GError **error);
/* Reads the file only the first time, however many pages it has. Borrowed. */
const char *source_file_digest(SourceFile *file, GError **error);
/* An empty array that owns references to SourceFile. */
GPtrArray *source_file_array(void);
/* Such an array of the files at @paths. */
GPtrArray *source_file_identify_all(const GPtrArray *paths);
/* From each stem to an array of those of @files that have it. All are borrowed. */
GHashTable *source_file_index_by_stem(const GPtrArray *files);
/* Whether any of @files is an image or a PDF. */
gboolean source_file_any_picture(const GPtrArray *files);

/* What operating systems and office programs leave behind. */
gboolean source_file_is_litter(const char *name);
/* Orders files for one page, the most useful first. For g_ptr_array_sort(). */
int source_file_compare_ocr(gconstpointer a, gconstpointer b);

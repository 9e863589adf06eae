/* source-file.h: what a file in a delivery is, going by its content first and its name second. */
#pragma once
#include "annotations/formats/ocr-file.h"
#include "base/digest.h"

typedef enum {
    SOURCE_OTHER,
    SOURCE_IMAGE,
    SOURCE_OCR, /* Plain text too. */
    SOURCE_METS,
    SOURCE_METADATA,
    SOURCE_TABLE,
    SOURCE_PDF,
    SOURCE_ARCHIVE,
} SourceType;

/* Reference-counted, and threads may share it. */
typedef struct {
    char *path;
    char *stem; /* See page_name_of_file(). */
    guint64 size;
    SourceType type;
    OcrFormat ocr_format;

    GMutex digest_lock;
    Sha256 digest;
} SourceFile;

SourceFile *source_file_new(const char *path);
SourceFile *source_file_ref(SourceFile *file);
void source_file_unref(SourceFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SourceFile, source_file_unref)
/* Reads the file only the first time, however many pages it has. Borrowed. */
const char *source_file_digest(SourceFile *file, GError **error);
/* An empty array that owns references to SourceFile. */
GPtrArray *source_file_array(void);

/* What operating systems and office programs leave behind. */
gboolean source_file_is_litter(const char *name);
/* Orders files for one page, the most useful first. For g_ptr_array_sort(). */
int source_file_compare_ocr(gconstpointer a, gconstpointer b);

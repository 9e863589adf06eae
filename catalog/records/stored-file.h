/* stored-file.h: a file that is kept with a record, and its content. Any thread may call these. */
#pragma once
#include "base/digest.h"
#include "catalog/store/store.h"

/* The representations that recto makes itself. */
#define REPRESENTATION_PRESENTATION "presentation"
#define REPRESENTATION_FULLTEXT "fulltext"
#define REPRESENTATION_OCR "ocr"
#define REPRESENTATION_METADATA "metadata"
#define REPRESENTATION_MASTER "master"

typedef struct {
    char *representation;
    char *name;
    char *media_type;
    guint64 length;
    Md5 md5; /* Empty for text, where it would cost an import an eighth of its time. */
    Sha256 sha256;
    char *key;       /* In the store; NULL for a small file, which the catalogue holds. */
    GBytes *content; /* A small file, compressed. NULL in lists. */

    /* Filled in by the catalogue. */
    int version;
    gboolean is_current;
    gint64 created;
} StoredFile;

/* Puts text in @store, compressed. For this and the next, @store is NULL in a dry run. */
StoredFile *stored_file_keep_bytes(Store *store, const char *representation, const char *name,
                                   const char *media_type, GBytes *bytes, GError **error);
/* Puts a copy of a file that may be large in @store, as it is. */
StoredFile *stored_file_keep_path(Store *store, const char *representation, const char *path,
                                  const char *media_type, GError **error);
void stored_file_free(StoredFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(StoredFile, stored_file_free)

/* Works it out from the content where it was not stored. @file must come from files_load(). */
gboolean stored_file_complete_md5(Store *store, StoredFile *file, GError **error);
/* The content of one that stored_file_keep_bytes() made. */
GBytes *stored_file_read_text(Store *store, const StoredFile *file, GError **error);
/* The content as it was imported. */
ByteSource *stored_file_open(Store *store, const StoredFile *file, GError **error);

/* Whether it is a current PDF or plain text, which manifests and EDM offer. */
gboolean stored_file_is_for_readers(const StoredFile *file);

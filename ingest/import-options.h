/* import-options.h: what an import is asked to do, and what it reports. */
#pragma once
#include "ingest/plan/draft.h"

typedef enum {
    IMPORT_CREATED,
    IMPORT_UPDATED,
    IMPORT_UNCHANGED,
    IMPORT_FAILED
} ImportStatus;

/* What became of one record. Everything is borrowed for the call. */
typedef struct {
    const Record *record;
    ImportStatus status;
    guint pages;
    const Draft *draft;        /* That it came with; this has its source, and its error. */
    const GPtrArray *warnings; /* They have been shown already. */
} ImportResult;

typedef struct {
    guint64 pages_done;
    double fraction_done; /* An estimate; 0 until there is one. */
} ImportProgress;

typedef struct {
    const char *id; /* For the one item; for several, it takes the place of their title's. */
    /* It is made from a name, and is no operator's word on which work this is. */
    gboolean is_id_a_name;
    const char *parent; /* Made as a collection if it does not exist. */
    const Fields *overrides;
    const char *ocr_languages; /* Tesseract's, for pages that have no text; or NULL. */
    gboolean allow_missing_images;
    gboolean replaces;  /* Each delivery is the whole truth about its work. */
    gboolean downloads; /* What local files name by web addresses is fetched. */
    /* Nobody is there to read a warning, so a broken OCR file fails its item; and a file in a
     * format that is not read fails nothing, since it is kept. */
    gboolean is_deposit;
    gboolean is_strict;  /* An item with a warning fails. */
    gboolean is_dry_run; /* Nothing is stored, and of a new work nothing is converted. */

    const char *known_as; /* What the one folder is called in the catalogue; NULL for its path. */

    /* May be NULL. Gets each good draft while its source files are still there. */
    void (*on_draft)(Draft *draft, gpointer data);
    /* If this is set, all items are saved in one transaction, which it begins; and one that fails
     * fails the import. */
    gboolean (*before_saving_all)(Transaction *transaction, GPtrArray *drafts, gpointer data,
                                  GError **error);
    /* Goes with that one, and ends the same transaction. */
    gboolean (*after_saving_all)(Transaction *transaction, GPtrArray *drafts, gpointer data,
                                 GError **error);
    /* Called on the importing thread. A result comes only once it is on the disk. */
    void (*on_result)(const ImportResult *result, gpointer data);
    void (*on_unused)(const char *path, gpointer data);
    void (*on_progress)(const ImportProgress *progress, gpointer data); /* May be NULL. */
    gpointer data;
} ImportOptions;

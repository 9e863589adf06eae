/* structure.h: keeping a record's articles and contents in step with its pages. Private to the
 * catalogue. */
#pragma once
#include "catalog/catalog.h"
#include "catalog/records/record.h"

/* Of Record, as records_load_as_stored() gives them: the articles on the pages of @id, withdrawn
 * ones too. */
GPtrArray *structure_list_articles(Transaction *transaction, const char *id);
/* Writes the regions and sections of such a record. Returns whether they have changed. */
gboolean structure_save(Transaction *transaction, const Record *record);

typedef struct {
    guint withdrawn, restored;
} ArticleCounts;

/* After pages of @id have been withdrawn or have come back: the same happens to the regions and
 * sections on them, and to the articles that lie on no other page. */
ArticleCounts structure_follow_pages(Transaction *transaction, const char *id);

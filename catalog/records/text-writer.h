/* text-writer.h: storing a page's imported text. Private to the catalogue.
 *
 * A line that is recognised (see line-match.h) keeps its id; any other gets one never used on
 * the page. @line_ids gets a map from the source's ids to the stored ones, or stays NULL if they
 * are the same. */
#pragma once
#include "catalog/catalog.h"
#include "catalog/records/pages.h"

/* @before is the page as it was stored, or NULL. Its corrections are applied to the new text. */
gboolean text_writer_save(Transaction *transaction, const Page *page, const Page *before,
                          GHashTable **line_ids, GError **error);
/* For a page whose text has not changed: only finds the map. */
gboolean text_writer_recall_ids(Transaction *transaction, const Page *page, GHashTable **line_ids,
                                GError **error);

/* Stores the text with its corrections. */
void text_writer_save_current(Transaction *transaction, const Page *page, const PageText *text);

/* Reports the corrections of a page that an import is about to remove. */
void text_writer_give_up(Transaction *transaction, const Page *page);

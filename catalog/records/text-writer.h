/* text-writer.h: storing a page's imported text. Private to the catalogue.
 *
 * A line that is recognised (see line-match.h) keeps its id; any other gets one never used on
 * the page. @line_ids gets a map from the source's ids to the stored ones, or stays NULL if they
 * are the same. */
#pragma once
#include "catalog/catalog.h"
#include "catalog/records/pages.h"

/* @before is the page as it was stored, or NULL. Its corrections are applied to the new text.
 * @is_first_again says that the page's text was dropped, and that this is the one which it began
 * with. Its lines then get their ids back. */
gboolean text_writer_save(Transaction *transaction, const Page *page, const Page *before,
                          gboolean is_first_again, GHashTable **line_ids, GError **error);
/* For a page whose text has not changed: only finds the map. */
gboolean text_writer_recall_ids(Transaction *transaction, const Page *page, GHashTable **line_ids,
                                GError **error);

/* The text as it is imported. Empty if @page is NULL, or it has none, or that is damaged. */
PageText *text_writer_load_imported(Transaction *transaction, const Page *page);

/* Stores the text with its corrections. */
void text_writer_save_current(Transaction *transaction, const Page *page, const PageText *text);

/* Moves the stored text, with its corrections, from the size of @before to that of @page. */
void text_writer_rescale(Transaction *transaction, const Page *page, const Page *before);
/* The same for a packed text, which may be NULL. */
GBytes *text_writer_scale(GBytes *packed, const Page *from, const Page *to);

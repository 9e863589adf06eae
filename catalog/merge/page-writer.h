/* page-writer.h: storing a record's pages so that every page keeps its number, and every line its
 * id, from one import to the next. Private to the catalogue. */
#pragma once
#include "catalog/catalog.h"
#include "catalog/records/pages.h"

typedef struct PageWriter PageWriter;

/* Matches @pages with the stored ones, by image and then by file name, and numbers them. */
PageWriter *page_writer_new(Transaction *transaction, const char *record_id, GPtrArray *pages);
gboolean page_writer_save(PageWriter *writer, gint64 record_serial, gboolean *changed,
                          GError **error);
void page_writer_free(PageWriter *writer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PageWriter, page_writer_free)

/* From positions in the import to stored numbers. */
void page_writer_renumber_sections(const PageWriter *writer, GPtrArray *sections);
/* The same for pages and lines, after saving. Returns whether a page under @part changed. */
gboolean page_writer_renumber_regions(const PageWriter *writer, Record *part);

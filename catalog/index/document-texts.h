/* document-texts.h: the text of a document of the index. Keeps the last few pages, since many
 * articles lie on one. For one thread, and for as long as no text changes. */
#pragma once
#include "catalog/records/pages.h"
#include "search/text/passage.h"

typedef struct DocumentTexts DocumentTexts;

DocumentTexts *document_texts_new(Catalog *catalog);
void document_texts_free(DocumentTexts *texts);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DocumentTexts, document_texts_free)

/* Empty unless @record is an article. */
Passage *document_texts_of_record(DocumentTexts *texts, const Record *record, GError **error);

/* The lines of a page of @record but for those in @taken, whose ids are varints. */
Passage *document_texts_of_page(DocumentTexts *texts, const Record *record, int page, GBytes *taken,
                                GError **error);

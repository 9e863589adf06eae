/* document-texts.h: the text of a unit of the index. Keeps the last few pages, since many articles lie
 * on one. For one thread, and for as long as no text changes. */
#pragma once
#include "catalog/records/pages.h"
#include "search/text/passage.h"

typedef struct UnitTexts UnitTexts;

UnitTexts *unit_texts_new(Catalog *catalog);
void unit_texts_free(UnitTexts *texts);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(UnitTexts, unit_texts_free)

/* Empty unless @record is an article. */
Passage *unit_texts_of_record(UnitTexts *texts, const Record *record, GError **error);

/* The lines of a page of @record but for those in @taken, whose ids are varints. */
Passage *unit_texts_of_page(UnitTexts *texts, const Record *record, int page, GBytes *taken,
                            GError **error);

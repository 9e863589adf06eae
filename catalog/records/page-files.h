/* page-files.h: the stored files that are one page's own, and so come back or go with it. Private
 * to the catalogue. @record is a serial. */
#pragma once
#include "catalog/catalog.h"

/* For pages that come back, with @numbers of int: puts their masters and their OCR files into the
 * current versions again. */
void page_files_restore(Transaction *transaction, gint64 record, const GArray *numbers);

/* Before a page's row is deleted: deletes them from every version, unless another page is made from
 * them too. Adds the keys of those that are masters to @masters. */
void page_files_purge(Transaction *transaction, gint64 record, int number, GHashTable *masters);

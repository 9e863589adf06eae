/* days.h: a folder whose pages, not the folder itself, are named for the days of their issues. */
#pragma once
#include "ingest/identify/source-file.h"

/* An array of the pictures and OCR of each day, which are borrowed from @files; or NULL if the
 * names are not such as 1871-05-12_003.tif. A few files without a day make a last array. */
GPtrArray *days_split(const GPtrArray *files);

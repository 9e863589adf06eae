/* picture-sizes.h: several sizes of one picture, such as a.tif, a_small.jpg and a-800x600.jpg. */
#pragma once
#include "ingest/identify/source-file.h"

/* Gives those among @files, of SourceFile, one stem, so that they make one page. */
void picture_sizes_unify(const GPtrArray *files);
/* The stem that they would get: @stem without a word for a size. */
char *picture_sizes_strip(const char *stem);

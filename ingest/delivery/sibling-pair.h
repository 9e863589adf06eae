/* sibling-pair.h: directories of any names belong together if one has the OCR for the other's
 * images. */
#pragma once
#include "ingest/delivery/delivery.h"

/* Moves the only such pair from @directories to the result; or only one, if @files, which lie
 * beside them, are the other half. The result may be empty. All are arrays of paths. */
GPtrArray *sibling_pair_take(const Delivery *delivery, const GPtrArray *files,
                             GPtrArray *directories);

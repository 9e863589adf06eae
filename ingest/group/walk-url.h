/* walk-url.h: finding every item at a web address: a document, or an OAI-PMH endpoint. */
#pragma once
#include "ingest/group/walk.h"

gboolean walk_is_url(const char *argument);
/* As walk_path(). The walker must have its downloads. */
void walk_url(const Walker *walker, const char *url);

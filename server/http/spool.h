/* spool.h: an answer too large to hold, written to an unnamed file and sent from there. Unlike a
 * stream, it has a length and an ETag, and a slow client keeps no worker or snapshot waiting. */
#pragma once
#include "server/http/response.h"

typedef struct Spool Spool;

/* Small answers never reach the disk. */
Spool *spool_new(const Request *request);
/* @spool comes last so that this can be a sink. A failure shows when finishing. */
void spool_write(const void *data, gsize length, gpointer spool);
void spool_write_text(Spool *spool, const char *text);
Response *spool_finish(Spool *spool, const char *media_type, GError **error);
void spool_free(Spool *spool);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Spool, spool_free)

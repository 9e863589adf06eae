/* old-terms.h: a query as the terms of documents that were indexed before apostrophes, nuktas and
 * the scripts without spaces were read as they are now. Such documents answer until they have been
 * indexed again. They are those that lack SEGMENT_KEY_OF_NEW_TERMS. */
#pragma once
#include <glib.h>

/* Of TypedWord. NULL if typed_words_read() finds the same in those documents. */
GPtrArray *old_terms_read(const char *text);

/* code-page.h: guessing the code page of file names. ICU's detector knows none of the DOS code
 * pages that zip programs write, and needs more text than a few names have. */
#pragma once
#include <glib.h>

/* The names, as iconv knows them, of the code pages that can read all of @names, the likeliest
 * first. Never empty, since CP437 reads anything. The strings are constants. */
GPtrArray *code_page_rank(const GPtrArray *names);
/* @name in UTF-8, or NULL if @code_page cannot read it. */
char *code_page_decode(const char *name, const char *code_page);
/* Whether @code_page reads all of @names without control characters, frames or stray signs. */
gboolean code_page_is_plausible(const GPtrArray *names, const char *code_page);

/* thesaurus.h: the operator's synonyms and broader terms. Threads may share one.
 * docs/search.md describes the file. */
#pragma once
#include <glib.h>

typedef struct Thesaurus Thesaurus;

Thesaurus *thesaurus_load(const char *path, GError **error);
void thesaurus_free(Thesaurus *thesaurus);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Thesaurus, thesaurus_free)

/* What else a search for @phrase should find: its synonyms, and all that is narrower. Borrowed. */
GPtrArray *thesaurus_expand(const Thesaurus *thesaurus, const char *phrase);

/* facets.h: counting hits by value, and words by how they begin. */
#pragma once
#include "search/index/index.h"
#include "search/matches.h"

typedef struct {
    char *value;
    guint count;
} Count;

typedef struct {
    guint32 record;
    guint32 hits;
} RecordHits;

/* Of RecordHits, in which a record may come twice. Its pages lie together in the index, so this is
 * much shorter than @matches, and serves every facet. */
GArray *facets_tally(const Index *index, const GArray *matches);

/* An empty array of Count, which frees their values. */
GArray *facets_new_counts(void);
/* Sorts @counts, the commonest first, and cuts it to @limit. */
void facets_keep_commonest(GArray *counts, guint limit);

/* The hits that have each value of @column, by its number. The caller frees the result. */
guint *facets_count_numbers(const Column *column, const GArray *tally);

/* Of Count: the @limit commonest values of @column, the commonest first. */
GArray *facets_count(Column *column, const GArray *tally, guint limit);

/* Of Count: the @limit commonest words that begin with @start, a term, in the documents for which
 * @is_wanted, by number, is set. */
GArray *facets_complete(Index *index, const char *start, const guint8 *is_wanted, guint limit);

/* ranking.h: putting hits in order. Ties go by record and page, so that paging is stable. */
#pragma once
#include "search/index.h"
#include "search/matches.h"

typedef struct {
    const Index *index;
    Column *column; /* NULL for the best score first. Records without a value come last. */
    gboolean is_descending;
} Ranking;

/* Cuts @matches down to the first @count, in order. */
void ranking_keep_first(const Ranking *ranking, GArray *matches, guint count);

/* Keeps the first of the matches whose records have the same first value in @column, and every
 * match that has none. Returns how many each value had, by its number; the caller frees that. */
guint32 *ranking_group(const Ranking *ranking, GArray *matches, const Column *column);

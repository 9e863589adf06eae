/* ranking.h: putting hits in order. Ties go by record and page, so that paging is stable. */
#pragma once
#include "base/limits.h"
#include "search/index/index.h"
#include "search/matches.h"

typedef struct {
    const Index *index;
    struct {
        Column *column; /* NULL for the score. Records without a value come last. */
        gboolean is_descending;
    } keys[LIMIT_SORT_KEYS];
    guint key_count; /* 0 for the best score first. */
} Ranking;

/* Cuts @matches down to the first @count, in order. */
void ranking_keep_first(const Ranking *ranking, GArray *matches, guint count);

/* A group is the matches whose records have the same first value in @column, or one match that has
 * none. This keeps the first of each group. */
void ranking_keep_leaders(const Ranking *ranking, GArray *matches, const Column *column);
/* For each of @leaders, an array of those of @matches that are in its group. */
GPtrArray *ranking_gather(const Index *index, const GArray *leaders, const GArray *matches,
                          const Column *column);

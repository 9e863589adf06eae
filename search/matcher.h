/* matcher.h: the hits for a query, with their scores. */
#pragma once
#include "search/index/index.h"
#include "search/matches.h"
#include "search/query/query.h"

/* Of Match. A condition on a field holds for a record's pages too, but a page is a hit only if
 * some word of the query is on it. */
GArray *matcher_run(Index *index, const Query *query);

/* Of Match: every document, pages too. */
GArray *matcher_list_documents(const Index *index);

/* Keeps those of @matches whose records pass @test. */
void matcher_filter(Index *index, GArray *matches, const ValueTest *test);
/* Keeps those that have printed text. */
void matcher_keep_text(const Index *index, GArray *matches);

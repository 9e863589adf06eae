/* article.h: an article that is printed on its issue's pages. */
#pragma once
#include "server/web/show.h"

/* Adds `pieces`: for each of its pages, the `clippings` and the `paragraphs` there. */
gboolean article_add(const Request *request, json_t *values, const Record *article,
                     const GPtrArray *pages, GError **error);

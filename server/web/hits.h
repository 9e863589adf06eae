/* hits.h: an answer of the search API, as a page shows it. */
#pragma once
#include "server/web/show.h"

/* Adds `hits`. @words is the part of a query string that has the words marked on a hit's page. */
void hits_add(const Request *request, json_t *values, const json_t *answer, const char *words);

/* calendar.h: a title's issues, by year and day. */
#pragma once
#include "server/web/show.h"

/* Adds `years`, and for the query's `year`, or else the first, `months` and `cards` for the issues
 * that have no day. */
gboolean calendar_add(const Request *request, json_t *values, Record *title, GError **error);

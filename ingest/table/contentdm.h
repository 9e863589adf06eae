/* contentdm.h: CONTENTdm's tab-separated export of a collection. */
#pragma once
#include "ingest/plan/entry.h"

/* Adds an entry for each item and each compound object, whose pages are its links. */
void contentdm_read(GBytes *bytes, const char *path, GPtrArray *entries);

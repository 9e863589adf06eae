/* day-finder.h: a day inside the name of a file or folder, or in a label. Ids are made from what is
 * found, so a name must give the same day in every release. Thread-safe. */
#pragma once
#include "base/date.h"

typedef struct {
    Date date;
    int edition; /* From digits that follow, as in 1887030302 or 1887-03-03_02; else 0. */
    int start;   /* The bytes that the date and edition take up. */
    int end;
} DateMatch;

gboolean date_find_day(const char *text, DateMatch *match);

/* date-parser.h: dates as cataloguers write them. Day and month are never told apart by a guess. */
#pragma once
#include "base/date.h"

typedef enum {
    DATE_NONE,      /* Not even a year. */
    DATE_EXACT,     /* The whole text is a year, a month or a day. */
    DATE_YEAR_ONLY, /* Such as "ca. 1900" or "1881; 1882": only the first year is taken. */
    DATE_AMBIGUOUS, /* Such as "01/02/1882": only the year is taken. */
} DateReading;

DateReading date_parse(const char *text, DateSpan *span);

/* A day found inside a name or label. */
typedef struct {
    Date date;
    int edition; /* From digits that follow, as in 1887030302 or 1887-03-03_02; else 0. */
    int start;   /* The bytes that the date and edition take up. */
    int end;
} DateMatch;

gboolean date_find_day(const char *text, DateMatch *match);

/* date-parser.h: dates as cataloguers write them. Day and month are never told apart by a guess. */
#pragma once
#include "base/date.h"

typedef enum {
    DATE_NONE,      /* Cannot be read. The span is zero. */
    DATE_UNDATED,   /* Says that there is no date, as "n.d." does. The span is zero. */
    DATE_EXACT,     /* One plain year AD of four digits, month or day: date_format() says it all. */
    DATE_SPAN,      /* Understood in whole, but says more than that: "ca. 1900", "1890s". */
    DATE_WITHIN,    /* A guess, picked out of words that are not understood: "Marathon 1896". */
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

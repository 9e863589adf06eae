/* date-parser.h: dates as cataloguers write them. Day and month are never told apart by a guess. */
#pragma once
#include "base/date.h"
#include "base/dating/day-finder.h"

typedef enum {
    DATE_NONE,      /* Cannot be read. The span is zero. */
    DATE_UNDATED,   /* Says that there is no date, as "n.d." does. The span is zero. */
    DATE_EXACT,     /* One plain year AD of four digits, month or day: date_format() says it all. */
    DATE_SPAN,      /* Understood in whole, but says more than that: "ca. 1900", "1890s". */
    DATE_WITHIN,    /* A guess, picked out of words that are not understood: "Marathon 1896". */
    DATE_AMBIGUOUS, /* Such as "01/02/1882": only the year is taken. */
} DateReading;

/* Thread-safe, and takes any bytes. "ca." does not widen a span, "before" and "after" leave one end
 * open, and a list gives the span that holds it all. Other calendars are not converted. */
DateReading date_parse(const char *text, DateSpan *span);

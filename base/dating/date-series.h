/* date-series.h: a range or a list of dates, or a single one, as one span. */
#pragma once
#include "base/date.h"
#include "base/dating/date-lexer.h"

typedef struct {
    DateSpan span;         /* Zero if all its dates are another calendar's. */
    gboolean is_plain;     /* One year of four digits, month or day, and no more. */
    gboolean is_guess;     /* Something had to be left out or assumed. */
    gboolean is_ambiguous; /* A day and month were left out, as they could be either way round. */
    gboolean is_evident;   /* It would be a date among any other words too. */
} DateSeries;

/* Reads as many dates as make sense together, and moves @at past them. It ends with the brackets
 * that it began in, if @stays_in_brackets. On failure @at is moved past what should not be tried
 * again, which may be nothing. */
gboolean date_series_read(const DateToken **at, gboolean stays_in_brackets, DateSeries *series);

/* date-term.h: one date as it is written, which may lean on its neighbours for what it leaves out:
 * "12" and "14 May 1871" in "12-14 May 1871". */
#pragma once
#include "base/date.h"
#include "base/dating/date-words.h"

/* A later year is taken for another calendar's, or for some other number. */
#define DATE_LATEST_YEAR 2100
#define DATE_OPEN_YEAR 9999 /* MARC's end of what has not ended. */

typedef struct {
    int number; /* The year or the first of them, without its era; or the 19 of "19th century". */
    int digits; /* Of the number, or 0 if there is none. */
    int years;  /* 10, 100 or 1000, if it names so many. */
    int month, day;
    int months;      /* Of a season, which begins with `month`. */
    int part, parts; /* 2 and 4 for the second quarter. */
    DateEra era;
    DateBound bound;
    guint is_ordinal : 1; /* The number counts days or centuries, and is no year. */
    guint is_roman : 1;
    guint is_signed : 1;     /* Has a minus sign. */
    guint is_era_first : 1;  /* As in "AD 14". */
    guint is_era_shared : 1; /* Has its era from a neighbour. */
    guint is_year_first : 1;
    guint is_part_last : 1; /* As in "15th century, late". */
    guint is_copyright : 1;
    guint is_qualified : 1; /* Says more than the year, month and day. */
    guint has_cue : 1;      /* A word such as "in" or "circa" shows that it is a date. */
    guint is_ambiguous : 1; /* Its day and month could be either way round. */
} DateTerm;

/* The days of a term that lacks nothing, whatever its bound. FALSE if there are none. */
gboolean date_term_get_span(const DateTerm *term, DateSpan *span);
/* Whether it has no more than a number, which could mean anything. */
gboolean date_term_is_bare(const DateTerm *term);
/* The year that the last @digits digits, @ending, stand for after @year: 1918 in "1914-18". 0 if
 * there is none. */
int date_term_expand_year(int year, int ending, int digits);

/* The least span that holds both. */
DateSpan date_term_join_spans(DateSpan a, DateSpan b);

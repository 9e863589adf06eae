#include "base/dating/date-term.h"

/* "1898-02" may end in 1902, but "1871-05" does not end in 1905. */
#define LONGEST_OVER_CENTURY 20

gboolean date_term_is_bare(const DateTerm *term)
{
    return term->digits > 0 && term->years == 0 && term->month == 0 && term->day == 0;
}

int date_term_expand_year(int year, int ending, int digits)
{
    int modulus = digits == 1 ? 10 : digits == 2 ? 100 : 1000;
    int expanded = year - year % modulus + ending;
    if (expanded > year)
        return expanded;
    expanded += modulus;
    int longest = digits == 1 ? 1 : LONGEST_OVER_CENTURY;
    return expanded - year <= longest ? expanded : 0;
}

/* Centuries are counted from the year 1, so the 19th is 1801 to 1900. "18--" is 1800 to 1899. */
static DateSpan get_years(const DateTerm *term)
{
    int low = term->is_ordinal ? (term->number - 1) * term->years + 1 : term->number;
    int first = term->era == ERA_BC ? -(low + term->years - 1) : low;
    int part = MAX(term->part, 1);
    int parts = MAX(term->parts, 1);
    /* Parts that do not divide evenly share a year. */
    int skipped = term->years * (part - 1) / parts;
    int taken = (term->years * part + parts - 1) / parts;
    return (DateSpan){{.year = first + skipped}, {.year = first + taken - 1}};
}

gboolean date_term_get_span(const DateTerm *term, DateSpan *span)
{
    if (term->number < 1 || (term->is_ordinal && term->years == 0))
        return FALSE;
    if (term->years > 0) {
        *span = get_years(term);
    } else {
        int year = term->era == ERA_BC ? -term->number : term->number;
        span->start = span->end = (Date){year, term->month, term->day};
        span->end.month += MAX(term->months - 1, 0);
    }
    return date_exists(span->start) && date_exists(span->end) &&
           span->start.year <= DATE_LATEST_YEAR;
}

DateSpan date_term_join_spans(DateSpan a, DateSpan b)
{
    if (!date_span_is_known(a) || !date_span_is_known(b))
        return date_span_is_known(a) ? a : b;
    DateSpan both = {0};
    if (a.start.year != 0 && b.start.year != 0) {
        int order = date_compare(date_first_day(a.start), date_first_day(b.start));
        both.start = order <= 0 ? a.start : b.start;
    }
    if (a.end.year != 0 && b.end.year != 0)
        both.end = date_compare(date_last_day(a.end), date_last_day(b.end)) > 0 ? a.end : b.end;
    return both;
}

/* date-facets.h: counting hits by year. A hit counts wherever its span overlaps, so that a count
 * is what a filter on the same years finds. @column holds dates, and @tally is facets_tally()'s. */
#pragma once
#include "search/facets.h"

/* Of Count: the @limit commonest years. A span that is open, or longer than a century, brings only
 * its ends into the list. */
GArray *date_facets_count_years(const Column *column, const GArray *tally, guint limit);

/* Of Count: at most @most_bars equal runs of years, in order, from the earliest year of any hit to
 * the latest, but not outside @window. Their values are as date_span_format() writes them. */
GArray *date_facets_count_bars(const Column *column, const GArray *tally, DateSpan window,
                               int most_bars);

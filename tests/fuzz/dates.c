/* Dates as cataloguers write them, and days in names. */
#include "base/dating/date-parser.h"
#include "tests/fuzz/targets.h"

#include <string.h>

static void check_span(DateSpan span)
{
    g_assert_true(span.start.year == 0 || date_exists(span.start));
    g_assert_true(span.end.year == 0 || date_exists(span.end));
    if (span.start.year != 0 && span.end.year != 0)
        g_assert_cmpint(date_compare(date_first_day(span.start), date_last_day(span.end)), <=, 0);
    g_free(date_span_in_words(span));
}

/* An importer stores this in place of the text. */
static void check_exact(DateSpan span)
{
    g_autofree char *stored = date_format(span.start);
    DateSpan again;
    g_assert_cmpint(date_parse(stored, &again), ==, DATE_EXACT);
    g_assert_cmpmem(&again, sizeof again, &span, sizeof span);
}

void fuzz_date(GBytes *input)
{
    const char *text = g_bytes_get_data(input, NULL);
    DateSpan span;
    DateReading reading = date_parse(text, &span);
    g_assert_true(date_span_is_known(span) == (reading != DATE_NONE && reading != DATE_UNDATED));
    if (date_span_is_known(span))
        check_span(span);
    if (reading == DATE_EXACT)
        check_exact(span);

    DateMatch match;
    if (g_utf8_validate(text, -1, NULL) && date_find_day(text, &match)) {
        g_assert_true(date_exists(match.date));
        g_assert_true(match.start < match.end && (gsize)match.end <= strlen(text));
    }
}

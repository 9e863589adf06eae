#include "base/date.h"

#include <string.h>

#define YEAR_DIGITS 9
#define LEAP_YEAR 2000
#define COMMON_YEAR 2001

int date_year_from_iso(int iso_year)
{
    return iso_year > 0 ? iso_year : iso_year - 1;
}

int date_year_to_iso(int year)
{
    return year > 0 ? year : year + 1;
}

/* GLib's dates begin in AD 1. */
int date_days_in_month(int year, int month)
{
    int iso_year = date_year_to_iso(year);
    gboolean is_leap = iso_year % 4 == 0 && (iso_year % 100 != 0 || iso_year % 400 == 0);
    return g_date_get_days_in_month(month, is_leap ? LEAP_YEAR : COMMON_YEAR);
}

gboolean date_exists(Date date)
{
    if (date.year == 0 || date.year < -DATE_LARGEST_YEAR || date.year > DATE_LARGEST_YEAR)
        return FALSE;
    if (date.month < 1 || date.month > 12)
        return date.month == 0 && date.day == 0;
    return date.day >= 0 && date.day <= date_days_in_month(date.year, date.month);
}

int date_compare(Date a, Date b)
{
    if (a.year != b.year)
        return a.year < b.year ? -1 : 1;
    return a.month != b.month ? a.month - b.month : a.day - b.day;
}

char *date_format(Date date)
{
    int year = date_year_to_iso(date.year);
    GString *text = g_string_new(year < 0 ? "-" : "");
    g_string_append_printf(text, "%04d", ABS(year));
    if (date.month > 0)
        g_string_append_printf(text, "-%02d", date.month);
    if (date.day > 0)
        g_string_append_printf(text, "-%02d", date.day);
    return g_string_free(text, FALSE);
}

char *date_format_time(gint64 seconds)
{
    g_autoptr(GDateTime) time = g_date_time_new_from_unix_utc(seconds);
    return g_date_time_format_iso8601(time);
}

const char *date_month_name(int month)
{
    static const char *const names[] = {"January",   "February", "March",    "April",
                                        "May",       "June",     "July",     "August",
                                        "September", "October",  "November", "December"};
    return names[month - 1];
}

/* Without its era, "12 May 71" would be read as lacking its century. */
static char *spell(Date date, gboolean needs_era)
{
    GString *text = g_string_new(NULL);
    if (date.day > 0)
        g_string_append_printf(text, "%d ", date.day);
    if (date.month > 0)
        g_string_append_printf(text, "%s ", date_month_name(date.month));
    if (date.year > 0 && (needs_era || date.year < 100))
        g_string_append(text, "AD ");
    g_string_append_printf(text, "%d%s", ABS(date.year), date.year < 0 ? " BC" : "");
    return g_string_free(text, FALSE);
}

char *date_in_words(Date date)
{
    return spell(date, FALSE);
}

Date date_first_day(Date date)
{
    return (Date){date.year, MAX(date.month, 1), MAX(date.day, 1)};
}

Date date_last_day(Date date)
{
    int month = date.month > 0 ? date.month : 12;
    return (Date){date.year, month, date.day > 0 ? date.day : date_days_in_month(date.year, month)};
}

gboolean date_span_is_known(DateSpan span)
{
    return span.start.year != 0 || span.end.year != 0;
}

gboolean date_span_is_single(DateSpan span)
{
    return date_compare(span.start, span.end) == 0;
}

Date date_span_anchor(DateSpan span)
{
    return span.start.year != 0 ? span.start : span.end;
}

Date date_span_last(DateSpan span)
{
    return span.end.year != 0 ? span.end : span.start;
}

int date_span_compare(DateSpan a, DateSpan b)
{
    int order = date_compare(date_span_anchor(a), date_span_anchor(b));
    if (order == 0)
        order = (a.start.year != 0) - (b.start.year != 0);
    if (order == 0)
        order = (a.end.year == 0) - (b.end.year == 0);
    return order != 0 ? order : date_compare(a.end, b.end);
}

static char *format_end(Date date)
{
    return date.year != 0 ? date_format(date) : g_strdup("..");
}

char *date_span_format(DateSpan span)
{
    if (date_span_is_single(span))
        return date_format(span.start);
    g_autofree char *start = format_end(span.start);
    g_autofree char *end = format_end(span.end);
    return g_strconcat(start, "/", end, NULL);
}

static gboolean scan_number(const char **text, gsize most_digits, int *number)
{
    gsize digits = strspn(*text, G_CSET_DIGITS);
    if (digits == 0 || digits > most_digits)
        return FALSE;
    *number = (int)g_ascii_strtoll(*text, NULL, 10);
    *text += digits;
    return TRUE;
}

static gboolean skip(const char **text, const char *sign)
{
    if (!g_str_has_prefix(*text, sign))
        return FALSE;
    *text += strlen(sign);
    return TRUE;
}

static gboolean scan_end(const char **text, Date *date)
{
    *date = (Date){0};
    if (skip(text, ".."))
        return TRUE;
    int sign = skip(text, "-") ? -1 : 1;
    int year = 0;
    if (!scan_number(text, YEAR_DIGITS, &year))
        return FALSE;
    date->year = date_year_from_iso(sign * year);
    if (skip(text, "-") && !scan_number(text, 2, &date->month))
        return FALSE;
    if (skip(text, "-") && !scan_number(text, 2, &date->day))
        return FALSE;
    if (date->day > 0 && (skip(text, "T") || skip(text, " ")))
        *text += strspn(*text, G_CSET_DIGITS ":.+-Z");
    return date->month <= 12;
}

gboolean date_span_scan(const char *text, DateSpan *span)
{
    if (!scan_end(&text, &span->start))
        return FALSE;
    span->end = span->start;
    if (skip(&text, "/") && !scan_end(&text, &span->end))
        return FALSE;
    return *text == '\0' && date_span_is_known(*span);
}

gboolean date_is_before(Date end, Date start)
{
    return end.year != 0 && start.year != 0 &&
           date_compare(date_last_day(end), date_first_day(start)) < 0;
}

gboolean date_span_overlaps(DateSpan a, DateSpan b)
{
    return !date_is_before(a.end, b.start) && !date_is_before(b.end, a.start);
}

char *date_span_in_words(DateSpan span)
{
    g_autofree char *anchor = date_in_words(date_span_anchor(span));
    if (date_span_is_single(span))
        return g_steal_pointer(&anchor);
    if (span.start.year == 0)
        return g_strconcat(anchor, " or earlier", NULL);
    if (span.end.year == 0)
        return g_strconcat(anchor, " or later", NULL);
    g_autofree char *end = spell(span.end, span.start.year < 0);
    return g_strconcat(anchor, " to ", end, NULL);
}

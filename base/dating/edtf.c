#include "base/dating/edtf.h"

#include "base/dating/date-term.h"

#include <string.h>

#define DIGITS "0123456789"
#define BLANKS "Xxu"
#define FIRST_SEASON 21
#define LAST_SEASON 24
/* "1920-21" is far more often two years than a spring, and "2001-21" the other way round. */
#define LONGEST_RANGE_LIKE_SEASON 10

/* The first month and the months of each code from 21 on: seasons, those of the north and of the
 * south, quarters, thirds and halves. */
static const int groupings[][2] = {
    {3, 3}, {6, 3}, {9, 3}, {12, 3}, {3, 3},  {6, 3}, {9, 3}, {12, 3}, {9, 3}, {12, 3}, {3, 3},
    {6, 3}, {1, 3}, {4, 3}, {7, 3},  {10, 3}, {1, 4}, {5, 4}, {9, 4},  {1, 6}, {7, 6},
};

typedef struct {
    const char *at;
    gboolean is_plain;
} Scanner;

/* The least and the most that digits with blanks among them can be. */
typedef struct {
    gint64 low, high;
} Bounds;

static gboolean take(Scanner *scanner, const char *text)
{
    gsize length = strlen(text);
    if (strncmp(scanner->at, text, length) != 0)
        return FALSE;
    scanner->at += length;
    return TRUE;
}

/* Doubt does not widen a span. */
static void skip_qualifiers(Scanner *scanner)
{
    while (*scanner->at == '?' || *scanner->at == '~' || *scanner->at == '%') {
        scanner->at++;
        scanner->is_plain = FALSE;
    }
}

static gboolean take_digits(Scanner *scanner, gsize fewest, gsize most, Bounds *bounds)
{
    gsize count = strspn(scanner->at, DIGITS BLANKS);
    if (count < fewest || count > most)
        return FALSE;
    *bounds = (Bounds){0};
    for (; count > 0; count--) {
        int digit = g_ascii_digit_value(*scanner->at++);
        bounds->low = bounds->low * 10 + MAX(digit, 0);
        bounds->high = bounds->high * 10 + (digit >= 0 ? digit : 9);
    }
    if (bounds->low != bounds->high)
        scanner->is_plain = FALSE;
    return TRUE;
}

/* "Y17E7" is 170000000, and "1950S2" has two significant digits. */
static gboolean take_scale(Scanner *scanner, gboolean is_long, Bounds *year)
{
    Bounds count;
    if (is_long && (take(scanner, "E") || take(scanner, "e"))) {
        if (!take_digits(scanner, 1, 1, &count))
            return FALSE;
        for (int i = 0; i < count.low; i++)
            *year = (Bounds){year->low * 10, year->high * 10};
    }
    if (!take(scanner, "S"))
        return TRUE;
    if (!take_digits(scanner, 1, 1, &count) || count.low == 0)
        return FALSE;
    gint64 limit = 1;
    for (int i = 0; i < count.low; i++)
        limit *= 10;
    gint64 step = 1;
    while (year->low / step >= limit)
        step *= 10;
    year->low -= year->low % step;
    year->high = year->low + step - 1;
    scanner->is_plain = FALSE;
    return TRUE;
}

/* Years before Christ are read without their zeros, and without the Y, too. */
static gboolean take_year(Scanner *scanner, gsize fewest_digits, DateSpan *span)
{
    gboolean is_long = take(scanner, "Y") || take(scanner, "y");
    gboolean is_negative = !take(scanner, "+") && take(scanner, "-");
    gboolean is_free = is_long || is_negative;
    Bounds year;
    if (!take_digits(scanner, is_free ? 1 : fewest_digits, is_free ? 9 : 4, &year) ||
        !take_scale(scanner, is_long, &year) || year.high >= DATE_LARGEST_YEAR + !is_negative)
        return FALSE;
    if (is_free || year.low == 0)
        scanner->is_plain = FALSE;
    *span = (DateSpan){0};
    if (year.low == 0 && year.high == DATE_OPEN_YEAR)
        return TRUE;
    if (is_long ? year.low <= DATE_OPEN_YEAR : !is_negative && year.low > DATE_LATEST_YEAR)
        return FALSE;
    span->start.year = date_year_from_iso((int)(is_negative ? -year.high : year.low));
    span->end.year = date_year_from_iso((int)(is_negative ? -year.low : year.high));
    return TRUE;
}

static gboolean take_field(Scanner *scanner, Bounds *bounds)
{
    Scanner tried = *scanner;
    skip_qualifiers(&tried);
    if (!take(&tried, "-"))
        return FALSE;
    skip_qualifiers(&tried);
    if (!take_digits(&tried, 2, 2, bounds))
        return FALSE;
    *scanner = tried;
    return TRUE;
}

static gboolean set_grouping(int code, DateSpan *span)
{
    if (code >= FIRST_SEASON + (int)G_N_ELEMENTS(groupings))
        return FALSE;
    int year = span->start.year;
    int end = year > 0 ? date_term_expand_year(year, code, 2) : 0;
    int latest = code <= LAST_SEASON ? year + LONGEST_RANGE_LIKE_SEASON : MAX(year, 1999);
    if (end > year && end <= MAX(latest, year + LONGEST_RANGE_LIKE_SEASON))
        return FALSE;
    span->start.month = groupings[code - FIRST_SEASON][0];
    span->end.month = span->start.month + groupings[code - FIRST_SEASON][1] - 1;
    if (span->end.month > 12)
        span->end = (Date){year == -1 ? 1 : year + 1, span->end.month - 12, 0};
    return TRUE;
}

/* Blanks that leave the whole field open, as in "1985-XX", leave it out. */
static gboolean narrow(Bounds bounds, int last, int *start, int *end)
{
    if (bounds.low == 0 && bounds.high >= last)
        return TRUE;
    *start = (int)MAX(bounds.low, 1);
    *end = (int)MIN(bounds.high, last);
    return *start <= *end;
}

static void skip_time(Scanner *scanner)
{
    const char *at = scanner->at;
    if (at[0] == 'T' && strspn(at + 1, DIGITS) == 2 && at[3] == ':') {
        at += 1 + strspn(at + 1, DIGITS ":.");
        if (*at == '+' || *at == '-')
            at += 1 + strspn(at + 1, DIGITS ":");
        scanner->at = *at == 'Z' ? at + 1 : at;
    }
}

static gboolean take_month_and_day(Scanner *scanner, DateSpan *span)
{
    Bounds month;
    Bounds day;
    if (!take_field(scanner, &month))
        return TRUE;
    gboolean has_day = take_field(scanner, &day);
    if (has_day)
        skip_time(scanner);
    if (!date_span_is_known(*span) || !date_span_is_single(*span))
        return month.low <= 12;
    if (month.low >= FIRST_SEASON) {
        scanner->is_plain = FALSE;
        return !has_day && month.low == month.high && set_grouping((int)month.low, span);
    }
    if (!narrow(month, 12, &span->start.month, &span->end.month))
        return FALSE;
    if (!has_day || month.low != month.high)
        return TRUE;
    int last = date_days_in_month(span->start.year, span->start.month);
    return narrow(day, last, &span->start.day, &span->end.day);
}

static gboolean take_date(Scanner *scanner, gsize fewest_digits, DateSpan *span)
{
    skip_qualifiers(scanner);
    if (!take_year(scanner, fewest_digits, span) || !take_month_and_day(scanner, span))
        return FALSE;
    skip_qualifiers(scanner);
    return TRUE;
}

/* An end that is open or unknown gives a span of zero. */
static gboolean take_end(Scanner *scanner, gsize fewest_digits, DateSpan *span)
{
    static const char *const open_ends[] = {"..", "open", "unknown", "9999-12-31", "9999"};
    *span = (DateSpan){0};
    for (gsize i = 0; i < G_N_ELEMENTS(open_ends); i++) {
        if (take(scanner, open_ends[i]))
            return TRUE;
    }
    return *scanner->at == '/' || *scanner->at == '\0' || take_date(scanner, fewest_digits, span);
}

static gboolean take_interval(Scanner *scanner, DateSpan *span)
{
    DateSpan first;
    DateSpan last;
    scanner->is_plain = FALSE;
    /* After a year before Christ, a short year cannot be a shortened one. */
    if (!take_end(scanner, 4, &first) || !take(scanner, "/") ||
        !take_end(scanner, first.start.year < 0 ? 1 : 4, &last))
        return FALSE;
    *span = (DateSpan){first.start, last.end};
    return !date_is_before(last.end, first.start);
}

/* "[1667,1670..1672]" and "{..1984}". The span holds every member. */
static gboolean take_set(Scanner *scanner, const char *close, DateSpan *span)
{
    scanner->is_plain = FALSE;
    gboolean has_open_start = take(scanner, "..");
    gboolean has_open_end = FALSE;
    *span = (DateSpan){0};
    do {
        DateSpan member;
        take(scanner, " ");
        if (!take_date(scanner, 4, &member))
            return FALSE;
        *span = date_term_join_spans(*span, member);
        has_open_end = take(scanner, "..");
    } while (has_open_end ? *scanner->at != *close : take(scanner, ","));
    if (has_open_start)
        span->start = (Date){0};
    if (has_open_end)
        span->end = (Date){0};
    return take(scanner, close);
}

gboolean edtf_parse(const char *text, DateSpan *span, gboolean *is_plain)
{
    Scanner scanner = {text, TRUE};
    gboolean is_read = FALSE;
    /* Brackets around one date are a cataloguer's, and "[1900-12]" is then a range of years. */
    gboolean has_members = strchr(text, ',') != NULL || strstr(text, "..") != NULL;
    if (has_members && take(&scanner, "["))
        is_read = take_set(&scanner, "]", span);
    else if (take(&scanner, "{"))
        is_read = take_set(&scanner, "}", span);
    else if (strchr(text, '/') != NULL)
        is_read = take_interval(&scanner, span);
    else
        is_read = take_date(&scanner, 4, span);
    *is_plain = scanner.is_plain;
    return is_read && *scanner.at == '\0';
}

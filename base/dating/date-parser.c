#include "base/dating/date-parser.h"

#include "base/pattern.h"

#include <string.h>

/* How month names begin in English, German, French, Dutch, Italian, Spanish and Portuguese. */
static const char *const month_names[12][7] = {
    {"jan", "gen", "ene"},
    {"feb", "fev"},
    {"mar", "maart", "maerz", "mrz", "mrt"},
    {"apr", "avr", "abr"},
    {"may", "mai", "mei", "mag"},
    {"jun", "juin", "giu"},
    {"jul", "juil", "lug"},
    {"aug", "aou", "ago"},
    {"sep", "set"},
    {"oct", "okt", "ott", "out"},
    {"nov"},
    {"dec", "dez", "dic"},
};

#define YEAR "(?<year>\\d{4})"
#define MONTH "(?<month>\\d\\d?)"
#define DAY "(?<day>\\d\\d?)"
#define NAME "(?<month>\\p{L}{3,10})\\.?"
#define ORDINAL "(?:\\.|st|nd|rd|th|er)?"
#define WEEKDAY "(?:\\p{L}+, )?"
#define TIME "(?:[T ]\\d\\d?:\\d\\d[\\d:.]*(?: ?[AP]M)?(?:Z|[+-]\\d\\d:?\\d\\d)?)?"
#define EDITION "(?:(?:[-_]|[-_ ]ed-?)(?<edition>\\d\\d?))?"

#define YEAR_FIRST YEAR "[-/._]" MONTH "[-/._]" DAY
#define COMPACT YEAR "\\.?(?<month>\\d\\d)(?<day>\\d\\d)"
/* Dots put the day first wherever they are used. Slashes and hyphens go both ways. */
#define DOTTED DAY "\\. ?" MONTH "\\. ?" YEAR
#define EITHER_WAY "(?<first>\\d\\d?)[-/](?<second>\\d\\d?)[-/]" YEAR
#define DAY_NAMED DAY ORDINAL "[-_ ](?:de |of )?" NAME "[-_, ]+(?:de )?" YEAR
#define NAMED_DAY NAME "[-_ ]" DAY ORDINAL "[-_, ]+" YEAR
#define ANY_DAY YEAR_FIRST "|" COMPACT "|" DOTTED "|" EITHER_WAY "|" DAY_NAMED "|" NAMED_DAY
#define ANY_MONTH YEAR "-" MONTH "|" MONTH "[./]" YEAR "|" NAME " " YEAR

#define WHOLE "^(?:" WEEKDAY "(?:" ANY_DAY ")" TIME "|" ANY_MONTH "|" YEAR ")$"
#define DAY_WITHIN "(?<!\\d)(?:" COMPACT "(?<edition>\\d\\d)|(?:" ANY_DAY ")" EDITION ")(?!\\d)"
#define YEAR_WITHIN "(?<!\\d)" YEAR "(?!\\d)"

static int month_from_name(const char *name)
{
    g_autofree char *ascii = g_str_to_ascii(name, "C");
    for (int month = 0; month < 12; month++) {
        for (const char *const *start = month_names[month]; *start != NULL; start++) {
            if (g_ascii_strncasecmp(ascii, *start, strlen(*start)) == 0)
                return month + 1;
        }
    }
    return -1;
}

/* 0 for a group that did not match, -1 for a word that is no month. */
static int get_number(const GMatchInfo *match, const char *group)
{
    g_autofree char *text = g_match_info_fetch_named(match, group);
    if (text == NULL || *text == '\0')
        return 0;
    return g_ascii_isdigit(*text) ? (int)g_ascii_strtoll(text, NULL, 10) : month_from_name(text);
}

static gboolean exists(Date date)
{
    if (date.year < 1 || date.month < 0 || date.month > 12)
        return FALSE;
    return date.day == 0 || g_date_valid_dmy(date.day, date.month, date.year);
}

static DateReading read_match(const GMatchInfo *match, Date *date)
{
    *date = (Date){get_number(match, "year"), get_number(match, "month"), get_number(match, "day")};
    int first = get_number(match, "first");
    int second = get_number(match, "second");
    if (first > 0 && second > 0) {
        if (first != second && MAX(first, second) <= 12)
            return DATE_AMBIGUOUS;
        date->month = MIN(first, second);
        date->day = MAX(first, second);
    }
    return exists(*date) ? DATE_EXACT : DATE_NONE;
}

static DateReading read_date(const char *text, Date *date)
{
    g_autoptr(GMatchInfo) whole = NULL;
    if (g_regex_match(pattern_get(WHOLE), text, 0, &whole)) {
        DateReading reading = read_match(whole, date);
        if (reading != DATE_NONE)
            return reading;
    }

    *date = (Date){0};
    g_autoptr(GMatchInfo) year = NULL;
    if (g_regex_match(pattern_get(YEAR_WITHIN), text, 0, &year))
        date->year = get_number(year, "year");
    return date->year > 0 ? DATE_WITHIN : DATE_NONE;
}

DateReading date_parse(const char *text, DateSpan *span)
{
    DateReading reading = read_date(text, &span->start);
    span->end = span->start;
    return reading;
}

/* Long shelf marks and serial numbers can spell a day too, but seldom in these years. */
static gboolean is_likely_day(Date date)
{
    return date.day > 0 && date.year >= 1500 && date.year <= 2100;
}

gboolean date_find_day(const char *text, DateMatch *match)
{
    g_autoptr(GMatchInfo) found = NULL;
    g_regex_match(pattern_get(DAY_WITHIN), text, 0, &found);
    for (; g_match_info_matches(found); g_match_info_next(found, NULL)) {
        if (read_match(found, &match->date) == DATE_EXACT && is_likely_day(match->date)) {
            match->edition = get_number(found, "edition");
            g_match_info_fetch_pos(found, 0, &match->start, &match->end);
            return TRUE;
        }
    }
    *match = (DateMatch){0};
    return FALSE;
}

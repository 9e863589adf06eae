#include "base/dating/day-finder.h"

#include "base/dating/month-names.h"
#include "base/pattern.h"

#include <string.h>

/* How month names begin in English, German, French, Dutch, Italian, Spanish and Portuguese. One
 * more language would change the ids of what has been imported. */
static const char *const month_starts[12][7] = {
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
#define NAME "(?<!\\p{L})(?<month>\\p{L}{3,10})\\.?"
#define ORDINAL "(?:\\.|st|nd|rd|th|er)?"
#define EDITION "(?:(?:[-_]|[-_ ]ed-?)(?<edition>\\d\\d?))?"

#define YEAR_FIRST YEAR "[-/._]" MONTH "[-/._]" DAY
#define COMPACT YEAR "\\.?(?<month>\\d\\d)(?<day>\\d\\d)"
/* Dots put the day first wherever they are used. Slashes and hyphens go both ways. */
#define DOTTED DAY "\\. ?" MONTH "\\. ?" YEAR
#define EITHER_WAY "(?<first>\\d\\d?)[-/](?<second>\\d\\d?)[-/]" YEAR
#define DAY_NAMED DAY ORDINAL "[-_ ](?:de |of )?" NAME "[-_, ]+(?:de )?" YEAR
#define NAMED_DAY NAME "[-_ ]" DAY ORDINAL "[-_, ]+" YEAR
#define ANY_DAY YEAR_FIRST "|" COMPACT "|" DOTTED "|" EITHER_WAY "|" DAY_NAMED "|" NAMED_DAY
#define DAY_WITHIN "(?<!\\d)(?:" COMPACT "(?<edition>\\d\\d)|(?:" ANY_DAY ")" EDITION ")(?!\\d)"

static int month_from_name(const char *name)
{
    g_autofree char *ascii = g_str_to_ascii(name, "C");
    for (int month = 1; month <= 12; month++) {
        for (const char *const *start = month_starts[month - 1]; *start != NULL; start++) {
            if (g_ascii_strncasecmp(ascii, *start, strlen(*start)) == 0)
                return month_names_resemble(month, name) ? month : -1;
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

static gboolean read_day(const GMatchInfo *match, Date *date)
{
    *date = (Date){get_number(match, "year"), get_number(match, "month"), get_number(match, "day")};
    int first = get_number(match, "first");
    int second = get_number(match, "second");
    if (first > 0 && second > 0) {
        if (first != second && MAX(first, second) <= 12)
            return FALSE;
        date->month = MIN(first, second);
        date->day = MAX(first, second);
    }
    /* Long shelf marks and serial numbers can spell a day too, but seldom in other years. */
    return date->day > 0 && date->year >= 1500 && date->year <= 2100 && date_exists(*date);
}

/* With @may_overlap, also looks inside what has the shape of a day and is none. */
static gboolean find_day(const char *text, gboolean may_overlap, DateMatch *match)
{
    const GRegex *pattern = pattern_get(DAY_WITHIN);
    gssize length = (gssize)strlen(text);
    for (int from = 0;;) {
        g_autoptr(GMatchInfo) found = NULL;
        if (!g_regex_match_full(pattern, text, length, from, 0, &found, NULL))
            return FALSE;
        g_match_info_fetch_pos(found, 0, &match->start, &match->end);
        if (read_day(found, &match->date)) {
            match->edition = get_number(found, "edition");
            return TRUE;
        }
        from = may_overlap ? (int)(g_utf8_next_char(text + match->start) - text) : match->end;
    }
}

gboolean date_find_day(const char *text, DateMatch *match)
{
    /* A day that stands clear comes first. In "0-Post-1871-05-12", "0-Post-1871" overlaps it. */
    if (find_day(text, FALSE, match) || find_day(text, TRUE, match))
        return TRUE;
    *match = (DateMatch){0};
    return FALSE;
}

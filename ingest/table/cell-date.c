#include "ingest/table/cell-date.h"

#include "base/date.h"
#include "base/pattern.h"

#include <math.h>
#include <string.h>

#define SECONDS_A_DAY 86400
#define MOST_DAYS 3000000 /* Either way, and so past the years 1 and 9999. */
#define MOST_DECIMALS 3
/* Excel believes in 29 February 1900, and gives it this number. */
#define FALSE_LEAP_DAY 60

typedef struct {
    GDate date;
    gint64 elapsed; /* In seconds since day 0. */
    int second;     /* Of the day. */
    int millisecond;
} Moment;

static gint64 epoch(gboolean counts_from_1904)
{
    GDate date;
    g_date_clear(&date, 1);
    if (counts_from_1904)
        g_date_set_dmy(&date, 1, G_DATE_JANUARY, 1904);
    else
        g_date_set_dmy(&date, 30, G_DATE_DECEMBER, 1899);
    return g_date_get_julian(&date);
}

/* Rounds to @decimals of a second. */
static gboolean to_moment(double days, gboolean counts_from_1904, int decimals, Moment *moment)
{
    if (fabs(days) > MOST_DAYS)
        return FALSE;
    double unit = pow(10, MOST_DECIMALS - decimals);
    double milliseconds = round(days * SECONDS_A_DAY * 1000 / unit) * unit;
    moment->elapsed = (gint64)floor(milliseconds / 1000);
    moment->millisecond = (int)(milliseconds - (double)moment->elapsed * 1000);
    gint64 day = (gint64)floor((double)moment->elapsed / SECONDS_A_DAY);
    moment->second = (int)(moment->elapsed - day * SECONDS_A_DAY);

    /* Excel has no days before 1900. The programs that do count them without its mistake. */
    if (!counts_from_1904 && day > 0 && day < FALSE_LEAP_DAY)
        day++;
    day += epoch(counts_from_1904);
    if (day < 1)
        return FALSE;
    g_date_clear(&moment->date, 1);
    g_date_set_julian(&moment->date, (guint32)day);
    return g_date_get_year(&moment->date) <= 9999;
}

static Date date_of(const Moment *moment)
{
    const GDate *date = &moment->date;
    return (Date){g_date_get_year(date), g_date_get_month(date), g_date_get_day(date)};
}

char *cell_date_day(double days, gboolean counts_from_1904)
{
    Moment moment;
    return to_moment(days, counts_from_1904, 0, &moment) ? date_format(date_of(&moment)) : NULL;
}

static void append_name(GString *shown, const char *name, gsize letters)
{
    int length = letters == 5 ? 1 : 3;
    g_string_append_printf(shown, "%.*s", letters == 4 || letters > 5 ? G_MAXINT : length, name);
}

static gint64 count_elapsed(const CodeToken *token, const Moment *moment)
{
    char unit = g_ascii_tolower(*token->text);
    if (unit == 's')
        return moment->elapsed;
    return moment->elapsed / (unit == 'm' ? 60 : 3600);
}

/* The number that @token stands for. */
static gint64 value_of(const CodeSection *section, const CodeToken *token, const Moment *moment)
{
    int hour = moment->second / 3600;
    switch (token->type) {
    case CODE_YEAR:
        return date_of(moment).year;
    case CODE_MONTH:
        return date_of(moment).month;
    case CODE_DAY:
        return date_of(moment).day;
    case CODE_HOUR:
        return code_section_has(section, CODE_AM_PM) ? (hour + 11) % 12 + 1 : hour;
    case CODE_MINUTE:
        return moment->second / 60 % 60;
    case CODE_SECOND:
        return moment->second % 60;
    default:
        return count_elapsed(token, moment);
    }
}

static void append_tokens(GString *shown, const CodeSection *section, guint first, guint end,
                          const Moment *moment)
{
    static const char *const weekdays[] = {"Monday", "Tuesday",  "Wednesday", "Thursday",
                                           "Friday", "Saturday", "Sunday"};
    int fraction = moment->millisecond;
    for (guint i = first; i < end; i++) {
        const CodeToken *token = code_token(section, i);
        gsize letters = strlen(token->text);
        if (token->type == CODE_DIGIT) {
            g_string_append_printf(shown, "%d", fraction / 100);
            fraction = fraction % 100 * 10;
        } else if (token->type < CODE_ERA) {
            g_string_append(shown, token->text);
        } else if (token->type == CODE_MONTH && letters > 2) {
            append_name(shown, date_month_name(date_of(moment).month), letters);
        } else if (token->type == CODE_WEEKDAY) {
            append_name(shown, weekdays[g_date_get_weekday(&moment->date) - 1], letters);
        } else if (token->type == CODE_AM_PM) {
            g_auto(GStrv) halves = g_strsplit(token->text, "/", 2);
            g_string_append(shown, halves[moment->second >= SECONDS_A_DAY / 2]);
        } else if (token->type != CODE_ERA) {
            g_string_append_printf(shown, "%0*" G_GINT64_FORMAT, (int)MIN(letters, 2),
                                   value_of(section, token, moment));
        }
    }
}

static void append_iso(GString *shown, const CodeSection *section, const Moment *moment)
{
    /* Words before the date, such as "ca.", still say something about it. */
    guint lead = 0;
    while (code_token(section, lead)->type == CODE_LITERAL)
        lead++;
    append_tokens(shown, section, 0, lead, moment);

    Date date = date_of(moment);
    date.day = code_section_has(section, CODE_DAY) ? date.day : 0;
    g_autofree char *iso = date_format(date);
    g_string_append(shown, iso);

    guint first = section->tokens->len;
    guint end = 0;
    for (guint i = 0; i < section->tokens->len; i++) {
        CodeType type = code_token(section, i)->type;
        if (type >= CODE_HOUR || type == CODE_DIGIT) {
            first = MIN(first, i);
            end = i + 1;
        }
    }
    if (first < end)
        g_string_append_c(shown, ' ');
    append_tokens(shown, section, first, end, moment);
}

char *cell_date_show(const CodeSection *section, double days, gboolean counts_from_1904)
{
    int decimals = 0;
    for (guint i = 0; i < section->tokens->len; i++)
        decimals += code_token(section, i)->type == CODE_DIGIT;
    gboolean is_duration = code_section_has(section, CODE_ELAPSED);
    Moment moment;
    if (!to_moment(is_duration ? fabs(days) : days, counts_from_1904, MIN(decimals, MOST_DECIMALS),
                   &moment))
        return NULL;

    GString *shown = g_string_new(is_duration && days < 0 ? "-" : "");
    if (code_section_has(section, CODE_YEAR) && code_section_has(section, CODE_MONTH))
        append_iso(shown, section, &moment);
    else
        append_tokens(shown, section, 0, section->tokens->len, &moment);
    return g_string_free(shown, FALSE);
}

static double read_group(const GMatchInfo *match, int group)
{
    g_autofree char *text = g_match_info_fetch(match, group);
    return text != NULL ? g_ascii_strtod(text, NULL) : 0;
}

gboolean cell_date_parse(const char *text, gboolean counts_from_1904, double *days)
{
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(pattern_get("^(?=.)(?:(\\d{4})-(\\d\\d)-(\\d\\d))?"
                                   "(?:T?(\\d\\d):(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))?)?Z?$"),
                       text, 0, &match))
        return FALSE;
    double seconds = read_group(match, 4) * 3600 + read_group(match, 5) * 60 + read_group(match, 6);
    *days = seconds / SECONDS_A_DAY;
    if (strchr(text, '-') == NULL)
        return TRUE;

    Date read = {(int)read_group(match, 1), (int)read_group(match, 2), (int)read_group(match, 3)};
    if (read.month < 1 || read.day < 1 || !date_exists(read))
        return FALSE;
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_dmy(&date, read.day, read.month, read.year);
    gint64 day = g_date_get_julian(&date) - epoch(counts_from_1904);
    if (!counts_from_1904 && day > 0 && day <= FALSE_LEAP_DAY)
        day--;
    *days += (double)day;
    return TRUE;
}

#include "ingest/mapping/coded-date.h"

#include "base/dating/date-parser.h"
#include "base/limits.h"
#include "base/pattern.h"

#include <string.h>

char *coded_date_to_edtf(const char *code)
{
    static const char *const rewritings[][2] = {
        {"^(-?[\\d-]{8,10})T[\\d:.,]*(?:Z|[-+][\\d:]+)?$", "\\1"},
        {"^(\\d{4})(\\d\\d)(\\d\\d)(?:\\d{4}|\\d{6})?$", "\\1-\\2-\\3"},
        {"^(\\d{4})(0[1-9]|1[0-2])$", "\\1-\\2"},
        {"^(\\d{4}(?:-\\d\\d)?\?)(?:-00)+$", "\\1"},
    };
    if (code == NULL || pattern_matches("^(?:9999.*|[u|#\\s]*)$", code))
        return NULL;
    char *text = g_strstrip(g_strdup(code));
    if (pattern_matches("^(?=.{4}$)\\d+u+$", text))
        return g_strdelimit(text, "uU", 'X');
    for (gsize i = 0; i < G_N_ELEMENTS(rewritings); i++) {
        g_autofree char *before = text;
        text = g_regex_replace(pattern_get(rewritings[i][0]), before, -1, 0, rewritings[i][1], 0,
                               NULL);
    }
    return text;
}

/* Within a span, EDTF wants four digits and all of them known. */
static char *to_bound(const char *date, char unknown_digit)
{
    if (date == NULL)
        return g_strdup("..");
    if (pattern_matches("^-?\\d{1,3}$", date)) {
        int year = (int)g_ascii_strtoll(date, NULL, 10);
        return g_strdup_printf("%s%04d", year < 0 ? "-" : "", ABS(year));
    }
    char *bound = g_strdup(date);
    return pattern_matches("^\\d+X+[~?]?$", date) ? g_strdelimit(bound, "X", unknown_digit) : bound;
}

char *coded_date_span(const char *from, const char *to)
{
    if (from == NULL && to == NULL)
        return NULL;
    g_autofree char *start = to_bound(from, '0');
    g_autofree char *end = to_bound(to, '9');
    return g_str_equal(start, end) ? g_strdup(start) : g_strconcat(start, "/", end, NULL);
}

static Date read_historical(const char *text)
{
    g_autoptr(GMatchInfo) match = NULL;
    if (text == NULL ||
        !g_regex_match(pattern_get("^(-?\\d{1,9})(?:-(\\d\\d)(?:-(\\d\\d))?)?$"), text, 0, &match))
        return (Date){0};
    int numbers[3] = {0};
    for (int i = 1; i < g_match_info_get_match_count(match); i++) {
        g_autofree char *digits = g_match_info_fetch(match, i);
        numbers[i - 1] = (int)g_ascii_strtoll(digits, NULL, 10);
    }
    Date date = {numbers[0], numbers[1], numbers[2]};
    return date_exists(date) ? date : (Date){.year = date.year};
}

static char *with_era(Date date)
{
    g_autofree char *words = date_in_words(date);
    return g_strconcat(words, date.year > 0 && strstr(words, "AD") == NULL ? " AD" : "", NULL);
}

char *coded_date_historical_span(const char *from, const char *to)
{
    Date start = read_historical(from);
    Date end = read_historical(to);
    if (start.year >= 0 && end.year >= 0)
        return coded_date_span(from, to);
    g_autofree char *first = start.year != 0 ? with_era(start) : NULL;
    g_autofree char *last = end.year != 0 ? with_era(end) : NULL;
    if (first == NULL || last == NULL)
        return first != NULL ? g_strconcat(first, " or later", NULL)
                             : g_strconcat(last, " or earlier", NULL);
    return g_str_equal(first, last) ? g_strdup(first) : g_strconcat(first, " to ", last, NULL);
}

/* A day without its year, such as --05-12, dates nothing. */
static char *read_attribute(const xmlNode *date, const char *name, const char *suffix)
{
    g_autofree char *whole = g_strconcat(name, suffix, NULL);
    const char *value = xml_attribute(date, whole);
    return value != NULL && !pattern_matches("^--|^\\d\\d:", value) ? coded_date_to_edtf(value)
                                                                    : NULL;
}

static char *read_bound(const xmlNode *date, const char *name, const char *other,
                        const char *suffix)
{
    char *bound = read_attribute(date, "when", suffix);
    if (bound == NULL)
        bound = read_attribute(date, name, suffix);
    return bound != NULL ? bound : read_attribute(date, other, suffix);
}

/* The plain attributes follow XML Schema 1.0, which has no year 0, and EpiDoc's -custom ones count
 * likewise in the Julian calendar. Those with -iso follow ISO 8601, which has one. */
char *coded_date_of_tei(const xmlNode *date)
{
    static const char *const suffixes[] = {"", "-iso", "-custom"};
    const char *method = xml_attribute(date, "datingMethod");
    gboolean is_our_era = method == NULL || pattern_matches("julian|gregorian", method);
    for (gsize i = 0; i < G_N_ELEMENTS(suffixes) - !is_our_era; i++) {
        g_autofree char *from = read_bound(date, "notBefore", "from", suffixes[i]);
        g_autofree char *to = read_bound(date, "notAfter", "to", suffixes[i]);
        if (from != NULL || to != NULL)
            return g_str_equal(suffixes[i], "-iso") ? coded_date_span(from, to)
                                                    : coded_date_historical_span(from, to);
    }
    return NULL;
}

/* Systems differ on whether -200 is 200 or 201 BC, which the words settle. */
static gboolean agrees(Date coded, Date written)
{
    gboolean is_same_year =
        written.year == coded.year || (coded.year < -1 && written.year == coded.year + 1);
    return is_same_year && (coded.month == 0 || written.month == coded.month) &&
           (coded.day == 0 || written.day == coded.day);
}

static gboolean is_understood(const char *text, DateSpan *span)
{
    DateReading reading = text != NULL ? date_parse(text, span) : DATE_NONE;
    return reading == DATE_EXACT || reading == DATE_SPAN;
}

/* From 1 January to 31 December is how many systems write whole years. */
static DateSpan without_filler(DateSpan span)
{
    if (span.start.month == 1 && span.start.day == 1 && span.end.month == 12 && span.end.day == 31)
        return (DateSpan){{.year = span.start.year}, {.year = span.end.year}};
    return span;
}

gboolean coded_date_is_in_words(const char *coded, const char *words)
{
    DateSpan known = {0};
    DateSpan written = {0};
    if (!is_understood(words, &written))
        return FALSE;
    if (!is_understood(coded, &known))
        return TRUE;
    known = without_filler(known);
    /* Digits that the code leaves unknown are no span that the words would have to fill. */
    if (strchr(coded, 'X') != NULL)
        return written.start.year >= known.start.year && written.end.year <= known.end.year;
    return agrees(known.start, written.start) && agrees(known.end, written.end);
}

static gboolean only_repeats(const char *coded, const char *words)
{
    DateSpan span;
    gboolean is_plain =
        date_parse(words, &span) == DATE_EXACT || pattern_matches("^[\\d\\s./–-]+$", words);
    return is_plain && coded_date_is_in_words(coded, words);
}

void coded_date_add(Mapping *mapping, const char *field, const char *coded, const char *words)
{
    mapping_add(mapping, field, coded != NULL ? coded : words, NULL, NULL);
    /* The code dates the record, so words that cannot be read deserve no warning. */
    if (coded != NULL && words != NULL && !only_repeats(coded, words) &&
        mapping->fields->len < LIMIT_RECORD_VALUES)
        fields_add(mapping->fields, field, words, NULL, NULL);
}

#include "search/query/value-test.h"

#include "base/dating/date-parser.h"
#include "base/error.h"
#include "base/limits.h"
#include "base/pattern.h"
#include "base/utf8.h"
#include "search/text/fold.h"

#include <math.h>
#include <string.h>

#define EARTH_RADIUS_KILOMETRES 6371.0088
#define RANGE "^([[{]) *\"?([^]}\"]+?)\"? +TO +\"?([^]}\"]+?)\"? *([]}])"

static gboolean is_span(const char *field)
{
    return g_ascii_strcasecmp(field, FIELD_DATE) == 0 || g_ascii_strcasecmp(field, FIELD_YEAR) == 0;
}

/* Hidden dates, such as a deposit's, may have a time, and are compared as text. */
static gboolean is_date(const char *field)
{
    return g_ascii_strcasecmp(field, FIELD_DATE) == 0 ||
           (*field == '@' && g_str_has_suffix(field, "-date"));
}

gboolean value_is_whole(const char *field)
{
    static const char *const fields[] = {FIELD_ID,          FIELD_KIND,       FIELD_DATE,
                                         FIELD_YEAR,        FIELD_COLLECTION, FIELD_WITHIN,
                                         FIELD_ENTITY_TYPE, FIELD_ARRIVAL,    NULL};
    return g_strv_contains(fields, field);
}

gsize value_test_range_length(const char *text)
{
    g_autoptr(GMatchInfo) match = NULL;
    int end = 0;
    if ((*text == '[' || *text == '{') && g_regex_match(pattern_get(RANGE), text, 0, &match))
        g_match_info_fetch_pos(match, 0, NULL, &end);
    return end;
}

static char *read_bound(const GMatchInfo *match, int group)
{
    g_autofree char *bound = g_match_info_fetch(match, group);
    return g_str_equal(bound, "*") ? NULL : g_steal_pointer(&bound);
}

static ValueTest *new_test(const char *field)
{
    ValueTest *test = g_new0(ValueTest, 1);
    test->field = g_utf8_strdown(field, -1);
    return test;
}

static gboolean read_date(const char *bound, DateSpan *span)
{
    if (bound == NULL || date_span_scan(bound, span))
        return TRUE;
    date_parse(bound, span);
    return date_span_is_known(*span);
}

/* In "1300 TO 1100 BC" the era is meant for both. */
static gboolean read_dates(const char *from, const char *to, DateSpan *from_date, DateSpan *to_date)
{
    if (!read_date(from, from_date) || !read_date(to, to_date))
        return FALSE;
    if (from_date->start.year <= 0 || to_date->end.year >= 0 || date_span_scan(to, &(DateSpan){0}))
        return TRUE;
    g_autofree char *with_era = g_strconcat(from, " BC", NULL);
    return read_date(with_era, from_date);
}

ValueTest *value_test_new_range(const char *field, const char *from, const char *to)
{
    DateSpan from_date = {0};
    DateSpan to_date = {0};
    if (is_span(field) && read_dates(from, to, &from_date, &to_date)) {
        ValueTest *dates = new_test(FIELD_DATE);
        dates->type = VALUE_DATES;
        dates->from_date = from_date;
        dates->to_date = to_date;
        return dates;
    }
    ValueTest *test = new_test(field);
    test->type = VALUE_RANGE;
    test->from = from != NULL ? fold_text(from) : NULL;
    test->to = to != NULL ? fold_text(to) : NULL;
    return test;
}

ValueTest *value_test_new_equal(const char *field, const char *text)
{
    /* A year or a month is the range of its days. */
    if (is_span(field) || is_date(field))
        return value_test_new_range(field, text, text);
    ValueTest *test = new_test(field);
    test->from = g_strdup(text);
    return test;
}

ValueTest *value_test_new(const char *field, const char *text)
{
    gsize length = value_test_range_length(text);
    if (length == 0 || text[length] != '\0')
        return value_test_new_equal(field, text);
    g_autoptr(GMatchInfo) match = NULL;
    g_regex_match(pattern_get(RANGE), text, 0, &match);
    g_autofree char *from = read_bound(match, 2);
    g_autofree char *to = read_bound(match, 3);
    ValueTest *test = value_test_new_range(field, from, to);
    test->excludes_from = text[0] == '{';
    test->excludes_to = text[length - 1] == '}';
    return test;
}

ValueTest *value_test_new_part(const char *field, const char *text, gboolean anywhere)
{
    ValueTest *test = new_test(field);
    test->type = anywhere ? VALUE_SUBSTRING : VALUE_PREFIX;
    test->from = fold_text(text);
    return test;
}

ValueTest *value_test_new_regex(const char *field, const char *source, GError **error)
{
    g_autofree char *bounded =
        g_strdup_printf("(*LIMIT_MATCH=%d)\\A(?:%s)\\z", LIMIT_REGEX_STEPS, source);
    /* Alone first, since "a)|(b" makes sense only inside our brackets. */
    g_autoptr(GError) problem = NULL;
    g_autoptr(GRegex) alone = g_regex_new(source, 0, 0, &problem);
    GRegex *regex = alone != NULL ? g_regex_new(bounded, G_REGEX_DOTALL, 0, &problem) : NULL;
    if (regex == NULL) {
        error_set(error, RECTO_ERROR_INVALID, "%s", problem->message);
        return NULL;
    }
    ValueTest *test = new_test(field);
    test->type = VALUE_REGEX;
    test->regex = regex;
    return test;
}

ValueTest *value_test_new_near(const char *text, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(text, ",", -1);
    double numbers[3] = {0};
    gboolean is_read = g_strv_length(parts) == G_N_ELEMENTS(numbers);
    for (gsize i = 0; is_read && i < G_N_ELEMENTS(numbers); i++)
        is_read = column_read_number(g_strstrip(parts[i]), &numbers[i]);
    if (!is_read || fabs(numbers[0]) > 90 || fabs(numbers[1]) > 180 || numbers[2] < 0) {
        error_set(error, RECTO_ERROR_INVALID,
                  "near: \"%s\" is not a latitude, a longitude and kilometres, as in 46.5,-7.25,10",
                  text);
        return NULL;
    }
    ValueTest test = {.field = g_strdup(FIELD_COORDINATES),
                      .type = VALUE_NEAR,
                      .latitude = numbers[0],
                      .longitude = numbers[1],
                      .kilometres = numbers[2]};
    return g_memdup2(&test, sizeof test);
}

void value_test_free(ValueTest *test)
{
    g_free(test->field);
    g_free(test->from);
    g_free(test->to);
    g_clear_pointer(&test->regex, g_regex_unref);
    g_free(test);
}

static int compare_with_bound(const ValueTest *test, const char *key, const char *bound)
{
    /* 1871 is neither before nor after 1871-05-12. */
    if (is_date(test->field))
        return strncmp(key, bound, MIN(strlen(key), strlen(bound)));
    double value = 0;
    double limit = 0;
    if (column_read_number(key, &value) && column_read_number(bound, &limit))
        return (value > limit) - (value < limit);
    return utf8_compare_naturally(key, bound);
}

static gboolean is_in_range(const ValueTest *test, const char *key)
{
    return (test->from == NULL ||
            compare_with_bound(test, key, test->from) >= test->excludes_from) &&
           (test->to == NULL || compare_with_bound(test, key, test->to) <= -test->excludes_to);
}

static gboolean overlaps(const ValueTest *test, DateSpan span)
{
    DateSpan range = {test->from_date.start, test->to_date.end};
    if (date_is_before(range.end, range.start))
        return FALSE;
    if (!date_span_is_known(span) || !date_span_overlaps(span, range))
        return FALSE;
    if (test->excludes_from && test->from_date.end.year != 0 && span.end.year != 0 &&
        !date_is_before(test->from_date.end, date_last_day(span.end)))
        return FALSE;
    return !test->excludes_to || test->to_date.start.year == 0 || span.start.year == 0 ||
           date_is_before(date_first_day(span.start), test->to_date.start);
}

static gboolean is_near(const ValueTest *test, const char *coordinates)
{
    const double radians = G_PI / 180;
    char *rest = NULL;
    double latitude = g_ascii_strtod(coordinates, &rest);
    if (*rest != ',')
        return FALSE;
    double north = sin((latitude - test->latitude) * radians / 2);
    double east = sin((g_ascii_strtod(rest + 1, NULL) - test->longitude) * radians / 2);
    double haversine =
        north * north + cos(latitude * radians) * cos(test->latitude * radians) * east * east;
    return 2 * EARTH_RADIUS_KILOMETRES * asin(sqrt(MIN(haversine, 1))) <= test->kilometres;
}

/* A facet's value finds exactly what was counted. Any other may differ in case and accents. */
static void find_equal(const ValueTest *test, Column *column, guint8 *passing)
{
    guint32 exact = GPOINTER_TO_UINT(g_hash_table_lookup(column->numbers, test->from));
    g_autofree char *key = fold_text(test->from);
    passing[exact] = exact != 0;
    for (guint32 i = 1; exact == 0 && i < column->values->len; i++)
        passing[i] = g_str_equal(column_key(column, i), key);
}

static gboolean matches_regex(const ValueTest *test, const char *value, Index *index)
{
    if (!index_check_time(index))
        return FALSE;
    g_autoptr(GError) problem = NULL;
    gboolean matches = g_regex_match_full(test->regex, value, -1, 0, 0, NULL, &problem);
    if (problem != NULL)
        error_set(&index->error, RECTO_ERROR_INVALID,
                  "the regular expression is past the limit of %d steps for a value; simplify it",
                  LIMIT_REGEX_STEPS);
    return matches;
}

static gboolean passes(const ValueTest *test, Column *column, guint32 number, Index *index)
{
    switch (test->type) {
    case VALUE_NEAR:
        return is_near(test, column->values->pdata[number]);
    case VALUE_DATES:
        return overlaps(test, column_span(column, number));
    case VALUE_REGEX:
        return matches_regex(test, column->values->pdata[number], index);
    case VALUE_PREFIX:
        return g_str_has_prefix(column_key(column, number), test->from);
    case VALUE_SUBSTRING:
        return strstr(column_key(column, number), test->from) != NULL;
    default:
        return is_in_range(test, column_key(column, number));
    }
}

guint8 *value_test_run(const ValueTest *test, Column *column, Index *index)
{
    guint8 *passing = g_new0(guint8, column->values->len);
    if (test->type == VALUE_EQUAL) {
        find_equal(test, column, passing);
        return passing;
    }
    for (guint32 i = 1; i < column->values->len; i++)
        passing[i] = passes(test, column, i, index);
    return passing;
}

#include "server/gateways/cines/aip-criteria.h"

#include "base/error.h"
#include "base/language.h"
#include "base/limits.h"
#include "base/pattern.h"
#include "base/utf8.h"
#include "catalog/deposits/deposits.h"
#include "ingest/group/sip.h"
#include "search/query/query-parser.h"
#include "server/gateways/cines/aip-paths.h"

/* Those from AFTER on are for dates and numbers; those between, for text. */
typedef enum {
    EQUALS,
    CONTAINS,
    MATCHES,
    MATCHES_REGEX,
    STARTS_WITH,
    AFTER,
    BEFORE,
    BETWEEN,
    OPERATOR_COUNT,
} Operator;

static const char *const operator_names[] = {"EQUALS",      "CONTAINS", "MATCHES", "MATCHES_REGEX",
                                             "STARTS_WITH", "AFTER",    "BEFORE",  "BETWEEN"};

typedef struct {
    const AipPath *path;
    Operator test;
    GPtrArray *values;
} Criterion;

static gboolean read_path_and_operator(Criterion *criterion, const json_t *sent, GError **error)
{
    const char *name = jsonutil_get_string(sent, "field");
    criterion->path = aip_paths;
    while (criterion->path->path != NULL && g_strcmp0(criterion->path->path, name) != 0)
        criterion->path++;
    if (criterion->path->path == NULL)
        return error_set(error, RECTO_ERROR_INVALID,
                         "field: \"%s\" is not a path such as aip.dc.title",
                         name != NULL ? name : "");
    const char *test = jsonutil_get_string(sent, "operator");
    while (criterion->test < OPERATOR_COUNT &&
           !utf8_is_one_of(test, (const char *[]){operator_names[criterion->test], NULL}))
        criterion->test++;
    if (criterion->test == OPERATOR_COUNT)
        return error_set(error, RECTO_ERROR_INVALID,
                         "operator: give EQUALS, CONTAINS, MATCHES, MATCHES_REGEX, STARTS_WITH, "
                         "AFTER, BEFORE or BETWEEN");
    AipType type = criterion->path->type;
    gboolean fits =
        criterion->test >= AFTER ? type >= AIP_DATE : type != AIP_DATE || criterion->test == EQUALS;
    return fits || error_set(error, RECTO_ERROR_INVALID, "operator: %s does not apply to %s",
                             operator_names[criterion->test], name);
}

static char *text_of(const json_t *value)
{
    if (json_is_integer(value))
        return g_strdup_printf("%" JSON_INTEGER_FORMAT, json_integer_value(value));
    return g_strdup(json_is_string(value) ? json_string_value(value) : "");
}

static gboolean check_value(const Criterion *criterion, const char *value, GError **error)
{
    const char *path = criterion->path->path;
    if (*value == '\0' || g_utf8_strlen(value, -1) > LIMIT_QUERY_LENGTH)
        return error_set(error, RECTO_ERROR_INVALID,
                         "values: give text of 1 to the limit of %d characters for %s",
                         LIMIT_QUERY_LENGTH, path);
    if (criterion->path->type == AIP_DATE &&
        !pattern_matches("^\\d{4}(?:-\\d\\d(?:-\\d\\d(?:T[-+:.\\dZ]+)?)?)?$", value))
        return error_set(error, RECTO_ERROR_INVALID,
                         "values: \"%s\" is not a date such as 2017-01-31, which %s needs", value,
                         path);
    return criterion->test < AFTER || criterion->path->type != AIP_NUMBER ||
           pattern_matches("^\\d+$", value) ||
           error_set(error, RECTO_ERROR_INVALID, "values: %s needs a number", path);
}

/* A bar divides values only where two are wanted, since a regular expression has bars of its own.
 */
static gboolean read_values(Criterion *criterion, const json_t *sent, GError **error)
{
    guint wanted = criterion->test == BETWEEN ? 2 : 1;
    for (gsize i = 0; i < (json_is_array(sent) ? json_array_size(sent) : 1); i++) {
        g_autofree char *text = text_of(json_is_array(sent) ? json_array_get(sent, i) : sent);
        g_auto(GStrv) parts = g_strsplit(text, "|", wanted == 1 ? 1 : -1);
        for (char **part = parts; *part != NULL; part++)
            g_ptr_array_add(criterion->values, g_strdup(wanted == 1 ? *part : g_strstrip(*part)));
    }
    if (criterion->values->len != wanted)
        return error_set(error, RECTO_ERROR_INVALID, "values: %s takes %s",
                         operator_names[criterion->test], wanted == 1 ? "one value" : "two values");
    return check_value(criterion, criterion->values->pdata[0], error) &&
           check_value(criterion, criterion->values->pdata[wanted - 1], error);
}

/* As our field has it: times are in UTC, and languages are tags. */
static char *to_stored_form(const char *field, const char *value)
{
    g_autoptr(GTimeZone) utc = g_time_zone_new_utc();
    g_autoptr(GDateTime) time =
        g_str_equal(field, FIELD_ARCHIVING_DATE) ? g_date_time_new_from_iso8601(value, utc) : NULL;
    if (time != NULL)
        return date_format_time(g_date_time_to_unix(time));
    gboolean is_language = g_str_equal(field, "language") && language_tag(value) != NULL;
    return g_strdup(is_language ? language_tag(value) : value);
}

static Query *compare(const Criterion *criterion, const char *field)
{
    /* It stands for the start date, which is one day even where the record's date is a span. */
    if (g_str_equal(field, FIELD_DATE))
        field = FIELD_FIRST_DATE;
    const GPtrArray *values = criterion->values;
    g_autofree char *first = to_stored_form(field, values->pdata[0]);
    g_autofree char *last = to_stored_form(field, values->pdata[values->len - 1]);
    if (criterion->test == EQUALS && criterion->path->type != AIP_DATE)
        return query_new_value(value_test_new_equal(field, first));
    ValueTest *test = value_test_new_range(field, criterion->test == BEFORE ? NULL : first,
                                           criterion->test == AFTER ? NULL : last);
    test->excludes_from = criterion->test == AFTER;
    test->excludes_to = criterion->test == BEFORE;
    return query_new_value(test);
}

/* Hidden fields are known only by their whole values. */
static Query *match_words(const char *field, const char *text, GError **error)
{
    g_autoptr(Query) all = query_new(QUERY_AND);
    g_auto(GStrv) words = g_strsplit(text, " ", -1);
    if (g_strv_length(words) > LIMIT_QUERY_WORDS) {
        error_set(error, RECTO_ERROR_INVALID, "values: past the limit of %d words",
                  LIMIT_QUERY_WORDS);
        return NULL;
    }
    for (char **word = words; *word != NULL; word++) {
        g_autoptr(Query) phrase = query_new_words(field, *word);
        if (*field == '@')
            query_add(all, query_new_value(value_test_new_part(field, *word, TRUE)));
        else if (phrase->words->len > 0)
            query_add(all, g_steal_pointer(&phrase));
    }
    return all->children->len > 0 ? g_steal_pointer(&all) : query_new(QUERY_OR);
}

/* Only the beginning of a long value is kept whole, so its words are looked for too. */
static Query *contain(const char *field, const char *text)
{
    Query *either = query_wrap(QUERY_OR, query_new_value(value_test_new_part(field, text, TRUE)));
    g_autoptr(Query) phrase = query_new_words(field, text);
    if (phrase->words->len > 0 && phrase->words->len <= LIMIT_QUERY_WORDS)
        query_add(either, g_steal_pointer(&phrase));
    return either;
}

static Query *test_field(const Criterion *criterion, const char *field, GError **error)
{
    const char *value = criterion->values->pdata[0];
    ValueTest *regex = NULL;
    switch (criterion->test) {
    case CONTAINS:
        return contain(field, value);
    case MATCHES:
        return match_words(field, value, error);
    case MATCHES_REGEX:
        regex = value_test_new_regex(field, value, error);
        return regex != NULL ? query_new_value(regex) : NULL;
    case STARTS_WITH:
        return query_new_value(value_test_new_part(field, value, FALSE));
    default:
        return compare(criterion, field);
    }
}

static Query *lacks(const char *field)
{
    return query_wrap(QUERY_NOT, query_new_value(value_test_new_range(field, NULL, NULL)));
}

/* What an answer gives for a record that has no value must find that record. NULL if nothing. */
static Query *test_default(const Criterion *criterion)
{
    const char *field = criterion->path->fields[0];
    if (g_str_equal(field, "language") && g_str_equal(criterion->values->pdata[0], "und"))
        return lacks(field);
    if (!g_str_equal(field, FIELD_END_DATE))
        return NULL;
    Query *both = query_wrap(QUERY_AND, lacks(field));
    query_add(both, compare(criterion, FIELD_LAST_DATE));
    return both;
}

Query *aip_read_criterion(const json_t *sent, GError **error)
{
    g_autoptr(GPtrArray) values = g_ptr_array_new_with_free_func(g_free);
    Criterion criterion = {.values = values};
    gboolean is_inverted = FALSE;
    if (!read_path_and_operator(&criterion, sent, error) ||
        !read_values(&criterion, json_object_get(sent, "values"), error) ||
        !jsonutil_get_flag(sent, "not", &is_inverted, error))
        return NULL;
    g_autoptr(Query) any = query_new(QUERY_OR);
    query_add(any, test_default(&criterion));
    for (const char *const *field = criterion.path->fields; *field != NULL; field++) {
        Query *test = test_field(&criterion, *field, error);
        if (test == NULL)
            return NULL;
        query_add(any, test);
    }
    return query_wrap(is_inverted ? QUERY_NOT : QUERY_FILTER, g_steal_pointer(&any));
}

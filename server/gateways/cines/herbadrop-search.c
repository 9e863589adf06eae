#include "server/gateways/cines/herbadrop-search.h"

#include "base/error.h"
#include "base/jsonutil.h"
#include "base/pattern.h"
#include "base/utf8.h"
#include "catalog/deposits/deposits.h"
#include "ingest/group/sip.h"
#include "server/gateways/cines/aip-criteria.h"
#include "server/views/search-options.h"

#define USUAL_SIZE 20
#define USUAL_FRAGMENT_SIZE 100
#define USUAL_FRAGMENTS 5
#define SHORTEST_BEGINNING 3

Query *herbadrop_search_agency(const char *agency)
{
    Query *any = query_new(QUERY_OR);
    query_add(any, query_new_value(value_test_new_equal(FIELD_DEPOSITOR, agency)));
    query_add(any, query_new_value(value_test_new_equal(FIELD_AGENCY, agency)));
    if (g_str_equal(agency, HERBADROP_OWN_AGENCY))
        query_add(any, query_wrap(QUERY_NOT, query_new_value(value_test_new_range(FIELD_DEPOSITOR,
                                                                                  NULL, NULL))));
    return query_wrap(QUERY_FILTER, any);
}

/* Lets each word also be misread, or be the beginning of a longer one. */
static Query *loosen(Query *words)
{
    for (guint i = 0; i < words->words->len; i++) {
        GPtrArray *patterns = words->words->pdata[i];
        const char *term = ((TermPattern *)patterns->pdata[0])->text;
        g_ptr_array_add(patterns, term_pattern_new_fuzzy(term, term_pattern_usual_edits(term)));
        if (g_utf8_strlen(term, -1) >= SHORTEST_BEGINNING)
            g_ptr_array_add(patterns, term_pattern_new(TERM_PREFIX, term));
    }
    return words;
}

/* @text has no syntax: every word of it must be there. */
static Query *read_text(const char *text, const char *field, gboolean is_strict, GError **error)
{
    g_autoptr(Query) whole = query_new_words(field, text);
    if (g_utf8_strlen(text, -1) > LIMIT_QUERY_LENGTH || whole->words->len > LIMIT_QUERY_WORDS) {
        error_set(error, RECTO_ERROR_INVALID, "text: past the limit of %d characters or %d words",
                  LIMIT_QUERY_LENGTH, LIMIT_QUERY_WORDS);
        return NULL;
    }
    Query *all = query_new(whole->words->len > 0 ? QUERY_AND : QUERY_OR);
    g_auto(GStrv) words = g_strsplit_set(text, " \t\r\n", -1);
    for (char **word = words; *word != NULL; word++) {
        g_autoptr(Query) exact = query_new_words(field, *word);
        if (exact->words->len == 0)
            continue;
        /* The exact word matches both, and so ranks first. */
        Query *either = query_wrap(QUERY_OR, g_steal_pointer(&exact));
        query_add(either, is_strict ? NULL : loosen(query_new_words(field, *word)));
        query_add(all, either);
    }
    return all;
}

static gboolean add_text(Query *query, const json_t *body, GError **error)
{
    gboolean is_strict = FALSE;
    gboolean in_text = TRUE;
    gboolean in_metadata = TRUE;
    if (!jsonutil_get_flag(body, "strictCharacterSearch", &is_strict, error) ||
        !jsonutil_get_flag(body, "searchTextInAdditionalData", &in_text, error) ||
        !jsonutil_get_flag(body, "searchTextInMetadata", &in_metadata, error))
        return FALSE;
    const char *text = jsonutil_get_string(body, "text");
    if (utf8_is_empty(text))
        return TRUE;
    const char *only = in_text ? FIELD_TEXT : FIELD_DESCRIPTION;
    Query *words = in_text || in_metadata
                       ? read_text(text, in_text && in_metadata ? NULL : only, is_strict, error)
                       : query_new(QUERY_OR);
    query_add(query, words);
    return words != NULL;
}

static gboolean add_criteria(Query *query, const json_t *criteria, GError **error)
{
    if (criteria != NULL && !json_is_null(criteria) &&
        (!json_is_array(criteria) || json_array_size(criteria) > LIMIT_SEARCH_FIELDS))
        return error_set(error, RECTO_ERROR_INVALID,
                         "metadataCriteria: give a list, up to the limit of %d",
                         LIMIT_SEARCH_FIELDS);
    for (gsize i = 0; i < json_array_size(criteria); i++) {
        Query *criterion = aip_read_criterion(json_array_get(criteria, i), error);
        if (criterion == NULL) {
            g_prefix_error(error, "metadataCriteria %zu: ", i + 1);
            return FALSE;
        }
        query_add(query, criterion);
    }
    return TRUE;
}

static gboolean read_number(const json_t *object, const char *key, guint most, guint *number,
                            GError **error)
{
    const json_t *value = json_object_get(object, key);
    if (value == NULL || json_is_null(value))
        return TRUE;
    g_autofree char *text =
        json_is_integer(value) ? g_strdup_printf("%" JSON_INTEGER_FORMAT, json_integer_value(value))
                               : g_strdup(json_is_string(value) ? json_string_value(value) : "");
    return search_options_number(key, text, most, number, error);
}

static gboolean read_style(FragmentStyle *style, const json_t *highlight, GError **error)
{
    const char *before = jsonutil_get_string(highlight, "preTag");
    const char *after = jsonutil_get_string(highlight, "postTag");
    *style = (FragmentStyle){before != NULL ? before : "<em>", after != NULL ? after : "</em>",
                             USUAL_FRAGMENT_SIZE, USUAL_FRAGMENTS};
    return read_number(highlight, "fragmentSize", G_MAXINT, &style->size, error) &&
           read_number(highlight, "fragmentsCount", LIMIT_SNIPPETS, &style->count, error) &&
           fragments_check_style(style, error);
}

gboolean herbadrop_search_read(HerbadropSearch *search, const json_t *body, GError **error)
{
    search->query = query_new(QUERY_AND);
    const char *agency = jsonutil_get_string(body, "transferringAgency");
    if (!utf8_is_empty(agency))
        query_add(search->query, herbadrop_search_agency(agency));
    const char *language = jsonutil_get_string(body, "language");
    search->language = utf8_is_empty(language) || g_str_equal(language, "all") ? NULL : language;
    if (search->language != NULL && !pattern_matches("^[a-z]{3}$", language))
        return error_set(error, RECTO_ERROR_INVALID, "language: give a code such as eng or fra");

    guint page = 1;
    guint size = USUAL_SIZE;
    if (!read_number(body, "page", G_MAXINT / LIMIT_SEARCH_ROWS, &page, error) ||
        !read_number(body, "size", LIMIT_SEARCH_ROWS, &size, error))
        return FALSE;
    if (page == 0)
        return error_set(error, RECTO_ERROR_INVALID, "page: pages count from 1");
    search->search = (Search){
        .query = search->query, .joins_pages = TRUE, .start = (page - 1) * size, .rows = size};
    return add_text(search->query, body, error) &&
           add_criteria(search->query, json_object_get(body, "metadataCriteria"), error) &&
           read_style(&search->style, json_object_get(body, "highlight"), error);
}

void herbadrop_search_clear(HerbadropSearch *search)
{
    g_clear_pointer(&search->query, query_free);
}

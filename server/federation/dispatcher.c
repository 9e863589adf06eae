#include "server/federation/dispatcher.h"

#include "base/dating/date-parser.h"
#include "base/error.h"
#include "base/http-client.h"
#include "base/jsonutil.h"
#include "base/limits.h"
#include "base/utf8.h"
#include "search/text/filing.h"
#include "search/text/fold.h"
#include "server/federation/own-answer.h"
#include "server/federation/soap.h"

#define HTTP_FAULT 500

typedef struct {
    json_t *hit;
    double weight;
    guint rank, list;
} Entry;

typedef struct {
    const FederatedQuery *query;
    json_t *answer;
    GArray *entries;
} Merge;

/* Engines score on scales of their own, so each hit counts by its share of its list's best. A
 * picture that is recognised comes before any that is not. */
static double weigh(const json_t *hits, gsize rank)
{
    const json_t *hit = json_array_get(hits, rank);
    double best = json_number_value(json_object_get(json_array_get(hits, 0), "score"));
    double score = json_number_value(json_object_get(hit, "score"));
    if (json_is_true(json_object_get(hit, "recognised")))
        return 1 + MAX(score, 0);
    return best > 0 ? MIN(score / best, 1) : 1 / (double)(1 + rank);
}

/* Takes over @list, which is NULL after the @problem. */
static void add_list(Merge *merge, const char *id, const char *title, json_t *list,
                     const GError *problem)
{
    g_autoptr(json_t) owned = list;
    json_t *asked = json_pack("{ss ss}", "id", id, "title", title);
    jsonutil_append_to(merge->answer, "repositories", asked);
    if (list == NULL) {
        jsonutil_put_taken(asked, "error",
                           utf8_clean_line(error_is(problem, RECTO_ERROR_FAILED)
                                               ? "its copy here cannot be read"
                                               : problem->message));
        return;
    }
    jsonutil_put_integer(asked, "total", jsonutil_get_integer(list, "total"));
    jsonutil_put_integer(merge->answer, "total",
                         jsonutil_get_integer(merge->answer, "total") +
                             jsonutil_get_integer(list, "total"));
    const json_t *hits = json_object_get(list, "hits");
    double weight = G_MAXDOUBLE;
    for (guint i = 0; i < json_array_size(hits); i++) {
        /* No hit passes an earlier one of its list, so that every page cuts the same order. */
        weight = MIN(weight, weigh(hits, i));
        Entry entry = {json_incref(json_array_get(hits, i)), weight, i, merge->entries->len - i};
        jsonutil_put_string(entry.hit, "repository", id);
        g_array_append_val(merge->entries, entry);
    }
}

static int compare_values(const char *first, const char *second, const char *field)
{
    DateSpan one = {0};
    DateSpan other = {0};
    if (g_str_equal(field, "date")) {
        /* Other systems write dates as they like. Those that cannot be read go by their text. */
        date_parse(first, &one);
        date_parse(second, &other);
        if (date_span_compare(one, other) != 0)
            return date_span_compare(one, other);
    } else {
        first = filing_skip_article(first, NULL);
        second = filing_skip_article(second, NULL);
    }
    g_autofree char *first_key = fold_text(first);
    g_autofree char *second_key = fold_text(second);
    return strcmp(first_key, second_key);
}

static int compare_by_key(const Entry *a, const Entry *b, const char *sort)
{
    gboolean is_descending = *sort == '-';
    const char *field = sort + is_descending;
    const char *first = jsonutil_get_string(a->hit, field);
    const char *second = jsonutil_get_string(b->hit, field);
    if (first == NULL || second == NULL)
        return (first == NULL) - (second == NULL);
    return is_descending ? compare_values(second, first, field)
                         : compare_values(first, second, field);
}

static int compare_entries(gconstpointer first, gconstpointer second, gpointer sort)
{
    const Entry *a = first;
    const Entry *b = second;
    int order = sort != NULL ? compare_by_key(a, b, sort)
                             : (a->weight < b->weight) - (a->weight > b->weight);
    if (order != 0)
        return order;
    return a->rank != b->rank ? (int)a->rank - (int)b->rank : (int)a->list - (int)b->list;
}

static void clear_entry(gpointer entry)
{
    json_decref(((Entry *)entry)->hit);
}

static gboolean is_wanted(const FederatedQuery *query, const char *id)
{
    return query->repositories->len == 0 ||
           g_ptr_array_find_with_equal_func(query->repositories, REPOSITORY_ALL, g_str_equal,
                                            NULL) ||
           g_ptr_array_find_with_equal_func(query->repositories, id, g_str_equal, NULL);
}

static gboolean check_query(const FederatedQuery *query, const GPtrArray *registered,
                            GError **error)
{
    for (guint i = 0; i < query->repositories->len; i++) {
        const char *id = query->repositories->pdata[i];
        gboolean is_known = g_str_equal(id, REPOSITORY_ALL) || g_str_equal(id, REPOSITORY_LOCAL);
        for (guint j = 0; j < registered->len; j++)
            is_known |= g_str_equal(id, ((Repository *)registered->pdata[j])->id);
        if (!is_known)
            return error_set(error, RECTO_ERROR_INVALID,
                             "repository: \"%s\" is not registered here", id);
    }
    return query->start + query->count <= LIMIT_SEARCH_ROWS ||
           error_set(error, RECTO_ERROR_INVALID,
                     "start: across repositories, the limit is the first %d hits",
                     LIMIT_SEARCH_ROWS);
}

static const char *find_engine(const FederatedQuery *query, const json_t *description)
{
    return description_find_engine(description, query->type, query->media_type,
                                   federated_query_get(query, "engine"));
}

static gpointer run_calls(gpointer data)
{
    GArray *calls = data;
    http_client_run((HttpCall *)calls->data, calls->len);
    return NULL;
}

static json_t *read_reply(const HttpCall *call, const FederatedQuery *query, GError **error)
{
    if (call->status != HTTP_FAULT && !http_call_check(call, error))
        return NULL;
    return soap_read_answer(call->reply, query->start + query->count, error);
}

static gboolean ask_here(Merge *merge, const Request *request, GError **error)
{
    const App *app = request->app;
    const FederatedQuery *query = merge->query;
    g_autoptr(json_t) own = description_of_own(app->catalog, app->settings, request->base);
    if (!is_wanted(query, REPOSITORY_LOCAL) ||
        (query->type != RETRIEVAL_CORE_METADATA && find_engine(query, own) == NULL))
        return TRUE;
    json_t *list = own_answer(request, query, 0, error);
    if (list != NULL)
        add_list(merge, REPOSITORY_LOCAL, settings_site_name(app->settings), list, NULL);
    return list != NULL;
}

/* Our own search runs while the others are waited for. */
static gboolean ask_all(Merge *merge, const Request *request, const GPtrArray *registered,
                        GError **error)
{
    const FederatedQuery *query = merge->query;
    gboolean is_core = query->type == RETRIEVAL_CORE_METADATA;
    g_autoptr(GBytes) message = soap_write_query(query);
    const char *headers[] = {"Content-Type: " SOAP_MEDIA_TYPE, soap_action_header(query),
                             "Expect:", NULL};
    g_autoptr(GPtrArray) asked = g_ptr_array_new();
    g_autoptr(GArray) calls = g_array_new(FALSE, FALSE, sizeof(HttpCall));
    g_array_set_clear_func(calls, (GDestroyNotify)http_call_clear);
    for (guint i = 0; i < registered->len; i++) {
        Repository *repository = registered->pdata[i];
        HttpCall call = {.method = "POST",
                         .url = is_core ? jsonutil_get_string(repository->description, "oai")
                                        : find_engine(query, repository->description),
                         .headers = headers,
                         .body = message,
                         .most_bytes = LIMIT_REPOSITORY_REPLY_BYTES,
                         .milliseconds = request->app->repository_milliseconds};
        if (call.url == NULL || !is_wanted(query, repository->id))
            continue;
        g_ptr_array_add(asked, repository);
        if (!is_core)
            g_array_append_val(calls, call);
    }

    GThread *caller = g_thread_new("federation", run_calls, calls);
    gboolean is_answered = ask_here(merge, request, error);
    g_thread_join(caller);
    for (guint i = 0; is_answered && i < asked->len; i++) {
        const Repository *repository = asked->pdata[i];
        g_autoptr(GError) problem = NULL;
        json_t *list = is_core ? own_answer_from_mirror(request, query, repository, &problem)
                               : read_reply(&g_array_index(calls, HttpCall, i), query, &problem);
        add_list(merge, repository->id, jsonutil_get_string(repository->description, "title"), list,
                 problem);
    }
    return is_answered;
}

json_t *dispatcher_ask(const Request *request, const FederatedQuery *query, GError **error)
{
    g_autoptr(GPtrArray) registered = repositories_list(request->app->catalog, error);
    g_autoptr(json_t) answer =
        json_pack("{si s[] s{} s[]}", "total", 0, "hits", "facets", "repositories");
    g_autoptr(GArray) entries = g_array_new(FALSE, FALSE, sizeof(Entry));
    g_array_set_clear_func(entries, clear_entry);
    Merge merge = {query, answer, entries};
    if (registered == NULL || !check_query(query, registered, error) ||
        !ask_all(&merge, request, registered, error))
        return NULL;
    g_array_sort_with_data(entries, compare_entries, query->sort);
    for (guint i = query->start; i < MIN(entries->len, query->start + query->count); i++)
        jsonutil_append_to(answer, "hits", json_incref(g_array_index(entries, Entry, i).hit));
    return g_steal_pointer(&answer);
}

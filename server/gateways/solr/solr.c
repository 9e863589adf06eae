#include "server/gateways/solr/solr.h"

#include "base/cleanup.h"
#include "base/error.h"
#include "base/jsonutil.h"
#include "base/utf8.h"
#include "catalog/index/document-values.h"
#include "server/gateways/solr/solr-document.h"
#include "server/gateways/solr/solr-facets.h"
#include "server/gateways/solr/solr-fields.h"
#include "server/gateways/solr/solr-writer.h"
#include "server/http/failure.h"
#include "server/views/fragments.h"

#define USUAL_FRAGMENT_SIZE 100

static json_t *new_result(guint total, guint start)
{
    return json_pack("{si si s[]}", "numFound", total, "start", start, "docs");
}

static json_t *list_hits(const Request *request, const SolrSelect *select,
                         const SolrFieldList *fields, const Found *found)
{
    json_t *result = new_result(found->total, select->options->search.start);
    for (guint i = 0; i < found->hits->len; i++)
        jsonutil_append_to(result, "docs",
                           solr_document(request, fields, &g_array_index(found->hits, Hit, i)));
    return result;
}

static json_t *list_groups(const Request *request, const SolrSelect *select,
                           const SolrFieldList *fields, const Found *found)
{
    json_t *grouping = json_pack("{si}", "matches", found->total);
    if (solr_select_is_on(select, "group.ngroups"))
        jsonutil_put_integer(grouping, "ngroups", found->group_count);
    json_object_set_new(grouping, "groups", json_array());
    gboolean wants_members = !g_str_equal(solr_select_get(select, "group.limit", "1"), "0");
    json_t *members = NULL;
    for (guint i = 0; i < found->hits->len; i++) {
        const Hit *hit = &g_array_index(found->hits, Hit, i);
        if (i == 0 || hit->group == NULL || g_strcmp0(hit->group, hit[-1].group) != 0) {
            /* EAGLE's name for the group of a record that has no value. */
            g_autofree char *own = g_strconcat("n/a_", hit->record->id, NULL);
            members = new_result(hit->group_size, 0);
            jsonutil_append_to(grouping, "groups",
                               json_pack("{ss so}", "groupValue",
                                         hit->group != NULL ? hit->group : own, "doclist",
                                         members));
        }
        if (wants_members)
            jsonutil_append_to(members, "docs", solr_document(request, fields, hit));
    }
    return json_pack("{so}", solr_select_get(select, "group.field", NULL), grouping);
}

/* Adds to @entry the fragments of the field or fields that @name, from hl.fl, stands for. */
static gboolean highlight_field(Catalog *catalog, const FragmentStyle *style, const Found *found,
                                const Record *record, const char *name, json_t *entry,
                                GError **error)
{
    gboolean is_all = solr_field_is_everything(name);
    g_autofree char *resolved = is_all ? NULL : solr_field_resolve(catalog, name, error);
    if (!is_all && resolved == NULL)
        return FALSE;
    for (guint i = 0; !g_str_equal(name, "text") && i < record->fields->len; i++) {
        const Field *field = fields_at(record->fields, i);
        if (!(is_all ? document_values_is_searched(record, field) : solr_field_is(field, resolved)))
            continue;
        const char *key = is_all ? field->name : name;
        json_t *earlier = json_object_get(entry, key);
        json_t *fragments = earlier != NULL ? json_incref(earlier) : json_array();
        fragments_add(fragments, style, found->query, field);
        jsonutil_put(entry, key, fragments);
    }
    g_autoptr(json_t) of_text = json_array();
    if (is_all && !fragments_add_from_text(of_text, style, catalog, found, record, error))
        return FALSE;
    jsonutil_put(entry, "text", g_steal_pointer(&of_text));
    return TRUE;
}

static json_t *highlight(Catalog *catalog, const SolrSelect *select, const Found *found,
                         GError **error)
{
    FragmentStyle style = {
        solr_select_get(select, "hl.simple.pre", solr_select_get(select, "hl.tag.pre", "<em>")),
        solr_select_get(select, "hl.simple.post", solr_select_get(select, "hl.tag.post", "</em>")),
        USUAL_FRAGMENT_SIZE, 1};
    if (!solr_select_number(select, "hl.fragsize", G_MAXINT, &style.size, error) ||
        !solr_select_number(select, "hl.snippets", LIMIT_SNIPPETS, &style.count, error) ||
        !fragments_check_style(&style, error))
        return NULL;
    g_auto(GStrv) names = solr_select_names(select, "hl.fl");
    g_autoptr(json_t) all = json_object();
    for (guint i = 0; i < found->hits->len; i++) {
        const Record *record = g_array_index(found->hits, Hit, i).record;
        json_t *entry = json_object();
        json_object_set_new(all, record->id, entry);
        for (guint j = 0; j < MAX(g_strv_length(names), 1); j++) {
            const char *name = names[j] != NULL ? names[j] : "*";
            if (!highlight_field(catalog, &style, found, record, name, entry, error))
                return NULL;
        }
    }
    return g_steal_pointer(&all);
}

/* Takes over @part. FALSE if that is NULL. */
static gboolean add_part(json_t *answer, const char *key, json_t *part)
{
    return json_object_set_new(answer, key, part) == 0;
}

static gboolean select_into(json_t *answer, const Request *request, SolrSelect *select,
                            GError **error)
{
    static const char *const forms[] = {"xml", "json", "csv", NULL};
    Catalog *catalog = request->app->catalog;
    if (!g_strv_contains(forms, solr_select_get(select, "wt", "xml")))
        return error_set(error, RECTO_ERROR_INVALID, "wt: give xml, json or csv");
    g_autoptr(Snapshot) snapshot = catalog_snapshot(catalog);
    g_autoptr(SolrFieldList) fields = solr_field_list_new(select, catalog, error);
    if (fields == NULL || !solr_select_translate(select, request->app, error))
        return FALSE;
    g_autoptr(Found) found = searcher_search(catalog, &select->options->search, error);
    if (found == NULL)
        return FALSE;
    if (select->options->search.group != NULL)
        add_part(answer, "grouped", list_groups(request, select, fields, found));
    else
        add_part(answer, "response", list_hits(request, select, fields, found));
    return (!solr_select_is_on(select, "facet") ||
            add_part(answer, "facet_counts", solr_facets(select, catalog, found, error))) &&
           (!solr_select_is_on(select, "hl") ||
            add_part(answer, "highlighting", highlight(catalog, select, found, error)));
}

static json_t *new_header(const SolrSelect *select, guint status, gint64 started)
{
    json_t *echo = json_object();
    for (void *each = json_object_iter(select->parameters); each != NULL;
         each = json_object_iter_next(select->parameters, each)) {
        json_t *values = json_object_iter_value(each);
        json_object_set(echo, json_object_iter_key(each),
                        json_array_size(values) == 1 ? json_array_get(values, 0) : values);
    }
    int milliseconds = (int)((g_get_monotonic_time() - started) / G_TIME_SPAN_MILLISECOND);
    return json_pack("{si si so}", "status", status, "QTime", milliseconds, "params", echo);
}

Response *answer_solr_select(Request *request, GError **error)
{
    gint64 started = g_get_monotonic_time();
    g_autoptr(SolrSelect) select = solr_select_new(request);
    g_autoptr(json_t) answer = json_pack("{sn}", "responseHeader");
    g_autoptr(GError) problem = NULL;
    if (select_into(answer, request, select, &problem)) {
        add_part(answer, "responseHeader", new_header(select, 0, started));
        return solr_write(select, answer);
    }
    guint status = failure_status(problem);
    g_autofree char *message = utf8_clean_line(failure_explain(problem));
    g_autoptr(json_t) failure =
        json_pack("{so s{ss si}}", "responseHeader", new_header(select, status, started), "error",
                  "msg", message, "code", status);
    Response *response = solr_write(select, failure);
    failure_apply(request, response, problem);
    return response;
}

Response *get_solr_ping(Request *request, GError **error)
{
    g_autoptr(SolrSelect) select = solr_select_new(request);
    g_autoptr(json_t) answer = json_pack(
        "{so ss}", "responseHeader", new_header(select, 0, g_get_monotonic_time()), "status", "OK");
    return solr_write(select, answer);
}

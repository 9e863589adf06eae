#include "server/federation/mirroring.h"

#include "base/cleanup.h"
#include "base/error.h"
#include "base/http-client.h"
#include "base/jsonutil.h"
#include "base/limits.h"
#include "base/log.h"
#include "base/pattern.h"
#include "base/rights.h"
#include "base/utf8.h"
#include "base/xml/xml-tree.h"
#include "base/xml/xml.h"
#include "catalog/db/lock.h"
#include "catalog/federation/mirror.h"
#include "catalog/records/transaction.h"
#include "server/federation/description.h"

#define SECONDS_AFTER_FAILURE 300
#define MOST_WAITS 5
#define DAY_LENGTH 10 /* Of "2020-01-31". */
#define MOST_VALUES 200
#define LONGEST_VALUE 10000

static gboolean is_due(Catalog *mirror, const Repository *repository)
{
    MirrorState state = mirror_get_state(mirror, repository);
    gint64 wait =
        state.failed ? MIN(repository->interval, SECONDS_AFTER_FAILURE) : repository->interval;
    return g_get_real_time() / G_USEC_PER_SEC >= state.tried + wait;
}

gboolean mirroring_is_due(Catalog *catalog, Catalog *mirror)
{
    g_autoptr(GPtrArray) all = repositories_list(catalog, NULL);
    for (guint i = 0; all != NULL && i < all->len; i++) {
        if (is_due(mirror, all->pdata[i]))
            return TRUE;
    }
    return FALSE;
}

static Fields *read_dublin_core(const xmlNode *dc)
{
    static const char *const elements[] = {"title",     "creator",     "subject", "description",
                                           "publisher", "contributor", "date",    "type",
                                           "format",    "identifier",  "source",  "language",
                                           "relation",  "coverage",    "rights",  NULL};
    Fields *fields = fields_new();
    xml_for_each (node, dc, NULL) {
        g_autofree char *text = xml_text(node);
        if (text == NULL || fields->len >= MOST_VALUES ||
            !g_strv_contains(elements, xml_name(node)))
            continue;
        g_autofree char *value = utf8_shorten(text, LONGEST_VALUE);
        fields_add(fields, xml_name(node), value, NULL, NULL);
        if (xml_is(node, "identifier") && rights_is_web_address(value) &&
            fields_find(fields, FIELD_OWNER_PAGE) == NULL)
            fields_add(fields, FIELD_OWNER_PAGE, value, NULL, NULL);
    }
    return fields;
}

static gboolean store_records(Catalog *mirror, const Repository *repository, const xmlNode *list,
                              GError **error)
{
    g_autoptr(Transaction) transaction = transaction_begin(mirror, error);
    if (transaction == NULL)
        return FALSE;
    xml_for_each (record, list, "record") {
        const xmlNode *header = xml_child(record, "header");
        g_autofree char *identifier = xml_text(xml_child(header, "identifier"));
        g_autoptr(Fields) fields =
            xml_attribute_is(header, "status", "deleted")
                ? NULL
                : read_dublin_core(xml_child(xml_child(record, "metadata"), "dc"));
        if (identifier != NULL && !mirror_put(transaction, repository, identifier, fields, error))
            return FALSE;
    }
    return transaction_commit(transaction, error);
}

/* OAI-PMH, section 3.1.2.2: a repository paces its harvesters with 503 and Retry-After. */
static void ask_patiently(HttpCall *call)
{
    http_client_run(call, 1);
    for (int waits = 0; waits < MOST_WAITS; waits++) {
        if (call->status != 503 || call->retry_after <= 0 ||
            call->retry_after > LIMIT_HARVEST_SECONDS)
            return;
        g_usleep(call->retry_after * G_USEC_PER_SEC);
        http_call_clear(call);
        http_client_run(call, 1);
    }
}

/* An empty list counts as a list. RECTO_ERROR_USAGE if the repository refuses an argument. */
static xmlDoc *list_records(const Repository *repository, const char *arguments, GError **error)
{
    g_autofree char *url = g_strconcat(jsonutil_get_string(repository->description, "oai"),
                                       "?verb=ListRecords&", arguments, NULL);
    g_auto(HttpCall) call = {.url = url,
                             .most_bytes = LIMIT_HARVEST_PAGE_BYTES,
                             .milliseconds = 1000 * LIMIT_HARVEST_SECONDS};
    ask_patiently(&call);
    g_autoptr(xmlDoc) document =
        http_call_check(&call, error) ? xml_parse(call.reply, "its list of records", error) : NULL;
    if (document == NULL)
        return NULL;
    const xmlNode *root = xmlDocGetRootElement(document);
    const xmlNode *refusal = xml_child(root, "error");
    if (xml_child(root, "ListRecords") != NULL ||
        xml_attribute_is(refusal, "code", "noRecordsMatch"))
        return g_steal_pointer(&document);
    const char *code = xml_attribute(refusal, "code");
    error_set(error,
              xml_attribute_is(refusal, "code", "badArgument") ? RECTO_ERROR_USAGE
                                                               : RECTO_ERROR_INVALID,
              "it gives no list of records over OAI-PMH (%s)",
              code != NULL && pattern_matches("^\\w{1,30}$", code) ? code : "no reason");
    return NULL;
}

/* Some repositories know only days. */
static xmlDoc *list_changes(const Repository *repository, const char *since, GError **error)
{
    g_autofree char *arguments =
        g_strconcat("metadataPrefix=oai_dc", *since != '\0' ? "&from=" : "", since, NULL);
    g_autoptr(GError) problem = NULL;
    xmlDoc *document = list_records(repository, arguments, &problem);
    g_autofree char *day = g_strndup(since, DAY_LENGTH);
    if (error_is(problem, RECTO_ERROR_USAGE) && strlen(since) > DAY_LENGTH)
        return list_changes(repository, day, error);
    if (problem != NULL)
        g_propagate_error(error, g_steal_pointer(&problem));
    return document;
}

static gboolean harvest(Catalog *mirror, const Repository *repository, MirrorState *state,
                        GError **error)
{
    g_autoptr(xmlDoc) page = list_changes(repository, state->until, error);
    g_autofree char *begun =
        page != NULL ? xml_text(xml_child(xmlDocGetRootElement(page), "responseDate")) : NULL;
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    while (page != NULL) {
        const xmlNode *list = xml_child(xmlDocGetRootElement(page), "ListRecords");
        g_autofree char *token = xml_text(xml_child(list, "resumptionToken"));
        if (!store_records(mirror, repository, list, error))
            return FALSE;
        if (token == NULL) {
            gboolean is_time =
                begun != NULL &&
                pattern_matches("^\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\dZ$", begun);
            g_strlcpy(state->until, is_time ? begun : "", sizeof state->until);
            return TRUE;
        }
        if (!g_hash_table_add(seen, g_compute_checksum_for_string(G_CHECKSUM_MD5, token, -1)) ||
            g_hash_table_size(seen) > LIMIT_HARVEST_PAGES)
            return error_set(error, RECTO_ERROR_INVALID,
                             "its list repeats itself, or is past the limit of %d pages",
                             LIMIT_HARVEST_PAGES);
        g_autofree char *escaped = g_uri_escape_string(token, NULL, FALSE);
        g_autofree char *arguments = g_strconcat("resumptionToken=", escaped, NULL);
        xmlFreeDoc(page);
        page = list_records(repository, arguments, error);
    }
    return FALSE;
}

/* It need not make sense of a GET, only be there. */
static gboolean check_engine(const Repository *repository, GError **error)
{
    g_auto(HttpCall) call = {.url = repository->address,
                             .most_bytes = LIMIT_REPOSITORY_REPLY_BYTES,
                             .milliseconds = 1000 * LIMIT_REPOSITORY_SECONDS};
    http_client_run(&call, 1);
    return call.status == 400 || call.status == 405 || call.status == 500 || call.status == 501 ||
           http_call_check(&call, error);
}

static gboolean refresh(Catalog *mirror, Repository *repository, MirrorState *state, GError **error)
{
    if (repository->describes_itself) {
        json_t *description = description_fetch(repository->address, error);
        if (description == NULL)
            return FALSE;
        json_decref(repository->description);
        repository->description = description;
    } else if (!check_engine(repository, error)) {
        return FALSE;
    }
    const char *info = jsonutil_get_string(repository->description, "info");
    if (json_is_false(json_object_get(repository->description, "available")))
        return error_set(error, RECTO_ERROR_INVALID, "%s",
                         info != NULL ? info : "it says that it is not available");
    return json_object_get(repository->description, "oai") == NULL ||
           harvest(mirror, repository, state, error);
}

static gboolean update(Catalog *catalog, Catalog *mirror, Repository *repository, GError **error)
{
    MirrorState state = mirror_get_state(mirror, repository);
    g_autoptr(GError) problem = NULL;
    state.failed = !refresh(mirror, repository, &state, &problem);
    state.tried = g_get_real_time() / G_USEC_PER_SEC;
    g_clear_pointer(&repository->problem, g_free);
    if (problem != NULL) {
        log_warning("the repository %s: %s", repository->id, problem->message);
        repository->problem = utf8_clean_line(error_is(problem, RECTO_ERROR_FAILED)
                                                  ? "its records could not be stored"
                                                  : problem->message);
    }
    return repositories_update(catalog, repository, error) &&
           mirror_set_state(mirror, repository, &state, error);
}

gboolean mirroring_run(Catalog *catalog, Catalog *mirror, gboolean is_forced, guint *failures,
                       GError **error)
{
    g_autoptr(Lock) lock = catalog_lock(mirror, LOCK_MIRRORING, LOCK_EXCLUSIVE, error);
    g_autoptr(GPtrArray) all = lock != NULL ? repositories_list(catalog, error) : NULL;
    if (all == NULL || !mirror_prune(mirror, all, error))
        return FALSE;
    for (guint i = 0; i < all->len; i++) {
        Repository *repository = all->pdata[i];
        if (!is_forced && !is_due(mirror, repository))
            continue;
        if (!update(catalog, mirror, repository, error))
            return FALSE;
        *failures += repository->problem != NULL;
    }
    return TRUE;
}

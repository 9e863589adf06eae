#include "ingest/fetch/harvest.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/log.h"
#include "base/pattern.h"
#include "base/xml/xml-tree.h"
#include "base/xml/xml.h"

struct Harvest {
    Downloads *downloads;
    char *endpoint;
    char *query;       /* For the next page; NULL after the last. */
    GHashTable *pages; /* The digests of those so far. */
};

/* By their namespaces or prefixes, the richest first. */
static const char *const formats[] = {
    "loc\\.gov/METS|^mets\\b",
    "^edm\\b|europeana\\.eu/schemas/edm",
    "loc\\.gov/mods|^mods\\b",
    "lido",
    "MARC21|^marc",
    "^(?:oai_)?ead|isbn:1-931666-22-9",
    "^(?:oai_)?qdc\\b",
    "^oai_dc\\b",
};

/* NULL if @document is no answer of OAI-PMH. Warnings come when its records are read. */
static xmlDoc *parse_answer(const SourceFile *document, GError **error)
{
    g_autoptr(GPtrArray) ignored = g_ptr_array_new_with_free_func(g_free);
    g_auto(LogCapture) capture = log_capture(ignored);
    g_autoptr(GBytes) bytes = source_file_read(document, error);
    g_autoptr(xmlDoc) answer = bytes != NULL ? xml_parse(bytes, "its answer", error) : NULL;
    if (answer == NULL || xml_is(xmlDocGetRootElement(answer), "OAI-PMH"))
        return g_steal_pointer(&answer);
    error_set(error, RECTO_ERROR_INVALID, "its answer is not one of OAI-PMH");
    return NULL;
}

gboolean harvest_is_answer(const SourceFile *document)
{
    gboolean may_be = document->type == SOURCE_METADATA || document->type == SOURCE_METS;
    g_autoptr(xmlDoc) answer = may_be ? parse_answer(document, NULL) : NULL;
    return answer != NULL && xml_child(xmlDocGetRootElement(answer), "GetRecord") == NULL;
}

static SourceFile *ask(const Harvest *harvest, const char *query, Link *base, GError **error)
{
    const char *joint = strchr(harvest->endpoint, '?') != NULL ? "&" : "?";
    g_auto(Link) link = {g_strconcat(harvest->endpoint, joint, query, NULL), FALSE};
    return downloads_get_document(harvest->downloads, &link, base, error);
}

static char *choose_prefix(const xmlDoc *answer)
{
    g_autoptr(GPtrArray) offered = xml_find_all((xmlNode *)answer, "metadataFormat");
    for (gsize i = 0; i < G_N_ELEMENTS(formats); i++) {
        for (guint j = 0; j < offered->len; j++) {
            g_autofree char *prefix = xml_text(xml_child(offered->pdata[j], "metadataPrefix"));
            g_autofree char *space = xml_text(xml_child(offered->pdata[j], "metadataNamespace"));
            g_autofree char *marks = prefix != NULL ? g_strjoin(" ", prefix, space, NULL) : NULL;
            if (marks != NULL && pattern_matches(formats[i], marks))
                return g_uri_escape_string(prefix, NULL, FALSE);
        }
    }
    /* Every endpoint must have it. */
    return g_strdup("oai_dc");
}

/* Returns the endpoint, and puts the parameters that select records in @selection. */
static char *split_url(const char *url, GString *selection)
{
    gsize length = strcspn(url, "?");
    GString *endpoint = g_string_new_len(url, (gssize)length);
    g_auto(GStrv) parameters = g_strsplit(url + length + (url[length] == '?'), "&", -1);
    for (char **each = parameters; *each != NULL; each++) {
        if (pattern_matches("^(?:metadataPrefix|set|from|until)=", *each))
            g_string_append_printf(selection, "&%s", *each);
        else if (!pattern_matches("^(?:verb|resumptionToken)=|^$", *each))
            g_string_append_printf(endpoint, "%c%s", endpoint->len == length ? '?' : '&', *each);
    }
    return g_string_free(endpoint, FALSE);
}

Harvest *harvest_new(Downloads *downloads, const char *url)
{
    g_autoptr(GString) query = g_string_new("verb=ListRecords");
    g_autoptr(Harvest) harvest = g_new(Harvest, 1);
    *harvest = (Harvest){downloads, split_url(url, query), NULL,
                         g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    g_autoptr(SourceFile) list = ask(harvest, "verb=ListMetadataFormats", NULL, NULL);
    g_autoptr(xmlDoc) answer = list != NULL ? parse_answer(list, NULL) : NULL;
    if (answer == NULL)
        return NULL;
    g_autofree char *prefix = choose_prefix(answer);
    if (strstr(query->str, "&metadataPrefix=") == NULL)
        g_string_append_printf(query, "&metadataPrefix=%s", prefix);
    harvest->query = g_strdup(query->str);
    return g_steal_pointer(&harvest);
}

void harvest_free(Harvest *harvest)
{
    g_free(harvest->endpoint);
    g_free(harvest->query);
    g_hash_table_unref(harvest->pages);
    g_free(harvest);
}

const char *harvest_get_endpoint(const Harvest *harvest)
{
    return harvest->endpoint;
}

/* Sets the query for the page after @answer. */
static gboolean read_sequel(Harvest *harvest, const xmlNode *answer, GError **error)
{
    const xmlNode *refusal = xml_child(answer, "error");
    if (refusal != NULL && !xml_attribute_is(refusal, "code", "noRecordsMatch")) {
        g_autofree char *reason = xml_text(refusal);
        const char *code = xml_attribute(refusal, "code");
        return error_set(error, RECTO_ERROR_INVALID, "it answered %s: %s",
                         code != NULL ? code : "with an error", reason != NULL ? reason : "");
    }
    g_autofree char *token =
        xml_text(xml_child(xml_child(answer, "ListRecords"), "resumptionToken"));
    if (token == NULL)
        return TRUE;
    if (g_hash_table_size(harvest->pages) == LIMIT_HARVEST_PAGES)
        return error_set(error, RECTO_ERROR_INVALID, "it is past the limit of %d pages",
                         LIMIT_HARVEST_PAGES);
    /* Some endpoints keep one token for a whole list, so it is the page that must differ. */
    g_autoptr(GBytes) records = xml_excerpt(xml_child(answer, "ListRecords"));
    if (!g_hash_table_add(harvest->pages, g_strdup(digest_bytes(records).hex)))
        return error_set(error, RECTO_ERROR_INVALID, "it sends the same page again and again");
    g_autofree char *escaped = g_uri_escape_string(token, NULL, FALSE);
    harvest->query = g_strconcat("verb=ListRecords&resumptionToken=", escaped, NULL);
    return TRUE;
}

SourceFile *harvest_next(Harvest *harvest, Link *base, GError **error)
{
    g_autofree char *query = g_steal_pointer(&harvest->query);
    if (query == NULL)
        return NULL;
    g_autoptr(SourceFile) page = ask(harvest, query, base, error);
    g_autoptr(xmlDoc) answer = page != NULL ? parse_answer(page, error) : NULL;
    if (answer != NULL && read_sequel(harvest, xmlDocGetRootElement(answer), error))
        return g_steal_pointer(&page);
    g_prefix_error(error,
                   "%s: the harvest stopped short, and can be run again: ", harvest->endpoint);
    return NULL;
}

#include "server/gateways/solr/solr-fields.h"

#include "base/error.h"
#include "base/rights.h"
#include "base/utf8.h"
#include "catalog/index/document-values.h"
#include "ingest/table/column.h"
#include "search/query/query-parser.h"

#define WITH_SYNONYMS "_syn"

/* EAGLE's and Argento Vivo's names. A column that was imported under one of them comes first. */
static const char *const aliases[][2] = {
    {"dnetresourceidentifier", "identifier"},
    {"inscriptiontext", "transcription"},
    {"inscriptiontype", "subject"},
    {"ancientfindspot", "spatial"},
    {"modernfindspot", "provenance"},
    {"museum", "location"},
    {"creation", FIELD_ARRIVAL},
};

static char *without_suffix(const char *name, const char *suffix)
{
    return g_str_has_suffix(name, suffix) ? g_strndup(name, strlen(name) - strlen(suffix)) : NULL;
}

/* A heading such as "material" or "Titel (de)" was imported as the field that it means. */
static char *resolve_heading(Catalog *catalog, const char *name)
{
    TableColumn column = column_recognise(name);
    if (column.field == NULL || column.is_tag)
        return NULL;
    if (column.role == COLUMN_URI)
        return g_strconcat(column.field, SUFFIX_URI, NULL);
    Field field = {.name = (char *)column.field, .language = column.language};
    g_autofree char *in_language = document_values_name_with_language(&field);
    if (in_language == NULL)
        return document_values_name(column.field);
    return searcher_has_field(catalog, in_language) ? g_steal_pointer(&in_language) : NULL;
}

/* @name is in small letters. */
static char *resolve(Catalog *catalog, const char *name)
{
    static const char *const suffixes[] = {WITH_SYNONYMS, "voc", "_label"};
    if (searcher_has_field(catalog, name))
        return g_strdup(name);
    for (gsize i = 0; i < G_N_ELEMENTS(aliases); i++) {
        if (g_str_equal(name, aliases[i][0]))
            return g_strdup(aliases[i][1]);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(suffixes); i++) {
        g_autofree char *plain = without_suffix(name, suffixes[i]);
        if (plain != NULL)
            return resolve(catalog, plain);
    }
    return resolve_heading(catalog, name);
}

char *solr_field_resolve(Catalog *catalog, const char *name, GError **error)
{
    g_autofree char *small = document_values_name(name);
    char *resolved = resolve(catalog, small);
    if (resolved == NULL)
        error_set(error, RECTO_ERROR_INVALID, "undefined field %s", name);
    return resolved;
}

char *solr_field_resolve_facet(Catalog *catalog, const char *name, GError **error)
{
    g_autofree char *resolved = solr_field_resolve(catalog, name, error);
    if (resolved == NULL || value_is_whole(resolved) || g_str_has_suffix(name, "_label") ||
        document_values_plain_length(resolved) < strlen(resolved))
        return g_steal_pointer(&resolved);
    return g_strconcat(resolved, SUFFIX_CONCEPT, NULL);
}

gboolean solr_field_is_everything(const char *name)
{
    return utf8_is_one_of(name, (const char *[]){"*", "__all", "_all", "text", "_text_", NULL});
}

gboolean solr_field_is(const Field *field, const char *resolved)
{
    g_autofree char *name = document_values_name(field->name);
    g_autofree char *second_name = document_values_name_with_language(field);
    return g_str_equal(name, resolved) || g_strcmp0(second_name, resolved) == 0;
}

json_t *solr_field_values(const Record *record, const char *resolved)
{
    json_t *values = json_array();
    for (guint i = 0; i < record->fields->len; i++) {
        if (solr_field_is(fields_at(record->fields, i), resolved))
            json_array_append_new(values, json_string(fields_at(record->fields, i)->value));
    }
    if (json_array_size(values) > 0)
        return values;

    g_autoptr(GBytes) packed = document_values_pack(record);
    g_autoptr(GPtrArray) derived = g_ptr_array_new();
    document_values_find(g_bytes_get_data(packed, NULL), g_bytes_get_size(packed), resolved,
                         derived);
    for (guint i = 0; i < derived->len; i++)
        json_array_append_new(values, json_string(derived->pdata[i]));
    return values;
}

static gboolean is_field(const char *name, gpointer syntax)
{
    g_autofree char *resolved = resolve(((const SolrSyntax *)syntax)->catalog, name);
    return resolved != NULL;
}

/* Compared whole, or the concept .../lod/4 would find .../lod/4/b too. */
static Query *match_uri(const char *field, const char *uri)
{
    g_autofree char *of_uris = g_strconcat(field, SUFFIX_URI, NULL);
    Query *either = query_new(QUERY_OR);
    query_add(either, query_new_value(value_test_new_equal(field, uri)));
    query_add(either, query_new_value(value_test_new_equal(of_uris, uri)));
    return either;
}

/* What the source put in a _syn column of its own counts, and so does the operator's thesaurus. */
static Query *match_synonyms(const SolrSyntax *syntax, const Piece *piece, const char *field,
                             GError **error)
{
    QuerySyntax widened = {.thesaurus = syntax->thesaurus};
    g_autofree char *plain = without_suffix(field, WITH_SYNONYMS);
    g_autoptr(Query) either = query_new(QUERY_OR);
    query_add(either, query_parse_piece(piece, field, &widened, error));
    if (plain != NULL && either->children->len > 0)
        query_add(either, query_parse_piece(piece, plain, &widened, error));
    return query_simplify(g_steal_pointer(&either));
}

static Query *translate(const Piece *piece, const char *name, gpointer data, GError **error)
{
    const SolrSyntax *syntax = data;
    const QuerySyntax plain = {0};
    gboolean is_only_star = piece->has_star && *piece->text == '\0';
    if (name == NULL && !is_only_star)
        name = syntax->default_field;
    if (name == NULL || solr_field_is_everything(name))
        return query_parse_piece(piece, NULL, &plain, error);

    g_autofree char *field = solr_field_resolve(syntax->catalog, name, error);
    g_autofree char *small = document_values_name(name);
    if (field == NULL)
        return NULL;
    if (g_str_equal(field, FIELD_ENTITY_TYPE) && g_ascii_strcasecmp(piece->text, "artefact") == 0)
        return query_new_value(value_test_new_equal(field, "artifact"));
    if (rights_is_web_address(piece->text) && !piece->has_star)
        return match_uri(field, piece->text);
    if (g_str_has_suffix(small, WITH_SYNONYMS))
        return match_synonyms(syntax, piece, field, error);
    return query_parse_piece(piece, field, &plain, error);
}

Query *solr_parse_query(const SolrSyntax *syntax, const char *text, GError **error)
{
    QuerySyntax hooks = {.is_field = is_field,
                         .data = (gpointer)syntax,
                         .joins_with_or = syntax->joins_with_or,
                         .translate = translate};
    return query_parse(text, &hooks, error);
}

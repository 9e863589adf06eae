#include "server/gateways/solr/solr-writer.h"

#include "base/cleanup.h"
#include "base/jsonutil.h"
#include "base/xml/markup.h"
#include "search/index/column.h"

#define SCORE_DIGITS 7

typedef struct {
    GString *text;
    int depth; /* -1 unless indenting. */
} Xml;

static void start_line(Xml *xml)
{
    if (xml->depth >= 0)
        g_string_append_printf(xml->text, "\n%*s", 2 * xml->depth, "");
}

/* Leaves the tag open for more attributes. @name may be NULL. */
static void open_tag(Xml *xml, const char *element, const char *name)
{
    start_line(xml);
    markup_append(xml->text, "<%s", element);
    if (name != NULL)
        markup_append(xml->text, " name=\"%s\"", name);
}

static void append_value(Xml *xml, const char *name, json_t *value);
static void append_members(Xml *xml, const char *element, json_t *container);

static void append_documents(Xml *xml, json_t *documents)
{
    for (gsize i = 0; i < json_array_size(documents); i++) {
        open_tag(xml, "doc", NULL);
        append_members(xml, "doc", json_array_get(documents, i));
    }
}

/* Ends the open tag, and the element after its members. */
static void append_members(Xml *xml, const char *element, json_t *container)
{
    g_string_append_c(xml->text, '>');
    xml->depth += xml->depth >= 0;
    if (g_str_equal(element, "result"))
        append_documents(xml, container);
    for (gsize i = 0; g_str_equal(element, "arr") && i < json_array_size(container); i++)
        append_value(xml, NULL, json_array_get(container, i));
    for (void *each = json_object_iter(container); each != NULL;
         each = json_object_iter_next(container, each))
        append_value(xml, json_object_iter_key(each), json_object_iter_value(each));
    xml->depth -= xml->depth > 0;
    start_line(xml);
    markup_append(xml->text, "</%s>", element);
}

static char *format_scalar(const json_t *value)
{
    if (json_is_string(value))
        return g_strdup(json_string_value(value));
    char *dumped = json_dumps(value, JSON_ENCODE_ANY | JSON_REAL_PRECISION(SCORE_DIGITS));
    char *text = g_strdup(dumped);
    free(dumped);
    return text;
}

static const char *element_for(const char *name, const json_t *value)
{
    static const char *const elements[] = {
        [JSON_OBJECT] = "lst", [JSON_ARRAY] = "arr", [JSON_STRING] = "str", [JSON_INTEGER] = "int",
        [JSON_REAL] = "float", [JSON_TRUE] = "bool", [JSON_FALSE] = "bool", [JSON_NULL] = "null"};
    if (json_is_array(json_object_get(value, "docs")) &&
        json_is_integer(json_object_get(value, "numFound")))
        return "result";
    gboolean is_date = g_strcmp0(name, "timestamp") == 0 && json_is_string(value);
    return is_date ? "date" : elements[json_typeof(value)];
}

static void append_value(Xml *xml, const char *name, json_t *value)
{
    const char *element = element_for(name, value);
    open_tag(xml, element, name);
    if (g_str_equal(element, "result")) {
        markup_append(xml->text, " numFound=\"%d\" start=\"%d\"",
                      (int)jsonutil_get_integer(value, "numFound"),
                      (int)jsonutil_get_integer(value, "start"));
        append_members(xml, element, json_object_get(value, "docs"));
    } else if (json_is_object(value) || json_is_array(value)) {
        append_members(xml, element, value);
    } else if (json_is_null(value)) {
        g_string_append(xml->text, "/>");
    } else {
        g_autofree char *text = format_scalar(value);
        markup_append(xml->text, ">%s</%s>", text, element);
    }
}

static void write_xml(GString *text, json_t *answer, gboolean indents)
{
    g_string_append(text, "<response");
    append_members(&(Xml){text, indents ? 0 : -1}, "response", answer);
    g_string_append_c(text, '\n');
}

/* Solr's default is one list in which values and counts take turns. */
static void flatten_facets(json_t *answer)
{
    json_t *fields = json_object_get(json_object_get(answer, "facet_counts"), "facet_fields");
    for (void *field = json_object_iter(fields); field != NULL;
         field = json_object_iter_next(fields, field)) {
        json_t *counts = json_object_iter_value(field);
        json_t *flat = json_array();
        for (void *each = json_object_iter(counts); each != NULL;
             each = json_object_iter_next(counts, each)) {
            json_array_append_new(flat, json_string(json_object_iter_key(each)));
            json_array_append(flat, json_object_iter_value(each));
        }
        json_object_iter_set_new(fields, field, flat);
    }
}

static char *write_json(const SolrSelect *select, json_t *answer)
{
    if (!g_str_equal(solr_select_get(select, "json.nl", "flat"), "map"))
        flatten_facets(answer);
    size_t layout = solr_select_is_on(select, "indent") ? JSON_INDENT(2) : JSON_COMPACT;
    char *dumped = json_dumps(answer, layout | JSON_REAL_PRECISION(SCORE_DIGITS));
    char *text = g_strconcat(dumped, "\n", NULL);
    free(dumped);
    return text;
}

/* A spreadsheet runs a cell that begins like a formula, unless an apostrophe comes first. */
static void append_cell(GString *csv, const char *text, gboolean is_first)
{
    const char *start = text + strspn(text, " \t\r\n");
    gboolean is_formula =
        *start != '\0' && strchr("=+-@", *start) != NULL && !column_read_number(text, &(double){0});
    g_autoptr(GString) cell = g_string_new(is_formula ? "'" : "");
    g_string_append(cell, text);
    g_string_replace(cell, "\"", "\"\"", 0);
    const char *quote = strpbrk(text, ",;\t\"\r\n") != NULL ? "\"" : "";
    g_string_append_printf(csv, "%s%s%s%s", is_first ? "" : ",", quote, cell->str, quote);
}

/* As in Solr, commas divide several values, and a backslash shields one within a value. */
static char *join_values(const json_t *value)
{
    if (!json_is_array(value))
        return value != NULL ? format_scalar(value) : g_strdup("");
    GString *joined = g_string_new(NULL);
    for (gsize i = 0; i < json_array_size(value); i++) {
        g_autoptr(GString) one = g_string_new(json_string_value(json_array_get(value, i)));
        if (json_array_size(value) > 1) {
            g_string_replace(one, "\\", "\\\\", 0);
            g_string_replace(one, ",", "\\,", 0);
        }
        g_string_append_printf(joined, "%s%s", i > 0 ? "," : "", one->str);
    }
    return g_string_free(joined, FALSE);
}

static json_t *list_documents(json_t *answer)
{
    json_t *documents = json_array();
    json_array_extend(documents, json_object_get(json_object_get(answer, "response"), "docs"));
    json_t *grouping = json_object_iter_value(json_object_iter(json_object_get(answer, "grouped")));
    const json_t *groups = json_object_get(grouping, "groups");
    for (gsize i = 0; i < json_array_size(groups); i++) {
        const json_t *members = json_object_get(json_array_get(groups, i), "doclist");
        json_array_extend(documents, json_object_get(members, "docs"));
    }
    return documents;
}

static char *write_csv(const SolrSelect *select, json_t *answer)
{
    g_autoptr(json_t) documents = list_documents(answer);
    g_autoptr(json_t) columns = json_object();
    g_auto(GStrv) names = solr_select_names(select, "fl");
    for (char **name = names; *name != NULL; name++) {
        if (strchr(*name, '*') == NULL)
            json_object_set_new(columns, *name, json_null());
    }
    for (gsize i = 0; i < json_array_size(documents); i++)
        json_object_update_missing(columns, json_array_get(documents, i));

    GString *csv = g_string_new(NULL);
    for (gsize row = 0; row <= json_array_size(documents); row++) {
        for (void *each = json_object_iter(columns); each != NULL;
             each = json_object_iter_next(columns, each)) {
            const char *name = json_object_iter_key(each);
            g_autofree char *text =
                row == 0 ? g_strdup(name)
                         : join_values(json_object_get(json_array_get(documents, row - 1), name));
            append_cell(csv, text, each == json_object_iter(columns));
        }
        g_string_append_c(csv, '\n');
    }
    return g_string_free(csv, FALSE);
}

Response *solr_write(const SolrSelect *select, json_t *answer)
{
    const char *form = solr_select_get(select, "wt", "xml");
    if (g_str_equal(form, "csv") && json_object_get(answer, "error") == NULL)
        return response_new_text("text/csv; charset=utf-8", write_csv(select, answer));
    if (!g_str_equal(form, "xml"))
        return response_new_text("application/json; charset=utf-8", write_json(select, answer));
    GString *xml = g_string_new(XML_DECLARATION);
    write_xml(xml, answer, solr_select_is_on(select, "indent"));
    return response_new_text("application/xml; charset=utf-8", g_string_free(xml, FALSE));
}

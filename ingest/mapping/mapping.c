#include "ingest/mapping/mapping.h"

#include "base/limits.h"
#include "base/log.h"
#include "base/pattern.h"
#include "base/utf8.h"
#include "catalog/records/vocabulary.h"
#include "ingest/mapping/xml-path.h"
#include "ingest/plan/entry.h"
#include "ingest/plan/sort-title.h"

/* In characters. */
#define USUAL_PIECE 256
#define LONGEST_PIECE 1024

static void append_prose(const xmlNode *parent, GString *text);

/* In pieces, since GLib takes quadratic time to compose a long text. Nothing composes with an
 * ASCII character after it, so that is the place to cut. */
static char *compose(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *composed = g_string_new(NULL);
    const char *start = valid;
    guint length = 0;
    for (const char *at = valid; *start != '\0'; at = g_utf8_next_char(at), length++) {
        gboolean may_cut = length > ((guchar)*at < 0x80 ? USUAL_PIECE : LONGEST_PIECE);
        if (*at != '\0' && !may_cut)
            continue;
        g_autofree char *piece = g_utf8_normalize(start, at - start, G_NORMALIZE_NFC);
        g_string_append(composed, piece);
        start = at;
        length = 0;
    }
    return g_string_free(composed, FALSE);
}

void mapping_add(Mapping *mapping, const char *field, const char *text, const char *language,
                 const char *uri)
{
    static const char *const codes[] = {"identifier", "link", "coordinates", NULL};
    if (mapping->is_full || (text == NULL && uri == NULL))
        return;
    if (mapping->fields->len >= LIMIT_RECORD_VALUES) {
        log_warning("%s: the record has more values than the limit of %d, so the rest are left "
                    "out; divide it into several records",
                    mapping->where, LIMIT_RECORD_VALUES);
        mapping->is_full = TRUE;
        return;
    }
    g_autofree char *composed = text != NULL ? compose(text) : NULL;
    g_autofree char *shown = sort_title_read(mapping->fields, field, composed);
    vocabulary_add(mapping->fields, field, shown, g_strv_contains(codes, field) ? NULL : language,
                   uri, mapping->where);
}

void mapping_add_sort_title(Mapping *mapping, const char *rest)
{
    g_autofree char *composed = rest != NULL ? compose(rest) : NULL;
    sort_title_add(mapping->fields, composed);
}

void mapping_add_list(Mapping *mapping, const char *field, const char *text, const char *language)
{
    g_auto(GStrv) values = g_strsplit_set(text != NULL ? text : "", ";", -1);
    for (char **value = values; *value != NULL; value++)
        mapping_add(mapping, field, *value, language, NULL);
}

void mapping_add_node(Mapping *mapping, const char *field, const xmlNode *node, const char *uri)
{
    g_autoptr(GString) prose = g_string_new(NULL);
    if (node != NULL)
        append_prose(node, prose);
    g_autofree char *composed = compose(prose->str);
    g_autofree char *unmarked = sort_title_read(mapping->fields, field, composed);
    g_autofree char *text = utf8_clean_line(unmarked);
    mapping_add(mapping, field, *text != '\0' ? text : NULL, xml_language(node), uri);
}

char *mapping_text(Fields *fields, const char *field, const xmlNode *node)
{
    /* Not xml_text(), which drops the control characters that are marks here. */
    g_autoptr(xmlChar) content = xmlNodeGetContent(node);
    g_autofree char *unmarked = sort_title_read(fields, field, (const char *)content);
    g_autofree char *text = unmarked != NULL ? utf8_clean_line(unmarked) : NULL;
    return utf8_is_empty(text) ? NULL : g_steal_pointer(&text);
}

void mapping_apply(Mapping *mapping, const xmlNode *node, const MappingRule *rules,
                   void (*add)(Mapping *mapping, const char *field, const xmlNode *node))
{
    for (const MappingRule *rule = rules; rule->path != NULL; rule++) {
        g_autoptr(GPtrArray) found = xml_path_select(node, rule->path);
        for (guint i = 0; i < found->len; i++)
            add(mapping, rule->field, found->pdata[i]);
    }
}

static void append_prose(const xmlNode *parent, GString *text)
{
    static const char *const left_out[] = {"head", "idno", NULL};
    for (const xmlNode *node = parent->children; node != NULL; node = node->next) {
        if (node->type == XML_COMMENT_NODE || node->type == XML_PI_NODE)
            continue;
        if (!xml_is(node, NULL)) {
            g_autoptr(xmlChar) content = xmlNodeGetContent(node);
            g_string_append(text, content != NULL ? (const char *)content : "");
            continue;
        }
        /* Exports put no white space between paragraphs, or between the parts of a name. */
        if (xml_is(node->prev, NULL) || xml_is(node, "lb") || xml_is(node, "p"))
            g_string_append_c(text, ' ');
        if (!utf8_is_one_of(xml_name(node), left_out))
            append_prose(node, text);
    }
}

char *mapping_prose(const xmlNode *node)
{
    if (node == NULL)
        return NULL;
    g_autoptr(GString) text = g_string_new(NULL);
    append_prose(node, text);
    g_autofree char *clean = utf8_clean_line(text->str);
    return *clean != '\0' ? g_steal_pointer(&clean) : NULL;
}

gboolean mapping_is_maker(const char *role)
{
    return role != NULL &&
           pattern_matches("(?:^|/)(?:aut|cre|pht|art|cmp|ctg|(?:joint )?author|creator|"
                           "photographer|artist|composer|cartographer)\\W*$",
                           role);
}

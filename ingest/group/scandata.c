#include "ingest/group/scandata.h"

#include "base/limits.h"
#include "base/utf8.h"
#include "base/xml/xml.h"

#define LONGEST_VALUE 100

typedef struct {
    GHashTable *leaves;
    Leaf *leaf; /* The one that is being read, or NULL. */
    GString *value;
} Reader;

static void free_leaf(gpointer data)
{
    g_free(((Leaf *)data)->label);
    g_free(data);
}

static void on_open(gpointer data, const char *name, XmlElement *element)
{
    Reader *reader = data;
    const char *number = g_str_equal(name, "page") ? xml_element_get(element, "leafNum") : NULL;
    g_string_truncate(reader->value, 0);
    if (number == NULL || g_hash_table_size(reader->leaves) >= LIMIT_OCR_PAGES)
        return;
    reader->leaf = g_new0(Leaf, 1);
    int key = (int)CLAMP(g_ascii_strtoll(number, NULL, 10), 0, G_MAXINT);
    g_hash_table_insert(reader->leaves, GINT_TO_POINTER(key), reader->leaf);
}

static void on_text(gpointer data, const char *text, gsize length)
{
    Reader *reader = data;
    if (reader->value->len + length <= LONGEST_VALUE)
        g_string_append_len(reader->value, text, (gssize)length);
}

static void on_close(gpointer data, const char *name)
{
    Reader *reader = data;
    Leaf *leaf = reader->leaf;
    if (leaf == NULL)
        return;
    g_autofree char *value = utf8_clean_line(reader->value->str);
    if (g_str_equal(name, "addToAccessFormats"))
        leaf->is_left_out = g_ascii_strcasecmp(value, "false") == 0;
    else if (g_str_equal(name, "pageNumber") && leaf->label == NULL && *value != '\0')
        leaf->label = g_steal_pointer(&value);
    else if (g_str_equal(name, "page"))
        reader->leaf = NULL;
}

GHashTable *scandata_read(GBytes *bytes, const char *name, GError **error)
{
    static const XmlEvents events = {on_open, on_close, on_text};
    g_autoptr(GHashTable) leaves = g_hash_table_new_full(NULL, NULL, NULL, free_leaf);
    g_autoptr(GString) value = g_string_new(NULL);
    Reader reader = {leaves, NULL, value};
    return xml_stream(bytes, name, &events, &reader, error) ? g_steal_pointer(&leaves) : NULL;
}

#include "ingest/metadata/marc-field.h"

#include "base/pattern.h"
#include "ingest/plan/sort-title.h"

#include <string.h>

/* Enough of a text's end to tell whether a full stop belongs to its last word. */
#define TAIL_BYTES 12

/* Positions count, so white space must stay as it is. */
static char *cut(const xmlNode *node, gsize start, gsize length)
{
    g_autoptr(xmlChar) content = node != NULL ? xmlNodeGetContent(node) : NULL;
    if (content == NULL || strlen((const char *)content) < start + length)
        return NULL;
    g_autofree char *part = g_strndup((const char *)content + start, length);
    return g_str_is_ascii(part) ? g_steal_pointer(&part) : NULL;
}

char marc_field_leader(const xmlNode *record, gsize position)
{
    g_autofree char *character = cut(xml_child(record, "leader"), position, 1);
    return character != NULL ? *character : ' ';
}

xmlNode *marc_field_find(const xmlNode *record, const char *tag)
{
    xml_for_each (field, record, NULL) {
        if (xml_attribute_is(field, "tag", tag))
            return field;
    }
    return NULL;
}

char *marc_field_fixed(const xmlNode *record, const char *tag, gsize start, gsize length)
{
    return cut(marc_field_find(record, tag), start, length);
}

gboolean marc_field_is_beside_imprint(const xmlNode *field)
{
    const char *function = xml_attribute(field, "ind2");
    return xml_attribute_is(field, "tag", "264") && function != NULL &&
           strchr("234", *function) != NULL;
}

gboolean marc_field_has_code(const xmlNode *subfield, const char *codes)
{
    const char *code = xml_attribute(subfield, "code");
    return code != NULL && strlen(code) == 1 && strchr(codes, *code) != NULL;
}

char *marc_field_get(const xmlNode *field, const char *codes)
{
    xml_for_each (subfield, field, "subfield") {
        if (marc_field_has_code(subfield, codes))
            return xml_text(subfield);
    }
    return NULL;
}

static gboolean ends_in_abbreviation(const GString *text)
{
    const char *tail = text->str + text->len - MIN(text->len, TAIL_BYTES);
    if (tail > text->str)
        tail = g_utf8_find_next_char(tail, NULL);
    return pattern_matches("(?:\\.\\.|(?:^|[\\s.-])(?:\\p{L}\\p{M}*|etc|inc|co|ltd|bros|jr|sr|st|"
                           "ed|ill|vol|dept))\\.$",
                           tail);
}

static void trim_end(GString *text)
{
    while (text->len > 0 && strchr(" /:;,=", text->str[text->len - 1]) != NULL)
        g_string_truncate(text, text->len - 1);
}

static void strip_punctuation(GString *text)
{
    trim_end(text);
    if (g_str_has_suffix(text->str + text->len - MIN(text->len, 1), ".") &&
        !ends_in_abbreviation(text))
        g_string_truncate(text, text->len - 1);
    trim_end(text);
}

/* German catalogues put the words that do not count in sorting between << and >>. */
static void append_subfield(GString *text, const xmlNode *subfield, const char *separator)
{
    g_autofree char *written = xml_text(subfield);
    if (written == NULL)
        return;
    g_autofree char *value = sort_title_unmark(written);
    if (text->len > 0)
        g_string_append(text, separator);
    for (const char *at = value; *at != '\0'; at++) {
        if ((*at == '<' || *at == '>') && at[1] == *at)
            at++;
        else
            g_string_append_c(text, *at);
    }
}

static char *finish(GString *text)
{
    strip_punctuation(text);
    /* One pair of brackets may span several subfields, as in "[Leeds : Post, 1871]". */
    if (text->str[0] == '[' && strchr(text->str, ']') == NULL)
        g_string_erase(text, 0, 1);
    else if (g_str_has_suffix(text->str, "]") && strchr(text->str, '[') == NULL)
        g_string_truncate(text, text->len - 1);
    return g_string_free(text, text->len == 0);
}

char *marc_field_join(const xmlNode *field, const char *codes, const char *subdivisions)
{
    GString *text = g_string_new(NULL);
    xml_for_each (subfield, field, "subfield") {
        if (marc_field_has_code(subfield, codes)) {
            append_subfield(text, subfield, " ");
        } else if (marc_field_has_code(subfield, subdivisions)) {
            strip_punctuation(text);
            append_subfield(text, subfield, " -- ");
        }
    }
    return finish(text);
}

char *marc_field_plain(const xmlNode *subfield)
{
    GString *text = g_string_new(NULL);
    append_subfield(text, subfield, "");
    return finish(text);
}

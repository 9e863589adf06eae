#include "ingest/metadata/mods-name.h"

#include "base/pattern.h"
#include "base/utf8.h"

#include <string.h>

static void append_part(GString *text, const char *separator, const char *part)
{
    if (utf8_is_empty(part))
        return;
    /* Records made from MARC keep the punctuation that stood between its subfields. */
    while (text->len > 0 && text->str[text->len - 1] == ',')
        g_string_truncate(text, text->len - 1);
    gboolean has_stop = text->len > 0 && *separator == '.' && text->str[text->len - 1] == '.';
    /* A numeral or a fuller form belongs to the name before it: "Henry VIII", "T. (Thomas)". */
    if (has_stop || pattern_matches("^\\(|^(?-i)[IVX]+(?:,|\\.?$)", part))
        separator = " ";
    g_string_append_printf(text, "%s%s", text->len > 0 ? separator : "", part);
}

/* The parts of @type; with NULL, those of none that MODS knows. */
static char *join_type(const xmlNode *name, const char *type, const char *separator)
{
    static const char *const types[] = {"family", "given", "termsOfAddress", "date", NULL};
    GString *text = g_string_new(NULL);
    xml_for_each (part, name, "namePart") {
        gboolean is_wanted = type != NULL ? xml_attribute_is(part, "type", type)
                                          : !utf8_is_one_of(xml_attribute(part, "type"), types);
        g_autofree char *value = is_wanted ? xml_text(part) : NULL;
        append_part(text, separator, value);
    }
    return g_string_free(text, FALSE);
}

char *mods_name_join(const xmlNode *name)
{
    char *display = xml_text(xml_child(name, "displayForm"));
    if (display != NULL)
        return display;
    /* The parts of a body's name are its units, from the largest down. */
    gboolean is_body =
        xml_attribute_is(name, "type", "corporate") || xml_attribute_is(name, "type", "conference");
    g_autofree char *untyped = join_type(name, NULL, is_body ? ". " : ", ");
    g_autofree char *family = join_type(name, "family", " ");
    g_autofree char *given = join_type(name, "given", " ");
    g_autofree char *terms = join_type(name, "termsOfAddress", ", ");
    g_autofree char *dates = join_type(name, "date", ", ");

    /* Some records give the whole name, and its parts as well. */
    gboolean is_repeated = strstr(untyped, family) != NULL && strstr(untyped, given) != NULL &&
                           *family != '\0' && *given != '\0';
    GString *text = g_string_new(is_repeated ? "" : family);
    append_part(text, ", ", untyped);
    append_part(text, ", ", is_repeated ? NULL : given);
    append_part(text, ", ", terms);
    append_part(text, ", ", dates);
    if (g_str_has_suffix(text->str, ","))
        g_string_truncate(text, text->len - 1);
    return g_string_free(text, FALSE);
}

#include "ingest/metadata/marc-title.h"

#include "base/pattern.h"
#include "catalog/records/fields.h"
#include "ingest/metadata/marc-field.h"
#include "ingest/plan/sort-title.h"

#include <string.h>

/* Only for these is it worth recording that nothing is skipped, as in "Los Angeles". */
#define LIKE_AN_ARTICLE                                                                            \
    "^\\W*(?:the|an?|d(?:er|ie|as|e[mnst]?)|ein(?:e[mnrs]?)?|l(?:[aeo]s?)?|un(?:[aeo]s?)?|el|els|" \
    "il|i|gli|[ao]s?|um|uma|het|een|e[nt]|ett|ei|t|az|egy|al|ha|yr?)[\\s'’-]"

/* From the marks in the first subfield of the title. */
static const char *find_marked(const xmlNode *field, const char *title)
{
    xml_for_each (subfield, field, "subfield") {
        if (!marc_field_has_code(subfield, "ak"))
            continue;
        g_autoptr(xmlChar) written = xmlNodeGetContent(subfield);
        g_autoptr(Fields) marked = fields_new();
        g_free(sort_title_read(marked, "title", (const char *)written));
        const char *rest = fields_get(marked, FIELD_SORT_TITLE);
        g_autofree char *whole = marc_field_get(field, "ak");
        if (rest == NULL || whole == NULL)
            return NULL;
        g_autofree char *shown = sort_title_unmark(whole);
        gsize skipped = g_str_has_suffix(shown, rest) ? strlen(shown) - strlen(rest) : 0;
        return skipped > 0 && strncmp(title, shown, skipped) == 0 ? title + skipped : NULL;
    }
    return NULL;
}

/* Hebrew and Arabic join the article to its word. Elsewhere, a count that ends within a word is a
 * cataloguer's slip. */
static gboolean may_begin_filing(const char *at)
{
    gunichar before = g_utf8_get_char(g_utf8_prev_char(at));
    GUnicodeScript script = g_unichar_get_script(before);
    return *at != '\0' && (script == G_UNICODE_SCRIPT_HEBREW || script == G_UNICODE_SCRIPT_ARABIC ||
                           !g_unichar_isalnum(before) || g_unichar_isspace(g_utf8_get_char(at)));
}

/* MARC counts a diacritic as a character, even in a record whose letters are composed. */
static const char *skip_characters(const char *title, gsize count, gboolean counts_diacritics)
{
    const char *at = title;
    for (gsize passed = 0; passed < count && *at != '\0'; at = g_utf8_next_char(at))
        passed +=
            counts_diacritics ? g_unichar_fully_decompose(g_utf8_get_char(at), FALSE, NULL, 0) : 1;
    return may_begin_filing(at) ? at : NULL;
}

const char *marc_title_find_filing(const xmlNode *field, const char *title)
{
    const char *marked = find_marked(field, title);
    const char *indicator = xml_attribute(field, "ind2");
    if (marked != NULL || indicator == NULL || !g_ascii_isdigit(*indicator))
        return marked;
    if (*indicator == '0')
        return pattern_matches(LIKE_AN_ARTICLE, title) ? title : NULL;
    const char *rest = skip_characters(title, *indicator - '0', TRUE);
    return rest != NULL ? rest : skip_characters(title, *indicator - '0', FALSE);
}

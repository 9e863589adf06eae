#include "ingest/plan/sort-title.h"

#include "base/pattern.h"
#include "base/utf8.h"

/* Some systems keep MARC-8's own codes for the two controls. Angle brackets that stand apart from
 * their words, or around the whole title, are quotation marks. The German exchange formats also
 * have "Der ¬Titel", with one sign before the first word that counts. */
#define CONTROLS "[\\x{98}\\x{88}]([^\\x{9c}\\x{89}]{0,200})[\\x{9c}\\x{89}]"
#define BRACKETS "<<(?!\\s)([^<>]{1,200})>>(?=.*\\w)"
#define NOT_SIGNS "¬([^¬]{1,200})¬"
#define MARKED "(?|" CONTROLS "|" BRACKETS "|" NOT_SIGNS ")"
#define SINGLE_SIGN "^(\\p{L}{1,5}[ '’])¬(?=\\w)"

char *sort_title_unmark(const char *text)
{
    g_autofree char *paired = g_regex_replace(pattern_get(MARKED), text, -1, 0, "\\1", 0, NULL);
    return g_regex_replace(pattern_get(SINGLE_SIGN), paired != NULL ? paired : text, -1, 0, "\\1",
                           0, NULL);
}

void sort_title_add(Fields *fields, const char *rest)
{
    if (rest == NULL || fields_find(fields, "title") != NULL)
        return;
    fields_remove(fields, FIELD_SORT_TITLE);
    g_autofree char *line = utf8_clean_line(rest);
    fields_add(fields, FIELD_SORT_TITLE, line, NULL, NULL);
}

static void add_marked(Fields *fields, const char *text)
{
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(pattern_get("^[\\s\"'“„«([]*" MARKED "|" SINGLE_SIGN "(?!.*¬)"), text, 0,
                       &match))
        return;
    int end = 0;
    g_match_info_fetch_pos(match, 0, NULL, &end);
    g_autofree char *rest = sort_title_unmark(text + end);
    sort_title_add(fields, rest);
}

char *sort_title_read(Fields *fields, const char *field, const char *written)
{
    static const char *const titles[] = {"title", "alternative", "subtitle", "isPartOf", NULL};
    if (written == NULL || !utf8_is_one_of(field, titles))
        return g_strdup(written);
    g_autofree char *valid = g_utf8_make_valid(written, -1);
    if (g_ascii_strcasecmp(field, "title") == 0)
        add_marked(fields, valid);
    return sort_title_unmark(valid);
}

#include "base/rights.h"

#include "base/pattern.h"

#include <string.h>

#define COMMONS "http://creativecommons.org/"
#define STATEMENTS "http://rightsstatements.org/vocab/"

static const struct {
    const char *code;
    const char *label;
} statements[] = {
    {"InC", "In Copyright"},
    {"InC-OW-EU", "In Copyright: EU Orphan Work"},
    {"InC-EDU", "In Copyright: Educational Use Permitted"},
    {"InC-NC", "In Copyright: Non-Commercial Use Permitted"},
    {"InC-RUU", "In Copyright: Rights-holders Unlocatable or Unidentifiable"},
    {"NoC-CR", "No Copyright: Contractual Restrictions"},
    {"NoC-NC", "No Copyright: Non-Commercial Use Only"},
    {"NoC-OKLR", "No Copyright: Other Known Legal Restrictions"},
    {"NoC-US", "No Copyright: United States"},
    {"CNE", "Copyright Not Evaluated"},
    {"UND", "Copyright Undetermined"},
    {"NKC", "No Known Copyright"},
};

gboolean rights_is_web_address(const char *text)
{
    gboolean is_web = g_str_has_prefix(text, "http://") || g_str_has_prefix(text, "https://");
    return is_web && strpbrk(text, " \t\n<>\"{}|\\^`") == NULL &&
           g_uri_is_valid(text, G_URI_FLAGS_ENCODED, NULL);
}

/* The groups of @pattern in @text, the whole match first; NULL if it does not match. */
static GStrv match_groups(const char *pattern, const char *text)
{
    g_autoptr(GMatchInfo) match = NULL;
    return g_regex_match(pattern_get(pattern), text, 0, &match) ? g_match_info_fetch_all(match)
                                                                : NULL;
}

static char *canonical_commons(const char *text)
{
    g_auto(GStrv) groups =
        match_groups("^(?:https?://)?(?:www\\.)?creativecommons\\.org/"
                     "((?:licenses|publicdomain)/[a-z-]+/\\d\\.\\d(?:/(?!deed|legalcode)[a-z]+)?)"
                     "(?:/(?:(?:deed|legalcode)[\\w.-]*)?)?(?:[?#]\\S*)?$",
                     text);
    if (groups == NULL)
        return NULL;
    g_autofree char *path = g_ascii_strdown(groups[1], -1);
    return g_strconcat(COMMONS, path, "/", NULL);
}

static char *canonical_statement(const char *text)
{
    g_auto(GStrv) groups = match_groups("^(?:https?://)?(?:www\\.)?rightsstatements\\.org/"
                                        "(?:vocab|page)/([a-z-]+)/1\\.0/?(?:[?#]\\S*)?$",
                                        text);
    for (gsize i = 0; groups != NULL && i < G_N_ELEMENTS(statements); i++) {
        if (g_ascii_strcasecmp(groups[1], statements[i].code) == 0)
            return g_strconcat(STATEMENTS, statements[i].code, "/1.0/", NULL);
    }
    return NULL;
}

char *rights_canonical(const char *text)
{
    if (strcasestr(text, "creativecommons.org") != NULL)
        return canonical_commons(text);
    return strcasestr(text, "rightsstatements.org") != NULL ? canonical_statement(text) : NULL;
}

char *rights_label(const char *uri)
{
    if (g_str_has_prefix(uri, COMMONS "publicdomain/mark/"))
        return g_strdup("Public Domain");
    if (g_str_has_prefix(uri, COMMONS "publicdomain/zero/"))
        return g_strdup("CC0");
    if (g_str_has_prefix(uri, COMMONS "licenses/")) {
        g_autofree char *terms = g_ascii_strup(uri + strlen(COMMONS "licenses/"), -1);
        return g_strconcat("CC ", g_strstrip(g_strdelimit(terms, "/", ' ')), NULL);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(statements); i++) {
        g_autofree char *known = g_strconcat(STATEMENTS, statements[i].code, "/1.0/", NULL);
        if (g_str_equal(uri, known))
            return g_strdup(statements[i].label);
    }
    return g_strdup(uri);
}

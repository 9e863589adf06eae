#include "search/text/filing.h"

#include <string.h>

/* A space stands for the end of a word, and an apostrophe for any of its forms. The Dutch "'t"
 * has lost its apostrophe with the other leading signs. */
static const struct {
    const char *language;
    const char *articles[14];
} languages[] = {
    {"af", {"die ", "n "}},
    {"ar", {"al-", "el-"}},
    {"ca", {"el ", "la ", "els ", "les ", "l'", "un ", "una "}},
    {"cy", {"y ", "yr "}},
    {"da", {"den ", "det ", "de ", "en ", "et "}},
    {"de",
     {"der ", "die ", "das ", "den ", "dem ", "des ", "ein ", "eine ", "einer ", "eines ", "einem ",
      "einen "}},
    {"el", {"ο ", "η ", "το ", "οι ", "τα "}},
    {"en", {"the ", "a ", "an "}},
    {"es", {"el ", "la ", "lo ", "los ", "las ", "un ", "una "}},
    {"fr", {"le ", "la ", "les ", "l'", "un ", "une "}},
    {"ga", {"an ", "na "}},
    {"he", {"ha-", "he-"}},
    {"hu", {"a ", "az ", "egy "}},
    {"it", {"il ", "lo ", "la ", "i ", "gli ", "le ", "l'", "un ", "uno ", "una ", "un'"}},
    {"nb", {"den ", "det ", "de ", "en ", "ei ", "et "}},
    {"nl", {"de ", "het ", "een ", "t ", "n "}},
    {"nn", {"den ", "det ", "dei ", "ein ", "ei ", "eit "}},
    {"no", {"den ", "det ", "de ", "en ", "ei ", "et "}},
    {"pt", {"o ", "a ", "os ", "as ", "um ", "uma "}},
    {"sv", {"den ", "det ", "de ", "en ", "ett "}},
};

static gboolean is_sign(gunichar c)
{
    /* Romanised titles begin with modifier letters, such as the ayn of ʻAbd. */
    return !g_unichar_isalnum(c) || g_unichar_type(c) == G_UNICODE_MODIFIER_LETTER;
}

static const char *skip_signs(const char *text)
{
    while (*text != '\0' && is_sign(g_utf8_get_char(text)))
        text = g_utf8_next_char(text);
    return text;
}

const char *filing_skip_signs(const char *title)
{
    const char *rest = skip_signs(title);
    return *rest != '\0' ? rest : title;
}

static gunichar to_table_form(gunichar c)
{
    if (g_unichar_isspace(c))
        return ' ';
    return c == 0x2019 || c == 0x02bc ? '\'' : g_unichar_tolower(c);
}

/* What follows @article, or NULL if @title does not begin with it or has nothing else. */
static const char *skip_article(const char *title, const char *article)
{
    for (; *article != '\0'; article = g_utf8_next_char(article)) {
        if (to_table_form(g_utf8_get_char(title)) != g_utf8_get_char(article))
            return NULL;
        title = g_utf8_next_char(title);
    }
    const char *rest = skip_signs(title);
    return *rest != '\0' ? rest : NULL;
}

static gboolean is_language(const char *tag, const char *code)
{
    return g_str_has_prefix(tag, code) && strcspn(tag, "-") == strlen(code);
}

const char *filing_skip_article(const char *title, const char *language)
{
    const char *start = filing_skip_signs(title);
    for (gsize i = 0; i < G_N_ELEMENTS(languages); i++) {
        if (!is_language(language != NULL ? language : "en", languages[i].language))
            continue;
        for (const char *const *article = languages[i].articles; *article != NULL; article++) {
            const char *rest = skip_article(start, *article);
            if (rest != NULL)
                return rest;
        }
    }
    /* A cataloguer's English title is common on works in any language. */
    const char *rest = skip_article(start, "the ");
    return rest != NULL ? rest : start;
}

#include "search/text/term-pattern.h"

#include "search/text/tokens.h"

#include <libstemmer.h>
#include <string.h>

#define STEM_LETTERS_KEPT 2

TermPattern *term_pattern_new(TermMatch match, const char *text)
{
    TermPattern *pattern = g_new0(TermPattern, 1);
    pattern->match = match;
    pattern->text = g_strdup(text);
    pattern->start = g_strdup(match == TERM_FUZZY ? "" : text);
    return pattern;
}

/* Two mistakes in a short word would match a good part of any dictionary. */
int term_pattern_usual_edits(const char *term)
{
    glong length = g_utf8_strlen(term, -1);
    return (length > 2) + (length > 5);
}

TermPattern *term_pattern_new_fuzzy(const char *text, int edits)
{
    TermPattern *pattern = term_pattern_new(edits > 0 ? TERM_FUZZY : TERM_EXACT, text);
    pattern->edits = MIN(edits, MOST_EDITS);
    return pattern;
}

static struct sb_stemmer *open_stemmer(const char *language)
{
    g_autofree char *primary = g_ascii_strdown(language, (gssize)strcspn(language, "-_"));
    return sb_stemmer_new(primary, "UTF_8");
}

gboolean term_pattern_can_stem(const char *language)
{
    struct sb_stemmer *stemmer = open_stemmer(language);
    gboolean exists = stemmer != NULL;
    sb_stemmer_delete(stemmer);
    return exists;
}

/* Borrowed until the next call. */
static const char *stem_of(const TermPattern *pattern, const char *term)
{
    return (const char *)sb_stemmer_stem(pattern->stemmer, (const sb_symbol *)term,
                                         (int)strlen(term));
}

/* The index holds no stems, so that one index serves every language. Stemmers change endings, and
 * may change the stem's last letter too, as in happy and happiness. */
TermPattern *term_pattern_new_stemmed(const char *text, const char *language)
{
    TermPattern *pattern = term_pattern_new(TERM_STEMMED, text);
    pattern->stemmer = open_stemmer(language);
    pattern->stem = g_strdup(stem_of(pattern, text));
    const char *at = text;
    const char *in_stem = pattern->stem;
    for (int kept = 0; *at != '\0' && g_utf8_get_char(at) == g_utf8_get_char(in_stem); kept++) {
        in_stem = g_utf8_next_char(in_stem);
        if (*in_stem == '\0' && kept >= STEM_LETTERS_KEPT)
            break;
        at = g_utf8_next_char(at);
    }
    pattern->start[at - text] = '\0';
    return pattern;
}

void term_pattern_free(TermPattern *pattern)
{
    sb_stemmer_delete(pattern->stemmer);
    g_free(pattern->text);
    g_free(pattern->start);
    g_free(pattern->stem);
    g_free(pattern);
}

/* Levenshtein's distance, with two swapped letters as one edit; a row for each letter of @term. */
static gboolean is_within_edits(const TermPattern *pattern, const char *term, guint *hopeless)
{
    gunichar wanted[TERM_MOST_BYTES + 1];
    int rows[3][TERM_MOST_BYTES + 1];
    int length = 0;
    rows[0][0] = 0;
    for (const char *at = pattern->text; *at != '\0'; at = g_utf8_next_char(at)) {
        wanted[++length] = g_utf8_get_char(at);
        rows[0][length] = length;
    }
    int count = 0;
    gunichar previous = 0;
    for (const char *at = term; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        const int *above = rows[count % 3];
        const int *two_above = rows[(count + 2) % 3];
        int *row = rows[++count % 3];
        int least = row[0] = count;
        for (int i = 1; i <= length; i++) {
            row[i] = MIN(above[i - 1] + (wanted[i] != c), MIN(above[i], row[i - 1]) + 1);
            if (i > 1 && count > 1 && wanted[i] == previous && wanted[i - 1] == c)
                row[i] = MIN(row[i], two_above[i - 2] + 1);
            least = MIN(least, row[i]);
        }
        if (least > pattern->edits) {
            *hopeless = g_utf8_next_char(at) - term;
            return FALSE;
        }
        previous = c;
    }
    return rows[count % 3][length] <= pattern->edits;
}

gboolean term_pattern_accepts(const TermPattern *pattern, const char *term, guint *hopeless)
{
    *hopeless = G_MAXUINT;
    switch (pattern->match) {
    case TERM_EXACT:
        return term[0] == pattern->text[0] && g_str_equal(term, pattern->text);
    case TERM_PREFIX:
        return g_str_has_prefix(term, pattern->text);
    case TERM_FUZZY:
        return is_within_edits(pattern, term, hopeless);
    default:
        return g_str_has_prefix(term, pattern->start) &&
               g_str_equal(stem_of(pattern, term), pattern->stem);
    }
}

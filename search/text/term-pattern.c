#include "search/text/term-pattern.h"

#include "annotations/words.h"
#include "search/text/edit-distance.h"
#include "search/text/fold.h"
#include "search/text/wildcard.h"

#include <libstemmer.h>
#include <string.h>

#define STEM_LETTERS_KEPT 2
#define FIRST_IDEOGRAPH 0x2e80
#define PAST_IDEOGRAPHS 0x40000

TermPattern *term_pattern_new(TermMatch match, const char *text)
{
    TermPattern *pattern = g_new0(TermPattern, 1);
    pattern->match = match;
    pattern->text = g_strdup(text);
    pattern->start = g_strdup(match == TERM_FUZZY || match == TERM_RUN ? "" : text);
    if (match == TERM_FUZZY || match == TERM_WILDCARD || match == TERM_RUN) {
        glong count = 0;
        pattern->letters = g_utf8_to_ucs4_fast(text, -1, &count);
        pattern->letter_count = count;
    }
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
    gboolean is_fuzzy = edits > 0 && strlen(text) <= TERM_MOST_BYTES;
    TermPattern *pattern = term_pattern_new(is_fuzzy ? TERM_FUZZY : TERM_EXACT, text);
    pattern->edits = MIN(edits, MOST_EDITS);
    return pattern;
}

static char *longest_literal(const char *text)
{
    g_auto(GStrv) literals = g_strsplit_set(text, WILDCARDS, -1);
    const char *longest = "";
    for (GStrv literal = literals; *literal != NULL; literal++)
        longest = strlen(*literal) > strlen(longest) ? *literal : longest;
    return g_strdup(longest);
}

TermPattern *term_pattern_new_wildcard(const char *text)
{
    /* Like any long word, a long pattern goes by its beginning. */
    g_autoptr(GString) kept = g_string_new(text);
    if (kept->len > WILDCARD_MOST_LETTERS) {
        g_string_truncate(kept, g_utf8_find_prev_char(text, text + WILDCARD_MOST_LETTERS) - text);
        if (!g_str_has_suffix(kept->str, "*"))
            g_string_append_c(kept, '*');
    }
    TermPattern *pattern = term_pattern_new(TERM_WILDCARD, kept->str);
    pattern->start[strcspn(pattern->start, WILDCARDS)] = '\0';
    pattern->literal = longest_literal(kept->str);
    return pattern;
}

gunichar term_pattern_run_script(const char *term)
{
    gunichar c = g_utf8_get_char(term);
    if (words_is_ideographic(c))
        return FIRST_IDEOGRAPH;
    return fold_unspaced_script(c);
}

TermPattern *term_pattern_new_run(const char *text, int edits)
{
    TermPattern *pattern = term_pattern_new(TERM_RUN, text);
    pattern->edits = MIN(edits, MOST_EDITS);
    gunichar lowest = 0;
    for (const char *at = text; *at != '\0' && lowest == 0; at = g_utf8_next_char(at))
        lowest = term_pattern_run_script(at);
    gunichar past = lowest == FIRST_IDEOGRAPH ? PAST_IDEOGRAPHS : lowest + UNSPACED_BLOCK_SIZE;
    pattern->lowest = g_ucs4_to_utf8(&lowest, 1, NULL, NULL, NULL);
    pattern->past = g_ucs4_to_utf8(&past, 1, NULL, NULL, NULL);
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
    g_free(pattern->lowest);
    g_free(pattern->past);
    g_free(pattern->letters);
    g_free(pattern->literal);
    g_free(pattern->stem);
    g_free(pattern);
}

static gboolean is_within_edits(const TermPattern *pattern, const char *term, guint *hopeless)
{
    EditTable table;
    const int *edits = edit_distance_to_beginnings(
        &table, pattern->letters, (int)pattern->letter_count, term, pattern->edits, hopeless);
    return edits != NULL && edits[pattern->letter_count] <= pattern->edits;
}

static gboolean matches_wildcard(const TermPattern *pattern, const char *term)
{
    if (strstr(term, pattern->literal) == NULL || !g_utf8_validate(term, -1, NULL))
        return FALSE;
    Wildcard wildcard = {pattern->letters, pattern->letter_count};
    WildcardStates states = wildcard_begin(wildcard);
    for (const char *at = term; *at != '\0' && states != 0; at = g_utf8_next_char(at))
        states = wildcard_step(wildcard, states, g_utf8_get_char(at));
    return wildcard_has_matched(states, wildcard.count);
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
    case TERM_WILDCARD:
        return matches_wildcard(pattern, term);
    case TERM_RUN:
        return strcmp(term, pattern->lowest) >= 0 && strcmp(term, pattern->past) < 0;
    default:
        return g_str_has_prefix(term, pattern->start) &&
               g_str_equal(stem_of(pattern, term), pattern->stem);
    }
}

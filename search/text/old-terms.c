#include "search/text/old-terms.h"

#include "search/text/fold.h"
#include "search/text/tokens.h"
#include "search/text/typed-words.h"
#include "search/text/wildcard.h"

#include <string.h>

/* Letters and marks that are now dropped or respelt, and were kept. */
static gboolean was_kept(gunichar c)
{
    gboolean is_indic = c >= 0x0900 && c <= 0x0dff;
    return fold_is_apostrophe_letter(c) ||
           (is_indic && (g_unichar_isalpha(c) || g_unichar_ismark(c)));
}

/* Returns whether @c is folded or cut otherwise now. */
static gboolean fold_as_before(gunichar c, Folded *folded)
{
    fold_character(c, folded);
    gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
    gsize count = g_unichar_fully_decompose(c, TRUE, parts, G_N_ELEMENTS(parts));
    gboolean is_changed = folded->class == CHARACTER_UNSPACED;
    for (gsize i = 0; i < count; i++)
        is_changed |= was_kept(parts[i]);
    if (!is_changed || folded->class == CHARACTER_SEPARATOR)
        return wildcard_is_sign(c);

    folded->class = g_unichar_ismark(parts[0]) ? CHARACTER_ATTACHED : CHARACTER_LETTER;
    folded->length = 0;
    for (gsize i = 0; i < count; i++)
        folded->length +=
            g_unichar_to_utf8(g_unichar_tolower(parts[i]), folded->bytes + folded->length);
    return TRUE;
}

/* FALSE if the word has no room for it. */
static gboolean append_folded(TypedWord *word, const Folded *folded)
{
    GString *written_out = word->spellings[0];
    if (written_out->len + folded->length > TERM_MOST_BYTES)
        return FALSE;
    for (guint i = 0; i < folded->length; i++) {
        if (folded->bytes[i] != FOLD_UMLAUT) {
            g_string_append_c(written_out, folded->bytes[i]);
            g_string_append_c(word->spellings[1], folded->bytes[i]);
        } else if (written_out->len > 0 && strchr("aou", written_out->str[written_out->len - 1])) {
            g_string_append_c(written_out, 'e');
        }
    }
    return TRUE;
}

GPtrArray *old_terms_read(const char *text)
{
    g_autoptr(GPtrArray) words = typed_words_new();
    gboolean differs = FALSE;
    gboolean has_room = FALSE;
    CharacterClass within = CHARACTER_SEPARATOR;
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        Folded folded;
        differs |= fold_as_before(g_utf8_get_char(at), &folded);
        if (folded.class == CHARACTER_IDEOGRAPH ||
            (folded.class == CHARACTER_LETTER && within != CHARACTER_LETTER)) {
            typed_words_add(words);
            has_room = TRUE;
        }
        if (folded.class != CHARACTER_ATTACHED)
            within = folded.class;
        if (within != CHARACTER_SEPARATOR && has_room)
            has_room = append_folded(words->pdata[words->len - 1], &folded);
    }
    return differs && words->len > 0 ? g_steal_pointer(&words) : NULL;
}

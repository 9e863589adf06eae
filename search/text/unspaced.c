#include "search/text/unspaced.h"

#include "search/text/fold.h"

#include <unicode/ubrk.h>
#include <unicode/uchar.h>

/* Lao has the same signs as Thai, in the same order. */
#define LAO_OFFSET 0x80
#define SARA_A 0x0e30
#define SARA_AA 0x0e32
#define SARA_AM 0x0e33
#define SARA_E 0x0e40
#define SARA_AE 0x0e41
#define NIKHAHIT 0x0e4d

#define LAO_HO 0x0eab
#define LAO_NO 0x0e99
#define LAO_MO 0x0ea1
#define LAO_HO_NO 0x0edc
#define LAO_HO_MO 0x0edd
#define BURMESE_U 0x1025
#define BURMESE_UU 0x1026
#define BURMESE_SIGN_II 0x102e
#define BURMESE_DOT_BELOW 0x1037
#define BURMESE_STACKER 0x1039
#define BURMESE_ASAT 0x103a
#define KHMER_STACKER 0x17d2

static gunichar as_thai(gunichar c)
{
    return c >= 0x0e80 && c <= 0x0eff ? c - LAO_OFFSET : c;
}

static gboolean is_tone(gunichar c)
{
    return as_thai(c) >= 0x0e48 && as_thai(c) <= 0x0e4b;
}

static gboolean is_stacked_vowel(gunichar c)
{
    return as_thai(c) == NIKHAHIT ||
           (as_thai(c) >= 0x0e31 && as_thai(c) <= 0x0e3c && g_unichar_ismark(c));
}

gboolean unspaced_can_begin(gunichar c)
{
    gboolean is_following_vowel = as_thai(c) >= SARA_A && as_thai(c) <= SARA_AM;
    return !g_unichar_ismark(c) && !is_following_vowel;
}

gboolean unspaced_can_end(gunichar c)
{
    gboolean is_leading_vowel = u_hasBinaryProperty((UChar32)c, UCHAR_LOGICAL_ORDER_EXCEPTION);
    return !is_leading_vowel && c != BURMESE_STACKER && c != KHMER_STACKER;
}

static gboolean can_part(gunichar before, gunichar after)
{
    return unspaced_can_end(before) && unspaced_can_begin(after);
}

gboolean unspaced_can_break(const char *at)
{
    /* In Burmese, a consonant under an asat closes the syllable before it. */
    const char *next = g_utf8_next_char(at);
    if (g_utf8_get_char(next) == BURMESE_DOT_BELOW)
        next = g_utf8_next_char(next);
    return g_utf8_get_char(next) != BURMESE_ASAT &&
           can_part(g_utf8_get_char(g_utf8_prev_char(at)), g_utf8_get_char(at));
}

static gboolean makes_sara_am(gunichar first, gunichar second)
{
    return as_thai(first) == NIKHAHIT && (as_thai(second) == SARA_AA || as_thai(second) == SARA_AM);
}

/* The one letter that looks like the two together, or 0. */
static gunichar compose(gunichar first, gunichar second)
{
    if (as_thai(first) == SARA_E && second == first)
        return first + (SARA_AE - SARA_E);
    if (makes_sara_am(first, second))
        return first - (NIKHAHIT - SARA_AM);
    if (first == LAO_HO && (second == LAO_NO || second == LAO_MO))
        return second == LAO_NO ? LAO_HO_NO : LAO_HO_MO;
    if (first == BURMESE_U && second == BURMESE_SIGN_II)
        return BURMESE_UU;
    return first == second && g_unichar_ismark(first) ? first : 0;
}

/* Signs on one consonant look the same in whichever order they are typed. */
static gboolean is_out_of_order(gunichar first, gunichar second)
{
    if (is_tone(second))
        return as_thai(first) == SARA_AM;
    return (is_tone(first) && is_stacked_vowel(second)) ||
           (first == BURMESE_ASAT && second == BURMESE_DOT_BELOW);
}

static void append_letter(GArray *letters, UnspacedLetter letter)
{
    if (letters->len > 0) {
        UnspacedLetter *last = &g_array_index(letters, UnspacedLetter, letters->len - 1);
        /* A tone mark may stand between the halves of a sara am. */
        if (letters->len > 1 && is_tone(last->c) && makes_sara_am(last[-1].c, letter.c)) {
            gunichar nikhahit = last[-1].c;
            last[-1].c = last->c;
            last->c = nikhahit;
        }
        gunichar before = last->c;
        gunichar both = compose(before, letter.c);
        if (both != 0) {
            *last = (UnspacedLetter){both, last->start, letter.end};
            return;
        }
        if (is_out_of_order(before, letter.c)) {
            last->c = letter.c;
            letter.c = before;
        }
    }
    g_array_append_val(letters, letter);
}

static gboolean is_letter_of(gunichar script, const char *at)
{
    gunichar c = g_utf8_get_char(at);
    return fold_unspaced_script(c) == script && fold_is_unspaced(c);
}

/* Whether the letters at @at are only one, with its marks. */
static gboolean is_single_letter(gunichar script, const char *at)
{
    at = g_utf8_next_char(at);
    while (is_letter_of(script, at) && g_unichar_ismark(g_utf8_get_char(at)))
        at = g_utf8_next_char(at);
    return !is_letter_of(script, at);
}

static gboolean is_attached(const char *at)
{
    Folded folded;
    fold_character(g_utf8_get_char(at), &folded);
    return folded.class == CHARACTER_ATTACHED;
}

GArray *unspaced_read_run(const char *text)
{
    GArray *letters = g_array_new(FALSE, FALSE, sizeof(UnspacedLetter));
    gunichar script = fold_unspaced_script(g_utf8_get_char(text));
    const char *after_space = text;
    for (const char *at = text;; at = g_utf8_next_char(at)) {
        if (is_letter_of(script, at)) {
            append_letter(letters, (UnspacedLetter){g_utf8_get_char(at), at, g_utf8_next_char(at)});
        } else if ((*at == ' ' || *at == '\n') && is_letter_of(script, at + 1)) {
            /* Any other space is taken for the end of a word. */
            gboolean is_stray =
                is_single_letter(script, after_space) || is_single_letter(script, at + 1) ||
                !can_part(g_utf8_get_char(g_utf8_prev_char(at)), g_utf8_get_char(at + 1));
            if (!is_stray)
                return letters;
            after_space = at + 1;
        } else if (!is_attached(at)) {
            return letters;
        }
    }
}

static void close_iterator(gpointer iterator)
{
    ubrk_close(iterator);
}

/* Opening one costs more than breaking a line, so each thread keeps its own. */
static UBreakIterator *get_iterator(UErrorCode *status)
{
    static GPrivate kept = G_PRIVATE_INIT(close_iterator);
    if (g_private_get(&kept) == NULL)
        g_private_set(&kept, ubrk_open(UBRK_WORD, "", NULL, 0, status));
    return g_private_get(&kept);
}

GArray *unspaced_find_words(const GArray *letters)
{
    /* All four scripts are in the basic plane, so a letter is one unit of UTF-16. */
    g_autofree UChar *units = g_new(UChar, letters->len);
    for (guint i = 0; i < letters->len; i++)
        units[i] = (UChar)g_array_index(letters, UnspacedLetter, i).c;

    UErrorCode status = U_ZERO_ERROR;
    UBreakIterator *iterator = get_iterator(&status);
    if (U_SUCCESS(status))
        ubrk_setText(iterator, units, (int32_t)letters->len, &status);
    /* The rules are part of the library, so only memory can be lacking. */
    if (U_FAILURE(status))
        g_error("ICU cannot break text into words: %s", u_errorName(status));

    GArray *ends = g_array_new(FALSE, FALSE, sizeof(guint));
    for (int32_t end = ubrk_next(iterator); end != UBRK_DONE; end = ubrk_next(iterator)) {
        /* Among letters that its dictionary lacks, ICU may cut a cluster. */
        if ((guint)end == letters->len || can_part(units[end - 1], units[end]))
            g_array_append_val(ends, end);
    }
    return ends;
}

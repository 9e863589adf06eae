#include "search/text/fold.h"

#include "annotations/words.h"

#include <string.h>

#define ZERO_WIDTH_SPACE 0x200b
#define MODIFIER_APOSTROPHE 0x02bc
#define LONGEST_RESPELLING 6 /* In bytes. */

/* Signs that readers leave out when they type, in order. The vowel signs of Indic scripts and the
 * voicing marks of kana are not among them. Nor is the nukta of Bengali and Oriya, where it makes
 * everyday letters. */
static const struct {
    gunichar first, last;
} optional_signs[] = {
    {0x0300, 0x036f},                                       /* Accents. */
    {0x0483, 0x0489},                                       /* Church Slavonic. */
    {0x0591, 0x05c7},                                       /* Hebrew. */
    {0x0610, 0x061a}, {0x0640, 0x0640},   {0x064b, 0x065f}, /* Arabic. */
    {0x0670, 0x0670}, {0x06d6, 0x06ed},   {0x0730, 0x074a}, /* Arabic and Syriac. */
    {0x093c, 0x093c}, {0x0951, 0x0954},                     /* Devanagari's nukta and accents. */
    {0x0a3c, 0x0a3c}, {0x0abc, 0x0abc},   /* The nukta of Gurmukhi and Gujarati. */
    {0x17b4, 0x17b5},                     /* Khmer's invisible vowels. */
    {0x1ab0, 0x1aff}, {0x1dc0, 0x1dff},   /* More accents. */
    {0xfe00, 0xfe2f}, {0xe0100, 0xe01ef}, /* Variants of a glyph. */
};

/* What Unicode does not decompose, in order. */
static const struct {
    gunichar c;
    const char *as;
} respellings[] = {
    {L'ß', "ss"},
    {L'æ', "ae"},
    {L'ø', "o\1"},
    {L'đ', "d"},
    {L'ħ', "h"},
    {L'ı', "i"},
    {L'ł', "l"},
    {L'œ', "oe"},
    /* The umlaut, and the small e that Fraktur has for it. */
    {0x0308, "\1"},
    {0x0364, "\1"},
    {L'ς', "σ"},
    {L'ى', "ي"},
    {L'ٱ', "ا"},
    {L'ک', "ك"},
    {L'ی', "ي"},
    /* Letters of Bengali and Malayalam that are also typed as a consonant, a virama and a ZWJ. */
    {L'ৎ', "ত্"},
    {L'ൺ', "ണ്"},
    {L'ൻ', "ന്"},
    {L'ർ', "ര്"},
    {L'ൽ', "ല്"},
    {L'ൾ', "ള്"},
    {L'ൿ', "ക്"},
    {L'ꝛ', "r"},
};

static gboolean is_optional(gunichar c)
{
    for (gsize i = 0; i < G_N_ELEMENTS(optional_signs) && c >= optional_signs[i].first; i++) {
        if (c <= optional_signs[i].last)
            return TRUE;
    }
    return fold_is_apostrophe_letter(c);
}

gboolean fold_is_apostrophe(gunichar c)
{
    switch (c) {
    case '\'':
    case '"':
    case '`':
    case 0x00b4: /* The acute accent. */
    case MODIFIER_APOSTROPHE:
    case 0x055a: /* Armenian. */
    case 0x05f3: /* Geresh. */
    case 0x05f4: /* Gershayim. */
    case 0x1fbd: /* Greek koronis and breathings. */
    case 0x1fbf:
    case 0x1ffe:
    case 0x2018: /* Curly quotes. */
    case 0x2019:
    case 0x201b:
    case 0x201c:
    case 0x201d:
    case 0x2032: /* Primes. */
    case 0x2033:
    case 0xff07: /* Full width. */
        return TRUE;
    default:
        return FALSE;
    }
}

gboolean fold_is_apostrophe_letter(gunichar c)
{
    gboolean is_prime_comma_or_half_ring = c >= 0x02b9 && c <= 0x02bf && c != MODIFIER_APOSTROPHE;
    gboolean is_stroke = c == 0x02c8 || c == 0x02ca || c == 0x02cb || c == 0x02ee;
    gboolean is_saltillo = c == 0xa78b || c == 0xa78c;
    return is_prime_comma_or_half_ring || is_stroke || is_saltillo;
}

gboolean fold_is_unspaced(gunichar c)
{
    return fold_unspaced_script(c) != 0 && (g_unichar_isalpha(c) || g_unichar_ismark(c)) &&
           !is_optional(c);
}

static gboolean is_letter(gunichar c)
{
    /* Transcribers put old ligatures and abbreviations in the private area. */
    return (g_unichar_isalnum(c) && c != MODIFIER_APOSTROPHE) ||
           g_unichar_type(c) == G_UNICODE_PRIVATE_USE;
}

static void append_part(Folded *folded, gunichar c)
{
    char *end = folded->bytes + folded->length;
    c = g_unichar_tolower(c);
    for (gsize i = 0; i < G_N_ELEMENTS(respellings) && c >= respellings[i].c; i++) {
        if (respellings[i].c == c) {
            folded->length += g_strlcpy(end, respellings[i].as, LONGEST_RESPELLING + 1);
            return;
        }
    }
    if (g_unichar_isdigit(c))
        c = '0' + g_unichar_digit_value(c);
    if (c < 0x80 ? g_ascii_isalnum(c) : !is_optional(c) && (is_letter(c) || g_unichar_ismark(c)))
        folded->length += g_unichar_to_utf8(c, end);
}

void fold_character(gunichar c, Folded *folded)
{
    folded->length = 0;
    if (!is_letter(c) && !g_unichar_ismark(c)) {
        gboolean is_invisible = g_unichar_type(c) == G_UNICODE_FORMAT && c != ZERO_WIDTH_SPACE;
        folded->class = is_invisible ? CHARACTER_ATTACHED : CHARACTER_SEPARATOR;
        return;
    }
    gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
    gsize count = g_unichar_fully_decompose(c, TRUE, parts, G_N_ELEMENTS(parts));
    for (gsize i = 0; i < count; i++)
        append_part(folded, parts[i]);

    if (fold_is_unspaced(c))
        folded->class = CHARACTER_UNSPACED;
    else if (folded->length == 0 || g_unichar_ismark(parts[0]))
        folded->class = CHARACTER_ATTACHED;
    else
        folded->class = words_is_ideographic(parts[0]) ? CHARACTER_IDEOGRAPH : CHARACTER_LETTER;
}

char *fold_text(const char *text)
{
    GString *result = g_string_new(NULL);
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        Folded folded;
        fold_character(g_utf8_get_char(at), &folded);
        if (folded.class == CHARACTER_SEPARATOR)
            g_string_append_unichar(result, g_utf8_get_char(at));
        for (guint i = 0; i < folded.length; i++) {
            if (folded.bytes[i] != FOLD_UMLAUT)
                g_string_append_c(result, folded.bytes[i]);
        }
    }
    return g_string_free(result, FALSE);
}

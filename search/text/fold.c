#include "search/text/fold.h"

#include "annotations/words.h"

#include <string.h>

#define ZERO_WIDTH_SPACE 0x200b
#define MODIFIER_APOSTROPHE 0x02bc

/* Signs that readers leave out when they type. The vowel signs of Indic scripts and the voicing
 * marks of kana are not among them. */
static const struct {
    gunichar first, last;
} optional_signs[] = {
    {0x0300, 0x036f}, {0x1ab0, 0x1aff},   {0x1dc0, 0x1dff}, /* Accents. */
    {0x0483, 0x0489},                                       /* Church Slavonic. */
    {0x0591, 0x05c7},                                       /* Hebrew. */
    {0x0610, 0x061a}, {0x0640, 0x0640},   {0x064b, 0x065f}, /* Arabic. */
    {0x0670, 0x0670}, {0x06d6, 0x06ed},   {0x0730, 0x074a}, /* Arabic and Syriac. */
    {0xfe00, 0xfe2f}, {0xe0100, 0xe01ef},                   /* Variants of a glyph. */
};

/* What Unicode does not decompose. */
static const struct {
    gunichar c;
    const char *as;
} respellings[] = {
    {0x0308, "\1"}, {0x0364, "\1"}, /* The umlaut, and the small e that Fraktur has for it. */
    {L'ø', "o\1"},  {L'ß', "ss"},   {L'æ', "ae"}, {L'œ', "oe"}, {L'ł', "l"},
    {L'đ', "d"},    {L'ħ', "h"},    {L'ı', "i"},  {L'ꝛ', "r"},  {L'ς', "σ"},
    {L'ٱ', "ا"},    {L'ی', "ي"},    {L'ى', "ي"},  {L'ک', "ك"},
};

static gboolean is_optional(gunichar c)
{
    for (gsize i = 0; i < G_N_ELEMENTS(optional_signs); i++) {
        if (c >= optional_signs[i].first && c <= optional_signs[i].last)
            return TRUE;
    }
    return FALSE;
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
    for (gsize i = 0; c >= 0x80 && i < G_N_ELEMENTS(respellings); i++) {
        if (respellings[i].c == c) {
            folded->length += g_strlcpy(end, respellings[i].as, 4);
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

    if (folded->length == 0 || g_unichar_ismark(parts[0]))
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

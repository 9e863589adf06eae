#include "base/dating/date-fold.h"

#define ARABIC_TATWEEL 0x0640

static int digit_value(gunichar c)
{
    static const gunichar han_digits[] = U"〇一二三四五六七八九";
    for (int value = 0; value <= 9; value++) {
        if (c == han_digits[value])
            return value;
    }
    return g_unichar_digit_value(c);
}

/* Letters that Unicode does not take apart. */
static gunichar plain_letter(gunichar c)
{
    static const gunichar pairs[][2] = {
        {U'ς', U'σ'}, {U'ł', 'l'}, {U'ø', 'o'}, {U'ı', 'i'}, {U'đ', 'd'}, {U'ɔ', U'ↄ'},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(pairs); i++) {
        if (c == pairs[i][0])
            return pairs[i][1];
    }
    return c;
}

static gboolean is_ignored(gunichar c)
{
    return g_unichar_ismark(c) || g_unichar_type(c) == G_UNICODE_FORMAT || c == ARABIC_TATWEEL;
}

void date_fold_append(GString *folded, gunichar c)
{
    if (c < 0x80) {
        g_string_append_c(folded, g_ascii_tolower((char)c));
        return;
    }
    /* Turkish "MÖ" means BC, but "Mo" is a Monday or Missouri. */
    if (c == U'Ö' || c == U'ö') {
        g_string_append(folded, "oe");
        return;
    }
    if (c == U'Ↄ') /* The reversed C of Roman numerals. */
        c = U'ↄ';
    gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
    gsize count = g_unichar_fully_decompose(c, TRUE, parts, G_N_ELEMENTS(parts));
    for (gsize i = 0; i < count; i++) {
        int digit = digit_value(parts[i]);
        if (digit >= 0)
            g_string_append_c(folded, (char)('0' + digit));
        else if (!is_ignored(parts[i]))
            g_string_append_unichar(folded, plain_letter(g_unichar_tolower(parts[i])));
    }
}

char *date_fold_letters(const char *words)
{
    GString *folded = g_string_new(NULL);
    for (const char *at = words; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        if (g_unichar_isalpha(c))
            date_fold_append(folded, c);
    }
    return g_string_free(folded, FALSE);
}

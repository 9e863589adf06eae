#include "annotations/words.h"

#include <string.h>

#define FIRST_IDEOGRAPHIC 0x2e80

gboolean words_is_ideographic(gunichar c)
{
    if (c < FIRST_IDEOGRAPHIC)
        return FALSE;
    GUnicodeScript script = g_unichar_get_script(c);
    gboolean is_shared_sign = (c >= 0x3000 && c <= 0x30ff) || (c >= 0xff01 && c <= 0xff0f);
    return script == G_UNICODE_SCRIPT_HAN || script == G_UNICODE_SCRIPT_HIRAGANA ||
           script == G_UNICODE_SCRIPT_KATAKANA || is_shared_sign;
}

gboolean words_need_space(const char *before, const char *after)
{
    if (!words_is_ideographic(g_utf8_get_char(after)))
        return TRUE;
    return !words_is_ideographic(g_utf8_get_char(g_utf8_prev_char(before + strlen(before))));
}

static gboolean is_right_to_left(gunichar c)
{
    switch (g_unichar_get_script(c)) {
    case G_UNICODE_SCRIPT_ARABIC:
    case G_UNICODE_SCRIPT_HEBREW:
    case G_UNICODE_SCRIPT_SYRIAC:
    case G_UNICODE_SCRIPT_THAANA:
    case G_UNICODE_SCRIPT_NKO:
    case G_UNICODE_SCRIPT_SAMARITAN:
        return TRUE;
    default:
        return FALSE;
    }
}

gboolean words_find_direction(const char *text, Box box, Direction *direction)
{
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        if (!g_unichar_isalpha(c))
            continue;
        if (words_is_ideographic(c) && box.height / 3 > box.width / 2)
            *direction = DIRECTION_DOWN;
        else
            *direction = is_right_to_left(c) ? DIRECTION_RTL : DIRECTION_LTR;
        return TRUE;
    }
    return FALSE;
}

Box words_slice_box(Box box, Direction direction, glong from, glong to, glong length)
{
    if (box_is_empty(box))
        return box;
    int extent = direction == DIRECTION_DOWN ? box.height : box.width;
    int start = (int)(extent * from / length);
    int size = MAX((int)(extent * to / length) - start, 1);
    if (direction == DIRECTION_DOWN)
        return (Box){box.x, box.y + start, box.width, size};
    if (direction == DIRECTION_RTL)
        start = extent - start - size;
    return (Box){box.x + start, box.y, size, box.height};
}

gsize words_length_without_hyphen(const char *word)
{
    static const char *const hyphens[] = {"-", "\u00ad", "¬", "‐", "‑", "⸗", "=", "־"};
    gsize length = strlen(word);
    for (gsize i = 0; i < G_N_ELEMENTS(hyphens); i++) {
        gsize size = strlen(hyphens[i]);
        if (length > size && memcmp(word + length - size, hyphens[i], size) == 0)
            return length - size;
    }
    return length;
}

const char *words_whole(const Word *first, const Word *second)
{
    return second->flags & WORD_CORRECTED ? NULL : first->whole;
}

char *words_stem(const Word *first, const Word *second)
{
    const char *whole = words_whole(first, second);
    if (whole != NULL && strlen(whole) > strlen(second->text) &&
        g_str_has_suffix(whole, second->text))
        return g_strndup(whole, strlen(whole) - strlen(second->text));
    return g_strndup(first->text, words_length_without_hyphen(first->text));
}

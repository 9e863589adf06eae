#include "search/text/wildcard.h"

/* A star may match nothing, so to reach one is also to pass it. */
static WildcardStates reach(Wildcard pattern, guint state)
{
    gboolean is_star = state < pattern.count && pattern.letters[state] == '*';
    return (WildcardStates)(is_star ? 3 : 1) << state;
}

/* Folding takes a Korean syllable apart, and its vowel and final consonant are then like marks. */
static gboolean is_part_of_letter(gunichar c)
{
    return c >= 0x80 && (g_unichar_ismark(c) || (c >= 0x1160 && c <= 0x11ff));
}

WildcardStates wildcard_begin(Wildcard pattern)
{
    return reach(pattern, 0);
}

WildcardStates wildcard_step(Wildcard pattern, WildcardStates states, gunichar c)
{
    WildcardStates next = 0;
    for (guint state = 0; states != 0; state++, states >>= 1) {
        if ((states & 1) == 0)
            continue;
        gunichar wanted = state < pattern.count ? pattern.letters[state] : 0;
        gboolean follows_any_letter = state > 0 && pattern.letters[state - 1] == '?';
        if (wanted == '*' || (follows_any_letter && is_part_of_letter(c)))
            next |= reach(pattern, state);
        if (wanted == '?' || (wanted == c && wanted != '*'))
            next |= reach(pattern, state + 1);
    }
    return next;
}

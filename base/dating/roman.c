#include "base/dating/roman.h"

#include <glib.h>
#include <string.h>

/* In the order in which they may stand. */
static const struct {
    const char *letters;
    int value;
    int most; /* Times in a row. */
} numerals[] = {
    {"m", 1000, 2}, {"cm", 900, 1}, {"d", 500, 1}, {"cd", 400, 1}, {"c", 100, 4},
    {"xc", 90, 1},  {"ic", 99, 1},  {"l", 50, 1},  {"xl", 40, 1},  {"x", 10, 4},
    {"ix", 9, 1},   {"iix", 8, 1},  {"v", 5, 1},   {"iv", 4, 1},   {"i", 1, 4},
};

static const char *const variants[][2] = {
    {"ciↄ", "m"}, {"iↄ", "d"}, {"cioio", "md"}, {"ↀ", "m"}, {"j", "i"}, {"х", "x"}, {"і", "i"},
};

int roman_parse(const char *letters)
{
    g_autoptr(GString) plain = g_string_new(letters);
    for (gsize i = 0; i < G_N_ELEMENTS(variants); i++)
        g_string_replace(plain, variants[i][0], variants[i][1], 0);

    const char *rest = plain->str;
    int value = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(numerals); i++) {
        for (int n = 0; n < numerals[i].most && g_str_has_prefix(rest, numerals[i].letters); n++) {
            value += numerals[i].value;
            rest += strlen(numerals[i].letters);
        }
    }
    return *rest == '\0' ? value : 0;
}

#include "base/utf8.h"

#include <string.h>

gboolean utf8_is_printable(gunichar c)
{
    gboolean is_control = c < 0x20 || (c >= 0x7f && c <= 0x9f);
    return !is_control && c != 0xfeff && c != 0xfffe && c != 0xffff;
}

static char *clean(const char *text, gboolean keep_breaks)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *result = g_string_sized_new(strlen(valid));
    char gap = '\0';

    for (const char *at = valid; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        if (keep_breaks && (c == '\n' || c == '\r')) {
            gap = '\n';
        } else if (g_unichar_isspace(c)) {
            gap = gap == '\n' ? '\n' : ' ';
        } else if (utf8_is_printable(c)) {
            if (gap != '\0' && result->len > 0)
                g_string_append_c(result, gap);
            gap = '\0';
            g_string_append_len(result, at, g_utf8_next_char(at) - at);
        }
    }
    return g_string_free(result, FALSE);
}

char *utf8_clean_line(const char *text)
{
    return clean(text, FALSE);
}

char *utf8_clean_text(const char *text)
{
    return clean(text, TRUE);
}

char *utf8_shorten(const char *text, glong length)
{
    if (g_utf8_strlen(text, -1) <= length)
        return g_strdup(text);
    g_autofree char *start = g_utf8_substring(text, 0, length - 1);
    return g_strconcat(start, "…", NULL);
}

gboolean utf8_is_empty(const char *text)
{
    return text == NULL || *text == '\0';
}

gboolean utf8_is_one_of(const char *word, const char *const *list)
{
    for (; word != NULL && *list != NULL; list++) {
        if (g_ascii_strcasecmp(word, *list) == 0)
            return TRUE;
    }
    return FALSE;
}

/* Compares the runs of digits at *@a and *@b as numbers of any length, and steps past both. */
static int compare_numbers(const char **a, const char **b)
{
    const char *digits_a = *a + strspn(*a, "0");
    const char *digits_b = *b + strspn(*b, "0");
    size_t length_a = strspn(digits_a, G_CSET_DIGITS);
    size_t length_b = strspn(digits_b, G_CSET_DIGITS);
    *a = digits_a + length_a;
    *b = digits_b + length_b;
    if (length_a != length_b)
        return length_a < length_b ? -1 : 1;
    return strncmp(digits_a, digits_b, length_a);
}

int utf8_compare_naturally(const char *a, const char *b)
{
    const char *at_a = a;
    const char *at_b = b;
    while (*at_a != '\0' || *at_b != '\0') {
        int order = 0;
        if (g_ascii_isdigit(*at_a) && g_ascii_isdigit(*at_b))
            order = compare_numbers(&at_a, &at_b);
        else
            order = (guchar)g_ascii_tolower(*at_a++) - (guchar)g_ascii_tolower(*at_b++);
        if (order != 0)
            return order;
    }
    return strcmp(a, b);
}

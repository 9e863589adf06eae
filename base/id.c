#include "base/id.h"

#include "base/digest.h"
#include "base/limits.h"

#include <string.h>

#define LONGEST_NAME 64
#define DIGEST_LENGTH 8

gboolean id_is_valid(const char *id)
{
    gsize length = strlen(id);
    return length > 0 && length <= LIMIT_ID_LENGTH &&
           strspn(id, G_CSET_a_2_z G_CSET_DIGITS "-") == length && id[0] != '-' &&
           id[length - 1] != '-' && strstr(id, "--") == NULL;
}

static void append_hyphen(GString *id)
{
    if (id->len > 0 && id->str[id->len - 1] != '-')
        g_string_append_c(id, '-');
}

/* Appends @c in ASCII. FALSE if it is a letter or digit that has no such spelling. */
static gboolean append_character(GString *id, gunichar c)
{
    if (!g_unichar_isalnum(c)) {
        if (!g_unichar_ismark(c))
            append_hyphen(id);
        return TRUE;
    }
    char utf8[7] = {0};
    g_unichar_to_utf8(c, utf8);
    g_autofree char *ascii = g_str_to_ascii(utf8, "C");
    gsize before = id->len;
    for (const char *at = ascii; *at != '\0'; at++) {
        if (g_ascii_isalnum(*at))
            g_string_append_c(id, g_ascii_tolower(*at));
    }
    return id->len > before;
}

/* Ends @id, cut to @longest, with a digest that stands for whatever it no longer spells. */
static void append_digest(GString *id, gsize longest, const char *whole)
{
    Sha256 digest = digest_text(whole);
    g_string_truncate(id, longest - DIGEST_LENGTH - 1);
    append_hyphen(id);
    g_string_append_len(id, digest.hex, DIGEST_LENGTH);
}

char *id_from_text(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    /* macOS stores names decomposed; they must give the same id as anywhere else. */
    g_autofree char *normal = g_utf8_normalize(valid, -1, G_NORMALIZE_ALL);
    GString *id = g_string_new(NULL);
    gboolean spelt = TRUE;
    for (const char *at = normal; *at != '\0'; at = g_utf8_next_char(at))
        spelt &= append_character(id, g_utf8_get_char(at));
    if (id->len > 0 && id->str[id->len - 1] == '-')
        g_string_truncate(id, id->len - 1);

    if (!spelt || id->len == 0 || id->len > LONGEST_NAME)
        append_digest(id, LONGEST_NAME, normal);
    return g_string_free(id, FALSE);
}

char *id_join(const char *prefix, const char *text)
{
    g_autofree char *suffix = id_from_text(text);
    GString *id = g_string_new(prefix);
    g_string_append_printf(id, "-%s", suffix);
    if (id->len > LIMIT_ID_LENGTH)
        append_digest(id, LIMIT_ID_LENGTH, id->str);
    return g_string_free(id, FALSE);
}

char *id_for_image(const char *record_id, int page)
{
    return g_strdup_printf("%s-p%d", record_id, page);
}

char *id_split_image(const char *image_id, int *page)
{
    const char *hyphen = strrchr(image_id, '-');
    guint64 number = 0;
    if (hyphen == NULL || hyphen[1] != 'p' || hyphen[2] == '0' ||
        !g_ascii_string_to_unsigned(hyphen + 2, 10, 1, G_MAXINT, &number, NULL))
        return NULL;
    *page = (int)number;
    return g_strndup(image_id, hyphen - image_id);
}

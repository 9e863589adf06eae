#include "ingest/delivery/zip-names.h"

#include "base/encoding.h"
#include "base/file.h"
#include "base/log.h"
#include "base/pattern.h"
#include "ingest/delivery/code-page.h"

#include <string.h>

#define MOST_SOUGHT_NAMES 16

int zip_names_rank_citing(const char *name)
{
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    if (pattern_matches("(?:mets|sip|manifest)[^/]*\\.(?:xml|json|txt)$|"
                        "\\.(?:mets|csv|tsv|tab|md5|sha256)$|SUMS$",
                        valid))
        return 1;
    return pattern_matches("\\.(?:xml|json|rdf|txt)$", valid) ? 2 : 0;
}

/* Two bytes of Chinese often happen to be a letter in UTF-8, as 目录 is Ŀ¼. Three seldom are,
 * and a letter beside those of ASCII is what it seems. */
static gboolean is_utf8_by_chance(const char *name, const char *decoded)
{
    for (const char *at = name; *at != '\0'; at++) {
        gboolean is_in_word = at[1] != '\0' && ((guchar)at[0] >= 0x80 ? g_ascii_isalpha(at[1])
                                                                      : g_ascii_isalpha(at[0]) &&
                                                                            (guchar)at[1] >= 0x80);
        if ((guchar)*at >= 0xe0 || is_in_word)
            return FALSE;
    }
    for (const char *at = decoded; *at != '\0'; at = g_utf8_next_char(at)) {
        if ((guchar)*at >= 0x80 && !g_unichar_iswide(g_utf8_get_char(at)))
            return FALSE;
    }
    return TRUE;
}

char *zip_names_decode(const char *name, const char *code_page)
{
    gboolean may_differ = code_page != NULL && !g_str_is_ascii(name);
    g_autofree char *decoded = may_differ ? code_page_decode(name, code_page) : NULL;
    if (decoded == NULL || (g_utf8_validate(name, -1, NULL) && !is_utf8_by_chance(name, decoded)))
        return g_strdup(name);
    return g_steal_pointer(&decoded);
}

/* A link may be written with %20, and XML with &#252;. */
static void append_unescaped(GString *all, const char *text)
{
    for (const char *at = text; *at != '\0'; at++) {
        char *end = NULL;
        gboolean is_reference = at[0] == '&' && at[1] == '#';
        gboolean is_hex = is_reference && at[2] == 'x';
        guint64 code = is_reference ? g_ascii_strtoull(at + 2 + is_hex, &end, is_hex ? 16 : 10) : 0;
        if (code > 0 && code <= 0x10ffff && *end == ';') {
            g_string_append_unichar(all, (gunichar)code);
            at = end;
        } else if (*at == '%' && g_ascii_xdigit_value(at[1]) > 0 && g_ascii_isxdigit(at[2])) {
            g_string_append_c(
                all, (char)(g_ascii_xdigit_value(at[1]) * 16 + g_ascii_xdigit_value(at[2])));
            at += 2;
        } else {
            g_string_append_c(all, *at);
        }
    }
}

static char *join_texts(const GPtrArray *texts)
{
    /* Each file's own reader will say what is wrong with it. */
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    g_auto(LogCapture) capture = log_capture(warnings);
    GString *all = g_string_new(NULL);
    for (guint i = 0; i < texts->len; i++) {
        g_autofree char *text = encoding_decode_text(texts->pdata[i], "", NULL);
        if (text != NULL)
            append_unescaped(all, text);
    }
    return g_string_free(all, FALSE);
}

/* The innermost part of @path that is not ASCII, without its extension, since a table may give
 * only that. One or two letters would be found in any text. */
static gboolean is_cited(const char *path, const char *text)
{
    g_auto(GStrv) segments = g_strsplit_set(path, "/\\", -1);
    for (guint i = g_strv_length(segments); i-- > 0;) {
        if (g_str_is_ascii(segments[i]))
            continue;
        g_autofree char *stem = file_stem(segments[i]);
        const char *sought = strlen(stem) > 4 && !g_str_is_ascii(stem) ? stem : segments[i];
        g_autofree char *decomposed = g_utf8_normalize(sought, -1, G_NORMALIZE_NFD);
        return strlen(sought) > 4 && (strstr(text, sought) || strstr(text, decomposed));
    }
    return FALSE;
}

static guint count_cited(const GPtrArray *names, const char *code_page, const char *text)
{
    guint count = 0;
    for (guint i = 0; i < names->len; i += names->len / MOST_SOUGHT_NAMES + 1) {
        g_autofree char *name = code_page_decode(names->pdata[i], code_page);
        count += name != NULL && is_cited(name, text);
    }
    return count;
}

const char *zip_names_find_code_page(const char *path, const GPtrArray *names,
                                     const GPtrArray *texts)
{
    g_autoptr(GPtrArray) ranked = code_page_rank(names);
    /* It may be meant for the texts only, which Windows saves in another code page than names. */
    const char *named = encoding_get_fallback();
    gboolean is_named = named != NULL && code_page_is_plausible(names, named);
    if (is_named)
        g_ptr_array_insert(ranked, 0, (char *)named);

    g_autofree char *text = join_texts(texts);
    const char *best = ranked->pdata[0];
    guint most_cited = 0;
    for (guint i = 0; i < ranked->len; i++) {
        guint cited = count_cited(names, ranked->pdata[i], text);
        if (cited > most_cited) {
            best = ranked->pdata[i];
            most_cited = cited;
        }
    }
    if (most_cited == 0 && !is_named) {
        g_autofree char *example = zip_names_decode(names->pdata[0], best);
        log_warning("%s: its names are not UTF-8, so they are read as %s, as in \"%s\"; if that "
                    "is wrong, pack it again with UTF-8 names, or name the code page with "
                    "--encoding",
                    path, best, example);
    }
    return best;
}

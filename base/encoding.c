#include "base/encoding.h"

#include "base/error.h"
#include "base/log.h"
#include "base/utf8.h"

#include <string.h>

#define WESTERN "WINDOWS-1252"
#define VALIDATION_BLOCK 128
#define DECLARATION_BYTES 1024

static const char *fallback_encoding;

gboolean encoding_set_fallback(const char *name, GError **error)
{
    g_autofree char *trial = g_convert("", 0, "UTF-8", name, NULL, NULL, NULL);
    if (trial == NULL)
        return error_set(error, RECTO_ERROR_USAGE,
                         "--encoding: \"%s\" is unknown; `iconv --list` shows the names", name);
    fallback_encoding = g_intern_string(name);
    return TRUE;
}

const char *encoding_get_fallback(void)
{
    return fallback_encoding;
}

static gboolean starts_with(const guint8 *data, gsize length, const char *mark, gsize mark_length)
{
    return length >= mark_length && memcmp(data, mark, mark_length) == 0;
}

/* UTF-16 or UTF-32, by its byte-order mark or by the zero bytes of two ASCII characters. */
static const char *wide_encoding(const guint8 *data, gsize length)
{
    if (starts_with(data, length, "\xff\xfe\0\0", 4) ||
        starts_with(data, length, "\0\0\xfe\xff", 4))
        return "UTF-32";
    if (starts_with(data, length, "\xff\xfe", 2) || starts_with(data, length, "\xfe\xff", 2))
        return "UTF-16";
    if (length >= 4 && data[0] != 0 && data[1] == 0 && data[2] != 0 && data[3] == 0)
        return "UTF-16LE";
    if (length >= 4 && data[0] == 0 && data[1] != 0 && data[2] == 0 && data[3] != 0)
        return "UTF-16BE";
    return NULL;
}

char *encoding_peek(const guint8 *head, gsize length)
{
    if (wide_encoding(head, length) == NULL && memchr(head, '\0', length) != NULL)
        return NULL;
    GString *ascii = g_string_sized_new(length);
    for (gsize i = 0; i < length; i++) {
        if (head[i] != 0 && head[i] < 0x80)
            g_string_append_c(ascii, (char)head[i]);
    }
    return g_string_free(ascii, FALSE);
}

/* The encoding that XML or HTML declares. NULL for none, or for one that the bytes disprove. */
static char *declared_encoding(const char *data, gsize length)
{
    static const char *const disproved[] = {"utf-8", "utf8", "utf-16", "ascii", "us-ascii", NULL};
    static const char *const western[] = {"iso-8859-1", "latin1", NULL};
    g_autofree char *head = encoding_peek((const guint8 *)data, MIN(length, DECLARATION_BYTES));
    g_autoptr(GRegex) pattern =
        g_regex_new("<[?]?(?:xml|meta)\\b[^>]*(?:encoding|charset)\\s*=\\s*[\"']?([\\w-]+)",
                    G_REGEX_CASELESS, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (head == NULL || !g_regex_match(pattern, head, 0, &match))
        return NULL;

    g_autofree char *name = g_match_info_fetch(match, 1);
    if (utf8_is_one_of(name, disproved))
        return NULL;
    /* As in browsers: files labelled Latin-1 hold Windows' quotation marks and dashes. */
    return g_strdup(utf8_is_one_of(name, western) ? WESTERN : name);
}

/* Western languages have accented letters here and there. Whole words of high bytes are another
 * alphabet, and well-formed sequences are UTF-8 that has been damaged. */
static gboolean looks_western(const char *data, gsize length)
{
    gsize high = 0;
    gsize in_runs = 0;
    gsize well_formed = 0;
    for (gsize i = 0; i < length; i++) {
        if ((guchar)data[i] < 0x80)
            continue;
        high++;
        in_runs += i >= 2 && (guchar)data[i - 1] >= 0x80 && (guchar)data[i - 2] >= 0x80;
        well_formed += g_unichar_validate(g_utf8_get_char_validated(data + i, length - i));
    }
    return in_runs * 5 <= high && well_formed * 5 <= high;
}

static guint line_at(const char *data, gsize offset)
{
    guint line = 1;
    for (gsize i = 0; i < offset; i++)
        line += data[i] == '\n';
    return line;
}

static GBytes *convert(GBytes *bytes, const char *encoding, const char *name, GError **error)
{
    gsize length = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    gsize read = 0;
    gsize written = 0;
    char *text = g_convert(data, (gssize)length, "UTF-8", encoding, &read, &written, NULL);
    if (text == NULL || read < length) {
        g_free(text);
        error_set(error, RECTO_ERROR_INVALID,
                  "%s: line %u: not readable as %s; save the file as UTF-8, or name its "
                  "encoding with --encoding",
                  name, line_at(data, MIN(read, length)), encoding);
        return NULL;
    }
    return g_bytes_new_take(text, written);
}

static GBytes *convert_legacy(GBytes *bytes, guint line, const char *name, GError **error)
{
    gsize length = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    g_autofree char *declared = declared_encoding(data, length);
    if (declared != NULL || fallback_encoding != NULL)
        return convert(bytes, declared != NULL ? declared : fallback_encoding, name, error);

    if (!looks_western(data, length)) {
        error_set(error, RECTO_ERROR_INVALID,
                  "%s: line %u: not UTF-8, and the file does not say what it is; save it as "
                  "UTF-8, or name its encoding, as in --encoding windows-1251",
                  name, line);
        return NULL;
    }
    log_warning("%s: line %u: " ENCODING_GUESS "; if accented letters come out "
                "wrong, name the encoding with --encoding",
                name, line);
    return convert(bytes, WESTERN, name, error);
}

static inline gboolean is_control(guchar byte)
{
    return byte < 0x20 && byte != '\t' && byte != '\n' && byte != '\r' && byte != '\f';
}

static GBytes *without_controls(GBytes *bytes)
{
    gsize length = 0;
    const guchar *data = g_bytes_get_data(bytes, &length);
    guchar found = 0;
    for (gsize i = 0; i < length; i++)
        found |= is_control(data[i]);
    if (!found)
        return g_bytes_ref(bytes);

    guchar *kept = g_malloc(length);
    gsize count = 0;
    for (gsize i = 0; i < length; i++) {
        if (!is_control(data[i]))
            kept[count++] = data[i];
    }
    return g_bytes_new_take(kept, count);
}

/* Markup is nearly all ASCII, which can be passed over a block at a time. */
static gboolean is_utf8(const char *data, gsize length, const char **bad)
{
    for (gsize at = 0; at < length;) {
        gsize end = MIN(at + VALIDATION_BLOCK, length);
        guchar all = 0;
        for (gsize i = at; i < end; i++)
            all |= (guchar)data[i];
        while (end < length && ((guchar)data[end] & 0xc0) == 0x80)
            end++;
        if ((all >= 0x80 || end > at + VALIDATION_BLOCK) &&
            !g_utf8_validate_len(data + at, end - at, bad))
            return FALSE;
        at = end;
    }
    return TRUE;
}

static GBytes *decode_narrow(GBytes *bytes, const char *name, GError **error)
{
    g_autoptr(GBytes) clean = without_controls(bytes);
    gsize length = 0;
    const char *data = g_bytes_get_data(clean, &length);
    const char *bad = NULL;
    if (!is_utf8(data, length, &bad))
        return convert_legacy(clean, line_at(data, bad - data), name, error);
    return g_steal_pointer(&clean);
}

GBytes *encoding_decode(GBytes *bytes, const char *name, GError **error)
{
    gsize length = 0;
    const guint8 *data = g_bytes_get_data(bytes, &length);
    const char *wide = wide_encoding(data, length);
    gsize mark = starts_with(data, length, "\xef\xbb\xbf", 3) ? 3 : 0;

    g_autoptr(GBytes) narrow = wide != NULL ? convert(bytes, wide, name, error)
                                            : g_bytes_new_from_bytes(bytes, mark, length - mark);
    return narrow != NULL ? decode_narrow(narrow, name, error) : NULL;
}

char *encoding_decode_text(GBytes *bytes, const char *name, GError **error)
{
    g_autoptr(GBytes) decoded = encoding_decode(bytes, name, error);
    if (decoded == NULL)
        return NULL;
    gsize length = 0;
    const char *data = g_bytes_get_data(decoded, &length);
    GString *text = g_string_sized_new(length);
    for (gsize i = 0; i < length; i++) {
        gboolean is_second_of_pair = data[i] == '\n' && i > 0 && data[i - 1] == '\r';
        if (!is_second_of_pair)
            g_string_append_c(text, data[i] == '\r' ? '\n' : data[i]);
    }
    return g_string_free(text, FALSE);
}

#include "ingest/metadata/marc-encoding.h"

#include "base/encoding.h"
#include "base/log.h"
#include "base/pattern.h"

#include <string.h>
#include <yaz/yaz-iconv.h>

#define CODING_SCHEME_AT 9
#define ESCAPE '\x1b'
#define FIRST_DIACRITIC 0xe0
#define REPLACEMENT "\xef\xbf\xbd"

G_DEFINE_AUTO_CLEANUP_FREE_FUNC(yaz_iconv_t, yaz_iconv_close, NULL)

const char *marc_encoding_name(MarcEncoding encoding)
{
    return encoding == MARC_ENCODING_UTF8 ? "UTF-8" : "MARC-8";
}

/* In MARC-8 a diacritic stands before its letter, and only some letters take one. The same bytes
 * are the accented letters of a code page, which stand before anything. */
static gboolean looks_like_code_page(const char *record, gsize length)
{
    guint likely = 0;
    guint unlikely = 0;
    for (gsize i = 0; i + 1 < length; i++) {
        guchar byte = (guchar)record[i];
        guchar next = (guchar)record[i + 1];
        gboolean is_unassigned = (byte >= 0xc9 && byte < FIRST_DIACRITIC) || byte == 0xfc;
        if (is_unassigned || (byte >= FIRST_DIACRITIC && next < 0x80 && !g_ascii_isalpha(next)))
            unlikely++;
        else if (byte >= FIRST_DIACRITIC && strchr("aeiouy", g_ascii_tolower(next)) != NULL)
            likely++;
    }
    return unlikely > likely;
}

static guint count_utf8_sequences(const char *record, gsize length, guint *broken)
{
    guint count = 0;
    for (gsize i = 0; i < length; i++) {
        if ((guchar)record[i] < 0x80)
            continue;
        if (g_unichar_validate(g_utf8_get_char_validated(record + i, (gssize)(length - i)))) {
            i += g_utf8_skip[(guchar)record[i]] - 1;
            count++;
        } else {
            (*broken)++;
        }
    }
    return count;
}

MarcEncoding marc_encoding_detect(const char *record, gsize length, gboolean *is_guessed)
{
    MarcEncoding named = record[CODING_SCHEME_AT] == 'a' ? MARC_ENCODING_UTF8 : MARC_ENCODING_MARC8;
    guint broken = 0;
    guint sequences = count_utf8_sequences(record, length, &broken);
    MarcEncoding found = named;
    if (sequences > broken)
        found = MARC_ENCODING_UTF8;
    else if (memchr(record, ESCAPE, length) != NULL)
        found = MARC_ENCODING_MARC8;
    else if (broken > 0)
        found = looks_like_code_page(record, length) ? MARC_ENCODING_OTHER : MARC_ENCODING_MARC8;
    *is_guessed = found != named;
    return found;
}

static gboolean append_reference(const GMatchInfo *match, GString *text, gpointer data)
{
    g_autofree char *digits = g_match_info_fetch(match, 1);
    gunichar character = (gunichar)g_ascii_strtoull(digits, NULL, 16);
    g_string_append_unichar(text, character > 0 && g_unichar_validate(character) ? character : ' ');
    return FALSE;
}

static char *from_marc8(const char *text, gboolean *is_damaged)
{
    g_auto(yaz_iconv_t) converter = yaz_iconv_open("UTF-8", "MARC8");
    g_autofree char *input = g_strdup(text);
    size_t left = strlen(input);
    size_t room = 8 * left + 16;
    g_autofree char *output = g_malloc0(room + 1);
    char *from = input;
    char *to = output;
    while (converter != NULL && left > 0 && room >= strlen(REPLACEMENT) &&
           yaz_iconv(converter, &from, &left, &to, &room) == (size_t)-1) {
        *is_damaged = TRUE;
        if (left == 0 || room < strlen(REPLACEMENT))
            break;
        to = g_stpcpy(to, REPLACEMENT);
        room -= strlen(REPLACEMENT);
        from++;
        left--;
    }
    if (converter != NULL)
        yaz_iconv(converter, NULL, NULL, &to, &room);
    return g_utf8_make_valid(output, -1);
}

static char *to_utf8(const char *text, MarcEncoding encoding, gboolean *is_damaged)
{
    if (encoding == MARC_ENCODING_UTF8) {
        *is_damaged |= !g_utf8_validate(text, -1, NULL);
        return g_utf8_make_valid(text, -1);
    }
    gboolean is_plain = g_str_is_ascii(text) && strchr(text, ESCAPE) == NULL;
    g_autofree char *converted = is_plain ? g_strdup(text) : from_marc8(text, is_damaged);
    /* What MARC-8 has no code for is written as a reference, as in XML. */
    return g_regex_replace_eval(pattern_get("&#x([0-9a-f]{4,6});"), converted, -1, 0, 0,
                                append_reference, NULL, NULL);
}

static void collect_texts(const xmlNode *parent, GPtrArray *texts)
{
    for (xmlNode *node = parent->children; node != NULL; node = node->next) {
        if (node->type == XML_ELEMENT_NODE)
            collect_texts(node, texts);
        else if (node->type == XML_TEXT_NODE && node->content != NULL)
            g_ptr_array_add(texts, node);
    }
}

/* As a text file with a value on each line, so that it is judged whole and --encoding applies. */
static gboolean convert_code_page(const GPtrArray *texts, const char *where, GError **error)
{
    GString *all = g_string_new(NULL);
    for (guint i = 0; i < texts->len; i++) {
        const xmlNode *node = texts->pdata[i];
        g_autofree char *line = g_strdelimit(g_strdup((const char *)node->content), "\r\n", ' ');
        g_string_append_printf(all, "%s\n", line);
    }
    g_autoptr(GBytes) bytes = g_string_free_to_bytes(all);
    g_autofree char *decoded = encoding_decode_text(bytes, where, error);
    if (decoded == NULL)
        return FALSE;
    g_auto(GStrv) lines = g_strsplit_set(decoded, "\n", -1);
    guint count = g_strv_length(lines);
    for (guint i = 0; i < texts->len; i++)
        xmlNodeSetContent(texts->pdata[i], BAD_CAST(i < count ? lines[i] : ""));
    return TRUE;
}

gboolean marc_encoding_convert(xmlNode *record, MarcEncoding encoding, const char *where,
                               GError **error)
{
    g_autoptr(GPtrArray) texts = g_ptr_array_new();
    collect_texts(record, texts);
    if (encoding == MARC_ENCODING_OTHER)
        return convert_code_page(texts, where, error);

    gboolean is_damaged = FALSE;
    for (guint i = 0; i < texts->len; i++) {
        xmlNode *node = texts->pdata[i];
        g_autofree char *text = to_utf8((const char *)node->content, encoding, &is_damaged);
        xmlNodeSetContent(node, BAD_CAST text);
    }
    if (is_damaged)
        log_warning("%s: some bytes mean nothing in %s, and are shown as " REPLACEMENT
                    "; mend them in the catalogue",
                    where, marc_encoding_name(encoding));
    return TRUE;
}

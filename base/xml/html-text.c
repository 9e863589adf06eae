#include "base/xml/html-text.h"

#include "base/pattern.h"
#include "base/utf8.h"
#include "base/xml/xml.h"

typedef struct {
    GString *text;
    gboolean is_hidden;
} Reader;

static void note_edge(Reader *reader, const char *name, gboolean is_start)
{
    static const char *const blocks[] = {"p", "br", "div", "li", "tr", NULL};
    static const char *const hidden[] = {"script", "style", NULL};
    GString *text = reader->text;
    if (utf8_is_one_of(name, hidden))
        reader->is_hidden = is_start;
    if (utf8_is_one_of(name, blocks) && text->len > 0 && text->str[text->len - 1] != '\n')
        g_string_append_c(text, '\n');
}

static void on_open(gpointer reader, const char *name, XmlElement *element)
{
    note_edge(reader, name, TRUE);
}

static void on_close(gpointer reader, const char *name)
{
    note_edge(reader, name, FALSE);
}

static void on_text(gpointer data, const char *text, gsize length)
{
    Reader *reader = data;
    if (!reader->is_hidden)
        g_string_append_len(reader->text, text, (gssize)length);
}

char *html_text_extract(const char *text)
{
    static const XmlEvents events = {on_open, on_close, on_text};
    if (!pattern_matches("</[a-z]\\w*>|<br\\s*/?>", text))
        return g_strdup(text);
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    g_autoptr(GString) plain = g_string_new(NULL);
    if (!xml_stream_html(bytes, "HTML", &events, &(Reader){plain, FALSE}, NULL))
        return g_strdup(text);
    return g_strstrip(g_utf8_make_valid(plain->str, -1));
}

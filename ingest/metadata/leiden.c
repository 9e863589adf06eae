#include "ingest/metadata/leiden.h"

#include "annotations/formats/tei-reader.h"
#include "base/pattern.h"
#include "base/utf8.h"

#include <string.h>

#define SPACES " \t\r\n"
#define SIGN "[][()⟦⟧{}]"

static const char *const brackets[][3] = {{"ex", "(", ")"},
                                          {"supplied", "[", "]"},
                                          {"gap", "[---", "]"},
                                          {"del", "⟦", "⟧"},
                                          {"surplus", "{", "}"}};

typedef struct {
    GString *text;
    gboolean is_in_word; /* After a break within one, so white space is only the file's layout. */
} Writer;

static void append_text(Writer *writer, const char *text)
{
    if (writer->is_in_word)
        text += strspn(text, SPACES);
    writer->is_in_word &= *text == '\0';
    g_autofree char *flat = g_strdelimit(g_strdup(text), "\r\n\t", ' ');
    g_string_append(writer->text, flat);
}

/* Removes the spaces since the last letter, and keeps the brackets. Returns that letter, or 0. */
static gunichar close_up(GString *text)
{
    const char *end = text->str + text->len;
    const char *last = NULL;
    while ((last = g_utf8_find_prev_char(text->str, end)) != NULL &&
           g_utf8_strchr(" [](){}⟦⟧", -1, g_utf8_get_char(last)) != NULL)
        end = last;
    gunichar letter = last != NULL ? g_utf8_get_char(last) : 0;
    gsize kept = end - text->str;
    for (gsize i = kept; i < text->len; i++) {
        if (text->str[i] != ' ')
            text->str[kept++] = text->str[i];
    }
    g_string_truncate(text, kept);
    return letter;
}

static void append_break(Writer *writer, const xmlNode *node)
{
    writer->is_in_word = tei_breaks_word(node);
    gunichar last = writer->is_in_word ? close_up(writer->text) : 0;
    if (!xml_is(node, "lb"))
        return;
    if (g_unichar_isalnum(last) || g_unichar_ismark(last))
        g_string_append_c(writer->text, '-');
    g_string_append_c(writer->text, '\n');
}

static void append_node(Writer *writer, const xmlNode *node)
{
    static const char *const left_out[] = {"note", "head", "rdg", "sic", "orig", "desc", NULL};
    if (node->type == XML_TEXT_NODE)
        append_text(writer, (const char *)node->content);
    gboolean is_alternative = xml_is(node->parent, "choice") || xml_is(node, "note") ||
                              xml_is(node, "head") || xml_is(node, "rdg");
    if (!xml_is(node, NULL) || (is_alternative && utf8_is_one_of(xml_name(node), left_out)))
        return;
    if (xml_is(node, "lb") || tei_breaks_word(node))
        append_break(writer, node);
    if (xml_is(node, "ab") || xml_is(node, "l"))
        g_string_append_c(writer->text, '\n');

    const char *closing = "";
    for (gsize i = 0; i < G_N_ELEMENTS(brackets); i++) {
        if (xml_is(node, brackets[i][0])) {
            g_string_append(writer->text, brackets[i][1]);
            closing = brackets[i][2];
        }
    }
    for (const xmlNode *child = node->children; child != NULL; child = child->next)
        append_node(writer, child);
    g_string_append(writer->text, closing);
}

char *leiden_write(const xmlNode *edition)
{
    Writer writer = {g_string_new(NULL), FALSE};
    append_node(&writer, edition);
    return g_string_free(writer.text, FALSE);
}

char *leiden_to_reading(const char *text)
{
    static const char *const rewritings[][2] = {
        {"\\[---[^][]{0,200}\\]", " … "},
        {"\\{[^{}]{0,200}\\}|" SIGN, ""},
        {"-\\n", ""},
        {"\\s+", " "},
    };
    if (!pattern_matches("[\\pL\\pM](?:" SIGN "{1,9}(?:-\\n" SIGN "{0,9})?|-\\n" SIGN "{1,9})\\pL|"
                         "-\\n[\\pL\\pM]{1,99}-\\n",
                         text))
        return NULL;
    char *reading = g_strdup(text);
    for (gsize i = 0; i < G_N_ELEMENTS(rewritings) && reading != NULL; i++) {
        g_autofree char *before = reading;
        reading = g_regex_replace_literal(pattern_get(rewritings[i][0]), before, -1, 0,
                                          rewritings[i][1], 0, NULL);
    }
    return reading;
}

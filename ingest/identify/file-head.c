#include "ingest/identify/file-head.h"

#include "base/encoding.h"
#include "base/pattern.h"

#include <string.h>

#define BLANKS " \t\r\n"
/* The list and the record itself may have any names. */
#define FREELY_NAMED_LEVELS 2

/* The next start or end tag from @at on, past any declaration, comment and DOCTYPE; or NULL. */
static const char *find_tag(const char *at)
{
    at = strchr(at, '<');
    while (at != NULL && (at[1] == '?' || at[1] == '!')) {
        const char *end = g_str_has_prefix(at, "<!--") ? strstr(at, "-->") : at + 1;
        at = end != NULL ? strchr(end, '<') : NULL;
    }
    return at;
}

static char *local_name(const char *tag)
{
    g_autofree char *name = g_strndup(tag + 1, strcspn(tag + 1, BLANKS "/>"));
    const char *colon = strchr(name, ':');
    return g_ascii_strdown(colon != NULL ? colon + 1 : name, -1);
}

FileHead file_head_examine(GBytes *bytes)
{
    FileHead head = {0};
    head.bytes = g_bytes_get_data(bytes, &head.length);
    /* GLib gives NULL for no bytes, which memchr() must not be given. */
    if (head.length == 0)
        head.bytes = (const guint8 *)"";
    head.text = encoding_peek(head.bytes, head.length);
    if (head.text == NULL)
        return head;

    const char *start = head.text + strspn(head.text, BLANKS);
    const char *tag = *start == '<' ? find_tag(start) : NULL;
    head.syntax = SYNTAX_TEXT;
    if (tag != NULL) {
        head.syntax = SYNTAX_MARKUP;
        head.root = local_name(tag);
    } else if (pattern_matches("^(?:\\[\\s*)*\\{\\s*[\"}]", start)) {
        head.syntax = SYNTAX_JSON;
    }
    return head;
}

void file_head_clear(FileHead *head)
{
    g_clear_pointer(&head->text, g_free);
    g_clear_pointer(&head->root, g_free);
}

/* The first element of Dublin Core or MODS; or NULL. */
static const char *find_description(const char *text)
{
    static const char *const sources[] = {
        "<(?:dc|dcterms):|<(?:\\w+:)?mods[\\s>]|<\\w+\\s[^<>]*xmlns=.http://purl\\.org/dc/",
        "xmlns:(\\w+)=.http://purl\\.org/dc/(?s:.*?)\\K<\\1:",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(sources); i++) {
        g_autoptr(GMatchInfo) match = NULL;
        int start = 0;
        if (g_regex_match(pattern_get(sources[i]), text, 0, &match) &&
            g_match_info_fetch_pos(match, 0, &start, NULL))
            return text + start;
    }
    return NULL;
}

/* The local names of the elements that are open at @place. */
static GPtrArray *list_ancestors(const char *text, const char *place)
{
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (const char *tag = find_tag(text); tag != NULL && tag < place; tag = find_tag(tag + 1)) {
        const char *end = strchr(tag, '>');
        if (tag[1] == '/' && names->len > 0)
            g_ptr_array_remove_index(names, names->len - 1);
        else if (tag[1] != '/' && end != NULL && end[-1] != '/')
            g_ptr_array_add(names, local_name(tag));
    }
    return names;
}

static gboolean is_wrapper(const char *name)
{
    return pattern_matches("record|metadata|collection|result|response|list|export|harvest|items|"
                           "^item$|^data$|^root$|dc$",
                           name);
}

gboolean file_head_is_list_of_records(const FileHead *head)
{
    const char *description = find_description(head->text);
    if (description == NULL)
        return FALSE;
    g_autoptr(GPtrArray) ancestors = list_ancestors(head->text, description);
    guint others = 0;
    for (guint i = 0; i < ancestors->len; i++)
        others += !is_wrapper(ancestors->pdata[i]);
    return others <= FREELY_NAMED_LEVELS;
}

/* Past the string that begins at @quote; or the end of the text. */
static const char *skip_string(const char *quote)
{
    const char *at = quote + 1;
    while (*at != '\0' && *at != '"')
        at += at[0] == '\\' && at[1] != '\0' ? 2 : 1;
    return at + (*at == '"');
}

gboolean file_head_has_json_type(const FileHead *head, const char *pattern)
{
    int depth = 0;
    for (const char *at = head->text; (at = strpbrk(at, "{}[]\"")) != NULL;) {
        if (*at != '"') {
            depth += strchr("{[", *at++) != NULL ? 1 : -1;
            continue;
        }
        gboolean is_type = strncmp(at, "\"type\"", 6) == 0 || strncmp(at, "\"@type\"", 7) == 0;
        at = skip_string(at);
        const char *value = at + strspn(at, BLANKS ":");
        if (is_type && depth == 1 && *value == '"') {
            g_autofree char *type = g_strndup(value + 1, strcspn(value + 1, "\""));
            return pattern_matches(pattern, type);
        }
    }
    return FALSE;
}

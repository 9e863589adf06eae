#include "server/web/template.h"

#include "server/web-resources.h"

typedef struct Scope {
    const json_t *value;
    const struct Scope *outer;
} Scope;

typedef struct {
    const char *start; /* Of the opening braces; NULL if there is no further tag. */
    const char *end;   /* Past the closing ones. */
    char sign;         /* One of # ? ^ / >, or 0 for a value. */
    char name[64];
} Tag;

static Tag find_tag(const char *from, const char *end)
{
    Tag tag = {.start = g_strstr_len(from, end - from, "{{")};
    if (tag.start == NULL)
        return tag;
    const char *name = tag.start + 2;
    const char *close = strstr(name, "}}");
    g_assert_nonnull(close);
    if (strchr("#?^/>", *name) != NULL)
        tag.sign = *name++;
    g_strlcpy(tag.name, name, MIN((gsize)(close - name) + 1, sizeof tag.name));
    tag.end = close + 2;
    return tag;
}

static Tag find_closing_tag(const Tag *opening, const char *end)
{
    int depth = 1;
    Tag tag = *opening;
    while (depth > 0) {
        tag = find_tag(tag.end, end);
        if (tag.start == NULL)
            g_error("a template does not close {{%c%s}}", opening->sign, opening->name);
        if (tag.sign != '\0' && tag.sign != '>')
            depth += tag.sign == '/' ? -1 : 1;
    }
    g_assert_cmpstr(tag.name, ==, opening->name);
    return tag;
}

static const json_t *look_up(const Scope *scope, const char *name)
{
    if (g_str_equal(name, "."))
        return scope->value;
    g_auto(GStrv) steps = g_strsplit(name, ".", -1);
    const json_t *value = NULL;
    for (; scope != NULL && value == NULL; scope = scope->outer)
        value = json_object_get(scope->value, steps[0]);
    for (char **step = steps + 1; *step != NULL; step++)
        value = json_object_get(value, *step);
    return value;
}

static gboolean is_set(const json_t *value)
{
    if (json_is_array(value))
        return json_array_size(value) > 0;
    if (json_is_string(value))
        return json_string_length(value) > 0;
    return value != NULL && !json_is_null(value) && !json_is_false(value);
}

static void append_value(GString *html, const json_t *value)
{
    if (json_is_integer(value))
        g_string_append_printf(html, "%" JSON_INTEGER_FORMAT, json_integer_value(value));
    if (json_is_string(value)) {
        g_autofree char *escaped = g_markup_escape_text(json_string_value(value), -1);
        g_string_append(html, escaped);
    }
}

static void render_file(GString *html, const char *name, const Scope *scope);
static void render(GString *html, const char *text, const char *end, const Scope *scope);

static void render_section(GString *html, const Tag *tag, const char *end, const Scope *scope)
{
    const json_t *value = look_up(scope, tag->name);
    if (is_set(value) == (tag->sign == '^'))
        return;
    if (tag->sign != '#')
        render(html, tag->end, end, scope);
    else if (!json_is_array(value))
        render(html, tag->end, end, &(Scope){value, scope});
    for (gsize i = 0; tag->sign == '#' && i < json_array_size(value); i++)
        render(html, tag->end, end, &(Scope){json_array_get(value, i), scope});
}

static void render(GString *html, const char *text, const char *end, const Scope *scope)
{
    for (Tag tag = find_tag(text, end); tag.start != NULL; tag = find_tag(text, end)) {
        g_string_append_len(html, text, tag.start - text);
        text = tag.end;
        if (tag.sign == '\0') {
            append_value(html, look_up(scope, tag.name));
        } else if (tag.sign == '>') {
            render_file(html, tag.name, scope);
        } else {
            Tag closing = find_closing_tag(&tag, end);
            render_section(html, &tag, closing.start, scope);
            text = closing.end;
        }
    }
    g_string_append_len(html, text, end - text);
}

static void render_file(GString *html, const char *name, const Scope *scope)
{
    g_autofree char *path =
        g_strconcat("/recto/templates/", name, strchr(name, '.') ? "" : ".html", NULL);
    g_autoptr(GBytes) file = g_resource_lookup_data(web_get_resource(), path, 0, NULL);
    if (file == NULL)
        g_error("%s is not built in", path);
    const char *text = g_bytes_get_data(file, NULL);
    render(html, text, text + g_bytes_get_size(file), scope);
}

char *template_render(const char *name, const json_t *values)
{
    GString *html = g_string_sized_new(8192);
    render_file(html, name, &(Scope){values, NULL});
    return g_string_free(html, FALSE);
}

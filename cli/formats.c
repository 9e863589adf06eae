#include "cli/commands.h"

#include "ingest/identify/format.h"

static char *describe(const Format *format)
{
    static const struct {
        Supplies flag;
        const char *words;
    } supplies[] = {
        {SUPPLIES_PICTURES, "pictures"},
        {SUPPLIES_TEXT, "text"},
        {SUPPLIES_BOXES, "boxes"},
        {SUPPLIES_DESCRIPTION, "description"},
        {SUPPLIES_STRUCTURE, "structure"},
        {SUPPLIES_FILES, "other files"},
        {SUPPLIES_CAPTION, "description (XMP, IPTC)"},
    };
    if (format->advice != NULL)
        return g_strconcat("refused: ", format->advice, NULL);
    GString *list = g_string_new(format->supplies == 0 ? "passed over" : "");
    for (gsize i = 0; i < G_N_ELEMENTS(supplies); i++) {
        if (format->supplies & supplies[i].flag)
            g_string_append_printf(list, "%s%s", list->len > 0 ? ", " : "", supplies[i].words);
    }
    return g_string_free(list, FALSE);
}

static void print_formats(gboolean are_read)
{
    gsize count = 0;
    const Format *formats = format_list(&count);
    for (gsize i = 0; i < count; i++) {
        g_autofree char *use = describe(&formats[i]);
        if ((formats[i].supplies != 0) == are_read)
            command_print_line("%-46s  %s", formats[i].name, use);
    }
}

static gboolean run(Invocation *invocation, GError **error)
{
    if (!command_parse(invocation, NULL, 0, 0, error))
        return FALSE;
    print_formats(TRUE);
    print_formats(FALSE);
    return TRUE;
}

const Command formats_command = {
    .name = "formats",
    .parameters = "",
    .summary = "List the file formats that an import knows, and what each supplies",
    .example = "recto formats",
    .run = run,
};

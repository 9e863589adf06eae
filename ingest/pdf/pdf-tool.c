#include "ingest/pdf/pdf-tool.h"

#include "base/file.h"
#include "base/process/program.h"

GBytes *pdf_tool_run(const char *command, const char *path, int frame, const char *output,
                     GError **error)
{
    g_autofree char *number = g_strdup_printf("%d", frame + 1);
    g_auto(GStrv) words = g_strsplit(command, " ", -1);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_addv(builder, (const char **)words);
    g_strv_builder_add_many(builder, "-f", number, "-l", number, path, output, NULL);
    g_auto(GStrv) arguments = g_strv_builder_end(builder);

    Program program = {(const char *const *)arguments, "poppler-utils", NULL,
                       (gint64)file_size(path), 1};
    GBytes *printed = program_run(&program, error);
    if (printed == NULL)
        g_prefix_error(error, "%s: page %s: ", path, number);
    return printed;
}

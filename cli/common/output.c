#include "cli/common/output.h"

#include "base/error.h"
#include "base/file.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gstdio.h>

struct Output {
    char *path;
    char *partial; /* NULL for a folder. */
    struct archive *zip;
};

static gboolean report(const Output *output, GError **error)
{
    return error_set(error, RECTO_ERROR_FAILED, "%s: cannot write: %s", output->path,
                     g_strerror(archive_errno(output->zip)));
}

Output *output_open(const char *path, GError **error)
{
    g_autoptr(Output) output = g_new0(Output, 1);
    output->path = g_strdup(path);
    if (g_ascii_strcasecmp(file_extension(path), "zip") != 0)
        return file_make_folder(path, error) ? g_steal_pointer(&output) : NULL;

    output->partial = g_strconcat(path, ".partial", NULL);
    output->zip = archive_write_new();
    archive_write_set_format_zip(output->zip);
    if (archive_write_open_filename(output->zip, output->partial) == ARCHIVE_OK)
        return g_steal_pointer(&output);
    report(output, error);
    return NULL;
}

gboolean output_add(Output *output, const char *name, const void *data, gsize length,
                    GError **error)
{
    if (output->zip == NULL) {
        g_autofree char *path = g_build_filename(output->path, name, NULL);
        g_autofree char *folder = g_path_get_dirname(path);
        return file_make_folder(folder, error) &&
               g_file_set_contents_full(path, data, (gssize)length, G_FILE_SET_CONTENTS_NONE, 0666,
                                        error);
    }
    struct archive_entry *entry = archive_entry_new();
    archive_entry_set_pathname(entry, name);
    archive_entry_set_mode(entry, AE_IFREG | 0644);
    archive_entry_set_size(entry, (la_int64_t)length);
    archive_entry_set_mtime(entry, time(NULL), 0);
    gboolean added = archive_write_header(output->zip, entry) == ARCHIVE_OK &&
                     archive_write_data(output->zip, data, length) >= 0;
    archive_entry_free(entry);
    return added || report(output, error);
}

gboolean output_finish(Output *output, GError **error)
{
    if (output->zip == NULL)
        return TRUE;
    if (archive_write_close(output->zip) != ARCHIVE_OK)
        return report(output, error);
    return g_rename(output->partial, output->path) == 0 ||
           error_from_errno(error, "write", output->path);
}

void output_free(Output *output)
{
    if (output->zip != NULL) {
        archive_write_free(output->zip);
        g_unlink(output->partial);
    }
    g_free(output->partial);
    g_free(output->path);
    g_free(output);
}

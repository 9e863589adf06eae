/* recto copy and recto backup, which is a copy to a folder. */
#include "catalog/copy.h"
#include "base/error.h"
#include "base/file.h"
#include "server/commands/command.h"

#include <sys/stat.h>

static gboolean copy_to(Invocation *invocation, const Settings *destination, GError **error)
{
    g_autoptr(Catalog) from = settings_open_as_it_is(&invocation->settings, FALSE, error);
    g_autoptr(Catalog) to = from != NULL ? settings_open_as_it_is(destination, TRUE, error) : NULL;
    Copying outcome = {0};
    if (to == NULL || !copy_all(from, to, &outcome, error))
        return FALSE;
    command_print_line("copied %" G_GUINT64_FORMAT " rows and %" G_GUINT64_FORMAT
                       " files; %" G_GUINT64_FORMAT " were there already",
                       outcome.rows, outcome.files, outcome.files_there);
    return command_verify(invocation, to, error);
}

/* Where the settings name the old place, they must not come along. */
static gboolean copy_settings(const Settings *settings, const char *folder, GError **error)
{
    g_autofree char *from = g_build_filename(settings->data_folder, "recto.conf", NULL);
    g_autofree char *to = g_build_filename(folder, "recto.conf", NULL);
    if (!g_file_test(from, G_FILE_TEST_EXISTS))
        return TRUE;
    g_autofree char *text = settings_read_without_location(from, error);
    if (text == NULL ||
        !g_file_set_contents_full(to, text, -1, G_FILE_SET_CONTENTS_CONSISTENT, 0600, error))
        return FALSE;
    const char *const named[] = {settings->synonyms, settings->logo, settings->tls_certificate,
                                 settings->tls_key};
    for (gsize i = 0; i < G_N_ELEMENTS(named); i++) {
        if (named[i] == NULL || g_path_is_absolute(named[i]) || strstr(named[i], "..") != NULL)
            continue;
        g_autofree char *source = settings_locate(settings, named[i]);
        g_autofree char *copy = g_build_filename(folder, named[i], NULL);
        g_autofree char *parent = g_path_get_dirname(copy);
        g_autoptr(GBytes) content =
            file_make_folder(parent, error) ? file_read(source, error) : NULL;
        if (content == NULL ||
            !g_file_set_contents_full(copy, g_bytes_get_data(content, NULL),
                                      (gssize)g_bytes_get_size(content),
                                      G_FILE_SET_CONTENTS_CONSISTENT, 0600, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean run_backup(Invocation *invocation, GError **error)
{
    if (!command_parse(invocation, NULL, 1, 1, error))
        return FALSE;
    Settings destination = {.data_folder = invocation->arguments[0]};
    return copy_to(invocation, &destination, error) &&
           copy_settings(&invocation->settings, destination.data_folder, error);
}

static gboolean run_copy(Invocation *invocation, GError **error)
{
    g_auto(Settings) to = {0};
    const GOptionEntry entries[] = {
        {"to-data", 0, 0, G_OPTION_ARG_FILENAME, &to.data_folder,
         "The new data folder; its recto.conf is read", "DIR"},
        {"to-catalog", 0, 0, G_OPTION_ARG_FILENAME, &to.catalog,
         "An empty PostgreSQL database, in place of that folder", "URL"},
        {"to-files", 0, 0, G_OPTION_ARG_FILENAME, &to.files, "A bucket, in place of that folder",
         "URL"},
        G_OPTION_ENTRY_NULL,
    };
    if (!command_parse(invocation, entries, 0, 0, error))
        return FALSE;
    if (to.data_folder == NULL)
        return error_set(error, RECTO_ERROR_USAGE,
                         "--to-data: name the folder that the copy's servers will use");
    return settings_complete_destination(&to, &invocation->settings, error) &&
           copy_to(invocation, &to, error);
}

const Command backup_command = {
    .name = "backup",
    .parameters = "DIR",
    .summary = "Copy everything to a folder, while it is in use; a second time, only what is new",
    .example = "recto backup /mnt/backups/recto",
    .run = run_backup,
};

const Command copy_command = {
    .name = "copy",
    .parameters = "",
    .summary = "Move an installation to or from PostgreSQL and S3",
    .example =
        "recto copy --to-data new --to-catalog postgresql://db/recto --to-files s3://scans/recto",
    .run = run_copy,
};

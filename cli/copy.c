/* recto copy and recto backup, which is a copy to a folder. */
#include "catalog/installation/copy.h"
#include "base/error.h"
#include "base/file.h"
#include "cli/commands.h"
#include "cli/verify.h"

#define LOCATIONS "catalog|catalog[-_]replica|files"
#define LOCATIONS_AND_KEYS LOCATIONS "|s3[-_][-\\w]+"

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

/* Only for its owner, since settings hold keys and passwords. */
static gboolean write_privately(const char *folder, const char *name, const char *content,
                                gsize size, GError **error)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_autofree char *parent = g_path_get_dirname(path);
    return file_make_folder(parent, error) &&
           g_file_set_contents_full(path, content, (gssize)size, G_FILE_SET_CONTENTS_CONSISTENT,
                                    0600, error);
}

/* Those in the data folder. Others stay where they are. */
static gboolean copy_named_files(const Settings *from, const char *folder, GError **error)
{
    const char *const named[] = {from->synonyms, from->logo, from->tls_certificate, from->tls_key};
    for (gsize i = 0; i < G_N_ELEMENTS(named); i++) {
        if (named[i] == NULL || g_path_is_absolute(named[i]) || strstr(named[i], "..") != NULL)
            continue;
        g_autofree char *source = settings_locate(from, named[i]);
        g_autoptr(GBytes) content = file_read(source, error);
        if (content == NULL || !write_privately(folder, named[i], g_bytes_get_data(content, NULL),
                                                g_bytes_get_size(content), error))
            return FALSE;
    }
    return TRUE;
}

/* The new recto.conf says where the copy is, and lacks the settings that @left_out matches. */
static gboolean copy_settings(const Settings *from, const Settings *to, const char *left_out,
                              GError **error)
{
    g_autofree char *kept = settings_read_without(from, left_out, error);
    if (kept == NULL)
        return FALSE;
    g_autoptr(GString) text = g_string_new(NULL);
    if (to->catalog != NULL)
        g_string_append_printf(text, "catalog = %s\n", to->catalog);
    if (to->files != NULL)
        g_string_append_printf(text, "files = %s\n", to->files);
    g_string_append(text, kept);
    return write_privately(to->data_folder, "recto.conf", text->str, text->len, error) &&
           copy_named_files(from, to->data_folder, error);
}

static gboolean run_backup(Invocation *invocation, GError **error)
{
    if (!command_parse(invocation, NULL, 1, 1, error))
        return FALSE;
    Settings destination = {.data_folder = invocation->arguments[0]};
    /* A server that is started on a backup, to try it, must not empty the real inbox. */
    return copy_to(invocation, &destination, error) &&
           copy_settings(&invocation->settings, &destination, LOCATIONS_AND_KEYS "|inbox", error);
}

static gboolean run_copy(Invocation *invocation, GError **error)
{
    g_auto(Settings) to = {0};
    const GOptionEntry entries[] = {
        {"to-data", 0, 0, G_OPTION_ARG_FILENAME, &to.data_folder,
         "The new data folder; its recto.conf is read, or else written", "DIR"},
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
    const Settings *from = &invocation->settings;
    if (!settings_complete_destination(&to, from, error) || !copy_to(invocation, &to, error))
        return FALSE;
    return to.has_file ||
           copy_settings(from, &to, to.files != NULL ? LOCATIONS : LOCATIONS_AND_KEYS, error);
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

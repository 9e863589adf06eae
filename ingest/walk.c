#include "ingest/walk.h"

#include "base/error.h"
#include "base/file.h"
#include "base/limits.h"
#include "base/log.h"
#include "ingest/folder.h"
#include "ingest/loose-files.h"
#include "ingest/mets.h"
#include "ingest/naming.h"

#include <fts.h>
#include <sys/stat.h>

/* How far METS higher up accounts for the files of a folder. */
typedef enum {
    ACCOUNTED_NOT,
    ACCOUNTED_IF_NAMED,
    ACCOUNTED_WHOLLY
} Accounted;

typedef struct {
    const Walker *walker;
    Delivery *delivery;
} Walk;

static void report_failure(const Walker *walker, const char *source, GError *error)
{
    g_autofree char *valid = g_utf8_make_valid(source, -1);
    Draft *draft = draft_new(KIND_OBJECT, valid);
    naming_identify(draft, NULL);
    draft_fail(draft, error);
    walker->sink.take(draft, walker->sink.data);
}

static gboolean has_claimed_file(const Walk *walk, const Folder *folder)
{
    for (guint i = 0; i < folder->files->len; i++) {
        const SourceFile *file = folder->files->pdata[i];
        if (delivery_get_claim(walk->delivery, file->path) != CLAIM_NONE)
            return TRUE;
    }
    return FALSE;
}

static void pass_files(const Walk *walk, const Folder *folder)
{
    const Walker *walker = walk->walker;
    for (guint i = 0; i < folder->files->len; i++) {
        const SourceFile *file = folder->files->pdata[i];
        gboolean is_used = delivery_get_claim(walk->delivery, file->path) == CLAIM_USED;
        delivery_forget_claim(walk->delivery, file->path);
        walker->passed(file->path, file->size, is_used, walker->sink.data);
    }
    for (guint i = 0; i < folder->refused->len; i++) {
        const char *path = folder->refused->pdata[i];
        log_warning("%s: not read, since it is not an ordinary file within the delivery", path);
        walker->passed(path, 0, FALSE, walker->sink.data);
    }
}

/* Returns how far the folders below are accounted for. */
static Accounted plan_folder(const Walk *walk, const Folder *folder, const char *source,
                             Accounted accounted)
{
    const Walker *walker = walk->walker;
    gboolean is_spoken_for = accounted == ACCOUNTED_WHOLLY ||
                             (accounted == ACCOUNTED_IF_NAMED && has_claimed_file(walk, folder));
    g_autoptr(GPtrArray) mets = folder_unclaimed(folder, walk->delivery, SOURCE_METS);
    guint failures = 0;
    guint works = mets_plan(walk->delivery, folder->path, mets, &walker->sink, &failures);
    if (works == 0 && !is_spoken_for)
        loose_files_plan(walk->delivery, folder, source, walker->workers, &walker->sink);
    pass_files(walk, folder);

    /* Nobody knows which files an unreadable METS names, and none may be published without it. */
    if (failures > 0)
        return ACCOUNTED_WHOLLY;
    return works > 0 ? MAX(accounted, ACCOUNTED_IF_NAMED) : accounted;
}

static void walk_folder(const Walk *walk, const GPtrArray *directories, Accounted accounted,
                        int depth)
{
    const char *path = directories->pdata[0];
    if (g_strcmp0(path, walk->walker->data_folder) == 0)
        return;
    GError *error = NULL;
    if (depth > LIMIT_FOLDER_DEPTH)
        error_set(&error, RECTO_ERROR_INVALID,
                  "%s: deeper than the limit of %d folders; import it by its own path", path,
                  LIMIT_FOLDER_DEPTH);
    g_autoptr(Folder) folder =
        error == NULL ? folder_read(walk->delivery, directories, &error) : NULL;
    if (folder == NULL) {
        g_autofree char *source = delivery_public_path(walk->delivery, path);
        report_failure(walk->walker, source, error);
        return;
    }

    accounted = plan_folder(walk, folder, path, accounted);
    g_ptr_array_set_size(folder->files, 0);
    for (guint i = 0; i < folder->children->len; i++)
        walk_folder(walk, folder->children->pdata[i], accounted, depth + 1);
}

static void walk_root(const Walker *walker, const char *root, const char *known_as, int depth)
{
    g_autoptr(Delivery) delivery = delivery_new(root, known_as);
    g_autoptr(GPtrArray) directories = g_ptr_array_new();
    g_ptr_array_add(directories, (char *)root);
    walk_folder(&(Walk){walker, delivery}, directories, ACCOUNTED_NOT, depth);
}

void walk_path(const Walker *walker, const char *path)
{
    g_autofree char *real = file_real_path(path);
    if (real == NULL) {
        GError *error = NULL;
        error_from_errno(&error, "import", path);
        report_failure(walker, path, error);
    } else if (g_file_test(real, G_FILE_TEST_IS_DIR)) {
        walk_root(walker, real, real, 0);
    } else if (g_file_test(real, G_FILE_TEST_IS_REGULAR)) {
        g_autofree char *root = g_path_get_dirname(real);
        g_autoptr(Delivery) delivery = delivery_new(root, root);
        g_autoptr(Folder) folder = folder_for_file(delivery, real);
        plan_folder(&(Walk){walker, delivery}, folder, real, ACCOUNTED_NOT);
    }
}

guint64 walk_measure(const char *path)
{
    char *paths[] = {(char *)path, NULL};
    FTS *tree = fts_open(paths, FTS_PHYSICAL | FTS_COMFOLLOW | FTS_NOCHDIR, NULL);
    guint64 total = 0;
    for (FTSENT *entry = NULL; tree != NULL && (entry = fts_read(tree)) != NULL;) {
        if (entry->fts_level > 0 && source_file_is_litter(entry->fts_name))
            fts_set(tree, entry, FTS_SKIP);
        else if (entry->fts_info == FTS_F)
            total += entry->fts_statp->st_size;
    }
    if (tree != NULL)
        fts_close(tree);
    return total;
}

#include "ingest/group/walk.h"

#include "base/error.h"
#include "base/file.h"
#include "base/limits.h"
#include "base/log.h"
#include "ingest/delivery/unpack.h"
#include "ingest/doubt/refusal.h"
#include "ingest/doubt/unread.h"
#include "ingest/group/archive-item.h"
#include "ingest/group/described.h"
#include "ingest/group/sip.h"
#include "ingest/group/survey.h"
#include "ingest/group/undescribed.h"
#include "ingest/manifest/collections.h"
#include "ingest/mets/mets.h"
#include "ingest/plan/naming.h"

#include <fts.h>
#include <sys/stat.h>

/* How far a description higher up accounts for the files of a folder. */
typedef enum {
    ACCOUNTED_NOT,
    ACCOUNTED_IF_NAMED,
    ACCOUNTED_WHOLLY,
    ACCOUNTED_EXCLUSIVELY, /* Not even a METS file counts. */
} Accounted;

typedef struct {
    const Walker *walker;
    Planner planner;
    Mounter mounter;
    Survey *survey; /* NULL if only one file was asked for. */
    int archives_around;
} Walk;

void walk_report_failure(const Walker *walker, const char *source, GError *error)
{
    walker->sink.take(naming_make_failure(source, error), walker->sink.data);
}

static gboolean has_claimed_file(const Delivery *delivery, const Folder *folder)
{
    for (guint i = 0; i < folder->files->len; i++) {
        const SourceFile *file = folder->files->pdata[i];
        if (delivery_get_claim(delivery, file->path) != CLAIM_NONE)
            return TRUE;
    }
    return FALSE;
}

static void pass_files(const Walk *walk, const Folder *folder)
{
    const Walker *walker = walk->walker;
    for (guint i = 0; i < folder->files->len; i++) {
        const SourceFile *file = folder->files->pdata[i];
        gboolean is_used = delivery_get_claim(walk->planner.delivery, file->path) == CLAIM_USED;
        delivery_forget_claim(walk->planner.delivery, file->path);
        walker->passed(file->path, file->size, is_used, walker->sink.data);
    }
}

static void pass_refused(const Walker *walker, const GPtrArray *paths)
{
    for (guint i = 0; i < paths->len; i++) {
        const char *path = paths->pdata[i];
        log_warning("%s: not read, since it is not an ordinary file within the delivery", path);
        walker->passed(path, 0, FALSE, walker->sink.data);
    }
}

static void walk_delivery(const Walker *walker, const char *root, const char *known_as,
                          const char *only_file, int archives_around);

static void walk_archive(const Walk *walk, const SourceFile *archive)
{
    const Walker *walker = walk->walker;
    g_autofree char *known_as = delivery_public_path(walk->planner.delivery, archive->path);
    delivery_claim(walk->planner.delivery, archive->path, CLAIM_USED);
    GError *error = NULL;
    if (walk->archives_around == LIMIT_ARCHIVE_NESTING)
        error_set(&error, RECTO_ERROR_INVALID,
                  "%s: past the limit of %d archives within each other; unpack it", archive->path,
                  LIMIT_ARCHIVE_NESTING);
    g_autofree char *folder =
        error == NULL ? walker->scratch.borrow(walker->scratch.data, &error) : NULL;
    if (folder != NULL)
        log_alias_path(folder, known_as);

    if (folder != NULL && unpack_archive(archive->path, folder, &error))
        walk_delivery(walker, folder, known_as, NULL, walk->archives_around + 1);
    else
        walk_report_failure(walker, known_as, error);
    if (folder != NULL)
        walker->scratch.give_back(folder, walker->scratch.data);
}

/* Returns whether descriptions account for the folder's pictures. */
static gboolean plan_without_mets(const Planner *planner, Folder *folder, const char *source)
{
    archive_item_select(planner->delivery, folder);
    gboolean is_described = described_plan(planner, folder);
    if (!is_described)
        undescribed_plan(planner, folder, source);
    return is_described;
}

/* Returns how far the folders below are accounted for. */
static Accounted plan_items(const Planner *planner, Folder *folder, const char *source,
                            Accounted accounted, gboolean *has_loose_files)
{
    Delivery *delivery = planner->delivery;
    gboolean is_spoken_for = accounted == ACCOUNTED_WHOLLY || (accounted == ACCOUNTED_IF_NAMED &&
                                                               has_claimed_file(delivery, folder));
    if (accounted == ACCOUNTED_EXCLUSIVELY || (!is_spoken_for && sip_plan(planner, folder)))
        return ACCOUNTED_EXCLUSIVELY;

    g_autoptr(GPtrArray) mets = folder_unclaimed(folder, delivery, SOURCE_METS);
    guint failures = 0;
    gboolean is_described = mets_plan(delivery, folder, mets, &planner->sink, &failures) > 0;
    is_described = is_described || collections_plan(planner, folder) > 0;
    if (!is_described && !is_spoken_for) {
        if (refusal_plan(delivery, folder, SOURCE_REFUSED_PACKAGE, &planner->sink))
            return ACCOUNTED_WHOLLY;
        is_described = plan_without_mets(planner, folder, source);
        *has_loose_files = TRUE;
    }
    /* Nobody knows which files an unreadable METS names, and none may be published without it. */
    if (failures > 0)
        return ACCOUNTED_WHOLLY;
    return is_described ? MAX(accounted, ACCOUNTED_IF_NAMED) : accounted;
}

static Accounted plan_folder(const Walk *walk, Folder *folder, const char *source,
                             Accounted accounted)
{
    Planner planner = walk->planner;
    Unread unread = {.delivery = planner.delivery, .folder = folder, .next = planner.sink};
    if (walk->survey != NULL)
        unread.counterpart = survey_get_counterpart(walk->survey, folder->path);
    planner.sink = unread_sink(&unread);

    gboolean has_loose_files = FALSE;
    accounted = plan_items(&planner, folder, source, accounted, &has_loose_files);
    if (has_loose_files && !walk->walker->keeps_unread_files &&
        !has_claimed_file(planner.delivery, folder))
        refusal_plan(planner.delivery, folder, SOURCE_REFUSED, &planner.sink);
    unread_finish(&unread, accounted >= ACCOUNTED_WHOLLY);

    g_autoptr(GPtrArray) archives = folder_unclaimed(folder, planner.delivery, SOURCE_ARCHIVE);
    for (guint i = 0; i < archives->len && has_loose_files; i++)
        walk_archive(walk, archives->pdata[i]);
    pass_files(walk, folder);
    return accounted;
}

static Accounted plan_layout(const Walk *walk, const Layout *layout, Accounted accounted)
{
    GPtrArray *files = source_file_identify_all(layout->files);
    if (accounted != ACCOUNTED_EXCLUSIVELY)
        mounting_expand(&walk->mounter, layout->archives, files);
    g_autoptr(Folder) folder = folder_new(layout->path, files, layout->children);
    accounted = plan_folder(walk, folder, layout->path, accounted);
    pass_refused(walk->walker, layout->refused);
    if (!walk->planner.delivery->has_held_drafts)
        mounting_end(&walk->mounter);
    return accounted;
}

static void walk_folder(const Walk *walk, const FolderParts *parts, Accounted accounted, int depth)
{
    if (g_strcmp0(parts->path, walk->walker->data_folder) == 0)
        return;
    GError *error = NULL;
    if (depth > LIMIT_FOLDER_DEPTH)
        error_set(&error, RECTO_ERROR_INVALID,
                  "%s: deeper than the limit of %d folders; import it by its own path", parts->path,
                  LIMIT_FOLDER_DEPTH);
    g_autoptr(Layout) layout =
        error == NULL ? layout_read(walk->planner.delivery, parts, &error) : NULL;
    if (layout == NULL) {
        g_autofree char *source = delivery_public_path(walk->planner.delivery, parts->path);
        walk_report_failure(walk->walker, source, error);
        return;
    }

    survey_regroup(walk->survey, layout);
    accounted = plan_layout(walk, layout, accounted);
    g_ptr_array_set_size(layout->files, 0);
    for (guint i = 0; i < layout->children->len; i++)
        walk_folder(walk, layout->children->pdata[i], accounted, depth + 1);
}

static void walk_file(const Walk *walk, const char *path)
{
    GPtrArray *files = folder_list_for_file(walk->planner.delivery, path);
    mounting_expand(&walk->mounter, NULL, files);
    g_autoptr(Folder) folder = folder_new(walk->planner.delivery->root, files, NULL);
    plan_folder(walk, folder, ((SourceFile *)files->pdata[0])->path, ACCOUNTED_NOT);
}

/* @only_file is NULL for everything in @root. */
static void walk_delivery(const Walker *walker, const char *root, const char *known_as,
                          const char *only_file, int archives_around)
{
    g_autoptr(Delivery) delivery = delivery_new(root, known_as);
    delivery->downloads = walker->downloads != NULL;
    g_autoptr(Relations) relations = relations_new(&walker->sink);
    g_autoptr(GPtrArray) borrowed = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(FolderParts) top = folder_parts_of_directory(root);
    g_autoptr(Survey) survey = only_file == NULL ? survey_new(delivery, walker->data_folder) : NULL;
    Walk walk = {
        .walker = walker,
        .planner = {delivery, walker->workers, walker->sink, relations, walker->downloads},
        .mounter = {delivery, &walker->scratch, borrowed},
        .survey = survey,
        .archives_around = archives_around,
    };
    if (only_file != NULL)
        walk_file(&walk, only_file);
    else
        walk_folder(&walk, top, ACCOUNTED_NOT, 0);
    relations_release(relations);
    mounting_end(&walk.mounter);
}

void walk_fetched_file(const Walker *walker, Relations *relations, Delivery *delivery,
                       SourceFile *file)
{
    Walk walk = {
        .walker = walker,
        .planner = {delivery, walker->workers, walker->sink, relations, walker->downloads}};
    GPtrArray *files = source_file_array();
    g_ptr_array_add(files, source_file_ref(file));
    g_autoptr(Folder) folder = folder_new(file->path, files, NULL);
    plan_folder(&walk, folder, file->path, ACCOUNTED_NOT);
}

void walk_path(const Walker *walker, const char *path)
{
    g_autofree char *real = file_real_path(path);
    if (real == NULL) {
        GError *error = NULL;
        error_from_errno(&error, "import", path);
        walk_report_failure(walker, path, error);
    } else if (g_file_test(real, G_FILE_TEST_IS_DIR)) {
        walk_delivery(walker, real, walker->known_as != NULL ? walker->known_as : real, NULL, 0);
    } else if (g_file_test(real, G_FILE_TEST_IS_REGULAR)) {
        g_autofree char *root = g_path_get_dirname(real);
        walk_delivery(walker, root, root, real, 0);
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

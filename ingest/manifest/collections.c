#include "ingest/manifest/collections.h"

#include "base/error.h"
#include "base/file.h"
#include "base/id.h"
#include "base/limits.h"
#include "base/log.h"
#include "base/pattern.h"
#include "ingest/manifest/manifest-work.h"
#include "ingest/manifest/properties.h"
#include "ingest/plan/naming.h"

typedef struct {
    const Planner *planner;
    const Folder *folder;
    GPtrArray *collections; /* Of Record: those that are open, outermost first. */
    GHashTable *visited;    /* Paths and addresses. A work in two collections goes in the first. */
    guint drafts;
    Folder *other; /* That of the last member which lay in another. */
} Crawl;

static const char *const member_keys[] = {"items", "members", "collections", "manifests"};

static void hand_on(Crawl *crawl, Draft *draft)
{
    crawl->drafts++;
    crawl->planner->sink.take(draft, crawl->planner->sink.data);
}

static void report_failure(Crawl *crawl, const char *source, GError *error)
{
    hand_on(crawl, naming_make_failure(source, error));
}

/* A member's links are to the files of its own folder. Borrowed. */
static const Folder *folder_of(Crawl *crawl, const SourceFile *file)
{
    const GPtrArray *namesakes = folder_find_stem(crawl->folder, file->stem);
    for (guint i = 0; i < namesakes->len; i++) {
        if (g_str_equal(((SourceFile *)namesakes->pdata[i])->path, file->path))
            return crawl->folder;
    }
    g_autofree char *directory = g_path_get_dirname(file->path);
    if (crawl->other == NULL || !g_str_equal(crawl->other->path, directory)) {
        g_autoptr(FolderParts) parts = folder_parts_of_directory(directory);
        g_clear_pointer(&crawl->other, folder_unref);
        crawl->other = folder_read(crawl->planner->delivery, parts);
    }
    return crawl->other != NULL ? crawl->other : crawl->folder;
}

static IiifDocument *read_local(Crawl *crawl, const SourceFile *file)
{
    Delivery *delivery = crawl->planner->delivery;
    if (!g_hash_table_add(crawl->visited, g_strdup(file->path)))
        return NULL;
    delivery_claim(delivery, file->path, CLAIM_USED);
    GError *error = NULL;
    IiifDocument *document = iiif_document_read(delivery, folder_of(crawl, file), file, &error);
    g_autofree char *source = delivery_public_path(delivery, file->path);
    if (document == NULL)
        report_failure(crawl, source, error);
    return document;
}

static SourceFile *find_local(const IiifDocument *from, const char *link)
{
    g_autoptr(SourceFile) file = locate_by_ending(&from->locator, link);
    if (file == NULL || file->type != SOURCE_IIIF)
        return NULL;
    /* Every work has a manifest.json, so its folder's name must be in the address too. */
    g_autofree char *directory = g_path_get_dirname(file->path);
    g_autofree char *ending = g_strconcat("/", file_name(directory), "/", NULL);
    gboolean is_ambiguous = locate_is_remote(link) && strstr(link, ending) == NULL &&
                            pattern_matches("^(?:manifest|collection|index)$", file->stem);
    return is_ambiguous ? NULL : g_steal_pointer(&file);
}

/* NULL if it has been visited, or has failed; or if it is not to be had, which @absent counts. */
static IiifDocument *open_member(Crawl *crawl, const IiifDocument *from, const char *link,
                                 guint *absent)
{
    g_autoptr(SourceFile) file = find_local(from, link);
    if (file != NULL)
        return read_local(crawl, file);
    g_autofree char *url = locate_url(&from->locator, link);
    *absent += url == NULL;
    if (url == NULL || !g_hash_table_add(crawl->visited, g_strdup(url)))
        return NULL;
    GError *error = NULL;
    IiifDocument *document =
        iiif_document_fetch(crawl->planner, from->locator.delivery, url, &error);
    if (document == NULL)
        report_failure(crawl, url, error);
    return document;
}

static void visit(Crawl *crawl, const IiifDocument *document, gint64 position);

static void visit_members(Crawl *crawl, const IiifDocument *page, gint64 *position, guint *absent)
{
    for (gsize i = 0; i < G_N_ELEMENTS(member_keys); i++) {
        const json_t *members = json_object_get(page->root, member_keys[i]);
        for (gsize j = 0; j < json_array_size(members); j++) {
            const char *link = jsonutil_get_id(json_array_get(members, j));
            g_autoptr(IiifDocument) member =
                link != NULL ? open_member(crawl, page, link, absent) : NULL;
            ++*position;
            if (member != NULL)
                visit(crawl, member, *position);
        }
        /* Version 2.1 repeats its `members` under the older keys. */
        if (g_str_equal(member_keys[i], "members") && json_array_size(members) > 0)
            return;
    }
}

static Record *describe_collection(const IiifDocument *document)
{
    Record *record = record_new(NULL, KIND_COLLECTION);
    properties_read(document->root, record->described, document->source);
    g_autofree char *identifier = properties_get_identifier(document->root);
    const char *title = fields_get(record->described, "title");
    if (identifier != NULL)
        record->id = naming_id_for(identifier, "").key;
    else
        record->id = id_from_text(title != NULL ? title : "collection");
    return record;
}

/* Version 2 may divide a long collection into pages. */
static void visit_collection(Crawl *crawl, const IiifDocument *collection)
{
    gint64 position = 0;
    guint absent = 0;
    g_ptr_array_add(crawl->collections, describe_collection(collection));
    visit_members(crawl, collection, &position, &absent);

    const char *first = jsonutil_get_id(json_object_get(collection->root, "first"));
    IiifDocument *page = first != NULL ? open_member(crawl, collection, first, &absent) : NULL;
    for (int count = 0; page != NULL; count++) {
        g_autoptr(IiifDocument) current = page;
        const char *next = jsonutil_get_id(json_object_get(current->root, "next"));
        visit_members(crawl, current, &position, &absent);
        page = next != NULL && count < LIMIT_HARVEST_PAGES
                   ? open_member(crawl, current, next, &absent)
                   : NULL;
    }
    g_ptr_array_remove_index(crawl->collections, crawl->collections->len - 1);
    if (absent > 0)
        log_warning("%s: %u of its members are not in the delivery; add them, or fetch them with "
                    "--download",
                    collection->source, absent);
}

/* Its scans have other names than it gives, so they are better imported without it. */
static gboolean misses_its_scans(const Crawl *crawl, const Draft *draft)
{
    g_autoptr(GPtrArray) scans =
        folder_unclaimed(crawl->folder, crawl->planner->delivery, SOURCE_IMAGE);
    return draft->missing_images->len == draft->page_plans->len && scans->len > 0 &&
           scans->len >= draft->page_plans->len;
}

static void visit(Crawl *crawl, const IiifDocument *document, gint64 position)
{
    GError *error = NULL;
    if (!jsonutil_has_type(document->root, "Collection")) {
        g_autoptr(Draft) draft = manifest_work_read(document, crawl->collections);
        draft->item->record->position = draft->item->record->kind != KIND_ISSUE ? position : 0;
        if (position == 0 && misses_its_scans(crawl, draft))
            log_warning("%s: names none of the scans beside it, so it is not used; rename them as "
                        "it calls them",
                        document->source);
        else
            hand_on(crawl, g_steal_pointer(&draft));
    } else if (crawl->collections->len < LIMIT_FOLDER_DEPTH) {
        visit_collection(crawl, document);
    } else {
        error_set(&error, RECTO_ERROR_INVALID,
                  "%s: deeper than the limit of %d collections; import it by its own address",
                  document->source, LIMIT_FOLDER_DEPTH);
        report_failure(crawl, document->source, error);
    }
}

/* Adds the paths of the local members of @file, if it is a collection, to @members. */
static void note_members(const Crawl *crawl, const SourceFile *file, GHashTable *members)
{
    g_autoptr(GPtrArray) ignored = g_ptr_array_new_with_free_func(g_free);
    g_auto(LogCapture) capture = log_capture(ignored);
    g_autoptr(IiifDocument) document =
        iiif_document_read(crawl->planner->delivery, crawl->folder, file, NULL);
    if (document == NULL || !jsonutil_has_type(document->root, "Collection"))
        return;
    for (gsize i = 0; i < G_N_ELEMENTS(member_keys); i++) {
        const json_t *items = json_object_get(document->root, member_keys[i]);
        for (gsize j = 0; j < json_array_size(items); j++) {
            const char *link = jsonutil_get_id(json_array_get(items, j));
            g_autoptr(SourceFile) member = link != NULL ? find_local(document, link) : NULL;
            if (member != NULL)
                g_hash_table_add(members, g_strdup(member->path));
        }
    }
}

static void visit_file(Crawl *crawl, const SourceFile *file)
{
    g_autoptr(IiifDocument) document = read_local(crawl, file);
    if (document != NULL)
        visit(crawl, document, 0);
}

guint collections_plan(const Planner *planner, const Folder *folder)
{
    g_autoptr(GPtrArray) files = folder_unclaimed(folder, planner->delivery, SOURCE_IIIF);
    g_autoptr(GPtrArray) collections = g_ptr_array_new_with_free_func((GDestroyNotify)record_unref);
    g_autoptr(GHashTable) visited = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) members = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Crawl crawl = {planner, folder, collections, visited, 0, NULL};
    if (planner->delivery->base_url != NULL)
        g_hash_table_add(visited, g_strdup(planner->delivery->base_url));

    /* The outermost go first, so that the others are reached through them. */
    for (guint i = 0; i < files->len && files->len > 1; i++)
        note_members(&crawl, files->pdata[i], members);
    for (guint i = 0; i < files->len; i++) {
        if (!g_hash_table_contains(members, ((SourceFile *)files->pdata[i])->path))
            visit_file(&crawl, files->pdata[i]);
    }
    for (guint i = 0; i < files->len; i++)
        visit_file(&crawl, files->pdata[i]);
    g_clear_pointer(&crawl.other, folder_unref);
    return crawl.drafts;
}

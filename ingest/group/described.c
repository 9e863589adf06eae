#include "ingest/group/described.h"

#include "base/file.h"
#include "base/id.h"
#include "catalog/records/page-name.h"
#include "ingest/delivery/locate.h"
#include "ingest/delivery/picture-sizes.h"
#include "ingest/fetch/image-info.h"
#include "ingest/group/content.h"
#include "ingest/group/descriptions.h"
#include "ingest/group/one-work.h"
#include "ingest/group/remote-files.h"
#include "ingest/group/transcription.h"
#include "ingest/plan/naming.h"

typedef struct {
    const Planner *planner;
    const Folder *folder;
    GHashTable *by_stem;  /* The folder's images, texts and PDFs. */
    GHashTable *children; /* Its child folders, by name. */
    GHashTable *made_up;  /* How often each name has served for want of an identifier. */
    gboolean is_one_entry;
    gboolean is_one_work; /* So that the one entry takes all files, whatever their names. */
    gboolean has_used_files;
    gboolean are_related; /* Some of its entries are parts of others. */
} Plan;

static gboolean is_content(const SourceFile *file)
{
    return file->type == SOURCE_IMAGE || file->type == SOURCE_OCR || file->type == SOURCE_PDF;
}

/* What is only named, such as a thumbnail or a licence, makes no page. */
static gboolean may_be_page(const Delivery *delivery, const SourceFile *file)
{
    return is_content(file) && delivery_get_claim(delivery, file->path) != CLAIM_NAMED;
}

static GHashTable *index_content(const Delivery *delivery, const Folder *folder)
{
    g_autoptr(GPtrArray) content = g_ptr_array_new();
    for (guint i = 0; i < folder->files->len; i++) {
        if (may_be_page(delivery, folder->files->pdata[i]))
            g_ptr_array_add(content, folder->files->pdata[i]);
    }
    return source_file_index_by_stem(content);
}

static GHashTable *index_children(const Folder *folder)
{
    GHashTable *by_name = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < folder->children->len; i++) {
        FolderParts *child = folder->children->pdata[i];
        g_hash_table_insert(by_name, page_name_fold(file_name(child->path)), child);
    }
    return by_name;
}

/* Gives @draft the pages in the child folder called @name, unless that describes itself. */
static gboolean add_child(const Plan *plan, const char *name, Draft *draft)
{
    g_autofree char *folded = page_name_fold(name);
    const FolderParts *child = g_hash_table_lookup(plan->children, folded);
    g_autoptr(Folder) folder = child != NULL ? folder_read(plan->planner->delivery, child) : NULL;
    if (folder == NULL)
        return FALSE;
    for (guint i = 0; i < folder->files->len; i++) {
        const SourceFile *file = folder->files->pdata[i];
        if (file->format->supplies & SUPPLIES_DESCRIPTION)
            return FALSE;
    }
    guint before = draft->page_plans->len;
    content_add(plan->planner, folder->files, draft);
    return draft->page_plans->len > before;
}

static void add_of_stem(const Plan *plan, const char *stem, gboolean only_text, GPtrArray *files)
{
    const GPtrArray *found = g_hash_table_lookup(plan->by_stem, stem);
    /* A record may go by the name of what was taken for one size of a picture. */
    g_autofree char *base = found == NULL ? picture_sizes_strip(stem) : NULL;
    if (base != NULL)
        found = g_hash_table_lookup(plan->by_stem, base);
    for (guint i = 0; found != NULL && i < found->len; i++) {
        SourceFile *file = found->pdata[i];
        g_autofree char *own = base != NULL ? page_name_of_file(file->path) : NULL;
        if ((!only_text || file->type == SOURCE_OCR) && (own == NULL || g_str_equal(own, stem)))
            g_ptr_array_add(files, source_file_ref(file));
    }
}

/* SOURCE_OTHER for a sound, a film or a web page, which stay mere values. */
static SourceType type_of_link(const char *link)
{
    g_autofree char *name = locate_file_name(link);
    if (*file_extension(name) == '\0' && !locate_is_remote(link))
        return SOURCE_IMAGE;
    g_autofree char *service = image_info_find(link);
    SourceType type = service != NULL ? SOURCE_IMAGE : format_guess_type(name, NULL);
    return type != SOURCE_OCR ? type : SOURCE_OTHER;
}

static SourceFile *find_linked(const Plan *plan, const Entry *entry, const char *link,
                               SourceType type)
{
    Locator locator = {plan->planner->delivery, entry->path, plan->folder};
    g_autoptr(SourceFile) file = locate_exactly(&locator, link);
    if (file != NULL && is_content(file))
        return g_steal_pointer(&file);
    return type != SOURCE_OTHER ? locate_by_stem(&locator, link, NULL, type) : NULL;
}

static const char *other_name(const Entry *entry, const char *name)
{
    return entry->other_names != NULL && name != NULL
               ? g_hash_table_lookup(entry->other_names, name)
               : NULL;
}

/* One link at a time, so that pages come in the order in which they are named. */
static void add_linked(Plan *plan, const Entry *entry, const char *link, Draft *draft)
{
    g_autofree char *last_name = g_path_get_basename(link);
    if (!locate_is_remote(link) && add_child(plan, last_name, draft))
        return;
    SourceType type = type_of_link(link);
    SourceFile *file = find_linked(plan, entry, link, type);
    const char *other = other_name(entry, link);
    if (file == NULL && other != NULL)
        file = find_linked(plan, entry, other, type_of_link(other));
    Locator locator = {plan->planner->delivery, entry->path, plan->folder};
    g_autofree char *url = type != SOURCE_OTHER ? locate_url(&locator, link) : NULL;
    if (file != NULL) {
        g_autoptr(GPtrArray) files = source_file_array();
        g_ptr_array_add(files, file);
        add_of_stem(plan, file->stem, TRUE, files);
        content_add(plan->planner, files, draft);
    } else if (url != NULL) {
        remote_files_add(plan->planner, url, type, draft);
    } else if (type != SOURCE_OTHER && locate_is_remote(link)) {
        draft_warn(draft,
                   "%s: names pictures by a web address; nothing is downloaded, so those records "
                   "only link to them; --download fetches them",
                   entry->path);
    } else if (type != SOURCE_OTHER && entry->is_archival && *file_extension(link) == '\0') {
        draft_warn(draft, "%s: its dao \"%s\" names no file of the delivery, so it has no pages",
                   entry->where, link);
    } else if (type != SOURCE_OTHER) {
        g_autofree char *name = locate_file_name(link);
        char *where = g_strdup_printf("%s: the file %s", entry->where, link);
        g_ptr_array_add(draft->missing_images, missing_file_new(page_name_of_file(name), where));
        draft->item->is_incomplete = TRUE;
    }
}

/* Without links: the files that have the stem of its own file or of its identifier, or the folder
 * of that name; or else, for the folder's only description, all of them. Returns whether it was
 * that last. */
static gboolean add_unlinked(const Plan *plan, const Entry *entry, Draft *draft)
{
    g_autoptr(GPtrArray) files = source_file_array();
    g_autofree char *own_stem = page_name_of_file(entry->path);
    g_autofree char *identifier =
        page_name_fold(entry->identifier != NULL ? entry->identifier : "");
    if (entry->is_alone)
        add_of_stem(plan, own_stem, FALSE, files);
    if (files->len == 0)
        add_of_stem(plan, identifier, FALSE, files);
    const char *other = other_name(entry, entry->identifier);
    if (files->len == 0 && other != NULL)
        add_of_stem(plan, other, FALSE, files);
    if (files->len == 0 &&
        (add_child(plan, identifier, draft) || (other != NULL && add_child(plan, other, draft)) ||
         (entry->is_alone && add_child(plan, own_stem, draft))))
        return FALSE;

    gboolean takes_all =
        plan->is_one_entry && (plan->is_one_work || !source_file_any_picture(files) ||
                               g_hash_table_size(plan->by_stem) == 1);
    if (takes_all)
        g_ptr_array_set_size(files, 0);
    for (guint i = 0; takes_all && i < plan->folder->files->len; i++) {
        if (may_be_page(plan->planner->delivery, plan->folder->files->pdata[i]))
            g_ptr_array_add(files, source_file_ref(plan->folder->files->pdata[i]));
    }
    content_add(plan->planner, files, draft);
    return takes_all && draft->page_plans->len > 0;
}

/* One of several records without an identifier goes by its picture's name, or its title. */
static void make_up_id(Plan *plan, const Entry *entry, Draft *draft)
{
    g_autofree char *picture = entry->links->len > 0 ? file_stem(entry->links->pdata[0]) : NULL;
    const char *title = fields_get(entry->fields, "title");
    const char *name = title != NULL ? title : "untitled";
    g_autofree char *file = naming_from_path(draft->item->source);
    g_autofree char *key = id_from_text(picture != NULL ? picture : name);

    guint count = GPOINTER_TO_UINT(g_hash_table_lookup(plan->made_up, key)) + 1;
    g_hash_table_insert(plan->made_up, g_strdup(key), GUINT_TO_POINTER(count));
    draft->id.prefix = id_from_text(file);
    draft->id.key = count > 1 ? g_strdup_printf("%s-%u", key, count) : g_strdup(key);
}

/* A row that was imported as 42 keeps that id, now that it is read as the 00042 which the sheet
 * shows. Rows that refer to each other cannot change ids one by one, so they stay with 42. */
static void identify(const Plan *plan, const Entry *entry, Draft *draft)
{
    const char *unformatted = entry->is_row ? other_name(entry, entry->identifier) : NULL;
    if (unformatted != NULL) {
        naming_identify(draft, unformatted);
        if (plan->are_related)
            return;
        naming_retire_id(draft);
    }
    naming_identify(draft, entry->identifier);
}

static void name_draft(Plan *plan, const Entry *entry, gboolean is_the_folder, Draft *draft)
{
    g_autofree char *folder = delivery_public_path(plan->planner->delivery, plan->folder->path);
    g_auto(IssueName) issue = {0};
    if (is_the_folder && !relations_concern(plan->planner->relations, entry) &&
        draft->item->record->kind == KIND_BOOK && naming_read_path(folder, &issue))
        naming_describe_title(naming_make_issue(draft, &issue), draft_fields(draft));
    else if (entry->identifier != NULL || entry->is_alone || entry->error != NULL)
        identify(plan, entry, draft);
    else
        make_up_id(plan, entry, draft);

    if (plan->is_one_entry && draft->item->record->kind != KIND_ISSUE && entry->error == NULL &&
        !relations_concern(plan->planner->relations, entry))
        draft->folder = g_steal_pointer(&folder);
}

/* A record's zip file holds its data, and is no delivery of further works. */
static void claim_archives(const Locator *locator, const Entry *entry, Draft *draft)
{
    for (guint i = 0; i < entry->links->len && !entry->is_row; i++) {
        const char *link = entry->links->pdata[i];
        g_autoptr(SourceFile) file =
            format_of_name(link)->type == SOURCE_ARCHIVE ? locate_exactly(locator, link) : NULL;
        if (file == NULL || delivery_get_claim(locator->delivery, file->path) != CLAIM_NONE)
            continue;
        delivery_claim(locator->delivery, file->path, CLAIM_NAMED);
        draft_warn(draft, "%s: is not imported; if it holds the pages, unpack it and name them",
                   file->path);
    }
}

static void claim_companions(Delivery *delivery, const Folder *folder, const Entry *entry)
{
    Locator locator = {delivery, entry->path, folder};
    for (guint i = 0; i < entry->companions->len; i++) {
        g_autoptr(SourceFile) file = locate_exactly(&locator, entry->companions->pdata[i]);
        if (file != NULL)
            delivery_claim(delivery, file->path, is_content(file) ? CLAIM_NAMED : CLAIM_USED);
    }
}

static Draft *make_draft(Plan *plan, Entry *entry)
{
    Delivery *delivery = plan->planner->delivery;
    g_autofree char *source = delivery_public_path(delivery, entry->path);
    Draft *draft = draft_new(KIND_OBJECT, source);
    fields_fill(draft_fields(draft), entry->fields);
    draft->item->is_described = TRUE;
    draft->is_from_public = delivery->is_from_public;
    delivery_claim(delivery, entry->path, CLAIM_USED);

    gboolean has_manifest = g_hash_table_size(plan->by_stem) == 0 &&
                            remote_files_add_manifest(plan->planner, entry, draft);
    for (guint i = 0; i < entry->links->len && !has_manifest; i++)
        add_linked(plan, entry, entry->links->pdata[i], draft);
    Locator locator = {delivery, entry->path, plan->folder};
    claim_archives(&locator, entry, draft);
    if (entry->has_pages_inside && entry->is_alone && entry->error == NULL)
        transcription_add_pages(&locator, plan->is_one_entry, draft);
    /* A list that lacks one of its files is no list to go by. */
    draft->item->lists_pages &= !draft->item->is_incomplete;
    gboolean has_links = draft->page_plans->len > 0 || draft->missing_images->len > 0;
    gboolean is_the_folder = !has_links && entry->error == NULL && add_unlinked(plan, entry, draft);
    name_draft(plan, entry, is_the_folder, draft);
    plan->has_used_files |=
        draft->page_plans->len > 0 || entry->links->len > 0 || entry->error != NULL;

    /* A row is kept as CSV, whatever it came in. */
    gboolean is_converted = entry->is_row && !g_str_has_suffix(entry->path, ".csv");
    g_autofree char *kept_as = g_strconcat(entry->path, is_converted ? ".csv" : "", NULL);
    if (entry->error != NULL)
        draft_fail(draft, g_steal_pointer(&entry->error));
    else
        draft_attach(draft, REPRESENTATION_METADATA, entry->media_type, kept_as, entry->excerpt);
    return draft;
}

static void keep_alternatives(Delivery *delivery, const GPtrArray *alternatives, Draft *draft)
{
    for (guint i = 0; i < alternatives->len; i++) {
        const Entry *other = alternatives->pdata[i];
        draft_attach(draft, REPRESENTATION_METADATA, other->media_type, other->path,
                     other->excerpt);
        delivery_claim(delivery, other->path, CLAIM_USED);
    }
}

gboolean described_plan(const Planner *planner, const Folder *folder)
{
    g_auto(Descriptions) descriptions = descriptions_read(planner->delivery, folder);
    GPtrArray *entries = descriptions.entries;
    if (entries->len == 0)
        return FALSE;
    gboolean is_one_work = one_work_release_page_texts(folder, entries) || folder->is_one_work;
    g_autoptr(GPtrArray) alternatives = one_work_merge_formats(folder, entries);
    for (guint i = 0; i < entries->len; i++)
        claim_companions(planner->delivery, folder, entries->pdata[i]);
    g_autoptr(GHashTable) by_stem = index_content(planner->delivery, folder);
    g_autoptr(GHashTable) made_up = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) children = index_children(folder);
    Plan plan = {planner,           folder,      by_stem, children, made_up,
                 entries->len == 1, is_one_work, FALSE,   FALSE};

    for (guint i = 0; i < entries->len; i++)
        plan.are_related |= relations_concern(planner->relations, entries->pdata[i]);
    planner->delivery->has_held_drafts |= plan.are_related;
    for (guint i = 0; i < entries->len; i++) {
        Draft *draft = make_draft(&plan, entries->pdata[i]);
        descriptions_warn(&descriptions, entries->pdata[i], draft);
        keep_alternatives(planner->delivery, alternatives, draft);
        if (plan.are_related)
            relations_defer(planner->relations, draft, entries->pdata[i]);
        else
            planner->sink.take(draft, planner->sink.data);
    }
    return plan.has_used_files;
}

#include "ingest/group/remote-files.h"

#include "base/pattern.h"
#include "ingest/delivery/locate.h"
#include "ingest/fetch/page-downloads.h"
#include "ingest/group/content.h"
#include "ingest/manifest/manifest-work.h"

/* Each format has its own place for such a link, and none of them says what it leads to. */
static char *find_manifest(const Entry *entry)
{
    gsize length = 0;
    const char *data = entry->excerpt != NULL ? g_bytes_get_data(entry->excerpt, &length) : NULL;
    g_autofree char *text = length > 0 ? g_utf8_make_valid(data, (gssize)length) : g_strdup("");
    g_autoptr(GMatchInfo) match = NULL;
    const GRegex *link =
        pattern_get("https?://[^\\s\"'<>,;]{1,500}[/.]manifest(?:\\.json)?(?![^\\s\"'<,;])");
    return g_regex_match(link, text, 0, &match) ? g_match_info_fetch(match, 0) : NULL;
}

gboolean remote_files_add_manifest(const Planner *planner, const Entry *entry, Draft *draft)
{
    g_autofree char *url = planner->downloads != NULL ? find_manifest(entry) : NULL;
    if (url == NULL)
        return FALSE;
    g_autoptr(GError) error = NULL;
    g_autoptr(IiifDocument) manifest = iiif_document_fetch(planner, planner->delivery, url, &error);
    if (manifest != NULL && relations_foresee_issue(planner->relations, entry))
        draft->item->record->kind = KIND_ISSUE;
    if (manifest != NULL)
        manifest_work_add_pages(manifest, draft);
    else
        draft_warn(draft, "%s; the record's other links are used instead", error->message);
    return draft->page_plans->len > 0;
}

static void add_pdf(const Planner *planner, const char *url, Draft *draft)
{
    g_autoptr(GError) error = NULL;
    g_auto(Link) link = {g_strdup(url), draft->is_from_public};
    SourceFile *file = downloads_get_picture(planner->downloads, &link, &error);
    if (file != NULL) {
        g_autoptr(GPtrArray) files = source_file_array();
        g_ptr_array_add(files, file);
        content_add(planner, files, draft);
        return;
    }
    char *where = g_strdup_printf("%s: the file %s", draft->item->source, url);
    MissingFile *missing = missing_file_new(locate_page_name(url), where);
    missing->cause = g_strdup(error->message);
    g_ptr_array_add(draft->missing_images, missing);
    draft->item->is_incomplete = TRUE;
}

void remote_files_add(const Planner *planner, const char *url, SourceType type, Draft *draft)
{
    if (type == SOURCE_PDF) {
        add_pdf(planner, url, draft);
        return;
    }
    PagePlan *plan = draft_add_page_plan(draft);
    plan->name = locate_page_name(url);
    page_downloads_add_image(plan, url);
    draft->item->record->kind = draft->page_plans->len == 1 ? KIND_PHOTOGRAPH : KIND_BOOK;
}

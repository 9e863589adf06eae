#include "ingest/discover/remote-files.h"

#include "ingest/delivery/locate.h"
#include "ingest/discover/content.h"
#include "ingest/fetch/page-downloads.h"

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

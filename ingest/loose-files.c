#include "ingest/loose-files.h"

#include "ingest/naming.h"
#include "ingest/pairing.h"

static void name_after_source(Draft *draft)
{
    g_auto(IssueName) issue = {0};
    if (naming_read_path(draft->item->source, &issue)) {
        naming_make_issue(draft, &issue);
        return;
    }
    const Sheet *first = draft->sheets->len == 1 ? draft->sheets->pdata[0] : NULL;
    if (first != NULL && first->texts->len == 0 && first->ocr == NULL)
        draft->item->record->kind = KIND_PHOTOGRAPH;
    naming_identify(draft, NULL);
    naming_ensure_title(draft);
}

void loose_files_plan(Delivery *delivery, const Folder *folder, const char *source,
                      Workers *workers, const DraftSink *sink)
{
    g_autoptr(GPtrArray) images = folder_unclaimed(folder, delivery, SOURCE_IMAGE);
    g_autoptr(GPtrArray) texts = folder_unclaimed(folder, delivery, SOURCE_OCR);
    g_autofree char *public_path = delivery_public_path(delivery, source);
    g_autoptr(Draft) draft = draft_new(KIND_BOOK, public_path);
    pairing_add_sheets(delivery, images, texts, draft);
    if (draft->sheets->len == 0)
        return;
    name_after_source(draft);
    sink->take(g_steal_pointer(&draft), sink->data);
}

#include "ingest/doubt/refusal.h"

#include "base/error.h"
#include "ingest/plan/naming.h"

gboolean refusal_plan(Delivery *delivery, const Folder *folder, SourceType type,
                      const DraftSink *sink)
{
    g_autoptr(GPtrArray) files = folder_unclaimed(folder, delivery, type);
    if (files->len == 0)
        return FALSE;
    for (guint i = 0; i < files->len; i++)
        delivery_claim(delivery, ((SourceFile *)files->pdata[i])->path, CLAIM_NAMED);

    const SourceFile *file = files->pdata[0];
    g_autofree char *source = delivery_public_path(delivery, file->path);
    Draft *draft = draft_new(KIND_OBJECT, source);
    naming_identify(draft, NULL);
    error_set(&draft->error, RECTO_ERROR_INVALID, "%s: " REFUSAL, file->path, file->format->name,
              file->format->advice);
    sink->take(draft, sink->data);
    return TRUE;
}

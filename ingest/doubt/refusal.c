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
    GError *error = NULL;
    error_set(&error, RECTO_ERROR_INVALID, "%s: " REFUSAL, file->path, file->format->name,
              file->format->advice);
    sink->take(naming_make_failure(source, error), sink->data);
    return TRUE;
}
